"""The one form that serves every solver."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from heatweb.workbench.fields import Field, by_field, unit_system
from heatweb.workbench.links import Links
from solvers.core.inputs import Group, Input, Number, Picker
from solvers.core.quantities.number_grammar import LONGEST_ENTRY
from solvers.core.quantities.quantity import Measure
from solvers.core.refusal import Fault, Refusal
from solvers.core.result import Result
from solvers.core.solver import Solver

GOAL_FIELDS = ("solve_for", "target_output", "target")


@dataclass(frozen=True)
class Fieldset:
    group: Group
    fields: list[Field]
    picked: str

    @property
    def shown(self) -> bool:
        return any(field.shown for field in self.fields)


class SolverForm:
    """Reads a submission or a link and solves it. With neither, it opens on the solver's example."""

    def __init__(self, solver: Solver, data: Mapping[str, str]) -> None:
        self.solver = solver
        self.units = unit_system(data)
        data = _with_rows_changed(solver, data)
        self.goal = {name: data.get(name, "") for name in GOAL_FIELDS}
        self.picked = {each.name: data[each.name] for each in self._pickers if data.get(each.name) in each.presets}
        self.entries = self._entries(data)
        self.result: Result | None = None
        self.faults: dict[str, Fault] = {}
        unknown = self.goal["solve_for"]
        target = {self.goal["target_output"]: self.goal["target"]} if unknown else None
        try:
            self.result = solver.submit(self.used, unknown, target)
        except Refusal as refusal:
            self.faults = by_field(refusal.faults)

    @cached_property
    def fields(self) -> dict[str, Field]:
        return {
            name: Field(
                declared,
                self.entries[name],
                self.faults.get(name),
                shown=declared.when.holds(self.used),
                optional=isinstance(declared, Number) and declared.optional.holds(self.used),
                found=self._looked_up(declared),
            )
            for name, declared in self.solver.inputs.items()
        }

    @property
    def fieldsets(self) -> list[Fieldset]:
        return [
            Fieldset(
                group,
                [self.fields[each.name] for each in group.inputs],
                self.picked.get(group.picker.name, "") if group.picker else "",
            )
            for group in self.solver.groups
            if group.row <= self.row_count
        ]

    @property
    def row_count(self) -> int:
        return self.solver.rows.count(self.entries) if self.solver.rows else 0

    @property
    def unknowns(self) -> dict[str, Number]:
        """The inputs that can be solved for."""
        inputs = (field.input for fieldset in self.fieldsets for field in fieldset.fields)
        return {each.name: each for each in inputs if isinstance(each, Number) and not each.quantity.kind.whole}

    @cached_property
    def used(self) -> dict[str, str]:
        return self.solver.relevant(self.entries)

    @cached_property
    def links(self) -> Links:
        """They also keep what was typed into fields that this case hides."""
        prefilled = self.solver.prefilled
        kept = {name: entry for name, entry in self.entries.items() if entry and entry != prefilled[name]}
        goal = self.goal if self.goal["solve_for"] else {}
        query = {**self.used, **kept, **self.picked, **goal, **({"units": "us"} if self.units == "us" else {})}
        # An entry beyond the limit is refused whatever it holds, so an address needs only its start.
        return Links(self.solver, {name: entry[: LONGEST_ENTRY + 1] for name, entry in query.items()})

    @property
    def _pickers(self) -> list[Picker]:
        return [group.picker for group in self.solver.groups if group.picker]

    def _looked_up(self, declared: Input) -> Measure | None:
        if not (self.result and isinstance(declared, Number) and declared.looked_up):
            return None
        found = self.result.sheet.get(declared.quantity)
        return found.measure if found and not found.given and declared.when.holds(self.used) else None

    def _entries(self, data: Mapping[str, str]) -> dict[str, str]:
        solver = self.solver
        entries = {name: data[name] for name in solver.inputs if name in data} or dict(solver.prefilled)
        for picker in self._pickers:
            # Without JavaScript, a button asks the server to fill the fields.
            if data.get("fill") == picker.name and picker.name in self.picked:
                entries |= picker.presets[self.picked[picker.name]].entries
        # A link omits hidden fields, which get their examples. A needed field that it omits stays empty.
        used = solver.relevant(entries)
        entries |= {name: used[name] for name in used if name not in solver.numbers}
        return {
            name: entries.get(name, "" if declared.when.holds(used) else solver.prefilled[name])
            for name, declared in solver.inputs.items()
        }


def _with_rows_changed(solver: Solver, data: Mapping[str, str]) -> Mapping[str, str]:
    """After a button has added or removed a row. A new row starts from its example."""
    if not (rows := solver.rows):
        return data
    count = rows.count(data)
    if "remove_row" in data:
        return rows.without(data["remove_row"], data)
    if "add_row" in data and count < rows.most:
        new = (each.name for group in solver.groups if group.row == count + 1 for each in group.inputs)
        return {name: solver.prefilled[name] for name in new} | {**data, rows.name: str(count + 1)}
    return data
