"""The data at the head of a solution page."""

from dataclasses import dataclass

from heatweb.workbench.fields import Field
from heatweb.workbench.forms import SolverForm
from solvers.core.algebra.expressions import Variable
from solvers.core.inputs import Choice
from solvers.core.result import Result
from solvers.core.rows import Rows
from solvers.core.text import Text

AS_ENTERED = Text("As entered", "كما أُدخلت")


@dataclass(frozen=True)
class Row:
    variable: Variable
    read_as: str
    source: Text | None = None
    """Set for a material property."""


def case(result: Result) -> list[tuple[Text, Text]]:
    choices = (
        each for each in result.solver.inputs.values() if isinstance(each, Choice) and not isinstance(each, Rows)
    )
    return [(each.label, each.options[key]) for each in choices if (key := result.sheet.chosen(each))]


def rows(form: SolverForm, result: Result) -> list[Row]:
    sources = _sources(form)
    found = {answer.quantity.name for answer in result.answers}
    target = {result.search.target.quantity.name: result.search.target} if result.search else {}
    return [
        Row(variable, variable.measure.text() if name in target else form.fields[name].read_as, sources.get(name))
        for name, variable in {**result.sheet.givens, **target}.items()
        if name not in found
    ]


def _sources(form: SolverForm) -> dict[str, Text]:
    """A property comes from the picker's table only as long as it has the table's value."""
    sources = {name: AS_ENTERED for name, number in form.solver.numbers.items() if number.looked_up}
    for fieldset in form.fieldsets:
        if picker := fieldset.group.picker:
            preset = picker.presets.get(fieldset.picked)
            for field in (each for each in fieldset.fields if each.input.name in picker.fills):
                name = field.input.name
                sources[name] = AS_ENTERED
                if preset and field.read_as == Field(field.input, preset.entries.get(name, "")).read_as:
                    sources[name] = Text("{solid}. {table}", "{solid}. {table}").fill(
                        solid=preset.label, table=picker.source
                    )
    return sources
