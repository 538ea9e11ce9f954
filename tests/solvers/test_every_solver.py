"""What must hold for every registered solver. A new solver gets these tests by being registered."""

import math
import random

import numpy as np
import pytest

from solvers.catalogue import SOLVERS
from solvers.core.algebra.expressions import Equation
from solvers.core.algebra.mathml import MathML
from solvers.core.charts import Chart, Contours
from solvers.core.inputs import Choice
from solvers.core.refusal import WHOLE_PROBLEM, Refusal
from tests.solvers.calculator import calculate, calculate_mathml
from tests.support import every_solver, is_arabic, sampled_cases


def worked_examples(solver):
    """Each case, with all its optional inputs and with none."""
    for case in sampled_cases(solver):
        needed = solver.needs(case)
        yield solver.submit(case | {each.name: each.example for each in needed})
        yield solver.submit(case | {each.name: each.example for each in needed if not each.optional.holds(case)})


def nearby_value(number, generator, _earlier):
    low, high = number.bounds
    spread = 0.04 if number.quantity.kind.absolute else generator.choice([0.1, 1.2])
    return min(max(number.read(number.example).si * generator.lognormvariate(0, spread), low.si), high.si)


def wild_value(number, generator, earlier):
    """Anything that the field accepts, with its limits and ties with other inputs made likely."""
    kind, (low, high) = number.quantity.kind, number.bounds
    ties = [value for other, value in earlier if other.quantity.kind is kind]
    anywhere = math.exp(generator.uniform(math.log(kind.smallest or 1e-3), math.log(kind.largest)))
    usual = nearby_value(number, generator, earlier)
    return generator.choice(
        [low.si, high.si, anywhere, anywhere, -anywhere if number.signed else usual, *[usual] * 5, *ties]
    )


def random_case(solver, generator):
    """Any options, also those that `cases` leaves out as alike."""
    case = {}
    for choice in solver.inputs.values():
        if isinstance(choice, Choice) and choice.when.holds(case):
            offered = choice.available(case) if generator.random() < 0.3 else choice.distinct(case)
            case[choice.name] = generator.choice(offered)
    return case


def random_outcomes(solver, draw, count):
    generator = random.Random(solver.id)
    for _ in range(count):
        case, values = random_case(solver, generator), []
        for number in solver.needs(case):
            if not number.optional.holds(case) or generator.random() < 0.5:
                value = draw(number, generator, values)
                values.append((number, round(value) if number.quantity.kind.whole else value))
        try:
            yield solver.submit(case | {number.name: number.write(value) for number, value in values})
        except Refusal as refusal:
            yield refusal


def solved_samples(solver):
    yield from worked_examples(solver)
    yield from (each for each in random_outcomes(solver, nearby_value, 100) if not isinstance(each, Refusal))


def names_a_case(handover):
    other = SOLVERS[handover.solver]
    choices = {name: key for name, key in handover.values.items() if isinstance(key, str) and name in other.inputs}
    return all(fault.field in other.numbers for fault in other.read(choices)[1])


def drawn(chart):
    """All the numbers that go into a picture."""
    match chart:
        case Chart():
            curves = [np.transpose(chart.points), *((curve.x, curve.y) for curve in chart.curves())]
            return [on_paper(chart, x, y) for x, y in curves]
        case Contours():
            return [chart.points, *chart.field()]
    return [value for _, value in chart.bars]


def on_paper(chart, x, y):
    return np.column_stack([np.log(x) if chart.log_x else x, np.log(y) if chart.log_y else y])


def distance(point, line):
    starts, steps = line[:-1], np.diff(line, axis=0)
    along = np.clip(((point - starts) * steps).sum(axis=1) / np.maximum((steps**2).sum(axis=1), 1e-300), 0, 1)
    return np.hypot(*(starts + along[:, None] * steps - point).T).min()


@every_solver
def test_each_step_is_dimensionally_consistent(solver):
    checked = [step.check_dimensions() for result in solved_samples(solver) for step in result.steps]
    assert len(checked) > len(sampled_cases(solver))


@every_solver
def test_each_printed_substitution_evaluates_to_its_printed_result(solver):
    steps = {(step.substitution, step.outcome): step for result in solved_samples(solver) for step in result.steps}
    for step in steps.values():
        if isinstance(step.relation, Equation):
            assert step.relation.left.value == pytest.approx(step.relation.right.value, rel=1e-7, abs=1e-12), str(step)
            continue
        printed = float(f"{step.numbers.exact(step.computed):.4g}")
        half_a_digit = 0.5001 * 10 ** (math.floor(math.log10(abs(printed))) - 3) if printed else 0
        expected = pytest.approx(printed, rel=0, abs=max(half_a_digit, 1e-300))
        assert calculate(step.substitution) == expected, str(step)
        assert calculate_mathml(MathML(step.numbers).write(step.relation)) == expected, str(step)


