"""The Diesel cycle, the model of a compression-ignition engine: heat is added at constant pressure.

Source: the standard relations for the cycle that source D describes in §I-6-4. Valid for constant specific heats and
a cut-off ratio between 1 and the compression ratio.

>>> diesel_cycle.solve(
...     initial_temperature=27, initial_pressure="1 bar", compression_ratio=18, cutoff_ratio=2,
...     specific_heat=1005, specific_heat_ratio=1.4,
... )["efficiency"]
0.6316
"""

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.charts import Chart, Curve
from solvers.core.guards import require_below
from solvers.core.inputs import Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import SPECIFIC_HEAT
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.cycles import slips
from solvers.cycles.gas import charts, forms, otto, working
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
from solvers.cycles.shared import HEAT_ADDED, limit

LESSON = "diesel-efficiency"
TITLE = Text("Diesel cycle", "دورة ديزل")
CUTOFF_RATIO = Quantity("cutoff_ratio", "r_c", kinds.NUMBER, Text("Cut-off ratio", "نسبة قطع الوقود"))
HEATING = forms.heating(CUTOFF_RATIO, HEAT_ADDED, MAXIMUM_TEMPERATURE)

SELF_IGNITION = Range(
    COMPRESSION_RATIO,
    Text("a compression-ignition engine", "محرك الإشعال بالانضغاط"),
    Text(
        "In a real engine the air would hardly get hot enough to ignite the fuel.",
        "في المحرك الحقيقي لا يكاد الهواء يسخن بما يكفي لإشعال الوقود.",
    ),
    low=12,
)
WHOLE_STROKE = Text("Its value if the heating lasts the whole stroke", "قيمتها إذا استمر التسخين طوال الشوط")
CUT_OFF_IN_TIME = Text(
    "The fuel must be cut off before the piston reaches the end of its stroke.",
    "يجب أن يُقطع الوقود قبل أن يبلغ المكبس نهاية شوطه.",
)
WHY_CUTOFF = Why(
    "At constant pressure the volume is proportional to the absolute temperature, so both grow by the cut-off ratio.",
    "عند ثبات الضغط يتناسب الحجم مع درجة الحرارة المطلقة، فيزيد كلاهما بنسبة قطع الوقود.",
    LESSON,
)
WHY_HEATING = Why(
    "From 2 to 3 the pressure is constant, so the heat is the rise in enthalpy.",
    "من الحالة `2` إلى الحالة `3` يبقى الضغط ثابتًا، فالحرارة هي الزيادة في الإنثالبي.",
    LESSON,
)
WHY_EXPANSION = Why(
    "The gas pushes the piston first at constant pressure, while it is heated, and then isentropically.",
    "يدفع الغاز المكبس أولًا عند ضغط ثابت أثناء تسخينه، ثم عند إنتروبيا ثابتة.",
    LESSON,
)


def diesel_efficiency(sheet: Worksheet) -> Expr:
    r, cutoff, k = sheet[COMPRESSION_RATIO], sheet[CUTOFF_RATIO], sheet[HEAT_RATIO]
    return 1 - r ** (1 - k) * ((cutoff**k - 1) / (k * (cutoff - 1)))


def work(sheet: Worksheet) -> list[Variable]:
    working.begin(sheet)
    working.compress_isentropically(sheet)
    _require_cutoff_within_stroke(sheet)
    _heat(sheet)
    pressure = working.unchanged(sheet, THREE.pressure, TWO.pressure)
    working.complete(sheet, THREE)
    working.expand_and_exhaust(sheet)

    cv, while_heated = sheet[ISOCHORIC_HEAT], pressure * (sheet[THREE.volume] - sheet[TWO.volume])
    sheet.step(COMPRESSION_WORK, cv * working.warmer(sheet, TWO, ONE), working.WHY_ADIABATIC_WORK)
    sheet.step(EXPANSION_WORK, while_heated + cv * working.warmer(sheet, THREE, FOUR), WHY_EXPANSION)
    working.conclude(sheet)
    working.confirm_efficiency(sheet, diesel_efficiency(sheet), LESSON)
    working.piston(sheet, largest=ONE, smallest=TWO)
    sheet.check(SELF_IGNITION)
    return working.answers(sheet)


