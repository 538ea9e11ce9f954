"""What follows from the four terminal temperatures alone: the LMTD, ε, R, NTU and F, and whether they can happen."""

from solvers.core.algebra.expressions import Variable
from solvers.core.guards import require_above, require_below
from solvers.core.inputs import ALWAYS, Number, When
from solvers.core.quantities.kinds import TEMPERATURE
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations.log_mean import LMTD, log_mean
from solvers.exchangers import arrangements
from solvers.exchangers.quantities import (
    CAPACITY_RATIO,
    CHANGE_RATIO,
    COLD_EFFECTIVENESS,
    COLD_INLET,
    COLD_LIMIT,
    COLD_OUTLET,
    COLD_RISE,
    CORRECTION_FACTOR,
    EFFECTIVENESS,
    FIRST_END,
    HOT_DROP,
    HOT_INLET,
    HOT_LIMIT,
    HOT_OUTLET,
    INLET_DIFFERENCE,
    NTU,
    SECOND_END,
)
from solvers.exchangers.relations.relation import Form, Relation
from solvers.exchangers.streams import COLD, HOT

EXAMPLES = {HOT_INLET: "90 °C", HOT_OUTLET: "50 °C", COLD_INLET: "20 °C", COLD_OUTLET: "42 °C"}
SOUND_DESIGN = Range(
    CORRECTION_FACTOR,
    Text("sound design", "التصميم السليم"),
    Text(
        "The area is poorly used, and a small error in a temperature changes it greatly. "
        "Counterflow, or several exchangers or shells in series, would do better.",
        "المساحة مستغلة استغلالًا ضعيفًا، وأي خطأ صغير في درجة حرارة يغيّرها كثيرًا. "
        "والأفضل استخدام السريان المتعاكس، أو عدة مبادلات أو أغلفة على التوالي.",
    ),
    low=0.75,
)

HEAT_FLOWS_DOWNHILL = Text("Heat flows only from hot to cold.", "لا تنتقل الحرارة إلا من الساخن إلى البارد.")
HOT_COOLS = Text(
    "It is {value}, but the hot stream gives up heat, so it cannot leave above its inlet temperature, {limit}.",
    "القيمة {value}، لكن المائع الساخن يفقد حرارة، فلا يخرج أسخن من درجة دخوله {limit}.",
)
COLD_WARMS = Text(
    "It is {value}, but the cold stream takes up heat, so it cannot leave below its inlet temperature, {limit}.",
    "القيمة {value}، لكن المائع البارد يكتسب حرارة، فلا يخرج أبرد من درجة دخوله {limit}.",
)
LIMITING_OUTLETS = Text(
    " The hot stream must leave above {hot}, and the cold stream below {cold}.",
    " فلا بد أن يخرج المائع الساخن فوق {hot}، والبارد دون {cold}.",
)

