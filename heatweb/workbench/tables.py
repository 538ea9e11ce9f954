"""A solver's table, with one unit for each column."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvers.core.quantities.figures import RESULT_FIGURES, WHOLE_FIGURES, typeset
from solvers.core.quantities.quantity import Quantity
from solvers.core.quantities.units import Unit
from solvers.core.tables import Table
from solvers.core.text import System, Text


@dataclass(frozen=True)
class Column:
    quantity: Quantity
    unit: Unit

    def cell(self, value: float | None) -> str:
        figures = WHOLE_FIGURES if self.quantity.kind.whole else RESULT_FIGURES
        return "" if value is None else typeset(self.unit.from_si(value), figures)


def columns(table: Table, units: System) -> list[Column]:
    chosen = []
    for index, quantity in enumerate(table.columns):
        largest = max((abs(value) for row in table.rows if (value := row[index]) is not None), default=0)
        unit = quantity.kind.handiest(largest / 5, units)
        chosen.append(Column(quantity, quantity.kind.listed if unit.symbol == "%" else unit))
    return chosen


def rows(table: Table, columns: list[Column]) -> list[tuple[Text | None, list[str]]]:
    labels: Sequence[Text | None] = table.row_labels or [None] * len(table.rows)
    return [
        (label, [column.cell(value) for column, value in zip(columns, row, strict=True)])
        for label, row in zip(labels, table.rows, strict=True)
    ]
