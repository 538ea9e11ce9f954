"""The inputs that a solver declares: numbers, choices, and the cases in which each is needed."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from solvers.core.quantities.figures import GIVEN_FIGURES, typed
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.quantities.reader import Reading, read
from solvers.core.refusal import Refusal, refuse
from solvers.core.text import Text, listed

Values = Mapping[str, float | str]
"""Inputs once read: numbers in SI, and the key of each choice."""

MISSING = Text("A value is needed here.", "هذا الحقل يحتاج إلى قيمة.")
OUT_OF_BOUNDS = Text(
    "{value} is outside the allowed range, which runs from {low} to {high}.",
    "القيمة {value} خارج المدى المسموح به، وهو من {low} إلى {high}.",
)
NOT_POSITIVE = Text(
    "The value must be greater than zero. The allowed range runs from {low} to {high}.",
    "يجب أن تكون القيمة أكبر من الصفر، والمدى المسموح به من {low} إلى {high}.",
)
TOO_SMALL = Text(
    "The value is too small to work with. Type zero, or at least {smallest}.",
    "القيمة أصغر من أن يُحسب بها. اكتب صفرًا، أو {smallest} على الأقل.",
)
NOT_WHOLE = Text("It must be a whole number.", "يجب أن تكون القيمة عددًا صحيحًا.")
NOT_AN_OPTION = Text("Choose one of these: {options}.", "اختر واحدًا مما يلي: {options}.")
OPTION_DOES_NOT_APPLY = Text(
    "“{option}” does not go with your other choices. Choose one of these: {options}.",
    "الخيار «{option}» لا يتوافق مع اختياراتك الأخرى. اختر واحدًا مما يلي: {options}.",
)


def read_as(quantity: Quantity, entry: str) -> Reading:
    """Read an entry; a refusal names the quantity."""
    if not entry.strip():
        raise refuse(quantity, MISSING)
    try:
        return read(entry, quantity.kind)
    except Refusal as refusal:
        raise Refusal(*(replace(each, field=quantity.name, label=quantity.label) for each in refusal.faults)) from None


@dataclass(frozen=True)
class When:
    """A condition on the choices made. It holds if, in any one clause, every choice has one of the listed keys."""

    clauses: tuple[Mapping[str, tuple[str, ...]], ...]

    def holds(self, values: Values) -> bool:
        # Loops, because this is asked hundreds of times for a page, and `any` of `all` takes five times as long.
        for clause in self.clauses:
            for name, keys in clause.items():
                if values.get(name) not in keys:
                    break
            else:
                return True
        return False

    def __or__(self, other: "When") -> "When":
        return When(self.clauses + other.clauses)

    def __and__(self, other: "When") -> "When":
        return When(tuple(_both(first, second) for first in self.clauses for second in other.clauses))


def _both(first: Mapping[str, tuple[str, ...]], second: Mapping[str, tuple[str, ...]]) -> dict[str, tuple[str, ...]]:
    return {
        **first,
        **{name: tuple(key for key in keys if key in first.get(name, keys)) for name, keys in second.items()},
    }


ALWAYS = When(({},))
NEVER = When(())


@dataclass(frozen=True, eq=False)
class Choice:
    """It comes before the inputs that depend on it."""

    name: str
    label: Text
    options: Mapping[str, Text]
    when: When = ALWAYS
    restricted: Mapping[str, When] = field(default_factory=dict)
    """Options that go only with certain earlier choices."""
    opens_with: str = ""
    alike: tuple[str, ...] = ()
    """Options that differ only in their data, such as fluids. One of them stands for all among a solver's cases."""

    @property
    def example(self) -> str:
        return self.opens_with or next(iter(self.options))

    def among(self, *keys: str) -> When:
        if unknown := set(keys) - set(self.options):
            raise KeyError(unknown)
        return When(({self.name: keys},))

    def other_than(self, *keys: str) -> When:
        return self.among(*(key for key in self.options if key not in keys))

    def available(self, values: Values) -> list[str]:
        return [key for key in self.options if self.restricted.get(key, ALWAYS).holds(values)]

    def distinct(self, values: Values) -> list[str]:
        available = self.available(values)
        alike = [key for key in (self.opens_with, *self.alike) if key in self.alike and key in available]
        return [key for key in available if key not in self.alike or key == alike[0]]

    def read(self, entry: str) -> str:
        """An option is named by its key, or by its label in either language."""
        if entry in self.options:
            return entry
        for key, label in self.options.items():
            if _plain(entry) in map(_plain, (key, label.en, label.ar)):
                return key
        raise refuse(self, NOT_AN_OPTION.fill(options=listed(*self.options)))

    def accept(self, entry: str, values: Values) -> str:
        key, available = self.read(entry), self.available(values)
        if key not in available:
            labels = listed(*(self.options[each] for each in available))
            raise refuse(self, OPTION_DOES_NOT_APPLY.fill(option=self.options[key], options=labels))
        return key


def _plain(words: str) -> str:
    return re.sub(r"[\W_]+", "", words).casefold()


@dataclass(frozen=True, eq=False)
class Number:
    """Positive and within its kind's limits, unless it says otherwise."""

    quantity: Quantity
    example: str
    when: When = ALWAYS
    optional: When = NEVER
    may_be_zero: bool = False
    signed: bool = False
    hint: Text | None = None
    """Shown wherever the field is optional."""
    at_least: float | None = None
    at_most: float | None = None
    """Limits in SI, where the kind's own are too wide."""
    looked_up: bool = False
    """Where it is optional, leaving it blank has it looked up."""

    @property
    def name(self) -> str:
        return self.quantity.name

    @property
    def label(self) -> Text:
        return self.quantity.label

    @cached_property
    def bounds(self) -> tuple[Measure, Measure]:
        kind = self.quantity.kind
        low = -kind.largest if self.signed else 0 if self.may_be_zero else kind.smallest
        low = low if self.at_least is None else self.at_least
        high = kind.largest if self.at_most is None else self.at_most
        return Measure(low, kind, GIVEN_FIGURES), Measure(high, kind, GIVEN_FIGURES)

    def read(self, entry: str) -> Reading:
        reading = read_as(self.quantity, entry)
        self.accept(reading.si)
        return reading

    def accept(self, value: float) -> float:
        low, high = self.bounds
        if not low.si <= value <= high.si:
            message = NOT_POSITIVE if value <= 0 < low.si else OUT_OF_BOUNDS
            raise refuse(self, message.fill(value=replace(low, si=value), low=low, high=high))
        if low.kind.whole and value != round(value):
            raise refuse(self, NOT_WHOLE)
        if 0 < abs(value) < (smallest := low.kind.smallest):
            raise refuse(self, TOO_SMALL.fill(smallest=replace(low, si=smallest)))
        return value

    def write(self, value: float) -> str:
        """An entry that reads back as this value."""
        unit = self.quantity.kind.listed
        return unit.after(typed(unit.from_si(value), 12))


Input = Number | Choice


@dataclass(frozen=True)
class Preset:
    label: Text
    entries: Mapping[str, str]


@dataclass(frozen=True, eq=False)
class Picker:
    """Fills fields from a table. It is no input: the fields alone decide the result, and stay editable."""

    name: str
    label: Text
    source: Text
    presets: Mapping[str, Preset]

    @property
    def fills(self) -> set[str]:
        return {name for preset in self.presets.values() for name in preset.entries}


@dataclass(frozen=True)
class Group:
    title: Text
    inputs: tuple[Input, ...]
    picker: Picker | None = None
    row: int = 0
    """Its number, if it is one of the solver's rows."""
