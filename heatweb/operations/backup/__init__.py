"""Backups. One is a gzipped SQLite database, whichever database it came from.

It has the tables of its own release and names their migrations, so a later release upgrades it like any database.
"""

import gzip
import os
import shutil
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import DEFAULT_DB_ALIAS, DatabaseError, connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.utils import ConnectionHandler
from django.utils import timezone

from heatweb.operations import upkeep
from heatweb.operations.backup import rows

APPLICATION_ID = int.from_bytes(b"heat")
FORMAT = 1


def write(path: Path) -> None:
    """The file appears whole or not at all, readable by its owner alone."""
    if path.exists() and not _may_be_replaced(path):
        raise CommandError(f"{path} exists and is not a backup. Choose another name.")
    site = connections[DEFAULT_DB_ALIAS]
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".heatweb-") as folder:
        with _scratch_database() as (copy, unpacked), rows.snapshot(site):
            loader = MigrationLoader(site)
            if not (applied := [key for key in loader.applied_migrations if key in loader.graph.nodes]):
                raise CommandError("The database is empty, so there is nothing to back up.")
            _refuse_a_later_release(loader, "The database")
            with rows.as_default(copy):
                tables = MigrationExecutor(copy).migrate(None, plan=_plan(loader, applied)).apps
            rows.replace(tables, source=site, target=copy)
            with copy.cursor() as cursor:
                cursor.execute(f"PRAGMA application_id = {APPLICATION_ID}")
                cursor.execute(f"PRAGMA user_version = {FORMAT}")
            _pack(unpacked, Path(folder, "backup"))
        Path(folder, "backup").replace(path)


def restore(path: Path) -> Path:
    """Replaces all the data in one transaction. Returns a backup of what was there."""
    site = connections[DEFAULT_DB_ALIAS]
    with _scratch_database() as (copy, unpacked):
        _unpack(path, unpacked, copy)
        with rows.as_default(copy):
            upkeep.upgrade()
        copy.check_constraints()
        with upkeep.one_at_a_time():
            call_command("migrate", interactive=False, verbosity=0)
            earlier: Path = settings.DATA_DIR / f"before-restore-{timezone.now():%Y%m%d-%H%M%S-%f}.backup"
            write(earlier)
            rows.replace(apps, source=copy, target=site)
    return earlier


def _may_be_replaced(path: Path) -> bool:
    """A slip of the hand must not overwrite the database or the secret key."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(2) in (b"", b"\x1f\x8b")


def _plan(loader: MigrationLoader, applied: list[tuple[str, str]]) -> list[tuple[Migration, bool]]:
    ordered = dict.fromkeys(step for key in applied for step in loader.graph.forwards_plan(key))
    return [(loader.get_migration(*key), False) for key in ordered]


def _refuse_a_later_release(loader: MigrationLoader, what: str) -> None:
    known = {*loader.disk_migrations, *(old for each in loader.disk_migrations.values() for old in each.replaces)}
    if unknown := sorted(set(loader.applied_migrations) - known):
        raise CommandError(f"{what} is from a later release, which has {'.'.join(unknown[0])}. Upgrade heatweb first.")


def _pack(database: Path, path: Path) -> None:
    path.touch(mode=0o600)
    with database.open("rb") as plain, path.open("wb") as file:
        with gzip.GzipFile("", "wb", compresslevel=6, fileobj=file) as packed:
            shutil.copyfileobj(plain, packed)
        file.flush()
        os.fsync(file.fileno())


def _unpack(path: Path, database: Path, copy: BaseDatabaseWrapper) -> None:
    refusal = f"{path} is damaged, or is not a heatweb backup"
    try:
        # gzip's checksum covers every byte.
        with gzip.open(path) as packed, database.open("wb") as plain:
            shutil.copyfileobj(packed, plain)
        with copy.cursor() as cursor:
            pragmas = ("application_id", "user_version", "integrity_check")
            application, version, integrity = (cursor.execute(f"PRAGMA {name}").fetchone()[0] for name in pragmas)
    except (gzip.BadGzipFile, EOFError, zlib.error, DatabaseError) as error:
        raise CommandError(f"{refusal} ({error}).") from None
    if (application, integrity) != (APPLICATION_ID, "ok"):
        raise CommandError(f"{refusal}.")
    if version != FORMAT:
        raise CommandError(f"{path} is in format {version}, and this release reads {FORMAT}. Upgrade heatweb first.")
    with rows.as_default(copy):
        _refuse_a_later_release(MigrationLoader(copy), str(path))


@contextmanager
def _scratch_database() -> Iterator[tuple[BaseDatabaseWrapper, Path]]:
    # In the data folder, which is private and on a disk. The system's temporary folder may be in memory.
    with tempfile.TemporaryDirectory(dir=settings.DATA_DIR, prefix="scratch-") as folder:
        path = Path(folder, "backup.sqlite3")
        options = {"init_command": "PRAGMA synchronous=OFF"}
        engine = {"ENGINE": "django.db.backends.sqlite3", "NAME": path, "OPTIONS": options}
        copy = ConnectionHandler({DEFAULT_DB_ALIAS: engine})[DEFAULT_DB_ALIAS]
        try:
            yield copy, path
        finally:
            copy.close()
