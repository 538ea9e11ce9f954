from collections.abc import Iterable
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django_htmx.http import push_url
from django_htmx.middleware import HtmxDetails

from heatweb.workbench.language import current_language
from solvers.core.refusal import Fault


def form_response(
    request: HttpRequest, templates: tuple[str, str], context: dict[str, Any], address: str, *, solved: bool
) -> HttpResponse:
    """Answer with the page or its fragment, and leave the browser at an address that reproduces it.

    Only a POST ever gets the fragment, so Back, reload and a reopened tab always show a whole page.
    """
    page, fragment = templates
    if request.method != "POST":
        return render(request, page, context)
    context = {**context, "address": address}
    if HtmxDetails(request):
        return push_url(render(request, "_swap.html", {**context, "fragment": fragment}), address)
    return redirect(f"{address}#result") if solved else render(request, page, context)


def refused_file(faults: Iterable[Fault]) -> HttpResponse:
    """The answer to a request for a chart or a download of something that cannot be solved."""
    reasons = "\n".join(fault.message.render(current_language()) for fault in faults)
    return HttpResponse(reasons, status=422, content_type="text/plain; charset=utf-8")
