"""The right values of a question, and what they become after a slip or an earlier wrong value."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from solvers.core.algebra.expressions import Variable
from solvers.core.inputs import read_as
from solvers.core.practice.tolerance import SHARE, tolerance
from solvers.core.problems.problem import Problem
from solvers.core.problems.stages import FormulaStage, SolverStage, Worked
from solvers.core.quantities.figures import typeset
from solvers.core.quantities.kinds import TEMPERATURE
from solvers.core.quantities.number_grammar import read_number
from solvers.core.quantities.quantity import Quantity
from solvers.core.quantities.reader import Reading, read_unit
from solvers.core.quantities.units import Unit
from solvers.core.refusal import Refusal
from solvers.core.slips import Slip
from solvers.core.steps import Step


@dataclass(frozen=True, eq=False)
class Part:
    """A value that a student can be asked for: an answer, or a step on the way."""

    name: str
    key: Variable
    unit: Unit
    """The unit that is asked for, in which a bare number is read."""
    tolerance: float
    stage: int
    source: str
    """Its name within that stage."""
    step: Step | None = None

    @property
    def quantity(self) -> Quantity:
        return self.key.quantity

    @property
    def written(self) -> str:
        return self.key.measure.written_in(self.unit)

    @property
    def margin(self) -> str:
        if self.quantity.kind is TEMPERATURE:
            return "±" + self.unit.after(typeset(self.tolerance / self.unit.scale, 3))
        return f"±{typeset(100 * SHARE)} %"

    def read(self, entry: str) -> Reading:
        reading = read_as(replace(self.quantity, name=self.name), entry)
        return reading if read_number(entry)[1] else Reading(reading.number, self.unit)

    def accepts(self, value: float) -> bool:
        return abs(value - self.key.value) <= self.tolerance * (1 + 1e-9)

    def agrees(self, value: float, other: float) -> bool:
        """Whether a value would be accepted if the other were the key."""
        return abs(value - other) <= (self.tolerance if self.quantity.kind is TEMPERATURE else SHARE * abs(other))


class Key:
    def __init__(self, problem: Problem, entries: Mapping[str, str] | None = None) -> None:
        self.problem = problem
        self.entries = entries or {}
        self.solution = problem.solve(self.entries)

    @cached_property
    def answers(self) -> dict[str, Part]:
        parts = {}
        for answer in self.problem.answers:
            key = self.solution.variables[answer.name]
            stage = max(number for number, each in enumerate(self.problem.stages) if answer.name in each.yields)
            unit, source = read_unit(answer.unit, key.quantity.kind), self.problem.stages[stage].yields[answer.name]
            parts[answer.name] = Part(answer.name, key, unit, tolerance(key, self.solution), stage, source)
        return parts

    @cached_property
    def steps(self) -> dict[str, Part]:
        """Every step of the solution page, in its order."""
        parts = {}
        for stage, worked in enumerate(self.solution.stages):
            for step in worked.steps:
                name, key = f"{stage + 1}.{step.name}", step.result
                unit = key.quantity.kind.listed
                parts[name] = Part(name, key, unit, tolerance(key, self.solution), stage, step.name, step)
        return parts

    def following(self, values: Mapping[Part, float], part: Part) -> float | None:
        """What the part comes to if other parts have the student's values. None if they cannot be worked on from."""
        stages = [
            replace(stage, pins={each.source: value for each, value in values.items() if _finds(worked, each, stage)})
            for stage, worked in zip(self.problem.stages, self.solution.stages, strict=True)
        ]
        return _value_in(self._worked(stages), part)

    def slipped(self, part: Part) -> Iterator[tuple[Slip, float]]:
        """What each slip makes of the part, unless that is too near the key to tell apart."""
        for slip, stages in self._with_slips:
            if (value := _value_in(stages, part)) is not None and not part.accepts(value):
                yield slip, value

    @cached_property
    def _with_slips(self) -> list[tuple[Slip, list[Worked]]]:
        """A slip is made wherever it can be, or in one stage alone."""
        stages = self.problem.stages
        places: dict[Slip, list[int]] = {}
        for number, stage in enumerate(stages):
            if isinstance(stage, SolverStage):
                case = stage.case(self.solution.chosen)
                for slip in (each for each in stage.solver.slips if each.can_happen(case)):
                    places.setdefault(slip, []).append(number)
        return [
            (slip, self._worked([_making(each, slip) if at in chosen else each for at, each in enumerate(stages)]))
            for slip, numbers in places.items()
            for chosen in dict.fromkeys((tuple(numbers), *((number,) for number in numbers)))
        ]

    def _worked(self, stages: Sequence[SolverStage | FormulaStage]) -> list[Worked]:
        """The stages as far as they go: a mistake may lead to something that cannot happen."""
        worked: list[Worked] = []
        scope = {name: each for name, each in self.solution.variables.items() if each.given}
        with suppress(Refusal):
            for stage in stages:
                worked.append(stage.run(scope, self.solution.chosen))
                scope |= worked[-1].yielded
        return worked


def _making(stage: SolverStage | FormulaStage, slip: Slip) -> SolverStage | FormulaStage:
    return replace(stage, solver=replace(stage.solver, making=slip)) if isinstance(stage, SolverStage) else stage


def _finds(worked: Worked, part: Part, stage: SolverStage | FormulaStage) -> bool:
    """A later stage may work out the same value again, where a student would use the one that they have."""
    found = worked.variables.get(part.source)
    if found is None or (found.given and part.source != getattr(stage, "solve_for", "")):
        return False
    return math.isclose(found.value, part.key.value, rel_tol=1e-12)


def _value_in(stages: Sequence[Worked], part: Part) -> float | None:
    found = stages[part.stage].variables.get(part.source) if part.stage < len(stages) else None
    return found.value if found else None
