import random
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

from heatweb.workbench.charts import Style, picture
from solvers.catalogue import SOLVERS
from solvers.core.charts import Curve
from solvers.core.text import Text
from solvers.transient import lumped_body
from tests.site.pages import solver_address

STYLES = Style("en", "si", download=False), Style("ar", "us", download=False)
COOLING = lumped_body.submit(lumped_body.example()).charts[0]


def on_a_new_figure(chart, style):
    picture._kept_figure.cache_clear()
    return picture.svg(chart, style)


def test_every_chart_is_the_same_after_others_and_among_threads_as_on_a_new_figure():
    x = np.array([1.0, 2, 3])
    readings = Curve(Text("Readings", "القراءات"), x, 300 + x, "points", x / 10, x)
    level = Curve(Text("Level", "المستوى"), x * 0 + 2, x * 0 + 300)
    charts = [chart for solver in SOLVERS.values() for chart in solver.submit(solver.example()).charts]
    charts += [replace(COOLING, points=(), curves=lambda curve=curve: [curve]) for curve in (readings, level)] * 3
    jobs = [(chart, STYLES[number % 2]) for number, chart in enumerate(charts)]
    random.Random(0).shuffle(jobs)
    with ThreadPoolExecutor(4) as pool:
        drawn = list(pool.map(lambda job: picture.svg(*job), jobs))
    assert [job[0].title.en for job, svg in zip(jobs, drawn, strict=True) if svg != on_a_new_figure(*job)] == []


def test_a_chart_that_fails_halfway_leaves_nothing_behind():
    expected = on_a_new_figure(COOLING, STYLES[0])
    with pytest.raises(ZeroDivisionError):
        picture.svg(replace(COOLING, log_y=True, bands=lambda: 1 / 0), STYLES[0])
    assert picture.svg(COOLING, STYLES[0]) == expected


def test_the_kept_figure_does_not_grow():
    def artists():
        picture.svg(COOLING, STYLES[0])
        return len(picture._kept_figure()[0].findobj())

    assert len({artists() for _ in range(4)}) == 1


@pytest.mark.parametrize("page", ["", "solution/"])
def test_the_answer_comes_while_a_chart_is_stuck(client, db, page):
    drawing, answered = threading.Event(), threading.Event()

    def stuck():
        drawing.set()
        assert answered.wait(60)
        return COOLING.curves()

    with ThreadPoolExecutor(1) as pool:
        chart = pool.submit(picture.svg, replace(COOLING, curves=stuck), STYLES[0])
        drawing.wait(60)
        assert b"120.7" in client.get(solver_address(lumped_body, page=page)).content
        answered.set()
        assert b"<svg" in chart.result()
