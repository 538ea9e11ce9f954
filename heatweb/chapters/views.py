from functools import cache
from itertools import groupby

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from heatweb.chapters.registry import Chapter, chapters
from heatweb.examples.models import Example, by_kind
from heatweb.workbench.language import current_language
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    return render(request, "chapters/home.html", {"chapters": chapters().values()})


@require_safe
def chapter(request: HttpRequest, chapter: Chapter) -> HttpResponse:
    examples = by_kind(Example.objects.filter(chapter=chapter.label))
    return render(request, "chapters/chapter.html", {"chapter": chapter, "examples": examples})


@require_safe
def lesson(request: HttpRequest, chapter: Chapter, slug: str) -> HttpResponse:
    if slug not in chapter.lessons:
        raise Http404
    lesson = chapter.lessons[slug]
    neighbours = [None, *chapter.lessons.values(), None]
    number = neighbours.index(lesson)
    context = {
        "chapter": chapter,
        "lesson": lesson,
        "number": number,
        "body": lesson.html(current_language()),
        "previous": neighbours[number - 1],
        "next": neighbours[number + 1],
        "uses": [(solver, steps) for solver in chapter.solvers if (steps := _steps_by_lesson(solver).get(slug))],
    }
    return render(request, "chapters/lesson.html", context)


@cache
def _steps_by_lesson(solver: Solver) -> dict[str, dict[Quantity, dict[str, str]]]:
    """For each lesson, the steps that cite it, each with inputs whose solution has that step."""
    uses: dict[str, dict[Quantity, dict[str, str]]] = {}
    for entries in (solver.example(), *(solver.example(**case) for case in solver.varied_cases)):
        # Steps that share their reason show it, and its link, only once.
        for why, steps in groupby(solver.submit(entries).steps, key=lambda step: step.why):
            uses.setdefault(why.lesson, {}).setdefault(next(steps).quantity, entries)
    return uses
