"""An address for every route, and a class in which each leads somewhere."""

import re
from contextlib import contextmanager
from copy import deepcopy

from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver

from heatweb.courses.models import Course, OwnConcept
from tests.site.courses.classroom import begin, own_example, person

PEOPLE = ("anonymous", "student", "another course's student", "another instructor", "owner")

# What fills an address, beside the ids of the class. A route may have values of its own.
PARTS = {"chapter": "convection", "solver_id": "flat-plate", "slug": "continuity", "file_type": "csv"}
PARTS |= {"position": 1, "number": 2, "book": "A"}
OWN_PARTS = {
    "chart": {"name": "nusselt"},
    "quiz-chart": {"name": "questions"},
    "lab-experiment-chart": {"chart_name": "theory"},
    "lab-fits-chart": {"chart_name": "fit-curve"},
    "sent": {"route": "lumped-body-heat-transfer-coefficient"},
}
QUERY = {"seed": 1, "variants": 1, "q": "sphere"}
PRIVATE = "Kept within the class"


def routes(patterns, prefix=""):
    """Each route's name and pattern. The admin guards all of its own at one door."""
    for each in patterns:
        pattern = prefix + str(each.pattern)
        if not isinstance(each, URLResolver):
            yield each.name or pattern, pattern
        elif each.namespace == "admin":
            yield "admin", f"{pattern}auth/user/"
        else:
            yield from routes(each.url_patterns, pattern)


def open_school():
    """The clients of PEOPLE, and the ids of a class whose every text is PRIVATE."""
    owner, colleague = (person(f"instructor-0{number}", teaches=True) for number in (1, 2))
    course = Course.objects.create(owner=owner.user, name=PRIVATE)
    student = person("student-01", joins=course)
    outsider = person("student-02", joins=Course.objects.create(owner=colleague.user, name="Another course"))
    text = {"en": PRIVATE}
    example = own_example(owner, audience="course", course=course, title=text, statement=text | {"ar": "sphere"})
    own_example(colleague, audience="draft")  # Something of their own to export.
    options = [{"text": text, "why": text}] * 2
    concept = OwnConcept.objects.create(owner=owner.user, chapter="transient", question=text, options=options)
    quiz = course.quizzes.create(title=PRIVATE, contents=[example.id, concept.concept.id], published=True)
    sitting = begin(student, quiz)
    student.post(sitting.questions.first().get_absolute_url(), {"answer.biot": "1"})
    ids = {"course_id": course.pk, "quiz_id": quiz.pk, "concept_id": concept.pk, "example_id": example.id}
    ids |= {"student_id": student.user.pk, "sitting_id": sitting.pk}
    return dict(zip(PEOPLE, (Client(), student, outsider, colleague, owner), strict=True)), ids


def addresses(ids):
    for route, pattern in routes(get_resolver().url_patterns):
        parts = PARTS | ids | OWN_PARTS.get(route, {})
        yield route, "/" + re.sub(r"<\w+:(\w+)>", r"{\1}", pattern).format(**parts)


@contextmanager
def undone(client):
    """Watches the queries, then takes back whatever the request changed."""
    cookies = deepcopy(client.cookies)
    with transaction.atomic():
        with CaptureQueriesContext(connection) as queries:
            yield queries
        transaction.set_rollback(True)
    client.cookies = cookies
