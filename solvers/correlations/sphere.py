"""Whitaker's correlation for a sphere in a stream.

Properties belong to the temperature of the stream, except the viscosity at the surface.
"""

from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import fraction
from solvers.core.labels import EXTRAPOLATED
from solvers.core.quantities.common import NUSSELT, PRANDTL, REYNOLDS
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import VISCOSITY_RATIO, viscosity_ratio

WHITAKER = Text("Whitaker's correlation", "علاقة ويتاكر")
WHITAKER_RANGES = (
    Range(REYNOLDS, WHITAKER, EXTRAPOLATED, 3.5, 76_000),
    Range(PRANDTL, WHITAKER, EXTRAPOLATED, 0.7, 380),
    Range(VISCOSITY_RATIO, WHITAKER, EXTRAPOLATED, 1, 3.2),
)

WHY_REYNOLDS = Why(
    "The flow round a sphere is measured on its diameter.", "يُحسب رقم رينولدز للسريان حول كرة على أساس قطرها."
)
WHY_WHITAKER = Why(
    "Whitaker's correlation for a sphere in a stream. The 2 is conduction into a still fluid.",
    "هذه علاقة ويتاكر لكرة في تيار مائع، والحد `2` يمثل التوصيل إلى مائع ساكن.",
)


def whitaker(sheet: Worksheet) -> Variable:
    """The mean Nusselt number. Re, Pr and the viscosities in the stream and at the surface are on the sheet."""
    reynolds, ratio = sheet[REYNOLDS], viscosity_ratio(sheet)
    for limits in WHITAKER_RANGES:
        sheet.check(limits)
    flow = 0.4 * reynolds**0.5 + 0.06 * reynolds ** fraction(2, 3)
    return sheet.step(NUSSELT, 2 + flow * sheet[PRANDTL] ** 0.4 * ratio**0.25, WHY_WHITAKER)
