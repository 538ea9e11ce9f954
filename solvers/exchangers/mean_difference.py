"""The mean temperature difference of an exchanger, from its four terminal temperatures.

Source: Elmardi Suleiman, heat exchanger problems and solutions, chapters 2 and 3. The correction factor comes from
the exact effectiveness relations, not from a chart. Valid for a uniform overall coefficient.

>>> mean_temperature_difference.solve(
...     arrangement="shell_and_tube", shell_passes=2, hot_inlet_temperature=100, hot_outlet_temperature=60,
...     cold_inlet_temperature=30, cold_outlet_temperature=70,
... )["correction_factor"]
0.9209
"""

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart
from solvers.core.inputs import Group
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.log_mean import LMTD
from solvers.exchangers import arithmetic, arrangements, quantities, slips, terminals
from solvers.exchangers.charts import along_the_exchanger, correction_charts

WHY_MEAN = Why(
    "This is the difference that, multiplied by `UA`, gives the duty.",
    "هذا هو الفرق الذي إذا ضُرب في `UA` أعطى معدل انتقال الحرارة.",
    "correction-factor",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(arrangements.STEADY, arrangements.UNIFORM)
    terminals.read(sheet)
    factor, log_mean = terminals.corrected_mean(sheet)
    mean = sheet.step(quantities.MEAN_DIFFERENCE, factor * log_mean, WHY_MEAN)
    arithmetic.compare(sheet)
    terminals.limiting_outlets(sheet)
    return [mean, log_mean, factor] if terminals.relation(sheet).needs_correction else [log_mean]


def charts(sheet: Worksheet) -> list[Chart]:
    return [*correction_charts(sheet), along_the_exchanger(sheet)]


mean_temperature_difference = Solver(
    id="mean-temperature-difference",
    title=Text("Mean temperature difference", "متوسط فرق درجة الحرارة"),
    summary=Text(
        "All four temperatures are known. Find the log-mean difference, its correction factor, "
        "and how far more area could take the outlets.",
        "درجات الحرارة الأربع معلومة. أوجد المتوسط اللوغاريثمي وعامل تصحيحه، "
        "وأبعد ما تبلغه درجتا الخروج بزيادة المساحة.",
    ),
    sketch=Text(
        "The temperatures of both streams along an exchanger, with the difference at each end.",
        "درجتا حرارة المائعين على امتداد المبادل، والفرق بينهما عند كل طرف.",
    ),
    groups=(Group(labels.FLOW, arrangements.INPUTS), Group(labels.TEMPERATURES, terminals.inputs())),
    outputs=(
        LMTD,
        quantities.CORRECTION_FACTOR,
        quantities.MEAN_DIFFERENCE,
        quantities.COLD_EFFECTIVENESS,
        quantities.CHANGE_RATIO,
        arithmetic.ARITHMETIC_MEAN,
        arithmetic.EXCESS,
        quantities.EFFECTIVENESS,
        quantities.NTU,
        quantities.CAPACITY_RATIO,
        quantities.HOT_LIMIT,
        quantities.COLD_LIMIT,
    ),
    work=work,
    charts=charts,
    slips=slips.MEAN_DIFFERENCE,
)
