"""How a student stands on each topic, and which slips they make. A topic is a lesson."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import Any

from heatweb.chapters.lessons import Lesson
from heatweb.chapters.registry import Chapter, chapters
from heatweb.quizzes.models import Attempt, Question
from heatweb.quizzes.sittings import Owner

RECENT = 5
"""A topic is judged on this many of its latest questions, so that early mistakes are outgrown."""
SECURE = 0.75
RECENT_ATTEMPTS = 100


@dataclass(frozen=True)
class Topic:
    chapter: Chapter
    lesson: Lesson | None
    questions: Sequence[Question]
    """The latest first."""

    @property
    def score(self) -> float:
        return fmean(each.score or 0 for each in self.questions[:RECENT])

    @property
    def secure(self) -> bool:
        return self.score >= SECURE

    @property
    def missed_problem(self) -> Question | None:
        return next((each for each in self.questions if each.kind == each.Kind.PROBLEM and each.score != 1), None)


@dataclass(frozen=True)
class SlipCount:
    mark: Mapping[str, Any]
    count: int


class Progress:
    def __init__(self, owner: Owner) -> None:
        answered: dict[tuple[str, str], list[Question]] = defaultdict(list)
        for question in owner.questions.exclude(score=None).order_by("-scored").defer("asked", "draft"):
            answered[question.chapter, question.lesson].append(question)
        self.by_chapter = {chapter: _topics(chapter, answered) for chapter in chapters().values()}
        self.started = {chapter: each for chapter, each in self.by_chapter.items() if any(t.questions for t in each)}
        attempts = Attempt.objects.filter(question__in=owner.questions.filter(kind=Question.Kind.PROBLEM))
        self.slips = slips_in(attempts.order_by("-made")[:RECENT_ATTEMPTS])

    @property
    def weakest(self) -> Topic | None:
        shaky = [topic for topics in self.started.values() for topic in topics if topic.questions and not topic.secure]
        return min(shaky, key=lambda topic: topic.score, default=None)

    @property
    def next_chapter(self) -> Chapter | None:
        """The first in which most topics are untried, preferring one that has been begun."""
        for chapter, topics in {**self.started, **self.by_chapter}.items():
            if sum(bool(topic.questions) for topic in topics) < len(topics) / 2:
                return chapter
        return None


def _topics(chapter: Chapter, answered: Mapping[tuple[str, str], list[Question]]) -> list[Topic]:
    own = {slug: questions for (label, slug), questions in answered.items() if label == chapter.label}
    topics = [Topic(chapter, lesson, own.pop(slug, [])) for slug, lesson in chapter.lessons.items()]
    others = [question for questions in own.values() for question in questions]
    return [*topics, Topic(chapter, None, others)] if others else topics


def slips_in(attempts: Iterable[Attempt]) -> list[SlipCount]:
    """The commonest first. A slip counts once in a question, however many tries repeat it."""
    made = {(attempt.question_id, name): mark for attempt in attempts for name, mark in attempt.slips.items()}
    marks = {name: mark for (_, name), mark in made.items()}
    return [SlipCount(marks[name], count) for name, count in Counter(name for _, name in made).most_common()]
