"""A quiz with several sets of numbers, for use away from the site. The same quiz always gives the same sets."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass

from django import forms
from django.core.exceptions import ValidationError
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from heatweb.courses import contents
from heatweb.courses.attempts import ask
from heatweb.courses.forms import count_field
from heatweb.courses.models import Quiz
from heatweb.quizzes.papers import Paper, paper_for

MOST_VERSIONS = 50
MOST_DRAWN = 200
"""Every problem of every version is solved while the instructor waits."""


@dataclass(frozen=True)
class Version:
    number: int
    papers: Sequence[Paper]

    @property
    def stamp(self) -> str:
        """Printed on a sheet and on its key, which differ in it if the quiz was edited in between."""
        return hashlib.sha256("".join(paper.fingerprint for paper in self.papers).encode()).hexdigest()[:4].upper()


class VersionsForm(forms.Form):
    variants = count_field(
        _("Number of variants"), MOST_VERSIONS, initial=4, help_text=_("Each variant has its own numbers.")
    )

    def __init__(self, quiz: Quiz, data: QueryDict | None = None) -> None:
        super().__init__(data)
        self.quiz = quiz
        self.items = contents.of_quiz(quiz, quiz.course.owner)

    def clean_variants(self) -> int:
        count: int = self.cleaned_data["variants"]
        problems = sum(item.kind == "example" for item in self.items)
        if not self.items:
            raise ValidationError(_("This quiz has no questions yet."))
        if count * problems > MOST_DRAWN:
            message = _("With this many problems, the number of variants can be %(most)s at most.")
            raise ValidationError(message, params={"most": MOST_DRAWN // problems})
        return count

    def versions(self) -> list[Version]:
        return [
            Version(number, [paper_for(ask(item, f"{self.quiz.key} variant {number}")) for item in self.items])
            for number in range(1, self.cleaned_data["variants"] + 1)
        ]
