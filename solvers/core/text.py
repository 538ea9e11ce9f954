"""Sentences in both languages, kept side by side so that neither can be forgotten."""

import re
from dataclasses import dataclass, field, replace
from typing import Literal, Protocol, Self

Language = Literal["en", "ar"]
System = Literal["si", "us"]

_MARKUP = re.compile(r"\{(\w+)\}|`([^`]*)`")


class Measurable(Protocol):
    def text(self, system: System) -> str: ...


def left_to_right(run: str) -> str:
    """Isolate a run of numbers and symbols, which an Arabic sentence would otherwise reorder."""
    return f"\u2066{run}\u2069"


@dataclass(frozen=True)
class Text:
    """A sentence in English and Arabic. `{name}` is a placeholder; backticks mark a left-to-right run."""

    en: str
    ar: str
    values: tuple[tuple[str, "Text | Measurable | str"], ...] = field(default=(), kw_only=True)

    def fill(self, /, **values: "Text | Measurable | str") -> Self:
        return replace(self, values=(*self.values, *values.items()))

    @property
    def in_a_sentence(self) -> Self:
        """A label without its capital, unless it is a name such as R134a."""
        return replace(self, en=self.en[0].lower() + self.en[1:]) if self.en[1:2].islower() else self

    @property
    def wording(self) -> str:
        """What it says apart from its numbers, by which two warnings of one kind are known."""
        return self.en + "".join(value.wording for _, value in self.values if isinstance(value, Text))

    def render(self, language: Language = "en", system: System = "si") -> str:
        sentence = self.ar if language == "ar" else self.en
        if "{" not in sentence and "`" not in sentence:
            return sentence
        values = dict(self.values)

        def expand(match: re.Match[str]) -> str:
            value = values.get(match[1], match[0]) if match[1] else match[2]
            if isinstance(value, Text):
                return value.render(language, system)
            run = value if isinstance(value, str) else value.text(system)
            return left_to_right(run) if language == "ar" else run

        return _MARKUP.sub(expand, sentence)

    def __str__(self) -> str:
        return self.render()


def notation(run: str) -> Text:
    """Symbols or numbers, which read the same in both languages."""
    return Text("{run}", "{run}").fill(run=run)


def listed(first: Text | Measurable | str, *others: Text | Measurable | str) -> Text:
    if not others:
        return Text("{first}", "{first}").fill(first=first)
    return Text("{first}, {others}", "{first}، {others}").fill(first=first, others=listed(*others))
