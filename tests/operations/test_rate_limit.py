import multiprocessing
import os
import time

import pytest
from django.http import HttpResponse
from django.test import Client

from heatweb import settings as real
from heatweb.operations.rate_limit import RateLimit
from tests.support import both_languages, is_arabic
from tools.server import free_port

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def _low_limits(settings):
    settings.RATE_LIMITS = {"requests": "6 per hour", "posts": "3 per hour", "passwords": "1 per hour"}


def worker():
    return RateLimit(lambda request: HttpResponse())


def statuses(limit, request, count):
    return [limit(request).status_code for _ in range(count)]


def test_a_lecture_hall_behind_one_address_is_let_in_and_a_flood_is_not(settings, rf, monkeypatch):
    settings.RATE_LIMITS, now = real.RATES, time.time()
    monkeypatch.setattr(time, "time", lambda: now)
    limit = worker()
    assert {*statuses(limit, rf.post("/en/"), 300 * 3), *statuses(limit, rf.get("/en/"), 300 * 7)} == {200}
    assert limit(rf.get("/en/"))["Retry-After"] == "20"
    assert limit(rf.get("/en/", REMOTE_ADDR="192.0.2.7")).status_code == 200
    now += 20
    assert limit(rf.post("/en/")).status_code == 200


@both_languages
def test_the_refusal_is_a_page_or_json_in_the_readers_language(client, language):
    assert [client.post(f"/{language}/transient/lumped-body/").status_code for _ in range(3)] == [302] * 3
    page, reply = client.post(f"/{language}/transient/lumped-body/"), client.post(f"/api/v1/examples/x?lang={language}")
    assert (page.status_code, reply.status_code) == (429, 429)
    assert f'<html lang="{language}"' in page.text
    assert page["Retry-After"] in page.text
    assert is_arabic(reply.json()["errors"]["__all__"][0]) == (language == "ar")


def test_the_health_check_is_never_refused(client):
    assert {client.get("/healthz").status_code for _ in range(8)} == {200}


@pytest.mark.parametrize("form", ["accounts/signup", "accounts/login", "accounts/password", "admin/login"])
def test_forms_that_hash_a_password_have_a_lower_limit(client, form):
    assert client.post(f"/en/{form}/").status_code != 429
    assert (client.post(f"/ar/{form}/").status_code, client.get("/en/accounts/signup/").status_code) == (429, 200)


def test_an_ipv6_network_counts_as_one_address(rf):
    limit = worker()
    addresses = [*(f"2001:db8::{number}" for number in range(4)), "2001:db8:1::1"]
    assert [limit(rf.post("/", REMOTE_ADDR=each)).status_code for each in addresses] == [200, 200, 200, 429, 200]


@pytest.mark.parametrize(("public_host", "other"), [("", 429), ("heat.example.edu", 404)])
def test_only_the_proxys_own_word_for_an_address_is_believed(settings, public_host, other):
    settings.PUBLIC_HOST, client = public_host, Client()
    claims = [*(f"192.0.2.{number}, 198.51.100.1" for number in range(4)), "198.51.100.2"]
    found = [client.post("/api/", headers={"X-Forwarded-For": each}).status_code for each in claims]
    assert found == [404, 404, 404, 429, other]


@pytest.mark.skipif(os.name == "nt", reason="Windows has one process")
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_the_workers_of_one_machine_count_together(rf):
    limit = worker()
    other = multiprocessing.get_context("fork").Process(target=statuses, args=(limit, rf.post("/"), 2))
    other.start()
    other.join(30)
    assert statuses(limit, rf.post("/"), 2) == [200, 429]


def test_servers_count_together_in_redis(settings, rf, redis_url):
    settings.REDIS_URL, request = redis_url, rf.post("/", REMOTE_ADDR="192.0.2.99")
    assert statuses(worker(), request, 2) + statuses(worker(), request, 2) == [200, 200, 200, 429]


def test_with_redis_down_each_machine_counts_for_itself(settings, rf, caplog):
    settings.REDIS_URL = f"redis://127.0.0.1:{free_port()}"
    assert statuses(worker(), rf.post("/"), 4) == [200, 200, 200, 429]
    assert len(caplog.records) == 1
