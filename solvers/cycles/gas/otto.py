"""The Otto cycle, the model of a spark-ignition engine: heat is added at constant volume.

Source: the standard relations for the cycle that source D describes in §I-6-3. Valid for constant specific heats.

>>> otto_cycle.solve(
...     initial_temperature=25, initial_pressure="1 bar", compression_ratio=8, heat_added="800 kJ/kg",
...     specific_heat=1005, specific_heat_ratio=1.4,
... )["efficiency"]
0.5647
"""

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.charts import Chart
from solvers.core.inputs import Number
from solvers.core.quantities.common import SPECIFIC_HEAT
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Handover, Range
from solvers.core.worksheet import Worksheet
from solvers.cycles import slips
from solvers.cycles.gas import charts, forms, working
from solvers.cycles.gas.quantities import (
    COMPRESSION_RATIO,
    COMPRESSION_WORK,
    EXPANSION_WORK,
    FOUR,
    HEAT_RATIO,
    ISOCHORIC_HEAT,
    MAXIMUM_TEMPERATURE,
    ONE,
    THREE,
    TWO,
)
from solvers.cycles.shared import EFFICIENCY, HEAT_ADDED

LESSON = "otto-efficiency"
TITLE = Text("Otto cycle", "دورة أوتو")
FIND = forms.find(COMPRESSION_RATIO)
HEATING = forms.heating(HEAT_ADDED, MAXIMUM_TEMPERATURE)

NO_KNOCK = Range(
    COMPRESSION_RATIO,
    Text("a spark-ignition engine", "محرك الإشعال بالشرارة"),
    Text(
        "Petrol would ignite before the spark, and the engine would knock. Such ratios belong to Diesel engines.",
        "سيشتعل البنزين قبل الشرارة فيحدث الصفع في المحرك. مثل هذه النسب يخص محركات ديزل.",
    ),
    high=14,
)
WHY_RATIO = Why(
    "The efficiency depends on the compression ratio alone, so its formula is solved for the ratio.",
    "تعتمد الكفاءة على نسبة الانضغاط وحدها، فنحل صيغتها لإيجاد هذه النسبة.",
    LESSON,
)
WHY_HEATING = Why(
    "From 2 to 3 the piston stands still, so all the heat goes into internal energy.",
    "من الحالة `2` إلى الحالة `3` لا يتحرك المكبس، فتذهب الحرارة كلها إلى الطاقة الداخلية.",
    LESSON,
)


def otto_efficiency(sheet: Worksheet) -> Expr:
    return 1 - sheet[COMPRESSION_RATIO] ** (1 - sheet[HEAT_RATIO])


def work(sheet: Worksheet) -> list[Variable]:
    if EFFICIENCY in sheet:
        sheet.step(COMPRESSION_RATIO, (1 - sheet[EFFICIENCY]) ** (1 / (1 - sheet[HEAT_RATIO])), WHY_RATIO)
    working.begin(sheet)
    working.compress_isentropically(sheet)
    cv = sheet[ISOCHORIC_HEAT]
    if HEAT_ADDED in sheet:
        sheet.step(MAXIMUM_TEMPERATURE, sheet[TWO.temperature] + sheet[HEAT_ADDED] / cv, WHY_HEATING)
    else:
        working.require_hotter(sheet, than=TWO)
        sheet.step(HEAT_ADDED, cv * working.warmer(sheet, THREE, TWO), WHY_HEATING)
    working.unchanged(sheet, THREE.volume, TWO.volume)
    working.complete(sheet, THREE)
    working.expand_and_exhaust(sheet)

    sheet.step(COMPRESSION_WORK, cv * working.warmer(sheet, TWO, ONE), working.WHY_ADIABATIC_WORK)
    sheet.step(EXPANSION_WORK, cv * working.warmer(sheet, THREE, FOUR), working.WHY_ADIABATIC_WORK)
    working.conclude(sheet)
    working.confirm_efficiency(sheet, otto_efficiency(sheet), LESSON)
    working.piston(sheet, largest=ONE, smallest=TWO)
    sheet.check(NO_KNOCK, instead=_as_diesel(sheet))
    return working.answers(sheet, COMPRESSION_RATIO)


def _as_diesel(sheet: Worksheet) -> Handover:
    engine = sheet.values(ONE.temperature, ONE.pressure, COMPRESSION_RATIO, HEAT_ADDED, SPECIFIC_HEAT, HEAT_RATIO)
    return Handover("diesel-cycle", {HEATING.name: HEAT_ADDED.name, forms.SIZE.name: "per_kilogram", **engine})


def diagrams(sheet: Worksheet) -> list[Chart]:
    ratios = charts.axis(sheet[COMPRESSION_RATIO].value)
    shape = Text(
        "The efficiency rises steeply at low ratios, then ever more slowly.",
        "ترتفع الكفاءة بسرعة عند النسب المنخفضة، ثم يتباطأ ارتفاعها شيئًا فشيئًا.",
    )
    return [
        *charts.loops(sheet, (charts.ISENTROPIC, charts.ISOCHORIC) * 2),
        charts.efficiency(
            sheet,
            COMPRESSION_RATIO,
            shape,
            lambda: [charts.swept(TITLE, otto_efficiency(sheet), COMPRESSION_RATIO, ratios)],
        ),
    ]


otto_cycle = Solver(
    id="otto-cycle",
    title=TITLE,
    summary=Text(
        "The petrol engine: heat is added at constant volume. Find the efficiency, or the compression ratio for it.",
        "محرك البنزين: تضاف الحرارة عند حجم ثابت. أوجد الكفاءة، أو نسبة الانضغاط اللازمة لها.",
    ),
    sketch=Text(
        "A cylinder with a spark plug. The piston moves between the smallest and the largest volume.",
        "أسطوانة فيها شمعة إشعال، ويتحرك مكبسها بين أصغر حجم وأكبر حجم.",
    ),
    groups=(
        forms.question(FIND, "0.55"),
        forms.cycle(
            forms.ratio(COMPRESSION_RATIO, "8", FIND.among("efficiency")),
            HEATING,
            Number(HEAT_ADDED, "800 kJ/kg", HEATING.among(HEAT_ADDED.name), at_least=1),
            Number(MAXIMUM_TEMPERATURE, "1500 °C", HEATING.among(MAXIMUM_TEMPERATURE.name)),
            temperature="25 °C",
        ),
        forms.GAS,
        forms.CYLINDER,
    ),
    outputs=(COMPRESSION_RATIO, MAXIMUM_TEMPERATURE, *forms.PISTON_PERFORMANCE),
    work=work,
    charts=diagrams,
    slips=slips.OTTO,
)
