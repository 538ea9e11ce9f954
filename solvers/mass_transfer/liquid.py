"""The liquid that evaporates: its saturation pressure, molar mass and density, and its vapour's diffusivity in air."""

import math
from contextlib import suppress
from dataclasses import replace

from solvers.core.algebra.expressions import Constant, Expr, Variable, lift
from solvers.core.guards import require_above, require_below
from solvers.core.inputs import Choice, When
from solvers.core.quantities import kinds
from solvers.core.quantities.common import MOLAR_MASS
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import Refusal, refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer.shared import DIFFUSIVITY, PRESSURE
from solvers.properties import states
from solvers.properties.fluids import FLUIDS, WATER, Fluid
from solvers.properties.lookup import FluidField, warn_if_far
from solvers.properties.moist_air import RELATIVE_HUMIDITY, SATURATION_PRESSURE
from solvers.properties.two_phase import LIQUID_DENSITY

DIFFUSION_VOLUMES = {
    FLUIDS["water"]: 13.1,
    FLUIDS["benzene"]: 90.96,
    FLUIDS["ethanol"]: 51.77,
    FLUIDS["methanol"]: 31.25,
    FLUIDS["pentane"]: 107.22,
}
"""Of Fuller's method. Water has its own; the others add 15.9 for C, 2.31 for H, 6.11 for O and -18.3 for a ring."""
AIR_VOLUME, AIR_MOLAR_MASS = 19.7, 28.97

TITLE = Text("Evaporating liquid", "السائل المتبخر")
LIQUID = FluidField.offering(
    (key for key, fluid in FLUIDS.items() if fluid in DIFFUSION_VOLUMES),
    opens_with="water",
    name="liquid",
    label=Text("Liquid", "السائل"),
)

REFERENCE_DIFFUSIVITY = Quantity(
    "reference_diffusivity", "D_ref", kinds.DIFFUSIVITY, Text("Reference diffusivity", "الانتشارية المرجعية")
)
REFERENCE_TEMPERATURE = Constant(298.15, kinds.TEMPERATURE, "T_ref")
REFERENCE_PRESSURE = Constant(101325, kinds.PRESSURE, "P_ref")

WOULD_BOIL = Text(
    "Otherwise the liquid boils, and diffusion no longer sets the rate.",
    "وإلا غلى السائل، ولم يعد الانتشار هو ما يحدد المعدل.",
)
BOILS = Text(
    "It is {value}, but must be below {boiling}, at which {liquid} boils under {pressure}.",
    "القيمة {value}، ويجب أن تقل عن {boiling}، وهي درجة غليان {liquid} تحت ضغط {pressure}.",
)
ITS_OWN_VAPOUR = Text(
    "The relative humidity here is that of the vapour of {liquid}, not of water. For fresh air, enter 0.",
    "الرطوبة النسبية هنا تخص بخار {liquid} لا بخار الماء. أدخل `0` للهواء النقي.",
)
SUPERSATURATED = Text(
    "The far vapour is at {vapour}, above its saturation pressure of {saturated}. It would condense as fog.",
    "ضغط البخار البعيد عن السطح {vapour}، وهو أعلى من ضغط تشبعه البالغ {saturated}، فيتكثف ضبابًا.",
)
AT_EQUILIBRIUM = Text("The vapour is in equilibrium with its liquid.", "البخار في حالة اتزان مع سائله.")
SAME_TEMPERATURE = Text("The liquid is at this temperature.", "السائل عند هذه الدرجة.")
WHY_MOLAR_MASS = Why("Looked up in CoolProp for {liquid}.", "من مكتبة `CoolProp`: الكتلة المولية لمادة {liquid}.")
WHY_REFERENCE = Why(
    "Estimated by Fuller's method for the vapour of {liquid} in air at 25 °C and 1 atm. "
    "It is good to about 10 %, so type a measured value if you have one.",
    "قيمة مقدَّرة بطريقة فولر لبخار {liquid} في الهواء عند `25 °C` و`1 atm`. "
    "دقتها نحو `10 %`، فاكتب قيمة مقيسة إن توفرت لديك.",
)
WHY_DIFFUSIVITY = Why(
    "A gas diffuses faster when it is hotter, and slower under a higher pressure.",
    "ينتشر الغاز أسرع كلما ارتفعت درجة حرارته، وأبطأ كلما ارتفع الضغط.",
    "ficks-law",
)


