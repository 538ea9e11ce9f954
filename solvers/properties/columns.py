"""The columns of the property tables, each with its name in a state."""

import math
from collections.abc import Mapping
from dataclasses import replace
from operator import attrgetter

from solvers.core.quantities import common, kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.properties.states import Saturation, State

TEMPERATURE = replace(common.ANY_TEMPERATURE, name="temperature")
SPECIFIC_VOLUME = Quantity("specific_volume", "v", kinds.SPECIFIC_VOLUME, Text("Specific volume", "الحجم النوعي"))
ENTHALPY = Quantity("enthalpy", "h", kinds.SPECIFIC_ENERGY, Text("Specific enthalpy", "الإنثالبي النوعي"))
ENTROPY = Quantity("entropy", "s", kinds.SPECIFIC_ENTROPY, Text("Specific entropy", "الإنتروبيا النوعية"))

OF_A_PHASE = (
    common.DENSITY,
    SPECIFIC_VOLUME,
    ENTHALPY,
    ENTROPY,
    common.SPECIFIC_HEAT,
    common.CONDUCTIVITY,
    common.VISCOSITY,
    common.PRANDTL,
)
PHASES = {
    "liquid": ("f", Text("{property} (liquid)", "{property} (السائل)")),
    "vapour": ("g", Text("{property} (vapour)", "{property} (البخار)")),
}


def _of(phase: str, quantity: Quantity) -> Quantity:
    letter, label = PHASES[phase]
    symbol = quantity.symbol + (letter if "_" in quantity.symbol else f"_{letter}")
    return Quantity(f"{phase}_{quantity.name}", symbol, quantity.kind, label.fill(property=quantity.label))


SINGLE_PHASE = {
    each: each.name
    for each in (
        TEMPERATURE,
        common.PRESSURE,
        *OF_A_PHASE,
        common.KINEMATIC_VISCOSITY,
        common.DIFFUSIVITY,
        common.EXPANSION,
    )
}
SATURATED = {
    **{each: each.name for each in (TEMPERATURE, common.PRESSURE, common.LATENT_HEAT)},
    **{_of(phase, each): f"{phase}.{each.name}" for each in OF_A_PHASE for phase in PHASES},
    _of("liquid", common.EXPANSION): "liquid.expansion_coefficient",
    common.SURFACE_TENSION: "surface_tension",
}


def values_of(state: State | Saturation, columns: Mapping[Quantity, str]) -> list[float | None]:
    return [value if math.isfinite(value) else None for value in attrgetter(*columns.values())(state)]
