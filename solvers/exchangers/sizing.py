"""Sizing: the energy balance finds what is missing, and the duty then decides the surface.

Source: Elmardi Suleiman, heat exchanger problems and solutions, chapter 2. Valid for a steady exchanger with a
uniform overall coefficient.

>>> exchanger_sizing.solve(
...     find="area", arrangement="parallel_flow", hot_mass_flow=0.2, hot_specific_heat=4187, hot_fluid="typed",
...     hot_inlet_temperature=75, hot_outlet_temperature=45, cold_mass_flow=0.5, cold_specific_heat=4187,
...     cold_fluid="typed", cold_inlet_temperature=20, overall_coefficient=325,
... )["area"]
2.655 m²
"""

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import AnyChart, Bars
from solvers.core.guards import require_above
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import AREA, HEAT_RATE
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.log_mean import LMTD
from solvers.exchangers import arrangements, balance, slips, surface, terminals
from solvers.exchangers.charts import along_the_exchanger, correction_charts, effectiveness_chart
from solvers.exchangers.quantities import (
    CAPACITY_RATIO,
    CONDUCTANCE,
    CORRECTION_FACTOR,
    EFFECTIVENESS,
    NTU,
)
from solvers.exchangers.streams import COLD, HOT, Stream

CONDUCTANCE_BY_NTU = Quantity(
    "conductance_by_ntu", "UA", kinds.CONDUCTANCE, Text("Check by the `NTU` method", "التحقق بطريقة `NTU`")
)

FIND = Choice("find", labels.FIND_LABEL, surface.UNKNOWNS)
MISSING = Choice(
    "missing",
    Text("The problem does not give", "غير المعطى في المسألة"),
    {
        "cold_outlet": Text("The cold outlet temperature", "درجة حرارة خروج البارد"),
        "hot_outlet": Text("The hot outlet temperature", "درجة حرارة خروج الساخن"),
        "cold_flow": Text("The cold flow", "معدل سريان البارد"),
        "hot_flow": Text("The hot flow", "معدل سريان الساخن"),
        "flows": Text("Either flow, but gives the duty", "معدلا السريان، ومعدل انتقال الحرارة معطى"),
    },
)
SURFACE = surface.Surface(FIND.among("coefficient"), FIND, arrangements.IN_SHELLS)

