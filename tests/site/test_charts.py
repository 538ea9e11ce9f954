import csv
import io
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image

from heatweb.workbench.charts import Style
from heatweb.workbench.charts.picture import svg
from solvers.transient import lumped_body
from tests.site.pages import Page, solver_address
from tests.support import both_languages, every_solver


def download(client, file_type, language="en", **query):
    page = Page(client.get(solver_address(lumped_body, language, **query)))
    response = client.get(page.link(f"temperature.{file_type}"))
    assert response["Content-Disposition"] == f'attachment; filename="lumped-body-temperature.{file_type}"'
    return response.content


@both_languages
def test_png_and_outlined_svg(client, language):
    assert Image.open(io.BytesIO(download(client, "png", language))).size == (1200, 900)
    picture = download(client, "svg", language)
    assert b"<svg" in picture
    assert b"<text" not in picture


def test_csv_holds_the_curve_and_the_students_point_in_their_units(client):
    header, first, *_, last = csv.reader(io.StringIO(download(client, "csv", units="us").decode("utf-8-sig")))
    assert (header, first) == (["Curve", "Time (s)", "Temperature (°F)"], ["Body", "0", "1202"])
    assert (last[0], float(last[1]), last[2]) == ("Your problem", pytest.approx(120.669, abs=1e-3), "392")


def test_arabic_csv_opens_in_excel(client):
    assert download(client, "csv", "ar").decode().startswith("\ufeffالمنحنى,الزمن (s)")


def test_the_picture_on_the_page_keeps_its_text_and_follows_the_theme(client):
    picture = client.get(solver_address(lumped_body, "ar", "charts/temperature.svg")).content.decode()
    assert "درجة الحرارة (\u2066°C\u2069)" in picture
    assert "prefers-color-scheme:dark" in picture


@every_solver
def test_nothing_of_one_chart_survives_into_another_drawn_at_the_same_time(solver):
    chart = solver.submit(solver.example()).charts[0]
    styles = [Style("en", "si", download=False), Style("ar", "us", download=True)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda style: svg(chart, style), styles * 2)) == [svg(chart, each) for each in styles] * 2


@pytest.mark.parametrize(
    ("name", "query", "status"),
    [("nothing.svg", {}, 404), ("temperature.exe", {}, 404), ("temperature.svg", {"find": "time"}, 422)],
)
def test_a_chart_that_cannot_be_drawn(client, name, query, status):
    assert client.get(solver_address(lumped_body, page=f"charts/{name}", **query)).status_code == status
