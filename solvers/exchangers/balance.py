"""The steps of the energy balance that sizing and rating share."""

from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import smaller
from solvers.core.inputs import ALWAYS, NEVER, Group, Number, When
from solvers.core.quantities.common import HEAT_RATE
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.exchangers import terminals
from solvers.exchangers.quantities import COLD_RISE, HOT_DROP, SMALLER_CAPACITY
from solvers.exchangers.streams import COLD, COLD_LABEL, HOT, HOT_LABEL, Stream

CHANGES = {HOT.inlet: HOT_DROP, COLD.inlet: COLD_RISE}
OUTPUTS = (HOT.capacity_rate, COLD.capacity_rate, HOT.specific_heat, COLD.specific_heat)

WHY_SMALLER = Why(
    "The stream with the smaller capacity rate changes more, and so limits the heat that can pass.",
    "المائع ذو معدل السعة الأصغر هو الأكثر تغيرًا، وهو الذي يحدّ مقدار الحرارة التي يمكن نقلها.",
    "exchanger-balance",
)
WHY_CHANGE = Why(
    "The heat that one stream gives up, the other takes up.",
    "الحرارة التي يفقدها أحد المائعين يكتسبها الآخر.",
    "exchanger-balance",
)
WHY_OUTLET = Why(
    "The hot stream leaves cooler than it entered, and the cold stream warmer.",
    "يخرج المائع الساخن أبرد مما دخل، ويخرج البارد أسخن مما دخل.",
    "exchanger-balance",
)


def group(
    stream: Stream,
    *,
    outlet: When,
    inlet: When = ALWAYS,
    flow: When = ALWAYS,
    fluid: When = ALWAYS,
    flow_sought: When = NEVER,
) -> Group:
    """Each keyword gives the cases in which that field is asked for."""
    title, mass_flow = (HOT_LABEL, "1.1 kg/s") if stream is HOT else (COLD_LABEL, "2 kg/s")
    return Group(
        title,
        (
            Number(stream.mass_flow, mass_flow, flow),
            Number(stream.inlet, terminals.EXAMPLES[stream.inlet], inlet),
            Number(stream.outlet, terminals.EXAMPLES[stream.outlet], outlet),
            *stream.fluid_inputs(fluid, flow_sought=flow_sought),
        ),
    )


def smaller_capacity(sheet: Worksheet) -> Variable:
    return sheet.step(SMALLER_CAPACITY, smaller(sheet[HOT.capacity_rate], sheet[COLD.capacity_rate]), WHY_SMALLER)


def change(sheet: Worksheet, stream: Stream) -> Variable:
    return sheet.step(CHANGES[stream.inlet], sheet[HEAT_RATE] / sheet[stream.capacity_rate], WHY_CHANGE)


def outlet(sheet: Worksheet, stream: Stream) -> Variable:
    inlet, amount = sheet[stream.inlet], sheet[CHANGES[stream.inlet]]
    return sheet.step(stream.outlet, inlet - amount if stream is HOT else inlet + amount, WHY_OUTLET)


def either(wording: Text, stream: Stream) -> Text:
    """A sentence about the hot or the cold stream."""
    return wording.fill(stream=(HOT_LABEL if stream is HOT else COLD_LABEL).in_a_sentence)
