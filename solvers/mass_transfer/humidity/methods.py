"""The two ways to read a wet bulb, behind one face, and the curve of humidity against the reading that each gives."""

from contextlib import suppress

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Undefined, Variable
from solvers.core.charts import Array
from solvers.core.inputs import Choice
from solvers.core.quantities.common import LATENT_HEAT
from solvers.core.refusal import Refusal
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import shared
from solvers.mass_transfer.humidity import air, wick
from solvers.mass_transfer.shared import PRESSURE
from solvers.properties import moist_air
from solvers.properties.moist_air import DRY_BULB, WET_BULB, WET_BULB_SATURATION_PRESSURE

METHOD = Choice(
    "method",
    labels.METHOD_LABEL,
    {
        "analogy": Text("Heat and mass analogy, as in the notes", "تناظر الحرارة والكتلة، كما في المذكرة"),
        "adiabatic": Text("Adiabatic saturation, as on a chart", "التشبع الأدياباتي، كما في المخطط السيكرومتري"),
    },
)
WHY_DRY_BULB = Why(
    "In adiabatic saturation, the heat that dry air gives up as it cools evaporates all the water that saturates it.",
    "في التشبع الأدياباتي، تبخِّر الحرارة التي يفقدها الهواء الجاف أثناء تبريده كلَّ الماء اللازم لإشباعه.",
    wick.LESSON,
)


def relative_humidity(sheet: Worksheet) -> Variable:
    """Negative where the wet bulb is too cold for any air."""
    if sheet.chosen(METHOD) == "analogy":
        wick.prepare(sheet)
        return wick.relative_humidity(sheet)
    air.adiabatic_humidity(sheet)
    air.vapour_pressure(sheet)
    return air.relative_humidity(sheet)


def dry_bulb_of_dry_air(sheet: Worksheet) -> Variable:
    if sheet.chosen(METHOD) == "analogy":
        wick.prepare(sheet)
        return wick.dry_bulb_of_dry_air(sheet)
    saturated, latent = air.saturated_at_the_wick(sheet)
    return sheet.step(DRY_BULB, sheet[WET_BULB] + saturated * latent / moist_air.AIR_SPECIFIC_HEAT, WHY_DRY_BULB)


def other(sheet: Worksheet) -> str:
    return next(key for key in METHOD.options if key != sheet.chosen(METHOD))


def by(sheet: Worksheet, method: str) -> Worksheet:
    """A fresh sheet with the same data. Adiabatic saturation has its own latent heat, and needs the pressure."""
    fresh = shared.afresh(sheet, {}, method=method)
    if method == "adiabatic":
        fresh.variables.pop(LATENT_HEAT.name, None)
        fresh.variables[PRESSURE.name] = sheet[PRESSURE]
    return fresh


def readings(sheet: Worksheet, method: str) -> tuple[Array, Array]:
    """Depressions of the wet bulb in the sheet's air, and the relative humidity for each, down to dry air."""
    dry_bulb, own, pressure = sheet[DRY_BULB].value, sheet[WET_BULB].value, sheet[PRESSURE].value
    coldest = max(min(own, _roughly_dry(dry_bulb, pressure)) - 0.25 * (dry_bulb - own) - 3, moist_air.COLDEST)
    points = []
    for wet_bulb in np.union1d(np.linspace(coldest, dry_bulb, 30), [own])[::-1].tolist():
        trial = by(sheet, method)
        trial.variables |= {DRY_BULB.name: sheet[DRY_BULB], WET_BULB.name: Variable(WET_BULB, wet_bulb)}
        if typed := trial.get(WET_BULB_SATURATION_PRESSURE):
            # A typed pressure holds at one temperature only. It moves from there as the tables do.
            scale = moist_air.saturation_pressure(wet_bulb) / moist_air.saturation_pressure(own)
            trial.variables[typed.quantity.name] = Variable(typed.quantity, typed.value * scale, given=True)
        with suppress(Refusal, Undefined):
            points.append((dry_bulb - wet_bulb, relative_humidity(trial).value))
            if points[-1][1] < 0:
                break
    depressions, humidities = np.reshape(points, (-1, 2)).T
    if len(points) > 1 and humidities[-1] < 0:
        depressions[-1], humidities[-1] = np.interp(0, humidities[:-3:-1], depressions[:-3:-1]), 0
    return depressions, humidities


def _roughly_dry(dry_bulb: float, pressure: float) -> float:
    """A density that is far out implies a pressure at which water has no data."""
    return moist_air.wet_bulb_temperature(dry_bulb, 0, min(max(pressure, air.LOWEST_PRESSURE), air.HIGHEST_PRESSURE))
