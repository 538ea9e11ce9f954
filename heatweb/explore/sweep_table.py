"""A sweep's numbers: on the page a column for each curve, in a spreadsheet a row for each point."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from heatweb.workbench.spreadsheets import Row
from heatweb.workbench.tables import Column
from solvers.core.explore.sweep import FIGURES, FLAGGED, Axis, Point, Sweep
from solvers.core.text import Language, System, Text

HEADINGS = Text("Status", "الحالة"), Text("Reason", "السبب")
SOLVED = Text("Solved", "محلولة")
NO_RESULT = Text("No result", "لا نتيجة")


@dataclass(frozen=True)
class Cell:
    value: str
    notes: Sequence[int]


@dataclass(frozen=True)
class SweepTable:
    sweep: Sweep
    units: System

    @cached_property
    def x(self) -> Column:
        return self._column(self.sweep.axis)

    @cached_property
    def y(self) -> Column:
        output, largest = self.sweep.output, max(map(abs, self.sweep.heights), default=0)
        return Column(output, output.kind.for_all(largest, self.units), FIGURES)

    @property
    def rows(self) -> list[tuple[str, list[Cell]]]:
        rows = zip(*self.sweep.curves, strict=True)
        return [(self.x.cell(row[0].x.si), [self._cell(point) for point in row]) for row in rows]

    def spreadsheet(self, language: Language) -> Iterator[Row]:
        columns = [self.x, *([self._column(self.sweep.family)] if self.sweep.family else []), self.y]
        labels = [each.quantity.label_in(each.unit) for each in columns]
        yield [each.render(language) for each in (*labels, *HEADINGS)]
        for point in self.sweep.points:
            values = [point.x.si, *([point.level.si] if point.level else []), point.y]
            status = NO_RESULT if point.y is None else FLAGGED if point.remarks else SOLVED
            yield [
                *(
                    "" if value is None else each.unit.from_si(value)
                    for each, value in zip(columns, values, strict=True)
                ),
                status.render(language),
                " ".join(remark.render(language, self.units) for remark in point.remarks),
            ]

    def _cell(self, point: Point) -> Cell:
        notes = enumerate(self.sweep.notes, 1)
        return Cell(self.y.cell(point.y), [number for number, note in notes if point in note.points])

    def _column(self, axis: Axis) -> Column:
        return Column(axis.quantity, axis.unit(self.units), FIGURES)
