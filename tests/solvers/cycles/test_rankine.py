"""The steam cycle, against `iapws`, whose IF97 tables share neither code nor equations with CoolProp's."""

import math
import random

import numpy as np
import pytest
from iapws import IAPWS95, IAPWS97

from solvers.cycles import rankine_cycle
from tests.support import fault_of

PLANT = {"boiler_pressure": "40 bar", "turbine_inlet_temperature": 400, "condenser_temperature": 24}


def random_plant(seed):
    """From a boiler at 5 bar to one above the critical pressure, and from a condenser at 1 kPa up."""
    draw = random.Random(seed).uniform
    boiler = math.exp(draw(math.log(5e5), math.log(3e7)))
    plant = {"boiler_pressure": boiler, "condenser_pressure": math.exp(draw(math.log(1e3), math.log(2e5)))}
    if seed % 3 or boiler > 2e7:
        plant["turbine_inlet_temperature"] = draw(400, 700)
    if seed % 2:
        plant |= {"turbine_efficiency": draw(0.6, 1), "pump_efficiency": draw(0.6, 1)}
    return plant


@pytest.mark.parametrize("seed", range(40))
def test_agrees_with_iapws_and_balances(seed):
    plant = random_plant(seed)
    high, low = plant["boiler_pressure"] / 1e6, plant["condenser_pressure"] / 1e6
    superheat = plant.get("turbine_inlet_temperature")
    inlet = IAPWS97(P=high, T=superheat + 273.15) if superheat else IAPWS97(P=high, x=1)
    condensate = IAPWS97(P=low, x=0)
    turbine = plant.get("turbine_efficiency", 1) * (inlet.h - IAPWS97(P=low, s=inlet.s).h)
    pump = 1e3 * condensate.v * (high - low) / plant.get("pump_efficiency", 1)

    result = rankine_cycle.solve(net_power="10 MW", **plant)
    assert result["turbine_work"].to("kJ/kg") == pytest.approx(turbine, rel=1e-3)
    assert result["pump_work"].to("kJ/kg") == pytest.approx(pump, rel=1e-3)
    assert result["efficiency"].si == pytest.approx((turbine - pump) / (inlet.h - condensate.h - pump), rel=1e-3)
    assert result["exhaust_quality"].si == pytest.approx(IAPWS97(P=low, h=inlet.h - turbine).x, abs=1e-3)
    assert result["boiler_heat_rate"].si - result["condenser_heat_rate"].si == pytest.approx(1e7)
    assert result["efficiency"].si < result["carnot_efficiency"].si


@pytest.mark.parametrize("seed", range(0, 24, 2))
def test_the_loop_of_an_ideal_cycle_encloses_the_net_work(seed):
    result = rankine_cycle.solve(**random_plant(seed))
    loop, _dome = result.charts[0].curves()
    assert np.trapezoid(loop.y, loop.x) == pytest.approx(result["net_work"].si, rel=3e-3)


@pytest.mark.parametrize(("boiler", "condenser"), [(2e3, 1e3), (2.2e7, 1e3), (2.2e7, 2.1e7), (2.206e7, 612)])
def test_water_works_from_the_triple_point_to_the_critical_point(boiler, condenser):
    result = rankine_cycle.solve(boiler_pressure=boiler, condenser_pressure=condenser)
    steam = IAPWS95(T=result["turbine_inlet_temperature"].si, x=1)
    assert pytest.approx(boiler / 1e6, rel=1e-4) == steam.P
    assert result["inlet_enthalpy"].to("kJ/kg") == pytest.approx(steam.h, rel=1e-3)
    assert 0 < result["efficiency"].si < result["carnot_efficiency"].si
    assert all(np.isfinite(curve.y).all() for chart in result.charts for curve in chart.curves())


def test_an_exhaust_that_is_still_superheated_is_all_vapour():
    result = rankine_cycle.solve(boiler_pressure="10 bar", turbine_inlet_temperature=600, condenser_pressure="2 bar")
    exhaust = IAPWS97(P=0.2, s=IAPWS97(P=1, T=873.15).s)
    temperature, *_, quality = result.sheet.tables[0].rows[3]
    assert (temperature, quality) == (pytest.approx(exhaust.T, abs=0.1), None)
    assert (result["exhaust_quality"].si, result.warnings) == (1, [])


def test_a_wet_exhaust_is_warned_of():
    [warning] = rankine_cycle.solve(boiler_pressure="50 bar", condenser_pressure="6 kPa").warnings
    assert "0.6983" in str(warning)


def test_the_reference_is_the_same_plant_with_another_condenser():
    compared = rankine_cycle.solve(reference_condenser_temperature=100, **PLANT)
    alone = rankine_cycle.solve(**PLANT | {"condenser_temperature": 100})
    assert compared["reference_efficiency"].si == alone["efficiency"].si
    assert compared["work_gain"].si == pytest.approx(compared["net_work"].si / alone["net_work"].si - 1)


@pytest.mark.parametrize(
    ("changes", "field", "limit"),
    [
        ({"turbine_inlet_temperature": 200}, "turbine_inlet_temperature", "250.4 °C"),
        ({"turbine_inlet_temperature": 350, "boiler_pressure": "25 MPa"}, "turbine_inlet_temperature", "373.9 °C"),
        ({"boiler_pressure": "100 MPa", "condenser_temperature": 370}, "turbine_inlet_temperature", "any vapour"),
        ({"turbine_inlet_temperature": None, "boiler_pressure": "25 MPa"}, "boiler_pressure", "2.206×10⁷ Pa"),
        ({"condenser_temperature": 260}, "condenser_temperature", "250.4 °C"),
        ({"condenser_temperature": -5}, "condenser_temperature", "0.01 °C"),
        ({"condenser_temperature": None, "condenser_pressure": "500 Pa"}, "condenser_pressure", "611.7 Pa"),
        ({"condenser_temperature": None, "condenser_pressure": "40 bar"}, "condenser_pressure", "4×10⁶ Pa"),
        ({"reference_condenser_temperature": 300}, "reference_condenser_temperature", "250.4 °C"),
        ({"turbine_efficiency": 0.06, "pump_efficiency": 0.05}, "pump_efficiency", "delivers no work"),
    ],
)
def test_a_state_that_cannot_exist_is_refused_with_the_limit(changes, field, limit):
    inputs = {name: value for name, value in (PLANT | changes).items() if value is not None}
    fault = fault_of(rankine_cycle.solve, **inputs)
    assert fault.field == field
    assert limit in str(fault.cause)
