"""How much an output moves when each input, in turn, is raised a little."""

from dataclasses import dataclass
from functools import cached_property
from statistics import fmean

from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Bars
from solvers.core.explore.trial import Difference, attempt
from solvers.core.quantities import kinds
from solvers.core.quantities.figures import rounded
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.result import Result
from solvers.core.text import Text

STEP = 0.01
MOST_BARS = 8
LOPSIDED = 0.5
"""A rise and a fall whose effects differ by more than this share lie across a jump, a corner or a peak."""

TITLE = Text("What “{output}” depends on most", "أكثر المُدخلات تأثيرًا في «{output}»")
CHANGE = Text("Change in the result", "التغير في النتيجة")
INPUT = Text("Input", "المُدخل")


@dataclass(frozen=True)
class Effect:
    input: Variable
    """A given, or a property that was looked up."""
    change: Difference | None
    """For a rise of one step. None where the input has no step, or can move neither way."""
    uneven: bool = False
    """It can move only one way, or a fall does not mirror a rise."""
    degrees: Measure | None = None
    """The step, for a temperature."""


@dataclass(frozen=True)
class Sensitivity:
    result: Result
    output: Quantity

    @property
    def own(self) -> Measure:
        return self.result[self.output.name]

    @cached_property
    def temperature_step(self) -> Measure:
        """A share of a temperature depends on the scale. A share of the problem's widest difference does not."""
        levels = [each.value for each in self.result.sheet.variables.values() if _is_temperature(each)] or [0]
        return Measure(STEP * (max(levels) - min(levels) or max(levels)), kinds.TEMPERATURE_DIFFERENCE, 3)

    @cached_property
    def ranked(self) -> list[Effect]:
        """The continuous inputs that can be moved, the strongest first."""
        sizes = [(abs(each.change.amount), each) for each in self._effects if each.change and not _is_whole(each.input)]
        return [effect for _, effect in sorted(sizes, key=lambda each: -rounded(each[0], 6))]

    @property
    def counts(self) -> list[Effect]:
        """Whole-number inputs. Their step is one more, which cannot be ranked against 1 %."""
        return [each for each in self._effects if each.change and _is_whole(each.input)]

    @property
    def unmoved(self) -> list[Variable]:
        return [each.input for each in self._effects if not each.change]

    @property
    def chart(self) -> Bars | None:
        changes = [(each.input, each.change.measure) for each in self.ranked if each.change and each.change.amount]
        if not changes:
            return None
        quantity = Quantity("change", "Δ", changes[0][1].kind, CHANGE)
        bars = [(variable.quantity.label, rounded(change.si, 3)) for variable, change in changes[:MOST_BARS]]
        return Bars("sensitivity", TITLE.fill(output=self.output.label), quantity, bars, INPUT)

    @cached_property
    def _effects(self) -> list[Effect]:
        sheet, numbers = self.result.sheet, self.result.solver.needs(self.result.inputs)
        known = (each for each in numbers if each.name in sheet.givens or (each.looked_up and each.quantity in sheet))
        return [self._effect(sheet[each.quantity]) for each in known if each.name != self.output.name]

    def _effect(self, variable: Variable) -> Effect:
        step = self._step(variable)
        rise, fall = (self._moved(variable, each) for each in (step, -step))
        mirrored = [sign * each for sign, each in ((1, rise), (-1, fall)) if each is not None]
        if not (step and mirrored):
            return Effect(variable, None)
        if _is_whole(variable):
            amount, uneven = mirrored[0], rise is None
        else:
            amount = fmean(mirrored)
            uneven = len(mirrored) == 1 or max(mirrored) - min(mirrored) > LOPSIDED * max(map(abs, mirrored))
        change = Difference(self.output, self.own.si, self.own.si + amount)
        return Effect(variable, change, uneven, self.temperature_step if _is_temperature(variable) else None)

    def _moved(self, variable: Variable, step: float) -> float | None:
        """The change in the output, if the input can take this step."""
        inputs = {**self.result.inputs, variable.quantity.name: variable.value + step}
        value = attempt(self.result.solver, inputs).value(self.output)
        return None if value is None else Difference(self.output, self.own.si, value).amount

    def _step(self, variable: Variable) -> float:
        if _is_temperature(variable):
            return self.temperature_step.si
        return 1 if _is_whole(variable) else STEP * abs(variable.value)


def _is_temperature(variable: Variable) -> bool:
    return variable.quantity.kind is kinds.TEMPERATURE


def _is_whole(variable: Variable) -> bool:
    return variable.quantity.kind.whole
