from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe

from heatweb.chapters.registry import chapters
from heatweb.examples.forms import ExampleForm
from heatweb.examples.models import Example, by_kind
from heatweb.workbench.fields import typed_entries
from heatweb.workbench.responses import form_response


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    examples = Example.objects.visible_to(request.user)
    listing = [(each, by_kind(e for e in examples if e.chapter == label)) for label, each in chapters().items()]
    return render(request, "examples/index.html", {"listing": listing})


@csrf_exempt  # Solving stores nothing, so there is nothing to forge.
@require_http_methods(["GET", "HEAD", "POST"])
def example(request: HttpRequest, example_id: str) -> HttpResponse:
    example = get_object_or_404(Example.objects.visible_to(request.user), id=example_id)
    form = ExampleForm(example, typed_entries(request.POST or request.GET))
    siblings = Example.objects.visible_to(request.user).filter(chapter=example.chapter)
    context = {
        "chapter": chapters()[example.chapter],
        "example": example,
        "form": form,
        "solution": form.solution,
        "units": form.units,
        "previous": siblings.filter(position__lt=example.position).last(),
        "next": siblings.filter(position__gt=example.position).first(),
    }
    templates = "examples/example.html", "examples/_bench.html"
    return form_response(request, templates, context, form.address, solved=form.solution is not None)
