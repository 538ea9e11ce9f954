"""A lumped body in a stirred bath that warms as the body cools.

Source: the energy balances of two lumped bodies, after exercise 16 of the conduction textbook. Valid for Bi up to 0.1.

>>> finite_bath.solve(**finite_bath.example())["equilibrium_temperature"]
61.88 °C
"""

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import exp, ln
from solvers.core.charts import Chart, Curve, level
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import ANY_TEMPERATURE, COEFFICIENT, TIME
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.transient import body, material, shared, slips
from solvers.transient.shared import BIOT, FINAL_TEMPERATURE, HEAT_GIVEN_UP, INITIAL_TEMPERATURE, RATIO, TIME_CONSTANT

BATH_VOLUME = Quantity("bath_volume", "V_b", kinds.VOLUME, Text("Volume of the liquid", "حجم السائل"))
BATH_DENSITY = Quantity("bath_density", "ρ_b", kinds.DENSITY, Text("Density of the liquid", "كثافة السائل"))
BATH_SPECIFIC_HEAT = Quantity(
    "bath_specific_heat", "c_b", kinds.SPECIFIC_HEAT, Text("Specific heat of the liquid", "الحرارة النوعية للسائل")
)
BATH_INITIAL = Quantity(
    "bath_initial_temperature",
    "T_bi",
    kinds.TEMPERATURE,
    Text("Initial temperature of the bath", "درجة حرارة الحوض الابتدائية"),
)
BATH_FINAL = Quantity(
    "bath_final_temperature",
    "T_b",
    kinds.TEMPERATURE,
    Text("Final temperature of the bath", "درجة حرارة الحوض النهائية"),
)
EQUILIBRIUM = Quantity(
    "equilibrium_temperature", "T_e", kinds.TEMPERATURE, Text("Common end temperature", "درجة حرارة الاتزان")
)
CAPACITY = Quantity(
    "heat_capacity", "C", kinds.HEAT_CAPACITY, Text("Heat capacity of the body", "السعة الحرارية للجسم")
)
BATH_CAPACITY = Quantity(
    "bath_heat_capacity", "C_b", kinds.HEAT_CAPACITY, Text("Heat capacity of the bath", "السعة الحرارية للحوض")
)

BATH = Text("Bath", "الحوض")
FIND = Choice(
    "find", labels.FIND_LABEL, {"temperature": Text("Both temperatures", "درجتا الحرارة"), "time": TIME.label}
)