def choice(when: When) -> Choice:
    return replace(LIQUID.choice, when=when)


def saturation_pressure(sheet: Worksheet, temperature: Variable, quantity: Quantity = SATURATION_PRESSURE) -> Variable:
    return LIQUID.saturated(sheet, temperature, AT_EQUILIBRIUM).get(quantity, "pressure")


def density(sheet: Worksheet, temperature: Variable) -> Variable:
    return LIQUID.saturated(sheet, temperature, SAME_TEMPERATURE).get(LIQUID_DENSITY)


def molar_mass(sheet: Worksheet, fluid: Fluid | None) -> Variable:
    if MOLAR_MASS in sheet or not fluid:
        return sheet[MOLAR_MASS]
    why = WHY_MOLAR_MASS.fill(liquid=fluid.label.in_a_sentence)
    return sheet.look_up(MOLAR_MASS, states.limits(fluid).molar_mass, why)


def diffusivity(sheet: Worksheet, fluid: Fluid | None, temperature: Variable) -> Variable:
    if not fluid:
        return sheet[DIFFUSIVITY]
    if typed := sheet.get(DIFFUSIVITY):
        if PRESSURE in sheet:
            warn_if_far(sheet, typed, _scaled(sheet, lift(_fuller(fluid)), temperature).value)
        return typed
    why = WHY_REFERENCE.fill(liquid=fluid.label.in_a_sentence)
    reference = sheet.look_up(REFERENCE_DIFFUSIVITY, _fuller(fluid), why)
    return sheet.step(DIFFUSIVITY, _scaled(sheet, reference, temperature), WHY_DIFFUSIVITY)


def _scaled(sheet: Worksheet, reference: Expr, temperature: Variable) -> Expr:
    return reference * (temperature / REFERENCE_TEMPERATURE) ** 1.75 * (REFERENCE_PRESSURE / sheet[PRESSURE])


def require_no_boiling(saturation: Variable, pressure: Variable, temperature: Variable, fluid: Fluid | None) -> None:
    """The blame goes to a typed saturation pressure, or else to the temperature at which it was looked up."""
    if saturation.given or not fluid:
        require_below(saturation, pressure, WOULD_BOIL)
    elif saturation.value >= pressure.value > states.limits(fluid).triple_pressure:
        boiling = Measure(states.saturated(fluid, pressure=pressure.value).temperature, kinds.TEMPERATURE)
        facts = {"value": temperature.measure, "boiling": boiling, "pressure": pressure.measure}
        raise refuse(temperature.quantity, BOILS.fill(liquid=fluid.label.in_a_sentence, **facts))
    else:
        require_above(pressure, saturation, WOULD_BOIL)


def _fuller(fluid: Fluid) -> float:
    """In air at the reference state. The formula takes bars and gives m²/s."""
    mean_molar_mass = 2 / (1 / states.limits(fluid).molar_mass + 1 / AIR_MOLAR_MASS)
    size = (math.cbrt(DIFFUSION_VOLUMES[fluid]) + math.cbrt(AIR_VOLUME)) ** 2
    bars = REFERENCE_PRESSURE.value / 1e5
    return 1.43e-7 * math.pow(REFERENCE_TEMPERATURE.value, 1.75) / (bars * math.sqrt(mean_molar_mass) * size)


def review_far_vapour(sheet: Worksheet, vapour: Variable, temperature: Variable) -> None:
    """Warn of a vapour pressure, far from the liquid, that is probably not what the student meant."""
    if not (fluid := LIQUID.fluid(sheet)):
        return
    if fluid is not WATER and RELATIVE_HUMIDITY in sheet and vapour.value > 0:
        sheet.warn(ITS_OWN_VAPOUR.fill(liquid=fluid.label.in_a_sentence))
    with suppress(Refusal):
        saturated = Measure(states.saturated(fluid, temperature=temperature.value).pressure, kinds.PRESSURE)
        if vapour.value > 1.05 * saturated.si:
            sheet.warn(SUPERSATURATED.fill(vapour=vapour.measure, saturated=saturated))
