"""A plate only a little above the boiling point, by Jakob's forms.

Source: Elmardi Suleiman, notes on heat and mass transfer, equations 2.9 and 2.10. They are free-convection forms, and
hold near 1 atm up to an excess temperature of about 5 K.

>>> low_flux_boiling.solve(
...     orientation="vertical", length="50 mm", excess_temperature=3, fluid="typed", liquid_density=958.4,
...     liquid_viscosity=279e-6, liquid_conductivity=0.68, liquid_prandtl=1.75, expansion_coefficient=7.5e-4,
... )["heat_transfer_coefficient"]
720.8 W/(m²·K)
"""

from solvers.boiling import fluid, handovers, jakob, shared, slips
from solvers.boiling.curve import FREE, Drawing, PowerLaw, boiling_chart
from solvers.boiling.fluid import FLUID, LIQUID_EXPANSION, SATURATED
from solvers.boiling.pool import JAKOB, Pool
from solvers.boiling.shared import EXCESS, TEMPERATURE_AS
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Band, Chart
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities.common import (
    COEFFICIENT,
    GRASHOF,
    HEAT_FLUX,
    LENGTH,
    NUSSELT,
    PRESSURE,
    SATURATION_TEMPERATURE,
    SURFACE_TEMPERATURE,
)
from solvers.core.quantities.figures import change
from solvers.core.quantities.quantity import Measure
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet

ORIENTATION = Choice(
    "orientation",
    Text("Position of the plate", "وضع اللوح"),
    {"horizontal": Text("Horizontal", "أفقي"), "vertical": Text("Vertical", "رأسي")},
)

FREE_CONVECTION_UP_TO = 5
JAKOBS_FORMS = Text("Jakob's forms", "صيغتي جاكوب")
FEW_BUBBLES = Range(
    EXCESS,
    JAKOBS_FORMS,
    Text(
        "Bubbles stir the liquid by now, so the real flux is much higher. Use Rohsenow's relation.",
        "صارت الفقاعات تقلِّب السائل، فالفيض الحقيقي أكبر بكثير. استخدم علاقة روزناو.",
    ),
    high=FREE_CONVECTION_UP_TO,
)
LAMINAR_LAYER = Range(
    GRASHOF,
    Text("the form for a vertical plate", "صيغة اللوح الرأسي"),
    Text("The layer turns turbulent, so the real coefficient is higher.", "تضطرب الطبقة، فيكون المعامل الحقيقي أكبر."),
    high=1e9,
)
NEAR_ONE_ATMOSPHERE = Range(PRESSURE, JAKOBS_FORMS, labels.EXTRAPOLATED, low=0.5e5, high=2e5)

