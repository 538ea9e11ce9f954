from django.contrib import messages
from django.db import transaction
from django.db.models import F
from django.http import Http404, HttpResponse
from django.shortcuts import get_list_or_404, get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from heatweb.accounts.roles import SignedInRequest, instructor_required
from heatweb.authoring import conflicts, drafts, files
from heatweb.authoring.forms import Editor
from heatweb.chapters.registry import chapters
from heatweb.examples.models import Audience, Example
from heatweb.workbench.fields import typed_entries
from heatweb.workbench.forms import SolverForm
from heatweb.workbench.templatetags.workbench import say
from solvers.catalogue import SOLVERS
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text

NO_LONGER_SOLVES = Text(
    "The editor needs an example that solves. Export it, correct the file and import it. {cause}",
    "يحتاج المحرر إلى مثال يقبل الحل. صدّره وصحّح الملف ثم استورده. {cause}",
)
NO_FILE = Text("Choose a file first.", "اختر ملفًا أولًا.")

shows_a_form = require_http_methods(["GET", "HEAD", "POST"])


def _own(request: SignedInRequest, example_id: str) -> Example:
    return get_object_or_404(request.user.examples, id=example_id)


@instructor_required
@require_safe
def start(request: SignedInRequest) -> HttpResponse:
    return render(request, "authoring/start.html", {"chapters": chapters().values()})


@instructor_required
@shows_a_form
def new(request: SignedInRequest, solver_id: str) -> HttpResponse:
    if solver_id not in SOLVERS:
        raise Http404
    form = SolverForm(SOLVERS[solver_id], typed_entries(request.GET))
    return _editor(request, drafts.from_solved(form)) if form.result else redirect(form.links.form)


@instructor_required
@shows_a_form
def copy(request: SignedInRequest, example_id: str) -> HttpResponse:
    return _editor(request, drafts.copy_of(get_object_or_404(Example.objects.visible_to(request.user), id=example_id)))


@instructor_required
@shows_a_form
def edit(request: SignedInRequest, example_id: str) -> HttpResponse:
    return _editor(request, _own(request, example_id))


def _editor(request: SignedInRequest, example: Example) -> HttpResponse:
    if not example.owner_id and (opening := request.POST.get("opening")):
        example.id = drafts.id_for(request.user, opening)
        example = request.user.examples.filter(id=example.id).first() or example
    try:
        editor = Editor(example, request.user, request.POST if request.method == "POST" else None)
    except Refusal as refusal:  # Its solver has become stricter since it was saved.
        messages.error(request, say(NO_LONGER_SOLVES.fill(cause=refusal.faults[0].message)))
        return redirect("teach")
    if not (editor.is_valid() and editor.action in ("publish", "draft")):
        return render(request, "authoring/editor.html", {"form": editor})
    if not editor.save():
        editor = conflicts.reopened(_own(request, example.id), request.user, request.POST)
        context = {"form": editor, "conflict": True, "differences": conflicts.differences(editor)}
        return render(request, "authoring/editor.html", context, status=409)
    published = editor.action == "publish"
    messages.success(request, _("The example is published at this address.") if published else _("The draft is saved."))
    return redirect(example)


@instructor_required
@require_POST
def unpublish(request: SignedInRequest, example_id: str) -> HttpResponse:
    example = _own(request, example_id)
    Example.objects.filter(id=example.id).update(audience=Audience.DRAFT, version=F("version") + 1)
    messages.success(request, _("The example is a draft again. Past attempts at it are unchanged."))
    return redirect(example)


@instructor_required
@shows_a_form
def delete(request: SignedInRequest, example_id: str) -> HttpResponse:
    example = _own(request, example_id)
    if request.method != "POST":
        return render(request, "authoring/delete.html", {"example": example})
    example.delete()
    messages.success(request, _("The example has been deleted."))
    return redirect("teach")


@instructor_required
@require_safe
def export(request: SignedInRequest, example_id: str = "") -> HttpResponse:
    examples = [_own(request, example_id)] if example_id else get_list_or_404(request.user.examples)
    response = HttpResponse(files.dump(examples), content_type="application/yaml; charset=utf-8")
    response["Content-Disposition"] = content_disposition_header(True, f"{example_id or 'examples'}.yaml") or ""
    return response


@instructor_required
@shows_a_form
def import_(request: SignedInRequest) -> HttpResponse:
    if request.method != "POST":
        return render(request, "authoring/import.html")
    try:
        if not (upload := request.FILES.get("file")):
            raise Refusal(Fault(NO_FILE))
        examples = files.load(upload.read(files.LARGEST_FILE + 1))
    except Refusal as refusal:
        return render(request, "authoring/import.html", {"faults": refusal.faults}, status=422)
    with transaction.atomic():
        for example in examples:
            example.owner = request.user
            example.save()
    messages.success(request, _("Examples imported as drafts: %(count)s.") % {"count": len(examples)})
    return redirect("teach")
