import math
import random

import pytest
from ht.conduction import R_cylinder, cylindrical_heat_transfer
from scipy.integrate import quad
from scipy.optimize import brentq

from solvers.catalogue import SOLVERS
from solvers.conduction import lagged_pipe, layered_wall
from tests.solvers.conduction.walls import entries_of, random_layers, random_sides
from tests.support import fault_of

AREAS = {
    "plane": (lambda r: 1, "heat_flux"),
    "cylinder": (lambda r: 2 * math.pi * r, "heat_rate_per_length"),
    "sphere": (lambda r: 4 * math.pi * r**2, "heat_rate"),
    "hemisphere": (lambda r: 2 * math.pi * r**2, "heat_rate"),
}
STEAM_LINE = {"outer_diameter": 0.06, "thickness_1": 0.03, "conductivity_1": 0.05, "inner_surface_temperature": 150}


@pytest.mark.parametrize("shape", AREAS)
@pytest.mark.parametrize("seed", range(6))
def test_every_layer_and_film_carries_the_same_heat(shape, seed):
    generator = random.Random(seed)
    layers, sides, radius = random_layers(generator, seed + 1), random_sides(generator), generator.uniform(0.005, 2)
    size = {} if shape == "plane" else {"inner_diameter": 2 * radius}
    result = layered_wall.solve(shape=shape, **size, **entries_of(layers), **sides)
    area, heat = AREAS[shape]
    interfaces = (f"interface_temperature_{row}" for row in range(1, len(layers)))
    faces = [result[name].value for name in ("inner_surface_temperature", *interfaces, "outer_surface_temperature")]

    carried = [sides["inner_heat_transfer_coefficient"] * area(radius) * (sides["inner_fluid_temperature"] - faces[0])]
    for (thickness, k), hotter, colder in zip(layers, faces, faces[1:], strict=False):
        carried.append(k * (hotter - colder) / quad(lambda r: 1 / area(r), radius, radius + thickness)[0])
        radius += thickness
    carried.append(
        sides["outer_heat_transfer_coefficient"] * area(radius) * (faces[-1] - sides["outer_fluid_temperature"])
    )
    assert carried == pytest.approx([result[heat].si] * len(carried), rel=1e-6)


@pytest.mark.parametrize("count", range(1, 6))
def test_both_pipe_solvers_agree_with_ht(count):
    generator = random.Random(count)
    layers, sides = random_layers(generator, count + 1), random_sides(generator)
    inner, inner_h, outer, outer_h = sides.values()
    thicknesses, conductivities = zip(*layers, strict=True)
    theirs = cylindrical_heat_transfer(
        inner + 273.15, outer + 273.15, inner_h, outer_h, 0.08, thicknesses, conductivities
    )
    wall = layered_wall.solve(shape="cylinder", inner_diameter=0.08, **entries_of(layers), **sides)
    steel = {
        "inner_diameter": 0.08,
        "outer_diameter": 0.08 + 2 * thicknesses[0],
        "wall_conductivity": conductivities[0],
    }
    pipe = lagged_pipe.solve(**steel, **entries_of(layers[1:]), **sides)
    assert wall["heat_rate_per_length"].si == pytest.approx(theirs["Q"])
    assert pipe["heat_rate_per_length"].si == pytest.approx(theirs["Q"])
    assert wall["inner_overall_coefficient"].si == pytest.approx(theirs["U_inner"])
    assert wall["outer_overall_coefficient"].si == pytest.approx(theirs["U_outer"])
    assert pipe["pipe_temperature"].si == pytest.approx(wall["interface_temperature_1"].si)


def test_a_very_large_dome_loses_twice_as_much_as_its_flat_roof():
    result = layered_wall.submit(layered_wall.example(shape="hemisphere") | {"inner_diameter": "1e5 m"})
    assert result["heat_rate_ratio"].si == pytest.approx(2, rel=1e-4)
    assert result["heat_rate"].si == pytest.approx(2 * result["flat_heat_rate"].si, rel=1e-4)


