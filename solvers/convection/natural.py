"""Natural convection from a vertical plate or a horizontal cylinder at one temperature.

Source: the correlations of Churchill and Chu. Valid for any Pr and for Ra up to 10¹², from 0.1 for the plate and
from 10⁻⁵ for the cylinder.

>>> natural_convection.solve(
...     fluid="typed", height="80 cm", width="50 cm", surface_temperature=80, fluid_temperature=20,
...     kinematic_viscosity=18e-6, conductivity=0.0281, prandtl=0.704,
... )["heat_rate"]
128.7 W
"""

from dataclasses import dataclass

import numpy as np

from solvers.convection import fluid, shared, slips
from solvers.convection.fluid import FLUID
from solvers.convection.shared import TEMPERATURE_DIFFERENCE
from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable, lift
from solvers.core.algebra.functions import GRAVITY, PI, absolute, fraction
from solvers.core.charts import Chart, traced
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    AREA,
    COEFFICIENT,
    DIAMETER,
    EXPANSION,
    FILM_TEMPERATURE,
    FLUID_TEMPERATURE,
    GRASHOF,
    HEAT_RATE,
    HEIGHT,
    LENGTH,
    NUSSELT,
    PRANDTL,
    RAYLEIGH,
    SURFACE_TEMPERATURE,
    WIDTH,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import AIR_AT_50_C, property_inputs
from solvers.properties.fluids import WATER

PRANDTL_FACTOR = Quantity("prandtl_factor", "ψ", kinds.NUMBER, Text("Prandtl number factor", "عامل رقم براندتل"))
DENSEST_WATER = 277.13


@dataclass(frozen=True)
class Shape:
    label: Text
    size: Quantity
    still_fluid_term: float
    prandtl_scale: float
    lowest_rayleigh: float


SHAPES = {
    "vertical_plate": Shape(Text("Vertical plate, one face", "لوح رأسي، وجه واحد"), HEIGHT, 0.825, 0.492, 0.1),
    "horizontal_cylinder": Shape(Text("Horizontal cylinder", "أسطوانة أفقية"), DIAMETER, 0.6, 0.559, 1e-5),
}
SHAPE = Choice("shape", labels.SHAPE_LABEL, {key: shape.label for key, shape in SHAPES.items()})
EXPANSION_AS = Choice(
    "expansion_as",
    Text("The expansion coefficient is", "معامل التمدد الحجمي"),
    {"ideal_gas": fluid.AS_AN_IDEAL_GAS, "given": Text("Given", "معطى")},
    FLUID.typed,
)

CHURCHILL_CHU = Text("the Churchill–Chu correlation", "علاقة تشرشل وتشو")
STILL_FLUID = Text("The fluid is still, and reaches far beyond the surface.", "المائع ساكن، ويمتد بعيدًا عن السطح.")
DENSITY_PEAK = Text(
    "Water is densest at 4 °C, which lies between these temperatures. Part of the layer rises and part sinks, "
    "so the correlation is only a rough guide.",
    "تبلغ كثافة الماء أقصاها عند `4 °C`، وهي بين هاتين الدرجتين. فيصعد جزء من الطبقة ويهبط جزء، "
    "ولا تعطي العلاقة إلا تقديرًا تقريبيًا.",
)

