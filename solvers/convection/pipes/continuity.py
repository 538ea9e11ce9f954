"""One flow through pipes in series, any of which may be a set of equal branches.

Source: an Arabic heat transfer textbook, equations 5-4 to 5-8. Valid for steady flow of constant density.

>>> pipe_continuity.solve(
...     fluid="typed", density=1000, mass_flow=8, diameter_1="3 cm", branches_1=1, diameter_2="7 cm", branches_2=1,
... )["velocity_2"]
2.079 m/s
"""

from dataclasses import replace

from solvers.convection import fluid, shared, slips
from solvers.convection.pipes import flow
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart, Curve, traced
from solvers.core.inputs import Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import DENSITY, MASS_FLOW, VISCOSITY, VOLUME_FLOW
from solvers.core.quantities.quantity import Quantity
from solvers.core.rows import Rows, numbered, up_to
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text, notation
from solvers.core.worksheet import Worksheet
from solvers.correlations import tube
from solvers.correlations.transport import Transport

DIAMETER = Quantity("diameter", "d", kinds.LENGTH, Text("Inner diameter of pipe {row}", "القطر الداخلي للأنبوب {row}"))
BRANCHES = Quantity(
    "branches", "n", kinds.COUNT, Text("Equal branches of pipe {row}", "عدد الفروع المتماثلة للأنبوب {row}")
)
AREA = Quantity("flow_area", "S", kinds.AREA, Text("Flow area of pipe {row}", "مساحة مقطع الأنبوب {row}"))
SHARE = Quantity(
    "mass_flow",
    "ṁ",
    kinds.MASS_FLOW,
    Text("Mass flow in each branch of pipe {row}", "السريان الكتلي في كل فرع من الأنبوب {row}"),
)
MASS_FLUX = Quantity(
    "mass_flux", "G", kinds.MASS_FLUX, Text("Mass flux in pipe {row}", "الفيض الكتلي في الأنبوب {row}")
)
VELOCITY = Quantity("velocity", "u", kinds.SPEED, Text("Velocity in pipe {row}", "السرعة في الأنبوب {row}"))
REYNOLDS = Quantity(
    "reynolds", "Re", kinds.NUMBER, Text("Reynolds number in pipe {row}", "رقم رينولدز في الأنبوب {row}")
)
FIRST_VELOCITY = replace(flow.VELOCITY, label=Text("Velocity in the first pipe", "السرعة في الأنبوب الأول"))

EXAMPLES = (("50 mm", "1"), ("80 mm", "1"), ("40 mm", "2"), ("25 mm", "4"))
ROWS = range(1, len(EXAMPLES) + 1)
PIPES = Rows(
    "pipes",
    Text("Number of pipes", "عدد الأنابيب"),
    up_to(len(ROWS)),
    opens_with="3",
    add=Text("Add a pipe", "أضف أنبوبًا"),
    remove=Text("Remove pipe {row}", "احذف الأنبوب {row}"),
)

REGIME = Text("The flow in pipe {row} is {regime}.", "السريان في الأنبوب {row} {regime}.")

