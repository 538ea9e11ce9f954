"""The mean coefficient from the condensate flow, where the wall temperature is not known.

Source: the thesis on condensation, sections II-7 and II-9, which follows Kern. Valid for a laminar film; on vertical
tubes Kirkbride's correlation takes over above Re = 1800.

>>> condensate_loading.solve(
...     arrangement="bundle", mass_flow="5000 kg/h", tube_count=300, length="2.5 m",
...     fluid="typed", liquid_density=992, liquid_conductivity=0.631, liquid_viscosity=663e-6,
... )["heat_transfer_coefficient"]
6333 W/(m²·K)
"""

from dataclasses import replace

from solvers.condensation import fluid, nusselt, regimes, slips
from solvers.condensation.fluid import VAPOUR
from solvers.condensation.quantities import (
    CONDENSATE,
    FILM_REYNOLDS,
    LOADING,
    MEAN_COEFFICIENT,
    SCALE,
    TUBE_COUNT,
    TUBE_LENGTH,
)
from solvers.condensation.regimes import REGIME, Law
from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import PI, fraction
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import NEVER, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import OUTER_DIAMETER
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

CONDENSATION_NUMBER = Quantity(
    "condensation_number", "Co", kinds.NUMBER, Text("Condensation number `h/S`", "رقم التكثيف `h/S`")
)

ARRANGEMENT = Choice(
    "arrangement",
    Text("The vapour condenses", "موضع التكثيف"),
    {
        "vertical": Text("On vertical tubes", "على أنابيب رأسية"),
        "row": Text("On one row of horizontal tubes", "على صف واحد من الأنابيب الأفقية"),
        "bundle": Text("On a horizontal bundle (Kern)", "على حزمة أفقية (كيرن)"),
        "inside": Text("Inside horizontal tubes (Kern)", "داخل أنابيب أفقية (كيرن)"),
    },
)
VERTICAL = ARRANGEMENT.among("vertical")

VERTICAL_LAWS = (regimes.laminar(nusselt.VERTICAL, rounded_to=1.47), regimes.KIRKBRIDE)
HORIZONTAL_LAW = replace(regimes.laminar(nusselt.HORIZONTAL, rounded_to=1.51), high=2 * regimes.TRANSITION)

EVEN_SHARES = Text("The tubes share the flow evenly.", "يتوزع السريان على الأنابيب بالتساوي.")
AT_SATURATION = Text(
    "The wall temperature is not known, so the liquid is taken at saturation. "
    "The real film is colder, and usually more viscous.",
    "درجة حرارة الجدار مجهولة، فأُخذت خواص السائل عند التشبع. والغشاء الحقيقي أبرد، ولزوجته أكبر في العادة.",
)
WHY_LOADING = {
    "vertical": Why(
        "The condensate leaves round the circumference of each tube.",
        "يغادر المتكثف على امتداد محيط كل أنبوب.",
        "condensate-loading",
    ),
    "row": Why(
        "The condensate leaves along the length of each tube, from its two sides together.",
        "يغادر المتكثف على امتداد طول كل أنبوب، من جانبيه معًا.",
        "condensate-loading",
    ),
    "bundle": Why(
        "The upper tubes drip on the lower ones. Kern allows for it by counting only `n^(2/3)` of them.",
        "تقطر الأنابيب العليا على السفلى، ويراعي كيرن ذلك بأن يعدّ منها `n^(2/3)` فقط.",
        "condensate-loading",
    ),
    "inside": Why(
        "Liquid gathers along the bottom of each tube. Kern allows for it by doubling the loading.",
        "يتجمع السائل في قاع كل أنبوب، ويراعي كيرن ذلك بمضاعفة الحِمل.",
        "condensate-loading",
    ),
}


