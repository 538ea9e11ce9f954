"""The effectiveness from the number of transfer units, and back, in every arrangement.

Source: Elmardi Suleiman, heat exchanger problems and solutions, chapter 1, with the exact cross-flow and shell
relations in place of its charts. Valid for any NTU and any capacity ratio from 0 to 1.

>>> effectiveness_ntu.solve(arrangement="counterflow", effectiveness=0.75, capacity_ratio=0.8)["ntu"]
2.35
"""

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart
from solvers.core.inputs import Choice, Group, Number
from solvers.core.solver import Solver
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.exchangers import arrangements, slips, surface
from solvers.exchangers.charts import effectiveness_chart
from solvers.exchangers.quantities import CAPACITY_RATIO, EFFECTIVENESS, GREATEST_EFFECTIVENESS, NTU
from solvers.exchangers.relations.relation import Relation
from solvers.exchangers.streams import COLD_LABEL, HOT_LABEL

FIND = Choice("find", labels.FIND_LABEL, {"effectiveness": EFFECTIVENESS.label, "ntu": NTU.label})
SMALLER_STREAM = Choice(
    "smaller_stream",
    Text("The smaller capacity rate belongs to", "صاحب معدل السعة الأصغر"),
    {"hot": HOT_LABEL, "cold": COLD_LABEL},
    arrangements.ARRANGEMENT.among("cross_hot_mixed", "cross_cold_mixed"),
)


def _relation(sheet: Worksheet) -> Relation:
    return arrangements.relation_of(sheet, hot_is_smaller=sheet.chosen(SMALLER_STREAM) == "hot")


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(arrangements.STEADY, arrangements.UNIFORM)
    relation, ratio = _relation(sheet), sheet[CAPACITY_RATIO]
    if sheet.chosen(FIND) == "ntu":
        arrangements.require_effectiveness(relation, sheet[EFFECTIVENESS], ratio)
        answer = relation.transfer_units(sheet, sheet[EFFECTIVENESS], ratio)
    else:
        answer = relation.effectiveness(sheet, sheet[NTU], ratio)
    relation.limit(sheet, ratio)
    return [answer]


def charts(sheet: Worksheet) -> list[Chart]:
    return [effectiveness_chart(_relation(sheet), sheet[NTU].value, sheet[CAPACITY_RATIO].value)]


effectiveness_ntu = Solver(
    id="effectiveness-ntu",
    title=Text("Effectiveness and NTU", "الفاعلية وعدد وحدات انتقال الحرارة"),
    summary=Text(
        "Find the effectiveness from the number of transfer units, or the reverse, and see the point on its chart.",
        "أوجد الفاعلية من عدد وحدات انتقال الحرارة أو العكس، وشاهد النقطة على مخططها.",
    ),
    sketch=Text(
        "Two streams, each with its capacity rate, meet in the chosen arrangement.",
        "مائعان لكل منهما معدل سعة حرارية، يلتقيان بالترتيب المختار.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND, *arrangements.INPUTS, SMALLER_STREAM)),
        Group(
            surface.TITLE,
            (
                Number(NTU, "1.5", FIND.among("effectiveness"), may_be_zero=True),
                Number(EFFECTIVENESS, "0.55", FIND.among("ntu")),
                Number(CAPACITY_RATIO, "0.6"),
            ),
        ),
    ),
    outputs=(EFFECTIVENESS, NTU, GREATEST_EFFECTIVENESS),
    work=work,
    charts=charts,
    slips=slips.EFFECTIVENESS,
)
