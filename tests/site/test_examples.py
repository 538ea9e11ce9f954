"""Every fixture is a regression test: it is loaded into the database and solved live."""

import re
from contextlib import suppress

import pytest
from django.core.management import call_command

from heatweb.examples.models import Example
from solvers.core.problems.stages import SolverStage
from solvers.core.quantities.quantity import Measure
from solvers.core.quantities.reader import read
from solvers.core.refusal import Refusal
from tests.site.pages import HTMX, Page
from tests.support import EXAMPLE_IDS, FIXTURE_FILES, both_languages, every_example


@pytest.fixture
def example(example_id):
    return Example.objects.get(id=example_id)


@every_example
def test_solves_to_the_recomputed_answers(example):
    solution = example.problem.solve()
    for answer in example.problem.answers:
        assert solution.value_of(answer) == pytest.approx(answer.value, abs=answer.tolerance, rel=0), answer.name
    for stage in solution.stages:
        for step in stage.steps:
            step.check_dimensions()


@every_example
def test_a_printed_answer_agrees_or_is_explained(example):
    solution = example.problem.solve()
    unexplained = []
    for answer in (each for each in example.problem.answers if each.printed):
        kind = solution.variables[answer.name].quantity.kind
        printed = Measure(read(answer.printed, kind).si, kind).to(answer.unit)
        ours, decimals = solution.value_of(answer), len(answer.printed.split()[0].partition(".")[2])
        rounds_to_it = decimals > 0 and round(ours, decimals) == pytest.approx(printed)
        agrees = rounds_to_it or abs(printed - ours) <= answer.tolerance
        if agrees == bool(answer.erratum or answer.rounding):
            unexplained.append(answer.name)
    assert unexplained == []


@every_example
def test_the_statement_gives_every_given_in_both_languages(example):
    for statement in example.statement.values():
        assert set(re.findall(r"\{(\w+)\}", statement)) == set(example.problem.entries)


@every_example
def test_every_given_that_a_solver_takes_is_live(example):
    problem = example.problem
    stated = problem.solve()
    stages = [stage for stage in problem.stages if isinstance(stage, SolverStage)]
    fed = {name for stage in stages for name in stage.sources(stage.case(stated.chosen)).values()}
    for name in fed & set(problem.givens):
        number, value = problem.givens[name].number, stated.readings[name].si
        larger = value + 1 if number.quantity.kind.whole else value * 1.002 or 1e-3
        # A given that is refused once it changes, such as a square number of tubes, is live too.
        with suppress(Refusal):
            changed = problem.solve({name: number.write(larger)})
            assert [repr(each.inputs) for each in changed.results] != [repr(each.inputs) for each in stated.results]


@every_example
def test_absurd_givens_are_solved_or_refused_on_a_field_of_the_problem(example):
    blamed = set()
    for name, given in example.problem.givens.items():
        for limit in given.number.bounds:
            try:
                example.problem.solve({name: given.number.write(limit.si)})
            except Refusal as refusal:
                blamed |= {fault.field for fault in refusal.faults}
    for name, word in example.problem.words.items():
        for label in word.choice.options.values():
            try:
                example.problem.solve({name: label.en})
            except Refusal as refusal:
                blamed |= {fault.field for fault in refusal.faults}
    assert blamed <= {"__all__", *example.problem.entries}


@every_example
@both_languages
def test_the_page_shows_both_answers_and_every_note(client, example, language):
    page = Page(client.get(f"/{language}/examples/{example.id}/"))
    page.assert_written_in(language)
    assert '<details class="reveal">' in page.html, "the solution is hidden until asked for"
    notes = [
        record[key][language]
        for record in (*example.givens, *example.answers)
        for key in ("assumed", "erratum", "rounding")
        if key in record
    ]
    assert [note for note in notes if note.replace("`", "") not in page.text] == []
    if language == "en":
        solver = Page(client.get(page.link(f"/{example.problem.solve().results[0].solver.id}/?")))
        assert "cannot be solved" not in solver.text


def test_loading_the_fixtures_again_changes_nothing():
    before = list(Example.objects.values())
    call_command("loaddata", *(path.name for path in FIXTURE_FILES), verbosity=0)
    assert list(Example.objects.values()) == before
    assert len(before) == len(EXAMPLE_IDS)


def test_a_stored_answer_is_never_shown_as_the_result(client):
    example = Example.objects.get(id="transient-furnace-ingot")
    example.answers = [answer | {"value": 4321.0} for answer in example.answers]
    example.save()
    page = Page(client.get("/en/examples/transient-furnace-ingot/"))
    assert "699.7 s 362.6 s" in page.text
    assert "4321" not in page.text


def test_changing_the_numbers_rewrites_the_statement_and_drops_the_printed_answers(client):
    address = "/en/examples/transient-furnace-ingot/"
    response = client.post(address, Page(client.get(address)).fields | {"furnace_length": "12"}, headers=HTMX)
    assert response["HX-Push-Url"] == f"{address}?furnace_length=12&units=si"
    for page in (Page(response), Page(client.get(response["HX-Push-Url"]))):
        assert "a furnace 12 m long" in page.text
        assert "0.01715 m/s" in page.text
        assert "362.6" not in page.text


def test_a_bad_number_is_kept_with_its_message(client):
    page = Page(client.post("/en/examples/transient-brick-wall/", {"final_temperature": "900 K"}))
    assert page.fields["final_temperature"] == "900 K"
    assert "Temperature of the insulated face: 626.85 °C is never reached" in page.text


def test_an_answer_in_the_other_system_of_units_is_converted(client):
    assert "131.1 Btu/ft² 1.489×10⁶ J/m²" in Page(client.get("/en/examples/transient-pressed-plastic-slab/")).text