WHY_VOLUME_FLOW = Why(
    "The volume flow is the mass flow over the density.",
    "معدل السريان الحجمي هو معدل السريان الكتلي مقسومًا على الكثافة.",
    "continuity",
)
WHY_SHARE = Why("Equal branches take equal shares.", "تتقاسم الفروع المتماثلة السريان بالتساوي.", "continuity")
WHY_MASS_FLUX = Why(
    "No mass gathers anywhere, so the same flow crosses every section. The mass flux is that flow per unit area.",
    "لا تتراكم الكتلة في أي موضع، فيعبر السريان نفسه كل مقطع. والفيض الكتلي هو هذا السريان لوحدة المساحة.",
    "continuity",
)
WHY_VELOCITY = Why(
    "The mass flux is the density times the mean velocity.",
    "الفيض الكتلي هو الكثافة مضروبة في السرعة المتوسطة.",
    "continuity",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(flow.FULL_PIPE)
    stream = fluid.unheated(sheet)
    total = flow.mass_flow(sheet, stream, sheet[numbered(BRANCHES, 1)] * _area(sheet, 1))
    if VOLUME_FLOW not in sheet:
        sheet.step(VOLUME_FLOW, total / stream.density(), WHY_VOLUME_FLOW)
    velocities = [_pipe(sheet, stream, row) for row in _rows(sheet)]
    return velocities[::-1] if FIRST_VELOCITY in sheet else velocities


def _rows(sheet: Worksheet) -> range:
    return ROWS[: int(sheet.choices[PIPES.name])]


def _area(sheet: Worksheet, row: int) -> Variable:
    area = numbered(AREA, row)
    return sheet.get(area) or sheet.step(area, flow.circle(sheet[numbered(DIAMETER, row)]), flow.WHY_AREA)


def _pipe(sheet: Worksheet, stream: Transport, row: int) -> Variable:
    area = _area(sheet, row)
    share = sheet.step(numbered(SHARE, row), sheet[MASS_FLOW] / sheet[numbered(BRANCHES, row)], WHY_SHARE)
    flux = sheet.step(numbered(MASS_FLUX, row), share / area, WHY_MASS_FLUX)
    velocity = sheet.step(numbered(VELOCITY, row), flux / stream.density(), WHY_VELOCITY)
    stream.check_speed(velocity.value)
    if VISCOSITY in sheet or fluid.is_picked(sheet):
        inertia = flux * sheet[numbered(DIAMETER, row)]
        reynolds = sheet.step(numbered(REYNOLDS, row), inertia / stream.viscosity(), flow.WHY_REYNOLDS)
        sheet.remark(REGIME.fill(row=str(row), regime=tube.regime(reynolds.value).in_a_sentence))
    return velocity


def charts(sheet: Worksheet) -> list[Chart]:
    rows = _rows(sheet)
    points = [(sheet[numbered(DIAMETER, row)].value, sheet[numbered(VELOCITY, row)].value) for row in rows]
    counts = {round(sheet[numbered(BRANCHES, row)].value) for row in rows}
    diameters = shared.reaching(points[0][0], min(points)[0] / 1.25, max(points)[0] * 1.4, 80)

    def curve(count: int) -> Curve:
        volume = sheet[MASS_FLOW] / (count * sheet[DENSITY])
        label = notation(f"n = {count}") if len(counts) > 1 else flow.VELOCITY.label
        return traced(label, diameters, lambda each: (volume / flow.circle(Variable(DIAMETER, each))).value)

    return [
        Chart(
            "velocity",
            Text("Velocity against diameter", "السرعة مع القطر"),
            Text(
                "For the same flow, twice the diameter gives a quarter of the velocity.",
                "عند ثبات السريان تهبط السرعة إلى الربع إذا تضاعف القطر.",
            ),
            flow.DIAMETER,
            flow.VELOCITY,
            points,
            lambda: [curve(count) for count in sorted(counts)],
            point_labels=[str(row) for row in rows],
        )
    ]


def _group(row: int, example: tuple[str, str]) -> Group:
    shown = PIPES.at_least(row)
    numbers = (
        Number(numbered(each, row), entry, shown) for each, entry in zip((DIAMETER, BRANCHES), example, strict=True)
    )
    title = Text("Pipe {row}", "الأنبوب {row}").fill(row=str(row))
    return Group(title, tuple(numbers), row=row)


pipe_continuity = Solver(
    id="pipe-continuity",
    title=Text("Continuity in pipes", "الاستمرارية في الأنابيب"),
    summary=Text(
        "One flow passes through pipes of different sizes, or divides among branches. "
        "Find the velocity, the mass flux and the regime in each.",
        "سريان واحد يمر في أنابيب مختلفة الأقطار أو يتوزع على فروع. أوجد السرعة والفيض الكتلي ونمط السريان في كل منها.",
    ),
    sketch=Text(
        "A narrow pipe leads into a wider one, which divides into two branches.",
        "أنبوب ضيق يصب في أنبوب أوسع، ثم يتفرع إلى فرعين.",
    ),
    groups=(
        Group(
            labels.FLOW,
            (*flow.inputs("volume_flow", ("1 m/s", "2 kg/s", "120 L/min"), velocity=FIRST_VELOCITY), PIPES),
        ),
        *map(_group, ROWS, EXAMPLES),
        fluid.density_group(),
    ),
    outputs=(
        *(numbered(VELOCITY, row) for row in ROWS),
        MASS_FLOW,
        VOLUME_FLOW,
        *(numbered(each, row) for each in (SHARE, MASS_FLUX, REYNOLDS) for row in ROWS),
    ),
    work=work,
    charts=charts,
    slips=slips.CONTINUITY,
)
