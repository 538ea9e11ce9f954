"""The simple Rankine cycle of a steam plant, with dry saturated or superheated steam and ideal or real machines.

Source: the standard relations for the cycle that source D describes in §I-6-2 and §II-2, with water and steam from
IAPWS-95. Valid for a condenser between the triple and the critical point, and a boiler up to 100 MPa and 1000 °C.

>>> rankine_cycle.solve(boiler_pressure="50 bar", condenser_pressure="0.06 bar")["efficiency"]
0.3606
"""

from solvers.core.algebra.expressions import Variable
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities.common import ANY_TEMPERATURE, PRESSURE
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.tables import Table
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.cycles import shared, slips
from solvers.cycles.rankine import charts, working
from solvers.cycles.rankine.quantities import (
    ANY_ENTHALPY,
    ANY_QUALITY,
    BOILER_DUTY,
    BOILER_PRESSURE,
    CONDENSER_DUTY,
    CONDENSER_PRESSURE,
    CONDENSER_TEMPERATURE,
    INLET_TEMPERATURE,
    PUMP_EFFICIENCY,
    PUMP_WORK,
    REFERENCE_EFFICIENCY,
    REFERENCE_TEMPERATURE,
    REFERENCE_WORK,
    TURBINE_EFFICIENCY,
    TURBINE_WORK,
    WORK_GAIN,
)
from solvers.cycles.shared import (
    BACK_WORK_RATIO,
    CARNOT_EFFICIENCY,
    EFFICIENCY,
    EXHAUST_QUALITY,
    HEAT_ADDED,
    HEAT_REJECTED,
    NET_POWER,
    NET_WORK,
    STEAM_FLOW,
)
from solvers.properties.lookup import blaming

TRIPLE_POINT = 273.16

INLET_STATE = Choice(
    "turbine_inlet_state",
    Text("Steam at the turbine inlet", "البخار عند مدخل التوربين"),
    {"superheated": Text("Superheated", "محمص"), "dry_saturated": Text("Dry saturated", "جاف مشبع")},
)
CONDENSER = Choice(
    "condenser",
    Text("The condenser is given by its", "المكثف معطى بدلالة"),
    {"pressure": Text("Pressure", "الضغط"), "temperature": ANY_TEMPERATURE.label},
)
MACHINES = Choice(
    "machines",
    Text("Turbine and pump", "التوربين والمضخة"),
    {
        "real": Text("Real, with known efficiencies", "حقيقيان معلوما الكفاءة"),
        "ideal": Text("Ideal (isentropic)", "مثاليان (إنتروبيا ثابتة)"),
    },
)

