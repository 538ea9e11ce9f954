"""The wet bulb as the notes treat it: convection supplies the latent heat, and Colburn's analogy links the two."""

from dataclasses import replace

from solvers.core.algebra.expressions import Constant, Expr, Variable
from solvers.core.algebra.functions import fraction
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import FILM_TEMPERATURE, LATENT_HEAT, MOLAR_MASS
from solvers.core.quantities.figures import percent
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import Transport
from solvers.mass_transfer import liquid, shared
from solvers.mass_transfer.humidity import air
from solvers.mass_transfer.shared import AIR_CONCENTRATION, LEWIS, PRESSURE, SURFACE_CONCENTRATION
from solvers.properties import moist_air, states
from solvers.properties.fluids import FLUIDS, WATER
from solvers.properties.lookup import Source
from solvers.properties.moist_air import DRY_BULB, RELATIVE_HUMIDITY, WET_BULB

AIR_GAS_CONSTANT = Constant(287, kinds.GAS_CONSTANT, "R_a")

DENSITY = replace(common.DENSITY, label=Text("Density of the air", "كثافة الهواء"))
SPECIFIC_HEAT = replace(common.SPECIFIC_HEAT, label=Text("Specific heat of the air", "الحرارة النوعية للهواء"))
SATURATED_DENSITY = Quantity(
    "saturated_vapour_density",
    "C_sat",
    kinds.DENSITY,
    Text("Density of saturated vapour at the dry bulb", "كثافة البخار المشبع عند البصيلة الجافة"),
)
DIFFERENCE = Quantity(
    "concentration_difference", "ΔC", kinds.DENSITY, Text("Difference of concentration", "فرق التركيز")
)
COEFFICIENT_RATIO = Quantity(
    "coefficient_ratio",
    "r",
    kinds.VOLUMETRIC_HEAT_CAPACITY,
    Text("Ratio of the heat to the mass transfer coefficient", "نسبة معامل انتقال الحرارة إلى معامل انتقال الكتلة"),
)

NOT_DILUTE = Text(
    "Vapour makes up {share} of the gas at the wick, and the analogy holds only up to about {limit}. "
    "Adiabatic saturation is the safer method here.",
    "يشكل البخار {share} من الغاز عند الفتيل، ولا يصح التناظر إلا حتى نحو {limit}. وطريقة التشبع الأدياباتي أسلم هنا.",
)

LESSON = "wet-bulb"
WHY_LATENT = Why(
    "Looked up in CoolProp for saturated water at {temperature}.",
    "من مكتبة `CoolProp`: الحرارة الكامنة للماء عند {temperature}.",
)
WHY_AIR = Why(
    "Looked up in CoolProp for air at the film temperature, {temperature}.",
    "من مكتبة `CoolProp`: خواص الهواء عند درجة حرارة الغشاء {temperature}.",
)
WHY_FILM = Why(
    "The air's properties are taken midway between the two bulbs.",
    "تؤخذ خواص الهواء عند متوسط درجتي حرارة البصيلتين.",
)
WHY_ITERATED = Why(
    "The air's properties are taken midway between the two bulbs. The dry bulb is not known yet, "
    "so we start from the wet bulb and repeat the working until the mean settles.",
    "تؤخذ خواص الهواء عند متوسط درجتي حرارة البصيلتين. ولأن درجة البصيلة الجافة مجهولة بعد، "
    "نبدأ من درجة البصيلة الرطبة ونكرر الحساب حتى يستقر المتوسط.",
    LESSON,
)
WHY_DENSITY = Why(
    "The ideal gas law, with the gas constant of air and the temperature in kelvin.",
    "نطبق قانون الغاز المثالي بثابت الغاز للهواء، ودرجة الحرارة بالكلفن.",
)
WHY_PRESSURE = Why(
    "No pressure is given, so we take that at which air at the wet-bulb temperature has the given density.",
    "الضغط غير معطى، فنأخذ الضغط الذي تكون عنده للهواء الكثافة المعطاة عند درجة حرارة البصيلة الرطبة.",
)
WHY_RATIO = Why(
    "Colburn's analogy fixes this ratio, so neither the air's speed nor the bulb's size is needed.",
    "يحدد تناظر كولبيرن النسبة بين المعاملين، فلا نحتاج إلى سرعة الهواء ولا إلى حجم البصيلة.",
    "heat-mass-analogy",
)
WHY_BALANCE = Why(
    "The heat that convection brings to the wick all leaves as latent heat. This fixes the difference that drives the "
    "evaporation.",
    "الحرارة التي ينقلها الحمل إلى الفتيل تغادره كلها حرارةً كامنة، وهذا يحدد فرق التركيز الذي يدفع التبخر.",
    LESSON,
)
WHY_AIR_CONCENTRATION = Why(
    "The air holds what the wick holds, less that difference. The difference itself is not the air's vapour.",
    "تركيز البخار في الهواء هو تركيزه عند الفتيل مطروحًا منه ذلك الفرق، وليس الفرق نفسه.",
    LESSON,
)
WHY_SATURATED = Why(
    "This is the most vapour that a cubic metre can hold at the dry-bulb temperature.",
    "هذا أقصى ما يحمله المتر المكعب من البخار عند درجة حرارة البصيلة الجافة.",
    air.LESSON,
)
WHY_DRY_BULB = Why(
    "The heat that convection brings all leaves as latent heat. The air is dry, so the wick's whole concentration "
    "drives the evaporation.",
    "الحرارة التي ينقلها الحمل تغادر كلها حرارةً كامنة. والهواء جاف، فتركيز البخار عند الفتيل كله هو الذي يدفع التبخر.",
    LESSON,
)


