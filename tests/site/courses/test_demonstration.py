import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command, load_command_class

from heatweb.courses.models import Course
from tests.site.courses.classroom import RADIUS_SLIP, person
from tests.site.pages import Page


@pytest.fixture(autouse=True)
def _already_prepared(monkeypatch):
    monkeypatch.setattr(type(load_command_class("heatweb", "prepare")), "handle", lambda *_, **__: None)
    monkeypatch.delenv("HEATWEB_PASSWORD", raising=False)


def test_it_loads_once_with_students_whom_nobody_can_sign_in_as(owner, capsys):
    real = User.objects.create_user("student-02", password="a real password")
    for _ in range(2):
        call_command("load-demo", "instructor-01")
    course = Course.objects.get()
    assert course.spaced_code in capsys.readouterr().out
    assert [each.has_usable_password() for each in course.students.all()] == [False] * 12
    assert not real.sittings.exists()
    assert RADIUS_SLIP in Page(owner.get(f"{course.quizzes.first().get_absolute_url()}report/")).text


@pytest.mark.parametrize(("name", "reason"), [("newcomer", "HEATWEB_PASSWORD"), ("student-01", "is a student")])
def test_it_makes_no_instructor_without_a_password(name, reason):
    person("student-01")
    with pytest.raises(CommandError, match=reason):
        call_command("load-demo", name)
    assert not Course.objects.exists()
