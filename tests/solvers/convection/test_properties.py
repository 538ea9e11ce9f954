import pytest

from solvers import convection
from solvers.convection import flat_plate, heated_pipe, natural_convection, pipe_coefficient, sphere_in_stream
from tests.solvers.convection.support import looked_up
from tests.support import solved, warnings_of

COEFFICIENT_SOLVERS = (flat_plate, pipe_coefficient, heated_pipe, sphere_in_stream, natural_convection)
COOLPROP_NAMES = {"density": "D", "viscosity": "V", "conductivity": "L", "specific_heat": "C"}


@pytest.mark.parametrize(
    ("solver", "changes", "fluid", "celsius", "reason"),
    [
        (convection.pipe_line, {}, "Water", 35, "No heat is exchanged"),
        (convection.boundary_layer, {}, "Air", 20, "No heat is exchanged"),
        (flat_plate, {}, "Air", 50, "film temperature"),
        (natural_convection, {}, "Air", 50, "film temperature"),
        (sphere_in_stream, {}, "Water", 35, "free stream"),
        (heated_pipe, {"find": "length", "outlet_temperature": 55}, "Water", 40, "bulk temperature"),
    ],
)
def test_properties_are_looked_up_where_the_method_says_and_the_step_says_why(solver, changes, fluid, celsius, reason):
    steps = [step for step in solved(solver, **changes).steps if step.name in COOLPROP_NAMES]
    assert len(steps) >= 2
    for step in steps:
        assert step.result.value == pytest.approx(looked_up(COOLPROP_NAMES[step.name], fluid, celsius))
        assert f"at {celsius} °C" in str(step.why)
        assert reason in str(step.why)


@pytest.mark.parametrize("solver", COEFFICIENT_SOLVERS, ids=lambda solver: solver.id)
@pytest.mark.parametrize("name", [*COOLPROP_NAMES, "kinematic_viscosity", "prandtl"])
def test_a_property_that_is_typed_over_reaches_the_coefficient(solver, name):
    flow = {"flow_as": "velocity"} if solver is heated_pipe else {}
    typed = solved(solver, **flow, **{name: 1.5 * solver.numbers[name].read(solver.numbers[name].example).si})
    ratio = typed["heat_transfer_coefficient"].si / solved(solver, **flow)["heat_transfer_coefficient"].si
    assert abs(ratio - 1) > 0.02
    assert "were typed" in str(typed.sheet.remarks[0])


@pytest.mark.parametrize("solver", COEFFICIENT_SOLVERS, ids=lambda solver: solver.id)
def test_every_way_of_typing_a_fluid_gives_the_result_of_picking_it(solver):
    picked = solved(solver).answers[0].value
    for viscosity in ("dynamic", "kinematic"):
        for prandtl in ("computed", "given"):
            typed = solved(solver, fluid="typed", viscosity_as=viscosity, prandtl_as=prandtl)
            assert typed.answers[0].value == pytest.approx(picked, rel=0.01)


def test_the_gas_law_takes_the_film_temperature_in_kelvins():
    assert solved(flat_plate, fluid="typed", density_as="ideal_gas")["density"].si == pytest.approx(
        101325 / 287 / 323.15
    )


@pytest.mark.parametrize(
    ("solver", "changes", "warning"),
    [
        (flat_plate, {"fluid": "water", "surface_temperature": 130}, "may boil"),
        (flat_plate, {"fluid": "water", "boundary": "flux", "velocity": 1, "heat_flux": 2e5}, "may boil"),
        (heated_pipe, {"surface_temperature": 120}, "may boil"),
        (heated_pipe, {"boundary": "flux", "heat_flux": 4e5}, "may boil"),
        (heated_pipe, {"inlet_temperature": 150}, "may condense"),
        (pipe_coefficient, {"find": "heat_flux", "outer_temperature": 200}, "may boil"),
        (sphere_in_stream, {"surface_temperature": 140}, "may boil"),
        (natural_convection, {"fluid": "water", "surface_temperature": -5}, "may freeze"),
        (convection.newton_cooling, {"stream": "yes", "fluid": "water", "difference_as": "difference"}, "may boil"),
    ],
)
def test_a_change_of_phase_is_warned_of(solver, changes, warning):
    assert warning in warnings_of(solved(solver, **changes))


def test_pressure_keeps_hot_water_liquid():
    assert solved(heated_pipe, surface_temperature=120, pressure="5 bar").warnings == []
