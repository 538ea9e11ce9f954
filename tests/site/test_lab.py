import csv
import html
import io
import re
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from heatweb.chapters.lab import keeping
from heatweb.chapters.lab.models import KeptTable
from tests.site.pages import HTMX, Page
from tests.solvers.lab.support import CLEAN, HEADER, ROWS, as_text, as_workbook
from tests.solvers.lab.test_files import VARIANTS
from tests.support import both_languages

EXPERIMENT, FITS = "/en/lab/experiment/", "/en/lab/fits/"
LONG = [[round(0.8 + number / 1e5, 5), 25, round(42 + number % 89 / 100, 2)] for number in range(10_000)]


def box(page):
    return html.unescape(re.search(r"<textarea.*?>\n(.*?)</textarea>", page.html, re.DOTALL)[1])


def send(client, page=None, address=EXPERIMENT, file=None, **changes):
    """Submits the form as a browser without JavaScript would."""
    page = page or Page(client.get(address))
    upload = {"file": SimpleUploadedFile("readings", file.encode() if isinstance(file, str) else file)} if file else {}
    return Page(client.post(address, {**page.fields, "readings": box(page), **upload, **changes}, follow=True))


def download(client, page):
    return list(csv.reader(io.StringIO(client.get(page.link("table.csv")).content.decode("utf-8-sig"))))


def charts(page):
    return [source for source in page.values("img", "src") if "/charts/" in source]


@both_languages
@pytest.mark.parametrize("path", ["experiment/", "experiment/report/", "fits/", "fits/report/"])
def test_a_page_opens_on_the_sample_and_calls_it_synthetic(client, language, path):
    page = Page(client.get(f"/{language}/lab/{path}"))
    page.assert_written_in(language)
    assert {"en": "synthetic", "ar": "اصطناعية"}[language] in page.text
    assert all(figure in page.text for figure in ("1673", "159.9", "−0.47"))


@pytest.mark.parametrize(("address", "count"), [(EXPERIMENT, 14), (FITS, 2)])
def test_every_chart_is_drawn(client, address, count):
    types = [client.get(source)["Content-Type"] for source in charts(Page(client.get(address)))]
    assert types == ["image/svg+xml"] * count
    assert client.get(f"{address}charts/nothing.svg").status_code == 404


def test_every_variant_uploads_to_the_clean_files_numbers(client):
    def numbers(content):
        page = Page(client.post(EXPERIMENT, {"file": SimpleUploadedFile("a", content)}, headers=HTMX))
        return [row[1:] for row in download(client, page)]

    clean = numbers(CLEAN.encode())
    assert len(clean) == 7
    for name, content in VARIANTS.items():
        assert numbers(content.encode() if isinstance(content, str) else content) == clean, name


def test_a_short_table_travels_in_the_address_with_the_rig(client):
    page = send(
        client, readings=as_text([HEADER, *ROWS[:3]]), length="50 mm", calibrated_coefficient="12000", units="us"
    )
    report = Page(client.get(page.link("/report/")))
    assert "synthetic" not in page.text + report.text
    header, *rows = download(client, report)
    assert float(rows[0][header.index("Condensing coefficient (Btu/(h·ft²·°F))")]) == pytest.approx(22582 / 5.678, 1e-3)
    assert (len(rows), KeptTable.objects.count()) == (3, 0)


def test_the_student_picks_the_row_that_is_worked(client):
    page = send(client, worked_row="4")
    assert "Row 4, worked in full" in page.text
    assert "9006 W/(m²·K)" in page.text
    assert "No reading was reduced in this row" in send(client, worked_row="1").text


@pytest.mark.parametrize("rows", [ROWS, LONG], ids=["short", "longest"])
def test_an_upload_survives_the_picking_of_columns_and_an_error(client, rows):
    page = send(client, file=as_text([["a", "b", "c"], *(row[::-1] for row in rows)]))
    assert "Which column is which?" in page.text
    picks = {"volume_flow_column": "3", "inlet_temperature_column": "2", "outlet_temperature_column": "2"}
    page = send(client, page, **picks)
    assert "already used" in page.text
    page = send(client, page, outlet_temperature_column="1", length="long")
    assert "not a readable number" in page.text
    page = send(client, page, file=b"\x00\x01", length="0.1")
    assert "not a CSV" in page.text
    page = send(client, page)
    assert [float(row[2]) for row in download(client, page)[1:]] == [row[0] for row in rows]
    assert client.get(charts(page)[0]).status_code == 200
    assert len(page.html) < 400_000


