"""HEATWEB_PUBLIC_URL, and the other settings from the environment."""

import runpy

import pytest
from axes.models import AccessAttempt
from django.core.management import call_command
from django.test import Client

from heatweb import installation
from tests.site.pages import Page

HOST = "heat.example.edu"
PROXY = {"Host": HOST, "X-Forwarded-Proto": "https", "X-Forwarded-For": "198.51.100.7"}
SIGN_UP = {"username": "student-01", "password1": "a long secret", "password2": "a long secret"}


@pytest.fixture
def _behind_https(monkeypatch, settings):
    monkeypatch.setenv("HEATWEB_PUBLIC_URL", f"https://{HOST}/")
    for name, value in runpy.run_path(str(installation.PACKAGE_DIR / "settings.py")).items():
        if name.startswith(("PUBLIC_", "SECURE_", "CSRF_", "SESSION_", "ALLOWED_")):
            setattr(settings, name, value)


def sign_up(origin, **headers):
    client = Client(enforce_csrf_checks=True, headers={"Origin": origin, **headers})
    return client.post("/en/accounts/signup/", Page(client.get("/en/accounts/signup/")).fields | SIGN_UP)


@pytest.mark.usefixtures("_behind_https")
def test_the_deployment_check_is_clean(capsys):
    call_command("check", deploy=True, fail_level="DEBUG")
    assert "no issues (0 silenced)" in capsys.readouterr().out


@pytest.mark.usefixtures("_behind_https", "db")
@pytest.mark.parametrize("host", [HOST, "127.0.0.1:8000"])
def test_a_student_signs_up_through_the_proxy(host):
    assert sign_up("https://elsewhere.example", **PROXY).status_code == 403
    response = sign_up(f"https://{HOST}", **PROXY | {"Host": host})
    assert [response.cookies[name]["secure"] for name in ("sessionid", "csrftoken")] == [True, True]
    assert response["Strict-Transport-Security"].startswith("max-age=31536000")


@pytest.mark.usefixtures("_behind_https", "db")
def test_wrong_passwords_count_against_the_students_address(client):
    client.post("/en/accounts/login/", {"username": "student-01", "password": "wrong"}, headers=PROXY)
    assert AccessAttempt.objects.get().ip_address == "198.51.100.7"


@pytest.mark.usefixtures("_behind_https", "db")
def test_plain_http_is_sent_to_https_except_for_the_health_check(client):
    assert client.get("/en/")["Location"] == f"https://{HOST}/en/"
    assert client.get("/healthz", headers={"Host": "127.0.0.1:8000"}).status_code == 200


@pytest.mark.usefixtures("db")
def test_a_student_signs_up_over_plain_http_in_a_classroom(settings):
    settings.ALLOWED_HOSTS = ["*"]
    response = sign_up("http://192.0.2.20:8000", Host="192.0.2.20:8000")
    assert (response.status_code, response.cookies["sessionid"]["secure"]) == (302, "")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("HEATWEB_PUBLIC_URL", f"http://{HOST}"),
        ("HEATWEB_PUBLIC_URL", f"https://{HOST}/heat/"),
        ("DATABASE_URL", "mysql://localhost/heatweb"),
        ("DATABASE_URL", "heatweb"),
        ("REDIS_URL", "localhost:6379"),
    ],
)
def test_a_wrong_setting_is_named(monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(SystemExit, match=f"{name} must look like"):
        runpy.run_path(str(installation.PACKAGE_DIR / "settings.py"))
