"""Single-pass cross flow with both fluids unmixed, for which the relation is an infinite series.

The series is the mean of the smaller of two Poisson variables, with the means NTU and R·NTU. So its whole sum is
known from the non-central chi-squared distribution, however many terms it would take.

>>> round(effectiveness(1.25, 0.254), 4)
0.6589
"""

import math

from scipy import special

from solvers.core.algebra.expressions import Expr, Series, Variable
from solvers.core.algebra.functions import gammainc
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.roots import positive_root
from solvers.core.text import Text

TERM = Quantity("term", "n", kinds.COUNT, Text("Term", "الحد"))
LATER_TERMS = Quantity("later_terms", "r", kinds.NUMBER, Text("All later terms", "بقية الحدود"))
TERMS_SHOWN = 3
NORMAL_FROM = 1e6
"""From this NTU on, the two variables are normal to ten figures, and the exact distribution is slow."""


def effectiveness(ntu: float, ratio: float) -> float:
    if ntu < NORMAL_FROM:
        larger, smaller = 2 * ntu, 2 * ratio * ntu
        return min(float(special.chndtr(larger, 2, smaller) + special.chndtr(smaller, 4, larger) / ratio), 1)
    gap, spread = ntu * (1 - ratio), math.sqrt(2 * ntu * (1 + ratio))
    shortfall = spread * math.exp(-((gap / spread) ** 2)) / math.sqrt(math.pi) - gap * math.erfc(gap / spread)
    return 1 - shortfall / (2 * ratio * ntu)


def transfer_units(wanted: float, ratio: float) -> float:
    return positive_root(lambda ntu: effectiveness(ntu, ratio) - wanted, near=wanted)


def series(ntu: Variable, ratio: Variable) -> Expr:
    """Its sum is ε·R·NTU."""
    orders = (Variable(TERM, order) for order in range(1, TERMS_SHOWN + 1))
    terms = tuple(gammainc(order, ntu) * gammainc(order, ratio * ntu) for order in orders)
    total = effectiveness(ntu.value, ratio.value) * ratio.value * ntu.value
    return Series(terms, Variable(LATER_TERMS, total - math.fsum(term.value for term in terms)))