WHY_DROP = Why("The hot stream cools by this much.", "يبرد المائع الساخن بهذا المقدار.", "exchanger-balance")
WHY_RISE = Why("The cold stream warms by this much.", "يسخن المائع البارد بهذا المقدار.", "exchanger-balance")
WHY_INLET_DIFFERENCE = Why(
    "No stream can change by more than the difference between the two inlets.",
    "لا تتغير درجة حرارة أي من المائعين بأكثر من الفرق بين درجتي الدخول.",
    "exchanger-balance",
)
WHY_PARALLEL_ENDS = (
    Why(
        "In parallel flow both streams enter at the same end.",
        "في السريان المتوازي يدخل المائعان من الطرف نفسه.",
        "parallel-flow-exchanger",
    ),
    Why("Both leave at the other end.", "ويخرجان معًا من الطرف الآخر.", "parallel-flow-exchanger"),
)
WHY_COUNTER_END = Why(
    "In counterflow the hot inlet faces the cold outlet.",
    "في السريان المتعاكس يقابل مدخلُ الساخن مخرجَ البارد.",
    "counterflow-exchanger",
)
WHY_AS_COUNTER_END = Why(
    "We pair the ends as in counterflow, the hot inlet with the cold outlet, and correct the mean afterwards.",
    "نقرن الطرفين كما في السريان المتعاكس، مدخل الساخن مع مخرج البارد، ثم نصحح المتوسط بعد ذلك.",
    "correction-factor",
)
WHY_OTHER_END = Why(
    "At the other end the hot outlet faces the cold inlet.",
    "وعند الطرف الآخر يقابل مخرجُ الساخن مدخلَ البارد.",
    "counterflow-exchanger",
)
WHY_RATIO = Why(
    "Both streams carry the same heat, so the one that changes more has the smaller capacity rate. "
    "`Cmin/Cmax` is the smaller change over the larger.",
    "ينقل المائعان الحرارة نفسها، فالأكثر تغيرًا منهما صاحب معدل السعة الأصغر. "
    "والنسبة `Cmin/Cmax` هي التغير الأصغر على التغير الأكبر.",
    "exchanger-balance",
)
WHY_NO_CHANGE = Why(
    "Neither stream changes temperature, as when a condensing vapour boils another fluid.",
    "لا تتغير درجة حرارة أي من المائعين، كما يحدث حين يغلي مائع بحرارة بخار يتكثف.",
    "one-side-at-one-temperature",
)
WHY_EFFECTIVENESS = Why(
    "The effectiveness is the larger temperature change over the greatest change possible.",
    "الفاعلية هي التغير الأكبر في درجة الحرارة مقسومًا على أقصى تغير ممكن.",
    "exchanger-balance",
)
WHY_P = Why(
    "This is the horizontal axis of the chart of `F`.", "هذا هو المحور الأفقي في مخطط `F`.", "correction-factor"
)
WHY_Z = Why(
    "This ratio picks the curve on the chart of `F`.", "تحدد هذه النسبة المنحنى في مخطط `F`.", "correction-factor"
)
WHY_NO_CORRECTION = Why(
    "The log-mean is exact in counterflow, in parallel flow, and wherever one side stays at one temperature.",
    "المتوسط اللوغاريثمي دقيق في السريان المتعاكس والمتوازي، وحيثما بقي أحد الجانبين عند درجة حرارة ثابتة.",
    "correction-factor",
)
WHY_CORRECTION = Why(
    "The true mean difference is the larger temperature change over `NTU`. `F` compares it with the counterflow "
    "log-mean, and is the value that the chart shows.",
    "متوسط الفرق الحقيقي هو التغير الأكبر في درجة الحرارة مقسومًا على `NTU`. ويقارنه العامل `F` بالمتوسط "
    "اللوغاريثمي للسريان المتعاكس، وهو القيمة التي يعرضها المخطط.",
    "correction-factor",
)
WHY_LIMITING_OUTLET = Why(
    "With the same flows and inlets, no area takes the outlet further than the limiting effectiveness does.",
    "مع ثبات معدلي السريان ودرجتي الدخول، لا تبلغ أي مساحة بدرجة الخروج أبعد مما تبلغه الفاعلية الحدية.",
    "limiting-outlets",
)


def inputs(when: When = ALWAYS) -> tuple[Number, ...]:
    return tuple(Number(quantity, example, when) for quantity, example in EXAMPLES.items())


def hot_is_smaller(sheet: Worksheet) -> bool:
    """Whether the hot stream has the smaller capacity rate."""
    if HOT.capacity_rate in sheet and COLD.capacity_rate in sheet:
        return sheet[HOT.capacity_rate].value <= sheet[COLD.capacity_rate].value
    return sheet[HOT_DROP].value >= sheet[COLD_RISE].value


def changes(sheet: Worksheet) -> tuple[Variable, Variable]:
    """The larger temperature change, then the smaller."""
    drop, rise = sheet[HOT_DROP], sheet[COLD_RISE]
    return (drop, rise) if hot_is_smaller(sheet) else (rise, drop)


def relation(sheet: Worksheet) -> Relation:
    return arrangements.relation_of(sheet, hot_is_smaller=hot_is_smaller(sheet))


def hot_drop(sheet: Worksheet) -> Variable:
    inlet, outlet = sheet[HOT_INLET], sheet[HOT_OUTLET]
    if outlet.value > inlet.value:
        raise refuse(HOT_OUTLET, HOT_COOLS.fill(value=outlet.measure, limit=inlet.measure))
    return sheet.step(HOT_DROP, inlet - outlet, WHY_DROP)


def cold_rise(sheet: Worksheet) -> Variable:
    inlet, outlet = sheet[COLD_INLET], sheet[COLD_OUTLET]
    if outlet.value < inlet.value:
        raise refuse(COLD_OUTLET, COLD_WARMS.fill(value=outlet.measure, limit=inlet.measure))
    return sheet.step(COLD_RISE, outlet - inlet, WHY_RISE)


def inlet_difference(sheet: Worksheet) -> Variable:
    return sheet.step(INLET_DIFFERENCE, sheet[HOT_INLET] - sheet[COLD_INLET], WHY_INLET_DIFFERENCE)


