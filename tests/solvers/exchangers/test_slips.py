"""Each slip gives what a student who makes it would get, by a known factor or by a formula worked by hand."""

import math

import ht
import pytest

from solvers.exchangers import (
    arithmetic_mean_error,
    changed_operation,
    condenser_evaporator,
    exchanger_duty,
    exchanger_rating,
    exchanger_sizing,
    inside_film_coefficient,
    outside_film_coefficient,
    overall_coefficient,
    tubes_per_pass,
)
from tests.solvers.exchangers.support import by_ht, streams, temperatures
from tests.support import making, solved

COUNTERFLOW, ONE_SHELL = {"arrangement": "counterflow"}, {"arrangement": "shell_and_tube", "shell_passes": 1}
# The duty is 60 kW, the cold stream leaves at 50 °C, and the counterflow ends are 100 K and 70 K.
TO_SIZE = streams(1000, 2000) | {"hot_outlet_temperature": 90, "overall_coefficient": 100}
SHELL_FACTOR = ht.F_LMTD_Fakheri(150, 90, 20, 50, shells=1)
TO_RATE = streams(1000, 2000) | {"overall_coefficient": 100, "area": 8}
CONDENSER = {
    "saturated_fluid": "typed",
    "saturation_temperature": 100,
    "cold_fluid": "typed",
    "cold_mass_flow": 1,
    "cold_specific_heat": 4000,
    "cold_inlet_temperature": 20,
    "overall_coefficient": 1000,
}
FOULED_TUBE = {
    "inner_diameter": "20 mm",
    "outer_diameter": "25 mm",
    "inner_heat_transfer_coefficient": 1000,
    "outer_heat_transfer_coefficient": 500,
    "inner_fouling_resistance": 0.0004,
    "outer_fouling_resistance": 0.0002,
}


@pytest.mark.parametrize(
    ("mistake", "layout", "area"),
    [
        ("counterflow-worked-as-parallel", COUNTERFLOW, 600 / ht.LMTD(150, 90, 20, 50, counterflow=False)),
        ("exchanger-arithmetic-for-log-mean", COUNTERFLOW, 600 / 85),
        ("exchanger-arithmetic-for-log-mean", ONE_SHELL, 600 / (SHELL_FACTOR * 85)),
        ("exchanger-log10-for-ln", COUNTERFLOW, 600 * math.log10(100 / 70) / 30),
        ("correction-factor-left-out", ONE_SHELL, 600 / ht.LMTD(150, 90, 20, 50)),
        ("correction-of-parallel-log-mean", ONE_SHELL, 600 / (SHELL_FACTOR * ht.LMTD(150, 90, 20, 50, False))),
        ("cmax-in-ntu", COUNTERFLOW, ht.NTU_from_effectiveness(60 / 130, 0.5, "counterflow") * 2000 / 100),
        ("effectiveness-from-smaller-change", COUNTERFLOW, ht.NTU_from_effectiveness(30 / 130, 0.5) * 1000 / 100),
    ],
)
def test_the_area_after_a_slip(mistake, layout, area):
    result = making(exchanger_sizing, mistake).solve(find="area", **layout, **TO_SIZE)
    assert result["area"].si == pytest.approx(area)


@pytest.mark.parametrize(
    ("mistake", "layout", "hot_drop"),
    [
        ("cmax-in-ntu", COUNTERFLOW, 130 * by_ht(COUNTERFLOW, 0.4, 0.5)),
        ("cmax-in-greatest-duty", COUNTERFLOW, 260 * by_ht(COUNTERFLOW, 0.8, 0.5)),
        ("capacity-rate-of-other-stream", COUNTERFLOW, 65 * by_ht(COUNTERFLOW, 0.8, 0.5)),
        ("capacity-ratio-inverted", {"arrangement": "parallel_flow"}, 130 * (1 - math.exp(-0.8 * 3)) / 3),
        ("exchanger-inlet-difference-throughout", COUNTERFLOW, 800 * 130 / 1000),
        ("kilojoules-in-ntu", {"arrangement": "parallel_flow"}, 130 * 2 / 3),
        (
            "mixed-and-unmixed-swapped",
            {"arrangement": "cross_hot_mixed"},
            130 * ht.effectiveness_from_NTU(0.8, 0.5, "crossflow, mixed Cmax"),
        ),
    ],
)
def test_the_hot_outlet_after_a_slip(mistake, layout, hot_drop):
    result = making(exchanger_rating, mistake).solve(**layout, **TO_RATE)
    assert result["hot_outlet_temperature"].to("degC") == pytest.approx(150 - hot_drop)


