"""A vapour condensing outside one horizontal tube, or a bank of them.

Source: Elmardi Suleiman, notes on heat and mass transfer, section 3.5. Valid for a pure, still, saturated vapour and a
laminar film: Re up to 3600 on the lowest tube, its two sides together.

>>> horizontal_condensation.solve(
...     arrangement="square", tube_count=64, outer_diameter="19 mm", length="1.5 m",
...     fluid="water", pressure="3 bar", surface_temperature=110, subcooling="neglected",
... )["heat_transfer_coefficient"]
6704 W/(m²·K)
"""

from collections.abc import Sequence

import numpy as np

from solvers.condensation import slips, subcooling
from solvers.condensation.horizontal import working
from solvers.condensation.horizontal.working import ARRANGEMENT, CAPACITY, FIND, LONE_COEFFICIENT, PER_COLUMN, SEVERAL
from solvers.condensation.quantities import (
    CONDENSATE,
    EXACT_COUNT,
    FILM_REYNOLDS,
    FILM_STATE,
    MEAN_COEFFICIENT,
    TUBE_COUNT,
    TUBE_LENGTH,
)
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import Group, Number
from solvers.core.quantities.common import AREA, COEFFICIENT, HEAT_RATE, OUTER_DIAMETER
from solvers.core.solver import Solver
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet


def work(sheet: Worksheet) -> Sequence[Variable]:
    return subcooling.compared(sheet, working.solve, horizontal_condensation.id)


def charts(sheet: Worksheet) -> list[Chart]:
    column, mean = working.column(sheet), sheet[MEAN_COEFFICIENT]
    own, lone = column.value if column else 1, (sheet.get(LONE_COEFFICIENT) or mean).value
    tubes = np.union1d(np.geomspace(1, max(10, 1.5 * own), 60), [own])
    return [
        Chart(
            "coefficient",
            Text("Coefficient against the tubes in a column", "المعامل مع عدد أنابيب العمود"),
            Text(
                "Each tube lies under more condensate than the one above it, so the mean falls as the column grows.",
                "يغمر كل أنبوب متكثف أكثر مما يغمر الذي فوقه، فيقل المتوسط كلما طال العمود.",
            ),
            PER_COLUMN,
            COEFFICIENT,
            [(own, mean.value)],
            lambda: [
                Curve(Text("Mean of the column", "متوسط العمود"), tubes, lone / tubes**0.25),
                Curve(Text("Lowest tube", "الأنبوب الأسفل"), tubes, lone * (tubes**0.75 - (tubes - 1) ** 0.75)),
            ],
        )
    ]


horizontal_condensation = Solver(
    id="horizontal-condensation",
    title=Text("Horizontal tubes and banks", "الأنابيب الأفقية وحزمها"),
    summary=Text(
        "A vapour condenses outside one tube or an array of them. "
        "Find the condensate, or the length or number of tubes that a condenser needs.",
        "يتكثف بخار خارج أنبوب واحد أو مصفوفة من الأنابيب. "
        "أوجد معدل التكثيف، أو ما يلزم المكثف من طول الأنابيب أو عددها.",
    ),
    sketch=Text(
        "Horizontal tubes seen from the end, with condensate dripping from each onto the one below.",
        "أنابيب أفقية تُرى من طرفها، يتقاطر المتكثف من كل منها على الذي تحته.",
    ),
    groups=(
        Group(labels.QUESTION, (ARRANGEMENT, FIND, Number(CONDENSATE, "1800 kg/h", FIND.other_than("condensate")))),
        Group(
            labels.DIMENSIONS,
            (
                Number(OUTER_DIAMETER, "19 mm"),
                Number(TUBE_LENGTH, "2 m", FIND.other_than("length")),
                Number(TUBE_COUNT, "64", SEVERAL & FIND.other_than("tube_count")),
                Number(PER_COLUMN, "4", ARRANGEMENT.among("rectangular")),
            ),
        ),
        *subcooling.GROUPS,
    ),
    outputs=(
        MEAN_COEFFICIENT,
        HEAT_RATE,
        CONDENSATE,
        TUBE_LENGTH,
        TUBE_COUNT,
        EXACT_COUNT,
        CAPACITY,
        LONE_COEFFICIENT,
        FILM_REYNOLDS,
        AREA,
        *FILM_STATE,
    ),
    work=work,
    charts=charts,
    slips=slips.HORIZONTAL,
)
