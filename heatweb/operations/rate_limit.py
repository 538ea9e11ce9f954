"""The request-rate limit. It counts by address, and a whole lecture hall may share one."""

import math
import time
from ipaddress import IPv6Address

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse
from limits import RateLimitItem, parse
from limits.storage import RedisStorage
from limits.strategies import FixedWindowRateLimiter

from heatweb.operations.cache import REDIS_OPTIONS
from heatweb.operations.counters import MachineCounters
from heatweb.operations.errors import too_many_requests
from heatweb.operations.middleware import View
from heatweb.operations.outage import Dispensable

PASSWORD_FORMS = ("signup", "login", "change-password", "delete-account")
"""Each hashes a password, which is slow on purpose. The admin's sign-in is called `login` too."""


class RateLimit:
    def __init__(self, get_response: View) -> None:
        if not settings.RATE_LIMITS:
            raise MiddlewareNotUsed
        self.get_response = get_response
        self.limits = {kind: parse(rate) for kind, rate in settings.RATE_LIMITS.items()}
        self.on_this_machine = FixedWindowRateLimiter(MachineCounters())
        self.redis = Dispensable("Redis for the rate limit")
        self.in_redis = None
        if settings.REDIS_URL:
            storage = RedisStorage(settings.REDIS_URL, key_prefix="heatweb-rate", **REDIS_OPTIONS)
            self.in_redis = FixedWindowRateLimiter(storage)

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if request.path_info == "/healthz":
            return self.get_response(request)
        refusal = self._count(request, "requests")
        if request.method == "POST":
            refusal = refusal or self._count(request, "posts")
        return refusal or self.get_response(request)

    def process_view(self, request: HttpRequest, *view: object) -> HttpResponse | None:
        form = request.resolver_match and request.resolver_match.url_name
        if request.method == "POST" and form in PASSWORD_FORMS:
            return self._count(request, "passwords", str(form))
        return None

    def _count(self, request: HttpRequest, kind: str, *more: str) -> HttpResponse | None:
        limit, key, seconds = self.limits[kind], (kind, _caller(request), *more), None
        if in_redis := self.in_redis:
            seconds = self.redis.attempt(lambda: _seconds_to_wait(in_redis, limit, key))
        if seconds is None:
            seconds = _seconds_to_wait(self.on_this_machine, limit, key)
        return too_many_requests(request, seconds) if seconds else None


def _seconds_to_wait(limiter: FixedWindowRateLimiter, limit: RateLimitItem, key: tuple[str, ...]) -> int:
    if limiter.hit(limit, *key):
        return 0
    return max(1, math.ceil(limiter.get_window_stats(limit, *key).reset_time - time.time()))


def _caller(request: HttpRequest) -> str:
    """One IPv6 subscriber has a whole /64 to choose from."""
    address: str = request.META.get("REMOTE_ADDR", "")
    if ":" not in address:
        return address
    long = IPv6Address(address)
    return str(long.ipv4_mapped or long.packed[:8].hex())
