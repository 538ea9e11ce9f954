"""What a sweep opens with: an input that matters, and a range round its own value."""

import math

from solvers.core.explore.trial import Difference, attempt
from solvers.core.inputs import Number
from solvers.core.quantities import kinds
from solvers.core.quantities.figures import typed
from solvers.core.quantities.quantity import Quantity
from solvers.core.result import Result
from solvers.core.text import System

TEMPERATURE_REACH = 0.1
"""The most by which a temperature is moved, as a share of its absolute value."""


def telling_input(result: Result, output: Quantity) -> str:
    """The first given that moves the output and can be solved at both ends of its range. Empty if there is none."""
    for name in result.sheet.givens:
        ends = _ends(result, result.solver.numbers[name], centred=False)
        first, last = (attempt(result.solver, {**result.inputs, name: end}).value(output) for end in ends)
        if first is not None and last is not None and Difference(output, first, last).amount:
            return name
    return ""


def usual_range(result: Result, number: Number, system: System, *, centred: bool = False) -> list[str]:
    """The ends as round entries. The own value lies in the middle of a `centred` range, if the bounds allow it."""
    low, high = _ends(result, number, centred=centred)
    kind = number.quantity.kind
    unit = kind.for_all(max(-low, high), system)
    places = 0 if kind.whole else (3 if centred else 1) - math.floor(math.log10((high - low) / unit.scale))
    return [unit.after(typed(round(unit.from_si(end), places), 12)) for end in (low, high)]


def _ends(result: Result, number: Number, *, centred: bool) -> tuple[float, float]:
    own = result.sheet.get(number.quantity)
    value = own.value if own else number.read(number.example).si
    down, up = _reach(result, number, value)
    lowest, highest = (each.si for each in number.bounds)
    down, up = min(down, value - lowest), min(up, highest - value)
    if centred and down > 0 and up > 0:
        down = up = min(down, up)
    return value - down, value + up


def _reach(result: Result, number: Number, value: float) -> tuple[float, float]:
    kind = number.quantity.kind
    if kind is kinds.TEMPERATURE:
        # Two temperatures can seldom change places, so each side stops halfway to the nearest other.
        others = (each.value for each in result.sheet.givens.values() if each.quantity.kind is kind)
        gaps = [abs(other - value) / 2 for other in others if not math.isclose(other, value, abs_tol=1e-6)]
        reach = min([max(TEMPERATURE_REACH * value, 1), *gaps])
        return reach, reach
    if kind.whole:
        return value // 2, max(value, 4)
    if not value:
        return 0, abs(number.read(number.example).si) or 1
    return (value / 2, value) if value > 0 else (-value, -value / 2)
