"""The running site, and a student's browser at it."""

import gzip
import re
from dataclasses import dataclass
from html import unescape
from http.client import HTTPConnection, HTTPException
from http.cookies import SimpleCookie
from time import perf_counter
from types import TracebackType
from typing import Self
from urllib.parse import urlencode

from tools.server import Server


@dataclass(frozen=True)
class Site:
    server: Server
    address: str


@dataclass(frozen=True)
class Reply:
    content: bytes
    seconds: float
    size: int
    """Bytes on the wire, headers included."""

    def find(self, pattern: str) -> list[str]:
        return [unescape(each) for each in re.findall(pattern, self.content.decode())]

    @property
    def chart(self) -> str:
        return self.find(r'<img src="([^"]+/charts/[^"]+)"')[0]

    @property
    def solution(self) -> str:
        return self.find(r'href="([^"]+/solution/[^"]+)"')[0]

    @property
    def assets(self) -> list[str]:
        """The static files that a page or a style sheet names."""
        named = self.find(r'"(/static/[^"]+)"') + [f"/static/{each}" for each in self.find(r'url\("\.\./([^"]+)"')]
        return list(dict.fromkeys(named))


class Student:
    """Keeps its connection and its cookies, and posts as htmx does. Any status but 200 raises."""

    def __init__(self, site: Site) -> None:
        self._connection = HTTPConnection(site.address.removeprefix("http://"), timeout=120)
        self._cookies = SimpleCookie()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> None:
        self._connection.close()

    def open(self, path: str, form: dict[str, str] | None = None) -> Reply:
        cookies = "; ".join(f"{name}={each.value}" for name, each in self._cookies.items())
        headers = {"Accept-Encoding": "gzip", "Cookie": cookies}
        if form:
            headers |= {"HX-Request": "true", "Content-Type": "application/x-www-form-urlencoded"}
        body = urlencode(form).encode() if form else None
        start = perf_counter()
        self._connection.request("POST" if form else "GET", path, body, headers)
        response = self._connection.getresponse()
        sent, seconds = response.read(), perf_counter() - start
        if response.status != 200:
            raise HTTPException(f"Status {response.status} from {path}")
        for cookie in response.headers.get_all("Set-Cookie", ()):
            self._cookies.load(cookie)
        content = gzip.decompress(sent) if response.headers["Content-Encoding"] == "gzip" else sent
        return Reply(content, seconds, len(sent) + len(str(response.headers)))

    def first_visit(self, path: str) -> list[Reply]:
        """The page, then every static file that it could need, whether or not a browser would fetch it."""
        replies = [self.open(path)]
        wanted = replies[0].assets
        for asset in wanted:
            replies.append(self.open(asset))
            if asset.endswith(".css"):
                wanted += replies[-1].assets
        return replies
