"""Quantities, wording and steps that several solvers of this chapter use."""

from dataclasses import replace

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import PI, UNIVERSAL_GAS_CONSTANT
from solvers.core.inputs import ALWAYS, Choice, Input, Number, When
from solvers.core.quantities import common, kinds
from solvers.core.quantities.figures import percent
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import Transport

DILUTE_UP_TO = 0.1
"""The mole fraction of vapour at which leaving out its drift costs about 5 %."""

TEMPERATURE = replace(common.ANY_TEMPERATURE, name="temperature")
PRESSURE = replace(common.PRESSURE, symbol="P", label=Text("Total pressure", "الضغط الكلي"))
CROSS_SECTION = replace(common.AREA, label=Text("Cross-sectional area", "مساحة المقطع"))
DIFFUSIVITY = Quantity("mass_diffusivity", "D", kinds.DIFFUSIVITY, Text("Mass diffusivity", "الانتشارية الكتلية"))
PATH_LENGTH = Quantity("path_length", "L", kinds.LENGTH, Text("Length of the diffusion path", "طول مسار الانتشار"))
POSITION = Quantity("position", "y", kinds.LENGTH, Text("Distance along the path", "المسافة على طول المسار"))
PARTIAL_PRESSURE = Quantity("partial_pressure", "p", kinds.PRESSURE, Text("Partial pressure", "الضغط الجزئي"))
MASS_FLUX = Quantity("mass_flux", "ṁ″", kinds.MASS_FLUX, Text("Mass flux", "الفيض الكتلي"))
MOLAR_FLUX = Quantity("molar_flux", "Ṅ″", kinds.MOLAR_FLUX, Text("Molar flux", "الفيض المولي"))
MOLAR_FLOW = Quantity("molar_flow", "Ṅ", kinds.MOLAR_FLOW, Text("Molar flow rate", "معدل السريان المولي"))
LEWIS = Quantity("lewis", "Le", kinds.NUMBER, Text("Lewis number", "رقم لويس"))
SURFACE_CONCENTRATION = Quantity(
    "surface_concentration", "C_s", kinds.DENSITY, Text("Vapour concentration at the surface", "تركيز البخار عند السطح")
)
AIR_CONCENTRATION = Quantity(
    "air_concentration", "C_∞", kinds.DENSITY, Text("Vapour concentration in the stream", "تركيز البخار في التيار")
)

STATE = Text("Temperature and pressure", "درجة الحرارة والضغط")
PATH = Text("Diffusion path", "مسار الانتشار")
IDEAL_GASES = Text("The gases are ideal.", "الغازات مثالية.")
STEADY = Text(
    "Diffusion is steady and in one direction, with a constant diffusivity and no chemical reaction.",
    "الانتشار مستقر وفي اتجاه واحد، والانتشارية ثابتة، ولا يحدث تفاعل كيميائي.",
)
UNIFORM = Text(
    "The temperature and the total pressure are the same all along the path.",
    "درجة الحرارة والضغط الكلي ثابتان على طول المسار.",
)
PART_OF_THE_TOTAL = Text("The vapour is only a part of the mixture.", "البخار جزء من الخليط فحسب.")
TOO_HUMID = Text(
    "It would put the vapour at {vapour}, no less than the total pressure. "
    "At this temperature it must be below {limit}.",
    "هذه القيمة تجعل ضغط البخار {vapour}، وهو لا يقل عن الضغط الكلي. ويجب عند هذه الدرجة أن تقل عن {limit}.",
)

WHY_CIRCLE = Why("The cross-section is a circle.", "المقطع دائري.")
WHY_FLOW = Why("The flow is the flux times the area.", "معدل السريان هو الفيض مضروبًا في المساحة.")
WHY_BY_MASS = Why("The molar mass turns kilomoles into kilograms.", "تحوِّل الكتلة المولية الكيلومولات إلى كيلوجرامات.")
WHY_DALTON = Why(
    "By Dalton's law, a gas's share of the pressure equals its share of the moles.",
    "بحسب قانون دالتون، نصيب الغاز من الضغط يساوي نصيبه من المولات.",
    "gas-mixtures",
)
WHY_SURFACE_CONCENTRATION = Why(
    "The gas that touches the liquid is saturated. The ideal gas law, in kelvin, gives the mass of vapour per volume.",
    "الغاز الملامس للسائل مشبع، ويعطي قانون الغاز المثالي، بالكلفن، كتلة البخار في وحدة الحجم.",
    "gas-mixtures",
)
WHY_FROM_HUMIDITY = Why(
    "The definition of the specific humidity is solved for the vapour's partial pressure.",
    "نحل علاقة الرطوبة النوعية لإيجاد الضغط الجزئي للبخار.",
    "humidity",
)
WHY_LEWIS = Why(
    "The Lewis number compares how fast heat and mass diffuse.",
    "يقارن رقم لويس سرعة انتشار الحرارة بسرعة انتشار الكتلة.",
    "mass-transfer-coefficient",
)


def gas_temperature(example: str, quantity: Quantity = TEMPERATURE, when: When = ALWAYS) -> Number:
    """The ideal gas law divides by it, so absolute zero is left out."""
    return Number(quantity, example, when, at_least=1)


def concentration(partial_pressure: Expr, molar_mass: Expr, temperature: Expr) -> Expr:
    """The mass of an ideal gas per volume."""
    return partial_pressure * molar_mass / (UNIVERSAL_GAS_CONSTANT * temperature)


def lewis(sheet: Worksheet, gas: Transport, diffusivity: Variable) -> Variable:
    return sheet.step(LEWIS, gas.conductivity() / (gas.density() * gas.specific_heat() * diffusivity), WHY_LEWIS)


def require_room_for_vapour(relative_humidity: Variable, saturation: Variable, total: Variable) -> None:
    """Above the boiling point, the total pressure limits the relative humidity."""
    vapour = Measure(relative_humidity.value * saturation.value, kinds.PRESSURE)
    if vapour.si >= total.value:
        limit = percent(total.value / saturation.value)
        raise refuse(relative_humidity.quantity, TOO_HUMID.fill(vapour=vapour, limit=limit))


def section_inputs(diameter: str, area: str, *, per_unit_area: When = ALWAYS) -> tuple[Choice, Input, Input]:
    section = Choice(
        "section",
        Text("Cross-section", "المقطع"),
        {
            "round": Text("Round, of known diameter", "دائري معلوم القطر"),
            "area": Text("Of known area", "معلوم المساحة"),
            "unit": Text("Not given: work per unit area", "غير معطى: الحساب لوحدة المساحة"),
        },
        restricted={"unit": per_unit_area},
    )
    return (
        section,
        Number(common.DIAMETER, diameter, section.among("round")),
        Number(CROSS_SECTION, area, section.among("area")),
    )


def cross_section(sheet: Worksheet) -> Variable | None:
    if diameter := sheet.get(common.DIAMETER):
        return sheet.step(CROSS_SECTION, PI * diameter**2 / 4, WHY_CIRCLE)
    return sheet.get(CROSS_SECTION)
