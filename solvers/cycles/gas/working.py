"""The steps that the gas cycles share. Each cycle supplies its own states, heats and works."""

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import PI, ln
from solvers.core.guards import require_above
from solvers.core.quantities import kinds
from solvers.core.quantities.common import ANY_TEMPERATURE, GAS_CONSTANT, PRESSURE, SPECIFIC_HEAT
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.tables import Table
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.cycles import shared
from solvers.cycles.gas.quantities import (
    ANY_VOLUME,
    BORE,
    COMPRESSION_RATIO,
    COMPRESSION_WORK,
    CYCLE_WORK,
    ENTROPY_CHANGE,
    EXPANSION_WORK,
    FORMULA_EFFICIENCY,
    FOUR,
    HEAT_RATIO,
    ISOCHORIC_HEAT,
    MAXIMUM_TEMPERATURE,
    MEAN_PRESSURE,
    ONE,
    PISTON_AREA,
    PRESSURE_RATIO,
    STATES,
    STROKE,
    THREE,
    TWO,
    State,
)
from solvers.cycles.shared import BACK_WORK_RATIO, EFFICIENCY, HEAT_ADDED, HEAT_REJECTED, NET_WORK

LESSON = "air-standard"

ASSUMPTIONS = (
    Text(
        "A fixed mass of ideal gas goes round the cycle, with no intake and no exhaust.",
        "تدور في الدورة كتلة ثابتة من غاز مثالي، بلا سحب ولا عادم.",
    ),
    Text(
        "Heat comes from an outside source in place of combustion, and is rejected to the surroundings.",
        "تأتي الحرارة من مصدر خارجي بدلًا من الاحتراق، وتُطرد إلى المحيط.",
    ),
    Text(
        "Every process is internally reversible, and the specific heats are constant.",
        "كل الإجراءات انعكاسية داخليًا، والحرارتان النوعيتان ثابتتان.",
    ),
)
UNDISSOCIATED = Range(
    MAXIMUM_TEMPERATURE,
    Text("the air-standard model", "نموذج الهواء القياسي"),
    Text(
        "Air this hot starts to dissociate and its specific heat is far higher, so a real engine stays much cooler.",
        "عند هذه الدرجة يبدأ الهواء في التفكك وترتفع حرارته النوعية كثيرًا، فيبقى المحرك الحقيقي أبرد بكثير.",
    ),
    high=2473.15,
)
NO_HEAT_ADDED = Text(
    "Otherwise the gas takes in no net heat, and the cycle gives no work.",
    "وإلا لم يكتسب الغاز حرارة صافية، ولم تعطِ الدورة شغلًا.",
)

