"""The one reader of typed quantities, for forms, the API and fixtures."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from solvers.core.quantities.figures import typed, typeset
from solvers.core.quantities.kind import Kind
from solvers.core.quantities.number_grammar import NOT_A_NUMBER, TWO_READINGS, read_number, tidy
from solvers.core.quantities.unit_grammar import NotAUnit, readings
from solvers.core.quantities.units import Unit
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text, listed

UNKNOWN_UNIT = Text("The unit {unit} is not known. {expected}", "الوحدة {unit} غير معروفة. {expected}")
WRONG_UNIT = Text("The unit {unit} does not fit here. {expected}", "الوحدة {unit} لا تناسب هذا الحقل. {expected}")
EXPECTED = Text(
    "This field takes {noun}, for example in {units}.", "المطلوب هنا {noun}، ومن الوحدات المقبولة: {units}."
)
EXPECTED_BARE = Text("This field takes a number without a unit.", "المطلوب هنا عدد بلا وحدة.")


@dataclass(frozen=True)
class Reading:
    """An entry as it was understood, still in the unit in which it was typed."""

    number: float
    unit: Unit

    @property
    def si(self) -> float:
        return self.unit.to_si(self.number)

    @property
    def typeset(self) -> str:
        return self.unit.after(typeset(self.number, 10))

    @property
    def typed(self) -> str:
        return self.unit.after(typed(self.number))


def read(entry: str, kind: Kind) -> Reading:
    """Read a number and its unit, or raise a Refusal that says why not.

    >>> from solvers.core.quantities import kinds
    >>> read("٤ سم", kinds.LENGTH).si
    0.04
    """
    number, rest = read_number(entry)
    if rest and not re.match(r"""(1\s*)?[\s(/*·]*([^\W\d]|[°%"'])""", rest):
        raise Refusal(Fault(NOT_A_NUMBER))
    reading, *rivals = (Reading(number, unit) for unit in _fitting_units(rest, kind))
    if rivals:
        first, second = reading.typed, rivals[0].typed
        raise Refusal(Fault(TWO_READINGS.fill(first=first, second=second), readings=(first, second)))
    if not math.isfinite(reading.si):
        raise Refusal(Fault(NOT_A_NUMBER))
    return reading


def read_unit(spelling: str, kind: Kind) -> Unit:
    return read(f"1 {tidy(spelling)}", kind).unit


@lru_cache(maxsize=2048)
def _fitting_units(spelling: str, kind: Kind) -> tuple[Unit, ...]:
    """The simplest readings of the right dimension, one for each distinct size."""
    if not spelling:
        return (kind.listed,)
    try:
        candidates = readings(spelling)
    except NotAUnit:
        raise Refusal(Fault(UNKNOWN_UNIT.fill(unit=spelling, expected=_expected(kind)))) from None
    if kind.absolute:
        units = [Unit.on_absolute_scale(each) for each in candidates if not any(a.difference_only for a, _ in each)]
    else:
        units = [Unit(each) for each in candidates]
    fitting = [unit for unit in units if unit.dimension == kind.dimension]
    if not fitting:
        raise Refusal(Fault(WRONG_UNIT.fill(unit=spelling, expected=_expected(kind))))
    fewest = min(len(unit.factors) for unit in fitting)
    return tuple({(unit.scale, unit.offset): unit for unit in fitting if len(unit.factors) == fewest}.values())


def _expected(kind: Kind) -> Text:
    symbols = dict.fromkeys(unit.symbol for unit in (*kind.units("si"), *kind.units("us")) if unit.symbol)
    return EXPECTED.fill(noun=kind.noun, units=listed(*symbols)) if symbols else EXPECTED_BARE
