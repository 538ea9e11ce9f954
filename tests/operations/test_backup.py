"""Each site here is a database of its own, since a backup needs real transactions."""

import gzip
import os
import shutil
import sqlite3
from contextlib import ExitStack, closing
from datetime import UTC, datetime

import pytest
from axes.models import AccessAttempt
from django.apps import apps
from django.contrib.admin.models import LogEntry
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.db.utils import ConnectionHandler
from django.test import Client

from heatweb import installation
from heatweb.chapters.lab.models import KeptTable
from heatweb.courses import demonstration
from heatweb.courses.models import OwnConcept, Quiz
from heatweb.examples.models import Example
from heatweb.operations import upkeep
from heatweb.operations.backup import rows
from heatweb.quizzes.models import Attempt
from tests.site.quizzes.student import BALLS, PRACTICE, send

MOMENT = datetime(2030, 1, 2, 3, 4, 5, 678901, UTC)
TYPED = {"zzz": " ١٢٫٥\r\n<b>'\"\\ ", "a": "\0\ud800", "number": 1e22}
NEVER_WRITTEN = {"AccessLog", "AccessFailureLog", "AccessAttemptExpiration", "Group_permissions"}


def everything():
    return {
        model.__name__: repr(list(model._base_manager.order_by("pk").values_list()))
        for model in apps.get_models(include_auto_created=True)
    }


def database_at(folder, url=""):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DATABASE_URL", url)
        return ConnectionHandler({"default": installation.database(folder) | {"CONN_MAX_AGE": None}})["default"]


def fill():
    upkeep.upgrade()
    teacher = User.objects.create_user("أستاذ 1", password="a long secret")
    teacher.groups.add(1)
    teacher.user_permissions.add(1)
    course = demonstration.load(teacher)
    course.quizzes.create(title="The last id given out").delete()
    snapshot = Example.objects.get(id=BALLS).snapshot | {"id": "instructor-1", "kind": "instructor"}
    Example.objects.create(**snapshot, owner=teacher, course=course, audience="course")
    OwnConcept.objects.create(owner=teacher, chapter="transient", question=TYPED, options=[])
    KeptTable.objects.create(digest="0" * 64, packed=bytes(range(256)), sent=MOMENT)
    LogEntry.objects.log_actions(teacher.pk, [course], 1)
    send(Client(), PRACTICE, time="1")
    Client().post("/en/accounts/login/", {"username": "nobody", "password": "wrong"})
    AccessAttempt.objects.update(attempt_time=MOMENT)
    Attempt.objects.filter(pk=1).update(typed=TYPED, made=MOMENT)


@pytest.fixture(scope="module")
def original(tmp_path_factory, django_db_blocker):
    """The folder of a site in use, with its backup, and all that it holds."""
    folder = tmp_path_factory.mktemp("original")
    with django_db_blocker.unblock(), closing(database_at(folder)) as database, rows.as_default(database):
        fill()
        call_command("backup", folder / "backup")
        return folder, everything()


@pytest.fixture
def use(tmp_path, django_db_blocker):
    """Makes a database the site's: SQLite in this test's folder, or the one at an address."""
    with django_db_blocker.unblock(), ExitStack() as stack:

        def use(url=""):
            database = stack.enter_context(closing(database_at(tmp_path, url)))
            stack.enter_context(rows.as_default(database))
            return database

        yield use


@pytest.fixture
def _in_use(original, tmp_path, use):
    shutil.copy(original[0] / "heatweb.sqlite3", tmp_path)
    use()


def test_the_sample_has_every_model_and_its_backup_is_private(original):
    folder, data = original
    assert {name for name, content in data.items() if content == "[]"} <= NEVER_WRITTEN
    assert os.name == "nt" or (folder / "backup").stat().st_mode & 0o077 == 0


def test_a_round_trip_to_a_new_machine_changes_nothing(original, use):
    use()
    call_command("restore", original[0] / "backup")
    assert everything() == original[1]
    assert Quiz.objects.create(course_id=1).pk == 4


