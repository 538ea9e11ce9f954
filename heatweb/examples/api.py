"""The example calls of the JSON API. docs/api.md describes them."""

from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from heatweb.examples.models import Example
from heatweb.workbench.endpoints import Json, endpoint, entries_at, read_body, say


@endpoint("GET")
def index(request: HttpRequest) -> Json:
    return {
        "examples": [
            {
                "id": example.id,
                "chapter": example.chapter,
                "title": say(example.texts["title"]),
                "url": example.get_absolute_url(),
                "given": example.problem.entries,
            }
            for example in Example.objects.visible_to(request.user)
        ]
    }


@endpoint("POST")
def solve(request: HttpRequest, example_id: str) -> Json:
    problem = get_object_or_404(Example.objects.visible_to(request.user), id=example_id).problem
    solution = problem.solve(entries_at(read_body(request, ("given",)), "given"))
    return {
        "answers": {each.name: {"value": solution.value_of(each), "unit": each.unit} for each in problem.answers},
        "warnings": [say(warning.message) for warning in solution.warnings],
    }
