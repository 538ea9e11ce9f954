"""Quantities and steps that the gas cycles and the steam plant have in common."""

from dataclasses import replace

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text, notation
from solvers.core.worksheet import Worksheet

HEAT_ADDED = Quantity("heat_added", "q_in", kinds.SPECIFIC_ENERGY, Text("Heat added", "الحرارة المضافة"))
HEAT_REJECTED = Quantity("heat_rejected", "q_out", kinds.SPECIFIC_ENERGY, Text("Heat rejected", "الحرارة المطرودة"))
NET_WORK = Quantity("net_work", "w_net", kinds.SPECIFIC_ENERGY, Text("Net work", "الشغل الصافي"))
EFFICIENCY = Quantity("efficiency", "η", kinds.FRACTION, Text("Thermal efficiency", "الكفاءة الحرارية"))
CARNOT_EFFICIENCY = Quantity("carnot_efficiency", "η_C", kinds.FRACTION, Text("Carnot efficiency", "كفاءة كارنو"))
BACK_WORK_RATIO = Quantity("back_work_ratio", "r_bw", kinds.FRACTION, Text("Back work ratio", "نسبة الشغل الراجع"))
NET_POWER = Quantity("net_power", "P", kinds.SHAFT_POWER, Text("Net power", "القدرة الصافية"))
STEAM_FLOW = Quantity("steam_mass_flow", "ṁ_s", kinds.MASS_FLOW, Text("Steam flow", "معدل سريان البخار"))
EXHAUST_QUALITY = Quantity(
    "exhaust_quality", "x_4", kinds.FRACTION, Text("Dryness of the exhaust", "نسبة جفاف بخار العادم")
)
ANY_ENTROPY = Quantity("any_entropy", "s", kinds.SPECIFIC_ENTROPY, Text("Specific entropy", "الإنتروبيا النوعية"))

STATE_NUMBERS = ("1", "2", "3", "4")
STATE_LABELS = tuple(map(notation, STATE_NUMBERS))
THE_STATES = Text("The four states", "الحالات الأربع")
TS_DIAGRAM = Text("`T-s` diagram", "مخطط `T-s`")
PLANT_SIZE = Text("Size of the plant", "حجم المحطة")
COOLING_WATER = Text("Cooling water", "ماء التبريد")


WHY_EFFICIENCY = Why(
    "The efficiency is what we get, the net work, over what we pay for, the heat added.",
    "الكفاءة هي ما نحصل عليه، أي الشغل الصافي، مقسومًا على ما ندفع ثمنه، أي الحرارة المضافة.",
)
WHY_CARNOT = Why(
    "No engine that works between the same lowest and highest temperatures can do better. Both must be in kelvin.",
    "لا يتجاوز هذه الكفاءةَ أيُّ محرك يعمل بين درجتي الحرارة الدنيا والقصوى نفسيهما. ويجب أن تكون الدرجتان بالكلفن.",
    "carnot-limit",
)
WHY_BACK_WORK = Why(
    "This share of the expansion work goes back into compressing the fluid.",
    "هذه النسبة من شغل التمدد تُستهلك في رفع ضغط المائع من جديد.",
)
WHY_MASS_FLOW = Why(
    "Each kilogram delivers the net work, so the power fixes the flow.",
    "كل كيلوجرام يعطي الشغل الصافي، فالقدرة المطلوبة تحدد معدل السريان.",
)


def limit(like: Quantity, label: Text, value: float) -> Variable:
    """A bound for a guard, where the bound is no step of the working."""
    return Variable(replace(like, label=label), value)


def carnot_limit(coldest: Variable, hottest: Variable) -> Expr:
    return 1 - coldest / hottest


def rate_cycle(sheet: Worksheet, coldest: Variable, hottest: Variable) -> None:
    """The efficiency, unless it was given, and the limit with which to compare it."""
    if EFFICIENCY not in sheet:
        sheet.step(EFFICIENCY, sheet[NET_WORK] / sheet[HEAT_ADDED], WHY_EFFICIENCY)
    sheet.step(CARNOT_EFFICIENCY, carnot_limit(coldest, hottest), WHY_CARNOT)
