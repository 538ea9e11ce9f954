"""Each slip gives what a student who makes it would get, by a known factor or by a formula worked by hand."""

import math

import fluids
import ht
import pytest

from solvers.convection import (
    boundary_layer,
    flat_plate,
    heated_pipe,
    natural_convection,
    newton_cooling,
    pipe_coefficient,
    pipe_continuity,
    pipe_friction,
    pipe_line,
    section_change,
    sphere_in_stream,
)
from tests.solvers.convection.support import stream
from tests.support import making, solved

LAMINAR_PLATE = {"layer": "laminar", "length": 1, "unheated_length": 0, **stream(1e5, 1, prandtl=0.7)}
MIXED_PLATE = {"layer": "by_reynolds", "length": 1, "critical_reynolds": 5e5, **stream(2e6, 1, prandtl=0.7)}
MIXED_LAYER = {"layer": "by_reynolds", "length": 1, "critical_reynolds": 5e5, **stream(2e6, 1)}
GAS_AT_300_K = {"fluid": "typed", "density_as": "ideal_gas", "fluid_temperature": "300 K"}
GRAETZ = {"method": "graetz", "fluid": "typed", "viscosity": "16 cP", "surface_viscosity": "8 cP"}
DRAINING_TANK = {
    "fluid": "typed",
    "density": 928,
    "viscosity": 4e-3,
    "diameter": "3.068 in",
    "length": 45,
    "roughness": "0.00015 ft",
    "fall": 15,
    "entry_coefficient": 0.4,
    "exit_coefficient": 1,
    "gate_valves": 2,
    "elbows_90": 1,
}


@pytest.mark.parametrize(
    ("solver", "mistake", "case", "output", "factor"),
    [
        (newton_cooling, "convection-surface-diameter-for-radius", {"shape": "tube"}, "heat_rate", 2),
        (newton_cooling, "convection-cross-section-for-surface", {"shape": "tube"}, "heat_rate", 2.5 / (4 * 75)),
        (newton_cooling, "convection-temperature-for-difference", {}, "heat_rate", 250 / 230),
        (newton_cooling, "convection-273-added-to-difference", {}, "heat_rate", 503.15 / 230),
        (pipe_continuity, "flow-area-diameter-for-radius", {}, "velocity_2", 1 / 4),
        (pipe_continuity, "whole-flow-in-one-branch", {"branches_3": 3}, "velocity_3", 3),
        (pipe_continuity, "imperial-for-us-gallon", {}, "mass_flow", 277.42 / 231),
        (pipe_friction, "darcy-for-fanning", {"friction": "colebrook"}, "pressure_drop", 4),
        (pipe_friction, "darcy-for-fanning", {"friction": "colebrook"}, "darcy_friction_factor", 1),
        (pipe_friction, "darcy-for-fanning", {"friction": "drew"}, "darcy_friction_factor", 1),
        (pipe_friction, "convection-radius-in-reynolds", {"friction": "blasius"}, "pressure_drop", 2**0.25),
        (pipe_line, "pump-efficiency-multiplied", {"efficiency": 0.5}, "power", 1 / 4),
        (boundary_layer, "convection-celsius-in-gas-law", GAS_AT_300_K, "reynolds", 300 / 26.85),
        (boundary_layer, "stream-velocity-across-layer", MIXED_LAYER, "layer_mass_flow", 8 / 7),
        (flat_plate, "plate-local-for-mean", LAMINAR_PLATE, "heat_rate", 1 / 2),
        (flat_plate, "local-value-doubled", MIXED_PLATE | {"layer": "turbulent"}, "heat_rate", 2 * 0.8),
        (flat_plate, "laminar-start-forgotten", LAMINAR_PLATE | {"layer": "by_reynolds"}, "heat_rate", 1),
        (flat_plate, "unheated-length-in-area", LAMINAR_PLATE | {"unheated_length": 0.2}, "heat_rate", 1.25),
        (flat_plate, "isothermal-relation-for-flux", LAMINAR_PLATE | {"boundary": "flux"}, "local_nusselt", 0.733),
        (pipe_coefficient, "fanning-in-darcy-analogy", {"method": "blasius_analogy"}, "nusselt", 1 / 4),
        (heated_pipe, "viscosity-ratio-inverted", GRAETZ, "nusselt", 4**-0.14),
        (heated_pipe, "viscosity-ratio-left-out", GRAETZ, "nusselt", 2**-0.14),
        (sphere_in_stream, "convection-cross-section-for-surface", {}, "heat_rate", 1 / 4),
        (natural_convection, "celsius-in-expansion-coefficient", {"fluid": "typed"}, "rayleigh", 323.15 / 50),
        (natural_convection, "width-for-height", {}, "rayleigh", (50 / 80) ** 3),
    ],
)
def test_a_slip_changes_the_result_by_its_factor(solver, mistake, case, output, factor):
    right, wrong = (solved(each, **case)[output].si for each in (solver, making(solver, mistake)))
    assert wrong / right == pytest.approx(factor, rel=1e-3)


