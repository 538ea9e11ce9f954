from copy import copy

from django.contrib import messages
from django.db import transaction
from django.db.models import Count, F
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from heatweb.accounts.roles import SignedInRequest, instructor_required
from heatweb.courses import contents
from heatweb.courses.forms import CourseForm
from heatweb.courses.models import Course, new_code
from heatweb.courses.views.shared import confirm, own_course, page_with_a_form, pick, posted
from heatweb.examples.models import Audience


@instructor_required
@page_with_a_form
def teach(request: SignedInRequest) -> HttpResponse:
    courses = request.user.taught_courses.annotate(enrolled=Count("students")).order_by("name")
    form = CourseForm(posted(request), instance=Course(owner=request.user))
    if courses:
        form.initial["time_zone"] = courses[0].time_zone
    if form.is_valid():
        return redirect("teach-course", form.save().pk)
    context = {"courses": courses, "form": form, "concepts": request.user.concepts.all()}
    return render(request, "courses/teach.html", context)


@instructor_required
@page_with_a_form
def course(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    if request.method == "POST":
        return redirect(f"{request.path}#item-{contents.rearrange(course, request.POST)}")
    context = {
        "course": course,
        "items": contents.of_course(course, request.user),
        "invitation": request.build_absolute_uri(reverse("courses", query={"code": course.spaced_code})),
    }
    return render(request, "courses/teach_course.html", context)


@instructor_required
@page_with_a_form
def examples(request: SignedInRequest, course_id: int) -> HttpResponse:
    return pick(request, own_course(request, course_id), reverse("teach-course", args=[course_id]))


@instructor_required
@require_POST
def admission(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    if "new_code" in request.POST:
        course.code = new_code()
        messages.success(request, _("The old code no longer works. Those who have joined stay in the course."))
    course.admits = "close" not in request.POST
    course.save(update_fields=["code", "admits"])
    return redirect("teach-course", course.pk)


@instructor_required
@page_with_a_form
def settings(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    form = CourseForm(posted(request), instance=copy(course))
    if form.is_valid():
        form.instance.save(update_fields=list(form.fields))
        messages.success(request, _("The settings are saved."))
        return redirect("teach-course", course_id)
    return render(request, "courses/course_settings.html", {"course": course, "form": form})


@instructor_required
@page_with_a_form
def delete(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    if request.method == "POST":
        with transaction.atomic():
            course.examples.filter(audience=Audience.COURSE).update(audience=Audience.DRAFT, version=F("version") + 1)
            course.delete()
        return redirect("teach")
    consequence = _(
        "Its quizzes and reports go for good, so download the marks first. Examples that you published for it become "
        "drafts. Students keep their own attempts."
    )
    back_to = reverse("course-settings", args=[course.pk])
    return confirm(request, _("Delete “%(name)s”?") % {"name": course}, consequence, back_to)
