import math
import random

import ht
import pytest

from solvers.exchangers import arithmetic_mean_error, exchanger_duty, mean_temperature_difference
from tests.solvers.exchangers.support import by_ht, every_arrangement, temperatures
from tests.support import fault_of


def solve(*four, arrangement="counterflow", **others):
    return mean_temperature_difference.solve(arrangement=arrangement, **temperatures(*four), **others)


def test_the_log_mean_and_the_shell_factor_agree_with_ht():
    generator = random.Random(2)
    for _ in range(50):
        four = 200, 200 - generator.uniform(1, 85), 20, 20 + generator.uniform(1, 85)
        shells = generator.randint(1, 4)
        assert solve(*four)["lmtd"].si == pytest.approx(ht.LMTD(*four))
        assert solve(*four, arrangement="parallel_flow")["lmtd"].si == pytest.approx(ht.LMTD(*four, counterflow=False))
        factor = solve(*four, arrangement="shell_and_tube", shell_passes=shells)["correction_factor"]
        assert factor.si == pytest.approx(ht.F_LMTD_Fakheri(*four, shells=shells))


@every_arrangement
def test_the_mean_difference_and_the_duty_are_those_of_the_exchanger_that_gave_the_temperatures(layout):
    effectiveness = by_ht(layout, 1.3, 0.6, hot_is_smaller=False)
    rise, drop = 100 * effectiveness, 60 * effectiveness
    four = 120, 120 - drop, 20, 20 + rise
    assert solve(*four, **layout)["mean_temperature_difference"].si == pytest.approx(rise / 1.3)
    changes = {"hot_temperature_drop": drop, "cold_temperature_rise": rise, "effectiveness": effectiveness}
    for given in (temperatures(*four), changes):
        result = exchanger_duty.solve(**layout, **given, overall_coefficient=130, area=10)
        assert result["heat_rate"].si == pytest.approx(1000 * rise)


@pytest.mark.parametrize("offset", [0, 1e-12, 1e-9, 1e-5])
def test_equal_or_nearly_equal_ends_show_the_limit(offset):
    result = solve(180, 130 + offset, 30, 80)
    assert result["lmtd"].si == pytest.approx(100 + offset / 2, rel=1e-12)
    assert next(step for step in result.steps if step.name == "lmtd").formula == "ΔT_lm = (θ_1 + θ_2) / 2"


@pytest.mark.parametrize(("shells", "factor"), [(1, 0.5349), (2, 0.9209)])
@pytest.mark.parametrize("offset", [0, 1e-12, -1e-7, 1e-5])
def test_the_factor_at_equal_capacity_rates(shells, factor, offset):
    result = solve(100, 60 + offset, 30, 70, arrangement="shell_and_tube", shell_passes=shells)
    assert result["correction_factor"].si == pytest.approx(factor, abs=5e-5)
    assert bool(result.warnings) == (factor < 0.75)


@every_arrangement
@pytest.mark.parametrize("four", [(100, 100, 20, 60), (100, 60, 20, 20)], ids=["condensing", "boiling"])
def test_one_side_at_one_temperature_needs_no_correction(layout, four):
    result = solve(*four, **layout)
    assert (result["correction_factor"].si, result["lmtd"].si) == (1, pytest.approx(40 / math.log(2)))


@every_arrangement
def test_two_sides_at_one_temperature_each_have_that_difference(layout):
    assert solve(150, 150, 100, 100, **layout)["mean_temperature_difference"].si == pytest.approx(50)


@pytest.mark.parametrize(
    ("four", "layout", "field", "limit"),
    [
        ((20, 10, 30, 40), {}, "hot_inlet_temperature", "above 30 °C"),
        ((90, 95, 20, 40), {}, "hot_outlet_temperature", "90 °C"),
        ((90, 50, 20, 15), {}, "cold_outlet_temperature", "20 °C"),
        ((90, 20, 20, 40), {}, "hot_outlet_temperature", "above 20 °C"),
        ((90, 50, 20, 95), {}, "cold_outlet_temperature", "below 90 °C"),
        ((80, 40, 30, 50), {"arrangement": "parallel_flow"}, "hot_outlet_temperature", "above 46.67 °C"),
        ((80, 50, 30, 50), {"arrangement": "parallel_flow"}, "hot_outlet_temperature", "above 50 °C"),
        ((100, 40, 20, 80), {"arrangement": "shell_and_tube", "shell_passes": 1}, "hot_outlet_temperature", "53.14 °C"),
    ],
)
def test_impossible_temperatures_are_refused_with_the_limit(four, layout, field, limit):
    fault = fault_of(solve, *four, **layout)
    assert (fault.field, limit in str(fault.cause)) == (field, True)


@pytest.mark.parametrize("ratio", [1, 1.01, 2.2, 50, 1e4])
def test_the_error_of_the_arithmetic_mean_in_both_directions(ratio):
    excess = arithmetic_mean_error.solve(first_end_difference=0.5, second_end_difference=0.5 * ratio)["excess"].si
    half = math.log(ratio) / 2
    assert excess == pytest.approx(half / math.tanh(half) - 1 if half else 0)
    assert arithmetic_mean_error.solve(excess=excess)["end_difference_ratio"].si == pytest.approx(ratio)
