"""The expression tree. Each node is evaluated as it is built, and keeps its terms in the order written."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from solvers.core.quantities.figures import GIVEN_FIGURES, RESULT_FIGURES, WHOLE_FIGURES
from solvers.core.quantities.kind import Kind
from solvers.core.quantities.kinds import NUMBER
from solvers.core.quantities.quantity import Measure, Quantity

_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


class Undefined(ArithmeticError):
    """An operation has no finite, real result."""


def _finite(operation: Callable[..., float], *operands: float) -> float:
    try:
        value = float(operation(*operands))
    except (ArithmeticError, ValueError) as error:
        raise Undefined from error
    if not math.isfinite(value):
        raise Undefined
    return value


class Expr:
    value: float

    @property
    def operands(self) -> tuple["Expr", ...]:
        return ()

    def apply(self, *values: float) -> float:
        """This node's own operation, on other values of its operands."""
        return self.value

    def variables(self) -> Iterator["Variable"]:
        for operand in self.operands:
            yield from operand.variables()

    def __add__(self, other: "Expr | float") -> "Expr":
        return Binary("+", self, lift(other))

    def __radd__(self, other: float) -> "Expr":
        return Binary("+", lift(other), self)

    def __sub__(self, other: "Expr | float") -> "Expr":
        return Binary("-", self, lift(other))

    def __rsub__(self, other: float) -> "Expr":
        return Binary("-", lift(other), self)

    def __mul__(self, other: "Expr | float") -> "Expr":
        return Binary("*", self, lift(other))

    def __rmul__(self, other: float) -> "Expr":
        return Binary("*", lift(other), self)

    def __truediv__(self, other: "Expr | float") -> "Expr":
        return Binary("/", self, lift(other))

    def __rtruediv__(self, other: float) -> "Expr":
        return Binary("/", lift(other), self)

    def __pow__(self, other: "Expr | float") -> "Expr":
        return Binary("^", self, lift(other))

    def __neg__(self) -> "Expr":
        return Negative(self)


@dataclass(eq=False)
class Constant(Expr):
    """A number in a formula. With a symbol, such as g, it is a number only in the substitution."""

    value: float
    kind: Kind = NUMBER
    symbol: str = ""


@dataclass(eq=False)
class Variable(Expr):
    quantity: Quantity
    value: float
    given: bool = False

    @property
    def figures(self) -> int:
        return WHOLE_FIGURES if self.quantity.kind.whole else GIVEN_FIGURES if self.given else RESULT_FIGURES

    @property
    def measure(self) -> Measure:
        return Measure(self.value, self.quantity.kind, self.figures)

    def written(self, symbol: str) -> "Variable":
        """The same variable under another symbol."""
        return replace(self, quantity=replace(self.quantity, symbol=symbol))

    def variables(self) -> Iterator["Variable"]:
        yield self


class Operation(Expr):
    def __post_init__(self) -> None:
        self.value = self.apply(*(operand.value for operand in self.operands))


@dataclass(eq=False)
class Negative(Operation):
    operand: Expr

    @property
    def operands(self) -> tuple[Expr, ...]:
        return (self.operand,)

    def apply(self, *values: float) -> float:
        return -values[0]


@dataclass(eq=False)
class Binary(Operation):
    operator: str
    left: Expr
    right: Expr

    def __post_init__(self) -> None:
        # Most nodes are of this kind, so it goes the short way.
        self.value = _finite(_OPERATORS[self.operator], self.left.value, self.right.value)

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.left, self.right

    def apply(self, *values: float) -> float:
        return _finite(_OPERATORS[self.operator], *values)


@dataclass(frozen=True)
class Function:
    symbol: str
    compute: Callable[..., float]
    power: float | None = field(default=None, kw_only=True)
    """The power to which it raises its arguments' dimension. None if they must be pure numbers."""

    def __call__(self, *arguments: Expr | float) -> Expr:
        return Call(self, tuple(map(lift, arguments)))


@dataclass(eq=False)
class Call(Operation):
    function: Function
    arguments: tuple[Expr, ...]

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.arguments

    def apply(self, *values: float) -> float:
        return _finite(self.function.compute, *values)


@dataclass(eq=False)
class LookUp(Expr):
    """A value from a table or a numerical method. It is written as a function of what it depends on: ρ(T, p)."""

    quantity: Quantity
    value: float
    arguments: tuple[Variable, ...]

    def __post_init__(self) -> None:
        self.value = _finite(float, self.value)

    def variables(self) -> Iterator[Variable]:
        yield from self.arguments


@dataclass(eq=False)
class Carrying(Operation):
    """The constant of an empirical formula, with the units that make the formula balance in SI."""

    operand: Expr
    units: Mapping[Kind, float]
    """Each kind with its power."""

    @property
    def operands(self) -> tuple[Expr, ...]:
        return (self.operand,)

    def apply(self, *values: float) -> float:
        return values[0]


@dataclass(eq=False)
class Series(Operation):
    """A sum over n: the leading terms, all of one form, and the total of all later terms."""

    terms: tuple[Expr, ...]
    rest: Expr

    @property
    def operands(self) -> tuple[Expr, ...]:
        return *self.terms, self.rest

    def apply(self, *values: float) -> float:
        return math.fsum(values)

    def written_out(self) -> Expr:
        """A plain sum of the terms that are large enough to matter."""
        negligible = 1e-7 * abs(self.value)
        return sum((term for term in self.operands[1:] if abs(term.value) > negligible), self.terms[0])


@dataclass(frozen=True)
class Equation:
    left: Expr
    right: Expr

    @property
    def imbalance(self) -> float:
        return self.left.value - self.right.value

    def variables(self) -> Iterator[Variable]:
        yield from self.left.variables()
        yield from self.right.variables()


def lift(operand: Expr | float) -> Expr:
    return operand if isinstance(operand, Expr) else Constant(operand)


def evaluate(expression: Expr, value_of: Callable[[Variable], float]) -> float:
    """The expression's value with other numbers in place of its variables."""
    if isinstance(expression, Variable):
        return value_of(expression)
    if isinstance(expression, LookUp):
        return value_of(Variable(expression.quantity, expression.value))
    return expression.apply(*[evaluate(operand, value_of) for operand in expression.operands])
