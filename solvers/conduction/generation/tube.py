"""A long hollow cylinder that generates heat uniformly.

Source: source E, section 3.7, with the sign of its equation 3-54 put right. Valid for a constant conductivity.

>>> tube_with_generation.solve(
...     inner_diameter="30 mm", outer_diameter="70 mm", heat_generation="25 MW/m^3", conductivity=20,
...     inner_surface_temperature=180, outer_surface_temperature=120,
... )["maximum_temperature"]
213.2 °C
"""

import numpy as np

from solvers.conduction import shared, slips
from solvers.conduction.generation import source
from solvers.conduction.shared import GENERATION, MAXIMUM_TEMPERATURE
from solvers.conduction.shared import INNER_SURFACE_TEMPERATURE as INNER_TEMPERATURE
from solvers.conduction.shared import OUTER_SURFACE_TEMPERATURE as OUTER_TEMPERATURE
from solvers.core import labels
from solvers.core.algebra.expressions import Constant, Expr, Variable, lift
from solvers.core.algebra.functions import PI, ln, sqrt
from solvers.core.charts import Chart, traced
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import ANY_TEMPERATURE, CONDUCTIVITY, INNER_DIAMETER, OUTER_DIAMETER, TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties.solids import SOLIDS

INNER_RADIUS = Quantity("inner_radius", "r_i", kinds.LENGTH, Text("Inner radius", "نصف القطر الداخلي"))
OUTER_RADIUS = Quantity("outer_radius", "r_o", kinds.LENGTH, Text("Outer radius", "نصف القطر الخارجي"))
POSITION = Quantity("position", "r", kinds.LENGTH, Text("Radius of a point in the wall", "نصف قطر نقطة في الجدار"))
PEAK_RADIUS = Quantity(
    "radius_of_maximum", "r_m", kinds.LENGTH, Text("Radius of the highest temperature", "نصف القطر عند أعلى درجة حرارة")
)
PARABOLA_SIZE = Quantity(
    "parabola_size",
    "B",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Size of the parabolic term", "معامل حد القطع المكافئ"),
)
PARABOLA_AT_BORE = Quantity(
    "parabola_at_bore",
    "B_i",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Parabolic term at the inner surface", "حد القطع المكافئ عند السطح الداخلي"),
)
CONSTANT = Quantity(
    "integration_constant", "C", kinds.TEMPERATURE_DIFFERENCE, Text("Constant of integration", "ثابت التكامل")
)
INWARD_HEAT = Quantity(
    "inner_heat_rate_per_length",
    "q′_i",
    kinds.POWER_PER_LENGTH,
    Text("Heat leaving by the inner surface", "الحرارة الخارجة من السطح الداخلي"),
)
OUTWARD_HEAT = Quantity(
    "outer_heat_rate_per_length",
    "q′_o",
    kinds.POWER_PER_LENGTH,
    Text("Heat leaving by the outer surface", "الحرارة الخارجة من السطح الخارجي"),
)
GENERATED = Quantity(
    "heat_rate_per_length",
    "q′",
    kinds.POWER_PER_LENGTH,
    Text("Heat generated per unit length", "الحرارة المتولدة لوحدة الطول"),
)

SURFACES = Choice(
    "surfaces",
    Text("Surfaces", "السطحان"),
    {
        "both_known": Text("Both at known temperatures", "درجتا حرارتهما معلومتان"),
        "inner_insulated": Text("The inner one is insulated", "الداخلي معزول"),
        "outer_insulated": Text("The outer one is insulated", "الخارجي معزول"),
    },
)

