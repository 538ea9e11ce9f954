"""The "change the numbers" form, generic over every example."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from django.urls import reverse
from django.utils.safestring import SafeString

from heatweb.examples.models import Example
from heatweb.workbench.fields import Field, by_field, unit_system
from solvers.core.algebra.expressions import Variable
from solvers.core.inputs import Input
from solvers.core.problems.problem import Answer, Given, Solution, Word
from solvers.core.quantities.number_grammar import LONGEST_ENTRY
from solvers.core.quantities.reader import read, read_unit
from solvers.core.quantities.units import Unit
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import System, Text


@dataclass(frozen=True)
class Comparison:
    """A live answer beside the printed one."""

    answer: Answer
    variable: Variable
    units: System

    @property
    def unit(self) -> Unit:
        return read_unit(self.answer.unit, self.variable.quantity.kind)

    @property
    def ours(self) -> str:
        return self.variable.measure.written_in(self.unit)

    @property
    def converted(self) -> str:
        """The answer in the student's system of units, if the problem asks for it in the other."""
        in_system = any(
            math.isclose(self.unit.scale, each.scale) for each in self.variable.quantity.kind.units(self.units)
        )
        return "" if in_system else self.variable.measure.text(self.units)

    @property
    def printed(self) -> str:
        return read(self.answer.printed, self.variable.quantity.kind).typeset if self.answer.printed else ""


class ExampleForm:
    def __init__(self, example: Example, data: Mapping[str, str]) -> None:
        self.example = example
        self.problem = example.problem
        self.units = unit_system(data)
        self.asked = bool(data)
        readings, chosen = self.problem.read({})
        self.stated = chosen | {name: reading.typed for name, reading in readings.items()}
        self.changes = {name: data[name] for name, text in self.stated.items() if data.get(name, text) != text}
        self.solution: Solution | None = None
        self.faults: dict[str, Fault] = {}
        try:
            self.solution = self.problem.solve(self.changes)
        except Refusal as refusal:
            self.faults = by_field(refusal.faults)

    @property
    def fields(self) -> list[Field]:
        entries = self.stated | self.changes
        inputs: list[Input] = [word.choice for word in self.problem.words.values()]
        inputs += [given.number for given in self.problem.givens.values()]
        return [Field(each, entries[each.name], self.faults.get(each.name)) for each in inputs]

    @property
    def statement(self) -> SafeString:
        """With the student's numbers, once they can be solved."""
        return self.example.statement_html(self.changes if self.solution else {})

    @property
    def commentary(self) -> SafeString:
        return self.example.commentary_html(self.changes if self.solution else {})

    @property
    def assumed(self) -> list[tuple[Text, Text]]:
        """The label of each given that the source does not state, with the reason for its value."""
        givens: dict[str, Given | Word] = {**self.problem.words, **self.problem.givens}
        reasons = ((field.input, givens[field.input.name].assumed) for field in self.fields)
        return [(each.label, reason) for each, reason in reasons if reason and each.name not in self.changes]

    @property
    def comparisons(self) -> list[Comparison]:
        variables = self.solution.variables if self.solution else {}
        return [Comparison(answer, variables[answer.name], self.units) for answer in self.problem.answers if variables]

    @property
    def beside_the_notes(self) -> bool:
        """The printed answers belong to the stated numbers alone."""
        return not self.changes and any(answer.printed for answer in self.problem.answers)

    @property
    def address(self) -> str:
        return reverse("example", args=[self.example.id], query=self._query)

    @property
    def check_address(self) -> str:
        return reverse("check-example", args=[self.example.id], query=self._query)

    @property
    def _query(self) -> dict[str, str]:
        return {name: entry[: LONGEST_ENTRY + 1] for name, entry in self.changes.items()} | {"units": self.units}
