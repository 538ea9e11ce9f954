"""Fetching with the check of ownership, and the steps that courses and quizzes have in common."""

from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.views.decorators.http import require_http_methods

from heatweb.accounts.roles import SignedInRequest
from heatweb.courses.models import Course, Quiz
from heatweb.courses.picker import Picker

page_with_a_form = require_http_methods(["GET", "HEAD", "POST"])


def own_course(request: SignedInRequest, course_id: int) -> Course:
    return get_object_or_404(request.user.taught_courses, pk=course_id)


def own_quiz(request: SignedInRequest, quiz_id: int) -> Quiz:
    return get_object_or_404(Quiz.objects.select_related("course__owner"), pk=quiz_id, course__owner=request.user)


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def pick(request: HttpRequest, holder: Course | Quiz, back_to: str) -> HttpResponse:
    picker, refusal = Picker(holder, request.GET), ""
    if request.method == "POST":
        try:
            picker.save(request.POST)
            return redirect(back_to if "done" in request.POST else f"{request.path}?{picker.next_query(request.POST)}")
        except ValidationError as error:
            refusal = error.messages[0]
    context = {"picker": picker, "course": picker.course, "refusal": refusal}
    return render(request, "courses/picker.html", context | {"quiz": holder if isinstance(holder, Quiz) else None})


def confirm(request: HttpRequest, question: str, consequence: str, back_to: str) -> HttpResponse:
    context = {"question": question, "consequence": consequence, "back_to": back_to}
    return render(request, "courses/confirm.html", context)


def attachment(content: bytes, content_type: str, title: str, extension: str) -> HttpResponse:
    name = f"{slugify(title, allow_unicode=True)[:60] or 'heatweb'}.{extension}"
    headers = {"Content-Disposition": content_disposition_header(True, name), "Cache-Control": "private, no-store"}
    return HttpResponse(content, content_type=content_type, headers=headers)
