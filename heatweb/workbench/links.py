"""Addresses that reproduce a result. All of a problem is in the query, so nothing is stored."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.urls import reverse

from heatweb.chapters.registry import chapter_of
from solvers.core.inputs import Values
from solvers.core.result import Result
from solvers.core.solver import Solver


@dataclass(frozen=True)
class Links:
    solver: Solver
    query: Mapping[str, str]

    @classmethod
    def from_values(cls, solver: Solver, values: Values, **settings: str) -> "Links":
        entries = {
            name: value if isinstance(value, str) else solver.numbers[name].write(value)
            for name, value in values.items()
            if name in solver.inputs
        }
        return cls(solver, solver.relevant(entries) | settings)

    @classmethod
    def from_result(cls, result: Result, **settings: str) -> "Links":
        return cls.from_values(result.solver, result.inputs, **settings)

    @property
    def form(self) -> str:
        return self._address("solver")

    @property
    def solution(self) -> str:
        return self._address("solution")

    @property
    def check(self) -> str:
        return self._address("check-solver")

    def chart(self, name: str, file_type: str, **settings: str) -> str:
        return Links(self.solver, {**self.query, **settings})._address("chart", name=name, file_type=file_type)

    def _address(self, view: str, **parts: str) -> str:
        kwargs = {"chapter": chapter_of(self.solver), "solver_id": self.solver.id, **parts}
        return reverse(view, kwargs=kwargs, query=dict(self.query))
