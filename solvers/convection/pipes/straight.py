"""Friction and pressure drop in a straight, level pipe.

Source: an Arabic heat transfer textbook, equations 5-11 to 5-15 and 5-61 to 5-67, with Colebrook's equation for its
chart. Valid for developed flow; each relation checks its own range of Re.

>>> pipe_friction.solve(
...     friction="karman", fluid="typed", velocity=2, diameter="50 mm", length=30, density=998, viscosity="1 cP",
... )["fanning_friction_factor"]
0.004465
"""

import numpy as np

from solvers.convection import fluid, slips
from solvers.convection.fluid import FLUID
from solvers.convection.pipes import flow, friction, moody
from solvers.convection.pipes.flow import DIAMETER, VELOCITY
from solvers.convection.pipes.friction import DARCY, FANNING
from solvers.convection.shared import LOCAL_VELOCITY, SHEAR_STRESS
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import GRAVITY
from solvers.core.charts import Chart, Curve, level
from solvers.core.inputs import ALWAYS, NEVER, Group
from solvers.core.quantities import kinds
from solvers.core.quantities.common import LENGTH, PRESSURE, REYNOLDS
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations import tube
from solvers.correlations.transport import WATER_AT_35_C, Transport, property_inputs

PRESSURE_DROP = Quantity("pressure_drop", "Δp", kinds.PRESSURE_DIFFERENCE, Text("Pressure drop", "هبوط الضغط"))
HEAD_LOSS = Quantity("head_loss", "H_f", kinds.LENGTH, Text("Head loss", "الفقد في الارتفاع"))
ENTRY_LENGTH = Quantity("entry_length", "L_e", kinds.LENGTH, Text("Entry length", "طول منطقة الدخول"))
CENTRE_VELOCITY = Quantity("centre_velocity", "u_0", kinds.SPEED, Text("Velocity on the axis", "السرعة عند المحور"))
FROM_THE_AXIS = Quantity("radial_position", "r", kinds.LENGTH, Text("Distance from the axis", "البعد عن المحور"))

DEVELOPED = Text(
    "The velocity profile is fully developed along the whole pipe.", "توزيع السرعة تام التطور على طول الأنبوب كله."
)
STILL_DEVELOPING = Text(
    "The pipe is shorter than its entry length of {length}. If the flow starts at its mouth, the true drop is larger.",
    "الأنبوب أقصر من طول منطقة الدخول البالغ {length}. فإن بدأ السريان عند مدخله كان الهبوط الحقيقي أكبر.",
)
COMPRESSIBLE = Text(
    "Friction takes more than a tenth of the absolute pressure, {pressure}. "
    "A gas then expands along the pipe, so the result is only rough.",
    "يستهلك الاحتكاك أكثر من عُشر الضغط المطلق البالغ {pressure}. "
    "والغاز يتمدد عندئذ على طول الأنبوب، فالنتيجة تقريبية فقط.",
)
DENSEST_GAS = 100
"""In kg/m³. Every liquid in the list but hydrogen is denser."""

