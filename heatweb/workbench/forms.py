"""The one form that serves every solver."""

from collections.abc import Mapping
from functools import cached_property

from heatweb.workbench.fields import by_field
from heatweb.workbench.inputs import InputForm
from heatweb.workbench.links import Links
from solvers.core.inputs import Input, Number
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import Refusal
from solvers.core.result import Result
from solvers.core.solver import Solver

GOAL_FIELDS = ("solve_for", "target_output", "target")


class SolverForm(InputForm):
    def __init__(self, solver: Solver, data: Mapping[str, str]) -> None:
        super().__init__(solver, data)
        self.solver = solver
        self.goal = {name: self.data.get(name, "") for name in GOAL_FIELDS}
        self.result: Result | None = None
        self.unknown = self.goal["solve_for"]
        self.target = {self.goal["target_output"]: self.goal["target"]} if self.unknown else None
        try:
            self.result = solver.submit(self.used, self.unknown, self.target)
        except Refusal as refusal:
            self.faults = by_field(refusal.faults)

    @property
    def has_goal(self) -> bool:
        return bool(self.unknown or self.goal["target"])

    @cached_property
    def target_output(self) -> Quantity | None:
        return next((each for each in self.solver.outputs if each.name == self.goal["target_output"]), None)

    @property
    def unknowns(self) -> dict[str, Number]:
        """The inputs that can be solved for."""
        inputs = (field.input for fieldset in self.fieldsets for field in fieldset.fields)
        return {each.name: each for each in inputs if isinstance(each, Number) and not each.quantity.kind.whole}

    @cached_property
    def links(self) -> Links:
        return Links(self.solver, self.query(**self.goal) if self.unknown else self.query())

    def looked_up(self, declared: Input) -> Measure | None:
        if not (self.result and isinstance(declared, Number) and declared.looked_up):
            return None
        found = self.result.sheet.get(declared.quantity)
        return found.measure if found and not found.given and declared.when.holds(self.used) else None