LESSON = "tube-with-generation"
WHY_RADII = Why("The profile is written in radii.", "يُكتب توزيع درجة الحرارة بدلالة أنصاف الأقطار.")
WHY_PARABOLA_SIZE = Why(
    "The steady heat equation integrates to a parabola plus a logarithm. The generation fixes the parabola's size.",
    "يعطي تكامل معادلة الحرارة المستقرة قطعًا مكافئًا مضافًا إليه لوغاريثم، والتوليد يحدد معامل القطع المكافئ.",
    "heat-equation",
)
WHY_CONSTANT = Why(
    "The constant of the logarithm makes the profile pass through both surface temperatures.",
    "نختار ثابت اللوغاريثم بحيث يمر المنحنى بدرجتي حرارة السطحين.",
    LESSON,
)
WHY_FLAT = Why(
    "No heat crosses the insulated surface, so the profile is flat there. That fixes the constant of the logarithm.",
    "لا تعبر الحرارة السطح المعزول، فيكون المنحنى أفقيًا عنده، وهذا يحدد ثابت اللوغاريثم.",
    LESSON,
)
WHY_INSULATED_SURFACE = Why(
    "The profile links the two surfaces, so one temperature gives the other.",
    "يربط المنحنى بين السطحين، فتُعرف درجة حرارة أحدهما من الآخر.",
    LESSON,
)
WHY_GENERATED = Why(
    "The generation times the area of the ring. The two surfaces share this heat.",
    "نضرب التوليد في مساحة الحلقة، ويتقاسم السطحان هذه الحرارة.",
)
WHY_LEAVING = Why(
    "Fourier's law at each surface, per unit length. A negative value means that heat enters there.",
    "نطبق قانون فورير عند كل سطح لوحدة الطول، والقيمة السالبة تعني أن الحرارة تدخل منه.",
    LESSON,
)
WHY_ONE_WAY_OUT = Why(
    "The insulated surface passes nothing, so all the heat leaves by the other.",
    "لا يمر شيء من السطح المعزول، فتخرج الحرارة كلها من السطح الآخر.",
)
WHY_PEAK = Why(
    "Heat leaves by both surfaces, so the peak lies inside the wall, where the slope is zero.",
    "تخرج الحرارة من السطحين كليهما، فتقع القمة داخل الجدار حيث ينعدم الميل.",
    LESSON,
)
WHY_PEAK_AT_SURFACE = Why(
    "No heat leaves by this surface, so the temperature only falls away from it: it is the hottest place.",
    "لا تخرج حرارة من هذا السطح، فدرجة الحرارة لا ترتفع بالابتعاد عنه، وهو أسخن موضع.",
    LESSON,
)
WHY_PROFILE = Why("Put this radius into the profile.", "نعوّض بنصف القطر هذا في معادلة التوزيع.", LESSON)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(*source.ASSUMPTIONS)
    shared.require_a_wall(sheet)
    inner = sheet.step(INNER_RADIUS, sheet[INNER_DIAMETER] / 2, WHY_RADII)
    outer = sheet.step(OUTER_RADIUS, sheet[OUTER_DIAMETER] / 2, WHY_RADII)
    ring = PI * (outer**2 - inner**2)
    generation = source.generation(sheet, lambda: ring)
    sheet.step(GENERATED, generation * ring, WHY_GENERATED)
    sheet.step(PARABOLA_SIZE, generation * outer**2 / (4 * sheet[CONDUCTIVITY]), WHY_PARABOLA_SIZE)
    if sheet.chosen(SURFACES) == "both_known":
        _between_two_temperatures(sheet)
    else:
        _with_one_insulated(sheet)
    answers = _peak(sheet)
    if position := sheet.get(POSITION):
        shared.require_within(position, inner.value, outer.value)
        answers.append(sheet.step(TEMPERATURE, _temperature(sheet, position), WHY_PROFILE))
    return answers


def _parabola(sheet: Worksheet, radius: Expr) -> Expr:
    return sheet[PARABOLA_SIZE] * (1 - (radius / sheet[OUTER_RADIUS]) ** 2)


def _logarithm(sheet: Worksheet, radius: Expr) -> Expr:
    return sheet[CONSTANT] * ln(radius / sheet[OUTER_RADIUS])


def _temperature(sheet: Worksheet, radius: Expr) -> Expr:
    return sheet[OUTER_TEMPERATURE] + _parabola(sheet, radius) + _logarithm(sheet, radius)


def _between_two_temperatures(sheet: Worksheet) -> None:
    inner, outer, generation = sheet[INNER_RADIUS], sheet[OUTER_RADIUS], sheet[GENERATION]
    rise = sheet.step(PARABOLA_AT_BORE, _parabola(sheet, inner), WHY_CONSTANT)
    constant = (sheet[INNER_TEMPERATURE] - sheet[OUTER_TEMPERATURE] - rise) / ln(inner / outer)
    conducted = 2 * PI * sheet[CONDUCTIVITY] * sheet.step(CONSTANT, constant, WHY_CONSTANT)
    sheet.step(INWARD_HEAT, conducted - generation * PI * inner**2, WHY_LEAVING)
    sheet.step(OUTWARD_HEAT, generation * PI * outer**2 - conducted, WHY_LEAVING)


