from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from heatweb.examples.models import Example
from heatweb.examples.sources import BOOKS
from solvers.properties.solids import SOURCE


@require_safe
def health(request: HttpRequest) -> HttpResponse:
    Example.objects.exists()  # Fails if the database is out of reach.
    return HttpResponse("ok", content_type="text/plain")


@require_safe
def about(request: HttpRequest) -> HttpResponse:
    return render(request, "about.html", {"books": BOOKS, "solids_source": SOURCE})
