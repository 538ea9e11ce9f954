"""Newton's law of cooling with a known coefficient, and the warming of the stream that takes the heat.

Source: an Arabic heat transfer textbook, section 5.1. Valid wherever one coefficient serves for the whole surface.

>>> newton_cooling.solve(
...     shape="plate", length="75 cm", width="50 cm", heat_transfer_coefficient=25,
...     surface_temperature=250, fluid_temperature=20,
... )["heat_rate"]
2156 W
"""

from dataclasses import replace

import numpy as np

from solvers.convection import fluid, shared, slips
from solvers.convection.fluid import FLUID
from solvers.convection.shared import TEMPERATURE_DIFFERENCE, TEMPERATURE_RISE
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import PI
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import Choice, Group, Number
from solvers.core.labels import AT_THE_SURFACE
from solvers.core.quantities.common import (
    AREA,
    COEFFICIENT,
    DIAMETER,
    FLUID_TEMPERATURE,
    HEAT_FLUX,
    HEAT_RATE,
    LENGTH,
    MASS_FLOW,
    PRESSURE,
    SPECIFIC_HEAT,
    SURFACE_TEMPERATURE,
    WIDTH,
)
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {"heat_rate": HEAT_RATE.label, "coefficient": COEFFICIENT.label, "surface_temperature": SURFACE_TEMPERATURE.label},
)
SHAPE = Choice(
    "shape",
    labels.SHAPE_LABEL,
    {
        "plate": Text("One face of a plate", "وجه واحد من لوح"),
        "tube": Text("Tube", "أنبوب"),
        "other": Text("Any surface of known area", "أي سطح معلوم المساحة"),
    },
)
DIFFERENCE_AS = Choice(
    "difference_as",
    labels.GIVEN_AS_LABEL,
    {
        "temperatures": Text("Both temperatures", "درجتا الحرارة"),
        "difference": Text("Their difference", "الفرق بينهما"),
    },
    FIND.other_than("surface_temperature"),
)
STREAM = Choice(
    "stream",
    Text("Find the stream's temperature rise too", "إيجاد الارتفاع في درجة حرارة التيار أيضًا"),
    {"no": Text("No", "لا"), "yes": Text("Yes", "نعم")},
)

ONE_COEFFICIENT = Text(
    "One coefficient and one temperature difference serve for the whole surface.",
    "معامل انتقال الحرارة وفرق درجة الحرارة ثابتان على السطح كله.",
)
WRONG_WAY = Text(
    "Heat flows from hot to cold, so the heat rate must have the sign of the surface's excess over the fluid, "
    "here {difference}, and neither may be zero.",
    "تنتقل الحرارة من الساخن إلى البارد، فيجب أن تكون إشارة المعدل كإشارة زيادة درجة حرارة السطح على المائع، "
    "وهي هنا {difference}، وألا يكون أحدهما صفرًا.",
)
OVERTAKES = Text(
    "The stream would change by {rise} and pass the temperature of the surface, which cannot happen. "
    "Use the solver for a heated pipe, which follows the falling difference.",
    "ستتغير درجة حرارة التيار بمقدار {rise} فتتجاوز درجة حرارة السطح، وهذا غير ممكن. "
    "استخدم حاسبة الأنبوب المسخَّن، فهي تراعي تناقص الفرق.",
)

