"""A wall, a long cylinder or a sphere that generates heat uniformly.

Source: source E, sections 3.5, 3.6 and 3.8, and examples 3-1 and 3-3. Valid for a constant conductivity.

>>> solid_with_generation.solve(
...     shape="cylinder", diameter="3 mm", current=200, resistivity="70e-6 ohm*cm", conductivity=19,
...     heat_transfer_coefficient=4000, fluid_temperature=110,
... )["maximum_temperature"]
231.7 °C
"""

from dataclasses import replace

import numpy as np

from solvers.conduction import shared, slips
from solvers.conduction.generation import source
from solvers.conduction.shared import GENERATION, MAXIMUM_TEMPERATURE
from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable, lift
from solvers.core.algebra.functions import PI, fraction
from solvers.core.charts import Chart, Curve, level, traced
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import (
    ANY_TEMPERATURE,
    COEFFICIENT,
    CONDUCTIVITY,
    DIAMETER,
    FLUID_TEMPERATURE,
    HEAT_RATE,
    HEAT_RATE_PER_LENGTH,
    RADIUS,
    SURFACE_TEMPERATURE,
    TEMPERATURE,
    THICKNESS,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties.solids import SOLIDS

PATH = Quantity("conduction_length", "L", kinds.LENGTH, Text("Distance to the cooled face", "المسافة إلى الوجه المبرَّد"))
POSITION = Quantity(
    "position",
    "x",
    kinds.LENGTH,
    Text("Distance from the centre or insulated face", "البعد عن المركز أو عن الوجه المعزول"),
)
WIDTH = replace(common.WIDTH, label=Text("Width across the current", "العرض العمودي على التيار"))
SURFACE_FLUX = replace(common.HEAT_FLUX, label=Text("Heat flux at the surface", "الفيض الحراري عند السطح"))

SHAPE = Choice(
    "shape",
    labels.SHAPE_LABEL,
    {
        "wall": Text("Wall cooled on both faces", "جدار مبرَّد من وجهيه"),
        "insulated_wall": Text("Wall with one face insulated", "جدار أحد وجهيه معزول"),
        "cylinder": Text("Wire or long cylinder", "سلك أو أسطوانة طويلة"),
        "sphere": shared.SPHERE,
    },
    opens_with="cylinder",
)
WALLS = SHAPE.among("wall", "insulated_wall")
BOUNDARY = Choice(
    "boundary",
    Text("Cooled surface", "السطح المبرَّد"),
    {"convection": shared.CONVECTION, "temperature": shared.AT_A_TEMPERATURE},
)
DIRECTIONS = {"wall": 1, "insulated_wall": 1, "cylinder": 2, "sphere": 3}
"""In how many directions the heat spreads. The volume over the surface is the path over this number."""

PEAKS = {
    "wall": Text("The highest temperature is on the mid-plane.", "أعلى درجة حرارة عند المستوى المنصِّف."),
    "insulated_wall": Text("The highest temperature is on the insulated face.", "أعلى درجة حرارة عند الوجه المعزول."),
    "cylinder": Text("The highest temperature is on the axis.", "أعلى درجة حرارة على المحور."),
    "sphere": Text("The highest temperature is at the centre.", "أعلى درجة حرارة في المركز."),
}

WHY_HALF = Why(
    "No heat crosses the mid-plane, so each half of the wall sends its heat to its own face.",
    "لا تعبر الحرارة المستوى المنصِّف، فكل نصف من الجدار يصرف حرارته من وجهه.",
    "wall-with-generation",
)
WHY_WHOLE = Why(
    "No heat crosses the insulated face, so the path is the whole thickness.",
    "لا تعبر الحرارة الوجه المعزول، فالمسافة هي السُّمك كله.",
    "wall-with-generation",
)
WHY_RADIUS = Why("The formulas take the radius, not the diameter.", "تدخل في المعادلات قيمة نصف القطر، لا القطر.")
WHY_FLUX = Why(
    "All the heat generated leaves by the surface: the flux is the generation times the volume over the area.",
    "تخرج الحرارة المتولدة كلها من السطح، فالفيض هو التوليد مضروبًا في الحجم ومقسومًا على المساحة.",
)
WHY_TOTAL = Why(
    "The heat given off is the generation times the volume.", "الحرارة المنبعثة هي التوليد مضروبًا في الحجم."
)
WHY_SURFACE = Why(
    "The surface must stand far enough above the fluid to pass this flux by convection.",
    "يجب أن يكون السطح أسخن من المائع بما يكفي لنقل هذا الفيض بالحمل.",
)
WHY_PEAK = Why(
    "The profile is a parabola with its peak farthest from the cooling. "
    "The divisor is `2k` for a wall, `4k` for a cylinder and `6k` for a sphere.",
    "توزيع درجة الحرارة قطع مكافئ قمته في أبعد موضع عن التبريد. والمقام `2k` للجدار و`4k` للأسطوانة و`6k` للكرة.",
)
WHY_POINT = Why(
    "From the peak, the temperature falls with the square of the distance.",
    "تهبط درجة الحرارة من القمة مع مربع المسافة.",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(*source.ASSUMPTIONS)
    shape = sheet.choices[SHAPE.name]
    directions, path = DIRECTIONS[shape], _path(sheet, shape)
    lesson = "wall-with-generation" if directions == 1 else "round-solids-with-generation"
    generation = source.generation(sheet, lambda: sheet[WIDTH] * sheet[THICKNESS] if WIDTH in sheet else PI * path**2)

    if shape == "cylinder":
        sheet.step(HEAT_RATE_PER_LENGTH, generation * PI * path**2, WHY_TOTAL)
        shared.heat_of_whole_length(sheet)
    elif shape == "sphere":
        sheet.step(HEAT_RATE, fraction(4, 3) * PI * path**3 * generation, WHY_TOTAL)
    leaving = generation * path if directions == 1 else generation * path / directions
    flux = sheet.step(SURFACE_FLUX, leaving, replace(WHY_FLUX, lesson=lesson))
    if COEFFICIENT in sheet:
        sheet.step(SURFACE_TEMPERATURE, sheet[FLUID_TEMPERATURE] + flux / sheet[COEFFICIENT], WHY_SURFACE)
    peak = sheet[SURFACE_TEMPERATURE] + _fall(sheet, path)
    answers = [sheet.step(MAXIMUM_TEMPERATURE, peak, replace(WHY_PEAK, lesson=lesson))]
    sheet.remark(PEAKS[shape])
    if position := sheet.get(POSITION):
        shared.require_within(position, 0, path.value)
        answers.append(sheet.step(TEMPERATURE, _temperature(sheet, position), replace(WHY_POINT, lesson=lesson)))
    return answers


def _path(sheet: Worksheet, shape: str) -> Variable:
    if shape == "wall":
        return sheet.step(PATH, sheet[THICKNESS] / 2, WHY_HALF)
    if shape == "insulated_wall":
        return sheet.step(PATH, sheet[THICKNESS], WHY_WHOLE)
    return sheet.step(RADIUS, sheet[DIAMETER] / 2, WHY_RADIUS)


def _fall(sheet: Worksheet, distance: Expr) -> Expr:
    """How far below the peak the temperature is at this distance from it."""
    return sheet[GENERATION] * distance**2 / (2 * DIRECTIONS[sheet.choices[SHAPE.name]] * sheet[CONDUCTIVITY])


def _temperature(sheet: Worksheet, distance: Expr) -> Expr:
    return sheet[MAXIMUM_TEMPERATURE] - _fall(sheet, distance)


def charts(sheet: Worksheet) -> list[Chart]:
    path = (sheet.get(PATH) or sheet[RADIUS]).value
    positions = np.linspace(0, path, 50)
    points = [(0, sheet[MAXIMUM_TEMPERATURE].value), (path, sheet[SURFACE_TEMPERATURE].value)]
    if POSITION in sheet:
        points.insert(1, (sheet[POSITION].value, sheet[TEMPERATURE].value))

    def curves() -> list[Curve]:
        solid = traced(shared.SOLID, positions, lambda x: _temperature(sheet, lift(x)).value)
        if (fluid := sheet.get(FLUID_TEMPERATURE)) is None:
            return [solid]
        # Only the size of the drop across the film is known. Its shape is a sketch.
        outwards = np.linspace(0, 1, 20)
        left = (sheet[SURFACE_TEMPERATURE].value - fluid.value) * (1 - outwards) ** 3
        film = Curve(Text("Film", "الغشاء"), path * (1 + outwards / 4), fluid.value + left, "estimate")
        return [solid, film, level(labels.FLUID, np.array([0, 1.25 * path]), fluid.value)]

    shape = Text(
        "The temperature falls along a parabola from its peak to the cooled surface.",
        "تهبط درجة الحرارة على قطع مكافئ من قمتها إلى السطح المبرَّد.",
    )
    across = POSITION if PATH in sheet else shared.ANY_RADIUS
    return [Chart("profile", shared.PROFILE, shape, across, ANY_TEMPERATURE, points, curves)]


solid_with_generation = Solver(
    id="solid-with-generation",
    title=Text("Solid that generates heat", "جسم مصمت فيه توليد حراري"),
    summary=Text(
        "A wall, a wire or a sphere is heated from within, by a current or otherwise. "
        "Find its highest temperature, its surface temperature and the heat that it gives off.",
        "جدار أو سلك أو كرة تتولد فيه الحرارة بتيار كهربائي أو بغيره. "
        "أوجد أعلى درجة حرارة فيه، ودرجة حرارة سطحه، والحرارة المنبعثة منه.",
    ),
    sketch=Text(
        "A solid with heat generated inside it, and a parabolic temperature profile that falls to the cooled surface.",
        "جسم تتولد الحرارة داخله، وتوزيع درجة الحرارة فيه قطع مكافئ يهبط نحو السطح المبرَّد.",
    ),
    groups=(
        Group(
            labels.DIMENSIONS,
            (
                SHAPE,
                Number(THICKNESS, "20 mm", WALLS),
                Number(DIAMETER, "24 mm", SHAPE.among("cylinder", "sphere")),
                shared.optional_length("1 m", SHAPE.among("cylinder")),
                Number(POSITION, "4 mm", optional=ALWAYS, may_be_zero=True, hint=source.POINT_HINT),
            ),
        ),
        source.group(
            "20 MW/m³",
            "2000 A",
            Number(WIDTH, "40 mm", WALLS & source.BY_CURRENT),
            carries_current=SHAPE.other_than("sphere"),
        ),
        Group(shared.MATERIAL, (Number(CONDUCTIVITY, "17 W/(m·K)"),), SOLIDS),
        Group(
            Text("Cooling", "التبريد"),
            (
                BOUNDARY,
                Number(SURFACE_TEMPERATURE, "120 °C", BOUNDARY.among("temperature")),
                Number(FLUID_TEMPERATURE, "40 °C", BOUNDARY.among("convection")),
                Number(COEFFICIENT, "3000 W/(m²·K)", BOUNDARY.among("convection")),
            ),
        ),
    ),
    outputs=(
        MAXIMUM_TEMPERATURE,
        TEMPERATURE,
        SURFACE_TEMPERATURE,
        SURFACE_FLUX,
        HEAT_RATE_PER_LENGTH,
        HEAT_RATE,
        GENERATION,
    ),
    work=work,
    charts=charts,
    slips=slips.SOLID,
)
