"""The boundary layer on a flat plate: its thickness, the flow in it, the wall shear and the drag.

Source: an Arabic heat transfer textbook, equations 5-23, 5-24, 5-36 to 5-48 and 5-58 to 5-60. Valid for Re up to 10⁹;
the turbulent thickness up to 10⁷.

>>> boundary_layer.solve(
...     layer="by_reynolds", fluid="typed", velocity=30, length=1.5, width=0.8, density=1.204, viscosity=1.82e-5,
... )["drag"]
2.06 N
"""

import numpy as np

from solvers.convection import fluid, shared, slips
from solvers.convection.fluid import FLUID
from solvers.convection.plate import layer
from solvers.convection.plate.layer import (
    CRITICAL,
    FROM_THE_WALL,
    LAYER,
    LENGTH,
    LOCAL_FRICTION,
    POSITION,
    THICKNESS,
    TRANSITION,
    VELOCITY,
)
from solvers.convection.shared import LOCAL_VELOCITY, SHEAR_STRESS
from solvers.core.algebra.expressions import Expr, Variable, lift
from solvers.core.algebra.functions import fraction, log10, smaller, sqrt
from solvers.core.charts import Chart, traced
from solvers.core.inputs import ALWAYS, NEVER, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import REYNOLDS, WIDTH
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import AIR_AT_50_C, property_inputs

ID = "boundary-layer"
USUAL_THINNING = 10256

LAYER_FLOW = Quantity(
    "layer_mass_flow", "ṁ", kinds.MASS_FLOW, Text("Mass flow inside the layer", "السريان الكتلي داخل الطبقة")
)
CUBIC_FRICTION = Quantity(
    "cubic_friction_coefficient",
    "C_f3",
    kinds.NUMBER,
    Text("Local friction coefficient (Fanning), cubic profile", "معامل الاحتكاك الموضعي (فانينغ) بالتوزيع التكعيبي"),
)
MEAN_FRICTION = Quantity(
    "friction_coefficient",
    "C_f",
    kinds.NUMBER,
    Text("Mean friction coefficient (Fanning)", "متوسط معامل الاحتكاك (فانينغ)"),
)
THINNING = Quantity("thickness_deficit", "B_c", kinds.NUMBER, Text("Allowance in the thickness", "تصحيح السُّمك"))
DRAG = Quantity("drag", "F", kinds.FORCE, Text("Drag on one face", "قوة الإعاقة على وجه واحد"))

THICKNESS_RANGE = Range(
    REYNOLDS,
    Text("the one-seventh power profile", "توزيع الأس السُّبعي"),
    Text(
        "The thickness and the profile are extrapolated; the friction is not affected.",
        "السُّمك وتوزيع السرعة مستقرآن خارج المدى، ولا يتأثر الاحتكاك بذلك.",
    ),
    high=layer.POWER_LAW_UP_TO,
)

