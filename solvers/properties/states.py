"""States of a fluid, in SI. This is the only module that talks to CoolProp.

>>> from solvers.properties.fluids import WATER
>>> round(saturated(WATER, pressure=101325).temperature, 2)
373.12
"""

import math
import threading
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module
from typing import Any

from solvers.core.quantities import kinds
from solvers.core.quantities.kind import Kind
from solvers.core.quantities.kinds import ICE_POINT
from solvers.core.quantities.quantity import Measure
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text
from solvers.properties.fluids import WATER, Fluid

OUTSIDE_THE_DATA = Text(
    "The data for {fluid} run from {low} to {high}, and {value} lies outside them.",
    "تمتد بيانات {fluid} من {low} إلى {high}، والقيمة {value} خارج هذا المدى.",
)
NO_SATURATION = Text(
    "Liquid and vapour of {fluid} exist together only from {low} to the critical point at {high}, not at {value}.",
    "لا يجتمع سائل {fluid} وبخاره إلا من {low} حتى النقطة الحرجة عند {high}، والقيمة {value} خارج هذا المدى.",
)
NO_STATE = Text(
    "There are no data for {fluid} in this state. Check the temperature and the pressure.",
    "لا تتوفر بيانات عن {fluid} في هذه الحالة. راجع درجة الحرارة والضغط.",
)

_per_thread = threading.local()
_ANY_PRESSURE = 5e6
"""High enough that CoolProp's fits for liquids never object that the liquid would boil."""


@dataclass(frozen=True)
class State:
    """In a mixture of liquid and vapour, the properties from `specific_heat` on are NaN."""

    temperature: float
    pressure: float
    density: float
    enthalpy: float
    entropy: float
    quality: float | None
    specific_heat: float
    conductivity: float
    viscosity: float
    expansion_coefficient: float
    speed_of_sound: float = math.nan

    @property
    def specific_volume(self) -> float:
        return 1 / self.density

    @property
    def kinematic_viscosity(self) -> float:
        return self.viscosity / self.density

    @property
    def diffusivity(self) -> float:
        return self.conductivity / (self.density * self.specific_heat)

    @property
    def prandtl(self) -> float:
        return self.viscosity * self.specific_heat / self.conductivity


@dataclass(frozen=True)
class Saturation:
    liquid: State
    vapour: State
    surface_tension: float

    @property
    def temperature(self) -> float:
        return self.liquid.temperature

    @property
    def pressure(self) -> float:
        return self.liquid.pressure

    @property
    def latent_heat(self) -> float:
        return self.vapour.enthalpy - self.liquid.enthalpy


@dataclass(frozen=True)
class Limits:
    """For a fluid that is known only as a liquid, all but the first two are NaN."""

    coldest: float
    hottest: float
    triple_pressure: float = math.nan
    critical_temperature: float = math.nan
    critical_pressure: float = math.nan
    critical_density: float = math.nan
    molar_mass: float = math.nan
    """In kg/kmol."""


@cache
def load() -> Any:
    """CoolProp takes seconds to import, so only those who look something up wait for it."""
    return import_module("CoolProp.CoolProp")


@cache
def limits(fluid: Fluid) -> Limits:
    backend = _backend(fluid)
    if fluid.liquid_only:
        freezing = backend.keyed_output(load().iT_freeze) if fluid.coolprop_name == "MEG" else backend.Tmin()
        return Limits(freezing, backend.Tmax())
    # Tables of water start at 0 °C, a hundredth of a degree below its triple point.
    coldest = ICE_POINT if fluid is WATER else backend.Tmin()
    triple = backend.trivial_keyed_output(load().iP_triple)
    critical = backend.T_critical(), backend.p_critical(), backend.rhomass_critical()
    return Limits(coldest, backend.Tmax(), triple, *critical, 1e3 * backend.molar_mass())


@lru_cache(maxsize=1024)
def at(fluid: Fluid, temperature: float, pressure: float) -> State:
    """A single phase. Exactly on the saturation line, it is the liquid."""
    span = limits(fluid)
    if not span.coldest <= temperature <= span.hottest:
        raise _outside(OUTSIDE_THE_DATA, fluid, kinds.TEMPERATURE, temperature, span.coldest, span.hottest)
    if fluid.liquid_only:
        return _state(fluid, "PT_INPUTS", _ANY_PRESSURE, temperature)
    if fluid.boils and span.triple_pressure < pressure < span.critical_pressure:
        both = saturated(fluid, pressure=pressure)
        if abs(temperature - both.temperature) < 1e-3:
            return both.liquid if temperature <= both.temperature else both.vapour
    return _state(fluid, "PT_INPUTS", pressure, max(temperature, _backend(fluid).Tmin()))