WHY_SHEAR = Why(
    "The Fanning factor is the wall shear stress as a share of the dynamic pressure.",
    "معامل فانينغ هو نسبة إجهاد القص عند الجدار إلى الضغط الديناميكي.",
    "fanning-and-darcy",
)
WHY_DROP = Why(
    "The pressure on the ends balances the shear on the wall. The 4 goes with Fanning's factor, not with Darcy's.",
    "يوازن فرق الضغط بين الطرفين قوة القص على الجدار. والعدد `4` يصاحب معامل فانينغ، لا معامل دارسي.",
    "fanning-and-darcy",
)
WHY_HEAD = Why(
    "The same loss, as the height of a column of the fluid.", "هذا هو الفقد نفسه، معبَّرًا عنه بارتفاع عمود من المائع."
)
WHY_ENTRY = Why(
    "The profile needs about this length to develop: 120 diameters at the end of laminar flow, 60 in turbulent flow.",
    "يحتاج توزيع السرعة إلى نحو هذا الطول ليكتمل: `120` قطرًا عند نهاية السريان الرقائقي، و`60` قطرًا في المضطرب.",
)
WHY_CENTRE = Why(
    "The laminar profile is a parabola, whose peak is twice the mean velocity.",
    "توزيع السرعة الرقائقي قطع مكافئ، قمته ضعف السرعة المتوسطة.",
    "laminar-pipe-flow",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(flow.FULL_PIPE, DEVELOPED)
    stream, diameter, length = fluid.unheated(sheet), sheet[DIAMETER], sheet[LENGTH]
    density, velocity = stream.density(), flow.velocity(sheet, stream)
    reynolds = flow.reynolds(sheet, stream)
    tube.remark_on_regime(sheet)
    friction.relative_roughness(sheet)
    relation = friction.by_regime(sheet)
    fanning = friction.fanning(sheet, relation)

    dynamic_pressure = density * velocity**2 / 2
    drop = sheet.step(PRESSURE_DROP, 4 * fanning * (length / diameter) * dynamic_pressure, WHY_DROP)
    sheet.step(HEAD_LOSS, drop / (density * GRAVITY), WHY_HEAD)
    sheet.step(SHEAR_STRESS, fanning * dynamic_pressure, WHY_SHEAR)
    check_expansion(sheet, stream, drop.value)
    laminar = relation is friction.LAMINAR
    if laminar:
        sheet.step(CENTRE_VELOCITY, drop * diameter**2 / (16 * stream.viscosity() * length), WHY_CENTRE)
    entry = sheet.step(ENTRY_LENGTH, (0.06 * reynolds if laminar else 60) * diameter, WHY_ENTRY)
    if length.value < entry.value:
        sheet.warn(STILL_DEVELOPING.fill(length=entry.measure))
    return [drop, fanning, sheet[DARCY]]


def check_expansion(sheet: Worksheet, stream: Transport, drop: float) -> None:
    if PRESSURE in sheet and stream.density().value < DENSEST_GAS and drop > sheet[PRESSURE].value / 10:
        sheet.warn(COMPRESSIBLE.fill(pressure=sheet[PRESSURE].measure))


def charts(sheet: Worksheet) -> list[Chart]:
    chart = moody.chart(sheet)
    return [chart, _profile(sheet)] if CENTRE_VELOCITY in sheet else [chart]


def _profile(sheet: Worksheet) -> Chart:
    peak, shares = sheet[CENTRE_VELOCITY].value, np.linspace(-1, 1, 61)
    radii = shares * sheet[DIAMETER].value / 2
    return Chart(
        "profile",
        Text("Velocity across the pipe", "السرعة عبر مقطع الأنبوب"),
        Text("It is a parabola, zero at the wall.", "التوزيع قطع مكافئ ينعدم عند الجدار."),
        FROM_THE_AXIS,
        LOCAL_VELOCITY,
        [(0, peak)],
        lambda: [
            Curve(LOCAL_VELOCITY.label, radii, peak * (1 - shares**2)),
            level(VELOCITY.label, radii, sheet[VELOCITY].value),
        ],
    )


FLUID_GROUP = fluid.liquid_group(
    property_inputs(FLUID, WATER_AT_35_C, prandtl=NEVER, density=ALWAYS), temperature=FLUID.picked
)

pipe_friction = Solver(
    id="pipe-friction",
    title=Text("Friction in a straight pipe", "الاحتكاك في أنبوب مستقيم"),
    summary=Text(
        "Find the Fanning and Darcy friction factors, "
        "the wall shear and the pressure drop, and see them on a Moody chart.",
        "أوجد معاملي الاحتكاك لفانينغ ودارسي، وإجهاد القص، وهبوط الضغط، وشاهد موضعها على مخطط مودي.",
    ),
    sketch=Text(
        "Shear on the wall of a pipe lowers the pressure along it.", "يخفض القص على جدار الأنبوب الضغط على طوله."
    ),
    groups=(
        friction.pipe_group("50 mm", "30 m"),
        Group(labels.FLOW, flow.inputs("velocity", ("2 m/s", "4 kg/s", "240 L/min"))),
        FLUID_GROUP,
    ),
    outputs=(
        PRESSURE_DROP,
        FANNING,
        DARCY,
        REYNOLDS,
        HEAD_LOSS,
        SHEAR_STRESS,
        VELOCITY,
        CENTRE_VELOCITY,
        ENTRY_LENGTH,
        friction.RELATIVE_ROUGHNESS,
    ),
    work=work,
    charts=charts,
    slips=slips.FRICTION,
)
