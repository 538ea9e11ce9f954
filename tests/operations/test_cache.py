import socket

import pytest
from django.core.cache import caches

from heatweb.operations import outage
from heatweb.operations.cache import SlotCache


def cache_at(location, slots=4096):
    return SlotCache(str(location), {"KEY_PREFIX": "test", "OPTIONS": {"MAX_ENTRIES": slots}})


@pytest.fixture(params=["folder", "redis"])
def location(request, tmp_path):
    return tmp_path if request.param == "folder" else request.getfixturevalue("redis_url")


def test_the_two_caches_are_apart():
    caches["charts"].set("apart", 1)
    assert (caches["charts"].get("apart"), caches["default"].get("apart")) == (1, None)


def test_workers_share_it_and_it_is_bounded(location):
    writer, reader = cache_at(location, 8), cache_at(location, 8)
    for number in range(100):
        writer.set(f"chart {number}", number)
    kept = {number: value for number in range(100) if (value := reader.get(f"chart {number}")) is not None}
    assert len(kept) == 8
    assert list(kept) == list(kept.values())
    assert (writer.add("chart 99", 0), writer.delete("chart 99"), writer.add("chart 99", 0)) == (False, True, True)
    writer.clear()
    assert reader.get("chart 99") is None


def test_a_folder_that_cannot_be_written_is_a_miss(tmp_path):
    (tmp_path / "file").touch()
    cache = cache_at(tmp_path / "file" / "cache")
    cache.set("chart", b"picture")
    assert cache.get("chart", "miss") == "miss"


def test_a_silent_redis_is_a_miss_and_is_asked_again_only_after_a_pause(caplog, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"redis://127.0.0.1:{silent.getsockname()[1]}"
        assert [cache_at(url).get("chart") for _ in range(20)] == [None] * 20
        assert len(caplog.records) == 1
        later = outage.time.monotonic() + outage.PAUSE
        monkeypatch.setattr(outage.time, "monotonic", lambda: later)
        cache_at(url).set("chart", b"picture")
        assert len(caplog.records) == 2