def _with_one_insulated(sheet: Worksheet) -> None:
    inner, bore_is_insulated = sheet[INNER_RADIUS], OUTER_TEMPERATURE in sheet
    flat_at = inner if bore_is_insulated else sheet[OUTER_RADIUS]
    sheet.step(CONSTANT, sheet[GENERATION] * flat_at**2 / (2 * sheet[CONDUCTIVITY]), WHY_FLAT)
    if bore_is_insulated:
        sheet.step(INNER_TEMPERATURE, _temperature(sheet, inner), WHY_INSULATED_SURFACE)
    else:
        temperature = sheet[INNER_TEMPERATURE] - _parabola(sheet, inner) - _logarithm(sheet, inner)
        sheet.step(OUTER_TEMPERATURE, temperature, WHY_INSULATED_SURFACE)
    closed, cooled = (INWARD_HEAT, OUTWARD_HEAT) if bore_is_insulated else (OUTWARD_HEAT, INWARD_HEAT)
    sheet.step(closed, Constant(0, kinds.POWER_PER_LENGTH), WHY_ONE_WAY_OUT)
    sheet.step(cooled, sheet[GENERATED], WHY_ONE_WAY_OUT)


def _peak(sheet: Worksheet) -> list[Variable]:
    inwards, outwards = sheet[INWARD_HEAT].value, sheet[OUTWARD_HEAT].value
    if inwards > 0 and outwards > 0:
        radius = sheet.step(PEAK_RADIUS, sqrt(2 * sheet[CONDUCTIVITY] * sheet[CONSTANT] / sheet[GENERATION]), WHY_PEAK)
        return [sheet.step(MAXIMUM_TEMPERATURE, _temperature(sheet, radius), WHY_PROFILE), radius]
    surface, temperature = (INNER_RADIUS, INNER_TEMPERATURE) if inwards <= 0 else (OUTER_RADIUS, OUTER_TEMPERATURE)
    radius = sheet.step(PEAK_RADIUS, sheet[surface], WHY_PEAK_AT_SURFACE)
    return [sheet.step(MAXIMUM_TEMPERATURE, sheet[temperature], WHY_PEAK_AT_SURFACE), radius]


def charts(sheet: Worksheet) -> list[Chart]:
    marked = ((PEAK_RADIUS, MAXIMUM_TEMPERATURE), (POSITION, TEMPERATURE))
    points = [(sheet[radius].value, sheet[temperature].value) for radius, temperature in marked if radius in sheet]
    radii = np.geomspace(sheet[INNER_RADIUS].value, sheet[OUTER_RADIUS].value, 40)
    radii = np.union1d(radii, np.linspace(radii[0], radii[-1], 40))
    return [
        Chart(
            "profile",
            shared.PROFILE,
            Text(
                "The temperature falls away from its peak, and heat flows down each slope to a surface.",
                "تهبط درجة الحرارة بالابتعاد عن قمتها، وتنتقل الحرارة مع كل منحدر إلى السطح الذي يليه.",
            ),
            shared.ANY_RADIUS,
            ANY_TEMPERATURE,
            points,
            lambda: [traced(shared.SOLID, radii, lambda r: _temperature(sheet, lift(r)).value)],
        )
    ]


tube_with_generation = Solver(
    id="tube-with-generation",
    title=Text("Hollow cylinder that generates heat", "أسطوانة مجوفة فيها توليد حراري"),
    summary=Text(
        "Heat is generated in the wall of a long tube. "
        "Find the highest temperature, where it lies, and the heat that leaves by each surface.",
        "تتولد الحرارة في جدار أنبوب طويل. أوجد أعلى درجة حرارة وموضعها، والحرارة الخارجة من كل سطح.",
    ),
    sketch=Text(
        "The cross-section of a thick tube, beside the temperature profile from its inner to its outer surface.",
        "مقطع أنبوب سميك، وبجانبه توزيع درجة الحرارة من سطحه الداخلي إلى سطحه الخارجي.",
    ),
    groups=(
        Group(
            labels.DIMENSIONS,
            (
                Number(INNER_DIAMETER, "30 mm"),
                Number(OUTER_DIAMETER, "70 mm"),
                Number(POSITION, "28 mm", optional=ALWAYS, hint=source.POINT_HINT),
            ),
        ),
        source.group("25 MW/m³", "18000 A"),
        Group(shared.MATERIAL, (Number(CONDUCTIVITY, "20 W/(m·K)"),), SOLIDS),
        Group(
            labels.TEMPERATURES,
            (
                SURFACES,
                Number(INNER_TEMPERATURE, "180 °C", SURFACES.other_than("inner_insulated")),
                Number(OUTER_TEMPERATURE, "120 °C", SURFACES.other_than("outer_insulated")),
            ),
        ),
    ),
    outputs=(
        MAXIMUM_TEMPERATURE,
        PEAK_RADIUS,
        TEMPERATURE,
        INNER_TEMPERATURE,
        OUTER_TEMPERATURE,
        INWARD_HEAT,
        OUTWARD_HEAT,
        GENERATED,
        GENERATION,
    ),
    work=work,
    charts=charts,
    slips=slips.TUBE,
)
