"""Saturated water, which is both the coolant and the condensate: at one temperature, or at a column of them."""

from functools import cache
from operator import attrgetter

import numpy as np
from scipy.interpolate import CubicSpline

from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Array
from solvers.core.quantities.common import DENSITY, KINEMATIC_VISCOSITY, LATENT_HEAT, PRANDTL, SPECIFIC_HEAT
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties import states
from solvers.properties.fluids import WATER
from solvers.properties.lookup import WHY_SATURATED
from solvers.properties.two_phase import LIQUID_CONDUCTIVITY, LIQUID_DENSITY, LIQUID_VISCOSITY, VAPOUR_DENSITY

COLDEST, HOTTEST = 273.15, 473.15

_FIELDS = {
    DENSITY: "liquid.density",
    SPECIFIC_HEAT: "liquid.specific_heat",
    LIQUID_DENSITY: "liquid.density",
    LIQUID_CONDUCTIVITY: "liquid.conductivity",
    LIQUID_VISCOSITY: "liquid.viscosity",
    KINEMATIC_VISCOSITY: "liquid.kinematic_viscosity",
    PRANDTL: "liquid.prandtl",
    VAPOUR_DENSITY: "vapour.density",
    LATENT_HEAT: "latent_heat",
}


def look_up(sheet: Worksheet, temperature: Variable, reason: Text, *quantities: Quantity) -> list[Variable]:
    state = states.saturated(WATER, temperature=temperature.value)
    why = WHY_SATURATED.fill(fluid=WATER.label.in_a_sentence, state=temperature.measure, reason=reason)
    return [sheet.look_up(each, attrgetter(_FIELDS[each])(state), why, temperature) for each in quantities]


def interpolated(quantity: Quantity, temperatures: Array) -> Array:
    """CoolProp would take seconds over ten thousand rows."""
    return np.asarray(_spline(quantity)(temperatures), dtype=np.float64)


@cache
def _spline(quantity: Quantity) -> CubicSpline:
    nodes = np.linspace(COLDEST, HOTTEST, 201).tolist()
    return CubicSpline(nodes, [attrgetter(_FIELDS[quantity])(states.saturated(WATER, temperature=t)) for t in nodes])
