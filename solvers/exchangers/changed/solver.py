"""What an exchanger does after a change of flow, inlet, coefficient or size. Only ratios are needed.

Source: Elmardi Suleiman, heat exchanger problems and solutions, problems 2.28 to 2.30. Valid where the specific heats
do not change from one state to the other.

>>> changed_operation.solve(
...     find="outlets", arrangement="counterflow", hot_inlet_temperature=80, hot_outlet_temperature=40,
...     cold_inlet_temperature=20, cold_outlet_temperature=40, overall_coefficient_ratio=1.1,
...     new_cold_inlet_temperature=30,
... )["new_hot_outlet_temperature"]
45.21 °C
"""

from dataclasses import dataclass, replace

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.charts import Chart, Curve
from solvers.core.guards import require_above, require_below
from solvers.core.quantities import kinds
from solvers.core.quantities.common import LENGTH, OVERALL_COEFFICIENT
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.exchangers import arrangements, balance, slips, terminals
from solvers.exchangers.changed import inputs
from solvers.exchangers.changed.inputs import AREA_RATIO, COEFFICIENT_RATIO, DUTY_RATIO, new
from solvers.exchangers.charts import ALONG, Profile, profile_chart, profile_of, profile_title
from solvers.exchangers.quantities import (
    CAPACITY_RATIO,
    COLD_INLET,
    COLD_OUTLET,
    COLD_RISE,
    EFFECTIVENESS,
    HOT_DROP,
    HOT_INLET,
    HOT_OUTLET,
    INLET_DIFFERENCE,
    NTU,
)
from solvers.exchangers.relations.relation import Relation

SAME_SIZE_NTU = Quantity(
    "ntu_at_old_size", "NTU_0", kinds.NUMBER, Text("Transfer units at the old size", "وحدات الانتقال بالحجم القديم")
)

NOTHING_CHANGES = Text(
    "Neither stream changes temperature in the known state, so it says nothing about the exchanger's size.",
    "لا تتغير درجة حرارة أي من المائعين في الحالة المعلومة، فلا تدل على حجم المبادل.",
)
STAYS_AT_ITS_INLET = Text(
    "This stream does not change temperature in the known state, so no size will move its outlet.",
    "لا تتغير درجة حرارة هذا المائع في الحالة المعلومة، فلن يغيّر أي حجم درجة خروجه.",
)
ONLY_FILMS = Text(
    "The wall is thin and clean, and each film coefficient varies as its flow to the power 0.8.",
    "الجدار رقيق ونظيف، ويتناسب كل معامل حمل مع معدل سريانه مرفوعًا إلى الأس `0.8`.",
)

LESSON = "changing-the-operation"
WHY_IN_SERIES = Why("The two films are in series.", "مقاومتا الحمل متصلتان على التوالي.", "fouled-tube-resistances")
WHY_FILM = Why(
    "In turbulent flow the coefficient varies as the Reynolds number, and so the flow, to the power 0.8.",
    "في السريان المضطرب يتناسب المعامل مع رقم رينولدز، ومن ثم مع معدل السريان، مرفوعًا إلى الأس `0.8`.",
    LESSON,
)
WHY_COEFFICIENT_RATIO = Why("Only the ratio matters from here on.", "لا يهمنا بعد هذا إلا النسبة.", LESSON)
WHY_RATIO = Why(
    "Each capacity rate is in proportion to its flow, and inversely to its old temperature change.",
    "يتناسب كل معدل سعة طرديًا مع معدل سريانه، وعكسيًا مع تغير درجة حرارته القديم.",
    LESSON,
)
WHY_NTU = Why(
    "`NTU` is `UA/Cmin`, so it grows with the coefficient and the area, and falls as the smaller capacity rate grows.",
    "العدد `NTU` هو `UA/Cmin`، فيزداد مع المعامل والمساحة، وينقص إذا كبر معدل السعة الأصغر.",
    LESSON,
)
WHY_LARGER_CHANGE = Why(
    "The stream with the smaller capacity rate changes by the effectiveness times the inlet difference.",
    "يتغير المائع ذو معدل السعة الأصغر بمقدار الفاعلية مضروبة في الفرق بين درجتي الدخول.",
    LESSON,
)
WHY_OTHER_CHANGE = Why(
    "The two changes are in the inverse ratio of the capacity rates.", "يتناسب التغيران عكسيًا مع معدلي السعة.", LESSON
)
WHY_AREA = Why(
    "All else being equal, the area is in proportion to `NTU`.", "تتناسب المساحة مع `NTU` إذا ثبت ما سواها.", LESSON
)
WHY_LENGTH = Why(
    "With the same tubes, the length is in proportion to the area.",
    "مع الأنابيب نفسها يتناسب الطول مع المساحة.",
    LESSON,
)
WHY_DUTY = Why(
    "The duty is in proportion to a stream's flow and its temperature change.",
    "يتناسب معدل انتقال الحرارة مع معدل سريان المائع وتغير درجة حرارته.",
    LESSON,
)


