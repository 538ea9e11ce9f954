from collections.abc import Iterable
from functools import cached_property
from typing import Self

from django.conf import settings
from django.contrib.auth.models import AnonymousUser, User
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from solvers.catalogue import SOLVERS
from solvers.core.problems import records
from solvers.core.problems.problem import Problem
from solvers.core.text import Text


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

    id = models.SlugField(primary_key=True, max_length=100)
    chapter = models.SlugField()
    position = models.PositiveIntegerField()
    kind = models.CharField(max_length=20, choices=Kind)
    book = models.CharField(max_length=1, blank=True)
    place = models.JSONField()
    title = models.JSONField()
    statement = models.JSONField()
    givens = models.JSONField()
    stages = models.JSONField()
    answers = models.JSONField()
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="examples")
    audience = models.CharField(max_length=10, choices=Audience, default=Audience.EVERYONE)
    course = models.ForeignKey("courses.Course", models.SET_NULL, null=True, blank=True, related_name="examples")

    objects = ExampleQuerySet.as_manager()

    class Meta:
        ordering = ("chapter", "position")

    def __str__(self) -> str:
        return self.id

    def get_absolute_url(self) -> str:
        return reverse("example", args=[self.id])

    @cached_property
    def problem(self) -> Problem:
        return records.build(self.givens, self.stages, self.answers, SOLVERS)

    @property
    def texts(self) -> dict[str, Text]:
        return {"title": Text(**self.title), "statement": Text(**self.statement), "place": Text(**self.place)}

    @property
    def corrects_the_notes(self) -> bool:
        return any("erratum" in answer for answer in self.answers)


def by_kind(examples: Iterable[Example]) -> list[tuple[Example.Kind, list[Example]]]:
    examples = list(examples)
    groups = ((kind, [example for example in examples if example.kind == kind]) for kind in Example.Kind)
    return [(kind, members) for kind, members in groups if members]
