"""Every registered solver's pages and API calls."""

import pytest

from heatweb.chapters.registry import chapter_of, chapters
from solvers.catalogue import SOLVERS
from tests.site.pages import Page, solver_address
from tests.support import both_languages, every_solver, sampled_cases


def test_the_chapters_list_each_solver_once():
    assert sorted(solver.id for chapter in chapters().values() for solver in chapter.solvers) == sorted(SOLVERS)


def test_no_two_chapters_have_a_lesson_of_the_same_name():
    slugs = [slug for chapter in chapters().values() for slug in chapter.lessons]
    assert len(slugs) == len(set(slugs))


@every_solver
@both_languages
def test_the_form_opens_filled_in_and_solved(client, solver, language):
    page = Page(client.get(solver_address(solver, language)))
    page.assert_written_in(language)
    assert solver.example().items() <= page.fields.items()
    assert solver.submit(solver.example()).answers[0].measure.text() in page.text
    assert 'class="notice' not in page.html


@every_solver
@both_languages
def test_form_and_solution_render_for_every_option(client, solver, language):
    for index, case in enumerate(solver.varied_cases):
        entries, units = solver.example(**case), ("si", "us")[index % 2]
        result = solver.submit(entries)
        for name in ("", "solution/"):
            page = Page(client.get(solver_address(solver, language, name, units=units, **entries)))
            page.assert_written_in(language)
            assert result.answers[0].measure.text(units) in page.text
        assert page.values("li", "id") == [f"step-{step.name}" for step in result.steps]


@every_solver
@both_languages
def test_every_chart_is_drawn_and_described(client, solver, language):
    page = Page(client.get(solver_address(solver, language)))
    charts = [each for tag, each in page.elements if tag == "img" and "/charts/" in each["src"]]
    assert charts
    for chart in charts:
        assert len(chart["alt"]) > 40
        assert client.get(chart["src"])["Content-Type"] == "image/svg+xml"


@every_solver
def test_every_lesson_that_a_step_cites_exists(solver):
    cited = {step.why.lesson for case in sampled_cases(solver) for step in solver.submit(solver.example(**case)).steps}
    assert cited - {""} <= {slug for chapter in chapters().values() for slug in chapter.lessons}
    assert cited & set(chapter_of(solver).lessons)


@every_solver
@pytest.mark.parametrize(
    "entry", ["", "abc", "-1e300", "1e-300 m", "<b>٩</b>\x00", "9" * 3000], ids=lambda e: repr(e[:9])
)
def test_bad_entries_are_kept_and_each_gets_its_message(client, solver, entry):
    numbers = [name for name in solver.example() if name in solver.numbers]
    page = Page(client.post(solver_address(solver), solver.example() | dict.fromkeys(numbers, entry)))
    invalid = [each["name"] for _, each in page.elements if "aria-invalid" in each]
    assert invalid == numbers
    assert all(page.fields[name] == entry for name in numbers)
    assert "<b>٩" not in page.html


@every_solver
def test_the_api_solves_its_own_example_and_links_to_the_same_result(client, solver):
    listed = next(each for each in client.get("/api/v1/solvers").json()["solvers"] if each["id"] == solver.id)
    reply = client.post(f"/api/v1/solvers/{solver.id}", {"inputs": listed["example"]}, "application/json").json()
    units = {output["name"]: output["unit"] for output in listed["outputs"]}
    assert {name: output["unit"] for name, output in reply["outputs"].items()}.items() <= units.items()
    assert all({"name", "title", "formula", "substitution", "value", "unit"} <= set(step) for step in reply["steps"])
    assert solver.submit(listed["example"]).answers[0].measure.text() in Page(client.get(reply["solution_url"])).text
    assert client.get(reply["chart_url"]).status_code == client.get(listed["url"]).status_code == 200


@every_solver
def test_the_api_never_fills_in_a_missing_input(client, solver):
    example = {name: entry for name, entry in solver.example().items() if solver.inputs[name] is not solver.rows}
    for missing in example:
        inputs = {name: entry for name, entry in example.items() if name != missing}
        response = client.post(f"/api/v1/solvers/{solver.id}", {"inputs": inputs}, "application/json")
        assert (response.status_code, list(response.json()["errors"])) == (422, [missing])
