"""How much the fluid in a lagged pipe warms or cools on its way."""

from solvers.conduction.layers.geometry import PER_LENGTH
from solvers.conduction.shared import GIVES_THE_TOTAL
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import HEAT_RATE, LENGTH, MASS_FLOW, SPECIFIC_HEAT
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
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
SMALL_CHANGE = Range(
    SHARE,
    Text("a constant inside temperature", "فرض ثبات درجة الحرارة في الداخل"),
    Text(
        "The difference shrinks along the pipe, so multiply the total heat rate and the rise by `(1 − exp(−N))/N`.",
        "يتناقص الفرق على طول الأنبوب، فاضرب معدل انتقال الحرارة الكلي والارتفاع في `(1 − exp(−N))/N`.",
    ),
    high=0.1,
)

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
    "One inside temperature was used for the whole pipe. That is fair only if the change is a small part of the "
    "difference that drives the heat.",
    "استخدمنا درجة حرارة داخلية واحدة للأنبوب كله، ولا يصح ذلك إلا إذا كان التغير جزءًا صغيرًا من الفرق الدافع للحرارة.",
)


def follow(sheet: Worksheet) -> None:
    if MASS_FLOW not in sheet:
        return
    capacity_rate = sheet[MASS_FLOW] * sheet[SPECIFIC_HEAT]
    sheet.step(RISE, -(sheet[HEAT_RATE] / capacity_rate), WHY_RISE)
    sheet.step(SHARE, sheet[LENGTH] / (sheet[PER_LENGTH.total] * capacity_rate), WHY_SHARE)
    sheet.check(SMALL_CHANGE)