@pytest.mark.parametrize(
    ("mistake", "darcy_times", "local_losses"),
    [
        ("darcy-for-fanning", 4, 2.7),
        ("fanning-for-darcy", 1 / 4, 2.7),
        ("exit-loss-left-out", 1, 1.7),
        ("exit-loss-counted-twice", 1, 3.7),
        ("fittings-left-out", 1, 1.4),
    ],
)
def test_a_slipped_velocity_satisfies_the_students_own_balance(mistake, darcy_times, local_losses):
    velocity, diameter = making(pipe_line, mistake).solve(find="flow", **DRAINING_TANK)["velocity"].si, 0.0779272
    darcy = fluids.Colebrook(928 * velocity * diameter / 4e-3, 4.572e-5 / diameter)
    assert (darcy_times * darcy * 45 / diameter + local_losses) * velocity**2 / 2 == pytest.approx(9.81 * 15, rel=1e-3)


@pytest.mark.parametrize(("inlet", "outlet", "rise"), [(1, 2, 7500 - 500 * 0.75**2), (2, 1, -7500 - 500 * 0.3)])
def test_the_loss_is_taken_on_the_slower_velocity_in_either_direction(inlet, outlet, rise):
    sizes = {"inlet_diameter": inlet, "outlet_diameter": outlet, "mass_flow": 1000 * math.pi, "density": 1000}
    result = solved(making(section_change, "loss-on-wide-pipe-velocity"), fluid="typed", **sizes)
    assert result["pressure_rise"].si == pytest.approx(rise)


def test_without_its_laminar_start_a_layer_is_turbulent_throughout():
    plate = solved(making(flat_plate, "laminar-start-forgotten"), **MIXED_PLATE)
    layer = solved(making(boundary_layer, "laminar-start-forgotten"), **MIXED_LAYER)
    assert plate["nusselt"].si == pytest.approx(0.037 * 2e6**0.8 * 0.7 ** (1 / 3))
    assert layer["friction_coefficient"].si == pytest.approx(0.074 * 2e6**-0.2)
    assert layer["boundary_layer_thickness"].si == pytest.approx(0.381 * 2e6**-0.2, rel=1e-4)


@pytest.mark.parametrize("find", ["outlet_temperature", "length"])
@pytest.mark.parametrize(
    ("mistake", "outlet_weight"), [("pipe-arithmetic-for-log-mean", 0.5), ("pipe-inlet-difference-throughout", 0)]
)
def test_newtons_law_holds_with_the_students_mean_difference(find, mistake, outlet_weight):
    sheet = solved(making(heated_pipe, mistake), find=find).sheet
    known = {name: each.value for name, each in sheet.variables.items()}
    mean = (1 - outlet_weight) * known["inlet_temperature"] + outlet_weight * known["outlet_temperature"]
    conductance = known["heat_transfer_coefficient"] * math.pi * known["diameter"] * known["length"]
    assert known["heat_rate"] == pytest.approx(conductance * (known["surface_temperature"] - mean))


@pytest.mark.parametrize(("index", "unit"), [(0, "K"), (1, "degC")])
def test_the_outlet_is_given_for_the_rise_on_either_scale(index, unit):
    wrong = solved(making(heated_pipe, "outlet-temperature-for-rise", index))
    assert wrong["temperature_rise"].si == pytest.approx(solved(heated_pipe)["outlet_temperature"].to(unit))


@pytest.mark.parametrize(("wall", "heated"), [(70, True), (5, False)])
def test_the_exponents_are_swapped_in_either_direction(wall, heated):
    result = solved(making(heated_pipe, "heating-and-cooling-exponents-swapped"), surface_temperature=wall)
    expected = ht.turbulent_Dittus_Boelter(result["reynolds"].si, result["prandtl"].si, heating=not heated)
    assert result["nusselt"].si == pytest.approx(expected)
