from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import ValidationError
from django.db.models import Q, QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from heatweb.accounts.roles import SignedInRequest
from heatweb.courses import attempts, contents, marks
from heatweb.courses.forms import JoinForm
from heatweb.courses.models import Course, Quiz
from heatweb.courses.views.shared import confirm, page_with_a_form


def _courses_open_to(request: SignedInRequest) -> QuerySet[Course]:
    return Course.objects.filter(Q(owner=request.user) | Q(pk__in=request.user.joined_courses.all()))


@login_required
@page_with_a_form
def courses(request: SignedInRequest) -> HttpResponse:
    form = JoinForm(request)
    if form.is_valid():
        form.cleaned_data["code"].students.add(request.user)
        messages.success(request, _("You have joined the course."))
        return redirect(form.cleaned_data["code"])
    joined = request.user.joined_courses.select_related("owner")
    return render(request, "courses/courses.html", {"form": form, "courses": joined})


@never_cache
@login_required
@require_safe
def course(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = get_object_or_404(_courses_open_to(request).select_related("owner"), pk=course_id)
    items = [item for item in contents.of_course(course, request.user) if item.for_the_class or item.kind == "example"]
    quizzes = contents.quizzes_among(items)
    questions = contents.of_quizzes(course, quizzes, request.user)
    cards = {
        quiz.key: {
            "standing": standing,
            "size": len(questions[quiz]),
            "refusal": attempts.why_not(quiz, len(standing.goes)),
        }
        for quiz, standing in zip(quizzes, marks.standings(quizzes, [request.user])[request.user], strict=True)
    }
    context = {"course": course, "items": [(item, cards.get(item.key)) for item in items], "has_quizzes": bool(cards)}
    return render(request, "courses/course.html", context)


@login_required
@require_POST
def start(request: SignedInRequest, quiz_id: int, number: int) -> HttpResponse:
    offered = Quiz.objects.filter(Q(published=True) | Q(course__owner=request.user))
    quiz = get_object_or_404(offered, pk=quiz_id, course__in=_courses_open_to(request))
    try:
        sitting = attempts.start(quiz, request.user, number)
    except ValidationError as error:
        messages.warning(request, error.message)
        return redirect(quiz.course)
    waiting = sitting.questions.filter(done=False).first()
    return redirect(waiting if waiting and sitting.is_open else sitting)


@login_required
@page_with_a_form
def leave(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = get_object_or_404(request.user.joined_courses, pk=course_id)
    if request.method == "POST":
        course.students.remove(request.user)
        return redirect("courses")
    consequence = _("Your attempts stay in your own progress, and the instructor no longer sees them.")
    return confirm(request, _("Leave “%(name)s”?") % {"name": course}, consequence, course.get_absolute_url())
