"""Runs `heatweb serve` as a user would, on a free port of this machine."""

import os
import socket
import subprocess
from contextlib import contextmanager


def environment(data_dir):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("DJANGO_", "HEATWEB_"))}
    return inherited | {"HEATWEB_DATA_DIR": str(data_dir)}


@contextmanager
def serving(command, data_dir):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    arguments = [*map(str, command), "serve", "--port", str(port)]
    with subprocess.Popen(
        arguments, env=environment(data_dir), cwd=data_dir, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            address = f"http://127.0.0.1:{port}"
            assert address in server.stdout.readline()
            yield address
        finally:
            server.terminate()
