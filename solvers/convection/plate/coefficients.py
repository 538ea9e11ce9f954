"""The local and mean heat transfer coefficients of a plate, once Re, Pr and k are on the sheet."""

from dataclasses import replace

from solvers.convection import shared
from solvers.convection.plate import layer
from solvers.convection.plate.layer import LENGTH, LOCAL_FRICTION, THICKNESS, TRANSITION, VELOCITY
from solvers.core.algebra.expressions import Expr, Variable, lift
from solvers.core.algebra.functions import fraction, log10, sqrt
from solvers.core.inputs import Choice
from solvers.core.labels import BOUNDARY_LABEL, EXTRAPOLATED
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import CONDUCTIVITY, LOCAL_NUSSELT, PRANDTL, REYNOLDS
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations.sphere import WHITAKER
from solvers.correlations.transport import VISCOSITY_RATIO, viscosity_ratio

ID = "flat-plate"
WHITAKER_OFFSET = 9200

MEAN_COEFFICIENT = replace(
    common.COEFFICIENT, label=Text("Mean heat transfer coefficient", "متوسط معامل انتقال الحرارة")
)
MEAN_NUSSELT = replace(common.NUSSELT, label=Text("Mean Nusselt number", "متوسط رقم نسلت"))
LOCAL_COEFFICIENT = Quantity(
    "local_heat_transfer_coefficient",
    "h_x",
    kinds.COEFFICIENT,
    Text("Local coefficient at the end", "المعامل الموضعي عند النهاية"),
)
UNHEATED_LENGTH = Quantity(
    "unheated_length", "x_0", kinds.LENGTH, Text("Unheated starting length", "طول البداية غير المسخَّنة")
)
START_FACTOR = Quantity("start_factor", "φ", kinds.NUMBER, Text("Factor for the late start", "عامل تأخر التسخين"))
THERMAL_THICKNESS = Quantity(
    "thermal_layer_thickness", "δ_t", kinds.LENGTH, Text("Thickness of the thermal layer", "سُمك الطبقة الحرارية")
)
PECLET = Quantity("peclet", "Pe", kinds.NUMBER, Text("Péclet number", "رقم بيكليه"))

BOUNDARY = Choice("boundary", BOUNDARY_LABEL, shared.BOUNDARIES)
LAYER = replace(
    layer.LAYER,
    options={
        **layer.LAYER.options,
        "laminar": Text("Laminar, with or without an unheated start", "رقائقية، ببداية غير مسخَّنة أو من دونها"),
        "churchill_ozoe": Text("Laminar, any fluid (Churchill–Ozoe)", "رقائقية لأي مائع (تشرشل وأوزوي)"),
        "whitaker": Text("Mixed, in a liquid (Whitaker)", "مختلطة في سائل (ويتاكر)"),
    },
    restricted={"whitaker": BOUNDARY.among("temperature")},
)

LAMINAR_PRANDTL = Range(
    PRANDTL,
    Text("the usual laminar relation", "العلاقة الرقائقية المعتادة"),
    Text("The Churchill–Ozoe relation holds for any fluid.", "أما علاقة تشرشل وأوزوي فتصلح لأي مائع."),
    0.6,
    50,
)
TURBULENT_PRANDTL = Range(PRANDTL, layer.TURBULENT_RELATIONS, EXTRAPOLATED, 0.6, 60)
PECLET_RANGE = Range(PECLET, Text("the Churchill–Ozoe relation", "علاقة تشرشل وأوزوي"), EXTRAPOLATED, low=100)
WHITAKER_RANGES = (
    Range(REYNOLDS, WHITAKER, EXTRAPOLATED, 2e5, 5.5e6),
    Range(PRANDTL, WHITAKER, EXTRAPOLATED, 0.7, 380),
    Range(VISCOSITY_RATIO, WHITAKER, EXTRAPOLATED, 0.26, 3.5),
)
TOO_SLOW_FOR_WHITAKER = Text(
    "At `Re` = {reynolds} the layer is laminar, and Whitaker's correlation has no positive value below {limit}. "
    "Choose a laminar layer.",
    "الطبقة رقائقية عند رقم رينولدز {reynolds}، وليس لعلاقة ويتاكر قيمة موجبة دون {limit}. اختر طبقة رقائقية.",
)

