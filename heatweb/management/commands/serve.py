import os
import socket
import sys
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser, call_command
from django.core.wsgi import get_wsgi_application

from heatweb.operations.server import http
from heatweb.operations.server.warming import warm

EVERY_INTERFACE = ("0.0.0.0", "::")
MOST_WORKERS = 64


class Command(BaseCommand):
    help = "Prepare the site, then serve it with a production server."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 serves the whole local network")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--workers", type=int, default=min(_cores(), 4), help="by default one a core, up to 4")

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        if not 0 < port < 65536:
            raise CommandError("--port must be between 1 and 65535.")
        if not 0 < workers <= MOST_WORKERS:
            raise CommandError(f"--workers must be between 1 and {MOST_WORKERS}.")
        # A busy port is reported at once, but nobody is let in before the site can answer.
        _listen(host, port).close()
        call_command("prepare")
        # A class reaches a laptop by whatever address the network gave it.
        any_name = host in EVERY_INTERFACE and not settings.PUBLIC_HOST
        settings.ALLOWED_HOSTS.append("*" if any_name else _in_an_address(host))
        application = get_wsgi_application()
        warm(application)
        listener = _listen(host, port)

        def announce() -> None:
            self.stdout.write(f"heatweb is running at http://{_in_an_address(host)}:{port}/ (Ctrl+C stops it)")
            self.stdout.flush()

        if sys.platform == "win32":
            announce()
            http.http_server(application, listener).run()
        else:
            from heatweb.operations.server.workers import run

            run(application, listener, workers, announce)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_an_address(host: str) -> str:
    return f"[{host}]" if ":" in host else host


def _listen(host: str, port: int) -> socket.socket:
    try:
        return http.listen(host, port)
    except (OSError, TypeError, ValueError) as error:
        address = f"{_in_an_address(host)}:{port}"
        raise CommandError(f"Cannot listen on {address} ({error}). Try another --port or --host.") from None
