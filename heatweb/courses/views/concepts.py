from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from heatweb.accounts.roles import SignedInRequest, instructor_required
from heatweb.courses import contents
from heatweb.courses.concept_form import ConceptForm
from heatweb.courses.contents import MOST_QUESTIONS
from heatweb.courses.models import OwnConcept
from heatweb.courses.views.shared import confirm, own_quiz, page_with_a_form, posted


@instructor_required
@page_with_a_form
def new(request: SignedInRequest, quiz_id: int | None = None) -> HttpResponse:
    """Begun from a quiz, the question is added to it."""
    quiz = None if quiz_id is None else own_quiz(request, quiz_id)
    form = ConceptForm(posted(request), OwnConcept(owner=request.user))
    if not form.is_valid():
        return render(request, "courses/concept.html", {"form": form, "quiz": quiz, "course": quiz and quiz.course})
    if not quiz:
        return _saved(request, form)
    with contents.editing(quiz) as keys:
        key = form.save().concept.id
        if key not in keys and len(keys) < MOST_QUESTIONS:
            keys.append(key)
        if key not in keys:
            messages.warning(request, _("The question is saved, but the quiz is full."))
    return redirect(quiz)


@instructor_required
@page_with_a_form
def edit(request: SignedInRequest, concept_id: int) -> HttpResponse:
    form = ConceptForm(posted(request), get_object_or_404(request.user.concepts, pk=concept_id))
    return _saved(request, form) if form.is_valid() else render(request, "courses/concept.html", {"form": form})


@instructor_required
@page_with_a_form
def delete(request: SignedInRequest, concept_id: int) -> HttpResponse:
    own = get_object_or_404(request.user.concepts, pk=concept_id)
    if request.method == "POST":
        own.delete()
        return redirect("teach")
    consequence = _("It leaves every quiz that has it. Past attempts and their marks stay as they are.")
    return confirm(request, _("Delete this question?"), consequence, own.get_absolute_url())


def _saved(request: SignedInRequest, form: ConceptForm) -> HttpResponse:
    form.save()
    messages.success(request, _("The question is saved."))
    return redirect("teach")
