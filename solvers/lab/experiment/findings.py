"""What is shown of a reduced table: its columns, the comparison with theory, and the fits."""

from collections.abc import Iterator, Sequence

from solvers.core.quantities.common import (
    FILM_TEMPERATURE,
    HEAT_RATE,
    INLET_TEMPERATURE,
    MASS_FLOW,
    NUSSELT,
    OUTLET_TEMPERATURE,
    OVERALL_COEFFICIENT,
    PRANDTL,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.tables import Table
from solvers.core.text import Text, notation
from solvers.correlations.log_mean import LMTD
from solvers.lab import quantities as q
from solvers.lab.experiment.reduction import Run
from solvers.lab.fitting.least_squares import CORRELATION, LINE, POWER, QUADRATIC, Series
from solvers.lab.fitting.study import Study

_BALANCE = (q.FLOW, INLET_TEMPERATURE, OUTLET_TEMPERATURE, HEAT_RATE, q.APPARENT, OVERALL_COEFFICIENT, q.CONDENSING)
_FILM = (q.WALL, FILM_TEMPERATURE, NUSSELT, q.FILM_REYNOLDS)
_COMPARISON = (q.DIFFERENCE, q.CONDENSING, q.UNCERTAINTY, q.THEORY, q.RATIO, q.HEAT_UNCERTAINTY, q.NUSSELT_UNCERTAINTY)
_OTHERS = (MASS_FLOW, LMTD, q.COOLANT_SIDE, PRANDTL, q.FILM_GROUP)
EVERY_COLUMN = tuple(dict.fromkeys((*_BALANCE, *_FILM, *_COMPARISON, *_OTHERS)))

VERDICT = Text(
    "The ratio of `h` to Nusselt's value for a smooth film averages {mean}, and runs from {low} to {high}. "
    "Readings that agree with that value within their uncertainty: {agreeing} of {count}. {expected}",
    "نسبة `h` إلى معامل نسلت للغشاء الأملس {mean} في المتوسط، وتتراوح بين {low} و{high}. "
    "عدد القراءات التي توافقه في حدود ارتيابها: {agreeing} من {count}. {expected}",
)
EXPECTED = {
    "copper": Text(
        "Above `Re = 30`, ripples add up to about `20 %`.",
        "فوق `Re = 30` تزيد التموجات المعامل بما يصل إلى نحو `20 %`.",
    ),
    "gold": Text(
        "Drops leave no film, so expect several times as much. No film law is fitted.",
        "لا تترك القطرات غشاءً، فالمتوقع أضعاف ذلك. ولا توفَّق لها علاقة غشاء.",
    ),
}
_FITS = (
    (POWER, q.CONDENSING, [q.FILM_GROUP]),
    (POWER, NUSSELT, [q.FILM_REYNOLDS]),
    (CORRELATION, NUSSELT, [q.FILM_REYNOLDS, PRANDTL]),
    (LINE, NUSSELT, [FILM_TEMPERATURE]),
    (QUADRATIC, NUSSELT, [FILM_TEMPERATURE]),
)
_IN_THEORY = {
    q.FILM_GROUP: Text("Nusselt's theory gives `c = 1.47` and `n = 1/3`.", "تعطي نظرية نسلت `c = 1.47` و`n = 1/3`."),
    q.FILM_REYNOLDS: Text(
        "With constant properties, Nusselt's theory gives `n = −1/3`.", "تعطي نظرية نسلت `n = −1/3` عند ثبات الخواص."
    ),
}


def tables(run: Run, most_rows: int) -> list[Table]:
    return [
        _table(run, Text("The reduced readings", "القراءات بعد المعالجة"), (*_BALANCE, *_FILM), most_rows),
        _table(run, Text("Uncertainty, and Nusselt's theory", "الارتياب ونظرية نسلت"), _COMPARISON, most_rows),
    ]


def _table(run: Run, title: Text, quantities: Sequence[Quantity], most_rows: int) -> Table:
    columns = [each for each in quantities if each in run]
    rows = list(zip(*(run[each][:most_rows].tolist() for each in columns), strict=True))
    return Table(columns, rows, title, [notation(str(row)) for row in run.rows[:most_rows]])


def verdict(run: Run) -> Text:
    ratios = run[q.RATIO]
    agreeing = (abs(run[q.CONDENSING] - run[q.THEORY]) <= run[q.UNCERTAINTY]).sum()
    mean, low, high = (f"{each:.2f}" for each in (ratios.mean(), ratios.min(), ratios.max()))
    counts = {"agreeing": str(agreeing), "count": str(len(ratios))}
    return VERDICT.fill(mean=mean, low=low, high=high, expected=EXPECTED[run.specimen], **counts)


def studies(run: Run) -> Iterator[Study]:
    for number, (law, y, xs) in enumerate(_FITS, 1):
        if all(x in run for x in xs):
            variables = [series(run, x) for x in xs]
            yield Study(f"{run.specimen}-{number}", law, variables, series(run, y), run.rows, _IN_THEORY.get(xs[0]))


def series(run: Run, quantity: Quantity) -> Series:
    """In SI, with temperatures in °C."""
    unit = quantity.kind.listed
    return Series(quantity.symbol, (run[quantity] - unit.offset) / unit.scale, quantity.label_in(unit))
