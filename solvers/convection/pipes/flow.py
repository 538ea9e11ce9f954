"""The flow in a round pipe, which a problem may give as a velocity, a mass flow or a volume flow."""

from dataclasses import replace

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import PI
from solvers.core.inputs import ALWAYS, Choice, Input, Number, When
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import MASS_FLOW, VOLUME_FLOW
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import Transport

DIAMETER = replace(common.DIAMETER, label=common.INNER_DIAMETER.label)
VELOCITY = replace(common.VELOCITY, label=Text("Mean velocity", "السرعة المتوسطة"))
FLOW_AREA = Quantity("flow_area", "S", kinds.AREA, Text("Flow area", "مساحة مقطع السريان"))

FLOW_AS = Choice(
    "flow_as",
    Text("The flow is given as", "السريان معطى بدلالة"),
    {"velocity": VELOCITY.label, "mass_flow": MASS_FLOW.label, "volume_flow": VOLUME_FLOW.label},
)
BY_MASS, NOT_BY_MASS = FLOW_AS.among("mass_flow"), FLOW_AS.other_than("mass_flow")

PIPE = Text("Pipe", "الأنبوب")
FULL_PIPE = Text(
    "The pipe is round and runs full, and the density does not change along it.",
    "الأنبوب دائري المقطع وممتلئ بالمائع، والكثافة لا تتغير على طوله.",
)

WHY_AREA = Why(
    "The fluid passes through the circle of the bore.", "يمر المائع خلال دائرة المقطع الداخلي.", "continuity"
)
WHY_VELOCITY = Why(
    "The mean velocity is the volume that passes each second, over the flow area.",
    "السرعة المتوسطة هي الحجم المار في الثانية مقسومًا على مساحة المقطع.",
    "continuity",
)
WHY_MASS_FLOW = Why(
    "The mass flow is the density times the volume that passes each second.",
    "معدل السريان الكتلي هو الكثافة مضروبة في الحجم المار في الثانية.",
    "continuity",
)
WHY_REYNOLDS = Why(
    "The Reynolds number compares inertia with viscous force. In a pipe it is measured on the inner diameter.",
    "يقارن رقم رينولدز قوة القصور الذاتي بقوة اللزوجة، ويُحسب في الأنبوب على أساس قطره الداخلي.",
    "continuity",
)


def inputs(
    opens_with: str, examples: tuple[str, str, str], when: When = ALWAYS, velocity: Quantity = VELOCITY
) -> tuple[Input, ...]:
    """The examples are a velocity, a mass flow and a volume flow."""
    ways = zip(FLOW_AS.options, (velocity, MASS_FLOW, VOLUME_FLOW), examples, strict=True)
    numbers = (Number(quantity, example, FLOW_AS.among(key)) for key, quantity, example in ways)
    return replace(FLOW_AS, when=when, opens_with=opens_with), *numbers


def circle(diameter: Expr) -> Expr:
    return PI * diameter**2 / 4


def area(sheet: Worksheet) -> Variable:
    return sheet.get(FLOW_AREA) or sheet.step(FLOW_AREA, circle(sheet[DIAMETER]), WHY_AREA)


def velocity(sheet: Worksheet, stream: Transport) -> Variable:
    if VELOCITY in sheet:
        return sheet[VELOCITY]
    if VOLUME_FLOW in sheet:
        return sheet.step(VELOCITY, sheet[VOLUME_FLOW] / area(sheet), WHY_VELOCITY)
    return sheet.step(VELOCITY, sheet[MASS_FLOW] / (stream.density() * area(sheet)), WHY_VELOCITY)


def mass_flow(sheet: Worksheet, stream: Transport, flow_area: Expr | None = None) -> Variable:
    """`flow_area` is where a given velocity was measured, if that is not the bore of the one pipe."""
    if MASS_FLOW in sheet:
        return sheet[MASS_FLOW]
    volume = sheet.get(VOLUME_FLOW) or sheet[VELOCITY] * (flow_area or area(sheet))
    return sheet.step(MASS_FLOW, stream.density() * volume, WHY_MASS_FLOW)


def reynolds(sheet: Worksheet, stream: Transport) -> Variable:
    if MASS_FLOW in sheet and VELOCITY not in sheet:
        return stream.reynolds_in_tube(sheet[MASS_FLOW], sheet[DIAMETER], WHY_REYNOLDS)
    return stream.reynolds(velocity(sheet, stream), sheet[DIAMETER], WHY_REYNOLDS)
