from django.core.paginator import Paginator
from django.db.models import Prefetch, prefetch_related_objects
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from heatweb.accounts.roles import SignedInRequest, instructor_required
from heatweb.courses import contents, marks
from heatweb.courses.models import Quiz
from heatweb.courses.report import Report
from heatweb.courses.views.shared import attachment, confirm, own_course, own_quiz, page_with_a_form
from heatweb.quizzes.models import Question
from heatweb.workbench.charts import FILE_TYPES
from heatweb.workbench.responses import chart_response
from heatweb.workbench.spreadsheets import CSV_TYPE, csv_bytes
from solvers.core.charts import Bars

STUDENTS_TO_A_PAGE = 50


@instructor_required
@require_safe
def report(request: SignedInRequest, quiz_id: int) -> HttpResponse:
    quiz = own_quiz(request, quiz_id)
    report = Report(quiz)
    charts = [(chart, _files(quiz, chart)) for chart in (report.hardest(), report.commonest()) if chart.bars]
    context = {"course": quiz.course, "quiz": quiz, "report": report, "charts": charts}
    return render(request, "courses/report.html", context)


def _files(quiz: Quiz, chart: Bars) -> dict[str, str]:
    return {
        each.upper(): reverse("quiz-chart", args=[quiz.pk, chart.name, each]) + "?download=1" for each in FILE_TYPES
    }


@instructor_required
@require_safe
def chart(request: SignedInRequest, quiz_id: int, name: str, file_type: str) -> HttpResponse:
    report = Report(own_quiz(request, quiz_id))
    make = {"questions": report.hardest, "slips": report.commonest}.get(name)
    if not make or not (chart := make()).bars:
        raise Http404
    return chart_response(request, chart, file_type, stem=f"quiz-{quiz_id}", public=False)


@instructor_required
@require_safe
def students(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    quizzes = contents.quizzes_among(contents.of_course(course, request.user))
    search = "".join(filter(str.isprintable, request.GET.get("q", "")[:60])).strip()
    found = marks.roll(course).filter(username__icontains=search)
    page = Paginator(found, STUDENTS_TO_A_PAGE).get_page(request.GET.get("page"))
    rows = [
        (student, row, sum(standing.finished for standing in row))
        for student, row in marks.standings(quizzes, list(page)).items()
    ]
    context = {"course": course, "quizzes": quizzes, "page": page, "rows": rows, "search": search}
    return render(request, "courses/students.html", context)


@instructor_required
@require_safe
def student(request: SignedInRequest, course_id: int, student_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    student = get_object_or_404(course.students, pk=student_id)
    quizzes = contents.quizzes_among(contents.of_course(course, request.user))
    row = marks.standings(quizzes, [student])[student]
    questions = Prefetch("questions", Question.objects.defer("asked", "draft").prefetch_related("attempts"))
    prefetch_related_objects([go.sitting for standing in row for go in standing.goes], questions)
    context = {"course": course, "student": student, "standings": list(zip(quizzes, row, strict=True))}
    return render(request, "courses/student.html", context)


@instructor_required
@page_with_a_form
def remove_student(request: SignedInRequest, course_id: int, student_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    student = get_object_or_404(course.students, pk=student_id)
    if request.method == "POST":
        course.students.remove(student)
        return redirect("course-students", course.pk)
    consequence = _(
        "Their marks leave the reports. They can join again unless you change the code or close the course."
    )
    back_to = reverse("course-student", args=[course.pk, student.pk])
    return confirm(request, _("Remove %(name)s from the course?") % {"name": student}, consequence, back_to)


@instructor_required
@require_safe
def download_marks(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    rows = marks.spreadsheet(course, contents.quizzes_among(contents.of_course(course, request.user)))
    return attachment(csv_bytes(rows), CSV_TYPE, course.name, "csv")
