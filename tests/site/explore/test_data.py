"""What the tools know about particular solvers must name real ones."""

import pytest

from heatweb.explore.problem import Problem
from heatweb.explore.rivals import RIVALS, comparisons
from heatweb.explore.routes import ROUTES, routes_from
from heatweb.explore.sending import Sending
from heatweb.workbench.forms import SolverForm
from solvers import convection
from solvers.catalogue import SOLVERS
from tests.support import every_solver


def problems(solver, **settings):
    in_air = [{"fluid": "air"}] if "air" in getattr(solver.inputs.get("fluid"), "options", ()) else []
    forms = (SolverForm(solver, solver.example(**case) | settings) for case in [*solver.varied_cases, *in_air])
    return [Problem(form, form.result) for form in forms if form.result]


@pytest.mark.parametrize("solver_id", RIVALS)
def test_rivals_are_options_of_real_choices_and_the_own_one_gives_the_own_result(solver_id):
    solver, met = SOLVERS[solver_id], set()
    for rivals in RIVALS[solver_id]:
        assert set(rivals.but) < set(solver.inputs[rivals.choice].options)
        assert all(solver.numbers[name].read(entry) for name, entry in rivals.usual.items())
    for problem in problems(solver)[:8]:
        for name, comparison in comparisons(problem.result).items():
            [own] = (method for method in comparison.methods if method.is_own)
            assert (own.values, own.caveats) == (problem.result.inputs, [])
            assert all(each.trial.outputs or each.trial.refusals for each in comparison.methods)
            met.add(name)
    assert met == {rivals.choice for rivals in RIVALS[solver_id]}


@pytest.mark.parametrize("solver_id", ROUTES)
def test_every_route_opens_a_solved_form_whose_answer_rests_on_what_was_carried(solver_id):
    solver, taken = SOLVERS[solver_id], []
    for problem in problems(solver, units="us"):
        for route in (each for each in routes_from(problem.result).values() if each not in taken):
            taken.append(route)
            sending = Sending(problem, route)
            received = SolverForm(sending.receiver, sending.entries).result
            assert route.case.items() <= received.inputs.items()
            for field, variable in sending.carried:
                assert field.quantity.kind is variable.quantity.kind
                assert received.inputs[field.name] == pytest.approx(variable.value, rel=1e-5)
            field, variable = sending.carried[0]
            changed = received.solver.run({**received.inputs, field.name: 0.9 * variable.value})
            assert changed.answers[0].value != pytest.approx(received.answers[0].value, rel=1e-5), route.name
    assert [route for route in ROUTES[solver_id] if route not in taken] == []


def test_every_coefficient_of_convection_can_go_to_a_transient_and_an_exchanger():
    for solver in convection.SOLVERS:
        if "heat_transfer_coefficient" in {output.name for output in solver.outputs}:
            assert {"lumped-body", "exchanger-sizing"} <= {route.solver for route in ROUTES[solver.id]}


@every_solver
def test_no_input_has_the_name_of_a_setting(solver):
    prefixes = ("vary", "family", *(f"{rivals.choice}_" for rivals in RIVALS.get(solver.id, [])))
    assert [name for name in solver.inputs if name.startswith(prefixes) or name in ("output", "compare", "none")] == []
