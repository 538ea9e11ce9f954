from django.apps import apps
from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe
from django_htmx.http import retarget
from django_htmx.middleware import HtmxDetails

from heatweb.chapters.lab import keeping
from heatweb.chapters.lab.forms import MOST_ROWS_SHOWN
from heatweb.chapters.lab.table_form import TableForm
from heatweb.workbench.fields import typed_entries
from heatweb.workbench.responses import chart_response, csv_response, form_response, refused_file
from solvers.lab.fitting.study import MOST_POINTS
from solvers.lab.tables import limits

LIMITS = {
    "bytes": str(limits.LARGEST_FILE),
    "megabytes": limits.LARGEST_FILE // limits.MEGABYTE,
    "unpacked": limits.LARGEST_UNPACKED // limits.MEGABYTE,
    "rows": f"{limits.MOST_ROWS:,}",
    "shown": MOST_ROWS_SHOWN,
    "points": MOST_POINTS,
    "days": keeping.KEPT_FOR.days,
}


@csrf_exempt  # A table belongs to nobody and is found only by its content, so there is nothing to forge.
@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest, form_class: type[TableForm], name: str) -> HttpResponse:
    try:
        form = form_class(_entries(request), request.FILES.get("file"))
    except RequestDataTooBig:
        return _paste_too_long(request)
    templates = "lab/page.html", "lab/_bench.html"
    return form_response(request, templates, _context(form, name), form.address(), solved=form.solved)


@require_safe
def report(request: HttpRequest, form_class: type[TableForm], name: str) -> HttpResponse:
    form = form_class(_entries(request))
    if not form.solved:
        return redirect(form.address())
    return render(request, "lab/report.html", _context(form, name) | {"in_report": True})


@require_safe
def download(request: HttpRequest, form_class: type[TableForm], name: str) -> HttpResponse:
    form = form_class(_entries(request))
    if not form.solved:
        return refused_file(form.all_faults)
    return csv_response(form.spreadsheet(), _stem(form, name))


@require_safe
def chart(
    request: HttpRequest, chart_name: str, file_type: str, form_class: type[TableForm], name: str
) -> HttpResponse:
    form = form_class(_entries(request))
    if not form.solved:
        return refused_file(form.all_faults)
    if not (found := next((each for each in form.charts() if each.name == chart_name), None)):
        raise Http404
    return chart_response(request, found, file_type, stem=_stem(form, name), units=form.units, public=not form.is_kept)


def _entries(request: HttpRequest) -> dict[str, str]:
    """An address carries a table only as a token, so that following a link never stores one."""
    linked = {name: entry for name, entry in typed_entries(request.GET).items() if name != "readings"}
    return typed_entries(request.POST) or linked


def _context(form: TableForm, name: str) -> dict[str, object]:
    parts = {"settings": f"lab/_{name}_settings.html", "results": f"lab/_{name}_results.html"}
    return {"chapter": apps.get_app_config("lab"), "form": form, "units": form.units, "limits": LIMITS, **parts}


def _stem(form: TableForm, name: str) -> str:
    return f"{name}-synthetic-sample" if form.is_sample else name


def _paste_too_long(request: HttpRequest) -> HttpResponse:
    """The form was never read, so it must be left as it is: htmx replaces only the result, and Back restores it."""
    context = {"kilobytes": settings.DATA_UPLOAD_MAX_MEMORY_SIZE // 1024, "limits": LIMITS}
    if HtmxDetails(request):
        return retarget(render(request, "lab/_too_long.html", context), "#result")
    return render(request, "lab/too_long.html", context, status=413)
