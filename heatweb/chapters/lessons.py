"""Lessons: Markdown files in which every block of English is followed by its Arabic, and formulas stand once."""

import re
from dataclasses import dataclass
from pathlib import Path

from django.utils.safestring import SafeString

from heatweb.chapters.markdown import to_html
from solvers.core.text import Language, Text

_ARABIC_LETTER = re.compile("[ء-ي]")


@dataclass(frozen=True)
class Lesson:
    slug: str
    title: Text
    summary: Text
    blocks: tuple[Text, ...]

    def html(self, language: Language) -> SafeString:
        return to_html("\n\n".join(getattr(block, language) for block in self.blocks))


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
