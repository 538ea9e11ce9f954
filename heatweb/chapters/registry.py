"""The chapters that are installed."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from django.apps import AppConfig, apps
from django.http import Http404

from heatweb.chapters.lessons import Lesson, read_lesson
from solvers.core.solver import Solver
from solvers.core.text import Text


@dataclass(frozen=True)
class Tool:
    """A page of a chapter's own, for work that is more than one solver's form."""

    url_name: str
    title: Text
    summary: Text


class Chapter(AppConfig):
    """A chapter's app. Its label is its name in addresses and in the API."""

    title: Text
    summary: Text
    solvers: Sequence[Solver]
    """In teaching order."""
    tools: Sequence[Tool] = ()

    @cached_property
    def lessons(self) -> dict[str, Lesson]:
        lessons = map(read_lesson, sorted(Path(self.path, "lessons").glob("*.md")))
        return {lesson.slug: lesson for lesson in lessons}

    def solver_or_404(self, solver_id: str) -> Solver:
        for solver in self.solvers:
            if solver.id == solver_id:
                return solver
        raise Http404


def chapters() -> dict[str, Chapter]:
    return {config.label: config for config in apps.get_app_configs() if isinstance(config, Chapter)}


def chapter_of(solver: Solver) -> Chapter:
    return next(chapter for chapter in chapters().values() if solver in chapter.solvers)


class ChapterConverter:
    regex = "[a-z_]+"

    def to_python(self, label: str) -> Chapter:
        if label not in chapters():
            raise ValueError(label)
        return chapters()[label]

    def to_url(self, chapter: Chapter | str) -> str:
        return chapter if isinstance(chapter, str) else chapter.label
