"""Solving for any input: find the value that gives a target for one output."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from solvers.core.algebra.expressions import Undefined, Variable
from solvers.core.inputs import Number, Values, read_as
from solvers.core.quantities.quantity import Measure
from solvers.core.refusal import Fault, Refusal
from solvers.core.result import Result, Search
from solvers.core.roots import Survey, survey
from solvers.core.text import Text, listed

if TYPE_CHECKING:
    from solvers.core.solver import Solver

FIND = "find"
"""The name of the choice with which a solver offers its usual unknowns."""

UNKNOWN_LABEL = Text("Input to solve for", "المُدخل المطلوب إيجاده")
TARGET_LABEL = Text("Target", "القيمة المستهدفة")
NOT_AN_INPUT = Text(
    "It must be one of the continuous inputs that this case takes: {names}.",
    "يجب أن يكون أحد المقادير المتصلة التي تأخذها هذه الحالة: {names}.",
)
NOT_ONE_OUTPUT = Text(
    "Name exactly one result, and the value that it should have.", "حدِّد نتيجة واحدة فقط، والقيمة التي تريدها لها."
)
NOT_COMPUTED = Text(
    "“{output}” is not computed in this case. Choose another result.",
    "المقدار «{output}» لا يُحسب في هذه الحالة. اختر نتيجة أخرى.",
)
INDEPENDENT = Text(
    "“{output}” does not depend on “{unknown}” in this case: it stays at {value}.",
    "المقدار «{output}» لا يعتمد على «{unknown}» في هذه الحالة، إذ يبقى {value}.",
)
OUT_OF_REACH = Text(
    "No value of “{unknown}” gives {target}. Changing it takes “{output}” only from {low} to {high}.",
    "لا توجد قيمة للمقدار «{unknown}» تعطي {target}. فبتغييره يتراوح «{output}» بين {low} و{high} فقط.",
)
JUMPED_OVER = Text(
    "No value of “{unknown}” gives {target}. “{output}” runs from {low} to {high}, but jumps over this value.",
    "لا توجد قيمة للمقدار «{unknown}» تعطي {target}. يتراوح «{output}» بين {low} و{high}، لكنه يقفز فوق هذه القيمة.",
)
PLATEAU = Text(
    "More than one value fits: every “{unknown}” from {low} to {high} gives {target}.",
    "أكثر من قيمة تحقق المطلوب: كل قيمة للمقدار «{unknown}» من {low} إلى {high} تعطي {target}.",
)


@dataclass(frozen=True)
class Goal:
    unknown: Number
    target: Variable


def read_goal(solver: "Solver", values: Values, unknown: str, target: Mapping[str, str]) -> Goal:
    candidates = {number.name: number for number in solver.needs(values) if not number.quantity.kind.whole}
    if unknown not in candidates:
        names = listed(*(number.label for number in candidates.values()))
        raise Refusal(Fault(NOT_AN_INPUT.fill(names=names), "solve_for", UNKNOWN_LABEL))
    outputs = [output for output in solver.outputs if output.name in target]
    if len(target) != 1 or not outputs:
        raise _refuse_target(NOT_ONE_OUTPUT)
    try:
        value = read_as(outputs[0], target[outputs[0].name]).si
    except Refusal as refusal:
        raise Refusal(*(replace(fault, field="target", label=TARGET_LABEL) for fault in refusal.faults)) from None
    return Goal(candidates[unknown], Variable(outputs[0], value, given=True))


def reach(solver: "Solver", values: Values, goal: Goal) -> Result:
    """`values` holds every input but the unknown."""
    # If the solver refuses, the search below says what can be reached instead.
    with suppress(Refusal):
        if result := _in_closed_form(solver, values, goal):
            return result
    roots = [Variable(goal.unknown.quantity, root) for root in _search(solver, values, goal)]
    result = solver.run({**values, goal.unknown.name: roots[0].value})
    return replace(result, answers=roots, search=Search(goal.target, roots, numerical=True))


def _in_closed_form(solver: "Solver", values: Values, goal: Goal) -> Result | None:
    if not (turned := _turned_round(solver, values, goal)):
        return None
    target = goal.target
    solver.numbers[target.quantity.name].accept(target.value)
    result = solver.run(turned)
    # That case may find something else, such as the mass flow where the unknown is a velocity.
    if not (found := result.sheet.get(goal.unknown.quantity)):
        return None
    again = solver.run({**values, goal.unknown.name: goal.unknown.accept(found.value)}).sheet.get(target.quantity)
    if not (again and math.isclose(again.value, target.value, rel_tol=1e-6)):
        return None
    return replace(result, answers=[found], search=Search(target, [found], numerical=False))


def _turned_round(solver: "Solver", values: Values, goal: Goal) -> Values | None:
    """The solver's own case for this unknown, if it has one that takes the target as an input."""
    target = goal.target.quantity.name
    if target in values or target not in solver.numbers:
        return None
    numbers = {name: value for name, value in values.items() if name in solver.numbers} | {target: goal.target.value}
    for case in solver.cases_with({name: value for name, value in values.items() if name != FIND}):
        same_problem = all(values.get(name) == key for name, key in case.items() if name != FIND)
        if same_problem and solver.takes(case, set(numbers)) and not goal.unknown.when.holds(case):
            return {**case, **numbers}
    return None


