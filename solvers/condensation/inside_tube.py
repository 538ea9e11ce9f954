"""A slow vapour condensing inside a horizontal tube, by Chato's correlation.

Source: Elmardi Suleiman, notes on heat and mass transfer, section 3.6. Valid for a vapour Reynolds number at the inlet
up to 35 000.

>>> in_tube_condensation.solve(
...     inner_diameter="12 mm", length="0.8 m", fluid="r134a", saturation_temperature=40, surface_temperature=30,
... )["heat_transfer_coefficient"]
1457 W/(m²·K)
"""

from dataclasses import replace

import numpy as np

from solvers.condensation import fluid, nusselt, slips, subcooling
from solvers.condensation.fluid import FLUID, VAPOUR
from solvers.condensation.quantities import (
    CONDENSATE,
    DENSITY_DIFFERENCE,
    DIFFERENCE,
    FILM_STATE,
    MEAN_AXIS,
    MEAN_COEFFICIENT,
    TUBE_LENGTH,
)
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import PI, fraction
from solvers.core.charts import Chart, traced
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import AREA, HEAT_RATE, INNER_DIAMETER, LATENT_HEAT, SURFACE_TEMPERATURE
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.properties import two_phase
from solvers.properties.two_phase import VAPOUR_DENSITY, VAPOUR_VISCOSITY, SaturatedFluid

VELOCITY = Quantity(
    "vapour_velocity", "u_v", kinds.SPEED, Text("Vapour velocity at the inlet", "سرعة البخار عند المدخل")
)
INFLOW = Quantity("vapour_flow", "ṁ_v", kinds.MASS_FLOW, Text("Vapour flow at the inlet", "معدل سريان البخار الداخل"))
VAPOUR_REYNOLDS = Quantity(
    "vapour_reynolds", "Re_v", kinds.NUMBER, Text("Vapour Reynolds number", "رقم رينولدز للبخار")
)

FIND = Choice("find", labels.FIND_LABEL, {"condensate": CONDENSATE.label, "length": TUBE_LENGTH.label})
REFRIGERANT = SaturatedFluid(replace(FLUID, choice=replace(FLUID.choice, opens_with="r134a")))

CHATO = 0.555
SLOW_VAPOUR = Range(
    VAPOUR_REYNOLDS,
    Text("Chato's correlation", "علاقة شاتو"),
    Text(
        "So fast a vapour drags the film along and thins it, so the true coefficient is probably higher.",
        "البخار بهذه السرعة يجر الغشاء ويرققه، فالأرجح أن المعامل الحقيقي أكبر.",
    ),
    high=35_000,
)

STRATIFIED = Text(
    "The film runs down the wall into a stream along the bottom of the tube.",
    "ينحدر الغشاء على الجدار إلى مجرى من السائل في قاع الأنبوب.",
)
ALL_CONDENSES = Text(
    "The vapour enters just fast enough to condense completely.", "يدخل من البخار قدر ما يتكثف منه بالضبط."
)
MORE_THAN_ENTERS = Text(
    "Only {inflow} of vapour enters the tube at this velocity, and no more than that can condense.",
    "لا يدخل الأنبوب بهذه السرعة إلا {inflow} من البخار، ولا يمكن أن يتكثف أكثر من ذلك.",
)
RUNS_DRY = Text(
    "Only {inflow} of vapour enters, and all of it has condensed after {length}. "
    "The heat rate and the flow shown are what the tube could manage with more vapour.",
    "لا يدخل من البخار إلا {inflow}، ويتكثف كله بعد {length}. "
    "ومعدلا الحرارة والتكثيف المعروضان هما ما يقدر عليه الأنبوب لو دخله بخار أكثر.",
)

WHY_LATENT_HEAT = Why(
    "Chato adds the cooling of the film below saturation: on average, three eighths of the temperature difference.",
    "يضيف شاتو تبريد الغشاء دون درجة التشبع، وهو في المتوسط ثلاثة أثمان الفرق بينها وبين درجة حرارة الجدار.",
    "condensate-subcooling",
)
WHY_CHATO = Why(
    "Chato's correlation. The stream along the bottom covers part of the wall, so 0.555 takes the place of 0.725.",
    "هذه علاقة شاتو. يغطي السائل الجاري في القاع جزءًا من الجدار، فيحل الثابت `0.555` محل `0.725`.",
    "condensing-inside-tubes",
)
WHY_AREA = Why("The coefficient is a mean over the whole inner wall.", "المعامل متوسط على الجدار الداخلي كله.")
WHY_INFLOW = Why("No more can condense than enters.", "لا يمكن أن يتكثف أكثر مما يدخل.", "condensing-inside-tubes")
WHY_REYNOLDS = Why(
    "The vapour is fastest at the inlet. It must be slow enough there not to drag the film.",
    "سرعة البخار أكبر ما تكون عند المدخل، ويجب أن تكون هناك أقل من أن تجر الغشاء.",
    "condensing-inside-tubes",
)


def work(sheet: Worksheet) -> list[Variable]:
    fluid.on_a_wall(sheet, specific_heat=True)
    sheet.assume(STRATIFIED)
    diameter = sheet[INNER_DIAMETER]
    coefficient = _coefficient(sheet)
    nusselt.check_thin(sheet, coefficient, diameter)
    sizing = sheet.chosen(FIND) == "length"
    if sizing:
        nusselt.duty(sheet)
        sheet.step(TUBE_LENGTH, nusselt.length_needed(sheet, PI * diameter), nusselt.WHY_SIZE)
    sheet.step(AREA, PI * diameter * sheet[TUBE_LENGTH], WHY_AREA)
    answers = [sheet[TUBE_LENGTH], coefficient] if sizing else nusselt.rate(sheet)
    _check_inlet(sheet)
    return answers


