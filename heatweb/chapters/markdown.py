"""Markdown with LaTeX formulas, as HTML with MathML."""

import re
from collections.abc import Sequence
from functools import cache
from typing import Any
from xml.etree.ElementTree import tostring

from django.utils.html import format_html
from django.utils.safestring import SafeString
from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

# Spacing that TeX adds by itself and MathML does not.
_SPACING = (
    (re.compile(r"(?<=[})a-z] )\\(sin|cos|tan|ln)\b"), r"\\, \\\1"),
    (re.compile(r"\\(sin|cos|tan|ln) "), r"\\\1 \\, "),
    (re.compile("''"), r"\\text{″}"),
)
_MINUS_AFTER_EQUALS = re.compile("(<mo>&#x0003D;</mo>)<mo>(&#x02212;)")
_ARABIC_AND = re.compile(r'\bو<bdi dir="ltr">.*?</bdi>')


@cache
def to_html(markdown: str) -> SafeString:
    """Only for texts that ship with the code: it keeps every result, and does not sanitise."""
    return SafeString(join_arabic_and(new_parser(renderer=formula).render(markdown)))


def new_parser(**maths: Any) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").use(dollarmath_plugin, **maths)
    parser.add_render_rule("code_inline", _left_to_right)
    return parser


def join_arabic_and(html: str) -> str:
    """The Arabic "and" is written as part of the next word, and must not end a line."""
    return _ARABIC_AND.sub(r'<span class="unbroken">\g<0></span>', html)


def _mathml(latex: str, display: str) -> str:
    for pattern, replacement in _SPACING:
        latex = pattern.sub(replacement, latex)
    # The library's own serialiser unescapes everything, so that a "<" inside \text would open a tag.
    markup = tostring(convert_to_element(latex, display=display), encoding="unicode").replace("&amp;#x", "&#x")
    markup = markup.replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")
    return _MINUS_AFTER_EQUALS.sub(r'\1<mo form="prefix">\2', markup)


def formula(latex: str, options: dict[str, Any]) -> str:
    if not options["display_mode"]:
        return f'<bdi dir="ltr">{_mathml(latex, "inline")}</bdi>'
    # Each source line is an equation, or continues one if it starts with "=". A narrow page breaks between them.
    equations = (
        "".join(_mathml(line, "block") for line in equation.splitlines())
        for equation in re.split(r"\n(?!=)", latex.strip())
    )
    parts = "".join(f'<span class="formula">{equation}</span>' for equation in equations)
    return f'<div class="equations" dir="ltr" tabindex="0">{parts}</div>'


def _left_to_right(_renderer: object, tokens: Sequence[Token], index: int, *_: object) -> str:
    """Backticks mark a left-to-right run, as they do in every other text."""
    return format_html('<bdi dir="ltr" class="unbroken">{}</bdi>', tokens[index].content)
