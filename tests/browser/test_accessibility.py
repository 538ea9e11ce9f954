import pytest

from heatweb.chapters.registry import chapters
from tests.browser.checks import assert_accessible
from tests.support import both_languages

PATHS = [
    "",
    "about/",
    "properties/",
    "properties/?fluid=air&state=single_phase&extent=range&by=temperature&pressure=1e5&temperature=0"
    "&last_temperature=100&temperature_step=20",
    "cycles/rankine-cycle/solution/",
    "examples/exchangers-two-shell-passes/",
    "transient/",
    "transient/lessons/series-solution/",
    "transient/lumped-body/?find=time&shape=cube&size=dimensions&edge=1,013",
    "transient/series-solution/solution/",
    "examples/transient-coated-sphere/",
    "examples/transient-air-cooled-ball/",
    *(f"{label}/{solver.id}/" for label, chapter in chapters().items() for solver in chapter.solvers),
]


@both_languages
@pytest.mark.parametrize("path", PATHS)
def test_axe_finds_nothing_and_nothing_overflows(visit, language, path):
    assert_accessible(visit(f"/{language}/{path}"))


@both_languages
def test_the_solve_bar_never_covers_the_field_that_has_the_focus(visit, language):
    page = visit(f"/{language}/exchangers/exchanger-rating/")
    fields, reached = page.locator(".fields :is(input, select):visible"), 0
    fields.first.focus()
    while page.locator(".fields :focus").count():
        field, bar = page.locator(":focus").bounding_box(), page.locator("#solve").bounding_box()
        assert field["y"] + field["height"] <= bar["y"]
        reached += 1
        page.keyboard.press("Tab")
    assert reached == fields.count()
