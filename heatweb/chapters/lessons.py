"""Lessons: Markdown files in which every block of English is followed by its Arabic, and formulas stand once."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from django.utils.html import format_html
from django.utils.safestring import SafeString
from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from solvers.core.text import Language, Text

_ARABIC_LETTER = re.compile("[ء-ي]")


@dataclass(frozen=True)
class Lesson:
    slug: str
    title: Text
    summary: Text
    blocks: tuple[Text, ...]

    def html(self, language: Language) -> SafeString:
        return _render("\n\n".join(getattr(block, language) for block in self.blocks))


def read_lesson(path: Path) -> Lesson:
    """`03-some-name.md` is the third lesson. It opens with its title and a one-paragraph summary."""
    remaining = iter(re.split(r"\n\s*\n", path.read_text(encoding="utf-8").strip()))
    blocks = []
    for block in remaining:
        shared = block.startswith("$$")
        arabic = block if shared else next(remaining, "")
        if _ARABIC_LETTER.search(block) or not (shared or _ARABIC_LETTER.search(arabic)):
            raise ValueError(f"{path.name}: English and Arabic are out of step at {block[:60]!r}")
        blocks.append(Text(block, arabic))
    heading, summary, *body = blocks
    title = Text(heading.en.removeprefix("# "), heading.ar.removeprefix("# "))
    return Lesson(path.stem.partition("-")[2], title, summary, tuple(body))


def _mathml(latex: str, options: dict[str, Any]) -> str:
    if not options["display_mode"]:
        return f'<bdi dir="ltr">{convert(latex)}</bdi>'
    # A narrow page may break the formula wherever its source starts a new line.
    parts = (convert(part).replace("<math ", '<math displaystyle="true" ', 1) for part in latex.strip().splitlines())
    return f'<div class="formula" dir="ltr" tabindex="0">{"".join(parts)}</div>'


def _left_to_right(_renderer: object, tokens: Sequence[Token], index: int, *_: object) -> str:
    """Backticks mark a left-to-right run, as they do in every other text."""
    return format_html('<bdi dir="ltr">{}</bdi>', tokens[index].content.replace(" ", "\xa0"))


@cache
def _render(markdown: str) -> SafeString:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").use(dollarmath_plugin, renderer=_mathml)
    parser.add_render_rule("code_inline", _left_to_right)
    return SafeString(parser.render(markdown))  # Lessons ship with the code; no user writes them.
