"""Each slip gives what a student who makes it would get, by a known factor or by a formula worked by hand."""

import math

import pytest

from solvers.conduction import (
    critical_radius,
    lagged_pipe,
    layered_wall,
    solid_with_generation,
    tube_with_generation,
    wall_design,
)
from tests.support import making, solved

FACES = {
    "inner_boundary": "temperature",
    "outer_boundary": "temperature",
    "inner_surface_temperature": 120,
    "outer_surface_temperature": 20,
}
ONE_LAYER = {"layers": "1", "thickness_1": "5 cm", "conductivity_1": 0.5}
TWO_LAYERS = ONE_LAYER | {"layers": "2", "thickness_2": "10 cm", "conductivity_2": 2}
PIPE = FACES | ONE_LAYER | {"outer_diameter": "10 cm"}
DOME = FACES | ONE_LAYER | {"shape": "hemisphere", "inner_diameter": "1 m"}
HOT_PIPE = ONE_LAYER | {
    "outer_diameter": "10 cm",
    "inner_boundary": "temperature",
    "inner_surface_temperature": 120,
    "outer_fluid_temperature": 20,
}
WIRE = {"source": "current", "diameter": "2 mm", "current": 100, "resistivity": "1e-6 ohm*m", "length": "2 m"}


@pytest.mark.parametrize(
    ("solver", "mistake", "index", "case", "name", "by_hand"),
    [
        (layered_wall, "conductivities-for-resistances", 0, FACES | TWO_LAYERS, "heat_flux", 1.25 * 100 / 0.15),
        (layered_wall, "conductivities-for-resistances", 1, FACES | TWO_LAYERS, "heat_flux", (10 + 20) * 100),
        (layered_wall, "conduction-film-left-out", 0, TWO_LAYERS, "overall_coefficient", 1 / 0.15),
        (layered_wall, "inches-with-conductivity-per-foot", 0, FACES | ONE_LAYER, "heat_flux", 1000 / 12),
        (layered_wall, "sphere-for-hemisphere", 0, DOME, "heat_rate", 4 * math.pi * 50 / (1 / 0.5 - 1 / 0.55)),
        (layered_wall, "sphere-for-hemisphere", 0, DOME, "inner_heat_flux", 1000 * 0.55 / 0.5),
        (layered_wall, "thickness-added-once-to-diameter", 0, DOME, "heat_rate", 100 * math.pi / (2 - 1 / 0.525)),
        (layered_wall, "curved-layer-as-plane", 0, DOME, "heat_rate", 1000 * 2 * math.pi * 0.5**2),
        (layered_wall, "flux-on-the-wrong-surface", 0, DOME, "inner_heat_flux", 1000 * 0.5 / 0.55),
        (
            lagged_pipe,
            "thickness-added-once-to-diameter",
            0,
            PIPE,
            "heat_rate_per_length",
            100 * math.pi / math.log(1.5),
        ),
        (lagged_pipe, "curved-layer-as-plane", 0, PIPE, "heat_rate_per_length", 1000 * math.pi * 0.1),
        (lagged_pipe, "conduction-log10-for-ln", 0, PIPE, "heat_rate_per_length", 100 * math.pi / math.log10(2)),
        (lagged_pipe, "flux-on-the-wrong-surface", 0, PIPE, "heat_flux", 50 / (0.1 * math.log(2))),
        (
            lagged_pipe,
            "bare-surface-kept-after-lagging",
            0,
            HOT_PIPE | {"outer_heat_transfer_coefficient": 10},
            "heat_rate_per_length",
            100 * math.pi / (math.log(2) + 1),
        ),
        (
            lagged_pipe,
            "bare-surface-kept-after-lagging",
            1,
            HOT_PIPE | {"outer_boundary": "still_air", "convection_constant": 1.22},
            "heat_rate_per_length",
            100 * math.pi / (math.log(2) + 1 / (0.2 * 1.22 * 1000**0.25)),
        ),
        (
            wall_design,
            "known-layers-not-subtracted",
            0,
            FACES | {"heat_flux": 100, "conductivity_2": 0.3},
            "thickness_2",
            0.3,
        ),
        (critical_radius, "critical-radius-of-other-shape", 0, {}, "critical_radius", 2 * 0.13 / 12),
        (solid_with_generation, "power-for-generation-per-volume", 0, WIRE, "heat_generation", 100**2 * 2 / math.pi),
        (solid_with_generation, "power-for-generation-per-volume", 0, WIRE, "heat_rate", 100**2 * 2 / math.pi),
        (tube_with_generation, "tube-peak-at-mid-wall", 0, {}, "radius_of_maximum", 0.025),
    ],
)
def test_a_slip_gives_the_value_worked_by_hand(solver, mistake, index, case, name, by_hand):
    assert solved(making(solver, mistake, index), **case)[name].si == pytest.approx(by_hand)


@pytest.mark.parametrize(
    ("mistake", "index", "shape", "factor"),
    [
        ("generation-divisor-of-other-shape", 0, "cylinder", 2),
        ("generation-divisor-of-other-shape", 1, "cylinder", 2 / 3),
        ("generation-divisor-of-other-shape", 3, "sphere", 3 / 2),
        ("generation-diameter-for-radius", 0, "sphere", 4),
        ("generation-half-or-whole-thickness", 0, "wall", 4),
        ("generation-half-or-whole-thickness", 1, "insulated_wall", 1 / 4),
        ("generation-fluid-for-surface", 0, "wall", 1),
    ],
)
def test_a_slip_changes_the_rise_in_a_solid_by_its_known_factor(mistake, index, shape, factor):
    def rise(solver):
        result = solved(solver, shape=shape)
        return result["maximum_temperature"].si - result["surface_temperature"].si

    assert rise(making(solid_with_generation, mistake, index)) == pytest.approx(factor * rise(solid_with_generation))


def test_the_share_still_lost_is_the_new_loss_over_the_old():
    result = solved(making(lagged_pipe, "remaining-loss-for-saving"))
    share = result["heat_rate_per_length"].si / result["bare_heat_rate_per_length"].si
    assert result["reduction"].si == pytest.approx(share)


def test_the_printed_sign_gives_the_constant_of_the_notes():
    printed = (180 - 120 + 25e6 * (0.015**2 - 0.035**2) / (4 * 20)) / math.log(35 / 15)
    assert solved(making(tube_with_generation, "tube-constant-sign"))["integration_constant"].si == pytest.approx(
        printed
    )
