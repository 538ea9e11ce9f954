from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe

from heatweb.chapters.registry import Chapter
from heatweb.workbench import givens
from heatweb.workbench.charts.keeping import kept
from heatweb.workbench.fields import typed_entries
from heatweb.workbench.forms import SolverForm
from heatweb.workbench.responses import chart_response, form_response, refused_file


@csrf_exempt  # Solving stores nothing, so there is nothing to forge, and a visitor needs no cookie.
@require_http_methods(["GET", "HEAD", "POST"])
def solver(request: HttpRequest, chapter: Chapter, solver_id: str) -> HttpResponse:
    form = SolverForm(chapter.solver_or_404(solver_id), typed_entries(request.POST or request.GET))
    context = {"chapter": chapter, "solver": form.solver, "form": form, "result": form.result, "units": form.units}
    solved = form.result is not None and not {"add_row", "remove_row"} & set(request.POST)
    templates = "workbench/solver.html", "workbench/_bench.html"
    return form_response(request, templates, context, form.links.form, solved=solved)


@require_safe
def solution(request: HttpRequest, chapter: Chapter, solver_id: str) -> HttpResponse:
    form = SolverForm(chapter.solver_or_404(solver_id), typed_entries(request.GET))
    if not form.result:
        return redirect(form.links.form)
    rows = givens.rows(form, form.result)
    context = {
        "chapter": chapter,
        "solver": form.solver,
        "form": form,
        "result": form.result,
        "units": form.units,
        "case": givens.case(form.result),
        "givens": [row for row in rows if not row.source],
        "properties": [row for row in rows if row.source],
    }
    return render(request, "workbench/solution.html", context)


@require_safe
@kept
def chart(request: HttpRequest, chapter: Chapter, solver_id: str, name: str, file_type: str) -> HttpResponse:
    form = SolverForm(chapter.solver_or_404(solver_id), typed_entries(request.GET))
    if not form.result:
        return refused_file(form.faults.values())
    charts = {each.name: each for each in form.result.charts}
    if name not in charts:
        raise Http404
    return chart_response(request, charts[name], file_type, stem=solver_id, units=form.units)
