"""The critical heat flux of a saturated pool, and the voltage or current at which a wire reaches it.

Source: Elmardi Suleiman, notes on heat and mass transfer, equation 2.11 and example 3. Valid well below the critical
pressure: a warning is given once the vapour has a fifth of the liquid's density.

>>> critical_heat_flux.solve(
...     diameter="1 mm", length="400 mm", current=190, fluid="water", pressure="1 atm", critical_model="notes",
... )["voltage"]
10.07 V
"""

from contextlib import suppress

import numpy as np

from solvers.boiling import fluid, shared, slips, zuber
from solvers.boiling.curve import boiling_chart
from solvers.boiling.fluid import FLUID
from solvers.boiling.pool import Pool
from solvers.boiling.shared import CURRENT, VOLTAGE
from solvers.boiling.zuber import CRITICAL_FLUX, MODEL
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import AnyChart, Bars, Chart, Curve
from solvers.core.inputs import NEVER, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import AREA, DIAMETER, HEAT_RATE, LENGTH, PRESSURE, SATURATION_TEMPERATURE
from solvers.core.quantities.figures import change, typed, typeset
from solvers.core.quantities.quantity import Measure
from solvers.core.refusal import Refusal
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text, notation
from solvers.core.worksheet import Worksheet
from solvers.properties import states
from solvers.properties.fluids import FLUIDS

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {
        CRITICAL_FLUX.name: CRITICAL_FLUX.label,
        VOLTAGE.name: Text("Voltage at which a wire burns out", "فرق الجهد الذي يحترق عنده سلك"),
        CURRENT.name: Text("Current at which a wire burns out", "التيار الذي يحترق عنده سلك"),
    },
)
FOR_A_WIRE = FIND.other_than(CRITICAL_FLUX.name)

THINNEST_WIRE, THICK_WIRE = 0.15, 1.2
"""Radii in capillary lengths. Between them, the constant for a cylinder depends on its radius."""
CYLINDER_CONSTANT = 0.12

ON_A_CYLINDER = Text(
    "The size of the heater matters too. For a horizontal cylinder of this diameter, Lienhard and Dhir's constant is "
    "{constant}, which gives {flux} ({change}).",
    "لحجم السخان أثر أيضًا. فثابت لينهارد ودير لأسطوانة أفقية بهذا القطر هو {constant}، ويعطي {flux} ({change}).",
)
TOO_THIN = Text(
    "The wire is thinner than {limit}, so one bubble can wrap it. The critical flux is only a rough guide for it.",
    "قطر السلك أقل من {limit}، فقد تغلِّفه فقاعة واحدة. والفيض الحرج المحسوب له تقدير تقريبي فقط.",
)
WHY_POWER = Why(
    "The wire burns out when its whole side carries the critical flux.",
    "يحترق السلك حين يبلغ الفيض على سطحه الجانبي كله القيمة الحرجة.",
    "critical-flux",
)
WHY_ELECTRIC = Why(
    "The electric power, voltage times current, equals that heat rate.",
    "القدرة الكهربائية، وهي حاصل ضرب فرق الجهد في التيار، تساوي هذا المعدل.",
    "critical-flux",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.SATURATED_POOL)
    fluid.look_up(sheet, *zuber.PROPERTIES)
    FLUID.note_typed(sheet, *zuber.PROPERTIES)
    flux = zuber.critical_flux(sheet)
    if not FOR_A_WIRE.holds(sheet.choices):
        return [flux]
    sheet.assume(shared.ALL_POWER_TO_THE_LIQUID)
    power = sheet.step(HEAT_RATE, flux * shared.side_area(sheet), WHY_POWER)
    sought, known = (VOLTAGE, CURRENT) if sheet.chosen(FIND) == VOLTAGE.name else (CURRENT, VOLTAGE)
    _remark_on_size(sheet)
    return [sheet.step(sought, power / sheet[known], WHY_ELECTRIC), flux]


