"""Reasons not to believe a fit, or the numbers that go into it."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from solvers.core.charts import Array
from solvers.core.quantities.common import KINEMATIC_VISCOSITY, NUSSELT, PRANDTL, REYNOLDS, SPECIFIC_HEAT
from solvers.core.quantities.figures import percent, typeset
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import Refusal
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.lab import water
from solvers.lab.fitting.least_squares import Fit
from solvers.lab.reading.solver import POSSIBLE_NUSSELT
from solvers.lab.tables.grid import Grid
from solvers.lab.tables.headers import words
from solvers.properties.two_phase import LIQUID_CONDUCTIVITY, LIQUID_DENSITY, LIQUID_VISCOSITY

NARROW, NARROW_FOR_AN_EXPONENT = 0.01, 0.05
IN_STEP = 0.95
STEEPEST = 5
LEAST_SCATTER = 2e-5
BETWEEN_TABLES = 0.02

HARDLY_VARIES = Text(
    "{name} hardly varies: its whole range is {share} of its size. "
    "The fit may describe nothing but rounding and drift, however high `R²` is.",
    "المقدار {name} لا يكاد يتغير، فمداه كله {share} من قيمته. وقد لا يصف التوفيق إلا أخطاء التقريب والانحراف، "
    "مهما ارتفع `R²`.",
)
MOVE_TOGETHER = Text(
    "{first} and {second} move together in these rows (correlation {r}), so the fit can hardly tell their effects "
    "apart. Trust neither exponent by itself, or fix `m`.",
    "يتغير {first} و{second} معًا في هذه الصفوف (معامل الارتباط {r})، فلا يكاد التوفيق يميز أثر أحدهما من أثر الآخر. "
    "لا تعتمد على أي من الأسين وحده، أو ثبِّت `m`.",
)
TOO_STEEP = Text(
    "The exponent {symbol} is {value}. Exponents in heat transfer seldom pass `1`, and radiation's is `4`.",
    "قيمة الأس {symbol} هي {value}. وقلما تتجاوز الأسس في انتقال الحرارة `1`، وأس الإشعاع `4`.",
)
UNDETERMINED = Text(
    "The standard error of {symbol} is larger than {symbol} itself, so these rows do not show that its term is needed.",
    "الخطأ المعياري للمعامل {symbol} أكبر من {symbol} نفسه، فلا تثبت هذه الصفوف الحاجة إلى حده.",
)
TOO_GOOD = Text(
    "The points follow the law to five figures, which measurements seldom do. "
    "If {name} was computed from a formula, the fit only hands that formula back.",
    "توافق النقاطُ العلاقةَ في خمسة أرقام، وقلما تبلغ القياسات ذلك. "
    "فإذا كان {name} محسوبًا من صيغة فالتوفيق لا يعيد إلا تلك الصيغة.",
)
NOT_WATER = Text(
    "Read as “{label}”, {value} is impossible for liquid water, which has {span} up to `200 °C`. "
    "Check the unit, and the table or formula that it came from.",
    "القيمة {value} للمقدار «{label}» مستحيلة للماء السائل، فقيمه {span} حتى `200 °C`. راجع الوحدة، "
    "والجدول أو الصيغة التي أُخذت منها.",
)
NOT_A_NUSSELT = Text("The Nusselt number is {value}. {advice}", "قيمة رقم نسلت {value}. {advice}")

NAMES = {
    KINEMATIC_VISCOSITY: ("ν", "kinematic viscosity", "اللزوجه الحركيه"),
    NUSSELT: ("nu", "nusselt", "نسلت", "رقم نسلت", "عدد نسلت"),
    REYNOLDS: ("re", "reynolds", "film reynolds", "رينولدز", "رقم رينولدز", "عدد رينولدز"),
    PRANDTL: ("pr", "prandtl", "براندتل", "رقم براندتل", "عدد براندتل"),
    LIQUID_VISCOSITY: ("μ", "mu", "viscosity", "dynamic viscosity", "اللزوجه"),
    LIQUID_CONDUCTIVITY: ("k", "λ", "conductivity", "thermal conductivity", "الموصليه"),
    LIQUID_DENSITY: ("ρ", "rho", "density", "الكثافه"),
    SPECIFIC_HEAT: ("cp", "c p", "specific heat", "الحراره النوعيه"),
}


def about_fit(fit: Fit) -> Iterator[Text]:
    law, free = fit.law, [each for each in fit.coefficients[1:] if each.error is not None]
    xs = fit.xs[: len(free)]
    for series in (*xs, fit.y):
        share = np.ptp(series.values) / np.abs(series.values).max()
        if share < (NARROW_FOR_AN_EXPONENT if law.logarithmic and series is not fit.y else NARROW):
            yield HARDLY_VARIES.fill(name=series.name, share=percent(share))
    if len(xs) == 2 and abs(r := np.corrcoef([np.log(x.values) for x in xs])[0, 1]) > IN_STEP:
        yield MOVE_TOGETHER.fill(first=xs[0].name, second=xs[1].name, r=typeset(r, 3))
    for each in free:
        if (each.error or 0) > abs(each.value):
            yield UNDETERMINED.fill(symbol=each.symbol)
        if law.logarithmic and abs(each.value) > STEEPEST:
            yield TOO_STEEP.fill(symbol=each.symbol, value=typeset(each.value, 3))
    # With a single row to spare, a close fit can be luck.
    if len(fit.misfits) > len(free) + 2 and np.abs(fit.residuals).max() < LEAST_SCATTER * np.abs(fit.y.values).max():
        yield TOO_GOOD.fill(name=fit.y.name)


def named(header: str) -> Quantity | None:
    name = words(header) + " "
    return next((each for each, names in NAMES.items() if name.startswith(tuple(f"{n} " for n in names))), None)


def about_sizes(grid: Grid, known: dict[Quantity, int], *, of_water: bool) -> Iterator[Text]:
    """For the first column of each name, picked or not. `known` adds columns whose meaning the student gave."""
    columns = {quantity: column for column in reversed(grid.numeric) if (quantity := named(grid.headers[column]))}
    for quantity, column in (columns | known).items():
        if quantity is REYNOLDS or not (quantity is NUSSELT or of_water):
            continue
        # A column that cannot be read as this quantity is something else.
        with suppress(Refusal):
            unit = grid.unit(column, quantity.kind) or quantity.kind.listed
            [values] = grid.numbers([column], {column: (quantity.kind, unit)})
            if found := _impossible(quantity, values):
                yield grid.fault(grid.rows[found[0]], column, found[1]).cause


def _impossible(quantity: Quantity, values: Array) -> tuple[int, Text] | None:
    possible = POSSIBLE_NUSSELT if quantity is NUSSELT else _range_for_water(quantity)
    for index, value in enumerate(values.tolist()):
        if not possible.holds(value):
            facts = {"label": quantity.label, "span": possible.span, "advice": possible.advice}
            cause = NOT_A_NUSSELT if quantity is NUSSELT else NOT_WATER
            return index, cause.fill(value=Measure(value, quantity.kind), **facts)
    return None


def _range_for_water(quantity: Quantity) -> Range:
    values = water.interpolated(quantity, np.linspace(water.COLDEST, water.HOTTEST, 41))
    low, high = values.min() * (1 - BETWEEN_TABLES), values.max() * (1 + BETWEEN_TABLES)
    return Range(quantity, quantity.label, NOT_WATER, low, high)
