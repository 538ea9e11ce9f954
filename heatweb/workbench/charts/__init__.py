"""A chart's description, written as a picture or a spreadsheet."""

from collections.abc import Callable

from heatweb.workbench.charts.picture import png, svg
from heatweb.workbench.charts.spreadsheet import csv_file
from heatweb.workbench.charts.style import Style
from heatweb.workbench.spreadsheets import CSV_TYPE
from solvers.core.charts import AnyChart

FILE_TYPES: dict[str, tuple[str, Callable[[AnyChart, Style], bytes]]] = {
    "svg": ("image/svg+xml", svg),
    "png": ("image/png", png),
    "csv": (CSV_TYPE, csv_file),
}

__all__ = ["FILE_TYPES", "Style"]
