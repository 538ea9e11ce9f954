"""A stream heated or cooled along a pipe whose wall has one temperature or passes a uniform flux.

Source: an Arabic heat transfer textbook, equations 5-64 to 5-69 and 5-87 to 5-89, and the correlations of its
exercises. Each relation checks its own range.

>>> heated_pipe.solve(
...     method="dittus_boelter", fluid="water", pressure="1 atm", mass_flow=0.6, diameter="25 mm",
...     inlet_temperature=25, outlet_temperature=45, surface_temperature=70,
... )["length"]
3.464 m
"""

from dataclasses import replace

import numpy as np

from solvers.convection import fluid, shared, slips
from solvers.convection.fluid import FLUID
from solvers.convection.heated import balance, relations
from solvers.convection.heated.balance import OUTLET_WALL, TRANSFER_UNITS
from solvers.convection.heated.charts import nusselt
from solvers.convection.pipes import flow
from solvers.convection.pipes.flow import DIAMETER
from solvers.convection.pipes.friction import DARCY, FANNING
from solvers.convection.shared import TEMPERATURE_RISE
from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import ALWAYS, NEVER, Choice, Group, Number
from solvers.core.labels import BOUNDARY_LABEL
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    ANY_TEMPERATURE,
    COEFFICIENT,
    HEAT_FLUX,
    HEAT_RATE,
    INLET_TEMPERATURE,
    LENGTH,
    MASS_FLOW,
    NUSSELT,
    OUTLET_TEMPERATURE,
    PRANDTL,
    REYNOLDS,
    SPECIFIC_HEAT,
    STANTON,
    SURFACE_TEMPERATURE,
    SURFACE_VISCOSITY,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import WATER_AT_35_C, property_inputs

MEAN_BULK = Quantity(
    "bulk_temperature", "T_b", kinds.TEMPERATURE, Text("Mean bulk temperature", "متوسط درجة حرارة جملة المائع")
)
LOG_MEAN = Quantity(
    "log_mean_difference",
    "ΔT_lm",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Log-mean temperature difference", "متوسط فرق درجة الحرارة اللوغاريثمي"),
)
ENTRY_LENGTH = Quantity(
    "thermal_entry_length", "L_t", kinds.LENGTH, Text("Thermal entry length", "طول منطقة الدخول الحراري")
)
POSITION = Quantity("position", "x", kinds.LENGTH, Text("Distance from the inlet", "البعد عن المدخل"))
WALL_TEMPERATURE = replace(SURFACE_TEMPERATURE, label=Text("Wall temperature", "درجة حرارة الجدار"))

UNKNOWNS = {each.name: each for each in (OUTLET_TEMPERATURE, LENGTH, MASS_FLOW)}
FIND = Choice("find", labels.FIND_LABEL, {name: each.label for name, each in UNKNOWNS.items()})
BOUNDARY = Choice("boundary", BOUNDARY_LABEL, shared.BOUNDARIES)
_ISOTHERMAL, _FLUX = BOUNDARY.among("temperature"), BOUNDARY.among("flux")
METHOD = replace(
    relations.METHOD, restricted={"laminar_isothermal": _ISOTHERMAL, "graetz": _ISOTHERMAL, "laminar_flux": _FLUX}
)

ONE_COEFFICIENT = Text(
    "The pipe is smooth, one coefficient serves for its whole length, and natural convection is left out.",
    "الأنبوب أملس، ويُستخدم معامل واحد على طوله كله، والحمل الطبيعي مهمل.",
)
AT_MEAN_DENSITY = Text(
    "The velocity or volume flow is that at the mean bulk temperature.",
    "السرعة أو معدل السريان الحجمي مأخوذان عند متوسط درجة حرارة جملة المائع.",
)
STILL_DEVELOPING = Text(
    "The pipe is shorter than its thermal entry length of {length}, so the true mean coefficient is higher.",
    "الأنبوب أقصر من طول منطقة الدخول الحراري البالغ {length}، فمتوسط المعامل الحقيقي أكبر من هذا.",
)

