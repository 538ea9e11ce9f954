"""Rating: the duty and the outlets of an exchanger that exists, by the effectiveness method.

Source: Elmardi Suleiman, heat exchanger problems and solutions, chapters 1 and 2. Valid for a steady exchanger with a
uniform overall coefficient and no change of phase.

>>> exchanger_rating.solve(
...     arrangement="counterflow", hot_mass_flow=0.152, hot_specific_heat=1880, hot_inlet_temperature=116,
...     cold_mass_flow=0.076, cold_specific_heat=4200, cold_inlet_temperature=38, overall_coefficient=340, area=1,
...     hot_fluid="typed", cold_fluid="typed",
... )["heat_rate"]
12460 W
"""

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import larger
from solvers.core.charts import Chart, Curve
from solvers.core.guards import require_above, require_below
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities.common import AREA, HEAT_RATE, OUTLET_TEMPERATURE
from solvers.core.quantities.kinds import TEMPERATURE
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.log_mean import LMTD
from solvers.exchangers import arrangements, balance, slips, surface, terminals
from solvers.exchangers.charts import along_the_exchanger, correction_charts, effectiveness_chart, ntu_axis
from solvers.exchangers.quantities import (
    CAPACITY_RATIO,
    COLD_LIMIT,
    CONDUCTANCE,
    CORRECTION_FACTOR,
    EFFECTIVENESS,
    GREATEST_EFFECTIVENESS,
    HOT_LIMIT,
    INLET_DIFFERENCE,
    NTU,
    RATIO,
    SMALLER_CAPACITY,
)
from solvers.exchangers.streams import COLD, COLD_LABEL, HOT, HOT_LABEL, Stream, settle

SHARE = Quantity(
    "stream_effectiveness", "P_s", RATIO, Text("Share of the inlet difference", "حصة المائع من فرق الدخول")
)
PINCHED = 1e-7
"""An end difference below this share of the inlet difference is mostly rounding error."""

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {
        "outlets": Text("Both outlets", "درجتا الخروج"),
        "cold_inlet": Text("The cold inlet, from the cold outlet", "دخول البارد بمعلومية خروجه"),
        "hot_inlet": Text("The hot inlet, from the hot outlet", "دخول الساخن بمعلومية خروجه"),
    },
)
SURFACE = surface.Surface(
    ALWAYS,
    shells=arrangements.IN_SHELLS,
    shortcuts={
        "conductance": Text("The product `UA`", "حاصل الضرب `UA`"),
        "effectiveness": Text("Its effectiveness", "فاعليته"),
    },
)

