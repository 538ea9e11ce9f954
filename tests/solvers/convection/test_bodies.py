import math

import fluids
import ht
import pytest

from solvers.convection import natural_convection, newton_cooling, sphere_in_stream
from tests.solvers.convection.support import draws, looked_up, stream
from tests.support import fault_of, solved, warnings_of


@pytest.mark.parametrize("shape", ["plate", "tube", "other"])
@pytest.mark.parametrize("surface", [-20, 90])
def test_newtons_law_gives_back_its_own_data(shape, surface):
    heat_rate = solved(newton_cooling, shape=shape, surface_temperature=surface)["heat_rate"].si
    area = {"plate": 0.375, "tube": math.pi * 0.025 * 0.75, "other": 0.4}[shape]
    assert heat_rate == pytest.approx(25 * area * (surface - 20))
    found = solved(newton_cooling, find="coefficient", shape=shape, surface_temperature=surface, heat_rate=heat_rate)
    assert found["heat_transfer_coefficient"].si == pytest.approx(25)
    found = solved(newton_cooling, find="surface_temperature", shape=shape, heat_rate=heat_rate)
    assert found["surface_temperature"].value == pytest.approx(surface)


@pytest.mark.parametrize("surface", [20, 5])
def test_heat_cannot_flow_from_cold_to_hot(surface):
    assert fault_of(solved, newton_cooling, find="coefficient", surface_temperature=surface).field == "heat_rate"


def test_the_stream_takes_all_the_heat_and_cannot_overtake_the_surface():
    result = solved(newton_cooling, stream="yes")
    assert result["temperature_rise"].si * 0.5 * looked_up("C", "Air", 20) == pytest.approx(result["heat_rate"].si)
    assert "cannot happen" in warnings_of(solved(newton_cooling, stream="yes", mass_flow=0.001))


def test_a_sphere_in_a_still_fluid_only_conducts():
    result = solved(sphere_in_stream, **stream(1e-6, 1e-3, 1), diameter=1e-3, surface_viscosity=1e6)
    assert result["heat_rate"].si == pytest.approx(ht.S_isothermal_sphere_to_plane(1e-3, 1e9) * 25, rel=1e-3)


def test_whitakers_sphere_is_near_that_of_ranz_and_marshall():
    for reynolds, prandtl in draws((3.5, 2000), (0.7, 7)):
        fluid = stream(reynolds, 0.025, prandtl)
        result = solved(sphere_in_stream, **fluid, surface_viscosity=fluid["viscosity"])
        expected = 2 + 0.6 * reynolds**0.5 * prandtl ** (1 / 3)
        assert (result["nusselt"].si, result.warnings) == (pytest.approx(expected, rel=0.15), [])


@pytest.mark.parametrize(
    ("shape", "size", "theirs"),
    [
        ("vertical_plate", "height", ht.Nu_vertical_plate_Churchill),
        ("horizontal_cylinder", "diameter", ht.Nu_horizontal_cylinder_Churchill_Chu),
    ],
)
def test_natural_convection_agrees_with_ht(shape, size, theirs):
    typed = {"fluid": "typed", "viscosity_as": "kinematic", "prandtl_as": "given", "expansion_as": "given"}
    for length, prandtl, expansion in draws((1e-3, 3), (0.02, 1000), (1e-4, 4e-3)):
        fluid = typed | {"prandtl": prandtl, "kinematic_viscosity": 1e-5, "expansion_coefficient": expansion}
        result = solved(natural_convection, shape=shape, **fluid, **{size: length})
        grashof = fluids.Grashof(length, expansion, 353.15, 293.15, nu=1e-5, g=9.81)
        assert result["nusselt"].si == pytest.approx(theirs(prandtl, grashof))


def test_a_cold_plate_mirrors_a_warm_one():
    cold = solved(natural_convection, surface_temperature=20, fluid_temperature=80)
    assert cold["heat_rate"].si == pytest.approx(-solved(natural_convection)["heat_rate"].si)


def test_without_a_difference_no_heat_flows():
    result = solved(natural_convection, surface_temperature=20)
    assert (result["heat_rate"].si, len(result.charts)) == (0, 1)


def test_water_near_its_greatest_density_is_warned_of():
    result = solved(natural_convection, fluid="water", surface_temperature=1, fluid_temperature=6)
    assert "densest" in warnings_of(result)
    assert result["heat_rate"].si < 0
