"""A solver is a declaration. Running it, forwards or backwards, is the same for all."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from solvers.core import inverse
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import AnyChart
from solvers.core.inputs import Choice, Group, Values, read_as
from solvers.core.quantities.quantity import Quantity
from solvers.core.questionnaire import Entries, Questionnaire
from solvers.core.refusal import WHOLE_PROBLEM, Fault, Refusal
from solvers.core.result import Result
from solvers.core.slips import Slip
from solvers.core.text import Text, notation
from solvers.core.worksheet import Worksheet

UNKNOWN_STEP = Text("This solution has no step of this name.", "لا توجد في هذا الحل خطوة بهذا الاسم.")
NO_FINITE_RESULT = Text(
    "These values lead to a number too large or too small to compute. Check their sizes and units.",
    "تؤدي هذه القيم إلى عدد أكبر أو أصغر من أن يُحسب. راجع مقاديرها ووحداتها.",
)


@dataclass(frozen=True, eq=False, repr=False)
class Solver(Questionnaire):
    id: str
    title: Text
    summary: Text
    sketch: Text
    """What the solver's sketch shows, in words."""
    groups: Sequence[Group]
    outputs: Sequence[Quantity]
    work: Callable[[Worksheet], Sequence[Variable]]
    """Fills the worksheet and returns the answers."""
    charts: Callable[[Worksheet], Sequence[AnyChart]]
    survey_points: int = 64
    """How finely a search covers the range of an unknown input. A slow, well-behaved solver can do with fewer."""
    slips: Sequence[Slip] = ()
    making: Slip | None = None
    """Set on a copy that makes this slip in every run, forwards or backwards."""

    def solve(
        self,
        *,
        solve_for: str = "",
        target: Mapping[str, str | float] | None = None,
        pins: Mapping[str, str | float] | None = None,
        **inputs: str | float,
    ) -> Result:
        """Solve from a notebook or script. A choice may be left out where the inputs settle it."""
        entries = _as_text(inputs)
        result = self.submit(self.settled_choices(entries, solve_for) | entries, solve_for, _as_text(target or {}))
        return self._pinned(result, _as_text(pins)) if pins else result

    def submit(self, entries: Entries, unknown: str = "", target: Entries | None = None) -> Result:
        """Solve typed entries, forwards or for an unknown input. One Refusal reports every fault in them."""
        values, faults = self.read(entries, unknown)
        goal = None
        # While a choice is at fault, there is no case whose inputs could be solved for.
        if (unknown or target) and not any(isinstance(self.inputs.get(each.field), Choice) for each in faults):
            try:
                goal = inverse.read_goal(self, values, unknown, target or {})
            except Refusal as refusal:
                faults += refusal.faults
        if faults:
            raise Refusal(*faults)
        result = inverse.reach(self, values, goal) if goal else self.run(values)
        unused = [each for name, each in self.inputs.items() if entries.get(name) and not each.when.holds(values)]
        return replace(result, unused=unused)

    def run(self, values: Values, pins: Mapping[str, float] | None = None) -> Result:
        """Solve inputs that are already read and accepted. Pins are in SI."""
        choices = {name: value for name, value in values.items() if isinstance(value, str)}
        givens = {
            name: Variable(self.numbers[name].quantity, value, given=True)
            for name, value in values.items()
            if not isinstance(value, str)
        }
        try:
            if self.making and self.making.can_happen(choices):
                return self._slipped(self.making, givens, choices)
            sheet = Worksheet(givens, choices, pins)
            return Result(self, sheet, self.work(sheet))
        except ArithmeticError:
            raise Refusal(Fault(NO_FINITE_RESULT)) from None
        except Refusal as refusal:
            # A computed quantity has no field to which a message could point.
            faults = (each if each.field in values else replace(each, field=WHOLE_PROBLEM) for each in refusal.faults)
            raise Refusal(*faults) from None

    def _slipped(self, slip: Slip, givens: Mapping[str, Variable], choices: Mapping[str, str]) -> Result:
        misread = {name: slip.applied_to(given, givens) for name, given in givens.items()}
        sheet = Worksheet(misread, {**choices, **slip.choices}, slip=slip)
        answers = self.work(sheet)
        # The student works with the misread values, but believes that they are the given ones.
        sheet.variables |= givens
        return Result(self, sheet, answers)

    def _pinned(self, result: Result, entries: Entries) -> Result:
        quantities = {step.name: step.quantity for step in result.steps}
        if faults := [Fault(UNKNOWN_STEP, name, notation(name)) for name in entries if name not in quantities]:
            raise Refusal(*faults)
        pins = {name: read_as(quantities[name], entry).si for name, entry in entries.items()}
        return self.run(result.inputs, pins)

    def __repr__(self) -> str:
        return f"<Solver {self.id}>"


def _as_text(values: Mapping[str, str | float]) -> dict[str, str]:
    return {name: str(value) for name, value in values.items()}
