"""The solid's properties, which a problem gives either as ρ and cp or as k and α."""

from dataclasses import replace

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.inputs import NEVER, Choice, Group, Number, When
from solvers.core.labels import GIVEN_AS_LABEL
from solvers.core.quantities import kinds
from solvers.core.quantities.common import CONDUCTIVITY, DENSITY, DIFFUSIVITY, SPECIFIC_HEAT
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties.solids import SOLIDS

CAPACITY_PER_VOLUME = Quantity(
    "volumetric_heat_capacity",
    "ρc_p",
    kinds.VOLUMETRIC_HEAT_CAPACITY,
    Text("Heat capacity per unit volume", "السعة الحرارية لوحدة الحجم"),
)

FROM_DENSITY = Text("Density and specific heat", "الكثافة والحرارة النوعية")
FROM_DIFFUSIVITY = Text("Thermal diffusivity", "الانتشارية الحرارية")
PROPERTIES = Choice(
    "properties",
    GIVEN_AS_LABEL,
    {"density": FROM_DENSITY, "diffusivity": FROM_DIFFUSIVITY},
)
BY_DENSITY, BY_DIFFUSIVITY = PROPERTIES.among("density"), PROPERTIES.among("diffusivity")
WITHOUT_IT_NO_HEAT = Text("Without it, the heat cannot be found.", "بدونها لا يمكن حساب كمية الحرارة.")

WHY_DIFFUSIVITY = Why(
    "Diffusivity compares how well the solid conducts heat with how much heat it stores.",
    "تقارن الانتشارية قدرة المادة على توصيل الحرارة بقدرتها على تخزينها.",
    "diffusion-equation",
)
WHY_CAPACITY = Why(
    "The definition of diffusivity gives the product of density and specific heat; neither is needed alone.",
    "يعطي تعريف الانتشارية حاصل ضرب الكثافة في الحرارة النوعية، ولا حاجة إلى أي منهما منفردًا.",
    "diffusion-equation",
)


def group(
    *,
    density: str,
    specific_heat: str,
    conductivity: str,
    diffusivity: str,
    conductivity_optional: When,
    conductivity_hint: Text,
    density_also: When = NEVER,
    opens_with: str = "density",
) -> Group:
    """The material's fields. The first four arguments are their examples."""
    return Group(
        Text("Material", "المادة"),
        (
            replace(PROPERTIES, opens_with=opens_with),
            Number(DENSITY, density, BY_DENSITY | density_also),
            Number(SPECIFIC_HEAT, specific_heat, BY_DENSITY),
            Number(CONDUCTIVITY, conductivity, optional=conductivity_optional, hint=conductivity_hint),
            Number(DIFFUSIVITY, diffusivity, BY_DIFFUSIVITY),
        ),
        SOLIDS,
    )


def diffusivity(sheet: Worksheet) -> Variable:
    if DIFFUSIVITY in sheet:
        return sheet[DIFFUSIVITY]
    return sheet.step(DIFFUSIVITY, sheet[CONDUCTIVITY] / (sheet[DENSITY] * sheet[SPECIFIC_HEAT]), WHY_DIFFUSIVITY)


def capacity_per_volume(sheet: Worksheet) -> Expr:
    if SPECIFIC_HEAT in sheet:
        return sheet[DENSITY] * sheet[SPECIFIC_HEAT]
    return sheet.step(CAPACITY_PER_VOLUME, sheet[CONDUCTIVITY] / sheet[DIFFUSIVITY], WHY_CAPACITY)


def as_given(sheet: Worksheet) -> dict[str, float | str]:
    """The material, for handing over to another solver."""
    names = (DENSITY, SPECIFIC_HEAT, CONDUCTIVITY) if SPECIFIC_HEAT in sheet else (CONDUCTIVITY, DIFFUSIVITY)
    return {PROPERTIES.name: sheet.choices[PROPERTIES.name], **sheet.values(*names)}
