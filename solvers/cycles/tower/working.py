"""The balances of mass and energy over a wet cooling tower."""

from solvers.core.algebra.expressions import Variable
from solvers.core.quantities.common import HEAT_RATE, LATENT_HEAT, PRESSURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.cycles.tower import limits
from solvers.cycles.tower.quantities import (
    AIR_FLOW,
    AIR_GAIN,
    APPROACH,
    COOLED,
    COOLED_ENTHALPY,
    DEPRESSION,
    EFFECTIVENESS,
    EVAPORATED,
    INLET,
    MAKEUP,
    OUTLET,
    PICK_UP,
    RANGE,
    WARM,
    WARM_ENTHALPY,
    WATER_FLOW,
    Air,
)
from solvers.properties import moist_air
from solvers.properties.moist_air import WET_BULB, WET_BULB_HUMIDITY, WET_BULB_SATURATION_PRESSURE

LESSON = "tower-balance"

ASSUMPTIONS = (
    Text(
        "The flow is steady, the tower loses no heat through its walls, and the fan's work is negligible.",
        "السريان مستقر، ولا يفقد البرج حرارة عبر جدرانه، وشغل المروحة مهمل.",
    ),
    Text(
        "Water is lost only by evaporation: there is no drift and no blow-down.",
        "لا يُفقد الماء إلا بالتبخر، فلا رذاذ متطاير ولا تصريف.",
    ),
    Text(
        "Moist air is a mixture of ideal gases. Its humidity and enthalpy are per kilogram of dry air.",
        "الهواء الرطب خليط من غازات مثالية، ورطوبته وإنثالبيه محسوبان لكل كيلوجرام من الهواء الجاف.",
    ),
)
PRACTICAL = Range(
    APPROACH,
    Text("a practical tower", "البرج العملي"),
    Text(
        "The tower grows without limit as the water nears the wet-bulb temperature.",
        "يزداد حجم البرج بلا حد كلما اقترب الماء من درجة حرارة البصيلة الرطبة.",
    ),
    low=2.8,
)

