"""PostgreSQL, made to take whatever SQLite takes, so that no model or view need know which it has.

- JSON is stored as text, as in SQLite. jsonb would reorder keys, rewrite numbers and refuse a NUL or a lone surrogate.
  So a query cannot look up a key inside a JSON field.
- Text columns have no length limit. The forms enforce the lengths.
- A NUL in text becomes U+FFFD, so a search for one finds nothing instead of failing.
"""

import json
from typing import Any

from django.db.backends.postgresql import base, operations
from psycopg.abc import Buffer
from psycopg.types.string import StrDumperUnknown


class _WithoutNul(StrDumperUnknown):
    def dump(self, obj: str) -> Buffer | None:
        return super().dump(obj.replace("\0", "\ufffd"))


class DatabaseOperations(operations.DatabaseOperations):
    def adapt_json_value(self, value: Any, encoder: type[json.JSONEncoder] | None) -> str:
        return json.dumps(value, cls=encoder)


class DatabaseWrapper(base.DatabaseWrapper):
    ops_class = DatabaseOperations
    data_types = base.DatabaseWrapper.data_types | {"JSONField": "text", "CharField": "varchar", "SlugField": "varchar"}

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        connection = super().get_new_connection(conn_params)
        connection.adapters.register_dumper(str, _WithoutNul)
        return connection
