"""The same inputs under each of a solver's rival correlations or arrangements."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from solvers.core.charts import Bars
from solvers.core.explore.trial import Difference, Trial, attempt, outputs_of
from solvers.core.inputs import Choice, Input, Values
from solvers.core.quantities.figures import rounded
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.result import Result
from solvers.core.tables import Table
from solvers.core.text import Text, listed

TITLE = Text("{output}, side by side", "مقارنة قيم «{output}»")
DOUBTFUL = Text("{method} ⚠", "{method} ⚠")
OTHER_CASE = Text("It does not go with your other choices.", "لا يتوافق هذا الخيار مع اختياراتك الأخرى.")
NEEDS = Text(
    "It needs more than your problem gives: {inputs}.", "يحتاج هذا الخيار إلى معطيات ليست في مسألتك: {inputs}."
)
ALSO_TAKES = Text("It also takes “{input}”: {value}.", "يستخدم هذا الخيار أيضًا «{input}»: {value}.")
IGNORES = Text("It does not use: {inputs}.", "لا يستخدم هذا الخيار ما يلي: {inputs}.")


@dataclass(frozen=True)
class Rivals:
    """A choice whose options are rival ways to solve one problem."""

    choice: str
    but: Collection[str] = ()
    """Options that pose another problem."""
    usual: Mapping[str, str] = field(default_factory=dict)
    """Entries for numbers that only some options need, where there is a usual one."""


@dataclass(frozen=True)
class Method:
    label: Text
    values: Values
    trial: Trial
    is_own: bool
    caveats: Sequence[Text] = ()
    """How its inputs differ from the student's."""

    @property
    def title(self) -> Text:
        return DOUBTFUL.fill(method=self.label) if self.trial.warnings else self.label


@dataclass(frozen=True)
class Comparison:
    result: Result
    rivals: Rivals
    extras: Values = field(default_factory=dict)
    """Inputs that the student's problem lacks."""

    @property
    def choice(self) -> Choice:
        choice = self.result.solver.inputs[self.rivals.choice]
        assert isinstance(choice, Choice)
        return choice

    @property
    def lacking(self) -> list[Input]:
        """What some option requires and the student's problem does not give."""
        required = {each.name: each for key in self._keys for each in self._required(self._switched(key))}
        return [each for name, each in required.items() if name not in self.result.inputs]

    @cached_property
    def methods(self) -> list[Method]:
        return [self._method(key) for key in self._keys]

    @cached_property
    def differing(self) -> list[Quantity]:
        """The outputs on which the methods disagree, starting with those that tell the most of them apart."""
        spreads = {}
        for output in outputs_of(self.result):
            differences = (self.difference(method, output) for method in self.methods)
            spreads[output] = len({rounded(each.amount, 6) for each in differences if each and each.amount})
        return sorted(filter(spreads.get, spreads), key=lambda output: -spreads[output])

    def difference(self, method: Method, output: Quantity) -> Difference | None:
        value = method.trial.value(output)
        return None if value is None else Difference(output, self.result.sheet[output].value, value)

    def chart(self, output: Quantity) -> Bars:
        bars = [(each.title, value) for each in self.methods if (value := each.trial.value(output)) is not None]
        return Bars("comparison", TITLE.fill(output=output.label), output, bars, self.choice.label)

    @property
    def table(self) -> Table:
        solved = [each for each in self.methods if each.trial.outputs]
        rows = [[each.trial.value(output) for output in self.differing] for each in solved]
        return Table(self.differing, rows, row_labels=[each.title for each in solved])

    @property
    def _keys(self) -> list[str]:
        own = self.result.sheet.chosen(self.choice)
        return [key for key in self.choice.options if key == own or key not in self.rivals.but]

    def _required(self, values: Values) -> list[Input]:
        inputs = (each for each in self.result.solver.inputs.values() if each.when.holds(values))
        return [each for each in inputs if isinstance(each, Choice) or not each.optional.holds(values)]

    def _method(self, key: str) -> Method:
        solver, own, label = self.result.solver, self.result.inputs, self.choice.options[key]
        values, is_own = self._switched(key), key == own[self.choice.name]
        choices = (each for each in solver.inputs.values() if isinstance(each, Choice) and each.name in values)
        if any(values[each.name] not in each.available(values) for each in choices):
            return Method(label, values, Trial(refusals=(OTHER_CASE,)), is_own)
        if missing := [each.label for each in self._required(values) if each.name not in values]:
            return Method(label, values, Trial(refusals=(NEEDS.fill(inputs=listed(*missing)),)), is_own)
        caveats = [_also_taken(solver.inputs[name], value) for name, value in values.items() if name not in own]
        if ignored := [number.label for name, number in solver.numbers.items() if name in own and name not in values]:
            caveats.append(IGNORES.fill(inputs=listed(*ignored)))
        return Method(label, values, attempt(solver, values), is_own, caveats)

    def _switched(self, key: str) -> Values:
        """The student's inputs that this option uses. A choice that it brings up takes its usual option."""
        known: Values = {**self.extras, **self.result.inputs, self.choice.name: key}
        values: dict[str, float | str] = {}
        for name, declared in self.result.solver.inputs.items():
            if declared.when.holds(values) and name in known:
                values[name] = known[name]
            elif declared.when.holds(values) and isinstance(declared, Choice):
                values[name] = declared.example
        return values


def _also_taken(declared: Input, value: float | str) -> Text:
    if isinstance(declared, Choice):
        return ALSO_TAKES.fill(input=declared.label, value=declared.options[str(value)])
    return ALSO_TAKES.fill(input=declared.label, value=Measure(float(value), declared.quantity.kind))