def test_from_sqlite_into_postgresql_and_back(original, postgresql_url, use, tmp_path):
    use(postgresql_url)
    call_command("restore", original[0] / "backup")
    assert everything() == original[1]
    assert Client().login(username="أستاذ 1", password="a long secret")
    assert Quiz.objects.create(course_id=1).pk == 4
    data = everything()
    call_command("backup", tmp_path / "again")
    call_command("restore", tmp_path / "again")
    assert everything() == data
    use()
    call_command("restore", tmp_path / "again")
    assert everything() == data


@pytest.mark.usefixtures("_in_use")
def test_a_restore_replaces_later_work_and_keeps_a_backup_of_it(original, capsys, tmp_path):
    User.objects.create_user("later")
    call_command("restore", original[0] / "backup")
    assert everything() == original[1]
    with gzip.open(capsys.readouterr().out.partition(" is in ")[2].strip()) as earlier:
        assert b"later" in earlier.read()


@pytest.mark.parametrize("engine", ["sqlite", "postgresql"])
def test_a_backup_is_of_one_moment_and_holds_up_no_writer(engine, request, tmp_path, monkeypatch):
    url = request.getfixturevalue("postgresql_url") if engine == "postgresql" else ""
    request.getfixturevalue("use")(url)
    call_command("migrate", "auth", verbosity=0)
    User.objects.create_user("before-it")
    replace = rows.replace

    def write_meanwhile(*arguments, **databases):
        with closing(database_at(tmp_path, url)) as other, rows.as_default(other):
            User.objects.create_user("meanwhile")
        replace(*arguments, **databases)

    monkeypatch.setattr(rows, "replace", write_meanwhile)
    call_command("backup", tmp_path / "backup")
    content = gzip.decompress((tmp_path / "backup").read_bytes())
    assert (b"before-it" in content, b"meanwhile" in content, User.objects.count()) == (True, False, 2)


def test_a_backup_from_before_later_migrations_is_upgraded(use, tmp_path):
    database = use()
    call_command("migrate", "examples", "0001", verbosity=0)
    with database.cursor() as cursor:
        columns = "id, chapter, position, kind, book, place, title, statement, givens, stages, answers"
        cursor.execute(f"INSERT INTO examples_example ({columns}) VALUES ('old', '', 1, '', ''{', 0' * 6})")
    call_command("backup", tmp_path / "backup")
    call_command("restore", tmp_path / "backup")
    assert Example.objects.get(id="old").version == 1
    assert Example.objects.filter(id=BALLS).exists()


def altered(content, folder, statement):
    (path := folder / "altered").write_bytes(gzip.decompress(content))
    with closing(sqlite3.connect(path)) as database:
        database.executescript(statement)
    return gzip.compress(path.read_bytes(), 1)


@pytest.mark.usefixtures("_in_use")
@pytest.mark.parametrize(
    ("damage", "reason"),
    [
        (lambda content: content[:-1], "damaged"),
        (lambda content: content[:9000] + bytes([content[9000] ^ 1]) + content[9001:], "damaged"),
        (lambda content: b"", "not a heatweb backup"),
        (lambda content: gzip.compress(b"some other file"), "not a heatweb backup"),
        ("PRAGMA user_version = 2", "format 2"),
        ("INSERT INTO django_migrations VALUES (999, 'quizzes', '0999_new', '2040-01-01')", "quizzes.0999_new"),
        ("DELETE FROM auth_user WHERE id = 1", "Nothing was replaced"),
    ],
)
def test_a_bad_backup_replaces_nothing(original, tmp_path, damage, reason):
    content = (original[0] / "backup").read_bytes()
    (tmp_path / "bad").write_bytes(damage(content) if callable(damage) else altered(content, tmp_path, damage))
    with pytest.raises(CommandError, match=reason):
        call_command("restore", tmp_path / "bad")
    assert everything() == original[1]


@pytest.mark.usefixtures("_in_use")
@pytest.mark.parametrize(("name", "reason"), [("heatweb.sqlite3", "not a backup"), ("no/folder", "No backup")])
def test_a_backup_is_not_written_just_anywhere(tmp_path, name, reason):
    with pytest.raises(CommandError, match=reason):
        call_command("backup", tmp_path / name)
