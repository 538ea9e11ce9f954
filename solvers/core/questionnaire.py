"""A set of declared inputs: the cases that they allow, and how typed entries for them are read."""

from collections.abc import Container, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import product

from solvers.core.inputs import Choice, Group, Input, Number, Values
from solvers.core.refusal import Fault, Refusal
from solvers.core.rows import Rows
from solvers.core.text import Text, notation

UNKNOWN_INPUT = Text("There is no input of this name.", "لا يوجد مُدخل بهذا الاسم.")

Entries = Mapping[str, str]
"""Inputs as typed."""


class Questionnaire:
    groups: Sequence[Group]

    @cached_property
    def inputs(self) -> dict[str, Input]:
        return {each.name: each for group in self.groups for each in group.inputs}

    @cached_property
    def numbers(self) -> dict[str, Number]:
        return {name: each for name, each in self.inputs.items() if isinstance(each, Number)}

    @cached_property
    def rows(self) -> Rows | None:
        return next((each for each in self.inputs.values() if isinstance(each, Rows)), None)

    @cached_property
    def cases(self) -> list[dict[str, str]]:
        """Every distinct set of choices."""
        return self.cases_with({})

    @cached_property
    def varied_cases(self) -> list[dict[str, str]]:
        """A few cases that between them show every pair of options."""
        unseen = [(case, set(product(case.items(), repeat=2))) for case in self.cases]
        chosen = []
        while unseen:
            best, shown = max(unseen, key=lambda each: len(each[1]))
            chosen.append(best)
            unseen = [(case, rest) for case, pairs in unseen if (rest := pairs - shown)]
        return chosen

    def cases_with(self, fixed: Values) -> list[dict[str, str]]:
        cases: list[dict[str, str]] = [{}]
        for choice in self.inputs.values():
            if isinstance(choice, Choice):
                cases = [extended for case in cases for extended in _extend(case, choice, fixed)]
        return cases

    def needs(self, case: Values) -> list[Number]:
        return [number for number in self.numbers.values() if number.when.holds(case)]

    def takes(self, case: Values, names: set[str]) -> bool:
        """Whether these numbers are all that the case requires, and none that it has no use for."""
        needed = self.needs(case)
        return (
            {each.name for each in needed if not each.optional.holds(case)} <= names <= {each.name for each in needed}
        )

    @cached_property
    def prefilled(self) -> dict[str, str]:
        """What a new form holds, in hidden fields too. What no case requires, or is looked up, starts blank."""
        required = {each.name for case in self.cases for each in self.needs(case) if not each.optional.holds(case)}
        opening = self.example()
        blank = {
            name
            for name, each in self.numbers.items()
            if name not in required or (each.looked_up and name not in opening)
        }
        return {name: "" if name in blank else each.example for name, each in self.inputs.items()}

    def relevant(self, entries: Entries) -> dict[str, str]:
        """The entries that the chosen case uses, with each choice as its key."""
        entries = self._counted(entries)
        kept: dict[str, str] = {}
        for name, declared in self.inputs.items():
            if entries.get(name) and declared.when.holds(kept):
                kept[name] = entries[name]
                if isinstance(declared, Choice):
                    with suppress(Refusal):
                        kept[name] = declared.read(entries[name])
        return kept

    def example(self, **choices: str) -> dict[str, str]:
        """The inputs required by the case that the form opens with, or by the case with other choices."""
        entries = self.relevant({name: each.example for name, each in self.inputs.items()} | choices)
        optional = {number.name for number in self.numbers.values() if number.optional.holds(entries)}
        return {name: entry for name, entry in entries.items() if name not in optional}

    def read(self, entries: Entries, unknown: str = "") -> tuple[Values, list[Fault]]:
        """The values that could be read, and a fault for each entry that could not."""
        faults = unknown_inputs(entries, self.inputs)
        entries = self._counted(entries, unknown)
        values: dict[str, float | str] = {}
        case_known = True
        for name, declared in self.inputs.items():
            entry = entries.get(name, "")
            if not declared.when.holds(values):
                continue
            try:
                if isinstance(declared, Choice):
                    values[name] = declared.accept(entry, values) if case_known else declared.read(entry)
                elif name != unknown and (entry.strip() or (case_known and not declared.optional.holds(values))):
                    values[name] = declared.read(entry).si
            except Refusal as refusal:
                faults += refusal.faults
                case_known &= not isinstance(declared, Choice)
        return values, faults

    def settled_choices(self, entries: Entries, unknown: str) -> dict[str, str]:
        """The choices shared by all the cases that take just these inputs."""
        supplied = {name for name in (*entries, unknown) if name in self.numbers}
        stated = {}
        for name, entry in self._counted(entries, unknown).items():
            if isinstance(choice := self.inputs.get(name), Choice):
                stated[name] = choice.read(entry)
        fitting = [set(case.items()) for case in self.cases_with(stated) if self.takes(case, supplied)]
        shared = set.intersection(*fitting) if fitting else set()
        return {name: key for name, key in shared if key not in getattr(self.inputs[name], "alike", ())}

    def _counted(self, entries: Entries, unknown: str = "") -> Entries:
        if not self.rows or entries.get(self.rows.name):
            return entries
        return {**entries, self.rows.name: self.rows.counted({**entries, unknown: unknown})}


def unknown_inputs(entries: Entries, known: Container[str]) -> list[Fault]:
    return [Fault(UNKNOWN_INPUT, name, notation(name)) for name in entries if name not in known]


def _extend(case: dict[str, str], choice: Choice, fixed: Values) -> list[dict[str, str]]:
    if not choice.when.holds(case):
        return [case]
    if choice.name in fixed:
        return [{**case, choice.name: key} for key in choice.available(case) if key == fixed[choice.name]]
    return [{**case, choice.name: key} for key in choice.distinct(case)]
