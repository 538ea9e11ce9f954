"""Filters and tags that put the solvers' texts, numbers and formulas on a page. Every template has them."""

import json
import re
from html import escape
from typing import Any

from django import template
from django.template.context import Context
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString

from heatweb.chapters.registry import chapters
from heatweb.workbench import tables
from heatweb.workbench.language import current_language
from heatweb.workbench.links import Links
from heatweb.workbench.remembering import remembered
from heatweb.workbench.working import working
from solvers.catalogue import SOLVERS
from solvers.core.algebra.mathml import symbol_markup
from solvers.core.charts import AnyChart
from solvers.core.inputs import Choice, When
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.result import Result
from solvers.core.solver import Solver
from solvers.core.tables import Table
from solvers.core.text import System, Text
from solvers.core.validity import Handover

_LEFT_TO_RIGHT = re.compile("\u2066.*?\u2069")

register = template.Library()
register.simple_tag(working)
register.tag(remembered)
register.filter("json", json.dumps)


@register.filter
def say(text: Text, units: System = "si") -> str:
    return kept_together(text.render(current_language(), units))


def kept_together(sentence: str) -> str:
    sentence = sentence.replace(" %", "\xa0%")
    # A line break inside a left-to-right run would scatter its parts over an Arabic paragraph.
    return _LEFT_TO_RIGHT.sub(lambda run: run[0].replace(" ", "\xa0"), sentence)


@register.filter
def amount(measure: Measure, units: System = "si") -> SafeString:
    html = f'<bdi dir="ltr" class="amount">{escape(measure.text(units))}</bdi>'
    aside = escape(measure.handier_text(units))
    return SafeString(f'{html} <bdi dir="ltr" class="aside">{aside}</bdi>' if aside else html)


@register.filter
def handiest(measure: Measure, units: System) -> SafeString:
    return format_html('<bdi dir="ltr">{}</bdi>', measure.handier_text(units) or measure.text(units))


@register.filter
def unbroken(reading: str) -> str:
    """A line may break at an equals sign, but not between a number and its unit."""
    return reading.replace(" ", "\xa0").replace("\xa0=", " =")


@register.filter
def with_unit(quantity: Quantity) -> Text:
    return quantity.label_in(quantity.kind.listed)


@register.filter
def for_row(text: Text, row: int) -> Text:
    return text.fill(row=str(row))


@register.filter
def symbol(name: str) -> SafeString:
    return SafeString(f'<math dir="ltr">{symbol_markup(name)}</math>')


@register.filter
def named(quantity: Quantity) -> SafeString:
    """Its label, then its symbol."""
    return SafeString(f"{escape(say(quantity.label))} {symbol(quantity.symbol)}")


@register.filter
def condition(when: When) -> str:
    return json.dumps(when.clauses, separators=(",", ":"))


@register.filter
def option_condition(choice: Choice, key: str) -> str:
    return condition(choice.restricted[key]) if key in choice.restricted else ""


@register.simple_tag(takes_context=True)
def drawn_for(context: Context, choice: str, *keys: str | int) -> SafeString:
    """Attributes for a part of a sketch that belongs to some options of a choice."""
    when = context["solver"].inputs[choice].among(*map(str, keys))
    hidden = "" if when.holds(context["chosen"]) else " hidden"
    return format_html('data-when="{}"{}', condition(when), hidden)


@register.inclusion_tag("workbench/_sketch.html")
def sketch(solver: Solver, chosen: dict[str, str] | None = None) -> dict[str, Any]:
    entries = chosen or solver.example()
    # Only real options, so that nothing typed is remembered.
    case = {name: key for name, key in entries.items() if key in getattr(solver.inputs.get(name), "options", ())}
    return {"solver": solver, "chosen": case, "case": tuple(case.items()), "drawing": f"sketches/{solver.id}.svg"}


@register.inclusion_tag("workbench/_chart.html")
def figure(result: Result, chart: AnyChart, units: System) -> dict[str, Any]:
    links = Links.from_result(result, units=units)
    downloads = {each.upper(): links.chart(chart.name, each, download="1") for each in ("svg", "png", "csv")}
    return {"chart": chart, "address": links.chart(chart.name, "svg"), "downloads": downloads, "units": units}


@register.inclusion_tag("workbench/_table.html")
def tabulated(table: Table, units: System) -> dict[str, Any]:
    columns = tables.columns(table, units)
    return {"table": table, "columns": columns, "rows": tables.rows(table, columns), "units": units}


@register.simple_tag
def links_to(source: Handover | Result, units: System) -> Links:
    if isinstance(source, Result):
        return Links.from_result(source, units=units)
    return Links.from_values(SOLVERS[source.solver], source.values, units=units)


@register.simple_tag
def solution_address(solver: Solver, entries: dict[str, str]) -> str:
    return Links(solver, entries).solution


@register.simple_tag
def lesson_link(slug: str) -> SafeString | str:
    for chapter in chapters().values():
        if lesson := chapter.lessons.get(slug):
            return format_html('<a href="{}">{}</a>', reverse("lesson", args=[chapter, slug]), say(lesson.title))
    return ""


@register.simple_tag(takes_context=True)
def address_in(context: Context, language: str) -> str:
    """This very page, result and all, in another language."""
    request = context.get("request")
    here = context.get("address") or (request.get_full_path() if request and request.resolver_match else "")
    return re.sub("^/(en|ar)/", f"/{language}/", here or reverse("home"))
