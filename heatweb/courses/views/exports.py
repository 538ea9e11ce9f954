from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from heatweb.accounts.roles import SignedInRequest, instructor_required
from heatweb.courses import moodle
from heatweb.courses.versions import VersionsForm
from heatweb.courses.views.shared import attachment, own_quiz


@instructor_required
@require_safe
def export(request: SignedInRequest, quiz_id: int, to: str = "") -> HttpResponse:
    """The form, or with `to` a Moodle file, the sheets or their key."""
    quiz = own_quiz(request, quiz_id)
    form = VersionsForm(quiz, request.GET if to else None)
    context = {"course": quiz.course, "quiz": quiz, "form": form}
    if not form.is_valid():
        return render(request, "courses/export.html", context, status=422 if to else 200)
    if to == "moodle":
        return attachment(moodle.xml(quiz, form.versions()), "application/xml", quiz.title, "xml")
    return render(request, f"courses/{to}.html", context | {"versions": form.versions()})
