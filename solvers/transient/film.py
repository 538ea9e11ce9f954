"""Where the lumped body's heat transfer coefficient comes from."""

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.inputs import Choice, Group, Number, When
from solvers.core.labels import AT_THE_SURFACE
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    COEFFICIENT,
    DIAMETER,
    FLUID_CONDUCTIVITY,
    KINEMATIC_VISCOSITY,
    NUSSELT,
    PRANDTL,
    RADIUS,
    REYNOLDS,
    SURFACE_VISCOSITY,
    VELOCITY,
    VISCOSITY,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations import sphere
from solvers.transient.body import SHAPE

FLOW_LENGTH = Quantity(
    "nusselt_length", "L_Nu", kinds.LENGTH, Text("Length in the Nusselt number", "الطول المستخدم في رقم نسلت")
)

WHY_FROM_NUSSELT = Why(
    "The Nusselt number holds the conductivity of the fluid, not that of the solid.",
    "تدخل في رقم نسلت موصلية المائع، لا موصلية الجسم الصلب.",
)


def group(when: When) -> Group:
    source = Choice(
        "convection",
        Text("The heat transfer coefficient is", "معامل انتقال الحرارة"),
        {
            "given": Text("Given", "معطى"),
            "nusselt": Text("Found from a Nusselt number", "يُحسب من رقم نسلت"),
            "whitaker": Text("Found from the flow (Whitaker)", "يُحسب من السريان (ويتاكر)"),
        },
        when,
        restricted={"whitaker": SHAPE.among("sphere")},
    )
    by_nusselt, by_flow = source.among("nusselt"), source.among("whitaker")
    not_round = SHAPE.other_than("sphere", "long_cylinder", "short_cylinder")
    return Group(
        AT_THE_SURFACE,
        (
            source,
            Number(COEFFICIENT, "300 W/(m²·K)", source.among("given")),
            Number(NUSSELT, "40", by_nusselt),
            Number(FLOW_LENGTH, "10 cm", by_nusselt & not_round),
            Number(VELOCITY, "10 m/s", by_flow),
            Number(KINEMATIC_VISCOSITY, "15.4e-6 m²/s", by_flow),
            Number(VISCOSITY, "18.2e-6 Pa·s", by_flow),
            Number(SURFACE_VISCOSITY, "19.8e-6 Pa·s", by_flow),
            Number(PRANDTL, "0.71", by_flow),
            Number(FLUID_CONDUCTIVITY, "0.026 W/(m·K)", by_nusselt | by_flow),
        ),
    )


def coefficient(sheet: Worksheet) -> Variable:
    if COEFFICIENT in sheet:
        return sheet[COEFFICIENT]
    stated = [sheet[each] for each in (FLOW_LENGTH, DIAMETER) if each in sheet]
    length = stated[0] if stated else 2 * sheet[RADIUS]
    nusselt = sheet[NUSSELT] if NUSSELT in sheet else _whitaker(sheet, length)
    return sheet.step(COEFFICIENT, nusselt * sheet[FLUID_CONDUCTIVITY] / length, WHY_FROM_NUSSELT)


def _whitaker(sheet: Worksheet, diameter: Expr) -> Variable:
    sheet.step(REYNOLDS, diameter * sheet[VELOCITY] / sheet[KINEMATIC_VISCOSITY], sphere.WHY_REYNOLDS)
    return sphere.whitaker(sheet)
