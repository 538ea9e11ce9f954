"""The cross-section of a tube, an annulus or the passage of a compact exchanger."""

from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import PI
from solvers.core.guards import require_below
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import INNER_DIAMETER, OUTER_DIAMETER
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.exchangers.films.shared import LESSON
from solvers.exchangers.quantities import TUBES_PER_PASS

SHELL_DIAMETER = Quantity(
    "shell_diameter", "D", kinds.LENGTH, Text("Bore of the outer pipe", "القطر الداخلي للأنبوب الخارجي")
)
TUBE_OUTSIDE = Quantity(
    OUTER_DIAMETER.name, "d_o", kinds.LENGTH, Text("Outer diameter of the inner tube", "القطر الخارجي للأنبوب الداخلي")
)
FLOW_AREA = Quantity("flow_area", "A_c", kinds.AREA, Text("Flow area", "مساحة مقطع السريان"))
PERIMETER = Quantity(
    "area_per_length", "a", kinds.AREA_PER_LENGTH, Text("Surface per unit length", "مساحة السطح لوحدة الطول")
)
EQUIVALENT_DIAMETER = Quantity("equivalent_diameter", "d_e", kinds.LENGTH, Text("Equivalent diameter", "القطر المكافئ"))

PASSAGE = Choice(
    "passage",
    Text("The fluid flows in", "مجرى المائع"),
    {
        "tube": Text("Tubes", "أنابيب"),
        "annulus": Text("An annulus", "حيز حلقي"),
        "compact": Text("The passages of a compact exchanger", "ممرات مبادل مدمج"),
    },
)
ANNULUS_BASIS = Choice(
    "perimeter",
    Text("The equivalent diameter uses", "يُحسب القطر المكافئ على"),
    {
        "wetted": Text("The wetted perimeter", "المحيط المبتل"),
        "heated": Text("The heated perimeter", "محيط انتقال الحرارة"),
    },
    PASSAGE.among("annulus"),
)
GROUP = Group(
    labels.DIMENSIONS,
    (
        PASSAGE,
        Number(INNER_DIAMETER, "20 mm", PASSAGE.among("tube")),
        ANNULUS_BASIS,
        Number(TUBE_OUTSIDE, "23 mm", PASSAGE.among("annulus")),
        Number(SHELL_DIAMETER, "40 mm", PASSAGE.among("annulus")),
        Number(FLOW_AREA, "10 cm²", PASSAGE.among("compact")),
        Number(PERIMETER, "0.4 m²/m", PASSAGE.among("compact")),
    ),
)

TUBE_FITS = Text("The tube must fit inside the outer pipe.", "يجب أن يتسع الأنبوب الخارجي للأنبوب الداخلي.")
WHY_WETTED = Why(
    "Four times the flow area over the perimeter of both walls comes to the difference of the diameters.",
    "أربعة أمثال مساحة المقطع على محيط الجدارين معًا تساوي الفرق بين القطرين.",
    LESSON,
)
WHY_HEATED = Why(
    "This is four times the flow area over the perimeter of the inner tube, the only wall that heat crosses.",
    "هذا أربعة أمثال مساحة المقطع على محيط الأنبوب الداخلي، وهو الجدار الوحيد الذي تعبره الحرارة.",
    LESSON,
)
WHY_COMPACT = Why(
    "The surface per unit length is the perimeter, and the equivalent diameter is four times the flow area over it.",
    "مساحة السطح لوحدة الطول هي المحيط، والقطر المكافئ أربعة أمثال مساحة المقطع مقسومة عليه.",
    LESSON,
)
WHY_TUBE_SECTION = Why(
    "The flow divides among the tubes of one pass only.", "يتوزع السريان على أنابيب ممر واحد فقط.", LESSON
)
WHY_RING_SECTION = Why("The fluid fills the ring between the two pipes.", "يملأ المائع الحلقة بين الأنبوبين.", LESSON)


def diameter(sheet: Worksheet) -> Variable:
    """The length on which Re and Nu are based."""
    if INNER_DIAMETER in sheet:
        return sheet[INNER_DIAMETER]
    if PERIMETER in sheet:
        return sheet.step(EQUIVALENT_DIAMETER, 4 * sheet[FLOW_AREA] / sheet[PERIMETER], WHY_COMPACT)
    tube, shell = sheet[TUBE_OUTSIDE], sheet[SHELL_DIAMETER]
    require_below(tube, shell, TUBE_FITS)
    if sheet.chosen(ANNULUS_BASIS) == "wetted":
        return sheet.step(EQUIVALENT_DIAMETER, shell - tube, WHY_WETTED)
    return sheet.step(EQUIVALENT_DIAMETER, (shell**2 - tube**2) / tube, WHY_HEATED)


def bore(sheet: Worksheet) -> Expr:
    return PI * sheet[INNER_DIAMETER] ** 2 / 4


def flow_area(sheet: Worksheet) -> Variable:
    if FLOW_AREA in sheet:
        return sheet[FLOW_AREA]
    if INNER_DIAMETER in sheet:
        return sheet.step(FLOW_AREA, sheet[TUBES_PER_PASS] * bore(sheet), WHY_TUBE_SECTION)
    return sheet.step(FLOW_AREA, PI * (sheet[SHELL_DIAMETER] ** 2 - sheet[TUBE_OUTSIDE] ** 2) / 4, WHY_RING_SECTION)
