"""The steps for horizontal tubes: rating them, or sizing them for a flow."""

import math

from solvers.condensation import nusselt, regimes, subcooling
from solvers.condensation.nusselt import QUARTER
from solvers.condensation.quantities import (
    CONDENSATE,
    DIFFERENCE,
    EXACT_COUNT,
    MEAN_COEFFICIENT,
    ONE_TUBE_FLOW,
    TUBE_COUNT,
    TUBE_LENGTH,
)
from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import PI, ceil, fraction, sqrt
from solvers.core.inputs import Choice
from solvers.core.quantities import kinds
from solvers.core.quantities.common import AREA, OUTER_DIAMETER
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

PER_COLUMN = Quantity("tubes_per_column", "N", kinds.COUNT, Text("Tubes in each column", "عدد الأنابيب في كل عمود"))
PER_SIDE = Quantity(
    "tubes_per_side", "N", kinds.NUMBER, Text("Tubes in each column of the square", "عدد الأنابيب في كل عمود من المربع")
)
LONE_COEFFICIENT = Quantity(
    "single_tube_coefficient", "h̄_1", kinds.COEFFICIENT, Text("Coefficient of a lone tube", "معامل أنبوب منفرد")
)
CAPACITY = Quantity(
    "capacity", "ṁ_max", kinds.MASS_FLOW, Text("Flow that these tubes can condense", "ما تستطيع هذه الأنابيب تكثيفه")
)

ARRANGEMENT = Choice(
    "arrangement",
    Text("Arrangement", "الترتيب"),
    {
        "single": Text("One tube", "أنبوب واحد"),
        "column": Text("One vertical column", "عمود رأسي واحد"),
        "square": Text("Square array", "مصفوفة مربعة"),
        "rectangular": Text("Rectangular array", "مصفوفة مستطيلة"),
    },
    opens_with="square",
)
SEVERAL = ARRANGEMENT.other_than("single")
FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {"condensate": CONDENSATE.label, "length": TUBE_LENGTH.label, "tube_count": TUBE_COUNT.label},
    restricted={"tube_count": SEVERAL},
)

SHEET_OF_LIQUID = Text(
    "Condensate falls from each tube onto the next as a smooth sheet. Real banks splash, and do somewhat better.",
    "يسقط المتكثف من كل أنبوب على الذي تحته ستارةً ملساء. أما في الحزم الحقيقية فيتناثر، فيكون أداؤها أفضل قليلًا.",
)
NOT_SQUARE = Text(
    "{count} tubes do not fill a square, as {fewer} or {more} would. Its square root stands for the mean column.",
    "العدد {count} من الأنابيب لا يملأ مربعًا كما يملؤه {fewer} أو {more}، "
    "فأُخذ جذره التربيعي متوسطًا لعدد أنابيب العمود.",
)
TALLER_THAN_THE_BANK = Text(
    "A column cannot hold more tubes than the whole bank, which has {count}.",
    "لا يمكن أن يضم العمود أنابيب أكثر من الحزمة كلها، وعددها {count}.",
)

WHY_TUBE = Why(
    "Nusselt's mean coefficient round a horizontal tube. The film falls only one diameter, so length plays no part.",
    "هذا معامل نسلت المتوسط حول أنبوب أفقي. لا ينحدر الغشاء إلا مسافة قطر واحد، فلا أثر لطول الأنبوب.",
    "film-round-a-tube",
)
WHY_SIDE = Why(
    "A tube receives condensate only from those in its own column.",
    "لا يتلقى الأنبوب متكثفًا إلا من الأنابيب التي فوقه في عموده.",
    "condenser-tube-banks",
)
WHY_COLUMN = Why(
    "The lower tubes carry the condensate of those above. A column acts as one tube with the sum of their diameters.",
    "تحمل الأنابيب السفلى متكثف ما فوقها، فيعمل العمود عمل أنبوب واحد قطره مجموع أقطارها.",
    "condenser-tube-banks",
)
WHY_AREA = Why("The film covers the whole outside of every tube.", "يغطي الغشاء السطح الخارجي كله لكل أنبوب.")
WHY_ONE_TUBE = Why(
    "This is what a tube condenses if nothing drips on it.",
    "هذا ما يكثفه أنبوب لا يتقاطر عليه شيء.",
    "condenser-tube-banks",
)
WHY_EXACT_COUNT = Why(
    "The bank condenses as much as `n/N^(1/4)` lone tubes, where `N` is the number in a column. Solve for `n`.",
    "تكثف الحزمة قدر ما يكثفه `n/N^(1/4)` من الأنابيب المنفردة، حيث `N` عدد أنابيب العمود. نحل لإيجاد `n`.",
    "condenser-tube-banks",
)
WHY_COUNT = Why(
    "Round up to a complete array, so that all the vapour condenses.",
    "نقرب إلى الأعلى حتى تكتمل المصفوفة، لكي يتكثف البخار كله.",
    "condenser-tube-banks",
)
WHY_CAPACITY = Why(
    "Rounding up leaves something in hand.", "يترك التقريب إلى الأعلى فائضًا في السعة.", "condenser-tube-banks"
)
WHY_LOADING = Why(
    "The lowest tube of a column carries the condensate of the whole column, on its two sides together.",
    "يحمل الأنبوب الأسفل في العمود متكثف العمود كله، على جانبيه معًا.",
    "condenser-tube-banks",
)


