"""The shape of an example in a fixture file, which docs/examples.md describes."""

from typing import Any

import yaml

from heatweb.authoring.drafts import ABOUT_THE_NOTES, LANGUAGES
from heatweb.authoring.shapes import Shape, flag, items, mapping, one_of, pairs, record, refusal_at, text
from heatweb.chapters.registry import chapters
from heatweb.examples import prose
from heatweb.examples.models import ASKED
from solvers.catalogue import SOLVERS
from solvers.core.algebra.grammar import LONGEST_FORMULA
from solvers.core.quantities import kinds
from solvers.core.quantities.number_grammar import LONGEST_ENTRY
from solvers.core.text import Text

MOST_GIVENS = 100
MOST_STAGES = 8
MOST_ANSWERS = 60
NO_LANGUAGE = Text("A text under `en` or `ar` is needed here.", "المطلوب هنا نص تحت `en` أو `ar`.")
OF_THE_SITE = ("position", "kind", "book", "place", "owner", "audience", "course", "version")
"""What a file says of these is ignored: an import is always a new draft of the importer's."""

# The example's page and its text use these names for other things.
NAME = text(60, rf"(?!(?:{ASKED}|units|reading)$)[a-z][a-z0-9_]*")
ENTRY = text(LONGEST_ENTRY)
KIND = one_of(kinds.BY_NAME)
SYMBOL = text(20, r"[^_\s].*")


def _written(most: int, pattern: str = "(?s).*", *, required: bool = True) -> Shape:
    """In either language or both."""

    def read(node: yaml.Node) -> dict[str, str]:
        found = record({}, dict.fromkeys(LANGUAGES, text(most, pattern)), ignored=["lesson"])(node)
        if required and not any(found.values()):
            raise refusal_at(node, NO_LANGUAGE)
        return {language: words for language, words in found.items() if words}

    return read


def _label(node: yaml.Node) -> dict[str, str]:
    both = prose.verbatim(_written(600)(node))
    return {"en": both.en, "ar": both.ar}


def _why(node: yaml.Node) -> dict[str, str]:
    lesson = pairs(node).get("lesson")
    return _label(node) | ({"lesson": text(100)(lesson)} if lesson else {})


def _range(node: yaml.Node) -> Any:
    return (one_of(["fixed"]) if isinstance(node, yaml.ScalarNode) else items(ENTRY, 2, 2))(node)


def _stage(node: yaml.Node) -> Any:
    return (_FORMULA_STAGE if "formula" in pairs(node) else _SOLVER_STAGE)(node)


_GIVEN = record(
    {"name": NAME, "text": ENTRY},
    {
        "label": _label,
        "symbol": SYMBOL,
        "kind": KIND,
        "signed": flag,
        "may_be_zero": flag,
        "options": items(ENTRY, 1, 100),
        "range": _range,
    },
    ABOUT_THE_NOTES,
)
_FORMULA_STAGE = record(
    {"name": NAME, "kind": KIND, "symbol": SYMBOL, "label": _label, "why": _why, "formula": text(LONGEST_FORMULA)},
    {"title": _label},
)
_SOLVER_STAGE = record(
    {"solver": one_of(SOLVERS), "choices": mapping(ENTRY), "yields": mapping(ENTRY)},
    {"inputs": mapping(ENTRY), "fixed": mapping(ENTRY), "solve_for": NAME, "target": mapping(NAME), "title": _label},
)
_ANSWER = record({"name": NAME, "unit": ENTRY}, {"label": _label, "symbol": SYMBOL}, ABOUT_THE_NOTES)


def content(node: yaml.Node) -> dict[str, Any]:
    """The content fields of one fixture. Its `pk` is ignored, so that it can never replace an example."""
    fields = record(
        {
            "chapter": one_of(chapters()),
            "title": _written(prose.LONGEST_TITLE, ".*"),
            "statement": _written(prose.LONGEST_TEXT),
            "givens": items(_GIVEN, 1, MOST_GIVENS),
            "stages": items(_stage, 1, MOST_STAGES),
            "answers": items(_ANSWER, 1, MOST_ANSWERS),
        },
        {"commentary": _written(prose.LONGEST_TEXT, required=False)},
        OF_THE_SITE,
    )
    return dict(record({"model": one_of(["examples.example"]), "fields": fields}, {}, ["pk"])(node)["fields"])
