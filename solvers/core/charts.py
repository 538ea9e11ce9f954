"""What a chart shows, in SI. Drawing it is the site's job."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.text import Text, listed

Array = NDArray[np.float64]
Point = tuple[float, float]
Role = Literal["main", "estimate", "family", "guide", "points", "flagged"]
"""A main curve, at most six to a chart, is named in the legend. So are an estimate, which is drawn dashed, and a
guide, which is a quiet reference line. One of a family is thin and has its short label written beside it.
Points, such as readings, are not joined, and are named in the legend. So are flagged points, drawn as crosses."""

DESCRIPTION = Text("{title}. {shape}", "{title}. {shape}")
MARKED = Text("{chart} Your point is marked at {points}.", "{chart} نقطة مسألتك معلَّمة عند {points}.")
POINT = Text("{x} and {y}", "{x} و{y}")
BARS = Text("{title}. The bars show {bars}.", "{title}. تعرض الأعمدة ما يلي: {bars}.")
PART = Text("Part", "الجزء")
BAR = Text("{label}: {value}", "{label}: {value}")


@dataclass(frozen=True)
class Curve:
    """Curves with the same label and role share a pen and one entry in the legend. A NaN leaves a gap."""

    label: Text
    x: Array
    y: Array
    role: Role = "main"
    x_error: Array | None = None
    y_error: Array | None = None
    """For points: how far each error bar reaches to either side."""


def traced(label: Text, xs: Array, function: Callable[[float], float], role: Role = "main") -> Curve:
    return Curve(label, xs, np.array([function(x) for x in xs.tolist()]), role)


def level(label: Text, x: Array, y: float) -> Curve:
    return Curve(label, x[[0, -1]], np.array([y, y]), "guide")


@dataclass(frozen=True)
class Band:
    """A shaded stretch of the horizontal axis, such as a layer or a regime. Its label must be short."""

    label: Text
    start: float
    end: float


@dataclass(frozen=True)
class _Plane:
    name: str
    title: Text
    shape: Text
    """One sentence on what the picture shows, for those who cannot see it."""
    x: Quantity
    y: Quantity
    points: Sequence[Point]
    """The student's own problem, if the chart has one."""

    @property
    def description(self) -> Text:
        chart = DESCRIPTION.fill(title=self.title, shape=self.shape)
        points = [POINT.fill(x=Measure(x, self.x.kind), y=Measure(y, self.y.kind)) for x, y in self.points]
        return MARKED.fill(chart=chart, points=listed(*points)) if points else chart

    @property
    def own(self) -> Array:
        """The student's points, one to a row."""
        return np.array(self.points, dtype=float).reshape(-1, 2)


@dataclass(frozen=True)
class Chart(_Plane):
    curves: Callable[[], Sequence[Curve]]
    """Computed only when the chart is drawn, so that the answer never waits for it."""
    log_x: bool = False
    log_y: bool = False
    point_labels: Sequence[str] = ()
    bands: Callable[[], Sequence[Band]] = tuple
    y_range: Point | None = None
    """Where the curves run far beyond what matters."""
    to_scale: bool = False
    """Both axes are lengths, and a circle must look round."""
    legend_title: Text | None = None
    """What the curves' labels are values of."""


@dataclass(frozen=True)
class Contours(_Plane):
    """Lines of equal value over a rectangle."""

    quantity: Quantity
    field: Callable[[], tuple[Array, Array, Array]]
    """The grid's x and y, and the values with one row for each y."""


@dataclass(frozen=True)
class Bars:
    name: str
    title: Text
    quantity: Quantity
    bars: Sequence[tuple[Text, float]]
    heading: Text = PART
    """What the bars' labels name."""

    @property
    def description(self) -> Text:
        bars = (BAR.fill(label=label, value=Measure(value, self.quantity.kind)) for label, value in self.bars)
        return BARS.fill(title=self.title, bars=listed(*bars))


AnyChart = Chart | Contours | Bars
