"""A stream heated or cooled by a condensing vapour, a boiling liquid or a wall at one temperature.

Source: Elmardi Suleiman, heat exchanger problems and solutions, equation 1.10 and problems 2.15, 2.16, 2.25 and 2.31.
Valid for any arrangement, without superheat or subcooling.

>>> condenser_evaporator.solve(
...     find="length", saturated_fluid="typed", saturation_temperature=100, cold_fluid="typed", cold_specific_heat=4180,
...     cold_mass_flow=0.05, cold_inlet_temperature=15, cold_outlet_temperature=70, overall_coefficient=230,
...     diameter="25 mm", tubes_per_pass=1,
... )["length"]
12.05 m
"""

import numpy as np

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.charts import Chart, Curve, level
from solvers.core.guards import require_above, require_below
from solvers.core.quantities.common import HEAT_RATE, LATENT_HEAT, SATURATION_TEMPERATURE, SURFACE_TEMPERATURE
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.log_mean import LMTD
from solvers.exchangers import arrangements, slips, surface
from solvers.exchangers.charts import ALONG, PROFILE_TITLE, effectiveness_chart, profile_chart
from solvers.exchangers.isothermal.inputs import DUTY, FIND, GROUPS, PHASE_CHANGE_RATE, SATURATED, SIDE, STREAMS
from solvers.exchangers.quantities import CAPACITY_RATIO, CONDUCTANCE, EFFECTIVENESS, NTU, difference
from solvers.exchangers.relations.relation import Form, Relation
from solvers.exchangers.streams import COLD, HOT, Stream, settle

SPAN = difference("inlet_difference", "ΔT_in", Text("Difference at the inlet", "فرق درجة الحرارة عند الدخول"))
ANY_ARRANGEMENT, NO_RATIO = Relation(Form.COUNTERFLOW), Variable(CAPACITY_RATIO, 0)

STAYS_SATURATED = Text(
    "The fluid that changes phase stays saturated: there is no superheat and no subcooling.",
    "يبقى المائع الذي يتغير طوره مشبعًا، بلا تحميص ولا تبريد دون التشبع.",
)
MUST_BE_COLDER = Text("A vapour condenses only on something colder.", "لا يتكثف البخار إلا على ما هو أبرد منه.")
MUST_BE_HOTTER = Text("A liquid boils only on something hotter.", "لا يغلي السائل إلا على ما هو أسخن منه.")
NO_DIFFERENCE = Text(
    "It equals the temperature of the other side, so no heat passes, whatever the size.",
    "القيمة تساوي درجة حرارة الجانب الآخر، فلا تنتقل حرارة مهما كان حجم المبادل.",
)
APPROACHES = Text(
    "The stream moves from its inlet temperature towards that of the other side, and never quite reaches it.",
    "تتجه درجة حرارة المائع من درجة دخوله نحو درجة الجانب الآخر، ولا تبلغها تمامًا أبدًا.",
)
TOO_MUCH = Text(
    "It is {value}, but must be below {limit}. That much would take the stream all the way to {temperature}, "
    "which needs unlimited area.",
    "القيمة {value}، ويجب أن تقل عن {limit}. فهذا الحد يبلغ بالمائع {temperature} تمامًا، ويحتاج إلى مساحة غير محدودة.",
)

