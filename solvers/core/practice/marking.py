"""Marking: whether a value is right, follows from an earlier wrong one, or comes from a known mistake."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum

from solvers.core.practice.everywhere import common_mistake
from solvers.core.practice.key import Key, Part
from solvers.core.quantities.kinds import TEMPERATURE
from solvers.core.quantities.reader import Reading
from solvers.core.refusal import Fault, Refusal
from solvers.core.slips import Mistake
from solvers.core.text import Text

FARTHEST_CARRIED = 1e4
"""A value more times too large or too small than this, or of the wrong sign, is no working to follow."""

RIGHT = Text("That is right.", "إجابة صحيحة.")
CARRIED = Text(
    "This follows correctly from an earlier value of yours that is wrong. Put that one right, and this will follow.",
    "هذه القيمة ناتجة بطريقة صحيحة من قيمة خاطئة سابقة. صحِّح تلك القيمة تصحَّ هذه.",
)
SAME_SLIP = Text(
    "This comes from the same slip as an earlier part: “{slip}”. The rest of your working holds.",
    "هذه القيمة ناتجة من الخطأ نفسه الذي وقع في جزء سابق: «{slip}». وبقية خطواتك سليمة.",
)
NEAR = Text(
    "This is close, but outside the tolerance. Keep four figures in each step, and check the data that you copied.",
    "القيمة قريبة، لكنها خارج حدود السماح. احتفظ بأربعة أرقام معنوية في كل خطوة، وراجع المعطيات التي نقلتها.",
)
UNEXPLAINED = Text(
    "This is not the right value, and none of the usual slips gives it.",
    "هذه ليست القيمة الصحيحة، ولا ينتجها أي من الأخطاء الشائعة.",
)


class Verdict(StrEnum):
    CORRECT = "correct"
    CARRIED = "carried"
    WRONG = "wrong"
    UNREADABLE = "unreadable"


@dataclass(frozen=True)
class Mark:
    verdict: Verdict
    feedback: Text
    reading: Reading | None = None
    mistake: Mistake | None = None
    fault: Fault | None = None


def mark(key: Key, typed: Mapping[Part, str]) -> dict[Part, Mark]:
    """Give the parts in their order: a slip counts against the first that shows it."""
    marks: dict[Part, Mark] = {}
    readings: dict[Part, Reading] = {}
    for part, entry in typed.items():
        try:
            readings[part] = part.read(entry)
        except Refusal as refusal:
            marks[part] = Mark(Verdict.UNREADABLE, refusal.faults[0].cause, fault=refusal.faults[0])
    for part, reading in readings.items():
        others = {each: other.si for each, other in readings.items() if each is not part and _workable(each, other.si)}
        made = [each.mistake for each in marks.values() if each.mistake]
        marks[part] = replace(_judge(key, part, reading, others, made), reading=reading)
    return {part: marks[part] for part in typed}


def _judge(key: Key, part: Part, reading: Reading, others: Mapping[Part, float], made: list[Mistake]) -> Mark:
    def follows_from(values: Mapping[Part, float]) -> bool:
        expected = key.following(values, part) if values else None
        return expected is not None and not part.accepts(expected) and part.agrees(reading.si, expected)

    if part.accepts(reading.si):
        return Mark(Verdict.CORRECT, RIGHT)
    if not reading.number:
        return Mark(Verdict.WRONG, UNEXPLAINED)
    right = {each: value for each, value in others.items() if each.accepts(value)}
    wrong = {each: value for each, value in others.items() if each not in right}
    # A cube or a difference magnifies the rounding in a value that was itself accepted.
    if follows_from(right):
        return Mark(Verdict.CORRECT, RIGHT)
    slip = _declared_mistake(key, part, reading, made)
    if slip and slip in made:
        return Mark(Verdict.CARRIED, SAME_SLIP.fill(slip=slip.title), mistake=slip)
    if wrong and (follows_from(others) or follows_from(wrong)):
        return Mark(Verdict.CARRIED, CARRIED)
    if mistake := slip or common_mistake(part, reading):
        return Mark(Verdict.WRONG, mistake.explanation, mistake=mistake)
    return Mark(Verdict.WRONG, NEAR if abs(reading.si - part.key.value) < 2.5 * part.tolerance else UNEXPLAINED)


def _declared_mistake(key: Key, part: Part, reading: Reading, made: list[Mistake]) -> Mistake | None:
    """Where several slips give the value, it is one that the student has made already, or else the nearest."""
    fitting = [
        (slip.mistake, abs(value - reading.si)) for slip, value in key.slipped(part) if part.agrees(reading.si, value)
    ]
    return min(fitting, key=lambda each: (each[0] not in made, each[1]))[0] if fitting else None


def _workable(part: Part, value: float) -> bool:
    if part.quantity.kind is TEMPERATURE:
        return 0 < value < TEMPERATURE.largest
    return bool(part.key.value) and 1 / FARTHEST_CARRIED < value / part.key.value < FARTHEST_CARRIED
