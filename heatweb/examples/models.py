from collections.abc import Iterable, Mapping
from copy import deepcopy
from functools import cached_property
from typing import Any, Self

from django.conf import settings
from django.contrib.auth.models import AnonymousUser, User
from django.db import models
from django.urls import reverse
from django.utils.crypto import get_random_string
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from heatweb.examples import prose
from heatweb.workbench.templatetags.workbench import say
from solvers.catalogue import SOLVERS
from solvers.core.problems import records
from solvers.core.problems.problem import Problem
from solvers.core.text import Text, listed, notation

INSTRUCTORS_PREFIX = "instructor-"
"""No built-in id starts so. That is why loading the fixtures cannot touch an instructor's work."""
BUILT_IN_POSITIONS = 1000
CONTENT = ("chapter", "kind", "book", "place", "title", "statement", "commentary", "givens", "stages", "answers")
ASKED = "asked"
"""The placeholder that lists the results asked for."""
BY_AN_INSTRUCTOR = Text("Written by an instructor", "من إعداد مدرّس")


def new_id() -> str:
    return INSTRUCTORS_PREFIX + get_random_string(10, "abcdefghijkmnpqrstuvwxyz23456789")


class Audience(models.TextChoices):
    DRAFT = "draft", _("Draft")
    COURSE = "course", _("One course")
    EVERYONE = "everyone", _("Everyone")


class ExampleQuerySet(models.QuerySet["Example"]):
    def built_in(self) -> Self:
        return self.exclude(kind=Example.Kind.INSTRUCTOR)

    def visible_to(self, user: User | AnonymousUser) -> Self:
        """The one rule for who sees an example."""
        visible = models.Q(audience=Audience.EVERYONE)
        if user.is_authenticated:
            visible |= models.Q(owner=user) | models.Q(audience=Audience.COURSE, course__in=user.joined_courses.all())
        return self.filter(visible)


class Example(models.Model):
    """A stored problem. docs/examples.md describes the JSON fields."""

    class Kind(models.TextChoices):
        EXAMPLE = "example", _("Worked in the notes")
        EXERCISE = "exercise", _("Set as exercises in the notes")
        ADDED = "added", _("Added for formulas that have no example")
        INSTRUCTOR = "instructor", _("Published by instructors")

    id = models.SlugField(primary_key=True, max_length=100, default=new_id)
    chapter = models.SlugField()
    position = models.PositiveIntegerField()
    kind = models.CharField(max_length=20, choices=Kind)
    book = models.CharField(max_length=1, blank=True)
    place = models.JSONField(default=dict, blank=True)
    title = models.JSONField()
    statement = models.JSONField()
    commentary = models.JSONField(default=dict, blank=True)
    givens = models.JSONField()
    stages = models.JSONField()
    answers = models.JSONField()
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="examples")
    audience = models.CharField(max_length=10, choices=Audience, default=Audience.EVERYONE)
    course = models.ForeignKey("courses.Course", models.SET_NULL, null=True, blank=True, related_name="examples")
    version = models.PositiveIntegerField(default=1)
    """Counts the edits, so that an editor can tell that someone else has saved meanwhile."""

    objects = ExampleQuerySet.as_manager()

    class Meta:
        ordering = ("chapter", "position")

    def __str__(self) -> str:
        return self.id

    def save(self, **options: Any) -> None:
        if not self.position:
            last = Example.objects.aggregate(last=models.Max("position", default=0))["last"]
            self.position = max(last, BUILT_IN_POSITIONS) + 1
        super().save(**options)

    def get_absolute_url(self) -> str:
        return reverse("example", args=[self.id])

    @cached_property
    def problem(self) -> Problem:
        return records.build(self.givens, self.stages, self.answers, SOLVERS)

    @property
    def snapshot(self) -> dict[str, Any]:
        """The content as plain JSON. `Example(**snapshot)` solves and renders without the database."""
        return {name: deepcopy(getattr(self, name)) for name in ("id", *CONTENT)}

    @property
    def is_built_in(self) -> bool:
        return self.kind != self.Kind.INSTRUCTOR

    @property
    def texts(self) -> dict[str, Text]:
        if self.is_built_in:
            return {"title": Text(**self.title), "statement": Text(**self.statement), "place": Text(**self.place)}
        title, statement = prose.verbatim(self.title), prose.verbatim(self.statement)
        return {"title": title, "statement": statement, "place": BY_AN_INSTRUCTOR}

    @property
    def given_labels(self) -> dict[str, Text]:
        words = {name: word.choice.label for name, word in self.problem.words.items()}
        return words | {name: given.number.label for name, given in self.problem.givens.items()}

    def statement_html(self, entries: Mapping[str, str]) -> SafeString:
        """Paragraphs in the current language. The entries replace some or all of the stated givens."""
        if self.is_built_in:
            return format_html("<p>{}</p>", say(self.texts["statement"].fill(**self._worded(entries))))
        return prose.html(self.statement, self._worded(entries), self.given_labels)

    def commentary_html(self, entries: Mapping[str, str]) -> SafeString:
        return prose.html(self.commentary, self._worded(entries))

    def _worded(self, entries: Mapping[str, str]) -> dict[str, Text | str]:
        """Each given as it reads in a sentence."""
        readings, chosen = self.problem.read(entries)
        words = {name: self.problem.words[name].choice.options[key].in_a_sentence for name, key in chosen.items()}
        asked = listed(*(each.label or notation(each.name) for each in self.problem.answers))
        return {ASKED: asked, **words, **{name: reading.typeset for name, reading in readings.items()}}

    @property
    def corrects_the_notes(self) -> bool:
        return any("erratum" in answer for answer in self.answers)


def by_kind(examples: Iterable[Example]) -> list[tuple[Example.Kind, list[Example]]]:
    examples = list(examples)
    groups = ((kind, [example for example in examples if example.kind == kind]) for kind in Example.Kind)
    return [(kind, members) for kind, members in groups if members]
