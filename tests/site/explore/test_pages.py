import csv
import io

import pytest

from heatweb.explore.rivals import RIVALS
from solvers.catalogue import SOLVERS
from solvers.core.solver import Solver
from tests.site.pages import HTMX, Page, solver_address
from tests.support import both_languages, every_solver

BODY, PLATE, PIPE = SOLVERS["lumped-body"], SOLVERS["rectangular-plate"], SOLVERS["pipe-coefficient"]
FOR_VELOCITY = {"solve_for": "velocity", "target_output": "heat_transfer_coefficient", "target": "4000"}


def opened(client, solver, tool, language="en", **entries):
    """By the link under the solver's result."""
    page = Page(client.get(solver_address(solver, language, **solver.example() | entries)))
    return Page(client.get(page.link(f"/{tool}/")))


def spreadsheet(client, page):
    return list(csv.reader(io.StringIO(client.get(page.link(".csv")).content.decode("utf-8-sig"))))


def permalink(page):
    return next(each["href"] for _, each in page.elements if each.get("class") == "permalink")


@every_solver
def test_every_solver_opens_on_a_sweep_with_a_table_a_chart_and_a_spreadsheet(client, solver):
    language, units = [("en", "us"), ("ar", "si")][list(SOLVERS).index(solver.id) % 2]
    page = Page(client.get(solver_address(solver, language, "sweep/", units=units)))
    page.assert_written_in(language)
    _, *rows = spreadsheet(client, page)
    assert len(rows) == page.html.count('<th scope="row" dir="ltr">')
    assert len({row[1] for row in rows} - {""}) >= 2
    assert client.get(page.values("img", "src")[-1])["Content-Type"] == "image/svg+xml"


@every_solver
def test_every_solver_ranks_its_inputs_and_compares_its_methods(client, solver):
    for tool in ("sensitivity/", "compare/"):
        response = client.get(solver_address(solver, "ar", tool))
        if tool == "compare/" and solver.id not in RIVALS:
            assert response.status_code == 404
            continue
        page = Page(response)
        page.assert_written_in("ar")
        assert len(spreadsheet(client, page)) > 1


def test_a_sweep_keeps_the_students_inputs_and_units_and_its_link_reproduces_it(client):
    page = opened(client, BODY, "sweep", diameter="2 in", units="us")
    assert (page.fields["vary_from_diameter"], page.fields["vary_to_diameter"]) == ("1 in", "4 in")
    settings = {"vary_from_diameter": "0", "vary_count": "3", "family": "conductivity", "family_count": "2"}
    response = client.post(solver_address(BODY, page="sweep/"), page.fields | settings, headers=HTMX)
    assert "<html" not in Page(response).html
    again = Page(client.get(response["HX-Push-Url"]))
    assert permalink(again) == response["HX-Push-Url"]
    header, gap, solved, *others = spreadsheet(client, again)
    assert header == ["Diameter (in)", "Thermal conductivity (Btu/(h·ft·°F))", "Time (min)", "Status", "Reason"]
    assert (gap[2:4], solved[0], solved[3], len(others)) == (["", "No result"], "2", "Out of range or doubtful", 4)
    assert "Biot number" in solved[4]
    assert others[2][3:] == ["Solved", ""]
    own = BODY.submit(BODY.example() | {"diameter": "2 in", "conductivity": f"{solved[1]} Btu/(h·ft·°F)"})
    assert float(solved[2]) == pytest.approx(own["time"].to("min"))


@both_languages
@pytest.mark.parametrize("tool", ["sweep", "sensitivity", "compare"])
def test_after_a_search_the_value_found_is_an_input(client, tool, language):
    page = opened(client, PIPE, tool, language, **FOR_VELOCITY)
    page.assert_written_in(language)
    assert "solve_for" not in permalink(page)
    forwards = {name: entry for name, entry in page.fields.items() if name in PIPE.inputs}
    assert PIPE.submit(forwards)["heat_transfer_coefficient"].si == pytest.approx(4000)
    assert (page.fields["output"], page.fields.get("vary", "velocity")) == ("heat_transfer_coefficient", "velocity")
    assert spreadsheet(client, Page(client.get(permalink(page)))) == spreadsheet(client, page)


def test_after_a_closed_form_the_unknown_stays_the_answer(client):
    goal = {"solve_for": "heat_transfer_coefficient", "target_output": "time", "target": "1 min"}
    page = opened(client, BODY, "sensitivity", **goal)
    assert page.fields["output"] == "heat_transfer_coefficient"
    assert ["Time", "-1"] in spreadsheet(client, page)


