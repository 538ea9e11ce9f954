"""What the editor shows beside the form."""

from functools import cached_property

from django.utils import translation
from django.utils.safestring import SafeString

from heatweb.authoring.drafts import LANGUAGES
from heatweb.examples.forms import Comparison
from heatweb.examples.models import Example
from heatweb.workbench.language import current_language
from solvers.core.practice import variants
from solvers.core.quantities.reader import read


class Preview:
    """Raises Refusal if the example cannot be solved."""

    def __init__(self, example: Example) -> None:
        self.example, self.problem = example, example.problem
        self.solution = self.problem.solve()

    @property
    def pages(self) -> list[tuple[str, SafeString, SafeString]]:
        """The title, statement and commentary in each language that has any."""
        example, pages = self.example, []
        for language in sorted(LANGUAGES, key=lambda each: each != current_language()):
            if any(language in part for part in (example.title, example.statement, example.commentary)):
                with translation.override(language):
                    title = example.texts["title"].render(language)
                    pages.append((title, example.statement_html({}), example.commentary_html({})))
        return pages

    @property
    def answers(self) -> list[Comparison]:
        return [Comparison(each, self.solution.variables[each.name], "si") for each in self.problem.answers]

    @cached_property
    def ranges(self) -> dict[str, list[str]]:
        """The ends of each given that varies in practice."""
        return {
            name: [read(end, self.problem.givens[name].number.quantity.kind).typeset for end in span.ends]
            for name, span in variants.spans(self.problem).items()
            if len(span.values) > 1
        }

    def ranges_work(self, tries: int) -> bool:
        """Where nothing sound can be drawn, practice falls back on the stated numbers, and ignores the ranges."""
        if all(given.range is None or given.range[0] == given.range[1] for given in self.problem.givens.values()):
            return True
        return all(variants.draw(self.problem, str(seed)) != self.problem.entries for seed in range(tries))
