import math
import random

import pytest

from solvers.exchangers import effectiveness_ntu
from solvers.exchangers.relations import unmixed
from tests.solvers.exchangers.support import by_ht, every_arrangement, in_sixty_digits
from tests.support import fault_of


def solve(layout, smaller_stream="hot", **numbers):
    mixed = {"smaller_stream": smaller_stream} if layout["arrangement"].endswith("_mixed") else {}
    return effectiveness_ntu.solve(**layout, **mixed, **numbers)


@every_arrangement
def test_both_directions_agree_with_ht(layout):
    generator = random.Random(1)
    for _ in range(40):
        ntu, ratio = 10 ** generator.uniform(-2, 0.9), generator.uniform(0.01, 0.99)
        smaller = generator.choice(["hot", "cold"])
        theirs = by_ht(layout, ntu, ratio, smaller == "hot")
        assert solve(layout, smaller, ntu=ntu, capacity_ratio=ratio)["effectiveness"].si == pytest.approx(theirs)
        assert solve(layout, smaller, effectiveness=theirs, capacity_ratio=ratio)["ntu"].si == pytest.approx(ntu)


@every_arrangement
@pytest.mark.parametrize("ratio", [0, 1e-12, 2e-8, 1e-6, 1 - 1e-6, 1 - 2e-8, 1 - 1e-9, 1 - 1e-12, 1])
def test_capacity_ratios_at_and_near_the_edges_give_the_limit_in_both_directions(layout, ratio):
    for ntu in (1e-8, 1e-3, 0.7, 3):
        exact = in_sixty_digits(layout, ntu, ratio)
        assert solve(layout, ntu=ntu, capacity_ratio=ratio)["effectiveness"].si == pytest.approx(exact, rel=2e-7)
        assert solve(layout, effectiveness=exact, capacity_ratio=ratio)["ntu"].si == pytest.approx(ntu, rel=2e-6)


@pytest.mark.parametrize(
    ("ratio", "formula"), [(1, "ε = NTU / (1 + NTU)"), (1 - 1e-12, "ε = NTU / (1 + NTU)"), (0, "ε = 1 - exp(-NTU)")]
)
def test_the_step_shows_the_limit(ratio, formula):
    assert solve({"arrangement": "counterflow"}, ntu=2, capacity_ratio=ratio).steps[0].formula == formula


@every_arrangement
def test_no_area_means_no_heat_and_a_huge_one_meets_the_limit(layout):
    assert solve(layout, ntu=0, capacity_ratio=0.5)["effectiveness"].si == 0
    assert solve(layout, effectiveness=0, capacity_ratio=0.5)["ntu"].si == 0
    for ratio in (0, 0.4, 1):
        result = solve(layout, ntu=1e12, capacity_ratio=ratio)
        assert result["effectiveness"].si == pytest.approx(result["limiting_effectiveness"].si)


@every_arrangement
@pytest.mark.parametrize("ratio", [0, 0.4, 1])
def test_an_effectiveness_out_of_reach_is_refused_with_the_limit(layout, ratio):
    limit = solve(layout, ntu=1, capacity_ratio=ratio)["limiting_effectiveness"]
    for wanted in (limit.si, (1 + limit.si) / 2):
        fault = fault_of(solve, layout, effectiveness=wanted, capacity_ratio=ratio)
        assert fault.field == "effectiveness"
        assert f"stays below {limit}," in str(fault.cause)
    assert solve(layout, effectiveness=0.9999 * limit.si, capacity_ratio=ratio)["ntu"].si > 3


def test_a_refusal_names_the_fewest_shells_that_would_do():
    layout = {"arrangement": "shell_and_tube", "shell_passes": 1}
    assert "at least 3 shell passes" in str(fault_of(solve, layout, effectiveness=0.8, capacity_ratio=1).cause)


@pytest.mark.parametrize("ratio", [1, 0.999, 0.5])
def test_the_two_ways_of_summing_the_cross_flow_series_meet(ratio):
    below, above = (unmixed.effectiveness(unmixed.NORMAL_FROM * each, ratio) for each in (1 - 1e-12, 1))
    assert below == pytest.approx(above, abs=1e-9)
    assert 1 - unmixed.effectiveness(1e4, 1) == pytest.approx(1 / math.sqrt(math.pi * 1e4), rel=1e-4)
