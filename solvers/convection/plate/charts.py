"""The charts of a heated plate."""

from dataclasses import replace

import numpy as np

from solvers.convection import shared
from solvers.convection.plate import coefficients, layer
from solvers.convection.plate.coefficients import (
    LOCAL_COEFFICIENT,
    MEAN_COEFFICIENT,
    MEAN_NUSSELT,
    THERMAL_THICKNESS,
)
from solvers.convection.plate.layer import FROM_THE_WALL, LENGTH, POSITION
from solvers.core import labels
from solvers.core.algebra.expressions import lift
from solvers.core.charts import Chart, Curve, level, traced
from solvers.core.quantities.common import (
    ANY_TEMPERATURE,
    COEFFICIENT,
    FLUID_TEMPERATURE,
    HEAT_FLUX,
    REYNOLDS,
    SURFACE_TEMPERATURE,
)
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

LOCAL, MEAN = Text("Local", "الموضعي"), Text("Mean", "المتوسط")


def charts(sheet: Worksheet) -> list[Chart]:
    drawn = [_local(sheet)] if LOCAL_COEFFICIENT in sheet else []
    if MEAN_NUSSELT in sheet:
        drawn.append(_nusselt(sheet))
    elif HEAT_FLUX in sheet:
        drawn.insert(0, _surface(sheet))
    if THERMAL_THICKNESS in sheet and FLUID_TEMPERATURE in sheet:
        drawn.append(_profile(sheet))
    return drawn


def _local(sheet: Worksheet) -> Chart:
    def curves() -> list[Curve]:
        along = layer.positions(sheet, coefficients.heated_from(sheet), 0.02)
        local = traced(LOCAL, along, lambda position: coefficients.local_at(sheet, position))
        return [local, level(MEAN, along, sheet[MEAN_COEFFICIENT].value)]

    return Chart(
        "coefficient",
        Text("Heat transfer coefficient along the plate", "معامل انتقال الحرارة على طول اللوح"),
        Text(
            "The coefficient falls as the layer thickens, and jumps if the layer turns turbulent.",
            "يتناقص المعامل كلما ازداد سُمك الطبقة، ويقفز إذا اضطربت.",
        ),
        POSITION,
        COEFFICIENT,
        [(sheet[LENGTH].value, sheet[LOCAL_COEFFICIENT].value)],
        curves,
        bands=lambda: layer.bands(sheet),
    )


def _nusselt(sheet: Worksheet) -> Chart:
    own = sheet[REYNOLDS].value
    whitaker = LOCAL_COEFFICIENT not in sheet

    def nusselt(reynolds: float) -> float:
        trial = shared.rewound(sheet, REYNOLDS, reynolds)
        coefficients.mean(trial)
        return trial[MEAN_NUSSELT].value

    along = shared.reaching(own, 2e5, 5.5e6) if whitaker else shared.reaching(own, own / 30, own * 10)
    return Chart(
        "nusselt",
        shared.NUSSELT_AGAINST_REYNOLDS,
        shared.RISES_WITH_REYNOLDS,
        REYNOLDS,
        MEAN_NUSSELT,
        [(own, sheet[MEAN_NUSSELT].value)],
        lambda: [traced(MEAN_NUSSELT.label, along, nusselt)],
        log_x=True,
        log_y=True,
    )


def _surface(sheet: Worksheet) -> Chart:
    stream, flux = sheet[FLUID_TEMPERATURE].value, sheet[HEAT_FLUX].value

    def curves() -> list[Curve]:
        along = layer.positions(sheet, coefficients.heated_from(sheet), 1e-4)
        surface = traced(SURFACE_TEMPERATURE.label, along, lambda x: stream + flux / coefficients.local_at(sheet, x))
        return [surface, level(labels.FLUID, along, stream)]

    return replace(
        _local(sheet),
        name="surface",
        title=Text("Surface temperature along the plate", "درجة حرارة السطح على طول اللوح"),
        shape=Text(
            "The surface moves away from the stream's temperature as the layer thickens.",
            "تبتعد درجة حرارة السطح عن درجة حرارة التيار كلما ازداد سُمك الطبقة.",
        ),
        y=ANY_TEMPERATURE,
        points=[(sheet[LENGTH].value, sheet[SURFACE_TEMPERATURE].value)],
        curves=curves,
    )


def _profile(sheet: Worksheet) -> Chart:
    surface, stream = sheet[SURFACE_TEMPERATURE].value, sheet[FLUID_TEMPERATURE].value
    thickness = sheet[THERMAL_THICKNESS].value

    def temperature(distance: float) -> float:
        return surface + (stream - surface) * layer.cubic_profile(lift(min(distance / thickness, 1))).value

    return Chart(
        "profile",
        Text("Temperature across the layer, at the end", "درجة الحرارة عبر الطبقة عند نهاية اللوح"),
        Text(
            "A cubic joins the temperature of the surface to that of the stream.",
            "يصل منحنى تكعيبي بين درجة حرارة السطح ودرجة حرارة التيار.",
        ),
        FROM_THE_WALL,
        ANY_TEMPERATURE,
        [(thickness, stream)],
        lambda: [traced(labels.FLUID, np.linspace(0, 1.2 * thickness, 49), temperature)],
    )
