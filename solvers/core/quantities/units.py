"""A unit as a product of atoms. Pint supplies sizes and dimensions, and never sees a user's expression."""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from math import prod
from typing import Any

import pint
from pint.util import UnitsContainer

from solvers.core.quantities.figures import EXACT_FIGURES, rounded, superscript
from solvers.core.quantities.unit_names import Atom

Dimension = UnitsContainer
Factors = tuple[tuple[Atom, int], ...]


@cache
def _registry() -> Any:
    registry: Any = pint.UnitRegistry()
    # The books count in kilomoles and degrees, so these are base units here and appear as such in every substitution.
    registry.define("book_kilomole = [book_amount]")
    registry.define("book_degree = [book_angle]")
    return registry


@lru_cache(maxsize=1024)
def _in_base_units(amount: float, pint_name: str) -> tuple[float, Dimension]:
    quantity = _registry().Quantity(amount, pint_name).to_base_units()
    return rounded(quantity.magnitude, EXACT_FIGURES), quantity.dimensionality


def dimension_of(atom: Atom) -> Dimension:
    return _in_base_units(1, atom.size)[1]


def spelled_out(word: str) -> list[Atom]:
    """A unit's full name, such as `millimeters`. Short words are left alone: Pint finds a meaning for almost any."""
    if len(word) < 5 or not (word.isascii() and word.isidentifier()):
        return []
    try:
        name = _registry().get_name(word.lower())
        starts_at_zero = bool(name) and _in_base_units(0, name)[0] == 0
    except pint.PintError:
        return []
    return [Atom(_registry().get_symbol(name), name)] if starts_at_zero else []


@dataclass(frozen=True)
class Unit:
    factors: Factors
    offset: float = 0

    @classmethod
    def on_absolute_scale(cls, factors: Factors) -> "Unit":
        """A lone °C or psig counts from its own origin; inside a product it is only a step."""
        match factors:
            case [(Atom(origin=(amount, name)), 1)]:
                return cls(factors, _in_base_units(amount, name)[0])
        return cls(factors)

    @cached_property
    def scale(self) -> float:
        return prod(_in_base_units(1, atom.size)[0] ** power for atom, power in self.factors)

    @cached_property
    def dimension(self) -> Dimension:
        dimension = Dimension()
        for atom, power in self.factors:
            dimension *= dimension_of(atom) ** power
        return dimension

    @cached_property
    def symbol(self) -> str:
        above = [atom.symbol + (superscript(power) if power > 1 else "") for atom, power in self.factors if power > 0]
        below = [atom.symbol + (superscript(-power) if power < -1 else "") for atom, power in self.factors if power < 0]
        if not below:
            return "·".join(above)
        return ("·".join(above) or "1") + (f"/{below[0]}" if len(below) == 1 else f"/({'·'.join(below)})")

    def to_si(self, number: float) -> float:
        # Rounding makes 1202 °F and 650 °C the same float, so that equal temperatures compare equal.
        return rounded(number * self.scale + self.offset, 14) if self.offset else number * self.scale

    def from_si(self, value: float) -> float:
        # Rounding keeps 0 °C from coming out as 6e-14.
        return round((value - self.offset) / self.scale, 11) + 0.0 if self.offset else value / self.scale

    def after(self, number: str) -> str:
        return number + self.symbol if self.symbol == "°" else f"{number} {self.symbol}".strip()
