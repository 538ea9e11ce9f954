"""What all charts share: axes, ticks and the student's points.

Sizes are estimated from the lengths of labels, which is three times faster than having matplotlib measure them.
"""

import math
from collections.abc import Callable, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.ticker import FixedFormatter, FixedLocator, LogLocator, MaxNLocator, NullLocator
from matplotlib.transforms import ScaledTranslation

from heatweb.workbench.charts import legend
from heatweb.workbench.charts.lettering import extent
from heatweb.workbench.charts.palette import GRID, MARK, PAPER
from heatweb.workbench.charts.style import YOUR_PROBLEM, Style
from solvers.core.charts import Array
from solvers.core.quantities.figures import superscript, typeset

ASPECT = np.array([1.4, 1])
AROUND = 0.062 / ASPECT * [(math.cos(turn), math.sin(turn)) for turn in np.linspace(0, 2 * math.pi, 12, endpoint=False)]
"""Where a label may stand, seen from its point."""
TICK_SIZE, TICK_AND_GAPS = 12, 11
"""In points: a tick's lettering, and what else lies between the axes and their label."""


def tick_label(value: float, _position: object = None) -> str:
    return typeset(value, 7)


def log_tick_label(value: float) -> str:
    power = round(math.log10(value))
    return f"10{superscript(power)}" if abs(power) > 2 and math.isclose(value, 10.0**power) else tick_label(value)


def set_ticks(axis: Axis, most: int) -> list[str]:
    """Returns their labels. They are settled here once, or matplotlib would work them out at every turn."""
    low, high = sorted(axis.get_view_interval())
    label: Callable[[float], str]
    if axis.get_scale() == "log" and high > 10 * low:
        subs = (1,) if high > 150 * low else (1, 3)
        places, label = LogLocator(subs=subs, numticks=most + 2).tick_values(low, high), log_tick_label
    else:
        # Long numbers need more room along a horizontal axis.
        crowded = axis is axis.axes.xaxis and max(len(typeset(end, 2)) for end in (low, high)) > 5
        places, label = MaxNLocator(most - 2 * crowded, steps=[1, 2, 5, 10]).tick_values(low, high), tick_label
    slack = 1e-10 * (high - low)
    places = [each for each in places if low - slack <= each <= high + slack]
    labels = [label(each) for each in places]
    axis.set_minor_locator(NullLocator())
    axis.set_major_locator(FixedLocator(places))
    axis.set_major_formatter(FixedFormatter(labels))
    return labels


def mark(axes: Axes, x: Array, y: Array, labels: Sequence[str], style: Style) -> None:
    if not len(x):
        return
    size = 9 if len(x) < 3 else 7
    look = {"color": MARK, "markeredgecolor": PAPER, "markersize": size}
    axes.plot(x, y, "o", label=style.say(YOUR_PROBLEM), clip_on=False, zorder=5, **look)  # type: ignore[arg-type]
    if labels:
        _name_points(axes, shares(axes, x, y), labels)


def shares(axes: Axes, x: Array, y: Array) -> Array:
    """Points as shares of the axes' width and height."""
    return np.asarray(axes.transLimits.transform(axes.transScale.transform(np.column_stack([x, y]))))


def _name_points(axes: Axes, points: Array, labels: Sequence[str]) -> None:
    """Each label goes on the side of its point that is clearest of curves, points and earlier labels."""
    lines = (shares(axes, *np.asarray(line.get_data())) for line in axes.lines if line.get_linestyle() != "None")
    ink = np.concatenate([np.linspace(each[:-1], each[1:], 2 + 500 // len(each)).reshape(-1, 2) for each in lines])
    taken = points
    for label, point in zip(labels, points, strict=True):
        places = point + AROUND
        clearance = _nearest(places, ink) + 2 * _nearest(places, taken)
        inside = (np.abs(places - 0.5) < 0.49).all(axis=1)
        place = places[np.argmax(clearance + inside)]
        axes.text(place[0], place[1], label, color=MARK, ha="center", va="center", transform=axes.transAxes)
        taken = np.vstack([taken, place])


def _nearest(places: Array, others: Array) -> Array:
    return np.asarray(np.linalg.norm((places[:, None] - others) * ASPECT, axis=2).min(axis=1))


def finish(
    axes: Axes, x_label: str, y_label: str, style: Style, *, right: float = 0.95, legend_title: str = ""
) -> None:
    axes.set_xlabel(style.directed(x_label))
    axes.set_ylabel(style.directed(y_label), fontsize=12 if len(y_label) < 30 else max(8.5, 360 / len(y_label)))
    axes.grid(color=GRID)
    axes.set_axisbelow(True)
    set_ticks(axes.xaxis, 6)
    y_ticks = set_ticks(axes.yaxis, 7)
    widest = max((extent(label, TICK_SIZE)[0] for label in y_ticks), default=0)
    _place_label(axes.xaxis, (0.5, 0), (0, -TICK_AND_GAPS - TICK_SIZE))
    _place_label(axes.yaxis, (0, 0.5), (-TICK_AND_GAPS - widest, 0))
    left = 0.09 + 0.022 * max([3, *map(len, y_ticks)])
    axes.set_position((left, 0.15, right - left, 0.8 - 0.062 * legend.add(axes, legend_title)))


def _place_label(axis: Axis, share: tuple[float, float], points: tuple[float, float]) -> None:
    """Where matplotlib would put it, but without laying out every tick twice more to find that out."""
    shift = ScaledTranslation(points[0] / 72, points[1] / 72, axis.axes.figure.dpi_scale_trans)
    axis.set_label_coords(*share, axis.axes.transAxes + shift)
    for tick in axis.get_major_ticks():
        tick.label1.set_in_layout(False)