@lru_cache(maxsize=1024)
def saturated(fluid: Fluid, *, temperature: float | None = None, pressure: float | None = None) -> Saturation:
    span = limits(fluid)
    if temperature is not None:
        if not span.coldest <= temperature < span.critical_temperature:
            ends = span.coldest, span.critical_temperature
            raise _outside(NO_SATURATION, fluid, kinds.TEMPERATURE, temperature, *ends)
        liquid, vapour = (_state(fluid, "QT_INPUTS", quality, temperature) for quality in (0, 1))
    elif pressure is not None:
        if not span.triple_pressure <= pressure < span.critical_pressure:
            raise _outside(NO_SATURATION, fluid, kinds.PRESSURE, pressure, span.triple_pressure, span.critical_pressure)
        liquid, vapour = (_state(fluid, "PQ_INPUTS", pressure, quality) for quality in (0, 1))
    else:
        raise TypeError("a temperature or a pressure is needed")
    return Saturation(liquid, vapour, _surface_tension(fluid))


def isobaric(fluid: Fluid, pressure: float, *, enthalpy: float | None = None, entropy: float | None = None) -> State:
    """The state with this enthalpy or entropy, wet or not."""
    if enthalpy is not None:
        return _state(fluid, "HmassP_INPUTS", enthalpy, pressure)
    if entropy is not None:
        return _state(fluid, "PSmass_INPUTS", pressure, entropy)
    raise TypeError("an enthalpy or an entropy is needed")


def _backend(fluid: Fluid) -> Any:
    """A CoolProp state is slow to make and changes with every use, so each thread keeps its own."""
    backends = vars(_per_thread)
    if fluid.coolprop_name not in backends:
        backend = load().AbstractState("INCOMP" if fluid.liquid_only else "HEOS", fluid.coolprop_name)
        if fluid.solute_share:
            backend.set_mass_fractions([fluid.solute_share])
        backends[fluid.coolprop_name] = backend
    return backends[fluid.coolprop_name]


def _state(fluid: Fluid, pair: str, first: float, second: float) -> State:
    backend = _backend(fluid)
    try:
        backend.update(getattr(load(), pair), first, second)
        quality = backend.Q() if not fluid.liquid_only and 0 <= backend.Q() <= 1 else None
        thermodynamic = backend.T(), backend.p(), backend.rhomass(), backend.hmass(), backend.smass()
        if quality is not None and 0 < quality < 1:
            return State(*thermodynamic, quality, math.nan, math.nan, math.nan, math.nan)
        transport = backend.cpmass(), backend.conductivity(), backend.viscosity()
        sound = math.nan if fluid.liquid_only else backend.speed_sound()
        if not all(0 < each < math.inf for each in transport):
            raise ValueError(transport)
        return State(*thermodynamic, quality, *transport, _expansion(fluid), sound)
    except (ValueError, RuntimeError):
        # A failed search can leave the state believing in one phase.
        vars(_per_thread).pop(fluid.coolprop_name)
        raise Refusal(Fault(NO_STATE.fill(fluid=fluid.label.in_a_sentence))) from None


def _expansion(fluid: Fluid) -> float:
    backend, coolprop = _backend(fluid), load()
    return float(-backend.first_partial_deriv(coolprop.iDmass, coolprop.iT, coolprop.iP) / backend.rhomass())


def _surface_tension(fluid: Fluid) -> float:
    """NaN where there is no fit, or so near the critical point that the fit has passed zero."""
    try:
        tension: float = _backend(fluid).surface_tension()
    except ValueError:
        return math.nan
    return tension if tension > 0 else math.nan


def _outside(message: Text, fluid: Fluid, kind: Kind, value: float, low: float, high: float) -> Refusal:
    amounts = {"value": Measure(value, kind), "low": Measure(low, kind), "high": Measure(high, kind)}
    return Refusal(Fault(message.fill(fluid=fluid.label.in_a_sentence, **amounts)))
