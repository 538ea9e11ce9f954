"""The forms of the experiment and of the fits."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from heatweb.chapters.lab import apps
from heatweb.chapters.lab.table_form import Role, TableForm
from heatweb.workbench import tables
from heatweb.workbench.language import current_language
from heatweb.workbench.spreadsheets import Row
from solvers.core.charts import Chart
from solvers.core.inputs import ALWAYS, Values
from solvers.core.quantities.common import FILM_TEMPERATURE, NUSSELT, PRANDTL
from solvers.core.quantities.figures import typed
from solvers.core.quantities.quantity import Quantity
from solvers.core.tables import Table
from solvers.core.text import Text
from solvers.lab.experiment import findings, plots, readings
from solvers.lab.experiment.reduction import RIG, Experiment, Run, rows_named
from solvers.lab.fitting import own_columns
from solvers.lab.fitting.study import Study
from solvers.lab.quantities import CALIBRATED, CONDENSING, FILM_REYNOLDS, WALL
from solvers.lab.reading.inputs import MEASURED, SPECIMEN
from solvers.lab.tables.grid import Grid, read_grid

MOST_ROWS_SHOWN = 100

ROW, COEFFICIENT = Text("Row", "الصف"), Text("Coefficient", "المعامل")
VALUE, ERROR = Text("Value", "القيمة"), Text("Standard error", "الخطأ المعياري")
READ_FROM = Text("{label}: column {column}, in {unit}.", "{label}: العمود {column}، بوحدة {unit}.")
LEFT_OUT = Text("Left out as impossible: {rows}.", "استُبعد ما يلي لاستحالته: {rows}.")
ASSUMED = Text(
    "The condensing coefficients rest on the calibration that this page opens with, which is only assumed. "
    "Enter your rig's own, or give measured wall temperatures. The heat rate and `U` do not depend on it.",
    "تعتمد معاملات التكثيف على المعايرة التي تُفتح بها هذه الصفحة، وهي مفترضة فقط. "
    "أدخل معايرة جهازك أو درجات حرارة مقيسة للجدار. أما معدل انتقال الحرارة و`U` فلا يعتمدان عليها.",
)
WALL_UNUSED = Text(
    "The table has wall temperatures, but the calibration was used. To use them, say under “The rig and its "
    "instruments” that the wall temperature is measured.",
    "في الجدول درجات حرارة للجدار، لكن الحساب استخدم المعايرة. "
    "لاستخدامها حدِّد في «الجهاز وأدوات القياس» أن درجة حرارة الجدار مقيسة.",
)


@dataclass(frozen=True)
class Section:
    """What a page shows of one specimen."""

    run: Run
    verdict: Text
    tables: Sequence[Table]
    studies: Sequence[Study]


class ExperimentForm(TableForm):
    tool = apps.EXPERIMENT
    settings = RIG
    roles = (
        *(Role(name, each.label, MEASURED if each is WALL else ALWAYS) for name, each in readings.READ.items()),
        Role(SPECIMEN.name, SPECIMEN.label, optional=True),
    )
    experiment: Experiment

    def sample(self) -> str:
        return readings.SAMPLE

    def recognised(self, grid: Grid) -> dict[str, int]:
        return readings.recognised(grid)

    def work(self, grid: Grid, columns: Mapping[str, int], values: Values) -> None:
        self.experiment = Experiment(readings.read_readings(grid, columns, str(values[SPECIMEN.name])), values)

    @cached_property
    def sections(self) -> list[Section]:
        return [
            Section(run, findings.verdict(run), findings.tables(run, MOST_ROWS_SHOWN), list(findings.studies(run)))
            for run in self.experiment.runs
        ]

    @property
    def symbols(self) -> list[Quantity]:
        return list({column: None for section in self.sections for table in section.tables for column in table.columns})

    @property
    def plots(self) -> list[Chart]:
        return plots.charts(self.experiment.runs)

    @property
    def remarks(self) -> list[Text]:
        read = self.experiment.readings
        sources = (
            READ_FROM.fill(label=readings.READ[name].label, column=read.grid.name(read.columns[name]), unit=unit.symbol)
            for name, unit in read.units.items()
        )
        return [*sources, *super().remarks]

    @property
    def warnings(self) -> Iterator[Text]:
        if left_out := self.experiment.left_out:
            yield LEFT_OUT.fill(rows=rows_named(left_out))
            yield from (fault.message for fault in self.experiment.reasons)
        if WALL.name in self.found and WALL.name not in self.experiment.readings.columns:
            yield WALL_UNUSED
        elif not self.is_sample and self.used.get(CALIBRATED.name) == RIG.prefilled[CALIBRATED.name]:
            yield ASSUMED

    def charts(self) -> Iterator[Chart]:
        yield from self.plots
        yield from (chart for section in self.sections for study in section.studies for chart in study.charts)

    def spreadsheet(self) -> Iterator[Row]:
        runs, language = self.experiment.runs, current_language()
        quantities = [each for each in findings.EVERY_COLUMN if any(each in run for run in runs)]
        largest = [max(run[each].max() for run in runs if each in run) for each in quantities]
        columns = tables.columns(Table(quantities, [largest]), self.units)
        labels = [ROW, SPECIMEN.label, *(each.quantity.label_in(each.unit) for each in columns)]
        yield [label.render(language) for label in labels]
        for run in runs:
            name, blank = run.label.render(language), np.full(len(run.rows), "")
            values = ((run[c.quantity] - c.unit.offset) / c.unit.scale if c.quantity in run else blank for c in columns)
            yield from (
                [row, name, *cells] for row, *cells in zip(run.rows, *(v.tolist() for v in values), strict=True)
            )


class FitForm(TableForm):
    tool = apps.FITS
    settings = own_columns.SETTINGS
    roles = (
        Role("x", Text("Horizontal axis: `x` or `Re`", "المحور الأفقي: `x` أو `Re`")),
        Role("y", Text("Vertical axis: `y` or `Nu`", "المحور الرأسي: `y` أو `Nu`")),
        Role("z", PRANDTL.label, own_columns.WITH_PRANDTL),
    )
    study: Study
    warnings: Sequence[Text]

    def sample(self) -> str:
        return _reduced_sample()

    def recognised(self, grid: Grid) -> dict[str, int]:
        return own_columns.recognised(grid)

    def work(self, grid: Grid, columns: Mapping[str, int], values: Values) -> None:
        self.study, self.warnings = own_columns.study(grid, columns, values)

    def charts(self) -> list[Chart]:
        return self.study.charts

    def spreadsheet(self) -> Iterator[Row]:
        """The residuals, then the coefficients."""
        language = current_language()
        (_, *headers), *rows = tables.spreadsheet(self.study.residuals(), "si", language)
        yield from ([ROW.render(language), *headers], *rows, [])
        yield [label.render(language) for label in (COEFFICIENT, VALUE, ERROR)]
        if fit := self.study.fit:
            yield from (
                [each.symbol, each.value, "" if each.error is None else each.error] for each in fit.coefficients
            )
            yield ["R²", fit.r_squared]


@cache
def _reduced_sample() -> str:
    grid, (rig, _) = read_grid(readings.SAMPLE), RIG.read(RIG.example())
    [run] = Experiment(readings.read_readings(grid, readings.recognised(grid), "copper"), rig).runs
    quantities = (FILM_REYNOLDS, NUSSELT, PRANDTL, FILM_TEMPERATURE, CONDENSING)
    headers = [each.symbol + (f" ({unit})" if (unit := each.kind.listed.symbol) else "") for each in quantities]
    columns = ([typed(value, 4) for value in findings.series(run, each).values] for each in quantities)
    return "".join(", ".join(row) + "\n" for row in (headers, *zip(*columns, strict=True)))
