"""What the class gets wrong in a quiz. Only those who are in the course now are counted."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from textwrap import shorten

from django.db.models import Count, Exists, F, Max, OuterRef, Q, QuerySet

from heatweb.courses import contents
from heatweb.courses.attempts import sittings_of
from heatweb.courses.models import Quiz
from heatweb.examples.prose import verbatim
from heatweb.quizzes.models import Attempt, Question, Sitting
from solvers.core.charts import Bars
from solvers.core.quantities.kinds import COUNT, NUMBER
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text

BARS_TO_A_CHART = 8
LETTERS_TO_A_BAR = 46
COMMONEST = Text("The commonest slips", "أكثر الأخطاء شيوعًا")
STUDENTS = Quantity("students", "n", COUNT, Text("Students", "الطلاب"))
HARDEST = Text("The hardest questions", "أصعب الأسئلة")
SUCCESS = Quantity("success", "p", NUMBER, Text("Success rate, in per cent", "نسبة النجاح المئوية"))


@dataclass(frozen=True)
class ClassSlip:
    title: Text
    lesson: str
    students: set[int]


@dataclass(frozen=True)
class Line:
    source: str
    title: Text
    number: int | None
    """Its place in the quiz, unless it has been taken out."""
    attempts: int = 0
    students: int = 0
    solved: int = 0
    solved_at_once: int = 0

    @property
    def success(self) -> int:
        return round(100 * self.solved / self.attempts)

    @property
    def success_at_once(self) -> int:
        return round(100 * self.solved_at_once / self.attempts)


class Report:
    def __init__(self, quiz: Quiz) -> None:
        self.quiz = quiz
        self.sittings: QuerySet[Sitting] = sittings_of([quiz]).filter(user__joined_courses=quiz.course)

    @cached_property
    def turnout(self) -> dict[str, int]:
        counts = self.sittings.aggregate(
            began=Count("user", distinct=True), ended=Count("user", distinct=True, filter=Q(finished__isnull=False))
        )
        return counts | {"enrolled": self.quiz.course.students.count()}

    @cached_property
    def lines(self) -> list[Line]:
        retried = Exists(Attempt.objects.filter(question=OuterRef("pk"), number=2))
        answered = Question.objects.filter(sitting__in=self.sittings, score__isnull=False)
        rows = answered.values("source").annotate(
            latest=Max("pk"),
            tried=Count("pk"),
            students=Count("sitting__user", distinct=True),
            solved=Count("pk", filter=Q(score=1)),
            solved_at_once=Count("pk", filter=Q(~retried, score=1)),
        )
        counts = {row["source"]: (row["tried"], row["students"], row["solved"], row["solved_at_once"]) for row in rows}
        items = contents.of_quiz(self.quiz, self.quiz.course.owner)
        lines = [Line(item.key, item.title, number, *counts.pop(item.key, ())) for number, item in enumerate(items, 1)]
        taken_out = Question.objects.filter(pk__in=[row["latest"] for row in rows if row["source"] in counts])
        return lines + [Line(each.source, verbatim(each.title), None, *counts[each.source]) for each in taken_out]

    @cached_property
    def slips(self) -> dict[str, dict[str, ClassSlip]]:
        """By question, then by name. A student counts once, however often they make a slip."""
        found: dict[str, dict[str, ClassSlip]] = defaultdict(dict)
        # The text match only spares reading the attempts that were right.
        wrong = Attempt.objects.filter(question__sitting__in=self.sittings, marks__icontains='"wrong"').order_by()
        named = wrong.only("marks").annotate(source=F("question__source"), student=F("question__sitting__user"))
        for attempt in named.iterator():
            for name, mark in attempt.slips.items():
                if name not in found[attempt.source]:
                    found[attempt.source][name] = ClassSlip(verbatim(mark["title"]), mark["lesson"], set())
                found[attempt.source][name].students.add(attempt.student)
        return found

    @property
    def questions(self) -> list[tuple[Line, list[ClassSlip]]]:
        return [(line, _commonest_first(self.slips[line.source])) for line in self.lines]

    def hardest(self) -> Bars:
        lines = sorted((line for line in self.lines if line.attempts and line.number), key=lambda line: line.success)
        bars = [(_label(line.title, f"{line.number}. "), line.success) for line in lines[:BARS_TO_A_CHART]]
        return Bars("questions", HARDEST, SUCCESS, bars)

    def commonest(self) -> Bars:
        """Over all the problems. A wrong option means little without its question, and is left out."""
        merged: dict[str, ClassSlip] = {}
        for source, of_question in self.slips.items():
            for name, slip in of_question.items():
                if not name.startswith(f"{source}:"):
                    merged.setdefault(name, ClassSlip(slip.title, slip.lesson, set())).students.update(slip.students)
        bars = [(_label(slip.title), len(slip.students)) for slip in _commonest_first(merged)[:BARS_TO_A_CHART]]
        return Bars("slips", COMMONEST, STUDENTS, bars)


def _commonest_first(slips: dict[str, ClassSlip]) -> list[ClassSlip]:
    return [slips[name] for name in sorted(slips, key=lambda name: (-len(slips[name].students), name))]


def _label(title: Text, prefix: str = "") -> Text:
    def short(text: str) -> str:
        return shorten(prefix + "".join(filter(str.isprintable, text)), LETTERS_TO_A_BAR, placeholder="…")

    return verbatim({"en": short(title.render("en")), "ar": short(title.render("ar"))})
