"""A quiz as Moodle XML, in the current language. Each question has a category, from which Moodle draws a variant.

Every problem is a cloze question with its units printed beside the gaps: Moodle's own units only multiply, and so
cannot turn °C into K.
"""

import re
from collections.abc import Sequence
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from django.utils.translation import gettext as _

from heatweb.courses.models import Quiz
from heatweb.courses.versions import Version
from heatweb.quizzes.papers import ConceptPaper, Paper, ProblemPaper, Record
from heatweb.workbench.language import current_language
from heatweb.workbench.templatetags.workbench import say
from solvers.core.practice.key import Key, Part
from solvers.core.practice.tolerance import SHARE
from solvers.core.quantities.kinds import TEMPERATURE

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_CLOZE_SYNTAX = re.compile(r"[{}~#\\]")


def xml(quiz: Quiz, versions: Sequence[Version]) -> bytes:
    root = Element("quiz")
    for place, papers in enumerate(zip(*(version.papers for version in versions), strict=True), 1):
        name = f"{place:02} {_said(papers[0].question.title)[:100]}"
        path = "/".join(part.replace("/", "∕") for part in ("$course$", "top", quiz.title, name))
        _text(SubElement(root, "question", type="category"), "category", path)
        root.extend(_variants(name, papers))
    indent(root)
    return ('<?xml version="1.0" encoding="UTF-8"?>\n' + _NOT_IN_XML.sub("", tostring(root, "unicode"))).encode()


def _variants(name: str, papers: Sequence[Paper]) -> list[Element]:
    """A concept question needs only one, since Moodle shuffles its options."""
    if isinstance(papers[0], ConceptPaper):
        return [_multichoice(name, papers[0])]
    return [_cloze(f"{name} ({n})", each) for n, each in enumerate(papers, 1) if isinstance(each, ProblemPaper)]


def _multichoice(name: str, paper: ConceptPaper) -> Element:
    question = _question("multichoice", name, escape(_said(paper.question.title)))
    for tag, setting in {"single": "true", "shuffleanswers": "true", "answernumbering": "abc"}.items():
        SubElement(question, tag).text = setting
    for offer in paper.offers:
        answer = _html(question, "answer", escape(_said(offer.text)))
        answer.set("fraction", "100" if offer.right else "0")
        _html(answer, "feedback", escape(_said(offer.why)))
    return question


def _cloze(name: str, paper: ProblemPaper) -> Element:
    gaps = "".join(
        f'<p>{_outside_a_gap(escape(say(part.quantity.label)))}: <span dir="ltr">{_gap(paper.key, part)}'
        f" {escape(part.unit.symbol)} <small>({escape(part.margin)})</small></span></p>"
        for part in paper.key.answers.values()
    )
    how = escape(_("Type only the number, in the unit beside the gap."))
    return _question("cloze", name, f"{_outside_a_gap(paper.statement)}<p>{how}</p>{gaps}")


def _gap(key: Key, part: Part) -> str:
    """The right value, then each slip's with its explanation. Moodle takes the first that fits."""
    slips = {_range(part, value): slip.mistake.explanation for slip, value in key.slipped(part)}
    wrong = "".join(f"~%0%{values}#{_inside_a_gap(say(explanation))}" for values, explanation in slips.items())
    return f"{{1:NUMERICAL:={_range(part, part.key.value)}{wrong}}}"


def _range(part: Part, value: float) -> str:
    relative = part.quantity.kind is not TEMPERATURE and value != part.key.value
    tolerance = SHARE * abs(value) if relative else part.tolerance
    return f"{part.unit.from_si(value):.8g}:{tolerance / part.unit.scale:.4g}"


def _outside_a_gap(html: str) -> str:
    """A brace could open a gap."""
    return html.replace("{", "&#123;")


def _inside_a_gap(text: str) -> str:
    """Moodle decodes the entities once, and shows the result as HTML."""
    return _CLOZE_SYNTAX.sub(lambda sign: f"&#{ord(sign[0])};", escape(escape(text, quote=False), quote=False))


def _question(kind: str, name: str, html: str) -> Element:
    question = Element("question", type=kind)
    _text(question, "name", name)
    _html(question, "questiontext", html)
    return question


def _html(parent: Element, tag: str, html: str) -> Element:
    direction = "rtl" if current_language() == "ar" else "ltr"
    element = _text(parent, tag, f'<div dir="{direction}">{html}</div>')
    element.set("format", "html")
    return element


def _text(parent: Element, tag: str, text: str) -> Element:
    element = SubElement(parent, tag)
    SubElement(element, "text").text = text
    return element


def _said(written: Record) -> str:
    return str(written[current_language()])
