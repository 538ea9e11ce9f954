"""The fields, guards and steps that both humidity solvers use, adiabatic saturation among them."""

from solvers.core.algebra.expressions import Variable
from solvers.core.inputs import ALWAYS, Number, When
from solvers.core.quantities import kinds
from solvers.core.quantities.common import LATENT_HEAT
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import liquid, shared
from solvers.mass_transfer.shared import PRESSURE
from solvers.properties import moist_air
from solvers.properties.fluids import WATER
from solvers.properties.lookup import BLANK_IS_LOOKED_UP
from solvers.properties.moist_air import (
    DRY_BULB,
    RELATIVE_HUMIDITY,
    SPECIFIC_HUMIDITY,
    VAPOUR_PRESSURE,
    WET_BULB,
    WET_BULB_HUMIDITY,
    WET_BULB_SATURATION_PRESSURE,
)

COLDEST, HOTTEST = 173.15, 643.15
"""For the fields, in kelvin: a little inside the saturation data, which leaves room for a chart."""
ROUNDING = 0.005
"""By this share a vapour may exceed saturation, since the tables from which students type are rounded."""
TABLES_DIFFER_BY = 0.05
"""A typed saturation pressure that is further out than this belongs to another temperature."""

DEPRESSION = Quantity(
    "depression", "ΔT", kinds.TEMPERATURE_DIFFERENCE, Text("Wet-bulb depression", "انخفاض البصيلة الرطبة")
)

ABOVE_THE_AIR = Text(
    "It is {value}, but cannot be above the dry-bulb temperature, {dry_bulb}. The two are equal in saturated air.",
    "القيمة {value}، ولا يمكن أن تزيد على درجة حرارة البصيلة الجافة {dry_bulb}. وتتساوى الدرجتان في الهواء المشبع.",
)
DRIER_THAN_DRY = Text(
    "It is {value}, but even perfectly dry air at {dry_bulb} cools a wick only to about {limit}.",
    "القيمة {value}، لكن الهواء الجاف تمامًا عند {dry_bulb} لا يبرِّد الفتيل إلا إلى نحو {limit}.",
)
OVER_SATURATED = Text(
    "With this value the relative humidity would be {humidity}, which is impossible. Check it against the tables.",
    "بهذه القيمة تصبح الرطوبة النسبية {humidity}، وهذا مستحيل. راجعها في الجداول.",
)
NOT_THE_TABLES = Text(
    "“{name}” was typed as {typed}, but water's tables give {table} at {temperature}. Check that they belong together.",
    "كُتبت للمقدار «{name}» القيمة {typed}، لكن جداول الماء تعطي {table} عند {temperature}. تأكد من توافق القيمتين.",
)

LESSON = "humidity"
WHY_SPECIFIC = Why(
    "The masses of vapour and dry air go as their partial pressures times their molar masses, whose ratio is 0.622.",
    "نسبة كتلة البخار إلى كتلة الهواء الجاف هي نسبة ضغطيهما الجزئيين مضروبة في نسبة كتلتيهما الموليتين، وهي `0.622`.",
    LESSON,
)
WHY_RELATIVE = Why(
    "The vapour is compared with saturation at the dry-bulb temperature.",
    "نقارن البخار بحالة التشبع عند درجة حرارة البصيلة الجافة.",
    LESSON,
)
WHY_LATENT = Why(
    "This is the heat that the wick's water takes up as it turns to vapour at the wet-bulb temperature.",
    "هذه هي الحرارة التي يمتصها ماء الفتيل حين يتحول إلى بخار عند درجة حرارة البصيلة الرطبة.",
)
WHY_DEPRESSION = Why(
    "Evaporation has cooled the wick this far below the air.", "برَّد التبخر الفتيل عن الهواء بهذا المقدار."
)
WHY_ADIABATIC = Why(
    "In adiabatic saturation, the heat that the air gives up as it cools evaporates the water that saturates it.",
    "في التشبع الأدياباتي، تبخِّر الحرارة التي يفقدها الهواء أثناء تبريده الماءَ اللازم لإشباعه.",
    "wet-bulb",
)


