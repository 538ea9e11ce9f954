"""Real server processes on this machine: killed, stopped, crowded and sharing a database."""

import os
import signal
import socket
import sqlite3
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress
from http.client import HTTPException
from pathlib import Path
from urllib.parse import urlsplit

import pytest
import redis

from tests.operations.visitor import Visitor
from tests.site.pages import HTMX
from tests.site.quizzes.student import BALLS
from tools.server import MANAGE, server_process, serving, workers_of

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Workers are found through /proc")


@pytest.fixture(scope="module")
def data_dir(tmp_path_factory):
    return tmp_path_factory.mktemp("data")


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def is_running(pid):
    with suppress(OSError):
        return "zombie" not in Path(f"/proc/{pid}/status").read_text()
    return False


def both_workers(server):
    eventually(lambda: len(workers_of(server)) == 2)
    return workers_of(server)


def test_killing_the_server_loses_no_acknowledged_attempt(data_dir):
    acknowledged, enough = [], threading.Event()

    def answer(address, seeds):
        visitor = Visitor()
        with suppress(OSError, HTTPException):
            for seed in seeds:
                visitor.open(f"{address}/en/practice/{BALLS}/?seed={seed}")
                visitor.send(address, **{"answer.time": f"{seed} h"})
                acknowledged.append(f"{seed} h")
                if len(acknowledged) >= 12:
                    enough.set()

    with server_process(MANAGE, data_dir, "--workers", "2") as (server, address), ThreadPoolExecutor(6) as students:
        processes = [server.pid, *both_workers(server)]
        work = [students.submit(answer, address, range(first, first + 50)) for first in range(100, 700, 100)]
        enough.wait(60)
        for pid in processes:
            os.kill(pid, signal.SIGKILL)
    assert [each.exception() for each in work] == [None] * 6
    assert 12 <= len(acknowledged) < 300
    with closing(sqlite3.connect(data_dir / "heatweb.sqlite3")) as database:
        assert database.execute("PRAGMA integrity_check").fetchone() == ("ok",)
        stored = {time for [time] in database.execute("SELECT json_extract(typed, '$.time') FROM quizzes_attempt")}
    assert stored >= set(acknowledged)


def test_slow_phones_and_a_lost_worker_hold_nobody_up_and_ctrl_c_stops_all(data_dir):
    beginnings = [b"", b"GET /en/ HTTP/1.1\r\nHo", b"POST /api/ HTTP/1.1\r\nContent-Length: 99\r\n\r\n{"]
    with server_process(MANAGE, data_dir, "--workers", "2") as (server, address), ExitStack() as phones:
        os.kill(lost := both_workers(server)[0], signal.SIGKILL)
        eventually(lambda: lost not in workers_of(server))
        workers = both_workers(server)
        for beginning in beginnings * 100:
            phones.enter_context(socket.create_connection(("127.0.0.1", urlsplit(address).port))).send(beginning)
        assert "Biot" in Visitor().open(f"{address}/en/transient/lumped-body/").text
        for pid in (server.pid, *workers):
            os.kill(pid, signal.SIGINT)
        assert server.wait(60) == 0
    assert not any(map(is_running, workers))


@pytest.mark.parametrize("stop", ["SIGTERM", "SIGKILL"])
def test_the_request_in_hand_is_answered_and_no_worker_stays_behind(data_dir, stop):
    with server_process(MANAGE, data_dir, "--workers", "2") as (server, address), ThreadPoolExecutor() as student:
        workers, visitor = both_workers(server), Visitor()
        visitor.open(f"{address}/en/practice/{BALLS}/?seed=1")
        with closing(sqlite3.connect(data_dir / "heatweb.sqlite3")) as database:
            # The answer waits for this lock until after the signal.
            database.execute("BEGIN IMMEDIATE")
            form = visitor.page.fields | {"answer.time": "1"}
            answered = student.submit(visitor.open, address + visitor.path, form, HTMX)
            time.sleep(2)
            server.send_signal(getattr(signal, stop))
            time.sleep(1)
        assert answered.result().fields["answer.time"] == "1"
        eventually(lambda: not any(map(is_running, workers)))


def test_a_student_moves_between_two_servers_in_a_quiz_and_redis_stalls(postgresql_url, redis_url, tmp_path_factory):
    shared = {"DATABASE_URL": postgresql_url, "REDIS_URL": redis_url, "HEATWEB_SECRET_KEY": "shared" * 10}
    folders = [tmp_path_factory.mktemp("server") for _ in range(2)]
    with ExitStack() as first, ExitStack() as second, ThreadPoolExecutor() as pool:
        # Both find an empty database, and prepare it at the same time.
        servers = [serving(MANAGE, each, "--workers", "1", HEATWEB_RATE_LIMIT="on", **shared) for each in folders]
        one, other = pool.map(ExitStack.enter_context, (first, second), servers)
        student = Visitor()
        student.open(f"{one}/en/transient/quiz/")
        student.send(one)
        quiz = student.path.removesuffix("1/")
        number = next(n for n in range(1, 8) if "hint" in student.open(f"{one}{quiz}{n}/").values("button", "id"))
        part = next(name for name in student.page.fields if name.startswith("answer."))
        assert student.send(other, **{part: "0.00012345"}).fields[part] == "0.00012345"
        assert "2 of 3" in student.open(f"{one}{quiz}{number}/").text
        first.close()
        with redis.from_url(redis_url) as service:
            assert service.keys("heatweb-rate*")
            service.client_pause(3000)
            assert "1 of 3" in student.send(other, **{part: "0.00054321"}).text
            images = student.open(f"{other}/en/transient/lumped-body/").values("img", "src")
            chart = next(each for each in images if "/charts/" in each)
            assert "<svg" in student.open(other + chart).html
            service.ping()
    assert not any((each / "heatweb.sqlite3").exists() for each in folders)