WHY_START = Why(
    "The thermal layer starts later than the velocity layer, so it is thinner and the coefficient is higher.",
    "تبدأ الطبقة الحرارية بعد طبقة السرعة، فتكون أرق ويكون المعامل أكبر.",
    "friction-and-heat",
)
WHY_PECLET = Why(
    "The Péclet number must be large, or heat is also conducted along the stream.",
    "يجب أن يكون رقم بيكليه كبيرًا، وإلا انتقلت الحرارة بالتوصيل في اتجاه التيار أيضًا.",
)
WHY_LAMINAR = Why(
    "The laminar relation. Its constant is 0.332 for a uniform temperature and 0.453 for a uniform flux.",
    "هذه علاقة الطبقة الرقائقية، وثابتها `0.332` لدرجة الحرارة المنتظمة و`0.453` للفيض المنتظم.",
    "friction-and-heat",
)
WHY_CHURCHILL_OZOE = Why(
    "The Churchill–Ozoe relation extends the laminar one to every fluid, from liquid metals to oils.",
    "توسع علاقة تشرشل وأوزوي العلاقة الرقائقية لتشمل كل الموائع، من المعادن السائلة إلى الزيوت.",
    "friction-and-heat",
)
WHY_TURBULENT = Why(
    "The analogy `St·Pr^(2/3) = Cf/2` turns friction into heat transfer. A uniform flux adds 4 %.",
    "يحوّل التناظر `St·Pr^(2/3) = Cf/2` الاحتكاك إلى انتقال حرارة، والفيض المنتظم يزيده `4 %`.",
    "mixed-layer",
)
WHY_THERMAL_THICKNESS = Why(
    "The Prandtl number sets how far the heat reaches, beside how far the friction does.",
    "يحدد رقم براندتل مدى وصول الحرارة في المائع قياسًا إلى مدى وصول أثر الاحتكاك.",
    "friction-and-heat",
)
WHY_LAMINAR_MEAN = Why(
    "The local value is averaged over the heated length. "
    "Heated from the leading edge, the mean is twice the last value.",
    "نأخذ متوسط القيمة الموضعية على الطول المسخَّن. فإذا بدأ التسخين من الحافة الأمامية كان المتوسط ضعف القيمة الأخيرة.",
    "friction-and-heat",
)
WHY_TURBULENT_MEAN = Why(
    "The local value is averaged over the plate. A laminar start carries less heat, and lowers the mean.",
    "نأخذ متوسط القيمة الموضعية على اللوح. والبداية الرقائقية تنقل حرارة أقل، فتخفض المتوسط.",
    "mixed-layer",
)
WHY_WHITAKER = Why(
    "Whitaker's mean for a layer that starts laminar, with a correction for the viscosity at the wall.",
    "هذا متوسط ويتاكر لطبقة تبدأ رقائقية، مع تصحيح للزوجة عند الجدار.",
    "mixed-layer",
)


def has_uniform_flux(sheet: Worksheet) -> bool:
    return sheet.chosen(BOUNDARY) == "flux"


def heated_from(sheet: Worksheet) -> float:
    return sheet[UNHEATED_LENGTH].value if UNHEATED_LENGTH in sheet else 0


def _start_factor(sheet: Worksheet, position: Expr) -> Expr:
    return 1 - (sheet[UNHEATED_LENGTH] / position) ** 0.75


def _laminar(sheet: Worksheet, reynolds: Expr, start_factor: Expr | None) -> Expr:
    prandtl, flux = sheet[PRANDTL], has_uniform_flux(sheet)
    if sheet.chosen(LAYER) == "churchill_ozoe":
        constant, scale = (0.4637, 0.0207) if flux else (0.3387, 0.0468)
        return constant * sqrt(reynolds) * prandtl ** fraction(1, 3) / (1 + (scale / prandtl) ** fraction(2, 3)) ** 0.25
    nusselt = (0.453 if flux else 0.332) * sqrt(reynolds) * prandtl ** fraction(1, 3)
    return nusselt * start_factor ** fraction(-1, 3) if start_factor else nusselt


def _turbulent(sheet: Worksheet, reynolds: Expr, friction: Expr) -> Expr:
    nusselt = friction / 2 * reynolds * sheet[PRANDTL] ** fraction(1, 3)
    return 1.04 * nusselt if has_uniform_flux(sheet) else nusselt


def local_at(sheet: Worksheet, position: float) -> float:
    """The local coefficient anywhere on the heated part."""
    reynolds = layer.reynolds_at(sheet, position)
    if layer.is_turbulent(sheet, reynolds.value):
        nusselt = _turbulent(sheet, reynolds, layer.turbulent_friction(reynolds))
    else:
        nusselt = _laminar(sheet, reynolds, _start_factor(sheet, lift(position)) if heated_from(sheet) else None)
    return nusselt.value * sheet[CONDUCTIVITY].value / position


