"""Runs `heatweb serve` as a user would, on a free port of this machine."""

import os
import socket
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from tests.support import ROOT

OURS = ("DJANGO_", "HEATWEB_", "DATABASE_URL", "REDIS_URL")
MANAGE = [sys.executable, ROOT / "manage.py"]


def environment(data_dir, **variables):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(OURS)}
    return inherited | {"HEATWEB_DATA_DIR": str(data_dir), "HEATWEB_RATE_LIMIT": "off"} | variables


def manage(data_dir, *arguments, **variables):
    """What a management command prints."""
    return subprocess.check_output([*MANAGE, *arguments], env=environment(data_dir, **variables), text=True)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def workers_of(server):
    """Linux only."""
    return [int(pid) for pid in Path(f"/proc/{server.pid}/task/{server.pid}/children").read_text().split()]


@contextmanager
def server_process(command, data_dir, *options, **variables):
    """The process and its address."""
    port = free_port()
    arguments = [*map(str, command), "serve", "--port", str(port), *options]
    with subprocess.Popen(
        arguments, env=environment(data_dir, **variables), cwd=data_dir, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            address = f"http://127.0.0.1:{port}"
            assert address in server.stdout.readline()
            yield server, address
        finally:
            server.terminate()


@contextmanager
def serving(command, data_dir, *options, **variables):
    with server_process(command, data_dir, *options, **variables) as (_, address):
        yield address
