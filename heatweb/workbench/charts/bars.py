"""Draws bars, each under its own line of text, so that long labels fit a phone."""

from matplotlib.axes import Axes

from heatweb.workbench.charts import frame
from heatweb.workbench.charts.palette import ACCENT, GRID, GUIDE, PAPER, SECOND
from heatweb.workbench.charts.style import Style
from solvers.core.charts import Bars
from solvers.core.quantities.figures import typeset

FEWEST_SLOTS = 4


def draw(axes: Axes, chart: Bars, style: Style) -> None:
    scale = style.scale(chart.quantity, (value for _, value in chart.bars))
    values = scale([value for _, value in chart.bars])
    slots = max(len(values), FEWEST_SLOTS)
    colours = [SECOND if value < 0 else ACCENT for value in values]
    axes.barh([number + 0.74 for number in range(len(values))], values, height=0.36, color=colours)
    look = {"va": "center", "fontsize": min(11, 84 / slots), "transform": axes.get_yaxis_transform()}
    for number, ((label, _), value) in enumerate(zip(chart.bars, values, strict=True)):
        axes.text(0.01, number + 0.3, style.directed(style.say(label)), look, bbox={"color": PAPER, "pad": 0, "lw": 0})
        axes.text(1, number + 0.3, typeset(value), look, ha="right", color=colours[number])
    axes.axvline(0, color=GUIDE, linewidth=0.8)
    axes.set(ylim=(max(len(values), (len(values) + slots) / 2), min(0, (len(values) - slots) / 2)), yticks=[])
    axes.set_xlabel(style.directed(scale.label))
    axes.spines["left"].set_visible(False)
    axes.grid(axis="x", color=GRID)
    axes.set_axisbelow(True)
    frame.set_ticks(axes.xaxis, 6)
    axes.set_position((0.06, 0.15, 0.88, 0.83))
