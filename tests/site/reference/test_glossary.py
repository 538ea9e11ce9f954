import pytest

from heatweb.chapters.registry import chapters
from heatweb.reference import data
from heatweb.reference.glossary import symbols_by_letter, terms, terms_by_letter
from solvers.catalogue import SOLVERS
from tests.site.pages import Page
from tests.support import both_languages, is_arabic
from tests.test_texts import is_sound, pairs_in

LESSONS = {slug: f"{label}/lessons/{slug}/" for label, chapter in chapters().items() for slug in chapter.lessons}


@both_languages
def test_every_term_has_its_names_its_definition_and_its_lessons(client, language):
    page = Page(client.get(f"/{language}/glossary/"))
    links = set(page.values("a", "href"))
    for term in terms():
        assert term.slug in page.values("div", "id")
        assert all(name in page.text for name in (*term.names["en"], *term.names["ar"]))
        assert getattr(term.definition, language).split("`")[0][:30] in page.text
        assert term.lessons
        assert {f"/{language}/{LESSONS[slug]}" for slug in term.lessons} <= links


def test_terms_are_in_both_languages():
    for term in terms():
        assert is_sound(term.definition.en, term.definition.ar)
        assert all(map(is_arabic, term.names["ar"]))
        assert not any(map(is_arabic, term.names["en"]))


def test_the_sheets_own_texts_are_in_both_languages():
    pairs = list(pairs_in(data.load("formulas/selection.yaml")))
    assert pairs
    assert all(is_sound(*pair) for pair in pairs)


def test_arabic_terms_are_filed_without_their_article():
    assert "density" in [term.slug for term in terms_by_letter("ar")["ك"]]
    assert "radiation" in [term.slug for term in terms_by_letter("ar")["ا"]]


def test_a_symbol_lists_each_of_its_meanings_once():
    meanings = {str(each.quantity.label): each for each in symbols_by_letter()["k"]["k"]}
    assert len(meanings) == len(symbols_by_letter()["k"]["k"]) > 1
    assert {"transient", "convection"} <= {each.label for each in meanings["Thermal conductivity"].chapters}


def test_every_output_of_a_solver_without_rows_has_its_symbol():
    listed = {symbol for symbols in symbols_by_letter().values() for symbol in symbols}
    assert {each.symbol for solver in SOLVERS.values() if not solver.rows for each in solver.outputs} <= listed


@both_languages
@pytest.mark.parametrize("path", ["glossary/symbols/", "formulas/", "corrections/", "search/"])
def test_the_other_pages_are_in_their_language(client, language, path):
    Page(client.get(f"/{language}/{path}")).assert_written_in(language)
