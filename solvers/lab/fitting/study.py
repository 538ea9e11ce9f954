"""One fit with all that is shown of it: its equation, doubts, residuals and charts, or why it cannot be made."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import ceil
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from solvers.core.algebra.expressions import Constant, Equation, Variable
from solvers.core.charts import Chart, Curve, level
from solvers.core.quantities.figures import GIVEN_FIGURES, rounded
from solvers.core.quantities.kinds import NUMBER
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import Refusal
from solvers.core.tables import Table
from solvers.core.text import Text, notation
from solvers.lab.fitting import doubts
from solvers.lab.fitting.least_squares import Fit, Law, Series, fit

T = TypeVar("T", bound=np.generic)

MOST_POINTS = 500

READINGS, FITTED = Text("Readings", "القراءات"), Text("Fitted", "القيم الموفَّقة")
RESIDUAL = Quantity("residual", "r", NUMBER, Text("Residual", "الباقي"))
RESIDUALS = Text("Residuals", "البواقي")


def drawn(values: NDArray[T]) -> NDArray[T]:
    """Evenly thinned, since more points only hide each other."""
    return values[:: ceil(len(values) / MOST_POINTS)]


@dataclass(frozen=True)
class Study:
    name: str
    law: Law
    xs: Sequence[Series]
    y: Series
    rows: Sequence[int]
    expected: Text | None = None
    last: float | None = None
    """The last coefficient, if it is fixed."""

    @property
    def variables(self) -> list[Series]:
        return [*self.xs, self.y]

    @cached_property
    def outcome(self) -> Fit | Refusal:
        try:
            return fit(self.law, self.xs, self.y, last=self.last)
        except Refusal as refusal:
            return refusal

    @property
    def fit(self) -> Fit | None:
        return self.outcome if isinstance(self.outcome, Fit) else None

    @cached_property
    def warnings(self) -> list[Text]:
        if isinstance(self.outcome, Refusal):
            return [fault.message for fault in self.outcome.faults]
        return list(doubts.about_fit(self.outcome))

    def equation(self, *, in_numbers: bool = False) -> Equation:
        coefficients = [Constant(1, symbol=symbol) for symbol in self.law.symbols]
        if in_numbers and self.fit:
            coefficients = [Constant(rounded(each.value, GIVEN_FIGURES)) for each in self.fit.coefficients]
        *variables, left = (Variable(_plain(each), 1) for each in self.variables)
        return Equation(left, self.law.written(*coefficients, *variables))

    def residuals(self, most_rows: int | None = None) -> Table:
        fitted = Quantity("fitted", f"{self.y.symbol}_fit", NUMBER, FITTED)
        values = [*(each.values for each in self.variables), self.fit.fitted, self.fit.residuals] if self.fit else []
        rows = list(zip(*(each[:most_rows].tolist() for each in values), strict=True))
        labels = [notation(str(row)) for row in self.rows[: len(rows)]]
        return Table([*map(_plain, self.variables), fitted, RESIDUAL], rows, RESIDUALS, labels)

    @property
    def charts(self) -> list[Chart]:
        if not (found := self.fit):
            return []
        x, logarithmic = self.xs[0].values, self.law.logarithmic
        order = x.argsort()

        def with_the_law() -> list[Curve]:
            # With two variables the law has no one curve, so the fitted values are joined.
            along = (np.geomspace if logarithmic else np.linspace)(x.min(), x.max(), 80)
            law = (along, found.at(along)) if len(self.xs) == 1 else (drawn(x[order]), drawn(found.fitted[order]))
            return [Curve(READINGS, drawn(x), drawn(self.y.values), "points"), Curve(FITTED, *law)]

        def about_zero() -> list[Curve]:
            return [Curve(RESIDUALS, drawn(x), drawn(found.residuals), "points"), level(FITTED, x[order], 0)]

        return [
            Chart(
                f"{self.name}-curve",
                Text("The readings and the fit", "القراءات والتوفيق"),
                Text("The readings are points, and the fitted law is a line.", "القراءات نقاط، والعلاقة الموفَّقة خط."),
                _plain(self.xs[0]),
                _plain(self.y),
                (),
                with_the_law,
                log_x=logarithmic,
                log_y=logarithmic,
            ),
            Chart(
                f"{self.name}-residuals",
                RESIDUALS,
                Text(
                    "Each point is a reading less its fitted value. They should scatter about zero without a pattern.",
                    "كل نقطة قراءة مطروح منها قيمتها الموفَّقة، وينبغي أن تتناثر النقاط حول الصفر دون نمط.",
                ),
                _plain(self.xs[0]),
                RESIDUAL,
                (),
                about_zero,
                log_x=logarithmic,
            ),
        ]


def _plain(series: Series) -> Quantity:
    """A fit's numbers are never converted, since its coefficients hold only in their units."""
    return Quantity(series.symbol, series.symbol, NUMBER, series.name)
