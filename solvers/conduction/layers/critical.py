"""The radius of insulation at which a wire, a pipe or a sphere loses the most heat.

Source: the least value of the sum of a curved layer's resistance and its film's. Valid where the coefficient does not
change with the radius, and the surface under the insulation keeps its temperature.

>>> critical_radius.solve(
...     shape="cylinder", diameter="5 cm", thickness="2 cm", conductivity=0.17, heat_transfer_coefficient=3,
...     surface_temperature=200, fluid_temperature=20,
... )["critical_radius"]
0.05667 m
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import lambertw

from solvers.conduction import shared, slips
from solvers.conduction.layers import geometry, network
from solvers.core import labels
from solvers.core.algebra.expressions import Equation, Expr, Variable, lift
from solvers.core.algebra.functions import ln
from solvers.core.charts import Chart, level, traced
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import COEFFICIENT, FLUID_TEMPERATURE, HEAT_RATE, HEAT_RATE_PER_LENGTH
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties.solids import layer_materials


def _length(name: str, symbol: str, label: Text) -> Quantity:
    return Quantity(name, symbol, kinds.LENGTH, label)


DIAMETER = _length("diameter", "d", Text("Diameter without insulation", "القطر دون العازل"))
THICKNESS = _length("thickness", "δ", Text("Thickness of the insulation", "سُمك العازل"))
BARE_RADIUS = _length("bare_radius", "r_i", Text("Radius without insulation", "نصف القطر دون العازل"))
COVERED_DIAMETER = _length("outer_diameter", "d_o", Text("Diameter with your insulation", "القطر مع العازل المعطى"))
CRITICAL_RADIUS = _length("critical_radius", "r_c", Text("Critical radius", "نصف القطر الحرج"))
CRITICAL_DIAMETER = _length("critical_diameter", "d_c", Text("Critical diameter", "القطر الحرج"))
CRITICAL_THICKNESS = _length("critical_thickness", "δ_c", Text("Critical thickness", "السُّمك الحرج"))
BREAK_EVEN = _length(
    "break_even_radius", "r_e", Text("Radius beyond which insulation saves heat", "نصف القطر الذي يبدأ بعده التوفير")
)
CONDUCTIVITY = replace(common.CONDUCTIVITY, label=Text("Conductivity of the insulation", "موصلية العازل"))
SURFACE_TEMPERATURE = replace(
    common.SURFACE_TEMPERATURE, label=Text("Temperature under the insulation", "درجة الحرارة تحت العازل")
)
INSULATION = Text("Insulation", "العازل")

SHAPE = Choice("shape", labels.SHAPE_LABEL, {"cylinder": Text("Wire or pipe", "سلك أو أنبوب"), "sphere": shared.SPHERE})

SAME_SURROUNDINGS = Text(
    "The coefficient and the temperature under the insulation stay the same at every thickness.",
    "يبقى معامل انتقال الحرارة ودرجة الحرارة تحت العازل ثابتين مهما تغير السُّمك.",
)
ALWAYS_SAVES = Text(
    "The bare radius is not below the critical one, so any thickness of this insulation cuts the heat rate.",
    "نصف القطر دون العازل لا يقل عن نصف القطر الحرج، فأي سُمك من هذا العازل يخفض معدل انتقال الحرارة.",
)
SAVES_LATE = Text(
    "The bare radius is below the critical one. Insulation raises the heat rate at first, and brings it below the "
    "bare value only beyond an outer radius of {radius}.",
    "نصف القطر دون العازل أصغر من نصف القطر الحرج. فالعزل يزيد معدل انتقال الحرارة أولًا، ولا يخفضه عن قيمته دون "
    "عزل إلا إذا تجاوز نصف القطر الخارجي {radius}.",
)
NEVER_SAVES = Text(
    "The bare radius is so far below the critical one that any practical thickness raises the heat rate.",
    "نصف القطر دون العازل أصغر كثيرًا من نصف القطر الحرج، فأي سُمك عملي يزيد معدل انتقال الحرارة.",
)

WHY_CRITICAL = Why(
    "Insulation adds its own resistance but lowers the film's, by widening the surface. Their sum is least here.",
    "يضيف العازل مقاومته، لكنه يوسّع السطح فيخفض مقاومة الغشاء. ويبلغ مجموع المقاومتين أدنى قيمة هنا.",
    "critical-radius",
)
WHY_BARE_RADIUS = Why(
    "The critical radius is compared with the radius, not with the diameter.",
    "نقارن نصف القطر الحرج بنصف القطر، لا بالقطر.",
)
WHY_BARE = Why("Without insulation, only the film resists.", "بدون العازل لا توجد إلا مقاومة الغشاء.")
WHY_RESISTANCE = Why(
    "The insulation and the film on its outside are in series.",
    "العازل والغشاء الذي على سطحه الخارجي مقاومتان على التوالي.",
    "curved-layers",
)
WHY_PEAK = Why(
    "Insulated up to the critical radius, the body has its least resistance and passes the most heat.",
    "إذا عُزل الجسم حتى نصف القطر الحرج كانت مقاومته أقل ما يمكن، وانتقل أكبر قدر من الحرارة.",
    "critical-radius",
)
WHY_BREAK_EVEN = Why(
    "At this radius the total resistance has climbed back to that of the bare body.",
    "عند نصف القطر هذا تعود المقاومة الكلية إلى قيمتها للجسم دون عزل.",
    "critical-radius",
)


def _cylinder_break_even(sheet: Worksheet) -> Variable | None:
    bare, critical = sheet[BARE_RADIUS], sheet[CRITICAL_RADIUS]
    ratio = critical.value / bare.value
    # The trivial root is the bare radius itself. The two merge as the ratio nears 1, where Lambert's W loses figures.
    growth = 2 * (ratio - 1) if ratio < 1 + 1e-5 else ratio + lambertw(-ratio * math.exp(-ratio)).real
    if growth > math.log(kinds.LENGTH.largest / bare.value):
        return None
    return sheet.found(
        BREAK_EVEN,
        lambda radius: Equation(ln(radius / bare), critical / bare - critical / radius),
        WHY_BREAK_EVEN,
        value=bare.value * math.exp(growth),
    )


def _sphere_break_even(sheet: Worksheet) -> Variable | None:
    bare, critical = sheet[BARE_RADIUS], sheet[CRITICAL_RADIUS]
    if critical.value >= 2 * bare.value:
        return None
    return sheet.step(BREAK_EVEN, bare * critical / (2 * bare - critical), WHY_BREAK_EVEN)


@dataclass(frozen=True)
class Body:
    shell: geometry.Shell
    critical: Callable[[Expr, Expr], Expr]
    """From the conductivity and the coefficient."""
    break_even: Callable[[Worksheet], Variable | None]

    @property
    def bare_heat(self) -> Quantity:
        return self._heat("bare", "b", Text("Heat rate without insulation", "معدل انتقال الحرارة دون عزل"))

    @property
    def greatest_heat(self) -> Quantity:
        return self._heat("maximum", "max", Text("Greatest heat rate", "أكبر معدل لانتقال الحرارة"))

    def resistance(self, sheet: Worksheet, thickness: Expr, outer: Expr) -> Expr:
        layer = self.shell.resistance(thickness, sheet[CONDUCTIVITY], sheet[DIAMETER], outer)
        return layer + 1 / (sheet[COEFFICIENT] * self.shell.area(outer))

    def _heat(self, prefix: str, subscript: str, label: Text) -> Quantity:
        heat = self.shell.basis.heat
        return Quantity(f"{prefix}_{heat.name}", f"{heat.symbol}_{subscript}", heat.kind, label)


CYLINDER = Body(geometry.CYLINDER, lambda k, h: k / h, _cylinder_break_even)
SPHERE = Body(geometry.SPHERE, lambda k, h: 2 * k / h, _sphere_break_even)
BODIES = {"cylinder": CYLINDER, "sphere": SPHERE}


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.STEADY, shared.ONE_DIRECTION, SAME_SURROUNDINGS)
    body = BODIES[sheet.choices[SHAPE.name]]
    basis, diameter, thickness = body.shell.basis, sheet[DIAMETER], sheet[THICKNESS]
    difference = sheet[SURFACE_TEMPERATURE] - sheet[FLUID_TEMPERATURE]

    critical = sheet.step(CRITICAL_RADIUS, body.critical(sheet[CONDUCTIVITY], sheet[COEFFICIENT]), WHY_CRITICAL)
    bare = sheet.step(BARE_RADIUS, diameter / 2, WHY_BARE_RADIUS)
    sheet.step(body.bare_heat, sheet[COEFFICIENT] * body.shell.area(diameter) * difference, WHY_BARE)
    outer = sheet.step(COVERED_DIAMETER, diameter + 2 * thickness, network.WHY_DIAMETER)
    total = sheet.step(basis.total, body.resistance(sheet, thickness, outer), WHY_RESISTANCE)
    heat = sheet.step(basis.heat, difference / total, network.WHY_HEAT)
    if critical.value <= bare.value:
        sheet.remark(ALWAYS_SAVES)
        return [critical, heat]

    peak_thickness = sheet.step(CRITICAL_THICKNESS, critical - bare, WHY_PEAK)
    peak_diameter = sheet.step(CRITICAL_DIAMETER, 2 * critical, WHY_PEAK)
    least = basis.part("least", "min", Text("Least total resistance", "أدنى مقاومة كلية"))
    resistance = sheet.step(least, body.resistance(sheet, peak_thickness, peak_diameter), WHY_PEAK)
    sheet.step(body.greatest_heat, difference / resistance, WHY_PEAK)
    radius = body.break_even(sheet)
    sheet.remark(SAVES_LATE.fill(radius=radius.measure) if radius else NEVER_SAVES)
    return [critical, heat]


def charts(sheet: Worksheet) -> list[Chart]:
    body = BODIES[sheet.choices[SHAPE.name]]
    heat, thickness = body.shell.basis.heat, sheet[THICKNESS].value
    difference = sheet[SURFACE_TEMPERATURE] - sheet[FLUID_TEMPERATURE]
    peak = max(sheet[CRITICAL_RADIUS].value - sheet[BARE_RADIUS].value, 0)
    end = max(1.5 * thickness, 4 * peak, sheet[BARE_RADIUS].value)
    thicknesses = np.union1d(end * np.linspace(0, 1, 80) ** 2, [thickness, peak])

    def loss(layer: float) -> Expr:
        return difference / body.resistance(sheet, lift(layer), sheet[DIAMETER] + 2 * layer)

    return [
        Chart(
            "loss",
            Text("Heat rate against the thickness of insulation", "معدل انتقال الحرارة مع سُمك العازل"),
            Text(
                "The heat rate grows while the outer radius is below the critical one, and falls beyond it.",
                "يزداد معدل انتقال الحرارة ما دام نصف القطر الخارجي دون الحرج، ويتناقص بعده.",
            ),
            THICKNESS,
            heat,
            [(thickness, sheet[heat].value)],
            lambda: [
                traced(Text("Insulated", "مع العزل"), thicknesses, lambda layer: loss(layer).value),
                level(Text("Bare", "دون عزل"), thicknesses, sheet[body.bare_heat].value),
            ],
        )
    ]


critical_radius = Solver(
    id="critical-radius",
    title=Text("Critical radius of insulation", "نصف القطر الحرج للعزل"),
    summary=Text(
        "On a thin wire or a small sphere, insulation can raise the heat loss. "
        "Find the radius at which the loss peaks, and the one beyond which insulation saves heat.",
        "قد يزيد العزل فقد الحرارة من سلك رفيع أو كرة صغيرة. "
        "أوجد نصف القطر الذي يبلغ عنده الفقد ذروته، والذي يبدأ بعده التوفير.",
    ),
    sketch=Text(
        "A round body inside its insulation, beside a curve of heat loss that peaks at the critical radius.",
        "جسم مستدير داخل عازله، وبجانبه منحنى لفقد الحرارة يبلغ ذروته عند نصف القطر الحرج.",
    ),
    groups=(
        Group(shared.SOLID, (SHAPE, Number(DIAMETER, "10 mm"), Number(SURFACE_TEMPERATURE, "70 °C"))),
        Group(
            INSULATION,
            (Number(THICKNESS, "3 mm", may_be_zero=True), Number(CONDUCTIVITY, "0.13 W/(m·K)")),
            layer_materials("material", CONDUCTIVITY.name),
        ),
        Group(labels.FLUID, (Number(FLUID_TEMPERATURE, "25 °C"), Number(COEFFICIENT, "12 W/(m²·K)"))),
    ),
    outputs=(
        CRITICAL_RADIUS,
        HEAT_RATE_PER_LENGTH,
        HEAT_RATE,
        *(each for body in BODIES.values() for each in (body.bare_heat, body.greatest_heat)),
        CRITICAL_THICKNESS,
        BREAK_EVEN,
    ),
    work=work,
    charts=charts,
    slips=slips.CRITICAL,
)
