"""One kilogram of water, followed round the plant."""

from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import smaller
from solvers.core.guards import require_above, require_below
from solvers.core.quantities.common import LATENT_HEAT
from solvers.core.quantities.kinds import TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.cycles import shared
from solvers.cycles.rankine.quantities import (
    BOILER_PRESSURE,
    BOILING_POINT,
    CONDENSER_PRESSURE,
    CONDENSER_TEMPERATURE,
    EXHAUST_ENTHALPY,
    FEED_ENTHALPY,
    IDEAL_ENTHALPY,
    IDEAL_QUALITY,
    INLET_ENTHALPY,
    INLET_ENTROPY,
    INLET_TEMPERATURE,
    LATENT_ENTROPY,
    LIQUID_ENTHALPY,
    LIQUID_ENTROPY,
    LIQUID_VOLUME,
    PUMP_EFFICIENCY,
    PUMP_WORK,
    TURBINE_EFFICIENCY,
    TURBINE_WORK,
)
from solvers.cycles.shared import EXHAUST_QUALITY, HEAT_ADDED, HEAT_REJECTED, NET_WORK, limit
from solvers.properties import states
from solvers.properties.fluids import WATER
from solvers.properties.lookup import blaming
from solvers.properties.states import Saturation, State

LESSON = "steam-cycle"

IN_THE_BOILER = Text("The saturation value in the boiler", "قيمة التشبع في الغلاية")
CRITICAL = Text("The critical temperature", "درجة الحرارة الحرجة")
DRY_ENOUGH = Text("The lowest that leaves any vapour in the exhaust", "أدنى قيمة تترك بخارًا في العادم")
MUST_EXPAND = Text(
    "The steam can only expand from a higher pressure to a lower one.", "لا يتمدد البخار إلا من ضغط أعلى إلى ضغط أدنى."
)
STILL_WATER = Text(
    "Below it the water is still liquid. For steam that has only just boiled, choose dry saturated.",
    "دون هذه الدرجة يبقى الماء سائلًا. وإن كان البخار عند درجة الغليان تمامًا فاختر «جاف مشبع».",
)
NO_STEAM = Text("Otherwise the turbine runs on liquid, not steam.", "وإلا عمل التوربين بسائل لا ببخار.")
NO_NET_WORK = Text(
    "The pump would take {pump} and the turbine give only {turbine}, so the plant delivers no work.",
    "ستستهلك المضخة {pump} ولا يعطي التوربين إلا {turbine}، فلا تنتج المحطة شغلًا.",
)

WHY_VACUUM = Why(
    "Liquid and vapour stand together in the condenser, so the steam tables tie its pressure to its temperature.",
    "يجتمع السائل والبخار في المكثف، فتربط جداول البخار ضغطه بدرجة حرارته.",
    "vacuum-condenser",
)
WHY_CONDENSER = Why(
    "From the steam tables (IAPWS-95, through CoolProp), at saturation in the condenser. State 1 is the liquid.",
    "من جداول البخار (`IAPWS-95` عبر `CoolProp`) عند التشبع في المكثف. والحالة `1` هي السائل المشبع.",
    LESSON,
)
WHY_BOILER = Why(
    "From the steam tables, at saturation in the boiler.", "من جداول البخار عند التشبع في الغلاية.", LESSON
)
WHY_SUPERHEATED = Why(
    "From the tables of superheated steam, at the boiler's pressure and the turbine's inlet temperature.",
    "من جداول البخار المحمص، عند ضغط الغلاية ودرجة الحرارة عند مدخل التوربين.",
    LESSON,
)
WHY_PUMP = Why(
    "Water hardly compresses, so an ideal pump's work is the volume times the rise in pressure.",
    "لا يكاد الماء ينضغط، فشغل المضخة المثالية هو الحجم مضروبًا في ارتفاع الضغط.",
    LESSON,
)
WHY_REAL_PUMP = Why(
    "An ideal pump's work is the volume times the rise in pressure. A real one needs more, so we divide.",
    "شغل المضخة المثالية هو الحجم مضروبًا في ارتفاع الضغط. والمضخة الحقيقية تحتاج إلى أكثر منه، فنقسم على الكفاءة.",
    LESSON,
)
WHY_FEED = Why("The pump's work stays in the water.", "يبقى شغل المضخة في الماء.", LESSON)
WHY_ISENTROPIC = Why(
    "An ideal turbine keeps the entropy constant, and the steam ends as a mixture of liquid and vapour.",
    "يحفظ التوربين المثالي الإنتروبيا ثابتة، فينتهي البخار خليطًا من سائل وبخار.",
    LESSON,
)
WHY_MIXTURE = Why(
    "A mixture has the liquid's enthalpy plus the latent heat of its dry share.",
    "إنثالبي الخليط هو إنثالبي السائل مضافًا إليه الحرارة الكامنة للجزء الجاف منه.",
    LESSON,
)
WHY_STILL_SUPERHEATED = Why(
    "The entropy is above that of dry saturated steam in the condenser, so we read the superheated tables.",
    "الإنتروبيا أكبر من إنتروبيا البخار الجاف المشبع في المكثف، فنقرأ من جداول البخار المحمص.",
    LESSON,
)
WHY_TURBINE = Why(
    "The turbine loses no heat, so its work is the drop in enthalpy.",
    "لا يفقد التوربين حرارة، فشغله هو الهبوط في الإنثالبي.",
    LESSON,
)
WHY_REAL_TURBINE = Why(
    "A real turbine gives only a share of the isentropic drop in enthalpy, so we multiply.",
    "لا يعطي التوربين الحقيقي إلا جزءًا من هبوط الإنثالبي عند ثبات الإنتروبيا، فنضرب في الكفاءة.",
    LESSON,
)
WHY_EXHAUST = Why("What the turbine does not take stays in the steam.", "ما لا يأخذه التوربين يبقى في البخار.", LESSON)
WHY_QUALITY = Why(
    "This share of the exhaust is vapour. The rest is drops of water.",
    "هذه هي نسبة البخار في العادم، والباقي قطرات ماء.",
    LESSON,
)
WHY_ALL_VAPOUR = Why(
    "The exhaust holds more than the latent heat, so it is still superheated: all of it is vapour.",
    "يحمل العادم أكثر من الحرارة الكامنة، فهو ما زال محمصًا، أي أنه بخار كله.",
    LESSON,
)
WHY_HEAT = Why(
    "The boiler and the condenser do no work, so the heat in each is the change of enthalpy across it.",
    "لا شغل في الغلاية ولا في المكثف، فالحرارة في كل منهما هي التغير في الإنثالبي عبره.",
    LESSON,
)
WHY_NET_WORK = Why("The turbine has to drive the pump.", "على التوربين أن يدير المضخة.", LESSON)


