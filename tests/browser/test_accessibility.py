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
