"""An electrically heated wire in a boiling liquid: the experiment by which the boiling curve is measured.

Source: Elmardi Suleiman, notes on heat and mass transfer, chapter 2, examples 1 and 2. With a measured temperature it
is a definition, and holds in any regime. The fit for water holds at 1 atm, in nucleate boiling.

>>> boiling_wire.solve(
...     diameter="1.2 mm", length="200 mm", voltage=2.18, current=135, fluid="water", pressure="7 bar",
...     surface_temperature=200,
... )["heat_transfer_coefficient"]
11140 W/(m²·K)
"""

from dataclasses import replace

from solvers.boiling import fluid, shared, slips
from solvers.boiling.curve import Drawing, PowerLaw, boiling_chart
from solvers.boiling.pool import Pool
from solvers.boiling.shared import CURRENT, EXCESS, VOLTAGE
from solvers.core import labels
from solvers.core.algebra.expressions import Carrying, Variable, lift
from solvers.core.algebra.functions import cbrt
from solvers.core.charts import Chart
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    AREA,
    COEFFICIENT,
    DIAMETER,
    HEAT_FLUX,
    HEAT_RATE,
    LENGTH,
    SATURATION_TEMPERATURE,
    SURFACE_TEMPERATURE,
)
from solvers.core.quantities.figures import percent
from solvers.core.quantities.quantity import Measure
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties.two_phase import SaturatedFluid

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {
        "coefficient": Text("Coefficient, from a measured temperature", "المعامل، من درجة حرارة مقيسة"),
        "excess_temperature": Text("Excess temperature, in water at 1 atm", "درجة الحرارة الزائدة، في ماء عند `1 atm`"),
    },
)
MEASURED = FIND.among("coefficient")
SATURATED = SaturatedFluid(replace(fluid.FLUID, choice=replace(fluid.FLUID.choice, when=MEASURED)))

FLUX_EXPONENT = 0.75
BY_FLUX = Carrying(lift(1.58), {kinds.COEFFICIENT: 1, kinds.HEAT_FLUX: -FLUX_EXPONENT})
BY_EXCESS = Carrying(lift(5.62), {kinds.COEFFICIENT: 1, kinds.TEMPERATURE_DIFFERENCE: -3})
WATER_BOILS_AT = 373.15

FIT, SAME_H = Text("Fit", "العلاقة"), Text("Constant h", "ثبات `h`")
OPEN_WATER = Text("The liquid is water at 1 atm, in nucleate boiling.", "السائل ماء عند `1 atm`، والغليان تنوؤي.")
FORMS_DISAGREE = Text(
    "The two forms of the fit do not quite agree with `q″ = h ΔT`. Dividing the flux by this coefficient gives "
    "{by_flux}, and `q″ = 5.62 ΔT⁴` gives {by_excess}. The spread shows how rough the fit is.",
    "لا تتفق صورتا العلاقة تمامًا مع `q″ = h ΔT`. فقسمة الفيض على هذا المعامل تعطي {by_flux}، "
    "والصيغة `q″ = 5.62 ΔT⁴` تعطي {by_excess}. ويدل هذا التفاوت على أن العلاقة تقريبية.",
)
BELOW_CRITICAL = Text(
    "The flux is {share} of the critical flux, which is {critical} by the notes' relation.",
    "يبلغ الفيض {share} من الفيض الحرج، وهو {critical} بعلاقة المذكرة.",
)
IN_A_FILM = Text("At this temperature the wire is in film boiling.", "السلك عند هذه الدرجة في غليان غشائي.")
ABOVE_CRITICAL = Text(
    "The flux of {flux} is above the critical flux of {critical}. Nucleate boiling cannot carry it: "
    "vapour blankets the wire, which may burn out.",
    "الفيض {flux} أكبر من الفيض الحرج {critical}، فلا يقدر الغليان التنوؤي على نقله: يغلِّف البخار السلك، وقد يحترق.",
)
BELOW_ONSET = Text(
    "The flux of {flux} is below about {onset}, where nucleate boiling begins. "
    "Free convection keeps the wire cooler than the fit says.",
    "الفيض {flux} أقل من نحو {onset}، وهو الفيض الذي يبدأ عنده الغليان التنوؤي. "
    "فالحمل الحر يُبقي السلك أبرد مما تعطيه العلاقة.",
)
WHY_POWER = Why(
    "The wire turns all its electric power into heat.", "يحوِّل السلك قدرته الكهربائية كلها إلى حرارة.", "boiling-curve"
)
WHY_FLUX = Why(
    "The flux is the heat rate per unit area.", "الفيض هو معدل انتقال الحرارة لوحدة المساحة.", "boiling-curve"
)
WHY_FIT_BY_FLUX = Why(
    "This is the notes' fit for water at 1 atm. It holds only with the flux in W/m².",
    "هذه علاقة المذكرة التجريبية للماء عند `1 atm`، ولا تصح إلا إذا كان الفيض بوحدة `W/m²`.",
    "rohsenow",
)
WHY_FIT_BY_EXCESS = Why(
    "The fit's second form, `h = 5.62 ΔT³`, is solved for the excess temperature.",
    "نحل الصورة الثانية للعلاقة، `h = 5.62 ΔT³`، لإيجاد درجة الحرارة الزائدة.",
    "rohsenow",
)
WHY_OPEN_WATER = Why("Water at 1 atm boils at 100 °C.", "يغلي الماء تحت ضغط `1 atm` عند `100 °C`.", "boiling-curve")


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.SATURATED_POOL, shared.ALL_POWER_TO_THE_LIQUID)
    power = sheet.step(HEAT_RATE, sheet[VOLTAGE] * sheet[CURRENT], WHY_POWER)
    flux = sheet.step(HEAT_FLUX, power / shared.side_area(sheet), WHY_FLUX)
    if MEASURED.holds(sheet.choices):
        fluid.look_up(sheet)
        shared.excess_temperature(sheet)
        answer = shared.coefficient(sheet)
    else:
        answer = _by_the_fit(sheet, flux)
    if pool := _pool(sheet):
        _place_on_the_curve(sheet, pool)
    return [answer, flux]


