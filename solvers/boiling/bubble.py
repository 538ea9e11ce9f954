"""A vapour bubble in balance: its excess pressure, and the superheat that the liquid needs for it to grow.

Source: Elmardi Suleiman, notes on heat and mass transfer, equations 2.1 to 2.5. Valid while the vapour is nearly an
ideal gas and the excess pressure is small against the pressure: at a quarter of it the superheat is some 10 % high.

>>> bubble_superheat.solve(radius="0.01 mm", fluid="water", pressure="1 atm")["superheat"]
3.312 K
"""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from solvers.boiling import fluid, slips
from solvers.boiling.fluid import FLUID, SATURATED
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import UNIVERSAL_GAS_CONSTANT
from solvers.core.charts import Chart, Curve, level
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import LATENT_HEAT, MOLAR_MASS, PRESSURE, SATURATION_TEMPERATURE, SURFACE_TENSION
from solvers.core.quantities.figures import change
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import Refusal
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.properties import states
from solvers.properties.fluids import Fluid
from solvers.properties.states import Saturation

RADIUS = replace(common.RADIUS, symbol="r", label=Text("Radius of the bubble", "نصف قطر الفقاعة"))
GAS_CONSTANT = replace(common.GAS_CONSTANT, symbol="R_v", label=Text("Gas constant of the vapour", "ثابت الغاز للبخار"))
JUMP = Quantity(
    "pressure_difference", "Δp", kinds.PRESSURE_DIFFERENCE, Text("Excess pressure inside", "زيادة الضغط داخل الفقاعة")
)
JUMP_RATIO = Quantity(
    "pressure_ratio", "r_p", kinds.NUMBER, Text("Relative excess pressure", "الزيادة النسبية في الضغط")
)
SUPERHEAT = Quantity(
    "superheat", "ΔT_v", kinds.TEMPERATURE_DIFFERENCE, Text("Superheat of the bubble", "فرط تسخين الفقاعة")
)
BUBBLE_TEMPERATURE = Quantity(
    "bubble_temperature",
    "T_v",
    kinds.TEMPERATURE,
    Text("Temperature of the vapour inside", "درجة حرارة البخار في الفقاعة"),
)
LIQUID_TEMPERATURE = Quantity(
    "liquid_temperature", "T_l", kinds.TEMPERATURE, Text("Temperature of the liquid", "درجة حرارة السائل")
)
PROPERTIES = (SURFACE_TENSION, LATENT_HEAT)

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {
        "superheat": Text("Superheat that a bubble needs", "فرط التسخين اللازم لفقاعة"),
        "radius": Text("Smallest bubble that can grow", "أصغر فقاعة تقدر على النمو"),
    },
)

SMALL_JUMP = Range(
    JUMP_RATIO,
    Text("the straight-line form of the saturation curve", "التقريب الخطي لمنحنى التشبع"),
    Text(
        "So small a bubble needs less superheat than this form gives.",
        "فقاعة بهذا الصغر تحتاج إلى فرط تسخين أقل مما يعطيه هذا التقريب.",
    ),
    high=0.25,
)
IDEAL_GAS_WITHIN = 0.1

