"""Starting a quiz, its result, and the student's progress."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from heatweb.chapters.registry import Chapter, chapters
from heatweb.examples.models import Example
from heatweb.quizzes import answering, asking, composing
from heatweb.quizzes.models import Attempt, Question, Sitting, stored
from heatweb.quizzes.progress import Progress, slips_in
from heatweb.quizzes.sittings import Owner, start
from solvers.core.refusal import Refusal
from solvers.core.text import Text

QUIZ = Text("Quiz: {chapter}", "اختبار: {chapter}")
REVIEW = Text("Mixed review", "مراجعة شاملة")
SITTINGS_LISTED = 20


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(request, "quizzes/index.html", {"chapters": chapters().values()})


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def quiz(request: HttpRequest, chapter: Chapter | None = None) -> HttpResponse:
    """A chapter's quiz, or the mixed review. The form holds the seed, so sending it twice starts one sitting."""
    owner = Owner.of(request)
    kind, source = (Sitting.Kind.CHAPTER, chapter.label) if chapter else (Sitting.Kind.REVIEW, "")
    title = QUIZ.fill(chapter=chapter.title) if chapter else REVIEW
    try:
        seed = asking.read_seed(request.POST.get("seed", ""))
    except Refusal:
        unfinished = owner.sittings.filter(kind=kind, source=source, finished=None).first()
        context = {"chapter": chapter, "title": title, "seed": asking.new_seed(), "unfinished": unfinished}
        return render(request, "quizzes/start.html", context | {"count": composing.QUESTIONS})
    questions = composing.chapter_quiz(owner, source, seed) if chapter else composing.mixed_review(owner, seed)
    return redirect("question", start(owner, kind, source, seed, questions, title=stored(title)).id, 1)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def sitting(request: HttpRequest, sitting_id: UUID) -> HttpResponse:
    sitting = get_object_or_404(Owner.of(request).sittings, id=sitting_id)
    if request.method == "POST":
        answering.finish(sitting)
        return redirect(sitting)
    questions = list(sitting.questions.defer("asked", "draft"))
    attempts = list(Attempt.objects.filter(question__sitting=sitting).select_related("question"))
    context = {
        "sitting": sitting,
        "questions": questions,
        "score": sum(each.score or 0 for each in questions),
        "next": next((each for each in questions if not each.done), None),
        "slips": slips_in(each for each in attempts if each.question.kind == Question.Kind.PROBLEM),
        "misconceptions": [each for each in attempts if each.question.kind == Question.Kind.CONCEPT and each.slips],
    }
    return render(request, "quizzes/sitting.html", context)


@never_cache
@require_safe
def progress(request: HttpRequest) -> HttpResponse:
    owner = Owner.of(request)
    progress = Progress(owner)
    sittings = list(owner.sittings[:SITTINGS_LISTED])
    missed = progress.weakest and progress.weakest.missed_problem
    context = {
        "progress": progress,
        "sittings": sittings,
        "unfinished": next((each for each in sittings if each.is_open and each.kind != each.Kind.PRACTICE), None),
        "retry": missed and Example.objects.visible_to(request.user).filter(id=missed.source).first(),
    }
    return render(request, "quizzes/progress.html", context)
