"""What every call of the JSON API shares: the language, the body and the shape of an error."""

import json
from collections.abc import Callable, Collection, Iterable
from functools import wraps
from typing import Any

from django.core.exceptions import TooManyFieldsSent
from django.http import Http404, HttpRequest, JsonResponse
from django.utils import translation
from django.views.decorators.csrf import csrf_exempt

from heatweb.workbench.language import current_language
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text, listed, notation

Json = dict[str, Any]

NOT_FOUND = Text("There is nothing at this address.", "لا يوجد شيء في هذا العنوان.")
WRONG_METHOD = Text("This address takes {method} requests.", "هذا العنوان يقبل طلبات {method} فقط.")
NOT_AN_OBJECT = Text("The body must be a JSON object.", "يجب أن يكون متن الطلب كائن `JSON`.")
UNKNOWN_KEY = Text("The body may hold only these keys: {keys}.", "لا يقبل متن الطلب إلا هذه المفاتيح: {keys}.")
NOT_A_MAPPING = Text("It must be a JSON object of names and values.", "يجب أن يكون كائن `JSON` فيه أسماء وقيم.")
NOT_TEXT = Text("The value must be text or a number.", "يجب أن تكون القيمة نصًا أو عددًا.")


class Malformed(Refusal):
    """The request is not of the documented form."""


def say(text: Text) -> str:
    return text.render(current_language())


def endpoint(*methods: str) -> Callable[[Callable[..., Json]], Callable[..., JsonResponse]]:
    def decorate(view: Callable[..., Json]) -> Callable[..., JsonResponse]:
        @csrf_exempt
        @wraps(view)
        def respond(request: HttpRequest, **parts: str) -> JsonResponse:
            with translation.override(_language(request)):
                if ("GET" if request.method == "HEAD" else request.method) not in methods:
                    return _errors(405, [Fault(WRONG_METHOD.fill(method=listed(*methods)))], Allow=", ".join(methods))
                try:
                    return JsonResponse(view(request, **parts))
                except Refusal as refusal:
                    return _errors(400 if isinstance(refusal, Malformed) else 422, refusal.faults)
                except Http404:
                    return _errors(404, [Fault(NOT_FOUND)])

        return respond

    return decorate


@csrf_exempt
def not_found(request: HttpRequest) -> JsonResponse:
    return error(request, 404, NOT_FOUND)


def error(request: HttpRequest, status: int, message: Text) -> JsonResponse:
    with translation.override(_language(request)):
        return _errors(status, [Fault(message)])


def read_body(request: HttpRequest, keys: Collection[str]) -> Json:
    try:
        # Numbers stay as they were written, for the one reader of quantities.
        body = json.loads(request.body, parse_int=str, parse_float=str, parse_constant=str)
    except (ValueError, RecursionError):
        raise Malformed(Fault(NOT_AN_OBJECT)) from None
    if not isinstance(body, dict):
        raise Malformed(Fault(NOT_AN_OBJECT))
    if unknown := [key for key in body if key not in keys]:
        raise Malformed(*(_fault(key, UNKNOWN_KEY.fill(keys=listed(*keys))) for key in unknown))
    return body


def text_at(body: Json, key: str) -> str:
    value = body.get(key)
    if not isinstance(value, str | None):
        raise Refusal(_fault(key, NOT_TEXT))
    return value or ""


def entries_at(body: Json, key: str) -> dict[str, str]:
    entries = body.get(key)
    if not isinstance(entries, dict | None):
        raise Malformed(_fault(key, NOT_A_MAPPING))
    return {name: text_at(entries, name) for name in entries} if entries else {}


def _fault(field: str, cause: Text) -> Fault:
    return Fault(cause, field, notation(field))


def _language(request: HttpRequest) -> str:
    try:
        return "ar" if request.GET.get("lang") == "ar" else "en"
    except TooManyFieldsSent:
        return "en"


def _errors(status: int, faults: Iterable[Fault], **headers: str) -> JsonResponse:
    errors: dict[str, list[str]] = {}
    for fault in faults:
        errors.setdefault(fault.field, []).append(say(fault.message))
    return JsonResponse({"errors": errors}, status=status, headers=headers)
