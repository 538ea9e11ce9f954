"""What a student's click changes. Each change can be sent twice, and counts once."""

from collections.abc import Mapping

from django.db import transaction
from django.utils import timezone

from heatweb.quizzes.models import Attempt, Question, Sitting
from heatweb.quizzes.papers import PREFIX, Paper, Record, paper_for

MOST_STEPS = 1000


def act(question: Question, sent: Mapping[str, str]) -> None:
    """Keep what was typed; then give the help asked for, or else mark the answers."""
    paper, wanted = paper_for(question), sent.get("help", "")
    draft = draft_of(paper, sent)
    typed = {name: entry for name, entry in draft.items() if entry.strip()} | paper.solved
    # Marked before the transaction, which holds SQLite's one write lock.
    marks = paper.marks(typed) if question.is_open and not wanted else {}
    with transaction.atomic():
        question = Question.objects.select_for_update().select_related("sitting").get(pk=question.pk)
        if question.done:
            return
        question.draft = draft
        if question.is_open and wanted:
            _help(question, wanted)
        elif question.is_open and marks:
            _attempt(paper, question, typed, marks)
        question.save()
        if question.done and not question.sitting.questions.filter(done=False).exists():
            finish(question.sitting)


def draft_of(paper: Paper, sent: Mapping[str, str]) -> dict[str, str]:
    # PostgreSQL cannot store a NUL.
    return {name: sent.get(PREFIX + name, "").replace("\0", "\ufffd") for name in paper.names}


def finish(sitting: Sitting) -> None:
    Sitting.objects.filter(pk=sitting.pk, finished=None).update(finished=timezone.now())


def _help(question: Question, wanted: str) -> None:
    """A button names the state that it leads to, not a change."""
    question.hinted = True
    if wanted == "solution":
        question.done, question.score, question.scored = True, question.score or 0, timezone.now()
    elif wanted.isascii() and wanted.isdigit():
        question.steps_shown = max(question.steps_shown, min(int(wanted[:9]), MOST_STEPS))


def _attempt(paper: Paper, question: Question, typed: dict[str, str], marks: dict[str, Record]) -> None:
    paper.attempts = list(question.attempts.all())
    if any(typed.items() <= (paper.solved | each.typed).items() for each in paper.attempts):
        return
    paper.attempts.append(
        Attempt.objects.create(question=question, number=len(paper.attempts) + 1, typed=typed, marks=marks)
    )
    question.score, question.scored = paper.score, timezone.now()
    question.done = paper.tries_left == 0 or len(paper.solved) == len(paper.names)
