"""What the symbols of a formula stand for."""

import re
from collections.abc import Iterator

from solvers.core.algebra.expressions import Constant, Equation, Expr
from solvers.core.algebra.functions import PI
from solvers.core.quantities.figures import GIVEN_FIGURES
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.steps import Step


def quantities_shown(step: Step) -> list[Quantity]:
    """A series also holds its later terms, which its formula does not show."""
    shown = re.split(r", |[-\s()^]+", step.formula)
    return [each.quantity for each in step.relation.variables() if each.quantity.symbol in shown]


def named_constants(expression: Expr | Equation) -> Iterator[tuple[str, Measure]]:
    if isinstance(expression, Constant) and expression.symbol and expression is not PI:
        yield expression.symbol, Measure(expression.value, expression.kind, GIVEN_FIGURES)
    parts = (expression.left, expression.right) if isinstance(expression, Equation) else expression.operands
    for part in parts:
        yield from named_constants(part)
