"""The change of pressure where a level pipe widens or narrows.

Source: an Arabic heat transfer textbook, equations 5-16 to 5-19. The loss coefficients are for turbulent flow.

>>> section_change.solve(
...     change="sudden", fluid="typed", density=1000, mass_flow=8, inlet_diameter="3 cm", outlet_diameter="7 cm",
... )["pressure_rise"].to("kPa")  # doctest: +ELLIPSIS
19.20...
"""

from dataclasses import replace

from solvers.convection import fluid, shared, slips
from solvers.convection.pipes import flow
from solvers.convection.pipes.flow import FLOW_AREA
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart, Curve, Role, traced
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import DENSITY, MASS_FLOW, REYNOLDS, VISCOSITY
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations import tube

INLET_DIAMETER = Quantity("inlet_diameter", "d_1", kinds.LENGTH, Text("Diameter before", "القطر قبل التغير"))
OUTLET_DIAMETER = Quantity("outlet_diameter", "d_2", kinds.LENGTH, Text("Diameter after", "القطر بعد التغير"))
INLET_AREA = Quantity("inlet_area", "S_1", FLOW_AREA.kind, Text("Flow area before", "مساحة المقطع قبل التغير"))
OUTLET_AREA = Quantity("outlet_area", "S_2", FLOW_AREA.kind, Text("Flow area after", "مساحة المقطع بعد التغير"))
INLET_VELOCITY = Quantity("inlet_velocity", "u_1", kinds.SPEED, Text("Velocity before", "السرعة قبل التغير"))
OUTLET_VELOCITY = Quantity("outlet_velocity", "u_2", kinds.SPEED, Text("Velocity after", "السرعة بعد التغير"))
IDEAL_RISE = Quantity(
    "frictionless_pressure_rise",
    "Δp_0",
    kinds.PRESSURE_DIFFERENCE,
    Text("Pressure rise without loss", "ارتفاع الضغط من غير فقد"),
)
LOSS_COEFFICIENT = Quantity("loss_coefficient", "K", kinds.NUMBER, Text("Loss coefficient", "معامل الفقد"))
LOSS = Quantity("pressure_loss", "Δp_f", kinds.PRESSURE_DIFFERENCE, Text("Pressure lost", "الضغط المفقود"))
RISE = Quantity("pressure_rise", "Δp", kinds.PRESSURE_DIFFERENCE, Text("Pressure rise", "ارتفاع الضغط"))

SUDDEN, GRADUAL = Text("Sudden", "مفاجئ"), Text("Gradual, without loss", "تدريجي من غير فقد")
CHANGE = Choice("change", Text("The change of section is", "تغير المقطع"), {"sudden": SUDDEN, "gradual": GRADUAL})

SHORT_AND_LEVEL = Text(
    "The pipe is level, and friction on its wall is left out.", "الأنبوب أفقي، والاحتكاك على جداره مهمل."
)
TURBULENT = Range(
    REYNOLDS,
    Text("these loss coefficients", "معاملات الفقد هذه"),
    Text(
        "They are for turbulent flow in the narrow pipe, so the loss is only a rough guide.",
        "فهي للسريان المضطرب في الأنبوب الضيق، والفقد المحسوب تقدير تقريبي فقط.",
    ),
    low=tube.TURBULENT_FROM,
)