def _remark_on_size(sheet: Worksheet) -> None:
    capillary_length = fluid.capillary_length(sheet.scratch()).value
    radius = sheet[DIAMETER].value / 2 / capillary_length
    if radius < THINNEST_WIRE:
        sheet.warn(TOO_THIN.fill(limit=Measure(2 * THINNEST_WIRE * capillary_length, kinds.LENGTH, 2)))
        return
    constant = CYLINDER_CONSTANT * (radius**-0.25 if radius < THICK_WIRE else 1)
    own = zuber.CONSTANTS[sheet.choices[MODEL.name]]
    flux = Measure(sheet[CRITICAL_FLUX].value * constant / own, kinds.HEAT_FLUX)
    sheet.remark(ON_A_CYLINDER.fill(constant=typeset(constant, 3), flux=flux, change=change(constant, own)))


def charts(sheet: Worksheet) -> list[AnyChart]:
    bars = [(notation(f"C = {typed(each)}"), zuber.relation(sheet, key).value) for key, each in zuber.CONSTANTS.items()]
    by_constant = Bars(
        "constants", Text("Critical flux by each constant", "الفيض الحرج حسب كل ثابت"), CRITICAL_FLUX, bars
    )
    if not (pool := Pool.of(sheet)):
        # Four typed properties fix the height of the peak, but no point of the boiling curve.
        return [by_constant]
    regimes = pool.regimes(critical_flux=sheet[CRITICAL_FLUX].value)
    peak = regimes.peak, regimes.critical_flux
    curve = boiling_chart(peak, lambda: pool.drawn(regimes, peak[0], None, sheet.get(DIAMETER)), whole=True)
    typed_over = any(each.name in sheet.givens for each in zuber.PROPERTIES)
    return [curve, by_constant if typed_over else _against_pressure(sheet, pool)]


def _against_pressure(sheet: Worksheet, pool: Pool) -> Chart:
    def curves() -> list[Curve]:
        limits, points = states.limits(FLUIDS[pool.key]), [(pool.state.pressure, sheet[CRITICAL_FLUX].value)]
        highest = fluid.EVERY_FLUID_HAS_DATA_TO * limits.critical_pressure
        # Closer together at low pressure, where the curve is steep.
        for pressure in np.linspace(limits.triple_pressure**0.5, highest**0.5, 40)[1:] ** 2:
            with suppress(Refusal):
                tables = Pool.at(pool.key, float(pressure)).sheet
                points.append((pressure, zuber.relation(tables, sheet.choices[MODEL.name]).value))
        pressures, fluxes = np.transpose(sorted(points))
        return [Curve(FLUIDS[pool.key].label, pressures, fluxes)]

    return Chart(
        "pressure",
        Text("Critical flux against pressure", "الفيض الحرج مع الضغط"),
        Text(
            "It is greatest at about a third of the critical pressure, and falls towards zero at the critical point.",
            "يبلغ أكبر قيمة له عند نحو ثلث الضغط الحرج، ثم يهبط نحو الصفر عند النقطة الحرجة.",
        ),
        PRESSURE,
        CRITICAL_FLUX,
        [(pool.state.pressure, sheet[CRITICAL_FLUX].value)],
        curves,
    )


critical_heat_flux = Solver(
    id="critical-heat-flux",
    title=Text("Critical flux and burnout", "الفيض الحرج والاحتراق"),
    summary=Text(
        "Find the greatest flux that nucleate boiling can carry, and the voltage or current at which a wire burns out.",
        "أوجد أكبر فيض يقدر الغليان التنوؤي على نقله، وفرق الجهد أو التيار الذي يحترق عنده السلك.",
    ),
    sketch=Text(
        "Columns of vapour rise from a heater and crowd out the liquid that flows down between them.",
        "أعمدة من البخار تصعد من سخان، وتزاحم السائل الهابط بينها.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND, MODEL)),
        Group(
            shared.WIRE,
            (
                Number(DIAMETER, "1 mm", FOR_A_WIRE),
                Number(LENGTH, "400 mm", FOR_A_WIRE),
                Number(CURRENT, "190 A", FIND.among(VOLTAGE.name)),
                Number(VOLTAGE, "10 V", FIND.among(CURRENT.name)),
            ),
        ),
        fluid.state_group(NEVER),
        fluid.property_group(zuber.PROPERTIES),
    ),
    outputs=(CRITICAL_FLUX, VOLTAGE, CURRENT, HEAT_RATE, AREA, SATURATION_TEMPERATURE),
    work=work,
    charts=charts,
    slips=slips.CRITICAL,
)