WHY_BULK = Why(
    "The stream warms or cools on its way, so its properties are taken half way between inlet and outlet.",
    "تتغير درجة حرارة التيار في طريقه، فتؤخذ خواصه عند منتصف ما بين الدخول والخروج.",
    "property-temperature",
)
WHY_TRIALS = Why(
    "The properties belong half way between inlet and outlet, but the outlet is not yet known. "
    "So guess, work through the next steps and repeat until it settles. The steps show the last round.",
    "تؤخذ الخواص عند منتصف ما بين الدخول والخروج، لكن درجة حرارة الخروج مجهولة بعد. "
    "لذلك نفترض قيمة ونجري الخطوات التالية ونكرر حتى تستقر. والخطوات المعروضة للمحاولة الأخيرة.",
    "property-temperature",
)
WHY_HEAT_RATE = Why(
    "This is the heat that the stream takes up. It is negative if the stream is cooled.",
    "هذه هي الحرارة التي يكتسبها التيار، وتكون سالبة إذا كان يُبرَّد.",
    "pipe-heat-balance",
)
WHY_LOG_MEAN = Why(
    "With this mean difference, Newton's law on the whole wall gives the same heat rate.",
    "بهذا الفرق المتوسط يعطي قانون نيوتن على الجدار كله معدل انتقال الحرارة نفسه.",
    "pipe-heat-balance",
)
WHY_ENTRY = Why(
    "The temperature profile needs about this length to develop. Before that the coefficient is higher.",
    "يحتاج توزيع درجة الحرارة إلى نحو هذا الطول ليكتمل، ويكون المعامل قبل ذلك أكبر.",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.STEADY, ONE_COEFFICIENT)
    picked = fluid.is_picked(sheet)
    if picked and flow.NOT_BY_MASS.holds(sheet.choices):
        sheet.assume(AT_MEAN_DENSITY)

    def attempt(trial: Worksheet) -> list[Expr]:
        balance.solve(trial, fluid.at(trial, MEAN_BULK, fluid.IN_THE_BULK, phase_at=INLET_TEMPERATURE))
        return [_mean_bulk(trial)]

    if OUTLET_TEMPERATURE in sheet:
        balance.required_rise(sheet)
        if picked:
            sheet.step(MEAN_BULK, _mean_bulk(sheet), WHY_BULK)
    if picked and MEAN_BULK not in sheet:
        sheet.iterate({MEAN_BULK: sheet[INLET_TEMPERATURE].value}, WHY_TRIALS, attempt)
    else:
        attempt(sheet)

    rise = sheet[TEMPERATURE_RISE]
    heat_rate = sheet.step(HEAT_RATE, sheet[MASS_FLOW] * sheet[SPECIFIC_HEAT] * rise, WHY_HEAT_RATE)
    if TRANSFER_UNITS in sheet:
        sheet.step(LOG_MEAN, rise / sheet[TRANSFER_UNITS], WHY_LOG_MEAN)
    _check_entry(sheet)
    fluid.check_phase(sheet, INLET_TEMPERATURE, SURFACE_TEMPERATURE, OUTLET_WALL)
    return [sheet[UNKNOWNS[sheet.choices[FIND.name]]], heat_rate]


def _mean_bulk(sheet: Worksheet) -> Expr:
    return (sheet[INLET_TEMPERATURE] + sheet[OUTLET_TEMPERATURE]) / 2


def _check_entry(sheet: Worksheet) -> None:
    method = relations.method_of(sheet)
    if method in ("graetz", "power_law"):
        return
    diameters = 0.05 * sheet[REYNOLDS] * sheet[PRANDTL] if method in relations.LAMINAR else 10
    entry = sheet.step(ENTRY_LENGTH, diameters * sheet[DIAMETER], WHY_ENTRY)
    if sheet[LENGTH].value < entry.value:
        # A typed fluid has no viscosity at the wall, which the Graetz correlation needs.
        can_switch = method == "laminar_isothermal" and fluid.is_picked(sheet)
        instead = sheet.handed_to(balance.ID, method="graetz") if can_switch else None
        sheet.warn(STILL_DEVELOPING.fill(length=entry.measure), instead=instead)