_LESSON = "pipe-energy-balance"
WHY_BERNOULLI = Why(
    "By Bernoulli's equation, what the fluid loses in speed it gains in pressure. A negative rise is a drop.",
    "بحسب معادلة برنولي يكسب المائع ضغطًا بقدر ما يفقد من طاقة حركته. والقيمة السالبة تعني هبوطًا.",
    _LESSON,
)
WHY_EXPANSION = Why(
    "In a sudden expansion the jet breaks up into eddies. A momentum balance gives the share that is lost.",
    "في الاتساع المفاجئ يتفتت النفث إلى دوامات، ويعطي اتزان كمية الحركة النسبة المفقودة.",
    _LESSON,
)
WHY_CONTRACTION = Why(
    "In a sudden contraction the jet necks down and then spreads again. The 0.4 comes from measurements.",
    "في التضيق المفاجئ يختنق النفث ثم يتسع من جديد. والعدد `0.4` مأخوذ من القياسات.",
    _LESSON,
)
WHY_LOSS = Why(
    "The coefficient always goes with the velocity in the narrow pipe.",
    "يُضرب المعامل دائمًا في طاقة الحركة في الأنبوب الضيق.",
    _LESSON,
)
WHY_RISE = Why(
    "The loss is taken from the ideal rise. A negative rise is a drop.",
    "نطرح الفقد من الارتفاع المثالي. والقيمة السالبة تعني هبوطًا.",
    _LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(flow.FULL_PIPE, SHORT_AND_LEVEL)
    stream = fluid.unheated(sheet)
    inlet_area = sheet.step(INLET_AREA, flow.circle(sheet[INLET_DIAMETER]), flow.WHY_AREA)
    mass_flow = flow.mass_flow(sheet, stream, inlet_area)
    sheet.step(INLET_VELOCITY, mass_flow / (stream.density() * inlet_area), flow.WHY_VELOCITY)
    sheet.step(OUTLET_AREA, flow.circle(sheet[OUTLET_DIAMETER]), flow.WHY_AREA)
    ideal = _ideal_rise(sheet)
    if sheet.chosen(CHANGE) == "gradual":
        stream.check_speed(max(sheet[INLET_VELOCITY].value, sheet[OUTLET_VELOCITY].value))
        return [ideal]
    rise = _sudden_rise(sheet)
    if VISCOSITY in sheet or fluid.is_picked(sheet):
        narrow = min(sheet[INLET_DIAMETER], sheet[OUTLET_DIAMETER], key=lambda each: each.value)
        stream.reynolds_in_tube(mass_flow, narrow, flow.WHY_REYNOLDS)
        sheet.check(TURBULENT)
    return [rise]


def _ideal_rise(sheet: Worksheet) -> Variable:
    density = sheet[DENSITY]
    after = sheet.step(OUTLET_VELOCITY, sheet[MASS_FLOW] / (density * sheet[OUTLET_AREA]), flow.WHY_VELOCITY)
    return sheet.step(IDEAL_RISE, density * (sheet[INLET_VELOCITY] ** 2 - after**2) / 2, WHY_BERNOULLI)


def _sudden_rise(sheet: Worksheet) -> Variable:
    before, after = sheet[INLET_AREA], sheet[OUTLET_AREA]
    if after.value >= before.value:
        coefficient, fast = sheet.step(LOSS_COEFFICIENT, (1 - before / after) ** 2, WHY_EXPANSION), INLET_VELOCITY
    else:
        coefficient, fast = sheet.step(LOSS_COEFFICIENT, 0.4 * (1 - after / before), WHY_CONTRACTION), OUTLET_VELOCITY
    loss = sheet.step(LOSS, coefficient * sheet[DENSITY] * sheet[fast] ** 2 / 2, WHY_LOSS)
    return sheet.step(RISE, sheet[IDEAL_RISE] - loss, WHY_RISE)


def charts(sheet: Worksheet) -> list[Chart]:
    inlet, outlet = sheet[INLET_DIAMETER].value, sheet[OUTLET_DIAMETER].value
    low, high = (inlet, max(3 * inlet, 1.2 * outlet)) if outlet >= inlet else (0.9 * outlet, inlet)
    diameters = shared.reaching(outlet, low, high)
    own = RISE if RISE in sheet else IDEAL_RISE

    def curve(label: Text, rise: Quantity) -> Curve:
        def at(diameter: float) -> float:
            trial = shared.rewound(sheet, OUTLET_AREA, flow.circle(Variable(OUTLET_DIAMETER, diameter)).value)
            _ideal_rise(trial)
            _sudden_rise(trial)
            return trial[rise].value

        role: Role = "main" if rise is own else "estimate"
        return traced(label, diameters, at, role)

    return [
        Chart(
            "pressure",
            Text("Pressure rise against the second diameter", "ارتفاع الضغط مع القطر الثاني"),
            Text(
                "The gap between the two curves is the pressure that a sudden change wastes.",
                "الفرق بين المنحنيين هو الضغط الذي يبدده التغير المفاجئ.",
            ),
            OUTLET_DIAMETER,
            RISE,
            [(outlet, sheet[own].value)],
            lambda: [curve(SUDDEN, RISE), curve(GRADUAL, IDEAL_RISE)],
        )
    ]


_VELOCITY = replace(flow.VELOCITY, label=INLET_VELOCITY.label)

section_change = Solver(
    id="section-change",
    title=Text("Change of section", "تغير المقطع"),
    summary=Text(
        "A pipe widens or narrows, suddenly or gradually. Find the two velocities and the change of pressure.",
        "يتسع أنبوب أو يضيق، فجأة أو بالتدريج. أوجد السرعتين والتغير في الضغط.",
    ),
    sketch=Text("A narrow pipe opens into a wide one.", "أنبوب ضيق ينفتح على أنبوب واسع."),
    groups=(
        Group(flow.PIPE, (CHANGE, Number(INLET_DIAMETER, "40 mm"), Number(OUTLET_DIAMETER, "70 mm"))),
        Group(labels.FLOW, flow.inputs("mass_flow", ("4 m/s", "5 kg/s", "300 L/min"), velocity=_VELOCITY)),
        fluid.density_group(),
    ),
    outputs=(RISE, IDEAL_RISE, LOSS, LOSS_COEFFICIENT, INLET_VELOCITY, OUTLET_VELOCITY, MASS_FLOW, REYNOLDS),
    work=work,
    charts=charts,
    slips=slips.SECTION_CHANGE,
)
