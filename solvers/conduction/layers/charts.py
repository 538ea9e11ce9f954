"""The temperature through the layers, and the sizes of their resistances."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from solvers.conduction import shared
from solvers.conduction.layers.geometry import Basis, Shell
from solvers.conduction.layers.inputs import INNER, OUTER, THICKNESSES, outer_face, rows_of
from solvers.core import labels
from solvers.core.charts import Band, Bars, Chart, Curve, Point, level
from solvers.core.quantities import kinds
from solvers.core.quantities.common import ANY_TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text, notation
from solvers.core.worksheet import Worksheet

DEPTH = Quantity("depth", "x", kinds.LENGTH, Text("Distance from the inner surface", "البعد عن السطح الداخلي"))
FLUID_MARGIN = 0.15
"""The stretch of fluid drawn on each side, as a share of the wall's thickness."""


@dataclass(frozen=True)
class Section:
    """A cut through a wall: the position and temperature of each face, and a name for what lies between two."""

    faces: Sequence[Point]
    names: Sequence[Text]


def section(sheet: Worksheet, start: float = 0, first_face: Quantity = INNER.surface) -> Section:
    rows = rows_of(sheet)
    positions = accumulate((sheet[THICKNESSES[row]].value for row in rows), initial=start)
    temperatures = [sheet[face].value for face in (first_face, *(outer_face(sheet, row) for row in rows))]
    return Section(list(zip(positions, temperatures, strict=True)), [notation(str(row)) for row in rows])


def profile(sheet: Worksheet, cut: Section, shell: Shell | None = None, guides: Sequence[Curve] = ()) -> Chart:
    positions, temperatures = np.transpose(cut.faces)
    shown = [*temperatures, *sheet.values(INNER.fluid, OUTER.fluid).values()]
    span = max(float(np.ptp(shown)), 1e-3)

    def curves() -> list[Curve]:
        along = np.concatenate([np.linspace(start, end, 24) for start, end in pairwise(positions)])
        straightened = shell.straightened if shell else np.asarray
        wall = Curve(shared.SOLID, along, np.interp(straightened(along), straightened(positions), temperatures))
        first, last, margin = positions[0], positions[-1], FLUID_MARGIN * np.ptp(positions)
        inside = max(first - margin, 0) if shell else first - margin
        fluids = [
            level(labels.FLUID, np.array(ends), sheet[side.fluid].value)
            for side, ends in ((INNER, (inside, first)), (OUTER, (last, last + margin)))
            if side.fluid in sheet
        ]
        return [wall, *fluids, *guides]

    return Chart(
        "profile",
        shared.PROFILE,
        Text(
            "The temperature changes most across the layer with the largest resistance.",
            "يقع أكبر تغير في درجة الحرارة عبر الطبقة ذات المقاومة الكبرى.",
        ),
        shared.ANY_RADIUS if shell else DEPTH,
        ANY_TEMPERATURE,
        cut.faces,
        curves,
        bands=lambda: [Band(name, *ends) for name, ends in zip(cut.names, pairwise(positions), strict=True)],
        # The layers are named above the highest temperature.
        y_range=(min(shown) - 0.05 * span, max(shown) + 0.13 * span),
    )


def resistance_bars(sheet: Worksheet, basis: Basis, resistances: Sequence[Quantity]) -> Bars:
    bars = [(each.label, sheet[each].value) for each in resistances if each in sheet]
    return Bars("resistances", Text("The resistances compared", "مقارنة المقاومات"), basis.any, bars)
