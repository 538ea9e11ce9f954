"""What PostgreSQL would refuse or change and SQLite takes. CI runs these on both."""

import json
import random

import pytest
from django.contrib.auth.models import User

from heatweb.courses.models import Course
from tests.site.quizzes.student import PRACTICE, send

pytestmark = pytest.mark.django_db
INCOMPRESSIBLE = random.Random(1).randbytes(10_000).hex()


def test_json_and_long_text_come_back_as_they_were_stored(admin_user):
    contents = {"zzz": 1e22, "a": "\0 \ud800 ٣", "mm": [1.0, 1, None]}
    Course.objects.create(owner=admin_user, name="n" * 300, contents=contents)
    course = Course.objects.get()
    assert (json.dumps(course.contents), len(course.name)) == (json.dumps(contents), 300)


def test_a_search_for_a_nul_finds_nothing(admin_user):
    assert not User.objects.filter(username="admin\0").exists()
    assert not User.objects.filter(username__in=["\0", "admin\0"]).exists()


@pytest.mark.parametrize("text", ["a%00b", "%ED%A0%80", "9" * 30, INCOMPRESSIBLE], ids=lambda text: text[:9])
def test_odd_text_in_an_address_is_no_error(admin_client, text):
    paths = ["/api/v1/practice/{}?seed=1", "/en/search/?q={}", "/en/admin/auth/user/?q={}", "/en/courses/{}/"]
    assert {admin_client.get(path.format(text)).status_code for path in paths} <= {200, 404}


@pytest.mark.parametrize("text", ["a\0b", INCOMPRESSIBLE], ids=["nul", "long"])
def test_odd_text_in_a_form_a_header_or_a_cookie_is_no_error(client, text):
    client.cookies["sessionid"] = text * 3
    for name in (text, "student-01"):
        fields = {"username": name, "password": text[:2] + "x", text[:99]: text}
        assert client.post("/en/accounts/login/", fields, headers={"User-Agent": text}).status_code == 200
    assert send(client, PRACTICE, time=text).values("input", "aria-invalid") == ["true"]
