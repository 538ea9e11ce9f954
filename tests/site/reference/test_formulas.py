import re
from urllib.parse import urldefrag

import pytest

from heatweb.chapters.registry import chapters
from heatweb.reference.formulas import sheet
from heatweb.reference.formulas.selection import selections
from heatweb.reference.formulas.sheet import formula_sheet
from heatweb.reference.formulas.survey import Survey
from solvers.catalogue import SOLVERS
from tests.site.pages import Page
from tests.support import both_languages

every_chapter = pytest.mark.parametrize("chapter", chapters().values(), ids=chapters())


def formulas_of(label):
    return {each.step.formula: each for section in formula_sheet(chapters()[label]) for each in section.formulas}


@both_languages
@every_chapter
def test_a_chapter_links_to_its_sheet_which_is_in_its_language(client, language, chapter):
    address = Page(client.get(f"/{language}/{chapter.label}/")).link(f"/formulas/{chapter.label}/")
    page = Page(client.get(address))
    page.assert_written_in(language)
    assert page.html.count('class="working"') == len(formulas_of(chapter.label)) > 10


@every_chapter
def test_no_formula_is_stated_twice_and_every_symbol_is_named(chapter):
    sections = formula_sheet(chapter)
    written = [each.step.formula for section in sections for each in section.formulas]
    assert len(written) == len(set(written))
    for section in sections:
        named = {each.symbol for each in (*section.symbols, *(formula.quantity for formula in section.formulas))}
        for formula in section.formulas:
            used = set(re.findall(r"(?<![\w.])[^\W\d][^\s()^]*+(?!\()", formula.step.formula.replace(", ", " ")))
            assert used - named <= {"pi", *section.constants}, formula.step.formula


@every_chapter
def test_a_name_leads_to_the_same_formula_in_a_worked_solution(client, chapter):
    for section in formula_sheet(chapter):
        formula = section.formulas[-1]
        solution = Page(client.get(urldefrag(formula.run.links.solution).url)).html
        step = re.search(f'<li id="step-{formula.step.name}">.*?</li>', solution, re.DOTALL)[0]
        assert re.sub("<.*?>", "", formula.markup) in re.sub("<.*?>", "", step)


@pytest.mark.parametrize(
    ("label", "written", "case", "ranges"),
    [
        ("transient", "L_c = R / 3", ["Sphere"], {}),
        ("transient", "Bi = h * L_c / k", [], {}),
        ("conduction", "C = q‴ * r_o^2 / (2 * k)", ["The outer one is insulated"], {}),
        ("convection", "f_D = 4 * f_F", [], {}),
        ("convection", "f_F = 16 / Re", ["Laminar flow"], {"Re": (None, 2100)}),
        ("convection", "δ = 4.64 * L / sqrt(Re)", ["Laminar throughout"], {"Re": (100, 5e5)}),
        (
            "convection",
            "Nu = 0.023 * Re^0.8 * Pr^0.3",
            ["Dittus–Boelter", "Cooled"],
            {"Re": (1e4, None), "Pr": (0.6, 160)},
        ),
        ("exchangers", "θ_1 = T_h,in - T_c,in", ["Parallel flow"], {}),
        ("exchangers", "ε = 1 - exp((exp(-R * NTU) - 1) / R)", ["Cross flow, hot fluid mixed", "Hot stream"], {}),
    ],
)
def test_cases_and_ranges_are_the_textbooks(label, written, case, ranges):
    formula = formulas_of(label)[written]
    assert [str(option) for condition in formula.case for option in condition.options] == case
    assert {each.quantity.symbol: (each.low, each.high) for each in formula.ranges} == ranges


def test_a_models_range_heads_its_section(client):
    assert "Range of the lumped model: Bi up to 0.1" in Page(client.get("/en/formulas/transient/")).text


def test_a_constant_is_given_with_its_value(client):
    assert "g = 9.81 m/s²" in Page(client.get("/en/formulas/boiling/")).text


def test_a_case_that_only_numbers_reach_is_named():
    assert "= 0" in str(formulas_of("exchangers")["ε = 1 - exp(-NTU)"].note)


def test_a_formula_that_is_only_turned_round_is_left_out():
    assert "q = h * A * ΔT" in formulas_of("convection")
    assert "f_F = f_D / 4" not in formulas_of("convection")


@pytest.mark.parametrize("solver_id", selections())
def test_the_selection_names_only_what_exists(solver_id):
    solver, selection = SOLVERS[solver_id], selections()[solver_id]
    assert all(key in solver.inputs[name].options for name, key in selection.held.items())
    assert set(selection.unsaid) <= set(solver.inputs)
    assert set(selection.explained) <= set(selection.steps)
    chapter = next(each for each in chapters().values() if solver in each.solvers)
    survey = Survey(solver, selection, sheet.example_results(chapter))
    assert [name for name in selection.steps if not survey.variants(name)] == []


def test_a_solver_that_is_not_selected_from_shows_every_formula(monkeypatch):
    monkeypatch.setattr(sheet, "selections", dict)
    sections = formula_sheet.__wrapped__(chapters()["boiling"])
    assert "A = pi * d * L" in [each.step.formula for each in sections[0].formulas]
