"""The steps for a vertical or inclined surface: rating it, or sizing it for a flow."""

from dataclasses import replace

from solvers.condensation import nusselt, regimes, subcooling
from solvers.condensation.quantities import (
    CONDENSATE,
    DIFFERENCE,
    EXACT_COUNT,
    FILM_REYNOLDS,
    FILM_THICKNESS,
    HEIGHT,
    MEAN_COEFFICIENT,
    ONE_TUBE_FLOW,
    SCALE,
    SLOPE_GRAVITY,
    TUBE_COUNT,
)
from solvers.condensation.regimes import REGIME, TURBULENT, Law
from solvers.condensation.vertical.inputs import AS_IN_THE_NOTES, FIND, INCLINATION, METHOD, SOLVER_ID
from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import GRAVITY, PI, ceil, radians, sin
from solvers.core.quantities import kinds
from solvers.core.quantities.common import AREA, OUTER_DIAMETER, WIDTH
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.properties.two_phase import LIQUID_CONDUCTIVITY, LIQUID_PRANDTL, LIQUID_SPECIFIC_HEAT, LIQUID_VISCOSITY

PARAMETER = Quantity("film_parameter", "Z", kinds.NUMBER, Text("Film parameter", "وسيط الغشاء"))
TRIAL_REYNOLDS = Quantity(
    "laminar_reynolds", "Re_lam", kinds.NUMBER, Text("Reynolds number, if laminar", "رقم رينولدز بفرض السريان رقائقيًا")
)
EDGE_THICKNESS = replace(FILM_THICKNESS, label=Text("Film thickness at the lower edge", "سُمك الغشاء عند الحافة السفلى"))

STEEP_ENOUGH = Range(
    INCLINATION,
    Text("the inclined plate formula", "علاقة اللوح المائل"),
    Text(
        "The formula grows less reliable as the plate nears the horizontal.",
        "تقل دقة العلاقة كلما اقترب اللوح من الوضع الأفقي.",
    ),
    low=30,
)
LABUNTSOV_RANGE = Range(LIQUID_PRANDTL, Text("Labuntsov's correlation", "علاقة لابونتسوف"), labels.EXTRAPOLATED, low=1)
ONE_FACE = Text(
    "Vapour condenses on one face of the plate. For both faces, double the width.",
    "يتكثف البخار على وجه واحد من اللوح. وإذا تكثف على الوجهين فضاعف العرض.",
)
TWO_REGIMES_FIT = Text(
    "This flow is at the border between two regimes. A surface of this height could also carry a film of the other "
    "regime, which condenses a different amount, so allow a margin.",
    "هذا المعدل على الحد بين نمطين. وقد يحمل سطح بهذا الارتفاع غشاءً من النمط الآخر يكثّف كمية مختلفة، فاترك هامش أمان.",
)
TURBULENT_ON_A_SLOPE = Text(
    "The turbulent correlation is for vertical surfaces. Using it with gravity along the slope gives only an estimate.",
    "علاقة الغشاء المضطرب خاصة بالأسطح الرأسية، واستخدامها بمركبة الجاذبية على امتداد الميل لا يعطي إلا تقديرًا.",
)

