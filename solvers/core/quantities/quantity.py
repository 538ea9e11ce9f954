"""A named quantity, and a measured amount of one."""

from dataclasses import dataclass

from solvers.core.quantities.figures import RESULT_FIGURES, typeset
from solvers.core.quantities.kind import Kind
from solvers.core.quantities.reader import read_unit
from solvers.core.quantities.units import Unit
from solvers.core.text import System, Text

WITH_UNIT = Text("{label} ({unit})", "{label} ({unit})")


@dataclass(frozen=True)
class Quantity:
    name: str
    symbol: str
    """`T_i` is T with the subscript i."""
    kind: Kind
    label: Text

    def label_in(self, unit: Unit) -> Text:
        return WITH_UNIT.fill(label=self.label, unit=unit.symbol) if unit.symbol else self.label


@dataclass(frozen=True)
class Measure:
    si: float
    kind: Kind
    figures: int = RESULT_FIGURES

    @property
    def value(self) -> float:
        """The number in the listed unit: SI, with temperatures in °C."""
        return self.kind.listed.from_si(self.si)

    @property
    def unit(self) -> str:
        return self.kind.si[0]

    def to(self, unit: str) -> float:
        return read_unit(unit, self.kind).from_si(self.si)

    def written_in(self, unit: Unit) -> str:
        return unit.after(typeset(unit.from_si(self.si), self.figures))

    def text(self, system: System = "si") -> str:
        return self.written_in(self.kind.units(system)[0])

    def handier_text(self, system: System = "si") -> str:
        """The same amount in a unit that suits its size, such as 2.5 h for 9000 s; empty if there is none."""
        unit = self.kind.handiest(self.si, system)
        return "" if unit == self.kind.units(system)[0] else self.written_in(unit)

    def __str__(self) -> str:
        return self.text()

    __repr__ = __str__
