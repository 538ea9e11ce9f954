from typing import Any

from django import template
from django.utils.safestring import SafeString

from heatweb.chapters.lab.forms import MOST_ROWS_SHOWN
from heatweb.chapters.lab.table_form import TableForm
from solvers.core.algebra.mathml import MathML
from solvers.core.charts import Chart
from solvers.core.quantities.figures import typeset
from solvers.core.tables import Table
from solvers.lab.fitting.study import Study

register = template.Library()
register.filter("typeset", typeset)


@register.filter
def address_of(form: TableForm, page: str) -> str:
    return form.address(page)


@register.filter
def first_residuals(study: Study) -> Table:
    return study.residuals(MOST_ROWS_SHOWN)


@register.simple_tag
def law_of(study: Study, *, in_numbers: bool = False) -> SafeString:
    """Term by term, so that a phone can break the line."""
    equation, notation = study.equation(in_numbers=in_numbers), MathML()
    first, *others = ("".join(term) for term in notation.parts(equation.right))
    terms = (f'{notation.write(equation.left)}<mo form="infix">=</mo>{first}', *others)
    return SafeString(f'<span class="formula" dir="ltr">{"".join(f"<math>{term}</math>" for term in terms)}</span>')


@register.inclusion_tag("workbench/_chart.html")
def plot(form: TableForm, chart: Chart) -> dict[str, Any]:
    downloads = {each.upper(): form.address("chart", chart.name, each, download="1") for each in ("svg", "png", "csv")}
    address = form.address("chart", chart.name, "svg")
    return {"chart": chart, "address": address, "downloads": downloads, "units": form.units}
