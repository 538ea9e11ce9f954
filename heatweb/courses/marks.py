"""How each student stands in each quiz."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from django.contrib.auth.models import User
from django.db.models import Count, QuerySet, Sum
from django.db.models.functions import Lower
from django.utils.translation import gettext as _

from heatweb.courses.attempts import sittings_of
from heatweb.courses.models import Course, Quiz
from heatweb.quizzes.models import Sitting
from heatweb.workbench.spreadsheets import Row


@dataclass(frozen=True)
class Go:
    """A sitting with its mark in per cent. A question that is not answered counts as nought."""

    sitting: Sitting
    mark: float


@dataclass(frozen=True)
class Standing:
    goes: list[Go] = field(default_factory=list)

    @property
    def best(self) -> float | None:
        return max((go.mark for go in self.goes), default=None)

    @property
    def finished(self) -> bool:
        return any(go.sitting.finished for go in self.goes)

    @property
    def under_way(self) -> Sitting | None:
        return next((go.sitting for go in self.goes if go.sitting.is_open), None)


def standings(quizzes: Sequence[Quiz], students: Sequence[User] | QuerySet[User]) -> dict[User, list[Standing]]:
    """For each student, one for each quiz."""
    found: defaultdict[tuple[int | None, str], Standing] = defaultdict(Standing)
    sittings = sittings_of(quizzes).filter(user__in=students).defer("title", "back_to", "seed").order_by("started")
    for sitting in sittings.annotate(earned=Sum("questions__score", default=0), asked=Count("questions")):
        found[sitting.user_id, sitting.source].goes.append(Go(sitting, 100 * sitting.earned / sitting.asked))
    return {student: [found[student.pk, quiz.key] for quiz in quizzes] for student in students}


def roll(course: Course) -> QuerySet[User]:
    return course.students.only("username").order_by(Lower("username"), "pk")


def spreadsheet(course: Course, quizzes: Sequence[Quiz]) -> Iterator[Row]:
    headings = (_("%(quiz)s: best mark out of 100"), _("%(quiz)s: attempts"))
    yield [_("Student"), *(heading % {"quiz": quiz.title} for quiz in quizzes for heading in headings)]
    for student, row in standings(quizzes, roll(course)).items():
        cells: list[str | float] = [student.username]
        for standing in row:
            cells += ["" if standing.best is None else round(standing.best, 1), len(standing.goes)]
        yield cells
