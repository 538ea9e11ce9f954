"""Who may start a class quiz, and with which numbers. heatweb.quizzes does the rest."""

from collections.abc import Iterable

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from heatweb.courses import contents
from heatweb.courses.contents import QuizItem
from heatweb.courses.models import Quiz
from heatweb.examples.models import Example
from heatweb.quizzes import asking, sittings
from heatweb.quizzes.models import Question, Sitting


def sittings_of(quizzes: Iterable[Quiz]) -> QuerySet[Sitting]:
    return Sitting.objects.filter(kind=Sitting.Kind.COURSE, source__in=[quiz.key for quiz in quizzes])


def ask(item: QuizItem, seed: str) -> Question:
    source = item.source
    return asking.from_example(source, seed) if isinstance(source, Example) else asking.from_concept(source, seed)


def start(quiz: Quiz, user: User, number: int) -> Sitting:
    """The user's attempt of that number, or else their next. So neither a double click nor Back uses one up.

    The owner may try the quiz at any time, and is never counted.
    """
    made = list(sittings_of([quiz]).filter(user=user).order_by("started"))
    trial = user.pk == quiz.course.owner_id
    if 0 < number <= len(made):
        return made[number - 1]
    if made and made[-1].is_open and not trial:
        return made[-1]
    items = contents.of_quiz(quiz, user)
    if not items:
        raise ValidationError(_("This quiz has no questions yet."))
    if not trial and (reason := why_not(quiz, len(made))):
        raise ValidationError(reason)
    seed = salted_hmac(__name__, f"{quiz.key} {user.pk} {len(made)}", algorithm="sha256").hexdigest()[:20]
    return sittings.start(
        sittings.Owner(user),
        Sitting.Kind.COURSE,
        quiz.key,
        seed,
        (ask(item, seed) for item in items),
        title={"en": quiz.title, "ar": quiz.title},
        closes=None if trial else quiz.closes,
        back_to=quiz.course.get_absolute_url(),
    )


def why_not(quiz: Quiz, made: int) -> str:
    """What keeps a student who has made so many attempts from another."""
    if quiz.closed:
        return _("This quiz has closed.")
    if quiz.attempt_limit and made >= quiz.attempt_limit:
        return _("You have used all your attempts at this quiz.")
    return ""


def pass_on_closing_date(quiz: Quiz) -> None:
    sittings_of([quiz]).filter(finished=None).exclude(user=quiz.course.owner_id).update(closes=quiz.closes)
