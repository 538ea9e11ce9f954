"""Marking, against values worked by hand from the examples as they are stated."""

from dataclasses import replace

import pytest

from solvers.core.practice.key import Key
from solvers.core.practice.marking import mark
from solvers.core.practice.variants import draw, spans
from solvers.core.slips import Mistake, Slip
from solvers.core.text import notation
from solvers.transient import lumped_body
from tests.support import problem_from, problem_of

# Bi = 0.04, t = 120.7 s, Q = 58.0 kJ, and the rate falls from 897.2 W to 218.7 W.
BALLS = Key(problem_of("transient-ball-bearings"))


def marked(key=BALLS, **typed):
    marks = mark(key, {key.answers[name]: entry for name, entry in typed.items()})
    return [(each.verdict, each.mistake and each.mistake.name) for each in marks.values()]


def cooling(**changes):
    return Key(problem_from(lumped_body, lumped_body.example(find="temperature") | changes))


@pytest.mark.parametrize(
    "entry", ["58", "58 kJ", "٥٨ kJ", "5,8e4 J", "5.8×10^4 J", "55 Btu", "0.058 MJ", "59.1", "56.9"]
)
def test_any_right_unit_within_two_per_cent(entry):
    assert marked(heat=entry) == [("correct", None)]


@pytest.mark.parametrize("entry", ["59.3", "56.7", "0", "1e300"])
def test_beyond_it_is_wrong(entry):
    assert marked(heat=entry) == [("wrong", None)]


@pytest.mark.parametrize(
    ("entry", "name"),
    [
        ("8972", "power-of-ten"),
        ("0.897", "power-of-ten"),
        ("897 kW", "power-of-ten"),
        ("53800", "factor-of-60"),
        ("14.95", "factor-of-60"),
        ("3.23e6", "factor-of-3600"),
        ("0.249", "factor-of-3600"),
        ("-897", "wrong-sign"),
    ],
)
def test_factors_and_signs_are_known_everywhere(entry, name):
    plain = replace(BALLS.problem, stages=[replace(BALLS.problem.stages[0], solver=replace(lumped_body, slips=()))])
    assert marked(Key(plain), initial_heat_rate=entry) == [("wrong", name)]


def test_a_temperature_is_judged_against_the_driving_difference():
    key = cooling(initial_temperature="30 °C", fluid_temperature="20 °C", time="60 s")  # 24.96 °C
    assert key.answers["final_temperature"].margin == "±0.2 °C"
    verdicts = [marked(key, final_temperature=each)[0][0] for each in ("25.1", "298 K", "77 F", "25.3", "300 K")]
    assert verdicts == ["correct", "correct", "correct", "wrong", "wrong"]
    assert marked(key, final_temperature="298.1") == [("wrong", "celsius-and-kelvin")]
    assert cooling(initial_temperature="355 °C").answers["final_temperature"].margin == "±6 °C"


def test_copying_a_nearby_given_temperature_is_no_answer():
    assert marked(cooling(time="6 min"), final_temperature="55")[0][0] == "wrong"  # 63.8 °C, from 650 °C


def test_a_part_that_follows_from_a_wrong_one_is_carried():
    assert marked(initial_heat_rate="1000", final_heat_rate="243.7") == [("wrong", None), ("carried", None)]
    assert marked(final_heat_rate="243.7") == [("wrong", None)]
    assert marked(initial_heat_rate="1000", final_heat_rate="218.7") == [("wrong", None), ("correct", None)]
    assert marked(initial_heat_rate="1000", final_heat_rate="260") == [("wrong", None), ("wrong", None)]
    assert marked(initial_heat_rate="1000", heat="64.6") == [("wrong", None), ("wrong", None)]


def test_a_wrong_input_found_backwards_is_carried_forwards():
    entries = {name: entry for name, entry in lumped_body.example().items() if name != "diameter"}
    key = Key(problem_from(lumped_body, entries, "diameter", {"time": "120.67 s"}))
    both = {key.answers["diameter"]: "5 cm", key.steps["1.biot"]: "0.05"}
    assert [each.verdict for each in mark(key, both).values()] == ["wrong", "carried"]


def test_a_slip_within_tolerance_is_never_reported():
    slight = Slip(Mistake("slight", notation("1"), notation("1")), {"time": "1.015 * time"})
    key = Key(
        replace(BALLS.problem, stages=[replace(BALLS.problem.stages[0], solver=replace(lumped_body, slips=[slight]))])
    )
    assert marked(key, time="122.5") == [("correct", None)]
    assert marked(key, time="124") == [("wrong", None)]


def test_ranges_are_kept_to_and_properties_stay():
    problem = BALLS.problem
    ranged = replace(problem.givens["diameter"], range=("10 mm", "2 cm"))
    problem = replace(problem, givens={**problem.givens, "diameter": ranged})
    assert spans(problem)["diameter"].ends == ("1 cm", "2 cm")
    for entries in (draw(problem, str(seed)) for seed in range(30)):
        assert 1 <= float(entries["diameter"].removesuffix(" cm")) <= 2
        assert entries["conductivity"] == problem.entries["conductivity"]