WHY_THINNING = Why(
    "The turbulent layer grows on from the exact laminar thickness, `5x/√Re`. This term takes off the difference.",
    "تواصل الطبقة المضطربة نموها من السُّمك الرقائقي الدقيق `5x/√Re`، وهذا الحد يطرح الفرق.",
    "mixed-layer",
)
WHY_TURBULENT_THICKNESS = Why(
    "A momentum balance on the one-seventh power profile gives the thickness. A laminar start leaves it thinner.",
    "يعطي اتزان كمية الحركة مع توزيع الأس السُّبعي سُمك الطبقة، والبداية الرقائقية تجعلها أرق.",
    "mixed-layer",
)
WHY_LAYER_FLOW = Why(
    "The profile is summed over the thickness. All this flow has entered the layer since the leading edge.",
    "نكامل توزيع السرعة على السُّمك. وكل هذا السريان دخل الطبقة ابتداءً من الحافة الأمامية.",
    "cubic-profile",
)
WHY_LOCAL_VELOCITY = Why(
    "The profile is a cubic in a laminar layer and a one-seventh power in a turbulent one. "
    "Outside it is the free stream.",
    "توزيع السرعة تكعيبي في الطبقة الرقائقية، وذو أس سُبعي في المضطربة. وخارج الطبقة يسري التيار الحر.",
    "cubic-profile",
)
WHY_LAMINAR_FRICTION = Why(
    "The exact solution for a laminar layer, at the end of the plate.",
    "هذا هو الحل الدقيق للطبقة الرقائقية، عند نهاية اللوح.",
    "friction-and-heat",
)
WHY_CUBIC_FRICTION = Why(
    "The slope of the cubic profile at the wall gives 3 % less than the exact solution.",
    "يعطي ميل التوزيع التكعيبي عند الجدار قيمة تقل `3 %` عن الحل الدقيق.",
    "friction-and-heat",
)
WHY_LAMINAR_MEAN = Why(
    "Friction falls as `1/√x`, so its mean is twice its value at the end.",
    "يتناقص الاحتكاك مثل `1/√x`، فمتوسطه ضعف قيمته عند النهاية.",
    "friction-and-heat",
)
WHY_TURBULENT_MEAN = Why(
    "The local friction is averaged over the plate. A laminar start lowers the mean.",
    "نأخذ متوسط الاحتكاك الموضعي على اللوح، والبداية الرقائقية تخفض هذا المتوسط.",
    "mixed-layer",
)
WHY_SHEAR = Why(
    "Like Fanning's factor in a pipe, the coefficient is the wall shear as a share of the dynamic pressure.",
    "هذا المعامل، كمعامل فانينغ في الأنبوب، هو نسبة إجهاد القص عند الجدار إلى الضغط الديناميكي.",
    "friction-and-heat",
)
WHY_DRAG = Why(
    "The drag is the mean shear stress times the area of the face.",
    "قوة الإعاقة هي متوسط إجهاد القص مضروبًا في مساحة الوجه.",
    "friction-and-heat",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.STEADY, layer.SMOOTH_PLATE)
    stream, velocity, length, width = fluid.unheated(sheet), sheet[VELOCITY], sheet[LENGTH], sheet[WIDTH]
    density, reynolds = stream.density(), stream.reynolds(velocity, length, layer.WHY_REYNOLDS)
    turbulent = layer.settle_regime(sheet, sheet.handed_to(ID, layer="by_reynolds"))

    if turbulent and (critical := sheet.get(CRITICAL)):
        sheet.step(THINNING, 0.381 * critical**0.8 - 5 * sqrt(critical), WHY_THINNING)
    why = WHY_TURBULENT_THICKNESS if turbulent else layer.WHY_LAMINAR_THICKNESS
    thickness = sheet.step(THICKNESS, _thickness(sheet, length, reynolds), why)
    sheet.step(LAYER_FLOW, fraction(7 if turbulent else 5, 8) * density * velocity * width * thickness, WHY_LAYER_FLOW)
    if FROM_THE_WALL in sheet:
        sheet.step(LOCAL_VELOCITY, _velocity_at(sheet, sheet[FROM_THE_WALL]), WHY_LOCAL_VELOCITY)

    local, mean = _turbulent_friction(sheet) if turbulent else _laminar_friction(sheet)
    dynamic_pressure = density * velocity**2 / 2
    sheet.step(SHEAR_STRESS, local * dynamic_pressure, WHY_SHEAR)
    return [thickness, sheet.step(DRAG, mean * length * width * dynamic_pressure, WHY_DRAG)]


def _thickness(sheet: Worksheet, position: Expr, reynolds: Expr) -> Expr:
    if not layer.is_turbulent(sheet, reynolds.value):
        return layer.laminar_thickness(position, reynolds)
    share = 0.381 * reynolds**-0.2
    if sheet.chosen(LAYER) == "turbulent":
        return share * position
    return (share - (sheet.get(THINNING) or USUAL_THINNING) / reynolds) * position


def _velocity_at(sheet: Worksheet, distance: Expr) -> Expr:
    share = distance / sheet[THICKNESS]
    if share.value > 1:
        share = smaller(share, 1)
    turbulent = layer.is_turbulent(sheet, sheet[REYNOLDS].value)
    return sheet[VELOCITY] * (share ** fraction(1, 7) if turbulent else layer.cubic_profile(share))


def _laminar_friction(sheet: Worksheet) -> tuple[Variable, Variable]:
    local = sheet.step(LOCAL_FRICTION, 0.664 / sqrt(sheet[REYNOLDS]), WHY_LAMINAR_FRICTION)
    sheet.step(CUBIC_FRICTION, 0.646 / sqrt(sheet[REYNOLDS]), WHY_CUBIC_FRICTION)
    return local, sheet.step(MEAN_FRICTION, 2 * local, WHY_LAMINAR_MEAN)


