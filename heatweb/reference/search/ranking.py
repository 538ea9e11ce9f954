"""How well each document answers a query."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache
from statistics import fmean

from heatweb.reference.search.documents import Document, Kind, shipped
from heatweb.reference.search.query import Need, Query
from heatweb.reference.search.words import PARTICLES

FIELDS = {"names": 1.0, "place": 0.8, "about": 0.4, "body": 0.2}
KINDS = {Kind.SOLVER: 1.15, Kind.TERM: 1, Kind.LESSON: 1.05, Kind.PAGE: 1, Kind.EXAMPLE: 0.9, Kind.CORRECTION: 0.6}
BEGINNING, APART = 0.6, 0.6
"""The worth of a word that only begins with what was typed, and of a phrase whose words are found apart."""
WHOLE_NAME = 0.6
"""The bonus for a query that covers all of a name."""


@dataclass(frozen=True)
class Ranking:
    documents: list[Document]
    exact: bool
    """False if a spelling was guessed, or no document met every need."""


def rank(query: Query, documents: Sequence[Document]) -> Ranking:
    if query.book:
        documents = [each for each in documents if each.book == query.book]
    elif not query.needs:
        return Ranking([], exact=True)
    needs, columns = [], []
    for need in query.needs:
        if not any(column := _scores(need, documents)):
            need = _respelled(need)
            column = _scores(need, documents)
        needs.append(need)
        columns.append(column)
    rows = [(sum(map(bool, scores)), document, scores) for document, *scores in zip(documents, *columns, strict=True)]
    complete = any(met == len(needs) for met, _, _ in rows)
    least = len(needs) if complete else len(needs) / 2
    words = {word for need in needs for wording in need.wordings for word in wording.split()}
    found = [(met, _total(document, scores, words), document) for met, document, scores in rows if met >= least]
    found.sort(key=lambda each: each[:2], reverse=True)
    return Ranking([document for *_, document in found], exact=complete and needs == query.needs)


def _total(document: Document, scores: Sequence[float], words: set[str]) -> float:
    names = filter(None, map(str.split, document.names.splitlines()))
    covered = max((sum(word in words for word in name) / len(name) for name in names), default=0)
    return KINDS[document.kind] * (fmean(scores or [1]) + WHOLE_NAME * covered**2)


def _scores(need: Need, documents: Sequence[Document]) -> list[float]:
    """For each document, the worth of its best wording. Nought means that it does not meet the need."""
    columns = [[worth * each for each in _found(wording, documents)] for wording, worth in need.wordings.items()]
    if need.words:
        apart = zip(*(_scores(word, documents) for word in need.words), strict=True)
        columns.append([APART * fmean(scores) if all(scores) else 0 for scores in apart])
    return [max(scores) for scores in zip(*columns, strict=True)]


def _found(wording: str, documents: Sequence[Document]) -> list[float]:
    may_go_on = len(wording) > 3 and not wording[-1].isdigit()
    particle = f"[{PARTICLES}]?" if len(wording) > 2 else ""
    pattern = re.compile(rf" {particle}{re.escape(wording)}({r'[^ ]*' if may_go_on else ''})(?= )")

    def score(document: Document) -> float:
        total = 0.0
        for field, weight in FIELDS.items():
            text = getattr(document, field)
            # Looking for the bare string first spares nearly every run of the pattern.
            if wording in text and (endings := pattern.findall(text)):
                # A lesson that keeps returning to a word is about it.
                often = min(len(endings), 8) ** 0.35 if field == "body" else 1
                total = max(total, weight * often * (1 if "" in endings else BEGINNING))
        return total

    return [score(document) for document in documents]


def _respelled(need: Need) -> Need:
    """With the known words that are nearest to a word that nothing has."""
    typed = max(need.wordings, key=need.wordings.__getitem__)
    if not typed.isalpha() or len(typed) < 4:
        return need
    return replace(need, wordings=need.wordings | dict.fromkeys(get_close_matches(typed, _vocabulary(), 2, 0.78), 1.0))


@cache
def _vocabulary() -> list[str]:
    return sorted({word for each in shipped() for word in (each.names + each.about + each.body).split()})
