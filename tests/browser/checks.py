"""What must hold on every page."""

from axe_playwright_python.sync_playwright import Axe

RULES = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
    "resultTypes": ["violations"],
}
BOTTOM_OF_THE_FORMS = """Math.ceil(Math.max(
    innerHeight, ...[...document.forms].map(form => form.getBoundingClientRect().bottom + scrollY)))"""


def assert_fits(page):
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def assert_accessible(page):
    """Light and dark, with everything unfolded."""
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    # In a shorter window the Solve bar floats over some field, which axe then takes for a small one.
    window = page.viewport_size
    page.set_viewport_size(window | {"height": page.evaluate(BOTTOM_OF_THE_FORMS)})
    for scheme in ("dark", "light"):
        page.emulate_media(color_scheme=scheme)
        violations = Axe().run(page, options=RULES).response["violations"]
        found = [(each["id"], node["target"], node["failureSummary"]) for each in violations for node in each["nodes"]]
        assert not found, f"{page.url}, {scheme}: {found}"
    page.set_viewport_size(window)
    assert_fits(page)
