"""A solver is a declaration. Reading its inputs and running it are the same for all."""

from collections.abc import Callable, Container, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

from solvers.core import inverse
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import AnyChart
from solvers.core.inputs import Choice, Group, Input, Number, Values, read_as
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import WHOLE_PROBLEM, Fault, Refusal
from solvers.core.result import Result
from solvers.core.rows import Rows
from solvers.core.text import Text, notation
from solvers.core.worksheet import Worksheet

UNKNOWN_INPUT = Text("There is no input of this name.", "لا يوجد مُدخل بهذا الاسم.")
UNKNOWN_STEP = Text("This solution has no step of this name.", "لا توجد في هذا الحل خطوة بهذا الاسم.")
NO_FINITE_RESULT = Text(
    "These values lead to a number too large or too small to compute. Check their sizes and units.",
    "تؤدي هذه القيم إلى عدد أكبر أو أصغر من أن يُحسب. راجع مقاديرها ووحداتها.",
)

Entries = Mapping[str, str]
"""Inputs as typed."""


@dataclass(frozen=True, eq=False, repr=False)
class Solver:
    id: str
    title: Text
    summary: Text
    sketch: Text
    """What the solver's sketch shows, in words."""
    groups: Sequence[Group]
    outputs: Sequence[Quantity]
    work: Callable[[Worksheet], Sequence[Variable]]
    """Fills the worksheet and returns the answers."""
    charts: Callable[[Worksheet], Sequence[AnyChart]]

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
        seen: set[object] = set()
        chosen = []
        for case in self.cases:
            if pairs := set(product(case.items(), repeat=2)) - seen:
                seen |= pairs
                chosen.append(case)
        return chosen or self.cases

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
                with suppress(Refusal):
                    kept[name] = declared.read(entries[name]) if isinstance(declared, Choice) else entries[name]
        return kept

    def example(self, **choices: str) -> dict[str, str]:
        """The inputs required by the case that the form opens with, or by the case with other choices."""
        entries = self.relevant({name: each.example for name, each in self.inputs.items()} | choices)
        optional = {number.name for number in self.numbers.values() if number.optional.holds(entries)}
        return {name: entry for name, entry in entries.items() if name not in optional}

    def solve(
        self,
        *,
        solve_for: str = "",
        target: Mapping[str, str | float] | None = None,
        pins: Mapping[str, str | float] | None = None,
        **inputs: str | float,
    ) -> Result:
        """Solve from a notebook or script. A choice may be left out where the inputs settle it."""
        entries = _as_text(inputs)
        result = self.submit(self._settled_choices(entries, solve_for) | entries, solve_for, _as_text(target or {}))
        return self._pinned(result, _as_text(pins)) if pins else result

    def submit(self, entries: Entries, unknown: str = "", target: Entries | None = None) -> Result:
        """Solve typed entries, forwards or for an unknown input. One Refusal reports every fault in them."""
        values, faults = self._read(entries, unknown)
        goal = None
        if unknown or target:
            try:
                goal = inverse.read_goal(self, values, unknown, target or {})
            except Refusal as refusal:
                faults += refusal.faults
        if faults:
            raise Refusal(*faults)
        result = inverse.reach(self, values, goal) if goal else self.run(values)
        unused = [each for name, each in self.inputs.items() if entries.get(name) and not each.when.holds(values)]
        return replace(result, unused=unused)

    def run(self, values: Values, pins: Mapping[str, float] | None = None) -> Result:
        """Solve inputs that are already read and accepted. Pins are in SI."""
        choices = {name: value for name, value in values.items() if isinstance(value, str)}
        givens = {
            name: Variable(self.numbers[name].quantity, value, given=True)
            for name, value in values.items()
            if not isinstance(value, str)
        }
        sheet = Worksheet(givens, choices, pins)
        try:
            return Result(self, sheet, self.work(sheet))
        except ArithmeticError:
            raise Refusal(Fault(NO_FINITE_RESULT)) from None
        except Refusal as refusal:
            # A computed quantity has no field to which a message could point.
            faults = (each if each.field in values else replace(each, field=WHOLE_PROBLEM) for each in refusal.faults)
            raise Refusal(*faults) from None

    def _counted(self, entries: Entries, unknown: str = "") -> Entries:
        if not self.rows or entries.get(self.rows.name):
            return entries
        return {**entries, self.rows.name: self.rows.counted({**entries, unknown: unknown})}

    def _read(self, entries: Entries, unknown: str) -> tuple[Values, list[Fault]]:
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

    def _settled_choices(self, entries: Entries, unknown: str) -> dict[str, str]:
        """The choices shared by all the cases that take just these inputs."""
        supplied = {name for name in (*entries, unknown) if name in self.numbers}
        stated = {}
        for name, entry in self._counted(entries, unknown).items():
            if isinstance(choice := self.inputs.get(name), Choice):
                stated[name] = choice.read(entry)
        fitting = [set(case.items()) for case in self.cases_with(stated) if self.takes(case, supplied)]
        shared = set.intersection(*fitting) if fitting else set()
        return {name: key for name, key in shared if key not in getattr(self.inputs[name], "alike", ())}

    def _pinned(self, result: Result, entries: Entries) -> Result:
        quantities = {step.name: step.quantity for step in result.steps}
        if faults := [Fault(UNKNOWN_STEP, name, notation(name)) for name in entries if name not in quantities]:
            raise Refusal(*faults)
        pins = {name: read_as(quantities[name], entry).si for name, entry in entries.items()}
        return self.run(result.inputs, pins)

    def __repr__(self) -> str:
        return f"<Solver {self.id}>"


def unknown_inputs(entries: Entries, known: Container[str]) -> list[Fault]:
    return [Fault(UNKNOWN_INPUT, name, notation(name)) for name in entries if name not in known]


def _extend(case: dict[str, str], choice: Choice, fixed: Values) -> list[dict[str, str]]:
    if not choice.when.holds(case):
        return [case]
    if choice.name in fixed:
        return [{**case, choice.name: key} for key in choice.available(case) if key == fixed[choice.name]]
    return [{**case, choice.name: key} for key in choice.distinct(case)]


def _as_text(values: Mapping[str, str | float]) -> dict[str, str]:
    return {name: str(value) for name, value in values.items()}
