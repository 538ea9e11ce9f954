"""Multiple-choice questions. A chapter's own are in its `concepts.yaml`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from heatweb.chapters.registry import chapters
from solvers.core.text import Text


@dataclass(frozen=True)
class Option:
    text: Text
    why: Text
    """Why it is right, or the misconception behind it."""


@dataclass(frozen=True)
class Concept:
    id: str
    question: Text
    options: Sequence[Option]
    """The first is the right one."""
    chapter: str = ""
    lesson: str = ""


@cache
def built_in() -> dict[str, Concept]:
    """By id, in teaching order."""
    return {
        record["id"]: _concept(record, label)
        for label, chapter in chapters().items()
        for path in Path(chapter.path).glob("concepts.yaml")
        for record in yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    }


def of_chapter(label: str) -> list[Concept]:
    return [concept for concept in built_in().values() if concept.chapter == label]


def _concept(record: Mapping[str, Any], chapter: str) -> Concept:
    options = [Option(Text(**each["text"]), Text(**each["why"])) for each in record["options"]]
    return Concept(record["id"], Text(**record["question"]), options, chapter, record["lesson"])