STIRRED = Text(
    "The bath is well stirred and exchanges heat with nothing but the body.",
    "الحوض جيد التقليب، ولا يتبادل الحرارة إلا مع الجسم.",
)
LESSON = "finite-bath"
WHY_CAPACITY = Why(
    "This is the heat that the body stores per degree. Its volume is its area times its characteristic length.",
    "هذه هي الحرارة التي يخزنها الجسم لكل درجة، وحجمه هو مساحته مضروبة في طوله المميز.",
    LESSON,
)
WHY_BATH_CAPACITY = Why(
    "This is the heat that the liquid stores per degree.", "هذه هي الحرارة التي يخزنها السائل لكل درجة.", LESSON
)
WHY_EQUILIBRIUM = Why(
    "No heat escapes, so both end at the mean of their temperatures, weighted by heat capacity.",
    "لا تتسرب حرارة، فينتهي الاثنان إلى متوسط درجتي حرارتهما موزونًا بالسعة الحرارية.",
    LESSON,
)
WHY_TIME_CONSTANT = Why(
    "The gap closes from both sides, so the time constant is shorter than in an endless bath.",
    "يضيق الفرق من الجهتين معًا، فيكون الثابت الزمني أقصر منه في حوض لانهائي.",
    LESSON,
)
WHY_DECAY = Why(
    "The distance from the common end temperature decays exponentially.",
    "يتناقص البعد عن درجة حرارة الاتزان تناقصًا أسيًا.",
    LESSON,
)
WHY_RATIO = Why(
    "This is the share of the body's whole change that is still to come.",
    "هذه هي النسبة التي لم تتحقق بعد من التغير الكلي للجسم.",
    LESSON,
)
WHY_TIME = Why(
    "The natural logarithm of that share gives the time.",
    "نأخذ اللوغاريثم الطبيعي لهذه النسبة لنحصل على الزمن.",
    LESSON,
)
WHY_TEMPERATURE = Why(
    "This share of the body's initial distance from the end temperature is left.",
    "تبقى هذه النسبة من بعد الجسم الابتدائي عن درجة حرارة الاتزان.",
    LESSON,
)
WHY_BATH = Why(
    "The bath approaches the same end temperature at the same pace.",
    "يقترب الحوض من درجة حرارة الاتزان نفسها بالوتيرة نفسها.",
    LESSON,
)
WHY_HEAT = Why(
    "All that the body gives up, the bath takes in. It is negative when the body warms.",
    "كل ما يفقده الجسم يكتسبه الحوض، وتكون القيمة سالبة إذا سخن الجسم.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.CONSTANT_PROPERTIES, STIRRED)
    initial, bath_initial = sheet[INITIAL_TEMPERATURE], sheet[BATH_INITIAL]
    length = body.characteristic_length(sheet)
    body.check_biot(sheet)
    area = body.surface_area(sheet)
    assert area, "this solver's form requires the whole size"
    capacity = sheet.step(CAPACITY, material.capacity_per_volume(sheet) * length * area, WHY_CAPACITY)
    bath = sheet.step(
        BATH_CAPACITY, sheet[BATH_DENSITY] * sheet[BATH_SPECIFIC_HEAT] * sheet[BATH_VOLUME], WHY_BATH_CAPACITY
    )
    end = sheet.step(EQUILIBRIUM, (capacity * initial + bath * bath_initial) / (capacity + bath), WHY_EQUILIBRIUM)
    time_constant = sheet.step(
        TIME_CONSTANT, capacity * bath / (sheet[COEFFICIENT] * area * (capacity + bath)), WHY_TIME_CONSTANT
    )

    if sheet.chosen(FIND) == "time":
        shared.require_driving_difference(initial, bath_initial)
        shared.require_reachable(sheet[FINAL_TEMPERATURE], initial, end)
        ratio = sheet.step(RATIO, (sheet[FINAL_TEMPERATURE] - end) / (initial - end), WHY_RATIO)
        answer = sheet.step(TIME, -time_constant * ln(ratio), WHY_TIME)
    else:
        ratio = sheet.step(RATIO, exp(-(sheet[TIME] / time_constant)), WHY_DECAY)
        answer = sheet.step(FINAL_TEMPERATURE, end + ratio * (initial - end), WHY_TEMPERATURE)
    bath_final = sheet.step(BATH_FINAL, end + ratio * (bath_initial - end), WHY_BATH)
    sheet.step(HEAT_GIVEN_UP, capacity * (initial - sheet[FINAL_TEMPERATURE]), WHY_HEAT)
    return [answer, bath_final]


def charts(sheet: Worksheet) -> list[Chart]:
    time, time_constant, end = sheet[TIME].value, sheet[TIME_CONSTANT].value, sheet[EQUILIBRIUM].value

    def curves() -> list[Curve]:
        times = shared.time_axis(time, time_constant)
        decay = np.exp(-times / time_constant)
        return [
            Curve(shared.BODY, times, end + (sheet[INITIAL_TEMPERATURE].value - end) * decay),
            Curve(BATH, times, end + (sheet[BATH_INITIAL].value - end) * decay),
            level(Text("Equilibrium", "الاتزان"), times, end),
        ]

    return [
        Chart(
            "temperature",
            Text("Both temperatures against time", "درجتا الحرارة مع الزمن"),
            Text(
                "The body and the bath approach one temperature from opposite sides.",
                "يقترب الجسم والحوض من درجة حرارة واحدة من جهتين متقابلتين.",
            ),
            TIME,
            ANY_TEMPERATURE,
            [(time, sheet[FINAL_TEMPERATURE].value), (time, sheet[BATH_FINAL].value)],
            curves,
        )
    ]


finite_bath = Solver(
    id="finite-bath",
    title=Text("Body in a finite bath", "جسم في حوض محدود"),
    summary=Text(
        "The bath is small enough to warm up as the body cools. "
        "Find both temperatures, or the time, and where they end.",
        "الحوض صغير فيسخن بينما يبرد الجسم. أوجد درجتي الحرارة أو الزمن، ودرجة حرارة الاتزان.",
    ),
    sketch=Text("A body in an insulated tank of stirred liquid.", "جسم مغمور في خزان معزول فيه سائل مقلَّب."),
    groups=(
        Group(labels.QUESTION, (FIND,)),
        body.group(whole_size_needed=True),
        material.group(
            density="8900 kg/m³",
            specific_heat="380 J/(kg·K)",
            conductivity="380 W/(m·K)",
            diffusivity="1.12e-4 m²/s",
            conductivity_optional=material.BY_DENSITY,
            conductivity_hint=body.CONDUCTIVITY_HINT,
            density_also=body.BY_MASS,
        ),
        Group(
            BATH,
            (
                Number(BATH_VOLUME, "0.4 L"),
                Number(BATH_DENSITY, "880 kg/m³"),
                Number(BATH_SPECIFIC_HEAT, "1900 J/(kg·K)"),
                Number(COEFFICIENT, "300 W/(m²·K)"),
            ),
        ),
        Group(
            shared.TEMPERATURES_AND_TIME,
            (
                Number(INITIAL_TEMPERATURE, "250 °C"),
                Number(BATH_INITIAL, "30 °C"),
                Number(FINAL_TEMPERATURE, "180 °C", FIND.among("time")),
                Number(TIME, "1 min", FIND.among("temperature"), may_be_zero=True),
            ),
        ),
    ),
    outputs=(
        FINAL_TEMPERATURE,
        TIME,
        BATH_FINAL,
        EQUILIBRIUM,
        HEAT_GIVEN_UP,
        TIME_CONSTANT,
        BIOT,
        CAPACITY,
        BATH_CAPACITY,
    ),
    work=work,
    charts=charts,
    slips=slips.BATH,
)
