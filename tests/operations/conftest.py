"""`.ci/services pytest tests/operations` runs the tests that need PostgreSQL and Redis too."""

import os
import uuid
from urllib.parse import urlsplit

import psycopg
import pytest


def _service(variable):
    return os.environ.get(variable) or pytest.skip("POSTGRESQL AND REDIS TESTS NOT RUN: start them with .ci/services")


@pytest.fixture
def redis_url():
    return _service("HEATWEB_TEST_REDIS_URL")


@pytest.fixture
def postgresql_url():
    """Of a new, empty database."""
    server, name = _service("HEATWEB_TEST_DATABASE_URL"), f"test_{uuid.uuid4().hex}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        yield urlsplit(server)._replace(path=name).geturl()
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")