def _require_cutoff_within_stroke(sheet: Worksheet) -> None:
    r, compressed = sheet[COMPRESSION_RATIO], sheet[TWO.temperature]
    limits = {
        CUTOFF_RATIO: r,
        HEAT_ADDED: sheet[SPECIFIC_HEAT] * compressed * (r - 1),
        MAXIMUM_TEMPERATURE: r * compressed,
    }
    for quantity, greatest in limits.items():
        if given := sheet.get(quantity):
            require_below(given, limit(quantity, WHOLE_STROKE, greatest.value), CUT_OFF_IN_TIME)


def _heat(sheet: Worksheet) -> None:
    """Any one of the cut-off ratio, the heat and the highest temperature gives the other two."""
    compressed, cp = sheet[TWO.temperature], sheet[SPECIFIC_HEAT]
    if CUTOFF_RATIO in sheet:
        sheet.step(MAXIMUM_TEMPERATURE, sheet[CUTOFF_RATIO] * compressed, WHY_CUTOFF)
    else:
        if HEAT_ADDED in sheet:
            sheet.step(MAXIMUM_TEMPERATURE, compressed + sheet[HEAT_ADDED] / cp, WHY_HEATING)
        working.require_hotter(sheet, than=TWO)
        sheet.step(CUTOFF_RATIO, sheet[MAXIMUM_TEMPERATURE] / compressed, WHY_CUTOFF)
    if HEAT_ADDED not in sheet:
        sheet.step(HEAT_ADDED, cp * working.warmer(sheet, THREE, TWO), WHY_HEATING)


def diagrams(sheet: Worksheet) -> list[Chart]:
    def curves() -> list[Curve]:
        ratios = charts.axis(sheet[COMPRESSION_RATIO].value, low=sheet[CUTOFF_RATIO].value)
        return [
            charts.swept(TITLE, diesel_efficiency(sheet), COMPRESSION_RATIO, ratios),
            charts.swept(otto.TITLE, otto.otto_efficiency(sheet), COMPRESSION_RATIO, ratios),
        ]

    shape = Text(
        "At your cut-off ratio the efficiency rises with compression, but stays below that of the Otto cycle.",
        "عند نسبة قطع الوقود في مسألتك ترتفع الكفاءة مع الانضغاط، لكنها تبقى دون كفاءة دورة أوتو.",
    )
    processes = charts.ISENTROPIC, charts.ISOBARIC, charts.ISENTROPIC, charts.ISOCHORIC
    return [*charts.loops(sheet, processes), charts.efficiency(sheet, COMPRESSION_RATIO, shape, curves)]


diesel_cycle = Solver(
    id="diesel-cycle",
    title=TITLE,
    summary=Text(
        "The compression-ignition engine: heat is added at constant pressure. Find the work and the efficiency.",
        "محرك الإشعال بالانضغاط: تضاف الحرارة عند ضغط ثابت. أوجد الشغل والكفاءة.",
    ),
    sketch=Text(
        "A cylinder with a fuel injector. Fuel burns during the first part of the piston's stroke.",
        "أسطوانة فيها حاقن وقود، ويحترق الوقود خلال الجزء الأول من شوط المكبس.",
    ),
    groups=(
        forms.cycle(
            forms.ratio(COMPRESSION_RATIO, "18"),
            HEATING,
            forms.ratio(CUTOFF_RATIO, "2", HEATING.among(CUTOFF_RATIO.name)),
            Number(HEAT_ADDED, "950 kJ/kg", HEATING.among(HEAT_ADDED.name), at_least=1),
            Number(MAXIMUM_TEMPERATURE, "1650 °C", HEATING.among(MAXIMUM_TEMPERATURE.name)),
            temperature="27 °C",
        ),
        forms.GAS,
        forms.CYLINDER,
    ),
    outputs=(CUTOFF_RATIO, MAXIMUM_TEMPERATURE, *forms.PISTON_PERFORMANCE),
    work=work,
    charts=diagrams,
    slips=slips.DIESEL,
)
