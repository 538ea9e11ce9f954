"""The temperatures of a plate that releases a uniform heat flux."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from solvers.convection.plate import coefficients, layer
from solvers.convection.plate.coefficients import LOCAL_COEFFICIENT, MEAN_COEFFICIENT, START_FACTOR
from solvers.convection.plate.layer import LENGTH, LOCAL_FRICTION, TRANSITION
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import fraction
from solvers.core.quantities import kinds
from solvers.core.quantities.common import FLUID_TEMPERATURE, HEAT_FLUX, REYNOLDS, SURFACE_TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

END_TEMPERATURE = replace(
    SURFACE_TEMPERATURE, label=Text("Surface temperature at the end", "درجة حرارة السطح عند النهاية")
)
MEAN_DIFFERENCE = Quantity(
    "mean_temperature_difference",
    "ΔT_m",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Mean excess over the stream", "متوسط زيادة درجة حرارة السطح على التيار"),
)
LAST_LAMINAR = Quantity(
    "transition_coefficient",
    "h_c",
    kinds.COEFFICIENT,
    Text("Local coefficient just before transition", "المعامل الموضعي قبيل الانتقال"),
)
TRANSITION_TEMPERATURE = Quantity(
    "transition_temperature",
    "T_c",
    kinds.TEMPERATURE,
    Text("Surface temperature just before transition", "درجة حرارة السطح قبيل الانتقال"),
)

WHY_LAMINAR_MEAN = Why(
    "The excess temperature grows as `√x`, so its mean is two thirds of its last value. "
    "The mean coefficient is the flux over that mean.",
    "تنمو زيادة درجة الحرارة مثل `√x`، فمتوسطها ثلثا قيمتها الأخيرة. ومتوسط المعامل هو الفيض مقسومًا على هذا المتوسط.",
    "friction-and-heat",
)
WHY_SUMMED = Why(
    "The excess temperature is the flux over the local coefficient, "
    "so `1/h` is averaged numerically along the heated part.",
    "زيادة درجة الحرارة هي الفيض مقسومًا على المعامل الموضعي، لذلك نأخذ متوسط `1/h` عدديًا على الجزء المسخَّن.",
    "mixed-layer",
)
WHY_SURFACE = Why(
    "The flux is fixed, so the surface takes whatever temperature passes it through the local coefficient.",
    "الفيض ثابت، فيتخذ السطح درجة الحرارة التي تكفي لتمريره بالمعامل الموضعي.",
    "convection-coefficient",
)
WHY_MEAN_DIFFERENCE = Why(
    "Newton's law of cooling with the mean coefficient gives the mean excess.",
    "يعطي قانون نيوتن للتبريد بمتوسط المعامل متوسط الزيادة في درجة الحرارة.",
    "convection-coefficient",
)
WHY_LAST_LAMINAR = Why(
    "The laminar relation at the critical Reynolds number. Here the laminar layer is thickest and passes heat worst.",
    "نطبق العلاقة الرقائقية عند رقم رينولدز الحرج. فهنا تبلغ الطبقة الرقائقية أكبر سُمك وأضعف انتقال للحرارة.",
    "mixed-layer",
)

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(10)
_CROWDING = 6
"""Nodes are crowded towards the start by this power, which smooths the square and cube roots there."""


def mean_coefficient(sheet: Worksheet) -> Variable:
    local = coefficients.local(sheet)
    if LOCAL_FRICTION not in sheet and START_FACTOR not in sheet:
        return sheet.step(MEAN_COEFFICIENT, fraction(3, 2) * local, WHY_LAMINAR_MEAN)
    start, length = coefficients.heated_from(sheet), sheet[LENGTH]
    jumps = (
        length.value * each / sheet[REYNOLDS].value for each in (layer.critical(sheet).value, layer.POWER_LAW_UP_TO)
    )
    edges = [start, *(each for each in jumps if start < each < length.value), length.value]
    resistance = sum(_summed_resistance(sheet, *piece) for piece in pairwise(edges))
    return sheet.look_up(MEAN_COEFFICIENT, (length.value - start) / resistance, WHY_SUMMED, local, length)


def _summed_resistance(sheet: Worksheet, start: float, end: float) -> float:
    shares = (_NODES + 1) / 2
    # A node must not round onto the start of the heating, where the coefficient is infinite.
    positions = np.maximum(start + (end - start) * shares**_CROWDING, start * (1 + 1e-12))
    widths = (end - start) * _CROWDING * shares ** (_CROWDING - 1) * _WEIGHTS / 2
    return float(widths @ [1 / coefficients.local_at(sheet, each) for each in positions.tolist()])


def temperatures(sheet: Worksheet) -> None:
    flux, stream = sheet[HEAT_FLUX], sheet[FLUID_TEMPERATURE]
    sheet.step(END_TEMPERATURE, stream + flux / sheet[LOCAL_COEFFICIENT], WHY_SURFACE)
    sheet.step(MEAN_DIFFERENCE, flux / sheet[MEAN_COEFFICIENT], WHY_MEAN_DIFFERENCE)
    if transition := sheet.get(TRANSITION):
        lowest = sheet.step(LAST_LAMINAR, coefficients.last_laminar(sheet, transition), WHY_LAST_LAMINAR)
        sheet.step(TRANSITION_TEMPERATURE, stream + flux / lowest, WHY_SURFACE)
