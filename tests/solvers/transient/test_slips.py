"""Each slip gives what a student who makes it would get, by a known factor or by a formula worked by hand."""

import math

import pytest
from scipy.special import erf, erfc, erfinv

from solvers.core.refusal import Refusal
from solvers.transient import finite_bath, lumped_body, semi_infinite_solid, series_solution
from tests.support import making, solved

HELD = {"boundary": "temperature"}
TIME_WHEN_HELD = HELD | {"find": "time"}
WHITAKER = {"convection": "whitaker", "conductivity": 52, "fluid_conductivity": 0.026}
# The time constant is 100 s.
BALL = {
    "properties": "density",
    "diameter": "6 cm",
    "density": 2000,
    "specific_heat": 500,
    "initial_temperature": 420,
    "fluid_temperature": 20,
}
GIVEN_H = {"heat_transfer_coefficient": 100}
# The conduction length is 1 m, so the time is the Fourier number and the coefficient is the Biot number.
UNIT = {"properties": "diffusivity", "diffusivity": 1, "conductivity": 1, "initial_temperature": 100}
IN_A_FLUID = UNIT | {"fluid_temperature": 0, "heat_transfer_coefficient": 1, "time": 0.1}


def celsius(measure):
    return measure.si - 273.15


@pytest.mark.parametrize(
    ("solver", "mistake", "index", "case", "name", "factor"),
    [
        (lumped_body, "radius-for-characteristic-length", 0, {}, "time", 3),
        (lumped_body, "radius-for-characteristic-length", 0, {"shape": "long_cylinder"}, "time", 2),
        (lumped_body, "radius-for-characteristic-length", 1, {"shape": "cube"}, "time", 6),
        (lumped_body, "transient-diameter-for-radius", 0, {}, "time", 2),
        (lumped_body, "transient-diameter-for-radius", 0, {}, "heat", 8),
        (lumped_body, "transient-diameter-for-radius", 0, WHITAKER, "heat_transfer_coefficient", 1),
        (lumped_body, "transient-whole-thickness", 0, {"shape": "plate"}, "time", 2),
        (lumped_body, "transient-half-thickness", 0, {"shape": "insulated_plate"}, "time", 1 / 2),
        (lumped_body, "transient-ends-left-out", 0, {"shape": "short_cylinder", "length": "4 cm"}, "time", 3 / 2),
        (lumped_body, "transient-log10-for-ln", 0, {}, "time", 0.4343),
        (lumped_body, "transient-log10-for-ln", 1, {"find": "coefficient"}, "heat_transfer_coefficient", 0.4343),
        (lumped_body, "different-lengths-in-biot-and-fourier", 0, {}, "time", 9),
        (lumped_body, "solid-and-fluid-conductivity-mixed", 0, WHITAKER, "heat_transfer_coefficient", 2000),
        (lumped_body, "solid-and-fluid-conductivity-mixed", 1, WHITAKER, "biot", 2000),
        (series_solution, "transient-whole-thickness", 0, TIME_WHEN_HELD, "time", 4),
        (series_solution, "transient-half-thickness", 0, TIME_WHEN_HELD | {"shape": "insulated_slab"}, "time", 1 / 4),
        (series_solution, "transient-diameter-for-radius", 0, TIME_WHEN_HELD | {"shape": "sphere"}, "time", 4),
        (series_solution, "volume-over-area-in-series", 1, {"shape": "sphere"}, "biot", 1 / 3),
        (semi_infinite_solid, "two-dropped-from-similarity-variable", 1, {"find": "depth"}, "depth", 1 / 2),
        (semi_infinite_solid, "two-dropped-from-similarity-variable", 2, {"find": "time"}, "time", 4),
        (semi_infinite_solid, "final-flux-times-time", 0, {}, "heat_per_area", 1 / 2),
    ],
)
def test_a_slip_changes_a_result_by_its_known_factor(solver, mistake, index, case, name, factor):
    slipped = solved(making(solver, mistake, index), **case)
    assert slipped[name].si == pytest.approx(factor * solved(solver, **case)[name].si, rel=1e-4)


@pytest.mark.parametrize(
    ("mistake", "ratio"),
    [("change-for-remaining-difference", 300 / 400), ("fluid-temperature-not-subtracted", 120 / 420)],
)
def test_a_wrong_ratio_gives_its_own_time(mistake, ratio):
    result = solved(making(lumped_body, mistake), **BALL, **GIVEN_H, final_temperature=120)
    assert result["time"].si == pytest.approx(-100 * math.log(ratio))


