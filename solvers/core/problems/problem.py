"""A problem, and its live solution."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from solvers.core.algebra.expressions import Variable
from solvers.core.inputs import Choice, Number
from solvers.core.problems.stages import FormulaStage, SolverStage, Worked
from solvers.core.quantities.reader import Reading
from solvers.core.questionnaire import unknown_inputs
from solvers.core.refusal import Fault, Refusal
from solvers.core.result import Result
from solvers.core.text import Text
from solvers.core.validity import Notice

Saying = TypeVar("Saying", Notice, Text)


def _once_each(sayings: Iterable[Saying]) -> list[Saying]:
    return list({str(saying): saying for saying in sayings}.values())


@dataclass(frozen=True)
class Given:
    number: Number
    """Its example is the value as the problem states it."""
    assumed: Text | None = None
    """Why this value stands in for one that the source omits or misprints."""
    range: tuple[str, str] | None = None
    """The least and the greatest value for practice, where the default would not do."""


@dataclass(frozen=True)
class Word:
    """A given that is one of a solver's choices, such as the arrangement or the fluid."""

    choice: Choice
    text: str
    assumed: Text | None = None


@dataclass(frozen=True)
class Answer:
    """`value` is only ever compared against. What a page shows is solved live."""

    name: str
    unit: str
    value: float | None = None
    tolerance: float = 0
    label: Text | None = None
    symbol: str = ""
    printed: str = ""
    erratum: Text | None = None
    rounding: Text | None = None

    def named(self, variable: Variable) -> Variable:
        """The variable under this answer's own label and symbol, where it has them."""
        own = variable.quantity
        return replace(variable, quantity=replace(own, label=self.label or own.label, symbol=self.symbol or own.symbol))


@dataclass(frozen=True)
class Solution:
    readings: Mapping[str, Reading]
    chosen: Mapping[str, str]
    variables: Mapping[str, Variable]
    stages: Sequence[Worked]

    @property
    def results(self) -> list[Result]:
        return [stage.result for stage in self.stages if stage.result]

    @property
    def warnings(self) -> list[Notice]:
        return _once_each(notice for result in self.results for notice in result.warnings)

    @property
    def assumptions(self) -> list[Text]:
        return _once_each(assumption for result in self.results for assumption in result.sheet.assumptions)

    def value_of(self, answer: Answer) -> float:
        return self.variables[answer.name].measure.to(answer.unit)


@dataclass(frozen=True)
class Problem:
    givens: Mapping[str, Given]
    stages: Sequence[SolverStage | FormulaStage]
    answers: Sequence[Answer]
    words: Mapping[str, Word]

    @property
    def entries(self) -> dict[str, str]:
        words = {name: word.text for name, word in self.words.items()}
        return words | {name: given.number.example for name, given in self.givens.items()}

    def read(self, changes: Mapping[str, str]) -> tuple[dict[str, Reading], dict[str, str]]:
        """The numbers, and the key of each choice."""
        faults: list[Fault] = unknown_inputs(changes, self.entries)
        readings, chosen = {}, {}
        for name, entry in self.entries.items():
            try:
                if name in self.words:
                    chosen[name] = self.words[name].choice.read(changes.get(name, entry))
                else:
                    readings[name] = self.givens[name].number.read(changes.get(name, entry))
            except Refusal as refusal:
                faults += refusal.faults
        if faults:
            raise Refusal(*faults)
        return readings, chosen

    def solve(self, changes: Mapping[str, str] | None = None) -> Solution:
        """Solve as stated, or with some givens replaced by typed entries."""
        readings, chosen = self.read(changes or {})
        scope = {name: Variable(self.givens[name].number.quantity, each.si, True) for name, each in readings.items()}
        answers = {answer.name: answer for answer in self.answers}
        stages: list[Worked] = []
        seen: set[tuple[str, float]] = set()
        for stage in self.stages:
            worked = stage.run(scope, chosen)
            scope |= {
                name: answers[name].named(each) if name in answers else each for name, each in worked.yielded.items()
            }
            # A later stage need not work out again what an earlier one has shown.
            fresh = [step for step in worked.steps if (step.name, step.result.value) not in seen]
            seen.update((step.name, step.result.value) for step in fresh)
            stages.append(replace(worked, steps=fresh))
        return Solution(readings, chosen, scope, stages)
