"""A solver's table, with one unit for each column."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from heatweb.workbench.spreadsheets import Row
from solvers.core.quantities.figures import WHOLE_FIGURES, typeset
from solvers.core.quantities.kind import Kind
from solvers.core.quantities.quantity import Quantity
from solvers.core.quantities.units import Unit
from solvers.core.tables import Table
from solvers.core.text import Language, System, Text


@dataclass(frozen=True)
class Column:
    quantity: Quantity
    unit: Unit
    figures: int

    def cell(self, value: float | None) -> str:
        figures = WHOLE_FIGURES if self.quantity.kind.whole else self.figures
        return "" if value is None else typeset(self.unit.from_si(value), figures)


def columns(table: Table, units: System) -> list[Column]:
    """Columns of one kind share a unit, so that they can be compared."""
    largest: dict[Kind, float] = {}
    for quantity, values in zip(table.columns, zip(*table.rows, strict=True), strict=True):
        largest[quantity.kind] = max([largest.get(quantity.kind, 0), *(abs(each) for each in values if each)])
    return [Column(each, each.kind.for_all(largest[each.kind], units), table.figures) for each in table.columns]


def rows(table: Table, columns: list[Column]) -> list[tuple[Text | None, list[str]]]:
    labels: Sequence[Text | None] = table.row_labels or [None] * len(table.rows)
    return [
        (label, [column.cell(value) for column, value in zip(columns, row, strict=True)])
        for label, row in zip(labels, table.rows, strict=True)
    ]


def spreadsheet(table: Table, units: System, language: Language) -> Iterator[Row]:
    """With the rows' labels, if there are any, in a first column."""
    chosen = columns(table, units)
    labels = [[each.render(language, units)] for each in table.row_labels] or [[] for _ in table.rows]
    yield [""] * len(labels[0]) + [each.quantity.label_in(each.unit).render(language) for each in chosen]
    for label, row in zip(labels, table.rows, strict=True):
        cells = zip(chosen, row, strict=True)
        yield [*label, *("" if value is None else column.unit.from_si(value) for column, value in cells)]
