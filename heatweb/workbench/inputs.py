"""A form over any declared inputs: what each field holds, and which of them show."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from heatweb.workbench.fields import Field, unit_system
from solvers.core.inputs import Group, Input, Number, Picker
from solvers.core.quantities.number_grammar import LONGEST_ENTRY
from solvers.core.quantities.quantity import Measure
from solvers.core.questionnaire import Questionnaire
from solvers.core.refusal import Fault


@dataclass(frozen=True)
class Fieldset:
    group: Group
    fields: list[Field]
    picked: str

    @property
    def shown(self) -> bool:
        return any(field.shown for field in self.fields)


class InputForm:
    """Reads a submission or a link. With neither, it opens on the inputs' examples."""

    def __init__(self, questions: Questionnaire, data: Mapping[str, str]) -> None:
        self.questions = questions
        self.units = unit_system(data)
        self.data = data = self._with_rows_changed(data)
        self.picked = {each.name: data[each.name] for each in self._pickers if data.get(each.name) in each.presets}
        self.entries = self._entries(data)
        self.faults: dict[str, Fault] = {}

    @cached_property
    def used(self) -> dict[str, str]:
        return self.questions.relevant(self.entries)

    @cached_property
    def fields(self) -> dict[str, Field]:
        return {
            name: Field(
                declared,
                self.entries[name],
                self.faults.get(name),
                shown=declared.when.holds(self.used),
                optional=isinstance(declared, Number) and declared.optional.holds(self.used),
                found=self.looked_up(declared),
            )
            for name, declared in self.questions.inputs.items()
        }

    @cached_property
    def fieldsets(self) -> list[Fieldset]:
        return [
            Fieldset(
                group,
                [self.fields[each.name] for each in group.inputs],
                self.picked.get(group.picker.name, "") if group.picker else "",
            )
            for group in self.questions.groups
            if group.row <= self.row_count
        ]

    @property
    def row_count(self) -> int:
        return self.questions.rows.count(self.entries) if self.questions.rows else 0

    def query(self, **extras: str) -> dict[str, str]:
        """For an address that reproduces the form, with what was typed into fields that this case hides."""
        prefilled = self.questions.prefilled
        kept = {name: entry for name, entry in self.entries.items() if entry and entry != prefilled[name]}
        query = {**self.used, **kept, **self.picked, **extras, **({"units": "us"} if self.units == "us" else {})}
        # An entry beyond the limit is refused whatever it holds, so an address needs only its start.
        return {name: entry[: LONGEST_ENTRY + 1] for name, entry in query.items()}

    def looked_up(self, declared: Input) -> Measure | None:
        """The value found for a field that was left blank."""
        return None

    @property
    def _pickers(self) -> list[Picker]:
        return [group.picker for group in self.questions.groups if group.picker]

    def _entries(self, data: Mapping[str, str]) -> dict[str, str]:
        questions = self.questions
        entries = {name: data[name] for name in questions.inputs if name in data} or dict(questions.prefilled)
        for picker in self._pickers:
            # Without JavaScript, a button asks the server to fill the fields.
            if data.get("fill") == picker.name and picker.name in self.picked:
                entries |= picker.presets[self.picked[picker.name]].entries
        used = questions.relevant(entries)
        # A link omits hidden fields, which get their examples. A needed field that it omits stays empty.
        return {
            name: used.get(name) or entries.get(name, "" if declared.when.holds(used) else questions.prefilled[name])
            for name, declared in questions.inputs.items()
        }

    def _with_rows_changed(self, data: Mapping[str, str]) -> Mapping[str, str]:
        """After a button has added or removed a row. A new row starts from its example."""
        if not (rows := self.questions.rows):
            return data
        count = rows.count(data)
        if "remove_row" in data:
            return rows.without(data["remove_row"], data, naming=("solve_for", "target_output"))
        if "add_row" in data and count < rows.most:
            new = (each.name for group in self.questions.groups if group.row == count + 1 for each in group.inputs)
            return {name: self.questions.prefilled[name] for name in new} | {**data, rows.name: str(count + 1)}
        return data
