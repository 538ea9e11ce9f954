"""Where a source differs from us: its printed answers, from the examples, and its misprints, from misprints/."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from django.urls import reverse
from django.utils.safestring import SafeString

from heatweb.chapters.markdown import to_html
from heatweb.chapters.registry import Chapter, chapters
from heatweb.examples.forms import Comparison, ExampleForm
from heatweb.examples.models import Example
from heatweb.reference import data
from heatweb.workbench.language import current_language
from heatweb.workbench.links import Links
from solvers.catalogue import SOLVERS
from solvers.core.text import Text


@dataclass(frozen=True)
class Misprint:
    anchor: str
    chapter: str
    place: Text
    text: Text
    """Markdown with LaTeX, as in a lesson."""
    caveats: Sequence[str] = ()
    lesson: str = ""
    solver: str = ""
    example: str = ""
    """One of the last three has it right."""

    @property
    def html(self) -> SafeString:
        return to_html(getattr(self.text, current_language()))

    @property
    def solver_links(self) -> Links:
        return Links(SOLVERS[self.solver], {})

    @property
    def working(self) -> str:
        return _working(self.example)


@cache
def misprints(book: str) -> list[Misprint]:
    return [
        Misprint(f"misprint-{number}", **record | {"place": Text(**record["place"]), "text": Text(**record["text"])})
        for number, record in enumerate(data.load(f"misprints/{book}.yaml"), 1)
    ]


def misprints_by_chapter(book: str) -> list[tuple[Chapter, list[Misprint]]]:
    return [
        (chapter, members)
        for label, chapter in chapters().items()
        if (members := [each for each in misprints(book) if each.chapter == label])
    ]


@dataclass(frozen=True)
class DifferingAnswers:
    example: Example
    rows: list[Comparison]

    @property
    def working(self) -> str:
        return _working(self.example.id)


def _working(example_id: str) -> str:
    """An example's page opens with its solution shown if the address has a query."""
    return reverse("example", args=[example_id], query={"units": "si"}, fragment="result")


def differing_answers(book: str) -> list[DifferingAnswers]:
    """Solved afresh on every call, in the order of the chapters."""
    order = list(chapters())
    examples = (each for each in Example.objects.built_in().filter(book=book) if each.corrects_the_notes)
    return [
        DifferingAnswers(example, [row for row in ExampleForm(example, {}).comparisons if row.answer.erratum])
        for example in sorted(examples, key=lambda each: order.index(each.chapter))
    ]
