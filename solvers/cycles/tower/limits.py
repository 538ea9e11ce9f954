"""What the air in a tower can and cannot do."""

from collections.abc import Callable

import numpy as np
from scipy.optimize import brentq

from solvers.core.algebra.expressions import lift
from solvers.core.charts import Array
from solvers.core.guards import require_above, require_below
from solvers.core.quantities.common import PRESSURE
from solvers.core.quantities.kinds import TEMPERATURE
from solvers.core.quantities.quantity import Measure
from solvers.core.refusal import refuse
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.cycles.shared import limit
from solvers.cycles.tower.quantities import COOLED, INLET, OUTLET, WARM
from solvers.properties import moist_air
from solvers.properties.moist_air import DRY_BULB, WET_BULB

MUST_COOL = Text("The tower cools the water.", "البرج يبرّد الماء.")
BOILING_POINT = Text("The boiling point at this pressure", "درجة الغليان عند هذا الضغط")
OPEN_TO_THE_AIR = Text("Water that is open to the air cannot be hotter.", "لا يكون الماء المكشوف للهواء أسخن من ذلك.")
WET_BULB_IS_THE_FLOOR = Text(
    "Evaporation cannot cool water to the air's wet-bulb temperature, however large the tower.",
    "لا يبرّد التبخرُ الماءَ حتى درجة حرارة البصيلة الرطبة للهواء مهما كبر البرج.",
)
WET_ABOVE_DRY = Text(
    "It is {value}, but cannot exceed the dry-bulb temperature, {limit}. The two are equal in saturated air.",
    "القيمة {value}، ولا يمكن أن تتجاوز درجة حرارة البصيلة الجافة {limit}. وتتساوى الدرجتان في الهواء المشبع.",
)
DRIER_THAN_DRY = Text(
    "It is {value}, but even perfectly dry air has a wet-bulb temperature of {limit} here.",
    "القيمة {value}، لكن درجة حرارة البصيلة الرطبة هنا {limit} حتى للهواء التام الجفاف.",
)
HIGHEST = Text("The highest at this relative humidity", "أعلى قيمة عند هذه الرطوبة النسبية")
LOWEST = Text("The lowest at this relative humidity", "أدنى قيمة عند هذه الرطوبة النسبية")
BOUNDED_BY_THE_WATER = Text(
    "The air can get no hotter than what enters the tower, "
    "and hold no more heat than air saturated at the temperature of the warm water.",
    "لا يصير الهواء أسخن مما يدخل البرج، ولا يحمل حرارة أكثر من هواء مشبع عند درجة حرارة الماء الدافئ.",
)
MUST_GAIN = Text(
    "To cool the water, the air must leave with more vapour and more heat than it brought.",
    "كي يبرد الماء يجب أن يخرج الهواء ببخار وحرارة أكثر مما دخل به.",
)
TOO_DRY = Text(
    "Air this dry gains no vapour or no heat at any temperature that it can reach, up to {limit}. "
    "A tower's air usually leaves at 90 to 100 %.",
    "هواء بهذا الجفاف لا يكتسب بخارًا أو لا يكتسب حرارة عند أي درجة يمكنه بلوغها، حتى {limit}. "
    "ويخرج هواء البرج عادة برطوبة من `90` إلى `100 %`.",
)
PINCHED = Text(
    "Where the water is at about {temperature}, this air would hold more heat than saturated air there. "
    "The balance closes, but a real tower needs more air, which then leaves cooler.",
    "حيث تكون درجة حرارة الماء نحو {temperature} يحمل هذا الهواء حرارة أكثر من الهواء المشبع هناك. "
    "الاتزان متحقق، لكن البرج الحقيقي يحتاج إلى هواء أكثر، فيخرج أبرد.",
)


def require_liquid_that_cools(sheet: Worksheet) -> None:
    boiling = moist_air.saturation_temperature(sheet[PRESSURE].value * (1 - 1e-9))
    require_below(sheet[WARM], limit(WARM, BOILING_POINT, boiling), OPEN_TO_THE_AIR)
    require_below(sheet[COOLED], sheet[WARM], MUST_COOL)


