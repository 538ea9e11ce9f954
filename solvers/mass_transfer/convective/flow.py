"""The mass transfer coefficient of a plate or a tube from its Sherwood number, and the evaporation that follows.

Source: Elmardi Suleiman, notes on heat and mass transfer, equations 4.37 to 4.50, 4.57 and 4.58. Valid for a dilute
vapour, on a plate up to Re = 1e8, and in a tube (Gilliland) for Re from 2000 to 35000 and Sc from 0.6 to 2.5.

>>> convective_mass_transfer.solve(
...     shape="tube", correlation="notes", fluid="typed", diameter="35 mm", velocity=6.2, kinematic_viscosity=15.5e-6,
...     mass_diffusivity=0.82e-5,
... )["mass_transfer_coefficient"]
0.0197 m/s
"""

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import PI, exp
from solvers.core.charts import Band, Chart, Curve, level
from solvers.core.inputs import ALWAYS, NEVER, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import AREA, DIAMETER, REYNOLDS, VELOCITY, VOLUME_FLOW, WIDTH
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import Transport, property_inputs
from solvers.correlations.tube import LAMINAR, TURBULENT
from solvers.mass_transfer import slips
from solvers.mass_transfer.convective import correlations, evaporation, stream
from solvers.mass_transfer.convective.correlations import LENGTH
from solvers.mass_transfer.convective.stream import COEFFICIENT, FOR_A_RATE, LESSON, RATE, SCHMIDT
from solvers.mass_transfer.shared import DIFFUSIVITY

SHERWOOD = Quantity("sherwood", "Sh", kinds.NUMBER, Text("Sherwood number", "رقم شيروود"))
EXPONENT = Quantity("schmidt_exponent", "n", kinds.NUMBER, Text("Exponent of Sc", "أس رقم شميدت"))
LOCAL_FRICTION = Quantity(
    "local_friction_factor",
    "f_L",
    kinds.NUMBER,
    Text("Local friction factor at the trailing edge", "معامل الاحتكاك الموضعي عند الحافة الخلفية"),
)
LOCAL_COEFFICIENT = Quantity(
    "local_coefficient",
    "h_mL",
    kinds.SPEED,
    Text("Local coefficient at the trailing edge", "المعامل الموضعي عند الحافة الخلفية"),
)
APPROACH = Quantity(
    "saturation_efficiency",
    "ε",
    kinds.FRACTION,
    Text("Share of the way to saturation", "نسبة الاقتراب من التشبع"),
)
DISTANCE = Quantity("distance", "x", kinds.LENGTH, Text("Distance from the leading edge", "البعد عن الحافة الأمامية"))

SHAPE = Choice(
    "shape",
    labels.SHAPE_LABEL,
    {
        "plate": Text("Flat surface: a tray, pond or lake", "سطح مستوٍ: صينية أو بركة أو بحيرة"),
        "tube": Text("Tube or wetted-wall column", "أنبوب أو عمود مبلل الجدار"),
    },
)
PLATE, TUBE = SHAPE.among("plate"), SHAPE.among("tube")

