"""The mass transfer coefficient from heat transfer, from friction, or from the thickness of a still film.

Source: Elmardi Suleiman, notes on heat and mass transfer, equations 4.39 and 4.53 to 4.59. Valid for a dilute vapour:
Colburn's analogy for Sc up to 3000, Reynolds's only for Pr and Sc near 1.

>>> mass_transfer_analogy.solve(
...     analogy="colburn", fluid="typed", heat_transfer_coefficient=25, density=1.2, specific_heat=1005, lewis=0.845
... )["mass_transfer_coefficient"]
0.02319 m/s
"""

from dataclasses import replace

from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import fraction
from solvers.core.charts import Chart
from solvers.core.inputs import NEVER, Choice, Group, Number
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import AREA, NUSSELT, PRANDTL, REYNOLDS, VELOCITY, WIDTH
from solvers.core.quantities.figures import percent
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import Transport, property_inputs
from solvers.mass_transfer import shared, slips
from solvers.mass_transfer.convective import correlations, evaporation, stream
from solvers.mass_transfer.convective.correlations import LENGTH
from solvers.mass_transfer.convective.stream import COEFFICIENT, FOR_A_RATE, GAS, RATE, SCHMIDT
from solvers.mass_transfer.shared import LEWIS

HEAT_COEFFICIENT = common.COEFFICIENT
FRICTION = Quantity("friction_factor", "f", kinds.NUMBER, Text("Fanning friction factor", "معامل احتكاك فاننج"))
FILM = replace(common.THICKNESS, name="film_thickness", label=Text("Thickness of the film", "سُمك الغشاء"))

SOURCE = Choice(
    "source",
    labels.GIVEN_AS_LABEL,
    {
        "heat": HEAT_COEFFICIENT.label,
        "plate": Text("Flow over a flat surface: find h first", "سريان فوق سطح مستوٍ: نحسب `h` أولًا"),
        "friction": Text("Fanning friction factor (a quarter of Darcy's)", "معامل احتكاك فاننج (ربع معامل دارسي)"),
        "film": Text("Thickness of an equivalent still film", "سُمك غشاء ساكن مكافئ"),
    },
)
BY_HEAT, BY_PLATE, BY_FLOW = SOURCE.among("heat"), SOURCE.among("plate"), SOURCE.among("plate", "friction")
ANALOGY = Choice(
    "analogy",
    labels.METHOD_LABEL,
    {"colburn": Text("Colburn's analogy", "تناظر كولبيرن"), "reynolds": Text("Reynolds's analogy", "تناظر رينولدز")},
    SOURCE.other_than("film"),
)
LEWIS_AS = Choice(
    "lewis_as",
    Text("The Lewis number is", "رقم لويس"),
    {"computed": Text("Found from the properties", "يُحسب من الخواص"), "given": Text("Given", "معطى")},
    GAS.typed & BY_HEAT,
)
LEWIS_FROM_PROPERTIES = LEWIS_AS.among("computed") | (GAS.picked & BY_HEAT)

USE_COLBURN = Text("Colburn's analogy allows for this.", "تناظر كولبيرن يراعي ذلك.")
NEAR_ONE = {each.name: Range(each, ANALOGY.options["reynolds"], USE_COLBURN, 0.8, 1.25) for each in (LEWIS, SCHMIDT)}
COLBURN_RANGE = Range(SCHMIDT, ANALOGY.options["colburn"], labels.EXTRAPOLATED, 0.5, 3000)
BOTH_ANALOGIES = Text(
    "Colburn's analogy gives {colburn}, and Reynolds's {reynolds}. They differ by {gap}.",
    "يعطي تناظر كولبيرن {colburn}، ويعطي تناظر رينولدز {reynolds}، والفرق بينهما {gap}.",
)
SAME_FLOW = Text(
    "Mass crosses the same boundary layer, over the same surface, as heat and momentum do.",
    "تعبر الكتلة الطبقة الحدية نفسها التي تعبرها الحرارة وكمية الحركة، وفوق السطح نفسه.",
)

