"""Quantities, wording and small steps that the convection solvers have in common."""

from dataclasses import replace

import numpy as np

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.charts import Array
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    AREA,
    COEFFICIENT,
    CONDUCTIVITY,
    FLUID_TEMPERATURE,
    HEAT_RATE,
    NUSSELT,
    SURFACE_TEMPERATURE,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

BULK_TEMPERATURE = replace(FLUID_TEMPERATURE, symbol="T_b")
TEMPERATURE_DIFFERENCE = Quantity(
    "temperature_difference",
    "ΔT",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Surface minus fluid temperature", "زيادة درجة حرارة السطح على المائع"),
)
TEMPERATURE_RISE = Quantity(
    "temperature_rise",
    "ΔT_b",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Temperature rise of the stream", "الارتفاع في درجة حرارة التيار"),
)
SHEAR_STRESS = Quantity(
    "shear_stress", "τ_w", kinds.PRESSURE_DIFFERENCE, Text("Wall shear stress", "إجهاد القص عند الجدار")
)
LOCAL_VELOCITY = Quantity("local_velocity", "u_y", kinds.SPEED, Text("Local velocity", "السرعة الموضعية"))

BOUNDARIES = {
    "temperature": Text("Uniform temperature", "درجة حرارة منتظمة"),
    "flux": Text("Uniform heat flux", "فيض حراري منتظم"),
}
NUSSELT_AGAINST_REYNOLDS = Text("Nusselt number against Reynolds number", "رقم نسلت مع رقم رينولدز")
RISES_WITH_REYNOLDS = Text(
    "A faster stream thins the boundary layer, so the Nusselt number rises.",
    "كلما زادت سرعة التيار رقَّت الطبقة الحدية، فارتفع رقم نسلت.",
)

STEADY = Text(
    "The flow is steady, and one set of properties serves for the whole fluid.",
    "السريان مستقر، وتُستخدم مجموعة واحدة من الخواص للمائع كله.",
)
NO_RADIATION = Text("Radiation is left out.", "الإشعاع مهمل.")

WHY_AREA = Why(
    "Only the surface that the fluid touches takes part.",
    "لا يدخل في الحساب إلا السطح الذي يلامسه المائع.",
    "convection-coefficient",
)
WHY_COEFFICIENT = Why(
    "The Nusselt number is the coefficient made dimensionless with the same length and the fluid's conductivity.",
    "رقم نسلت هو المعامل بعد جعله لا بُعديًا بالطول نفسه وبموصلية المائع.",
    "convection-coefficient",
)
WHY_NEWTON = Why(
    "Newton's law of cooling. A negative value means that heat flows from the fluid to the surface.",
    "نطبق قانون نيوتن للتبريد. والقيمة السالبة تعني أن الحرارة تنتقل من المائع إلى السطح.",
    "convection-coefficient",
)


def coefficient_from_nusselt(sheet: Worksheet, length: Expr) -> Variable:
    return sheet.step(COEFFICIENT, sheet[NUSSELT] * sheet[CONDUCTIVITY] / length, WHY_COEFFICIENT)


def heat_rate(sheet: Worksheet, surface: Expr) -> Variable:
    area = sheet.step(AREA, surface, WHY_AREA)
    excess = sheet[SURFACE_TEMPERATURE] - sheet[FLUID_TEMPERATURE]
    return sheet.step(HEAT_RATE, sheet[COEFFICIENT] * area * excess, WHY_NEWTON)


def rewound(sheet: Worksheet, quantity: Quantity, value: float) -> Worksheet:
    """A scratch copy as the sheet stood just after one step, had that step given another value."""
    copy = sheet.scratch()
    names = [step.name for step in sheet.steps]
    for name in names[names.index(quantity.name) :]:
        del copy.variables[name]
    copy.variables[quantity.name] = Variable(quantity, value)
    return copy


def reaching(own: float, low: float, high: float, count: int = 50) -> Array:
    """Points for a logarithmic axis from `low` to `high`, stretched if need be to take in the student's own."""
    return np.union1d(np.geomspace(min(low, own), max(high, own), count), [own])
