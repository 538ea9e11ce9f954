"""Moist air as an ideal mixture of dry air and water vapour. Below 0 °C it is saturated over ice.

Humidities and enthalpies are per kilogram of dry air. Enthalpies count from dry air and liquid water at 0 °C.

>>> round(saturation_pressure(298.15))
3170
>>> round(saturation_temperature(259.9) - 273.15, 1)
-10.0
"""

import math

from scipy.optimize import brentq

from solvers.core.algebra.expressions import Constant, Equation, Expr, LookUp, Variable, lift
from solvers.core.quantities import kinds
from solvers.core.quantities.common import LATENT_HEAT
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import Fault, Refusal
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties import states
from solvers.properties.fluids import WATER
from solvers.properties.lookup import blaming

DRY_BULB = Quantity(
    "dry_bulb_temperature", "T_db", kinds.TEMPERATURE, Text("Dry-bulb temperature", "درجة حرارة البصيلة الجافة")
)
WET_BULB = Quantity(
    "wet_bulb_temperature", "T_wb", kinds.TEMPERATURE, Text("Wet-bulb temperature", "درجة حرارة البصيلة الرطبة")
)
DEW_POINT = Quantity("dew_point", "T_dp", kinds.TEMPERATURE, Text("Dew point", "نقطة الندى"))
SATURATION_PRESSURE = Quantity(
    "saturation_pressure", "p_sat", kinds.PRESSURE, Text("Saturation pressure", "ضغط التشبع")
)
WET_BULB_SATURATION_PRESSURE = Quantity(
    "wet_bulb_saturation_pressure",
    "p_wb",
    kinds.PRESSURE,
    Text("Saturation pressure at the wet bulb", "ضغط التشبع عند البصيلة الرطبة"),
)
VAPOUR_PRESSURE = Quantity(
    "vapour_pressure", "p_v", kinds.PRESSURE, Text("Partial pressure of the vapour", "الضغط الجزئي للبخار")
)
RELATIVE_HUMIDITY = Quantity("relative_humidity", "φ", kinds.FRACTION, Text("Relative humidity", "الرطوبة النسبية"))
SPECIFIC_HUMIDITY = Quantity("specific_humidity", "ω", kinds.HUMIDITY, Text("Specific humidity", "الرطوبة النوعية"))
WET_BULB_HUMIDITY = Quantity(
    "wet_bulb_humidity",
    "ω_wb",
    kinds.HUMIDITY,
    Text("Specific humidity of air saturated at the wet bulb", "الرطوبة النوعية للهواء المشبع عند البصيلة الرطبة"),
)
ENTHALPY = Quantity(
    "enthalpy",
    "h",
    kinds.SPECIFIC_ENERGY,
    Text("Enthalpy per unit mass of dry air", "الإنثالبي لوحدة كتلة الهواء الجاف"),
)

MOLAR_MASS_RATIO = 0.622
"""Of water to dry air."""
AIR_SPECIFIC_HEAT = Constant(1006, kinds.SPECIFIC_HEAT, "c_pa")
VAPOUR_SPECIFIC_HEAT = Constant(1860, kinds.SPECIFIC_HEAT, "c_pv")
WATER_SPECIFIC_HEAT = Constant(4186, kinds.SPECIFIC_HEAT, "c_pw")
ICE_SPECIFIC_HEAT = Constant(2100, kinds.SPECIFIC_HEAT, "c_pi")
LATENT_HEAT_AT_ZERO = Constant(2501e3, kinds.SPECIFIC_ENERGY, "h_fg0")
HEAT_OF_FUSION = Constant(333.4e3, kinds.SPECIFIC_ENERGY, "h_if")
ICE_POINT = Variable(
    Quantity("ice_point", "T_0", kinds.TEMPERATURE, Text("Ice point", "نقطة تجمد الماء")), 273.15, True
)
"""A variable, unlike a constant, is substituted in °C along with the other temperatures."""

COLDEST, HOTTEST = 150.0, 647.0
"""Where there is a saturation pressure, in kelvin. Water's critical point is at 647.096 K."""

_TRIPLE_TEMPERATURE, _TRIPLE_PRESSURE = 273.16, 611.657
_SUBLIMATION_TERMS = ((-21.2144006, 0.00333333333), (27.3203819, 1.20666667), (-6.10598130, 1.70333333))
"""The coefficients and exponents of the IAPWS sublimation curve (2011)."""

NO_SATURATION = Text(
    "The saturation data of water run from {low} to {high}, and {value} lies outside them.",
    "تمتد بيانات تشبع الماء من {low} إلى {high}، والقيمة {value} خارج هذا المدى.",
)
WHY_OVER_WATER = Why(
    "Looked up in CoolProp for saturated water at {temperature}.",
    "من مكتبة `CoolProp`: ضغط تشبع الماء عند {temperature}.",
)
WHY_OVER_ICE = Why(
    "At {temperature} the vapour is saturated over ice. The pressure is from the IAPWS sublimation curve.",
    "عند {temperature} يكون البخار مشبعًا فوق الجليد، والضغط مأخوذ من منحنى التسامي الصادر عن `IAPWS`.",
)


def saturation_pressure(temperature: float) -> float:
    if not COLDEST <= temperature <= HOTTEST:
        raise _outside(Measure(temperature, kinds.TEMPERATURE), COLDEST, HOTTEST)
    if temperature >= ICE_POINT.value:
        return states.saturated(WATER, temperature=temperature).pressure
    reduced = temperature / _TRIPLE_TEMPERATURE
    return _TRIPLE_PRESSURE * math.exp(sum(a * reduced**b for a, b in _SUBLIMATION_TERMS) / reduced)


