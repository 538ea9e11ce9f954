import math

import pytest
from scipy.integrate import quad

from solvers.transient import semi_infinite_solid
from tests.support import fault_of

SOLID = {"conductivity": 2, "diffusivity": 1e-6, "initial_temperature": 20}
SURFACES = [
    {"surface_temperature": 300},
    {"surface_temperature": -15},
    {"heat_flux": 4000},
    {"heat_flux": -900},
    {"heat_transfer_coefficient": 1e-3, "fluid_temperature": 900},
    {"heat_transfer_coefficient": 60, "fluid_temperature": -40},
    {"heat_transfer_coefficient": 1e5, "fluid_temperature": 300},
]
every_surface = pytest.mark.parametrize("surface", SURFACES, ids=str)


def solve(**inputs):
    return semi_infinite_solid.solve(**SOLID | inputs)


def test_reference_values():
    heated = solve(conductivity=45, diffusivity=1.4e-5, initial_temperature=35, heat_flux=3.2e5, depth="25 mm", time=30)
    assert heated["temperature"].value == pytest.approx(79.31, abs=0.005)
    wood = {"conductivity": 0.17, "diffusivity": 1.28e-7, "initial_temperature": 25}
    burning = solve(heat_transfer_coefficient=35, fluid_temperature=550, depth=0, time=300, **wood)
    assert burning["temperature"].value == burning["surface_temperature"].value == pytest.approx(359.7, abs=0.05)


@every_surface
def test_the_heat_taken_in_is_the_energy_stored(surface):
    rise, _ = quad(lambda depth: solve(depth=depth, time=900, **surface)["temperature"].value - 20, 0, 0.4)
    assert solve(depth=0, time=900, **surface)["heat_per_area"].value == pytest.approx(2 / 1e-6 * rise, rel=1e-6)


@every_surface
def test_the_surface_flux_is_fouriers_law(surface):
    at_surface, inside = (solve(depth=depth, time=900, **surface) for depth in (0, 1e-6))
    gradient = (inside["temperature"].si - at_surface["temperature"].si) / 1e-6
    assert at_surface["heat_flux"].value == pytest.approx(-2 * gradient, rel=1e-4)


@every_surface
def test_depth_and_time_are_recovered_from_a_temperature(surface):
    temperature = solve(depth=0.02, time=900, **surface)["temperature"].value
    assert solve(temperature=temperature, time=900, **surface)["depth"].value == pytest.approx(0.02)
    assert solve(temperature=temperature, depth=0.02, **surface)["time"].value == pytest.approx(900)


@every_surface
def test_beyond_the_penetration_depth_the_change_is_about_one_per_cent_at_most(surface):
    at_surface = solve(depth=0, time=900, **surface)
    deep = solve(depth=at_surface["penetration_depth"].value, time=900, **surface)
    assert 0 < (deep["temperature"].value - 20) / (at_surface["temperature"].value - 20) < 0.0101


@every_surface
def test_nothing_has_happened_at_time_zero(surface):
    result = solve(depth=0.01, time=0, **surface)
    assert (result["temperature"].value, result["heat_per_area"].value) == (20, 0)


def test_a_huge_coefficient_fixes_the_surface_temperature():
    result = solve(depth=0.02, time=900, heat_transfer_coefficient=1e12, fluid_temperature=300)
    assert result["temperature"].value == pytest.approx(300 - 280 * math.erf(0.02 / 0.06))


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        ({"surface_temperature": 300, "temperature": 400, "time": 9}, "temperature", "from 300 °C at the surface"),
        ({"surface_temperature": 300, "temperature": 400, "depth": 1}, "temperature", "towards 300 °C"),
        ({"surface_temperature": 300, "temperature": 20, "time": 9}, "temperature", "must differ"),
        ({"surface_temperature": 300, "temperature": 99, "depth": 0}, "depth", "from the start"),
        ({"surface_temperature": 300, "time": 9, "depth": 2, "thickness": 1}, "depth", "1 m thick"),
        ({"heat_flux": 50, "temperature": 5, "depth": 1}, "temperature", "the other way"),
        ({"heat_flux": 0, "temperature": 50, "depth": 1}, "heat_flux", "nothing changes"),
        ({"heat_flux": -1e6, "time": 900, "depth": 0}, "__all__", "absolute zero"),
    ],
)
def test_what_cannot_happen_is_refused_with_the_limit(inputs, field, words):
    fault = fault_of(solve, **inputs)
    assert fault.field == field
    assert words in str(fault.cause)
