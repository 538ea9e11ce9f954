"""A semi-infinite solid under a fixed temperature, a fixed flux or convection.

Source: the error-function solutions of the diffusion equation. Valid until the change reaches the far side.

>>> semi_infinite_solid.solve(
...     conductivity=45, diffusivity=1.4e-5, heat_flux=3.2e5, initial_temperature=35, depth="25 mm", time=30
... )["temperature"]
79.31 °C
"""

import numpy as np
from scipy import special

from solvers.core import labels
from solvers.core.algebra.expressions import Constant, Variable
from solvers.core.algebra.functions import sqrt
from solvers.core.charts import Array, Chart, Curve
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.labels import AT_THE_SURFACE, BOUNDARY_LABEL
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    ANY_TEMPERATURE,
    COEFFICIENT,
    DIFFUSIVITY,
    FLUID_TEMPERATURE,
    SURFACE_TEMPERATURE,
    TEMPERATURE,
    THICKNESS,
    TIME,
)
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text, notation
from solvers.core.validity import Handover, Range
from solvers.core.worksheet import Worksheet
from solvers.transient import material, shared, slips
from solvers.transient.semi_infinite.surfaces import DEPTH, HEAT_FLUX, LESSON, SIMILARITY, SPREAD, SURFACES, Surface
from solvers.transient.series import series_solution
from solvers.transient.shared import HEAT_TAKEN_IN, INITIAL_TEMPERATURE

PENETRATION = Quantity("penetration_depth", "x_p", kinds.LENGTH, Text("Penetration depth", "عمق التغلغل"))
REACH = Quantity(
    "penetration_ratio", "P", kinds.NUMBER, Text("Penetration depth over thickness", "نسبة عمق التغلغل إلى السُّمك")
)
ERROR_FUNCTION = Quantity("error_function", "erf Z", kinds.NUMBER, Text("Error function", "دالة الخطأ"))

FIND = Choice("find", labels.FIND_LABEL, {"temperature": TEMPERATURE.label, "depth": DEPTH.label, "time": TIME.label})
BOUNDARY = Choice(
    "boundary",
    BOUNDARY_LABEL,
    {
        "temperature": shared.HELD_AT_TEMPERATURE,
        "flux": Text("A fixed heat flux", "فيض حراري ثابت"),
        "convection": shared.CONVECTION,
    },
)

THICK = Text(
    "The solid is so thick that its far side stays at the initial temperature.",
    "الجسم سميك بحيث يبقى جانبه البعيد عند درجة الحرارة الابتدائية.",
)
SEMI_INFINITE = Range(
    REACH,
    Text("the semi-infinite model", "نموذج الجسم شبه اللانهائي"),
    Text(
        "The change has reached the far side, so the solid acts as a slab.",
        "بلغ التغير الجانب البعيد، فصار الجسم يسلك سلوك اللوح.",
    ),
    high=1,
)
BEYOND_THE_FAR_SIDE = Text(
    "This point is outside the solid, which is {limit} thick.", "هذه النقطة خارج الجسم، فسُمكه {limit}."
)
NOT_YET = Text(
    "At this time no depth has {target}. "
    "The temperature runs from {surface} at the surface towards {initial} far inside.",
    "لا يوجد في هذا الزمن عمق درجة حرارته {target}. فهي تتدرج من {surface} عند السطح نحو {initial} في العمق البعيد.",
)
NEEDS_A_CHANGE = Text(
    "It must differ from the initial temperature, which every point has at the start and deep points keep.",
    "يجب أن تختلف عن درجة الحرارة الابتدائية، فكل النقاط تبدأ بها وتبقى عليها النقاط العميقة.",
)