NO_DUTY = Text(
    "It equals the inlet temperature, so this stream sets no duty. "
    "If the stream condenses or boils, give the other stream's flow instead.",
    "القيمة تساوي درجة حرارة الدخول، فلا يحدد هذا المائع حملًا حراريًا. "
    "وإن كان يتكثف أو يغلي فأعطِ معدل سريان المائع الآخر بدلًا منه.",
)
ISOTHERMAL = Text(
    "The {stream} stays at one temperature, as in condensing or boiling, so its capacity rate is unlimited.",
    "يبقى {stream} عند درجة حرارة ثابتة، كما في التكثيف والغليان، فمعدل سعته الحرارية غير محدود.",
)
NOT_IN_PARALLEL = Text(
    "The cold stream leaves no cooler than the hot stream does, so parallel flow could not do this duty at any size.",
    "لا يخرج المائع البارد أبرد مما يخرج الساخن، فلا يفي السريان المتوازي بهذا المعدل من الحرارة مهما كان حجمه.",
)
WHY_DUTY = Why(
    "The duty comes from the stream whose flow and both temperatures are known.",
    "نحسب معدل انتقال الحرارة من المائع الذي نعرف معدل سريانه ودرجتي حرارته.",
    "exchanger-balance",
)
WHY_CAPACITY = Why(
    "This stream must carry the same heat with its own temperature change.",
    "يجب أن ينقل هذا المائع الحرارة نفسها بتغير درجة حرارته هو.",
    "exchanger-balance",
)
WHY_FLOW = Why(
    "The capacity rate is the mass flow times the specific heat.",
    "معدل السعة الحرارية هو معدل السريان الكتلي مضروبًا في الحرارة النوعية.",
    "exchanger-balance",
)
WHY_CONDUCTANCE = Why(
    "The duty equals `UA` times the true mean difference, which is `F` times the log-mean.",
    "معدل انتقال الحرارة يساوي `UA` مضروبة في متوسط الفرق الحقيقي، وهو `F` مضروبًا في المتوسط اللوغاريثمي.",
    "parallel-flow-exchanger",
)
WHY_CHECK = Why(
    "By definition `NTU` is `UA/Cmin`, so the two methods must agree.",
    "العدد `NTU` هو `UA/Cmin` بالتعريف، فلا بد أن تتفق الطريقتان.",
    "exchanger-balance",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(arrangements.STEADY, arrangements.UNIFORM)
    missing = sheet.choices[MISSING.name]
    known, other = (COLD, HOT) if missing.startswith("hot") else (HOT, COLD)
    if missing.endswith("outlet"):
        found = _find_outlet(sheet, known, other)
    else:
        terminals.read(sheet)
        found = [] if missing == "flows" else _find_flow(sheet, known, other)

    factor, mean = terminals.corrected_mean(sheet)
    sheet.step(CONDUCTANCE, sheet[HEAT_RATE] / (factor * mean), WHY_CONDUCTANCE)
    answer = surface.size(sheet, sheet.choices[FIND.name])
    if HOT.capacity_rate in sheet and COLD.capacity_rate in sheet:
        sheet.step(CONDUCTANCE_BY_NTU, sheet[NTU] * balance.smaller_capacity(sheet), WHY_CHECK)
    if sheet[COLD.outlet].value >= sheet[HOT.outlet].value:
        sheet.remark(NOT_IN_PARALLEL)
    surface.check_passes(sheet)
    for stream in (HOT, COLD):
        stream.review(sheet)
    return [answer, *found]


def _duty(sheet: Worksheet, known: Stream) -> Variable:
    change = sheet[balance.CHANGES[known.inlet]]
    if change.value == 0:
        raise refuse(known.outlet, NO_DUTY)
    return sheet.step(HEAT_RATE, known.find_capacity_rate(sheet) * change, WHY_DUTY)


def _find_outlet(sheet: Worksheet, known: Stream, other: Stream) -> list[Variable]:
    require_above(sheet[HOT.inlet], sheet[COLD.inlet], terminals.HEAT_FLOWS_DOWNHILL)
    (terminals.hot_drop if known is HOT else terminals.cold_rise)(sheet)
    other.settle_capacity_rate(sheet, _duty(sheet, known), towards=sheet[known.inlet])
    balance.change(sheet, other)
    terminals.require_reachable(sheet, known.outlet)
    return [balance.outlet(sheet, other)]


def _find_flow(sheet: Worksheet, known: Stream, other: Stream) -> list[Variable]:
    duty, change = _duty(sheet, known), sheet[balance.CHANGES[other.inlet]]
    if change.value == 0:
        sheet.remark(balance.either(ISOTHERMAL, other))
        return []
    capacity = sheet.step(other.capacity_rate, duty / change, WHY_CAPACITY)
    specific_heat = other.find_specific_heat(sheet)
    return [sheet.step(other.mass_flow, capacity / specific_heat, WHY_FLOW)] if specific_heat else []


def _areas(sheet: Worksheet) -> Bars:
    """With the same duty and coefficient, the area is in proportion to NTU."""
    effectiveness, ratio, ntu = (sheet[each].value for each in (EFFECTIVENESS, CAPACITY_RATIO, NTU))
    bars = []
    for key, label in arrangements.ARRANGEMENT.options.items():
        rival = arrangements.relation_of(sheet, hot_is_smaller=terminals.hot_is_smaller(sheet), arrangement=key)
        if rival.reaches(effectiveness, ratio):
            bars.append(
                (label, sheet[AREA].value * (rival.transfer_units_at(effectiveness, ratio) / ntu if ntu else 1))
            )
    title = Text("Area in each arrangement that can do this duty", "المساحة في كل ترتيب يفي بهذا المعدل من الحرارة")
    return Bars("areas", title, AREA, bars)


def charts(sheet: Worksheet) -> list[AnyChart]:
    effectiveness = effectiveness_chart(terminals.relation(sheet), sheet[NTU].value, sheet[CAPACITY_RATIO].value)
    return [*correction_charts(sheet), along_the_exchanger(sheet), effectiveness, _areas(sheet)]


def _stream(stream: Stream, side: str) -> Group:
    return balance.group(
        stream,
        outlet=MISSING.other_than(f"{side}_outlet"),
        flow=MISSING.other_than(f"{side}_flow", "flows"),
        fluid=MISSING.other_than("flows"),
        flow_sought=MISSING.among(f"{side}_flow"),
    )


exchanger_sizing = Solver(
    id="exchanger-sizing",
    title=Text("Sizing an exchanger", "تحديد حجم المبادل"),
    summary=Text(
        "The duty is fixed. Find the missing temperature or flow, then the area, the tube length, "
        "the number of tubes or the overall coefficient.",
        "معدل انتقال الحرارة محدد. أوجد درجة الحرارة أو معدل السريان المجهول، ثم المساحة أو طول الأنبوب "
        "أو عدد الأنابيب أو المعامل الإجمالي.",
    ),
    sketch=Text("Two streams pass through an exchanger whose area is sought.", "يمر مائعان في مبادل مساحته مطلوبة."),
    groups=(
        Group(
            labels.QUESTION, (FIND, *arrangements.INPUTS, MISSING, Number(HEAT_RATE, "185 kW", MISSING.among("flows")))
        ),
        _stream(HOT, "hot"),
        _stream(COLD, "cold"),
        SURFACE.group(),
    ),
    outputs=(
        *surface.OUTPUTS,
        HEAT_RATE,
        HOT.outlet,
        COLD.outlet,
        HOT.mass_flow,
        COLD.mass_flow,
        LMTD,
        CORRECTION_FACTOR,
        EFFECTIVENESS,
        NTU,
        CAPACITY_RATIO,
        *balance.OUTPUTS,
    ),
    work=work,
    charts=charts,
    slips=slips.SIZING,
)
