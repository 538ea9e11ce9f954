"""Every tool takes a solver's own query, so each page has an address that reproduces it and nothing is stored."""

from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe

from heatweb.chapters.registry import Chapter, chapter_of
from heatweb.explore.forms import ToolForm
from heatweb.explore.problem import TOOLS, Problem
from heatweb.explore.routes import routes_from
from heatweb.explore.sending import Sending
from heatweb.explore.sweep_form import SweepForm
from heatweb.workbench import givens
from heatweb.workbench.charts.keeping import kept
from heatweb.workbench.fields import typed_entries
from heatweb.workbench.forms import SolverForm
from heatweb.workbench.language import current_language
from heatweb.workbench.responses import chart_response, csv_response, form_response, refused_file


def from_a_result(view: Callable[Concatenate[HttpRequest, Problem, ...], HttpResponse]) -> Callable[..., HttpResponse]:
    """Gives the view the solved problem. One that cannot be solved goes back to its form, which says why."""

    @wraps(view)
    def solving(request: HttpRequest, chapter: Chapter, solver_id: str, **parts: Any) -> HttpResponse:
        form = SolverForm(chapter.solver_or_404(solver_id), typed_entries(request.POST or request.GET))
        if form.result:
            return view(request, Problem(form, form.result), **parts)
        return refused_file(form.faults.values()) if "file_type" in parts else redirect(form.links.form)

    return solving


@csrf_exempt  # Exploring stores nothing, so there is nothing to forge.
@require_http_methods(["GET", "HEAD", "POST"])
@from_a_result
def tool(request: HttpRequest, problem: Problem, form_class: type[ToolForm]) -> HttpResponse:
    form = form_class(problem, typed_entries(request.POST or request.GET))
    context = {**_frame(problem, form.tool), "form": form, "findings": f"explore/_{form.tool}.html"}
    templates = "explore/tool.html", "explore/_bench.html"
    return form_response(request, templates, context, form.address, solved=not form.faults)


@require_safe
@kept
@from_a_result
def file(request: HttpRequest, problem: Problem, form_class: type[ToolForm], file_type: str) -> HttpResponse:
    form, stem = form_class(problem, typed_entries(request.GET)), problem.form.solver.id
    if form.faults:
        return refused_file(form.faults.values())
    if isinstance(form, SweepForm) and file_type == "csv":
        return csv_response(form.table.spreadsheet(current_language()), f"{stem}-sweep")
    if not (chart := form.chart):
        raise Http404
    return chart_response(request, chart, file_type, stem=stem, units=form.units)


@require_safe
@from_a_result
def send(request: HttpRequest, problem: Problem) -> HttpResponse:
    if not (sendings := [Sending(problem, route) for route in routes_from(problem.result).values()]):
        raise Http404
    return render(request, "explore/send.html", {**_frame(problem, "send"), "sendings": sendings})


@require_safe
@from_a_result
def sent(request: HttpRequest, problem: Problem, route: str) -> HttpResponse:
    """The receiving solver's own page, under a notice of what was carried."""
    if route not in (routes := routes_from(problem.result)):
        raise Http404
    sending = Sending(problem, routes[route])
    form = SolverForm(sending.receiver, sending.entries)
    context = {"chapter": chapter_of(form.solver), "solver": form.solver, "form": form, "result": form.result}
    return render(request, "explore/sent.html", {**context, "units": form.units, "sending": sending})


def _frame(problem: Problem, tool: str) -> dict[str, Any]:
    solver = problem.form.solver
    return {
        "chapter": chapter_of(solver),
        "solver": solver,
        "problem": problem,
        "units": problem.form.units,
        "tool": tool,
        "title": TOOLS[tool],
        "case": givens.case(problem.result),
        "givens": givens.rows(problem.form, problem.result),
    }
