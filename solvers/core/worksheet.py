"""The worksheet: a solver computes on it, and the derivation is what remains."""

from collections.abc import Callable, Mapping

from solvers.core.algebra.expressions import Equation, Expr, Variable, lift
from solvers.core.inputs import Choice
from solvers.core.quantities.kinds import TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import Fault, Refusal
from solvers.core.roots import positive_root
from solvers.core.steps import Step, Table, Why
from solvers.core.text import Text
from solvers.core.validity import Check, Handover, Range

BELOW_ABSOLUTE_ZERO = Text(
    "These data would take it to {value}, which is below absolute zero.",
    "هذه المعطيات تجعلها {value}، وهي قيمة دون الصفر المطلق.",
)


class Worksheet:
    def __init__(
        self,
        givens: Mapping[str, Variable],
        choices: Mapping[str, str] | None = None,
        pins: Mapping[str, float] | None = None,
    ) -> None:
        self.givens = givens
        self.choices = choices or {}
        self.pins = pins or {}
        self.variables = dict(givens)
        self.steps: list[Step] = []
        self.assumptions: list[Text] = []
        self.checks: list[Check] = []

    def __getitem__(self, quantity: Quantity) -> Variable:
        """A given, or the result of an earlier step."""
        return self.variables[quantity.name]

    def __contains__(self, quantity: Quantity) -> bool:
        return quantity.name in self.variables

    def get(self, quantity: Quantity) -> Variable | None:
        return self.variables.get(quantity.name)

    def chosen(self, choice: Choice) -> str | None:
        """None where the choice does not arise in this case."""
        return self.choices.get(choice.name)

    def values(self, *quantities: Quantity) -> dict[str, float]:
        """Those of the quantities that are known, in SI."""
        return {quantity.name: self[quantity].value for quantity in quantities if quantity in self}

    def step(self, quantity: Quantity, expression: Expr | float, why: Why, table: Table | None = None) -> Variable:
        relation = lift(expression)
        return self._record(relation, Variable(quantity, relation.value), why, table)

    def root(self, quantity: Quantity, equation: Callable[[Variable], Equation], why: Why, *, near: float) -> Variable:
        """A step that solves a monotonic equation for a positive unknown."""
        value = positive_root(lambda trial: equation(Variable(quantity, trial)).imbalance, near)
        return self.found(quantity, equation, why, value=value)

    def found(
        self, quantity: Quantity, equation: Callable[[Variable], Equation], why: Why, *, value: float
    ) -> Variable:
        """A step for a root that the solver found by a method of its own."""
        unknown = Variable(quantity, value)
        return self._record(equation(unknown), unknown, why, None)

    def assume(self, *assumptions: Text) -> None:
        self.assumptions += assumptions

    def check(self, limits: Range, *, instead: Handover | None = None) -> None:
        """Outside the range the solver still answers, with a warning."""
        self.checks.append(Check(limits, self[limits.quantity], instead))

    def _record(self, relation: Expr | Equation, computed: Variable, why: Why, table: Table | None) -> Variable:
        quantity = computed.quantity
        if quantity in self:
            raise KeyError(f"{quantity.name} is already on the worksheet")
        if quantity.kind is TEMPERATURE and computed.value < -1e-9:
            raise Refusal(Fault(BELOW_ABSOLUTE_ZERO.fill(value=computed.measure), label=quantity.label))
        result = Variable(quantity, self.pins[quantity.name]) if quantity.name in self.pins else computed
        self.steps.append(Step(relation, computed, result, why, table))
        self.variables[quantity.name] = result
        return result
