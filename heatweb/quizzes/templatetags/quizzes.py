from collections.abc import Mapping

from django import template
from django.utils.translation import gettext_lazy as _

from heatweb.quizzes.models import Question
from heatweb.workbench.language import current_language
from heatweb.workbench.templatetags.workbench import kept_together
from solvers.core.quantities.figures import typeset

register = template.Library()

STANDINGS = {
    "correct": _("Correct"),
    "carried": _("Carried"),
    "partly": _("Partly right"),
    "wrong": _("Not right"),
    "unanswered": _("Not answered"),
}


@register.filter
def said(stored: Mapping[str, str]) -> str:
    """A text that was stored in both languages."""
    return kept_together(stored[current_language()])


@register.filter
def standing(question: Question) -> str:
    if question.score is None:
        return "unanswered"
    return {0.0: "wrong", 1.0: "correct"}.get(question.score, "partly")


@register.filter
def in_words(standing: str) -> str:
    return str(STANDINGS[standing])


@register.filter
def points(score: float) -> str:
    return typeset(round(score, 2))


@register.filter
def in_this_language(address: str) -> str:
    return f"/{current_language()}{address[3:]}" if address[:4] in ("/en/", "/ar/") else address