def charts(sheet: Worksheet) -> list[Chart]:
    length, inlet, outlet = sheet[LENGTH].value, sheet[INLET_TEMPERATURE].value, sheet[OUTLET_TEMPERATURE].value

    def curves() -> list[Curve]:
        shares = np.linspace(0, 1, 60) ** 2
        if OUTLET_WALL in sheet:
            stream = inlet + (outlet - inlet) * shares
            wall = stream + (sheet[OUTLET_WALL].value - outlet)
        else:
            wall = np.full_like(shares, sheet[SURFACE_TEMPERATURE].value)
            stream = wall - (wall - inlet) * np.exp(-sheet[TRANSFER_UNITS].value * shares)
        return [Curve(labels.FLUID, length * shares, stream), Curve(Text("Wall", "الجدار"), length * shares, wall)]

    along_the_pipe = Chart(
        "temperature",
        Text("Temperatures along the pipe", "درجات الحرارة على طول الأنبوب"),
        Text(
            "The stream approaches a wall of one temperature exponentially; with a uniform flux both change in step.",
            "يقترب التيار أسيًا من الجدار المنتظم درجة الحرارة، أما مع الفيض المنتظم فيتغيران معًا خطيًا.",
        ),
        POSITION,
        ANY_TEMPERATURE,
        [(length, outlet)],
        curves,
    )
    return [along_the_pipe, nusselt(sheet, balance.is_heated(sheet))]


heated_pipe = Solver(
    id=balance.ID,
    title=Text("Heated pipe", "أنبوب مسخَّن"),
    summary=Text(
        "A stream warms or cools along a pipe, in laminar or turbulent flow. "
        "Find the outlet temperature, the length or the mass flow.",
        "يسخن تيار أو يبرد على طول أنبوب، في سريان رقائقي أو مضطرب. "
        "أوجد درجة حرارة الخروج أو الطول أو معدل السريان الكتلي.",
    ),
    sketch=Text(
        "A stream takes heat from the wall of a pipe between its inlet and its outlet.",
        "تيار يأخذ حرارة من جدار أنبوب بين مدخله ومخرجه.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND, BOUNDARY, METHOD, *relations.POWER_LAW_INPUTS)),
        Group(
            flow.PIPE,
            (
                Number(DIAMETER, "25 mm"),
                Number(LENGTH, "3.5 m", FIND.other_than("length")),
                *flow.inputs("mass_flow", ("1.2 m/s", "0.6 kg/s", "36 L/min"), FIND.other_than("mass_flow")),
            ),
        ),
        Group(
            labels.TEMPERATURES,
            (
                Number(INLET_TEMPERATURE, "25 °C"),
                Number(OUTLET_TEMPERATURE, "45 °C", FIND.other_than("outlet_temperature")),
                Number(WALL_TEMPERATURE, "70 °C", _ISOTHERMAL),
                Number(HEAT_FLUX, "150 kW/m²", _FLUX, signed=True),
            ),
        ),
        fluid.liquid_group(
            property_inputs(
                FLUID,
                WATER_AT_35_C,
                kinematic_viscosity=NEVER,
                viscosity=ALWAYS,
                density=flow.NOT_BY_MASS,
                specific_heat=ALWAYS,
            ),
            FLUID.number(SURFACE_VISCOSITY, "4.04e-4 Pa·s", METHOD.among("graetz")),
        ),
    ),
    outputs=(
        OUTLET_TEMPERATURE,
        LENGTH,
        MASS_FLOW,
        HEAT_RATE,
        TEMPERATURE_RISE,
        OUTLET_WALL,
        COEFFICIENT,
        NUSSELT,
        STANTON,
        REYNOLDS,
        PRANDTL,
        relations.GRAETZ,
        TRANSFER_UNITS,
        LOG_MEAN,
        MEAN_BULK,
        DARCY,
        FANNING,
    ),
    work=work,
    charts=charts,
    slips=slips.HEATED_PIPE,
)
