from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser, call_command
from django.core.wsgi import get_wsgi_application
from waitress.server import create_server

from solvers.properties import states

EVERY_INTERFACE = ("0.0.0.0", "::")


class Command(BaseCommand):
    help = "Prepare the site, then serve it with a production server."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 serves the whole local network")
        parser.add_argument("--port", type=int, default=8000)

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        if not 0 < port < 65536:
            raise CommandError("--port must be between 1 and 65535.")
        call_command("prepare")
        name = f"[{host}]" if ":" in host else host
        # A class reaches a laptop by whatever address the network gave it.
        settings.ALLOWED_HOSTS.append("*" if host in EVERY_INTERFACE else name)
        try:
            server = create_server(get_wsgi_application(), host=host, port=port, max_request_body_size=16 * 2**20)
        except (OSError, ValueError) as error:
            raise CommandError(f"Cannot listen on {name}:{port} ({error}). Try another --port or --host.") from None
        # Otherwise the first student to pick a fluid would wait seconds for CoolProp.
        states.load()
        self.stdout.write(f"heatweb is running at http://{name}:{port}/ (Ctrl+C stops it)")
        self.stdout.flush()
        server.run()