def _coefficient(sheet: Worksheet) -> Variable:
    subcooling.correct(sheet, fraction(3, 8), WHY_LATENT_HEAT)
    return sheet.step(MEAN_COEFFICIENT, nusselt.mean_coefficient(sheet, CHATO, sheet[INNER_DIAMETER]), WHY_CHATO)


def _check_inlet(sheet: Worksheet) -> None:
    viscosity, diameter = VAPOUR.properties(sheet).get(VAPOUR_VISCOSITY), sheet[INNER_DIAMETER]
    if VELOCITY in sheet:
        mass_flux = sheet[VAPOUR_DENSITY] * sheet[VELOCITY]
        _check_supply(sheet, sheet.step(INFLOW, mass_flux * (PI * diameter**2 / 4), WHY_INFLOW))
        reynolds = mass_flux * diameter / viscosity
    else:
        sheet.assume(ALL_CONDENSES)
        reynolds = 4 * sheet[CONDENSATE] / (PI * diameter * viscosity)
    sheet.step(VAPOUR_REYNOLDS, reynolds, WHY_REYNOLDS)
    sheet.check(SLOW_VAPOUR)


def _check_supply(sheet: Worksheet, inflow: Variable) -> None:
    condensate = sheet[CONDENSATE]
    if condensate.value <= inflow.value:
        return
    if condensate.given:
        raise refuse(CONDENSATE, MORE_THAN_ENTERS.fill(inflow=inflow.measure))
    wetted = Measure((sheet[TUBE_LENGTH] * inflow / condensate).value, kinds.LENGTH)
    sheet.warn(RUNS_DRY.fill(inflow=inflow.measure, length=wetted))


def charts(sheet: Worksheet) -> list[Chart]:
    own = sheet[DIFFERENCE].value
    differences = own * np.union1d(np.geomspace(0.1, 2, 40), [1])
    properties = (LATENT_HEAT, *fluid.OF_THE_LIQUID, two_phase.LIQUID_SPECIFIC_HEAT, DENSITY_DIFFERENCE)
    unchanged = {each.name: sheet[each] for each in (INNER_DIAMETER, *properties)}

    def coefficient(difference: float) -> float:
        return _coefficient(Worksheet(unchanged | {DIFFERENCE.name: Variable(DIFFERENCE, difference)})).value

    label = Text("With the same properties", "بالخواص نفسها")
    return [
        Chart(
            "coefficient",
            Text("Mean coefficient against temperature difference", "المعامل المتوسط مع فرق درجة الحرارة"),
            Text(
                "A colder wall condenses more, so its film is thicker and its coefficient lower.",
                "الجدار الأبرد يكثف أكثر، فيكون غشاؤه أسمك ومعامله أقل.",
            ),
            DIFFERENCE,
            MEAN_AXIS,
            [(own, sheet[MEAN_COEFFICIENT].value)],
            lambda: [traced(label, differences, coefficient)],
        )
    ]


in_tube_condensation = Solver(
    id="in-tube-condensation",
    title=Text("Inside a horizontal tube", "داخل أنبوب أفقي"),
    summary=Text(
        "A slow vapour, such as a refrigerant, condenses inside a tube. "
        "Find the condensate, or the length of tube needed.",
        "يتكثف بخار بطيء، كوسيط تبريد، داخل أنبوب. أوجد معدل التكثيف، أو طول الأنبوب اللازم.",
    ),
    sketch=Text(
        "Vapour enters a cold tube, and its condensate gathers in a stream along the bottom.",
        "يدخل البخار أنبوبًا باردًا، ويتجمع متكثفه في مجرى على امتداد القاع.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND, Number(CONDENSATE, "8 kg/h", FIND.among("length")))),
        Group(
            labels.DIMENSIONS, (Number(INNER_DIAMETER, "12 mm"), Number(TUBE_LENGTH, "0.8 m", FIND.among("condensate")))
        ),
        Group(
            fluid.VAPOUR_AND_WALL,
            (
                *REFRIGERANT.inputs(pressure="10 bar", temperature="40 °C"),
                Number(SURFACE_TEMPERATURE, "30 °C"),
                Number(
                    VELOCITY,
                    "0.5 m/s",
                    optional=ALWAYS,
                    hint=Text(
                        "Left blank, all the vapour that enters condenses.",
                        "إذا تُركت فارغة فُرض أن كل البخار الداخل يتكثف.",
                    ),
                ),
            ),
        ),
        Group(
            fluid.PROPERTIES,
            (
                FLUID.number(LATENT_HEAT, "163 kJ/kg"),
                FLUID.number(two_phase.LIQUID_DENSITY, "1167.5 kg/m³"),
                FLUID.number(two_phase.LIQUID_CONDUCTIVITY, "0.0769 W/(m·K)"),
                FLUID.number(two_phase.LIQUID_VISCOSITY, "172e-6 Pa·s"),
                FLUID.number(two_phase.LIQUID_SPECIFIC_HEAT, "1471 J/(kg·K)"),
                FLUID.number(VAPOUR_DENSITY, "50.1 kg/m³"),
                FLUID.number(VAPOUR_VISCOSITY, "12.4e-6 Pa·s"),
            ),
        ),
    ),
    outputs=(
        MEAN_COEFFICIENT,
        HEAT_RATE,
        CONDENSATE,
        TUBE_LENGTH,
        VAPOUR_REYNOLDS,
        INFLOW,
        AREA,
        *FILM_STATE,
    ),
    work=work,
    charts=charts,
    slips=slips.INSIDE_TUBE,
)
