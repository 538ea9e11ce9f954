"""Draws a chart with matplotlib."""

import io
import re
import threading
from itertools import cycle
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullLocator

from heatweb.workbench.charts.style import Plot, Style
from solvers.core.charts import Chart
from solvers.core.quantities.figures import typeset

INK, GRID, PAPER = "#2b3340", "#e2e0d9", "#fffffe"
ACCENT, SECOND, THIRD, GUIDE, MARK = "#0b5c8a", "#3f8a74", "#85649f", "#767d88", "#c2410c"
IN_THE_DARK = {
    INK: "#d9dee6",
    GRID: "#323a46",
    PAPER: "#1b212b",
    ACCENT: "#7cc4ee",
    SECOND: "#7fcdb4",
    THIRD: "#c3a6dc",
    GUIDE: "#98a1ae",
    MARK: "#ffa574",
}
# Curves differ in their dashes too, for readers who cannot tell the colours apart.
PENS = ((ACCENT, "-", 2.2), (SECOND, "--", 1.5), (THIRD, "-.", 1.5))

_SETTINGS: dict[Any, Any] = {
    "font.size": 12,
    "text.color": INK,
    "text.parse_math": False,
    "axes.labelcolor": INK,
    "axes.edgecolor": GUIDE,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "xtick.color": INK,
    "ytick.color": INK,
    "svg.hashsalt": "heatweb",
}
# matplotlib's settings and font objects are global, so one chart is drawn at a time.
_drawing = threading.Lock()


def png(chart: Chart, style: Style) -> bytes:
    return _draw(chart, style, format="png", dpi=240)


def svg(chart: Chart, style: Style) -> bytes:
    """A download has outlines and looks the same everywhere. On a page the text stays text, and follows the theme."""
    picture = _draw(chart, style, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return picture if style.download else _for_the_page(picture.decode()).encode()


def _draw(chart: Chart, style: Style, **options: Any) -> bytes:
    plot = style.plot(chart)
    output = io.BytesIO()
    with _drawing, matplotlib.rc_context({**_SETTINGS, "svg.fonttype": "path" if style.download else "none"}):
        figure = Figure(figsize=(5, 3.75), facecolor=PAPER)
        axes = figure.add_axes((0.17, 0.15, 0.79, 0.68), facecolor=PAPER)
        _add_curves(axes, plot, style)
        _add_axes(axes, plot, style, log_y=chart.log_y)
        figure.legend(loc="upper center", ncols=3, frameon=False, fontsize=11, columnspacing=1, handlelength=1.6)
        figure.savefig(output, **options)
    return output.getvalue()


def _add_curves(axes: Axes, plot: Plot, style: Style) -> None:
    pens = cycle(PENS)
    for curve in plot.curves:
        colour, dashes, width = (GUIDE, ":", 1.3) if curve.guide else next(pens)
        label = _directed(style.say(curve.label), style)
        axes.plot(curve.x, curve.y, color=colour, linestyle=dashes, linewidth=width, label=label)
    own, label = plot.own, style.say(plot.own.label)
    axes.plot(own.x, own.y, "o", color=MARK, markeredgecolor=PAPER, markersize=9, label=label, clip_on=False, zorder=5)


def _add_axes(axes: Axes, plot: Plot, style: Style, *, log_y: bool) -> None:
    axes.set_xlabel(_directed(plot.x_label, style))
    axes.set_ylabel(_directed(plot.y_label, style))
    axes.margins(x=0)
    axes.grid(color=GRID)
    axes.xaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
    if log_y:
        axes.set_yscale("log")
        axes.yaxis.set_minor_locator(NullLocator())
    else:
        axes.yaxis.set_major_locator(MaxNLocator(7, steps=[1, 2, 5, 10]))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: typeset(value, 7)))
    # The layout is fixed, which is three times faster than measuring it; only long tick labels need more room.
    longest = max(len(typeset(tick, 7)) for tick in axes.get_yticks())
    left = 0.09 + 0.022 * max(longest, 3)
    axes.set_position((left, 0.15, 0.95 - left, 0.68))


def _directed(label: str, style: Style) -> str:
    return f"\u202b{label}\u202c" if style.language == "ar" else label


def _for_the_page(picture: str) -> str:
    names = {colour: f"--c{number}" for number, colour in enumerate(IN_THE_DARK)}
    picture = re.sub(
        '#[0-9a-f]{6}(?=[;"])', lambda match: f"var({names[match[0]]})" if match[0] in names else match[0], picture
    )
    light = "".join(f"{name}:{colour};" for colour, name in names.items())
    dark = "".join(f"{name}:{IN_THE_DARK[colour]};" for colour, name in names.items())
    sheet = f"svg{{{light}}}@media screen and (prefers-color-scheme:dark){{svg{{{dark}}}}}"
    sheet += "text{font-family:system-ui,sans-serif!important}"
    return picture.replace("</style>", f"{sheet}</style>", 1)