WHY_SLOPE = Why(
    "Only the part of gravity that acts along the plate drains the film.",
    "لا يحرك الغشاء من الجاذبية إلا مركبتها الموازية للوح.",
    "nusselt-film",
)
WHY_PRANDTL = Why(
    "Once the film is turbulent, its coefficient depends on the Prandtl number too.",
    "إذا صار الغشاء مضطربًا اعتمد معامله على رقم براندتل أيضًا.",
    "film-reynolds-number",
)
WHY_MEAN = {
    nusselt.VERTICAL: Why(
        "Nusselt's mean coefficient for a smooth laminar film.",
        "هذا معامل نسلت المتوسط لغشاء رقائقي أملس.",
        "nusselt-film",
    ),
    nusselt.MCADAMS: Why(
        "Nusselt's laminar film, with McAdams' 1.13 in place of 0.943: ripples raise the mean coefficient by 20 %.",
        "هذه علاقة نسلت للغشاء الرقائقي بثابت ماك آدمز `1.13` بدل `0.943`، فالتموجات تزيد المعامل المتوسط `20 %`.",
        "nusselt-film",
    ),
}
WHY_REYNOLDS = Why(
    "All the condensate passes the lower edge, so the Reynolds number there tells whether the film stays laminar.",
    "يمر المتكثف كله بالحافة السفلى، فرقم رينولدز عندها يبين هل يبقى الغشاء رقائقيًا.",
    "film-reynolds-number",
)
WHY_PARAMETER = Why(
    "The coefficient and the Reynolds number depend on each other. This number holds all that is known without them.",
    "يعتمد كل من المعامل ورقم رينولدز على الآخر، وهذا العدد يجمع كل ما هو معلوم من دونهما.",
    "film-reynolds-number",
)
WHY_TRIAL = Why(
    "First suppose that the film is laminar. The result exceeds 1800, so it is turbulent.",
    "نفرض أولًا أن الغشاء رقائقي، فنجد الناتج أكبر من `1800`، إذن فهو مضطرب.",
    "film-reynolds-number",
)
WHY_ELIMINATED = Why(
    "The correlation of the next step is put into the heat balance, `Re = 4Zh/S`, and solved for the Reynolds number.",
    "نعوض بعلاقة الخطوة التالية في اتزان الحرارة `Re = 4Zh/S`، ثم نحل لإيجاد رقم رينولدز.",
    "film-reynolds-number",
)
WHY_AREA = Why("The wetted area is the wetted width times the height.", "المساحة المبتلة هي العرض المبتل في الارتفاع.")
WHY_LOADING = Why(
    "The loading is the flow that leaves each metre of the lower edge.",
    "حِمل المتكثف هو ما يغادر كل متر من الحافة السفلى.",
    "film-reynolds-number",
)
WHY_ONE_TUBE = Why(
    "The heat that one tube takes in, over the latent heat, is what it condenses.",
    "نقسم الحرارة التي يتلقاها أنبوب واحد على الحرارة الكامنة لنحصل على ما يكثفه.",
    "condenser-tube-banks",
)
WHY_EXACT_COUNT = Why(
    "Vertical tubes do not drip on each other, so each condenses as much as a lone one.",
    "لا يتقاطر المتكثف من أنبوب رأسي على آخر، فيكثف كل منها قدر ما يكثفه أنبوب منفرد.",
    "condenser-tube-banks",
)
WHY_COUNT = Why("Round up, so that all the vapour condenses.", "نقرب إلى الأعلى لكي يتكثف البخار كله.")
WHY_THICKNESS = Why(
    "Nusselt's smooth film, which is thickest at the lower edge. Allowances for ripples apply only to the coefficient.",
    "هذا غشاء نسلت الأملس، وأكبر سُمك له عند الحافة السفلى. أما تصحيح التموجات فيخص المعامل وحده.",
    "nusselt-film",
)


def solve(sheet: Worksheet) -> list[Variable]:
    _prepare(sheet)
    if sheet.chosen(FIND) == "height":
        answers = _size(sheet)
    else:
        _mean_coefficient(sheet)
        if sheet.chosen(FIND) == "tube_count":
            answers = _count_tubes(sheet)
        else:
            _area(sheet)
            answers = nusselt.rate(sheet)
    _finish(sheet, law_used(sheet))
    return answers


def laws(sheet: Worksheet) -> list[Law]:
    """Those of the chosen method, from the top of the surface down."""
    if AS_IN_THE_NOTES.holds(sheet.choices):
        constant = nusselt.MCADAMS if sheet.chosen(METHOD) == "mcadams" else nusselt.VERTICAL
        return [regimes.laminar(constant), regimes.KIRKBRIDE]
    smooth = regimes.laminar(nusselt.VERTICAL, regimes.FIRST_WAVES)
    return [smooth, regimes.KUTATELADZE, regimes.labuntsov(sheet.get(LIQUID_PRANDTL) or _prandtl(sheet))]


def law_used(sheet: Worksheet) -> Law:
    if sheet.chosen(FIND) == "height":
        return regimes.in_force(sheet, laws(sheet), lambda _: sheet[FILM_REYNOLDS])
    return _law_by_height(sheet)


def _law_by_height(sheet: Worksheet) -> Law:
    known = parameter(sheet, regimes.scale(sheet))
    return regimes.in_force(sheet, laws(sheet), lambda law: law.reynolds(known))


def parameter(sheet: Worksheet, scale: Expr) -> Expr:
    return scale * sheet[HEIGHT] * sheet[DIFFERENCE] / (sheet[LIQUID_VISCOSITY] * nusselt.latent_heat(sheet))


