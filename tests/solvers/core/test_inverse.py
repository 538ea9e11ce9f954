import pytest

from solvers.core.inputs import Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import Refusal
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.transient import lumped_body
from tests.support import every_solver, fault_of

WORDS = Text("Words", "كلمات")
X, Y = (Quantity(name, name, kinds.NUMBER, Text(name, "مقدار")) for name in "xy")


def solve(relation, target):
    def work(sheet):
        return [sheet.step(Y, relation(sheet[X]), Why("Because.", "لأن."))]

    solver = Solver("toy", WORDS, WORDS, WORDS, [Group(WORDS, (Number(X, "1", signed=True),))], [Y], work, lambda _: [])
    return solver.solve(solve_for="x", target={"y": target})


@pytest.mark.parametrize(("target", "roots"), [(6, [1, 6]), (12.2499, [3.49, 3.51]), (-8, [-1, 8])])
def test_every_value_that_fits_is_reported_even_close_to_a_peak(target, roots):
    result = solve(lambda x: x * (7 - x), target)
    assert [each.value for each in result.solved] == pytest.approx(roots)
    assert "More than one value" in str(result.warnings[0])


def test_a_target_out_of_reach_is_told_the_range():
    fault = fault_of(solve, lambda x: 1 / (1 + (x - 3) ** 2) + 2, 5)
    assert (fault.field, str(fault.cause)) == (
        "target",
        "No value of “x” gives 5. Changing it takes “y” only from 2 to 3.",
    )


def test_a_jump_is_no_root():
    assert "jumps over" in str(fault_of(solve, lambda x: x + (10 if x.value > 2 else 0), 5).cause)


def test_a_stretch_of_values_that_all_fit_is_reported():
    assert "every “x” from" in str(fault_of(solve, lambda x: x if x.value < 2 else 2, 2).cause)


def without(name, **choices):
    return {key: entry for key, entry in lumped_body.example(**choices).items() if key != name}


def test_an_input_that_has_no_effect_is_named():
    fault = fault_of(
        lumped_body.solve,
        solve_for="heat_transfer_coefficient",
        target={"heat": "50 kJ"},
        **without("heat_transfer_coefficient"),
    )
    assert "does not depend" in str(fault.cause)


def test_a_usual_unknown_keeps_its_closed_form_working():
    result = lumped_body.solve(
        solve_for="time", target={"final_temperature": "200 C"}, **without("time", find="temperature")
    )
    assert not result.search.numerical
    assert "t = -τ * ln(θ)" in [step.formula for step in result.steps]
    assert (result.solved[0].value, result.outputs["final_temperature"].value) == pytest.approx(
        (120.669, 200), rel=1e-5
    )


def test_a_usual_unknown_out_of_reach_is_told_the_range_too():
    fault = fault_of(
        lumped_body.solve, solve_for="time", target={"final_temperature": 20}, **without("time", find="temperature")
    )
    assert "from 55 °C to 650 °C" in str(fault.cause)


def test_a_root_in_a_narrow_window_is_found():
    entries = without("final_temperature") | {"initial_temperature": "55.5"}
    result = lumped_body.solve(solve_for="final_temperature", target={"fourier": 25}, **entries)
    assert result.solved[0].value == pytest.approx(55 + 0.5 / 2.718281828)


@pytest.mark.parametrize(
    ("unknown", "target", "field"),
    [
        ("shape", {"time": 1}, "solve_for"),
        ("thickness", {"time": 1}, "solve_for"),
        ("", {"time": 1}, "solve_for"),
        ("diameter", {}, "target"),
        ("diameter", {"colour": 1}, "target"),
        ("diameter", {"time": 1, "biot": 1}, "target"),
        ("diameter", {"time": "1 kg"}, "target"),
        ("diameter", {"nusselt": 3}, "target"),
        ("diameter", {"final_temperature": 300}, "target"),
    ],
)
def test_a_request_that_makes_no_sense_names_its_field(unknown, target, field):
    assert fault_of(lumped_body.solve, solve_for=unknown, target=target, **lumped_body.example()).field == field


@every_solver
def test_a_faulty_choice_is_reported_alone_when_solving_for_an_input(solver):
    entries = solver.example()
    unknown = next(name for name in entries if name in solver.numbers and not solver.numbers[name].quantity.kind.whole)
    for choice in entries.keys() - solver.numbers.keys():
        with pytest.raises(Refusal) as refusal:
            solver.submit(entries | {choice: "?"}, unknown, {solver.outputs[0].name: "1"})
        fields = [fault.field for fault in refusal.value.faults]
        assert choice in fields
        assert "solve_for" not in fields