WHY_ISOCHORIC_HEAT = Why(
    "The ratio of the specific heats gives the one at constant volume.",
    "من النسبة بين الحرارتين النوعيتين نجد الحرارة النوعية عند ثبات الحجم.",
    LESSON,
)
WHY_GAS_CONSTANT = Why(
    "For an ideal gas, the two specific heats differ by the gas constant.",
    "الفرق بين الحرارتين النوعيتين للغاز المثالي يساوي ثابت الغاز.",
    LESSON,
)
WHY_GAS_LAW = Why(
    "Two properties of this state are known, so the ideal gas law gives the third.",
    "عرفنا خاصيتين في هذه الحالة، فيعطينا قانون الغاز المثالي الثالثة.",
)
WHY_UNCHANGED = {
    kinds.TEMPERATURE: Why("This process runs at constant temperature.", "يجري هذا الإجراء عند درجة حرارة ثابتة."),
    kinds.PRESSURE: Why("This process runs at constant pressure.", "يجري هذا الإجراء عند ضغط ثابت."),
    kinds.SPECIFIC_VOLUME: Why("This process runs at constant volume.", "يجري هذا الإجراء عند حجم ثابت."),
}
WHY_COMPRESSED = Why(
    "From 1 to 2 the piston reduces the volume by the given ratio.",
    "من الحالة `1` إلى الحالة `2` يقلل المكبس الحجم بالنسبة المعطاة.",
)
WHY_PRESSURISED = Why(
    "From 1 to 2 the pressure rises by the pressure ratio.", "من الحالة `1` إلى الحالة `2` يرتفع الضغط بنسبة الضغط."
)
WHY_ISENTROPIC = Why(
    "The process is isentropic, which ties the absolute temperature to the volume.",
    "الإجراء ثابت الإنتروبيا، وهذا يربط درجة الحرارة المطلقة بالحجم.",
    LESSON,
)
WHY_EXHAUST = Why(
    "From 4 to 1 the gas cools at constant volume and does no work, so the heat is its loss of internal energy.",
    "من الحالة `4` إلى الحالة `1` يبرد الغاز عند حجم ثابت دون شغل، فالحرارة هي النقص في طاقته الداخلية.",
    LESSON,
)
WHY_ADIABATIC_WORK = Why(
    "No heat crosses in an isentropic process, so the work equals the change of internal energy.",
    "لا تنتقل حرارة في الإجراء ثابت الإنتروبيا، فالشغل يساوي التغير في الطاقة الداخلية.",
    LESSON,
)
WHY_NET_WORK = Why(
    "The gas ends where it began, so all the heat that it does not reject has become work.",
    "يعود الغاز إلى حالته الأولى، فكل حرارة لم يطردها قد تحولت إلى شغل.",
    LESSON,
)
WHY_MEAN_PRESSURE = Why(
    "This steady pressure would give the same work in one stroke. Divide by the swept volume, not the whole volume.",
    "هذا هو الضغط الثابت الذي يعطي الشغل نفسه في شوط واحد. نقسم على الحجم المزاح، لا على الحجم الكلي.",
    LESSON,
)
WHY_CYCLE_WORK = Why(
    "The mean effective pressure pushes on the piston's face through one stroke.",
    "يؤثر الضغط المتوسط الفعال في وجه المكبس على طول شوط واحد.",
    LESSON,
)


def begin(sheet: Worksheet) -> None:
    """The gas's constants, and state 1."""
    sheet.assume(*ASSUMPTIONS)
    cp = sheet[SPECIFIC_HEAT]
    cv = sheet.step(ISOCHORIC_HEAT, cp / sheet[HEAT_RATIO], WHY_ISOCHORIC_HEAT)
    sheet.step(GAS_CONSTANT, cp - cv, WHY_GAS_CONSTANT)
    complete(sheet, ONE)


def complete(sheet: Worksheet, state: State) -> None:
    """The pressure or the volume, whichever is still missing."""
    known, missing = (state.pressure, state.volume) if state.pressure in sheet else (state.volume, state.pressure)
    sheet.step(missing, sheet[GAS_CONSTANT] * sheet[state.temperature] / sheet[known], WHY_GAS_LAW)


def unchanged(sheet: Worksheet, quantity: Quantity, same_as: Quantity) -> Variable:
    return sheet.step(quantity, sheet[same_as], WHY_UNCHANGED[quantity.kind])


def compress(sheet: Worksheet, ratio: Quantity) -> None:
    """The pressure or the volume at state 2, whichever the ratio is of."""
    if ratio is PRESSURE_RATIO:
        sheet.step(TWO.pressure, sheet[ratio] * sheet[ONE.pressure], WHY_PRESSURISED)
    else:
        sheet.step(TWO.volume, sheet[ONE.volume] / sheet[ratio], WHY_COMPRESSED)


def compress_isothermally(sheet: Worksheet, ratio: Quantity) -> None:
    require_hotter(sheet, than=ONE)
    unchanged(sheet, TWO.temperature, ONE.temperature)
    compress(sheet, ratio)
    complete(sheet, TWO)


def compress_isentropically(sheet: Worksheet) -> None:
    """The compression stroke of the Otto and Diesel cycles."""
    compress(sheet, COMPRESSION_RATIO)
    rise = sheet[COMPRESSION_RATIO] ** (sheet[HEAT_RATIO] - 1)
    sheet.step(TWO.temperature, sheet[ONE.temperature] * rise, WHY_ISENTROPIC)
    complete(sheet, TWO)