@dataclass(frozen=True)
class Side:
    inlet: Quantity
    outlet: Quantity
    change: Quantity
    flow_ratio: Quantity
    film: Quantity

    def new_inlet(self, sheet: Worksheet) -> Variable:
        return sheet.get(new(self.inlet)) or sheet[self.inlet]

    def rescaled(self, sheet: Worksheet) -> Expr:
        """What the stream would change by at the old duty and its new flow. The larger, the smaller its capacity."""
        return sheet[self.change] / sheet[self.flow_ratio] if self.flow_ratio in sheet else sheet[self.change]

    def find_outlet(self, sheet: Worksheet) -> Variable:
        inlet, change = self.new_inlet(sheet), sheet[new(self.change)]
        return sheet.step(new(self.outlet), inlet - change if self is HOT else inlet + change, balance.WHY_OUTLET)


HOT = Side(HOT_INLET, HOT_OUTLET, HOT_DROP, inputs.HOT_FLOW_RATIO, inputs.HOT_FILM)
COLD = Side(COLD_INLET, COLD_OUTLET, COLD_RISE, inputs.COLD_FLOW_RATIO, inputs.COLD_FILM)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(arrangements.STEADY, arrangements.UNIFORM)
    terminals.read(sheet)
    if terminals.changes(sheet)[0].value == 0:
        raise refuse(HOT_OUTLET, NOTHING_CHANGES)
    terminals.transfer_units(sheet)
    if HOT.film in sheet:
        _follow_the_flows(sheet)

    hot, cold = HOT.new_inlet(sheet), COLD.new_inlet(sheet)
    if new(HOT_INLET) in sheet:
        require_above(hot, cold, terminals.HEAT_FLOWS_DOWNHILL)
    require_below(cold, hot, terminals.HEAT_FLOWS_DOWNHILL)
    sheet.step(new(INLET_DIFFERENCE), hot - cold, terminals.WHY_INLET_DIFFERENCE)
    smaller, larger = _by_capacity(sheet)
    sheet.step(new(CAPACITY_RATIO), larger.rescaled(sheet) / smaller.rescaled(sheet), WHY_RATIO)

    answers = _new_outlets(sheet) if sheet.chosen(inputs.FIND) == "outlets" else _new_size(sheet)
    duty = _scaled(sheet, sheet[new(smaller.change)] / sheet[smaller.change], smaller.flow_ratio)
    sheet.step(DUTY_RATIO, duty, WHY_DUTY)
    return answers


def _by_capacity(sheet: Worksheet) -> tuple[Side, Side]:
    """After the change, the smaller first."""
    return (HOT, COLD) if HOT.rescaled(sheet).value >= COLD.rescaled(sheet).value else (COLD, HOT)


def _new_relation(sheet: Worksheet) -> Relation:
    return replace(arrangements.relation_of(sheet, hot_is_smaller=_by_capacity(sheet)[0] is HOT), named=new)


def _scaled(sheet: Worksheet, amount: Expr, *ratios: Quantity) -> Expr:
    for ratio in (each for each in ratios if each in sheet):
        amount = amount * sheet[ratio]
    return amount


def _follow_the_flows(sheet: Worksheet) -> None:
    sheet.assume(ONLY_FILMS)
    before = sheet.step(OVERALL_COEFFICIENT, 1 / (1 / sheet[HOT.film] + 1 / sheet[COLD.film]), WHY_IN_SERIES)
    hot, cold = (
        sheet.step(new(side.film), sheet[side.film] * sheet[side.flow_ratio] ** 0.8, WHY_FILM)
        if side.flow_ratio in sheet
        else sheet[side.film]
        for side in (HOT, COLD)
    )
    after = sheet.step(new(OVERALL_COEFFICIENT), 1 / (1 / hot + 1 / cold), WHY_IN_SERIES)
    sheet.step(COEFFICIENT_RATIO, after / before, WHY_COEFFICIENT_RATIO)


def _rescaled_ntu(sheet: Worksheet) -> Expr:
    smaller, old_change = _by_capacity(sheet)[0], terminals.changes(sheet)[0]
    ntu = _scaled(sheet, sheet[NTU], COEFFICIENT_RATIO, AREA_RATIO)
    if smaller.change is not old_change.quantity:
        return ntu * smaller.rescaled(sheet) / old_change
    return ntu / sheet[smaller.flow_ratio] if smaller.flow_ratio in sheet else ntu


