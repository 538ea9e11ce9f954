"""How far the arithmetic mean of the two end differences lies above their log-mean.

Source: Elmardi Suleiman, heat exchanger problems and solutions, problem 2.1. It holds for any two positive numbers.

>>> arithmetic_mean_error.solve(excess="5 %")["end_difference_ratio"]
2.178
"""

import math
from dataclasses import replace

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Equation, Expr, Variable
from solvers.core.algebra.functions import larger, ln, smaller
from solvers.core.charts import Chart, traced
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.roots import positive_root
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.log_mean import LMTD, NEARLY_EQUAL, log_mean
from solvers.exchangers import slips
from solvers.exchangers.quantities import FIRST_END, SECOND_END, difference

ARITHMETIC_MEAN = difference(
    "arithmetic_mean_difference", "ΔT_am", Text("Arithmetic mean difference", "المتوسط الحسابي لفرق درجة الحرارة")
)
EXCESS = Quantity(
    "excess",
    "e",
    replace(kinds.FRACTION, largest=10),
    Text("Excess of the arithmetic mean", "زيادة المتوسط الحسابي على اللوغاريثمي"),
)
END_RATIO = Quantity(
    "end_difference_ratio", "x", kinds.NUMBER, Text("Ratio of the end differences", "النسبة بين فرقي الطرفين")
)

FIND = Choice("find", labels.FIND_LABEL, {"excess": EXCESS.label, "ratio": END_RATIO.label})

LESSON = "arithmetic-and-log-mean"
WHY_ARITHMETIC = Why(
    "This simpler mean would be exact if the difference changed linearly.",
    "يكون هذا المتوسط الأبسط دقيقًا لو كان الفرق يتغير خطيًا.",
    LESSON,
)
WHY_EXCESS = Why(
    "The arithmetic mean is never the smaller, so it makes the area come out too small.",
    "لا يقل المتوسط الحسابي عن اللوغاريثمي أبدًا، فالمساحة المحسوبة به أصغر مما يلزم.",
    LESSON,
)
WHY_EQUAL = Why(
    "The two means agree only when the ends are equal.", "لا يتساوى المتوسطان إلا إذا تساوى الطرفان.", LESSON
)
WHY_RATIO = Why("The excess depends on this ratio alone.", "لا تعتمد الزيادة إلا على هذه النسبة.", LESSON)
WHY_ROOT = Why(
    "The left side is the arithmetic mean over the log-mean. It rises steadily with the ratio, and is solved by trial.",
    "الطرف الأيسر هو المتوسط الحسابي على اللوغاريثمي. وهو يزداد باطراد مع النسبة، فنحل المعادلة بالمحاولة.",
    LESSON,
)


def compare(sheet: Worksheet) -> Variable:
    """Both end differences and their log-mean are on the sheet."""
    mean = sheet.step(ARITHMETIC_MEAN, (sheet[FIRST_END] + sheet[SECOND_END]) / 2, WHY_ARITHMETIC)
    if math.isclose(sheet[FIRST_END].value, sheet[SECOND_END].value, rel_tol=10 * NEARLY_EQUAL):
        return sheet.step(EXCESS, 0, WHY_EQUAL)
    return sheet.step(EXCESS, mean / sheet[LMTD] - 1, WHY_EXCESS)


def _quotient(ratio: Variable) -> Expr:
    return (ratio + 1) * ln(ratio) / (2 * (ratio - 1))


def _excess_at(ratio: float) -> float:
    return _quotient(Variable(END_RATIO, ratio)).value - 1 if ratio > 1 else 0


def work(sheet: Worksheet) -> list[Variable]:
    if sheet.chosen(FIND) == "excess":
        ends = sheet[FIRST_END], sheet[SECOND_END]
        log_mean(sheet, *ends, lesson="parallel-flow-exchanger")
        excess = compare(sheet)
        sheet.step(END_RATIO, larger(*ends) / smaller(*ends), WHY_RATIO)
        return [excess]
    excess = sheet[EXCESS]
    if excess.value < 1e-14:
        return [sheet.step(END_RATIO, 1, WHY_EQUAL)]
    above_one = positive_root(lambda trial: _excess_at(1 + trial) - excess.value, near=1)
    return [sheet.found(END_RATIO, lambda x: Equation(_quotient(x), 1 + excess), WHY_ROOT, value=1 + above_one)]


def charts(sheet: Worksheet) -> list[Chart]:
    own = sheet[END_RATIO].value
    ratios = np.union1d(np.geomspace(1, max(4, 1.5 * own), 80), [own])
    chart = Chart(
        "excess",
        Text("Error of the arithmetic mean", "خطأ المتوسط الحسابي"),
        Text(
            "The excess is zero for equal ends, and grows slowly at first.",
            "الزيادة صفر عند تساوي الطرفين، ثم تنمو ببطء في البداية.",
        ),
        END_RATIO,
        EXCESS,
        [(own, sheet[EXCESS].value)],
        lambda: [traced(EXCESS.label, ratios, _excess_at)],
    )
    return [chart]


arithmetic_mean_error = Solver(
    id="arithmetic-mean-error",
    title=Text("Arithmetic mean or log-mean?", "المتوسط الحسابي أم اللوغاريثمي؟"),
    summary=Text(
        "Find how far the arithmetic mean overstates the log-mean, or the ratio of end differences for a given error.",
        "أوجد مقدار زيادة المتوسط الحسابي على اللوغاريثمي، أو النسبة بين فرقي الطرفين عند خطأ معطى.",
    ),
    sketch=Text(
        "The temperature difference falls along a curve, below the straight line between its two end values.",
        "يهبط فرق درجة الحرارة على منحنى يقع تحت الخط المستقيم الواصل بين قيمتيه عند الطرفين.",
    ),
    groups=(
        Group(
            labels.QUESTION,
            (
                FIND,
                Number(FIRST_END, "55 K", FIND.among("excess")),
                Number(SECOND_END, "13 K", FIND.among("excess")),
                Number(EXCESS, "5 %", FIND.among("ratio")),
            ),
        ),
    ),
    outputs=(EXCESS, END_RATIO, LMTD, ARITHMETIC_MEAN),
    work=work,
    charts=charts,
    slips=slips.ARITHMETIC,
)
