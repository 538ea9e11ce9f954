"""A line with fittings between two vessels: the power of its pump, or the flow that a head drives through it.

Source: an Arabic heat transfer textbook, equations 5-9 to 5-22 and table 5-1. Valid for steady flow of constant
density in one bore, with the fluid at rest at both ends.

>>> pipe_line.solve(
...     find="flow", friction="colebrook", fluid="typed", density=928, viscosity=4e-3, diameter="3.068 in", length=45,
...     roughness="0.00015 ft", fall=15, entry_coefficient=0.4, exit_coefficient=1, gate_valves=2, elbows_90=1,
... )["velocity"]
4.432 m/s
"""

from dataclasses import replace

from solvers.convection import fluid, slips
from solvers.convection.pipes import fittings, flow, friction, moody, straight
from solvers.convection.pipes.flow import DIAMETER, VELOCITY
from solvers.convection.pipes.friction import DARCY, FANNING, Relation
from solvers.convection.pipes.straight import HEAD_LOSS
from solvers.core import labels
from solvers.core.algebra.expressions import Constant, Expr, Variable, lift
from solvers.core.algebra.functions import GRAVITY, larger, sqrt
from solvers.core.charts import AnyChart, Bars
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import DENSITY, LENGTH, MASS_FLOW, REYNOLDS, VOLUME_FLOW
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations import tube
from solvers.correlations.transport import Transport

LIFT = Quantity("lift", "z", kinds.LENGTH, Text("Height of the end above the start", "ارتفاع النهاية فوق البداية"))
FALL = Quantity("fall", "z", kinds.LENGTH, Text("Height of the start above the end", "ارتفاع البداية فوق النهاية"))
START_PRESSURE = Quantity(
    "inlet_gauge_pressure",
    "p_a",
    kinds.PRESSURE_DIFFERENCE,
    Text("Gauge pressure at the start", "ضغط المقياس عند البداية"),
)
END_PRESSURE = Quantity(
    "outlet_gauge_pressure",
    "p_b",
    kinds.PRESSURE_DIFFERENCE,
    Text("Gauge pressure at the end", "ضغط المقياس عند النهاية"),
)
EFFICIENCY = Quantity("efficiency", "η", kinds.FRACTION, Text("Efficiency of the pump", "كفاءة المضخة"))
TOTAL = Quantity("loss_coefficient", "K", kinds.NUMBER, Text("Loss coefficient of the line", "معامل الفقد في الخط كله"))
LOSS = Quantity("friction_loss", "h_f", kinds.SPECIFIC_ENERGY, Text("Loss per unit mass", "الفقد لوحدة الكتلة"))
WORK = Quantity("specific_work", "w", kinds.SPECIFIC_ENERGY, Text("Work per unit mass", "الشغل لوحدة الكتلة"))
PUMP_HEAD = Quantity("pump_head", "H_p", kinds.LENGTH, Text("Head of the pump", "ارتفاع الضخ"))
POWER = Quantity("power", "P", kinds.SHAFT_POWER, Text("Power drawn by the pump", "القدرة التي تسحبها المضخة"))
HEAD = Quantity("head", "H", kinds.LENGTH, Text("Head", "ارتفاع عمود المائع"))

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {"power": Text("Power of the pump", "قدرة المضخة"), "flow": Text("Flow without a pump", "السريان من غير مضخة")},
)

AT_REST = Text(
    "The start and the end are places where the fluid is at rest. "
    "A jet's kinetic energy is counted once, as the exit loss.",
    "البداية والنهاية موضعان يسكن فيهما المائع. وطاقة حركة النفث الخارج تُحسب مرة واحدة ضمن فقد الخروج.",
)
VACUUM = -101325
"""The lowest gauge pressure."""
OPEN_HINT = Text("Leave it blank for an open vessel.", "اتركه فارغًا إذا كان الوعاء مفتوحًا.")
NOTHING_DRIVES = Text(
    "Nothing drives the flow. With these pressures it must be above {limit}, or a pump is needed.",
    "لا شيء يدفع السريان. فعند هذه الضغوط يجب أن تزيد القيمة على {limit}، وإلا لزمت مضخة.",
)
NO_PUMP_NEEDED = Text(
    "Height and pressure alone would drive more than this flow. No pump is needed; a valve must waste the surplus.",
    "يكفي الارتفاع والضغط وحدهما لدفع سريان أكبر من هذا. فلا حاجة إلى مضخة، ويلزم صمام يبدد الفائض.",
)
BETWEEN_REGIMES = Text(
    "This head is too large for laminar flow and too small for turbulent flow, so the real flow swings between them. "
    "The turbulent relation is used, which gives the lower flow.",
    "هذا الارتفاع أكبر مما يناسب السريان الرقائقي وأصغر مما يناسب المضطرب، فيتأرجح السريان الحقيقي بينهما. "
    "استُخدمت علاقة السريان المضطرب، وهي تعطي السريان الأقل.",
)