WHY_DIFFERENCE = Why("This difference drives the heat.", "هذا الفرق هو ما يدفع الحرارة.", "convection-coefficient")
WHY_SOLVED = Why(
    "Newton's law of cooling is solved for the unknown.",
    "نحل قانون نيوتن للتبريد لإيجاد المجهول.",
    "convection-coefficient",
)
WHY_SURFACE = Why("The difference is added to the fluid temperature.", "نضيف الفرق إلى درجة حرارة المائع.")
WHY_FLUX = Why("The flux is the heat rate through unit area.", "الفيض هو معدل انتقال الحرارة خلال وحدة المساحة.")
WHY_RISE = Why(
    "All the heat that leaves the surface goes into the stream.",
    "كل الحرارة التي تغادر السطح يكتسبها التيار.",
    "pipe-heat-balance",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(ONE_COEFFICIENT, shared.NO_RADIATION)
    area, find = _area(sheet), sheet.chosen(FIND)
    if find == "surface_temperature":
        difference = sheet.step(TEMPERATURE_DIFFERENCE, sheet[HEAT_RATE] / (sheet[COEFFICIENT] * area), WHY_SOLVED)
        answer = sheet.step(SURFACE_TEMPERATURE, sheet[FLUID_TEMPERATURE] + difference, WHY_SURFACE)
    elif find == "heat_rate":
        answer = sheet.step(HEAT_RATE, sheet[COEFFICIENT] * area * _difference(sheet), shared.WHY_NEWTON)
    else:
        difference = _difference(sheet)
        if sheet[HEAT_RATE].value * difference.value <= 0:
            raise refuse(HEAT_RATE, WRONG_WAY.fill(difference=difference.measure))
        answer = sheet.step(COEFFICIENT, sheet[HEAT_RATE] / (area * difference), WHY_SOLVED)
    sheet.step(HEAT_FLUX, sheet[HEAT_RATE] / area, WHY_FLUX)
    return [answer, _rise(sheet)] if MASS_FLOW in sheet else [answer]


def _area(sheet: Worksheet) -> Variable:
    if AREA in sheet:
        return sheet[AREA]
    across = PI * sheet[DIAMETER] if DIAMETER in sheet else sheet[WIDTH]
    return sheet.step(AREA, across * sheet[LENGTH], shared.WHY_AREA)


def _difference(sheet: Worksheet) -> Variable:
    return sheet.get(TEMPERATURE_DIFFERENCE) or sheet.step(
        TEMPERATURE_DIFFERENCE, sheet[SURFACE_TEMPERATURE] - sheet[FLUID_TEMPERATURE], WHY_DIFFERENCE
    )


def _rise(sheet: Worksheet) -> Variable:
    specific_heat = fluid.at(sheet, FLUID_TEMPERATURE, fluid.IN_THE_BULK).specific_heat()
    rise = sheet.step(TEMPERATURE_RISE, sheet[HEAT_RATE] / (sheet[MASS_FLOW] * specific_heat), WHY_RISE)
    difference = sheet[TEMPERATURE_DIFFERENCE]
    # The fluid temperature is the stream's mean, so the outlet lies half the rise beyond it.
    if SURFACE_TEMPERATURE in sheet and abs(rise.value) / 2 > abs(difference.value):
        sheet.warn(OVERTAKES.fill(rise=rise.measure))
    if fluid.is_picked(sheet) and SURFACE_TEMPERATURE not in sheet:
        sheet.step(SURFACE_TEMPERATURE, sheet[FLUID_TEMPERATURE] + difference, WHY_SURFACE)
    fluid.check_phase(sheet, FLUID_TEMPERATURE, SURFACE_TEMPERATURE)
    return rise


def charts(sheet: Worksheet) -> list[Chart]:
    difference, conductance = sheet[TEMPERATURE_DIFFERENCE].value, sheet[COEFFICIENT].value * sheet[AREA].value
    differences = np.sort(np.linspace(0, 1.5 * difference or 10, 7))
    return [
        Chart(
            "heat-rate",
            Text("Heat rate against temperature difference", "معدل انتقال الحرارة مع فرق درجة الحرارة"),
            Text("It is a straight line through zero, of slope `hA`.", "العلاقة خط مستقيم يمر بالصفر، وميله `hA`."),
            TEMPERATURE_DIFFERENCE,
            HEAT_RATE,
            [(difference, sheet[HEAT_RATE].value)],
            lambda: [Curve(HEAT_RATE.label, differences, conductance * differences)],
        )
    ]


_WITH_STREAM, _BY_TEMPERATURES = STREAM.among("yes"), DIFFERENCE_AS.among("temperatures")

newton_cooling = Solver(
    id="newton-cooling",
    title=Text("Newton's law of cooling", "قانون نيوتن للتبريد"),
    summary=Text(
        "A surface gives heat to a fluid. Find the heat rate, the coefficient or the surface temperature, "
        "and how much the stream warms.",
        "سطح يعطي حرارة لمائع. أوجد معدل انتقال الحرارة أو المعامل أو درجة حرارة السطح، ومقدار ما يسخن التيار.",
    ),
    sketch=Text(
        "A fluid flows past a warm surface and carries heat away from it.", "مائع يسري على سطح ساخن ويحمل منه الحرارة."
    ),
    groups=(
        Group(labels.QUESTION, (FIND, STREAM)),
        Group(
            labels.DIMENSIONS,
            (
                SHAPE,
                Number(LENGTH, "75 cm", SHAPE.other_than("other")),
                Number(WIDTH, "50 cm", SHAPE.among("plate")),
                Number(DIAMETER, "2.5 cm", SHAPE.among("tube")),
                Number(AREA, "0.4 m²", SHAPE.among("other")),
            ),
        ),
        Group(
            labels.FLUID,
            (
                replace(FLUID.choice, when=_WITH_STREAM, opens_with="air"),
                Number(MASS_FLOW, "0.5 kg/s", _WITH_STREAM),
                Number(PRESSURE, "1 atm", FLUID.picked),
                FLUID.number(SPECIFIC_HEAT, "1007 J/(kg·K)", _WITH_STREAM),
            ),
        ),
        Group(
            AT_THE_SURFACE,
            (
                DIFFERENCE_AS,
                Number(SURFACE_TEMPERATURE, "250 °C", _BY_TEMPERATURES),
                Number(FLUID_TEMPERATURE, "20 °C", _BY_TEMPERATURES | FIND.among("surface_temperature") | FLUID.picked),
                Number(TEMPERATURE_DIFFERENCE, "230 K", DIFFERENCE_AS.among("difference"), signed=True),
                Number(COEFFICIENT, "25 W/(m²·K)", FIND.other_than("coefficient")),
                Number(HEAT_RATE, "2 kW", FIND.other_than("heat_rate"), signed=True),
            ),
        ),
    ),
    outputs=(HEAT_RATE, COEFFICIENT, SURFACE_TEMPERATURE, TEMPERATURE_RISE, HEAT_FLUX, TEMPERATURE_DIFFERENCE, AREA),
    work=work,
    charts=charts,
    slips=slips.NEWTON,
)
