"""The legend above a chart. matplotlib's own looks the same, but measures each entry ten times over."""

from itertools import pairwise

from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.transforms import Affine2D, BboxTransformTo, ScaledTranslation

from heatweb.workbench.charts.lettering import extent

LETTERS_ACROSS = 56
"""How many letters fit the figure's width."""
SIZE = 10.5
"""Of the lettering, in points. The lengths below are multiples of it."""
MARGIN, SAMPLE, AFTER_SAMPLE, BETWEEN_COLUMNS, BETWEEN_LINES = 0.9, 1.8, 0.8, 1, 0.3
ASCENT, DESCENT, MIDDLE = 0.76, 0.24, 0.35


def add(axes: Axes, title: str) -> int:
    """Names every labelled line. Returns the number of lines of text that this takes."""
    pens = {label: line for line in axes.lines if (label := str(line.get_label())) and not label.startswith("_")}
    columns = _fitting_columns(list(pens))
    widths = [SAMPLE + AFTER_SAMPLE + max(extent(label, SIZE)[0] / SIZE for label in each) for each in columns]
    figure = axes.figure
    from_top_centre = Affine2D().scale(SIZE / 72, -SIZE / 72) + figure.dpi_scale_trans
    from_top_centre += ScaledTranslation(0.5, 1, BboxTransformTo(figure.bbox))
    if title:
        figure.text(0, MARGIN + ASCENT, title, ha="center", fontsize=SIZE, transform=from_top_centre)
    left = -(sum(widths) + BETWEEN_COLUMNS * (len(widths) - 1)) / 2
    for column, width in zip(columns, widths, strict=True):
        for number, label in enumerate(column, bool(title)):
            baseline = MARGIN + ASCENT + number * (ASCENT + DESCENT + BETWEEN_LINES)
            sample = Line2D([left, left + SAMPLE / 2, left + SAMPLE], [baseline - MIDDLE] * 3, markevery=[1])
            sample.update_from(pens[label])
            sample.set(transform=from_top_centre, clip_on=False)
            figure.add_artist(sample)
            figure.text(left + SAMPLE + AFTER_SAMPLE, baseline, label, fontsize=SIZE, transform=from_top_centre)
        left += width + BETWEEN_COLUMNS
    return max(map(len, columns), default=0) + bool(title)


def _fitting_columns(labels: list[str]) -> list[list[str]]:
    ways = (_in_columns(labels, count) for count in (4, 3, 2))
    return next((way for way in ways if sum(map(_letters, way)) <= LETTERS_ACROSS), [labels])


def _in_columns(labels: list[str], count: int) -> list[list[str]]:
    """Filled column by column, the longer columns first."""
    lines, longer = divmod(len(labels), count)
    starts = [column * lines + min(column, longer) for column in range(count + 1)]
    return [labels[start:end] for start, end in pairwise(starts) if start < end]


def _letters(column: list[str]) -> int:
    return max(sum(map(str.isprintable, label)) for label in column) + 6