def _search(solver: "Solver", values: Values, goal: Goal) -> list[float]:
    output, name = goal.target.quantity, goal.unknown.name
    refusals: dict[float, Refusal] = {}

    def response(trial: float) -> float:
        try:
            sheet = solver.run({**values, name: trial}).sheet
            if output not in sheet or output.name in sheet.givens:
                raise _refuse_target(NOT_COMPUTED.fill(output=output.label))
        except Refusal as refusal:
            refusals[trial] = refusal
            raise Undefined from None
        return sheet[output].value

    typical = goal.unknown.read(goal.unknown.example).si
    try:
        outcome = survey(response, goal.target.value, _grid(solver, values, goal.unknown) | {typical})
    except Undefined:
        raise refusals[typical] from None
    if cause := _why_no_answer(outcome, goal):
        raise _refuse_target(cause)
    return outcome.roots


def _why_no_answer(outcome: Survey, goal: Goal) -> Text | None:
    output, unknown = goal.target.quantity, goal.unknown.quantity
    low, high = Measure(outcome.lowest, output.kind), Measure(outcome.highest, output.kind)
    names: dict[str, Text | Measure] = {"output": output.label, "unknown": unknown.label, "target": goal.target.measure}
    if high.si - low.si <= 1e-9 * abs(high.si):
        return INDEPENDENT.fill(value=low, **names)
    if outcome.plateau:
        start, end = (Measure(each, unknown.kind) for each in outcome.plateau)
        return PLATEAU.fill(low=start, high=end, **names)
    if not outcome.roots:
        return (JUMPED_OVER if low.si < goal.target.value < high.si else OUT_OF_REACH).fill(low=low, high=high, **names)
    return None


def _grid(solver: "Solver", values: Values, unknown: Number) -> set[float]:
    kind = unknown.quantity.kind
    low, high = unknown.bounds
    spread = np.geomspace if kind.smallest else np.linspace
    grid = set(spread(max(kind.smallest, low.si), high.si, solver.survey_points).tolist())
    # What can be solved often lies just between two other inputs of the kind, such as two temperatures.
    alike = sorted(
        float(value)
        for name, value in values.items()
        if name in solver.numbers and solver.numbers[name].quantity.kind is kind
    )
    grid |= {0.0, *alike, *((first + second) / 2 for first, second in pairwise(alike)), *(-each for each in grid)}
    return {each for each in grid if low.si <= each <= high.si}


def _refuse_target(cause: Text) -> Refusal:
    return Refusal(Fault(cause, "target", TARGET_LABEL))
