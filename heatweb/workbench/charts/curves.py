"""Draws a chart of curves."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from heatweb.workbench.charts import frame, palette
from heatweb.workbench.charts.palette import GUIDE, PAPER, SHADE
from heatweb.workbench.charts.style import Scale, Style
from solvers.core.charts import Band, Chart, Curve

LABEL_HEIGHT = 0.058
"""As a share of the axes' height."""


def draw(axes: Axes, chart: Chart, style: Style) -> None:
    curves, own = chart.curves(), chart.own
    xs, ys = [own[:, 0], *(each.x for each in curves)], [own[:, 1], *(each.y for each in curves)]
    x = style.scale(chart.x, xs + ys if chart.to_scale else xs)
    y = style.scale(chart.y, xs + ys if chart.to_scale else [chart.y_range] if chart.y_range else ys)
    curves = [
        replace(each, x=x(each.x), y=y(each.y), x_error=x.spread(each.x_error), y_error=y.spread(each.y_error))
        for each in curves
    ]
    axes.set(xscale="log" if chart.log_x else "linear", yscale="log" if chart.log_y else "linear")
    roomy = chart.point_labels or chart.to_scale or any(each.role == "points" for each in curves)
    axes.margins(x=0.06 if roomy else 0, y=0.08 if chart.point_labels else 0.05)
    _add_curves(axes, curves, style)
    axes.update_datalim(np.column_stack([x(own[:, 0]), y(own[:, 1])]))
    axes.autoscale_view()
    axes.set(xlim=axes.get_xlim(), ylim=y(chart.y_range) if chart.y_range else axes.get_ylim())
    if (bands := chart.bands()) and not chart.y_range:
        # Headroom for the bands' labels.
        axes.set_ylim(top=(axes.transScale + axes.transLimits).inverted().transform((0, 1.08))[1])
    if chart.to_scale:
        axes.set_aspect("equal")
    _add_bands(axes, bands, x, style)
    frame.mark(axes, x(own[:, 0]), y(own[:, 1]), chart.point_labels, style)
    margin = _name_family(axes, [each for each in curves if each.role == "family"], style)
    title = style.directed(style.say(chart.legend_title)) if chart.legend_title else ""
    frame.finish(axes, x.label, y.label, style, right=min(0.95, 0.98 - margin), legend_title=title)


def _add_curves(axes: Axes, curves: Sequence[Curve], style: Style) -> None:
    fresh: dict[str, Any] = {
        "main": cycle(palette.PENS),
        "guide": cycle(palette.GUIDE_PENS),
        "estimate": cycle([palette.ESTIMATE_PEN]),
        "family": cycle([palette.FAMILY_PEN]),
        "points": cycle(palette.MARKERS),
        "flagged": cycle([palette.FLAG]),
    }
    pens = {}
    for curve in curves:
        label = style.directed(style.say(curve.label))
        if (label, curve.role) not in pens:
            pens[label, curve.role] = next(fresh[curve.role])
        if curve.role in ("points", "flagged"):
            _add_points(axes, curve, label, *pens[label, curve.role])
            continue
        colour, dashes, width = pens[label, curve.role]
        named, layer = (None, 1.8) if curve.role == "family" else (label, 2)
        axes.plot(curve.x, curve.y, color=colour, linestyle=dashes, linewidth=width, label=named, zorder=layer)
        if np.isnan(curve.y).any():
            _show_gaps(axes, curve, colour)


def _show_gaps(axes: Axes, curve: Curve, colour: str) -> None:
    """A gap at either end keeps its room, and a point between two gaps, which no line reaches, gets a dot."""
    axes.update_datalim(np.column_stack([curve.x, curve.x]), updatey=False)
    missing = np.pad(np.isnan(curve.y), 1, constant_values=True)
    alone = missing[:-2] & missing[2:]
    axes.plot(curve.x[alone], curve.y[alone], ".", color=colour, clip_on=False)


def _add_points(axes: Axes, points: Curve, label: str, colour: str, marker: str) -> None:
    if points.x_error is not None or points.y_error is not None:
        axes.errorbar(points.x, points.y, points.y_error, points.x_error, "none", color=colour, elinewidth=1, capsize=2)
    size = 6 if len(points.x) <= 40 else 4
    axes.plot(points.x, points.y, marker, color=colour, markersize=size, label=label, clip_on=False, zorder=3)


def _add_bands(axes: Axes, bands: Sequence[Band], x: Scale, style: Style) -> None:
    for number, band in enumerate(bands):
        ends = np.clip(x([band.start, band.end]), *axes.get_xlim())
        if number % 2 == 0:
            axes.axvspan(ends[0], ends[1], color=SHADE, linewidth=0, zorder=0)
        start, end = frame.shares(axes, ends, np.array(axes.get_ylim()))[:, 0]
        label = style.say(band.label)
        # A label too wide for its band is stood on end.
        upright = 0.0175 * sum(map(str.isprintable, label)) > end - start
        if end - start > 0.03:
            place = {"ha": "center", "va": "top", "rotation": 90 * upright, "transform": axes.transAxes}
            axes.text((start + end) / 2, 0.985, style.directed(label), place, color=GUIDE, fontsize=9.5)


def _name_family(axes: Axes, family: Sequence[Curve], style: Style) -> float:
    """A curve that reaches the right edge is named there, any other on the way. Returns the margin that this takes."""
    at_the_edge: list[tuple[float, str]] = []
    for number, curve in enumerate(family):
        shares = frame.shares(axes, curve.x, curve.y)
        visible = shares[(np.abs(shares - 0.5) <= 0.501).all(axis=1)]
        label = style.say(curve.label)
        if len(visible) and visible[-1, 0] > 0.985:
            at_the_edge.append((visible[-1, 1], label))
        elif len(visible):
            along = np.cumsum(np.hypot(*np.diff(visible, axis=0, prepend=visible[:1]).T))
            left, up = (np.interp((0.9 - 0.1 * (number % 2)) * along[-1], along, each) for each in visible.T)
            look = {"ha": "center", "va": "center", "bbox": {"facecolor": PAPER, "linewidth": 0, "pad": 1}}
            axes.text(left, up, style.directed(label), look, color=GUIDE, fontsize=9, transform=axes.transAxes)
    floor = -1.0
    for height, label in sorted(at_the_edge):
        floor = max(height, floor + LABEL_HEIGHT)
        axes.text(1.012, floor, style.directed(label), color=GUIDE, fontsize=9, va="center", transform=axes.transAxes)
    return max((0.01 + 0.0155 * sum(map(str.isprintable, label)) for _, label in at_the_edge), default=0)
