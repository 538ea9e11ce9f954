"""The overall heat transfer coefficient from resistances in series, or the fouling from two such coefficients.

Source: Elmardi Suleiman, heat exchanger problems and solutions, chapter 3. Valid for unfinned walls in steady state.

>>> overall_coefficient.solve(
...     wall="tube", inner_diameter="20 mm", outer_diameter="23 mm", wall_conductivity=355,
...     inner_heat_transfer_coefficient=4500, outer_heat_transfer_coefficient=1250,
...     inner_fouling_resistance=0.0004, outer_fouling_resistance=0.001,
... )["overall_coefficient"]
396.8 W/(m²·K)
"""

from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import added, ln
from solvers.core.charts import Bars
from solvers.core.guards import require_below
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import INNER_DIAMETER, OUTER_DIAMETER, OVERALL_COEFFICIENT, THICKNESS
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.exchangers import slips


def _coefficient(name: str, symbol: str, label: Text) -> Quantity:
    return Quantity(f"{name}_coefficient", symbol, kinds.COEFFICIENT, label)


def _resistance(name: str, symbol: str, label: Text) -> Quantity:
    return Quantity(f"{name}_resistance", symbol, kinds.AREA_RESISTANCE, label)


INNER_FILM = _coefficient("inner_heat_transfer", "h_i", Text("Inner film coefficient", "معامل الحمل الداخلي"))
OUTER_FILM = _coefficient("outer_heat_transfer", "h_o", Text("Outer film coefficient", "معامل الحمل الخارجي"))
CLEAN = _coefficient("clean_overall", "U_c", Text("Overall coefficient when clean", "المعامل الإجمالي والسطح نظيف"))
SCALE = _coefficient("scale", "h_s", Text("Coefficient of the deposit", "معامل انتقال الحرارة للرواسب"))
ON_INNER_AREA = _coefficient(
    "inner_overall",
    "U_i",
    Text("Overall coefficient on the inner area", "المعامل الإجمالي منسوبًا إلى المساحة الداخلية"),
)
INNER_FOULING = _resistance("inner_fouling", "R_f,i", Text("Inner fouling factor", "عامل الاتساخ الداخلي"))
OUTER_FOULING = _resistance("outer_fouling", "R_f,o", Text("Outer fouling factor", "عامل الاتساخ الخارجي"))
FOULING = _resistance("fouling", "R_f", Text("Resistance of the fouling", "مقاومة الاتساخ"))
INSIDE = _resistance("inner_film", "R_i", Text("Resistance of the inner film", "مقاومة الحمل الداخلي"))
WALL = _resistance("wall", "R_w", Text("Resistance of the wall", "مقاومة الجدار"))
OUTSIDE = _resistance("outer_film", "R_o", Text("Resistance of the outer film", "مقاومة الحمل الخارجي"))
TOTAL = _resistance("total", "R_t", Text("Total resistance", "المقاومة الكلية"))
WALL_CONDUCTIVITY = Quantity(
    "wall_conductivity", "k_w", kinds.CONDUCTIVITY, Text("Conductivity of the wall", "الموصلية الحرارية للجدار")
)
RESISTANCES = (INSIDE, WALL, OUTSIDE, FOULING)

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {
        "coefficient": OVERALL_COEFFICIENT.label,
        "fouling": Text("Fouling, from the clean and fouled coefficients", "الاتساخ، من المعاملين قبله وبعده"),
    },
)
FROM_PARTS, FROM_TESTS = FIND.among("coefficient"), FIND.among("fouling")
SHAPE = Choice(
    "wall",
    Text("The wall is", "نوع الجدار"),
    {
        "thin": Text("Thin, with no resistance", "رقيق مهمل المقاومة"),
        "tube": Text("A tube", "أنبوب"),
        "tube_without_resistance": Text(
            "A tube with two diameters, but no resistance", "أنبوب له قطران، مهمل المقاومة"
        ),
        "plane": Text("A flat plate", "لوح مستوٍ"),
    },
    FROM_PARTS,
    opens_with="tube",
)
ROUND = SHAPE.among("tube", "tube_without_resistance")

