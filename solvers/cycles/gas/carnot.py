"""The Carnot cycle of an ideal gas in a cylinder: two isotherms and two isentropes.

Source: the standard relations for the cycle that source D describes in §I-6-1. Valid for constant specific heats.

>>> carnot_cycle.solve(
...     initial_temperature="300 K", initial_pressure="1 bar", maximum_temperature="750 K",
...     isothermal_volume_ratio=2, specific_heat=1005, specific_heat_ratio=1.4,
... )["efficiency"]
0.6
"""

from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart
from solvers.core.inputs import Number
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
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
    ISOCHORIC_HEAT,
    MAXIMUM_TEMPERATURE,
    ONE,
    THREE,
    TWO,
)
from solvers.cycles.shared import EFFICIENCY, HEAT_ADDED, HEAT_REJECTED

LESSON = "carnot-limit"
TITLE = Text("Carnot cycle", "دورة كارنو")
VOLUME_RATIO = Quantity(
    "isothermal_volume_ratio",
    "r",
    kinds.NUMBER,
    Text("Volume ratio of the isothermal compression", "نسبة الحجم في الانضغاط ثابت درجة الحرارة"),
)
FIND = forms.find(MAXIMUM_TEMPERATURE)

WHY_SOURCE = Why(
    "Carnot's efficiency is solved for the temperature of the source, in kelvin.",
    "نحل علاقة كفاءة كارنو لإيجاد درجة حرارة المصدر بالكلفن.",
    LESSON,
)
WHY_SAME_RATIO = Why(
    "Both isentropes span the same temperatures, so both isotherms have the same volume ratio.",
    "يمتد الإجراءان ثابتا الإنتروبيا بين درجتي الحرارة نفسيهما، فتتساوى نسبة الحجم في الإجراءين الآخرين.",
    LESSON,
)
WHY_HEAT = Why(
    "At constant temperature the internal energy does not change, so the heat equals the work.",
    "لا تتغير الطاقة الداخلية عند ثبات درجة الحرارة، فالحرارة تساوي الشغل.",
    LESSON,
)
WHY_WORK = Why(
    "The work of the isotherm equals its heat. That of the isentrope equals the change of internal energy.",
    "شغل الإجراء ثابت درجة الحرارة يساوي حرارته، وشغل الإجراء ثابت الإنتروبيا يساوي تغير الطاقة الداخلية.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    if EFFICIENCY in sheet:
        sheet.step(MAXIMUM_TEMPERATURE, sheet[ONE.temperature] / (1 - sheet[EFFICIENCY]), WHY_SOURCE)
    working.begin(sheet)
    working.compress_isothermally(sheet, VOLUME_RATIO)
    shrinkage = (sheet[TWO.temperature] / sheet[THREE.temperature]) ** (1 / (sheet[HEAT_RATIO] - 1))
    smallest = sheet.step(THREE.volume, sheet[TWO.volume] * shrinkage, working.WHY_ISENTROPIC)
    working.complete(sheet, THREE)
    working.unchanged(sheet, FOUR.temperature, THREE.temperature)
    sheet.step(FOUR.volume, sheet[VOLUME_RATIO] * smallest, WHY_SAME_RATIO)
    working.complete(sheet, FOUR)

    added = sheet.step(HEAT_ADDED, working.isothermal_work(sheet, THREE, VOLUME_RATIO), WHY_HEAT)
    rejected = sheet.step(HEAT_REJECTED, working.isothermal_work(sheet, ONE, VOLUME_RATIO), WHY_HEAT)
    sheet.step(COMPRESSION_WORK, rejected + sheet[ISOCHORIC_HEAT] * working.warmer(sheet, THREE, TWO), WHY_WORK)
    sheet.step(EXPANSION_WORK, added + sheet[ISOCHORIC_HEAT] * working.warmer(sheet, FOUR, ONE), WHY_WORK)
    working.conclude(sheet)
    working.piston(sheet, largest=ONE, smallest=THREE)
    return working.answers(sheet, MAXIMUM_TEMPERATURE)


def diagrams(sheet: Worksheet) -> list[Chart]:
    cold, hot = sheet[ONE.temperature], sheet[THREE.temperature]
    temperatures = charts.axis(hot.value, low=cold.value)
    shape = Text(
        "The efficiency rises with the temperature of the source. The volume ratio plays no part in it.",
        "ترتفع الكفاءة بارتفاع درجة حرارة المصدر، ولا أثر لنسبة الحجم فيها.",
    )
    return [
        *charts.loops(sheet, (charts.ISOTHERMAL, charts.ISENTROPIC) * 2),
        charts.efficiency(
            sheet,
            MAXIMUM_TEMPERATURE,
            shape,
            lambda: [charts.swept(TITLE, shared.carnot_limit(cold, hot), MAXIMUM_TEMPERATURE, temperatures)],
        ),
    ]


carnot_cycle = Solver(
    id="carnot-cycle",
    title=TITLE,
    summary=Text(
        "The best that any engine can do between two temperatures. Find the states, the work and the efficiency.",
        "أفضل ما يبلغه أي محرك بين درجتي حرارة. أوجد الحالات والشغل والكفاءة.",
    ),
    sketch=Text(
        "An engine takes heat from a hot source, gives out work and rejects the rest to a cold sink.",
        "محرك يأخذ حرارة من مصدر ساخن، ويعطي شغلًا، ويطرد الباقي إلى مصرف بارد.",
    ),
    groups=(
        forms.question(FIND, "0.55"),
        forms.cycle(
            Number(MAXIMUM_TEMPERATURE, "300 °C", FIND.among("efficiency")),
            forms.ratio(VOLUME_RATIO, "3"),
            temperature="27 °C",
        ),
        forms.GAS,
        forms.CYLINDER,
    ),
    outputs=(MAXIMUM_TEMPERATURE, *forms.PISTON_PERFORMANCE),
    work=work,
    charts=diagrams,
    slips=slips.CARNOT,
)
