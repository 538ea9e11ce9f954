from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address

from csp.constants import UNSAFE_INLINE
from csp.middleware import CSPMiddleware, PolicyParts
from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse, HttpResponseBase

View = Callable[[HttpRequest], HttpResponse]


def forwarded_address(get_response: View) -> View:
    """Behind the HTTPS proxy, every connection comes from the proxy. The throttles need the student's own address."""
    if not settings.PUBLIC_HOST:
        raise MiddlewareNotUsed

    def middleware(request: HttpRequest) -> HttpResponse:
        # The proxy wrote the last entry. Any before it are the client's own claims.
        last = request.headers.get("X-Forwarded-For", "").rpartition(",")[2]
        with suppress(ValueError):
            request.META["REMOTE_ADDR"] = str(ip_address(last.partition("%")[0].strip()))
        return get_response(request)

    return middleware


def read_as_utf8(get_response: View) -> View:
    """Django believes a request's own charset. Some decode to lone surrogates, which no page or database can hold."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.encoding:
            request.encoding = "utf-8"
        return get_response(request)

    return middleware


class ContentSecurityPolicy(CSPMiddleware):
    def get_policy_parts(
        self, request: HttpRequest, response: HttpResponseBase, report_only: bool = False
    ) -> PolicyParts:
        parts = super().get_policy_parts(request, response, report_only)
        # A chart carries its own styles. It is known by its address, because a 304 has no content type.
        if request.path.endswith(".svg") and response.status_code < 400 and not report_only:
            parts.replace = {"style-src": [UNSAFE_INLINE], "script-src": None}
        return parts
