"""The dimension of an expression, and the check that its terms agree."""

from functools import reduce
from operator import mul

from solvers.core.algebra.expressions import Binary, Call, Carrying, Constant, Expr, LookUp, Variable
from solvers.core.quantities.units import Dimension

_PURE_NUMBER = Dimension()


class DimensionError(Exception):
    pass


def dimension(expression: Expr) -> Dimension:
    match expression:
        case Constant(kind=kind):
            return kind.dimension
        case Variable(quantity=quantity) | LookUp(quantity=quantity):
            return quantity.kind.dimension
        case Carrying(operand, units):
            return Dimension(reduce(mul, (kind.dimension**power for kind, power in units.items()), dimension(operand)))
        case Binary("*", left, right):
            return Dimension(dimension(left) * dimension(right))
        case Binary("/", left, right):
            return Dimension(dimension(left) / dimension(right))
        case Binary("^", base, exponent):
            require_same(dimension(exponent), _PURE_NUMBER)
            return Dimension(dimension(base) ** exponent.value)
        case Call(function, arguments) if function.power is not None:
            return Dimension(require_same(*map(dimension, arguments)) ** function.power)
        case Call(_, arguments):
            return require_same(_PURE_NUMBER, *map(dimension, arguments))
    return require_same(*map(dimension, expression.operands))


def require_same(first: Dimension, *others: Dimension) -> Dimension:
    for other in others:
        # Cube roots and the like leave rounding errors in the exponents.
        if any(abs(float(power)) > 1e-9 for power in (first / other).values()):
            raise DimensionError(f"{first} does not match {other}")
    return first
