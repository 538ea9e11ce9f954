import pytest
from playwright.sync_api import expect

from tests.browser.checks import assert_accessible
from tests.solvers.lab.support import HEADER, ROWS, as_text, as_workbook


def upload(page, content):
    page.set_input_files("#field-file", {"name": "readings", "mimeType": "text/plain", "buffer": content})
    page.click("#solve")


def assert_chart_is_drawn(page):
    chart = page.locator(".chart img").first
    chart.scroll_into_view_if_needed()
    page.wait_for_function("chart => chart.naturalWidth > 0", arg=chart.element_handle())


@pytest.mark.parametrize("scripts", [True, False], ids=["htmx", "plain"])
def test_a_student_uploads_readings_picks_columns_and_takes_the_report(visit, scripts):
    page = visit("/en/lab/experiment/", java_script_enabled=scripts)
    expect(page.locator("#result")).to_contain_text("synthetic")
    upload(page, as_workbook(Data=[["Run 1"], ["flow", "T1", "T2"], *ROWS[1:]]))
    expect(page.get_by_role("alert")).to_contain_text("Which column is which?")
    page.select_option("#field-inlet_temperature_column", "2")
    page.select_option("#field-outlet_temperature_column", "3")
    page.click("#solve")
    expect(page.locator("#result")).to_contain_text("Row 3, worked in full")
    page.reload()
    page.get_by_role("link", name="Printable report").click()
    expect(page.locator("main")).to_contain_text("1483")
    expect(page.locator("main")).not_to_contain_text("synthetic")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download as CSV").click()
    assert len(download.value.path().read_text(encoding="utf-8-sig").splitlines()) == 6


def test_what_is_too_large_is_refused_and_nothing_typed_is_lost(visit):
    page, typed = visit("/ar/lab/experiment/"), as_text([HEADER, *ROWS[:2]])
    page.fill("#field-readings", typed)
    upload(page, b"1,2\n" * 2**20)
    expect(page.locator("#note-file .fault")).to_contain_text("2 MB")
    expect(page.locator("#field-readings")).to_have_value(typed)
    page.fill("#field-readings", long := typed + " " * 70_000)
    page.click("#solve")
    expect(page.locator("#result")).to_contain_text("64 كيلوبايت")
    assert page.input_value("#field-readings") == long
    page.fill("#field-readings", typed)
    page.click("#solve")
    expect(page.locator("#result")).to_contain_text("1673")
    assert_chart_is_drawn(page)


def test_a_student_fits_own_columns_and_is_warned(visit):
    page = visit("/en/lab/fits/")
    page.fill("#field-readings", "time\tlevel\n0\t1\n1\t2\n2\t6")
    page.select_option("#field-law", "line")
    page.click("#solve")
    expect(page.get_by_role("row", name="b 2.5 ± 0.87")).to_be_visible()
    assert_chart_is_drawn(page)
    page.fill("#field-readings", "Re;Pr;Nu\n1,892860;2,7;0,0019503\n1,892861;2,5;0,0019502\n1,892864;2,2;0,0019501")
    page.select_option("#field-law", "correlation")
    page.fill("#field-prandtl_exponent", "0")
    page.click("#solve")
    expect(page.locator("#result")).to_contain_text("Re hardly varies")
    expect(page.locator("#result")).to_contain_text("A Nusselt number of this size is impossible")


@pytest.mark.parametrize("path", ["/ar/lab/experiment/", "/en/lab/experiment/report/", "/ar/lab/fits/?law=quadratic"])
def test_axe_finds_nothing_and_nothing_overflows(visit, path):
    assert_accessible(visit(path))
