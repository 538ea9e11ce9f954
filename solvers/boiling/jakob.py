"""Jakob's forms for a plate at low flux, where free convection carries the heat."""

from dataclasses import dataclass

from solvers.boiling.fluid import LIQUID_EXPANSION
from solvers.boiling.shared import EXCESS
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import GRAVITY
from solvers.core.quantities.common import COEFFICIENT, GRASHOF, HEAT_FLUX, LENGTH, NUSSELT
from solvers.core.steps import Why
from solvers.core.worksheet import Worksheet
from solvers.properties.two_phase import LIQUID_CONDUCTIVITY, LIQUID_DENSITY, LIQUID_PRANDTL, LIQUID_VISCOSITY

PROPERTIES = (LIQUID_DENSITY, LIQUID_VISCOSITY, LIQUID_CONDUCTIVITY, LIQUID_PRANDTL, LIQUID_EXPANSION)


@dataclass(frozen=True)
class Form:
    constant: float
    exponent: float


FORMS = {"horizontal": Form(0.16, 0.33), "vertical": Form(0.61, 0.25)}

WHY_GRASHOF = Why(
    "With few bubbles or none, it is the buoyancy of the warmed liquid that moves it against its viscosity.",
    "حين تقل الفقاعات أو تنعدم، يكون طفو السائل المسخَّن هو ما يحركه رغم لزوجته.",
    "low-flux",
)
WHY_NUSSELT = Why("This is Jakob's form for a plate in this position.", "هذه صيغة جاكوب للوح في هذا الوضع.", "low-flux")
WHY_COEFFICIENT = Why(
    "The Nusselt number is built on the same length as the Grashof number.",
    "رقم نسلت مبني على الطول نفسه الذي بُني عليه رقم جراشوف.",
    "low-flux",
)
WHY_FLUX = Why(
    "This is Newton's law of cooling, with the excess temperature as the difference.",
    "هذا قانون نيوتن للتبريد، والفرق فيه هو درجة الحرارة الزائدة.",
    "boiling-curve",
)


def flux(sheet: Worksheet, form: Form) -> Variable:
    density, viscosity, conductivity, prandtl, expansion = (sheet[each] for each in PROPERTIES)
    excess, length = sheet[EXCESS], sheet[LENGTH]
    grashof = sheet.step(GRASHOF, GRAVITY * expansion * excess * length**3 * (density / viscosity) ** 2, WHY_GRASHOF)
    nusselt = sheet.step(NUSSELT, form.constant * (grashof * prandtl) ** form.exponent, WHY_NUSSELT)
    h = sheet.step(COEFFICIENT, nusselt * conductivity / length, WHY_COEFFICIENT)
    return sheet.step(HEAT_FLUX, h * excess, WHY_FLUX)
