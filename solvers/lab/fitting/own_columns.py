"""A fit to any columns of the student's own table."""

from collections.abc import Mapping

import numpy as np

from solvers.core.charts import Array
from solvers.core.inputs import ALWAYS, Choice, Group, Number, Values
from solvers.core.quantities.common import NUSSELT, PRANDTL, REYNOLDS
from solvers.core.quantities.figures import typeset
from solvers.core.quantities.kinds import NUMBER
from solvers.core.quantities.quantity import Quantity
from solvers.core.questionnaire import Questionnaire
from solvers.core.refusal import Refusal
from solvers.core.text import Text, notation
from solvers.lab.fitting import doubts
from solvers.lab.fitting.least_squares import CORRELATION, LARGEST, LINE, POWER, QUADRATIC, SMALLEST, Series
from solvers.lab.fitting.study import Study
from solvers.lab.tables.grid import HOLDS, MOST_FAULTS, Grid, quoted

LAWS = {"line": LINE, "quadratic": QUADRATIC, "power": POWER, "correlation": CORRELATION}
_FORMULAS = {
    "line": "y = a + b·x",
    "quadratic": "y = a + b·x + c·x²",
    "power": "y = c·xⁿ",
    "correlation": "Nu = c·Reⁿ·Prᵐ",
}
_OPTION = Text("{law}: {formula}", "{law}: {formula}")
LAW = Choice(
    "law",
    Text("Law to fit", "العلاقة المطلوب توفيقها"),
    {key: _OPTION.fill(law=law.label, formula=_FORMULAS[key]) for key, law in LAWS.items()},
    opens_with="power",
)
WITH_PRANDTL = LAW.among("correlation")
FLUID = Choice(
    "fluid",
    Text("Check any properties against", "قارن الخواص الواردة بخواص"),
    {
        "water": Text("Liquid water", "الماء السائل"),
        "other": Text("Nothing: it is another fluid", "لا شيء: المائع غير الماء"),
    },
)
FIXED = Quantity("prandtl_exponent", "m", NUMBER, Text("Exponent of Pr", "أس رقم براندتل"))

NOT_POSITIVE = Text(
    "A power law takes logarithms, so it needs values above zero.",
    "تُوفَّق علاقة القوى باللوغاريثمات، فتحتاج إلى قيم أكبر من الصفر.",
)
OUT_OF_RANGE = Text(
    "A value must be zero, or between {low} and {high} in size.",
    "يجب أن تكون القيمة صفرًا، أو أن يقع مقدارها بين {low} و{high}.",
).fill(low=typeset(SMALLEST), high=typeset(LARGEST))


class Settings(Questionnaire):
    _hint = Text("Left blank, it is fitted.", "إذا تُرك فارغًا حُسب بالتوفيق.")
    _fixed = Number(FIXED, "1/3", WITH_PRANDTL, ALWAYS, signed=True, hint=_hint, at_least=-5, at_most=5)
    groups = (Group(Text("The fit", "التوفيق"), (LAW, _fixed, FLUID)),)


SETTINGS = Settings()


def recognised(grid: Grid) -> dict[str, int]:
    """Nu against Re where the table has them, and otherwise the second of two columns against the first."""
    meanings = [doubts.named(grid.headers[column]) for column in grid.numeric]
    roles = {"x": REYNOLDS, "y": NUSSELT, "z": PRANDTL}
    found = {role: grid.numeric[meanings.index(each)] for role, each in roles.items() if meanings.count(each) == 1}
    if len(grid.numeric) == 2 and not {"x", "y"} <= set(found):
        return dict(zip("yx" if meanings[0] is NUSSELT else "xy", grid.numeric, strict=True))
    return found


def study(grid: Grid, columns: Mapping[str, int], settings: Values) -> tuple[Study, list[Text]]:
    """The fit, and warnings about the sizes of the table's numbers."""
    law, last = LAWS[str(settings[LAW.name])], settings.get(FIXED.name)
    symbols = {"y": "Nu", "x": "Re", "z": "Pr"} if law is CORRELATION else {"y": "y", "x": "x"}
    picked = [columns[role] for role in symbols]
    series = []
    for symbol, column, values in zip(symbols.values(), picked, grid.numbers(picked), strict=True):
        _check(grid, column, values, positive=law.logarithmic)
        series.append(Series(symbol, values, notation(quoted(grid.headers[column]) or symbol)))
    y, *xs = series
    made = Study("fit", law, xs, y, [row.number for row in grid.rows], last=None if last is None else float(last))
    if isinstance(made.outcome, Refusal):
        raise made.outcome
    known = {NUSSELT: columns["y"], PRANDTL: columns["z"]} if law is CORRELATION else {}
    return made, list(doubts.about_sizes(grid, known, of_water=settings[FLUID.name] == "water"))


def _check(grid: Grid, column: int, values: Array, *, positive: bool) -> None:
    sizes = np.abs(values)
    tests = {
        NOT_POSITIVE: (values <= 0) & positive,
        OUT_OF_RANGE: (sizes > LARGEST) | ((sizes > 0) & (sizes < SMALLEST)),
    }
    for cause, failed in tests.items():
        if rows := [grid.rows[index] for index in np.flatnonzero(failed)[:MOST_FAULTS]]:
            raise Refusal(*(grid.fault(row, column, HOLDS.fill(cell=quoted(row[column]), cause=cause)) for row in rows))
