"""The four ways on from a result, as a student takes them."""

import pytest
from playwright.sync_api import expect

from tests.browser.checks import assert_accessible
from tests.support import both_languages


def explore(page, tool, **entries):
    for name, entry in entries.items():
        page.fill(f"[name={name}]", entry)
    page.click("#solve")
    page.click(f"#result a[href*='/{tool}/'][href*='{next(iter(entries.values()))}']")
    page.wait_for_url(f"**/{tool}/?*")


def assert_drawn(page):
    page.locator(".chart img").scroll_into_view_if_needed()
    expect(page.locator(".chart img")).to_have_js_property("naturalWidth", 480)


@both_languages
def test_a_family_of_curves_with_gaps_and_marks_and_its_spreadsheet(visit, language):
    page = visit(f"/{language}/transient/lumped-body/")
    explore(page, "sweep", diameter="2cm")
    expect(page.locator(".sweep tbody tr")).to_have_count(31)
    page.select_option("[name=vary]", "heat_transfer_coefficient")
    page.select_option("[name=family]", "diameter")
    page.fill("[name=vary_from_heat_transfer_coefficient]", "0")
    page.fill("[name=vary_to_heat_transfer_coefficient]", "2000")
    page.fill("[name=vary_count]", "5")
    page.click("#solve")
    expect(page.locator(".sweep tbody td")).to_have_count(15)
    page.reload()
    expect(page.locator(".sweep .gap")).to_have_count(3)
    expect(page.locator(".sweep .flagged").first).to_be_visible()
    assert_drawn(page)
    with page.expect_download() as download:
        page.click(".findings a[download]")
    assert len(download.value.path().read_text(encoding="utf-8-sig").splitlines()) == 16
    assert_accessible(page)


def test_a_sweep_without_javascript(visit):
    page = visit("/en/transient/lumped-body/sweep/", java_script_enabled=False)
    page.select_option("[name=vary]", "final_temperature")
    page.click("#solve")
    expect(page.locator(".sweep th").first).to_contain_text("Final temperature")
    expect(page.locator("[name=vary_from_final_temperature]")).to_be_visible()


@both_languages
def test_sensitivity_leads_on_to_a_sweep(visit, language):
    page = visit(f"/{language}/convection/pipe-coefficient/")
    explore(page, "sensitivity", velocity="2.5")
    expect(page.locator(".ranked tr:has([href*='vary=velocity']) .amount")).to_have_text("+0.8 %")
    assert_drawn(page)
    assert_accessible(page)
    page.click(".ranked a[href*='vary=diameter']")
    expect(page.locator("[name=vary]")).to_have_value("diameter")


@both_languages
def test_comparing_arrangements_and_opening_one(visit, language):
    page = visit(f"/{language}/exchangers/exchanger-sizing/")
    explore(page, "compare", overall_coefficient="900")
    expect(page.locator(".methods .amount")).to_have_count(6)
    assert_drawn(page)
    assert_accessible(page)
    page.check("#units-us")
    area = page.locator(".methods .amount").nth(1)
    expect(area).to_contain_text("ft²")
    expect(page.locator("#tools a[href*='units=us']")).to_have_count(3)
    shown = area.inner_text()
    page.locator(".methods a").nth(1).click()
    expect(page.locator(".answers .amount").first).to_have_text(shown)


@pytest.mark.parametrize(("language", "receiver"), [("ar", "lumped-body"), ("en", "exchanger-sizing")])
def test_sending_a_coefficient_on(visit, language, receiver):
    page = visit(f"/{language}/convection/sphere-in-stream/")
    explore(page, "send", diameter="3cm")
    found = page.locator(".destinations b").first.inner_text()
    assert_accessible(page)
    page.click(f".destinations a[href*='{receiver}']")
    expect(page.locator("#carried")).to_contain_text(found)
    field = page.locator("[name=heat_transfer_coefficient], [name=overall_coefficient]")
    expect(field).to_be_visible()
    assert float(field.input_value().split()[0]) == pytest.approx(float(found.split()[0]), rel=1e-3)
    assert_accessible(page)
    answer = page.locator(".answers .amount").first.inner_text()
    page.click("#solve")
    page.wait_for_url(f"**/{receiver}/?*")
    expect(page.locator(".answers .amount").first).to_have_text(answer)
