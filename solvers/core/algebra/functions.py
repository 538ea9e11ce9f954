"""The functions and constants that an expression may use."""

import math
from collections.abc import Iterable

from scipy import special

from solvers.core.algebra.expressions import Constant, Expr, Function
from solvers.core.quantities import kinds

PI = Constant(math.pi, symbol="π")
GRAVITY = Constant(9.81, kinds.ACCELERATION, "g")
UNIVERSAL_GAS_CONSTANT = Constant(8314, kinds.MOLAR_GAS_CONSTANT, "R_u")

sqrt = Function("sqrt", math.sqrt, power=1 / 2)
cbrt = Function("cbrt", math.cbrt, power=1 / 3)
exp = Function("exp", math.exp)
ln = Function("ln", math.log)
log10 = Function("log10", math.log10)
sin = Function("sin", math.sin)
cos = Function("cos", math.cos)
tan = Function("tan", math.tan)
tanh = Function("tanh", math.tanh)
absolute = Function("abs", abs, power=1)
smaller = Function("min", min, power=1)
larger = Function("max", max, power=1)
# A rounding error must not turn exactly 25 tubes into 26.
ceil = Function("ceil", lambda x: math.ceil(x - 1e-11 * abs(x)))
floor = Function("floor", lambda x: math.floor(x + 1e-11 * abs(x)))
erf = Function("erf", math.erf)
erfc = Function("erfc", math.erfc)
erfinv = Function("erfinv", special.erfinv)
erfcx = Function("erfcx", special.erfcx)
gammainc = Function("gammainc", special.gammainc)
"""The regularised lower incomplete gamma function."""
bessel_j0 = Function("J0", special.j0)
bessel_j1 = Function("J1", special.j1)


def radians(angle: Expr) -> Expr:
    """Angles are kept in degrees."""
    return angle * PI / Constant(180, kinds.ANGLE)


def fraction(above: int, below: int) -> Expr:
    """A ratio that prints as one: 2/3, not 0.6667."""
    return Constant(above) / below


def added(terms: Iterable[Expr]) -> Expr:
    """A sum that is written without a leading zero."""
    first, *others = terms
    return sum(others, first)
