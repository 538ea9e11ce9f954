"""The ideal Brayton cycle, the model of a gas turbine: steady flow, with heat added at constant pressure.

Source: the standard relations for the cycle that source D describes in §I-6-5. Valid for constant specific heats, an
isentropic compressor and turbine, and no regenerator.

>>> brayton_cycle.solve(
...     initial_temperature="300 K", initial_pressure="1 bar", pressure_ratio=8, maximum_temperature="1300 K",
...     specific_heat=1005, specific_heat_ratio=1.4,
... )["efficiency"]
0.448
"""

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import ALWAYS, Group, Number
from solvers.core.quantities.common import MASS_FLOW, SPECIFIC_HEAT
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.cycles import shared, slips
from solvers.cycles.gas import charts, forms, working
from solvers.cycles.gas.quantities import (
    COMPRESSION_WORK,
    EXPANSION_WORK,
    FOUR,
    HEAT_RATIO,
    MAXIMUM_TEMPERATURE,
    ONE,
    PRESSURE_RATIO,
    THREE,
    TWO,
)
from solvers.cycles.shared import EFFICIENCY, HEAT_ADDED, HEAT_REJECTED, NET_POWER, NET_WORK

LESSON = "brayton-efficiency"
TITLE = Text("Brayton cycle", "دورة برايتون")
FIND = forms.find(PRESSURE_RATIO)

STEADY_FLOW = Text(
    "The flow is steady, and changes of kinetic and potential energy are negligible.",
    "السريان مستقر، والتغير في طاقتي الحركة والوضع مهمل.",
)
WHY_RATIO = Why(
    "The efficiency depends on the pressure ratio alone, so its formula is solved for the ratio.",
    "تعتمد الكفاءة على نسبة الضغط وحدها، فنحل صيغتها لإيجاد هذه النسبة.",
    LESSON,
)
WHY_ISENTROPIC = Why(
    "The process is isentropic. With a ratio of pressures the exponent is `(k − 1)/k`, not `k − 1`.",
    "الإجراء ثابت الإنتروبيا، والأس مع نسبة الضغوط هو `(k − 1)/k` لا `k − 1`.",
    LESSON,
)
WHY_HEAT = Why(
    "The gas is heated and cooled at constant pressure, so each heat is a change of enthalpy.",
    "يُسخَّن الغاز ويُبرَّد عند ضغط ثابت، فكل من الحرارتين تغير في الإنثالبي.",
    LESSON,
)
WHY_WORK = Why(
    "In steady flow with no heat loss, the work of the compressor or the turbine is the change of enthalpy across it.",
    "في السريان المستقر دون فقد حراري، شغل الضاغط أو التوربين هو التغير في الإنثالبي عبره.",
    LESSON,
)


def brayton_efficiency(sheet: Worksheet) -> Expr:
    k = sheet[HEAT_RATIO]
    return 1 - sheet[PRESSURE_RATIO] ** ((1 - k) / k)


def work(sheet: Worksheet) -> list[Variable]:
    cp, k = sheet[SPECIFIC_HEAT], sheet[HEAT_RATIO]
    if EFFICIENCY in sheet:
        sheet.step(PRESSURE_RATIO, (1 - sheet[EFFICIENCY]) ** (k / (1 - k)), WHY_RATIO)
    working.begin(sheet)
    sheet.assume(STEADY_FLOW)
    temperature_ratio = sheet[PRESSURE_RATIO] ** ((k - 1) / k)
    working.compress(sheet, PRESSURE_RATIO)
    sheet.step(TWO.temperature, sheet[ONE.temperature] * temperature_ratio, WHY_ISENTROPIC)
    working.complete(sheet, TWO)
    working.require_hotter(sheet, than=TWO)
    working.unchanged(sheet, THREE.pressure, TWO.pressure)
    working.complete(sheet, THREE)
    working.unchanged(sheet, FOUR.pressure, ONE.pressure)
    sheet.step(FOUR.temperature, sheet[THREE.temperature] / temperature_ratio, WHY_ISENTROPIC)
    working.complete(sheet, FOUR)

    sheet.step(HEAT_ADDED, cp * working.warmer(sheet, THREE, TWO), WHY_HEAT)
    sheet.step(HEAT_REJECTED, cp * working.warmer(sheet, FOUR, ONE), WHY_HEAT)
    sheet.step(COMPRESSION_WORK, cp * working.warmer(sheet, TWO, ONE), WHY_WORK)
    sheet.step(EXPANSION_WORK, cp * working.warmer(sheet, THREE, FOUR), WHY_WORK)
    working.conclude(sheet)
    working.confirm_efficiency(sheet, brayton_efficiency(sheet), LESSON)
    if NET_POWER in sheet:
        sheet.step(MASS_FLOW, sheet[NET_POWER] / sheet[NET_WORK], shared.WHY_MASS_FLOW)
    return working.answers(sheet, PRESSURE_RATIO)


def diagrams(sheet: Worksheet) -> list[Chart]:
    def curves() -> list[Curve]:
        k = sheet[HEAT_RATIO]
        no_heat_added = (sheet[THREE.temperature] / sheet[ONE.temperature]) ** (k / (k - 1))
        ratios = charts.axis(sheet[PRESSURE_RATIO].value, high=no_heat_added.value)
        own = charts.swept(TITLE, brayton_efficiency(sheet), PRESSURE_RATIO, ratios)
        return [own, charts.carnot_ceiling(sheet, ratios)]

    shape = Text(
        "The efficiency rises with the pressure ratio, and meets Carnot's only where no more heat can be added.",
        "ترتفع الكفاءة مع نسبة الضغط، ولا تبلغ كفاءة كارنو إلا حين يتعذر أن تضاف أي حرارة.",
    )
    loops = charts.loops(sheet, (charts.ISENTROPIC, charts.ISOBARIC) * 2)
    return [*loops, charts.efficiency(sheet, PRESSURE_RATIO, shape, curves)]


brayton_cycle = Solver(
    id="brayton-cycle",
    title=TITLE,
    summary=Text(
        "The ideal gas turbine. Find the efficiency, the net work and the share that the compressor takes back.",
        "التوربين الغازي المثالي. أوجد الكفاءة والشغل الصافي والنسبة التي يستهلكها الضاغط.",
    ),
    sketch=Text(
        "A compressor, a heater and a turbine. The turbine drives the compressor on the same shaft.",
        "ضاغط ومسخِّن وتوربين، ويدير التوربين الضاغط على العمود نفسه.",
    ),
    groups=(
        forms.question(FIND, "0.45"),
        forms.cycle(
            forms.ratio(PRESSURE_RATIO, "8", FIND.among("efficiency")),
            Number(MAXIMUM_TEMPERATURE, "1000 °C"),
            temperature="20 °C",
        ),
        forms.GAS,
        Group(
            shared.PLANT_SIZE,
            (Number(NET_POWER, "30 MW", optional=ALWAYS, hint=Text("Gives the gas flow.", "تعطي معدل سريان الغاز.")),),
        ),
    ),
    outputs=(PRESSURE_RATIO, MASS_FLOW, *forms.PERFORMANCE),
    work=work,
    charts=diagrams,
    slips=slips.BRAYTON,
)
