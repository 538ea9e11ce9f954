"""A sphere at one temperature in a stream.

Source: Whitaker's correlation. Valid for Re from 3.5 to 76 000, Pr from 0.7 to 380 and μ/μ_s from 1 to 3.2.

>>> sphere_in_stream.solve(
...     fluid="typed", diameter="25 mm", velocity=0.6, fluid_temperature=20, surface_temperature=60,
...     density=998, viscosity="1.002 cP", surface_viscosity="0.466 cP", conductivity=0.598, prandtl=7.01,
... )["heat_rate"]
426.6 W
"""

from solvers.convection import fluid, shared, slips
from solvers.convection.fluid import FLUID
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import PI
from solvers.core.charts import Chart, traced
from solvers.core.inputs import ALWAYS, Group, Number
from solvers.core.quantities.common import (
    AREA,
    COEFFICIENT,
    DIAMETER,
    FLUID_TEMPERATURE,
    HEAT_RATE,
    NUSSELT,
    PRANDTL,
    REYNOLDS,
    SURFACE_TEMPERATURE,
    SURFACE_VISCOSITY,
    VELOCITY,
)
from solvers.core.solver import Solver
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations import sphere
from solvers.correlations.transport import VISCOSITY_RATIO, WATER_AT_35_C, property_inputs

FORCED_ONLY = Text(
    "The stream is fast enough for natural convection not to matter.", "سرعة التيار تكفي لإهمال الحمل الطبيعي."
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.STEADY, FORCED_ONLY, shared.NO_RADIATION)
    diameter, stream = sheet[DIAMETER], fluid.at(sheet, FLUID_TEMPERATURE, fluid.IN_THE_STREAM)
    stream.prandtl()
    stream.conductivity()
    stream.viscosity()
    fluid.surface_viscosity(sheet)
    stream.reynolds(sheet[VELOCITY], diameter, sphere.WHY_REYNOLDS)
    sphere.whitaker(sheet)
    coefficient = shared.coefficient_from_nusselt(sheet, diameter)
    fluid.check_phase(sheet, FLUID_TEMPERATURE, SURFACE_TEMPERATURE)
    return [shared.heat_rate(sheet, PI * diameter**2), coefficient]


def charts(sheet: Worksheet) -> list[Chart]:
    own = sheet[REYNOLDS].value

    def nusselt(reynolds: float) -> float:
        return sphere.whitaker(shared.rewound(sheet, REYNOLDS, reynolds)).value

    return [
        Chart(
            "nusselt",
            shared.NUSSELT_AGAINST_REYNOLDS,
            shared.RISES_WITH_REYNOLDS,
            REYNOLDS,
            NUSSELT,
            [(own, sheet[NUSSELT].value)],
            lambda: [traced(sphere.WHITAKER, shared.reaching(own, 3.5, 76_000), nusselt)],
            log_x=True,
            log_y=True,
        )
    ]


sphere_in_stream = Solver(
    id="sphere-in-stream",
    title=Text("Sphere in a stream", "كرة في تيار مائع"),
    summary=Text(
        "A fluid flows round a warm or cold sphere. Find the mean heat transfer coefficient and the heat rate.",
        "يسري مائع حول كرة ساخنة أو باردة. أوجد متوسط معامل انتقال الحرارة ومعدل انتقالها.",
    ),
    sketch=Text("A stream parts round a sphere and takes heat from it.", "تيار ينفرج حول كرة ويأخذ منها الحرارة."),
    groups=(
        Group(labels.FLOW, (Number(DIAMETER, "25 mm"), Number(VELOCITY, "0.6 m/s"))),
        Group(labels.TEMPERATURES, (Number(SURFACE_TEMPERATURE, "60 °C"), Number(FLUID_TEMPERATURE, "35 °C"))),
        fluid.liquid_group(
            property_inputs(FLUID, WATER_AT_35_C, viscosity=ALWAYS), FLUID.number(SURFACE_VISCOSITY, "4.66e-4 Pa·s")
        ),
    ),
    outputs=(HEAT_RATE, COEFFICIENT, NUSSELT, REYNOLDS, PRANDTL, VISCOSITY_RATIO, AREA),
    work=work,
    charts=charts,
    slips=slips.SPHERE,
)
