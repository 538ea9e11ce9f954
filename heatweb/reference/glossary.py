"""The terms of terms.yaml, and the symbols that the solvers declare."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import groupby

from django.urls import reverse

from heatweb.chapters.registry import Chapter, chapters
from heatweb.reference import data
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.text import Language, Text

_LATER_ROW = re.compile(r"_(?!1$)\d+$")


@dataclass(frozen=True)
class Term:
    slug: str
    names: Mapping[Language, Sequence[str]]
    """The name that the site uses, then its synonyms."""
    definition: Text
    lessons: Sequence[str]
    symbol: str = ""

    @property
    def name(self) -> Text:
        return Text(self.names["en"][0], self.names["ar"][0])

    @property
    def synonyms(self) -> list[tuple[Language, str]]:
        return [(language, name) for language, names in self.names.items() for name in names[1:]]

    def get_absolute_url(self) -> str:
        return reverse("glossary", fragment=self.slug)


@cache
def terms() -> list[Term]:
    records = data.load("terms.yaml").items()
    return [Term(slug, **record | {"definition": Text(**record["definition"])}) for slug, record in records]


def terms_by_letter(language: Language) -> dict[str, list[Term]]:
    """In a dictionary's order, which passes over the Arabic article and the hamza."""

    def heading(term: Term) -> str:
        return unicodedata.normalize("NFKD", term.names[language][0].removeprefix("ال")).upper()

    return {letter: list(group) for letter, group in groupby(sorted(terms(), key=heading), lambda t: heading(t)[0])}


@dataclass
class Meaning:
    quantity: Quantity
    chapters: dict[Chapter, None] = field(default_factory=dict)


@cache
def symbols_by_letter() -> dict[str, dict[str, list[Meaning]]]:
    """The meanings of each input's or output's symbol, under its first letter. Latin comes before Greek."""
    meanings: dict[tuple[str, str], Meaning] = {}
    for chapter in chapters().values():
        for quantity in (each for solver in chapter.solvers for each in _quantities(solver)):
            meanings.setdefault((quantity.symbol, str(quantity.label)), Meaning(quantity)).chapters[chapter] = None
    by_letter: dict[str, dict[str, list[Meaning]]] = {}
    for symbol, label in sorted(meanings, key=lambda each: _alphabetical(each[0])):
        letter = _alphabetical(symbol)[0][0]
        by_letter.setdefault(letter, {}).setdefault(symbol, []).append(meanings[symbol, label])
    return by_letter


def _quantities(solver: Solver) -> list[Quantity]:
    declared = [*(number.quantity for number in solver.numbers.values()), *solver.outputs]
    # The first layer stands for all.
    return [each for each in declared if not (solver.rows and _LATER_ROW.search(each.name))]


def _alphabetical(symbol: str) -> tuple[str, str]:
    plain = unicodedata.normalize("NFKD", symbol)
    return plain.partition("_")[0].casefold(), plain