_LESSON = "pipe-energy-balance"
WHY_TOTAL = Why(
    "The straight pipe costs `4·f·L/d` velocity heads, with Fanning's factor. The ends and the fittings add theirs.",
    "يستهلك الأنبوب المستقيم `4·f·L/d` من أمثال طاقة الحركة، بمعامل فانينغ. ويضاف إليه فقد الطرفين والوصلات.",
    _LESSON,
)
WHY_LOSS = Why(
    "This much mechanical energy turns into heat in each unit of mass.",
    "هذا ما يتحول من الطاقة الميكانيكية إلى حرارة في كل وحدة كتلة.",
    _LESSON,
)
WHY_WORK = Why(
    "The pump must lift the fluid, raise its pressure and make up the loss.",
    "على المضخة أن ترفع المائع وتزيد ضغطه وتعوض الفقد.",
    _LESSON,
)
WHY_PUMP_HEAD = Why(
    "The same work, as the height of a column of the fluid.", "هذا هو الشغل نفسه، معبَّرًا عنه بارتفاع عمود من المائع."
)
WHY_POWER = Why(
    "The pump draws more than it gives to the fluid, so the efficiency divides.",
    "تسحب المضخة أكثر مما تعطيه للمائع، ولذلك نقسم على الكفاءة.",
    _LESSON,
)
WHY_DRIVE = Why(
    "Without a pump, the flow speeds up until the loss uses all that height and pressure supply.",
    "في غياب المضخة يتسارع السريان حتى يستهلك الفقد كل ما يوفره الارتفاع والضغط.",
    _LESSON,
)
WHY_TRIALS = Why(
    "The velocity needs the friction, and the friction needs the velocity. So guess one, work through the next steps "
    "and repeat until it settles. The steps show the last round.",
    "تعتمد السرعة على الاحتكاك، ويعتمد الاحتكاك على السرعة. لذلك نفترض سرعة ونجري الخطوات التالية "
    "ونكرر حتى تستقر. والخطوات المعروضة للمحاولة الأخيرة.",
    _LESSON,
)
WHY_VOLUME_FLOW = Why(
    "The volume flow is the mean velocity times the flow area.",
    "معدل السريان الحجمي هو السرعة المتوسطة مضروبة في مساحة المقطع.",
    "continuity",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(flow.FULL_PIPE, AT_REST)
    stream = fluid.unheated(sheet)
    density = stream.density()
    friction.relative_roughness(sheet)
    fittings.add_up(sheet)
    answers = _pumped(sheet, stream) if sheet.chosen(FIND) == "power" else _driven(sheet, stream)
    tube.remark_on_regime(sheet)
    sheet.step(HEAD_LOSS, sheet[LOSS] / GRAVITY, straight.WHY_HEAD)
    straight.check_expansion(sheet, stream, density.value * sheet[LOSS].value)
    return answers


def _total(sheet: Worksheet, relation: Relation) -> Variable:
    pipe = 4 * friction.fanning(sheet, relation) * sheet[LENGTH] / sheet[DIAMETER]
    return sheet.step(TOTAL, fittings.added_to(sheet, pipe), WHY_TOTAL)


def _with_pressures(sheet: Worksheet, energy: Expr, plus: Quantity, minus: Quantity) -> Expr:
    if plus in sheet:
        return energy + (sheet[plus] - sheet[minus] if minus in sheet else sheet[plus]) / sheet[DENSITY]
    return energy - sheet[minus] / sheet[DENSITY] if minus in sheet else energy


def _pumped(sheet: Worksheet, stream: Transport) -> list[Variable]:
    velocity = flow.velocity(sheet, stream)
    flow.reynolds(sheet, stream)
    loss = sheet.step(LOSS, _total(sheet, friction.by_regime(sheet)) * velocity**2 / 2, WHY_LOSS)
    static = _with_pressures(sheet, GRAVITY * sheet[LIFT], END_PRESSURE, START_PRESSURE)
    supplied: Expr = sheet.step(WORK, static + loss, WHY_WORK)
    if supplied.value < 0:
        sheet.warn(NO_PUMP_NEEDED)
        supplied = larger(supplied, Constant(0, WORK.kind))
    head = sheet.step(PUMP_HEAD, supplied / GRAVITY, WHY_PUMP_HEAD)
    return [sheet.step(POWER, flow.mass_flow(sheet, stream) * supplied / sheet[EFFICIENCY], WHY_POWER), head]


def _driven(sheet: Worksheet, stream: Transport) -> list[Variable]:
    drive = sheet.step(LOSS, _with_pressures(sheet, GRAVITY * sheet[FALL], START_PRESSURE, END_PRESSURE), WHY_DRIVE)
    if drive.value <= 0:
        limit = sheet[FALL].value - drive.value / GRAVITY.value
        raise refuse(FALL, NOTHING_DRIVES.fill(limit=Measure(limit, FALL.kind)))
    fastest_laminar = tube.LAMINAR_UP_TO / stream.inertia_over_viscosity(lift(1), sheet[DIAMETER]).value
    # The regime is settled first, since trials on both sides of the jump in friction would never agree.
    edge = sheet.scratch(Variable(REYNOLDS, tube.LAMINAR_UP_TO))
    stays_laminar = drive.value <= _total(edge, friction.LAMINAR).value * fastest_laminar**2 / 2
    relation = friction.LAMINAR if stays_laminar else friction.chosen(sheet)

    def attempt(trial: Worksheet) -> list[Expr]:
        flow.reynolds(trial, Transport(replace(stream.source, sheet=trial)))
        return [sqrt(2 * drive / _total(trial, relation))]

    sheet.iterate({VELOCITY: fastest_laminar if stays_laminar else max(fastest_laminar, 1)}, WHY_TRIALS, attempt)
    if not stays_laminar and sheet[REYNOLDS].value < tube.LAMINAR_UP_TO:
        sheet.warn(BETWEEN_REGIMES)
    volume = sheet.step(VOLUME_FLOW, sheet[VELOCITY] * flow.area(sheet), WHY_VOLUME_FLOW)
    flow.mass_flow(sheet, stream)
    return [volume, sheet[VELOCITY]]


def charts(sheet: Worksheet) -> list[AnyChart]:
    per_coefficient = sheet[HEAD_LOSS].value / sheet[TOTAL].value
    ends = sheet[fittings.ENTRY].value + sheet[fittings.EXIT].value
    bars = [
        (
            Text("Friction in the pipe", "الاحتكاك في الأنبوب"),
            sheet[DARCY].value * sheet[LENGTH].value / sheet[DIAMETER].value,
        ),
        (Text("Entry and exit", "الدخول والخروج"), ends),
    ]
    if fittings.FITTINGS in sheet:
        bars.append((Text("Fittings", "الوصلات"), sheet[fittings.FITTINGS].value))
    bars = [(label, coefficient * per_coefficient) for label, coefficient in bars]
    if LIFT in sheet:
        bars.append((Text("Lift", "الرفع"), sheet[LIFT].value))
        if rise := _with_pressures(sheet, lift(0), END_PRESSURE, START_PRESSURE).value:
            bars.append((Text("Rise in pressure", "الزيادة في الضغط"), rise / GRAVITY.value))
    return [moody.chart(sheet), Bars("heads", Text("Where the head goes", "أين يُستهلك الارتفاع"), HEAD, bars)]


_PUMPED = FIND.among("power")

pipe_line = Solver(
    id="pipe-line",
    title=Text("Pipe line with fittings and a pump", "خط أنابيب بوصلات ومضخة"),
    summary=Text(
        "A line with valves and elbows joins two vessels. Find the power of its pump, or the flow that a head drives.",
        "خط أنابيب فيه صمامات وأكواع يصل بين وعاءين. أوجد قدرة مضخته، أو السريان الذي يدفعه فرق الارتفاع.",
    ),
    sketch=Text(
        "A line with a valve and elbows joins two tanks at different heights.",
        "خط فيه صمام وأكواع يصل بين خزانين على ارتفاعين مختلفين.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND,)),
        friction.pipe_group("100 mm", "180 m"),
        Group(
            labels.FLOW,
            (
                *flow.inputs("volume_flow", ("2 m/s", "15 kg/s", "900 L/min"), _PUMPED),
                Number(EFFICIENCY, "65 %", _PUMPED, at_least=0.001),
                Number(LIFT, "15 m", _PUMPED, signed=True),
                Number(FALL, "15 m", FIND.among("flow"), signed=True),
                Number(START_PRESSURE, "20 kPa", optional=ALWAYS, at_least=VACUUM, hint=OPEN_HINT),
                Number(END_PRESSURE, "50 kPa", optional=ALWAYS, at_least=VACUUM, hint=OPEN_HINT),
            ),
        ),
        fittings.GROUP,
        straight.FLUID_GROUP,
    ),
    outputs=(
        POWER,
        PUMP_HEAD,
        VOLUME_FLOW,
        VELOCITY,
        MASS_FLOW,
        REYNOLDS,
        FANNING,
        DARCY,
        HEAD_LOSS,
        LOSS,
        WORK,
        TOTAL,
    ),
    work=work,
    charts=charts,
    slips=slips.LINE,
)
