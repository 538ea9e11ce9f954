"""The diameter at which a bubble leaves a heated surface.

Source: Elmardi Suleiman, notes on heat and mass transfer, equation 2.6, whose constant is for water, and Fritz's form
without the ratio of tensions. Both balance buoyancy against surface tension, so they hold for slowly growing bubbles.

>>> bubble_departure.solve(model="fritz", contact_angle=45, fluid="water", pressure="1 atm")["departure_diameter"]
0.002344 m
"""

import numpy as np

from solvers.boiling import fluid, slips
from solvers.boiling.fluid import CAPILLARY_LENGTH, FLUID
from solvers.core import labels
from solvers.core.algebra.expressions import Carrying, Expr, Variable, lift
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import NEVER, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import SATURATION_TEMPERATURE, SURFACE_TENSION
from solvers.core.quantities.figures import change, typeset
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.properties.fluids import WATER
from solvers.properties.two_phase import LIQUID_DENSITY, VAPOUR_DENSITY

CONTACT_ANGLE = Quantity("contact_angle", "β", kinds.ANGLE, Text("Contact angle", "زاوية التلامس"))
TENSION_RATIO = Quantity(
    "tension_ratio",
    "r_σ",
    kinds.NUMBER,
    Text("Liquid–vapour over liquid–solid tension", "نسبة توتر السائل مع البخار إلى توتره مع الصلب"),
)
DEPARTURE = Quantity("departure_diameter", "d_b", kinds.LENGTH, Text("Departure diameter", "قطر الانفصال"))
PROPERTIES = (LIQUID_DENSITY, VAPOUR_DENSITY, SURFACE_TENSION)

NOTES, FRITZ = (Carrying(lift(constant), {kinds.ANGLE: -1}) for constant in (0.0148, 0.0208))
MODEL = Choice(
    "model",
    labels.METHOD_LABEL,
    {"notes": Text("The notes' form", "صيغة المذكرة"), "fritz": Text("Fritz's form", "صيغة فريتز")},
)

WETTED = Range(
    CONTACT_ANGLE,
    Text("a bubble on a wetted surface", "صيغة الفقاعة على سطح مبتل"),
    Text(
        "The liquid does not wet this surface. The vapour spreads over it, so the diameter is only a rough guide.",
        "السائل لا يبلل هذا السطح، فينتشر البخار عليه، ولا يكون القطر المحسوب إلا تقديرًا تقريبيًا.",
    ),
    high=90,
)
SLOW_GROWTH = Text(
    "The bubble grows slowly in a still liquid, so only buoyancy and surface tension act on it.",
    "تنمو الفقاعة ببطء في سائل ساكن، فلا يؤثر فيها إلا الطفو والتوتر السطحي.",
)
FOR_WATER_ONLY = Text(
    "The notes' constant of 0.0148 is for water. For {fluid}, use Fritz's form.",
    "ثابت المذكرة `0.0148` خاص بالماء. استخدم صيغة فريتز في حالة {fluid}.",
)
BY_FRITZ = Text(
    "Fritz's form, the usual one today, gives {diameter} ({change}). The two agree at a tension ratio of {ratio}.",
    "تستخدم الكتب الحديثة صيغة فريتز، وهي تعطي {diameter} ({change}). وتتفق الصيغتان عند نسبة توتر قدرها {ratio}.",
)
BY_THE_NOTES = Text(
    "The notes' form gives {diameter} ({change}) at a tension ratio of one. The two agree at a ratio of {ratio}.",
    "تعطي صيغة المذكرة {diameter} ({change}) إذا كانت نسبة التوتر واحدًا. وتتفق الصيغتان عند نسبة قدرها {ratio}.",
)
WHY_DEPARTURE = Why(
    "The bubble leaves when its buoyancy overcomes the tension that holds it down. The angle is in degrees.",
    "تنفصل الفقاعة حين يتغلب طفوها على التوتر الذي يمسكها بالسطح. والزاوية هنا بالدرجات.",
    "bubble-departure",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(SLOW_GROWTH)
    fluid.look_up(sheet, *PROPERTIES)
    fluid.capillary_length(sheet)
    model, picked = sheet.choices[MODEL.name], FLUID.fluid(sheet)
    diameter = sheet.step(DEPARTURE, _relation(sheet, model), WHY_DEPARTURE)
    sheet.check(WETTED)
    if model == "notes" and picked and picked is not WATER:
        sheet.warn(FOR_WATER_ONLY.fill(fluid=picked.label.in_a_sentence))
    other, message = ("fritz", BY_FRITZ) if model == "notes" else ("notes", BY_THE_NOTES)
    rival, ratio = Measure(_relation(sheet, other).value, kinds.LENGTH), typeset((FRITZ / NOTES).value, 3)
    sheet.remark(message.fill(diameter=rival, change=change(rival.si, diameter.value), ratio=ratio))
    FLUID.note_typed(sheet, *PROPERTIES)
    return [diameter]


def _relation(sheet: Worksheet, model: str) -> Expr:
    angle, length = sheet[CONTACT_ANGLE], sheet[CAPILLARY_LENGTH]
    return FRITZ * angle * length if model == "fritz" else NOTES * angle * (sheet.get(TENSION_RATIO) or 1) * length


def charts(sheet: Worksheet) -> list[Chart]:
    angle = sheet[CONTACT_ANGLE].value
    angles = np.array([0, max(90, angle)])
    models = MODEL.options if TENSION_RATIO in sheet else ("fritz",)
    curves = [Curve(MODEL.options[key], angles, _relation(sheet, key).value * angles / angle) for key in models]
    title = Text("Departure diameter against contact angle", "قطر الانفصال مع زاوية التلامس")
    shape = Text(
        "It is a straight line: the better the liquid wets the surface, the smaller the bubbles.",
        "العلاقة خط مستقيم: كلما كان السائل أكثر تبليلًا للسطح صغرت الفقاعات.",
    )
    return [Chart("angle", title, shape, CONTACT_ANGLE, DEPARTURE, [(angle, sheet[DEPARTURE].value)], lambda: curves)]


bubble_departure = Solver(
    id="bubble-departure",
    title=Text("Departure of a bubble", "انفصال الفقاعة"),
    summary=Text(
        "Find the diameter at which a bubble leaves a heated surface, by the notes' form or by Fritz's.",
        "أوجد القطر الذي تنفصل عنده الفقاعة عن السطح المسخَّن، بصيغة المذكرة أو بصيغة فريتز.",
    ),
    sketch=Text(
        "A bubble sits on a surface at its contact angle, and buoyancy pulls it upwards.",
        "فقاعة مستقرة على سطح بزاوية تلامسها، والطفو يسحبها إلى أعلى.",
    ),
    groups=(
        Group(
            labels.QUESTION,
            (MODEL, Number(CONTACT_ANGLE, "45 deg"), Number(TENSION_RATIO, "1.2", MODEL.among("notes"))),
        ),
        fluid.state_group(NEVER),
        fluid.property_group(PROPERTIES),
    ),
    outputs=(DEPARTURE, CAPILLARY_LENGTH, SATURATION_TEMPERATURE),
    work=work,
    charts=charts,
    slips=slips.DEPARTURE,
)
