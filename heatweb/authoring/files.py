"""Examples as fixture files."""

import time
from collections import Counter
from collections.abc import Iterable
from typing import Any

import yaml
from django.template.loader import render_to_string

from heatweb.authoring import drafts, givens, schema, shapes
from heatweb.examples.forms import ExampleForm
from heatweb.examples.models import CONTENT, Audience, Example
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text

LARGEST_FILE = 2 * 2**20
MOST_EXAMPLES = 200
MOST_SECONDS = 60

TOO_LARGE = Text("The file is larger than `2 MB`. Split it.", "حجم الملف أكبر من `2 MB`. قسّمه إلى ملفات أصغر.")
TOO_SLOW = Text(
    "Solving these examples takes too long. Split the file.", "يستغرق حل هذه الأمثلة وقتًا طويلًا. قسّم الملف."
)
IN_EXAMPLE = Text("Example {number}", "المثال {number}")
REPEATED_NAME = Text("The name {name} is used twice.", "الاسم {name} مستخدم مرتين.")
NOT_YIELDED = Text("No stage yields the answer {name}.", "لا توجد مرحلة تعطي الإجابة {name}.")
UNKNOWN_NAME = Text(
    "The name {name} is unknown, missing or unused. Check the givens against the stages.",
    "الاسم {name} غير معروف أو ناقص أو غير مستخدم. طابِق المعطيات مع المراحل.",
)
DOES_NOT_FIT = Text(
    "Its givens, stages and answers do not fit together: {detail}",
    "معطياته ومراحله وإجاباته غير متوافقة: {detail}",
)


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_scalar(self, tag: str, value: str, style: str | None = None) -> yaml.ScalarNode:
        return super().represent_scalar(tag, value, "|" if "\n" in value else style)


def dump(examples: Iterable[Example]) -> str:
    """Without ids, so that not even `loaddata` can replace an example with one of these."""
    fixtures = [
        {
            "model": "examples.example",
            "fields": {name: getattr(example, name) for name in (*CONTENT, "position") if getattr(example, name)}
            | {"audience": Audience.DRAFT.value},
        }
        for example in examples
    ]
    return yaml.dump(fixtures, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=120)


def load(content: bytes) -> list[Example]:
    """Unsaved drafts, each of which solves. One Refusal has the first fault of every example that does not."""
    if len(content) > LARGEST_FILE:
        raise Refusal(Fault(TOO_LARGE))
    examples, deadline = [], time.monotonic() + MOST_SECONDS
    faults: list[Fault] = []
    nodes = shapes.items(lambda node: node, 1, MOST_EXAMPLES)(shapes.parse(content))
    for number, node in enumerate(nodes, 1):
        if time.monotonic() > deadline:
            raise Refusal(*faults, Fault(TOO_SLOW))
        try:
            examples.append(_checked(drafts.new(**schema.content(node))))
        except Refusal as refusal:
            faults.append(Fault(refusal.faults[0].message, label=IN_EXAMPLE.fill(number=str(number))))
    if faults:
        raise Refusal(*faults)
    return examples


def _checked(example: Example) -> Example:
    _check_names(example)
    try:
        _check_working(example)
    except Refusal:
        raise
    except KeyError as error:
        raise Refusal(Fault(UNKNOWN_NAME.fill(name=str(error)))) from None
    except Exception as error:  # The solvers trust their records, so a wrong one can fail in any way.
        raise Refusal(Fault(DOES_NOT_FIT.fill(detail=str(error)[:200] or type(error).__name__))) from None
    return example


def _check_names(example: Example) -> None:
    yielded = [name for stage in example.stages for name in (stage["yields"] if "solver" in stage else [stage["name"]])]
    asked = [answer["name"] for answer in example.answers]
    for names in ([*(given["name"] for given in example.givens), *yielded], asked):
        if repeated := [name for name, count in Counter(names).items() if count > 1]:
            raise Refusal(Fault(REPEATED_NAME.fill(name=repeated[0])))
    if missing := [name for name in asked if name not in yielded]:
        raise Refusal(Fault(NOT_YIELDED.fill(name=missing[0])))


def _check_working(example: Example) -> None:
    """Solve it and write its solution out, as its page will."""
    form = ExampleForm(example, {})
    if not form.solution:
        raise Refusal(*form.faults.values())
    for record in example.givens:
        if isinstance(record.get("range"), list):
            number = example.problem.givens[record["name"]].number
            record["range"] = givens.checked_range(number, record["text"], *record["range"])
    for step in (step for stage in form.solution.stages for step in stage.steps):
        step.check_dimensions()
    render_to_string(
        "examples/_solution.html", {"example": example, "form": form, "solution": form.solution, "units": "si"}
    )
