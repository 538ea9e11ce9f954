"""The two kinds of stage: a run of a solver, and one line of arithmetic."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from solvers.core import inverse
from solvers.core.algebra import grammar
from solvers.core.algebra.expressions import Undefined, Variable
from solvers.core.inputs import Choice, Values
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import WHOLE_PROBLEM, Fault, Refusal, refuse
from solvers.core.result import Result
from solvers.core.solver import NO_FINITE_RESULT, Solver
from solvers.core.steps import Step, Why, leading_to
from solvers.core.text import Text, notation
from solvers.core.worksheet import Worksheet

NO_VALUE = Text("It has no finite value for these data.", "ليس لهذا المقدار قيمة محدودة عند هذه المعطيات.")
NOT_GIVEN = Text(
    "This case needs it, but the problem does not give it. Use the solver's own form instead.",
    "تحتاج هذه الحالة إلى هذا المقدار، والمسألة لا تعطيه. استخدم نموذج الحاسبة نفسها.",
)

Scope = Mapping[str, Variable]
"""The givens, and all that earlier stages yielded."""


@dataclass(frozen=True)
class Worked:
    """A stage once it has run."""

    yielded: Scope
    steps: Sequence[Step]
    title: Text | None = None
    result: Result | None = None
    renamed: Sequence[tuple[Quantity, Variable]] = ()
    """The inputs that set this stage apart from the others."""

    @property
    def variables(self) -> Scope:
        """All that it worked with, under the solver's own names."""
        return self.result.sheet.variables if self.result else self.yielded


@dataclass(frozen=True)
class FormulaStage:
    quantity: Quantity
    formula: str
    why: Why
    title: Text | None = None
    pins: Mapping[str, float] = field(default_factory=dict)

    @property
    def yields(self) -> Mapping[str, str]:
        return {self.quantity.name: self.quantity.name}

    def run(self, scope: Scope, chosen: Mapping[str, str]) -> Worked:
        try:
            expression = grammar.parse(self.formula, scope)
        except Undefined:
            raise Refusal(Fault(NO_FINITE_RESULT, label=self.quantity.label)) from None
        sheet = Worksheet({}, pins=self.pins)
        return Worked({self.quantity.name: sheet.step(self.quantity, expression, self.why)}, sheet.steps, self.title)


@dataclass(frozen=True)
class SolverStage:
    solver: Solver
    choices: Mapping[str, str]
    yields: Mapping[str, str]
    """The problem's name for each result that it takes from the solver."""
    inputs: Mapping[str, str] = field(default_factory=dict)
    """The problem's name for an input, where that differs from the solver's."""
    fixed: Mapping[str, str] = field(default_factory=dict)
    """Entries that belong to the question itself, such as a time of zero for "at the start"."""
    title: Text | None = None
    solve_for: str = ""
    target: Mapping[str, str] = field(default_factory=dict)
    pins: Mapping[str, float] = field(default_factory=dict)
    """Values in SI that take the place of steps, or of the input that is solved for."""

    def case(self, chosen: Mapping[str, str]) -> dict[str, str]:
        """The stage's own choices, and those that the problem gives in words."""
        case: dict[str, str] = {}
        for name, choice in self.solver.inputs.items():
            if isinstance(choice, Choice) and choice.when.holds(case):
                case[name] = choice.accept(self.choices.get(name) or chosen.get(self.source_of(name), ""), case)
        return case

    def source_of(self, name: str) -> str:
        return self.inputs.get(name, name)

    def sources(self, case: Values) -> dict[str, str]:
        """For each number that the case takes, the name under which the problem holds it."""
        names = (number.name for number in self.solver.needs(case))
        return {name: self.source_of(name) for name in names if name != self.solve_for}

    def run(self, scope: Scope, chosen: Mapping[str, str]) -> Worked:
        fed: Scope = {}
        try:
            case = self.case(chosen)
            sources = self.sources(case).items()
            fed = {name: scope[source] for name, source in sources if source in scope and name not in self.fixed}
            result = self._solve(case, fed, scope)
        except Refusal as refusal:
            raise Refusal(*(_in_problem_terms(fault, fed) for fault in refusal.faults)) from None
        sheet = result.sheet
        yielded = {}
        for name, own_name in self.yields.items():
            if own_name not in sheet.variables:
                labels = (output.label for output in self.solver.outputs if output.name == own_name)
                raise Refusal(Fault(NO_VALUE, label=next(labels, notation(own_name))))
            variable = sheet.variables[own_name]
            yielded[name] = Variable(replace(variable.quantity, name=name), variable.value)
        shown = [*self.yields.values(), *self.target, *(check.range.quantity.name for check in sheet.checks)]
        renamed = [
            (self.solver.numbers[name].quantity, fed[name]) for name in self.inputs if self.title and name in fed
        ]
        return Worked(yielded, leading_to(shown, sheet.steps), self.title, result, renamed)

    def _solve(self, case: Values, fed: Scope, scope: Scope) -> Result:
        values = dict(case)
        for number in self.solver.needs(case):
            if number.name in self.fixed:
                values[number.name] = number.read(self.fixed[number.name]).si
            elif number.name in fed:
                values[number.name] = number.accept(fed[number.name].value)
            elif number.name != self.solve_for and not number.optional.holds(case):
                raise refuse(number, NOT_GIVEN)
        if not self.solve_for:
            return self.solver.run(values, self.pins)
        [(name, source)] = self.target.items()
        output = next(output for output in self.solver.outputs if output.name == name)
        goal = inverse.Goal(self.solver.numbers[self.solve_for], Variable(output, scope[source].value, given=True))
        result = inverse.reach(self.solver, values, goal)
        if not self.pins:
            return result
        inputs = {name: self.pins.get(name, value) for name, value in result.inputs.items()}
        return self.solver.run(inputs, self.pins)


def _in_problem_terms(fault: Fault, fed: Scope) -> Fault:
    """Blame the problem's own field, not the solver's."""
    source = fed.get(fault.field)
    if source is None:
        return replace(fault, field=WHOLE_PROBLEM)
    return replace(fault, field=source.quantity.name if source.given else WHOLE_PROBLEM, label=source.quantity.label)
