"""A flowing fluid's ρ, μ or ν, k, c_p and Pr: their fields on a form, and the steps that lead to Re and Pr.

A typed fluid needs only what its book gives. For a picked fluid only ρ, μ, k and c_p are looked up; ν and Pr are
always worked out from them, so a property that is typed over reaches everything that is built on it.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import PI
from solvers.core.inputs import ALWAYS, NEVER, Choice, Input, When
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    CONDUCTIVITY,
    DENSITY,
    KINEMATIC_VISCOSITY,
    PRANDTL,
    REYNOLDS,
    SPECIFIC_HEAT,
    SURFACE_VISCOSITY,
    VISCOSITY,
)
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import Refusal
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties.lookup import FluidField, Source
from solvers.properties.states import State

VISCOSITY_RATIO = Quantity("viscosity_ratio", "r_μ", kinds.NUMBER, Text("Viscosity ratio", "نسبة اللزوجة"))

PROPERTIES = (DENSITY, VISCOSITY, KINEMATIC_VISCOSITY, CONDUCTIVITY, SPECIFIC_HEAT, PRANDTL)
AIR_AT_50_C = dict(
    zip(
        PROPERTIES,
        ("1.093 kg/m³", "1.96e-5 Pa·s", "17.9e-6 m²/s", "0.0281 W/(m·K)", "1007 J/(kg·K)", "0.704"),
        strict=True,
    )
)
WATER_AT_35_C = dict(
    zip(
        PROPERTIES,
        ("994 kg/m³", "7.19e-4 Pa·s", "7.23e-7 m²/s", "0.622 W/(m·K)", "4179 J/(kg·K)", "4.83"),
        strict=True,
    )
)
"""Examples for the fields."""

HIGHEST_MACH = 0.3
COMPRESSIBLE = Text(
    "The fluid moves at {velocity}, and sound travels in it at {sound}. "
    "Above 0.3 of that speed its density changes with the flow, which this method does not cover.",
    "سرعة المائع {velocity}، وسرعة الصوت فيه {sound}. "
    "وفوق `0.3` من سرعة الصوت تتغير كثافته مع السريان، وهذه الطريقة لا تشمل ذلك.",
)

WHY_DYNAMIC = Why(
    "The dynamic viscosity is the kinematic viscosity times the density.",
    "اللزوجة الديناميكية هي اللزوجة الحركية مضروبة في الكثافة.",
)
WHY_KINEMATIC = Why(
    "The kinematic viscosity is the dynamic viscosity over the density.",
    "اللزوجة الحركية هي اللزوجة الديناميكية مقسومة على الكثافة.",
)
WHY_PRANDTL = Why(
    "The Prandtl number compares how fast momentum and heat spread through the fluid.",
    "يقارن رقم براندتل سرعة انتشار كمية الحركة في المائع بسرعة انتشار الحرارة فيه.",
)
WHY_VISCOSITY_RATIO = Why(
    "This ratio allows for the change of viscosity between the stream and the surface.",
    "تراعي هذه النسبة تغير اللزوجة بين التيار والسطح.",
)


def property_inputs(
    fluid: FluidField,
    examples: Mapping[Quantity, str],
    *,
    kinematic_viscosity: When = ALWAYS,
    prandtl: When = ALWAYS,
    viscosity: When = NEVER,
    density: When = NEVER,
    conductivity: When = NEVER,
    specific_heat: When = NEVER,
) -> tuple[Input, ...]:
    """The fields that follow the choice of fluid and its pressure.

    Each keyword says in which cases the solver asks `Transport` for that property. Re from a velocity counts as
    `kinematic_viscosity`, Re from a mass flow as `viscosity`, and `prandtl` brings the conductivity with it.
    """
    viscous = kinematic_viscosity | viscosity | prandtl
    viscosity_as = Choice(
        "viscosity_as",
        Text("The viscosity given is", "اللزوجة المعطاة"),
        {"dynamic": Text("Dynamic", "ديناميكية"), "kinematic": Text("Kinematic", "حركية")},
        fluid.typed & viscous,
    )
    prandtl_as = Choice(
        "prandtl_as",
        Text("The Prandtl number is", "رقم براندتل"),
        {"computed": Text("Found from the specific heat", "يُحسب من الحرارة النوعية"), "given": Text("Given", "معطى")},
        fluid.typed & prandtl,
    )
    dynamic, kinematic = viscosity_as.among("dynamic"), viscosity_as.among("kinematic")
    # Without a Prandtl number there is no such choice, and nothing may refer to it.
    computed, given = (prandtl_as.among(key) if prandtl.clauses else NEVER for key in prandtl_as.options)
    converted = (dynamic & kinematic_viscosity) | (kinematic & (viscosity | computed))
    shown = {
        DENSITY: density | converted | (fluid.picked & viscous),
        VISCOSITY: dynamic | (fluid.picked & viscous),
        KINEMATIC_VISCOSITY: kinematic | (fluid.picked & viscous),
        CONDUCTIVITY: conductivity | prandtl,
        SPECIFIC_HEAT: specific_heat | computed | (fluid.picked & prandtl),
        PRANDTL: given | (fluid.picked & prandtl),
    }
    choices = (choice for choice in (viscosity_as, prandtl_as) if choice.when.clauses)
    return *choices, *(fluid.number(each, examples[each], when) for each, when in shown.items() if when.clauses)


@dataclass(frozen=True)
class Transport:
    """The properties at one state. Each is typed, or becomes a step the first time that it is asked for."""

    source: Source

    @property
    def sheet(self) -> Worksheet:
        return self.source.sheet

    def density(self) -> Variable:
        return self.source.get(DENSITY)

    def conductivity(self) -> Variable:
        return self.source.get(CONDUCTIVITY)

    def specific_heat(self) -> Variable:
        return self.source.get(SPECIFIC_HEAT)

    def viscosity(self) -> Variable:
        if VISCOSITY not in self.sheet and KINEMATIC_VISCOSITY in self.sheet:
            return self.sheet.step(VISCOSITY, self.density() * self.sheet[KINEMATIC_VISCOSITY], WHY_DYNAMIC)
        return self.source.get(VISCOSITY)

    def kinematic_viscosity(self) -> Variable:
        if KINEMATIC_VISCOSITY in self.sheet:
            return self.source.get(KINEMATIC_VISCOSITY)
        return self.sheet.step(KINEMATIC_VISCOSITY, self.viscosity() / self.density(), WHY_KINEMATIC)

    def prandtl(self) -> Variable:
        if PRANDTL in self.sheet:
            return self.source.get(PRANDTL)
        return self.sheet.step(PRANDTL, self.viscosity() * self.specific_heat() / self.conductivity(), WHY_PRANDTL)

    def inertia_over_viscosity(self, velocity: Expr, length: Expr) -> Expr:
        """A Reynolds number, written with whichever viscosity is at hand."""
        if KINEMATIC_VISCOSITY in self.sheet:
            return velocity * length / self.kinematic_viscosity()
        return self.density() * velocity * length / self.viscosity()

    def reynolds(self, velocity: Expr, length: Expr, why: Why) -> Variable:
        self.check_speed(velocity.value)
        return self.sheet.step(REYNOLDS, self.inertia_over_viscosity(velocity, length), why)

    def reynolds_in_tube(self, mass_flow: Expr, diameter: Expr, why: Why) -> Variable:
        self.check_mass_flux((4 * mass_flow / (PI * diameter**2)).value)
        return self.sheet.step(REYNOLDS, 4 * mass_flow / (PI * diameter * self.viscosity()), why)

    def check_speed(self, velocity: float) -> None:
        """Only a picked fluid has a known speed of sound."""
        if (state := self._state()) and velocity > HIGHEST_MACH * state.speed_of_sound:
            speeds = {"velocity": velocity, "sound": state.speed_of_sound}
            self.sheet.warn(COMPRESSIBLE.fill(**{name: Measure(each, kinds.SPEED) for name, each in speeds.items()}))

    def check_mass_flux(self, flux: float) -> None:
        if state := self._state():
            self.check_speed(flux / state.density)

    def _state(self) -> State | None:
        # With every property typed over, the state need not lie within the data.
        with suppress(Refusal):
            if self.source.arguments and isinstance(state := self.source.state(), State):
                return state
        return None


def viscosity_ratio(sheet: Worksheet) -> Variable:
    """Both viscosities are on the sheet."""
    return sheet.step(VISCOSITY_RATIO, sheet[VISCOSITY] / sheet[SURFACE_VISCOSITY], WHY_VISCOSITY_RATIO)
