"""The film coefficient of a fluid that crosses a bank of tubes or flows along a plate.

Source: Elmardi Suleiman, heat exchanger problems and solutions, chapter 1, exercises 1 and 8. The bank correlation is
for Re from 2000 to 32 000. The plate's is for a gas with a laminar boundary layer, up to Re = 5×10⁵.

>>> outside_film_coefficient.solve(
...     velocity=6, length=0.15, surface_temperature=550, fluid_temperature=15, fluid="typed",
...     conductivity=0.0439, kinematic_viscosity=4.52e-5, prandtl=0.68, width=1, sides=2,
... )["heat_transfer_coefficient"]
27.26 W/(m²·K)
"""

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import fraction
from solvers.core.charts import Chart
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    COEFFICIENT,
    FILM_TEMPERATURE,
    FLUID_TEMPERATURE,
    HEAT_RATE,
    LENGTH,
    LOCAL_NUSSELT,
    NUSSELT,
    PRANDTL,
    PRESSURE,
    REYNOLDS,
    SURFACE_TEMPERATURE,
    VELOCITY,
    WIDTH,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import AIR_AT_50_C, PROPERTIES, Transport, property_inputs
from solvers.exchangers import slips
from solvers.exchangers.films import shared
from solvers.exchangers.films.shared import LESSON
from solvers.exchangers.surface import TUBE_DIAMETER
from solvers.properties.lookup import FluidField, Source

SIDES = Quantity("sides", "n", kinds.COUNT, Text("Faces in the stream", "عدد الأوجه المعرضة للتيار"))

SURFACE = Choice(
    "surface",
    Text("The fluid flows", "يسري المائع"),
    {"tube_bank": Text("Across a bank of tubes", "عبر حزمة أنابيب"), "plate": Text("Along a plate", "على امتداد لوح")},
)
BANK, PLATE = SURFACE.among("tube_bank"), SURFACE.among("plate")
FLUID = FluidField.offering(opens_with="air")

BANK_MODEL = Text("the correlation for a bank of tubes", "علاقة حزمة الأنابيب")
PLATE_MODEL = Text("the correlation for a gas along a laminar plate", "علاقة السريان الرقائقي لغاز على لوح")
BANK_RANGES = (
    Range(REYNOLDS, BANK_MODEL, labels.EXTRAPOLATED, 2000, 32_000),
    Range(PRANDTL, BANK_MODEL, labels.EXTRAPOLATED, low=0.6),
)
PLATE_RANGES = (
    Range(
        REYNOLDS,
        PLATE_MODEL,
        Text(
            "The boundary layer turns turbulent, so the true coefficient is higher.",
            "تصير الطبقة الحدية مضطربة، فالمعامل الحقيقي أعلى من هذا.",
        ),
        high=5e5,
    ),
    Range(PRANDTL, PLATE_MODEL, labels.EXTRAPOLATED, 0.6, 1.5),
)

DEEP_BANK = Text(
    "The bank is many rows deep, and the velocity is that in the narrowest gap between the tubes.",
    "الحزمة كثيرة الصفوف، والسرعة هي السرعة في أضيق فجوة بين الأنابيب.",
)
NO_RADIATION = Text(
    "The plate is at one temperature, and radiation is neglected.", "درجة حرارة اللوح منتظمة، والإشعاع مهمل."
)
AT_THE_FILM = Text("This is the film temperature.", "وهذه درجة حرارة الغشاء.")
WHY_FILM = Why(
    "The boundary layer lies between the plate and the stream, so its properties belong to their mean temperature.",
    "تقع الطبقة الحدية بين اللوح والتيار، فتؤخذ خواصها عند متوسط درجتي حرارتهما.",
    LESSON,
)
WHY_REYNOLDS = Why(
    "The length in the Reynolds number is a tube's outer diameter, or a plate's length along the flow.",
    "الطول في رقم رينولدز هو القطر الخارجي للأنبوب، أو طول اللوح في اتجاه السريان.",
    LESSON,
)
WHY_BANK = Why(
    "This is the correlation for flow across a bank of tubes.", "هذه علاقة السريان عبر حزمة من الأنابيب.", LESSON
)
WHY_LOCAL = Why(
    "This is the laminar boundary layer. "
    "The ratio of absolute temperatures allows for the change of a gas's properties.",
    "هذه علاقة الطبقة الحدية الرقائقية، ونسبة درجتي الحرارة المطلقتين تراعي تغير خواص الغاز.",
    LESSON,
)
WHY_MEAN = Why(
    "The local coefficient falls as the square root of the distance, so its mean is twice its value at the end.",
    "يتناقص المعامل الموضعي مع الجذر التربيعي للمسافة، فمتوسطه ضعف قيمته عند النهاية.",
    LESSON,
)
WHY_HEAT_RATE = Why(
    "Newton's law of cooling, over every face in the stream. A negative value means that the plate gains heat.",
    "نطبق قانون نيوتن للتبريد على كل وجه معرض للتيار. والقيمة السالبة تعني أن اللوح يكتسب حرارة.",
)


