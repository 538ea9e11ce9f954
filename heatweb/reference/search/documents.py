"""Everything that can be found."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache, partial

from django.db.models import TextChoices
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from heatweb.chapters.lessons import Lesson
from heatweb.chapters.markdown import to_html
from heatweb.chapters.registry import Chapter, chapters
from heatweb.examples.models import Example, ExampleQuerySet
from heatweb.examples.sources import BOOKS
from heatweb.reference.corrections import Misprint, misprints
from heatweb.reference.glossary import Term, terms
from heatweb.reference.search.words import phrase
from heatweb.workbench.language import current_language
from heatweb.workbench.templatetags.workbench import say
from solvers.catalogue import SOLVERS
from solvers.core.inputs import Choice
from solvers.core.solver import Solver
from solvers.core.text import Text

_NOT_PROSE = re.compile(r"\$\$.*?\$\$|\$[^$]*\$|\{\w+\}", re.DOTALL)
_LISTED_PLACES = re.compile(r"(equation|example|exercise|section)s? ((?:[\d.-]+(?:, | and | to )?)+)")
_NUMBER_OR_RANGE = re.compile(r"((?:\d+[.-])*)(\d+)(?: to \1(\d+))?")

IN_SOURCE = Text("Source {book}, {place}", "المصدر {book}، {place}")
FORMULA_SHEET = Text("Formula sheet: {chapter}", "ورقة القوانين: {chapter}")
CORRECTIONS = Text("Corrections to source {book}", "تصويبات المصدر {book}")
# The pages that belong to no chapter, each with other words for it.
PAGES = (
    ("glossary", Text("Glossary of terms", "معجم المصطلحات"), "definitions dictionary تعريفات قاموس مسرد"),
    ("symbols", Text("Symbols", "الرموز"), "notation nomenclature units وحدات"),
    ("practice-index", Text("Practice", "التدريب"), "quiz test questions اختبار أسئلة"),
    ("properties", Text("Property tables", "جداول الخواص"), "steam water air fluids solids بخار ماء هواء موائع"),
)


class Kind(TextChoices):
    SOLVER = "solver", _("Solver")
    LESSON = "lesson", _("Lesson")
    EXAMPLE = "example", _("Example")
    TERM = "term", _("Term")
    CORRECTION = "correction", _("Correction")
    PAGE = "page", _("Page")


@dataclass(frozen=True)
class Document:
    """What a result shows, then the stems of both languages. A line break parts one text's from the next's."""

    kind: Kind
    title: Text
    address: partial[str]
    """Called when it is shown, since an address depends on the language."""
    summary: Text | None = None
    chapter: Chapter | None = None
    names: str = ""
    place: str = ""
    about: str = ""
    body: str = ""
    book: str = ""

    @property
    def summary_html(self) -> SafeString:
        """A misprint's text has formulas in it."""
        if self.summary and self.kind == Kind.CORRECTION:
            return to_html(getattr(self.summary, current_language()))
        return format_html("<p>{}</p>", say(self.summary)) if self.summary else SafeString("")


def documents(examples: ExampleQuerySet) -> list[Document]:
    """Examples change while the site runs, so they are read each time."""
    rows = examples.only("chapter", "kind", "book", "place", "title", "statement", "stages")
    return [*shipped(), *map(_example, rows)]


@cache
def shipped() -> list[Document]:
    """What comes with the code."""
    found = [_term(term) for term in terms()]
    for chapter in chapters().values():
        found += [_solver(chapter, solver) for solver in chapter.solvers]
        found += [_lesson(chapter, lesson) for lesson in chapter.lessons.values()]
        found += _pages_of(chapter)
    for book, citation in BOOKS.items():
        found += [_misprint(book, each) for each in misprints(book) if each.chapter in chapters()]
        title, words = CORRECTIONS.fill(book=book), "errata misprints mistakes errors أخطاء تصحيح"
        address = partial(reverse, "corrections", args=[book])
        found.append(Document(Kind.PAGE, title, address, citation, names=_lines(title), about=_lines(words), book=book))
    for url_name, title, words in PAGES:
        found.append(Document(Kind.PAGE, title, partial(reverse, url_name), names=_lines(title), about=_lines(words)))
    return found


def _term(term: Term) -> Document:
    names = _lines(*term.names["en"], *term.names["ar"], term.symbol)
    about, body = _lines("term definition meaning مصطلح تعريف معنى"), _lines(term.definition)
    address = partial(term.get_absolute_url)
    return Document(Kind.TERM, term.name, address, term.definition, names=names, about=about, body=body)