def prepare(sheet: Worksheet) -> None:
    """The steps that need only the wet bulb."""
    wet_bulb = sheet[WET_BULB]
    if PRESSURE not in sheet:
        sheet.step(PRESSURE, sheet[DENSITY] * AIR_GAS_CONSTANT * wet_bulb, WHY_PRESSURE)
    saturation = air.wick_pressure(sheet)
    if (share := saturation.value / sheet[PRESSURE].value) > shared.DILUTE_UP_TO:
        sheet.warn(NOT_DILUTE.fill(share=percent(share), limit=percent(shared.DILUTE_UP_TO)))
    concentration = shared.concentration(saturation, liquid.molar_mass(sheet, WATER), wet_bulb)
    sheet.step(SURFACE_CONCENTRATION, concentration, shared.WHY_SURFACE_CONCENTRATION)
    if LATENT_HEAT in sheet:
        return
    if wet_bulb.value < moist_air.ICE_POINT.value:
        sheet.step(LATENT_HEAT, moist_air.latent_heat(wet_bulb), air.WHY_LATENT)
    else:
        latent = states.saturated(WATER, temperature=wet_bulb.value).latent_heat
        sheet.look_up(LATENT_HEAT, latent, WHY_LATENT.fill(temperature=wet_bulb.measure), wet_bulb)


def relative_humidity(sheet: Worksheet) -> Variable:
    """Negative where the wet bulb is too cold for any air."""
    dry_bulb, wet_bulb = sheet[DRY_BULB], sheet[WET_BULB]
    if _needs_film(sheet):
        sheet.step(FILM_TEMPERATURE, (dry_bulb + wet_bulb) / 2, WHY_FILM)
    balance = _coefficient_ratio(sheet) * air.depression(sheet) / sheet[LATENT_HEAT]
    difference = sheet.step(DIFFERENCE, balance, WHY_BALANCE)
    held = sheet.step(AIR_CONCENTRATION, sheet[SURFACE_CONCENTRATION] - difference, WHY_AIR_CONCENTRATION)
    if SATURATED_DENSITY not in sheet:
        saturated = shared.concentration(air.saturation_pressure(sheet, dry_bulb), sheet[MOLAR_MASS], dry_bulb)
        sheet.step(SATURATED_DENSITY, saturated, WHY_SATURATED)
    return sheet.step(RELATIVE_HUMIDITY, held / sheet[SATURATED_DENSITY], air.WHY_RELATIVE)


def dry_bulb_of_dry_air(sheet: Worksheet) -> Variable:
    def attempt(sheet: Worksheet) -> list[Expr]:
        depression = sheet[SURFACE_CONCENTRATION] * sheet[LATENT_HEAT] / _coefficient_ratio(sheet)
        return [(sheet.step(DRY_BULB, sheet[WET_BULB] + depression, WHY_DRY_BULB) + sheet[WET_BULB]) / 2]

    if _needs_film(sheet):
        sheet.iterate({FILM_TEMPERATURE: sheet[WET_BULB].value}, WHY_ITERATED, attempt)
    else:
        attempt(sheet)
    return sheet[DRY_BULB]


def _needs_film(sheet: Worksheet) -> bool:
    return not all(each in sheet for each in (DENSITY, SPECIFIC_HEAT, LEWIS))


def _coefficient_ratio(sheet: Worksheet) -> Variable:
    if film := sheet.get(FILM_TEMPERATURE):
        _find_properties(sheet, film)
    ratio = sheet[DENSITY] * sheet[SPECIFIC_HEAT] * sheet[LEWIS] ** fraction(2, 3)
    return sheet.step(COEFFICIENT_RATIO, ratio, WHY_RATIO)


def _find_properties(sheet: Worksheet, film: Variable) -> None:
    pressure = sheet[PRESSURE]
    source = Source(
        sheet,
        lambda: states.at(FLUIDS["air"], film.value, pressure.value),
        lambda: WHY_AIR.fill(temperature=film.measure),
        (film, pressure),
    )
    if DENSITY not in sheet:
        sheet.step(DENSITY, pressure / (AIR_GAS_CONSTANT * film), WHY_DENSITY)
    source.get(SPECIFIC_HEAT)
    if LEWIS not in sheet:
        shared.lewis(sheet, Transport(source), liquid.diffusivity(sheet, WATER, film))