WHY_VAPOUR = Why(
    "The relative humidity is the vapour's pressure as a share of the saturation pressure.",
    "الرطوبة النسبية هي ضغط البخار منسوبًا إلى ضغط التشبع.",
    LESSON,
)
WHY_HUMIDITY = Why(
    "The masses of vapour and dry air are in the ratio of their partial pressures times their molar masses.",
    "النسبة بين كتلتي البخار والهواء الجاف هي نسبة ضغطيهما الجزئيين مضروبة في نسبة كتلتيهما الموليتين.",
    LESSON,
)
WHY_LATENT = Why(
    "This is the heat that water takes up as it evaporates at the wet bulb.",
    "هذه هي الحرارة التي يمتصها الماء حين يتبخر عند البصيلة الرطبة.",
    LESSON,
)
WHY_DEPRESSION = Why(
    "The drier the air, the further its wet bulb lies below its dry bulb.",
    "كلما كان الهواء أكثر جفافًا زاد انخفاض البصيلة الرطبة عن الجافة.",
)
WHY_ADIABATIC = Why(
    "Evaporation alone would cool the entering air to its wet bulb and saturate it. This ties both to its humidity.",
    "التبخر وحده يبرّد الهواء الداخل حتى درجة بصيلته الرطبة ويشبعه، وهذا يربط الدرجتين برطوبته.",
    LESSON,
)
WHY_ENTHALPY = Why(
    "Moist air has the enthalpy of its dry air and that of its vapour, both counted from 0 °C.",
    "إنثالبي الهواء الرطب هو إنثالبي هوائه الجاف وإنثالبي بخاره، وكلاهما محسوب من `0 °C`.",
    LESSON,
)
WHY_RANGE = Why("The range is how much the water cools.", "مدى التبريد هو مقدار انخفاض درجة حرارة الماء.", LESSON)
WHY_APPROACH = Why(
    "The approach is how far the water stays above its limit, which is the wet bulb, not the dry bulb.",
    "فرق الاقتراب هو ما يبقى به الماء فوق حدّه الأدنى، وهو درجة البصيلة الرطبة لا الجافة.",
    LESSON,
)
WHY_EFFECTIVENESS = Why(
    "The cooling achieved is compared with the most that this air could give.",
    "نقارن التبريد المتحقق بأقصى تبريد يمكن أن يعطيه هذا الهواء.",
    LESSON,
)
WHY_WATER = Why("The water's enthalpy is counted from 0 °C too.", "يُحسب إنثالبي الماء من `0 °C` أيضًا.", LESSON)
WHY_PICK_UP = Why(
    "Only the rise in humidity comes from the water. The air brought the rest with it.",
    "الزيادة في الرطوبة وحدها مصدرها الماء، أما الباقي فقد جاء به الهواء.",
    LESSON,
)
WHY_GAIN = Why(
    "Each kilogram of dry air gains this much, after allowing for the enthalpy that its new vapour had as water.",
    "هذا ما يكتسبه كل كيلوجرام من الهواء الجاف، بعد طرح الإنثالبي الذي كان لبخاره الجديد وهو ماء.",
    LESSON,
)
WHY_AIR_FLOW = Why(
    "Enough air must pass to take up the heat that the water gives up.",
    "يجب أن يمر من الهواء ما يكفي لحمل الحرارة التي يفقدها الماء.",
    LESSON,
)
WHY_MAKEUP = Why(
    "What evaporates must be replaced. Drift and blow-down would add to this.",
    "يجب تعويض ما يتبخر، ويزيد عليه في الواقع الرذاذ المتطاير وماء التصريف.",
    "cooling-equipment",
)
WHY_HEAT = Why(
    "The air carries the heat away, most of it as the latent heat of its vapour.",
    "يحمل الهواء الحرارة بعيدًا، ومعظمها حرارة كامنة في بخاره.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(*ASSUMPTIONS)
    limits.require_liquid_that_cools(sheet)
    if WET_BULB in sheet:
        _from_wet_bulb(sheet)
    else:
        _from_relative_humidity(sheet, INLET)
        _find_wet_bulb(sheet)
    _enthalpy(sheet, INLET)
    limits.require_possible_outlet(sheet)
    _from_relative_humidity(sheet, OUTLET)
    _enthalpy(sheet, OUTLET)

    cooling = sheet.step(RANGE, sheet[WARM] - sheet[COOLED], WHY_RANGE)
    approach = sheet.step(APPROACH, sheet[COOLED] - sheet[WET_BULB], WHY_APPROACH)
    sheet.check(PRACTICAL)
    sheet.step(EFFECTIVENESS, cooling / (cooling + approach), WHY_EFFECTIVENESS)
    _balance(sheet)
    limits.warn_of_pinch(sheet)
    return [sheet[AIR_FLOW], sheet[MAKEUP]]


def _from_wet_bulb(sheet: Worksheet) -> None:
    limits.require_possible_wet_bulb(sheet)
    limits.require_approach(sheet)
    dry, wet = sheet[INLET.temperature], sheet[WET_BULB]
    vapour = moist_air.look_up_saturation_pressure(sheet, wet, WET_BULB_SATURATION_PRESSURE)
    saturated = _humidity(sheet, WET_BULB_HUMIDITY, vapour)
    latent = sheet.step(LATENT_HEAT, moist_air.latent_heat(wet), WHY_LATENT)
    depression = sheet.step(DEPRESSION, dry - wet, WHY_DEPRESSION)
    sheet.step(INLET.humidity, moist_air.adiabatic_saturation(dry, wet, saturated, latent, depression), WHY_ADIABATIC)


def _from_relative_humidity(sheet: Worksheet, air: Air) -> None:
    saturation = moist_air.look_up_saturation_pressure(sheet, sheet[air.temperature], air.saturation_pressure)
    vapour = sheet.step(air.vapour_pressure, sheet[air.relative_humidity] * saturation, WHY_VAPOUR)
    _humidity(sheet, air.humidity, vapour)


def _humidity(sheet: Worksheet, quantity: Quantity, vapour: Variable) -> Variable:
    return sheet.step(quantity, moist_air.specific_humidity(vapour, sheet[PRESSURE]), WHY_HUMIDITY)


def _find_wet_bulb(sheet: Worksheet) -> None:
    dry, humidity, pressure = sheet[INLET.temperature], sheet[INLET.humidity], sheet[PRESSURE]
    root = moist_air.wet_bulb_temperature(dry.value, humidity.value, pressure.value)
    sheet.found(
        WET_BULB, lambda wet: moist_air.wet_bulb_equation(dry, wet, humidity, pressure), WHY_ADIABATIC, value=root
    )
    limits.require_approach(sheet)


def _enthalpy(sheet: Worksheet, air: Air) -> None:
    temperature = sheet[air.temperature]
    vapour = sheet.step(air.vapour_enthalpy, moist_air.vapour_enthalpy(temperature), WHY_ENTHALPY)
    sheet.step(air.enthalpy, moist_air.enthalpy(temperature, sheet[air.humidity], vapour), WHY_ENTHALPY)


def _balance(sheet: Worksheet) -> None:
    warm = sheet.step(WARM_ENTHALPY, moist_air.liquid_enthalpy(sheet[WARM]), WHY_WATER)
    cooled = sheet.step(COOLED_ENTHALPY, moist_air.liquid_enthalpy(sheet[COOLED]), WHY_WATER)
    pick_up = sheet.step(PICK_UP, sheet[OUTLET.humidity] - sheet[INLET.humidity], WHY_PICK_UP)
    rise = sheet[OUTLET.enthalpy] - sheet[INLET.enthalpy]
    gain = sheet.step(AIR_GAIN, rise - pick_up * cooled, WHY_GAIN)
    air = sheet.step(AIR_FLOW, sheet[WATER_FLOW] * (warm - cooled) / gain, WHY_AIR_FLOW)
    makeup = sheet.step(MAKEUP, air * pick_up, WHY_MAKEUP)
    sheet.step(EVAPORATED, makeup / sheet[WATER_FLOW], WHY_MAKEUP)
    sheet.step(HEAT_RATE, air * rise, WHY_HEAT)
