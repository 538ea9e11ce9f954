"""Flow inside a tube: its regimes, and the Dittus-Boelter correlation.

Properties belong to the mean bulk temperature.
"""

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.labels import EXTRAPOLATED
from solvers.core.quantities.common import NUSSELT, PRANDTL, REYNOLDS
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Handover, Range
from solvers.core.worksheet import Worksheet

LAMINAR_UP_TO = 2100
TURBULENT_FROM = 4000
HEATING_EXPONENT, COOLING_EXPONENT = 0.4, 0.3

LAMINAR = Text("Laminar", "رقائقي")
TRANSITIONAL = Text("Transitional", "انتقالي")
TURBULENT = Text("Turbulent", "مضطرب")
REGIME = Text(
    "The flow is {regime}: `Re` = {reynolds}. In a tube it is laminar up to 2100 and turbulent from 4000.",
    "السريان {regime}، فرقم رينولدز {reynolds}. يكون السريان في الأنبوب رقائقيًا حتى `2100` ومضطربًا من `4000`.",
)

DITTUS_BOELTER = Text("the Dittus–Boelter correlation", "علاقة ديتوس وبولتر")
NOT_FULLY_TURBULENT = Text(
    "The flow is not fully turbulent, so this value is unreliable. If it is laminar, choose a laminar relation.",
    "السريان ليس تام الاضطراب، فلا يُعتمد على هذه القيمة. وإن كان رقائقيًا فاختر علاقة رقائقية.",
)
DITTUS_BOELTER_REYNOLDS = Range(REYNOLDS, DITTUS_BOELTER, NOT_FULLY_TURBULENT, low=10_000)
DITTUS_BOELTER_PRANDTL = Range(PRANDTL, DITTUS_BOELTER, EXTRAPOLATED, 0.6, 160)

WHY_DITTUS_BOELTER = Why(
    "The Dittus–Boelter correlation for turbulent flow in a smooth tube. "
    "The usual exponent of `Pr` is 0.4 for a fluid that is heated and 0.3 for one that is cooled.",
    "هذه علاقة ديتوس وبولتر للسريان المضطرب في أنبوب أملس. "
    "والأس المعتاد لرقم براندتل `0.4` عند تسخين المائع و`0.3` عند تبريده.",
)


def regime(reynolds: float) -> Text:
    if reynolds <= LAMINAR_UP_TO:
        return LAMINAR
    return TRANSITIONAL if reynolds < TURBULENT_FROM else TURBULENT


def remark_on_regime(sheet: Worksheet) -> None:
    reynolds = sheet[REYNOLDS]
    sheet.remark(REGIME.fill(regime=regime(reynolds.value).in_a_sentence, reynolds=reynolds.measure))


def dittus_boelter_nusselt(reynolds: Expr, prandtl: Expr, exponent: Expr | float) -> Expr:
    return 0.023 * reynolds**0.8 * prandtl**exponent


def dittus_boelter(sheet: Worksheet, exponent: Expr | float, *, instead: Handover | None = None) -> Variable:
    """The Nusselt number. Re and Pr are on the sheet; `instead` is offered when Re is too low."""
    sheet.check(DITTUS_BOELTER_REYNOLDS, instead=instead)
    sheet.check(DITTUS_BOELTER_PRANDTL)
    return sheet.step(NUSSELT, dittus_boelter_nusselt(sheet[REYNOLDS], sheet[PRANDTL], exponent), WHY_DITTUS_BOELTER)
