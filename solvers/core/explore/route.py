"""Sending a result on: which values fill which fields of another solver, and in which of its cases."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from solvers.core.algebra.expressions import Variable
from solvers.core.quantities.figures import GIVEN_FIGURES, typed
from solvers.core.result import Result
from solvers.core.solver import Solver
from solvers.core.text import System, Text


@dataclass(frozen=True)
class Route:
    solver: str
    purpose: Text
    carries: Mapping[str, str]
    """For each field to fill, a quantity of the sender. The first is the result; the rest go along if known."""
    case: Mapping[str, str] = field(default_factory=dict)
    """The receiver's choices under which it uses them."""
    only_if: Mapping[str, str] = field(default_factory=dict)
    """Choices of the sender."""

    @property
    def name(self) -> str:
        return f"{self.solver}-{next(iter(self.carries))}".replace("_", "-")

    def is_open_to(self, result: Result) -> bool:
        """Only what the sender has found is worth sending."""
        found = {each.quantity.name for each in (*result.answers, *result.computed)}
        return next(iter(self.carries.values())) in found and self.only_if.items() <= result.sheet.choices.items()

    def carried(self, result: Result) -> dict[str, Variable]:
        known = result.sheet.variables
        return {target: known[source] for target, source in self.carries.items() if source in known}

    def entries(self, result: Result, receiver: Solver, system: System) -> dict[str, str]:
        """The receiver's form: its example, with the carried values in place."""
        carried = {name: _entry(variable, system) for name, variable in self.carried(result).items()}
        return receiver.example(**self.case) | carried


def _entry(variable: Variable, system: System) -> str:
    unit = variable.quantity.kind.handiest(variable.value, system)
    return unit.after(typed(unit.from_si(variable.value), GIVEN_FIGURES))
