"""One question, practised alone or within a quiz."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods
from django_htmx.middleware import HtmxDetails

from heatweb.chapters.registry import chapters
from heatweb.examples.models import Example
from heatweb.quizzes import answering, asking
from heatweb.quizzes.models import Question, Sitting
from heatweb.quizzes.papers import paper_for
from heatweb.quizzes.sittings import Owner, start
from heatweb.workbench.fields import typed_entries
from solvers.core.refusal import Refusal


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def practice(request: HttpRequest, example_id: str) -> HttpResponse:
    """Nothing is stored until the student answers or asks for help."""
    examples = Example.objects.visible_to(request.user)
    if "seed" not in request.GET:
        example = get_object_or_404(examples, id=example_id)
        return redirect(reverse("practice", args=[example.id], query={"seed": asking.new_seed()}))
    try:
        seed = asking.read_seed(request.GET["seed"])
    except Refusal:
        raise Http404 from None
    owner, naming = Owner.of(request), {"kind": Sitting.Kind.PRACTICE, "source": example_id, "seed": seed}
    if question := Question.objects.filter(sitting__in=owner.sittings.filter(**naming)).order_by("pk").first():
        return _respond(request, question)
    question = asking.from_example(get_object_or_404(examples, id=example_id), seed)
    question.sitting = Sitting(**naming)
    if request.method != "POST":
        return _show(request, question)
    if request.POST.get("asked") != (paper := paper_for(question)).fingerprint:
        messages.warning(request, _("This question was edited while you worked on it. Read it again, then answer."))
        question.draft = answering.draft_of(paper, request.POST.dict())
        return _show(request, question)
    sitting = start(owner, **naming, questions=[question], title=question.title)
    return _respond(request, sitting.questions.get())


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def question(request: HttpRequest, sitting_id: UUID, position: int) -> HttpResponse:
    return _respond(request, own_question(request, sitting_id, position))


def own_question(request: HttpRequest, sitting_id: UUID, position: int) -> Question:
    questions = Owner.of(request).questions.select_related("sitting")
    return get_object_or_404(questions, sitting=sitting_id, position=position)


def _respond(request: HttpRequest, question: Question) -> HttpResponse:
    if request.method != "POST":
        return _show(request, question)
    answering.act(question, typed_entries(request.POST))
    if not HtmxDetails(request):
        return redirect(question.get_absolute_url() + ("#help" if request.POST.get("help") else "#answers"))
    return _show(request, Question.objects.select_related("sitting").get(pk=question.pk))


def _show(request: HttpRequest, question: Question) -> HttpResponse:
    sitting = question.sitting
    context: dict[str, Any] = {
        "question": question,
        "sitting": sitting,
        "paper": paper_for(question),
        "chapter": chapters().get(question.chapter),
        "units": "si",
        "fragment": request.method == "POST" and bool(HtmxDetails(request)),
    }
    if sitting.kind == Sitting.Kind.PRACTICE:
        context["example"] = Example.objects.visible_to(request.user).filter(id=question.source).first()
    else:
        context["questions"] = questions = list(sitting.questions.defer("asked", "draft"))
        context["next"] = next((each for each in questions if each.position > question.position), None)
    return render(request, "quizzes/_paper.html" if context["fragment"] else "quizzes/question.html", context)
