"""A kind of quantity: its units, and the sizes that it can sensibly have."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

from solvers.core.quantities.number_grammar import tidy
from solvers.core.quantities.unit_grammar import readings
from solvers.core.quantities.units import Dimension, Unit
from solvers.core.text import System, Text


@dataclass(frozen=True, eq=False)
class Kind:
    noun: Text
    si: tuple[str, ...]
    """First the listed unit, in which a bare number is read; then units that are handier at other sizes."""
    us: tuple[str, ...]
    smallest: float
    largest: float
    """Limits for inputs, in SI. They are generous: they keep the arithmetic finite and bound a search."""
    absolute: bool = False
    """True where °C and psig count from their own origin."""
    whole: bool = False
    doubtful_below: float = 0
    """A given smaller than this is far more likely a slip in the unit than a real value."""

    @cached_property
    def listed(self) -> Unit:
        return self.units("si")[0]

    @property
    def dimension(self) -> Dimension:
        return self.listed.dimension

    def units(self, system: System) -> tuple[Unit, ...]:
        return _declared(self.si if system == "si" else self.us, self.absolute)

    def handiest(self, value: float, system: System) -> Unit:
        """The largest unit of which the value holds at least one."""
        units = sorted(self.units(system), key=lambda unit: -unit.scale)
        if value == 0:
            return self.units(system)[0]
        return next((unit for unit in units if abs(value) >= unit.scale), units[-1])

    def for_all(self, largest: float, system: System) -> Unit:
        """One unit for an axis or a column. If it fits five times into the largest value, ticks are whole numbers."""
        unit = self.handiest(largest / 5, system)
        usual = self.units(system)[0]
        return usual if unit.symbol == "%" or unit.scale < usual.scale <= largest else unit


@lru_cache(maxsize=512)
def _declared(spellings: tuple[str, ...], absolute: bool) -> tuple[Unit, ...]:
    products = (readings(tidy(spelling))[0] if spelling else () for spelling in spellings)
    return tuple(Unit.on_absolute_scale(factors) if absolute else Unit(factors) for factors in products)
