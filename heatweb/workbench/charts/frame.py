"""What all charts share: axes, ticks, the student's points and the legend.

Sizes are estimated from the lengths of labels, which is three times faster than having matplotlib measure them.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullLocator

from heatweb.workbench.charts.palette import GRID, MARK, PAPER
from heatweb.workbench.charts.style import YOUR_PROBLEM, Style
from solvers.core.charts import Array
from solvers.core.quantities.figures import superscript, typeset

LETTERS_ACROSS = 56
"""How many letters of the legend fit the figure's width."""
ASPECT = np.array([1.4, 1])
AROUND = 0.062 / ASPECT * [(math.cos(turn), math.sin(turn)) for turn in np.linspace(0, 2 * math.pi, 12, endpoint=False)]
"""Where a label may stand, seen from its point."""


def tick_label(value: float, _position: object = None) -> str:
    return typeset(value, 7)


def log_tick_label(value: float, _position: object = None) -> str:
    power = round(math.log10(value))
    return f"10{superscript(power)}" if abs(power) > 2 and math.isclose(value, 10.0**power) else tick_label(value)


def set_ticks(axis: Axis, most: int) -> None:
    low, high = sorted(axis.get_view_interval())
    axis.set_minor_locator(NullLocator())
    if axis.get_scale() == "log" and high > 10 * low:
        axis.set_major_locator(LogLocator(subs=(1,) if high > 150 * low else (1, 3), numticks=most + 2))
        axis.set_major_formatter(FuncFormatter(log_tick_label))
        return
    # Long numbers need more room along a horizontal axis.
    crowded = axis is axis.axes.xaxis and max(len(typeset(end, 2)) for end in (low, high)) > 5
    axis.set_major_locator(MaxNLocator(most - 2 * crowded, steps=[1, 2, 5, 10]))
    axis.set_major_formatter(FuncFormatter(tick_label))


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
    set_ticks(axes.yaxis, 7)
    low, high = axes.get_ylim()
    ticks = [tick for tick in axes.get_yticks() if low <= tick <= high]
    longest = max(map(len, axes.yaxis.get_major_formatter().format_ticks(ticks)), default=0)
    left = 0.09 + 0.022 * max(longest, 3)
    axes.set_position((left, 0.15, right - left, 0.8 - 0.062 * _add_legend(axes, legend_title)))


def _add_legend(axes: Axes, title: str) -> int:
    """Returns the number of its lines."""
    handles, labels = axes.get_legend_handles_labels()
    entries = dict(zip(labels, handles, strict=True))
    widths = [sum(map(str.isprintable, label)) + 6 for label in entries]
    columns = next((count for count in (4, 3, 2) if _width(widths, count) <= LETTERS_ACROSS), 1)
    axes.figure.legend(
        entries.values(),
        entries,
        loc="upper center",
        ncols=columns,
        title=title,
        title_fontsize=10.5,
        frameon=False,
        fontsize=10.5,
        columnspacing=1,
        handlelength=1.8,
        labelspacing=0.3,
    )
    return math.ceil(len(entries) / columns) + bool(title)


def _width(widths: list[int], columns: int) -> int:
    """matplotlib fills a legend column by column, the longer columns first."""
    lines, longer = divmod(len(widths), columns)
    starts = [column * lines + min(column, longer) for column in range(columns + 1)]
    return sum(max(widths[start:end], default=0) for start, end in pairwise(starts))