def test_without_the_fluid_temperature_the_body_decays_towards_zero():
    slipping = making(lumped_body, "fluid-temperature-not-subtracted", 1)
    result = solved(slipping, **BALL, **GIVEN_H, find="temperature", time=100)
    assert celsius(result["final_temperature"]) == pytest.approx(420 / math.e)


def test_the_two_wrong_heats():
    def heat(mistake):
        return solved(making(lumped_body, mistake), **BALL, **GIVEN_H, find="temperature", time=50)["heat"].si

    assert heat("initial-rate-times-time") == pytest.approx(100 * math.pi * 0.06**2 * 400 * 50)
    assert heat("heat-after-endless-time") == pytest.approx(2000 * 500 * math.pi * 0.06**3 / 6 * 400)


def test_a_bath_taken_as_endless_gives_the_ordinary_lumped_body():
    body = {name: value for name, value in BALL.items() if name != "fluid_temperature"}
    result = solved(
        making(finite_bath, "bath-taken-as-endless"), **body, **GIVEN_H, bath_initial_temperature=20, time=100
    )
    assert celsius(result["final_temperature"]) == pytest.approx(20 + 400 / math.e)


@pytest.mark.parametrize(
    ("index", "body", "volume_per_area", "eigenvalue", "weight", "at_surface"),
    [
        # The textbook's one-term table at Bi = 1.
        (0, {"shape": "slab", "thickness": "2 m"}, 1, 0.8603, 1.1191, math.cos(0.8603)),
        (1, {"shape": "cylinder", "diameter": "2 m"}, 1 / 2, 1.2558, 1.2071, 0.6429),
        (2, {"shape": "sphere", "diameter": "2 m"}, 1 / 3, 1.5708, 1.2732, 1 / 1.5708),
    ],
)
def test_the_two_short_cuts_for_the_series(index, body, volume_per_area, eigenvalue, weight, at_surface):
    one_term = solved(making(series_solution, "one-term-at-small-fourier", index), **body, **IN_A_FLUID)
    centre = 100 * weight * math.exp(-0.1 * eigenvalue**2)
    assert celsius(one_term["centre_temperature"]) == pytest.approx(centre, rel=3e-4)
    assert celsius(one_term["surface_temperature"]) == pytest.approx(centre * at_surface, rel=3e-4)
    lumped = solved(making(series_solution, "lumped-model-at-large-biot", index), **body, **IN_A_FLUID)
    assert celsius(lumped["centre_temperature"]) == pytest.approx(100 * math.exp(-0.1 / volume_per_area))


def test_the_mean_is_given_for_the_centre_and_the_centre_for_the_mean():
    right = solved(series_solution)
    for index, (asked, given) in enumerate([("centre", "mean"), ("mean", "centre")]):
        slipped = solved(making(series_solution, "centre-and-mean-mixed", index))
        assert slipped[f"{asked}_temperature"].si == pytest.approx(right[f"{given}_temperature"].si)


def test_the_formula_for_the_mean_gives_the_centre_too_short_a_time_but_never_a_negative_one():
    slipping = making(series_solution, "centre-and-mean-mixed", 3)
    slab = UNIT | TIME_WHEN_HELD | {"thickness": "2 m", "surface_temperature": 0}
    time = solved(slipping, **slab, centre_temperature=50)["time"].si
    assert time == pytest.approx(math.log(0.8106 / 0.5) / 2.467, rel=1e-3)
    with pytest.raises(Refusal):
        solved(slipping, **slab, centre_temperature=90)


def test_wrong_uses_of_the_error_function():
    ground = UNIT | {"surface_temperature": 0, "time": 1}

    def temperature(mistake):
        return celsius(solved(making(semi_infinite_solid, mistake), **ground, depth="0.6 m")["temperature"])

    assert temperature("erf-and-erfc-mixed") == pytest.approx(100 * erfc(0.3))
    assert temperature("two-dropped-from-similarity-variable") == pytest.approx(100 * erf(0.6))
    result = solved(making(semi_infinite_solid, "erf-and-erfc-mixed"), **ground, find="depth", temperature=80)
    assert result["depth"].si == pytest.approx(2 * erfinv(0.2))
