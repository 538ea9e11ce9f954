import secrets
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from heatweb.examples.prose import verbatim
from heatweb.quizzes.concepts import Concept, Option

CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"
"""None that is mistaken for another on a blackboard."""
CODE_LENGTH = 8


def new_code() -> str:
    return "".join(secrets.choice(CODE_LETTERS) for _ in range(CODE_LENGTH))


class Course(models.Model):
    name = models.CharField(max_length=200)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="taught_courses")
    students = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="joined_courses", blank=True)
    code = models.CharField(max_length=CODE_LENGTH, unique=True, default=new_code)
    admits = models.BooleanField(default=True)
    time_zone = models.CharField(max_length=64, default="UTC")
    contents = models.JSONField(default=list, blank=True)
    """The keys of its examples and quizzes, in order."""

    class Meta:
        ordering = ("name", "pk")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("course", args=[self.pk])

    @property
    def spaced_code(self) -> str:
        return f"{self.code[:4]}-{self.code[4:]}"

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


class Quiz(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="quizzes")
    title = models.CharField(max_length=200)
    published = models.BooleanField(default=False)
    closes = models.DateTimeField(null=True, blank=True)
    attempt_limit = models.PositiveSmallIntegerField(null=True, blank=True)
    contents = models.JSONField(default=list, blank=True)
    """The keys of its examples and concept questions, in order."""

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("teach-quiz", args=[self.pk])

    @property
    def key(self) -> str:
        """Its name in the course's contents, and the source of its sittings."""
        return f"quiz:{self.pk}"

    @property
    def closed(self) -> bool:
        return self.closes is not None and self.closes <= timezone.now()


class OwnConcept(models.Model):
    """A concept question that an instructor wrote. Each text has `en` and `ar`, of which one may be empty."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="concepts")
    chapter = models.SlugField()
    question = models.JSONField()
    options = models.JSONField()
    """Each has a `text` and a `why`. The first is the right one."""

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return str(self.concept.question)

    def get_absolute_url(self) -> str:
        return reverse("edit-concept", args=[self.pk])

    @property
    def concept(self) -> Concept:
        options = [Option(verbatim(each["text"]), verbatim(each["why"])) for each in self.options]
        return Concept(f"own-concept-{self.pk}", verbatim(self.question), options, self.chapter)
