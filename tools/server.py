"""Runs `heatweb serve` as a user would, on a free port of this machine. For the tests and the benchmark."""

import os
import socket
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

OURS = ("DJANGO_", "HEATWEB_", "DATABASE_URL", "REDIS_URL")
MANAGE = [sys.executable, str(Path(__file__).resolve().parent.parent / "manage.py")]

Server = subprocess.Popen[str]


def environment(data_dir: Path, **variables: str) -> dict[str, str]:
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(OURS)}
    return inherited | {"HEATWEB_DATA_DIR": str(data_dir), "HEATWEB_RATE_LIMIT": "off"} | variables


def manage(data_dir: Path, *arguments: str, **variables: str) -> str:
    """What a management command prints."""
    return subprocess.check_output([*MANAGE, *arguments], env=environment(data_dir, **variables), text=True)


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def workers_of(server: Server) -> list[int]:
    """Linux only."""
    return [int(pid) for pid in Path(f"/proc/{server.pid}/task/{server.pid}/children").read_text().split()]


@contextmanager
def server_process(
    command: Sequence[str], data_dir: Path, *options: str, **variables: str
) -> Iterator[tuple[Server, str]]:
    """The process and its address."""
    port = free_port()
    arguments = [*command, "serve", "--port", str(port), *options]
    with subprocess.Popen(
        arguments, env=environment(data_dir, **variables), cwd=data_dir, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            address = f"http://127.0.0.1:{port}"
            if not server.stdout or address not in server.stdout.readline():
                raise RuntimeError("The server did not start.")
            yield server, address
        finally:
            server.terminate()


@contextmanager
def serving(command: Sequence[str], data_dir: Path, *options: str, **variables: str) -> Iterator[str]:
    with server_process(command, data_dir, *options, **variables) as (_, address):
        yield address
