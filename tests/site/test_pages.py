import html
import re
from urllib.parse import urldefrag

import pytest
from django.template.loader import render_to_string
from fontTools.ttLib import TTFont

from heatweb.chapters.lessons import read_lesson
from heatweb.chapters.registry import chapters
from solvers.catalogue import SOLVERS
from solvers.core.algebra.mathml import symbol_markup
from tests.site.pages import Page
from tests.support import EXAMPLE_IDS, ROOT, both_languages

LESSONS = [f"{label}/lessons/{slug}/" for label, chapter in chapters().items() for slug in chapter.lessons]


@both_languages
@pytest.mark.parametrize("path", ["", "about/", "examples/", *(f"{label}/" for label in chapters()), *LESSONS])
def test_renders_and_loads_nothing_from_another_host(client, language, path):
    page = Page(client.get(f"/{language}/{path}"))
    page.assert_written_in(language)
    assert all(each[key][0] in "/#" for _, each in page.elements for key in ("href", "src") if key in each)


@pytest.mark.parametrize("path", LESSONS)
def test_a_lesson_and_the_steps_that_use_it_link_both_ways(client, path):
    steps = [href for href in Page(client.get(f"/en/{path}")).values("a", "href") if "#step-" in href]
    assert steps
    for address, anchor in map(urldefrag, steps):
        step = re.search(f'<li id="{anchor}">.*?</li>', Page(client.get(address)).html, re.DOTALL)
        assert f'href="/en/{path}"' in step[0]


def test_a_lesson_without_its_arabic_is_rejected(tmp_path):
    path = tmp_path / "01-half.md"
    path.write_text("# Title\n\n# عنوان\n\nOne.\n\nTwo.\n\nاثنان.", encoding="utf-8")
    with pytest.raises(ValueError, match="out of step"):
        read_lesson(path)


def test_the_maths_font_has_every_character_of_every_formula(client):
    paths = [*LESSONS, *(f"examples/{each}/" for each in EXAMPLE_IDS)]
    formulas = "".join(
        each for path in paths for each in re.findall("<math.*?</math>", Page(client.get(f"/en/{path}")).html)
    )
    formulas += "".join(symbol_markup(each.symbol) for solver in SOLVERS.values() for each in solver.outputs)
    used = set(html.unescape(re.sub("<.*?>", "", formulas)))
    with TTFont(ROOT / "static/fonts/stix-two-math-subset.woff2") as font:
        assert used - set(map(chr, font.getBestCmap())) == set()


def test_the_chapter_page_lists_all_that_it_has(client):
    for label, chapter in chapters().items():
        links = set(Page(client.get(f"/en/{label}/")).values("a", "href"))
        assert {f"/en/{label}/{solver.id}/" for solver in chapter.solvers} <= links
        assert {f"/en/examples/{each}/" for each in EXAMPLE_IDS if each.startswith(label)} <= links


def test_about_credits_the_sources_and_says_who_wrote_the_texts(client):
    text = Page(client.get("/en/about/")).text
    assert all(words in text for words in ("Elmardi Suleiman", "language model", "have not confirmed"))


@pytest.mark.parametrize(("accepted", "home"), [("ar-SD,ar;q=0.9", "/ar/"), ("en-GB", "/en/"), ("fr", "/en/")])
def test_the_root_follows_the_browsers_language(client, accepted, home):
    assert client.get("/", headers={"Accept-Language": accepted})["Location"] == home


@pytest.mark.parametrize("path", ["nothing/", "transient/nothing/", "transient/lessons/nothing/", "examples/nothing/"])
def test_a_missing_page_says_so_in_its_language(client, path):
    response = client.get(f"/ar/{path}")
    assert response.status_code == 404
    assert "الصفحة غير موجودة" in response.content.decode()


def test_the_error_page_needs_no_request():
    assert "<h1>" in render_to_string("500.html")


def test_health(client):
    assert client.get("/healthz").content == b"ok"