def test_picks_are_not_applied_to_a_table_with_other_headers(client):
    picks = {"volume_flow_column": "1", "inlet_temperature_column": "2", "outlet_temperature_column": "3"}
    page = send(client, send(client, readings=as_text(ROWS)), **picks)
    assert "1673" in page.text
    assert "1673" in send(client, page, file=as_text(row[::-1] for row in (HEADER, *ROWS))).text


def test_a_bad_cell_of_a_workbook_can_be_mended_in_the_box(client):
    page = send(client, file=as_workbook(Data=[[], HEADER, [0.3, "<b>x", 51.33]], More=ROWS))
    assert "Row 3, column 2 (T_in): It holds “<b>x”" in page.text
    assert "<b>x" not in page.html
    assert "1673" in send(client, page, readings=box(page).replace("<b>x", "25")).text
    assert "Only the sheet “Data” was read" in send(client, file=as_workbook(Data=[HEADER, *ROWS], More=ROWS)).text


def test_a_paste_that_is_too_long_gets_its_reason_and_leaves_the_form(client):
    data = {"readings": as_text(LONG)}
    plain, swapped = client.post(EXPERIMENT, data), client.post(EXPERIMENT, data, headers=HTMX)
    assert (plain.status_code, swapped.status_code, swapped["HX-Retarget"]) == (413, 200, "#result")
    assert all(b"longer than 64 KB" in each.content for each in (plain, swapped))


def test_kept_tables_expire_and_are_limited_in_number(client, monkeypatch):
    monkeypatch.setattr(keeping, "MOST_KEPT", 2)
    first, *_, last = (keeping.token_for(as_text([HEADER, *LONG[start:900]])) for start in range(3))
    assert KeptTable.objects.count() == 2
    assert "no longer here" in Page(client.get(EXPERIMENT, {"table": first})).text
    assert "keeps it for up to 7 days" in Page(client.get(EXPERIMENT, {"table": last})).text
    KeptTable.objects.update(sent=timezone.now() - timedelta(days=8))
    assert "no longer here" in Page(client.get(f"{EXPERIMENT}report/", {"table": last}, follow=True)).text


@pytest.mark.parametrize("table", ["x", "é\x00", "kept.\x00", "eJw" * 3000])
def test_a_broken_link_says_so(client, table):
    assert "no longer here" in Page(client.get(EXPERIMENT, {"table": table})).text
    assert client.get(f"{EXPERIMENT}table.csv", {"table": table}).status_code == 422


def test_a_link_stores_nothing_and_carries_no_bare_table(client):
    client.get(EXPERIMENT, {"readings": as_text([HEADER, *LONG[:900]])})
    assert not KeptTable.objects.exists()


def test_own_readings_are_warned_of_the_assumed_calibration(client):
    assert "which is only assumed" in send(client, readings=CLEAN).text
    assert "which is only assumed" not in send(client, readings=CLEAN, calibrated_coefficient="6100").text


def test_measured_wall_temperatures_are_used_once_the_student_says_so(client):
    page = send(client, readings=as_text([[*HEADER, "T_wall"], [*ROWS[2], 80]]))
    assert "but the calibration was used" in page.text
    header, row = download(client, send(client, page, wall="measured"))
    assert float(row[header.index("Condensing coefficient (W/(m²·K))")]) == pytest.approx(996.3 / 4.712e-3 / 20, 1e-3)


@both_languages
def test_the_experiments_csv_can_be_fitted(client, language):
    reduced = client.get(Page(client.get(f"/{language}/lab/experiment/")).link("table.csv")).content
    page = send(client, address=FITS, file=reduced)
    assert "−0.47" in page.text
    assert "impossible" not in page.text


def test_a_fit_of_own_columns_downloads_with_its_headers_as_text(client):
    page = send(client, address=FITS, readings="=cmd();<i>y\n0;1\n1;2\n2;6", law="line")
    assert "<i>y" not in page.html
    assert client.get(charts(page)[0]).status_code == 200
    header, first, *_, intercept, slope, _ = download(client, page)
    assert header == ["Row", "'=cmd()", "<i>y", "Fitted", "Residual"]
    assert [float(cell) for cell in first] == [2, 0, 1, 0.5, 0.5]
    assert [float(cell) for cell in (*intercept[1:], *slope[1:])] == pytest.approx([0.5, 1.25**0.5, 2.5, 0.75**0.5])
