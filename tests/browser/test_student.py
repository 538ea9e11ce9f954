import re

import pytest
from playwright.sync_api import expect

from tests.support import both_languages

LUMPED = "/en/transient/lumped-body/"
WORDS = {
    "en": {"solver": "Lumped body", "diameter": "2 cm", "solution": "See the worked solution"},
    "ar": {"solver": "جسم ذو سعة إجمالية", "diameter": "٢ سم", "solution": "اعرض خطوات الحل"},
}


def answer(page):
    return page.locator(".answers .amount").first


@both_languages
@pytest.mark.parametrize("javascript", [True, False])
def test_from_the_home_page_to_answer_chart_and_solution(visit, language, javascript):
    words, page = WORDS[language], visit(f"/{language}/", java_script_enabled=javascript)
    page.get_by_role("link", name=words["solver"]).click()
    page.fill("[name=diameter]", words["diameter"])
    page.click("#solve")
    expect(answer(page)).to_have_text("60.33 s")
    expect(answer(page)).to_be_in_viewport()
    expect(page.locator(".chart img").first).to_have_js_property("naturalWidth", 480)
    page.get_by_role("link", name=words["solution"]).click()
    expect(page.locator("#step-biot .outcome")).to_have_text("0.02")
    expect(answer(page)).to_have_text("60.33 s")


def test_back_reload_and_the_language_link_keep_the_problem(visit):
    page = visit(LUMPED)
    for diameter, time in (("2 cm", "60.33 s"), ("1 cm", "30.17 s")):
        page.fill("[name=diameter]", diameter)
        page.press("[name=diameter]", "Enter")
        expect(answer(page)).to_have_text(time)
    page.click("#language")
    expect(page.locator("html")).to_have_attribute("dir", "rtl")
    expect(answer(page)).to_have_text("30.17 s")
    page.go_back()
    page.go_back()
    expect(answer(page)).to_have_text("60.33 s")
    expect(page.locator("[name=diameter]")).to_have_value("2 cm")
    page.reload()
    expect(page.locator("h1")).to_have_text("Lumped body")


def test_the_form_shows_only_what_the_case_needs_and_the_picker_fills_it(visit):
    page = visit(LUMPED)
    page.select_option("[name=convection]", "whitaker")
    page.select_option("[name=shape]", "plate")
    expect(page.locator("[name=convection]")).to_have_value("given")
    expect(page.locator("[name=diameter]")).to_be_hidden()
    page.select_option("[name=properties]", "density")
    page.select_option("[name=material]", "copper")
    page.fill("[name=density]", "9000")
    page.click("#solve")
    expect(answer(page)).to_have_text("80.47 s")
    page.check("#units-us")
    expect(page.locator(".values")).to_contain_text("Btu/ft²")


def test_an_entry_in_doubt_is_settled_with_one_click(visit):
    page = visit("/ar/transient/lumped-body/")
    page.fill("[name=heat_transfer_coefficient]", "1,013")
    page.click("#solve")
    expect(page.locator("[name=heat_transfer_coefficient]")).to_be_focused()
    page.get_by_role("button", name="1013").click()
    expect(answer(page)).to_have_text("35.74 s")


def test_a_dropped_connection_says_so_and_loses_nothing(visit):
    page = visit(LUMPED)
    page.context.set_offline(True)
    page.fill("[name=diameter]", "3 cm")
    page.click("#solve")
    expect(page.locator(".offline")).to_be_visible()
    expect(page.locator("[name=diameter]")).to_have_value("3 cm")


def test_an_example_hides_its_solution_and_takes_new_numbers(visit):
    page = visit("/en/examples/transient-furnace-ingot/")
    expect(page.locator(".compared")).to_be_hidden()
    page.get_by_text("Show the solution").click()
    expect(page.locator(".compared")).to_contain_text("362.6 s")
    page.get_by_text("Change the numbers").click()
    page.fill("[name=furnace_length]", "12 m")
    page.click("#solve")
    expect(page.locator(".compared")).to_contain_text("0.01715 m/s")
    expect(page).to_have_url(re.compile("furnace_length=12"))


def test_picking_a_fluid_clears_example_properties_but_keeps_typed_ones(visit):
    page = visit("/en/convection/heated-pipe/")
    expect(page.locator("#note-viscosity")).to_contain_text("Looked up")
    page.fill("[name=conductivity]", "0.6")
    page.fill("[name=viscosity]", page.get_attribute("[name=viscosity]", "data-example"))
    page.select_option("[name=fluid]", "seawater")
    expect(page.locator("[name=viscosity]")).to_have_value("")
    page.click("#solve")
    expect(page.locator(".remark", has_text="were typed")).to_contain_text("seawater were not used")
    expect(page.locator("[name=conductivity]")).to_have_value("0.6")


def test_the_property_tables_follow_the_fluid(visit):
    page = visit("/ar/properties/")
    page.select_option("[name=fluid]", "air")
    page.fill("[name=temperature]", "٣٠٠ كلفن")
    page.click("#solve")
    expect(page.locator(".values")).to_contain_text("1.1616 kg/m³")
