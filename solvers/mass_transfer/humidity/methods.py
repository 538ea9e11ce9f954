"""The two ways to read a wet bulb, and the curve of humidity against the reading that each gives."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np
from scipy.optimize import brentq

from solvers.core import labels
from solvers.core.algebra.expressions import Undefined, Variable
from solvers.core.charts import Array
from solvers.core.inputs import Choice
from solvers.core.quantities.common import LATENT_HEAT
from solvers.core.refusal import Refusal
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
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
    fresh = sheet.afresh({}, method=method)
    if method == "adiabatic":
        fresh.variables.pop(LATENT_HEAT.name, None)
        fresh.variables[PRESSURE.name] = sheet[PRESSURE]
    return fresh


def readings(sheet: Worksheet, method: str) -> tuple[Array, Array]:
    """Depressions of the wet bulb in the sheet's air, and the relative humidity for each, down to dry air."""
    dry_bulb, own, pressure = sheet[DRY_BULB].value, sheet[WET_BULB].value, sheet[PRESSURE].value
    warmest = min(dry_bulb, moist_air.saturation_temperature(0.99 * pressure))
    # The analogy's dry air lies a few degrees from the chart's.
    coldest = max(min(own, moist_air.wet_bulb_temperature(dry_bulb, 0, pressure)) - 8, moist_air.COLDEST)
    humidity = partial(_humidity_for, sheet, method)
    found: dict[float, float] = {}
    for wet_bulb in np.union1d(np.linspace(coldest, warmest, 36), [own])[::-1].tolist():
        with suppress(Refusal, Undefined):
            if (share := humidity(wet_bulb)) < 0:
                if found:
                    found[brentq(humidity, wet_bulb, min(found), xtol=1e-4)] = 0
                break
            found[wet_bulb] = share
    return dry_bulb - np.array(list(found)), np.array(list(found.values()))


def _humidity_for(sheet: Worksheet, method: str, wet_bulb: float) -> float:
    trial = by(sheet, method)
    trial.variables |= {DRY_BULB.name: sheet[DRY_BULB], WET_BULB.name: Variable(WET_BULB, wet_bulb)}
    if typed := trial.get(WET_BULB_SATURATION_PRESSURE):
        # A typed pressure holds at one temperature only. It moves from there as the tables do.
        scale = moist_air.saturation_pressure(wet_bulb) / moist_air.saturation_pressure(sheet[WET_BULB].value)
        trial.variables[typed.quantity.name] = replace(typed, value=typed.value * scale)
    return relative_humidity(trial).value
