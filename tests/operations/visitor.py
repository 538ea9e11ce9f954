"""A student at a real server, with cookies and without JavaScript."""

from types import SimpleNamespace
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from tests.site.pages import Page


class Visitor:
    """Cookies ignore the port, so they follow the visitor to another server, as they would behind a proxy."""

    def __init__(self):
        self._opener = build_opener(ProxyHandler({}), HTTPCookieProcessor())
        self.path = self.page = None

    def open(self, address, fields=None, headers=()):
        request = Request(address, fields and urlencode(fields).encode(), dict(headers))
        with self._opener.open(request, timeout=60) as response:
            self.path = urlsplit(response.url)._replace(scheme="", netloc="", fragment="").geturl()
            self.page = Page(SimpleNamespace(status_code=response.status, content=response.read()))
        return self.page

    def send(self, server, **fields):
        """The form of the page last opened."""
        return self.open(server + self.path, self.page.fields | fields)
