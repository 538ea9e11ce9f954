"""One tube mounted horizontally and vertically: which condenses better, by theory or by McAdams' fits for steam.

Source: the thesis on condensation, sections II-7 and II-8. The theory needs a laminar film in both positions. The fits
are for steam at about 1 atm, with a temperature difference from 5 to 85 K.

>>> condenser_orientation.solve(outer_diameter="19 mm", length="4.8 m")["coefficient_ratio"]
3.065
"""

import numpy as np

from solvers.condensation import fluid, nusselt, slips
from solvers.condensation.nusselt import QUARTER, THIRD
from solvers.condensation.quantities import DIFFERENCE, TUBE_LENGTH
from solvers.core import labels
from solvers.core.algebra.expressions import Carrying, Constant, Expr, Variable
from solvers.core.charts import Chart, Curve, level
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import OUTER_DIAMETER, SATURATION_TEMPERATURE, SURFACE_TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet

HORIZONTAL = Quantity(
    "horizontal_coefficient", "h̄_H", kinds.COEFFICIENT, Text("Coefficient when horizontal", "المعامل في الوضع الأفقي")
)
VERTICAL = Quantity(
    "vertical_coefficient", "h̄_V", kinds.COEFFICIENT, Text("Coefficient when vertical", "المعامل في الوضع الرأسي")
)
RATIO = Quantity(
    "coefficient_ratio",
    "r",
    kinds.NUMBER,
    Text("Horizontal over vertical coefficient", "نسبة المعامل الأفقي إلى الرأسي"),
)
BREAK_EVEN = Quantity(
    "break_even_length",
    "L_0",
    kinds.LENGTH,
    Text("Length at which the two are equal", "الطول الذي يتساوى عنده المعاملان"),
)
SLENDERNESS = Quantity("slenderness", "L/d", kinds.NUMBER, Text("Length over diameter", "نسبة الطول إلى القطر"))

METHOD = Choice(
    "method",
    labels.METHOD_LABEL,
    {
        "nusselt": Text("Nusselt's theory, for any vapour", "نظرية نسلت، لأي بخار"),
        "steam": Text("McAdams' shortcuts for steam", "علاقتا ماك آدمز المختصرتان لبخار الماء"),
    },
)
FOR_STEAM = METHOD.among("steam")

STEAM_HORIZONTAL, STEAM_VERTICAL = 10_750, 13_870
"""McAdams' 3100 and 4000, converted from feet, °F and Btu/(hr·ft²·°F)."""
SHORTCUTS = Text("McAdams' shortcuts", "علاقتي ماك آدمز المختصرتين")
STEAM_RANGES = (
    Range(DIFFERENCE, SHORTCUTS, labels.EXTRAPOLATED, 5, 85),
    Range(
        SATURATION_TEMPERATURE,
        SHORTCUTS,
        Text(
            "They hold the properties of steam at about 1 atm. At other pressures, use the full formulas.",
            "فهما تتضمنان خواص بخار الماء عند نحو `1 atm`. استخدم العلاقات الكاملة عند الضغوط الأخرى.",
        ),
        363.15,
        383.15,
    ),
)

