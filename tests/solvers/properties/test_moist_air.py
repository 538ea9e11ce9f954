import random

import numpy as np
import pytest
from CoolProp.CoolProp import HAPropsSI
from iapws import IAPWS97, _Sublimation_Pressure

from solvers.core.algebra.expressions import Variable, lift
from solvers.core.quantities.common import PRESSURE
from solvers.core.steps import Why
from solvers.core.worksheet import Worksheet
from solvers.properties import moist_air, psychrometric
from solvers.properties.moist_air import DRY_BULB, WET_BULB
from tests.support import fault_of

WHY = Why("Words.", "كلمات.")


def airs():
    """Temperature, pressure and relative humidity."""
    generator = random.Random(4)
    return [(generator.uniform(250, 345), generator.uniform(7e4, 1.2e5), generator.uniform(0.02, 1)) for _ in range(40)]


@pytest.mark.parametrize("temperature", [150, 200, 263.15, 273.149, 273.15, 273.155, 300, 373.15, 500, 647])
def test_the_saturation_line_agrees_with_iapws_over_ice_and_water(temperature):
    megapascals = IAPWS97(T=temperature, x=0).P if temperature >= 273.15 else _Sublimation_Pressure(temperature)
    pressure = moist_air.saturation_pressure(temperature)
    assert pressure == pytest.approx(1e6 * megapascals, rel=3e-4)
    assert moist_air.saturation_temperature(pressure) == pytest.approx(temperature, abs=1e-6)


def test_humidity_enthalpy_and_wet_bulb_agree_with_coolprop():
    # CoolProp's air is a real gas, which holds about 0.5 % more vapour.
    for temperature, pressure, share in airs():
        state = "T", temperature, "P", pressure, "R", share
        humidity = moist_air.specific_humidity(lift(share * moist_air.saturation_pressure(temperature)), lift(pressure))
        assert humidity.value == pytest.approx(HAPropsSI("W", *state), rel=1e-2)
        enthalpy = moist_air.enthalpy(lift(temperature), humidity).value
        assert enthalpy == pytest.approx(HAPropsSI("H", *state), rel=1e-2, abs=200)
        wet_bulb = moist_air.wet_bulb_temperature(temperature, humidity.value, pressure)
        assert wet_bulb == pytest.approx(HAPropsSI("B", *state), abs=0.6 if abs(wet_bulb - 273.15) < 1 else 0.05)


@pytest.mark.parametrize(("dry", "wet"), [(301.15, 293.15), (270, 268), (450, 325)])
def test_adiabatic_saturation_conserves_energy(dry, wet):
    before, after = moist_air.humidity_at(dry, wet, 1e5), moist_air.saturated_humidity(wet, 1e5)
    entering = moist_air.enthalpy(lift(dry), lift(before)) + (after - before) * moist_air.wick_enthalpy(lift(wet))
    assert entering.value == pytest.approx(moist_air.enthalpy(lift(wet), lift(after)).value)
    assert moist_air.wet_bulb_temperature(dry, before, 1e5) == pytest.approx(wet)


def test_the_expressions_make_sound_steps_in_celsius():
    sheet = Worksheet({})
    dry, wet, pressure = Variable(DRY_BULB, 301.15, True), Variable(WET_BULB, 293.15, True), Variable(PRESSURE, 101325)
    saturated = moist_air.specific_humidity(moist_air.look_up_saturation_pressure(sheet, wet), pressure)
    humidity = sheet.step(moist_air.SPECIFIC_HUMIDITY, moist_air.adiabatic_saturation(dry, wet, saturated), WHY)
    sheet.step(moist_air.VAPOUR_PRESSURE, moist_air.vapour_pressure(humidity, pressure), WHY)
    sheet.step(moist_air.ENTHALPY, moist_air.enthalpy(dry, humidity), WHY)
    for step in sheet.steps:
        step.check_dimensions()
    assert sheet.steps[-1].substitution.startswith("1006 * (28 - 0) + 0.0113")


def test_a_temperature_with_no_saturation_is_refused_on_its_field():
    fault = fault_of(moist_air.look_up_saturation_pressure, Worksheet({}), Variable(DRY_BULB, 700, True))
    assert (fault.field, "373.9 °C" in str(fault.cause)) == ("dry_bulb_temperature", True)


def test_the_lines_of_the_chart_agree_with_coolprop_and_stop_at_its_top():
    saturation, *family = psychrometric.lines(9e4, 278, 323, 0.03)
    assert [str(curve.label) for curve in family] == ["20%", "40%", "60%", "80%"]
    for curve, share in zip([saturation, *family], [1, 0.2, 0.4, 0.6, 0.8], strict=True):
        assert curve.y == pytest.approx([HAPropsSI("W", "T", each, "P", 9e4, "R", share) for each in curve.x], rel=1e-2)
    assert saturation.y[-1] == 0.03


def test_a_chart_that_reaches_beyond_boiling_is_finite():
    curves = psychrometric.chart(WHY, 1e5, [(420, 0.5), (356, 0.6)], list).curves()
    assert len(curves) == 5
    assert all(np.isfinite(curve.y).all() and (curve.y > 0).all() for curve in curves)