def test_equal_temperatures_pass_no_heat_but_the_saving_has_its_limit():
    hot = lagged_pipe.submit(lagged_pipe.example())
    level = lagged_pipe.submit(lagged_pipe.example() | {"inner_fluid_temperature": "25 °C"})
    assert level["heat_rate_per_length"].si == 0
    assert level["reduction"].si == hot["reduction"].si


@pytest.mark.parametrize("seed", range(12))
def test_still_air_balances_conduction_and_convection(seed):
    generator = random.Random(seed)
    diameter, inside = 10 ** generator.uniform(-2, 0), generator.uniform(-150, 500)
    [(thickness, k)] = layers = random_layers(generator, 1)
    result = lagged_pipe.solve(
        outer_diameter=diameter,
        **entries_of(layers),
        inner_fluid_temperature=inside,
        inner_heat_transfer_coefficient=40,
        outer_fluid_temperature=20,
        convection_constant=1.32,
    )

    def loss(outer):
        behind = 1 / (40 * math.pi * diameter) + (R_cylinder(diameter, outer, k, 1) if outer > diameter else 0)

        def surplus(surface):
            convected = 1.32 * (abs(surface - 20) / outer) ** 0.25 * math.pi * outer * (surface - 20)
            return (inside - surface) / behind - convected

        return (inside - brentq(surplus, 20, inside)) / behind

    lagged, bare = loss(diameter + 2 * thickness), loss(diameter)
    assert result["heat_rate_per_length"].si == pytest.approx(lagged)
    assert result["bare_heat_rate_per_length"].si == pytest.approx(bare)
    assert result["reduction"].si == pytest.approx(1 - lagged / bare, abs=1e-6)


def test_still_air_round_a_huge_duct_is_not_laminar():
    duct = STEAM_LINE | {"outer_diameter": 3, "outer_fluid_temperature": 20, "convection_constant": 1.22}
    lagged, bare = map(str, lagged_pipe.solve(**duct).warnings)
    assert lagged.startswith("Rayleigh number =")
    assert bare.startswith("Rayleigh number of the bare pipe =")


def test_still_air_needs_a_temperature_difference():
    fault = fault_of(lagged_pipe.solve, **STEAM_LINE, outer_fluid_temperature=150, convection_constant=1.22)
    assert fault.field == "outer_fluid_temperature"


@pytest.mark.parametrize(("mass_flow", "cools_much"), [(1, False), (0.01, True)])
def test_a_stream_that_cools_much_follows_the_exponential(mass_flow, cools_much):
    result = lagged_pipe.solve(
        **STEAM_LINE, outer_surface_temperature=30, length=100, mass_flow=mass_flow, specific_heat=4000
    )
    units = 100 / (R_cylinder(0.06, 0.12, 0.05, 1) * mass_flow * 4000)
    assert result["temperature_rise"].si == pytest.approx(120 * (math.expm1(-units) if cools_much else -units))
    assert result["heat_rate"].si == pytest.approx(-mass_flow * 4000 * result["temperature_rise"].si)


def test_lagging_that_raises_the_loss_is_handed_to_the_critical_radius():
    wire = STEAM_LINE | {"outer_diameter": 0.002, "thickness_1": 0.002}
    result = lagged_pipe.solve(**wire, outer_fluid_temperature=20, outer_heat_transfer_coefficient=10)
    [warning] = result.warnings
    other = SOLVERS[warning.instead.solver].run(warning.instead.values)
    assert other["heat_rate_per_length"].si == pytest.approx(result["heat_rate_per_length"].si)


def test_a_bore_wider_than_the_pipe_is_refused():
    fault = fault_of(lagged_pipe.submit, lagged_pipe.example(wall="included") | {"inner_diameter": "120 mm"})
    assert fault.field == "inner_diameter"
    assert "0.114 m" in str(fault.cause)
