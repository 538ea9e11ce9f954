"""How far the grid's answer is from that of an infinitely fine one, by Richardson's extrapolation."""

from collections.abc import Sequence

import numpy as np

from solvers.conduction.plate.grid import Grid, solve
from solvers.conduction.plate.inputs import EDGES, SPACING_X
from solvers.conduction.plate.nodes import LESSON
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import fraction
from solvers.core.charts import Chart, Curve, Point, level
from solvers.core.quantities import kinds
from solvers.core.quantities.common import ANY_TEMPERATURE, TEMPERATURE
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.steps import Why
from solvers.core.tables import Table
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

FINE_TEMPERATURE = Quantity(
    "fine_grid_temperature",
    "T_fine",
    kinds.TEMPERATURE,
    Text("Temperature with half the spacing", "درجة الحرارة بنصف المسافة بين العقد"),
)
GRID_ERROR = Quantity(
    "grid_error", "e", kinds.TEMPERATURE_DIFFERENCE, Text("Estimated error of your grid", "الخطأ المقدَّر لشبكتك")
)
EXTRAPOLATED_TEMPERATURE = Quantity(
    "extrapolated_temperature",
    "T_ext",
    kinds.TEMPERATURE,
    Text("Temperature extrapolated to zero spacing", "درجة الحرارة المستقرأة عند مسافة صفرية"),
)
HEAT_COLUMNS = (
    Quantity("own_grid_heat", "q′", kinds.POWER_PER_LENGTH, Text("On your grid", "على شبكتك")),
    Quantity("fine_grid_heat", "q′_fine", kinds.POWER_PER_LENGTH, Text("On the finer grid", "على الشبكة الأدق")),
)
HEAT_ON_BOTH_GRIDS = Text(
    "Heat leaving on the two grids. It may settle more slowly than a temperature.",
    "الحرارة الخارجة على الشبكتين، وقد يكون تقاربها أبطأ من تقارب درجة الحرارة.",
)
NOISE = 1e-9
TOLERATED_SHARE = 0.01
"""Of the range of temperatures in the plate."""

TOO_COARSE = Text(
    "The grid is coarse for this point: its temperature is out by about {error}, over 1 % of the range in the plate. "
    "Use more divisions for a closer answer.",
    "الشبكة خشنة عند هذه النقطة، فالخطأ في درجة حرارتها نحو {error}، وهو يتجاوز `1 %` من مدى درجات الحرارة في اللوح. "
    "زِد عدد التقسيمات لتحصل على جواب أدق.",
)

WHY_FINE = Why(
    "To judge the grid, solve the plate again with both spacings halved.",
    "للحكم على الشبكة نعيد حل اللوح بعد تنصيف المسافتين بين العقد.",
    LESSON,
)
WHY_ERROR = Why(
    "The error goes with the square of the spacing, so halving the spacing removes three quarters of it. "
    "Taking all of it away is Richardson's extrapolation.",
    "يتناسب الخطأ مع مربع المسافة بين العقد، فتنصيفها يزيل ثلاثة أرباعه. وطرح الخطأ كله هو استقراء ريتشاردسون.",
    LESSON,
)


def estimate(sheet: Worksheet, grid: Grid, point: Point, where: Sequence[Variable]) -> None:
    own = sheet[TEMPERATURE]
    field, finer = solve(grid), solve(grid.halved())
    heats = Table(
        HEAT_COLUMNS,
        [(sheet[edge.heat].value, finer.heat_out[name]) for name, edge in EDGES.items()],
        HEAT_ON_BOTH_GRIDS,
        [edge.title for edge in EDGES.values()],
    )
    # Some fields are exact on any grid, and rounding errors must not pass for a difference.
    refined = value if abs((value := finer.at(*point)) - own.value) > NOISE else own.value
    fine = sheet.look_up(FINE_TEMPERATURE, refined, WHY_FINE, *where, table=heats)
    error = sheet.step(GRID_ERROR, fraction(4, 3) * (own - fine), WHY_ERROR)
    sheet.step(EXTRAPOLATED_TEMPERATURE, own - error, WHY_ERROR)
    if abs(error.value) > TOLERATED_SHARE * np.ptp(field.temperatures) + NOISE:
        sheet.warn(TOO_COARSE.fill(error=Measure(abs(error.value), kinds.TEMPERATURE_DIFFERENCE, 2)))


def chart(sheet: Worksheet) -> Chart:
    spacing, limit = sheet[SPACING_X].value, sheet[EXTRAPOLATED_TEMPERATURE].value
    scales = np.linspace(0, 1.25, 51)
    trend = Curve(
        Text("Estimated trend", "المنحى المقدَّر"),
        spacing * scales,
        limit + sheet[GRID_ERROR].value * scales**2,
        "estimate",
    )
    return Chart(
        "convergence",
        Text("Temperature against the spacing", "درجة الحرارة مع المسافة بين العقد"),
        Text(
            "A parabola through the results of the two grids levels off as the spacing shrinks to zero.",
            "يمر قطع مكافئ بنتيجتي الشبكتين، ويصير أفقيًا حين تؤول المسافة إلى الصفر.",
        ),
        SPACING_X,
        ANY_TEMPERATURE,
        [(spacing, sheet[TEMPERATURE].value), (spacing / 2, sheet[FINE_TEMPERATURE].value)],
        lambda: [trend, level(Text("Limit", "النهاية"), trend.x, limit)],
    )
