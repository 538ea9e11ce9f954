"""A chart as a PNG or SVG file, drawn with matplotlib."""

import io
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties

from heatweb.workbench.charts import bars, contours, curves, lettering
from heatweb.workbench.charts.palette import GUIDE, IN_THE_DARK, INK, PAPER
from heatweb.workbench.charts.style import Style
from solvers.core.charts import AnyChart, Bars, Chart, Contours

_SETTINGS: dict[Any, Any] = {
    "font.family": lettering.FAMILY,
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
_WIDTH, _HEIGHT, _POINTS_TO_AN_INCH = 360, 270, 72
_NO_METADATA = dict.fromkeys(("Date", "Creator", "Format", "Type"))
# matplotlib's settings and font objects are global, so one chart is drawn at a time.
_drawing = threading.Lock()


def png(chart: AnyChart, style: Style) -> bytes:
    return _download(chart, style, format="png", dpi=240)


def svg(chart: AnyChart, style: Style) -> bytes:
    """A download has outlines and looks the same everywhere. On a page the text stays text, and follows the theme."""
    if style.download:
        return _download(chart, style, format="svg", metadata=_NO_METADATA)
    output = io.StringIO()
    with _drawn(chart, style) as figure:
        renderer = _PageRenderer(_WIDTH, _HEIGHT, output, metadata=_NO_METADATA)  # type: ignore[no-untyped-call]
        figure.draw(renderer)
        renderer.finalize()  # type: ignore[no-untyped-call]
    return _for_the_page(output.getvalue()).encode()


def _download(chart: AnyChart, style: Style, **options: Any) -> bytes:
    output = io.BytesIO()
    with _drawn(chart, style) as figure:
        figure.savefig(output, **options)
    return output.getvalue()


@contextmanager
def _drawn(chart: AnyChart, style: Style) -> Iterator[Figure]:
    with _drawing, matplotlib.rc_context({**_SETTINGS, "svg.fonttype": "path" if style.download else "none"}):
        figure, axes = _wiped(*_kept_figure()) if isinstance(chart, Chart) and not style.download else _new_figure()
        match chart:
            case Chart():
                curves.draw(axes, chart, style)
            case Contours():
                contours.draw(axes, chart, style)
            case Bars():
                bars.draw(axes, chart, style)
        yield figure


def _new_figure() -> tuple[Figure, Axes]:
    figure = Figure((_WIDTH / _POINTS_TO_AN_INCH, _HEIGHT / _POINTS_TO_AN_INCH), _POINTS_TO_AN_INCH, facecolor=PAPER)
    return figure, figure.add_axes((0.17, 0.15, 0.79, 0.68), facecolor=PAPER)


# Making axes and their ticks is a third of a chart's time, so the pages' curves are all drawn on one figure.
_kept_figure = cache(_new_figure)


def _wiped(figure: Figure, axes: Axes) -> tuple[Figure, Axes]:
    """Undoes whatever `curves.draw` does not set every time. `Axes.clear` would throw the ticks away."""
    for artist in (*axes.lines, *axes.collections, *axes.patches, *axes.texts, *figure.artists, *figure.texts):
        artist.remove()
    axes.containers.clear()
    axes.set(aspect="auto", autoscale_on=True)
    axes.relim()
    return figure, axes


class _PageRenderer(RendererSVG):
    """Remembers the sizes of texts from chart to chart, and leaves out the groups that only an editor needs."""

    def get_text_width_height_descent(self, s: str, prop: FontProperties, ismath: object) -> tuple[float, float, float]:
        return lettering.extent(s, prop.get_size_in_points())

    def open_group(self, s: str, gid: str | None = None) -> None: ...

    def close_group(self, s: str) -> None: ...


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
