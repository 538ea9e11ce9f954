"""Choosing among hundreds of examples and concept questions, a chapter or a search at a time."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from urllib.parse import urlencode

from django.core.exceptions import ValidationError
from django.http import QueryDict
from django.utils.translation import gettext as _

from heatweb.chapters.registry import chapters
from heatweb.courses import contents
from heatweb.courses.contents import MOST_QUESTIONS, QuizItem
from heatweb.courses.models import Course, Quiz
from heatweb.examples.models import Example
from heatweb.reference.search.words import phrase
from heatweb.workbench.templatetags.workbench import say

MINE = "mine"
MOST_FOUND = 60
LONGEST_SEARCH = 100


@dataclass(frozen=True)
class Shelf:
    name: str
    title: str
    ticked: int


class Picker:
    """Every button of its form saves the ticks, so none is lost on the way to another chapter."""

    def __init__(self, holder: Course | Quiz, query: QueryDict) -> None:
        self.holder, self.query = holder, query
        self.course = holder if isinstance(holder, Course) else holder.course
        self.search = " ".join(query.get("q", "").split())[:LONGEST_SEARCH]
        self.saved = self.ticked = set(holder.contents)
        examples = [contents.example_item(each, self.course) for each in Example.objects.visible_to(self.course.owner)]
        self.offered: list[QuizItem]
        if isinstance(holder, Quiz):
            self.offered = [*examples, *contents.concept_items(self.course)]
        else:
            self.offered = [each for each in examples if not contents.is_published_for(each.source, self.course)]

    @cached_property
    def shelves(self) -> list[Shelf]:
        titles = {MINE: _("My own")} | {label: say(chapter.title) for label, chapter in chapters().items()}
        stocked = {self._shelf_of(item) for item in self.offered}
        ticked = Counter(self._shelf_of(item) for item in self.offered if item.key in self.ticked)
        return [Shelf(name, title, ticked[name]) for name, title in titles.items() if name in stocked]

    @cached_property
    def shelf(self) -> str:
        """The one that is open, unless there is a search."""
        names = [shelf.name for shelf in self.shelves]
        return next((name for name in (self.query.get("shelf"), *names) if name in names and not self.search), "")

    @cached_property
    def found(self) -> Sequence[QuizItem]:
        if not self.search:
            return [item for item in self.offered if self._shelf_of(item) == self.shelf]
        words = phrase(self.search).split()
        texts = ((item, _searched_text(item)) for item in self.offered)
        return [item for item, text in texts if all(word in text for word in words)]

    @property
    def shown(self) -> Sequence[QuizItem]:
        return self.found[:MOST_FOUND] if self.search else self.found

    def next_query(self, sent: QueryDict) -> str:
        search = "" if "shelf" in sent else sent.get("q", "").strip()[:LONGEST_SEARCH]
        return urlencode({"q": search} if search else {"shelf": sent.get("shelf", self.shelf)[:LONGEST_SEARCH]})

    def save(self, sent: QueryDict) -> None:
        """Only what was changed on this page is applied, so a second tab's changes stay."""
        was, now = set(sent.getlist("was")), set(sent.getlist("pick"))
        self.ticked = (self.ticked - was) | now
        with contents.editing(self.holder) as keys:
            keys[:] = [key for key in keys if key not in was - now]
            keys += [item.key for item in self.offered if item.key in now - was and item.key not in keys]
            if isinstance(self.holder, Quiz) and len(keys) > MOST_QUESTIONS:
                message = _("A quiz holds at most %(most)s questions, and these would make %(count)s. Untick some.")
                raise ValidationError(message % {"most": MOST_QUESTIONS, "count": len(keys)})

    def _shelf_of(self, item: QuizItem) -> str:
        source = item.source
        own = source.owner_id == self.course.owner_id if isinstance(source, Example) else bool(item.address)
        return MINE if own else source.chapter


def _searched_text(item: QuizItem) -> str:
    texts = [item.title, item.source.texts["statement"]] if isinstance(item.source, Example) else [item.title]
    return phrase(" ".join(f"{text.en} {text.ar}" for text in texts))
