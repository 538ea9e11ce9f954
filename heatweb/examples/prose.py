"""What instructors write, made safe to show. docs/examples.md gives the syntax and the limits."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import accumulate
from typing import Any

import nh3
from django.utils.html import escape, format_html, format_html_join
from django.utils.safestring import SafeString
from markdown_it import MarkdownIt
from markdown_it.token import Token

from heatweb.chapters import markdown
from heatweb.workbench.language import current_language
from solvers.core.text import Language, System, Text

LONGEST_TITLE = 120
LONGEST_TEXT = 4000
LONGEST_FORMULA = 500
DEEPEST_NESTING = 12

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
# Braces that follow a command, an index or other braces are TeX's own.
_PLACEHOLDER_IN_FORMULA = re.compile(r"(?<![A-Za-z_^}\]])\{(\w+)\}")
# A few lines of macros can expand without bound.
_MACRO = re.compile(r"\\(?:(?:re)?new[a-z]+|providecommand|[egx]?def|let|DeclareMathOperator)(?![a-z])")
_UNSTORABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_CLEANER = nh3.Cleaner(
    tags={
        *("p", "br", "hr", "em", "strong", "a", "ul", "ol", "li", "blockquote", "bdi", "span", "div"),
        *("table", "thead", "tbody", "tr", "th", "td"),
        *("math", "mrow", "mi", "mn", "mo", "mtext", "mspace", "mstyle", "mfrac", "msqrt", "mroot"),
        *("msub", "msup", "msubsup", "munder", "mover", "munderover", "mtable", "mtr", "mtd"),
    },
    attributes={
        "*": {"dir", "mathvariant", "displaystyle", "stretchy", "fence", "form", "accent", "linethickness"},
        "a": {"href"},
        "ol": {"start"},
        "div": {"tabindex"},
        "math": {"display"},
        "mspace": {"width"},
    },
    allowed_classes={"div": {"equations"}, "span": {"formula", "unbroken"}, "bdi": {"unbroken"}},
    url_schemes={"http", "https"},
    link_rel="nofollow noopener noreferrer",
)

Values = Mapping[str, Text | str]


def tidy(text: str) -> str:
    """Without the control characters that pasted text brings, which neither XML nor every database can hold."""
    return _UNSTORABLE.sub(" ", "\n".join(unicodedata.normalize("NFC", text).splitlines())).strip()


class _Verbatim(Text):
    def render(self, language: Language = "en", system: System = "si") -> str:
        return self.ar if language == "ar" else self.en


def verbatim(written: Mapping[str, str]) -> Text:
    """A text whose braces and backticks mean nothing. One language stands in for the other."""
    english, arabic = written.get("en", ""), written.get("ar", "")
    return _Verbatim(english or arabic, arabic or english)


def html(written: Mapping[str, str], values: Values, labels: Mapping[str, Text] | None = None) -> SafeString:
    """The Markdown of the current language, or else of the other, with its placeholders filled.

    Any value that has a label, but no placeholder, is listed after the text.
    """
    language: Language
    for language in (current_language(), "en", "ar"):
        if source := written.get(language, "")[:LONGEST_TEXT]:
            used = placeholders(source, in_formulas=True)
            rows = (
                (label.render(language), _shown(values[name], language))
                for name, label in (labels or {}).items()
                if name not in used
            )
            rest = format_html_join("", "<li>{}: {}</li>", rows)
            return format_html(
                '<div class="written" lang="{}" dir="{}">{}{}</div>',
                language,
                "rtl" if language == "ar" else "ltr",
                SafeString(_CLEANER.clean(_render(source, values, language))),
                format_html("<ul>{}</ul>", rest) if rest else "",
            )
    return SafeString("")


def placeholders(source: str, *, in_formulas: bool = False) -> set[str]:
    names = set()
    for block in _parser({}).parse(source):
        for token in block.children or [block]:
            if token.type == "text":
                names.update(_PLACEHOLDER.findall(token.content))
            elif in_formulas and token.type.startswith("math"):
                names.update(_PLACEHOLDER_IN_FORMULA.findall(token.content))
    return names


def _parser(values: Values) -> MarkdownIt:
    parser = markdown.new_parser(renderer=partial(_formula, values), allow_digits=False, allow_labels=False)
    parser.options["maxNesting"] = DEEPEST_NESTING
    return parser.disable(["image", "heading", "lheading", "code", "fence", "reference"])


def _shown(value: Text | str, language: Language) -> SafeString:
    if isinstance(value, Text):
        return escape(value.render(language))
    return format_html('<bdi dir="ltr" class="unbroken">{}</bdi>', value)


def _render(source: str, values: Values, language: Language) -> str:
    def filled(match: re.Match[str]) -> str:
        return _shown(values[match[1]], language) if match[1] in values else match[0]

    def text(_renderer: object, tokens: Sequence[Token], index: int, *_: object) -> str:
        return _PLACEHOLDER.sub(filled, escape(tokens[index].content))

    parser = _parser(values)
    parser.add_render_rule("text", text)
    return markdown.join_arabic_and(parser.render(source))


def _formula(values: Values, latex: str, options: dict[str, Any]) -> str:
    """A formula that is too large or cannot be read is shown as it was typed."""
    depths = [0, *accumulate((each == "{") - (each == "}") for each in re.findall(r"\\.|[{}]", latex))]
    as_typed = format_html('<bdi dir="ltr">${}$</bdi>', latex)
    if len(latex) > LONGEST_FORMULA or max(depths) > DEEPEST_NESTING or depths[-1] or _MACRO.search(latex):
        return as_typed
    # Values go in afterwards, because TeX would read "4 cm" as a length and "%" as a comment.
    marked = _PLACEHOLDER_IN_FORMULA.sub(lambda each: rf"\text{{⟦{each[1]}⟧}}" if each[1] in values else each[0], latex)
    try:
        markup = markdown.formula(marked, options)
    except Exception:  # The converter's errors share no narrower class.
        return as_typed
    return re.sub(r"⟦(\w+)⟧", lambda each: escape(values.get(each[1], "")), markup)
