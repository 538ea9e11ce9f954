"""The condenser and the tower, against `iapws`, integration along the tubes and CoolProp's real moist air."""

import math
import random
import re

import pytest
from iapws import IAPWS97
from scipy.integrate import solve_ivp

from solvers.cycles import cooling_tower, plant_condenser
from solvers.properties import states
from tests.support import fault_of

CONDENSER = {
    "fluid": "water",
    "saturation_temperature": 40,
    "steam_mass_flow": 85,
    "exhaust_quality": 0.88,
    "cold_inlet_temperature": 22,
    "cold_specific_heat": 4180,
}
TOWER = {
    "water_mass_flow": 4300,
    "water_inlet_temperature": 38,
    "water_outlet_temperature": 27,
    "pressure": 101325,
    "dry_bulb_temperature": 28,
    "wet_bulb_temperature": 20,
    "air_outlet_temperature": 33,
    "air_outlet_relative_humidity": 0.98,
}


@pytest.mark.parametrize("seed", range(20))
def test_the_condensers_area_warms_the_water_as_asked(seed):
    draw = random.Random(seed).uniform
    pressure, flow, quality, u = (
        math.exp(draw(math.log(1e3), math.log(1e7))),
        draw(1, 300),
        draw(0.7, 1),
        draw(1e3, 5e3),
    )
    exhaust = IAPWS97(P=pressure / 1e6, x=quality)
    steam = exhaust.T - 273.15
    inlet = steam * draw(0.1, 0.6)
    outlet = inlet + (steam - inlet) * draw(0.1, 0.9)
    plant = {"fluid": "water", "pressure": pressure, "steam_mass_flow": flow, "exhaust_quality": quality}
    plant |= {"cold_inlet_temperature": inlet, "cold_specific_heat": 4180, "overall_coefficient": u}

    result = plant_condenser.solve(cold_outlet_temperature=outlet, **plant)
    water = result["cold_mass_flow"].si
    tubes = solve_ivp(lambda _, t: u * (steam - t) / (water * 4180), (0, result["area"].si), [inlet], rtol=1e-8)
    assert tubes.y[0, -1] == pytest.approx(outlet, abs=0.02)
    given_up = 1e3 * flow * (exhaust.h - IAPWS97(P=pressure / 1e6, x=0).h)
    assert water * 4180 * (outlet - inlet) == pytest.approx(given_up, rel=1e-3)
    assert plant_condenser.solve(cold_mass_flow=water, **plant)["cold_outlet_temperature"].value == pytest.approx(
        outlet
    )


def test_a_flood_of_cooling_water_sees_the_inlet_difference_all_along():
    result = plant_condenser.solve(**CONDENSER | {"cold_mass_flow": 1e7, "steam_mass_flow": 1e-9})
    assert result["lmtd"].si == pytest.approx(18)


@pytest.mark.parametrize(
    ("changes", "field", "limit"),
    [
        ({"cold_outlet_temperature": 40}, "cold_outlet_temperature", "below 40 °C"),
        ({"cold_outlet_temperature": 22}, "cold_outlet_temperature", "above 22 °C"),
        ({"cold_mass_flow": 2000}, "cold_mass_flow", "2392 kg/s"),
        ({"cold_mass_flow": 2000, "cold_inlet_temperature": 45}, "cold_inlet_temperature", "below 40 °C"),
        ({"cold_mass_flow": 2000, "saturation_temperature": 380}, "saturation_temperature", "373.9 °C"),
    ],
)
def test_an_impossible_condenser_is_refused_with_the_limit(changes, field, limit):
    fault = fault_of(plant_condenser.solve, **CONDENSER | changes)
    assert fault.field == field
    assert limit in str(fault.cause)


def real_air(output, celsius, share, pressure):
    return states.load().HAPropsSI(output, "T", celsius + 273.15, "R", share, "P", pressure)


