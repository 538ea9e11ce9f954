"""The Moody chart, with the student's own pipe on it."""

from functools import cache

import numpy as np

from solvers.convection import shared
from solvers.convection.pipes import friction
from solvers.convection.pipes.friction import DARCY, RELATIVE_ROUGHNESS, Relation
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Band, Chart, Curve, traced
from solvers.core.quantities.common import REYNOLDS
from solvers.core.text import Text, notation
from solvers.core.worksheet import Worksheet
from solvers.correlations import tube

LOWEST, HIGHEST = 600, 1e8
FAMILY = (0.05, 0.01, 0.002, 0.0005, 0.0001, 0.00001)
YOUR_PIPE = Text("Your pipe", "أنبوب مسألتك")


def _darcy(relation: Relation, reynolds: float, roughness: float) -> float:
    known = Variable(REYNOLDS, reynolds), Variable(RELATIVE_ROUGHNESS, roughness)
    sheet = Worksheet({each.quantity.name: each for each in known})
    friction.both_factors(sheet, relation)
    return sheet[DARCY].value


@cache
def _of_roughness(roughness: float) -> Curve:
    return traced(
        notation(f"{roughness:.5f}".rstrip("0")),
        np.geomspace(tube.TURBULENT_FROM, HIGHEST, 30),
        lambda reynolds: _darcy(friction.COLEBROOK, reynolds, roughness),
        "family",
    )


def chart(sheet: Worksheet) -> Chart:
    own, chosen, used = sheet[REYNOLDS].value, friction.chosen(sheet), friction.used(sheet)
    roughness = sheet[RELATIVE_ROUGHNESS].value if RELATIVE_ROUGHNESS in sheet else 0

    def curve(label: Text, relation: Relation, low: float, high: float) -> Curve:
        along = shared.reaching(own if relation is used else low, low, high, 30)
        return traced(label, along, lambda reynolds: _darcy(relation, reynolds, roughness))

    def curves() -> list[Curve]:
        drawn = [curve(tube.LAMINAR, friction.LAMINAR, LOWEST, tube.LAMINAR_UP_TO), *map(_of_roughness, FAMILY)]
        if chosen is friction.LAMINAR:
            return drawn
        return [curve(YOUR_PIPE, chosen, tube.LAMINAR_UP_TO, chosen.range.high or HIGHEST), *drawn]

    return Chart(
        "moody",
        Text("Moody chart: Darcy factor for each `ε/d`", "مخطط مودي: معامل دارسي لكل قيمة `ε/d`"),
        Text(
            "The Darcy factor falls steeply in laminar flow, jumps at transition, "
            "and levels off at a value that the relative roughness sets.",
            "يهبط معامل دارسي بشدة في السريان الرقائقي، ويقفز عند الانتقال، ثم يستقر عند قيمة تحددها الخشونة النسبية.",
        ),
        REYNOLDS,
        DARCY,
        [(own, sheet[DARCY].value)],
        curves,
        log_x=True,
        log_y=True,
        bands=lambda: [Band(tube.TRANSITIONAL, tube.LAMINAR_UP_TO, tube.TURBULENT_FROM)],
    )
