"""A course to look round. Its students are simulated: seeded chance picks their answers, and the site marks them."""

import random
from itertools import count, islice

from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from heatweb.courses import attempts
from heatweb.courses.models import Course, Quiz
from heatweb.quizzes import answering
from heatweb.quizzes.papers import CHOICE, ConceptPaper, Paper, ProblemPaper, paper_for

STUDENTS = 12
TRANSIENT = ("transient-copper-sphere", "transient-biot-meaning", "transient-copper-plate", "transient-double-diameter")
EXCHANGERS = ("exchangers-lubricating-oil-cooler", "exchangers-greatest-duty", "exchangers-why-a-logarithm")


def load(instructor: User) -> Course:
    """In the current language. An instructor who has it already keeps it as it is."""
    name = _("Demonstration course, with simulated students")
    if course := instructor.taught_courses.filter(name=name).first():
        return course
    course = Course.objects.create(owner=instructor, name=name)
    first = course.quizzes.create(title=_("Lumped bodies"), contents=TRANSIENT, published=True)
    second = course.quizzes.create(title=_("Sizing an exchanger"), contents=EXCHANGERS, published=True, attempt_limit=2)
    course.contents = ["transient-ball-bearings", first.key, "exchangers-oil-heats-water", second.key]
    course.save()
    students = _students()
    course.students.add(*students)
    for number, student in enumerate(students[:-1]):
        for quiz in (first, second) if number % 3 else (first,):
            _sit(quiz, student, random.Random(f"{number} {quiz.contents}"))
    return course


def _students() -> list[User]:
    """Nobody can sign in as one of them. A name that a real student has taken is passed over."""
    accounts = (
        User.objects.get_or_create(username=f"student-{number:02}", defaults={"password": make_password(None)})[0]
        for number in count(1)
    )
    return list(islice((each for each in accounts if not each.has_usable_password()), STUDENTS))


def _sit(quiz: Quiz, student: User, chance: random.Random) -> None:
    sitting = attempts.start(quiz, student, 1)
    for question in sitting.questions.all():
        for right in [True] if chance.random() < 0.45 else [False, chance.random() < 0.6]:
            answers = _answers(paper_for(question), chance, right=right)
            answering.act(question, {f"answer.{name}": entry for name, entry in answers.items()})
    answering.finish(sitting)


def _answers(paper: Paper, chance: random.Random, *, right: bool) -> dict[str, str]:
    if isinstance(paper, ConceptPaper):
        return {CHOICE: chance.choice([offer.place for offer in paper.offers if offer.right == right])}
    assert isinstance(paper, ProblemPaper)
    values = {part: part.key.value for part in paper.key.answers.values()}
    if not right:
        slipped = [(slip, part, value) for part in values for slip, value in paper.key.slipped(part)]
        made = chance.choice(slipped[:3])[0]
        values |= {part: value for slip, part, value in slipped if slip is made}
    return {part.name: f"{part.unit.from_si(value):.4g}" for part, value in values.items()}
