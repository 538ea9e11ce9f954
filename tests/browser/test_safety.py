"""The Content-Security-Policy, whose every breach `visit` reports, and refusals as a student meets them."""

import pytest
from django.test import RequestFactory
from playwright.sync_api import expect

from heatweb.operations.errors import too_many_requests
from tests.browser.checks import assert_accessible
from tests.site.quizzes.student import BALLS
from tests.support import both_languages
from tools.server import manage

WAIT = {"en": "Seconds to wait: 17", "ar": "مدة الانتظار بالثواني: 17"}


def test_a_script_that_gets_into_a_page_does_not_run(browser, site):
    with browser.new_page() as page:
        page.goto(f"{site}/en/")
        with page.expect_console_message(lambda note: "Content Security Policy" in note.text):
            page.evaluate("document.body.insertAdjacentHTML('beforeend', '<img src=/x onerror=\"ran = true\">')")
        assert page.evaluate("window.ran") is None


def test_a_chart_keeps_its_styles_when_opened_by_itself(visit):
    page = visit("/en/transient/lumped-body/")
    page.goto(page.locator("img[src*='/charts/']").first.get_attribute("src"))
    assert "system-ui" in page.evaluate("getComputedStyle(document.querySelector('text')).fontFamily")


def test_the_admin_works(visit, site_data):
    command = "User.objects.create_superuser('administrator', password='a long secret')"
    manage(site_data, "shell", "--command", command)
    page = visit("/en/admin/auth/user/")
    page.fill("[name=username]", "administrator")
    page.fill("[name=password]", "a long secret")
    page.press("[name=password]", "Enter")
    page.check("#action-toggle")
    expect(page.locator("tr.selected").first).to_be_visible()
    page.click("#result_list a:text('administrator')")
    expect(page.locator(".selector").first).to_be_visible()


@both_languages
@pytest.mark.parametrize(
    ("path", "field"), [("transient/lumped-body/", "[name=diameter]"), (f"practice/{BALLS}/", "[name='answer.time']")]
)
def test_a_form_that_meets_the_rate_limit_says_so_and_keeps_its_entries(visit, language, path, field):
    page = visit(f"/{language}/{path}")
    refusal = too_many_requests(RequestFactory().post(f"/{language}/{path}"), 17)
    page.route(page.url, lambda route: route.fulfill(status=429, body=refusal.content, headers=dict(refusal.headers)))
    page.fill(field, "31")
    page.press(field, "Enter")
    expect(page.locator(".offline")).to_contain_text(WAIT[language])
    expect(page.locator(".offline")).to_be_in_viewport()
    expect(page.locator(field)).to_have_value("31")
    page.unroute_all()
    page.press(field, "Enter")
    expect(page.locator(".offline")).to_be_hidden()


def test_an_error_page_is_accessible(visit):
    page = visit("/ar/transient/lumped-body/?" + "x&" * 1001)
    expect(page.locator(".lead")).to_contain_text("64")
    assert_accessible(page)