def temperature(quantity: Quantity, example: str, when: When = ALWAYS) -> Number:
    return Number(quantity, example, when, at_least=COLDEST, at_most=HOTTEST)


def pressure(when: When = ALWAYS) -> Number:
    return Number(PRESSURE, "1 atm", when, at_least=1e3, at_most=2e6)


def looked_up(quantity: Quantity, example: str, when: When = ALWAYS) -> Number:
    return Number(quantity, example, when, optional=ALWAYS, hint=BLANK_IS_LOOKED_UP, looked_up=True)


def saturation_pressure(sheet: Worksheet, at: Variable, quantity: Quantity = moist_air.SATURATION_PRESSURE) -> Variable:
    """Looked up, or typed and then compared with the tables."""
    found = moist_air.look_up_saturation_pressure(sheet, at, quantity)
    table = Measure(moist_air.saturation_pressure(at.value), kinds.PRESSURE)
    if found.given and abs(found.value / table.si - 1) > TABLES_DIFFER_BY:
        sheet.warn(NOT_THE_TABLES.fill(name=quantity.label, typed=found.measure, table=table, temperature=at.measure))
    return found


def wick_pressure(sheet: Worksheet) -> Variable:
    saturation = saturation_pressure(sheet, sheet[WET_BULB], WET_BULB_SATURATION_PRESSURE)
    if total := sheet.get(PRESSURE):
        liquid.require_no_boiling(saturation, total, sheet[WET_BULB], WATER)
    return saturation


def require_not_above_dry_bulb(sheet: Worksheet, reading: Variable) -> None:
    if reading.value > sheet[DRY_BULB].value + 1e-9:
        raise refuse(reading.quantity, ABOVE_THE_AIR.fill(value=reading.measure, dry_bulb=sheet[DRY_BULB].measure))


def drier_than_dry(sheet: Worksheet, lowest_reading: float) -> Text:
    limit = Measure(lowest_reading, kinds.TEMPERATURE, 3)
    return DRIER_THAN_DRY.fill(value=sheet[WET_BULB].measure, dry_bulb=sheet[DRY_BULB].measure, limit=limit)


def saturated_at_the_wick(sheet: Worksheet) -> tuple[Variable, Variable]:
    """The specific humidity there, and the latent heat."""
    saturated = moist_air.specific_humidity(wick_pressure(sheet), sheet[PRESSURE])
    return (
        sheet.step(WET_BULB_HUMIDITY, saturated, WHY_SPECIFIC),
        sheet.step(LATENT_HEAT, moist_air.latent_heat(sheet[WET_BULB]), WHY_LATENT),
    )


def depression(sheet: Worksheet) -> Variable:
    return sheet.step(DEPRESSION, sheet[DRY_BULB] - sheet[WET_BULB], WHY_DEPRESSION)


def adiabatic_humidity(sheet: Worksheet) -> Variable:
    """Negative where the wet bulb is too cold for any air."""
    bulbs, (saturated, latent) = (sheet[DRY_BULB], sheet[WET_BULB]), saturated_at_the_wick(sheet)
    humidity = moist_air.adiabatic_saturation(*bulbs, saturated, latent, depression(sheet))
    return sheet.step(SPECIFIC_HUMIDITY, humidity, WHY_ADIABATIC)


def vapour_pressure(sheet: Worksheet) -> Variable:
    partial = moist_air.vapour_pressure(sheet[SPECIFIC_HUMIDITY], sheet[PRESSURE])
    return sheet.step(VAPOUR_PRESSURE, partial, shared.WHY_FROM_HUMIDITY)


def relative_humidity(sheet: Worksheet) -> Variable:
    saturation = saturation_pressure(sheet, sheet[DRY_BULB])
    return sheet.step(RELATIVE_HUMIDITY, sheet[VAPOUR_PRESSURE] / saturation, WHY_RELATIVE)
