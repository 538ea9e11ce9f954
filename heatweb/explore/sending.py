"""A result on its way to another solver."""

from dataclasses import dataclass

from heatweb.explore.problem import Problem
from solvers.catalogue import SOLVERS
from solvers.core.algebra.expressions import Variable
from solvers.core.explore.route import Route
from solvers.core.inputs import Number
from solvers.core.solver import Solver


@dataclass(frozen=True)
class Sending:
    problem: Problem
    route: Route

    @property
    def receiver(self) -> Solver:
        receiver: Solver = SOLVERS[self.route.solver]
        return receiver

    @property
    def carried(self) -> list[tuple[Number, Variable]]:
        """Each of the receiver's fields that is filled, with what fills it."""
        return [(self.receiver.numbers[name], each) for name, each in self.route.carried(self.problem.result).items()]

    @property
    def entries(self) -> dict[str, str]:
        units = self.problem.form.units
        return self.route.entries(self.problem.result, self.receiver, units) | {"units": units}

    @property
    def address(self) -> str:
        return self.problem.address("sent", route=self.route.name)
