"""A bounded cache that never fails, in a folder or in Redis."""

import zlib
from functools import cache
from typing import Any

from django.core.cache.backends.base import DEFAULT_TIMEOUT, BaseCache
from django.core.cache.backends.filebased import FileBasedCache
from django.core.cache.backends.redis import RedisCache

from heatweb.operations.outage import Dispensable

REDIS_OPTIONS: dict[str, Any] = {"socket_connect_timeout": 0.25, "socket_timeout": 0.25}


class _Folder(FileBasedCache):
    def _cull(self) -> None:
        """The slots bound it already, and this would list the whole folder on every write."""


@cache
def _service(name: str, location: str) -> Dispensable:
    """Django makes a cache object for each thread. They learn of an outage together."""
    return Dispensable(f"the {name} cache")


class SlotCache(BaseCache):
    """Each key falls into one of MAX_ENTRIES slots and replaces what was there, which bounds any store."""

    def __init__(self, location: str, params: dict[str, Any]) -> None:
        super().__init__(params)
        self._slots = params["OPTIONS"]["MAX_ENTRIES"]
        self._service = _service(self.key_prefix, location)
        self._location, self._params = location, params
        self._opened: BaseCache | None = None

    @property
    def _store(self) -> BaseCache:
        # Opened late, because making the folder can fail too.
        if self._opened is None:
            if "://" in self._location:
                self._opened = RedisCache(self._location, {**self._params, "OPTIONS": REDIS_OPTIONS})
            else:
                self._opened = _Folder(self._location, self._params)
        return self._opened

    def _place(self, key: str, version: int | None) -> tuple[str, str]:
        name = self.make_key(key, version)
        return name, str(zlib.crc32(name.encode(errors="replace")) % self._slots)

    def get(self, key: str, default: Any = None, version: int | None = None) -> Any:
        name, slot = self._place(key, version)
        holder, value = self._service.attempt(lambda: self._store.get(slot)) or (None, None)
        return value if holder == name else default

    def set(self, key: str, value: Any, timeout: Any = DEFAULT_TIMEOUT, version: int | None = None) -> None:
        name, slot = self._place(key, version)
        self._service.attempt(lambda: self._store.set(slot, (name, value), timeout))

    def add(self, key: str, value: Any, timeout: Any = DEFAULT_TIMEOUT, version: int | None = None) -> bool:
        if absent := not self.has_key(key, version):
            self.set(key, value, timeout, version)
        return absent

    def delete(self, key: str, version: int | None = None) -> bool:
        _, slot = self._place(key, version)
        return self.has_key(key, version) and bool(self._service.attempt(lambda: self._store.delete(slot)))

    def clear(self) -> None:
        self._service.attempt(lambda: self._store.delete_many(map(str, range(self._slots))))