def saturation_temperature(pressure: float) -> float:
    """The dew point of a vapour pressure (below 0 °C, the frost point), or the boiling point of a total pressure."""
    low, high = saturation_pressure(COLDEST), saturation_pressure(HOTTEST)
    if not low <= pressure <= high:
        raise _outside(Measure(pressure, kinds.PRESSURE), low, high)
    if pressure >= _TRIPLE_PRESSURE:
        return states.saturated(WATER, pressure=pressure).temperature
    return brentq(lambda trial: math.log(saturation_pressure(trial) / pressure), COLDEST, _TRIPLE_TEMPERATURE + 0.01)


def look_up_saturation_pressure(
    sheet: Worksheet, temperature: Variable, quantity: Quantity = SATURATION_PRESSURE
) -> Variable:
    """A step, unless the pressure was typed or is on the sheet already."""
    if known := sheet.get(quantity):
        return known
    with blaming(temperature.quantity):
        pressure = saturation_pressure(temperature.value)
    why = WHY_OVER_WATER if temperature.value >= ICE_POINT.value else WHY_OVER_ICE
    return sheet.look_up(quantity, pressure, why.fill(temperature=temperature.measure), temperature)


def specific_humidity(vapour_pressure: Expr, pressure: Expr) -> Expr:
    """The caller makes sure that the vapour pressure is below the total pressure."""
    return MOLAR_MASS_RATIO * vapour_pressure / (pressure - vapour_pressure)


def vapour_pressure(humidity: Expr, pressure: Expr) -> Expr:
    return humidity * pressure / (MOLAR_MASS_RATIO + humidity)


def liquid_enthalpy(temperature: Expr) -> Expr:
    return WATER_SPECIFIC_HEAT * (temperature - ICE_POINT)


def wick_enthalpy(temperature: Expr) -> Expr:
    """Of the water on a wet bulb, which is ice below 0 °C."""
    if temperature.value >= ICE_POINT.value:
        return liquid_enthalpy(temperature)
    return ICE_SPECIFIC_HEAT * (temperature - ICE_POINT) - HEAT_OF_FUSION


def vapour_enthalpy(temperature: Expr) -> Expr:
    return LATENT_HEAT_AT_ZERO + VAPOUR_SPECIFIC_HEAT * (temperature - ICE_POINT)


def enthalpy(temperature: Expr, humidity: Expr, vapour: Expr | None = None) -> Expr:
    """`vapour` is the vapour's enthalpy, where an earlier step has found it."""
    return AIR_SPECIFIC_HEAT * (temperature - ICE_POINT) + humidity * (vapour or vapour_enthalpy(temperature))


def latent_heat(wet_bulb: Expr) -> Expr:
    """What the water on a wet bulb takes up as it evaporates."""
    if wet_bulb.value >= ICE_POINT.value:
        return LATENT_HEAT_AT_ZERO - (WATER_SPECIFIC_HEAT - VAPOUR_SPECIFIC_HEAT) * (wet_bulb - ICE_POINT)
    return vapour_enthalpy(wet_bulb) - wick_enthalpy(wet_bulb)


def adiabatic_saturation(
    dry_bulb: Expr, wet_bulb: Expr, saturated: Expr, latent: Expr | None = None, depression: Expr | None = None
) -> Expr:
    """The specific humidity of air that evaporation alone would cool to the wet bulb. Negative if no air is so dry.

    `saturated` is the specific humidity of air saturated at the wet bulb. If `latent_heat(wet_bulb)` and the
    depression are found in steps of their own, this formula fits on a phone.
    """
    latent, depression = latent or latent_heat(wet_bulb), depression or dry_bulb - wet_bulb
    return (saturated * latent - AIR_SPECIFIC_HEAT * depression) / (latent + VAPOUR_SPECIFIC_HEAT * depression)


def wet_bulb_equation(dry_bulb: Expr, wet_bulb: Variable, humidity: Expr, pressure: Expr) -> Equation:
    """For `sheet.found`, with the root from `wet_bulb_temperature`."""
    saturated = LookUp(WET_BULB_HUMIDITY, saturated_humidity(wet_bulb.value, pressure.value), (wet_bulb,))
    latent = LookUp(LATENT_HEAT, latent_heat(wet_bulb).value, ())
    cooling = (saturated - humidity) * latent / (AIR_SPECIFIC_HEAT + humidity * VAPOUR_SPECIFIC_HEAT)
    return Equation(wet_bulb, dry_bulb - cooling)


def saturated_humidity(temperature: float, pressure: float) -> float:
    return specific_humidity(lift(saturation_pressure(temperature)), lift(pressure)).value


def humidity_at(dry_bulb: float, wet_bulb: float, pressure: float) -> float:
    """`adiabatic_saturation` on plain numbers."""
    return adiabatic_saturation(lift(dry_bulb), lift(wet_bulb), lift(saturated_humidity(wet_bulb, pressure))).value


def wet_bulb_temperature(dry_bulb: float, humidity: float, pressure: float) -> float:
    """The adiabatic saturation temperature. Just above freezing a frozen wick fits too; this is the wet one."""

    def excess(trial: float) -> float:
        return humidity_at(dry_bulb, trial, pressure) - humidity

    # At the boiling point saturated air would be all vapour.
    warmest = min(dry_bulb, saturation_temperature(pressure * (1 - 1e-4)))
    if excess(warmest) <= 0:
        return warmest
    wet = warmest > ICE_POINT.value and excess(ICE_POINT.value) <= 0
    coldest = ICE_POINT.value if wet else COLDEST
    return coldest if excess(coldest) >= 0 else brentq(excess, coldest, warmest, xtol=1e-12)


def _outside(value: Measure, low: float, high: float) -> Refusal:
    return Refusal(Fault(NO_SATURATION.fill(value=value, low=Measure(low, value.kind), high=Measure(high, value.kind))))
