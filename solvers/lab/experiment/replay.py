"""A solver's steps, repeated down whole columns.

Running the solver row by row takes seconds for the longest table, and every chart would do it again. Evaluating its
recorded expressions on arrays takes milliseconds, and still no formula is written twice.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from solvers.core.algebra.expressions import Binary, Call, Constant, Equation, Expr, LookUp, Variable
from solvers.core.charts import Array
from solvers.core.steps import Step
from solvers.lab import water

_OPERATIONS: dict[str, np.ufunc] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "ln": np.log,
    "sqrt": np.sqrt,
}


def replay(steps: Sequence[Step], givens: Mapping[str, Array]) -> dict[str, Array]:
    """The givens and every step's result, by name. Nothing is refused: an impossible row gives nonsense or NaN."""
    columns = dict(givens)
    with np.errstate(all="ignore"):
        for step in steps:
            columns[step.name] = _evaluated(step.relation, columns)
    return columns


def _evaluated(expression: Expr | Equation, columns: Mapping[str, Array]) -> Array:
    match expression:
        case Constant(value):
            return np.asarray(value, dtype=np.float64)
        case Variable(quantity):
            return columns[quantity.name]
        case LookUp(quantity, _, [temperature]):
            return water.interpolated(quantity, _evaluated(temperature, columns))
        case Binary() | Call():
            name = expression.operator if isinstance(expression, Binary) else expression.function.symbol
            return np.asarray(_OPERATIONS[name](*(_evaluated(each, columns) for each in expression.operands)))
    raise TypeError(expression)