@pytest.mark.parametrize("seed", range(20))
def test_the_tower_balances_with_real_moist_air(seed):
    draw = random.Random(seed).uniform
    pressure = draw(8e4, 1.05e5)
    entering = draw(8, 42), draw(0.2, 0.9), pressure
    wet_bulb = real_air("B", *entering) - 273.15
    cooled = wet_bulb + draw(4, 12)
    warm = cooled + draw(5, 20)
    leaving = (warm + cooled) / 2, draw(0.9, 1), pressure
    tower = {"water_mass_flow": 100, "water_inlet_temperature": warm, "water_outlet_temperature": cooled}
    tower |= {"pressure": pressure, "dry_bulb_temperature": entering[0]}
    tower |= {"air_outlet_temperature": leaving[0], "air_outlet_relative_humidity": leaving[1]}

    result = cooling_tower.solve(air_inlet_relative_humidity=entering[1], **tower)
    air, makeup = result["air_mass_flow"].si, result["makeup_mass_flow"].si
    water_in, water_out = (1e3 * IAPWS97(T=each + 273.15, x=0).h for each in (warm, cooled))
    gained = air * (real_air("H", *leaving) - real_air("H", *entering))
    # Real air holds about half a per cent more vapour than the ideal mixture.
    assert gained == pytest.approx(100 * water_in - (100 - makeup) * water_out, rel=0.012)
    assert makeup == pytest.approx(air * (real_air("W", *leaving) - real_air("W", *entering)), rel=0.012)
    assert result["effectiveness"].si == pytest.approx((warm - cooled) / (warm - wet_bulb), rel=3e-3)
    by_wet_bulb = cooling_tower.solve(wet_bulb_temperature=result["wet_bulb_temperature"].value, **tower)
    assert by_wet_bulb["air_mass_flow"].si == pytest.approx(air)


def test_saturated_air_still_cools_the_water():
    result = cooling_tower.solve(**TOWER | {"dry_bulb_temperature": 20})
    assert result["air_inlet_specific_humidity"].si == pytest.approx(real_air("W", 20, 1, 101325), rel=5e-3)
    assert result["makeup_mass_flow"].si > 0


def test_too_little_air_to_pass_the_middle_of_the_tower_is_warned_of():
    changes = {"water_inlet_temperature": 55, "water_outlet_temperature": 24, "air_outlet_temperature": 53}
    [warning] = cooling_tower.solve(**TOWER | changes).warnings
    assert "needs more air" in str(warning)


@pytest.mark.parametrize(
    ("changes", "field", "limit"),
    [
        ({"water_outlet_temperature": 20}, "water_outlet_temperature", "above 20 °C"),
        ({"water_outlet_temperature": 38}, "water_outlet_temperature", "below 38 °C"),
        ({"water_inlet_temperature": 90, "pressure": 6e4}, "water_inlet_temperature", "85.93 °C"),
        ({"dry_bulb_temperature": 19}, "wet_bulb_temperature", "19 °C"),
        ({"wet_bulb_temperature": 5}, "wet_bulb_temperature", "perfectly dry air"),
        ({"air_outlet_temperature": 45}, "air_outlet_temperature", "below 38 °C"),
        ({"air_outlet_relative_humidity": 0.1}, "air_outlet_relative_humidity", "up to 38 °C"),
    ],
)
def test_an_impossible_tower_is_refused_with_the_limit(changes, field, limit):
    fault = fault_of(cooling_tower.solve, **TOWER | changes)
    assert fault.field == field
    assert limit in str(fault.cause)


def test_the_coldest_leaving_air_that_a_refusal_names_is_the_real_limit():
    fault = fault_of(cooling_tower.solve, **TOWER | {"air_outlet_temperature": 15})
    lowest = float(re.search(r"above ([\d.]+) °C", str(fault.cause))[1])
    assert 0.5 < cooling_tower.solve(**TOWER | {"air_outlet_temperature": lowest + 0.01})["evaporated_share"].si < 1
    assert fault_of(cooling_tower.solve, **TOWER | {"air_outlet_temperature": lowest - 0.01}).field == fault.field