def run_cycle(sheet: Worksheet) -> None:
    _condenser(sheet)
    _pump(sheet)
    _boiler(sheet)
    _turbine(sheet)
    sheet.step(HEAT_ADDED, sheet[INLET_ENTHALPY] - sheet[FEED_ENTHALPY], WHY_HEAT)
    sheet.step(HEAT_REJECTED, sheet[EXHAUST_ENTHALPY] - sheet[LIQUID_ENTHALPY], WHY_HEAT)
    turbine, pump = sheet[TURBINE_WORK], sheet[PUMP_WORK]
    if sheet.step(NET_WORK, turbine - pump, WHY_NET_WORK).value <= 0:
        guilty = min((TURBINE_EFFICIENCY, PUMP_EFFICIENCY), key=lambda each: sheet.values(each).get(each.name, 1))
        raise refuse(guilty, NO_NET_WORK.fill(pump=pump.measure, turbine=turbine.measure))
    shared.rate_cycle(sheet, sheet[CONDENSER_TEMPERATURE], sheet[INLET_TEMPERATURE])


def condensing_at(sheet: Worksheet, temperature: float) -> Worksheet:
    """The same plant with another condenser, on a sheet of its own."""
    givens = {name: given for name, given in sheet.givens.items() if name != CONDENSER_PRESSURE.name}
    other = Worksheet(givens | {CONDENSER_TEMPERATURE.name: Variable(CONDENSER_TEMPERATURE, temperature, given=True)})
    run_cycle(other)
    return other


def four_states(sheet: Worksheet) -> tuple[State, State, State, State]:
    feed = states.isobaric(WATER, sheet[BOILER_PRESSURE].value, enthalpy=sheet[FEED_ENTHALPY].value)
    exhaust = states.isobaric(WATER, sheet[CONDENSER_PRESSURE].value, enthalpy=sheet[EXHAUST_ENTHALPY].value)
    return _saturation(_stated_condenser(sheet)).liquid, feed, _turbine_inlet(sheet), exhaust


def boils(pressure: float) -> bool:
    return pressure < states.limits(WATER).critical_pressure


def _saturation(stated: Variable) -> Saturation:
    with blaming(stated.quantity):
        if stated.quantity.kind is TEMPERATURE:
            return states.saturated(WATER, temperature=stated.value)
        return states.saturated(WATER, pressure=stated.value)


def _stated_condenser(sheet: Worksheet) -> Variable:
    return sheet.givens.get(CONDENSER_PRESSURE.name) or sheet[CONDENSER_TEMPERATURE]


def _turbine_inlet(sheet: Worksheet) -> State:
    if temperature := sheet.givens.get(INLET_TEMPERATURE.name):
        with blaming(INLET_TEMPERATURE):
            return states.at(WATER, temperature.value, sheet[BOILER_PRESSURE].value)
    return _saturation(sheet[BOILER_PRESSURE]).vapour


