"""Unjoined points, error bars and gaps, on a chart that has no student's point."""

import csv
import io
import re
from dataclasses import replace

import numpy as np
import pytest

from heatweb.workbench.charts import FILE_TYPES, Style
from heatweb.workbench.responses import chart_response
from solvers.core.charts import Chart, Curve
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text, notation

TIME = Quantity("time", "t", kinds.TIME, Text("Time", "الزمن"))
TEMPERATURE = Quantity("temperature", "T", kinds.TEMPERATURE, Text("Temperature", "درجة الحرارة"))
CURVES = [
    Curve(notation("Readings"), np.array([1.0, 2]), np.array([273.15, 373.15]), "points", y_error=np.array([5.0, 10])),
    Curve(notation("Theory"), np.array([1.0, 2, 3]), np.array([273.15, np.nan, 373.15])),
]
CHART = Chart("run", notation("Run"), notation("It rises."), TIME, TEMPERATURE, (), lambda: CURVES)


def written(file_type, chart=CHART):
    return FILE_TYPES[file_type][1](chart, Style("en", "us", download=False)).decode("utf-8-sig")


def test_nothing_speaks_of_a_students_point():
    assert str(CHART.description) == "Run. It rises."
    picture = written("svg")
    assert "Your problem" not in picture
    assert picture.count(">Readings<") == picture.count(">Theory<") == 1


def test_each_error_bar_has_two_caps():
    without_errors = [replace(curve, y_error=None) for curve in CURVES]
    plain = Chart("run", CHART.title, CHART.title, TIME, TEMPERATURE, (), lambda: without_errors)
    caps = [re.findall(r'<use [^>]*stroke: var\(--c\d+\)"', written("svg", chart)) for chart in (CHART, plain)]
    assert len(caps[0]) - len(caps[1]) == 4


def test_errors_convert_as_differences_and_a_gap_is_an_empty_cell():
    header, *rows = csv.reader(io.StringIO(written("csv")))
    assert header[2:] == ["Temperature (°F)", "Uncertainty in Time (s)", "Uncertainty in Temperature (°F)"]
    assert rows[:2] == [["Readings", "1", "32", "", "9"], ["Readings", "2", "212", "", "18"]]
    assert rows[3] == ["Theory", "2", "", "", ""]


@pytest.mark.parametrize(("public", "caching"), [(True, "public, max-age=0"), (False, "private, max-age=0")])
def test_only_a_public_chart_may_be_kept_by_others(rf, public, caching):
    response = chart_response(rf.get("/"), CHART, "csv", stem="lab", public=public)
    assert response["Cache-Control"] == caching
    assert response["Content-Disposition"] == 'attachment; filename="lab-run.csv"'
