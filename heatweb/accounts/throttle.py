"""Slows down guessing. django-axes counts failures in the database, for each pair of a name and an address."""

from typing import Any

from axes.backends import AxesStandaloneBackend
from axes.handlers.proxy import AxesProxyHandler
from django.conf import settings
from django.contrib.auth.backends import ModelBackend
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

TOO_MANY_TRIES = _("Too many wrong tries. Wait five minutes, then try again.")


class ThrottledBackend(ModelBackend, AxesStandaloneBackend):
    """One backend instead of a chain of two, so that `login(request, user)` needs no third argument."""

    def authenticate(self, request: HttpRequest | None, *args: Any, **credentials: Any) -> User | None:
        if request:
            AxesStandaloneBackend.authenticate(self, request, *args, **credentials)
        return super().authenticate(request, *args, **credentials)


def may_guess(request: HttpRequest, secret: str) -> bool:
    """Whether the signed-in user may try again at a kind of secret, such as "join code".

    If not, show TOO_MANY_TRIES. The response gets status 429 by itself.
    """
    allowed = AxesProxyHandler.is_allowed(request, _guesser(request, secret))
    vars(request)["axes_locked_out"] = not allowed
    return bool(allowed)


def count_wrong_guess(request: HttpRequest, secret: str) -> None:
    AxesProxyHandler.user_login_failed(__name__, _guesser(request, secret), request)


def _guesser(request: HttpRequest, secret: str) -> dict[str, str]:
    # No name has a colon, so these never count against a sign-in.
    return {"username": f"{secret}: {request.user.pk}"}


def too_many_requests(request: HttpRequest, response: HttpResponse, credentials: object) -> HttpResponse:
    """Keep the view's own page, with what was typed in it."""
    if response.status_code not in (301, 302):
        response.status_code = 429
        response["Retry-After"] = settings.AXES_COOLOFF_TIME.seconds
    return response
