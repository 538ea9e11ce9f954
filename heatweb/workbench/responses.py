from collections.abc import Iterable
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header
from django_htmx.http import push_url
from django_htmx.middleware import HtmxDetails

from heatweb.workbench.charts import FILE_TYPES, Style
from heatweb.workbench.language import current_language
from heatweb.workbench.spreadsheets import CSV_TYPE, Row, csv_bytes
from solvers.core.charts import AnyChart
from solvers.core.refusal import Fault
from solvers.core.text import System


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


def chart_response(
    request: HttpRequest, chart: AnyChart, file_type: str, *, stem: str, units: System = "si", public: bool = True
) -> HttpResponse:
    """A chart as SVG, PNG or CSV, saved as `stem-name`. Only one that its address alone decides may be `public`."""
    if file_type not in FILE_TYPES:
        raise Http404
    content_type, write = FILE_TYPES[file_type]
    style = Style(current_language(), units, download=file_type != "svg" or "download" in request.GET)
    response = HttpResponse(write(chart, style), content_type=content_type)
    name = f"{stem}-{chart.name}.{file_type}"
    response["Content-Disposition"] = content_disposition_header(style.download, name) or ""
    # A browser asks again each time, or it would show an old picture after an upgrade. The answer is a short 304.
    response["Cache-Control"] = f"{'public' if public else 'private'}, max-age=0"
    return response


def csv_response(rows: Iterable[Row], stem: str) -> HttpResponse:
    headers = {"Content-Disposition": content_disposition_header(True, f"{stem}.csv")}
    return HttpResponse(csv_bytes(rows), content_type=CSV_TYPE, headers=headers)


def refused_file(faults: Iterable[Fault]) -> HttpResponse:
    """The answer to a request for a chart or a download of something that cannot be solved."""
    reasons = "\n".join(fault.message.render(current_language()) for fault in faults)
    return HttpResponse(reasons, status=422, content_type="text/plain; charset=utf-8")