def solve(sheet: Worksheet) -> list[Variable]:
    subcooling.prepare(sheet)
    tube = nusselt.mean_coefficient(sheet, nusselt.HORIZONTAL, sheet[OUTER_DIAMETER])
    several, find = SEVERAL.holds(sheet.choices), sheet.chosen(FIND)
    nusselt.check_thin(sheet, sheet.step(LONE_COEFFICIENT if several else MEAN_COEFFICIENT, tube, WHY_TUBE))
    if find != "condensate":
        nusselt.duty(sheet)
    if find == "tube_count":
        _count_tubes(sheet)
    if several:
        _bank_coefficient(sheet)

    perimeter = (sheet[TUBE_COUNT] * PI if several else PI) * sheet[OUTER_DIAMETER]
    if find == "length":
        sheet.step(TUBE_LENGTH, nusselt.length_needed(sheet, perimeter), nusselt.WHY_SIZE)
    area, coefficient = sheet.step(AREA, perimeter * sheet[TUBE_LENGTH], WHY_AREA), sheet[MEAN_COEFFICIENT]
    if find == "tube_count":
        sheet.step(CAPACITY, _flow(sheet, coefficient, area), WHY_CAPACITY)
    sought = TUBE_LENGTH if find == "length" else TUBE_COUNT
    answers = nusselt.rate(sheet) if find == "condensate" else [sheet[sought], coefficient]
    _check_laminar(sheet)
    return answers


def column(sheet: Worksheet) -> Variable | None:
    """The number of tubes one above another. None for a lone tube."""
    return sheet.get(PER_COLUMN) or sheet.get(PER_SIDE) or sheet.get(TUBE_COUNT)


def _bank_coefficient(sheet: Worksheet) -> None:
    sheet.assume(SHEET_OF_LIQUID)
    count = sheet[TUBE_COUNT]
    if sheet.chosen(ARRANGEMENT) == "square":
        sheet.step(PER_SIDE, sqrt(count), WHY_SIDE)
        side = math.isqrt(round(count.value))
        if side**2 != round(count.value):
            sheet.warn(NOT_SQUARE.fill(count=count.measure, fewer=str(side**2), more=str((side + 1) ** 2)))
    tubes = column(sheet) or count
    if tubes.value > count.value:
        raise refuse(PER_COLUMN, TALLER_THAN_THE_BANK.fill(count=count.measure))
    sheet.step(MEAN_COEFFICIENT, sheet[LONE_COEFFICIENT] / tubes**QUARTER, WHY_COLUMN)


def _flow(sheet: Worksheet, coefficient: Variable, area: Expr) -> Expr:
    return area * (coefficient * sheet[DIFFERENCE] / nusselt.latent_heat(sheet))


def _count_tubes(sheet: Worksheet) -> None:
    lone = _flow(sheet, sheet[LONE_COEFFICIENT], PI * sheet[OUTER_DIAMETER] * sheet[TUBE_LENGTH])
    lone_tubes = sheet[CONDENSATE] / sheet.step(ONE_TUBE_FLOW, lone, WHY_ONE_TUBE)
    if tubes := sheet.get(PER_COLUMN):
        count = tubes * ceil(sheet.step(EXACT_COUNT, lone_tubes * tubes**QUARTER, WHY_EXACT_COUNT) / tubes)
    elif sheet.chosen(ARRANGEMENT) == "square":
        count = ceil(sqrt(sheet.step(EXACT_COUNT, lone_tubes ** fraction(8, 7), WHY_EXACT_COUNT))) ** 2
    else:
        count = ceil(sheet.step(EXACT_COUNT, lone_tubes ** fraction(4, 3), WHY_EXACT_COUNT))
    sheet.step(TUBE_COUNT, count, WHY_COUNT)


def _check_laminar(sheet: Worksheet) -> None:
    loading = sheet[CONDENSATE] / sheet[TUBE_LENGTH]
    if tubes := sheet.get(PER_COLUMN) or sheet.get(PER_SIDE):
        loading = tubes / sheet[TUBE_COUNT] * loading
    regimes.reynolds_from_loading(sheet, loading, WHY_LOADING)
    sheet.check(regimes.ROUND_A_TUBE_RANGE)