ASSUMPTIONS = (
    Text(
        "The flow is steady, with no pressure losses and no change of kinetic or potential energy.",
        "السريان مستقر، بلا فقد في الضغط ولا تغير في طاقتي الحركة والوضع.",
    ),
    Text(
        "The turbine and the pump lose no heat, and the water in the pump is incompressible.",
        "لا يفقد التوربين ولا المضخة حرارة، والماء في المضخة غير قابل للانضغاط.",
    ),
    Text("Saturated liquid leaves the condenser.", "يخرج من المكثف سائل مشبع."),
)
DRY_EXHAUST = Range(
    EXHAUST_QUALITY,
    Text("a practical steam turbine", "التوربين البخاري العملي"),
    Text(
        "Drops of water would erode the last blades. More superheat or a lower boiler pressure gives a drier exhaust.",
        "ستنحت قطرات الماء الريش الأخيرة. وزيادة التحميص أو خفض ضغط الغلاية يعطي عادمًا أكثر جفافًا.",
    ),
    low=0.88,
)
WHY_DUTY = Why(
    "The heat per kilogram is multiplied by the steam flow.", "نضرب الحرارة لكل كيلوجرام في معدل سريان البخار."
)
WHY_REFERENCE = Why(
    "The same steps are repeated with the condenser at the reference temperature.",
    "نعيد الخطوات نفسها والمكثف عند درجة الحرارة المرجعية.",
    "vacuum-condenser",
)
WHY_GAIN = Why(
    "A colder condenser has a lower pressure, so the steam expands further and gives more work.",
    "المكثف الأبرد أقل ضغطًا، فيتمدد البخار أكثر ويعطي شغلًا أكبر.",
    "vacuum-condenser",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(*ASSUMPTIONS)
    working.run_cycle(sheet)
    sheet.check(DRY_EXHAUST)
    sheet.step(BACK_WORK_RATIO, sheet[PUMP_WORK] / sheet[TURBINE_WORK], shared.WHY_BACK_WORK)
    if NET_POWER in sheet:
        flow = sheet.step(STEAM_FLOW, sheet[NET_POWER] / sheet[NET_WORK], shared.WHY_MASS_FLOW)
        sheet.step(BOILER_DUTY, flow * sheet[HEAT_ADDED], WHY_DUTY)
        sheet.step(CONDENSER_DUTY, flow * sheet[HEAT_REJECTED], WHY_DUTY)
    if REFERENCE_TEMPERATURE in sheet:
        _compare(sheet)
    rows = [
        (each.temperature, each.pressure, each.enthalpy, each.entropy, each.quality)
        for each in working.four_states(sheet)
    ]
    columns = ANY_TEMPERATURE, PRESSURE, ANY_ENTHALPY, shared.ANY_ENTROPY, ANY_QUALITY
    sheet.tabulate(Table(columns, rows, shared.THE_STATES, shared.STATE_LABELS))
    return [sheet[EFFICIENCY], sheet[NET_WORK]]


def _compare(sheet: Worksheet) -> None:
    temperature = sheet[REFERENCE_TEMPERATURE]
    with blaming(REFERENCE_TEMPERATURE):
        other = working.condensing_at(sheet, temperature.value)
    sheet.look_up(REFERENCE_EFFICIENCY, other[EFFICIENCY].value, WHY_REFERENCE, temperature)
    reference = sheet.look_up(REFERENCE_WORK, other[NET_WORK].value, WHY_REFERENCE, temperature)
    sheet.step(WORK_GAIN, sheet[NET_WORK] / reference - 1, WHY_GAIN)


rankine_cycle = Solver(
    id="rankine-cycle",
    title=charts.TITLE,
    summary=Text(
        "The steam plant, worked from the steam tables. Find the work, the efficiency and the steam flow.",
        "المحطة البخارية محلولة بجداول البخار. أوجد الشغل والكفاءة ومعدل سريان البخار.",
    ),
    sketch=Text(
        "Water goes round a loop through the pump, the boiler, the turbine and the condenser.",
        "يدور الماء في حلقة تمر بالمضخة فالغلاية فالتوربين فالمكثف.",
    ),
    groups=(
        Group(
            Text("Boiler", "الغلاية"),
            (
                Number(BOILER_PRESSURE, "60 bar", at_most=1e8),
                INLET_STATE,
                Number(INLET_TEMPERATURE, "500 °C", INLET_STATE.among("superheated"), at_most=1273.15),
            ),
        ),
        Group(
            Text("Condenser", "المكثف"),
            (
                CONDENSER,
                Number(CONDENSER_PRESSURE, "10 kPa", CONDENSER.among("pressure")),
                Number(CONDENSER_TEMPERATURE, "45 °C", CONDENSER.among("temperature"), at_least=TRIPLE_POINT),
                Number(
                    REFERENCE_TEMPERATURE,
                    "100 °C",
                    optional=ALWAYS,
                    hint=Text(
                        "Shows what the vacuum gains. An exhaust to the open air is at 100 °C.",
                        "تبيّن ما نكسبه من التفريغ. العادم المطرود إلى الجو درجة حرارته `100 °C`.",
                    ),
                    at_least=TRIPLE_POINT,
                ),
            ),
        ),
        Group(
            Text("Machines", "الآلات"),
            (
                MACHINES,
                Number(TURBINE_EFFICIENCY, "0.85", MACHINES.among("real"), at_least=0.05),
                Number(PUMP_EFFICIENCY, "0.8", MACHINES.among("real"), at_least=0.05),
            ),
        ),
        Group(
            shared.PLANT_SIZE,
            (
                Number(
                    NET_POWER, "100 MW", optional=ALWAYS, hint=Text("Gives the steam flow.", "تعطي معدل سريان البخار.")
                ),
            ),
        ),
    ),
    outputs=(
        EFFICIENCY,
        NET_WORK,
        TURBINE_WORK,
        PUMP_WORK,
        HEAT_ADDED,
        HEAT_REJECTED,
        EXHAUST_QUALITY,
        STEAM_FLOW,
        BOILER_DUTY,
        CONDENSER_DUTY,
        WORK_GAIN,
        REFERENCE_WORK,
        REFERENCE_EFFICIENCY,
        CARNOT_EFFICIENCY,
        BACK_WORK_RATIO,
        INLET_TEMPERATURE,
        CONDENSER_PRESSURE,
        CONDENSER_TEMPERATURE,
    ),
    work=work,
    charts=charts.charts,
    slips=slips.RANKINE,
)
