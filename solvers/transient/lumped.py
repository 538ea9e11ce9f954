"""A body at one temperature, cooling or warming in a fluid.

Source: Elmardi Suleiman, notes on heat and mass transfer, chapter 1. Valid for Bi up to 0.1.

>>> lumped_body.solve(
...     shape="cube", edge="5 cm", density=2705, specific_heat=896, heat_transfer_coefficient=120,
...     initial_temperature=500, fluid_temperature=100, final_temperature=200,
... )["time"]
233.3 s
"""

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import exp, ln
from solvers.core.charts import Chart, Curve, level
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    ANY_TEMPERATURE,
    AREA,
    COEFFICIENT,
    FLUID_TEMPERATURE,
    HEAT_FLUX,
    HEAT_RATE,
    NUSSELT,
    RADIUS,
    REYNOLDS,
    THICKNESS,
    TIME,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Handover
from solvers.core.worksheet import Worksheet
from solvers.transient import body, film, material, shared, slips
from solvers.transient.series import series_solution
from solvers.transient.shared import (
    BIOT,
    FINAL_TEMPERATURE,
    FOURIER,
    HEAT_GIVEN_UP,
    INITIAL_TEMPERATURE,
    RATIO,
    TIME_CONSTANT,
)

PATH_LENGTH = Quantity(
    "path_length", "L_p", kinds.LENGTH, Text("Length of the furnace or chute", "طول الفرن أو المجرى")
)
SPEED = Quantity("travel_speed", "v", kinds.SPEED, Text("Travel speed", "سرعة حركة الجسم"))
COOLING_RATE = Quantity(
    "initial_cooling_rate", "r_i", kinds.TEMPERATURE_RATE, Text("Initial cooling rate", "معدل التبريد الابتدائي")
)
INITIAL_HEAT_RATE = Quantity(
    "initial_heat_rate", "q_i", kinds.POWER, Text("Heat rate at the start", "معدل انتقال الحرارة في البداية")
)
FINAL_HEAT_RATE = Quantity(
    "final_heat_rate", "q", kinds.POWER, Text("Heat rate at the end", "معدل انتقال الحرارة في النهاية")
)
INITIAL_FLUX = Quantity(
    "initial_heat_flux", "q″_i", kinds.HEAT_FLUX, Text("Heat flux at the start", "الفيض الحراري في البداية")
)
FINAL_FLUX = Quantity(
    "final_heat_flux", "q″", kinds.HEAT_FLUX, Text("Heat flux at the end", "الفيض الحراري في النهاية")
)
HEAT_PER_AREA = Quantity(
    "heat_per_area", "Q″", kinds.ENERGY_PER_AREA, Text("Heat given up per unit area", "الحرارة المفقودة لوحدة المساحة")
)
LOG_RATIO = Quantity("log_ratio", "ln θ", kinds.NUMBER, Text("Logarithm of the ratio", "لوغاريثم النسبة"))

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {"time": TIME.label, "temperature": FINAL_TEMPERATURE.label, "coefficient": COEFFICIENT.label},
)

WHY_TIME_CONSTANT = Why(
    "The time constant is the heat stored per degree over the heat lost per second per degree. "
    "In each such period the temperature difference falls to 37 % of what it was.",
    "الثابت الزمني هو الحرارة المخزونة لكل درجة مقسومة على معدل فقدها لكل درجة. "
    "وكلما انقضت مدة تساويه هبط فرق درجة الحرارة إلى `37 %` مما كان عليه.",
    "lumped-cooling",
)
WHY_RATIO = Why(
    "This is the share of the initial temperature difference that is still left.",
    "هذه هي النسبة المتبقية من فرق درجة الحرارة الابتدائي.",
    "lumped-cooling",
)
WHY_DECAY = Why(
    "The energy balance makes the temperature difference decay exponentially.",
    "يقتضي اتزان الطاقة أن يتناقص فرق درجة الحرارة تناقصًا أسيًا.",
    "lumped-cooling",
)
WHY_TEMPERATURE = Why(
    "What is left of the difference is added to the fluid temperature.",
    "نضيف ما تبقى من الفرق إلى درجة حرارة المائع.",
    "lumped-cooling",
)
WHY_TIME = Why(
    "The difference decays exponentially, so its natural logarithm gives the time.",
    "يتناقص الفرق أسيًا، فنأخذ اللوغاريثم الطبيعي لنحصل على الزمن.",
    "lumped-cooling",
)
WHY_COEFFICIENT = Why(
    "The exponential law is solved for the coefficient that gives the measured change in the measured time.",
    "نحل القانون الأسي لإيجاد المعامل الذي يعطي التغير المقيس في الزمن المقيس.",
    "lumped-cooling",
)
WHY_FOURIER = Why(
    "The Fourier number is time without dimensions. The exponent of the cooling law is `−Bi·Fo`.",
    "رقم فورير زمن لا بُعدي، والأس في قانون التبريد هو `−Bi·Fo`.",
    "lumped-cooling",
)
WHY_COOLING_RATE = Why(
    "The temperature changes fastest at the start. A negative rate means that the body warms.",
    "تتغير درجة الحرارة بأسرع معدل في البداية، والقيمة السالبة تعني أن الجسم يسخن.",
    "heat-rate-and-heat",
)
WHY_INITIAL_RATE = Why(
    "Newton's law of cooling, with the whole initial difference. A negative value means that heat flows into the body.",
    "نطبق قانون نيوتن للتبريد على الفرق الابتدائي كله. القيمة السالبة تعني أن الحرارة تدخل إلى الجسم.",
    "heat-rate-and-heat",
)
WHY_FINAL_RATE = Why(
    "The rate falls in step with the temperature difference.",
    "يتناقص المعدل بالنسبة نفسها التي يتناقص بها فرق درجة الحرارة.",
    "heat-rate-and-heat",
)
WHY_HEAT = Why(
    "The heat given up is the fall in the body's stored energy. It is negative when the body takes heat in.",
    "الحرارة المفقودة هي النقص في الطاقة المخزونة في الجسم، وتكون سالبة إذا اكتسب الجسم حرارة.",
    "heat-rate-and-heat",
)
WHY_SPEED = Why(
    "The body must stay inside for this long, so it may travel no faster.",
    "يجب أن يبقى الجسم في الداخل هذه المدة، فلا يجوز أن يتحرك بسرعة أكبر.",
)

