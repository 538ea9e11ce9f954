"""The size of a lumped body, and whether it may be lumped at all."""

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import PI, cbrt, sqrt
from solvers.core.inputs import NEVER, Choice, Group, Number
from solvers.core.labels import SHAPE_LABEL
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    AREA,
    COEFFICIENT,
    CONDUCTIVITY,
    DENSITY,
    DIAMETER,
    LENGTH,
    MASS,
    RADIUS,
    THICKNESS,
    VOLUME,
)
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Handover, Range
from solvers.core.worksheet import Worksheet
from solvers.transient.shared import BIOT, BODY

CHARACTERISTIC_LENGTH = Quantity(
    "characteristic_length", "L_c", kinds.LENGTH, Text("Characteristic length", "الطول المميز")
)
EDGE = Quantity("edge", "a", kinds.LENGTH, Text("Edge length", "طول الضلع"))
FACE_AREA = Quantity("face_area", "A_f", kinds.AREA, Text("Area of one face", "مساحة الوجه الواحد"))

SHAPE = Choice(
    "shape",
    SHAPE_LABEL,
    {
        "sphere": Text("Sphere", "كرة"),
        "long_cylinder": Text("Cylinder, ends neglected", "أسطوانة بإهمال طرفيها"),
        "short_cylinder": Text("Cylinder, ends counted", "أسطوانة باحتساب طرفيها"),
        "plate": Text("Plate, both faces exposed", "لوح مكشوف الوجهين"),
        "insulated_plate": Text("Plate, one face insulated", "لوح أحد وجهيه معزول"),
        "cube": Text("Cube", "مكعب"),
        "any": Text("Any shape, by volume and area", "أي شكل، بحجمه ومساحته"),
    },
)
CYLINDERS = SHAPE.among("long_cylinder", "short_cylinder")
ROUND = CYLINDERS | SHAPE.among("sphere")
PLATES = SHAPE.among("plate", "insulated_plate")
SIZE = Choice(
    "size",
    Text("Size from", "يُحدَّد المقاس من"),
    {"dimensions": Text("Its dimensions", "أبعاده"), "mass": Text("Its mass", "كتلته")},
    when=ROUND | SHAPE.among("cube"),
)
BY_DIMENSIONS, BY_MASS = SIZE.among("dimensions"), SIZE.among("mass")

WITHOUT_IT_PER_AREA = Text(
    "Without it, heat is given per unit of surface area.", "إن تُرك فارغًا حُسبت الحرارة لوحدة مساحة السطح."
)
CONDUCTIVITY_HINT = Text("Without it, the Biot number cannot be checked.", "بدونها لا يمكن التحقق من رقم بيوت.")

UNIFORM = Text("The body has one temperature throughout at every instant.", "درجة حرارة الجسم منتظمة في كل لحظة.")
UNCHECKED = Text(
    "The conductivity is not given, so the Biot number is taken to be small without a check.",
    "الموصلية الحرارية غير معطاة، لذا يُفترض أن رقم بيوت صغير دون تحقق.",
)
LUMPED = Range(
    BIOT,
    Text("the lumped model", "نموذج السعة الإجمالية"),
    Text(
        "The inside of the body lags behind its surface, so this answer is only rough.",
        "يتأخر داخل الجسم عن سطحه، لذا فهذه الإجابة تقريبية فقط.",
    ),
    high=0.1,
)

ENDS_MATTER = Text(
    "This cylinder is shorter than it is wide, so its ends are a large part of its surface. "
    "Unless they are insulated, choose the cylinder with its ends counted.",
    "طول هذه الأسطوانة أقل من قطرها، فطرفاها جزء كبير من سطحها. إن لم يكونا معزولين فاختر الأسطوانة المحسوب طرفاها.",
)
LESS_THAN_A_SPHERE = Text(
    "No body of this volume has less surface than a sphere, {least}. Check the area, unless a part is insulated.",
    "لا تقل مساحة جسم بهذا الحجم عن مساحة الكرة، وهي {least}. راجع المساحة، إلا إذا كان جزء من السطح معزولًا.",
)
WHY_RADIUS = Why("The radius is half the diameter.", "نقسم القطر على اثنين.")
WHY_FROM_MASS = Why(
    "The mass and the density fix the volume, and with it the size.", "تحدد الكتلة والكثافة حجم الجسم، ومنه يُعرف مقاسه."
)
WHY_AREA = Why("This is the surface that touches the fluid.", "هذا هو السطح الملامس للمائع.")
WHY_BIOT = Why(
    "The Biot number compares the resistance to conduction inside the body with the resistance to convection outside "
    "it.",
    "يقارن رقم بيوت مقاومة التوصيل داخل الجسم بمقاومة الحمل خارجه.",
    "biot-number",
)
WHY_LENGTH = {
    "sphere": Why(
        "Volume over surface area: for a sphere, a third of the radius.",
        "هو الحجم مقسومًا على مساحة السطح، ويساوي للكرة ثلث نصف القطر.",
        "biot-number",
    ),
    "long_cylinder": Why(
        "Volume over surface area: with the ends neglected, half the radius.",
        "هو الحجم مقسومًا على مساحة السطح، ويساوي عند إهمال الطرفين ربع القطر.",
        "biot-number",
    ),
    "short_cylinder": Why(
        "Volume over surface area, with the two ends counted.",
        "هو الحجم مقسومًا على مساحة السطح، مع احتساب الطرفين.",
        "biot-number",
    ),
    "plate": Why(
        "Volume over surface area: with both faces exposed and the edges neglected, half the thickness.",
        "هو الحجم مقسومًا على مساحة السطح، ويساوي نصف السُّمك لأن الوجهين مكشوفان والحواف مهملة.",
        "biot-number",
    ),
    "insulated_plate": Why(
        "Volume over surface area: with one face exposed, the whole thickness.",
        "هو الحجم مقسومًا على مساحة السطح، ويساوي السُّمك كله لأن وجهًا واحدًا فقط مكشوف.",
        "biot-number",
    ),
    "cube": Why(
        "Volume over surface area: for a cube, a sixth of the edge.",
        "هو الحجم مقسومًا على مساحة السطح، ويساوي للمكعب سدس طول الضلع.",
        "biot-number",
    ),
    "any": Why(
        "The characteristic length is the volume over the surface area.",
        "الطول المميز هو الحجم مقسومًا على مساحة السطح.",
        "biot-number",
    ),
}