DOES_NOT_RISE = Text(
    "Water below 4 °C grows denser as it warms, so it does not rise from the plate. "
    "It must boil above 4 °C, which takes more than 0.82 kPa.",
    "تزداد كثافة الماء بالتسخين دون `4 °C`، فلا يصعد عن اللوح. "
    "يجب أن تزيد درجة غليانه على `4 °C`، وهذا يتطلب ضغطًا فوق `0.82 kPa`.",
)
TURNED = Text(
    "With the plate {orientation}, the coefficient would be {coefficient} ({change}).",
    "لو كان وضع اللوح «{orientation}» لكان المعامل {coefficient} ({change}).",
)
BUBBLES_MAY_HELP = Text(
    "On a typical surface, bubbles carry more heat than this from about {onset}, so the real flux may be higher.",
    "على سطح معتاد تبدأ الفقاعات في نقل حرارة أكثر من هذه عند نحو {onset}، فقد يكون الفيض الحقيقي أكبر.",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.SATURATED_POOL)
    fluid.look_up(sheet, *jakob.PROPERTIES)
    if sheet[LIQUID_EXPANSION].value <= 0:
        raise refuse(PRESSURE if PRESSURE in sheet else SATURATION_TEMPERATURE, DOES_NOT_RISE)
    excess = shared.excess_temperature(sheet)
    if SURFACE_TEMPERATURE not in sheet and SATURATION_TEMPERATURE in sheet:
        shared.surface_temperature(sheet)
    turned = sheet.scratch()
    flux = jakob.flux(sheet, jakob.FORMS[sheet.choices[ORIENTATION.name]])

    other = next(key for key in jakob.FORMS if key != sheet.chosen(ORIENTATION))
    rival = {"change": change(jakob.flux(turned, jakob.FORMS[other]).value, flux.value)}
    name = ORIENTATION.options[other].in_a_sentence
    sheet.remark(TURNED.fill(orientation=name, coefficient=turned[COEFFICIENT].measure, **rival))

    if sheet.chosen(ORIENTATION) == "vertical":
        sheet.check(LAMINAR_LAYER)
    sheet.check(FEW_BUBBLES, instead=handovers.to_nucleate(sheet))
    if pool := Pool.of(sheet):
        SATURATED.properties(sheet).get(PRESSURE)
        sheet.check(NEAR_ONE_ATMOSPHERE)
        if (onset := pool.regimes(free=_branch(sheet)).onset) and onset < excess.value <= FREE_CONVECTION_UP_TO:
            sheet.remark(BUBBLES_MAY_HELP.fill(onset=Measure(onset, EXCESS.kind, 2)))
    FLUID.note_typed(sheet, *jakob.PROPERTIES)
    return [sheet[COEFFICIENT], flux]


def _branch(sheet: Worksheet) -> PowerLaw:
    form = jakob.FORMS[sheet.choices[ORIENTATION.name]]
    return PowerLaw(JAKOB, (sheet[EXCESS].value, sheet[HEAT_FLUX].value), 1 + form.exponent)


def charts(sheet: Worksheet) -> list[Chart]:
    pool, own, excess = Pool.of(sheet), _branch(sheet), sheet[EXCESS].value

    def draw() -> Drawing:
        if pool:
            return pool.drawn(pool.regimes(free=own), excess, own, None)
        start, end = min(excess / 1.5, 0.5), FREE_CONVECTION_UP_TO
        beyond = [own.extended(end, 1.2 * excess)] if excess > end else []
        return Drawing([own.between(start, end), *beyond], [Band(FREE, start, end)])

    return [boiling_chart(own.through, draw, whole=bool(pool))]


low_flux_boiling = Solver(
    id=handovers.LOW_FLUX,
    title=Text("Plate at low flux", "لوح عند فيض منخفض"),
    summary=Text(
        "A horizontal or vertical plate is only a few degrees above the boiling point. "
        "Find the coefficient and the flux by Jakob's forms.",
        "لوح أفقي أو رأسي لا تزيد درجة حرارته على درجة الغليان إلا بضع درجات. أوجد المعامل والفيض بصيغتي جاكوب.",
    ),
    sketch=Text(
        "A warm plate in a saturated liquid, which rises from it in gentle currents.",
        "لوح دافئ في سائل مشبع، يصعد السائل عنه في تيارات هادئة.",
    ),
    groups=(
        Group(
            Text("Plate", "اللوح"),
            (
                ORIENTATION,
                Number(LENGTH, "50 mm"),
                TEMPERATURE_AS,
                Number(SURFACE_TEMPERATURE, "102.5 °C", TEMPERATURE_AS.among("surface")),
                Number(EXCESS, "2.5 K", TEMPERATURE_AS.among("excess")),
            ),
        ),
        fluid.state_group(TEMPERATURE_AS.among("surface")),
        fluid.property_group(jakob.PROPERTIES),
    ),
    outputs=(COEFFICIENT, HEAT_FLUX, EXCESS, SURFACE_TEMPERATURE, SATURATION_TEMPERATURE, GRASHOF, NUSSELT),
    work=work,
    charts=charts,
    slips=slips.LOW_FLUX,
)
