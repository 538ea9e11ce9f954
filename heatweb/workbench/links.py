"""Addresses that reproduce a result. All of a problem is in the query, so nothing is stored."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import starmap
from urllib.parse import urlencode

from django.urls import reverse

from heatweb.chapters.registry import chapter_of
from heatweb.workbench.language import current_language
from solvers.core.inputs import Values
from solvers.core.result import Result
from solvers.core.solver import Solver
from solvers.core.text import Language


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
        return self.to("solver")

    @property
    def solution(self) -> str:
        return self.to("solution")

    @property
    def check(self) -> str:
        return self.to("check-solver")

    def chart(self, name: str, file_type: str, **settings: str) -> str:
        return self.to("chart", settings, name=name, file_type=file_type)

    def to(self, view: str, settings: Mapping[str, str] | None = None, **parts: str) -> str:
        """The address of any view of this solver, with the problem and further settings in its query."""
        path = _path(view, self.solver, current_language(), **parts)
        query = "&".join(starmap(_encoded, {**self.query, **(settings or {})}.items()))
        return f"{path}?{query}" if query else path


# A result's page has a dozen such addresses, which differ little.
@lru_cache(maxsize=4096)
def _path(view: str, solver: Solver, _language: Language, **parts: str) -> str:
    return reverse(view, kwargs={"chapter": chapter_of(solver), "solver_id": solver.id, **parts})


@lru_cache(maxsize=256)
def _encoded(name: str, entry: str) -> str:
    return urlencode({name: entry})
