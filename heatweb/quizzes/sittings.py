"""Whose sittings are whose, and how one begins."""

import secrets
import uuid
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest

from heatweb.quizzes.models import Question, Sitting

VISITOR = "visitor"
VISITOR_KEPT = timedelta(days=180)


@dataclass(frozen=True)
class Owner:
    user: User | None = None
    visitor: str = ""

    @classmethod
    def of(cls, request: HttpRequest) -> "Owner":
        """A visitor becomes known, by a cookie, only when they first send something."""
        if isinstance(request.user, User):
            return cls(request.user)
        if request.method == "POST":
            request.session.setdefault(VISITOR, secrets.token_hex(16))
            request.session.set_expiry(int(VISITOR_KEPT.total_seconds()))
        return cls(visitor=request.session.get(VISITOR, ""))

    @property
    def sittings(self) -> QuerySet[Sitting]:
        if not (self.user or self.visitor):
            return Sitting.objects.none()
        return Sitting.objects.filter(user=self.user, visitor=self.visitor)

    @property
    def questions(self) -> QuerySet[Question]:
        return Question.objects.filter(sitting__in=self.sittings)


def start(owner: Owner, kind: str, source: str, seed: str, questions: Iterable[Question], **fields: Any) -> Sitting:
    """The same owner, source and seed give the same sitting, so a double click starts one.

    `fields` are its `title`, and any `closes` and `back_to`. A generator of questions is run only for a new sitting.
    """
    naming = {"kind": kind, "source": source, "seed": seed}
    if sitting := owner.sittings.filter(**naming).first():
        return sitting
    # Drawn before the transaction, which holds SQLite's one write lock.
    drawn = list(questions)
    # Two requests that both get this far meet at the primary key.
    identity = uuid.uuid5(uuid.NAMESPACE_URL, repr((owner.user and owner.user.pk, owner.visitor, kind, source, seed)))
    with transaction.atomic():
        defaults = {"user": owner.user, "visitor": owner.visitor, **naming, **fields}
        sitting, created = Sitting.objects.get_or_create(id=identity, defaults=defaults)
        if created:
            for position, question in enumerate(drawn, 1):
                question.sitting, question.position = sitting, position
            Question.objects.bulk_create(drawn)
    return sitting


def move_to_account(request: HttpRequest, user: User, **signal: Any) -> None:
    if visitor := request.session.pop(VISITOR, ""):
        Owner(visitor=visitor).sittings.update(user=user, visitor="")
        request.session.set_expiry(None)
