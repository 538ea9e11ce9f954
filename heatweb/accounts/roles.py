"""Who is an instructor. Everyone else with an account is a student."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import AnonymousUser, Group, User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from heatweb.examples.models import Audience

INSTRUCTORS = "Instructors"


class SignedInRequest(HttpRequest):
    """What a view receives behind `login_required` or `instructor_required`."""

    user: User


def is_instructor(user: User | AnonymousUser) -> bool:
    return user.is_authenticated and (user.is_superuser or user.groups.filter(name=INSTRUCTORS).exists())


def make_instructor(user: User) -> None:
    user.groups.add(Group.objects.get_or_create(name=INSTRUCTORS)[0])


def instructor_required(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Send a visitor to sign in, and refuse a student."""

    @login_required
    @wraps(view)
    def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not is_instructor(request.user):
            return render(request, "accounts/instructors_only.html", status=403)
        return view(request, *args, **kwargs)

    return guarded


def is_relied_on(user: User) -> bool:
    """Whether deleting this account would take a course or an example away from other people."""
    teaches = user.taught_courses.filter(students__isnull=False).exists()
    return teaches or user.examples.exclude(audience=Audience.DRAFT).exists()
