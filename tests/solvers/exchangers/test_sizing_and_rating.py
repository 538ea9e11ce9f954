import math
import random

import ht
import numpy as np
import pytest
from iapws import IAPWS97
from scipy.integrate import solve_ivp

from solvers.exchangers import changed_operation, exchanger_rating, exchanger_sizing
from tests.solvers.exchangers.support import every_arrangement, in_sixty_digits, streams, subtype, temperatures, without
from tests.support import fault_of

FOUR = list(temperatures(0, 0, 0, 0))
COUNTERFLOW = {"arrangement": "counterflow"}


def size(**entries):
    return exchanger_sizing.solve(**{"find": "area", "overall_coefficient": 100} | entries)


def four_of(result):
    return {name: result[name].value for name in FOUR}


def random_exchangers(count):
    generator = random.Random(3)
    for _ in range(count):
        hot, cold = (10 ** generator.uniform(2, 4) for _ in range(2))
        yield hot, cold, min(hot, cold) * 10 ** generator.uniform(-1.5, 0.7)


@every_arrangement
def test_rating_agrees_with_ht_and_the_energy_balance_closes(layout):
    for hot, cold, conductance in random_exchangers(20):
        ours = exchanger_rating.solve(**layout, **streams(hot, cold), conductance=conductance)
        arrangement = {"subtype": subtype(layout, hot <= cold), "n_shell_tube": layout.get("shell_passes")}
        theirs = ht.effectiveness_NTU_method(hot, cold, 1, 1, Thi=150, Tci=20, UA=conductance, **arrangement)
        hot_out, cold_out = ours["hot_outlet_temperature"].value, ours["cold_outlet_temperature"].value
        assert [hot_out, cold_out] == pytest.approx([theirs["Tho"], theirs["Tco"]])
        by_mean = conductance * ours["correction_factor"].si * ours["lmtd"].si
        assert [hot * (150 - hot_out), cold * (cold_out - 20), by_mean] == pytest.approx([ours["heat_rate"].si] * 3)


@every_arrangement
def test_sizing_undoes_rating_whatever_is_missing(layout):
    for hot, cold, conductance in random_exchangers(4):
        rated = exchanger_rating.solve(**layout, **streams(hot, cold), conductance=conductance)
        known = layout | streams(hot, cold) | four_of(rated)
        for missing in ("hot_outlet_temperature", "cold_outlet_temperature", "hot_mass_flow", "cold_mass_flow"):
            sized = size(**without(known, missing))
            assert sized[missing].value == pytest.approx(known[missing])
            assert [100 * sized["area"].si, sized["conductance_by_ntu"].si] == pytest.approx([conductance] * 2)
        by_duty = size(**layout, **four_of(rated), heat_rate=rated["heat_rate"].si)
        assert by_duty["conductance"].si == pytest.approx(conductance)
        for side, other in (("hot", "cold"), ("cold", "hot")):
            entries = without(known, f"{side}_inlet_temperature", f"{other}_outlet_temperature")
            assert four_of(exchanger_rating.solve(**entries, conductance=conductance)) == pytest.approx(four_of(rated))


@every_arrangement
@pytest.mark.parametrize("cold", [1000, 1000 * (1 + 1e-12), 1000 * (1 + 1e-7), 1e10])
def test_equal_nearly_equal_and_vastly_different_capacity_rates(layout, cold):
    outlet = 150 - 130 * in_sixty_digits(layout, 1.5, 1000 / cold)
    rated = exchanger_rating.solve(**layout, **streams(1000, cold), conductance=1500)
    assert rated["hot_outlet_temperature"].value == pytest.approx(outlet)
    assert size(**layout, **streams(1000, cold), hot_outlet_temperature=outlet)["area"].si == pytest.approx(15)


@every_arrangement
def test_a_condensing_stream_can_be_sized_for_in_any_arrangement(layout):
    entries = without(streams(1, 1000), "hot_mass_flow") | temperatures(100, 100, 20, 60)
    assert size(**layout, **entries)["area"].si == pytest.approx(10 * math.log(2))


@every_arrangement
def test_equal_inlets_pass_no_heat_and_a_huge_exchanger_meets_its_limits(layout):
    assert exchanger_rating.solve(**layout, **streams(500, 900, 20, 20), conductance=800)["heat_rate"].si == 0
    huge = exchanger_rating.solve(**layout, **streams(900, 500), conductance=1e9)
    assert huge["hot_outlet_temperature"].si == pytest.approx(huge["lowest_hot_outlet_temperature"].si)
    assert huge["cold_outlet_temperature"].si == pytest.approx(huge["highest_cold_outlet_temperature"].si)


@every_arrangement
def test_an_outlet_out_of_reach_is_refused_with_the_limit(layout):
    limit = exchanger_rating.solve(**layout, **streams(900, 500), conductance=1)["lowest_hot_outlet_temperature"]
    for outlet in (limit.value - 0.01, -200):
        fault = fault_of(size, **layout, **streams(900, 500), hot_outlet_temperature=outlet)
        assert (fault.field, f"must leave above {limit}" in str(fault.cause)) == ("hot_outlet_temperature", True)


def test_a_stated_effectiveness_must_be_within_reach():
    fault = fault_of(exchanger_rating.solve, arrangement="parallel_flow", **streams(500, 500), effectiveness=0.6)
    assert (fault.field, "stays below 0.5," in str(fault.cause)) == ("effectiveness", True)


