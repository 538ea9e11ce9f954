"""Stefan's law, forwards and solved for the diffusivity, and the profile that goes with it."""

import numpy as np

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import ln
from solvers.core.charts import Chart, Curve, level
from solvers.core.quantities import kinds
from solvers.core.quantities.common import MOLAR_MASS
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import liquid, shared
from solvers.mass_transfer.liquid import LIQUID
from solvers.mass_transfer.shared import DIFFUSIVITY, MASS_FLUX, PRESSURE, TEMPERATURE
from solvers.mass_transfer.stefan import ends
from solvers.properties.two_phase import LIQUID_DENSITY

DRIVING_FORCE = Quantity(
    "driving_force", "Λ", kinds.NUMBER, Text("Logarithmic driving force", "القوة الدافعة اللوغاريثمية")
)
LIQUID_DEPTH = Quantity("liquid_depth", "z", kinds.LENGTH, Text("Depth of the liquid", "عمق السائل"))
PURE_DENSITY = Quantity(
    "pure_density",
    "ρ_P",
    kinds.DENSITY,
    Text("Density of the diffusing gas at the total pressure", "كثافة الغاز المنتشر عند الضغط الكلي"),
)

STILL_GAS = Text(
    "The second gas is not stirred and cannot enter the source, so it has no net flow.",
    "الغاز الثاني خالٍ من التيارات ولا ينفذ إلى المصدر، فليس له سريان صافٍ.",
)
DIFFUSING, STILL = Text("Diffusing gas", "الغاز المنتشر"), Text("Still gas", "الغاز الساكن")
BOTH_SHOWN_FROM = 0.15
"""The share of the total pressure below which the two gases cannot be read on one scale."""

LESSON = "stefans-law"
WHY_DRIVING_FORCE = Why(
    "The ratio is that of the still gas's partial pressures at the two ends. Take its natural logarithm.",
    "النسبة هي نسبة الضغطين الجزئيين للغاز الساكن عند الطرفين، ونأخذ لوغاريثمها الطبيعي.",
    LESSON,
)
WHY_PURE = Why(
    "This group of Stefan's law comes from the ideal gas law. It takes the diffusing gas's molar mass, and kelvins.",
    "تأتي هذه المجموعة في قانون ستيفان من قانون الغاز المثالي، "
    "وتدخل فيها الكتلة المولية للغاز المنتشر ودرجة الحرارة بالكلفن.",
    LESSON,
)
WHY_FLUX = Why(
    "This is Stefan's law. It counts both diffusion and the slow drift of the whole mixture away from the source.",
    "هذا قانون ستيفان، وهو يجمع الانتشار وانجراف الخليط كله ببطء بعيدًا عن المصدر.",
    LESSON,
)
WHY_DIFFUSIVITY = Why(
    "Stefan's law is solved for the diffusivity that gives the measured flux.",
    "نحل قانون ستيفان لإيجاد الانتشارية التي تعطي الفيض المقيس.",
    LESSON,
)


def prepare(sheet: Worksheet) -> None:
    """The steps that do not depend on the length of the path."""
    sheet.assume(shared.IDEAL_GASES, shared.UNIFORM, STILL_GAS)
    LIQUID.note_typed(sheet, ends.SURFACE_PRESSURE, MOLAR_MASS, DIFFUSIVITY, LIQUID_DENSITY)
    total, near, far = sheet[PRESSURE], ends.near(sheet), ends.far(sheet)
    if far:
        liquid.review_far_vapour(sheet, far, sheet[TEMPERATURE])
    sheet.step(DRIVING_FORCE, ln((total - far if far else total) / (total - near)), WHY_DRIVING_FORCE)
    molar_mass = liquid.molar_mass(sheet, LIQUID.fluid(sheet))
    sheet.step(PURE_DENSITY, shared.concentration(total, molar_mass, sheet[TEMPERATURE]), WHY_PURE)


def flux_times_path(sheet: Worksheet) -> Expr:
    diffusivity = liquid.diffusivity(sheet, LIQUID.fluid(sheet), sheet[TEMPERATURE])
    return diffusivity * sheet[PURE_DENSITY] * sheet[DRIVING_FORCE]


def flux(sheet: Worksheet, path: Variable, quantity: Quantity = MASS_FLUX) -> Variable:
    return sheet.step(quantity, flux_times_path(sheet) / path, WHY_FLUX)


def measured_diffusivity(sheet: Worksheet, path: Variable) -> Variable:
    driving = sheet[PURE_DENSITY] * sheet[DRIVING_FORCE]
    return sheet.step(DIFFUSIVITY, sheet[MASS_FLUX] * path / driving, WHY_DIFFUSIVITY)


def profile(sheet: Worksheet, path: float) -> Chart:
    total, (near, far) = sheet[PRESSURE].value, ends.both(sheet)

    def curves() -> list[Curve]:
        shares = np.linspace(0, 1, 61)
        positions, still = shares * path, (total - near) * np.exp(shares * sheet[DRIVING_FORCE].value)
        diffusing = Curve(DIFFUSING, positions, total - still)
        if max(near, far) < BOTH_SHOWN_FROM * total:
            return [diffusing]
        return [diffusing, Curve(STILL, positions, still), level(PRESSURE.label, positions, total)]

    return Chart(
        "profile",
        Text("Partial pressure along the path", "الضغط الجزئي على طول المسار"),
        Text(
            "The profile is nearly straight for a dilute vapour, and bends more the richer the vapour is.",
            "التوزيع قريب من الخط المستقيم إذا كان البخار مخففًا، ويزداد انحناؤه كلما زاد تركيز البخار.",
        ),
        shared.POSITION,
        shared.PARTIAL_PRESSURE,
        [(0, near), (path, far)],
        curves,
        point_labels=("1", "2"),
    )
