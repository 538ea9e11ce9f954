import pytest
from playwright.sync_api import expect

from tests.support import both_languages


@both_languages
@pytest.mark.parametrize("javascript", [True, False])
def test_layers_are_added_and_removed_and_the_sketch_follows(visit, language, javascript):
    page = visit(f"/{language}/conduction/layered-wall/", java_script_enabled=javascript)
    drawn = page.locator(".sketch .solid:visible")
    page.click("[name=add_row]")
    expect(drawn).to_have_count(4)
    expect(page.locator("#row-4")).to_be_in_viewport()
    page.click("[name=remove_row][value='1']")
    expect(drawn).to_have_count(3)
    expect(page.locator("[name=thickness_3]")).to_have_value("25 mm")
    expect(page.locator(".answers .amount")).to_have_text("578.5 W/m²")


def test_enter_solves_and_presses_no_row_button(visit):
    page = visit("/en/conduction/layered-wall/")
    page.fill("[name=thickness_1]", "460 mm")
    page.press("[name=thickness_1]", "Enter")
    expect(page.locator(".answers .amount")).to_have_text("731.4 W/m²")
    expect(page.locator("[id^=row-]")).to_have_count(3)
