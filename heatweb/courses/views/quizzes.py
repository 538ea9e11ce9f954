from copy import copy

from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from heatweb.accounts.roles import SignedInRequest, instructor_required
from heatweb.courses import attempts, contents
from heatweb.courses.forms import QuizForm
from heatweb.courses.models import Quiz
from heatweb.courses.views.shared import confirm, own_course, own_quiz, page_with_a_form, pick, posted


@instructor_required
@page_with_a_form
def new(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    form = QuizForm(posted(request), instance=Quiz(course=course))
    with timezone.override(course.zone):
        if not form.is_valid():
            return render(request, "courses/new_quiz.html", {"course": course, "form": form})
    with contents.editing(course) as keys:
        # A double click finds the empty quiz that its first half made.
        quiz = next((each for each in course.quizzes.filter(**form.cleaned_data) if not each.contents), None)
        if not quiz:
            quiz = form.save()
            keys.append(quiz.key)
    return redirect("quiz-questions", quiz.pk)


@instructor_required
@page_with_a_form
def quiz(request: SignedInRequest, quiz_id: int) -> HttpResponse:
    quiz = own_quiz(request, quiz_id)
    if request.method == "POST":
        return redirect(f"{request.path}#item-{contents.rearrange(quiz, request.POST)}")
    context = {
        "course": quiz.course,
        "quiz": quiz,
        "items": contents.of_quiz(quiz, request.user),
        "next_trial": attempts.sittings_of([quiz]).filter(user=request.user).count() + 1,
    }
    return render(request, "courses/quiz.html", context)


@instructor_required
@page_with_a_form
def questions(request: SignedInRequest, quiz_id: int) -> HttpResponse:
    quiz = own_quiz(request, quiz_id)
    return pick(request, quiz, quiz.get_absolute_url())


@instructor_required
@require_POST
def publish(request: SignedInRequest, quiz_id: int) -> HttpResponse:
    quiz = own_quiz(request, quiz_id)
    quiz.published = "withdraw" not in request.POST
    if quiz.published and not any(item.for_the_class for item in contents.of_quiz(quiz, request.user)):
        messages.warning(request, _("First add a question that the class can see."))
    else:
        quiz.save(update_fields=["published"])
    return redirect(quiz)


@instructor_required
@page_with_a_form
def settings(request: SignedInRequest, quiz_id: int) -> HttpResponse:
    quiz = own_quiz(request, quiz_id)
    form = QuizForm(posted(request), instance=copy(quiz))
    with timezone.override(quiz.course.zone):
        if not form.is_valid():
            return render(request, "courses/quiz_settings.html", {"course": quiz.course, "quiz": quiz, "form": form})
    with transaction.atomic():
        form.instance.save(update_fields=list(form.fields))
        attempts.pass_on_closing_date(form.instance)
    messages.success(request, _("The settings are saved."))
    return redirect(quiz)


@instructor_required
@page_with_a_form
def delete(request: SignedInRequest, quiz_id: int) -> HttpResponse:
    quiz = own_quiz(request, quiz_id)
    if request.method == "POST":
        quiz.delete()
        return redirect("teach-course", quiz.course_id)
    consequence = _("Its report and its column of marks go for good. Students keep their own attempts.")
    back_to = reverse("quiz-settings", args=[quiz.pk])
    return confirm(request, _("Delete “%(name)s”?") % {"name": quiz}, consequence, back_to)
