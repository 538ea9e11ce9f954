"""One recorded step of a derivation."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from solvers.core.algebra import substitution
from solvers.core.algebra.dimensions import dimension, require_same
from solvers.core.algebra.expressions import Equation, Expr, LookUp, Variable
from solvers.core.algebra.notation import Plain
from solvers.core.algebra.substitution import Substitution
from solvers.core.quantities.figures import typeset
from solvers.core.quantities.quantity import Quantity
from solvers.core.tables import Table
from solvers.core.text import Text


@dataclass(frozen=True)
class Why(Text):
    """The reason for a step, and the lesson that derives it."""

    lesson: str = ""


@dataclass(frozen=True)
class Step:
    relation: Expr | Equation
    """An expression for the result, or an equation whose root it is."""
    computed: Variable
    result: Variable
    """What later steps use: the computed value, unless the step is pinned."""
    why: Why
    table: Table | None = None

    @property
    def quantity(self) -> Quantity:
        return self.result.quantity

    @property
    def name(self) -> str:
        return self.quantity.name

    @property
    def pinned(self) -> bool:
        return self.result is not self.computed

    @cached_property
    def numbers(self) -> Substitution:
        if isinstance(self.relation, Equation):
            return substitution.for_equation(self.relation, self.computed)
        return substitution.for_expression(self.relation, self.computed)

    @property
    def formula(self) -> str:
        if isinstance(self.relation, Equation):
            return self._written(Plain())
        symbol, written = self.quantity.symbol, self._written(Plain())
        return symbol if written == symbol else f"{symbol} = {written}"

    @property
    def substitution(self) -> str:
        return self._written(Plain(self.numbers))

    @property
    def outcome(self) -> str:
        """What the substitution comes to, in the units in which it is written."""
        if self.numbers.kelvin and self.quantity.kind.listed.offset:
            return f"{typeset(self.computed.value)} K"
        return self.computed.measure.text()

    def check_dimensions(self) -> None:
        """Raises DimensionError unless both sides have the same dimension."""
        equation = self.relation if isinstance(self.relation, Equation) else Equation(self.result, self.relation)
        require_same(dimension(equation.left), dimension(equation.right))

    def _written(self, notation: Plain) -> str:
        if isinstance(self.relation, Equation):
            return f"{notation.write(self.relation.left)} = {notation.write(self.relation.right)}"
        return notation.write(self.relation)

    def __str__(self) -> str:
        if isinstance(self.relation, Equation):
            line = f"{self.formula}, so {self.quantity.symbol} = {self.outcome}"
        elif isinstance(self.relation, LookUp):
            line = f"{self.formula} = {self.outcome}"
        else:
            line = f"{self.formula} = {self.substitution} = {self.outcome}"
        return f"{self.quantity.label}: {line}" + (f", pinned to {self.result.measure}" if self.pinned else "")


def leading_to(names: Iterable[str], steps: Sequence[Step]) -> list[Step]:
    """The steps on which the named ones depend, themselves included, in their order."""
    needed = set(names)
    for step in reversed(steps):
        if step.name in needed:
            needed.update(variable.quantity.name for variable in step.relation.variables())
    return [step for step in steps if step.name in needed]
