import os
import socket
from typing import Any, cast

from django.core.handlers.wsgi import WSGIHandler
from waitress.server import BaseWSGIServer, create_server

LARGEST_BODY = 16 * 2**20
"""Well above the site's own limits, so that the site can explain a refusal in the reader's language."""
# Windows has only select(), which watches at most 512 sockets.
MOST_CONNECTIONS = 500 if os.name == "nt" else 2000


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    return socket.create_server((host, port), family=family, backlog=MOST_CONNECTIONS)


def http_server(
    application: WSGIHandler, listener: socket.socket, channels: dict[int, Any] | None = None
) -> BaseWSGIServer:
    server = create_server(
        application,
        map=channels,
        sockets=[listener],
        backlog=MOST_CONNECTIONS,
        connection_limit=MOST_CONNECTIONS,
        channel_timeout=30,
        cleanup_interval=5,
        max_request_body_size=LARGEST_BODY,
        # The site itself decides whether to believe them: see `forwarded_address`.
        clear_untrusted_proxy_headers=False,
    )
    return cast(BaseWSGIServer, server)
