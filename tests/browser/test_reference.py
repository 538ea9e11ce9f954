import re

from playwright.sync_api import expect

from tests.browser.checks import assert_accessible, assert_fits

A4_IN_POINTS = (595, 842)


def test_a_student_finds_a_problem_by_its_place_in_the_notes(visit):
    page = visit("/ar/")
    page.get_by_role("banner").get_by_role("link", name="بحث").click()
    expect(page.get_by_role("searchbox")).to_be_focused()
    page.keyboard.type("مثال ٣-٢")
    page.keyboard.press("Enter")
    page.wait_for_url("**/search/?q=*")
    assert_accessible(page)
    page.locator(".results a").first.click()
    expect(page).to_have_url(re.compile("/ar/examples/transient-pressed-plastic-slab/"))


def test_a_regional_name_leads_through_the_glossary_to_a_lesson(visit):
    page = visit("/ar/search/", java_script_enabled=False)
    page.get_by_role("searchbox").fill("الطَّبقة المتاخمه")
    page.get_by_role("button", name="بحث").click()
    page.get_by_role("link", name=re.compile(r"^مصطلح \d")).click()
    page.locator(".results a").first.click()
    term = page.locator("#boundary-layer")
    expect(term).to_be_in_viewport()
    expect(term).to_contain_text("Boundary layer")
    term.get_by_role("link").first.click()
    expect(page).to_have_url(re.compile("/ar/convection/lessons/"))


def test_the_glossary_leads_to_the_symbols(visit):
    page = visit("/en/glossary/")
    assert_accessible(page)
    page.get_by_role("main").get_by_role("link", name="Symbols").click()
    page.get_by_role("link", name="α", exact=True).click()
    expect(page.get_by_text("Thermal diffusivity (m²/s)").first).to_be_in_viewport()


def test_a_formula_sheet_prints_on_a_few_pages_of_a4(visit):
    page = visit("/ar/boiling/")
    page.get_by_role("link", name="ورقة القوانين").click()
    assert_accessible(page)
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", page.pdf(prefer_css_page_size=True))
    assert 1 <= len(sizes) <= 3
    assert {(round(float(width)), round(float(height))) for width, height in sizes} == {A4_IN_POINTS}
    page.locator(".relation a").first.click()
    expect(page.locator(".steps > li:target")).to_be_in_viewport()


def test_no_formula_is_wider_than_a_printed_column(visit):
    page = visit("/en/formulas/")
    page.set_viewport_size({"width": 673, "height": 1000})  # A4 within its margins.
    for address in page.locator(".listing a").evaluate_all("links => links.map(each => each.href)"):
        page.goto(address)
        page.emulate_media(media="print")
        page.evaluate("document.fonts.ready")
        too_wide = "all => all.filter(each => each.scrollWidth > each.clientWidth + 1).map(each => each.textContent)"
        assert page.locator(".working").evaluate_all(too_wide) == []


def test_a_correction_leads_to_the_working(visit):
    page = visit("/ar/about/")
    page.get_by_role("main").locator("[href$='/corrections/']").click()
    page.get_by_role("link", name="تصويبات المصدر E").click()
    assert_accessible(page)
    answer = page.locator(".correction").first
    expect(answer).to_contain_text("1.31")
    ours = answer.locator(".amount").inner_text()
    answer.get_by_role("link").click()
    expect(page.locator(".compared").get_by_text(ours)).to_be_visible()


def test_the_long_pages_fit_a_phone(visit):
    page = visit("/ar/glossary/")
    for path in ("glossary/symbols", "formulas/convection", *(f"corrections/{book}" for book in "ABCD")):
        assert_fits(page)
        page.goto(f"/ar/{path}/")
    assert_fits(page)
