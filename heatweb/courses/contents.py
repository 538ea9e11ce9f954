"""What a course page or a quiz holds. Each stores a list of keys; one that leads nowhere for a user is passed over."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Q
from django.shortcuts import get_object_or_404

from heatweb.courses.models import Course, OwnConcept, Quiz
from heatweb.examples.models import Audience, Example
from heatweb.examples.prose import verbatim
from heatweb.quizzes import concepts
from heatweb.quizzes.concepts import Concept
from solvers.core.text import Text

MOST_QUESTIONS = 30

Source = TypeVar("Source", bound=Example | Concept | Quiz, covariant=True)


@dataclass(frozen=True)
class Item(Generic[Source]):
    key: str
    title: Text
    source: Source
    address: str = ""
    for_the_class: bool = True
    """False where the instructor needs telling that the class does not get it."""
    removable: bool = True

    @property
    def kind(self) -> str:
        return type(self.source).__name__.lower()

    @property
    def statement(self) -> str:
        return self.source.statement_html({}) if isinstance(self.source, Example) else ""


QuizItem = Item[Example | Concept]


def example_item(example: Example, course: Course) -> Item[Example]:
    for_the_class = example.audience == Audience.EVERYONE or is_published_for(example, course)
    return Item(example.id, example.texts["title"], example, example.get_absolute_url(), for_the_class)


def is_published_for(example: Example, course: Course) -> bool:
    return example.audience == Audience.COURSE and example.course_id == course.pk


def concept_items(course: Course) -> Iterator[Item[Concept]]:
    """The instructor's own, then the built-in ones."""
    for own in OwnConcept.objects.filter(owner=course.owner_id):
        yield Item(own.concept.id, own.concept.question, own.concept, own.get_absolute_url())
    for concept in concepts.built_in().values():
        yield Item(concept.id, concept.question, concept)


def of_course(course: Course, user: User) -> list[Item[Example | Quiz]]:
    """An example that is published for the course belongs on its page, at the end until it is moved."""
    listed = Q(id__in=course.contents) | Q(course=course, audience=Audience.COURSE)
    items: list[Item[Example | Quiz]] = [
        replace(example_item(example, course), removable=not is_published_for(example, course))
        for example in Example.objects.visible_to(user).filter(listed).order_by("position")
    ]
    for quiz in course.quizzes.all():
        if quiz.published or user.pk == course.owner_id:
            title = verbatim({"en": quiz.title})
            items.append(Item(quiz.key, title, quiz, quiz.get_absolute_url(), quiz.published, removable=False))
    places = {key: place for place, key in enumerate(course.contents)}
    return sorted(items, key=lambda item: places.get(item.key, len(places)))


def quizzes_among(items: Sequence[Item[Example | Quiz]]) -> list[Quiz]:
    return [item.source for item in items if isinstance(item.source, Quiz)]


def of_quiz(quiz: Quiz, user: User) -> list[QuizItem]:
    return of_quizzes(quiz.course, [quiz], user)[quiz]


def of_quizzes(course: Course, quizzes: Sequence[Quiz], user: User) -> dict[Quiz, list[QuizItem]]:
    examples = Example.objects.visible_to(user).filter(id__in={key for quiz in quizzes for key in quiz.contents})
    found: list[QuizItem] = [*(example_item(each, course) for each in examples), *concept_items(course)]
    items = {item.key: item for item in found}
    return {quiz: [items[key] for key in quiz.contents if key in items] for quiz in quizzes}


@contextmanager
def editing(holder: Course | Quiz) -> Iterator[list[str]]:
    """The keys that the owner sees, to be changed in place. A second editor waits, so no change is lost."""
    with transaction.atomic():
        row = type(holder).objects.filter(pk=holder.pk)
        holder.contents = get_object_or_404(row.select_for_update().values_list("contents", flat=True))
        items = of_course(holder, holder.owner) if isinstance(holder, Course) else of_quiz(holder, holder.course.owner)
        keys = [item.key for item in items]
        yield keys
        row.update(contents=keys)
        holder.contents = keys


def rearrange(holder: Course | Quiz, pressed: Mapping[str, object]) -> str:
    """Obey an `up`, `down` or `remove` button, whose value is a key. Returns that key."""
    with editing(holder) as keys:
        for place, key in enumerate(keys):
            if key == pressed.get("remove"):
                return keys.pop(place)
            if key in (pressed.get("up"), pressed.get("down")):
                keys.insert(max(place - 1, 0) if key == pressed.get("up") else place + 1, keys.pop(place))
                return key
    return ""