SAME_CONDITIONS = Text(
    "The vapour and the wall temperature are the same in both positions.",
    "البخار ودرجة حرارة الجدار لا يتغيران بين الوضعين.",
)
ONLY_LAMINAR = Text(
    "This holds for a laminar film. On a long vertical tube the film may be turbulent, with a much higher "
    "coefficient: the solver for vertical surfaces checks that.",
    "يصح هذا للغشاء الرقائقي. وقد يضطرب الغشاء على أنبوب رأسي طويل فيكون معامله أكبر بكثير، "
    "وحاسبة الأسطح الرأسية تتحقق من ذلك.",
)
WHY_SHORTCUT = Why(
    "McAdams' fit for steam at 1 atm. Its constant holds the properties, and is converted here to SI units.",
    "هذه علاقة ماك آدمز لبخار الماء عند `1 atm`. يتضمن ثابتها الخواص، وقد حُوِّل هنا إلى الوحدات الدولية.",
    "horizontal-or-vertical",
)
WHY_UPRIGHT = Why(
    "The fit for a vertical tube has a larger constant, but its film falls the whole length.",
    "ثابت علاقة الأنبوب الرأسي أكبر، لكن غشاءه ينحدر الطول كله.",
    "horizontal-or-vertical",
)
WHY_RATIO = Why(
    "The properties cancel. What counts is how far the film falls: one diameter, or the whole length.",
    "تُختصر الخواص، فلا يبقى مؤثرًا إلا المسافة التي ينحدرها الغشاء: قطر واحد، أو الطول كله.",
    "horizontal-or-vertical",
)
WHY_BREAK_EVEN = Why(
    "Set the ratio to one. Any longer tube does better lying down.",
    "نساوي النسبة بالواحد. وكل أنبوب أطول من ذلك يكون أداؤه أفضل وهو أفقي.",
    "horizontal-or-vertical",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(fluid.PURE_VAPOUR, SAME_CONDITIONS)
    sheet.remark(ONLY_LAMINAR)
    diameter, length = sheet[OUTER_DIAMETER], sheet[TUBE_LENGTH]
    if not FOR_STEAM.holds(sheet.choices):
        theory = Constant(nusselt.HORIZONTAL) / nusselt.VERTICAL * (length / diameter) ** QUARTER
        return [sheet.step(RATIO, theory, WHY_RATIO), _break_even(sheet, nusselt.HORIZONTAL, nusselt.VERTICAL)]
    difference = fluid.temperature_difference(sheet, sheet[SATURATION_TEMPERATURE])
    for limits in STEAM_RANGES:
        sheet.check(limits)
    horizontal = sheet.step(HORIZONTAL, _shortcut(STEAM_HORIZONTAL, diameter, difference), WHY_SHORTCUT)
    vertical = sheet.step(VERTICAL, _shortcut(STEAM_VERTICAL, length, difference), WHY_UPRIGHT)
    sheet.step(RATIO, horizontal / vertical, WHY_RATIO)
    _break_even(sheet, STEAM_HORIZONTAL, STEAM_VERTICAL)
    return [horizontal, vertical]


def _shortcut(constant: float, fall: Variable, difference: Variable) -> Expr:
    units = {kinds.COEFFICIENT: 1, kinds.LENGTH: 1 / 4, kinds.TEMPERATURE_DIFFERENCE: 1 / 3}
    return Carrying(Constant(constant), units) / (fall**QUARTER * difference**THIRD)


def _break_even(sheet: Worksheet, horizontal: float, vertical: float) -> Variable:
    return sheet.step(BREAK_EVEN, (Constant(vertical) / horizontal) ** 4 * sheet[OUTER_DIAMETER], WHY_BREAK_EVEN)


def charts(sheet: Worksheet) -> list[Chart]:
    own, ratio = sheet[TUBE_LENGTH].value / sheet[OUTER_DIAMETER].value, sheet[RATIO].value
    slenderness = np.geomspace(min(1, own / 2), max(1000, 2 * own), 80)
    return [
        Chart(
            "ratio",
            Text("The ratio against the tube's slenderness", "النسبة مع نحافة الأنبوب"),
            Text(
                "It passes one at just under three diameters, and grows as the fourth root of the length.",
                "تبلغ النسبة الواحد عند طول يقل قليلًا عن ثلاثة أقطار، وتزداد مع الجذر الرابع للطول.",
            ),
            SLENDERNESS,
            RATIO,
            [(own, ratio)],
            lambda: [
                Curve(Text("Ratio", "النسبة"), slenderness, ratio * (slenderness / own) ** 0.25),
                level(Text("Equal", "التساوي"), slenderness, 1),
            ],
            log_x=True,
        )
    ]


condenser_orientation = Solver(
    id="condenser-orientation",
    title=Text("Horizontal or vertical?", "أفقي أم رأسي؟"),
    summary=Text(
        "Compare the same tube lying down and standing up, or estimate both coefficients for steam with no properties.",
        "قارن بين الوضعين الأفقي والرأسي للأنبوب نفسه، أو قدِّر المعاملين لبخار الماء دون حاجة إلى الخواص.",
    ),
    sketch=Text(
        "The same tube twice: horizontal with a thin film, and vertical with a film that thickens down its length.",
        "الأنبوب نفسه في وضعين: أفقي عليه غشاء رقيق، ورأسي عليه غشاء يزداد سُمكه على امتداد طوله.",
    ),
    groups=(
        Group(labels.QUESTION, (METHOD,)),
        Group(labels.DIMENSIONS, (Number(OUTER_DIAMETER, "25 mm"), Number(TUBE_LENGTH, "1.2 m"))),
        Group(
            labels.TEMPERATURES,
            (Number(SATURATION_TEMPERATURE, "100 °C", FOR_STEAM), Number(SURFACE_TEMPERATURE, "84 °C", FOR_STEAM)),
        ),
    ),
    outputs=(RATIO, BREAK_EVEN, HORIZONTAL, VERTICAL),
    work=work,
    charts=charts,
    slips=slips.ORIENTATION,
)
