from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.models import User
from django.db.models import F
from django.test import Client

from heatweb.accounts import throttle

PASSWORD = "biot below a tenth"
CLASSROOM, ELSEWHERE = "127.0.0.1", "127.0.0.2"


@pytest.fixture(autouse=True)
def students():
    return [User.objects.create_user(name, password=PASSWORD) for name in ("student-01", "student-02")]


def sign_in(name, password=PASSWORD, address=CLASSROOM, page="accounts"):
    return Client(REMOTE_ADDR=address).post(f"/en/{page}/login/", {"username": name, "password": password})


@pytest.mark.parametrize("page", ["accounts", "admin"])
def test_five_wrong_passwords_bar_one_name_at_one_address_for_a_while(page):
    for name in ("student-01", "STUDENT-01", "student-01 ", "Student-01", "student-01"):
        sign_in(name, "guess", page=page)
    barred = sign_in("student-01")
    assert (barred.status_code, barred["Retry-After"]) == (429, "300")
    assert "Wait five minutes" in barred.text
    assert sign_in("student-02").status_code == 302
    assert sign_in("student-01", address=ELSEWHERE).status_code == 302
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=5))
    assert sign_in("student-01").status_code == 302


def test_signing_in_elsewhere_gives_a_guesser_no_more_tries():
    for _ in range(5):
        sign_in("student-01", "guess", ELSEWHERE)
    assert sign_in("student-01").status_code == 302
    assert sign_in("student-01", address=ELSEWHERE).status_code == 429


def test_no_password_is_kept():
    sign_in("student-01", "nearly right")
    assert "nearly right" not in str(AccessAttempt.objects.values().get())


def test_guesses_at_a_code_count_against_one_user_and_not_against_signing_in(rf, students):
    def request_of(user):
        request = rf.post("/")
        request.user = user
        return request

    for _ in range(5):
        assert throttle.may_guess(request_of(students[0]), "join code")
        throttle.count_wrong_guess(request_of(students[0]), "join code")
    assert throttle.may_guess(request_of(students[1]), "join code")
    assert sign_in("student-01").status_code == 302
    assert not throttle.may_guess(request_of(students[0]), "join code")
