"""Where an instructor's example starts: from a solved form, or from another example. Nothing here is saved."""

import re
from typing import Any

from django.contrib.auth.models import User
from django.utils.crypto import salted_hmac

from heatweb.chapters.registry import chapter_of
from heatweb.examples.models import INSTRUCTORS_PREFIX, Audience, Example
from heatweb.workbench.forms import SolverForm
from solvers.core.inputs import Choice
from solvers.core.inverse import FIND
from solvers.core.problems import records
from solvers.core.text import Language, Text

LANGUAGES: tuple[Language, ...] = ("en", "ar")
OPENING = Text("{title}. These are the data:", "{title}. المعطيات كما يلي:")
CLOSING = Text("Find: {asked}.", "أوجد: {asked}.")
ABOUT_THE_NOTES = {"assumed", "printed", "erratum", "rounding", "value", "tolerance"}
"""Keys that hold only for the notes' own numbers."""


def from_solved(form: SolverForm) -> Example:
    solver = form.solver
    givens, stages, answers = records.from_entries(solver, form.used, form.unknown, form.target)
    example = new(chapter=chapter_of(solver).label, givens=givens, stages=stages, answers=answers)
    case = [
        (choice.label, choice.options[key])
        for name, key in stages[0]["choices"].items()
        if name != FIND and isinstance(choice := solver.inputs[name], Choice) and not _only_steers_the_form(choice, key)
    ]
    for language in LANGUAGES:
        lines = [f"- {_markdown(label, language)}: {_markdown(option, language)}" for label, option in case]
        lines += [f"- {_markdown(label, language)}: {{{name}}}" for name, label in example.given_labels.items()]
        opening = _markdown(OPENING.fill(title=solver.title), language)
        example.statement[language] = "\n\n".join((opening, "\n".join(lines), getattr(CLOSING, language)))
        example.title[language] = _plain(solver.title.render(language))
    return example


def _only_steers_the_form(choice: Choice, key: str) -> bool:
    """Such as "The problem gives: diffusivity", which the data themselves make plain."""
    label, option = choice.label.en, choice.options[key].en
    return bool(re.search(r"\bgive|(from|known by|described by)$", label) or re.search("^Given$|: I ", option))


def copy_of(original: Example) -> Example:
    content = original.snapshot
    if original.is_built_in:
        content["title"] = {language: _plain(original.texts["title"].render(language)) for language in LANGUAGES}
    for part in ("givens", "answers"):
        content[part] = [{key: each[key] for key in each if key not in ABOUT_THE_NOTES} for each in content[part]]
    return new(**{key: value for key, value in content.items() if key not in ("id", "kind", "book", "place")})


def new(**content: Any) -> Example:
    blank: dict[str, Any] = {"title": {}, "statement": {}}
    return Example(kind=Example.Kind.INSTRUCTOR.value, audience=Audience.DRAFT, **blank | content)


def id_for(author: User, opening: str) -> str:
    return INSTRUCTORS_PREFIX + salted_hmac(__name__, f"{author.pk}:{opening}").hexdigest()[:12]


def _markdown(text: Text, language: Language) -> str:
    parts = re.split("[\u2066\u2069]", text.render(language))
    parts[::2] = [re.sub(r"[*_$\[\\]", r"\\\g<0>", words) for words in parts[::2]]
    return "`".join(parts)


def _plain(rendered: str) -> str:
    return re.sub("[\u2066\u2069]", "", rendered)