def group(*, whole_size_needed: bool) -> Group:
    """A plate or a long cylinder can be solved per unit of area, unless the solver needs the whole body."""
    open_ended = NEVER if whole_size_needed else PLATES | (SHAPE.among("long_cylinder") & BY_DIMENSIONS)
    return Group(
        BODY,
        (
            SHAPE,
            SIZE,
            Number(DIAMETER, "4 cm", ROUND & BY_DIMENSIONS),
            Number(EDGE, "4 cm", SHAPE.among("cube") & BY_DIMENSIONS),
            Number(MASS, "0.25 kg", BY_MASS),
            Number(LENGTH, "10 cm", CYLINDERS, open_ended, hint=WITHOUT_IT_PER_AREA),
            Number(THICKNESS, "1 cm", PLATES),
            Number(FACE_AREA, "100 cm²", PLATES, open_ended, hint=WITHOUT_IT_PER_AREA),
            Number(VOLUME, "30 cm³", SHAPE.among("any")),
            Number(AREA, "60 cm²", SHAPE.among("any")),
        ),
    )


def characteristic_length(sheet: Worksheet) -> Variable:
    shape = sheet.choices[SHAPE.name]
    length: Expr
    match shape:
        case "sphere":
            length = _radius(sheet) / 3
        case "long_cylinder":
            length = _radius(sheet) / 2
        case "short_cylinder":
            radius = _radius(sheet)
            length = radius * sheet[LENGTH] / (2 * (sheet[LENGTH] + radius))
        case "plate":
            length = sheet[THICKNESS] / 2
        case "insulated_plate":
            length = sheet[THICKNESS]
        case "cube":
            if MASS in sheet:
                sheet.step(EDGE, cbrt(sheet[MASS] / sheet[DENSITY]), WHY_FROM_MASS)
            length = sheet[EDGE] / 6
        case _:
            length = sheet[VOLUME] / sheet[AREA]
    _warn_of_missing_surface(sheet, shape)
    return sheet.step(CHARACTERISTIC_LENGTH, length, WHY_LENGTH[shape])


def _warn_of_missing_surface(sheet: Worksheet, shape: str) -> None:
    if shape == "long_cylinder" and LENGTH in sheet and sheet[LENGTH].value < 2 * sheet[RADIUS].value:
        sheet.warn(ENDS_MATTER)
    if VOLUME.name in sheet.givens:
        least = Measure(cbrt(36 * PI * sheet[VOLUME] ** 2).value, AREA.kind)
        if sheet[AREA].value < 0.99 * least.si:
            sheet.warn(LESS_THAN_A_SPHERE.fill(least=least))


def surface_area(sheet: Worksheet) -> Variable | None:
    """None for a plate or a long cylinder of unstated extent."""
    match sheet.chosen(SHAPE):
        case "sphere":
            area = 4 * PI * sheet[RADIUS] ** 2
        case "long_cylinder" if LENGTH in sheet:
            area = 2 * PI * sheet[RADIUS] * sheet[LENGTH]
        case "short_cylinder":
            area = 2 * PI * sheet[RADIUS] * (sheet[LENGTH] + sheet[RADIUS])
        case "plate" if FACE_AREA in sheet:
            area = 2 * sheet[FACE_AREA]
        case "insulated_plate" if FACE_AREA in sheet:
            area = sheet[FACE_AREA]
        case "cube":
            area = 6 * sheet[EDGE] ** 2
        case _:
            return sheet.get(AREA)
    return sheet.step(AREA, area, WHY_AREA)


def check_biot(sheet: Worksheet, *, instead: Handover | None = None) -> None:
    sheet.assume(UNIFORM)
    if CONDUCTIVITY not in sheet:
        sheet.assume(UNCHECKED)
        return
    sheet.step(BIOT, sheet[COEFFICIENT] * sheet[CHARACTERISTIC_LENGTH] / sheet[CONDUCTIVITY], WHY_BIOT)
    sheet.check(LUMPED, instead=instead)


def _radius(sheet: Worksheet) -> Variable:
    if DIAMETER in sheet:
        return sheet.step(RADIUS, sheet[DIAMETER] / 2, WHY_RADIUS)
    mass, density = sheet[MASS], sheet[DENSITY]
    if sheet.chosen(SHAPE) == "sphere":
        return sheet.step(RADIUS, cbrt(3 * mass / (4 * PI * density)), WHY_FROM_MASS)
    return sheet.step(RADIUS, sqrt(mass / (PI * density * sheet[LENGTH])), WHY_FROM_MASS)
