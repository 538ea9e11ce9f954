"""Evaporation from a tube or pan in which the path grows as the level falls.

Source: Stefan's law (Elmardi Suleiman, notes on heat and mass transfer, equation 4.36), integrated over time. Valid
while the level falls slowly, which it does whenever the vapour is far less dense than its liquid.

>>> falling_level.solve(
...     liquid="typed", height="30 mm", liquid_depth="15 mm", temperature=40, pressure="1 atm",
...     saturation_pressure=7384, mass_diffusivity=0.25e-4, molar_mass=18, liquid_density=1000,
... )["time"].handier_text()
'70.75 h'
"""

from dataclasses import replace

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import sqrt
from solvers.core.charts import Chart, Curve
from solvers.core.guards import require_above
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import MOLAR_MASS, TIME
from solvers.core.quantities.figures import percent
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import liquid, shared, slips
from solvers.mass_transfer.liquid import LIQUID
from solvers.mass_transfer.shared import DIFFUSIVITY, MASS_FLUX, PRESSURE, TEMPERATURE
from solvers.mass_transfer.stefan import ends, law
from solvers.mass_transfer.stefan.law import LIQUID_DEPTH
from solvers.properties.two_phase import LIQUID_DENSITY

HEIGHT = replace(common.HEIGHT, label=Text("Height of the vessel", "ارتفاع الوعاء"))
INITIAL_PATH = Quantity(
    "initial_path_length", "L_1", kinds.LENGTH, Text("Initial distance below the rim", "البعد الابتدائي عن الحافة")
)
FINAL_PATH = Quantity(
    "final_path_length", "L_2", kinds.LENGTH, Text("Final distance below the rim", "البعد النهائي عن الحافة")
)
MEAN_PATH = Quantity("mean_path_length", "L_m", kinds.LENGTH, Text("Mean length of the path", "متوسط طول المسار"))
DROP = Quantity("level_drop", "ΔL", kinds.LENGTH, Text("Fall of the level", "هبوط السطح"))
GROWTH = Quantity("evaporation_constant", "K", kinds.DIFFUSIVITY, Text("Evaporation constant", "ثابت التبخر"))
MEAN_FLUX = replace(MASS_FLUX, label=Text("Mean mass flux", "متوسط الفيض الكتلي"))

FIND = Choice(
    "find", labels.FIND_LABEL, {"time": TIME.label, "level": FINAL_PATH.label, "diffusivity": DIFFUSIVITY.label}
)
LEVELS = Choice(
    "levels",
    labels.GIVEN_AS_LABEL,
    {
        "paths": Text("Two levels, measured down from the rim", "مستويان مقيسان من الحافة إلى أسفل"),
        "dries_out": Text("A depth of liquid that dries out", "عمق سائل يتبخر كله"),
    },
    FIND.other_than("level"),
)