@pytest.mark.parametrize(("arrangement", "direction"), [("parallel_flow", 1), ("counterflow", -1)])
@pytest.mark.parametrize("cold", [400, 700, 1500])
def test_the_chart_follows_the_differential_equations(arrangement, direction, cold):
    result = exchanger_rating.solve(arrangement=arrangement, **streams(700, cold), conductance=1200)
    hot_curve, cold_curve = result.charts[0].curves()

    def slopes(_, both):
        return 1200 * (both[0] - both[1]) * np.array([-1 / 700, direction / cold])

    exact = solve_ivp(slopes, (0, 1), [hot_curve.y[0], cold_curve.y[0]], t_eval=hot_curve.x, rtol=1e-10).y
    assert np.array([hot_curve.y, cold_curve.y]) == pytest.approx(exact)


def test_tubes_and_passes_make_up_the_area_and_the_count_is_rounded_up():
    duty = {**COUNTERFLOW, **temperatures(90, 70, 20, 40), "heat_rate": 5e4, "diameter": 0.02, "tube_passes": 4}
    assert size(**duty, find="length", tubes_per_pass=10)["length"].si == pytest.approx(10 / (40 * math.pi * 0.02))
    counted = size(**duty, find="tube_count", length=3)
    assert (counted["tubes_per_pass"].si, counted["tube_count"].si) == (14, 56)


@pytest.mark.parametrize(("passes", "warned"), [(4, False), (2, True)])
def test_each_shell_needs_an_even_number_of_tube_passes(passes, warned):
    layout = {"arrangement": "shell_and_tube", "shell_passes": 2, "tube_passes": passes}
    assert bool(size(**layout, **temperatures(90, 70, 20, 40), heat_rate=5e4).warnings) == warned


def test_picked_fluids_take_their_specific_heats_at_the_mean_temperatures():
    entries = exchanger_rating.example() | {"hot_inlet_temperature": 250, "hot_pressure": "50 bar", "area": 2}
    entries |= {"cold_pressure": "5 bar"}
    rated = exchanger_rating.solve(**entries)
    for side, pressure in (("hot", 5), ("cold", 0.5)):
        mean = (rated[f"{side}_inlet_temperature"].si + rated[f"{side}_outlet_temperature"].si) / 2
        assert rated[f"{side}_specific_heat"].si == pytest.approx(1e3 * IAPWS97(T=mean, P=pressure).cp, rel=2e-3)
    for outlet in ("hot_outlet_temperature", "cold_outlet_temperature"):
        sized = size(**without(entries, "find", "size", "area"), **{outlet: rated[outlet].value})
        assert sized["area"].si == pytest.approx(2)
    assert rated.warnings == []


def test_a_typed_specific_heat_wins_and_a_phase_change_is_warned_of():
    hot_air = {"hot_fluid": "air", "hot_inlet_temperature": 600, "hot_specific_heat": 1000, "cold_mass_flow": 0.5}
    result = exchanger_rating.solve(**exchanger_rating.example() | hot_air)
    assert result["hot_capacity_rate"].si == pytest.approx(1100)
    assert "specific heat of the hot stream" in str(result.sheet.remarks[0])
    assert "may boil" in str(result.warnings[0])


def test_an_impossible_duty_with_a_picked_fluid_is_refused_for_its_own_reason():
    fault = fault_of(exchanger_sizing.solve, **exchanger_sizing.example() | {"cold_mass_flow": 0.001})
    assert (fault.field, "must leave above" in str(fault.cause)) == ("hot_outlet_temperature", True)


@every_arrangement
@pytest.mark.parametrize(("hot_ratio", "cold_ratio"), [(1, 1), (0.6, 1.3), (3, 1), (1.5, 1)])
def test_a_changed_operation_is_a_fresh_rating(layout, hot_ratio, cold_ratio):
    before = four_of(exchanger_rating.solve(**layout, **streams(600, 900), conductance=700))
    coefficient = (1 / 200 + 1 / 500) / (1 / (200 * hot_ratio**0.8) + 1 / (500 * cold_ratio**0.8))
    new_streams = streams(600 * hot_ratio, 900 * cold_ratio, 170, 10)
    after = exchanger_rating.solve(**layout, **new_streams, conductance=700 * coefficient * 1.4)
    change = layout | before | {"hot_flow_ratio": hot_ratio, "cold_flow_ratio": cold_ratio}
    change |= {"hot_heat_transfer_coefficient": 200, "cold_heat_transfer_coefficient": 500}
    change |= {"new_hot_inlet_temperature": 170, "new_cold_inlet_temperature": 10}
    result = changed_operation.solve(**change, area_ratio=1.4)
    assert result["heat_rate_ratio"].si * 600 * (150 - before[FOUR[1]]) == pytest.approx(after["heat_rate"].si)
    for outlet in ("hot_outlet_temperature", "cold_outlet_temperature"):
        assert result[f"new_{outlet}"].si == pytest.approx(after[outlet].si)
        resized = changed_operation.solve(**change, **{f"new_{outlet}": after[outlet].value}, length=2)
        assert resized["new_length"].si == pytest.approx(2.8)


def test_a_new_outlet_out_of_reach_is_refused_with_the_limit():
    entries = {"arrangement": "parallel_flow", **temperatures(200, 100, 20, 70), "coefficient_change": "factor"}
    fault = fault_of(changed_operation.solve, **entries, new_hot_outlet_temperature=75)
    assert (fault.field, "above 80 °C" in str(fault.cause)) == ("new_hot_outlet_temperature", True)
