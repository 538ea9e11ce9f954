"""Chooses the numbers that a substitution prints, so that it evaluates to the printed result."""

import math
from dataclasses import dataclass

from solvers.core.algebra.expressions import Equation, Expr, Undefined, Variable, evaluate
from solvers.core.quantities.figures import RESULT_FIGURES, rounded
from solvers.core.quantities.kinds import TEMPERATURE, TEMPERATURE_DIFFERENCE

_ALL_FIGURES = 17


@dataclass(frozen=True)
class Substitution:
    figures: int = RESULT_FIGURES
    kelvin: bool = False
    unknown: Variable | None = None
    """Stays a symbol: an equation is printed before its root is known."""

    def exact(self, variable: Variable) -> float:
        return variable.value if self.kelvin else variable.quantity.kind.listed.from_si(variable.value)

    def figures_of(self, variable: Variable) -> int:
        return max(self.figures, variable.figures)

    def printed(self, variable: Variable) -> float:
        return rounded(self.exact(variable), self.figures_of(variable))


def for_expression(expression: Expr, result: Variable) -> Substitution:
    """Temperatures in °C wherever that gives the same result, and more figures wherever terms nearly cancel."""
    celsius = Substitution()
    kelvin = not _agree(_value(expression, celsius, exact=True), celsius.exact(result), _noise(result))
    for figures in range(RESULT_FIGURES, _ALL_FIGURES + 1):
        substitution = Substitution(figures, kelvin)
        wanted = rounded(substitution.exact(result), RESULT_FIGURES)
        if rounded(_value(expression, substitution), RESULT_FIGURES) == wanted:
            return substitution
    # Left over: a result on the very edge between two roundings, or one that is zero but for rounding errors.
    return Substitution(10, kelvin)


def for_equation(equation: Equation, unknown: Variable) -> Substitution:
    celsius = Substitution()
    left, right = (_value(side, celsius, exact=True) for side in (equation.left, equation.right))
    return Substitution(kelvin=not _agree(left - right, equation.imbalance, 1e-9), unknown=unknown)


def _value(expression: Expr, substitution: Substitution, *, exact: bool = False) -> float:
    try:
        return evaluate(expression, substitution.exact if exact else substitution.printed)
    except Undefined:
        return math.nan


def _noise(result: Variable) -> float:
    """A temperature near 0 °C keeps the rounding error of 273.15. Any other small result is meant to be small."""
    return 1e-9 if result.quantity.kind in (TEMPERATURE, TEMPERATURE_DIFFERENCE) else 0


def _agree(first: float, second: float, noise: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-6, abs_tol=noise)
