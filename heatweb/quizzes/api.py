"""The practice calls of the JSON API. docs/api.md describes them."""

from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from heatweb.examples.models import Example
from heatweb.quizzes import asking
from heatweb.workbench.endpoints import Json, endpoint, entries_at, read_body, say
from solvers.core.practice.key import Key
from solvers.core.practice.marking import Mark, mark
from solvers.core.questionnaire import unknown_inputs
from solvers.core.refusal import Refusal


@endpoint("GET", "POST")
def practice(request: HttpRequest, example_id: str) -> Json:
    example = get_object_or_404(Example.objects.visible_to(request.user), id=example_id)
    key = asking.key_for(example, asking.read_seed(request.GET.get("seed", "")))
    if request.method != "POST":
        return _question(key)
    answers = entries_at(read_body(request, ("answers",)), "answers")
    if faults := unknown_inputs(answers, key.answers):
        raise Refusal(*faults)
    marks = mark(key, {part: answers[name] for name, part in key.answers.items() if name in answers})
    return {"marks": {part.name: _mark(each) for part, each in marks.items()}}


def _question(key: Key) -> Json:
    parts = {
        answer.name: {"label": say(part.quantity.label), "unit": answer.unit, "tolerance": part.margin}
        for answer, part in zip(key.problem.answers, key.answers.values(), strict=True)
    }
    return {"given": key.entries, "asks": list(parts), "parts": parts}


def _mark(mark: Mark) -> Json:
    return {
        "verdict": mark.verdict.value,
        "slip": mark.mistake and mark.mistake.name,
        "feedback": say(mark.feedback),
        "read_as": mark.reading and mark.reading.typeset,
    }