def _solver(chapter: Chapter, solver: Solver) -> Document:
    options = (text for each in solver.inputs.values() if isinstance(each, Choice) for text in each.options.values())
    labels = dict.fromkeys(each.label for each in (*solver.inputs.values(), *solver.outputs))
    return Document(
        Kind.SOLVER,
        solver.title,
        partial(reverse, "solver", args=[chapter, solver.id]),
        solver.summary,
        chapter,
        names=_lines(solver.title, solver.id),
        about=_lines(solver.summary, chapter.title, "solver calculator حاسبة"),
        body=_lines(*options, *labels),
    )


def _lesson(chapter: Chapter, lesson: Lesson) -> Document:
    return Document(
        Kind.LESSON,
        lesson.title,
        partial(reverse, "lesson", args=[chapter, lesson.slug]),
        lesson.summary,
        chapter,
        names=_lines(lesson.title),
        about=_lines(lesson.summary, chapter.title, "lesson derivation theory درس اشتقاق شرح"),
        body=_lines(*lesson.blocks),
    )


def _pages_of(chapter: Chapter) -> Iterator[Document]:
    address = partial(reverse, "chapter", args=[chapter])
    yield Document(
        Kind.PAGE,
        chapter.title,
        address,
        chapter.summary,
        names=_lines(chapter.title, chapter.label),
        body=_lines(chapter.summary),
    )
    title, address = FORMULA_SHEET.fill(chapter=chapter.title), partial(reverse, "formulas", args=[chapter])
    words = _lines("equations summary revision معادلات صيغ علاقات ملخص مراجعة")
    yield Document(Kind.PAGE, title, address, names=_lines(title), about=words)
    for tool in chapter.tools:
        names, about = _lines(tool.title), _lines(tool.summary, chapter.title, chapter.label)
        yield Document(
            Kind.PAGE, tool.title, partial(reverse, tool.url_name), tool.summary, chapter, names, about=about
        )


def _misprint(book: str, misprint: Misprint) -> Document:
    chapter = chapters()[misprint.chapter]
    return Document(
        Kind.CORRECTION,
        IN_SOURCE.fill(book=book, place=misprint.place),
        partial(reverse, "corrections", args=[book], fragment=misprint.anchor),
        misprint.text,
        chapter,
        place=_place(misprint.place),
        about=_lines("correction misprint تصويب خطأ"),
        body=_lines(misprint.text, chapter.title),
        book=book,
    )


def _example(example: Example) -> Document:
    texts, chapter = example.texts, chapters()[example.chapter]
    solvers = [SOLVERS[stage["solver"]].title for stage in example.stages if stage.get("solver") in SOLVERS]
    return Document(
        Kind.EXAMPLE,
        texts["title"],
        partial(example.get_absolute_url),
        IN_SOURCE.fill(book=example.book, place=texts["place"]) if example.book else texts["place"],
        chapter,
        names=_lines(texts["title"]),
        place=_place(texts["place"]),
        about=_lines(chapter.title, "example exercise problem solved محلول"),
        body=_lines(texts["statement"], *solvers),
        book=example.book,
    )


def _place(place: Text) -> str:
    """The English will do, since the words for a place are the same in both languages."""
    return _lines(place.en, *_implied_places(place.en))


def _implied_places(place: str) -> Iterator[str]:
    """Each member of a list or a range by its full name, and the chapter that a section is in."""
    for kind, listing in _LISTED_PLACES.findall(place):
        for prefix, first, last in _NUMBER_OR_RANGE.findall(listing):
            yield from (f"{kind} {prefix}{number}" for number in range(int(first), int(last or first) + 1))
            if kind == "section" and prefix:
                yield f"chapter {prefix.partition('.')[0]}"


def _lines(*texts: Text | str) -> str:
    return "".join(map(_line, _strings(texts)))


def _strings(texts: Iterable[Text | str]) -> Iterator[str]:
    for text in texts:
        if isinstance(text, str):
            yield text
        else:
            yield from dict.fromkeys((text.render("en"), text.render("ar")) if text.values else (text.en, text.ar))


@lru_cache(maxsize=2**13)
def _line(text: str) -> str:
    return f" {phrase(_NOT_PROSE.sub(' ', text))} \n"