LESSON = "one-side-at-one-temperature"
WHY_SPAN = Why("The stream can change by this much at most.", "هذا أقصى ما يمكن أن تتغير به درجة حرارة المائع.", LESSON)
WHY_NTU = Why(
    "The other side acts as if its capacity rate were unlimited, so the stream's is the smaller one.",
    "يسلك الجانب الآخر كأن معدل سعته غير محدود، فمعدل سعة المائع المار هو الأصغر.",
    LESSON,
)
WHY_OUTLET = Why(
    "The stream closes this share of its distance from the other side.",
    "يقطع المائع هذه الحصة من الفرق بينه وبين الجانب الآخر.",
    LESSON,
)
WHY_EFFECTIVENESS = Why(
    "The effectiveness is what the stream gains or loses over the most that it could.",
    "الفاعلية هي ما يكتسبه المائع أو يفقده مقسومًا على أقصى ما يمكنه.",
    LESSON,
)
WHY_DUTY = Why("This is the energy balance of the stream.", "هذا هو اتزان الطاقة للمائع المار.", LESSON)
WHY_LATENT = Why(
    "Each kilogram that changes phase gives up or takes up its latent heat.",
    "كل كيلوجرام يتغير طوره يفقد حرارته الكامنة أو يكتسبها.",
    LESSON,
)
WHY_CONDUCTANCE = Why(
    "The definition of `NTU` gives the conductance that is needed.", "يعطي تعريف `NTU` المواصلة اللازمة.", LESSON
)
WHY_MEAN = Why(
    "With one side at one temperature `F` is 1, so this is the log-mean of the two end differences.",
    "حين يثبت أحد الجانبين عند درجة حرارة واحدة يكون `F` واحدًا، فهذا هو المتوسط اللوغاريثمي لفرقي الطرفين.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(arrangements.STEADY, arrangements.UNIFORM)
    stream = _stream(sheet)
    if stream is COLD:
        require_below(sheet[COLD.inlet], SATURATED.temperature(sheet), MUST_BE_COLDER)
    elif stream is HOT:
        require_above(sheet[HOT.inlet], SATURATED.temperature(sheet), MUST_BE_HOTTER)
    sheet.step(SPAN, _forwards(sheet, sheet[stream.inlet], _side(sheet)), WHY_SPAN)
    if (find := sheet.choices[FIND.name]) == "outlet":
        surface.conductance(sheet)
        settle(sheet, [stream], _rate)
        answers = [sheet[stream.outlet], _heat_rate(sheet)]
    else:
        _meet_duty(sheet)
        ntu = ANY_ARRANGEMENT.transfer_units(sheet, sheet[EFFECTIVENESS], NO_RATIO)
        sheet.step(CONDUCTANCE, ntu * sheet[stream.capacity_rate], WHY_CONDUCTANCE)
        answers = [surface.size(sheet, find)]
    sheet.step(LMTD, sheet[HEAT_RATE] / sheet[CONDUCTANCE], WHY_MEAN)
    if SURFACE_TEMPERATURE not in sheet:
        _phase_change(sheet)
    stream.review(sheet)
    return answers


def _stream(sheet: Worksheet) -> Stream:
    return STREAMS[sheet.choices[SIDE.name]]


def _side(sheet: Worksheet) -> Variable:
    return sheet.get(SURFACE_TEMPERATURE) or sheet[SATURATION_TEMPERATURE]


def _is_heated(sheet: Worksheet) -> bool:
    return _side(sheet).value >= sheet[_stream(sheet).inlet].value


def _forwards(sheet: Worksheet, start: Variable, end: Variable) -> Expr:
    """From one temperature to another, counted positive in the direction in which the stream moves."""
    return end - start if _is_heated(sheet) else start - end


def _outlet(sheet: Worksheet) -> Variable:
    stream = _stream(sheet)
    inlet, change = sheet[stream.inlet], sheet[EFFECTIVENESS] * sheet[SPAN]
    return sheet.step(stream.outlet, inlet + change if _is_heated(sheet) else inlet - change, WHY_OUTLET)


def _heat_rate(sheet: Worksheet) -> Variable:
    stream = _stream(sheet)
    capacity = sheet.get(stream.capacity_rate) or stream.find_capacity_rate(sheet)
    return sheet.step(HEAT_RATE, sheet[EFFECTIVENESS] * capacity * sheet[SPAN], WHY_DUTY)


def _rate(sheet: Worksheet) -> None:
    stream = _stream(sheet)
    ntu = sheet.step(NTU, sheet[CONDUCTANCE] / stream.find_capacity_rate(sheet), WHY_NTU)
    ANY_ARRANGEMENT.effectiveness(sheet, ntu, NO_RATIO)
    _outlet(sheet)


def _meet_duty(sheet: Worksheet) -> None:
    """From whichever is given, find the others of the effectiveness, the outlet and the heat rate."""
    stream = _stream(sheet)
    inlet, side, span = sheet[stream.inlet], _side(sheet), sheet[SPAN]
    if span.value == 0:
        raise refuse(stream.inlet, NO_DIFFERENCE)
    match sheet.chosen(DUTY):
        case "outlet":
            outlet, (low, high) = sheet[stream.outlet], (inlet, side) if _is_heated(sheet) else (side, inlet)
            require_above(outlet, low, APPROACHES)
            require_below(outlet, high, APPROACHES)
            sheet.step(EFFECTIVENESS, _forwards(sheet, inlet, outlet) / span, WHY_EFFECTIVENESS)
            _heat_rate(sheet)
        case "effectiveness":
            _require_finite_area(sheet, EFFECTIVENESS, sheet[EFFECTIVENESS].value)
            _outlet(sheet)
            _heat_rate(sheet)
        case _:
            given = PHASE_CHANGE_RATE if PHASE_CHANGE_RATE in sheet else HEAT_RATE
            duty = sheet.get(HEAT_RATE) or sheet.step(HEAT_RATE, sheet[given] * _latent_heat(sheet), WHY_LATENT)
            effectiveness = duty / (stream.settle_capacity_rate(sheet, duty, towards=side) * span)
            _require_finite_area(sheet, given, effectiveness.value)
            sheet.step(EFFECTIVENESS, effectiveness, WHY_EFFECTIVENESS)
            _outlet(sheet)


def _require_finite_area(sheet: Worksheet, given: Quantity, effectiveness: float) -> None:
    if not ANY_ARRANGEMENT.reaches(effectiveness, 0):
        limit = Measure(sheet[given].value / effectiveness, given.kind)
        raise refuse(given, TOO_MUCH.fill(value=sheet[given].measure, limit=limit, temperature=_side(sheet).measure))


def _latent_heat(sheet: Worksheet) -> Variable:
    return SATURATED.properties(sheet).get(LATENT_HEAT)


def _phase_change(sheet: Worksheet) -> None:
    sheet.assume(STAYS_SATURATED)
    if PHASE_CHANGE_RATE not in sheet and (LATENT_HEAT in sheet or SATURATED.field.fluid(sheet)):
        sheet.step(PHASE_CHANGE_RATE, sheet[HEAT_RATE] / _latent_heat(sheet), WHY_LATENT)
    SATURATED.field.note_typed(sheet, LATENT_HEAT)


def charts(sheet: Worksheet) -> list[Chart]:
    side, inlet, ntu = _side(sheet), sheet[_stream(sheet).inlet].value, sheet[NTU].value
    shape = Text(
        "The stream approaches the temperature of the other side, quickly at first and then ever more slowly.",
        "تقترب درجة حرارة المائع من درجة الجانب الآخر، بسرعة أولًا ثم ببطء متزايد.",
    )

    def curves() -> list[Curve]:
        stream = side.value + (inlet - side.value) * np.exp(-ntu * ALONG)
        return [Curve(Text("Stream", "المائع المار"), ALONG, stream), level(side.quantity.label, ALONG, side.value)]

    return [
        profile_chart(PROFILE_TITLE, shape, [(0, inlet), (1, sheet[_stream(sheet).outlet].value)], curves),
        effectiveness_chart(ANY_ARRANGEMENT, ntu, 0, family=()),
    ]


condenser_evaporator = Solver(
    id="condenser-evaporator",
    title=Text("Condenser, evaporator or isothermal wall", "مكثف أو مبخر أو جدار ثابت درجة الحرارة"),
    summary=Text(
        "One side stays at one temperature, so the arrangement does not matter. "
        "Find the outlet and the mass that changes phase, or the size for a duty.",
        "يبقى أحد الجانبين عند درجة حرارة ثابتة، فلا أثر لترتيب السريان. "
        "أوجد درجة الخروج والكتلة التي يتغير طورها، أو الحجم اللازم لحمل حراري معطى.",
    ),
    sketch=Text(
        "A stream flows through a tube whose outside is at one temperature.",
        "مائع يسري في أنبوب درجة الحرارة خارجه ثابتة.",
    ),
    groups=GROUPS,
    outputs=(
        *(stream.outlet for stream in STREAMS.values()),
        HEAT_RATE,
        PHASE_CHANGE_RATE,
        *surface.OUTPUTS,
        EFFECTIVENESS,
        NTU,
        LMTD,
        *(stream.specific_heat for stream in STREAMS.values()),
        SATURATION_TEMPERATURE,
        LATENT_HEAT,
    ),
    work=work,
    charts=charts,
    slips=slips.CONDENSER,
)
