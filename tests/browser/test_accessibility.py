import pytest
from axe_playwright_python.sync_playwright import Axe

from heatweb.chapters.registry import chapters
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
RULES = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
    "resultTypes": ["violations"],
}


@both_languages
@pytest.mark.parametrize("path", PATHS)
def test_axe_finds_nothing_and_nothing_overflows(visit, language, path):
    page = visit(f"/{language}/{path}")
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        violations = Axe().run(page, options=RULES).response["violations"]
        assert [(each["id"], each["impact"], [node["target"] for node in each["nodes"]]) for each in violations] == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
