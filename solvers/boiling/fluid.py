"""The boiling fluid: its fields on a form, and its saturated properties on a worksheet."""

from collections.abc import Iterable
from dataclasses import replace

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import GRAVITY, sqrt
from solvers.core.guards import require_above, require_below
from solvers.core.inputs import ALWAYS, NEVER, Group, When
from solvers.core.quantities import kinds
from solvers.core.quantities.common import EXPANSION, LATENT_HEAT, PRESSURE, SURFACE_TENSION
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties import states, two_phase
from solvers.properties.fluids import BOILING_FLUIDS
from solvers.properties.lookup import FluidField
from solvers.properties.states import Saturation
from solvers.properties.two_phase import LIQUID_DENSITY, VAPOUR_DENSITY, SaturatedFluid

FLUID = FluidField.offering(BOILING_FLUIDS, opens_with="water")
SATURATED = SaturatedFluid(FLUID)
ATMOSPHERE = 101325.0
EVERY_FLUID_HAS_DATA_TO = 0.97
"""As a share of the critical pressure. Beyond it, some of CoolProp's fits for the surface tension fail."""

CAPILLARY_LENGTH = Quantity("capillary_length", "L_b", kinds.LENGTH, Text("Capillary length", "الطول الشعري"))
LIQUID_EXPANSION = replace(EXPANSION, label=Text("Expansion coefficient of the liquid", "معامل التمدد الحجمي للسائل"))

WATER_AT_100_C = {
    LIQUID_DENSITY: "958.4 kg/m³",
    VAPOUR_DENSITY: "0.5955 kg/m³",
    LATENT_HEAT: "2257 kJ/kg",
    SURFACE_TENSION: "0.0589 N/m",
    two_phase.LIQUID_SPECIFIC_HEAT: "4220 J/(kg·K)",
    two_phase.LIQUID_VISCOSITY: "279e-6 Pa·s",
    two_phase.LIQUID_CONDUCTIVITY: "0.68 W/(m·K)",
    two_phase.LIQUID_PRANDTL: "1.75",
    LIQUID_EXPANSION: "7.5e-4 1/K",
}

SATURATED_PROPERTIES = Text("Properties at saturation", "الخواص عند التشبع")
VAPOUR_IS_LIGHTER = Text("A vapour is always lighter than its liquid.", "البخار أخف من سائله دائمًا.")
NEARLY_CRITICAL = Text(
    "So near the critical point, the data for {fluid} have no surface tension. They are sound up to {limit}.",
    "هذه الحالة قريبة جدًا من النقطة الحرجة، فلا تتضمن بيانات {fluid} توترًا سطحيًا عندها. البيانات سليمة حتى {limit}.",
)
WHY_CAPILLARY_LENGTH = Why(
    "At this size buoyancy and surface tension are equally strong, so it sets the size of the bubbles.",
    "عند هذا الطول تتكافأ قوة الطفو وقوة التوتر السطحي، فهو الذي يحدد حجم الفقاعات.",
    "bubble-departure",
)


def state_group(typed_needs_temperature: When = ALWAYS, typed_needs_pressure: When = NEVER) -> Group:
    inputs = SATURATED.inputs(
        pressure="1 atm",
        temperature="100 °C",
        typed_needs_temperature=typed_needs_temperature,
        typed_needs_pressure=typed_needs_pressure,
    )
    return Group(labels.FLUID, inputs)


def property_group(properties: Iterable[Quantity]) -> Group:
    return Group(SATURATED_PROPERTIES, tuple(FLUID.number(each, WATER_AT_100_C[each]) for each in properties))


def tabulated(sheet: Worksheet) -> Saturation | None:
    """The state of a picked fluid as the tables have it, whatever was typed over them."""
    if not (fluid := FLUID.fluid(sheet)):
        return None
    source = SATURATED.properties(sheet)
    both, stated = source.state(), source.arguments[0].quantity
    assert isinstance(both, Saturation)
    if not both.surface_tension > 0:
        last = states.saturated(fluid, pressure=EVERY_FLUID_HAS_DATA_TO * states.limits(fluid).critical_pressure)
        limit = Measure(last.pressure if stated == PRESSURE else last.temperature, stated.kind)
        raise refuse(stated, NEARLY_CRITICAL.fill(fluid=fluid.label.in_a_sentence, limit=limit))
    return both


def look_up(sheet: Worksheet, *properties: Quantity) -> None:
    """Put the saturation temperature, where it can be known, and these properties on the sheet."""
    if tabulated(sheet):
        SATURATED.temperature(sheet)
    source = SATURATED.properties(sheet)
    for each in properties:
        source.get(each, "liquid.expansion_coefficient" if each == LIQUID_EXPANSION else "")
    if VAPOUR_DENSITY in properties:
        require_lighter_vapour(sheet)


def require_lighter_vapour(sheet: Worksheet) -> None:
    liquid, vapour = sheet[LIQUID_DENSITY], sheet[VAPOUR_DENSITY]
    if vapour.given:
        require_below(vapour, liquid, VAPOUR_IS_LIGHTER)
    require_above(liquid, vapour, VAPOUR_IS_LIGHTER)


def capillary_length(sheet: Worksheet) -> Variable:
    buoyancy = GRAVITY * (sheet[LIQUID_DENSITY] - sheet[VAPOUR_DENSITY])
    return sheet.step(CAPILLARY_LENGTH, sqrt(sheet[SURFACE_TENSION] / buoyancy), WHY_CAPILLARY_LENGTH)
