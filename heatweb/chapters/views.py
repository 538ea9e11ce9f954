from functools import cache
from itertools import groupby

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from heatweb.chapters.registry import Chapter, chapters
from heatweb.examples.models import Example, by_kind
from heatweb.reference.samples import sample_runs
from heatweb.workbench.language import current_language
from solvers.core.solver import Solver
from solvers.core.text import Text


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    return render(request, "chapters/home.html", {"chapters": chapters().values()})


@require_safe
def chapter(request: HttpRequest, chapter: Chapter) -> HttpResponse:
    examples = by_kind(Example.objects.visible_to(request.user).filter(chapter=chapter.label))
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
def _steps_by_lesson(solver: Solver) -> dict[str, dict[Text, tuple[str, dict[str, str]]]]:
    """For each lesson, the labels of the steps that cite it, each with its name and inputs that lead to it."""
    uses: dict[str, dict[Text, tuple[str, dict[str, str]]]] = {}
    for entries, result in sample_runs(solver):
        # Steps that share their reason show it, and its link, only once.
        for why, (first, *_) in groupby(result.steps, key=lambda step: step.why):
            uses.setdefault(why.lesson, {}).setdefault(first.quantity.label, (first.name, entries))
    return uses