WHY_EXPANSION = Why(
    "An ideal gas expands in proportion to its absolute temperature.",
    "يتمدد الغاز المثالي متناسبًا مع درجة حرارته المطلقة.",
    "buoyancy",
)
WHY_GRASHOF = Why(
    "The Grashof number compares buoyancy with viscosity. "
    "A cold surface drives the same flow as a warm one, downwards.",
    "يقارن رقم جراشوف قوة الطفو بقوة اللزوجة. والسطح البارد يولّد السريان نفسه الذي يولّده الساخن، لكن إلى أسفل.",
    "buoyancy",
)
WHY_RAYLEIGH = Why(
    "The Rayleigh number takes the place that the Reynolds number has in forced flow.",
    "يحل رقم رايلي هنا محل رقم رينولدز في السريان القسري.",
    "buoyancy",
)
WHY_PRANDTL_FACTOR = Why(
    "This factor lets one correlation serve for every fluid.", "بهذا العامل تصلح علاقة واحدة للموائع كلها."
)
WHY_NUSSELT = Why(
    "The Churchill–Chu correlation covers laminar and turbulent layers alike.",
    "تشمل علاقة تشرشل وتشو الطبقة الرقائقية والمضطربة معًا.",
    "buoyancy",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(STILL_FLUID, shared.NO_RADIATION)
    shape, surface, far = _shape(sheet), sheet[SURFACE_TEMPERATURE], sheet[FLUID_TEMPERATURE]
    size = sheet[shape.size]
    if sheet.chosen(EXPANSION_AS) == "ideal_gas":
        film = sheet.step(FILM_TEMPERATURE, fluid.film(sheet), fluid.WHY_FILM)
        sheet.step(EXPANSION, 1 / film, WHY_EXPANSION)
    layer = fluid.at_the_film(sheet)
    viscosity, prandtl = layer.kinematic_viscosity(), layer.prandtl()
    layer.conductivity()

    buoyancy = GRAVITY * absolute(layer.source.get(EXPANSION) * (surface - far))
    grashof = sheet.step(GRASHOF, buoyancy * size**3 / viscosity**2, WHY_GRASHOF)
    rayleigh = sheet.step(RAYLEIGH, grashof * prandtl, WHY_RAYLEIGH)
    sheet.check(Range(RAYLEIGH, CHURCHILL_CHU, labels.EXTRAPOLATED, shape.lowest_rayleigh, 1e12))
    factor = (1 + (shape.prandtl_scale / prandtl) ** fraction(9, 16)) ** fraction(8, 27)
    sheet.step(PRANDTL_FACTOR, factor, WHY_PRANDTL_FACTOR)
    sheet.step(NUSSELT, _nusselt(sheet, rayleigh), WHY_NUSSELT)
    coefficient = shared.coefficient_from_nusselt(sheet, size)

    fluid.check_phase(sheet, FLUID_TEMPERATURE, SURFACE_TEMPERATURE)
    if FLUID.fluid(sheet) is WATER and (surface.value - DENSEST_WATER) * (far.value - DENSEST_WATER) < 0:
        sheet.warn(DENSITY_PEAK)
    area = size * sheet[WIDTH] if WIDTH in sheet else PI * size * sheet[LENGTH]
    return [shared.heat_rate(sheet, area), coefficient]


def _shape(sheet: Worksheet) -> Shape:
    return SHAPES[sheet.choices[SHAPE.name]]


def _nusselt(sheet: Worksheet, rayleigh: Expr) -> Expr:
    return (_shape(sheet).still_fluid_term + 0.387 * rayleigh ** fraction(1, 6) / sheet[PRANDTL_FACTOR]) ** 2


def charts(sheet: Worksheet) -> list[Chart]:
    own, coefficient = sheet[RAYLEIGH].value, sheet[COEFFICIENT].value
    difference = sheet[SURFACE_TEMPERATURE].value - sheet[FLUID_TEMPERATURE].value

    def nusselt(rayleigh: float) -> float:
        return _nusselt(sheet, lift(rayleigh)).value

    def coefficient_at(other: float) -> float:
        return coefficient * nusselt(own * other / (difference or 1)) / sheet[NUSSELT].value

    differences = np.union1d((1.5 * difference or 1) * np.linspace(0, 1, 40) ** 2, [difference])
    against_rayleigh = Chart(
        "nusselt",
        Text("Nusselt number against Rayleigh number", "رقم نسلت مع رقم رايلي"),
        Text(
            "The curve steepens towards the cube root of the Rayleigh number as the layer turns turbulent.",
            "يزداد ميل المنحنى مقتربًا من الجذر التكعيبي لرقم رايلي كلما اضطربت الطبقة.",
        ),
        RAYLEIGH,
        NUSSELT,
        [(own, sheet[NUSSELT].value)],
        lambda: [traced(_shape(sheet).label, shared.reaching(own, 1e2, 1e12), nusselt)],
        log_x=True,
        log_y=True,
    )
    against_difference = Chart(
        "coefficient",
        Text("Coefficient against temperature difference", "المعامل مع فرق درجة الحرارة"),
        Text(
            "With the properties held fixed, a larger difference drives a faster flow and raises the coefficient.",
            "مع ثبات الخواص، يولّد الفرق الأكبر سريانًا أسرع فيرتفع المعامل.",
        ),
        TEMPERATURE_DIFFERENCE,
        COEFFICIENT,
        [(difference, coefficient)],
        lambda: [traced(COEFFICIENT.label, differences, coefficient_at)],
    )
    # Without buoyancy the point has no place on a logarithmic axis.
    return [against_rayleigh, against_difference] if own > 0 else [against_difference]


_PLATE, _CYLINDER = SHAPE.among("vertical_plate"), SHAPE.among("horizontal_cylinder")

natural_convection = Solver(
    id="natural-convection",
    title=Text("Natural convection", "الحمل الطبيعي"),
    summary=Text(
        "A vertical plate or a horizontal cylinder stands in a still fluid. Find the coefficient and the heat rate.",
        "لوح رأسي أو أسطوانة أفقية في مائع ساكن. أوجد معامل انتقال الحرارة ومعدل انتقالها.",
    ),
    sketch=Text("Warmed fluid rises along a hot surface.", "مائع يسخن فيصعد بمحاذاة سطح ساخن."),
    groups=(
        Group(
            labels.DIMENSIONS,
            (
                SHAPE,
                Number(HEIGHT, "80 cm", _PLATE),
                Number(WIDTH, "50 cm", _PLATE),
                Number(DIAMETER, "10 cm", _CYLINDER),
                Number(LENGTH, "2 m", _CYLINDER),
            ),
        ),
        Group(labels.TEMPERATURES, (Number(SURFACE_TEMPERATURE, "80 °C"), Number(FLUID_TEMPERATURE, "20 °C"))),
        fluid.gas_group(
            property_inputs(FLUID, AIR_AT_50_C),
            EXPANSION_AS,
            FLUID.number(EXPANSION, "3.1e-3 1/K", FLUID.picked | EXPANSION_AS.among("given")),
        ),
    ),
    outputs=(HEAT_RATE, COEFFICIENT, NUSSELT, RAYLEIGH, GRASHOF, PRANDTL, FILM_TEMPERATURE, AREA),
    work=work,
    charts=charts,
    slips=slips.NATURAL,
)
