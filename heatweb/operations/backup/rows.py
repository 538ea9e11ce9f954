"""Copies every row from one database to another, a batch at a time."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice

from django.apps.registry import Apps
from django.contrib.contenttypes.models import ContentType
from django.db import DEFAULT_DB_ALIAS, connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper as Database
from django.db.models import Model

BATCH = 500


@contextmanager
def as_default(database: Database) -> Iterator[None]:
    """For this thread. A data migration that names no database then cannot touch the site's."""
    before, connections[DEFAULT_DB_ALIAS] = connections[DEFAULT_DB_ALIAS], database
    ContentType.objects.clear_cache()
    try:
        yield
    finally:
        connections[DEFAULT_DB_ALIAS] = before
        ContentType.objects.clear_cache()


@contextmanager
def snapshot(database: Database) -> Iterator[None]:
    """Every read sees the same moment, and no writer waits. `atomic` would take SQLite's write lock."""
    with database.cursor() as cursor:
        cursor.execute("BEGIN" if database.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def replace(tables: Apps, source: Database, target: Database) -> None:
    """In one transaction. Readers of the target see the old rows until it ends, and writers wait."""
    models = [each for each in tables.get_models(include_auto_created=True) if not each._meta.proxy]
    names = [target.ops.quote_name(each._meta.db_table) for each in models]
    with as_default(target), transaction.atomic(), target.cursor() as cursor:
        if target.vendor == "postgresql":
            cursor.execute(f"LOCK TABLE {', '.join(names)} IN EXCLUSIVE MODE")
        for name in names:
            cursor.execute(f"DELETE FROM {name}")
        for model in models:
            _copy(model, source, target)
            if model._meta.auto_field:
                _set_last_id(model, target, max(_last_id(model, source), _last_id(model, target)))


def _copy(model: type[Model], source: Database, target: Database) -> None:
    """By plain SQL, because saving a model would stamp its automatic dates anew."""
    fields, quote = model._meta.local_concrete_fields, target.ops.quote_name
    columns, places = ", ".join(quote(str(each.column)) for each in fields), ", ".join(["%s"] * len(fields))
    insert = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({places})"
    query = model._base_manager.order_by("pk").values_list(*(each.attname for each in fields)).query
    rows = query.get_compiler(connection=source).results_iter(chunked_fetch=True, chunk_size=BATCH)
    with target.cursor() as cursor:
        while batch := list(islice(rows, BATCH)):
            values = [
                [field.get_db_prep_save(value, target) for field, value in zip(fields, row, strict=True)]
                for row in batch
            ]
            cursor.executemany(insert, values)


def _last_id(model: type[Model], database: Database) -> int:
    """The last given out, not the highest in use: sittings name their quiz by id, so no id may come round again."""
    table = model._meta.db_table
    with database.cursor() as cursor:
        if database.vendor == "sqlite":
            cursor.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = %s", [table])
        else:
            cursor.execute("SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, 'id'))", [table])
        return cursor.fetchone()[0] or 0


def _set_last_id(model: type[Model], database: Database, last: int) -> None:
    table = model._meta.db_table
    with database.cursor() as cursor:
        if database.vendor == "sqlite":
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
            cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [table, last])
        elif last:
            cursor.execute("SELECT setval(pg_get_serial_sequence(%s, 'id'), %s)", [table, last])
