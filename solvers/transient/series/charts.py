"""The series solver's charts."""

import math

import numpy as np

from solvers.core.charts import Array, Chart, Curve, level
from solvers.core.quantities.common import ANY_TEMPERATURE, FLUID_TEMPERATURE, RADIUS, SURFACE_TEMPERATURE, TIME
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.transient import shared
from solvers.transient.series import exact
from solvers.transient.series.inputs import CENTRE_TEMPERATURE, MEAN_TEMPERATURE, PLACE, POSITION, SHAPE, TEMPERATURE_AT
from solvers.transient.series.working import DEPTH, GEOMETRIES, RATIO_AT
from solvers.transient.shared import BIOT, FOURIER, INITIAL_TEMPERATURE

SHAPE_NAMES = {1: Text("Slab", "لوح"), 2: Text("Cylinder", "أسطوانة"), 3: Text("Sphere", "كرة")}
MEAN = Text("Mean", "المتوسط")


def charts(sheet: Worksheet) -> list[Chart]:
    dimensions = GEOMETRIES[sheet.choices[SHAPE.name]].dimensions
    biot = sheet[BIOT].value if BIOT in sheet else math.inf
    drawn = [_profiles(sheet, dimensions, biot)]
    # A logarithmic axis cannot show a ratio that has fallen to nothing.
    if sheet[RATIO_AT["mean"]].value > 1e-12:
        drawn.append(_mean_ratio(sheet, dimensions, biot))
    return drawn


def _profiles(sheet: Worksheet, dimensions: int, biot: float) -> Chart:
    depth, fourier = sheet[DEPTH if DEPTH in sheet else RADIUS].value, sheet[FOURIER].value
    initial, place = sheet[INITIAL_TEMPERATURE].value, sheet.choices[PLACE.name]
    end = sheet[SURFACE_TEMPERATURE if math.isinf(biot) else FLUID_TEMPERATURE].value

    def curves() -> list[Curve]:
        # Early on, all the change is in a thin skin, which needs points of its own.
        skin = np.linspace(max(0, 1 - 8 * math.sqrt(fourier)), 1, 50) if fourier < 1 / 64 else [1]
        positions = np.union1d(np.linspace(0, 1, 41), skin)

        def profile(factor: float) -> Array:
            ratios = (exact.ratio(dimensions, biot, factor * fourier, x) for x in positions)
            return np.array([end + (initial - end) * ratio for ratio in ratios])

        drawn = [
            Curve(label, positions * depth, profile(factor))
            for label, factor in shared.profile_times(sheet[TIME].value)
        ]
        return [*drawn, level(MEAN, positions * depth, sheet[MEAN_TEMPERATURE].value)]

    if place == "mean":
        points = [(0.0, sheet[CENTRE_TEMPERATURE].value), (depth, sheet[SURFACE_TEMPERATURE].value)]
    else:
        x = sheet[POSITION].value if place == "point" else depth * (place == "surface")
        points = [(x, sheet[TEMPERATURE_AT[place]].value)]
    return Chart(
        "profiles",
        Text("Temperature from centre to surface", "درجة الحرارة من المركز إلى السطح"),
        Text(
            "The profiles at your time, earlier and later show the surface changing first and the centre following.",
            "تبين المنحنيات، عند زمن مسألتك وقبله وبعده، أن السطح يتغير أولًا ثم يتبعه المركز.",
        ),
        POSITION,
        ANY_TEMPERATURE,
        points,
        curves,
    )


def _mean_ratio(sheet: Worksheet, dimensions: int, biot: float) -> Chart:
    fourier = sheet[FOURIER].value

    def curves() -> list[Curve]:
        one_decay = 1 / exact.modes(dimensions, biot)[0][0] ** 2
        fouriers = np.linspace(0, 1, 60) ** 2 * max(1.3 * fourier, 2 * one_decay)
        return [
            Curve(SHAPE_NAMES[shape], fouriers, np.array([exact.ratio(shape, biot, each, None) for each in fouriers]))
            for shape in sorted(SHAPE_NAMES, key=lambda shape: shape != dimensions)
        ]

    return Chart(
        "mean-ratio",
        Text("Mean temperature ratio against the Fourier number", "نسبة درجة الحرارة المتوسطة مع رقم فورير"),
        Text(
            "On a logarithmic scale each shape soon follows a straight line; the sphere falls fastest and the slab "
            "slowest.",
            "على المقياس اللوغاريثمي يصير منحنى كل شكل خطًا مستقيمًا بعد قليل، والكرة أسرعها هبوطًا واللوح أبطؤها.",
        ),
        FOURIER,
        RATIO_AT["mean"],
        [(fourier, sheet[RATIO_AT["mean"]].value)],
        curves,
        log_y=True,
    )