WHY_SPREAD = Why(
    "This is the scale of the distance that heat diffuses in this time.",
    "هذا مقياس للمسافة التي تنتشر فيها الحرارة خلال هذا الزمن.",
    LESSON,
)
WHY_SIMILARITY = Why(
    "Depth and time act together through this one number.", "يؤثر العمق والزمن معًا من خلال هذا العدد الواحد.", LESSON
)
WHY_DEPTH = Why("The definition of `Z` gives the depth.", "نحصل على العمق من تعريف `Z`.", LESSON)
WHY_TIME = Why(
    "The definition of the diffusion length gives the time.", "نحصل على الزمن من تعريف طول الانتشار.", LESSON
)
WHY_UNCHANGED = Why("No time has passed, so the solid is still as it was.", "لم يمضِ أي زمن، فالجسم ما زال على حاله.")
WHY_ON_THE_SURFACE = Why("The point is on the surface itself.", "النقطة تقع على السطح نفسه.")
WHY_PENETRATION = Why(
    "Beyond this depth the change is less than 1 % of the change at the surface.",
    "بعد هذا العمق يقل التغير عن `1 %` من التغير عند السطح.",
    LESSON,
)
WHY_REACH = Why(
    "The model holds while the change has not reached the far side.",
    "يصح النموذج ما دام التغير لم يبلغ الجانب البعيد.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    surface = SURFACES[sheet.choices[BOUNDARY.name]](sheet)
    sheet.assume(shared.UNIFORM_AT_START, THICK, shared.CONSTANT_PROPERTIES, surface.assumption)
    if THICKNESS in sheet and DEPTH in sheet and sheet[DEPTH].value > sheet[THICKNESS].value * (1 + 1e-12):
        raise refuse(DEPTH, BEYOND_THE_FAR_SIDE.fill(limit=sheet[THICKNESS].measure))
    material.diffusivity(sheet)
    answer = {"temperature": _temperature, "depth": _depth, "time": _time}[sheet.choices[FIND.name]](sheet, surface)
    penetration = sheet.step(PENETRATION, 3.64 * sheet[SPREAD], WHY_PENETRATION)
    surface.record_surface(sheet[SPREAD])
    if THICKNESS in sheet:
        sheet.step(REACH, penetration / sheet[THICKNESS], WHY_REACH)
        sheet.check(SEMI_INFINITE, instead=_as_slab(sheet))
    return [answer]


def _spread(sheet: Worksheet, surface: Surface) -> Variable:
    spread = sheet.step(SPREAD, sqrt(sheet[DIFFUSIVITY] * sheet[TIME]), WHY_SPREAD)
    surface.record_groups(spread)
    return spread


def _temperature(sheet: Worksheet, surface: Surface) -> Variable:
    spread, depth = _spread(sheet, surface), sheet[DEPTH]
    if spread.value == 0:
        held = depth.value == 0 and SURFACE_TEMPERATURE in sheet
        source, why = (SURFACE_TEMPERATURE, WHY_ON_THE_SURFACE) if held else (INITIAL_TEMPERATURE, WHY_UNCHANGED)
        return sheet.step(TEMPERATURE, sheet[source], why)
    similarity = sheet.step(SIMILARITY, depth / (2 * spread), WHY_SIMILARITY)
    return sheet.step(TEMPERATURE, surface.temperature(similarity, spread), surface.why)


def _depth(sheet: Worksheet, surface: Surface) -> Variable:
    shared.require_elapsed(sheet[TIME])
    spread, target = _spread(sheet, surface), _changed_temperature(sheet)
    initial, at_surface = surface.initial, surface.temperature(Constant(0), spread).value
    if not min(initial.value, at_surface) <= target.value <= max(initial.value, at_surface):
        limit = Measure(at_surface, kinds.TEMPERATURE)
        raise refuse(TEMPERATURE, NOT_YET.fill(target=target.measure, surface=limit, initial=initial.measure))
    if target.value == at_surface:
        similarity = sheet.step(SIMILARITY, 0, WHY_ON_THE_SURFACE)
    else:
        similarity = surface.find_similarity(spread)
    return sheet.step(DEPTH, 2 * similarity * spread, WHY_DEPTH)


def _time(sheet: Worksheet, surface: Surface) -> Variable:
    surface.require_reachable(_changed_temperature(sheet))
    spread = surface.find_spread(sheet[DEPTH])
    time = sheet.step(TIME, spread**2 / sheet[DIFFUSIVITY], WHY_TIME)
    surface.record_groups(spread)
    if SIMILARITY not in sheet:
        sheet.step(SIMILARITY, sheet[DEPTH] / (2 * spread), WHY_SIMILARITY)
    return time


def _changed_temperature(sheet: Worksheet) -> Variable:
    if sheet[TEMPERATURE].value == sheet[INITIAL_TEMPERATURE].value:
        raise refuse(TEMPERATURE, NEEDS_A_CHANGE)
    return sheet[TEMPERATURE]


def _as_slab(sheet: Worksheet) -> Handover | None:
    """The series measures position from the insulated face. It has no case for a fixed flux."""
    boundary, position = sheet.choices[BOUNDARY.name], sheet[THICKNESS].value - sheet[DEPTH].value
    if boundary == "flux":
        return None
    find = "time" if sheet.chosen(FIND) == "time" else "temperature"
    values = {
        "find": find,
        "shape": "insulated_slab",
        "boundary": boundary,
        "place": "point",
        **material.as_given(sheet),
    }
    values |= sheet.values(
        THICKNESS, INITIAL_TEMPERATURE, SURFACE_TEMPERATURE, FLUID_TEMPERATURE, COEFFICIENT, TEMPERATURE, TIME
    )
    return Handover(series_solution.id, {**values, "position": max(round(position, 9), 0.0)})


def charts(sheet: Worksheet) -> list[Chart]:
    surface = SURFACES[sheet.choices[BOUNDARY.name]](sheet)
    depth, spread = sheet[DEPTH].value, sheet[SPREAD].value

    def profile(depths: Array, spread_then: float) -> Array:
        if spread_then == 0:
            on_surface = sheet[SURFACE_TEMPERATURE].value
            return np.where(depths == 0, on_surface, surface.initial.value)
        return np.array(
            [surface.temperature(Constant(x / (2 * spread_then)), Constant(spread_then)).value for x in depths]
        )

    def profiles() -> list[Curve]:
        end = max(1.2 * depth, 5 * spread) or 0.1
        depths = np.union1d(np.linspace(0, min(end, 12 * spread or end / 20), 80), [end])
        return [
            Curve(label, depths, profile(depths, spread * factor**0.5))
            for label, factor in shared.profile_times(sheet[TIME].value)
        ]

    drawn = [
        Chart(
            "profiles",
            Text("Temperature against depth", "درجة الحرارة مع العمق"),
            Text(
                "The profiles at your time, earlier and later show the change spreading inwards.",
                "تبين المنحنيات، عند زمن مسألتك وقبله وبعده، امتداد التغير نحو الداخل.",
            ),
            DEPTH,
            ANY_TEMPERATURE,
            [(depth, sheet[TEMPERATURE].value)],
            profiles,
        )
    ]
    if sheet.chosen(BOUNDARY) == "temperature" and SIMILARITY in sheet:
        drawn.append(_error_function(sheet[SIMILARITY].value))
    return drawn


def _error_function(similarity: float) -> Chart:
    z = np.union1d(np.linspace(0, 2.5, 60), [1.1 * similarity])
    return Chart(
        "error-function",
        Text("The error function", "دالة الخطأ"),
        Text("It rises from 0 and levels off at 1.", "ترتفع الدالة من الصفر ثم تستقر عند الواحد."),
        SIMILARITY,
        ERROR_FUNCTION,
        [(similarity, float(special.erf(similarity)))],
        lambda: [Curve(notation("erf Z"), z, special.erf(z))],
    )


semi_infinite_solid = Solver(
    id="semi-infinite-solid",
    title=Text("Semi-infinite solid", "جسم شبه لانهائي"),
    summary=Text(
        "The ground or a thick wall meets a sudden change at its surface. Find the temperature, the depth or the time.",
        "يتعرض سطح الأرض أو جدار سميك لتغير مفاجئ. أوجد درجة الحرارة أو العمق أو الزمن.",
    ),
    sketch=Text(
        "A solid with one surface, and a temperature profile that fades to the initial temperature with depth.",
        "جسم له سطح واحد، وتوزيع لدرجة الحرارة يؤول مع العمق إلى درجة الحرارة الابتدائية.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND,)),
        Group(
            AT_THE_SURFACE,
            (
                BOUNDARY,
                Number(SURFACE_TEMPERATURE, "340 °C", BOUNDARY.among("temperature")),
                Number(HEAT_FLUX, "3 kW/m²", BOUNDARY.among("flux"), signed=True),
                Number(COEFFICIENT, "40 W/(m²·K)", BOUNDARY.among("convection")),
                Number(FLUID_TEMPERATURE, "400 °C", BOUNDARY.among("convection")),
            ),
        ),
        material.group(
            density="1900 kg/m³",
            specific_heat="880 J/(kg·K)",
            conductivity="0.9 W/(m·K)",
            diffusivity="5.4e-7 m²/s",
            conductivity_optional=material.BY_DIFFUSIVITY & BOUNDARY.among("temperature"),
            conductivity_hint=material.WITHOUT_IT_NO_HEAT,
        ),
        Group(
            Text("Temperatures, depth and time", "درجات الحرارة والعمق والزمن"),
            (
                Number(INITIAL_TEMPERATURE, "25 °C"),
                Number(TEMPERATURE, "120 °C", FIND.other_than("temperature")),
                Number(DEPTH, "6 cm", FIND.other_than("depth"), may_be_zero=True),
                Number(TIME, "1.5 h", FIND.other_than("time"), may_be_zero=True),
                Number(
                    THICKNESS,
                    "50 cm",
                    optional=ALWAYS,
                    hint=Text(
                        "Checks that the solid is thick enough for this model.",
                        "للتحقق من أن الجسم سميك بما يكفي لهذا النموذج.",
                    ),
                ),
            ),
        ),
    ),
    outputs=(
        TEMPERATURE,
        DEPTH,
        TIME,
        SURFACE_TEMPERATURE,
        HEAT_FLUX,
        HEAT_TAKEN_IN,
        PENETRATION,
        SIMILARITY,
        DIFFUSIVITY,
    ),
    work=work,
    charts=charts,
    slips=slips.SEMI_INFINITE,
)
