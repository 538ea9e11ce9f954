"""What a chart shows, in SI. Drawing it is the site's job."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.text import Text, listed

Array = NDArray[np.float64]

DESCRIPTION = Text(
    "{title}. {shape} Your point is marked at {points}.", "{title}. {shape} نقطة مسألتك معلَّمة عند {points}."
)
POINT = Text("{x} and {y}", "{x} و{y}")


@dataclass(frozen=True)
class Curve:
    label: Text
    x: Array
    y: Array
    guide: bool = False
    """A reference line, drawn quietly."""


def level(label: Text, x: Array, y: float) -> Curve:
    return Curve(label, x[[0, -1]], np.array([y, y]), guide=True)


@dataclass(frozen=True)
class Chart:
    name: str
    title: Text
    shape: Text
    """One sentence on what the curves do, for those who cannot see them."""
    x: Quantity
    y: Quantity
    points: Sequence[tuple[float, float]]
    """The student's own problem."""
    curves: Callable[[], Sequence[Curve]]
    """Computed only when the chart is drawn, so that the answer never waits for it."""
    log_y: bool = False

    @property
    def description(self) -> Text:
        points = (POINT.fill(x=Measure(x, self.x.kind), y=Measure(y, self.y.kind)) for x, y in self.points)
        return DESCRIPTION.fill(title=self.title, shape=self.shape, points=listed(*points))
