"""The production server. Set HEATWEB_COMMAND to test an installed `heatweb` in place of the checkout."""

import json
import os
import re
import sqlite3
import subprocess
from contextlib import closing
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.support import EXAMPLE_IDS
from tools.server import MANAGE, environment, serving

COMMAND = [os.environ["HEATWEB_COMMAND"]] if "HEATWEB_COMMAND" in os.environ else MANAGE


def fetch(address):
    with build_opener(ProxyHandler({})).open(address, timeout=30) as response:
        return response.read()


@pytest.fixture(scope="module")
def data_dir(tmp_path_factory):
    return tmp_path_factory.mktemp("data")


@pytest.fixture(scope="module")
def site(data_dir):
    with serving(COMMAND, data_dir) as address:
        yield address


def test_templates_translations_lessons_and_fixtures_are_there(site):
    assert "اعرض خطوات الحل" in fetch(f"{site}/ar/transient/lumped-body/").decode()
    assert b"<math" in fetch(f"{site}/en/transient/lessons/biot-number/")
    assert len(json.loads(fetch(f"{site}/api/v1/examples"))["examples"]) == len(EXAMPLE_IDS)


def test_static_files_are_served_under_hashed_names(site):
    paths = re.findall(r'"(/static/[^"]+)"', fetch(f"{site}/en/transient/lumped-body/").decode())
    assert len(paths) > 4
    assert all(re.search(r"\.[0-9a-f]{12}\.", path) and fetch(site + path) for path in paths)


def test_debug_is_off(site):
    with pytest.raises(HTTPError) as error:
        fetch(f"{site}/en/nothing/")
    with error.value as page:
        assert b"There is no page at this address" in page.read()


def test_the_database_is_in_wal_mode(site, data_dir):
    with closing(sqlite3.connect(data_dir / "heatweb.sqlite3")) as database:
        assert database.execute("PRAGMA journal_mode").fetchone() == ("wal",)


def test_a_second_start_keeps_the_secret_key_and_explains_a_busy_port(site, data_dir):
    key = data_dir / "secret-key"
    first = key.read_text()
    arguments = [*COMMAND, "serve", "--port", site.rpartition(":")[2]]
    second = subprocess.run(arguments, env=environment(data_dir), capture_output=True, text=True, timeout=120)
    assert (second.returncode, "Try another --port" in second.stderr) == (1, True)
    assert key.read_text() == first
    assert len(first) >= 50
    assert os.name == "nt" or key.stat().st_mode & 0o077 == 0