def work(sheet: Worksheet) -> list[Variable]:
    if sheet.chosen(SURFACE) == "tube_bank":
        sheet.assume(DEEP_BANK)
        return [_film(shared.at_bulk_temperature(sheet, FLUID))]
    sheet.assume(NO_RADIATION)
    coefficient = _film(_at_film_temperature(sheet))
    area, difference = (
        sheet[SIDES] * sheet[LENGTH] * sheet[WIDTH],
        sheet[SURFACE_TEMPERATURE] - sheet[FLUID_TEMPERATURE],
    )
    return [coefficient, sheet.step(HEAT_RATE, coefficient * area * difference, WHY_HEAT_RATE)]


def _at_film_temperature(sheet: Worksheet) -> Transport:
    if not FLUID.fluid(sheet):
        return Transport(Source.typed(sheet))
    plate, stream = sheet[SURFACE_TEMPERATURE], sheet[FLUID_TEMPERATURE]
    film = sheet.step(FILM_TEMPERATURE, (plate + stream) / 2, WHY_FILM)
    FLUID.check_phase(sheet, stream, plate)
    FLUID.note_typed(sheet, *PROPERTIES)
    return Transport(FLUID.single_phase(sheet, film, AT_THE_FILM, phase_at=stream))


def _film(fluid: Transport) -> Variable:
    sheet = fluid.sheet
    length = sheet.get(TUBE_DIAMETER) or sheet[LENGTH]
    reynolds, prandtl = fluid.reynolds(sheet[VELOCITY], length, WHY_REYNOLDS), fluid.prandtl()
    for limits in BANK_RANGES if TUBE_DIAMETER in sheet else PLATE_RANGES:
        sheet.check(limits)
    if TUBE_DIAMETER in sheet:
        nusselt = sheet.step(NUSSELT, 0.33 * reynolds**0.6 * prandtl**0.33, WHY_BANK)
    else:
        heating = (sheet[SURFACE_TEMPERATURE] / sheet[FLUID_TEMPERATURE]) ** 0.117
        local = sheet.step(LOCAL_NUSSELT, 0.332 * prandtl ** fraction(1, 3) * reynolds**0.5 * heating, WHY_LOCAL)
        nusselt = sheet.step(NUSSELT, 2 * local, WHY_MEAN)
    return sheet.step(COEFFICIENT, nusselt * fluid.conductivity() / length, shared.WHY_FROM_NUSSELT)


def charts(sheet: Worksheet) -> list[Chart]:
    return [shared.coefficient_chart(sheet, VELOCITY, _film)]


outside_film_coefficient = Solver(
    id="outside-film-coefficient",
    title=Text("Film coefficient outside tubes or plates", "معامل الحمل خارج الأنابيب أو الألواح"),
    summary=Text(
        "Find the coefficient of a fluid that crosses a bank of tubes, or of a gas that flows along a hot plate.",
        "أوجد معامل الحمل لمائع يعبر حزمة أنابيب، أو لغاز يسري على امتداد لوح ساخن.",
    ),
    sketch=Text("A stream meets a bank of tubes or a plate.", "تيار يصادف حزمة أنابيب أو لوحًا."),
    groups=(
        Group(
            labels.FLOW,
            (
                SURFACE,
                Number(VELOCITY, "8 m/s"),
                Number(TUBE_DIAMETER, "20 mm", BANK),
                Number(LENGTH, "0.3 m", PLATE),
                Number(WIDTH, "1 m", PLATE),
                Number(SIDES, "2", PLATE, at_most=2),
                Number(SURFACE_TEMPERATURE, "80 °C", PLATE, at_least=1),
                Number(FLUID_TEMPERATURE, "20 °C", PLATE, at_least=1),
            ),
        ),
        Group(
            labels.FLUID,
            (
                FLUID.choice,
                *shared.temperature_inputs(FLUID.picked & BANK, "70 °C", "30 °C"),
                Number(PRESSURE, "1 atm", FLUID.picked),
                *property_inputs(FLUID, AIR_AT_50_C),
            ),
        ),
    ),
    outputs=(COEFFICIENT, HEAT_RATE, REYNOLDS, PRANDTL, NUSSELT, LOCAL_NUSSELT),
    work=work,
    charts=charts,
    slips=slips.OUTSIDE_FILM,
)
