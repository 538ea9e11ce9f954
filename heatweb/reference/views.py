from collections import Counter

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from heatweb.chapters.registry import Chapter, chapters
from heatweb.examples.models import Example
from heatweb.examples.sources import BOOKS
from heatweb.reference import glossary
from heatweb.reference.corrections import differing_answers, misprints_by_chapter
from heatweb.reference.formulas.sheet import formula_sheet
from heatweb.reference.search.documents import Kind, documents
from heatweb.reference.search.query import read_query
from heatweb.reference.search.ranking import rank
from heatweb.workbench.language import current_language

LONGEST_QUERY = 200
RESULTS_PER_PAGE = 20
SUGGESTIONS = (_("Biot number"), _("counterflow exchanger"), _("example 3-2"), _("B problem 12"), _("equation 3-54"))


@require_safe
def search(request: HttpRequest) -> HttpResponse:
    typed = request.GET.get("q", "").replace("\0", "").strip()
    too_long = len(typed) > LONGEST_QUERY
    context = {"typed": typed, "too_long": too_long, "longest": LONGEST_QUERY, "suggestions": SUGGESTIONS}
    if typed and not too_long:
        ranking = rank(read_query(typed), documents(Example.objects.visible_to(request.user)))
        counts = Counter(each.kind for each in ranking.documents)
        chosen = next((kind for kind in counts if kind == request.GET.get("kind")), None)
        shown = [each for each in ranking.documents if chosen in (None, each.kind)]
        context |= {
            "ranking": ranking,
            "kinds": [(kind, counts[kind]) for kind in Kind if kind in counts],
            "chosen": chosen,
            "page": Paginator(shown, RESULTS_PER_PAGE).get_page(request.GET.get("page")),
        }
    return render(request, "reference/search.html", context)


@require_safe
def terms(request: HttpRequest) -> HttpResponse:
    return render(request, "reference/terms.html", {"letters": glossary.terms_by_letter(current_language())})


@require_safe
def symbols(request: HttpRequest) -> HttpResponse:
    return render(request, "reference/symbols.html", {"letters": glossary.symbols_by_letter()})


@require_safe
def formula_sheets(request: HttpRequest) -> HttpResponse:
    return render(request, "reference/formula_sheets.html", {"chapters": chapters().values()})


@require_safe
def formulas(request: HttpRequest, chapter: Chapter) -> HttpResponse:
    return render(request, "reference/formulas.html", {"chapter": chapter, "sections": formula_sheet(chapter)})


@require_safe
def sources(request: HttpRequest) -> HttpResponse:
    return render(request, "reference/sources.html", {"books": BOOKS})


@require_safe
def corrections(request: HttpRequest, book: str) -> HttpResponse:
    if book not in BOOKS:
        raise Http404
    context = {
        "book": book,
        "citation": BOOKS[book],
        "answers": differing_answers(book),
        "misprints": misprints_by_chapter(book),
    }
    return render(request, "reference/corrections.html", context)