def _turbulent_friction(sheet: Worksheet) -> tuple[Variable, Variable]:
    reynolds = sheet[REYNOLDS]
    sheet.check(THICKNESS_RANGE)
    local = sheet.step(LOCAL_FRICTION, layer.turbulent_friction(reynolds), layer.WHY_TURBULENT_FRICTION)
    mean = 0.074 * reynolds**-0.2 if reynolds.value <= layer.POWER_LAW_UP_TO else 0.455 * log10(reynolds) ** -2.584
    if TRANSITION in sheet:
        mean -= (layer.deficit(sheet) or layer.USUAL_DEFICIT) / reynolds
    return local, sheet.step(MEAN_FRICTION, mean, WHY_TURBULENT_MEAN)


def charts(sheet: Worksheet) -> list[Chart]:
    thickness = sheet[THICKNESS].value
    distance = sheet.get(FROM_THE_WALL) or sheet[THICKNESS]
    distances = np.union1d(thickness * np.linspace(0, 1, 50) ** 3, [distance.value, 1.2 * thickness])

    def thickness_at(position: float) -> float:
        return _thickness(sheet, lift(position), layer.reynolds_at(sheet, position)).value

    def velocity_at(each: float) -> float:
        return _velocity_at(sheet, lift(each)).value

    return [
        Chart(
            "thickness",
            Text("Growth of the boundary layer", "نمو الطبقة الحدية"),
            Text(
                "A laminar layer grows as the square root of the distance, and a turbulent one almost in step with it.",
                "تنمو الطبقة الرقائقية مع الجذر التربيعي للبعد، وتكاد المضطربة تنمو متناسبة معه.",
            ),
            POSITION,
            THICKNESS,
            [(sheet[LENGTH].value, thickness)],
            lambda: [traced(THICKNESS.label, layer.positions(sheet, 0, 1e-6), thickness_at)],
            bands=lambda: layer.bands(sheet),
        ),
        Chart(
            "profile",
            Text("Velocity across the layer, at the end", "السرعة عبر الطبقة عند نهاية اللوح"),
            Text(
                "The velocity rises from zero at the plate to that of the free stream.",
                "ترتفع السرعة من الصفر عند اللوح حتى تبلغ سرعة التيار الحر.",
            ),
            FROM_THE_WALL,
            LOCAL_VELOCITY,
            [(distance.value, velocity_at(distance.value))],
            lambda: [traced(LOCAL_VELOCITY.label, distances, velocity_at)],
        ),
    ]


boundary_layer = Solver(
    id=ID,
    title=Text("Boundary layer and drag", "الطبقة الحدية وقوة الإعاقة"),
    summary=Text(
        "A stream runs along a flat plate. "
        "Find the layer's thickness, the flow inside it, the wall shear and the drag.",
        "يسري تيار على لوح مستوٍ. أوجد سُمك الطبقة الحدية، والسريان داخلها، وإجهاد القص، وقوة الإعاقة.",
    ),
    sketch=Text(
        "A boundary layer thickens from the leading edge of a plate.",
        "طبقة حدية يزداد سُمكها ابتداءً من حافة اللوح الأمامية.",
    ),
    groups=(
        Group(
            layer.PLATE,
            (
                Number(VELOCITY, "15 m/s"),
                Number(LENGTH, "1.5 m"),
                Number(WIDTH, "80 cm"),
                LAYER,
                layer.CRITICAL_INPUT,
                Number(
                    FROM_THE_WALL,
                    "1 mm",
                    optional=ALWAYS,
                    may_be_zero=True,
                    hint=Text("Gives the velocity there, at the end.", "لإيجاد السرعة عنده في نهاية اللوح."),
                ),
            ),
        ),
        fluid.gas_group(
            property_inputs(FLUID, AIR_AT_50_C, prandtl=NEVER, density=ALWAYS),
            temperature=FLUID.picked | fluid.IDEAL_GAS,
        ),
    ),
    outputs=(
        THICKNESS,
        DRAG,
        LOCAL_VELOCITY,
        REYNOLDS,
        TRANSITION,
        SHEAR_STRESS,
        LOCAL_FRICTION,
        CUBIC_FRICTION,
        MEAN_FRICTION,
        LAYER_FLOW,
    ),
    work=work,
    charts=charts,
    slips=slips.BOUNDARY_LAYER,
)
