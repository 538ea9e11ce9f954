"""Every route, tried by everyone with GET and with POST. A new route fails here until it is listed under a rule."""

import re

import pytest
from django.urls import get_resolver

from heatweb.examples.models import Example
from tests.site.routes import PEOPLE, PRIVATE, QUERY, addresses, open_school, routes, undone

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


@pytest.fixture
def school():
    return open_school()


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