def require_approach(sheet: Worksheet) -> None:
    require_above(sheet[COOLED], sheet[WET_BULB], WET_BULB_IS_THE_FLOOR)


def require_possible_wet_bulb(sheet: Worksheet) -> None:
    dry, wet, pressure = sheet[DRY_BULB], sheet[WET_BULB], sheet[PRESSURE].value
    if wet.value > dry.value:
        raise refuse(WET_BULB, WET_ABOVE_DRY.fill(value=wet.measure, limit=dry.measure))
    if moist_air.humidity_at(dry.value, wet.value, pressure) < 0:
        lowest = Measure(moist_air.wet_bulb_temperature(dry.value, 0, pressure), TEMPERATURE)
        raise refuse(WET_BULB, DRIER_THAN_DRY.fill(value=wet.measure, limit=lowest))


def require_possible_outlet(sheet: Worksheet) -> None:
    """At a given relative humidity, both vapour and enthalpy rise with temperature, so the limits are temperatures."""
    warm, pressure, share = (sheet[each].value for each in (WARM, PRESSURE, OUTLET.relative_humidity))
    most_vapour, most_heat = moist_air.saturation_pressure(warm), saturated_enthalpy(warm, pressure)
    hottest, water_enthalpy = max(warm, sheet[DRY_BULB].value), moist_air.liquid_enthalpy(sheet[WARM]).value

    def state(temperature: float) -> tuple[float, float]:
        vapour = min(share * moist_air.saturation_pressure(temperature), most_vapour)
        humidity = moist_air.specific_humidity(lift(vapour), lift(pressure))
        return humidity.value, moist_air.enthalpy(lift(temperature), humidity).value

    def excess(temperature: float) -> float:
        return max(state(temperature)[1] - most_heat, temperature - hottest)

    def gain(temperature: float) -> float:
        humidity, enthalpy = state(temperature)
        vapour = humidity - sheet[INLET.humidity].value
        # With less heat than this, the balance would evaporate more water than enters.
        return min(vapour, enthalpy - sheet[INLET.enthalpy].value - vapour * water_enthalpy)

    outlet = sheet[OUTLET.temperature]
    if excess(outlet.value) < 0 < gain(outlet.value):
        return
    highest = _root(excess, hottest + 1)
    if gain(highest) <= 0:
        raise refuse(OUTLET.relative_humidity, TOO_DRY.fill(limit=Measure(highest, TEMPERATURE)))
    # The root is exact only to rounding, so a value on the limit must not slip past it.
    if excess(outlet.value) >= 0:
        require_below(outlet, limit(OUTLET.temperature, HIGHEST, min(highest, outlet.value)), BOUNDED_BY_THE_WATER)
    require_above(outlet, limit(OUTLET.temperature, LOWEST, max(_root(gain, highest), outlet.value)), MUST_GAIN)


def warn_of_pinch(sheet: Worksheet) -> None:
    """The saturation curve sags, so the air can cross it inside the tower even when both ends are clear of it."""
    water, air, saturated = enthalpies_along(sheet, 12)
    room = (saturated - air)[1:-1]
    if room.min() < 0:
        sheet.warn(PINCHED.fill(temperature=Measure(water[1 + room.argmin()], TEMPERATURE, 2)))


def enthalpies_along(sheet: Worksheet, count: int) -> tuple[Array, Array, Array]:
    """From the bottom of a counterflow tower up: the water's temperature, the air's enthalpy, and saturated air's."""
    water = np.linspace(sheet[COOLED].value, sheet[WARM].value, count)
    air = np.linspace(sheet[INLET.enthalpy].value, sheet[OUTLET.enthalpy].value, count)
    return water, air, np.array([saturated_enthalpy(each, sheet[PRESSURE].value) for each in water.tolist()])


def saturated_enthalpy(temperature: float, pressure: float) -> float:
    return moist_air.enthalpy(lift(temperature), lift(moist_air.saturated_humidity(temperature, pressure))).value


def _root(rising: Callable[[float], float], hottest: float) -> float:
    return brentq(rising, moist_air.COLDEST, hottest)
