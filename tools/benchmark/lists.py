"""list and report pages of a class with 300 and with 3,000 students"""

from copy import copy
from itertools import cycle
from statistics import median
from uuid import uuid4

from django.contrib.auth.models import User
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from heatweb.accounts.roles import make_instructor
from heatweb.courses import demonstration
from heatweb.courses.models import Course
from heatweb.quizzes.models import Attempt, Question, Sitting
from tools.benchmark import baseline
from tools.benchmark.site import Site

SIZES = (300, 3000)


def grow(course: Course, size: int) -> None:
    """Each new student gets a copy of the work of one of the demonstration's."""
    first = course.students.order_by("pk").prefetch_related("sittings__questions__attempts")[: demonstration.STUDENTS]
    names = (f"student-{number:04}" for number in range(course.students.count(), size))
    newcomers = User.objects.bulk_create(User(username=name) for name in names)
    course.students.add(*newcomers)
    sittings, questions, attempts = [], [], []
    for student, model in zip(newcomers, cycle(first), strict=False):
        for sitting in model.sittings.all():
            sittings.append(copy(sitting))
            sittings[-1].pk, sittings[-1].user = uuid4(), student
            for question in sitting.questions.all():
                questions.append(copy(question))
                questions[-1].pk, questions[-1].sitting = None, sittings[-1]
                for attempt in map(copy, question.attempts.all()):
                    attempt.pk, attempt.question = None, questions[-1]
                    attempts.append(attempt)
    Sitting.objects.bulk_create(sittings)
    Question.objects.bulk_create(questions)
    Attempt.objects.bulk_create(attempts)


def measured(client: Client, address: str, unit: float) -> str:
    with CaptureQueriesContext(connection) as queries:
        if (status := client.get(address).status_code) != 200:
            raise RuntimeError(f"Status {status} from {address}")
    count = len(queries)
    return f"{count} queries, {median(baseline.timed(lambda: client.get(address)) for _ in range(5)) / unit:.2f} ×"


def run(site: Site) -> None:
    """In this process, where the queries can be counted."""
    instructor, client = User.objects.create_user("instructor"), Client(headers={"Host": "localhost"})
    make_instructor(instructor)
    client.force_login(instructor)
    course = demonstration.load(instructor)
    teach, report = f"/en/teach/courses/{course.pk}/", f"/en/teach/quizzes/{course.quizzes.all()[0].pk}/report/"
    pages = {"courses": "/en/teach/", "course": teach, "students": f"{teach}students/", "report": report}
    pages |= {"report's chart": f"{report}slips.svg", "marks": f"{teach}marks.csv"}
    unit, columns = baseline.seconds(), []
    for size in SIZES:
        grow(course, size)
        columns.append([f"{size:,}: {measured(client, address, unit)}" for address in pages.values()])
    print(f"  baseline: {unit * 1000:.1f} ms")
    for name, *cells in zip(pages, *columns, strict=True):
        print(f"  {name}: {'; '.join(cells)}")