def _by_the_fit(sheet: Worksheet, flux: Variable) -> Variable:
    sheet.assume(OPEN_WATER)
    h = sheet.step(COEFFICIENT, BY_FLUX * flux**FLUX_EXPONENT, WHY_FIT_BY_FLUX)
    excess = sheet.step(EXCESS, cbrt(h / BY_EXCESS), WHY_FIT_BY_EXCESS)
    sheet.look_up(SATURATION_TEMPERATURE, WATER_BOILS_AT, WHY_OPEN_WATER)
    shared.surface_temperature(sheet)
    rivals = {"by_flux": flux / h, "by_excess": (flux / BY_EXCESS) ** 0.25}
    sheet.remark(FORMS_DISAGREE.fill(**{name: Measure(each.value, EXCESS.kind) for name, each in rivals.items()}))
    return excess


def _pool(sheet: Worksheet) -> Pool | None:
    return Pool.of(sheet) if MEASURED.holds(sheet.choices) else Pool.at("water", fluid.ATMOSPHERE)


def _fit(sheet: Worksheet) -> PowerLaw:
    return PowerLaw(FIT, (sheet[EXCESS].value, sheet[HEAT_FLUX].value), 3 / FLUX_EXPONENT)


def _place_on_the_curve(sheet: Worksheet, pool: Pool) -> None:
    flux, critical = sheet[HEAT_FLUX], Measure(pool.critical_flux, kinds.HEAT_FLUX)
    if flux.value > critical.si:
        sheet.warn(ABOVE_CRITICAL.fill(flux=flux.measure, critical=critical))
    elif MEASURED.holds(sheet.choices) and sheet[EXCESS].value > pool.film_onset(pool.regimes()):
        sheet.remark(IN_A_FILM)
    else:
        sheet.remark(BELOW_CRITICAL.fill(share=percent(flux.value / critical.si), critical=critical))
    if not MEASURED.holds(sheet.choices):
        fit = _fit(sheet)
        if (onset := pool.regimes(nucleate=fit).onset) and sheet[EXCESS].value < onset:
            sheet.warn(BELOW_ONSET.fill(flux=flux.measure, onset=Measure(fit.flux_at(onset), kinds.HEAT_FLUX, 2)))


def charts(sheet: Worksheet) -> list[Chart]:
    point, pool = (sheet[EXCESS].value, sheet[HEAT_FLUX].value), _pool(sheet)
    excess = point[0]

    def draw() -> Drawing:
        if pool and not MEASURED.holds(sheet.choices):
            fit = _fit(sheet)
            return pool.drawn(pool.regimes(nucleate=fit), excess, fit, sheet[DIAMETER])
        # One reading gives no branch of the curve, only the line of its own coefficient.
        reading = replace(PowerLaw(SAME_H, point, 1).between(excess / 2, 2 * excess), label=SAME_H)
        typical = pool.drawn(pool.regimes(), excess, None, sheet[DIAMETER]) if pool else Drawing([])
        return replace(typical, curves=[*typical.curves, reading])

    return [boiling_chart(point, draw, whole=bool(pool))]


boiling_wire = Solver(
    id="boiling-wire",
    title=Text("Heated wire", "السلك المسخَّن"),
    summary=Text(
        "A current heats a wire in a boiling liquid. Find the flux, and the coefficient or the excess temperature.",
        "تيار يسخِّن سلكًا مغمورًا في سائل يغلي. أوجد الفيض الحراري، ومعه معامل الغليان أو درجة الحرارة الزائدة.",
    ),
    sketch=Text(
        "A horizontal wire between two leads in a pool, with bubbles rising from it.",
        "سلك أفقي بين طرفي توصيل في حوض، تتصاعد منه الفقاعات.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND,)),
        Group(
            shared.WIRE,
            (
                Number(DIAMETER, "1.2 mm"),
                Number(LENGTH, "200 mm"),
                Number(VOLTAGE, "2.18 V"),
                Number(CURRENT, "135 A"),
                Number(SURFACE_TEMPERATURE, "116 °C", MEASURED),
            ),
        ),
        Group(labels.FLUID, SATURATED.inputs(pressure="1 atm", temperature="100 °C")),
    ),
    outputs=(COEFFICIENT, EXCESS, HEAT_FLUX, SURFACE_TEMPERATURE, SATURATION_TEMPERATURE, HEAT_RATE, AREA),
    work=work,
    charts=charts,
    slips=slips.WIRE,
)
