"""The worksheet: a solver computes on it, and the derivation is what remains."""

from collections.abc import Callable, Mapping, Sequence

from solvers.core.algebra.expressions import Equation, Expr, LookUp, Variable, lift
from solvers.core.inputs import Choice
from solvers.core.quantities.kinds import COUNT, TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import Fault, Refusal
from solvers.core.roots import fixed_point, positive_root
from solvers.core.slips import Slip
from solvers.core.steps import Step, Why
from solvers.core.tables import Table
from solvers.core.text import Text
from solvers.core.validity import Check, Handover, Notice, Range

BELOW_ABSOLUTE_ZERO = Text(
    "These data would take it to {value}, which is below absolute zero.",
    "هذه المعطيات تجعلها {value}، وهي قيمة دون الصفر المطلق.",
)
DOES_NOT_SETTLE = Text(
    "The iteration does not settle, because the data lie on the border between two regimes or phases. "
    "Change them a little, or type the properties.",
    "لا تستقر عملية التكرار لأن المعطيات تقع على الحد بين نمطين أو طورين. غيِّرها قليلًا، أو اكتب الخواص بنفسك.",
)
TRIAL = Quantity("trial", "n", COUNT, Text("Trial", "المحاولة"))
TRIALS_SHOWN = 4


class Worksheet:
    def __init__(
        self,
        givens: Mapping[str, Variable],
        choices: Mapping[str, str] | None = None,
        pins: Mapping[str, float] | None = None,
        slip: Slip | None = None,
    ) -> None:
        self.givens = givens
        self.choices = choices or {}
        self.pins = pins or {}
        self.slip = slip
        self.variables = dict(givens)
        self.steps: list[Step] = []
        self.assumptions: list[Text] = []
        self.checks: list[Check] = []
        self.notices: list[Notice] = []
        self.remarks: list[Text] = []
        self.tables: list[Table] = []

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

    def look_up(
        self, quantity: Quantity, value: float, why: Why, *arguments: Variable, table: Table | None = None
    ) -> Variable:
        """A step for a value from a table or a numerical method, with the variables on which it depends."""
        return self.step(quantity, LookUp(quantity, value, arguments), why, table)

    def iterate(
        self, guesses: Mapping[Quantity, float], why: Why, attempt: Callable[["Worksheet"], Sequence[Expr]]
    ) -> None:
        """Settle values that the working needs before it can find them, such as a temperature for properties.

        `attempt` works from the guesses, which it finds on the sheet, and returns a better expression for each.
        Only the last attempt is recorded, after one step for each settled value.
        """
        quantities = list(guesses)

        def improved(values: Sequence[float]) -> Sequence[Expr]:
            trial = self.scratch(*map(Variable, quantities, values))
            trial.slip = self.slip
            return attempt(trial)

        trials = fixed_point(lambda values: [each.value for each in improved(values)], list(guesses.values()))
        if not trials:
            raise Refusal(Fault(DOES_NOT_SETTLE, label=quantities[0].label))
        table = Table((TRIAL, *quantities), [(number, *each) for number, each in enumerate(trials[:TRIALS_SHOWN], 1)])
        for quantity, value, expression in zip(quantities, trials[-1], improved(trials[-1]), strict=True):
            unknown = Variable(quantity, value)
            self._record(Equation(unknown, expression), unknown, why, table if quantity is quantities[-1] else None)
        attempt(self)

    def scratch(self, *trials: Variable) -> "Worksheet":
        """A copy for unseen working, such as a rival method or a point of a curve, with any trial values."""
        copy = Worksheet(self.givens, self.choices)
        copy.variables = self.variables | {each.quantity.name: each for each in trials}
        return copy

    def afresh(self, changes: Mapping[Quantity, float], **choices: str) -> "Worksheet":
        """An empty sheet for the same problem, with some of its givens or choices changed."""
        changed = {quantity.name: Variable(quantity, value, given=True) for quantity, value in changes.items()}
        return Worksheet({**self.givens, **changed}, {**self.choices, **choices})

    def handed_to(self, solver: str, **changes: float | str) -> Handover:
        """The student's own inputs with some changes, for this solver or another."""
        return Handover(solver, {**self.choices, **{name: each.value for name, each in self.givens.items()}, **changes})

    def assume(self, *assumptions: Text) -> None:
        self.assumptions += assumptions

    def check(self, limits: Range, *, instead: Handover | None = None) -> None:
        """Outside the range the solver still answers, with a warning."""
        self.checks.append(Check(limits, self[limits.quantity], instead))

    def warn(self, message: Text, *, instead: Handover | None = None) -> None:
        """A warning that is not a matter of one range."""
        if (notice := Notice(message, instead)) not in self.notices:
            self.notices.append(notice)

    def remark(self, message: Text) -> None:
        """Worth knowing beside the answer, but no warning: the regime, or how far a rival method differs."""
        self.remarks.append(message)

    def tabulate(self, table: Table) -> None:
        self.tables.append(table)

    def _record(self, relation: Expr | Equation, computed: Variable, why: Why, table: Table | None) -> Variable:
        quantity = computed.quantity
        if quantity in self:
            raise KeyError(f"{quantity.name} is already on the worksheet")
        if quantity.kind is TEMPERATURE and computed.value < -1e-9:
            raise Refusal(Fault(BELOW_ABSOLUTE_ZERO.fill(value=computed.measure), label=quantity.label))
        result = self.slip.applied_to(computed, self.variables) if self.slip else computed
        if quantity.name in self.pins:
            result = Variable(quantity, self.pins[quantity.name])
        self.steps.append(Step(relation, computed, result, why, table))
        self.variables[quantity.name] = result
        return result
