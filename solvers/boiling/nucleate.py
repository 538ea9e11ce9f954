"""Nucleate pool boiling by Rohsenow's relation, from the temperature to the flux or back.

Source: Elmardi Suleiman, notes on heat and mass transfer, equations 2.8 and 2.11. Valid on a clean surface, from the
onset of boiling to the critical flux. It can be 100 % off in the flux, and about 30 % in the excess temperature.

>>> nucleate_boiling.solve(
...     heater="disc", diameter="280 mm", mass_flow="25 kg/h", fluid="water", pressure="1 atm",
...     surface_constant=0.013, prandtl_exponent=1, critical_model="notes",
... )["surface_temperature"]
112.2 °C
"""

from dataclasses import replace

from solvers.boiling import fluid, handovers, shared, slips, surfaces, zuber
from solvers.boiling.curve import Drawing, PowerLaw, Regimes, boiling_chart
from solvers.boiling.fluid import CAPILLARY_LENGTH, FLUID
from solvers.boiling.pool import Pool
from solvers.boiling.shared import EXCESS
from solvers.boiling.surfaces import PRANDTL_EXPONENT, SURFACE_CONSTANT
from solvers.boiling.zuber import CRITICAL_FLUX
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import PI, cbrt
from solvers.core.charts import Chart
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import (
    AREA,
    COEFFICIENT,
    DIAMETER,
    HEAT_FLUX,
    HEAT_RATE,
    LATENT_HEAT,
    LENGTH,
    SATURATION_TEMPERATURE,
    SURFACE_TEMPERATURE,
)
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.properties.two_phase import LIQUID_PRANDTL, LIQUID_SPECIFIC_HEAT, LIQUID_VISCOSITY

EVAPORATION = replace(common.MASS_FLOW, label=Text("Evaporation rate", "معدل التبخر"))
BUBBLE_REYNOLDS = Quantity(
    "bubble_reynolds", "Re_b", kinds.NUMBER, Text("Bubble Reynolds number", "رقم رينولدز للفقاعات")
)
CRITICAL_SHARE = Quantity(
    "critical_flux_ratio", "r_q", kinds.NUMBER, Text("Share of the critical flux", "نسبة الفيض إلى الفيض الحرج")
)
CRITICAL_EXCESS = Quantity(
    "critical_excess_temperature",
    "ΔT_max",
    EXCESS.kind,
    Text("Excess temperature at the critical flux", "درجة الحرارة الزائدة عند الفيض الحرج"),
)
PROPERTIES = (*zuber.PROPERTIES, LIQUID_SPECIFIC_HEAT, LIQUID_VISCOSITY, LIQUID_PRANDTL)

FIND = Choice("find", labels.FIND_LABEL, {each.name: each.label for each in (HEAT_FLUX, SURFACE_TEMPERATURE)})
TEMPERATURE_AS = replace(shared.TEMPERATURE_AS, when=FIND.among("heat_flux"))
HEAT_AS = Choice(
    "heat_as",
    labels.GIVEN_AS_LABEL,
    {each.name: each.label for each in (HEAT_FLUX, HEAT_RATE, EVAPORATION)},
    FIND.among("surface_temperature"),
)
HEATER = Choice(
    "heater",
    labels.SHAPE_LABEL,
    {
        "disc": Text("Round bottom of a pan", "قاع وعاء دائري"),
        "cylinder": Text("Wire, rod or tube", "سلك أو قضيب أو أنبوب"),
        "area": Text("Any shape of known area", "أي شكل معلوم المساحة"),
        "unit_area": Text("Not given: per unit area", "غير معطى: لوحدة المساحة"),
    },
    restricted={"unit_area": FIND.among("heat_flux") | HEAT_AS.among("heat_flux")},
)