def _new_outlets(sheet: Worksheet) -> list[Variable]:
    (smaller, larger), ratio = _by_capacity(sheet), sheet[new(CAPACITY_RATIO)]
    effectiveness = _new_relation(sheet).effectiveness(
        sheet, sheet.step(new(NTU), _rescaled_ntu(sheet), WHY_NTU), ratio
    )
    change = sheet.step(new(smaller.change), effectiveness * sheet[new(INLET_DIFFERENCE)], WHY_LARGER_CHANGE)
    sheet.step(new(larger.change), ratio * change, WHY_OTHER_CHANGE)
    return [HOT.find_outlet(sheet), COLD.find_outlet(sheet)]


def _new_size(sheet: Worksheet) -> list[Variable]:
    fixed, other = (HOT, COLD) if new(HOT_OUTLET) in sheet else (COLD, HOT)
    smaller, ratio, relation = _by_capacity(sheet)[0], sheet[new(CAPACITY_RATIO)], _new_relation(sheet)
    change = _change_asked_for(sheet, fixed)
    sheet.step(new(other.change), ratio * change if fixed is smaller else change / ratio, WHY_OTHER_CHANGE)
    temperatures = (side.new_inlet(sheet) for side in (HOT, COLD))
    terminals.require_within(relation, new(fixed.outlet), *temperatures, sheet[new(HOT_DROP)], sheet[new(COLD_RISE)])
    outlet = other.find_outlet(sheet)

    effectiveness = sheet[new(smaller.change)] / sheet[new(INLET_DIFFERENCE)]
    ntu = relation.transfer_units(
        sheet, sheet.step(new(EFFECTIVENESS), effectiveness, terminals.WHY_EFFECTIVENESS), ratio
    )
    rescaled = _rescaled_ntu(sheet)
    at_old_size = rescaled if isinstance(rescaled, Variable) else sheet.step(SAME_SIZE_NTU, rescaled, WHY_NTU)
    growth = sheet.step(AREA_RATIO, ntu / at_old_size, WHY_AREA)
    return [sheet.step(new(LENGTH), growth * sheet[LENGTH], WHY_LENGTH) if LENGTH in sheet else growth, outlet]


def _change_asked_for(sheet: Worksheet, side: Side) -> Variable:
    inlet, outlet = side.new_inlet(sheet), sheet[new(side.outlet)]
    if sheet[side.change].value == 0:
        raise refuse(outlet.quantity, STAYS_AT_ITS_INLET)
    if side is HOT:
        require_below(outlet, inlet, terminals.HEAT_FLOWS_DOWNHILL)
        return sheet.step(new(HOT_DROP), inlet - outlet, terminals.WHY_DROP)
    require_above(outlet, inlet, terminals.HEAT_FLOWS_DOWNHILL)
    return sheet.step(new(COLD_RISE), outlet - inlet, terminals.WHY_RISE)


def charts(sheet: Worksheet) -> list[Chart]:
    relation = _new_relation(sheet)
    temperatures = [(sheet.get(new(each)) or sheet[each]).value for each in terminals.EXAMPLES]
    after = Profile.between(relation, temperatures, sheet[new(NTU)].value)
    shape = Text(
        "The temperatures of both streams after the change, with those before it dashed.",
        "درجتا حرارة المائعين بعد التغيير، ومعهما بخط متقطع الدرجتان قبله.",
    )

    def curves() -> list[Curve]:
        before = (Curve(inputs.BEFORE, ALONG, each, "estimate") for each in profile_of(sheet).temperatures())
        return [*after.curves(), *before]

    return [profile_chart(profile_title(relation), shape, after.ends, curves)]


changed_operation = Solver(
    id="changed-operation",
    title=Text("Changed operation", "تغيير ظروف التشغيل"),
    summary=Text(
        "Four temperatures are known for one state. Find the outlets after a change of flow, inlet, coefficient "
        "or size, or the size that a new outlet needs.",
        "درجات الحرارة الأربع معلومة في حالة واحدة. أوجد درجتي الخروج بعد تغيير معدل السريان أو درجة الدخول "
        "أو المعامل أو الحجم، أو أوجد الحجم اللازم لدرجة خروج جديدة.",
    ),
    sketch=Text(
        "The temperatures along an exchanger, dashed before the change and solid after it.",
        "درجات الحرارة على امتداد المبادل، بخط متقطع قبل التغيير وبخط متصل بعده.",
    ),
    groups=inputs.GROUPS,
    outputs=(
        *map(new, (HOT_OUTLET, COLD_OUTLET, LENGTH)),
        AREA_RATIO,
        DUTY_RATIO,
        *map(new, (EFFECTIVENESS, NTU, CAPACITY_RATIO, OVERALL_COEFFICIENT)),
        EFFECTIVENESS,
        NTU,
        CAPACITY_RATIO,
    ),
    work=work,
    charts=charts,
    slips=slips.CHANGED_OPERATION,
)
