"""Quantities, wording and checks that the steady conduction solvers have in common."""

from solvers.core.algebra.expressions import Variable
from solvers.core.guards import require_below
from solvers.core.inputs import ALWAYS, Number, When
from solvers.core.quantities import kinds
from solvers.core.quantities.common import HEAT_RATE, HEAT_RATE_PER_LENGTH, INNER_DIAMETER, LENGTH, OUTER_DIAMETER
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

GENERATION = Quantity(
    "heat_generation",
    "q‴",
    kinds.HEAT_GENERATION,
    Text("Heat generated per unit volume", "التوليد الحراري لوحدة الحجم"),
)
MAXIMUM_TEMPERATURE = Quantity(
    "maximum_temperature", "T_max", kinds.TEMPERATURE, Text("Highest temperature", "أعلى درجة حرارة")
)
INNER_SURFACE_TEMPERATURE = Quantity(
    "inner_surface_temperature",
    "T_i",
    kinds.TEMPERATURE,
    Text("Inner surface temperature", "درجة حرارة السطح الداخلي"),
)
OUTER_SURFACE_TEMPERATURE = Quantity(
    "outer_surface_temperature",
    "T_o",
    kinds.TEMPERATURE,
    Text("Outer surface temperature", "درجة حرارة السطح الخارجي"),
)
ANY_RADIUS = Quantity("any_radius", "r", kinds.LENGTH, Text("Radius", "نصف القطر"))

AT_A_TEMPERATURE = Text("At a known temperature", "درجة حرارة معلومة")
CONVECTION = Text("Convection with a fluid", "حمل مع مائع")
MATERIAL = Text("Material", "المادة")
SOLID = Text("Solid", "الجسم")
SPHERE = Text("Sphere", "كرة")
PROFILE = Text("Temperature profile", "توزيع درجة الحرارة")
GIVES_THE_TOTAL = Text("Gives the total heat rate.", "منه يُحسب معدل انتقال الحرارة الكلي.")

STEADY = Text(
    "Nothing changes with time, and the conductivity does not depend on temperature.",
    "الحالة مستقرة لا تتغير مع الزمن، والموصلية الحرارية لا تعتمد على درجة الحرارة.",
)
ONE_DIRECTION = Text(
    "Heat flows only through the thickness: edges and ends are neglected.",
    "تنتقل الحرارة في اتجاه السُّمك وحده، ويُهمل أثر الحواف والأطراف.",
)

NEEDS_A_WALL = Text("The wall lies between the two diameters.", "فالجدار يقع بين القطرين.")
OUTSIDE_THE_SOLID = Text(
    "{value} is outside the solid, which runs from {low} to {high}.",
    "الموضع {value} خارج الجسم، فهو يمتد من {low} إلى {high}.",
)
WHY_WHOLE_LENGTH = Why("Every metre of the length passes the same heat.", "كل متر من الطول ينقل القدر نفسه من الحرارة.")


def optional_length(example: str, when: When = ALWAYS) -> Number:
    return Number(LENGTH, example, when, optional=ALWAYS, hint=GIVES_THE_TOTAL)


def heat_of_whole_length(sheet: Worksheet) -> None:
    if LENGTH in sheet:
        sheet.step(HEAT_RATE, sheet[HEAT_RATE_PER_LENGTH] * sheet[LENGTH], WHY_WHOLE_LENGTH)


def require_a_wall(sheet: Worksheet) -> None:
    require_below(sheet[INNER_DIAMETER], sheet[OUTER_DIAMETER], NEEDS_A_WALL)


def require_within(position: Variable, low: float, high: float) -> None:
    # A point on the surface, typed in another unit, may miss it by a rounding error.
    if not low * (1 - 1e-9) <= position.value <= high * (1 + 1e-9):
        ends = {"low": Measure(low, kinds.LENGTH), "high": Measure(high, kinds.LENGTH)}
        raise refuse(position.quantity, OUTSIDE_THE_SOLID.fill(value=position.measure, **ends))
