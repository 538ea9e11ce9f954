"""Which of a solver's steps go on the sheet. docs/reference.md describes selection.yaml."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from heatweb.reference import data
from solvers.core.text import Text


@dataclass(frozen=True)
class Selection:
    steps: Sequence[str] | None = None
    """None stands for every step."""
    without: Sequence[str] = ()
    held: Mapping[str, str] = field(default_factory=dict)
    unsaid: Sequence[str] = ()
    explained: Sequence[str] = ()
    also: Sequence[tuple[dict[str, str], Text]] = ()
    labels: Mapping[str, Text] = field(default_factory=dict)


@cache
def selections() -> dict[str, Selection]:
    return {
        solver_id: Selection(
            record["steps"].split(),
            record.get("without", "").split(),
            record.get("held", {}),
            record.get("unsaid", "").split(),
            record.get("explained", "").split(),
            [(each["entries"], Text(**each["case"])) for each in record.get("also", ())],
            {name: Text(**label) for name, label in record.get("labels", {}).items()},
        )
        for solver_id, record in data.load("formulas/selection.yaml").items()
    }
