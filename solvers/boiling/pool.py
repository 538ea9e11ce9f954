"""What the tables say of a fluid's whole boiling curve, beyond the regime that a solver works in."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.boiling import bromley, fluid, jakob, zuber
from solvers.boiling.curve import COMPUTED, Drawing, PowerLaw, Regimes
from solvers.boiling.shared import EXCESS
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import GRAVITY
from solvers.core.charts import Curve
from solvers.core.quantities.common import LENGTH, PRESSURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties import states
from solvers.properties.fluids import FLUIDS
from solvers.properties.states import Saturation

JAKOB = Text("Jakob", "جاكوب")
COOPER = Text("Cooper", "كوبر")

ANY_PLATE = 0.1
"""Metres. On a horizontal plate the length all but cancels from Jakob's form."""
COOPER_EXPONENT = 0.67
FILM_POINTS = 14
FILM_SPAN = 6
"""The film branch is drawn up to this multiple of the excess temperature at which it begins."""


@dataclass(frozen=True)
class Pool:
    """A picked fluid at saturation. Nothing that was typed over the tables plays a part."""

    key: str
    state: Saturation
    stated: Variable
    """The pressure or the temperature that fixes the state."""

    @classmethod
    def of(cls, sheet: Worksheet) -> "Pool | None":
        state = fluid.tabulated(sheet)
        if not state:
            return None
        return cls(sheet.choices[fluid.FLUID.choice.name], state, *fluid.SATURATED.properties(sheet).arguments)

    @classmethod
    def at(cls, key: str, pressure: float) -> "Pool":
        return cls(key, states.saturated(FLUIDS[key], pressure=pressure), Variable(PRESSURE, pressure))

    @cached_property
    def sheet(self) -> Worksheet:
        return self._with(*zuber.PROPERTIES)

    @cached_property
    def critical_flux(self) -> float:
        return zuber.relation(self.sheet).value

    @cached_property
    def free_convection(self) -> PowerLaw | None:
        """None for water below 4 °C, which sinks when it is warmed."""
        if self.state.liquid.expansion_coefficient <= 0:
            return None
        sheet = self._with(*jakob.PROPERTIES).scratch(Variable(EXCESS, 1), Variable(LENGTH, ANY_PLATE))
        form = jakob.FORMS["horizontal"]
        return PowerLaw(JAKOB, (1, jakob.flux(sheet, form).value), 1 + form.exponent)

    @cached_property
    def typical_nucleate(self) -> PowerLaw:
        """Cooper's correlation, which needs no constant for the surface."""
        limits = states.limits(FLUIDS[self.key])
        reduced = self.state.pressure / limits.critical_pressure
        h_at_unit_flux = 55 * reduced**0.12 * (-math.log10(reduced)) ** -0.55 / math.sqrt(limits.molar_mass)
        return PowerLaw(COOPER, (1 / h_at_unit_flux, 1), 1 / (1 - COOPER_EXPONENT), "estimate")

    def regimes(
        self, *, nucleate: PowerLaw | None = None, critical_flux: float | None = None, free: PowerLaw | None = None
    ) -> Regimes:
        """With the solver's own parts in place of the tables'."""
        return Regimes(
            nucleate or self.typical_nucleate, critical_flux or self.critical_flux, free or self.free_convection
        )

    def film_onset(self, regimes: Regimes) -> float:
        """The least excess temperature of a stable film, by Berenson, with the properties of the saturated vapour.

        His estimate is far too high at high pressure, though no liquid can wet a surface above its critical
        temperature. In a vacuum it falls below the peak, so it is kept at twice the peak's excess at least.
        """
        liquid, vapour, gravity = self.state.liquid, self.state.vapour, GRAVITY.value
        buoyancy = gravity * (liquid.density - vapour.density)
        berenson = (
            0.127
            * (vapour.density * self.state.latent_heat / vapour.conductivity)
            * (buoyancy / (liquid.density + vapour.density)) ** (2 / 3)
            * math.sqrt(self.state.surface_tension / buoyancy)
            * math.cbrt(vapour.viscosity / buoyancy)
        )
        to_critical = states.limits(FLUIDS[self.key]).critical_temperature - self.state.temperature
        return float(max(min(berenson, to_critical), 2 * regimes.peak))

    def drawn(self, regimes: Regimes, excess: float, own: PowerLaw | None, diameter: Variable | None) -> Drawing:
        """The whole curve for a solver that knows no emissivity: on a cylinder if it has one, else on a flat heater."""
        size = diameter or fluid.capillary_length(self.sheet.scratch())
        constant = bromley.CYLINDER if diameter else bromley.FLAT_HEATER
        saturated = self._with(*bromley.LIQUID_PROPERTIES)

        start, points = self.film_onset(regimes), []
        end = min(max(FILM_SPAN * start, 1.3 * excess), self.greatest_excess)
        for trial in bromley.films(saturated, np.geomspace(start, end, FILM_POINTS).tolist() if start < end else ()):
            points.append((trial[EXCESS].value, (bromley.convection(trial, size, constant) * trial[EXCESS]).value))
        film = Curve(COMPUTED, np.array(points)[:, 0], np.array(points)[:, 1]) if len(points) > 1 else None
        return regimes.drawn(excess, own=own, film=film)

    @property
    def greatest_excess(self) -> float:
        """For which the film is just within the data."""
        saturation = self.state.temperature
        return 0.999 * (bromley.hottest_surface(FLUIDS[self.key], saturation) - saturation)

    def _with(self, *properties: Quantity) -> Worksheet:
        sheet = Worksheet({self.stated.quantity.name: self.stated}, {fluid.FLUID.choice.name: self.key})
        fluid.look_up(sheet, *properties)
        return sheet