SERIES_SHAPES = {"sphere": "sphere", "long_cylinder": "cylinder", "plate": "slab", "insulated_plate": "insulated_slab"}


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.CONSTANT_PROPERTIES, shared.STEADY_FLUID)
    initial, fluid = sheet[INITIAL_TEMPERATURE], sheet[FLUID_TEMPERATURE]
    length = body.characteristic_length(sheet)
    capacity = material.capacity_per_volume(sheet)
    find = sheet.chosen(FIND)

    h = _measured_coefficient(sheet, capacity * length) if find == "coefficient" else film.coefficient(sheet)
    body.check_biot(sheet, instead=_as_series(sheet))
    time_constant = sheet.step(TIME_CONSTANT, capacity * length / h, WHY_TIME_CONSTANT)
    if find == "time":
        answer = sheet.step(TIME, -time_constant * ln(_ratio(sheet)), WHY_TIME)
    elif find == "temperature":
        ratio = sheet.step(RATIO, exp(-(sheet[TIME] / time_constant)), WHY_DECAY)
        answer = sheet.step(FINAL_TEMPERATURE, fluid + ratio * (initial - fluid), WHY_TEMPERATURE)
    else:
        answer = h

    time = sheet[TIME]
    if PATH_LENGTH in sheet:
        shared.require_elapsed(time)
        sheet.step(SPEED, sheet[PATH_LENGTH] / time, WHY_SPEED)
    if BIOT in sheet:
        sheet.step(FOURIER, material.diffusivity(sheet) * time / length**2, WHY_FOURIER)
    sheet.step(COOLING_RATE, (initial - fluid) / time_constant, WHY_COOLING_RATE)
    _heat(sheet, capacity * length)
    return [answer]


def _ratio(sheet: Worksheet) -> Variable:
    final, initial, fluid = sheet[FINAL_TEMPERATURE], sheet[INITIAL_TEMPERATURE], sheet[FLUID_TEMPERATURE]
    shared.require_reachable(final, initial, fluid)
    return sheet.step(RATIO, (final - fluid) / (initial - fluid), WHY_RATIO)


def _measured_coefficient(sheet: Worksheet, capacity_per_area: Expr) -> Variable:
    ratio = _ratio(sheet)
    shared.require_measurable_change(sheet[FINAL_TEMPERATURE], sheet[INITIAL_TEMPERATURE], sheet[TIME])
    return sheet.step(COEFFICIENT, -(capacity_per_area / sheet[TIME]) * ln(ratio), WHY_COEFFICIENT)


def _heat(sheet: Worksheet, capacity_per_area: Expr) -> None:
    initial = sheet[INITIAL_TEMPERATURE]
    conductance: Expr = sheet[COEFFICIENT]
    capacity = capacity_per_area
    initial_rate, final_rate, heat = INITIAL_FLUX, FINAL_FLUX, HEAT_PER_AREA
    if area := body.surface_area(sheet):
        conductance, capacity = conductance * area, capacity * area
        initial_rate, final_rate, heat = INITIAL_HEAT_RATE, FINAL_HEAT_RATE, HEAT_GIVEN_UP
    at_start = sheet.step(initial_rate, conductance * (initial - sheet[FLUID_TEMPERATURE]), WHY_INITIAL_RATE)
    sheet.step(final_rate, at_start * sheet[RATIO], WHY_FINAL_RATE)
    sheet.step(heat, capacity * (initial - sheet[FINAL_TEMPERATURE]), WHY_HEAT)


