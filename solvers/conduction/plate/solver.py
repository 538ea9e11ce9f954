"""Steady conduction in a rectangle, with any condition on each edge and uniform generation.

Source: an energy balance on the cell of each node, which is second-order accurate. The form opens on the NAFEMS T4
benchmark, whose reference value is 18.25 °C. Valid for a constant conductivity and no heat flow along the depth.

>>> round(rectangular_plate.submit(rectangular_plate.example())["extrapolated_temperature"].value, 2)
18.25
"""

import numpy as np

from solvers.conduction import shared, slips
from solvers.conduction.plate import balance, convergence, nodes
from solvers.conduction.plate.grid import solve
from solvers.conduction.plate.inputs import (
    DIVISIONS_X,
    DIVISIONS_Y,
    EDGES,
    GROUPS,
    PLACE,
    POSITION_X,
    POSITION_Y,
    WIDTH,
)
from solvers.conduction.shared import MAXIMUM_TEMPERATURE
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import AnyChart, Bars, Contours, Point
from solvers.core.quantities import kinds
from solvers.core.quantities.common import ANY_TEMPERATURE, HEIGHT, TEMPERATURE
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text, notation
from solvers.core.worksheet import Worksheet

MOST_SLENDER = 1000
MINIMUM_TEMPERATURE = Quantity(
    "minimum_temperature", "T_min", kinds.TEMPERATURE, Text("Lowest temperature", "أدنى درجة حرارة")
)
HEAT_LEAVING = Quantity(
    "heat_leaving", "q′", kinds.POWER_PER_LENGTH, Text("Heat leaving per unit depth", "الحرارة الخارجة لوحدة العمق")
)

TWO_DIRECTIONS = Text(
    "No heat flows along the depth: the body is a long bar, or a plate whose two faces are insulated.",
    "لا تنتقل حرارة في اتجاه العمق، فالجسم قضيب طويل أو لوح وجهاه معزولان.",
)
TOO_SLENDER = Text(
    "It may be at most {limit}, a thousand times the other side. Treat so slender a strip as a wall.",
    "يجب ألا تزيد القيمة على {limit}، أي ألف ضعف الضلع الآخر. عامِل الشريحة النحيلة إلى هذا الحد على أنها جدار.",
)

WHY_POINT = Why(
    "Read from the solved grid. Between nodes, it is interpolated along straight lines.",
    "نقرأ القيمة من الشبكة بعد حلها، ونستكملها خطيًا إذا وقعت النقطة بين العقد.",
    nodes.LESSON,
)
WHY_EXTREMES = Why("The hottest and the coldest of the nodes.", "نأخذ أسخن العقد وأبردها.")


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.STEADY, TWO_DIRECTIONS)
    _require_proportion(sheet)
    point = _point(sheet)
    nodes.lay_out(sheet)
    grid = nodes.grid_of(sheet)
    field = solve(grid)
    nodes.show_equations(sheet, field, point)
    where = [sheet[each] for each in (POSITION_X, POSITION_Y) if each in sheet]
    answer = sheet.look_up(TEMPERATURE, field.at(*point), WHY_POINT, *where)
    divisions = sheet[DIVISIONS_X], sheet[DIVISIONS_Y]
    sheet.look_up(MAXIMUM_TEMPERATURE, field.temperatures.max(), WHY_EXTREMES, *divisions)
    sheet.look_up(MINIMUM_TEMPERATURE, field.temperatures.min(), WHY_EXTREMES, *divisions)
    sheet.tabulate(nodes.table(field))
    balance.strike(sheet, field)
    convergence.estimate(sheet, grid, point, where)
    return [answer]


def _require_proportion(sheet: Worksheet) -> None:
    shorter, longer = sorted((sheet[WIDTH], sheet[HEIGHT]), key=lambda side: side.value)
    if longer.value > (limit := MOST_SLENDER * shorter.value):
        raise refuse(longer.quantity, TOO_SLENDER.fill(limit=Measure(limit, kinds.LENGTH)))


def _point(sheet: Worksheet) -> Point:
    """As shares of the width and the height."""

    def share(distance: Quantity, side: Quantity) -> float:
        if distance not in sheet:
            return float(sheet.chosen(PLACE) in ("right", "top"))
        shared.require_within(sheet[distance], 0, sheet[side].value)
        return sheet[distance].value / sheet[side].value

    return share(POSITION_X, WIDTH), share(POSITION_Y, HEIGHT)


def charts(sheet: Worksheet) -> list[AnyChart]:
    field, (across, up) = solve(nodes.grid_of(sheet)), _point(sheet)
    width, height = sheet[WIDTH].value, sheet[HEIGHT].value
    rows, columns = field.temperatures.shape
    return [
        Contours(
            "isotherms",
            Text("Isotherms", "خطوط تساوي درجة الحرارة"),
            Text(
                "Heat flows at right angles to the lines, and fastest where they crowd together.",
                "تنتقل الحرارة عموديًا على الخطوط، ويشتد انتقالها حيث تتقارب.",
            ),
            Quantity("x", "x", kinds.LENGTH, notation("x")),
            Quantity("y", "y", kinds.LENGTH, notation("y")),
            [(across * width, up * height)],
            ANY_TEMPERATURE,
            lambda: (np.linspace(0, width, columns), np.linspace(0, height, rows), field.temperatures),
        ),
        Bars(
            "edges",
            Text("Heat through the edges", "الحرارة عبر الحواف"),
            HEAT_LEAVING,
            [(edge.title, sheet[edge.heat].value) for edge in EDGES.values()],
        ),
        convergence.chart(sheet),
    ]


rectangular_plate = Solver(
    id="rectangular-plate",
    title=Text("Rectangle in two dimensions", "مستطيل في بعدين"),
    summary=Text(
        "Give each edge a temperature, a flux or convection, and solve by finite differences. "
        "See the node equations, the isotherms, the heat through each edge and the error of the grid.",
        "حدِّد لكل حافة درجة حرارة أو فيضًا أو حملًا، وحُلّ بالفروق المحدودة. "
        "تظهر لك معادلات العقد، وخطوط تساوي درجة الحرارة، والحرارة عبر كل حافة، وخطأ الشبكة.",
    ),
    sketch=Text(
        "A rectangle covered by a grid, with one node linked to its four neighbours and a condition on each edge.",
        "مستطيل تغطيه شبكة، فيها عقدة موصولة بجاراتها الأربع، وعلى كل حافة شرطها.",
    ),
    groups=GROUPS,
    outputs=(
        TEMPERATURE,
        convergence.EXTRAPOLATED_TEMPERATURE,
        convergence.GRID_ERROR,
        MAXIMUM_TEMPERATURE,
        MINIMUM_TEMPERATURE,
        *(edge.heat for edge in EDGES.values()),
        balance.GENERATED,
        balance.GAINED,
        balance.LOST,
    ),
    work=work,
    charts=charts,
    survey_points=12,
    slips=slips.PLATE,
)