@pytest.mark.parametrize(
    ("solver", "settings", "field", "cause"),
    [
        (BODY, {"vary_count": "201"}, "vary_count", "from 2 to 200"),
        (PLATE, {"vary_count": "37"}, "vary_count", "from 2 to 36"),
        (PLATE, {"family": "conductivity", "family_count": "4"}, "vary_count", "40 points in all, and the limit is 36"),
        (BODY, {"vary_count": "2.5"}, "vary_count", "whole number"),
        (BODY, {"family": "conductivity", "family_count": "1e9"}, "family_count", "from 2 to 6"),
        (BODY, {"family": "diameter"}, "family", "already being swept"),
        (BODY, {"vary": "<b>\x00"}, "vary", "Choose one of these"),
        (BODY, {"output": ""}, "output", "Choose one of these"),
        (BODY, {"vary_to_diameter": "5 kg"}, "vary_to_diameter", "does not fit here"),
        (BODY, {"vary_to_diameter": "1e300"}, "vary_to_diameter", "outside the allowed range"),
        (BODY, {"vary_from_diameter": ""}, "vary_from_diameter", "A value is needed"),
        (BODY, {"vary_from_diameter": "1 m", "vary_to_diameter": "100 cm"}, "vary_to_diameter", "must differ"),
        (BODY, {"vary_from_diameter": "0", "vary_spacing": "log"}, "vary_spacing", "above zero"),
    ],
)
def test_bad_settings_are_named_and_kept(client, solver, settings, field, cause):
    page = Page(client.post(solver_address(solver, page="sweep/"), settings))
    assert [each["name"] for _, each in page.elements if "aria-invalid" in each] == [field]
    assert cause in page.text
    assert all(page.fields[name] == entry for name, entry in settings.items() if "_" in name)
    assert client.get(solver_address(solver, page="sweep.svg", **settings)).status_code == 422


def test_a_range_without_a_solution_says_why(client):
    settings = {"vary_from_diameter": "-2", "vary_to_diameter": "-1"}
    page = Page(client.get(solver_address(BODY, page="sweep/", **settings)))
    assert "No result at 31 of the 31 points" in page.text
    assert client.get(solver_address(BODY, page="sweep.svg", **settings)).status_code == 404


@pytest.mark.parametrize("tool", ["sweep/", "sensitivity/", "compare/", "send/"])
def test_a_problem_that_cannot_be_solved_goes_back_to_its_form(client, tool):
    response = client.get(solver_address(PIPE, page=tool, **PIPE.example() | {"diameter": "wide"}), follow=True)
    assert (response.request["PATH_INFO"], Page(response).fields["diameter"]) == (solver_address(PIPE), "wide")


def test_the_chart_and_the_spreadsheet_do_not_repeat_the_pages_work(client, monkeypatch):
    page, runs, run = opened(client, PLATE, "sweep", conductivity="47"), [], Solver.run
    monkeypatch.setattr(Solver, "run", lambda *arguments: runs.append(1) or run(*arguments))
    assert [client.get(page.link(f"sweep.{each}")).status_code for each in ("png", "csv")] == [200, 200]
    assert len(runs) == 2


def test_an_input_that_a_method_lacks_can_be_given_beside_the_comparison(client):
    page = opened(client, PIPE, "compare")
    assert "It needs more than your problem gives" in page.text
    lacking = [name for name, entry in page.fields.items() if not entry]
    given = page.fields | dict(zip(lacking, ("0.046", "0.8", "0.4"), strict=True))
    page = Page(client.post(solver_address(PIPE, page="compare/"), given, follow=True))
    bars = dict(spreadsheet(client, page))
    assert float(bars["Your own correlation"]) == pytest.approx(2 * float(bars["Dittus–Boelter"]))


@both_languages
def test_a_result_sent_on_fills_the_form_and_says_so(client, language):
    choices = opened(client, PIPE, "send", language, **FOR_VELOCITY)
    choices.assert_written_in(language)
    page = Page(client.get(choices.link("/send/overall-coefficient-inner")))
    page.assert_written_in(language)
    assert page.fields["inner_heat_transfer_coefficient"] == "4000 W/(m²·K)"
    assert page.values("form", "hx-post") == [solver_address(SOLVERS["overall-coefficient"], language)]
    assert "solve_for=velocity" in page.link("/pipe-coefficient/?")


def test_only_a_coefficient_that_was_found_is_offered(client):
    cooling = SOLVERS["newton-cooling"]
    assert "/send/" not in Page(client.get(solver_address(cooling))).html
    for address in ("send/", "send/lumped-body-heat-transfer-coefficient/"):
        assert client.get(solver_address(cooling, page=address)).status_code == 404
    assert "Lumped body" in opened(client, cooling, "send", **cooling.example(find="coefficient")).text