PURE_SPHERE = Text(
    "The bubble is a sphere of pure vapour, which is an ideal gas and much lighter than the liquid.",
    "الفقاعة كرة من بخار نقي، وهو غاز مثالي أخف كثيرًا من السائل.",
)
NOT_IDEAL = Text(
    "At {pressure} the vapour is far from an ideal gas, which puts the superheat of a given bubble off by {change}.",
    "البخار عند {pressure} بعيد عن سلوك الغاز المثالي، فيبلغ الخطأ في فرط تسخين الفقاعة {change}.",
)
FROM_THE_TABLES = Text(
    "The saturation table, read at the pressure inside the bubble, gives a superheat of {superheat} ({change}).",
    "بقراءة جدول التشبع عند الضغط داخل الفقاعة نحصل على فرط تسخين قدره {superheat} ({change}).",
)
GROWS = Text(
    "The liquid at {liquid} is hotter than the vapour at {vapour}, so the bubble grows.",
    "السائل عند {liquid} أسخن من البخار عند {vapour}، فتنمو الفقاعة.",
)
COLLAPSES = Text(
    "The liquid at {liquid} is no hotter than the vapour at {vapour}, so the bubble cannot grow: it collapses.",
    "السائل عند {liquid} ليس أسخن من البخار عند {vapour}، فلا تقدر الفقاعة على النمو، بل تنهار.",
)
WHY_MOLAR_MASS = Why("Looked up in CoolProp for {fluid}.", "من مكتبة `CoolProp`: الكتلة المولية لمادة {fluid}.")
WHY_GAS_CONSTANT = Why(
    "The latent heat is per kilogram, so the gas constant must be too.",
    "الحرارة الكامنة محسوبة لكل كيلوجرام، فيجب أن يكون ثابت الغاز كذلك.",
    "bubble-growth",
)
WHY_JUMP = Why(
    "Surface tension squeezes the bubble, and the pressure inside must be higher to hold it open.",
    "يضغط التوتر السطحي على الفقاعة، فيجب أن يكون الضغط داخلها أعلى كي لا تنطبق.",
    "bubble-growth",
)
WHY_SUPERHEAT = Why(
    "A higher pressure raises the saturation temperature. The Clausius–Clapeyron equation says by how much.",
    "كلما زاد ضغط البخار زادت درجة حرارة تشبعه، ومعادلة كلاوزيوس وكلابيرون تعطي مقدار الزيادة.",
    "bubble-growth",
)
WHY_JUMP_HELD = Why(
    "The Clausius–Clapeyron equation gives the excess pressure that this superheat can keep up.",
    "تعطي معادلة كلاوزيوس وكلابيرون زيادة الضغط التي يوفرها فرط التسخين هذا.",
    "bubble-growth",
)
WHY_RADIUS = Why(
    "At this radius that pressure just balances the surface tension. A smaller bubble collapses.",
    "عند نصف القطر هذا يتزن ذلك الضغط مع التوتر السطحي، والفقاعة الأصغر تنهار.",
    "bubble-growth",
)
WHY_TEMPERATURE = Why(
    "The bubble grows only if the liquid round it is hotter than this.",
    "لا تنمو الفقاعة إلا إذا كان السائل المحيط بها أسخن من ذلك.",
    "bubble-growth",
)
WHY_RATIO = Why(
    "The saturation curve was taken to be straight, which holds only over a small change of pressure.",
    "عددنا منحنى التشبع خطًا مستقيمًا، وهذا لا يصح إلا لتغير صغير في الضغط.",
    "bubble-growth",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(PURE_SPHERE)
    fluid.look_up(sheet, *PROPERTIES)
    pressure, picked = SATURATED.properties(sheet).get(PRESSURE), FLUID.fluid(sheet)
    if picked and MOLAR_MASS not in sheet:
        why = WHY_MOLAR_MASS.fill(fluid=picked.label.in_a_sentence)
        sheet.look_up(MOLAR_MASS, states.limits(picked).molar_mass, why)
    gas_constant = sheet.step(GAS_CONSTANT, UNIVERSAL_GAS_CONSTANT / sheet[MOLAR_MASS], WHY_GAS_CONSTANT)
    saturation, tension = sheet[SATURATION_TEMPERATURE], sheet[SURFACE_TENSION]
    above, below = gas_constant * saturation**2, pressure * sheet[LATENT_HEAT]
    if sheet.chosen(FIND) == "superheat":
        jump = sheet.step(JUMP, 2 * tension / sheet[RADIUS], WHY_JUMP)
        answer = sheet.step(SUPERHEAT, jump * (above / below), WHY_SUPERHEAT)
    else:
        jump = sheet.step(JUMP, sheet[SUPERHEAT] * (below / above), WHY_JUMP_HELD)
        answer = sheet.step(RADIUS, 2 * tension / jump, WHY_RADIUS)
    vapour = sheet.step(BUBBLE_TEMPERATURE, saturation + sheet[SUPERHEAT], WHY_TEMPERATURE)
    if liquid := sheet.get(LIQUID_TEMPERATURE):
        fate = GROWS if liquid.value > vapour.value else COLLAPSES
        sheet.remark(fate.fill(liquid=liquid.measure, vapour=vapour.measure))
    sheet.step(JUMP_RATIO, jump / pressure, WHY_RATIO)
    sheet.check(SMALL_JUMP)
    if picked and (state := fluid.tabulated(sheet)):
        _compare_with_the_tables(sheet, picked, state)
    FLUID.note_typed(sheet, *PROPERTIES, MOLAR_MASS)
    return [answer, jump]


def _compare_with_the_tables(sheet: Worksheet, picked: Fluid, state: Saturation) -> None:
    ideal = sheet[GAS_CONSTANT].value * state.temperature / state.pressure
    real = state.vapour.specific_volume - state.liquid.specific_volume
    if abs(ideal / real - 1) > IDEAL_GAS_WITHIN:
        sheet.warn(NOT_IDEAL.fill(pressure=sheet[PRESSURE].measure, change=change(ideal, real)))
    # Above the critical pressure the table has no entry.
    with suppress(Refusal):
        inside = states.saturated(picked, pressure=state.pressure + sheet[JUMP].value)
        superheat = inside.temperature - state.temperature
        difference = change(superheat, sheet[SUPERHEAT].value)
        sheet.remark(FROM_THE_TABLES.fill(superheat=Measure(superheat, SUPERHEAT.kind), change=difference))


def charts(sheet: Worksheet) -> list[Chart]:
    radius, superheat = sheet[RADIUS].value, sheet[SUPERHEAT].value
    radii = radius * np.geomspace(0.3, 4, 40)
    curves = [Curve(Text("Above it, the bubble grows", "فوقه تنمو الفقاعة"), radii, superheat * radius / radii)]
    if liquid := sheet.get(LIQUID_TEMPERATURE):
        curves.append(level(Text("The liquid", "السائل"), radii, liquid.value - sheet[SATURATION_TEMPERATURE].value))
    title = Text("Superheat against radius", "فرط التسخين مع نصف القطر")
    shape = Text(
        "The smaller the bubble, the more superheat it needs. It grows above the curve and collapses below it.",
        "كلما صغرت الفقاعة احتاجت إلى فرط تسخين أكبر. وهي تنمو فوق المنحنى وتنهار تحته.",
    )
    return [Chart("superheat", title, shape, RADIUS, SUPERHEAT, [(radius, superheat)], lambda: curves)]


bubble_superheat = Solver(
    id="bubble-superheat",
    title=Text("Growth of a bubble", "نمو الفقاعة"),
    summary=Text(
        "Find the excess pressure in a bubble and the superheat that it needs, or the smallest bubble that can grow.",
        "أوجد زيادة الضغط داخل فقاعة وفرط التسخين اللازم لنموها، أو أصغر فقاعة تقدر على النمو.",
    ),
    sketch=Text(
        "A bubble in a liquid. The vapour pushes outwards, and surface tension pulls along the surface.",
        "فقاعة في سائل، يدفع البخار جدارها إلى الخارج، ويشده التوتر السطحي على امتداد سطحه.",
    ),
    groups=(
        Group(
            labels.QUESTION,
            (
                FIND,
                Number(RADIUS, "0.01 mm", FIND.among("superheat")),
                Number(SUPERHEAT, "3 K", FIND.among("radius")),
                Number(
                    LIQUID_TEMPERATURE,
                    "105 °C",
                    FIND.among("superheat"),
                    optional=ALWAYS,
                    hint=Text("Tells whether the bubble grows.", "تبيِّن هل تنمو الفقاعة."),
                ),
            ),
        ),
        fluid.state_group(typed_needs_pressure=ALWAYS),
        Group(
            fluid.SATURATED_PROPERTIES,
            (*fluid.property_group(PROPERTIES).inputs, FLUID.number(MOLAR_MASS, "18.015 kg/kmol")),
        ),
    ),
    outputs=(SUPERHEAT, RADIUS, JUMP, BUBBLE_TEMPERATURE, SATURATION_TEMPERATURE, GAS_CONSTANT),
    work=work,
    charts=charts,
    slips=slips.BUBBLE,
)
