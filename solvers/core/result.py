"""What a solver gives back."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from solvers.core.algebra.expressions import Variable
from solvers.core.charts import AnyChart
from solvers.core.inputs import Input, Values
from solvers.core.quantities.quantity import Measure
from solvers.core.steps import Step
from solvers.core.text import Text, listed
from solvers.core.validity import Notice
from solvers.core.worksheet import Worksheet

if TYPE_CHECKING:
    from solvers.core.solver import Solver

SEVERAL_FIT = Text(
    "More than one value of “{unknown}” fits: {values}. The working shown is for the first.",
    "أكثر من قيمة للمقدار «{unknown}» تحقق المطلوب: {values}. والحل المعروض للقيمة الأولى.",
)
DOUBTFUL = Text(
    "“{name}” was read as {value}, which is very small. If you meant {unit}, type that unit after the number.",
    "قُرئت قيمة «{name}» على أنها {value}، وهي صغيرة جدًا. إن كنت تقصد {unit} فاكتب هذه الوحدة بعد العدد.",
)
NOT_USED = Text("This case does not use these inputs: {inputs}.", "لا تستخدم هذه الحالة المُدخلات التالية: {inputs}.")


@dataclass(frozen=True)
class Search:
    """The outcome of solving for an input."""

    target: Variable
    found: Sequence[Variable]
    numerical: bool
    """False where the solver has its own working for this unknown."""


@dataclass(frozen=True, repr=False)
class Result:
    solver: "Solver"
    sheet: Worksheet
    answers: Sequence[Variable]
    """What this case set out to find."""
    search: Search | None = None
    unused: Sequence[Input] = ()
    """Inputs that were supplied but have no part in this case."""

    @property
    def inputs(self) -> Values:
        """The choices and numbers that give this result when run forwards."""
        return {**self.sheet.choices, **{name: given.value for name, given in self.sheet.givens.items()}}

    @property
    def steps(self) -> Sequence[Step]:
        return self.sheet.steps

    @property
    def computed(self) -> list[Variable]:
        """The declared outputs that this case has, in their declared order."""
        names = {step.name for step in self.steps} | ({self.search.target.quantity.name} if self.search else set())
        return [self.sheet[output] for output in self.solver.outputs if output.name in names]

    @property
    def outputs(self) -> dict[str, Measure]:
        return {variable.quantity.name: variable.measure for variable in self.computed}

    @property
    def solved(self) -> list[Measure]:
        """Every value found for the input that was solved for."""
        return [variable.measure for variable in self.search.found] if self.search else []

    @property
    def warnings(self) -> list[Notice]:
        notices = [Notice(check.message, check.instead) for check in self.sheet.checks if not check.passed]
        notices += self.sheet.notices
        for given in self.sheet.givens.values():
            if 0 < given.value < (kind := given.quantity.kind).doubtful_below:
                meant = kind.units("si")[1].symbol
                notices.append(Notice(DOUBTFUL.fill(name=given.quantity.label, value=given.measure, unit=meant)))
        if self.search and len(self.search.found) > 1:
            unknown = self.search.found[0].quantity.label
            notices.insert(0, Notice(SEVERAL_FIT.fill(unknown=unknown, values=listed(*self.solved))))
        if self.unused:
            notices.append(Notice(NOT_USED.fill(inputs=listed(*(each.label for each in self.unused)))))
        return notices

    @property
    def charts(self) -> Sequence[AnyChart]:
        return self.solver.charts(self.sheet)

    def __getitem__(self, name: str) -> Measure:
        """An output, a step or a given, by name."""
        return self.sheet.variables[name].measure

    def __repr__(self) -> str:
        steps = (f"{number}. {step}" for number, step in enumerate(self.steps, 1))
        warnings = (f"Warning: {warning}" for warning in self.warnings)
        answers = (f"Answer: {answer.quantity.label} = {answer.measure}" for answer in self.answers)
        return "\n".join((*steps, *warnings, *answers))
