"""The student's solved problem, from which every tool starts."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from heatweb.explore.rivals import comparisons
from heatweb.explore.routes import routes_from
from heatweb.workbench.forms import SolverForm
from heatweb.workbench.links import Links
from solvers.core.result import Result, Search
from solvers.core.text import Text

TOOLS = {
    "sweep": Text("Sweep an input", "أثر تغيير مُدخل"),
    "sensitivity": Text("Sensitivity", "الحساسية"),
    "compare": Text("Compare methods", "مقارنة الطرق"),
    "send": Text("Send the result on", "نقل النتيجة"),
}


@dataclass(frozen=True)
class Problem:
    form: SolverForm
    result: Result

    @property
    def tools(self) -> list[tuple[str, Text, str]]:
        """The name, title and address of each tool that has something to offer."""
        idle = {"compare": not comparisons(self.result), "send": not routes_from(self.result)}
        return [(name, title, self.address(name)) for name, title in TOOLS.items() if not idle.get(name)]

    @property
    def search(self) -> Search | None:
        """The numerical search that found an input. A closed form is simply another of the solver's cases."""
        return self.result.search if self.result.search and self.result.search.numerical else None

    @cached_property
    def forwards(self) -> "Problem":
        """With the input that was solved for as a given, so that no chart or download has to search again."""
        if not self.result.search:
            return self
        entries = Links.from_result(self.result).query
        typed = {name: entry for name, entry in self.form.used.items() if name in self.form.solver.numbers}
        typed = {name: entry for name, entry in typed.items() if name != self.form.goal["solve_for"]}
        form = SolverForm(self.form.solver, {**entries, **typed, "units": self.form.units})
        return Problem(form, form.result) if form.result else self

    def address(self, view: str, settings: Mapping[str, str] | None = None, **parts: str) -> str:
        return self.form.links.to(view, settings, **parts)