@every_solver
def test_solving_backwards_reproduces_the_target(solver):
    tried = set()
    for case in solver.varied_cases:
        entries = case | {number.name: number.example for number in solver.needs(case)}
        forwards = solver.submit(entries)
        answer = forwards.answers[0].quantity
        for number in solver.needs(case):
            if (number.name, answer.name) in tried or number.quantity.kind.whole or answer.kind.whole:
                continue
            tried.add((number.name, answer.name))
            nudged = solver.run({**forwards.inputs, number.name: forwards[number.name].si * 0.999})
            if nudged[answer.name].si == pytest.approx(forwards[answer.name].si, rel=1e-9):
                continue
            others = {name: entry for name, entry in entries.items() if name != number.name}
            backwards = solver.submit(others, number.name, {answer.name: repr(forwards[answer.name].value)})
            assert pytest.approx(forwards[number.name].si, rel=1e-6) in [each.si for each in backwards.solved]
            for found in backwards.solved:
                again = solver.run({**forwards.inputs, number.name: found.si})
                assert again[answer.name].si == pytest.approx(forwards[answer.name].si, rel=1e-6)
    assert {name for name, _ in tried} == {
        name for name, each in solver.numbers.items() if not each.quantity.kind.whole
    }


@every_solver
@pytest.mark.parametrize("draw", [nearby_value, wild_value])
def test_random_inputs_give_finite_results_or_a_clear_refusal(solver, draw):
    solved = 0
    for outcome in random_outcomes(solver, draw, 400):
        if isinstance(outcome, Refusal):
            for fault in outcome.faults:
                assert fault.field in {WHOLE_PROBLEM, *solver.inputs}
                assert is_arabic(fault.message.render("ar"))
                assert "{" not in fault.message.render("en") + fault.message.render("ar")
            continue
        solved += 1
        assert all(math.isfinite(step.result.value) and step.substitution for step in outcome.steps)
        assert all(names_a_case(each.instead) for each in outcome.warnings if each.instead), outcome.inputs
        if solved % 8 == 0:
            assert all(np.isfinite(each).all() for chart in outcome.charts for each in drawn(chart)), outcome.inputs
    assert solved > (100 if draw is nearby_value else 16)


@every_solver
def test_each_chart_marks_a_point_on_one_of_its_curves(solver):
    for case in solver.varied_cases:
        charts = solver.submit(solver.example(**case)).charts
        assert charts
        for chart in (each for each in charts if isinstance(each, Chart)):
            curves = [on_paper(chart, curve.x, curve.y) for curve in chart.curves() if curve.role != "guide"]
            size = np.ptp(np.concatenate([on_paper(chart, each.x, each.y) for each in chart.curves()]), axis=0)
            size[size == 0] = 1
            for point in on_paper(chart, *np.transpose(chart.points)):
                assert min(distance(point / size, curve / size) for curve in curves) < 0.003, (case, chart.name)


@every_solver
def test_pinning_a_step_changes_what_is_built_on_it_and_nothing_before_it(solver):
    for case in solver.varied_cases[:6]:
        result = solver.submit(solver.example(**case))
        for index, step in enumerate(result.steps):
            pinned = solver.run(result.inputs, {step.name: step.result.value * 1.001})
            assert pinned[step.name].si == step.result.value * 1.001
            assert [each.result.value for each in pinned.steps[:index]] == [
                each.result.value for each in result.steps[:index]
            ]
            for later in pinned.steps[index + 1 :]:
                uses = [each.value for each in later.relation.variables() if each.quantity.name == step.name]
                assert not uses or pinned[step.name].si in uses, (step.name, later.name)


@every_solver
def test_the_example_can_be_solved_without_naming_its_rows(solver):
    entries = {name: entry for name, entry in solver.example().items() if solver.inputs[name] is not solver.rows}
    assert solver.submit(entries).outputs == solver.submit(solver.example()).outputs


@every_solver
def test_every_output_is_computed_in_some_case_and_every_answer_is_an_output(solver):
    results = list(worked_examples(solver))
    assert {name for result in results for name in result.outputs} == {output.name for output in solver.outputs}
    assert all(answer.quantity.name in result.outputs for result in results for answer in result.answers)


@every_solver
def test_a_choice_comes_before_whatever_depends_on_it(solver):
    earlier = set()
    for declared in solver.inputs.values():
        conditions = declared.restricted.values() if isinstance(declared, Choice) else [declared.optional]
        assert {name for when in (declared.when, *conditions) for clause in when.clauses for name in clause} <= earlier
        earlier.add(declared.name)
