"""How much the fluid in a lagged pipe warms or cools on its way."""

from solvers.conduction.layers.geometry import PER_LENGTH
from solvers.conduction.shared import GIVES_THE_TOTAL, heat_of_whole_length
from solvers.core.algebra.functions import exp
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import HEAT_RATE, HEAT_RATE_PER_LENGTH, LENGTH, MASS_FLOW, SPECIFIC_HEAT
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

RISE = Quantity(
    "temperature_rise",
    "ΔT_f",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Temperature rise of the fluid", "ارتفاع درجة حرارة المائع"),
)
SHARE = Quantity(
    "transfer_units",
    "N",
    kinds.NUMBER,
    Text("Change over the driving difference", "نسبة التغير إلى الفرق الدافع"),
)
SMALL_CHANGE = 0.1
"""Up to this N the notes' constant inside temperature is within 5 %."""

STREAM = Choice(
    "stream",
    Text("Its change of temperature along the pipe", "تغير درجة حرارته على طول الأنبوب"),
    {"ignored": Text("Not asked for", "غير مطلوب"), "followed": Text("Find it from the flow", "يُحسب من معدل السريان")},
)
FOLLOWED = STREAM.among("followed")
GROUP = Group(
    Text("The fluid carried, and the length", "المائع المنقول وطول الأنبوب"),
    (
        STREAM,
        Number(LENGTH, "30 m", optional=STREAM.among("ignored"), hint=GIVES_THE_TOTAL),
        Number(MASS_FLOW, "0.5 kg/s", FOLLOWED),
        Number(SPECIFIC_HEAT, "2.1 kJ/(kg·K)", FOLLOWED),
    ),
)

WHY_RISE = Why(
    "The fluid gains whatever heat the pipe takes in. A negative rise means that it cools.",
    "يكتسب المائع كل ما يدخل الأنبوب من حرارة، والارتفاع السالب يعني أنه يبرد.",
)
WHY_SHARE = Why(
    "Up to 0.1, the fluid changes so little that one inside temperature serves for the whole pipe.",
    "حتى `0.1` يكون تغير المائع صغيرًا، فتكفي درجة حرارة داخلية واحدة للأنبوب كله.",
)
WHY_SHRINKING = Why(
    "The fluid approaches the outside temperature, so the difference shrinks exponentially along the pipe.",
    "يقترب المائع من درجة الحرارة الخارجية، فيتناقص الفرق أسيًا على طول الأنبوب.",
)
AT_THE_INLET = Text(
    "The fluid changes much along this pipe. The heat rate per length and the temperatures are those at its inlet.",
    "تتغير درجة حرارة المائع كثيرًا على طول هذا الأنبوب، فمعدل الحرارة لوحدة الطول ودرجات الحرارة هي التي عند مدخله.",
)


def heat_of_whole_pipe(sheet: Worksheet) -> None:
    if MASS_FLOW not in sheet:
        heat_of_whole_length(sheet)
        return
    capacity_rate = sheet[MASS_FLOW] * sheet[SPECIFIC_HEAT]
    share = sheet.step(SHARE, sheet[LENGTH] / (sheet[PER_LENGTH.total] * capacity_rate), WHY_SHARE)
    if share.value <= SMALL_CHANGE:
        heat_of_whole_length(sheet)
    else:
        sheet.step(HEAT_RATE, sheet[HEAT_RATE_PER_LENGTH] * sheet[LENGTH] * ((1 - exp(-share)) / share), WHY_SHRINKING)
        sheet.remark(AT_THE_INLET)
    sheet.step(RISE, -(sheet[HEAT_RATE] / capacity_rate), WHY_RISE)
