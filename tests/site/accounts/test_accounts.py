import pytest
from django.contrib.auth import get_user
from django.contrib.auth.models import User
from django.test import Client

from heatweb.courses.models import Course
from tests.site.pages import Page
from tests.support import both_languages

PASSWORD = "biot below a tenth"


def sign_up(client, name, password=PASSWORD, **more):
    return client.post("/en/accounts/signup/", {"username": name, "password1": password, "password2": password} | more)


@pytest.mark.parametrize("name", ["student-01", "طالب تجريبي"])
def test_a_name_and_a_password_are_enough(client, name):
    assert sign_up(client, name).url == "/en/accounts/"
    assert name in Page(client.get("/en/accounts/")).text
    client.post("/en/accounts/logout/")
    assert get_user(client).is_anonymous
    client.post("/en/accounts/login/", {"username": f" {name.upper()} ", "password": PASSWORD})
    assert get_user(client).username == name


@both_languages
@pytest.mark.parametrize("page", ["", "login/", "signup/", "password/", "delete/"])
def test_the_pages_are_in_both_languages(client, language, page):
    client.force_login(User.objects.create_user("student-01"))
    Page(client.get(f"/{language}/accounts/{page}")).assert_written_in(language)


@pytest.mark.parametrize(
    ("name", "password", "message"),
    [
        ("STUDENT-01", PASSWORD, "Someone already has this name"),
        ("student-01\u200f", PASSWORD, "Someone already has this name"),
        ("<b>", PASSWORD, "only letters"),
        ("a\0b", PASSWORD, "only letters"),
        ("x" * 61, PASSWORD, "at most 60"),
        ("", PASSWORD, "required"),
        ("student-02", "short", "too short"),
        ("student-02", "password123", "too common"),
    ],
)
def test_a_bad_name_or_password_is_explained(client, name, password, message):
    User.objects.create_user("student-01")
    assert message in Page(sign_up(client, name, password)).text
    assert User.objects.count() == 1


def test_the_two_passwords_must_agree(client):
    assert "The two passwords differ" in Page(sign_up(client, "student-01", password2="another")).text


@pytest.mark.parametrize(
    ("onward", "reached"),
    [("/en/examples/", "/en/examples/"), ("//elsewhere.invalid/", "/en/accounts/"), ("home", "/en/accounts/")],
)
def test_signing_up_leads_on_but_only_within_the_site(client, onward, reached):
    assert sign_up(client, "student-01", next=onward).url == reached


def test_deleting_an_account_takes_its_password(client):
    sign_up(client, "student-01")
    assert "The password is wrong" in Page(client.post("/en/accounts/delete/", {"password": "guess"})).text
    client.post("/en/accounts/delete/", {"password": PASSWORD})
    assert not User.objects.exists()
    assert get_user(client).is_anonymous


def test_an_instructor_cannot_take_a_course_from_its_students(client, admin_client):
    sign_up(client, "instructor-01")
    instructor = get_user(client)
    course = Course.objects.create(name="Heat 1", owner=instructor)
    course.students.add(User.objects.create_user("student-01"))
    assert "Students still rely" in Page(client.post("/en/accounts/delete/", {"password": PASSWORD})).text
    assert admin_client.post(f"/en/admin/auth/user/{instructor.pk}/delete/", {"post": "yes"}).status_code == 403
    chosen = {"action": "delete_selected", "_selected_action": instructor.pk, "post": "yes"}
    admin_client.post("/en/admin/auth/user/", chosen)
    assert Course.objects.exists()


def test_a_form_without_its_token_is_refused_in_the_language_of_the_page():
    response = Client(enforce_csrf_checks=True).post("/ar/accounts/signup/")
    assert response.status_code == 403
    assert "انتهت صلاحية النموذج" in response.text