def read(sheet: Worksheet) -> None:
    """Find the two changes from four given temperatures, and refuse what cannot happen."""
    require_above(sheet[HOT_INLET], sheet[COLD_INLET], HEAT_FLOWS_DOWNHILL)
    hot_drop(sheet)
    cold_rise(sheet)
    if relation(sheet).form is Form.COUNTERFLOW:
        require_above(sheet[HOT_OUTLET], sheet[COLD_INLET], HEAT_FLOWS_DOWNHILL)
        require_below(sheet[COLD_OUTLET], sheet[HOT_INLET], HEAT_FLOWS_DOWNHILL)
    require_reachable(sheet, HOT_OUTLET if hot_is_smaller(sheet) else COLD_OUTLET)


def require_reachable(sheet: Worksheet, blamed: Quantity) -> None:
    """Both inlets and both changes are on the sheet."""
    require_within(relation(sheet), blamed, *(sheet[each] for each in (HOT_INLET, COLD_INLET, HOT_DROP, COLD_RISE)))


def require_within(exchanger: Relation, blamed: Quantity, *inlets_and_changes: Variable) -> None:
    """The hot and the cold inlet, then the drop and the rise that are asked of them."""
    hot, cold, drop, rise = (each.value for each in inlets_and_changes)
    smaller, larger = sorted((drop, rise))
    if larger and not exchanger.reaches(wanted := larger / (hot - cold), ratio := smaller / larger):
        share = exchanger.limit_at(ratio) / wanted
        lowest, highest = Measure(hot - share * drop, TEMPERATURE), Measure(cold + share * rise, TEMPERATURE)
        outlets = LIMITING_OUTLETS.fill(hot=lowest, cold=highest)
        raise arrangements.out_of_reach(blamed, exchanger, wanted, ratio, outlets)


def end_differences(sheet: Worksheet) -> tuple[Variable, Variable]:
    exchanger = relation(sheet)
    if exchanger.form is Form.PARALLEL:
        facing, reasons = (COLD_INLET, COLD_OUTLET), WHY_PARALLEL_ENDS
    else:
        facing = COLD_OUTLET, COLD_INLET
        reasons = WHY_AS_COUNTER_END if exchanger.needs_correction else WHY_COUNTER_END, WHY_OTHER_END
    return (
        sheet.step(FIRST_END, sheet[HOT_INLET] - sheet[facing[0]], reasons[0]),
        sheet.step(SECOND_END, sheet[HOT_OUTLET] - sheet[facing[1]], reasons[1]),
    )


def log_mean_difference(sheet: Worksheet) -> Variable:
    return log_mean(sheet, *end_differences(sheet), lesson="parallel-flow-exchanger")


def capacity_ratio(sheet: Worksheet) -> Variable:
    larger, smaller = changes(sheet)
    if larger.value == 0:
        return sheet.step(CAPACITY_RATIO, 0, WHY_NO_CHANGE)
    return sheet.step(CAPACITY_RATIO, smaller / larger, WHY_RATIO)


def transfer_units(sheet: Worksheet) -> Variable:
    ratio = capacity_ratio(sheet)
    effectiveness = sheet.step(EFFECTIVENESS, changes(sheet)[0] / inlet_difference(sheet), WHY_EFFECTIVENESS)
    return relation(sheet).transfer_units(sheet, effectiveness, ratio)


def correction_factor(sheet: Worksheet) -> Variable:
    """The LMTD and the number of transfer units are on the sheet."""
    larger, smaller = changes(sheet)
    if not relation(sheet).needs_correction or smaller.value == 0:
        return sheet.step(CORRECTION_FACTOR, 1, WHY_NO_CORRECTION)
    sheet.step(COLD_EFFECTIVENESS, sheet[COLD_RISE] / sheet[INLET_DIFFERENCE], WHY_P)
    sheet.step(CHANGE_RATIO, sheet[HOT_DROP] / sheet[COLD_RISE], WHY_Z)
    factor = sheet.step(CORRECTION_FACTOR, larger / (sheet[NTU] * sheet[LMTD]), WHY_CORRECTION)
    sheet.check(SOUND_DESIGN)
    return factor


def corrected_mean(sheet: Worksheet) -> tuple[Variable, Variable]:
    """F and the LMTD, with all that leads to them."""
    mean = log_mean_difference(sheet)
    transfer_units(sheet)
    return correction_factor(sheet), mean


def limiting_outlets(sheet: Worksheet) -> None:
    ratio, span = sheet[CAPACITY_RATIO], sheet[INLET_DIFFERENCE]
    limit = relation(sheet).limit(sheet, ratio)
    larger, smaller = limit * span, ratio * limit * span
    drop, rise = (larger, smaller) if hot_is_smaller(sheet) else (smaller, larger)
    sheet.step(HOT_LIMIT, sheet[HOT_INLET] - drop, WHY_LIMITING_OUTLET)
    sheet.step(COLD_LIMIT, sheet[COLD_INLET] + rise, WHY_LIMITING_OUTLET)
