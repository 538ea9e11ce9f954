"""A chart in the student's language and units."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from solvers.core.charts import Array
from solvers.core.quantities.quantity import Quantity
from solvers.core.quantities.units import Unit
from solvers.core.text import Language, System, Text

YOUR_PROBLEM = Text("Your problem", "مسألتك")


@dataclass(frozen=True)
class Scale:
    """One axis. Calling it converts from SI."""

    label: str
    unit: Unit

    def __call__(self, values: ArrayLike) -> Array:
        return np.asarray(np.subtract(values, self.unit.offset) / self.unit.scale, dtype=np.float64)

    def spread(self, differences: Array | None) -> Array | None:
        """Errors convert without the unit's offset."""
        return None if differences is None else differences / self.unit.scale


@dataclass(frozen=True)
class Style:
    language: Language
    units: System
    download: bool

    def say(self, text: Text) -> str:
        return text.render(self.language, self.units)

    def directed(self, label: str) -> str:
        return f"\u202b{label}\u202c" if self.language == "ar" else label

    def scale(self, quantity: Quantity, series: Iterable[ArrayLike]) -> Scale:
        largest = max(float(np.nanmax(np.abs(values), initial=0)) for values in series)
        unit = quantity.kind.for_all(largest, self.units)
        return Scale(self.say(quantity.label_in(unit)), unit)
