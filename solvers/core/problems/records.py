"""Builds a problem from its stored form, which docs/examples.md describes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from solvers.core.inputs import ALWAYS, NEVER, Choice, Number
from solvers.core.problems.problem import Answer, Given, Problem, Word
from solvers.core.problems.stages import FormulaStage, SolverStage
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.quantities.reader import read
from solvers.core.questionnaire import Entries
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text

Record = Mapping[str, Any]

_LIMITS = ("signed", "may_be_zero")


def build(
    givens: Sequence[Record], stages: Sequence[Record], answers: Sequence[Record], solvers: Mapping[str, Solver]
) -> Problem:
    built = [_formula_stage(each) if "formula" in each else _solver_stage(each, solvers) for each in stages]
    solver_stages = [stage for stage in built if isinstance(stage, SolverStage)]
    words = _words(givens, solver_stages)
    feeds: dict[str, Number] = {}
    for stage in solver_stages:
        for name, source in stage.sources(stage.case({name: word.text for name, word in words.items()})).items():
            if name not in stage.fixed:
                feeds.setdefault(source, stage.solver.numbers[name])
    numbers = (each for each in givens if each["name"] not in words)
    return Problem(
        {each["name"]: Given(_number(each, feeds), _text(each, "assumed"), _range(each)) for each in numbers},
        built,
        [_answer(each) for each in answers],
        words,
    )


def from_entries(
    solver: Solver, entries: Entries, unknown: str = "", target: Entries | None = None
) -> tuple[list[Record], list[Record], list[Record]]:
    """The givens, the one stage and the answers of a solver's form. The stage yields every output."""
    result = solver.submit(entries, unknown, target)
    used = {name: entry for name, entry in solver.relevant(entries).items() if name != unknown and entry.strip()}
    givens: list[Record] = [{"name": name, "text": entry} for name, entry in used.items() if name in solver.numbers]
    stage: dict[str, Any] = {
        "solver": solver.id,
        "choices": {name: key for name, key in used.items() if name not in solver.numbers},
    }
    if result.search:
        output = result.search.target.quantity
        givens.append(_own_given(output, (target or {})[output.name]))
        stage |= {"solve_for": unknown, "target": {output.name: output.name}}
    taken = {given["name"] for given in givens}
    found = {each.quantity.name: each for each in (*result.answers, *result.computed)}
    stage["yields"] = {name: name for name in found if name not in taken}
    asked = dict.fromkeys(each.quantity for each in result.answers if each.quantity.name not in taken)
    return givens, [stage], [{"name": each.name, "unit": each.kind.si[0]} for each in asked]


def _own_given(quantity: Quantity, entry: str) -> Record:
    """A given that feeds no input, and so describes itself."""
    alike = {name: kind for name, kind in kinds.BY_NAME.items() if kind.noun == quantity.kind.noun}
    label = {"en": quantity.label.render("en"), "ar": quantity.label.render("ar")}
    described = {"kind": next(iter(alike)), "symbol": quantity.symbol, "label": label}
    limits = {"signed": True} if read(entry, quantity.kind).si <= 0 else {}
    return {"name": quantity.name, "text": entry, **described, **limits}


def _words(givens: Sequence[Record], stages: Sequence[SolverStage]) -> dict[str, Word]:
    choices = {
        stage.source_of(name): choice
        for stage in reversed(stages)
        for name, choice in stage.solver.inputs.items()
        if isinstance(choice, Choice) and name not in stage.choices
    }
    words = {}
    for record in (each for each in givens if each["name"] in choices):
        choice = choices[record["name"]]
        options = {key: choice.options[key] for key in record.get("options", choice.options)}
        own = Choice(record["name"], _text(record, "label") or choice.label, options)
        words[own.name] = Word(own, record["text"], _text(record, "assumed"))
    return words


def _text(record: Record, key: str) -> Text | None:
    return Text(**record[key]) if key in record else None


def _range(record: Record) -> tuple[str, str] | None:
    if "range" not in record:
        return None
    low, high = (record["text"],) * 2 if record["range"] == "fixed" else record["range"]
    return str(low), str(high)


def _quantity(record: Record) -> Quantity:
    return Quantity(record["name"], record["symbol"], kinds.BY_NAME[record["kind"]], Text(**record["label"]))


def _number(record: Record, feeds: Mapping[str, Number]) -> Number:
    """A given that feeds a solver takes its kind, bounds, symbol and label from that input."""
    if "kind" in record:
        return Number(_quantity(record), record["text"], **{key: record[key] for key in _LIMITS if key in record})
    number = feeds[record["name"]]
    symbol, label = record.get("symbol", number.quantity.symbol), _text(record, "label") or number.label
    quantity = replace(number.quantity, name=record["name"], symbol=symbol, label=label)
    return replace(
        number, quantity=quantity, example=record["text"], when=ALWAYS, optional=NEVER, hint=None, looked_up=False
    )


def _formula_stage(record: Record) -> FormulaStage:
    return FormulaStage(_quantity(record), record["formula"], Why(**record["why"]), _text(record, "title"))


def _solver_stage(record: Record, solvers: Mapping[str, Solver]) -> SolverStage:
    built: Record = {"solver": solvers[record["solver"]], "title": _text(record, "title"), "pins": {}}
    return SolverStage(**{**record, **built})


def _answer(record: Record) -> Answer:
    texts = {key: _text(record, key) for key in ("label", "erratum", "rounding")}
    return Answer(**{**record, **texts})
