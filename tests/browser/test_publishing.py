import pytest
from playwright.sync_api import expect

from tests.browser.checks import assert_accessible
from tests.support import both_languages
from tools.server import manage

NAME, PASSWORD = "instructor-publishing", "biot below a tenth"


@pytest.fixture(scope="module")
def _instructor(site, site_data):
    manage(site_data, "create-instructor", NAME, HEATWEB_PASSWORD=PASSWORD)


def sign_in(page):
    page.fill("[name=username]", NAME)
    page.fill("[name=password]", PASSWORD)
    with page.expect_navigation():
        page.keyboard.press("Enter")


@both_languages
@pytest.mark.usefixtures("_instructor")
def test_from_a_solved_form_to_a_published_page(visit, language):
    page = visit(f"/{language}/accounts/login/?next=/{language}/transient/lumped-body/")
    assert_accessible(page)
    sign_in(page)
    page.click("a[href*='/teach/examples/new/']")
    page.fill(f"[name=statement_{language}]", r"**{diameter}** $\frac{h L}{k}$")
    page.fill("[name=given-diameter]", "8 cm")
    expect(page.locator("#preview strong")).to_have_text("8 cm", timeout=20_000)
    expect(page.locator("#note-diameter")).to_contain_text("10 cm")
    page.fill("[name=low-diameter]", "3")
    expect(page.locator("#note-diameter .fault")).to_be_visible(timeout=20_000)
    assert_accessible(page)
    page.fill("[name=high-diameter]", "5")

    with page.expect_navigation():
        page.click("[value=publish]")
    assert_accessible(page)
    student = visit(page.evaluate("location.pathname"))
    expect(student.locator(".statement mfrac")).to_be_visible()
    student.click(f"main a[href^='/{language}/practice/instructor-']")
    assert 3 <= float(student.locator(".written strong").inner_text().split()[0]) <= 5

    page.goto(f"/{language}/teach/examples/import/")
    assert_accessible(page)


@pytest.mark.usefixtures("_instructor")
def test_the_editor_works_without_javascript(visit):
    page = visit("/en/teach/examples/transient-ball-bearings/copy/", java_script_enabled=False)
    sign_in(page)
    page.fill("[name=given-diameter]", "8 cm")
    page.get_by_role("button", name="Preview").click()
    expect(page.locator("#preview")).to_contain_text("241.3 s", timeout=20_000)
    page.click("[value=draft]")
    expect(page.locator("main")).to_contain_text("Draft: only you can see it", timeout=20_000)
