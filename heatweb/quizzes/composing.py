"""Which questions a chapter quiz or a mixed review asks."""

import random
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import TypeVar

from heatweb.chapters.registry import chapters
from heatweb.examples.models import Example
from heatweb.quizzes import asking, concepts
from heatweb.quizzes.concepts import Concept
from heatweb.quizzes.models import Question
from heatweb.quizzes.sittings import Owner

QUESTIONS = 7
PROBLEMS = 3

Source = TypeVar("Source", Example, Concept)


def chapter_quiz(owner: Owner, chapter: str, seed: str) -> Iterator[Question]:
    """What the student has not met comes first, then what they got wrong."""
    scores = _latest_scores(owner)
    yield from _questions([chapter], seed, lambda source: scores.get(source, -1))


def mixed_review(owner: Owner, seed: str) -> Iterator[Question]:
    """What they got wrong comes first. It keeps to the chapters that they have practised, once there are two."""
    scores = _latest_scores(owner)
    practised = set(owner.questions.exclude(score=None).values_list("chapter", flat=True)) & set(chapters())
    yield from _questions(sorted(practised if len(practised) > 1 else chapters()), seed, lambda s: scores.get(s, 0.99))


def _latest_scores(owner: Owner) -> Mapping[str, float]:
    scored = owner.questions.exclude(score=None).order_by("scored").values_list("source", "score")
    return {source: score or 0 for source, score in scored}


def _questions(labels: Sequence[str], seed: str, rank: Callable[[str], float]) -> Iterator[Question]:
    chance = random.Random(seed)
    examples = _picked(list(Example.objects.built_in().filter(chapter__in=labels)), PROBLEMS, rank, chance)
    offered = [concept for label in labels for concept in concepts.of_chapter(label)]
    chosen = _picked(offered, QUESTIONS - len(examples), rank, chance)
    for concept, example in zip_longest(chosen, examples):
        if concept:
            yield asking.from_concept(concept, seed)
        if example:
            yield asking.from_example(example, seed)


def _picked(sources: list[Source], count: int, rank: Callable[[str], float], chance: random.Random) -> list[Source]:
    """Among equals, each comes from another chapter, and from another lesson or solver, than those before it."""
    chance.shuffle(sources)
    picked: list[Source] = []
    while sources and len(picked) < count:
        by_chapter, by_subject = Counter(each.chapter for each in picked), Counter(map(_subject, picked))
        picked.append(min(sources, key=lambda s: (rank(s.id), by_chapter[s.chapter], by_subject[_subject(s)])))
        sources.remove(picked[-1])
    return picked


def _subject(source: Example | Concept) -> str:
    return source.lesson if isinstance(source, Concept) else str(source.stages[-1].get("solver", ""))
