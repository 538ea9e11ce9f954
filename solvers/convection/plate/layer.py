"""What the two plate solvers share: where the layer turns turbulent, its thickness and its friction."""

from dataclasses import replace

import numpy as np

from solvers.core.algebra.expressions import Expr, Variable, lift
from solvers.core.algebra.functions import log10, sqrt
from solvers.core.charts import Array, Band
from solvers.core.inputs import ALWAYS, Choice, Number
from solvers.core.labels import EXTRAPOLATED
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import REYNOLDS
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Handover, Range
from solvers.core.worksheet import Worksheet
from solvers.correlations import tube

USUAL_TRANSITION = 5e5
USUAL_DEFICIT = 1742
POWER_LAW_UP_TO = 1e7

LENGTH = replace(common.LENGTH, label=Text("Length along the flow", "الطول في اتجاه السريان"))
VELOCITY = replace(common.VELOCITY, label=Text("Velocity of the free stream", "سرعة التيار الحر"))
POSITION = Quantity("position", "x", kinds.LENGTH, Text("Distance from the leading edge", "البعد عن الحافة الأمامية"))
FROM_THE_WALL = Quantity("wall_distance", "y", kinds.LENGTH, Text("Distance from the plate", "البعد عن اللوح"))
CRITICAL = Quantity("critical_reynolds", "Re_c", kinds.NUMBER, Text("Critical Reynolds number", "رقم رينولدز الحرج"))
TRANSITION = Quantity(
    "transition_position", "x_c", kinds.LENGTH, Text("Length of the laminar part", "طول الجزء الرقائقي")
)
DEFICIT = Quantity(
    "laminar_deficit", "A_c", kinds.NUMBER, Text("Allowance for the laminar part", "تصحيح الجزء الرقائقي")
)
THICKNESS = Quantity(
    "boundary_layer_thickness", "δ", kinds.LENGTH, Text("Thickness of the boundary layer", "سُمك الطبقة الحدية")
)
LOCAL_FRICTION = Quantity(
    "local_friction_coefficient",
    "C_fx",
    kinds.NUMBER,
    Text("Local friction coefficient (Fanning)", "معامل الاحتكاك الموضعي (فانينغ)"),
)

LAYER = Choice(
    "layer",
    Text("Boundary layer", "الطبقة الحدية"),
    {
        "by_reynolds": Text("As the Reynolds number decides", "بحسب رقم رينولدز"),
        "laminar": Text("Laminar throughout", "رقائقية كلها"),
        "turbulent": Text("Turbulent from the leading edge", "مضطربة من الحافة الأمامية"),
    },
)
CRITICAL_INPUT = Number(
    CRITICAL,
    "5e5",
    LAYER.among("by_reynolds"),
    optional=ALWAYS,
    hint=Text("Left blank, it is 5×10⁵.", "إذا تُرك فارغًا فهو `5×10⁵`."),
    at_least=1e5,
    at_most=5e6,
)

PLATE = Text("Plate and stream", "اللوح والتيار")
SMOOTH_PLATE = Text(
    "The plate is smooth and lies along a uniform stream. One face is counted.",
    "اللوح أملس وموازٍ لتيار منتظم، والحساب لوجه واحد منه.",
)
STAYS_LAMINAR = Text("The layer stays laminar over the whole plate.", "تبقى الطبقة رقائقية على اللوح كله.")
TURNS_TURBULENT = Text(
    "The layer is laminar for the first {length} and turbulent after that.",
    "الطبقة رقائقية في أول {length}، ومضطربة بعد ذلك.",
)
LAMINAR_RANGE = Range(
    REYNOLDS,
    Text("a laminar layer", "الطبقة الرقائقية"),
    Text(
        "The layer probably turns turbulent, and friction and heat transfer are then higher.",
        "الأرجح أن الطبقة تضطرب، فيكون الاحتكاك وانتقال الحرارة أكبر.",
    ),
    high=USUAL_TRANSITION,
)
TURBULENT_RELATIONS = Text("the relations for a turbulent layer", "علاقات الطبقة المضطربة")
TURBULENT_RANGE = Range(REYNOLDS, TURBULENT_RELATIONS, EXTRAPOLATED, USUAL_TRANSITION, 1e9)
THIN_LAYER = Range(
    REYNOLDS,
    Text("boundary layer theory", "نظرية الطبقة الحدية"),
    Text("The layer is not thin beside the plate's length.", "الطبقة ليست رقيقة قياسًا إلى طول اللوح."),
    low=100,
)