SLOW = Text(
    "The level falls so slowly that diffusion is steady at each instant.",
    "يهبط السطح ببطء شديد، فيُعد الانتشار مستقرًا في كل لحظة.",
)
LEVEL_FALLS = Text("Evaporation lowers the level.", "التبخر يخفض مستوى السائل.")
OVERFLOWS = Text(
    "It is {value}, but the vessel is only {height} high.", "القيمة {value}، لكن ارتفاع الوعاء {height} فقط."
)
PATH_HELD = Text(
    "Holding the path at its initial length would give {value}, which is {shortfall} too little.",
    "لو ثُبِّت المسار عند طوله الابتدائي لكانت النتيجة {value}، أي أقل من الصحيح بنسبة {shortfall}.",
)
LESSON = "falling-level"
WHY_INITIAL = Why("The path runs from the surface up to the rim.", "يمتد المسار من سطح السائل إلى الحافة.")
WHY_EMPTY = Why("The last of the liquid lies on the bottom.", "آخر ما يبقى من السائل يكون على القاع.")
WHY_DROP = Why("The path grows by as much as the level falls.", "يطول المسار بمقدار هبوط السطح.")
WHY_MEAN = Why(
    "The flux falls as the path grows. Integrating over time shows that the mean path gives the mean flux exactly.",
    "يقل الفيض كلما طال المسار، ويبيِّن التكامل مع الزمن أن متوسط طول المسار يعطي متوسط الفيض تمامًا.",
    LESSON,
)
WHY_TIME = Why(
    "The mass lost from each square metre is divided by the mean flux.",
    "نقسم الكتلة المفقودة من كل متر مربع على متوسط الفيض.",
    LESSON,
)
WHY_MEASURED_FLUX = Why(
    "The mass lost from each square metre is divided by the time.",
    "نقسم الكتلة المفقودة من كل متر مربع على الزمن.",
    LESSON,
)
WHY_GROWTH = Why(
    "This is how much the square of the path grows in each second.",
    "هذا مقدار زيادة مربع طول المسار في كل ثانية.",
    LESSON,
)
WHY_LEVEL = Why(
    "The square of the path grows in proportion to the time.", "يزداد مربع طول المسار بما يتناسب مع الزمن.", LESSON
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(SLOW)
    law.prepare(sheet)
    ends.require_outflow(sheet)
    find, density = sheet.chosen(FIND), liquid.density(sheet, sheet[TEMPERATURE])
    if find == "level":
        growth = sheet.step(GROWTH, 2 * law.flux_times_path(sheet) / density, WHY_GROWTH)
        final = sheet.step(FINAL_PATH, sqrt(sheet[INITIAL_PATH] ** 2 + growth * sheet[TIME]), WHY_LEVEL)
        return [final, sheet.step(DROP, final - sheet[INITIAL_PATH], WHY_DROP)]

    initial, final = _paths(sheet)
    drop = sheet.step(DROP, final - initial, WHY_DROP)
    mean = sheet.step(MEAN_PATH, (initial + final) / 2, WHY_MEAN)
    if find == "time":
        answer = sheet.step(TIME, density * drop / law.flux(sheet, mean, MEAN_FLUX), WHY_TIME)
    else:
        sheet.step(MEAN_FLUX, density * drop / sheet[TIME], WHY_MEASURED_FLUX)
        answer = law.measured_diffusivity(sheet, mean)
    if share := initial.value / mean.value:
        held = replace(answer, value=share * answer.value)
        sheet.remark(PATH_HELD.fill(value=held.measure, shortfall=percent(1 - share)))
    return [answer]


def _paths(sheet: Worksheet) -> tuple[Variable, Variable]:
    if not (height := sheet.get(HEIGHT)):
        require_above(sheet[FINAL_PATH], sheet[INITIAL_PATH], LEVEL_FALLS)
        return sheet[INITIAL_PATH], sheet[FINAL_PATH]
    depth = sheet[LIQUID_DEPTH]
    if depth.value > height.value * (1 + 1e-12):
        raise refuse(LIQUID_DEPTH, OVERFLOWS.fill(value=depth.measure, height=height.measure))
    return sheet.step(INITIAL_PATH, height - depth, WHY_INITIAL), sheet.step(FINAL_PATH, height, WHY_EMPTY)


def charts(sheet: Worksheet) -> list[Chart]:
    initial, final, time = (sheet[each].value for each in (INITIAL_PATH, FINAL_PATH, TIME))

    def curves() -> list[Curve]:
        shares = np.linspace(0, 1, 61) ** 2
        growth = final**2 - initial**2
        exact = Curve(Text("Growing path", "مسار يطول"), shares * time, np.sqrt(initial**2 + growth * shares) - initial)
        if initial < final / 100:
            return [exact]
        held = np.array([0, 2 * initial * time / (initial + final)]), np.array([0, final - initial])
        return [exact, Curve(Text("Initial path held", "مسار ثابت الطول"), *held, "estimate")]

    return [
        Chart(
            "level",
            Text("Fall of the level against time", "هبوط السطح مع الزمن"),
            Text(
                "The level falls ever more slowly, because the vapour has ever further to go.",
                "يهبط السطح ببطء متزايد، لأن المسافة التي يقطعها البخار تطول باستمرار.",
            ),
            TIME,
            DROP,
            [(time, sheet[DROP].value)],
            curves,
            point_labels=("2",),
        ),
        law.profile(sheet, final),
    ]


falling_level = Solver(
    id="falling-level",
    title=Text("Evaporation with a falling level", "التبخر مع هبوط سطح السائل"),
    summary=Text(
        "A liquid evaporates from a tube or a pan, and the vapour's path grows. "
        "Find the time, the level, or the diffusivity from a test.",
        "سائل يتبخر من أنبوب أو وعاء، فيطول مسار البخار. أوجد الزمن أو مستوى السائل، أو الانتشارية من تجربة.",
    ),
    sketch=Text(
        "A vessel with the liquid's first and last levels, each measured down from the rim.",
        "وعاء يظهر فيه مستوى السائل في البداية وفي النهاية، وكلاهما مقيس من الحافة.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND,)),
        Group(
            Text("Level and time", "المستوى والزمن"),
            (
                LEVELS,
                Number(INITIAL_PATH, "15 mm", LEVELS.among("paths") | FIND.among("level"), may_be_zero=True),
                Number(FINAL_PATH, "25 mm", LEVELS.among("paths")),
                Number(HEIGHT, "30 mm", LEVELS.among("dries_out")),
                Number(LIQUID_DEPTH, "15 mm", LEVELS.among("dries_out")),
                Number(TIME, "40 h", FIND.other_than("time")),
            ),
        ),
        Group(shared.STATE, (shared.gas_temperature("40 °C"), Number(PRESSURE, "1 atm"))),
        Group(
            liquid.TITLE,
            (
                LIQUID.choice,
                LIQUID.number(ends.SURFACE_PRESSURE, "7.384 kPa"),
                LIQUID.number(MOLAR_MASS, "18 kg/kmol"),
                LIQUID.number(DIFFUSIVITY, "0.27 cm²/s", FIND.other_than("diffusivity")),
                LIQUID.number(LIQUID_DENSITY, "992 kg/m³"),
            ),
        ),
        ends.far_group(ALWAYS),
    ),
    outputs=(
        *(TIME, FINAL_PATH, DIFFUSIVITY, DROP, MEAN_FLUX, MEAN_PATH, INITIAL_PATH),
        *(ends.SURFACE_PRESSURE, ends.FAR_PRESSURE, law.DRIVING_FORCE),
    ),
    work=work,
    charts=charts,
    slips=slips.FALLING_LEVEL,
)
