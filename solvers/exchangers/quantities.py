"""The quantities that several of the chapter's solvers share."""

from dataclasses import replace

from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text

RATIO = replace(kinds.FRACTION, si=("",), us=("",))
"""From 0 to 1, but never spoken of as a percentage."""


def temperature(name: str, symbol: str, label: Text) -> Quantity:
    return Quantity(name, symbol, kinds.TEMPERATURE, label)


def difference(name: str, symbol: str, label: Text) -> Quantity:
    return Quantity(name, symbol, kinds.TEMPERATURE_DIFFERENCE, label)


HOT_INLET = temperature("hot_inlet_temperature", "T_h,in", Text("Hot inlet temperature", "درجة حرارة دخول الساخن"))
HOT_OUTLET = temperature("hot_outlet_temperature", "T_h,out", Text("Hot outlet temperature", "درجة حرارة خروج الساخن"))
COLD_INLET = temperature("cold_inlet_temperature", "T_c,in", Text("Cold inlet temperature", "درجة حرارة دخول البارد"))
COLD_OUTLET = temperature(
    "cold_outlet_temperature", "T_c,out", Text("Cold outlet temperature", "درجة حرارة خروج البارد")
)
HOT_LIMIT = temperature(
    "lowest_hot_outlet_temperature",
    "T_h,min",
    Text("Hot outlet with unlimited area", "درجة حرارة خروج الساخن بمساحة غير محدودة"),
)
COLD_LIMIT = temperature(
    "highest_cold_outlet_temperature",
    "T_c,max",
    Text("Cold outlet with unlimited area", "درجة حرارة خروج البارد بمساحة غير محدودة"),
)

HOT_DROP = difference(
    "hot_temperature_drop", "ΔT_h", Text("Temperature drop of the hot stream", "هبوط درجة حرارة المائع الساخن")
)
COLD_RISE = difference(
    "cold_temperature_rise", "ΔT_c", Text("Temperature rise of the cold stream", "ارتفاع درجة حرارة المائع البارد")
)
INLET_DIFFERENCE = difference(
    "inlet_difference", "ΔT_in", Text("Difference between the inlets", "الفرق بين درجتي حرارة الدخول")
)
FIRST_END = difference("first_end_difference", "θ_1", Text("Difference at the first end", "الفرق عند الطرف الأول"))
SECOND_END = difference("second_end_difference", "θ_2", Text("Difference at the second end", "الفرق عند الطرف الثاني"))
MEAN_DIFFERENCE = difference(
    "mean_temperature_difference", "ΔT_m", Text("True mean temperature difference", "متوسط فرق درجة الحرارة الحقيقي")
)

CORRECTION_FACTOR = Quantity("correction_factor", "F", kinds.NUMBER, Text("Correction factor", "عامل التصحيح"))
COLD_EFFECTIVENESS = Quantity(
    "temperature_effectiveness", "P", RATIO, Text("Temperature ratio `P`", "نسبة درجات الحرارة `P`")
)
CHANGE_RATIO = Quantity(
    "temperature_change_ratio", "Z", kinds.NUMBER, Text("Hot drop over cold rise", "هبوط الساخن إلى ارتفاع البارد")
)

EFFECTIVENESS = Quantity("effectiveness", "ε", kinds.FRACTION, Text("Effectiveness", "الفاعلية"))
GREATEST_EFFECTIVENESS = Quantity(
    "limiting_effectiveness",
    "ε_max",
    kinds.FRACTION,
    Text("Effectiveness with unlimited area", "الفاعلية بمساحة غير محدودة"),
)
NTU = Quantity("ntu", "NTU", kinds.NUMBER, Text("Number of transfer units", "عدد وحدات انتقال الحرارة"))
CAPACITY_RATIO = Quantity("capacity_ratio", "R", RATIO, Text("Capacity ratio", "نسبة معدلي السعة الحرارية"))
SMALLER_CAPACITY = Quantity(
    "smaller_capacity_rate", "C_min", kinds.CONDUCTANCE, Text("Smaller capacity rate", "معدل السعة الحرارية الأصغر")
)
CONDUCTANCE = Quantity(
    "conductance", "UA", kinds.CONDUCTANCE, Text("Overall conductance", "المواصلة الحرارية الإجمالية")
)

SHELL_PASSES = Quantity("shell_passes", "n_s", kinds.COUNT, Text("Number of shell passes", "عدد ممرات الغلاف"))
TUBE_PASSES = Quantity("tube_passes", "n_p", kinds.COUNT, Text("Number of tube passes", "عدد ممرات الأنابيب"))
TUBES_PER_PASS = Quantity("tubes_per_pass", "n_t", kinds.COUNT, Text("Tubes in each pass", "عدد الأنابيب في كل ممر"))
TUBE_COUNT = Quantity("tube_count", "n", kinds.COUNT, Text("Total number of tubes", "العدد الكلي للأنابيب"))
