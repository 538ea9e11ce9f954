"""Unweighted least squares for four laws. A power law is fitted as a straight line through the logarithms.

>>> line = fit(LINE, [Series("x", np.array([0.0, 1, 2]))], Series("y", np.array([1.0, 2, 6])))
>>> [(each.symbol, round(each.value, 3), round(each.error, 3)) for each in line.coefficients]
[('a', 0.5, 1.118), ('b', 2.5, 0.866)]
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.core.algebra.expressions import Expr
from solvers.core.charts import Array
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text

SMALLEST, LARGEST = 1e-30, 1e30

TOO_FEW = Text(
    "This fit needs at least {needed} rows, one more than it has coefficients, to estimate their errors.",
    "أقل عدد من الصفوف يحتاج إليه هذا التوفيق هو {needed}، أي أكثر من معاملاته بواحد، ليقدِّر أخطاءها.",
)
CONSTANT = Text(
    "{name} does not vary, so there is nothing to fit. Take readings over a range of it.",
    "المقدار {name} لا يتغير، فلا مجال للتوفيق. خذ قراءات على مدى من قيمه.",
)
INSEPARABLE = Text(
    "These rows cannot tell the coefficients apart. Take readings at more, and more varied, values, "
    "or fit a simpler law.",
    "لا تكفي هذه الصفوف للتمييز بين المعاملات. خذ قراءات عند قيم أكثر وأشد تنوعًا، أو وفِّق علاقة أبسط.",
)
BEYOND_REACH = Text(
    "The coefficients come out too large or too small to write down. This happens when a variable hardly varies.",
    "جاءت المعاملات أكبر أو أصغر من أن تُكتب. ويحدث هذا إذا كان أحد المتغيرات لا يكاد يتغير.",
)


@dataclass(frozen=True)
class Law:
    label: Text
    symbols: str
    """One letter for each coefficient."""
    written: Callable[..., Expr]
    """From the coefficients, then the variables."""
    logarithmic: bool = False
    degree: int = 1

    def terms(self, xs: Sequence[Array]) -> Array:
        """One column for each coefficient after the first."""
        scaled = [np.log(x) if self.logarithmic else x for x in xs]
        return np.column_stack([x**power for x in scaled for power in range(1, self.degree + 1)])


LINE = Law(Text("Straight line", "خط مستقيم"), "ab", lambda a, b, x: a + b * x)
QUADRATIC = Law(Text("Quadratic", "معادلة تربيعية"), "abc", lambda a, b, c, x: a + b * x + c * x**2, degree=2)
POWER = Law(Text("Power law", "علاقة قوى"), "cn", lambda c, n, x: c * x**n, logarithmic=True)
CORRELATION = Law(
    Text("Correlation", "علاقة ارتباطية"), "cnm", lambda c, n, m, re, pr: c * re**n * pr**m, logarithmic=True
)


@dataclass(frozen=True)
class Series:
    symbol: str
    values: Array
    label: Text | None = None
    """With the unit of the values."""

    @property
    def name(self) -> Text:
        return self.label or Text("{symbol}", "{symbol}").fill(symbol=self.symbol)


@dataclass(frozen=True)
class Coefficient:
    symbol: str
    value: float
    error: float | None
    """The standard error. None for a coefficient that was fixed."""


@dataclass(frozen=True)
class Fit:
    law: Law
    xs: Sequence[Series]
    y: Series
    coefficients: Sequence[Coefficient]
    misfits: Array
    """The residuals that were minimised: those of the logarithms for a power law."""
    r_squared: float
    scatter: float
    """The standard deviation of the misfits."""

    @cached_property
    def fitted(self) -> Array:
        return self.y.values * np.exp(-self.misfits) if self.law.logarithmic else self.y.values - self.misfits

    @property
    def residuals(self) -> Array:
        return self.y.values - self.fitted

    def at(self, *xs: Array) -> Array:
        first, *others = (each.value for each in self.coefficients)
        rest = self.law.terms(xs) @ np.array(others)
        return np.asarray(np.exp(np.log(first) + rest) if self.law.logarithmic else first + rest)


def fit(law: Law, xs: Sequence[Series], y: Series, *, last: float | None = None) -> Fit:
    """`last` fixes the last coefficient. Values are positive for a power law, and zero or within the limits above."""
    fixed = [] if last is None else [Coefficient(law.symbols[-1], last, None)]
    free = len(law.symbols) - len(fixed)
    if len(y.values) <= free:
        raise Refusal(Fault(TOO_FEW.fill(needed=str(free + 1))))
    for series in (*xs[: free - 1], y):
        if np.ptp(series.values) <= 1e-13 * np.abs(series.values).max():
            raise Refusal(Fault(CONSTANT.fill(name=series.name)))
    terms = law.terms([x.values for x in xs])
    observed = np.log(y.values) if law.logarithmic else y.values
    values, errors, misfits = _solve(terms[:, : free - 1], observed - (last or 0) * terms[:, -1])
    if law.logarithmic:
        if abs(values[0]) > 600:
            raise Refusal(Fault(BEYOND_REACH))
        values[0] = np.exp(values[0])
        errors[0] *= values[0]
    found = [Coefficient(*each) for each in zip(law.symbols, values.tolist(), errors.tolist(), strict=False)]
    squares = float(misfits @ misfits)
    r_squared = 1 - squares / float(len(observed) * observed.var())
    return Fit(law, xs, y, found + fixed, misfits, r_squared, (squares / (len(observed) - free)) ** 0.5)


def _solve(terms: Array, observed: Array) -> tuple[Array, Array, Array]:
    """The coefficients, their errors and the residuals. Centring and scaling keep the figures of a narrow range."""
    centres, spreads = terms.mean(axis=0), terms.std(axis=0)
    design = np.column_stack([np.ones(len(observed)), (terms - centres) / np.where(spreads > 0, spreads, 1)])
    if np.linalg.matrix_rank(design, rtol=1e-10) < design.shape[1]:
        raise Refusal(Fault(INSEPARABLE))
    inverse = np.linalg.pinv(design)
    residuals = observed - design @ (inverse @ observed)
    unscale = np.diag([1, *1 / spreads])
    unscale[0, 1:] = -centres / spreads
    weights = unscale @ inverse
    scatter = np.sqrt(residuals @ residuals / (len(observed) - design.shape[1]))
    return weights @ observed, scatter * np.linalg.norm(weights, axis=1), residuals
