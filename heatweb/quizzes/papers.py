"""A stored question as the student meets it: what it asks, how it is marked, and what help it gives."""

import hashlib
import json
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, ClassVar

from django.utils.safestring import SafeString

from heatweb.examples.forms import ExampleForm
from heatweb.examples.models import Example
from heatweb.quizzes.help import Help
from heatweb.quizzes.models import Attempt, Question, stored
from solvers.core.practice.key import Key, Part
from solvers.core.practice.marking import Mark, Verdict, mark
from solvers.core.refusal import Fault, Refusal

Record = Mapping[str, Any]

CREDIT = {Verdict.CORRECT: 1.0, Verdict.CARRIED: 0.5}
CHOICE = "choice"
PREFIX = "answer."
"""It sets a part's field apart from the others of a form."""


@dataclass(frozen=True)
class Row:
    """A part's field."""

    part: Part
    entry: str
    mark: Record | None = None
    fault: Fault | None = None

    @classmethod
    def of(cls, part: Part, entry: str, mark: Record | None = None) -> "Row":
        try:
            if entry.strip():
                part.read(entry)
        except Refusal as refusal:
            return cls(part, entry, fault=replace(refusal.faults[0], field=PREFIX + part.name))
        return cls(part, entry, mark)


def record_of(mark: Mark) -> dict[str, Any]:
    record = {
        "verdict": mark.verdict.value,
        "feedback": stored(mark.feedback),
        "read_as": mark.reading and mark.reading.typeset,
        "slip": None,
    }
    if mistake := mark.mistake:
        return record | {"slip": mistake.name, "title": stored(mistake.title), "lesson": mistake.lesson}
    return record


class Paper(ABC):
    tries: ClassVar[int]

    def __init__(self, question: Question) -> None:
        self.question = question

    @property
    @abstractmethod
    def names(self) -> list[str]:
        """The parts that it asks for."""

    @abstractmethod
    def marks(self, typed: Mapping[str, str]) -> dict[str, Record]:
        """Empty if anything cannot be read, since that must cost no attempt."""

    @cached_property
    def attempts(self) -> list[Attempt]:
        return list(self.question.attempts.all()) if self.question.pk else []

    @property
    def tries_left(self) -> int:
        return self.tries - len(self.attempts)

    @property
    def solved(self) -> dict[str, str]:
        """The parts that are right, with what was typed for them."""
        return {
            name: attempt.typed[name]
            for attempt in self.attempts
            for name, marked in attempt.marks.items()
            if marked["verdict"] == Verdict.CORRECT
        }

    @property
    def score(self) -> float:
        """Each part counts for its best attempt."""
        credits = ([each.marks[name]["credit"] for each in self.attempts if name in each.marks] for name in self.names)
        return sum(float(max(each, default=0)) for each in credits) / len(self.names)

    @property
    def fingerprint(self) -> str:
        """Tells whether an example was edited between the showing of a question and its first answer."""
        return hashlib.sha256(json.dumps(self.question.asked, sort_keys=True).encode()).hexdigest()[:16]


class ProblemPaper(Paper):
    tries = 3

    @cached_property
    def example(self) -> Example:
        return Example(**self.question.asked["example"])

    @cached_property
    def key(self) -> Key:
        return Key(self.example.problem, self.question.asked["given"])

    @property
    def names(self) -> list[str]:
        return list(self.key.answers)

    @property
    def statement(self) -> SafeString:
        return self.example.statement_html(self.key.entries)

    @cached_property
    def help(self) -> Help:
        return Help(self.key, self.solved, self.question.steps_shown)

    @cached_property
    def worked(self) -> ExampleForm:
        return ExampleForm(self.example, self.key.entries)

    @cached_property
    def rows(self) -> list[Row]:
        marks = {(name, each.typed[name]): marked for each in self.attempts for name, marked in each.marks.items()}
        entries = {name: self.question.draft.get(name, "") for name in self.names}
        if not self.question.is_open:
            entries |= {name: entry for attempt in self.attempts for name, entry in attempt.typed.items()}
        entries |= self.solved
        return [Row.of(self.key.answers[name], entry, marks.get((name, entry))) for name, entry in entries.items()]

    @property
    def unreadable(self) -> bool:
        return any(row.fault for row in self.rows)

    @property
    def left_blank(self) -> bool:
        question = self.question
        return bool(question.draft) and not question.hinted and not any(row.entry.strip() for row in self.rows)

    def marks(self, typed: Mapping[str, str]) -> dict[str, Record]:
        marks = mark(self.key, {part: typed[name] for name, part in self.key.answers.items() if name in typed})
        if any(each.fault for each in marks.values()):
            return {}
        return {
            part.name: record_of(each) | {"credit": 0 if self.help.gives_away(part) else CREDIT.get(each.verdict, 0)}
            for part, each in marks.items()
        }


@dataclass(frozen=True)
class Offer:
    """An option, under the place that it has on the page."""

    place: str
    text: Record
    why: Record
    right: bool
    chosen: bool


class ConceptPaper(Paper):
    tries = 1

    @property
    def names(self) -> list[str]:
        return [CHOICE]

    @property
    def offers(self) -> list[Offer]:
        asked, chosen = self.question.asked, self.attempts[0].typed[CHOICE] if self.attempts else None
        return [
            Offer(str(place), **asked["options"][number], right=number == 0, chosen=str(place) == chosen)
            for place, number in enumerate(asked["order"], 1)
        ]

    def marks(self, typed: Mapping[str, str]) -> dict[str, Record]:
        for offer, number in zip(self.offers, self.question.asked["order"], strict=True):
            if offer.place == typed.get(CHOICE):
                verdict = Verdict.CORRECT if offer.right else Verdict.WRONG
                record = {"verdict": verdict.value, "credit": CREDIT.get(verdict, 0), "feedback": offer.why}
                slip = {"slip": f"{self.question.source}:{number}", "title": offer.text, "lesson": self.question.lesson}
                return {CHOICE: record | {"read_as": None} | ({"slip": None} if offer.right else slip)}
        return {}


def paper_for(question: Question) -> Paper:
    return ProblemPaper(question) if question.kind == Question.Kind.PROBLEM else ConceptPaper(question)
