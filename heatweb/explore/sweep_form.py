"""The settings of a sweep. Each input has its own fields for a range, so picking another leaves no stale one."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from heatweb.explore.forms import ToolForm
from heatweb.explore.problem import Problem
from heatweb.explore.sweep_table import SweepTable
from heatweb.workbench.fields import by_field
from solvers.core.charts import AnyChart
from solvers.core.explore.ranges import telling_input, usual_range
from solvers.core.explore.sweep import MOST_CURVES, MOST_POINTS, Axis, Sweep, most_points
from solvers.core.inputs import Choice, Group, Input, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import Refusal, refuse
from solvers.core.text import Text

USUAL_POINTS, USUAL_SLOW_POINTS, USUAL_CURVES = 31, 10, 3
NO_FAMILY = "none"

SWEEP = Text("Sweep", "مدى التغيير")
FAMILY = Text("Family of curves", "عائلة المنحنيات")
VARY = Text("Input to sweep", "المُدخل المراد تغييره")
SECOND = Text("One curve for each value of", "منحنى لكل قيمة من")
ONE_CURVE = Text("Nothing: a single curve", "لا شيء: منحنى واحد")
ENDS = {
    "vary": {"from": Text("From", "من"), "to": Text("To", "إلى")},
    "family": {"from": Text("First curve", "المنحنى الأول"), "to": Text("Last curve", "المنحنى الأخير")},
}
POINTS = Quantity("vary_count", "n", kinds.COUNT, Text("Points on a curve", "عدد نقاط المنحنى"))
CURVES = Quantity("family_count", "m", kinds.COUNT, Text("Number of curves", "عدد المنحنيات"))
SPACING = Text("Spacing", "توزيع القيم")
SPACINGS = {
    "linear": Text("Equal steps", "خطوات متساوية"),
    "log": Text("Equal ratios (logarithmic)", "نسب متساوية (لوغاريثمي)"),
}

NO_RANGE = Text("The two ends of the range must differ.", "يجب أن يختلف طرفا المدى.")
NO_RATIOS = Text(
    "Equal ratios need both ends above zero, and do not suit a temperature. Choose equal steps.",
    "تتطلب النسب المتساوية أن يكون الطرفان أكبر من الصفر، وهي لا تناسب درجات الحرارة. اختر الخطوات المتساوية.",
)
SAME_INPUT = Text("This input is already being swept. Choose another.", "هذا هو المُدخل الممسوح نفسه. اختر غيره.")
TOO_MANY = Text(
    "The curves would have {total} points in all, and the limit is {most}. Ask for fewer points or fewer curves.",
    "سيبلغ مجموع نقاط المنحنيات {total}، والحد الأقصى {most}. قلِّل عدد النقاط أو عدد المنحنيات.",
)


class SweepForm(ToolForm):
    tool = "sweep"

    def __init__(self, problem: Problem, data: Mapping[str, str]) -> None:
        self.most_points = most_points(problem.form.solver)
        super().__init__(problem, data)
        try:
            if not self.faults:
                self.sweep = self._sweep()
        except Refusal as refusal:
            self.faults = by_field(refusal.faults)

    def groups(self, data: Mapping[str, str]) -> Sequence[Group]:
        labels = {name: number.label for name, number in self._numbers.items()}
        output = self.output_choice()
        unknown = self.search.found[0].quantity.name if self.search else ""
        named = data.get("vary") or unknown or telling_input(self.result, self.outputs[output.example])
        vary = Choice("vary", VARY, labels, opens_with=named)
        family = Choice("family", SECOND, {NO_FAMILY: ONE_CURVE, **labels})
        usual = USUAL_POINTS if self.most_points == MOST_POINTS else USUAL_SLOW_POINTS
        points = Number(POINTS, str(usual), at_least=2, at_most=self.most_points)
        curves = Number(CURVES, str(USUAL_CURVES), family.other_than(NO_FAMILY), at_least=2, at_most=MOST_CURVES)
        return [Group(SWEEP, (output, *self._fields(vary, points))), Group(FAMILY, self._fields(family, curves))]

    @property
    def chart(self) -> AnyChart | None:
        return self.sweep.chart

    @cached_property
    def table(self) -> SweepTable:
        return SweepTable(self.sweep, self.units)

    @property
    def csv_address(self) -> str:
        return self.file_address("csv")

    @cached_property
    def _numbers(self) -> dict[str, Number]:
        return {each.name: each for each in self.result.solver.needs(self.result.inputs)}

    def _fields(self, choice: Choice, count: Number) -> tuple[Input, ...]:
        """An end may lie beyond the input's own bounds, such as a length of zero. It then leaves a gap."""
        ends = []
        for name, number in self._numbers.items():
            usual = usual_range(self.result, number, self.problem.form.units, centred=choice.name == "family")
            for (end, label), entry in zip(ENDS[choice.name].items(), usual, strict=True):
                quantity = replace(number.quantity, name=f"{choice.name}_{end}_{name}", label=label)
                ends.append(Number(quantity, entry, choice.among(name), signed=True))
        return choice, *ends, count, Choice(f"{choice.name}_spacing", SPACING, SPACINGS, count.when)

    def _sweep(self) -> Sweep:
        axis, fields = self._axis("vary"), self.questions.inputs
        if self.values["family"] == NO_FAMILY:
            return Sweep(self.result, self.output, axis)
        if self.values["family"] == self.values["vary"]:
            raise refuse(fields["family"], SAME_INPUT)
        family = self._axis("family")
        if (total := len(axis.values) * len(family.values)) > self.most_points:
            raise refuse(POINTS, TOO_MANY.fill(total=str(total), most=str(self.most_points)))
        return Sweep(self.result, self.output, axis, family)

    def _axis(self, role: str) -> Axis:
        quantity, fields = self._numbers[str(self.values[role])].quantity, self.questions.inputs
        start, stop = (float(self.values[f"{role}_{end}_{quantity.name}"]) for end in ENDS[role])
        logarithmic = self.values[f"{role}_spacing"] == "log"
        if logarithmic and (min(start, stop) <= 0 or quantity.kind is kinds.TEMPERATURE):
            raise refuse(fields[f"{role}_spacing"], NO_RATIOS)
        axis = Axis(quantity, start, stop, int(self.values[f"{role}_count"]), logarithmic)
        if len(axis.values) < 2:
            raise refuse(fields[f"{role}_to_{quantity.name}"], NO_RANGE)
        return axis
