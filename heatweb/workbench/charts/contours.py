"""Draws lines of equal value over a rectangle."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, MaxNLocator

from heatweb.workbench.charts import frame
from heatweb.workbench.charts.palette import INK
from heatweb.workbench.charts.style import Style
from solvers.core.charts import Contours

LONGEST_TO_SCALE = 4
"""A more slender rectangle is stretched, or nothing could be seen in it."""


def draw(axes: Axes, chart: Contours, style: Style) -> None:
    xs, ys, values = chart.field()
    x, y, z = style.scale(chart.x, [xs, ys]), style.scale(chart.y, [xs, ys]), style.scale(chart.quantity, [values])
    values = z(values)
    # A uniform field still needs a range of levels.
    spare = max(0.0, 1e-3 - float(np.ptp(values)))
    levels = MaxNLocator(10, steps=[1, 2, 5, 10]).tick_values(values.min() - spare, values.max() + spare)
    filled = axes.contourf(x(xs), y(ys), values, levels, cmap="coolwarm")
    if not spare:
        axes.contour(filled, colors=INK, linewidths=0.5, linestyles="-")
    frame.mark(axes, x(chart.own[:, 0]), y(chart.own[:, 1]), (), style)
    frame.finish(axes, x.label, y.label, style, right=0.74)
    axes.grid(visible=False)
    if 1 / LONGEST_TO_SCALE <= (slenderness := np.ptp(ys) / np.ptp(xs)) <= LONGEST_TO_SCALE:
        axes.set_aspect("equal")
        frame.set_ticks(axes.xaxis, max(1, min(5, int(5 / slenderness))))
        frame.set_ticks(axes.yaxis, max(2, min(6, int(6 * slenderness))))
    key = axes.figure.add_axes((0.78, 0.15, 0.03, 0.73))
    axes.figure.colorbar(filled, key, format=FuncFormatter(frame.tick_label), label=style.directed(z.label))