def expand_and_exhaust(sheet: Worksheet) -> None:
    """From 3 back to 1 in the Otto and Diesel cycles."""
    volume = unchanged(sheet, FOUR.volume, ONE.volume)
    fall = (sheet[THREE.volume] / volume) ** (sheet[HEAT_RATIO] - 1)
    sheet.step(FOUR.temperature, sheet[THREE.temperature] * fall, WHY_ISENTROPIC)
    complete(sheet, FOUR)
    sheet.step(HEAT_REJECTED, sheet[ISOCHORIC_HEAT] * warmer(sheet, FOUR, ONE), WHY_EXHAUST)


def warmer(sheet: Worksheet, hot: State, cold: State) -> Expr:
    return sheet[hot.temperature] - sheet[cold.temperature]


def isothermal_work(sheet: Worksheet, state: State, ratio: Quantity) -> Expr:
    return sheet[GAS_CONSTANT] * sheet[state.temperature] * ln(sheet[ratio])


def require_hotter(sheet: Worksheet, *, than: State) -> None:
    require_above(sheet[MAXIMUM_TEMPERATURE], sheet[than.temperature], NO_HEAT_ADDED)


def conclude(sheet: Worksheet) -> None:
    """All that follows from the heats and the works."""
    sheet.step(NET_WORK, sheet[HEAT_ADDED] - sheet[HEAT_REJECTED], WHY_NET_WORK)
    shared.rate_cycle(sheet, sheet[ONE.temperature], sheet[THREE.temperature])
    sheet.step(BACK_WORK_RATIO, sheet[COMPRESSION_WORK] / sheet[EXPANSION_WORK], shared.WHY_BACK_WORK)
    sheet.check(UNDISSOCIATED)
    rows = [[*(sheet[each].value for each in state), entropy(sheet, state)] for state in STATES]
    columns = ANY_TEMPERATURE, PRESSURE, ANY_VOLUME, ENTROPY_CHANGE
    sheet.tabulate(Table(columns, rows, shared.THE_STATES, shared.STATE_LABELS))


def confirm_efficiency(sheet: Worksheet, formula: Expr, lesson: str) -> None:
    if EFFICIENCY.name not in sheet.givens:
        why = Why(
            "The cycle's own formula gives the same efficiency without any of the states.",
            "صيغة الدورة تعطي الكفاءة نفسها دون حاجة إلى أي من الحالات.",
            lesson,
        )
        sheet.step(FORMULA_EFFICIENCY, formula, why)


def piston(sheet: Worksheet, *, largest: State, smallest: State) -> None:
    swept = sheet[largest.volume] - sheet[smallest.volume]
    pressure = sheet.step(MEAN_PRESSURE, sheet[NET_WORK] / swept, WHY_MEAN_PRESSURE)
    if BORE in sheet:
        area = sheet.step(PISTON_AREA, PI * sheet[BORE] ** 2 / 4, WHY_CYCLE_WORK)
        sheet.step(CYCLE_WORK, pressure * area * sheet[STROKE], WHY_CYCLE_WORK)


def entropy(sheet: Worksheet, state: State) -> float:
    """Counted from state 1."""
    heating = sheet[SPECIFIC_HEAT] * ln(sheet[state.temperature] / sheet[ONE.temperature])
    change = heating - sheet[GAS_CONSTANT] * ln(sheet[state.pressure] / sheet[ONE.pressure])
    # Along an isentrope the two terms cancel but for a rounding error, which the table must not show.
    return change.value if abs(change.value) > 1e-11 * sheet[SPECIFIC_HEAT].value else 0.0


def answers(sheet: Worksheet, unknown: Quantity = EFFICIENCY) -> list[Variable]:
    """`unknown` is what the form finds when the efficiency is given."""
    return [sheet[unknown if EFFICIENCY.name in sheet.givens else EFFICIENCY], sheet[NET_WORK]]
