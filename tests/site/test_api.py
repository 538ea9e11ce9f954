import json

import pytest
from django.test import Client
from hypothesis import given, settings
from hypothesis import strategies as st

from solvers.transient import lumped_body
from tests.site.pages import Page
from tests.support import EXAMPLE_IDS, is_arabic

SOLVER, EXAMPLE = "/api/v1/solvers/lumped-body", "/api/v1/examples/transient-ball-bearings"
INPUTS = lumped_body.example()


def post(address, body):
    text = body if isinstance(body, str | bytes) else json.dumps(body)
    return Client(enforce_csrf_checks=True).post(address, text, "application/json")


def test_the_listing_gives_units_choices_and_bounds(client):
    listed = next(each for each in client.get("/api/v1/solvers").json()["solvers"] if each["id"] == "lumped-body")
    inputs = {each["name"]: each for each in listed["inputs"]}
    assert (listed["chapter"], listed["url"]) == ("transient", "/en/transient/lumped-body/")
    assert (inputs["fluid_temperature"]["unit"], inputs["fluid_temperature"]["bounds"]["min"]) == ("degC", -273.15)
    assert inputs["find"]["choices"] == ["time", "temperature", "coefficient"]
    assert inputs["time"]["when"] == [{"find": ["temperature", "coefficient"]}]


def test_a_bare_number_is_in_the_listed_unit():
    reply = post(SOLVER, {"inputs": INPUTS | {"diameter": 0.04, "initial_temperature": 650}}).json()
    assert reply["outputs"]["time"] == {"value": pytest.approx(120.669, abs=1e-3), "unit": "s"}
    biot = next(step for step in reply["steps"] if step["name"] == "biot")
    assert (biot["formula"], biot["substitution"]) == ("Bi = h * L_c / k", "300 * 0.006667 / 50")


def test_solving_for_an_input(client):
    reply = post(SOLVER, {"inputs": INPUTS, "solve_for": "fluid_temperature", "target": {"time": "100 s"}}).json()
    [solved] = reply["solved"]
    assert (solved["unit"], reply["outputs"]["time"]["value"]) == ("degC", pytest.approx(100))
    assert f"{abs(solved['value']):.4g} °C" in Page(client.get(reply["solution_url"])).text
    assert client.get(reply["chart_url"]).status_code == 200


def test_arabic_texts():
    reply = post(f"{SOLVER}?lang=ar", {"inputs": INPUTS | {"diameter": "1 m"}}).json()
    assert all(map(is_arabic, [*reply["warnings"], reply["steps"][0]["title"]]))
    assert reply["solution_url"].startswith("/ar/")
    assert is_arabic(post(f"{SOLVER}?lang=ar", {}).json()["errors"]["find"][0])


def test_examples_are_listed_and_solved_with_other_givens(client):
    listed = client.get("/api/v1/examples").json()["examples"]
    assert sorted(each["id"] for each in listed) == sorted(EXAMPLE_IDS)
    reply = post(EXAMPLE, {"given": {"diameter": "20 cm"}}).json()
    assert reply["answers"]["heat"] == {"value": pytest.approx(125 * 57.9986, rel=1e-5), "unit": "kJ"}
    assert "Biot number = 0.2" in reply["warnings"][0]


@pytest.mark.parametrize(
    ("address", "body", "status", "field"),
    [
        (SOLVER, {"inputs": INPUTS | {"diameter": "4 kg"}}, 422, "diameter"),
        (SOLVER, {"inputs": INPUTS | {"diameter": [4]}}, 422, "diameter"),
        (SOLVER, {"inputs": INPUTS | {"diameter": float("nan")}}, 422, "diameter"),
        (SOLVER, {"inputs": INPUTS | {"diameter": "\ud800"}}, 422, "diameter"),
        (SOLVER, {"inputs": INPUTS | {"colour": "red"}}, 422, "colour"),
        (SOLVER, {"inputs": INPUTS, "solve_for": "diameter", "target": {"time": "-1"}}, 422, "target"),
        (SOLVER, {"inputs": INPUTS, "solve_for": ["diameter"]}, 422, "solve_for"),
        (SOLVER, {"inputs": []}, 400, "inputs"),
        (SOLVER, {"input": {}}, 400, "input"),
        (SOLVER, "{", 400, "__all__"),
        (SOLVER, "[]", 400, "__all__"),
        (SOLVER, b"\xff\xfe\xfd", 400, "__all__"),
        pytest.param(SOLVER, "[" * 50_000, 400, "__all__", id="deep"),
        pytest.param(SOLVER, " " * 70_000, 413, "__all__", id="large"),
        (EXAMPLE, {"given": {"final_temperature": "20 C"}}, 422, "final_temperature"),
        (EXAMPLE, {"given": {"colour": "red"}}, 422, "colour"),
        ("/api/v1/solvers/nothing", {}, 404, "__all__"),
        ("/api/v1/examples/nothing", {}, 404, "__all__"),
        ("/api/v2/solvers", {}, 404, "__all__"),
        ("/api/v1/solvers", {}, 405, "__all__"),
    ],
)
def test_every_error_has_the_same_shape(address, body, status, field):
    response = post(address, body)
    assert (response.status_code, list(response.json()["errors"])) == (status, [field])


JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.text(max_size=9) | st.sampled_from(["1", "diameter", "time"]),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from([*INPUTS, "time", ""]), inner, max_size=2)
    ),
    max_leaves=4,
)


@settings(max_examples=100)
@given(
    st.dictionaries(st.sampled_from(list(INPUTS)), JSON, max_size=1),
    st.dictionaries(st.sampled_from(["solve_for", "target"]), JSON),
)
def test_any_json_gets_an_answer_or_a_refusal(changes, extras):
    assert post(SOLVER, {"inputs": INPUTS | changes, **extras}).status_code in (200, 400, 422)
