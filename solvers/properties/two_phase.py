"""A fluid that boils or condenses: its saturation state on a form, and the properties of its two phases."""

from dataclasses import dataclass
from functools import cached_property

from solvers.core.algebra.expressions import Variable
from solvers.core.inputs import ALWAYS, NEVER, Choice, Input, Number, When
from solvers.core.quantities import kinds
from solvers.core.quantities.common import PRESSURE, SATURATION_TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties.lookup import FluidField, Source

LIQUID_DENSITY = Quantity("liquid_density", "ρ_l", kinds.DENSITY, Text("Density of the liquid", "كثافة السائل"))
LIQUID_VISCOSITY = Quantity("liquid_viscosity", "μ_l", kinds.VISCOSITY, Text("Viscosity of the liquid", "لزوجة السائل"))
LIQUID_CONDUCTIVITY = Quantity(
    "liquid_conductivity", "k_l", kinds.CONDUCTIVITY, Text("Conductivity of the liquid", "الموصلية الحرارية للسائل")
)
LIQUID_SPECIFIC_HEAT = Quantity(
    "liquid_specific_heat", "c_pl", kinds.SPECIFIC_HEAT, Text("Specific heat of the liquid", "الحرارة النوعية للسائل")
)
LIQUID_PRANDTL = Quantity(
    "liquid_prandtl", "Pr_l", kinds.NUMBER, Text("Prandtl number of the liquid", "رقم براندتل للسائل")
)
VAPOUR_DENSITY = Quantity("vapour_density", "ρ_v", kinds.DENSITY, Text("Density of the vapour", "كثافة البخار"))
VAPOUR_VISCOSITY = Quantity("vapour_viscosity", "μ_v", kinds.VISCOSITY, Text("Viscosity of the vapour", "لزوجة البخار"))
VAPOUR_CONDUCTIVITY = Quantity(
    "vapour_conductivity", "k_v", kinds.CONDUCTIVITY, Text("Conductivity of the vapour", "الموصلية الحرارية للبخار")
)
VAPOUR_SPECIFIC_HEAT = Quantity(
    "vapour_specific_heat", "c_pv", kinds.SPECIFIC_HEAT, Text("Specific heat of the vapour", "الحرارة النوعية للبخار")
)
CORRECTED_LATENT_HEAT = Quantity(
    "corrected_latent_heat", "h′_fg", kinds.SPECIFIC_ENERGY, Text("Corrected latent heat", "الحرارة الكامنة المصححة")
)

CHANGES_PHASE_HERE = Text("The phase changes in this state.", "عند هذه الحالة يحدث تغير الطور.")


@dataclass(frozen=True)
class SaturatedFluid:
    """A picked fluid is fixed by its pressure or by its temperature. A typed one has only a temperature."""

    field: FluidField

    @cached_property
    def fixed_by(self) -> Choice:
        options = {"pressure": PRESSURE.label, "temperature": SATURATION_TEMPERATURE.label}
        return Choice(
            "saturation", Text("Saturation is given by", "حالة التشبع معطاة بدلالة"), options, self.field.picked
        )

    def inputs(
        self,
        *,
        pressure: str,
        temperature: str,
        typed_needs_temperature: When = ALWAYS,
        typed_needs_pressure: When = NEVER,
    ) -> tuple[Input, ...]:
        """The first two arguments are the fields' examples."""
        by_temperature = self.fixed_by.among("temperature") | (self.field.typed & typed_needs_temperature)
        return (
            self.field.choice,
            self.fixed_by,
            Number(PRESSURE, pressure, self.fixed_by.among("pressure") | (self.field.typed & typed_needs_pressure)),
            Number(SATURATION_TEMPERATURE, temperature, by_temperature),
        )

    def temperature(self, sheet: Worksheet) -> Variable:
        return sheet.get(SATURATION_TEMPERATURE) or self.properties(sheet).get(SATURATION_TEMPERATURE, "temperature")

    def properties(self, sheet: Worksheet) -> Source:
        """Of both phases, at saturation."""
        stated = [sheet.givens[each.name] for each in (PRESSURE, SATURATION_TEMPERATURE) if each.name in sheet.givens]
        return self.field.saturated(sheet, stated[0], CHANGES_PHASE_HERE) if stated else Source.typed(sheet)