ROHSENOW = Text("Rohsenow", "روزناو")
BELOW_THE_PEAK = Range(
    CRITICAL_SHARE,
    Text("nucleate boiling", "الغليان التنوؤي"),
    Text(
        "Past the critical flux vapour blankets the surface, and this result does not hold. A surface held at this "
        "temperature gives far less heat, and one forced to give this flux may burn out.",
        "بعد الفيض الحرج يغلِّف البخار السطح، فلا تصح هذه النتيجة. فالسطح المثبت عند هذه الدرجة ينقل حرارة أقل بكثير، "
        "والسطح الذي يُفرض عليه هذا الفيض قد يحترق.",
    ),
    high=1,
)
CLEAN_SURFACE = Text(
    "The surface is clean. Even so, Rohsenow's relation can be 100 % off in the flux, "
    "and about 30 % in the excess temperature.",
    "السطح نظيف. ومع ذلك قد يبلغ خطأ علاقة روزناو `100 %` في الفيض، ونحو `30 %` في درجة الحرارة الزائدة.",
)
BELOW_ONSET = Text(
    "The excess temperature of {excess} is below about {onset}, where nucleate boiling takes over. "
    "Free convection carries more heat here than Rohsenow's relation gives.",
    "درجة الحرارة الزائدة {excess} أقل من نحو {onset}، وهي القيمة التي يسود بعدها الغليان التنوؤي. "
    "فالحمل الحر ينقل هنا حرارة أكثر مما تعطيه علاقة روزناو.",
)
WHY_DISC = Why("The liquid boils on the round bottom alone.", "يغلي السائل على القاع الدائري وحده.", "boiling-curve")
WHY_ROHSENOW = Why(
    "This is Rohsenow's relation without dimensions. It grows as the cube of the excess temperature.",
    "هذه علاقة روزناو في صورة لا بُعدية، وتزداد قيمتها مع مكعب درجة الحرارة الزائدة.",
    "rohsenow",
)
WHY_FLUX = Why(
    "The definition of the bubble Reynolds number gives the flux. The latent heat must be in J/kg.",
    "يعطي تعريف رقم رينولدز للفقاعات قيمة الفيض. ويجب أن تكون الحرارة الكامنة بوحدة `J/kg`.",
    "rohsenow",
)
WHY_REYNOLDS = Why(
    "The vapour that this flux makes stirs the liquid. This number measures how hard.",
    "البخار الذي يولِّده هذا الفيض يقلِّب السائل، وهذا الرقم يقيس شدة التقليب.",
    "rohsenow",
)
WHY_TURNED_ROUND = Why(
    "Rohsenow's relation is turned round, so its cube becomes a cube root.",
    "نعيد ترتيب علاقة روزناو، فيصير التكعيب جذرًا تكعيبيًا.",
    "rohsenow",
)
WHY_HEAT_RATE = Why("The flux acts on the whole area.", "يؤثر الفيض على المساحة كلها.", "boiling-curve")
WHY_SPREAD = Why("The heat is spread over the area.", "تتوزع الحرارة على المساحة.", "boiling-curve")
WHY_EVAPORATION = Why(
    "The liquid is already saturated, so all the heat goes into evaporating it.",
    "السائل مشبع أصلًا، فتذهب الحرارة كلها في تبخيره.",
    "boiling-curve",
)
WHY_SHARE = Why(
    "Nucleate boiling lasts only while this is below one.",
    "لا يستمر الغليان التنوؤي إلا ما دامت هذه النسبة أقل من الواحد.",
    "critical-flux",
)
WHY_CRITICAL_EXCESS = Why(
    "The flux goes as the cube of the excess temperature, which places the peak of the curve.",
    "يتناسب الفيض مع مكعب درجة الحرارة الزائدة، ومن ذلك نحدد موضع قمة المنحنى.",
    "critical-flux",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.SATURATED_POOL, CLEAN_SURFACE)
    fluid.look_up(sheet, *PROPERTIES)
    fluid.capillary_length(sheet)
    answers = _flux(sheet) if sheet.chosen(FIND) == "heat_flux" else _temperature(sheet)
    shared.coefficient(sheet)
    if HEAT_RATE not in sheet and (area := _area(sheet)):
        sheet.step(HEAT_RATE, sheet[HEAT_FLUX] * area, WHY_HEAT_RATE)
    if HEAT_RATE in sheet and EVAPORATION not in sheet:
        sheet.step(EVAPORATION, sheet[HEAT_RATE] / sheet[LATENT_HEAT], WHY_EVAPORATION)
    _check_regime(sheet)
    surfaces.check(sheet, FLUID.fluid(sheet))
    FLUID.note_typed(sheet, *PROPERTIES)
    return answers


def _flux(sheet: Worksheet) -> list[Variable]:
    excess, latent_heat = shared.excess_temperature(sheet), sheet[LATENT_HEAT]
    if SURFACE_TEMPERATURE not in sheet and SATURATION_TEMPERATURE in sheet:
        shared.surface_temperature(sheet)
    resistance = sheet[SURFACE_CONSTANT] * latent_heat * sheet[LIQUID_PRANDTL] ** sheet[PRANDTL_EXPONENT]
    reynolds = sheet.step(BUBBLE_REYNOLDS, (sheet[LIQUID_SPECIFIC_HEAT] * excess / resistance) ** 3, WHY_ROHSENOW)
    flux = reynolds * (sheet[LIQUID_VISCOSITY] * latent_heat / sheet[CAPILLARY_LENGTH])
    return [sheet.step(HEAT_FLUX, flux, WHY_FLUX)]


def _temperature(sheet: Worksheet) -> list[Variable]:
    latent_heat = sheet[LATENT_HEAT]
    if EVAPORATION in sheet:
        sheet.step(HEAT_RATE, sheet[EVAPORATION] * latent_heat, WHY_EVAPORATION)
    if HEAT_RATE in sheet and (area := _area(sheet)):
        sheet.step(HEAT_FLUX, sheet[HEAT_RATE] / area, WHY_SPREAD)
    stirring = sheet[HEAT_FLUX] * sheet[CAPILLARY_LENGTH] / (sheet[LIQUID_VISCOSITY] * latent_heat)
    reynolds = sheet.step(BUBBLE_REYNOLDS, stirring, WHY_REYNOLDS)
    scale = sheet[SURFACE_CONSTANT] * latent_heat / sheet[LIQUID_SPECIFIC_HEAT]
    prandtl_factor = sheet[LIQUID_PRANDTL] ** sheet[PRANDTL_EXPONENT]
    excess = sheet.step(EXCESS, scale * prandtl_factor * cbrt(reynolds), WHY_TURNED_ROUND)
    return [shared.surface_temperature(sheet), excess]


