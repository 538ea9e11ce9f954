"""A form's fields as the templates see them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from django.http import QueryDict

from solvers.core.inputs import Choice, Input, Number
from solvers.core.quantities.figures import GIVEN_FIGURES
from solvers.core.quantities.quantity import Measure
from solvers.core.refusal import Fault, Refusal
from solvers.core.rows import Rows
from solvers.core.text import System


@dataclass(frozen=True)
class Field:
    input: Input
    entry: str
    fault: Fault | None = None
    shown: bool = True
    optional: bool = False
    found: Measure | None = None
    """What was looked up for a field left blank."""

    @property
    def template(self) -> str:
        if isinstance(self.input, Rows):
            return "workbench/_row_count.html"
        return "workbench/_choice.html" if isinstance(self.input, Choice) else "workbench/_number.html"

    @property
    def as_declared(self) -> bool:
        """Whether it holds nothing of the student's own, and so looks the same for everyone."""
        usual = self.input.options if isinstance(self.input, Choice) else ("", self.input.example)
        return self.entry in usual and not (self.fault or self.found)

    @cached_property
    def read_as(self) -> str:
        """How the entry was understood, then its value in the listed unit if that is another."""
        if not isinstance(self.input, Number):
            return ""
        try:
            reading = self.input.read(self.entry)
        except Refusal:
            return ""
        kind = self.input.quantity.kind
        if reading.unit.symbol == kind.listed.symbol:
            return reading.typeset
        return f"{reading.typeset} = {Measure(reading.si, kind, GIVEN_FIGURES)}"


def typed_entries(data: QueryDict) -> dict[str, str]:
    """What was typed, with the reading that the student picked for an entry in doubt."""
    entries = {name: data.get(name, "") for name in data}
    name, _, reading = entries.pop("reading", "").partition("=")
    return entries | {name: reading} if name else entries


def unit_system(entries: Mapping[str, str]) -> System:
    return "us" if entries.get("units") == "us" else "si"


def by_field(faults: Iterable[Fault]) -> dict[str, Fault]:
    return {fault.field: fault for fault in faults}
