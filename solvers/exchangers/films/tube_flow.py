"""Continuity in a bundle: the tubes in each pass, the velocity in them, or the flow that they carry.

Source: Elmardi Suleiman, heat exchanger problems and solutions, chapter 1. Valid where the flow divides equally.

>>> tubes_per_pass.solve(mass_flow=3, density=500, velocity=1, inner_diameter="10 mm")["tubes_per_pass"]
77
"""

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import DENSITY, INNER_DIAMETER, MASS_FLOW, VELOCITY
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.exchangers import slips, surface
from solvers.exchangers.films import passages
from solvers.exchangers.films.shared import LESSON
from solvers.exchangers.quantities import TUBE_COUNT, TUBES_PER_PASS

BORE = Quantity("bore_area", "A_t", kinds.AREA, Text("Flow area of one tube", "مساحة مقطع الأنبوب الواحد"))
ACTUAL_VELOCITY = Quantity(
    "actual_velocity", "u_n", kinds.SPEED, Text("Velocity with whole tubes", "السرعة بعد تقريب عدد الأنابيب")
)

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {"tubes": TUBES_PER_PASS.label, "velocity": VELOCITY.label, "mass_flow": MASS_FLOW.label},
)

SHARED_EQUALLY = Text("The flow divides equally among the tubes of a pass.", "يتوزع السريان بالتساوي على أنابيب الممر.")
WHY_BORE = Why("The fluid flows through the bore.", "يسري المائع في تجويف الأنبوب.", LESSON)
WHY_TUBES = Why(
    "The whole flow is divided by what one tube carries at this velocity.",
    "نقسم السريان كله على ما يحمله أنبوب واحد بهذه السرعة.",
    LESSON,
)
WHY_CONTINUITY = Why(
    "The mass flow is the density times the velocity times the flow area of one pass.",
    "معدل السريان الكتلي هو الكثافة في السرعة في مساحة مقطع الممر الواحد.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(SHARED_EQUALLY)
    density, bore, find = sheet[DENSITY], sheet.step(BORE, passages.bore(sheet), WHY_BORE), sheet.chosen(FIND)
    if find == "mass_flow":
        return [sheet.step(MASS_FLOW, density * sheet[VELOCITY] * sheet[TUBES_PER_PASS] * bore, WHY_CONTINUITY)]
    if find == "tubes":
        surface.whole_tubes(sheet, sheet[MASS_FLOW] / (density * sheet[VELOCITY] * bore), WHY_TUBES)
    tubes, sought = sheet[TUBES_PER_PASS], ACTUAL_VELOCITY if find == "tubes" else VELOCITY
    velocity = sheet.step(sought, sheet[MASS_FLOW] / (density * tubes * bore), WHY_CONTINUITY)
    return [tubes, velocity] if find == "tubes" else [velocity]


def charts(sheet: Worksheet) -> list[Chart]:
    tubes, velocity = sheet[TUBES_PER_PASS].value, (sheet.get(ACTUAL_VELOCITY) or sheet[VELOCITY]).value
    counts = np.geomspace(max(1, tubes / 3), max(4, 2.5 * tubes), 80)
    chart = Chart(
        "velocity",
        Text("Velocity against the number of tubes", "السرعة مع عدد الأنابيب"),
        Text("For the same flow, twice the tubes halve the velocity.", "للسريان نفسه، مضاعفة الأنابيب تنصّف السرعة."),
        TUBES_PER_PASS,
        VELOCITY,
        [(tubes, velocity)],
        lambda: [Curve(VELOCITY.label, counts, velocity * tubes / counts)],
    )
    return [chart]


tubes_per_pass = Solver(
    id="tubes-per-pass",
    title=Text("Tubes per pass", "عدد الأنابيب في الممر"),
    summary=Text(
        "Find how many tubes keep a flow below a velocity, or the velocity or the flow in a given bundle.",
        "أوجد عدد الأنابيب الذي يُبقي السريان دون سرعة معطاة، أو السرعة أو معدل السريان في حزمة معلومة.",
    ),
    sketch=Text("A flow divides among the tubes of one pass.", "سريان يتوزع على أنابيب ممر واحد."),
    groups=(
        Group(labels.QUESTION, (FIND,)),
        Group(
            labels.FLOW,
            (
                Number(MASS_FLOW, "9 kg/s", FIND.other_than("mass_flow")),
                Number(VELOCITY, "1.2 m/s", FIND.other_than("velocity")),
                Number(DENSITY, "994 kg/m³"),
                Number(INNER_DIAMETER, "20 mm"),
                Number(TUBES_PER_PASS, "24", FIND.other_than("tubes")),
                surface.passes(FIND.among("tubes")),
            ),
        ),
    ),
    outputs=(TUBES_PER_PASS, TUBE_COUNT, VELOCITY, ACTUAL_VELOCITY, MASS_FLOW),
    work=work,
    charts=charts,
    slips=slips.TUBES,
)
