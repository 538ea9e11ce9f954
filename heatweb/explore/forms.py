"""The settings of each tool. They are declared like a solver's inputs, so the solvers' form serves them too."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from django.http import Http404

from heatweb.explore.problem import Problem
from heatweb.explore.rivals import comparisons
from heatweb.workbench.fields import by_field
from heatweb.workbench.inputs import InputForm
from heatweb.workbench.links import Links
from solvers.core.charts import AnyChart
from solvers.core.explore.comparison import Comparison, Method, Rivals
from solvers.core.explore.sensitivity import Sensitivity
from solvers.core.explore.trial import Difference, outputs_of
from solvers.core.inputs import ALWAYS, NEVER, Choice, Group, Input, When
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.questionnaire import Questionnaire
from solvers.core.text import Text

OUTPUT = Text("Result to follow", "النتيجة المدروسة")
SETTINGS = Text("What to show", "ما يُعرض")
EXTRAS = Text("Needed by some options only", "معطيات تحتاج إليها بعض الخيارات فقط")
RIVALS = Text("Choice to compare", "الاختيار المراد مقارنته")


class Settings(Questionnaire):
    def __init__(self, groups: Sequence[Group]) -> None:
        self.groups = groups

    @cached_property
    def prefilled(self) -> dict[str, str]:
        return {name: each.example for name, each in self.inputs.items()}


class ToolForm(InputForm):
    """A setting that the address leaves out takes its usual value."""

    tool: str

    def __init__(self, problem: Problem, data: Mapping[str, str]) -> None:
        self.search, self.problem = problem.search, problem.forwards
        self.result = self.problem.result
        self.outputs = {each.name: each for each in outputs_of(self.result)}
        settings = Settings(self.groups(data))
        super().__init__(settings, {**settings.prefilled, **data})
        self.values, faults = settings.read(self.used)
        self.faults = by_field(faults)

    def groups(self, data: Mapping[str, str]) -> Sequence[Group]:
        raise NotImplementedError

    @property
    def chart(self) -> AnyChart | None:
        raise NotImplementedError

    @property
    def output(self) -> Quantity:
        return self.outputs[str(self.values["output"])]

    @property
    def address(self) -> str:
        return self.problem.address(self.tool, self.used)

    def file_address(self, file_type: str, **settings: str) -> str:
        return self.problem.address(f"{self.tool}-file", self.used | settings, file_type=file_type)

    def output_choice(self, usual: str = "") -> Choice:
        """After a search, the result that the student set a target for."""
        usual = self.search.target.quantity.name if self.search else usual
        return Choice("output", OUTPUT, {name: each.label for name, each in self.outputs.items()}, opens_with=usual)


class SensitivityForm(ToolForm):
    tool = "sensitivity"

    def groups(self, data: Mapping[str, str]) -> Sequence[Group]:
        # A whole number hides small changes.
        usual = next((name for name, each in self.outputs.items() if not each.kind.whole), "")
        return [Group(SETTINGS, (self.output_choice(usual),))]

    @cached_property
    def sensitivity(self) -> Sensitivity:
        return Sensitivity(self.result, self.output)

    @property
    def chart(self) -> AnyChart | None:
        return self.sensitivity.chart


class CompareForm(ToolForm):
    tool = "compare"

    def groups(self, data: Mapping[str, str]) -> Sequence[Group]:
        if not self._comparisons:
            raise Http404
        choice = Choice("compare", RIVALS, {name: each.choice.label for name, each in self._comparisons.items()})
        chosen = self._comparisons.get(data.get("compare", "")) or self._comparisons[choice.example]
        output = self.output_choice(chosen.differing[0].name if chosen.differing else "")
        extras = (
            _extra(each, comparison.rivals, choice.among(name))
            for name, comparison in self._comparisons.items()
            for each in comparison.lacking
        )
        return [Group(SETTINGS, (choice, output)), Group(EXTRAS, tuple(extras))]

    @cached_property
    def comparison(self) -> Comparison:
        name = str(self.values["compare"])
        extras = {key.removeprefix(f"{name}_"): each for key, each in self.values.items() if key.startswith(f"{name}_")}
        return replace(self._comparisons[name], extras=extras)

    @property
    def chart(self) -> AnyChart:
        return self.comparison.chart(self.output)

    @property
    def rows(self) -> list[tuple[Method, Measure | None, Difference | None, tuple[Text, ...], str]]:
        """Each method with its result, its distance from the student's, its remarks and its own form."""
        rows = []
        for method in self.comparison.methods:
            difference = self.comparison.difference(method, self.output)
            value = Measure(difference.other, self.output.kind) if difference else None
            links = Links.from_values(self.result.solver, method.values, units=self.units)
            rows.append((method, value, difference, method.trial.remarks(self.output), links.form))
        return rows

    @cached_property
    def _comparisons(self) -> dict[str, Comparison]:
        return comparisons(self.result)


def _extra(declared: Input, rivals: Rivals, when: When) -> Input:
    """A field for an input that only some options need. Left blank, those options go unsolved."""
    name = f"{rivals.choice}_{declared.name}"
    if isinstance(declared, Choice):
        return replace(declared, name=name, when=when, restricted={})
    usual, quantity = rivals.usual.get(declared.name, ""), replace(declared.quantity, name=name)
    optional = NEVER if usual else ALWAYS
    return replace(declared, quantity=quantity, example=usual, when=when, optional=optional, hint=None, looked_up=False)