def _prepare(sheet: Worksheet) -> None:
    subcooling.prepare(sheet, specific_heat=not AS_IN_THE_NOTES.holds(sheet.choices))
    if WIDTH in sheet:
        sheet.assume(ONE_FACE)
    if INCLINATION in sheet:
        sheet.step(SLOPE_GRAVITY, GRAVITY * sin(radians(sheet[INCLINATION])), WHY_SLOPE)
        sheet.check(STEEP_ENOUGH)


def _prandtl(sheet: Worksheet) -> Expr:
    return sheet[LIQUID_VISCOSITY] * sheet[LIQUID_SPECIFIC_HEAT] / sheet[LIQUID_CONDUCTIVITY]


def _law_with_its_data(sheet: Worksheet) -> Law:
    """Only Labuntsov's needs more than the sheet holds."""
    if law_used(sheet).label is TURBULENT and not AS_IN_THE_NOTES.holds(sheet.choices):
        sheet.step(LIQUID_PRANDTL, _prandtl(sheet), WHY_PRANDTL)
        sheet.check(LABUNTSOV_RANGE)
    return law_used(sheet)


def _mean_coefficient(sheet: Worksheet) -> None:
    law = _law_with_its_data(sheet)
    if law.constant:
        mean = nusselt.mean_coefficient(sheet, law.constant, sheet[HEIGHT])
        coefficient = sheet.step(MEAN_COEFFICIENT, mean, WHY_MEAN[law.constant])
        sheet.step(FILM_REYNOLDS, parameter(sheet, 4 * coefficient), WHY_REYNOLDS)
        return
    scale = sheet.step(SCALE, regimes.scale(sheet), regimes.WHY_SCALE)
    known = sheet.step(PARAMETER, parameter(sheet, scale), WHY_PARAMETER)
    if law.label is TURBULENT and sheet.chosen(REGIME) != "turbulent":
        sheet.step(TRIAL_REYNOLDS, laws(sheet)[-2].reynolds(known), WHY_TRIAL)
    sheet.step(FILM_REYNOLDS, law.reynolds(known), WHY_ELIMINATED)
    regimes.coefficient(sheet, law)


def _size(sheet: Worksheet) -> list[Variable]:
    nusselt.duty(sheet)
    regimes.reynolds_from_loading(sheet, sheet[CONDENSATE] / _perimeter(sheet), WHY_LOADING)
    coefficient = regimes.coefficient(sheet, _law_with_its_data(sheet))
    height = sheet.step(HEIGHT, nusselt.length_needed(sheet, _perimeter(sheet)), nusselt.WHY_SIZE)
    _area(sheet)
    if _law_by_height(sheet).label is not law_used(sheet).label:
        sheet.warn(TWO_REGIMES_FIT)
    return [height, coefficient]


def _count_tubes(sheet: Worksheet) -> list[Variable]:
    nusselt.duty(sheet)
    coefficient = sheet[MEAN_COEFFICIENT]
    flow = _perimeter(sheet) * sheet[HEIGHT] * (coefficient * sheet[DIFFERENCE] / nusselt.latent_heat(sheet))
    exact = sheet.step(EXACT_COUNT, sheet[CONDENSATE] / sheet.step(ONE_TUBE_FLOW, flow, WHY_ONE_TUBE), WHY_EXACT_COUNT)
    count = sheet.step(TUBE_COUNT, ceil(exact), WHY_COUNT)
    _area(sheet)
    return [count, coefficient]


def _perimeter(sheet: Worksheet) -> Expr:
    if WIDTH in sheet:
        return sheet[WIDTH]
    return (sheet[TUBE_COUNT] * PI if TUBE_COUNT in sheet else PI) * sheet[OUTER_DIAMETER]


def _area(sheet: Worksheet) -> None:
    sheet.step(AREA, _perimeter(sheet) * sheet[HEIGHT], WHY_AREA)


def _finish(sheet: Worksheet, law: Law) -> None:
    regimes.check(sheet, law, SOLVER_ID)
    if law.label is not TURBULENT:
        sheet.step(EDGE_THICKNESS, nusselt.thickness(sheet, 4 * sheet[HEIGHT]), WHY_THICKNESS)
    elif INCLINATION in sheet and sheet[INCLINATION].value < 90:
        sheet.warn(TURBULENT_ON_A_SLOPE)
    if OUTER_DIAMETER in sheet:
        nusselt.check_thin(sheet, sheet[MEAN_COEFFICIENT])
