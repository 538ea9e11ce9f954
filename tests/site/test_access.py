"""Every route, tried by everyone with GET and with POST. A new route fails here until it is listed under a rule."""

import re
from contextlib import contextmanager
from copy import deepcopy

import pytest
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver

from heatweb.courses.models import Course, OwnConcept
from heatweb.examples.models import Example
from tests.site.courses.classroom import begin, own_example, person

PEOPLE = ("anonymous", "student", "another course's student", "another instructor", "owner")
IN, SIGN_IN, FORBIDDEN, NOT_FOUND = "let in", "sent to sign in", "forbidden", "not found"

PUBLIC = (IN, IN, IN, IN, IN)
SIGNED_IN = (SIGN_IN, IN, IN, IN, IN)
INSTRUCTORS = (SIGN_IN, FORBIDDEN, FORBIDDEN, IN, IN)
OWNER = (SIGN_IN, FORBIDDEN, FORBIDDEN, NOT_FOUND, IN)
THE_CLASS = (SIGN_IN, IN, NOT_FOUND, NOT_FOUND, IN)
ITS_STUDENTS = (SIGN_IN, IN, NOT_FOUND, NOT_FOUND, NOT_FOUND)
THE_EXAMPLES_AUDIENCE = (NOT_FOUND, IN, NOT_FOUND, NOT_FOUND, IN)
WHOEVER_SAT_IT = (NOT_FOUND, IN, NOT_FOUND, NOT_FOUND, NOT_FOUND)
ADMINISTRATORS = (SIGN_IN,) * 5

# A route goes by its name, or by its pattern if it has none.
RULES = {
    PUBLIC: """
        healthz home about examples properties properties-csv chapter lesson solver solution chart
        api/v1/solvers api/v1/solvers/<str:solver_id> api/v1/examples
        login signup logout
        practice-index progress review chapter-quiz check-solver
        sweep sweep-file sensitivity sensitivity-file compare compare-file send sent
        search glossary symbols formula-sheets formulas sources corrections
        lab-experiment lab-experiment-report lab-experiment-csv lab-experiment-chart
        lab-fits lab-fits-report lab-fits-csv lab-fits-chart
    """,
    SIGNED_IN: "account change-password delete-account courses",
    INSTRUCTORS: "teach new-concept start-example new-example import-examples export-examples",
    OWNER: """
        edit-example copy-example export-example unpublish-example delete-example edit-concept delete-concept
        teach-course course-examples course-admission course-settings delete-course new-quiz
        course-students course-student remove-student course-marks
        teach-quiz quiz-questions quiz-new-concept publish-quiz quiz-settings delete-quiz
        quiz-report quiz-chart quiz-export quiz-moodle quiz-sheet quiz-key
    """,
    THE_CLASS: "course start-class-quiz",
    ITS_STUDENTS: "leave-course",
    THE_EXAMPLES_AUDIENCE: """
        example practice check-example check-practice api/v1/examples/<str:example_id> api/v1/practice/<str:example_id>
    """,
    WHOEVER_SAT_IT: "sitting question check-question",
    ADMINISTRATORS: "admin",
    (NOT_FOUND,) * 5: "api/",
}
RULE_OF = {route: rule for rule, routes in RULES.items() for route in routes.split()}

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


@pytest.fixture
def school():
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
        if route in RULE_OF:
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


def outcomes(client, address, *, in_the_class):
    found = set()
    for method in (client.get, client.post):
        with undone(client) as queries:
            body = {"data": {}, "content_type": "application/json"} if address.startswith("/api/") else {}
            response = method(address, query_params=QUERY, **body if method == client.post else {})
        if response.status_code == 405:
            continue
        signs_in = "/login/?next=" in response.get("Location", "")
        found.add(SIGN_IN if signs_in else {403: FORBIDDEN, 404: NOT_FOUND}.get(response.status_code, IN))
        if IN not in found and any(
            re.match('(INSERT INTO|UPDATE|DELETE FROM) "(?!django_session)', each["sql"]) for each in queries
        ):
            found.add("changed something")
        if PRIVATE.encode() in response.content:
            found |= set() if in_the_class else {"shown what is private"}
            found |= {"publicly cached"} if "public" in response.get("Cache-Control", "") else set()
    return found


def test_every_route_has_a_rule():
    assert sorted(dict(routes(get_resolver().url_patterns))) == sorted(RULE_OF)


@pytest.mark.parametrize("who", PEOPLE)
def test_each_route_lets_in_only_those_whom_its_rule_names(school, who):
    clients, ids = school
    tried = dict(addresses(ids))
    found = {
        route: outcomes(clients[who], each, in_the_class=who in ("student", "owner")) for route, each in tried.items()
    }
    assert found == {route: {RULE_OF[route][PEOPLE.index(who)]} for route in tried}


@pytest.mark.parametrize(("audience", "let_in"), [("draft", PEOPLE[-1:]), ("everyone", PEOPLE)])
def test_every_route_to_an_example_follows_its_audience(school, audience, let_in):
    clients, ids = school
    Example.objects.filter(id=ids["example_id"]).update(audience=audience)
    tried = [address for route, address in addresses(ids) if RULE_OF[route] == THE_EXAMPLES_AUDIENCE]
    for who, client in clients.items():
        found = {address: outcomes(client, address, in_the_class=who in let_in) for address in tried}
        assert found == {address: {IN if who in let_in else NOT_FOUND} for address in tried}, who


@pytest.mark.parametrize(
    "address", ["/en/examples/", "/en/transient/", "/en/search/?q=sphere kept", "/api/v1/examples"]
)
def test_lists_have_an_example_for_its_audience_alone(school, address):
    clients, ids = school
    listed = [who for who, client in clients.items() if ids["example_id"].encode() in client.get(address).content]
    assert listed == ["student", "owner"]