def work(sheet: Worksheet) -> list[Variable]:
    fluid.draining(sheet, VAPOUR.properties(sheet))
    sheet.assume(EVEN_SHARES)
    if fluid.FLUID.fluid(sheet):
        sheet.assume(AT_SATURATION)
    why = WHY_LOADING[sheet.choices[ARRANGEMENT.name]]
    regimes.reynolds_from_loading(sheet, sheet[CONDENSATE] / _draining_length(sheet), why)
    law = _law(sheet)
    coefficient = regimes.coefficient(sheet, law)
    if VERTICAL.holds(sheet.choices):
        regimes.check(sheet, law, condensate_loading.id)
        nusselt.check_thin(sheet, coefficient)
    else:
        sheet.check(regimes.ROUND_A_TUBE_RANGE)
    return [coefficient]


def _draining_length(sheet: Worksheet) -> Expr:
    count = sheet[TUBE_COUNT]
    match sheet.chosen(ARRANGEMENT):
        case "vertical":
            return count * PI * sheet[OUTER_DIAMETER]
        case "bundle":
            return sheet[TUBE_LENGTH] * count ** fraction(2, 3)
        case "inside":
            return 0.5 * sheet[TUBE_LENGTH] * count
    return sheet[TUBE_LENGTH] * count


def _law(sheet: Worksheet) -> Law:
    if VERTICAL.holds(sheet.choices):
        return regimes.in_force(sheet, VERTICAL_LAWS, lambda _: sheet[FILM_REYNOLDS])
    return HORIZONTAL_LAW


def charts(sheet: Worksheet) -> list[Chart]:
    reynolds, used = sheet[FILM_REYNOLDS].value, _law(sheet)
    laws = VERTICAL_LAWS if VERTICAL.holds(sheet.choices) else [used]
    low, high = min(10, reynolds / 2), max(20_000, 2 * reynolds)
    return [
        Chart(
            "coefficient",
            Text("Condensation number against Reynolds number", "رقم التكثيف مع رقم رينولدز"),
            Text(
                "More condensate thickens a laminar film and lowers its coefficient. In a turbulent film it raises it.",
                "زيادة المتكثف تزيد سُمك الغشاء الرقائقي فتخفض معامله، أما في الغشاء المضطرب فترفعه.",
            ),
            FILM_REYNOLDS,
            CONDENSATION_NUMBER,
            [(reynolds, sheet[MEAN_COEFFICIENT].value / sheet[SCALE].value)],
            lambda: [Curve(law.label, *law.points(reynolds if law is used else None, low, high)) for law in laws],
            log_x=True,
            log_y=True,
        )
    ]


condensate_loading = Solver(
    id="condensate-loading",
    title=Text("Coefficient from the condensate flow", "المعامل من معدل سريان المتكثف"),
    summary=Text(
        "You know how much condenses on a set of tubes, but not the wall temperature. "
        "Find the loading, the film Reynolds number and the mean coefficient.",
        "تعرف مقدار ما يتكثف على مجموعة أنابيب، ولا تعرف درجة حرارة الجدار. "
        "أوجد حِمل المتكثف ورقم رينولدز للغشاء والمعامل المتوسط.",
    ),
    sketch=Text(
        "Tubes, and the condensate that leaves each metre of their draining edge.",
        "أنابيب، والمتكثف الذي يغادر كل متر من حافة التصريف فيها.",
    ),
    groups=(
        Group(labels.FLOW, (ARRANGEMENT, Number(CONDENSATE, "900 kg/h"), replace(REGIME, when=VERTICAL))),
        Group(
            labels.DIMENSIONS,
            (
                Number(TUBE_COUNT, "60"),
                Number(OUTER_DIAMETER, "19 mm", VERTICAL),
                Number(TUBE_LENGTH, "2 m", ARRANGEMENT.other_than("vertical")),
            ),
        ),
        Group(labels.FLUID, VAPOUR.inputs(pressure="1 atm", temperature="100 °C", typed_needs_temperature=NEVER)),
        Group(fluid.PROPERTIES, fluid.WATER_FILM),
    ),
    outputs=(MEAN_COEFFICIENT, LOADING, FILM_REYNOLDS, SCALE),
    work=work,
    charts=charts,
    slips=slips.LOADING,
)
