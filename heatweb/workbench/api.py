"""The solver calls of the JSON API. docs/api.md describes them."""

from django.http import Http404, HttpRequest

from heatweb.chapters.registry import chapter_of, chapters
from heatweb.workbench.endpoints import Json, endpoint, entries_at, read_body, say, text_at
from heatweb.workbench.links import Links
from solvers.catalogue import SOLVERS
from solvers.core.algebra.expressions import Equation
from solvers.core.inputs import Choice, Input
from solvers.core.quantities.figures import typed
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.rows import Rows
from solvers.core.solver import Solver
from solvers.core.steps import Step


@endpoint("GET")
def index(request: HttpRequest) -> Json:
    return {"solvers": [_solver(solver) for chapter in chapters().values() for solver in chapter.solvers]}


@endpoint("POST")
def solve(request: HttpRequest, solver_id: str) -> Json:
    if solver_id not in SOLVERS:
        raise Http404
    solver = SOLVERS[solver_id]
    body = read_body(request, ("inputs", "solve_for", "target"))
    entries, unknown, target = entries_at(body, "inputs"), text_at(body, "solve_for"), entries_at(body, "target")
    result = solver.submit(entries, unknown, target)

    query = {name: entry for name, entry in solver.relevant(entries).items() if name != unknown and entry.strip()}
    for output, value in target.items():
        query |= {"solve_for": unknown, "target_output": output, "target": value}
    reply = {
        "outputs": {name: _amount(measure) for name, measure in result.outputs.items()},
        "steps": [_step(step) for step in result.steps],
        "warnings": [say(warning.message) for warning in result.warnings],
        "remarks": [say(remark) for remark in result.sheet.remarks],
        "chart_url": Links.from_result(result).chart(result.charts[0].name, "svg"),
        "solution_url": Links(solver, query).solution,
    }
    return reply | {"solved": [_amount(measure) for measure in result.solved]} if unknown else reply


def _solver(solver: Solver) -> Json:
    return {
        "id": solver.id,
        "chapter": chapter_of(solver).label,
        "title": say(solver.title),
        "url": Links(solver, {}).form,
        "inputs": [_input(declared) for declared in solver.inputs.values()],
        "outputs": [_quantity(output) for output in solver.outputs],
        "example": {name: entry for name, entry in solver.example().items() if solver.inputs[name] is not solver.rows},
    }


def _quantity(quantity: Quantity) -> Json:
    return {"name": quantity.name, "label": say(quantity.label), "unit": quantity.kind.si[0]}


def _input(declared: Input) -> Json:
    common = {"when": declared.when.clauses, "example": declared.example}
    if isinstance(declared, Choice):
        labels = {key: say(label) for key, label in declared.options.items()}
        choice = {"name": declared.name, "label": say(declared.label), "unit": ""}
        return (
            choice | {"choices": list(labels), "choice_labels": labels, "optional": isinstance(declared, Rows)} | common
        )
    low, high = declared.bounds
    bounds: Json = {"bounds": {"min": low.value, "max": high.value}, "optional_when": declared.optional.clauses}
    bounds |= {"whole": low.kind.whole}
    return _quantity(declared.quantity) | bounds | common


def _amount(measure: Measure) -> Json:
    return {"value": measure.value, "unit": measure.unit}


def _step(step: Step) -> Json:
    described = {"name": step.name, "title": say(step.quantity.label), "why": say(step.why), "formula": step.formula}
    if isinstance(step.relation, Equation):
        described |= {"equation": step.substitution, "substitution": typed(step.result.measure.value, 6)}
    else:
        described["substitution"] = step.substitution
    return described | _amount(step.result.measure)
