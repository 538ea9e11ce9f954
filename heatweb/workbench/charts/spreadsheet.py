"""A chart's numbers, one row per point."""

from collections.abc import Iterator

import numpy as np

from heatweb.workbench.charts.style import YOUR_PROBLEM, Style
from heatweb.workbench.spreadsheets import Row, csv_bytes
from solvers.core.charts import AnyChart, Bars, Chart, Contours, Curve
from solvers.core.text import Text

CURVE = Text("Curve", "المنحنى")
PART = Text("Part", "الجزء")


def csv_file(chart: AnyChart, style: Style) -> bytes:
    match chart:
        case Chart():
            return csv_bytes(_curves(chart, style))
        case Contours():
            return csv_bytes(_nodes(chart, style))
        case Bars():
            return csv_bytes(_bars(chart, style))


def _curves(chart: Chart, style: Style) -> Iterator[Row]:
    own = np.array(chart.points, dtype=float)
    curves = [*chart.curves(), Curve(YOUR_PROBLEM, own[:, 0], own[:, 1])]
    x, y = style.scale(chart.x, (each.x for each in curves)), style.scale(chart.y, (each.y for each in curves))
    yield style.say(CURVE), x.label, y.label
    for curve in curves:
        yield from ((style.say(curve.label), *point) for point in zip(x(curve.x), y(curve.y), strict=True))


def _nodes(chart: Contours, style: Style) -> Iterator[Row]:
    xs, ys, values = chart.field()
    x, y, z = style.scale(chart.x, [xs, ys]), style.scale(chart.y, [xs, ys]), style.scale(chart.quantity, [values])
    yield x.label, y.label, z.label
    yield from zip(*(each.ravel() for each in (*np.meshgrid(x(xs), y(ys)), z(values))), strict=True)


def _bars(chart: Bars, style: Style) -> Iterator[Row]:
    scale = style.scale(chart.quantity, (value for _, value in chart.bars))
    yield style.say(PART), scale.label
    yield from ((style.say(label), float(scale(value))) for label, value in chart.bars)
