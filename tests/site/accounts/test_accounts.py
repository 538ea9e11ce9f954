import pytest
from django.contrib.auth import get_user
from django.contrib.auth.models import User

from tests.site.accounts.forms import FormPage
from tests.support import both_languages

PASSWORD = "biot below a tenth"


def sign_up(client, name, password=PASSWORD, **more):
    return client.post("/en/accounts/signup/", {"username": name, "password1": password, "password2": password} | more)


@pytest.mark.parametrize("name", ["student-01", "طالب تجريبي"])
def test_a_name_and_a_password_are_enough(client, name):
    assert sign_up(client, name).url == "/en/accounts/"
    assert name in FormPage(client.get("/en/accounts/")).text
    client.post("/en/accounts/logout/")
    assert get_user(client).is_anonymous
    client.post("/en/accounts/login/", {"username": f" {name.upper()} ", "password": PASSWORD})
    assert get_user(client).username == name


@both_languages
@pytest.mark.parametrize("page", ["", "login/", "signup/", "password/", "delete/"])
def test_the_pages_are_in_both_languages(client, language, page):
    client.force_login(User.objects.create_user("student-01"))
    FormPage(client.get(f"/{language}/accounts/{page}")).assert_written_in(language)