def _condenser(sheet: Worksheet) -> None:
    stated, boiler = _stated_condenser(sheet), sheet[BOILER_PRESSURE]
    both = _saturation(stated)
    if CONDENSER_PRESSURE in sheet:
        require_below(stated, boiler, MUST_EXPAND)
        sheet.look_up(CONDENSER_TEMPERATURE, both.temperature, WHY_VACUUM, stated)
    else:
        if boils(boiler.value):
            require_below(stated, limit(stated.quantity, IN_THE_BOILER, _saturation(boiler).temperature), MUST_EXPAND)
        sheet.look_up(CONDENSER_PRESSURE, both.pressure, WHY_VACUUM, stated)
    row = {
        LIQUID_VOLUME: both.liquid.specific_volume,
        LIQUID_ENTHALPY: both.liquid.enthalpy,
        LATENT_HEAT: both.latent_heat,
        LIQUID_ENTROPY: both.liquid.entropy,
        LATENT_ENTROPY: both.vapour.entropy - both.liquid.entropy,
    }
    for quantity, value in row.items():
        sheet.look_up(quantity, value, WHY_CONDENSER, stated)


def _pump(sheet: Worksheet) -> None:
    ideal = sheet[LIQUID_VOLUME] * (sheet[BOILER_PRESSURE] - sheet[CONDENSER_PRESSURE])
    if PUMP_EFFICIENCY in sheet:
        sheet.step(PUMP_WORK, ideal / sheet[PUMP_EFFICIENCY], WHY_REAL_PUMP)
    else:
        sheet.step(PUMP_WORK, ideal, WHY_PUMP)
    sheet.step(FEED_ENTHALPY, sheet[LIQUID_ENTHALPY] + sheet[PUMP_WORK], WHY_FEED)


def _boiler(sheet: Worksheet) -> None:
    pressure = sheet[BOILER_PRESSURE]
    if temperature := sheet.get(INLET_TEMPERATURE):
        _require_steam(sheet, temperature)
        why, arguments = WHY_SUPERHEATED, [pressure, temperature]
    else:
        sheet.look_up(INLET_TEMPERATURE, _saturation(pressure).temperature, WHY_BOILER, pressure)
        why, arguments = WHY_BOILER, [pressure]
    inlet = _turbine_inlet(sheet)
    sheet.look_up(INLET_ENTHALPY, inlet.enthalpy, why, *arguments)
    sheet.look_up(INLET_ENTROPY, inlet.entropy, why, *arguments)


def _require_steam(sheet: Worksheet, temperature: Variable) -> None:
    pressure = sheet[BOILER_PRESSURE]
    if boils(pressure.value):
        boiling = sheet.look_up(BOILING_POINT, _saturation(pressure).temperature, WHY_BOILER, pressure)
        require_above(temperature, boiling, STILL_WATER)
        return
    require_above(temperature, limit(BOILING_POINT, CRITICAL, states.limits(WATER).critical_temperature), NO_STEAM)
    # Far above the critical pressure, even this fluid can be so dense that it expands into liquid.
    if _turbine_inlet(sheet).entropy <= (entropy := sheet[LIQUID_ENTROPY].value):
        lowest = states.isobaric(WATER, pressure.value, entropy=entropy).temperature
        require_above(temperature, limit(BOILING_POINT, DRY_ENOUGH, lowest), NO_STEAM)


def _turbine(sheet: Worksheet) -> None:
    inlet = sheet[INLET_ENTHALPY]
    if TURBINE_EFFICIENCY in sheet:
        ideal = _expand_isentropically(sheet, IDEAL_QUALITY, IDEAL_ENTHALPY)
        work = sheet.step(TURBINE_WORK, sheet[TURBINE_EFFICIENCY] * (inlet - ideal), WHY_REAL_TURBINE)
        sheet.step(EXHAUST_ENTHALPY, inlet - work, WHY_EXHAUST)
    else:
        sheet.step(TURBINE_WORK, inlet - _expand_isentropically(sheet, EXHAUST_QUALITY, EXHAUST_ENTHALPY), WHY_TURBINE)
    if EXHAUST_QUALITY not in sheet:
        share = (sheet[EXHAUST_ENTHALPY] - sheet[LIQUID_ENTHALPY]) / sheet[LATENT_HEAT]
        if share.value <= 1:
            sheet.step(EXHAUST_QUALITY, share, WHY_QUALITY)
        else:
            sheet.step(EXHAUST_QUALITY, smaller(share, 1), WHY_ALL_VAPOUR)


def _expand_isentropically(sheet: Worksheet, quality: Quantity, enthalpy: Quantity) -> Variable:
    entropy, pressure = sheet[INLET_ENTROPY], sheet[CONDENSER_PRESSURE]
    share = (entropy - sheet[LIQUID_ENTROPY]) / sheet[LATENT_ENTROPY]
    if share.value > 1:
        end = states.isobaric(WATER, pressure.value, entropy=entropy.value)
        return sheet.look_up(enthalpy, end.enthalpy, WHY_STILL_SUPERHEATED, pressure, entropy)
    dryness = sheet.step(quality, share, WHY_ISENTROPIC)
    return sheet.step(enthalpy, sheet[LIQUID_ENTHALPY] + dryness * sheet[LATENT_HEAT], WHY_MIXTURE)
