"""A query as a list of needs. A document meets a need if it has any one of its wordings."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache

from heatweb.reference.glossary import terms
from heatweb.reference.search.words import FILLERS, PARTICLES, phrase, stem_set, stems

MOST_WORDS = 16
# What a wording is worth. A word as it was typed is worth 1.
SYNONYM, WITHOUT_PARTICLE = 0.9, 0.8
PLACE, MIRRORED_PLACE, ITS_SECTION, OTHER_KIND = 3.0, 2.0, 1.5, 1.0

_PROBLEMS = stems("example exercise problem")
_PLACES = {*_PROBLEMS, *stems("section equation chapter table")}
_SOURCE, _SECTION = stems("source section")
_NUMBER_SIGNS = stem_set("no number رقم")
_BOOKS = dict(zip(stems("a b c d e أ ب ج د ه"), "ABCDE" * 2, strict=True))
_ORDINALS = dict(
    zip(stems("الأولى أول ثاني ثالث رابع خامس سادس سابع ثامن تاسع عاشر"), map(str, [1, *range(1, 11)]), strict=True)
)


@dataclass(frozen=True)
class Need:
    wordings: dict[str, float]
    """Each phrase of stems, with its worth."""
    words: Sequence["Need"] = ()
    """A phrase's own words, which may also be found apart."""


@dataclass
class Query:
    needs: list[Need] = field(default_factory=list)
    book: str = ""
    """Only results from this source are wanted."""


def read_query(typed: str) -> Query:
    query = Query()
    # "3 - 2" is how the notes print a number.
    words = stems(re.sub(r"(?<=\d)\s*[-–−]\s*(?=\d)", "-", typed))[:MOST_WORDS]
    words = _take_places(words, query)
    names_a_source = bool(query.needs) or any("." in word for word in words) or _SOURCE in words
    if names_a_source and (letter := next((word for word in words if word in _BOOKS), None)):
        query.book = _BOOKS[letter]
        words = [word for word in words if word not in (letter, _SOURCE)]
    query.needs += _needs([word for word in words if word not in FILLERS])
    return query


def _take_places(words: list[str], query: Query) -> list[str]:
    """Adds a need for each place in the notes, such as "problem no. 12", and returns the other words."""
    others: list[str] = []
    for word in words:
        number = _ORDINALS.get(word, word)
        start = -2 if others and others[-1] in _NUMBER_SIGNS else -1
        if number[0].isdigit() and len(others) >= -start and others[start] in _PLACES:
            query.needs.append(_place(others[start], number))
            del others[start:]
        else:
            others.append(word)
    return others


def _place(kind: str, number: str) -> Need:
    wordings: dict[str, float] = {}
    if kind in _PROBLEMS:
        wordings |= {f"{other} {number}": OTHER_KIND for other in _PROBLEMS}
    if "." in number:
        # A right-to-left page shows 3-2 as 2-3.
        wordings[f"{kind} {'.'.join(reversed(number.split('.')))}"] = MIRRORED_PLACE
        if kind in _PROBLEMS:
            wordings[f"{_SECTION} {number}"] = ITS_SECTION
    return Need(wordings | {f"{kind} {number}": PLACE})


def _needs(words: list[str]) -> Iterator[Need]:
    """The longest run of words that names a term is one need, which every name of that term meets."""
    while words:
        length = next(count for count in range(len(words), 0, -1) if count == 1 or _names_of(words[:count]))
        taken, words = words[:length], words[length:]
        synonyms = dict.fromkeys(_names_of(taken), SYNONYM)
        if length == 1:
            yield Need(synonyms | _word(taken[0]).wordings)
        else:
            yield Need(synonyms | {" ".join(taken): 1.0}, [_word(each) for each in taken])


def _word(word: str) -> Need:
    bare = dict.fromkeys(_without_particle(word), WITHOUT_PARTICLE)
    alike = (other for each in (word, *bare) for other in _alike_words().get(each, ()))
    return Need(dict.fromkeys(alike, SYNONYM) | bare | {word: 1.0})


def _without_particle(word: str) -> list[str]:
    return stems(word[1:]) if word[0] in PARTICLES and len(word) > 3 else []


def _names_of(words: Sequence[str]) -> list[str]:
    first, *others = words
    spellings = (" ".join([each, *others]) for each in (first, *_without_particle(first)))
    return next((_synonyms()[each] for each in spellings if each in _synonyms()), [])


@cache
def _synonyms() -> dict[str, list[str]]:
    """For each name of a term, all of its names. A symbol such as Re counts; one such as h means too many things."""
    table: dict[str, list[str]] = {}
    for term in terms():
        symbols = [term.symbol] if term.symbol.isascii() and len(term.symbol) > 1 else []
        names = [phrase(name) for name in (*term.names["en"], *term.names["ar"], *symbols)]
        for name in names:
            table.setdefault(name, []).extend(names)
    return table


@cache
def _alike_words() -> dict[str, set[str]]:
    """A synonym that differs from the site's name in one word makes that word stand for the other: الشريحي, الغشائي."""
    table: dict[str, set[str]] = {}
    for term in terms():
        usual, *synonyms = (set(phrase(name).split()) for name in term.names["ar"])
        for synonym in synonyms:
            if len(synonym - usual) == len(usual - synonym) == 1:
                table.setdefault((synonym - usual).pop(), set()).update(usual - synonym)
    return table