def _as_series(sheet: Worksheet) -> Handover | None:
    """A lumped body's one temperature corresponds to the mean temperature of the exact solution."""
    if (shape := SERIES_SHAPES.get(sheet.choices[body.SHAPE.name])) is None:
        return None
    find = sheet.choices[FIND.name]
    values = {"find": find, "shape": shape, "boundary": "convection", "place": "mean", **material.as_given(sheet)}
    values |= sheet.values(THICKNESS, COEFFICIENT, INITIAL_TEMPERATURE, FLUID_TEMPERATURE, TIME)
    if RADIUS in sheet:
        values["diameter"] = 2 * sheet[RADIUS].value
    if FINAL_TEMPERATURE in sheet:
        values["mean_temperature"] = sheet[FINAL_TEMPERATURE].value
    return Handover(series_solution.id, values)


def charts(sheet: Worksheet) -> list[Chart]:
    time, time_constant = sheet[TIME].value, sheet[TIME_CONSTANT].value
    initial, fluid = sheet[INITIAL_TEMPERATURE].value, sheet[FLUID_TEMPERATURE].value
    times = shared.time_axis(time, time_constant)
    decay = np.exp(-times / time_constant)
    rate, at_start, at_end = (
        (HEAT_RATE, INITIAL_HEAT_RATE, FINAL_HEAT_RATE) if AREA in sheet else (HEAT_FLUX, INITIAL_FLUX, FINAL_FLUX)
    )
    return [
        Chart(
            "temperature",
            Text("Temperature against time", "درجة الحرارة مع الزمن"),
            Text(
                "The body approaches the fluid temperature, quickly at first and then ever more slowly.",
                "تقترب درجة حرارة الجسم من درجة حرارة المائع، بسرعة أولًا ثم ببطء متزايد.",
            ),
            TIME,
            ANY_TEMPERATURE,
            [(time, sheet[FINAL_TEMPERATURE].value)],
            lambda: [Curve(shared.BODY, times, fluid + (initial - fluid) * decay), level(labels.FLUID, times, fluid)],
        ),
        Chart(
            "heat-rate",
            Text("Heat rate against time", "معدل انتقال الحرارة مع الزمن"),
            Text("The rate decays exponentially towards zero.", "يتناقص المعدل أسيًا نحو الصفر."),
            TIME,
            rate,
            [(time, sheet[at_end].value)],
            lambda: [Curve(rate.label, times, sheet[at_start].value * decay)],
        ),
        Chart(
            "logarithm",
            Text("`ln θ` against time", "`ln θ` مع الزمن"),
            Text(
                "It is a straight line, which falls by one in each time constant.",
                "العلاقة خط مستقيم يهبط وحدة واحدة في كل ثابت زمني.",
            ),
            TIME,
            LOG_RATIO,
            [(time, -time / time_constant)],
            lambda: [Curve(shared.BODY, times, -times / time_constant)],
        ),
    ]


lumped_body = Solver(
    id="lumped-body",
    title=Text("Lumped body", "جسم ذو سعة إجمالية"),
    summary=Text(
        "A small or well-conducting body cools or warms in a fluid. "
        "Find the time, the temperature or the heat transfer coefficient.",
        "جسم صغير أو جيد التوصيل يبرد أو يسخن في مائع. أوجد الزمن أو درجة الحرارة أو معامل انتقال الحرارة.",
    ),
    sketch=Text(
        "A body at one temperature, with heat leaving its surface for the fluid around it.",
        "جسم منتظم درجة الحرارة، تنتقل الحرارة من سطحه إلى المائع المحيط به.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND,)),
        body.group(whole_size_needed=False),
        material.group(
            density="7800 kg/m³",
            specific_heat="490 J/(kg·K)",
            conductivity="50 W/(m·K)",
            diffusivity="1.3e-5 m²/s",
            conductivity_optional=material.BY_DENSITY,
            conductivity_hint=body.CONDUCTIVITY_HINT,
            density_also=body.BY_MASS,
            opens_with="diffusivity",
        ),
        film.group(FIND.other_than("coefficient")),
        Group(
            shared.TEMPERATURES_AND_TIME,
            (
                Number(INITIAL_TEMPERATURE, "650 °C"),
                Number(FLUID_TEMPERATURE, "55 °C"),
                Number(FINAL_TEMPERATURE, "200 °C", FIND.other_than("temperature")),
                Number(TIME, "2 min", FIND.other_than("time"), may_be_zero=True),
                Number(
                    PATH_LENGTH,
                    "6 m",
                    optional=ALWAYS,
                    hint=Text("For a moving body: gives its greatest speed.", "للجسم المتحرك: يعطي أقصى سرعة له."),
                ),
            ),
        ),
    ),
    outputs=(
        TIME,
        FINAL_TEMPERATURE,
        COEFFICIENT,
        SPEED,
        BIOT,
        FOURIER,
        TIME_CONSTANT,
        RATIO,
        HEAT_GIVEN_UP,
        HEAT_PER_AREA,
        INITIAL_HEAT_RATE,
        FINAL_HEAT_RATE,
        INITIAL_FLUX,
        FINAL_FLUX,
        COOLING_RATE,
        body.CHARACTERISTIC_LENGTH,
        RADIUS,
        REYNOLDS,
        NUSSELT,
    ),
    work=work,
    charts=charts,
    slips=slips.LUMPED,
)
