import re

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import OperationalError, connection

from tests.support import both_languages, is_arabic

pytestmark = pytest.mark.django_db
SOLVER = "transient/lumped-body/"
MANY_FIELDS = dict.fromkeys(map(str, range(1001)), "")


def assert_page(response, status, language):
    heading, reason = re.search(r"<h1>(.*?)</h1>\s*<p[^>]*>(.*?)</p>", response.text).groups()
    assert (response.status_code, is_arabic(heading), is_arabic(reason)) == (status, *[language == "ar"] * 2)
    assert "default-src 'none'" in response["Content-Security-Policy"]


def failing_queries(error):
    def fail(*query):
        raise error

    return connection.execute_wrapper(fail)


@both_languages
def test_a_refused_request_gets_a_page_in_its_language(client, language):
    address = f"/{language}/{SOLVER}"
    assert_page(client.post(address, "x", content_type="multipart/form-data"), 400, language)
    assert_page(client.get(address, headers={"Host": "elsewhere.example"}), 400, language)
    assert_page(client.get(f"/{language}/nothing/"), 404, language)
    assert_page(client.post(address, {"diameter": "9" * 65 * 1024}), 413, language)
    assert_page(client.get(address, MANY_FIELDS), 413, language)
    assert_page(client.post(address, {name: SimpleUploadedFile(name, b"1") for name in "ab"}), 413, language)


@both_languages
@pytest.mark.parametrize(("error", "status"), [(OperationalError, 500), (PermissionDenied, 403)])
def test_a_failure_gets_a_page_that_needs_no_database(client, language, error, status):
    client.raise_request_exception = False
    with failing_queries(error):
        assert_page(client.get(f"/{language}/examples/"), status, language)


@both_languages
def test_the_api_fails_in_json(client, language):
    client.raise_request_exception, address = False, f"/api/v1/examples?lang={language}"
    with failing_queries(OperationalError):
        replies = {500: client.get(address), 400: client.get(address, headers={"Host": "elsewhere.example"})}
    replies[413] = client.post(f"/api/v1/solvers/lumped-body?lang={language}", " " * 70_000, "application/json")
    for status, reply in replies.items():
        [message] = reply.json()["errors"]["__all__"]
        assert (reply.status_code, is_arabic(message)) == (status, language == "ar")


def test_a_charset_cannot_bring_in_a_lone_surrogate(client):
    response = client.get(f"/en/{SOLVER}?diameter=%2B2AA-", headers={"Content-Type": "text/plain; charset=utf-7"})
    assert 'value="+2AA-"' in response.text
