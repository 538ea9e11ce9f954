"""Several processes on one socket. POSIX only."""

import gc
import os
import resource
import signal
import socket
import time
from collections.abc import Callable
from types import FrameType
from typing import Any, cast

from django.core.handlers.wsgi import WSGIHandler
from django.db import connections
from gunicorn.app.base import BaseApplication
from gunicorn.arbiter import Arbiter
from gunicorn.workers.base import Worker
from waitress import wasyncore
from waitress.channel import HTTPChannel

from heatweb.operations.server.http import MOST_CONNECTIONS, http_server

TICK = 0.25
SECONDS_TO_FINISH = 10


def run(application: WSGIHandler, listener: socket.socket, workers: int, when_ready: Callable[[], None]) -> None:
    _allow_open_files(2 * MOST_CONNECTIONS)
    connections.close_all()
    # The collector would otherwise write to every object, and so give each worker its own copy of them all.
    gc.freeze()
    options = {
        "bind": f"fd://{listener.detach()}",
        "backlog": MOST_CONNECTIONS,
        "workers": workers,
        "worker_class": _WaitressWorker,
        "graceful_timeout": SECONDS_TO_FINISH,
        "control_socket_disable": True,
        "loglevel": "warning",
        "when_ready": lambda arbiter: when_ready(),
    }
    _Supervisor(_Site(application, options)).run()


def _allow_open_files(wanted: int) -> None:
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if 0 <= soft < wanted:
        resource.setrlimit(resource.RLIMIT_NOFILE, (min(wanted, hard) if hard >= 0 else wanted, hard))


class _Site(BaseApplication):
    def __init__(self, application: WSGIHandler, options: dict[str, Any]) -> None:
        self.application, self.options = application, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        return self.application


class _Supervisor(Arbiter):
    under_nohup = signal.getsignal(signal.SIGHUP) == signal.SIG_IGN

    def handle_hup(self) -> None:
        """Closing the terminal stops the site. gunicorn would reload it and stay behind."""
        if not self.under_nohup:
            self.handle_term()


class _WaitressWorker(Worker):
    """gunicorn's own workers give a thread to each connection that is still sending, so a few phones stall them."""

    def run(self) -> None:
        channels: dict[int, Any] = {}
        # gunicorn's stubs call the listener a socket, but it only wraps one.
        server = http_server(cast(WSGIHandler, self.app.load()), cast(Any, self.sockets[0]).sock, channels)
        while self.alive and os.getppid() == self.ppid:
            self.notify()
            _serve_a_moment(channels)
        server.accepting = False
        deadline = time.monotonic() + SECONDS_TO_FINISH
        while time.monotonic() < deadline and any(map(_is_answering, channels.values())):
            _serve_a_moment(channels)

    def handle_quit(self, sig: int, frame: FrameType | None) -> None:
        """Ctrl+C, too, lets the requests in hand finish."""
        self.handle_exit(sig, frame)


def _serve_a_moment(channels: dict[int, Any]) -> None:
    end = time.monotonic() + TICK
    while time.monotonic() < end:
        wasyncore.poll2(TICK, channels)


def _is_answering(channel: object) -> bool:
    return isinstance(channel, HTTPChannel) and bool(channel.requests or channel.total_outbufs_len)
