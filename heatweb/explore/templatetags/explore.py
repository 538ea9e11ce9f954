from typing import Any

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

from heatweb.explore.forms import ToolForm
from heatweb.explore.problem import Problem
from heatweb.workbench.forms import SolverForm
from solvers.core.algebra.expressions import Variable
from solvers.core.result import Result
from solvers.core.text import Measurable, System

register = template.Library()


@register.simple_tag
def explorable(form: SolverForm, result: Result) -> Problem:
    return Problem(form, result)


@register.filter
def written(amount: Measurable, units: System) -> SafeString:
    return format_html('<bdi dir="ltr">{}</bdi>', amount.text(units).replace(" ", "\xa0"))


@register.simple_tag
def sweep_address(form: ToolForm, variable: Variable) -> str:
    return form.problem.address("sweep", {"output": form.output.name, "vary": variable.quantity.name})


@register.inclusion_tag("workbench/_chart.html")
def tool_figure(form: ToolForm) -> dict[str, Any]:
    downloads = {each.upper(): form.file_address(each, download="1") for each in ("svg", "png", "csv")}
    return {"chart": form.chart, "address": form.file_address("svg"), "downloads": downloads, "units": form.units}