WHY_TUBE_REYNOLDS = Why("In a tube the Reynolds number takes the diameter.", "يُحسب رقم رينولدز في الأنبوب على قطره.")
WHY_COEFFICIENT = Why(
    "The Sherwood number is the coefficient without dimensions, on the same length as the Reynolds number.",
    "رقم شيروود هو المعامل في صورة لا بُعدية، ويُحسب على الطول نفسه المستخدم في رقم رينولدز.",
    LESSON,
)
WHY_LOCAL_FRICTION = Why(
    "This is the local Fanning factor where the plate ends, not the mean over the plate.",
    "هذا معامل فاننج الموضعي عند نهاية اللوح، وليس المتوسط على اللوح.",
    "heat-mass-analogy",
)
WHY_LOCAL = Why(
    "Colburn's analogy gives the local coefficient there. An evaporation rate needs the mean one.",
    "يعطي تناظر كولبيرن المعامل الموضعي هناك، أما معدل التبخر فيُحسب بالمعامل المتوسط.",
    "heat-mass-analogy",
)
WHY_WALL = Why("The whole inner wall is wet.", "الجدار الداخلي مبلل كله.")
WHY_VOLUME_FLOW = Why("The mean velocity is multiplied by the cross-section.", "نضرب السرعة المتوسطة في مساحة المقطع.")
WHY_APPROACH = Why(
    "The stream gathers vapour along the tube, so the difference that it had at the inlet decays exponentially.",
    "يكتسب التيار بخارًا على طول الأنبوب، فيتناقص أسيًا فرق التركيز الذي كان له عند المدخل.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    answers = evaporation.solve(sheet, _transfer)
    if sheet.chosen(SHAPE) == "plate":
        friction = sheet.step(LOCAL_FRICTION, _local_friction(sheet, sheet[REYNOLDS]), WHY_LOCAL_FRICTION)
        sheet.step(LOCAL_COEFFICIENT, stream.colburn(sheet, friction), WHY_LOCAL)
    return answers


def _transfer(sheet: Worksheet) -> Expr | None:
    gas = stream.properties(sheet)
    return _over_a_plate(sheet, gas) if sheet.chosen(SHAPE) == "plate" else _in_a_tube(sheet, gas)


def _over_a_plate(sheet: Worksheet, gas: Transport) -> Expr | None:
    gas.reynolds(sheet[VELOCITY], sheet[LENGTH], correlations.WHY_PLATE_REYNOLDS)
    sherwood = correlations.plate(sheet, SHERWOOD, stream.schmidt(sheet, gas), sheet.get(EXPONENT))
    sheet.step(COEFFICIENT, sherwood * sheet[DIFFUSIVITY] / sheet[LENGTH], WHY_COEFFICIENT)
    return correlations.conductance(sheet)


def _in_a_tube(sheet: Worksheet, gas: Transport) -> Expr | None:
    diameter, velocity = sheet[DIAMETER], sheet[VELOCITY]
    gas.reynolds(velocity, diameter, WHY_TUBE_REYNOLDS)
    stream.schmidt(sheet, gas)
    sherwood = correlations.tube(sheet, SHERWOOD)
    coefficient = sheet.step(COEFFICIENT, sherwood * sheet[DIFFUSIVITY] / diameter, WHY_COEFFICIENT)
    if LENGTH not in sheet:
        return None
    area = sheet.step(AREA, PI * diameter * sheet[LENGTH], WHY_WALL)
    flow = sheet.step(VOLUME_FLOW, velocity * (PI * diameter**2 / 4), WHY_VOLUME_FLOW)
    return sheet.step(APPROACH, 1 - exp(-(coefficient * area / flow)), WHY_APPROACH) * flow


def _local_friction(sheet: Worksheet, reynolds: Variable) -> Expr:
    if correlations.is_laminar(sheet, reynolds.value):
        return 0.664 / reynolds**0.5
    return 0.0592 / reynolds**0.2


def charts(sheet: Worksheet) -> list[Chart]:
    shape = Text(
        "The transfer grows with the velocity, and a drier stream takes up more vapour.",
        "يزداد الانتقال مع السرعة، وكلما كان التيار أجف حمل بخارًا أكثر.",
    )
    sweep = evaporation.chart(sheet, _transfer, VELOCITY, shape)
    return [sweep, _along_the_plate(sheet)] if LOCAL_COEFFICIENT in sheet else [sweep]


def _along_the_plate(sheet: Worksheet) -> Chart:
    length, reynolds = sheet[LENGTH].value, sheet[REYNOLDS].value
    turning = min(correlations.TRANSITION / reynolds, 1)
    both_regimes = correlations.is_laminar(sheet, 0) and not correlations.is_laminar(sheet, reynolds)

    def curves() -> list[Curve]:
        shares = np.union1d(np.geomspace(0.02, 1, 70), np.clip([turning * (1 - 1e-9), turning * (1 + 1e-9)], 0.02, 1))
        frictions = (_local_friction(sheet, Variable(REYNOLDS, share * reynolds)) for share in shares)
        local = np.array([stream.colburn(sheet, friction).value for friction in frictions])
        mean = level(Text("Mean", "المتوسط"), np.array([0, length]), sheet[COEFFICIENT].value)
        return [Curve(Text("Local", "الموضعي"), shares * length, local), mean]

    def bands() -> list[Band]:
        return [Band(LAMINAR, 0, turning * length), Band(TURBULENT, turning * length, length)] if both_regimes else []

    return Chart(
        "local",
        Text("Coefficient along the surface", "المعامل على طول السطح"),
        Text(
            "The local coefficient falls as the boundary layer thickens, and jumps where the layer turns turbulent.",
            "يقل المعامل الموضعي مع ازدياد سُمك الطبقة الحدية، ويقفز حيث تتحول الطبقة إلى مضطربة.",
        ),
        DISTANCE,
        COEFFICIENT,
        [(length, sheet[LOCAL_COEFFICIENT].value)],
        curves,
        point_labels=("L",),
        bands=bands,
    )


convective_mass_transfer = Solver(
    id="convective-mass-transfer",
    title=Text("Evaporation into a stream", "التبخر في تيار مائع"),
    summary=Text(
        "A gas flows over a wet surface or through a wet tube. "
        "Find the Sherwood number, the mass transfer coefficient and the evaporation rate.",
        "غاز يسري فوق سطح مبلل أو داخل أنبوب مبلل. أوجد رقم شيروود ومعامل انتقال الكتلة ومعدل التبخر.",
    ),
    sketch=Text(
        "A stream passes a wet surface and carries its vapour away.", "تيار يمر على سطح مبلل ويحمل بخاره بعيدًا."
    ),
    groups=(
        Group(labels.QUESTION, (stream.FIND,)),
        Group(
            labels.FLOW,
            (
                SHAPE,
                Number(DIAMETER, "35 mm", TUBE),
                Number(LENGTH, "4 m", PLATE | FOR_A_RATE),
                Number(WIDTH, "2 m", PLATE & FOR_A_RATE),
                Number(VELOCITY, "5 m/s"),
                *correlations.choices(PLATE, TUBE),
                Number(
                    EXPONENT,
                    "0.33",
                    PLATE,
                    optional=ALWAYS,
                    hint=Text("Left blank, it is 1/3.", "إذا تُرك فارغًا فهو `1/3`."),
                    at_least=0.25,
                    at_most=0.5,
                ),
            ),
        ),
        Group(labels.FLUID, (*stream.GAS_INPUTS, *property_inputs(stream.GAS, stream.AIR_AT_25_C, prandtl=NEVER))),
        stream.TEMPERATURE_GROUP,
        evaporation.group(),
    ),
    outputs=(RATE, COEFFICIENT, SHERWOOD, REYNOLDS, SCHMIDT, LOCAL_COEFFICIENT, APPROACH, *evaporation.OUTPUTS),
    work=work,
    charts=charts,
    slips=slips.CONVECTIVE,
)
