"""A student takes a chapter quiz on a phone."""

import re

from playwright.sync_api import expect

from tests.browser.checks import assert_accessible, assert_fits
from tests.support import both_languages

PHONE = {"width": 360, "height": 740}


def answer_problem(page):
    """One wrong try, a hint, a step, and then the solution."""
    page.locator(".part input").first.fill("٠")
    page.dblclick("#mark")
    expect(page.locator(".part.wrong")).to_have_count(1)
    expect(page.locator(".tally")).to_contain_text(re.compile(r"2 \S+ 3"))
    page.click("#hint")
    page.click("#next-step")
    expect(page.locator("#help .steps > li")).to_have_count(1)
    assert_fits(page)
    page.click("#give-up")
    expect(page.locator(".reveal[open]")).to_be_visible()


@both_languages
def test_a_chapter_quiz_from_start_to_progress(visit, language):
    page = visit(f"/{language}/transient/")
    page.set_viewport_size(PHONE)
    page.click("a[href$='/quiz/']")
    page.click("#start")
    for position in range(1, 8):
        page.wait_for_url(f"**/{position}/")
        if page.locator(".option").count():
            page.locator(".option label").first.click()
            page.click("#mark")
            expect(page.locator(".option.correct")).to_have_count(1)
        else:
            answer_problem(page)
        assert_fits(page)
        if position < 3:
            assert_accessible(page)
        page.click("#onward")
    expect(page.locator("#score")).to_contain_text(re.compile(r"[0-4] .+ 7"))
    expect(page.locator("li.unanswered")).to_have_count(0)
    assert_accessible(page)
    page.click("main a[href$='/progress/']")
    expect(page.locator("#suggestion a[href*='/lessons/']")).to_be_visible()
    assert_fits(page)
    assert_accessible(page)


def test_reload_and_back_lose_nothing(visit):
    page = visit("/en/practice/transient-ball-bearings/")
    page.fill("#field-time", "3 min")
    page.reload()
    expect(page.locator("#field-time")).to_have_value("3 min")
    page.press("#field-time", "Enter")
    expect(page.locator(".tally")).to_contain_text("Tries left: 2 of 3")
    page.fill("#field-heat", "50")
    page.click("#check")
    page.fill("[name='answer.1.biot']", "77")
    page.click("#solve")
    expect(page.locator(".departure")).to_contain_text("Biot number")
    assert_accessible(page)
    page.evaluate("history.go(-2)")
    expect(page.locator(".tally")).to_contain_text("Tries left: 2 of 3")
    expect(page.locator("#field-time")).to_have_value("3 min")
    expect(page.locator("#field-heat")).to_have_value("50")


def test_a_question_works_without_javascript(visit):
    page = visit("/ar/practice/transient-ball-bearings/", java_script_enabled=False)
    page.fill("#field-time", "0")
    page.press("#field-time", "Enter")
    expect(page.locator(".part.wrong")).to_have_count(1)
    page.click("#hint")
    expect(page.locator(".hinted")).to_be_visible()