NEGLECTED_IF_BLANK = Text("Left blank, this resistance is neglected.", "إذا تُرك فارغًا أُهملت هذه المقاومة.")
IN_SERIES = Text(
    "The heat passes steadily through each resistance in turn, and the surfaces have no fins.",
    "تمر الحرارة مرورًا مستقرًا خلال المقاومات واحدة بعد أخرى، والأسطح بلا زعانف.",
)
ON_THE_OUTER_AREA = Text(
    "The coefficient and the resistances are based on the outer area of the tube.",
    "المعامل والمقاومات منسوبة إلى المساحة الخارجية للأنبوب.",
)
WALL_HAS_THICKNESS = Text("The bore lies inside the wall.", "يقع تجويف الأنبوب داخل جداره.")
FOULING_RESISTS = Text("Fouling can only lower the coefficient.", "الاتساخ لا يمكن إلا أن يخفض المعامل.")

LESSON = "fouled-tube-resistances"
WHY_FILM = Why("A film's resistance is the inverse of its coefficient.", "مقاومة الحمل هي مقلوب معامله.", LESSON)
WHY_INNER_FILM = Why(
    "The inner film acts on the smaller area, so on the outer area it counts for more.",
    "يؤثر الحمل الداخلي على المساحة الأصغر، فتكبر مقاومته حين تُنسب إلى المساحة الخارجية.",
    LESSON,
)
WHY_WALL = Why("Heat crosses the wall by conduction.", "تعبر الحرارة الجدار بالتوصيل.", LESSON)
WHY_FOULING = Why(
    "A deposit adds its resistance on the surface where it lies.", "تضيف الرواسب مقاومتها على السطح الذي تغطيه.", LESSON
)
WHY_TOTAL = Why("Resistances in series add.", "تُجمع المقاومات المتصلة على التوالي.", LESSON)
WHY_OVERALL = Why(
    "The coefficient is the inverse of the whole resistance.",
    "المعامل هو مقلوب المقاومة الكلية.",
    LESSON,
)
WHY_CLEAN = Why("This is what cleaning would restore.", "هذه هي القيمة التي يعيدها التنظيف.", LESSON)
WHY_INNER_AREA = Why(
    "The product `UA` is the same whichever area is used.", "حاصل الضرب `UA` واحد أيًا كانت المساحة المستخدمة.", LESSON
)
WHY_SCALE = Why(
    "Some books describe a deposit by a coefficient, which is the inverse of its resistance.",
    "تصف بعض الكتب الرواسب بمعامل هو مقلوب مقاومتها.",
    LESSON,
)
WHY_FROM_TESTS = Why(
    "The fouling is all the resistance that the clean surface does not have.",
    "الاتساخ هو كل ما زاد من مقاومة على مقاومة السطح النظيف.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(IN_SERIES)
    if sheet.chosen(FIND) == "fouling":
        fouled, clean = sheet[OVERALL_COEFFICIENT], sheet[CLEAN]
        if fouled.value != clean.value:
            require_below(fouled, clean, FOULING_RESISTS)
        resistance = sheet.step(FOULING, 1 / fouled - 1 / clean, WHY_FROM_TESTS)
        if resistance.value > 0:
            sheet.step(SCALE, 1 / resistance, WHY_SCALE)
        return [resistance]

    widening = _widening(sheet)
    clean_parts = _clean_resistances(sheet, widening)
    deposits: list[Expr] = [sheet[each] for each in (INNER_FOULING, OUTER_FOULING) if each in sheet]
    if widening and INNER_FOULING in sheet:
        deposits[0] = widening * deposits[0]
    fouling = [sheet.step(FOULING, added(deposits), WHY_FOULING)] if deposits else []
    parts = [*clean_parts, *fouling]
    total = sheet.step(TOTAL, added(parts), WHY_TOTAL) if len(parts) > 1 else parts[0]
    overall = sheet.step(OVERALL_COEFFICIENT, 1 / total, WHY_OVERALL)
    if widening:
        sheet.step(ON_INNER_AREA, widening * overall, WHY_INNER_AREA)
    if fouling:
        sheet.step(CLEAN, 1 / added(clean_parts), WHY_CLEAN)
    return [overall]


def _widening(sheet: Worksheet) -> Expr | None:
    """A tube's outer area over its inner area."""
    if INNER_DIAMETER not in sheet:
        return None
    inner, outer = sheet[INNER_DIAMETER], sheet[OUTER_DIAMETER]
    if inner.value != outer.value:
        require_below(inner, outer, WALL_HAS_THICKNESS)
    sheet.remark(ON_THE_OUTER_AREA)
    return outer / inner


def _clean_resistances(sheet: Worksheet, widening: Expr | None) -> list[Expr]:
    if widening:
        sheet.step(INSIDE, widening * (1 / sheet[INNER_FILM]), WHY_INNER_FILM)
    else:
        sheet.step(INSIDE, 1 / sheet[INNER_FILM], WHY_FILM)
    if conductivity := sheet.get(WALL_CONDUCTIVITY):
        wall = (
            sheet[OUTER_DIAMETER] / (2 * conductivity) * ln(widening) if widening else sheet[THICKNESS] / conductivity
        )
        sheet.step(WALL, wall, WHY_WALL)
    if OUTER_FILM in sheet:
        sheet.step(OUTSIDE, 1 / sheet[OUTER_FILM], WHY_FILM)
    return [sheet[each] for each in RESISTANCES if each in sheet]


def charts(sheet: Worksheet) -> list[Bars]:
    bars = [(each.label, sheet[each].value) for each in RESISTANCES if each in sheet]
    if INSIDE not in sheet:
        bars.insert(0, (Text("Resistance when clean", "المقاومة والسطح نظيف"), 1 / sheet[CLEAN].value))
    axis = _resistance("thermal", "R", Text("Resistance", "المقاومة"))
    return [Bars("resistances", Text("Where the resistance lies", "أين تكمن المقاومة"), axis, bars)]


overall_coefficient = Solver(
    id="overall-coefficient",
    title=Text("Overall coefficient and fouling", "المعامل الإجمالي والاتساخ"),
    summary=Text(
        "Add the resistances of the two films, the wall and the deposits, or find the fouling from two coefficients.",
        "اجمع مقاومات الحمل على الجانبين والجدار والرواسب، أو أوجد مقاومة الاتساخ من معاملين.",
    ),
    sketch=Text(
        "A wall with a deposit on each face, and the resistances in series that the heat passes through.",
        "جدار على كل من وجهيه رواسب، والمقاومات المتتالية التي تمر بها الحرارة.",
    ),
    groups=(
        Group(
            labels.QUESTION,
            (FIND, Number(CLEAN, "950 W/(m²·K)", FROM_TESTS), Number(OVERALL_COEFFICIENT, "600 W/(m²·K)", FROM_TESTS)),
        ),
        Group(
            Text("Wall", "الجدار"),
            (
                SHAPE,
                Number(INNER_DIAMETER, "20 mm", ROUND),
                Number(OUTER_DIAMETER, "23 mm", ROUND),
                Number(THICKNESS, "1.5 mm", SHAPE.among("plane")),
                Number(WALL_CONDUCTIVITY, "50 W/(m·K)", SHAPE.among("tube", "plane")),
            ),
        ),
        Group(
            Text("Surfaces", "السطحان"),
            (
                Number(INNER_FILM, "4500 W/(m²·K)", FROM_PARTS),
                Number(OUTER_FILM, "1250 W/(m²·K)", FROM_PARTS, SHAPE.among("thin"), hint=NEGLECTED_IF_BLANK),
                Number(INNER_FOULING, "0.0002 m²·K/W", FROM_PARTS, ALWAYS, may_be_zero=True, hint=NEGLECTED_IF_BLANK),
                Number(OUTER_FOULING, "0.0004 m²·K/W", FROM_PARTS, ALWAYS, may_be_zero=True, hint=NEGLECTED_IF_BLANK),
            ),
        ),
    ),
    outputs=(OVERALL_COEFFICIENT, ON_INNER_AREA, CLEAN, *RESISTANCES, SCALE),
    work=work,
    charts=charts,
    slips=slips.OVERALL,
)
