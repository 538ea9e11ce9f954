"""Every form, with seeded odd entries. HEATWEB_FUZZ=50 tries fifty times as many."""

import random
from urllib.parse import urlencode

import pytest
from django.urls import get_resolver

from tests.site.fuzz.mischief import replies_to_mischief
from tests.site.pages import solver_address
from tests.site.routes import QUERY, addresses, open_school, routes
from tests.support import EXAMPLE_IDS, FUZZ, every_solver

STUDENTS_OWN = ("sitting", "question", "check-question", "courses", "leave-course")


def assert_survives(client, address, rounds):
    replies = list(replies_to_mischief(client, address, random.Random(address), rounds * FUZZ))
    assert [each.request for each in replies if each.status_code >= 500 or is_injected(each)] == []


def is_injected(reply):
    return "html" in reply.get("Content-Type", "") and b"<script>alert" in reply.content


@pytest.mark.parametrize("route", [name for name, _ in routes(get_resolver().url_patterns)])
def test_every_route(route):
    clients, ids = open_school()
    address = f"{dict(addresses(ids))[route]}?{urlencode(QUERY)}"
    who = "anonymous" if route in ("login", "signup") else "student" if route in STUDENTS_OWN else "owner"
    assert_survives(clients[who], address, 3)


@every_solver
def test_every_solver_and_its_tools(client, solver):
    assert_survives(client, solver_address(solver, "ar", **solver.example()), 3)
    for page in ("check/", "sweep/"):
        assert_survives(client, solver_address(solver, "en", page, **solver.example()), 1)


@pytest.mark.parametrize("example_id", EXAMPLE_IDS if FUZZ > 1 else EXAMPLE_IDS[::10])
def test_examples_and_their_questions(client, example_id):
    for address in (f"/en/examples/{example_id}/", f"/ar/practice/{example_id}/?seed=1"):
        assert_survives(client, address, 1)
