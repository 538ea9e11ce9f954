import html
import re

import pytest
from fontTools.ttLib import TTFont

from heatweb.chapters.registry import chapters
from heatweb.examples.models import Example
from heatweb.examples.sources import BOOKS
from heatweb.reference.corrections import misprints
from solvers.catalogue import SOLVERS
from tests.site.pages import Page
from tests.support import EXAMPLE_FIELDS, ROOT, both_languages, is_arabic

every_book = pytest.mark.parametrize("book", BOOKS)
FORMULA = re.compile(r"\$.*?\$")


@both_languages
@every_book
def test_lists_every_differing_answer_and_every_misprint(client, language, book):
    page = Page(client.get(f"/{language}/corrections/{book}/"))
    page.assert_written_in(language)
    errata = {
        key: count
        for key, fields in EXAMPLE_FIELDS.items()
        if fields.get("book") == book and (count := sum("erratum" in each for each in fields["answers"]))
    }
    assert page.html.count('class="differs"') == sum(errata.values())
    assert all(page.link(f"/{language}/examples/{key}/") for key in errata)
    assert page.values("article", "id") == [each.anchor for each in sorted(misprints(book), key=chapter_number)]


def chapter_number(misprint):
    return list(chapters()).index(misprint.chapter)


def test_every_erratum_belongs_to_a_source():
    assert all(each.book in BOOKS for each in Example.objects.all() if each.corrects_the_notes)


def test_our_value_is_solved_and_never_the_stored_one(client):
    # The notes' own product, 0.0417 × 56.2 × 0.4 × (210 − 70), is 131.
    example = Example.objects.get(id="transient-pressed-plastic-slab")
    example.answers = [answer | {"value": 777} for answer in example.answers]
    example.save()
    text = Page(client.get("/en/corrections/E/")).text
    assert re.search(r"131\.\d Btu/ft² In the notes 1\.31 Btu/ft²", text)
    assert "777" not in text


def test_the_link_to_the_working_opens_the_solution(client):
    address = Page(client.get("/en/corrections/E/")).link("/examples/transient-pressed-plastic-slab/")
    assert '<details class="reveal" open>' in Page(client.get(address)).html


@every_book
def test_a_misprint_is_in_both_languages_and_points_to_what_has_it_right(book):
    lessons = {slug for chapter in chapters().values() for slug in chapter.lessons}
    for each in misprints(book):
        assert all(is_arabic(text.ar) and not is_arabic(text.en) for text in (each.place, each.text))
        assert set(FORMULA.findall(each.text.ar)) <= set(FORMULA.findall(each.text.en))
        assert [each.lesson in lessons, each.solver in SOLVERS, each.example in EXAMPLE_FIELDS].count(True) == 1
        assert set(each.caveats) <= {"scan", "inferred"}


def test_it_says_what_is_inferred_and_what_may_be_the_scan(client):
    text = Page(client.get(Page(client.get("/en/about/")).link("/corrections/") + "C/")).text
    assert all(words in text for words in ("has not confirmed", "May be damage to our copy", "Cause inferred"))


def test_the_maths_font_has_every_character(client):
    paths = ["glossary/", "glossary/symbols/", *(f"corrections/{book}/" for book in BOOKS)]
    paths += [f"formulas/{label}/" for label in chapters()]
    formulas = (each for path in paths for each in re.findall("<math.*?</math>", Page(client.get(f"/en/{path}")).html))
    used = set(html.unescape(re.sub("<.*?>", "", "".join(formulas))))
    with TTFont(ROOT / "static/fonts/stix-two-math-subset.woff2") as font:
        assert used - set(map(chr, font.getBestCmap())) == set()


@pytest.mark.parametrize("path", ["corrections/F/", "formulas/nothing/"])
def test_an_unknown_source_or_chapter_is_not_found(client, path):
    assert client.get(f"/en/{path}").status_code == 404
