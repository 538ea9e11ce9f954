"""Check my working, from a solver's solution, an example or a question. It stores nothing."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from heatweb.chapters.registry import Chapter
from heatweb.examples.forms import ExampleForm
from heatweb.examples.models import Example
from heatweb.quizzes import asking
from heatweb.quizzes.checking import WorkingForm, without_values
from heatweb.quizzes.models import stored
from heatweb.quizzes.papers import ProblemPaper, paper_for
from heatweb.quizzes.views.questions import own_question
from heatweb.workbench import givens
from heatweb.workbench.fields import typed_entries
from heatweb.workbench.forms import SolverForm
from heatweb.workbench.responses import form_response
from solvers.catalogue import SOLVERS
from solvers.core.practice.key import Key
from solvers.core.problems import records
from solvers.core.refusal import Refusal

pages_and_forms = require_http_methods(["GET", "HEAD", "POST"])


@csrf_exempt
@pages_and_forms
def solver(request: HttpRequest, chapter: Chapter, solver_id: str) -> HttpResponse:
    form = SolverForm(chapter.solver_or_404(solver_id), typed_entries(request.GET))
    if not form.result:
        return redirect(form.links.form)
    key = Key(records.build(*records.from_entries(form.solver, form.used, form.unknown, form.target), SOLVERS))
    context = {"title": stored(form.solver.title), "back": form.links.solution, "units": form.units}
    return _check(request, key, form.links.query, {**context, "givens": givens.rows(form, form.result)})


@csrf_exempt
@pages_and_forms
def example(request: HttpRequest, example_id: str) -> HttpResponse:
    example = get_object_or_404(Example.objects.visible_to(request.user), id=example_id)
    form = ExampleForm(example, without_values(typed_entries(request.GET)))
    if not form.solution:
        return redirect(form.address)
    key = Key(example.problem, form.changes)
    return _check(request, key, form.changes, _about(example, key) | {"back": form.address, "units": form.units})


@csrf_exempt
@pages_and_forms
def practice(request: HttpRequest, example_id: str) -> HttpResponse:
    """For a question that is not stored yet."""
    example = get_object_or_404(Example.objects.visible_to(request.user), id=example_id)
    try:
        query = {"seed": asking.read_seed(request.GET.get("seed", ""))}
    except Refusal:
        raise Http404 from None
    key = asking.key_for(example, query["seed"])
    back = reverse("practice", args=[example.id], query=query)
    return _check(request, key, query, _about(example, key) | {"back": back, "unsolved": True})


@csrf_exempt
@pages_and_forms
def question(request: HttpRequest, sitting_id: UUID, position: int) -> HttpResponse:
    question = own_question(request, sitting_id, position)
    if not isinstance(paper := paper_for(question), ProblemPaper):
        raise Http404
    context = {"back": question.get_absolute_url(), "unsolved": question.is_open}
    return _check(request, paper.key, {}, _about(paper.example, paper.key) | context)


def _about(example: Example, key: Key) -> dict[str, Any]:
    return {"title": stored(example.texts["title"]), "statement": example.statement_html(key.entries)}


def _check(request: HttpRequest, key: Key, problem: Mapping[str, str], context: Mapping[str, Any]) -> HttpResponse:
    form = WorkingForm(key, typed_entries(request.POST or request.GET))
    action, address = (f"{request.path}?{urlencode(query)}" for query in (problem, {**problem, **form.query}))
    templates = "quizzes/check.html", "quizzes/_check.html"
    return form_response(
        request, templates, {"units": "si", **context, "form": form, "action": action}, address, solved=True
    )
