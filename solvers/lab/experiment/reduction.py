"""Every reading of a table, reduced by the solver for one reading.

>>> from solvers.lab.experiment.readings import SAMPLE, read_readings, recognised
>>> from solvers.lab.tables.grid import read_grid
>>> grid, (rig, _) = read_grid(SAMPLE), RIG.read(RIG.example())
>>> [copper] = Experiment(read_readings(grid, recognised(grid), "copper"), rig).runs
>>> copper[NUSSELT].round().tolist()
[1673.0, 1483.0, 1340.0, 1243.0, 1165.0, 1115.0]
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from solvers.core.charts import Array
from solvers.core.inputs import ALWAYS, Group, Number, Values
from solvers.core.quantities import kinds
from solvers.core.quantities.common import HEAT_RATE, NUSSELT
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.questionnaire import Questionnaire
from solvers.core.refusal import Fault, Refusal, refuse
from solvers.core.result import Result
from solvers.core.text import Text, listed
from solvers.core.validity import Range
from solvers.correlations.log_mean import LMTD
from solvers.lab import condensation_reading
from solvers.lab.experiment.readings import Readings
from solvers.lab.experiment.replay import replay
from solvers.lab.quantities import CONDENSING, COOLANT_SIDE, RISE
from solvers.lab.reading import inputs
from solvers.lab.reading.inputs import SPECIMEN, WALL_FROM
from solvers.lab.tables.grid import MOST_FAULTS

WORKED_ROW = Quantity("worked_row", "i", kinds.COUNT, Text("Row to work in full", "الصف الذي يُحل بالتفصيل"))

IN_ROW = Text("Row {row}: {cause}", "الصف {row}: {cause}")
NO_SUCH_ROW = Text(
    "No reading was reduced in this row. Take a number from the first column of the results, such as {first}.",
    "لم تُعالج قراءة في هذا الصف. اختر رقمًا من العمود الأول في النتائج، مثل {first}.",
)
ON_THE_LIMIT = Text("The reading lies on the very limit of what is possible.", "تقع القراءة على حد الممكن تمامًا.")
OUTSIDE = Text(
    "In {rows}, “{label}” lies outside the range of {model} ({range}); the first is {value}. {advice}",
    "في {rows} تقع قيمة «{label}» خارج مدى {model} ({range})، وأولاها {value}. {advice}",
)
ONE_ROW, SOME_ROWS = Text("row {rows}", "الصف {rows}"), Text("rows {rows}", "الصفوف {rows}")
MANY_ROWS = Text("rows {rows} and others ({count} in all)", "الصفوف {rows} وغيرها (وعددها كلها {count})")

_POSITIVE = (RISE, HEAT_RATE, LMTD, COOLANT_SIDE, CONDENSING, NUSSELT)
"""The solver refuses exactly those readings for which one of these is not."""


class Rig(Questionnaire):
    """The solver's inputs that hold for a whole table."""

    _specimen = replace(SPECIMEN, label=Text("Specimen, unless the table names it", "العينة، إن لم يذكرها الجدول"))
    _row = Number(
        WORKED_ROW, "2", optional=ALWAYS, hint=Text("Left blank, it is the first.", "إذا تُرك فارغًا حُلَّ الأول.")
    )
    groups = (
        replace(inputs.SPECIMEN_GROUP, inputs=(_specimen, *inputs.SPECIMEN_GROUP.inputs[1:])),
        inputs.COOLANT_SIDE_GROUP,
        inputs.ACCURACY_GROUP,
        Group(Text("The report", "التقرير"), (_row,)),
    )


RIG = Rig()


@dataclass(frozen=True)
class Run:
    """The readings of one specimen that could be reduced."""

    specimen: str
    rows: Sequence[int]
    columns: Mapping[str, Array]
    ranges: Sequence[Range]

    @property
    def label(self) -> Text:
        return SPECIMEN.options[self.specimen]

    def __getitem__(self, quantity: Quantity) -> Array:
        return self.columns[quantity.name]

    def __contains__(self, quantity: Quantity) -> bool:
        return quantity.name in self.columns

    @property
    def warnings(self) -> Iterator[Text]:
        for each in self.ranges:
            values = zip(self.rows, self[each.quantity].tolist(), strict=True)
            if outside := {row: value for row, value in values if not each.holds(value)}:
                first = Measure(next(iter(outside.values())), each.quantity.kind)
                facts = {"label": each.quantity.label, "model": each.model, "range": each.span, "advice": each.advice}
                yield OUTSIDE.fill(rows=rows_named(list(outside)), value=first, **facts)


class Experiment:
    """A reading that cannot happen is left out and reported. If none is left, the table is refused."""

    def __init__(self, readings: Readings, rig: Values) -> None:
        self.readings, self.rig = readings, rig
        self._indices = {row.number: index for index, row in enumerate(readings.grid.rows)}
        self.runs = [run for each in dict.fromkeys(readings.specimens) if (run := self._run(each)).rows]
        reduced = {row for run in self.runs for row in run.rows}
        self.left_out = [row for row in self._indices if row not in reduced]
        if not reduced:
            raise Refusal(*self.reasons)
        self.worked_row = int(rig.get(WORKED_ROW.name, min(reduced)))
        if self.worked_row not in reduced:
            raise refuse(WORKED_ROW, NO_SUCH_ROW.fill(first=str(min(reduced))))
        self.worked = self.solve(self.worked_row)

    @cached_property
    def reasons(self) -> list[Fault]:
        """Why the first few rows were left out."""
        return [self._reason(row) for row in self.left_out[:MOST_FAULTS]]

    def solve(self, row: int) -> Result:
        index, solver = self._indices[row], condensation_reading
        read = {name: solver.numbers[name].accept(float(each[index])) for name, each in self.readings.values.items()}
        rig = {name: value for name, value in self.rig.items() if name in solver.inputs}
        return solver.run({**rig, **read, SPECIMEN.name: self.readings.specimens[index]})

    def _run(self, specimen: str) -> Run:
        solver, own = condensation_reading, np.array(self.readings.specimens) == specimen
        pattern = solver.submit(solver.example(specimen=specimen, wall=str(self.rig[WALL_FROM.name])))
        rig = {name: np.full(own.sum(), value) for name, value in self.rig.items() if name in solver.numbers}
        columns = replay(pattern.steps, rig | {name: each[own] for name, each in self.readings.values.items()})
        tests = [*map(np.isfinite, columns.values()), *(columns[each.name] > 0 for each in _POSITIVE)]
        for name in self.readings.values:
            low, high = solver.numbers[name].bounds
            tests.append((low.si <= columns[name]) & (columns[name] <= high.si))
        possible = np.all(tests, axis=0)
        rows = np.array(list(self._indices))[own][possible].tolist()
        ranges = [check.range for check in pattern.sheet.checks]
        return Run(specimen, rows, {name: each[possible] for name, each in columns.items()}, ranges)

    def _reason(self, number: int) -> Fault:
        fault, grid = Fault(ON_THE_LIMIT), self.readings.grid
        try:
            self.solve(number)
        except Refusal as refusal:
            fault = refusal.faults[0]
        if (column := self.readings.columns.get(fault.field)) is None:
            return Fault(IN_ROW.fill(row=str(number), cause=fault.cause))
        return grid.fault(grid.rows[self._indices[number]], column, fault.cause)


def rows_named(rows: Sequence[int]) -> Text:
    wording = ONE_ROW if len(rows) == 1 else SOME_ROWS if len(rows) <= MOST_FAULTS else MANY_ROWS
    return wording.fill(rows=listed(*map(str, rows[:MOST_FAULTS])), count=str(len(rows)))