LESSON = "heat-mass-analogy"
WHY_FROM_NUSSELT = Why(
    "The Nusselt number gives the mean heat transfer coefficient.", "يعطي رقم نسلت معامل انتقال الحرارة المتوسط."
)
WHY_ANALOGY = {
    "colburn": Why(
        "By Colburn's analogy one flow carries momentum, heat and mass alike. "
        "The power 2/3 allows for their different rates of diffusion.",
        "بحسب تناظر كولبيرن ينقل السريان الواحد كمية الحركة والحرارة والكتلة بالطريقة نفسها، "
        "ويراعي الأس `2/3` اختلاف سرعات انتشارها.",
        LESSON,
    ),
    "reynolds": Why(
        "Reynolds's analogy takes momentum, heat and mass to diffuse equally fast.",
        "يفترض تناظر رينولدز أن كمية الحركة والحرارة والكتلة تنتشر بالسرعة نفسها.",
        LESSON,
    ),
}
WHY_FILM = Why(
    "All the resistance is put in a still film, which the vapour crosses by Fick's law.",
    "نعد المقاومة كلها واقعة في غشاء ساكن يعبره البخار وفق قانون فيك.",
    stream.LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    return evaporation.solve(sheet, _transfer)


def _transfer(sheet: Worksheet) -> Expr | None:
    gas = stream.properties(sheet)
    if FILM in sheet:
        sheet.step(COEFFICIENT, stream.diffusivity(sheet) / sheet[FILM], WHY_FILM)
    elif friction := sheet.get(FRICTION):
        schmidt = stream.schmidt(sheet, gas)
        _by_analogy(sheet, schmidt, colburn=stream.colburn(sheet, friction), reynolds=friction / 2 * sheet[VELOCITY])
    else:
        if HEAT_COEFFICIENT not in sheet:
            _heat_a_plate(sheet, gas)
        lewis = sheet.get(LEWIS) or shared.lewis(sheet, gas, stream.diffusivity(sheet))
        h, capacity = sheet[HEAT_COEFFICIENT], gas.density() * gas.specific_heat()
        _by_analogy(sheet, lewis, colburn=h / (capacity * lewis ** fraction(2, 3)), reynolds=h / capacity)
    return correlations.conductance(sheet)


def _heat_a_plate(sheet: Worksheet, gas: Transport) -> None:
    gas.reynolds(sheet[VELOCITY], sheet[LENGTH], correlations.WHY_PLATE_REYNOLDS)
    nusselt = correlations.plate(sheet, NUSSELT, gas.prandtl())
    sheet.step(HEAT_COEFFICIENT, nusselt * gas.conductivity() / sheet[LENGTH], WHY_FROM_NUSSELT)
    sheet.step(LEWIS, stream.schmidt(sheet, gas) / gas.prandtl(), shared.WHY_LEWIS)


def _by_analogy(sheet: Worksheet, group: Variable, **coefficients: Expr) -> None:
    """`group` is the number whose distance from 1 separates the two analogies."""
    sheet.assume(SAME_FLOW)
    chosen = sheet.choices[ANALOGY.name]
    if chosen == "reynolds":
        sheet.check(NEAR_ONE[group.quantity.name])
    elif SCHMIDT in sheet:
        sheet.check(COLBURN_RANGE)
    sheet.step(COEFFICIENT, coefficients[chosen], WHY_ANALOGY[chosen])
    both = {key: Variable(COEFFICIENT, each.value).measure for key, each in coefficients.items()}
    sheet.remark(BOTH_ANALOGIES.fill(gap=percent(abs(both["reynolds"].si / both["colburn"].si - 1)), **both))


def charts(sheet: Worksheet) -> list[Chart]:
    varied = next(each for each in (VELOCITY, FILM, HEAT_COEFFICIENT) if each.name in sheet.givens)
    shape = Text(
        "The transfer grows with the velocity or the heat transfer coefficient, and falls as a film thickens.",
        "يزداد الانتقال مع السرعة أو مع معامل انتقال الحرارة، ويقل كلما زاد سُمك الغشاء.",
    )
    return [evaporation.chart(sheet, _transfer, varied, shape)]


mass_transfer_analogy = Solver(
    id="mass-transfer-analogy",
    title=Text("Analogy between heat and mass transfer", "التناظر بين انتقال الحرارة وانتقال الكتلة"),
    summary=Text(
        "Turn a heat transfer coefficient, a friction factor or a film thickness into a mass transfer coefficient "
        "and an evaporation rate.",
        "حوِّل معامل انتقال الحرارة أو معامل الاحتكاك أو سُمك الغشاء إلى معامل لانتقال الكتلة ومعدل للتبخر.",
    ),
    sketch=Text(
        "Above one surface, the profiles of velocity, temperature and concentration have the same shape.",
        "توزيعات السرعة ودرجة الحرارة والتركيز فوق سطح واحد، ولها جميعًا الشكل نفسه.",
    ),
    groups=(
        Group(labels.QUESTION, (stream.FIND,)),
        Group(
            labels.FLOW,
            (
                SOURCE,
                ANALOGY,
                Number(HEAT_COEFFICIENT, "25 W/(m²·K)", BY_HEAT),
                Number(FRICTION, "0.005", SOURCE.among("friction"), at_most=1),
                Number(FILM, "2 mm", SOURCE.among("film")),
                Number(VELOCITY, "6 m/s", BY_FLOW),
                Number(LENGTH, "15 m", BY_PLATE),
                Number(WIDTH, "15 m", BY_PLATE & FOR_A_RATE),
                Number(AREA, "2 m²", SOURCE.other_than("plate") & FOR_A_RATE),
                *correlations.choices(BY_PLATE, NEVER),
            ),
        ),
        Group(
            labels.FLUID,
            (
                *stream.GAS_INPUTS,
                LEWIS_AS,
                *property_inputs(
                    GAS,
                    stream.AIR_AT_25_C,
                    kinematic_viscosity=BY_FLOW,
                    prandtl=BY_PLATE,
                    density=BY_HEAT | BY_PLATE,
                    specific_heat=BY_HEAT | BY_PLATE,
                    conductivity=LEWIS_FROM_PROPERTIES,
                ),
                Number(LEWIS, "0.85", LEWIS_AS.among("given")),
            ),
        ),
        stream.TEMPERATURE_GROUP,
        evaporation.group(SOURCE.other_than("heat") | LEWIS_FROM_PROPERTIES),
    ),
    outputs=(RATE, COEFFICIENT, HEAT_COEFFICIENT, LEWIS, SCHMIDT, PRANDTL, REYNOLDS, NUSSELT, *evaporation.OUTPUTS),
    work=work,
    charts=charts,
    slips=slips.ANALOGY,
)
