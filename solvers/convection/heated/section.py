"""The heat transfer coefficient at one section of a pipe, and the flux there from a fluid outside a thin wall.

Source: an Arabic heat transfer textbook, equations 5-64 to 5-69, 5-87 and 5-88. Valid for developed flow; each
relation checks its own range.

>>> pipe_coefficient.solve(
...     method="taylor_prandtl", fluid="typed", velocity=4, diameter="25 mm",
...     density=1000, specific_heat=4180, viscosity=7e-4, conductivity=0.6,
... )["heat_transfer_coefficient"]
9977 W/(m²·K)
"""

from dataclasses import replace

from solvers.convection import fluid, shared, slips
from solvers.convection.fluid import FLUID
from solvers.convection.heated import charts, relations
from solvers.convection.heated.relations import METHOD
from solvers.convection.pipes import flow
from solvers.convection.pipes.friction import DARCY, FANNING
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    COEFFICIENT,
    FLUID_TEMPERATURE,
    HEAT_FLUX,
    NUSSELT,
    OVERALL_COEFFICIENT,
    PRANDTL,
    REYNOLDS,
    STANTON,
    SURFACE_TEMPERATURE,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import WATER_AT_35_C, property_inputs

ID = "pipe-coefficient"
OUTER_COEFFICIENT = Quantity(
    "outer_heat_transfer_coefficient",
    "h_o",
    kinds.COEFFICIENT,
    Text("Coefficient outside", "معامل انتقال الحرارة الخارجي"),
)
OUTER_TEMPERATURE = Quantity(
    "outer_temperature", "T_o", kinds.TEMPERATURE, Text("Temperature of the fluid outside", "درجة حرارة المائع الخارجي")
)

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {
        "coefficient": COEFFICIENT.label,
        "heat_flux": Text("Heat flux from a fluid outside", "الفيض الحراري من مائع خارجي"),
    },
)
DIRECTION = Choice(
    "direction",
    Text("The fluid inside is", "المائع داخل الأنبوب"),
    {"heated": Text("Heated", "يُسخَّن"), "cooled": Text("Cooled", "يُبرَّد")},
    METHOD.among("dittus_boelter") & FIND.among("coefficient"),
)
WITH_PRANDTL = ("dittus_boelter", "power_law", *relations.ANALOGIES)

DEVELOPED = Text(
    "The pipe is smooth, and the section is far enough from its mouth for the flow to be developed.",
    "الأنبوب أملس، والمقطع بعيد عن مدخله بما يكفي ليكون السريان تام التطور.",
)
THIN_WALL = Text("The wall is thin and clean, and has no resistance.", "الجدار رقيق ونظيف، ومقاومته مهملة.")

WHY_OVERALL = Why(
    "The two films are in series, so their resistances add. The smaller coefficient governs.",
    "الغشاءان على التوالي فتُجمع مقاومتاهما، والمعامل الأصغر هو المتحكم.",
    "convection-coefficient",
)
WHY_FLUX = Why(
    "The overall coefficient acts on the whole difference. A negative flux leaves the pipe.",
    "يُضرب المعامل الإجمالي في الفرق كله. والفيض السالب يخرج من الأنبوب.",
    "convection-coefficient",
)
WHY_WALL = Why(
    "The same flux crosses the inner film, which fixes the temperature of the wall.",
    "يعبر الفيض نفسه الغشاء الداخلي، ومن ذلك تتحدد درجة حرارة الجدار.",
    "convection-coefficient",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.STEADY, DEVELOPED)
    stream, method = fluid.at(sheet, FLUID_TEMPERATURE, fluid.IN_THE_BULK), relations.method_of(sheet)
    flow.reynolds(sheet, stream)
    if method in WITH_PRANDTL or (method == "blasius_analogy" and fluid.is_picked(sheet)):
        stream.prandtl()
    stream.conductivity()
    inner = relations.coefficient(sheet, _is_heated(sheet), sheet.handed_to(ID, method="laminar_isothermal"))
    if OUTER_COEFFICIENT not in sheet:
        return [inner]

    sheet.assume(THIN_WALL)
    bulk = sheet[FLUID_TEMPERATURE]
    overall = sheet.step(OVERALL_COEFFICIENT, 1 / (1 / inner + 1 / sheet[OUTER_COEFFICIENT]), WHY_OVERALL)
    flux = sheet.step(HEAT_FLUX, overall * (sheet[OUTER_TEMPERATURE] - bulk), WHY_FLUX)
    sheet.step(SURFACE_TEMPERATURE, bulk + flux / inner, WHY_WALL)
    fluid.check_phase(sheet, FLUID_TEMPERATURE, SURFACE_TEMPERATURE)
    return [flux, overall]


def _is_heated(sheet: Worksheet) -> bool:
    if OUTER_TEMPERATURE in sheet:
        return sheet[OUTER_TEMPERATURE].value >= sheet[FLUID_TEMPERATURE].value
    return sheet.chosen(DIRECTION) != "cooled"


_OUTSIDE = FIND.among("heat_flux")
_METHOD = replace(METHOD, options={key: label for key, label in METHOD.options.items() if key != "graetz"})
_PROPERTIES = property_inputs(
    FLUID,
    WATER_AT_35_C,
    kinematic_viscosity=flow.NOT_BY_MASS,
    viscosity=flow.BY_MASS,
    prandtl=METHOD.among(*WITH_PRANDTL) | (METHOD.among("blasius_analogy") & FLUID.picked),
    conductivity=ALWAYS,
)

pipe_coefficient = Solver(
    id=ID,
    title=Text("Coefficient inside a pipe", "معامل انتقال الحرارة داخل أنبوب"),
    summary=Text(
        "Find the coefficient from a correlation, or from friction by the Reynolds and Taylor–Prandtl analogies, "
        "and the flux from a fluid outside.",
        "أوجد المعامل من علاقة تجريبية، أو من الاحتكاك بتناظر رينولدز وتناظر تايلور وبراندتل، "
        "ثم الفيض من مائع خارج الأنبوب.",
    ),
    sketch=Text(
        "The temperature across a pipe, from its wall to the stream inside.",
        "توزيع درجة الحرارة عبر أنبوب، من جداره إلى التيار داخله.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND, _METHOD, DIRECTION, *relations.POWER_LAW_INPUTS)),
        Group(
            labels.FLOW, (Number(flow.DIAMETER, "25 mm"), *flow.inputs("velocity", ("1.2 m/s", "0.6 kg/s", "36 L/min")))
        ),
        fluid.liquid_group(_PROPERTIES, temperature=FLUID.picked | _OUTSIDE),
        Group(
            Text("Outside the pipe", "خارج الأنبوب"),
            (Number(OUTER_TEMPERATURE, "100 °C", _OUTSIDE), Number(OUTER_COEFFICIENT, "11 kW/(m²·K)", _OUTSIDE)),
        ),
    ),
    outputs=(
        COEFFICIENT,
        HEAT_FLUX,
        OVERALL_COEFFICIENT,
        SURFACE_TEMPERATURE,
        NUSSELT,
        STANTON,
        REYNOLDS,
        PRANDTL,
        DARCY,
        FANNING,
    ),
    work=work,
    charts=lambda sheet: [charts.nusselt(sheet, _is_heated(sheet))],
    slips=slips.PIPE_COEFFICIENT,
)
