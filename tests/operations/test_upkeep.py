from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.test import Client
from django.utils import timezone

from heatweb.operations.upkeep import forget_the_unreachable
from heatweb.quizzes.models import Attempt, Sitting
from tests.site.quizzes.student import PRACTICE, send

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def _three_students(admin_client):
    """One is signed in, one is a visitor, and one was a visitor until their session expired."""
    gone = Client()
    for number, client in enumerate((admin_client, Client(), gone), 1):
        send(client, PRACTICE, time=str(number))
    Session.objects.filter(pk=gone.session.session_key).update(expire_date=timezone.now())
    Sitting.objects.update(started=timezone.now() - timedelta(days=400))


def answers_left():
    forget_the_unreachable()
    return sorted(attempt.typed["time"] for attempt in Attempt.objects.all())


def test_only_work_that_nobody_can_reach_is_removed():
    assert (answers_left(), Session.objects.count()) == (["1", "2"], 2)


def test_work_whose_session_may_be_about_to_be_saved_stays():
    Sitting.objects.update(started=timezone.now())
    assert answers_left() == ["1", "2", "3"]


def test_a_wrong_secret_key_removes_no_work(settings):
    settings.SECRET_KEY = "another"
    assert answers_left() == ["1", "2", "3"]
