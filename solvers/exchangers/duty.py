"""The duty of an exchanger of known size, from its temperatures, when the flows are not known.

Source: Elmardi Suleiman, heat exchanger problems and solutions, problems 2.13 and 2.22. Valid for a steady exchanger
with a uniform overall coefficient.

>>> exchanger_duty.solve(
...     arrangement="counterflow", hot_temperature_drop=30, cold_temperature_rise=20, effectiveness=0.6,
...     overall_coefficient=60, area=1,
... )["heat_rate"]
1480 W
"""

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities.common import AREA, HEAT_RATE
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.log_mean import LMTD
from solvers.exchangers import arrangements, slips, surface, terminals
from solvers.exchangers.charts import along_the_exchanger, correction_charts, effectiveness_chart
from solvers.exchangers.quantities import (
    CAPACITY_RATIO,
    COLD_RISE,
    CONDUCTANCE,
    CORRECTION_FACTOR,
    EFFECTIVENESS,
    HOT_DROP,
    NTU,
    SMALLER_CAPACITY,
)

GIVEN_AS = Choice(
    "given_as",
    labels.GIVEN_AS_LABEL,
    {
        "temperatures": Text("All four temperatures", "درجات الحرارة الأربع"),
        "changes": Text("Both temperature changes and the effectiveness", "تغير درجتي الحرارة والفاعلية"),
    },
)
BY_CHANGES = GIVEN_AS.among("changes")

WHY_FROM_MEAN = Why(
    "The duty is the conductance times the true mean temperature difference.",
    "معدل انتقال الحرارة هو المواصلة مضروبة في متوسط فرق درجة الحرارة الحقيقي.",
    "parallel-flow-exchanger",
)
WHY_SMALLER = Why(
    "The definition of `NTU` gives the smaller capacity rate.",
    "يعطي تعريف `NTU` معدل السعة الأصغر.",
    "exchanger-balance",
)
WHY_FROM_CHANGE = Why(
    "The smaller capacity rate goes with the larger temperature change.",
    "معدل السعة الأصغر يقابل التغير الأكبر في درجة الحرارة.",
    "exchanger-balance",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(arrangements.STEADY, arrangements.UNIFORM)
    surface.check_passes(sheet)
    if EFFECTIVENESS not in sheet:
        terminals.read(sheet)
        factor, mean = terminals.corrected_mean(sheet)
        return [sheet.step(HEAT_RATE, surface.conductance(sheet) * factor * mean, WHY_FROM_MEAN)]
    relation, ratio = terminals.relation(sheet), terminals.capacity_ratio(sheet)
    arrangements.require_effectiveness(relation, sheet[EFFECTIVENESS], ratio)
    ntu = relation.transfer_units(sheet, sheet[EFFECTIVENESS], ratio)
    least = sheet.step(SMALLER_CAPACITY, surface.conductance(sheet) / ntu, WHY_SMALLER)
    return [sheet.step(HEAT_RATE, least * terminals.changes(sheet)[0], WHY_FROM_CHANGE)]


def charts(sheet: Worksheet) -> list[Chart]:
    if LMTD in sheet:
        return [*correction_charts(sheet), along_the_exchanger(sheet)]
    return [effectiveness_chart(terminals.relation(sheet), sheet[NTU].value, sheet[CAPACITY_RATIO].value)]


exchanger_duty = Solver(
    id="exchanger-duty",
    title=Text("Duty from the temperatures", "معدل انتقال الحرارة من درجات الحرارة"),
    summary=Text(
        "The size and the temperatures are known, but not the flows. Find the heat rate.",
        "حجم المبادل ودرجات الحرارة معلومة، ومعدلا السريان مجهولان. أوجد معدل انتقال الحرارة.",
    ),
    sketch=Text(
        "Two streams pass through an exchanger of known size, and the heat rate between them is sought.",
        "يمر مائعان في مبادل معلوم الحجم، ومعدل انتقال الحرارة بينهما مطلوب.",
    ),
    groups=(
        Group(labels.QUESTION, (GIVEN_AS, *arrangements.INPUTS)),
        Group(
            labels.TEMPERATURES,
            (
                *terminals.inputs(GIVEN_AS.among("temperatures")),
                Number(HOT_DROP, "40 K", BY_CHANGES, may_be_zero=True),
                Number(COLD_RISE, "22 K", BY_CHANGES, may_be_zero=True),
                Number(EFFECTIVENESS, "0.55", BY_CHANGES, at_least=1e-6),
            ),
        ),
        surface.Surface(ALWAYS, shells=arrangements.IN_SHELLS).group(),
    ),
    outputs=(
        HEAT_RATE,
        LMTD,
        CORRECTION_FACTOR,
        EFFECTIVENESS,
        NTU,
        CAPACITY_RATIO,
        SMALLER_CAPACITY,
        AREA,
        CONDUCTANCE,
    ),
    work=work,
    charts=charts,
    slips=slips.DUTY,
)