def last_laminar(sheet: Worksheet, transition: Variable) -> Expr:
    """The local coefficient just before the layer turns turbulent."""
    return _laminar(sheet, layer.critical(sheet), None) * (sheet[CONDUCTIVITY] / transition)


def local(sheet: Worksheet) -> Variable:
    """The local coefficient at the end of the plate."""
    reynolds = sheet[REYNOLDS]
    if layer.settle_regime(sheet, sheet.handed_to(ID, layer="by_reynolds")):
        sheet.check(TURBULENT_PRANDTL)
        friction = sheet.step(LOCAL_FRICTION, layer.turbulent_friction(reynolds), layer.WHY_TURBULENT_FRICTION)
        nusselt = sheet.step(LOCAL_NUSSELT, _turbulent(sheet, reynolds, friction), WHY_TURBULENT)
    elif sheet.chosen(LAYER) == "churchill_ozoe":
        sheet.step(PECLET, reynolds * sheet[PRANDTL], WHY_PECLET)
        sheet.check(PECLET_RANGE)
        nusselt = sheet.step(LOCAL_NUSSELT, _laminar(sheet, reynolds, None), WHY_CHURCHILL_OZOE)
    else:
        nusselt = _usual_laminar(sheet)
    return sheet.step(LOCAL_COEFFICIENT, nusselt * sheet[CONDUCTIVITY] / sheet[LENGTH], shared.WHY_COEFFICIENT)


def _usual_laminar(sheet: Worksheet) -> Variable:
    reynolds, length, late = sheet[REYNOLDS], sheet[LENGTH], heated_from(sheet) > 0
    sheet.check(LAMINAR_PRANDTL, instead=None if late else sheet.handed_to(ID, layer="churchill_ozoe"))
    factor = sheet.step(START_FACTOR, _start_factor(sheet, length), WHY_START) if late else None
    if not has_uniform_flux(sheet):
        thickness = sheet.step(THICKNESS, layer.laminar_thickness(length, reynolds), layer.WHY_LAMINAR_THICKNESS)
        ratio = ((factor or 1) / sheet[PRANDTL]) ** fraction(1, 3)
        sheet.step(THERMAL_THICKNESS, 0.98 * thickness * ratio, WHY_THERMAL_THICKNESS)
    return sheet.step(LOCAL_NUSSELT, _laminar(sheet, reynolds, factor), WHY_LAMINAR)


def mean(sheet: Worksheet) -> Variable:
    """The mean coefficient of a plate at one temperature, after the local one where the method has it."""
    if sheet.chosen(LAYER) == "whitaker":
        nusselt = _whitaker(sheet)
    else:
        local(sheet)
        nusselt = _turbulent_mean(sheet) if LOCAL_FRICTION in sheet else _laminar_mean(sheet)
    return sheet.step(MEAN_COEFFICIENT, nusselt * sheet[CONDUCTIVITY] / sheet[LENGTH], shared.WHY_COEFFICIENT)


def _laminar_mean(sheet: Worksheet) -> Variable:
    nusselt = 2 * sheet[LOCAL_NUSSELT]
    if START_FACTOR in sheet:
        nusselt = nusselt * sheet[START_FACTOR] * sheet[LENGTH] / (sheet[LENGTH] - sheet[UNHEATED_LENGTH])
    return sheet.step(MEAN_NUSSELT, nusselt, WHY_LAMINAR_MEAN)


def _turbulent_mean(sheet: Worksheet) -> Variable:
    reynolds = sheet[REYNOLDS]
    power_law = reynolds.value <= layer.POWER_LAW_UP_TO
    flow = 0.037 * reynolds**0.8 if power_law else 0.228 * reynolds * log10(reynolds) ** -2.584
    if TRANSITION in sheet:
        flow -= deficit / 2 if (deficit := layer.deficit(sheet)) else layer.USUAL_DEFICIT / 2
    return sheet.step(MEAN_NUSSELT, flow * sheet[PRANDTL] ** fraction(1, 3), WHY_TURBULENT_MEAN)


def _whitaker(sheet: Worksheet) -> Variable:
    reynolds, ratio = sheet[REYNOLDS], viscosity_ratio(sheet)
    flow = reynolds**0.8 - WHITAKER_OFFSET
    if flow.value <= 0:
        limit = Measure(WHITAKER_OFFSET**1.25, REYNOLDS.kind)
        raise refuse(VELOCITY, TOO_SLOW_FOR_WHITAKER.fill(reynolds=reynolds.measure, limit=limit))
    for limits in WHITAKER_RANGES:
        sheet.check(limits)
    return sheet.step(MEAN_NUSSELT, 0.036 * sheet[PRANDTL] ** 0.43 * flow * ratio**0.25, WHY_WHITAKER)
