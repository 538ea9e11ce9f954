"""A chart in the student's language and units."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvers.core.charts import Array, Chart, Curve
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Language, System, Text

YOUR_PROBLEM = Text("Your problem", "مسألتك")


@dataclass(frozen=True)
class Plot:
    x_label: str
    y_label: str
    curves: Sequence[Curve]
    own: Curve
    """The student's own points."""


@dataclass(frozen=True)
class Style:
    language: Language
    units: System
    download: bool

    def say(self, text: Text) -> str:
        return text.render(self.language, self.units)

    def plot(self, chart: Chart) -> Plot:
        own = np.array(chart.points, dtype=float)
        curves = [*chart.curves(), Curve(YOUR_PROBLEM, own[:, 0], own[:, 1])]
        x_label, xs = self._axis(chart.x, [curve.x for curve in curves])
        y_label, ys = self._axis(chart.y, [curve.y for curve in curves])
        converted = [Curve(curve.label, x, y, curve.guide) for curve, x, y in zip(curves, xs, ys, strict=True)]
        return Plot(x_label, y_label, converted[:-1], converted[-1])

    def _axis(self, quantity: Quantity, series: list[Array]) -> tuple[str, list[Array]]:
        # A unit that fits five times into the axis gives ticks in whole numbers.
        unit = quantity.kind.handiest(max(float(np.abs(values).max()) for values in series) / 5, self.units)
        return self.say(quantity.label_in(unit)), [(values - unit.offset) / unit.scale for values in series]
