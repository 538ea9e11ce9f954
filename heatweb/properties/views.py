from django.http import HttpRequest, HttpResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe

from heatweb.properties.forms import PropertyForm
from heatweb.workbench.fields import typed_entries
from heatweb.workbench.language import current_language
from heatweb.workbench.responses import csv_response, form_response, refused_file
from heatweb.workbench.tables import spreadsheet


@csrf_exempt  # Looking up stores nothing, so there is nothing to forge.
@require_http_methods(["GET", "HEAD", "POST"])
def tables(request: HttpRequest) -> HttpResponse:
    form = PropertyForm(typed_entries(request.POST or request.GET))
    templates = "properties/tables.html", "properties/_bench.html"
    context = {"form": form, "table": form.table, "units": form.units}
    return form_response(request, templates, context, form.address, solved=form.table is not None)


@require_safe
def download(request: HttpRequest) -> HttpResponse:
    form = PropertyForm(typed_entries(request.GET))
    if not form.table:
        return refused_file(form.faults.values())
    return csv_response(spreadsheet(form.table, form.units, current_language()), form.used["fluid"])