WHY_REYNOLDS = Why(
    "On a plate the Reynolds number is measured from the leading edge. The layer usually turns turbulent at 5×10⁵.",
    "يُحسب رقم رينولدز على اللوح بالبعد عن الحافة الأمامية، وتضطرب الطبقة عادة عند `5×10⁵`.",
    "cubic-profile",
)
WHY_TRANSITION = Why(
    "The Reynolds number grows in step with the distance, and reaches its critical value here.",
    "يزداد رقم رينولدز متناسبًا مع البعد، ويبلغ قيمته الحرجة هنا.",
    "mixed-layer",
)
WHY_DEFICIT = Why(
    "The laminar part has less friction than a turbulent layer would have there. This term takes off the difference.",
    "احتكاك الجزء الرقائقي أقل مما لو كانت الطبقة مضطربة فيه، وهذا الحد يطرح الفرق.",
    "mixed-layer",
)
WHY_LAMINAR_THICKNESS = Why(
    "A momentum balance on the cubic profile gives the thickness of a laminar layer, here at the end of the plate.",
    "يعطي اتزان كمية الحركة مع التوزيع التكعيبي سُمك الطبقة الرقائقية، وهو هنا عند نهاية اللوح.",
    "cubic-profile",
)
WHY_TURBULENT_FRICTION = Why(
    "Measured friction under a turbulent layer, at the end of the plate. "
    "Above `Re` = 10⁷ a logarithmic fit takes over.",
    "هذا هو الاحتكاك المقيس تحت طبقة مضطربة، عند نهاية اللوح. وفوق `Re = 10⁷` تُستخدم علاقة لوغاريثمية.",
    "mixed-layer",
)


def critical(sheet: Worksheet) -> Expr:
    return sheet.get(CRITICAL) or lift(USUAL_TRANSITION)


def is_turbulent(sheet: Worksheet, reynolds: float) -> bool:
    """Whether the layer is turbulent at the place that has this Reynolds number."""
    layer = sheet.chosen(LAYER)
    return layer == "turbulent" or (layer == "by_reynolds" and reynolds > critical(sheet).value)


def settle_regime(sheet: Worksheet, instead: Handover) -> bool:
    """Whether the layer ends turbulent. `instead` is offered if a layer that is said to be laminar cannot be."""
    reynolds, by_reynolds = sheet[REYNOLDS], sheet.chosen(LAYER) == "by_reynolds"
    if not is_turbulent(sheet, reynolds.value):
        sheet.check(THIN_LAYER)
        if by_reynolds:
            sheet.remark(STAYS_LAMINAR)
        else:
            sheet.check(LAMINAR_RANGE, instead=instead)
        return False
    sheet.check(replace(TURBULENT_RANGE, low=min(USUAL_TRANSITION, critical(sheet).value)))
    if by_reynolds:
        transition = sheet.step(TRANSITION, sheet[LENGTH] * critical(sheet) / reynolds, WHY_TRANSITION)
        sheet.remark(TURNS_TURBULENT.fill(length=transition.measure))
    return True


def deficit(sheet: Worksheet) -> Variable | None:
    """None for the usual transition, whose allowance every book writes as a plain number."""
    if CRITICAL not in sheet:
        return None
    return sheet.step(DEFICIT, 0.074 * sheet[CRITICAL] ** 0.8 - 1.328 * sqrt(sheet[CRITICAL]), WHY_DEFICIT)


def laminar_thickness(position: Expr, reynolds: Expr) -> Expr:
    return 4.64 * position / sqrt(reynolds)


def turbulent_friction(reynolds: Expr) -> Expr:
    return 0.0592 * reynolds**-0.2 if reynolds.value <= POWER_LAW_UP_TO else 0.37 * log10(reynolds) ** -2.584


def cubic_profile(share: Expr) -> Expr:
    """The share of the stream's velocity, or of its temperature difference, at a share of the layer's thickness."""
    return 1.5 * share - 0.5 * share**3


def reynolds_at(sheet: Worksheet, position: float) -> Expr:
    return sheet[REYNOLDS] * (position / sheet[LENGTH].value)


def positions(sheet: Worksheet, start: float, nearest: float) -> Array:
    """Places from just after `start` to the end of the plate, with both sides of the transition among them."""
    length = sheet[LENGTH].value
    along = np.append(start + (length - start) * np.linspace(nearest**0.5, 1, 60)[:-1] ** 2, length)
    if TRANSITION not in sheet:
        return along
    sides = sheet[TRANSITION].value * np.array([1 - 1e-9, 1 + 1e-9])
    return np.union1d(along, sides[(sides > along[0]) & (sides < length)])


def bands(sheet: Worksheet) -> list[Band]:
    if TRANSITION not in sheet:
        return []
    transition = sheet[TRANSITION].value
    return [Band(tube.LAMINAR, 0, transition), Band(tube.TURBULENT, transition, sheet[LENGTH].value)]
