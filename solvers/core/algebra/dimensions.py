"""The dimension of an expression, and the check that its terms agree."""

from solvers.core.algebra.expressions import Binary, Call, Constant, Expr, Variable
from solvers.core.quantities.units import Dimension

_PURE_NUMBER = Dimension()


class DimensionError(Exception):
    pass


def dimension(expression: Expr) -> Dimension:
    match expression:
        case Constant(kind=kind):
            return kind.dimension
        case Variable(quantity=quantity):
            return quantity.kind.dimension
        case Binary("*", left, right):
            return Dimension(dimension(left) * dimension(right))
        case Binary("/", left, right):
            return Dimension(dimension(left) / dimension(right))
        case Binary("^", base, exponent):
            require_same(dimension(exponent), _PURE_NUMBER)
            return Dimension(dimension(base) ** exponent.value)
        case Call(function, argument) if function.power is not None:
            return Dimension(dimension(argument) ** function.power)
        case Call(_, argument):
            return require_same(dimension(argument), _PURE_NUMBER)
    return require_same(*map(dimension, expression.operands))


def require_same(first: Dimension, *others: Dimension) -> Dimension:
    for other in others:
        # Cube roots and the like leave rounding errors in the exponents.
        if any(abs(float(power)) > 1e-9 for power in (first / other).values()):
            raise DimensionError(f"{first} does not match {other}")
    return first
