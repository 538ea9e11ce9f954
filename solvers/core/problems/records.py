"""Builds a problem from its stored form, which docs/examples.md describes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from solvers.core.inputs import ALWAYS, NEVER, Number
from solvers.core.problems.problem import Answer, Given, Problem
from solvers.core.problems.stages import FormulaStage, SolverStage
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text

Record = Mapping[str, Any]


def build(
    givens: Sequence[Record], stages: Sequence[Record], answers: Sequence[Record], solvers: Mapping[str, Solver]
) -> Problem:
    built = [_formula_stage(each) if "formula" in each else _solver_stage(each, solvers) for each in stages]
    feeds: dict[str, Number] = {}
    for stage in built:
        if isinstance(stage, SolverStage):
            for name, source in stage.sources.items():
                feeds.setdefault(source, stage.solver.numbers[name])
    return Problem(
        {each["name"]: Given(_number(each, feeds), _text(each, "assumed")) for each in givens},
        built,
        [_answer(each) for each in answers],
    )


def _text(record: Record, key: str) -> Text | None:
    return Text(**record[key]) if key in record else None


def _quantity(record: Record) -> Quantity:
    return Quantity(record["name"], record["symbol"], kinds.BY_NAME[record["kind"]], Text(**record["label"]))


def _number(record: Record, feeds: Mapping[str, Number]) -> Number:
    """A given that feeds a solver takes its kind, bounds, symbol and label from that input."""
    if "kind" in record:
        return Number(_quantity(record), record["text"], signed=record.get("signed", False))
    number = feeds[record["name"]]
    symbol, label = record.get("symbol", number.quantity.symbol), _text(record, "label") or number.label
    quantity = replace(number.quantity, name=record["name"], symbol=symbol, label=label)
    return replace(number, quantity=quantity, example=record["text"], when=ALWAYS, optional=NEVER, hint=None)


def _formula_stage(record: Record) -> FormulaStage:
    return FormulaStage(_quantity(record), record["formula"], Why(**record["why"]), _text(record, "title"))


def _solver_stage(record: Record, solvers: Mapping[str, Solver]) -> SolverStage:
    return SolverStage(**{**record, "solver": solvers[record["solver"]], "title": _text(record, "title")})


def _answer(record: Record) -> Answer:
    texts = {key: _text(record, key) for key in ("label", "erratum", "rounding")}
    return Answer(**{**record, **texts})
