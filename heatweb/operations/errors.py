"""Error answers: a page in the language of the address, or JSON under /api/."""

from django.conf import settings
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils import translation

from heatweb.workbench import endpoints
from solvers.core.text import Text

UNREADABLE = Text("This request cannot be read.", "تتعذر قراءة هذا الطلب.")
TOO_LARGE = Text(
    "The request is too large. Its body may hold up to {kilobytes} KB.",
    "حجم الطلب أكبر من المسموح به. أقصى حجم لمتنه {kilobytes} كيلوبايت.",
)
TOO_MANY = Text(
    "Too many requests have come from your address. Seconds to wait: {seconds}.",
    "وصلت من عنوانك طلبات أكثر من المسموح به. مدة الانتظار بالثواني: {seconds}.",
)
OUR_FAULT = Text("The fault is on our side. Try again in a moment.", "الخلل من جهتنا. أعد المحاولة بعد قليل.")


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig | TooManyFieldsSent | TooManyFilesSent):
        kilobytes, fields = str(settings.DATA_UPLOAD_MAX_MEMORY_SIZE // 1024), settings.DATA_UPLOAD_MAX_NUMBER_FIELDS
        return _answer(request, 413, TOO_LARGE.fill(kilobytes=kilobytes), kilobytes=kilobytes, fields=fields)
    return _answer(request, 400, UNREADABLE)


def too_many_requests(request: HttpRequest, seconds: int) -> HttpResponse:
    response = _answer(request, 429, TOO_MANY.fill(seconds=str(seconds)), seconds=seconds)
    response["Retry-After"] = seconds
    return response


def server_error(request: HttpRequest) -> HttpResponse:
    return _answer(request, 500, OUR_FAULT)


def _answer(request: HttpRequest, status: int, for_the_api: Text, **context: object) -> HttpResponse:
    if request.path_info.startswith("/api/"):
        return endpoints.error(request, status, for_the_api)
    # Without the request, the page reads neither the form nor the database, which may be what failed.
    with translation.override(translation.get_language_from_path(request.path_info) or settings.LANGUAGE_CODE):
        page = render_to_string(f"{status}.html", {"posted": request.method == "POST", **context})
    return HttpResponse(page, status=status)
