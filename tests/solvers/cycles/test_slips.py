"""Each slip gives what a student who makes it would get, by a known factor or by a formula worked by hand."""

import math

import pytest
from iapws import IAPWS97

from solvers.cycles import (
    brayton_cycle,
    carnot_cycle,
    cooling_tower,
    diesel_cycle,
    ericsson_cycle,
    otto_cycle,
    plant_condenser,
    rankine_cycle,
    stirling_cycle,
)
from tests.support import making, solved

CP, CV, R = 1005, 1005 / 1.4, 1005 * 0.4 / 1.4
HOT_AND_COLD = {"initial_temperature": 27, "maximum_temperature": 327}
OTTO = {"initial_temperature": 25, "compression_ratio": 8, "heat_added": "800 kJ/kg"}
DIESEL = {"initial_temperature": 27, "compression_ratio": 18, "cutoff_ratio": 2}
BRAYTON = {"initial_temperature": 20, "pressure_ratio": 8, "maximum_temperature": 1000}
STIRLING = HOT_AND_COLD | {"compression_ratio": 3, "regenerator_effectiveness": 0.9}
ERICSSON = HOT_AND_COLD | {"pressure_ratio": 3, "regenerator_effectiveness": 0.9}
ISOTHERMAL_HEAT = R * 600.15 * math.log(3)
TOWER = {
    "water_inlet_temperature": 45,
    "water_outlet_temperature": 28,
    "dry_bulb_temperature": 25,
    "wet_bulb_temperature": 17,
}


@pytest.mark.parametrize(
    ("solver", "mistake", "case", "name", "by_hand"),
    [
        (carnot_cycle, "cycle-celsius-for-kelvin", HOT_AND_COLD, "efficiency", 1 - 27 / 327),
        (carnot_cycle, "rejected-share-for-efficiency", HOT_AND_COLD, "efficiency", 300.15 / 600.15),
        (otto_cycle, "cycle-celsius-for-kelvin", OTTO, "maximum_temperature", 25 * 8**0.4 + 8e5 / CV + 273.15),
        (otto_cycle, "isentropic-exponent", OTTO, "efficiency", 1 - 8**-1.4),
        (otto_cycle, "cp-and-cv-mixed", OTTO, "maximum_temperature", 298.15 * 8**0.4 + 8e5 / CP),
        (otto_cycle, "cp-and-cv-mixed", OTTO, "efficiency", 1 - 8**-0.4),
        (diesel_cycle, "cycle-celsius-for-kelvin", DIESEL, "temperature_4", 27 * 2**1.4 + 273.15),
        (diesel_cycle, "cp-and-cv-mixed", DIESEL, "efficiency", 1 - 18**-0.4 * (2**1.4 - 1)),
        (diesel_cycle, "otto-formula-for-diesel", DIESEL, "efficiency", 1 - 18**-0.4),
        (brayton_cycle, "cycle-celsius-for-kelvin", BRAYTON, "temperature_4", 1000 / 8 ** (2 / 7) + 273.15),
        (brayton_cycle, "isentropic-exponent", BRAYTON, "efficiency", 1 - 8**-0.4),
        (brayton_cycle, "expansion-work-for-net-work", BRAYTON, "net_work", CP * 1273.15 * (1 - 8 ** (-2 / 7))),
        (stirling_cycle, "cycle-log10-for-ln", STIRLING, "net_work", R * 300 * math.log10(3)),
        (stirling_cycle, "regenerated-heat-as-heat-added", STIRLING, "heat_added", ISOTHERMAL_HEAT + CV * 300),
        (stirling_cycle, "regenerated-heat-as-heat-added", STIRLING, "net_work", R * 300 * math.log(3)),
        (stirling_cycle, "cp-and-cv-mixed", STIRLING, "heat_added", ISOTHERMAL_HEAT + CP * 30),
        (ericsson_cycle, "cp-and-cv-mixed", ERICSSON, "regenerator_heat", CV * 270),
        (
            plant_condenser,
            "condenser-mean-difference",
            {"saturation": "temperature", "saturation_temperature": 40},
            "lmtd",
            14,
        ),
        (cooling_tower, "range-and-approach-swapped", TOWER, "effectiveness", 11 / 28),
        (cooling_tower, "approach-from-dry-bulb", TOWER, "effectiveness", 17 / 20),
    ],
)
def test_a_slip_gives_the_value_worked_by_hand(solver, mistake, case, name, by_hand):
    assert solved(making(solver, mistake), **case)[name].si == pytest.approx(by_hand)


@pytest.mark.parametrize(
    ("solver", "mistake", "case", "name", "factor"),
    [
        (otto_cycle, "mean-pressure-on-wrong-volume", OTTO, "mean_effective_pressure", 1 - 1 / 8),
        (brayton_cycle, "cp-and-cv-mixed", {}, "net_work", 1 / 1.4),
        (rankine_cycle, "isentropic-efficiency-inverted", {"turbine_efficiency": 0.8}, "turbine_work", 1.25 / 0.8),
        (plant_condenser, "exhaust-taken-as-dry", {"exhaust_quality": 0.8}, "cold_mass_flow", 1.25),
    ],
)
def test_a_slip_changes_a_result_by_its_known_factor(solver, mistake, case, name, factor):
    assert solved(making(solver, mistake), **case)[name].si == pytest.approx(factor * solved(solver, **case)[name].si)


def test_a_dry_exhaust_has_the_enthalpy_of_saturated_vapour():
    steam = {"boiler_pressure": "6 MPa", "turbine_inlet_temperature": 500, "condenser_pressure": "10 kPa"}
    result = solved(making(rankine_cycle, "exhaust-taken-as-dry"), machines="ideal", **steam)
    drop = IAPWS97(P=6, T=773.15).h - IAPWS97(P=0.01, x=1).h
    assert result["turbine_work"].si == pytest.approx(1000 * drop, rel=1e-3)


def test_sensible_heat_alone_needs_the_air_of_a_dry_cooler():
    slipping = making(cooling_tower, "tower-sensible-heat-only")
    result = solved(slipping, **TOWER, water_mass_flow=100, air_outlet_temperature=35)
    assert result["air_mass_flow"].si == pytest.approx(100 * 4.18 * 17 / (1.005 * 10), rel=5e-3)
