"""One output over a range of one input, and optionally for several values of a second."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.core.charts import Chart, Curve, Role
from solvers.core.explore.trial import NOISE, attempt
from solvers.core.quantities import kinds
from solvers.core.quantities.figures import rounded
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.quantities.units import Unit
from solvers.core.result import Result
from solvers.core.solver import Solver
from solvers.core.text import System, Text

MOST_POINTS = 200
MOST_SLOW_POINTS = 36
MOST_CURVES = 6
FIGURES = 5
LOG_RATIO = 30
"""Against a logarithmic input, an output that changes by a larger factor gets a logarithmic axis too."""

TITLE = Text("“{output}” against “{input}”", "تغيُّر «{output}» مع «{input}»")
SHAPE = Text(
    "The result lies between {low} and {high}. The table gives every point.",
    "تقع النتيجة بين {low} و{high}، وفي الجدول قيم النقاط كلها.",
)
RESULT = Text("Result", "النتيجة")
FLAGGED = Text("Out of range or doubtful", "خارج المدى أو عليها تحذير")
LEVEL = Text("{value}", "{value}")


def most_points(solver: Solver) -> int:
    """On all the curves together. A solver that asks for a coarse search is a slow one."""
    return MOST_SLOW_POINTS if solver.survey_points < Solver.survey_points else MOST_POINTS


@dataclass(frozen=True)
class Axis:
    quantity: Quantity
    start: float
    stop: float
    count: int
    logarithmic: bool = False

    @cached_property
    def values(self) -> list[float]:
        """Rising. A whole-number input takes each value once, so it may have fewer than `count`."""
        values = (np.geomspace if self.logarithmic else np.linspace)(self.start, self.stop, self.count)
        if self.quantity.kind.whole:
            values = values.round()
        elif not self.logarithmic:
            values[np.abs(values) < 1e-12 * abs(self.stop - self.start)] = 0
        return sorted({rounded(each, 13) + 0.0 for each in values.tolist()})

    def unit(self, system: System) -> Unit:
        return self.quantity.kind.for_all(max(map(abs, self.values)), system)


@dataclass(frozen=True)
class Position:
    """One of an axis's values, which are all written in one unit."""

    axis: Axis
    si: float

    def text(self, system: System) -> str:
        return Measure(self.si, self.axis.quantity.kind, FIGURES).written_in(self.axis.unit(system))


@dataclass(frozen=True, eq=False)
class Point:
    x: Position
    level: Position | None
    """The second input, in a family."""
    y: float | None
    remarks: Sequence[Text]
    """Its warnings, or why it has no value."""


@dataclass(frozen=True)
class Note:
    """A warning or refusal that several points share, worded for the first of them."""

    message: Text
    points: list[Point]


@dataclass(frozen=True)
class Sweep:
    result: Result
    output: Quantity
    axis: Axis
    family: Axis | None = None

    @cached_property
    def curves(self) -> list[list[Point]]:
        levels = [Position(self.family, each) for each in self.family.values] if self.family else [None]
        return [[self._point(x, level) for x in self.axis.values] for level in levels]

    @cached_property
    def points(self) -> list[Point]:
        return [point for curve in self.curves for point in curve]

    @cached_property
    def heights(self) -> list[float]:
        return [point.y for point in self.points if point.y is not None]

    @property
    def is_flat(self) -> bool:
        return len(self.heights) > 1 and max(self.heights) - min(self.heights) <= NOISE * abs(self.heights[0])

    @cached_property
    def notes(self) -> list[Note]:
        notes: dict[Hashable, Note] = {}
        for point in self.points:
            for wording, remark in {each.wording: each for each in point.remarks}.items():
                notes.setdefault(wording, Note(remark, [])).points.append(point)
        return list(notes.values())

    @property
    def chart(self) -> Chart | None:
        if not self.heights:
            return None
        low, high, kind = min(self.heights), max(self.heights), self.output.kind
        return Chart(
            "sweep",
            TITLE.fill(output=self.output.label, input=self.axis.quantity.label),
            SHAPE.fill(low=Measure(low, kind), high=Measure(high, kind)),
            self.axis.quantity,
            self.output,
            self._own_point(),
            self._drawn,
            log_x=self.axis.logarithmic,
            log_y=self.axis.logarithmic and kind is not kinds.TEMPERATURE and 0 < LOG_RATIO * low < high,
            legend_title=self.family.quantity.label if self.family else None,
        )

    def _point(self, x: float, level: Position | None) -> Point:
        changes = {self.axis.quantity.name: x}
        if level:
            changes[level.axis.quantity.name] = level.si
        trial = attempt(self.result.solver, {**self.result.inputs, **changes})
        return Point(Position(self.axis, x), level, trial.value(self.output), trial.remarks(self.output))

    def _own_point(self) -> list[tuple[float, float]]:
        own = self.result.sheet.get(self.axis.quantity)
        if not (own and self.axis.values[0] <= rounded(own.value, 13) <= self.axis.values[-1]):
            return []
        return [(own.value, rounded(self.result.sheet[self.output].value, 8))]

    def _drawn(self) -> list[Curve]:
        role: Role = "points" if self.axis.quantity.kind.whole else "main"
        curves = [
            _curve(LEVEL.fill(value=each[0].level) if each[0].level else RESULT, each, role) for each in self.curves
        ]
        flagged = [point for point in self.points if point.y is not None and point.remarks]
        return [*curves, _curve(FLAGGED, flagged, "flagged")] if flagged else curves


def _curve(label: Text, points: Sequence[Point], role: Role) -> Curve:
    # Unrounded, the noise of an iteration would be drawn as the whole height of a flat curve.
    heights = [np.nan if point.y is None else rounded(point.y, 8) for point in points]
    return Curve(label, np.array([point.x.si for point in points]), np.array(heights), role)
