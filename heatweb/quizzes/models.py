"""What students store. docs/practice.md describes the JSON fields."""

from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from solvers.core.text import Text


def stored(text: Text) -> dict[str, str]:
    return {"en": text.render("en"), "ar": text.render("ar")}


class Sitting(models.Model):
    """One go at a quiz, or at a single question. It belongs to a user, or else to an anonymous visitor."""

    class Kind(models.TextChoices):
        PRACTICE = "practice"
        CHAPTER = "chapter"
        REVIEW = "review"
        COURSE = "course"

    id = models.UUIDField(primary_key=True)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="sittings")
    visitor = models.CharField(max_length=32, blank=True, db_index=True)
    kind = models.CharField(max_length=10, choices=Kind)
    source = models.CharField(max_length=100, blank=True)
    """The id of the example, chapter or class quiz."""
    seed = models.CharField(max_length=100)
    title = models.JSONField()
    back_to = models.CharField(max_length=200, blank=True)
    started = models.DateTimeField(default=timezone.now)
    closes = models.DateTimeField(null=True, blank=True)
    finished = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ("-started",)
        indexes = (models.Index(fields=("kind", "source")),)

    def __str__(self) -> str:
        return f"{self.kind} {self.source}"

    def get_absolute_url(self) -> str:
        if self.kind == self.Kind.PRACTICE:
            return reverse("practice", args=[self.source], query={"seed": self.seed})
        return reverse("sitting", args=[self.id])

    @property
    def is_open(self) -> bool:
        return not self.finished and (not self.closes or timezone.now() < self.closes)


class Question(models.Model):
    """It holds all that was asked, and so outlives any change to its source."""

    class Kind(models.TextChoices):
        PROBLEM = "problem"
        CONCEPT = "concept"

    sitting = models.ForeignKey(Sitting, models.CASCADE, related_name="questions")
    position = models.PositiveSmallIntegerField(default=1)
    kind = models.CharField(max_length=10, choices=Kind)
    source = models.CharField(max_length=100)
    chapter = models.SlugField(blank=True)
    lesson = models.SlugField(blank=True, max_length=100)
    title = models.JSONField()
    asked = models.JSONField()
    draft = models.JSONField(default=dict)
    """What the fields last held, marked or not."""
    hinted = models.BooleanField(default=False)
    steps_shown = models.PositiveSmallIntegerField(default=0)
    done = models.BooleanField(default=False)
    score = models.FloatField(null=True, blank=True)
    """From 0 to 1, once there is an attempt or the solution has been shown."""
    scored = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ("position",)
        constraints = (models.UniqueConstraint(fields=("sitting", "position"), name="one_question_per_position"),)

    def __str__(self) -> str:
        return self.source

    def get_absolute_url(self) -> str:
        if self.sitting.kind == Sitting.Kind.PRACTICE:
            return self.sitting.get_absolute_url()
        return reverse("question", args=[self.sitting_id, self.position])

    @property
    def is_open(self) -> bool:
        return not self.done and self.sitting.is_open


class Attempt(models.Model):
    question = models.ForeignKey(Question, models.CASCADE, related_name="attempts")
    number = models.PositiveSmallIntegerField()
    typed = models.JSONField()
    marks = models.JSONField()
    """For each part: `verdict`, `credit`, `feedback`, `read_as` and `slip`; a slip has `title` and `lesson`."""
    made = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("number",)
        constraints = (models.UniqueConstraint(fields=("question", "number"), name="one_attempt_per_number"),)

    def __str__(self) -> str:
        return f"{self.question_id}/{self.number}"

    @property
    def slips(self) -> dict[str, Mapping[str, Any]]:
        """By name, the mark that explains each slip."""
        return {each["slip"]: each for each in self.marks.values() if each["slip"] and each["verdict"] == "wrong"}
