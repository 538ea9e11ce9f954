"""A chart as a PNG or SVG file, drawn with matplotlib."""

import io
import re
import threading
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from heatweb.workbench.charts import bars, contours, curves
from heatweb.workbench.charts.palette import GUIDE, IN_THE_DARK, INK, PAPER
from heatweb.workbench.charts.style import Style
from solvers.core.charts import AnyChart, Bars, Chart, Contours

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


def png(chart: AnyChart, style: Style) -> bytes:
    return _draw(chart, style, format="png", dpi=240)


def svg(chart: AnyChart, style: Style) -> bytes:
    """A download has outlines and looks the same everywhere. On a page the text stays text, and follows the theme."""
    picture = _draw(chart, style, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return picture if style.download else _for_the_page(picture.decode()).encode()


def _draw(chart: AnyChart, style: Style, **options: Any) -> bytes:
    output = io.BytesIO()
    with _drawing, matplotlib.rc_context({**_SETTINGS, "svg.fonttype": "path" if style.download else "none"}):
        figure = Figure(figsize=(5, 3.75), facecolor=PAPER)
        axes = figure.add_axes((0.17, 0.15, 0.79, 0.68), facecolor=PAPER)
        match chart:
            case Chart():
                curves.draw(axes, chart, style)
            case Contours():
                contours.draw(axes, chart, style)
            case Bars():
                bars.draw(axes, chart, style)
        figure.savefig(output, **options)
    return output.getvalue()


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