def _area(sheet: Worksheet) -> Variable | None:
    match sheet.chosen(HEATER):
        case "disc":
            return sheet.step(AREA, PI * sheet[DIAMETER] ** 2 / 4, WHY_DISC)
        case "cylinder":
            return shared.side_area(sheet)
    return sheet.get(AREA)


def _check_regime(sheet: Worksheet) -> None:
    excess = sheet[EXCESS]
    share = sheet.step(CRITICAL_SHARE, sheet[HEAT_FLUX] / zuber.critical_flux(sheet), WHY_SHARE)
    sheet.step(CRITICAL_EXCESS, excess / cbrt(share), WHY_CRITICAL_EXCESS)
    # A temperature found for too high a flux means nothing, so it is not handed over.
    sheet.check(BELOW_THE_PEAK, instead=handovers.to_film(sheet) if sheet.chosen(FIND) == "heat_flux" else None)
    if (onset := _regimes(sheet, Pool.of(sheet)).onset) and excess.value < onset:
        message = BELOW_ONSET.fill(excess=excess.measure, onset=Measure(onset, EXCESS.kind, 3))
        sheet.warn(message, instead=handovers.to_low_flux(sheet))


def _regimes(sheet: Worksheet, pool: Pool | None) -> Regimes:
    rohsenow = PowerLaw(ROHSENOW, (sheet[EXCESS].value, sheet[HEAT_FLUX].value), 3)
    return Regimes(rohsenow, sheet[CRITICAL_FLUX].value, pool.free_convection if pool else None)


def charts(sheet: Worksheet) -> list[Chart]:
    pool, excess = Pool.of(sheet), sheet[EXCESS].value
    regimes = _regimes(sheet, pool)
    diameter = sheet[DIAMETER] if sheet.chosen(HEATER) == "cylinder" else None

    def draw() -> Drawing:
        own = regimes.nucleate
        return pool.drawn(regimes, excess, own, diameter) if pool else regimes.drawn(excess, own=own)

    return [boiling_chart(regimes.nucleate.through, draw, whole=bool(pool))]


nucleate_boiling = Solver(
    id=handovers.NUCLEATE,
    title=Text("Nucleate boiling", "الغليان التنوؤي"),
    summary=Text(
        "Rohsenow's relation for a pan, a wire or a tube. Find the heat flux and the evaporation rate, "
        "or the surface temperature, and the margin to burnout.",
        "علاقة روزناو لوعاء أو سلك أو أنبوب. أوجد الفيض الحراري ومعدل التبخر، أو درجة حرارة السطح، "
        "ومدى البعد عن الاحتراق.",
    ),
    sketch=Text(
        "Bubbles rise from a heated surface through a saturated liquid, and leave it as vapour.",
        "فقاعات تتصاعد من سطح مسخَّن خلال سائل مشبع، وتغادره بخارًا.",
    ),
    groups=(
        Group(
            labels.QUESTION,
            (
                FIND,
                TEMPERATURE_AS,
                HEAT_AS,
                Number(SURFACE_TEMPERATURE, "115 °C", TEMPERATURE_AS.among("surface")),
                Number(EXCESS, "15 K", TEMPERATURE_AS.among("excess")),
                Number(HEAT_FLUX, "250 kW/m²", HEAT_AS.among("heat_flux")),
                Number(HEAT_RATE, "15 kW", HEAT_AS.among("heat_rate")),
                Number(EVAPORATION, "25 kg/h", HEAT_AS.among("mass_flow")),
            ),
        ),
        Group(
            shared.HEATER,
            (
                HEATER,
                Number(DIAMETER, "280 mm", HEATER.among("disc", "cylinder")),
                Number(LENGTH, "0.5 m", HEATER.among("cylinder")),
                Number(AREA, "0.06 m²", HEATER.among("area")),
            ),
        ),
        fluid.state_group(FIND.among("surface_temperature") | TEMPERATURE_AS.among("surface")),
        surfaces.GROUP,
        fluid.property_group(PROPERTIES),
        Group(labels.METHOD_LABEL, (zuber.MODEL,)),
    ),
    outputs=(
        HEAT_FLUX,
        SURFACE_TEMPERATURE,
        EXCESS,
        COEFFICIENT,
        HEAT_RATE,
        EVAPORATION,
        CRITICAL_FLUX,
        CRITICAL_SHARE,
        CRITICAL_EXCESS,
        SATURATION_TEMPERATURE,
        AREA,
    ),
    work=work,
    charts=charts,
    slips=slips.NUCLEATE,
)