@pytest.mark.parametrize(
    ("mistake", "area"),
    [
        ("saturation-temperature-for-difference", -4 * math.log(1 - 60 / 100)),
        ("exchanger-arithmetic-for-log-mean", 240 / 50),
        ("exchanger-log10-for-ln", 240 * math.log10(80 / 20) / 60),
        ("remaining-share-for-effectiveness", 4 * math.log(80 / 60)),
    ],
)
def test_a_condensers_area_after_a_slip(mistake, area):
    result = making(condenser_evaporator, mistake).solve(find="area", cold_outlet_temperature=80, **CONDENSER)
    assert result["area"].si == pytest.approx(area)


def test_rating_with_the_arithmetic_mean_undoes_sizing_with_it():
    result = making(condenser_evaporator, "exchanger-arithmetic-for-log-mean").solve(
        find="outlet", area=4.8, **CONDENSER
    )
    assert result["cold_outlet_temperature"].to("degC") == pytest.approx(80)


@pytest.mark.parametrize(
    ("mistake", "resistance"),
    [
        ("exchanger-coefficients-added", 1 / 1500),
        ("fouling-left-out", 1.25 * 0.001 + 0.002),
        ("diameter-ratio-left-out", 0.0014 + 0.0022),
        ("diameter-ratio-inverted", 0.8 * 0.0014 + 0.0022),
        ("coefficient-on-other-area", 0.0014 + 0.8 * 0.0022),
    ],
)
def test_the_overall_coefficient_after_a_slip(mistake, resistance):
    result = making(overall_coefficient, mistake).solve(wall="tube_without_resistance", **FOULED_TUBE)
    assert result["overall_coefficient"].si == pytest.approx(1 / resistance)


@pytest.mark.parametrize(
    ("solver", "mistake", "case", "output", "factor"),
    [
        (exchanger_sizing, "tube-passes-left-out", {"find": "length", "tube_passes": 4}, "length", 4),
        (exchanger_duty, "capacity-rate-of-other-stream", {"given_as": "changes"}, "heat_rate", 22 / 40),
        (inside_film_coefficient, "whole-flow-in-one-tube", {"flow": "mass_flow"}, "nusselt", 4**0.8),
        (
            inside_film_coefficient,
            "kilojoules-in-prandtl",
            {"fluid": "typed", "prandtl_as": "computed"},
            "heat_transfer_coefficient",
            1000**-0.4,
        ),
        (
            inside_film_coefficient,
            "flow-area-from-equivalent-diameter",
            {"passage": "annulus", "flow": "mass_flow"},
            "reynolds",
            (40 + 23) / (40 - 23),
        ),
        (outside_film_coefficient, "exchanger-local-for-mean", {"surface": "plate"}, "heat_rate", 1 / 2),
        (
            outside_film_coefficient,
            "celsius-in-wall-temperature-ratio",
            {"surface": "plate"},
            "heat_rate",
            (80 / 20) ** 0.117 / (353.15 / 293.15) ** 0.117,
        ),
        (tubes_per_pass, "tube-count-rounded-down", {}, "tubes_per_pass", 24 / 25),
        (tubes_per_pass, "flow-shared-among-passes", {"tube_passes": 2}, "tubes_per_pass", 13 / 25),
    ],
)
def test_a_slip_changes_the_result_by_its_factor(solver, mistake, case, output, factor):
    right, wrong = (solved(each, **case)[output].si for each in (solver, making(solver, mistake)))
    assert wrong / right == pytest.approx(factor)


def test_the_excess_is_taken_over_the_arithmetic_mean():
    result = making(arithmetic_mean_error, "excess-over-arithmetic-mean").solve(
        first_end_difference=80, second_end_difference=10
    )
    assert result["excess"].si == pytest.approx((45 - 70 / math.log(8)) / 45)


def test_the_length_is_scaled_with_the_temperature_drop():
    result = making(changed_operation, "length-scaled-with-temperature-change").solve(
        **COUNTERFLOW, **temperatures(150, 90, 20, 50), length=2, new_hot_outlet_temperature=60
    )
    assert result["new_length"].si == pytest.approx(3)


@pytest.mark.parametrize(
    ("mistake", "growth"),
    [("coefficient-kept-after-flow-change", 1), ("overall-coefficient-scaled-with-flow", 1.5**0.8)],
)
def test_the_new_effectiveness_follows_the_students_coefficient(mistake, growth):
    films = {"hot_heat_transfer_coefficient": 500, "cold_heat_transfer_coefficient": 500}
    result = making(changed_operation, mistake).solve(
        find="outlets", hot_flow_ratio=1.5, **COUNTERFLOW, **temperatures(150, 90, 20, 50), **films
    )
    ntu = 60 / ht.LMTD(150, 90, 20, 50) * growth / 1.5
    assert result["new_effectiveness"].si == pytest.approx(by_ht(COUNTERFLOW, ntu, 0.75))
