import pytest
from django.contrib.auth.models import Group, User
from django.core.management import CommandError, call_command
from django.utils import translation

from heatweb.accounts.roles import is_instructor

PASSWORD = "biot below a tenth"


@pytest.fixture
def create(monkeypatch):
    def run(name, password):
        monkeypatch.setenv("HEATWEB_PASSWORD", password)
        with translation.override("en"):
            call_command("create-instructor", name)

    return run


def test_the_command_makes_an_instructor_who_is_no_administrator(create):
    create("مدرس تجريبي", PASSWORD)
    user = User.objects.get()
    assert is_instructor(user)
    assert user.check_password(PASSWORD)
    assert not user.is_staff


@pytest.mark.parametrize(("password", "message"), [("", "Set HEATWEB_PASSWORD"), ("abc", "too short")])
def test_there_is_no_default_or_weak_password(create, password, message):
    with pytest.raises(CommandError, match=message):
        create("instructor-01", password)
    assert not User.objects.exists()


def test_whoever_took_the_name_first_is_not_promoted(create):
    student = User.objects.create_user("instructor-01")
    with pytest.raises(CommandError, match="already has this name"):
        create("instructor-01", PASSWORD)
    assert not is_instructor(student)


def test_an_administrator_makes_instructors_from_the_list(admin_client):
    user = User.objects.create_user("student-01")
    admin_client.post("/en/admin/auth/user/", {"action": "make_instructors", "_selected_action": user.pk}, follow=True)
    assert is_instructor(user)


def test_an_administrator_can_save_a_user_whose_name_has_a_space(admin_client):
    user = User.objects.create_user("طالب تجريبي")
    assert admin_client.get(f"/ar/admin/auth/user/{user.pk}/change/").status_code == 200
    fields = {"is_active": "on", "date_joined_0": "2026-01-01", "date_joined_1": "00:00"}
    admin_client.post(f"/en/admin/auth/user/{user.pk}/change/", fields | {"groups": Group.objects.get().pk})
    assert is_instructor(user)
