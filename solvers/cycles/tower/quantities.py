"""The quantities of a cooling tower. The air enters in state 1 and leaves in state 2."""

from typing import NamedTuple

from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.properties import moist_air


class Air(NamedTuple):
    """The air at one end of the tower."""

    temperature: Quantity
    relative_humidity: Quantity
    saturation_pressure: Quantity
    vapour_pressure: Quantity
    humidity: Quantity
    vapour_enthalpy: Quantity
    enthalpy: Quantity


ANY_ENTHALPY = Quantity("enthalpy", "h", kinds.SPECIFIC_ENERGY, Text("Enthalpy", "الإنثالبي"))
VAPOUR_ENTHALPY = Quantity("vapour_enthalpy", "h_g", kinds.SPECIFIC_ENERGY, Text("Vapour enthalpy", "إنثالبي البخار"))


def _air(temperature: Quantity, end: str, number: int, where: Text) -> Air:
    def there(quantity: Quantity) -> Quantity:
        symbol = f"{quantity.symbol}{number}" if "_" in quantity.symbol else f"{quantity.symbol}_{number}"
        return Quantity(f"air_{end}_{quantity.name}", symbol, quantity.kind, where.fill(label=quantity.label))

    return Air(
        temperature,
        there(moist_air.RELATIVE_HUMIDITY),
        there(moist_air.SATURATION_PRESSURE),
        there(moist_air.VAPOUR_PRESSURE),
        there(moist_air.SPECIFIC_HUMIDITY),
        there(VAPOUR_ENTHALPY),
        there(ANY_ENTHALPY),
    )


_LEAVING = Quantity(
    "air_outlet_temperature", "T_2", kinds.TEMPERATURE, Text("Air outlet temperature", "درجة حرارة خروج الهواء")
)
INLET = _air(moist_air.DRY_BULB, "inlet", 1, Text("{label} at the air inlet", "{label} عند مدخل الهواء"))
OUTLET = _air(_LEAVING, "outlet", 2, Text("{label} at the air outlet", "{label} عند مخرج الهواء"))

WATER_TEMPERATURE = Quantity(
    "water_temperature", "T_w", kinds.TEMPERATURE, Text("Water temperature", "درجة حرارة الماء")
)
WATER_FLOW = Quantity("water_mass_flow", "ṁ_w", kinds.MASS_FLOW, Text("Flow of warm water", "معدل سريان الماء الدافئ"))
WARM = Quantity(
    "water_inlet_temperature", "T_in", kinds.TEMPERATURE, Text("Water inlet temperature", "درجة حرارة دخول الماء")
)
COOLED = Quantity(
    "water_outlet_temperature", "T_out", kinds.TEMPERATURE, Text("Water outlet temperature", "درجة حرارة خروج الماء")
)
WARM_ENTHALPY = Quantity(
    "water_inlet_enthalpy", "h_in", kinds.SPECIFIC_ENERGY, Text("Enthalpy of the warm water", "إنثالبي الماء الدافئ")
)
COOLED_ENTHALPY = Quantity(
    "water_outlet_enthalpy",
    "h_out",
    kinds.SPECIFIC_ENERGY,
    Text("Enthalpy of the cooled water", "إنثالبي الماء المبرَّد"),
)

DEPRESSION = Quantity(
    "wet_bulb_depression", "ΔT_wb", kinds.TEMPERATURE_DIFFERENCE, Text("Wet-bulb depression", "انخفاض البصيلة الرطبة")
)
RANGE = Quantity("range", "ΔT_R", kinds.TEMPERATURE_DIFFERENCE, Text("Cooling range", "مدى التبريد"))
APPROACH = Quantity("approach", "ΔT_A", kinds.TEMPERATURE_DIFFERENCE, Text("Approach", "فرق الاقتراب"))
EFFECTIVENESS = Quantity("effectiveness", "ε", kinds.FRACTION, Text("Effectiveness of the tower", "فاعلية البرج"))
PICK_UP = Quantity(
    "humidity_gain", "Δω", kinds.HUMIDITY, Text("Vapour taken up by the air", "البخار الذي يكتسبه الهواء")
)
AIR_GAIN = Quantity(
    "air_heat_gain", "q_a", kinds.SPECIFIC_ENERGY, Text("Heat taken up by the air", "الحرارة التي يكتسبها الهواء")
)
AIR_FLOW = Quantity("air_mass_flow", "ṁ_a", kinds.MASS_FLOW, Text("Flow of dry air", "معدل سريان الهواء الجاف"))
MAKEUP = Quantity("makeup_mass_flow", "ṁ_m", kinds.MASS_FLOW, Text("Make-up water", "ماء التعويض"))
EVAPORATED = Quantity(
    "evaporated_share", "f", kinds.FRACTION, Text("Share of the water that evaporates", "نسبة الماء المتبخر")
)
