"""A chart's numbers, one row per point."""

from collections.abc import Iterator

import numpy as np

from heatweb.workbench.charts.style import YOUR_PROBLEM, Style
from heatweb.workbench.spreadsheets import Row, csv_bytes
from solvers.core.charts import AnyChart, Bars, Chart, Contours, Curve
from solvers.core.text import Text

CURVE = Text("Curve", "المنحنى")
ERROR = Text("Uncertainty in {quantity}", "الارتياب في {quantity}")


def csv_file(chart: AnyChart, style: Style) -> bytes:
    match chart:
        case Chart():
            return csv_bytes(_curves(chart, style))
        case Contours():
            return csv_bytes(_nodes(chart, style))
        case Bars():
            return csv_bytes(_bars(chart, style))


def _curves(chart: Chart, style: Style) -> Iterator[Row]:
    curves = [*chart.curves(), Curve(YOUR_PROBLEM, chart.own[:, 0], chart.own[:, 1])]
    x, y = style.scale(chart.x, (each.x for each in curves)), style.scale(chart.y, (each.y for each in curves))
    has_errors = any(each.x_error is not None or each.y_error is not None for each in curves)
    errors = [ERROR.fill(quantity=chart.x.label_in(x.unit)), ERROR.fill(quantity=chart.y.label_in(y.unit))]
    yield style.say(CURVE), x.label, y.label, *(map(style.say, errors) if has_errors else ())
    for curve in curves:
        columns = [x(curve.x), y(curve.y), *((x.spread(curve.x_error), y.spread(curve.y_error)) if has_errors else ())]
        for point in zip(*(np.full(len(curve.x), np.nan) if each is None else each for each in columns), strict=True):
            yield style.say(curve.label), *("" if np.isnan(cell) else cell for cell in point)


def _nodes(chart: Contours, style: Style) -> Iterator[Row]:
    xs, ys, values = chart.field()
    x, y, z = style.scale(chart.x, [xs, ys]), style.scale(chart.y, [xs, ys]), style.scale(chart.quantity, [values])
    yield x.label, y.label, z.label
    yield from zip(*(each.ravel() for each in (*np.meshgrid(x(xs), y(ys)), z(values))), strict=True)


def _bars(chart: Bars, style: Style) -> Iterator[Row]:
    scale = style.scale(chart.quantity, (value for _, value in chart.bars))
    yield style.say(chart.heading), scale.label
    yield from ((style.say(label), float(scale(value))) for label, value in chart.bars)