TOO_COLD = Text(
    "It is {value}, but this exchanger warms the stream to {limit} even from absolute zero.",
    "القيمة {value}، لكن هذا المبادل يسخّن المائع إلى {limit} حتى لو دخل عند الصفر المطلق.",
)
INLET_FORGOTTEN = Text(
    "The exchanger is so large that this stream leaves at {limit} whatever its inlet temperature, "
    "so the inlet cannot be found from the outlet.",
    "المبادل من الكِبَر بحيث يخرج هذا المائع عند {limit} مهما كانت درجة دخوله، "
    "فلا يمكن إيجاد درجة الدخول من درجة الخروج.",
)
WHY_RATIO = Why(
    "The capacity ratio is the smaller rate over the larger, so it lies between 0 and 1.",
    "نسبة معدلي السعة هي الأصغر على الأكبر، فتقع بين الصفر والواحد.",
    "exchanger-balance",
)
WHY_NTU = Why(
    "The number of transfer units measures the exchanger's size against the smaller capacity rate.",
    "يقيس عدد وحدات انتقال الحرارة حجم المبادل نسبةً إلى معدل السعة الأصغر.",
    "exchanger-balance",
)
WHY_DUTY = Why(
    "The duty is the effectiveness times the most heat that could pass.",
    "معدل انتقال الحرارة هو الفاعلية مضروبة في أقصى حرارة يمكن نقلها.",
    "exchanger-balance",
)
WHY_SHARE = Why(
    "The stream with the unknown inlet changes by this share of the difference between the inlets.",
    "تتغير درجة حرارة المائع المجهول دخوله بهذه الحصة من الفرق بين درجتي الدخول.",
    "exchanger-balance",
)
WHY_INLET = Why(
    "That statement is linear in the unknown inlet, so it can be solved for it directly.",
    "هذه العلاقة خطية في درجة الدخول المجهولة، فنحلها لإيجادها مباشرة.",
    "exchanger-balance",
)
WHY_CONDUCTANCE = Why(
    "This is the size that the stated effectiveness implies.",
    "هذا هو الحجم الذي تقتضيه الفاعلية المعطاة.",
    "exchanger-balance",
)
WHY_MEAN_FROM_DUTY = Why(
    "The streams all but meet at one end, so the log-mean is best found from the duty.",
    "يكاد المائعان يلتقيان عند أحد الطرفين، فالأدق أن نحسب المتوسط اللوغاريثمي من معدل انتقال الحرارة.",
    "limiting-outlets",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(arrangements.STEADY, arrangements.UNIFORM)
    hottest, coldest = HOT.known_temperature(sheet), COLD.known_temperature(sheet)
    if hottest.value < coldest.value:
        if COLD.outlet in sheet:
            require_below(coldest, hottest, terminals.HEAT_FLOWS_DOWNHILL)
        require_above(hottest, coldest, terminals.HEAT_FLOWS_DOWNHILL)
    if EFFECTIVENESS not in sheet:
        surface.conductance(sheet)
    settle(sheet, (HOT, COLD), _rate)

    if NTU not in sheet:
        relation, effectiveness, ratio = terminals.relation(sheet), sheet[EFFECTIVENESS], sheet[CAPACITY_RATIO]
        arrangements.require_effectiveness(relation, effectiveness, ratio)
        ntu = relation.transfer_units(sheet, effectiveness, ratio)
        sheet.step(CONDUCTANCE, ntu * sheet[SMALLER_CAPACITY], WHY_CONDUCTANCE)
    _mean_difference(sheet)
    terminals.limiting_outlets(sheet)
    surface.check_passes(sheet)
    for stream in (HOT, COLD):
        stream.review(sheet)
    found = [sheet[each] for each in (HOT.inlet, COLD.inlet, HOT.outlet, COLD.outlet) if each.name not in sheet.givens]
    return [sheet[HEAT_RATE], *found] if sheet.chosen(FIND) == "outlets" else [*found, sheet[HEAT_RATE]]


def _rate(sheet: Worksheet) -> None:
    rates = [stream.find_capacity_rate(sheet) for stream in (HOT, COLD)]
    least = balance.smaller_capacity(sheet)
    ratio = sheet.step(CAPACITY_RATIO, least / larger(*rates), WHY_RATIO)
    if EFFECTIVENESS not in sheet:
        terminals.relation(sheet).effectiveness(sheet, sheet.step(NTU, sheet[CONDUCTANCE] / least, WHY_NTU), ratio)
    for stream, other in ((HOT, COLD), (COLD, HOT)):
        if stream.inlet not in sheet:
            _find_inlet(sheet, stream, sheet[other.inlet])
    sheet.step(HEAT_RATE, sheet[EFFECTIVENESS] * least * terminals.inlet_difference(sheet), WHY_DUTY)
    for stream in (HOT, COLD):
        balance.change(sheet, stream)
        if stream.outlet not in sheet:
            balance.outlet(sheet, stream)


def _find_inlet(sheet: Worksheet, stream: Stream, other_inlet: Variable) -> None:
    outlet = sheet[stream.outlet]
    share = sheet.step(SHARE, sheet[EFFECTIVENESS] * sheet[SMALLER_CAPACITY] / sheet[stream.capacity_rate], WHY_SHARE)
    if share.value > 1 - PINCHED:
        raise refuse(stream.outlet, INLET_FORGOTTEN.fill(limit=other_inlet.measure))
    if outlet.value < (least := share.value * other_inlet.value):
        raise refuse(stream.outlet, TOO_COLD.fill(value=outlet.measure, limit=Measure(least, TEMPERATURE)))
    sheet.step(stream.inlet, other_inlet + (outlet - other_inlet) / (1 - share), WHY_INLET)


def _mean_difference(sheet: Worksheet) -> None:
    narrowest = min(end.value for end in terminals.end_differences(sheet.scratch()))
    if narrowest > PINCHED * max(sheet[INLET_DIFFERENCE].value, 1):
        terminals.log_mean_difference(sheet)
        terminals.correction_factor(sheet)
    elif sheet[CONDUCTANCE].value and not terminals.relation(sheet).needs_correction:
        sheet.step(LMTD, sheet[HEAT_RATE] / sheet[CONDUCTANCE], WHY_MEAN_FROM_DUTY)
        terminals.correction_factor(sheet)


def _outlets_against_size(sheet: Worksheet) -> Chart:
    size = sheet.get(AREA) or sheet[CONDUCTANCE]
    ntu, ratio, least = (sheet[each].value for each in (NTU, CAPACITY_RATIO, SMALLER_CAPACITY))

    def curves() -> list[Curve]:
        units, relation = ntu_axis(ntu), terminals.relation(sheet)
        sizes = units * (size.value / ntu if ntu else least)
        duty = (
            least * sheet[INLET_DIFFERENCE].value * np.array([relation.effectiveness_at(each, ratio) for each in units])
        )
        return [
            Curve(label, sizes, sheet[stream.inlet].value + sign * duty / sheet[stream.capacity_rate].value)
            for label, stream, sign in ((HOT_LABEL, HOT, -1), (COLD_LABEL, COLD, 1))
        ]

    return Chart(
        "outlets",
        Text("Outlet temperatures against size", "درجتا الخروج مع حجم المبادل"),
        Text(
            "Each further piece of surface gains less, and the outlets level off at their limits.",
            "كل زيادة في السطح تفيد أقل من سابقتها، وتستقر درجتا الخروج عند حدّيهما.",
        ),
        size.quantity,
        OUTLET_TEMPERATURE,
        [(size.value, sheet[stream.outlet].value) for stream in (HOT, COLD)],
        curves,
    )


def charts(sheet: Worksheet) -> list[Chart]:
    relation = terminals.relation(sheet)
    pair = [along_the_exchanger(sheet), effectiveness_chart(relation, sheet[NTU].value, sheet[CAPACITY_RATIO].value)]
    return [
        *(pair[::-1] if relation.needs_correction else pair),
        _outlets_against_size(sheet),
        *correction_charts(sheet),
    ]


exchanger_rating = Solver(
    id="exchanger-rating",
    title=Text("Rating an exchanger", "حساب أداء المبادل"),
    summary=Text(
        "The exchanger and the flows are known. Find the duty and both outlet temperatures, or an unknown inlet.",
        "المبادل ومعدلا السريان معلومة. أوجد معدل انتقال الحرارة ودرجتي حرارة الخروج، أو درجة دخول مجهولة.",
    ),
    sketch=Text(
        "Two streams pass through an exchanger of known size, and their outlet temperatures are sought.",
        "يمر مائعان في مبادل معلوم الحجم، ودرجتا خروجهما مطلوبتان.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND, *arrangements.INPUTS)),
        balance.group(HOT, inlet=FIND.other_than("hot_inlet"), outlet=FIND.among("hot_inlet")),
        balance.group(COLD, inlet=FIND.other_than("cold_inlet"), outlet=FIND.among("cold_inlet")),
        SURFACE.group(
            Number(CONDUCTANCE, "5.4 kW/K", SURFACE.choice.among("conductance")),
            Number(EFFECTIVENESS, "0.55", SURFACE.choice.among("effectiveness")),
        ),
    ),
    outputs=(
        HEAT_RATE,
        *terminals.EXAMPLES,
        EFFECTIVENESS,
        NTU,
        CAPACITY_RATIO,
        LMTD,
        CORRECTION_FACTOR,
        AREA,
        CONDUCTANCE,
        GREATEST_EFFECTIVENESS,
        HOT_LIMIT,
        COLD_LIMIT,
        *balance.OUTPUTS,
    ),
    work=work,
    charts=charts,
    slips=slips.RATING,
)
