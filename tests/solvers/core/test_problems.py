import pytest

from solvers.catalogue import SOLVERS
from solvers.core.problems.records import build
from solvers.transient import lumped_body
from tests.support import fault_of

WORDS = {"en": "Words", "ar": "كلمات"}
CHOICES = {name: key for name, key in lumped_body.example().items() if name not in lumped_body.numbers}


def givens(**renamed):
    numbers = (name for name in lumped_body.example() if name in lumped_body.numbers)
    return [{"name": renamed.get(name, name), "text": lumped_body.example()[name]} for name in numbers]


def formula(name, kind, text):
    return {"name": name, "kind": kind, "formula": text, "symbol": "z", "label": WORDS, "why": WORDS}


def test_a_stage_can_be_solved_for_an_input():
    stated = [each for each in givens() if each["name"] != "diameter"]
    allowed = {"name": "allowed", "text": "60.3346 s", "kind": "time", "symbol": "t", "label": WORDS}
    stage = {"solver": "lumped-body", "choices": CHOICES, "solve_for": "diameter", "target": {"time": "allowed"}}
    solution = build([*stated, allowed], [stage | {"yields": {"size": "diameter"}}], [], SOLVERS).solve()
    assert solution.variables["size"].value == pytest.approx(0.02, rel=1e-5)


def test_a_refusal_names_the_problems_own_given():
    stage = {"solver": "lumped-body", "choices": CHOICES, "inputs": {"final_temperature": "goal"}, "yields": {}}
    problem = build(givens(final_temperature="goal"), [stage], [], SOLVERS)
    assert fault_of(problem.solve, {"goal": "20 C"}).field == "goal"
    assert fault_of(problem.solve, {"final_temperature": "300 C"}).field == "final_temperature"


def test_arithmetic_works_on_earlier_results_and_refuses_what_is_undefined():
    stage = {"solver": "lumped-body", "choices": CHOICES, "yields": {"time": "time"}}
    problem = build(givens(), [stage, formula("speed", "speed", "diameter / time")], [], SOLVERS)
    assert problem.solve().variables["speed"].value == pytest.approx(0.04 / 120.669, rel=1e-5)
    assert "too large or too small" in str(fault_of(problem.solve, {"final_temperature": "650 C"}).cause)
