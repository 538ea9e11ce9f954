"""What the two film solvers share: the fluid at its mean bulk temperature, and the chart of the coefficient."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import Number, When
from solvers.core.quantities.common import COEFFICIENT, INLET_TEMPERATURE, OUTLET_TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import Refusal
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import PROPERTIES, Transport
from solvers.exchangers.streams import AT_THE_MEAN, BULK_TEMPERATURE, WHY_MEAN
from solvers.properties.lookup import FluidField, Source

LESSON = "exchanger-film-coefficients"
WHY_FROM_NUSSELT = Why(
    "The Nusselt number is the coefficient without dimensions, on the same length as the Reynolds number.",
    "رقم نسلت هو المعامل في صورة لا بُعدية، محسوبًا على الطول نفسه الذي حُسب عليه رقم رينولدز.",
    LESSON,
)


def temperature_inputs(when: When, inlet: str, outlet: str) -> tuple[Number, Number]:
    return Number(INLET_TEMPERATURE, inlet, when), Number(OUTLET_TEMPERATURE, outlet, when)


def at_bulk_temperature(sheet: Worksheet, field: FluidField) -> Transport:
    if not field.fluid(sheet):
        return Transport(Source.typed(sheet))
    inlet, outlet = sheet[INLET_TEMPERATURE], sheet[OUTLET_TEMPERATURE]
    mean = sheet.step(BULK_TEMPERATURE, (inlet + outlet) / 2, WHY_MEAN)
    field.check_phase(sheet, inlet, outlet)
    field.note_typed(sheet, *PROPERTIES)
    return Transport(field.single_phase(sheet, mean, AT_THE_MEAN, phase_at=inlet))


def coefficient_chart(sheet: Worksheet, varied: Quantity, film: Callable[[Transport], Variable]) -> Chart:
    """`film` finds the coefficient. It is run again for other values of one input, with the same properties."""
    own = sheet[varied].value
    known = {**sheet.givens, **{each.name: sheet[each] for each in PROPERTIES if each in sheet}}

    def curves() -> list[Curve]:
        points = []
        for value in own * np.linspace(0.2, 2, 37):
            trial = Worksheet(known | {varied.name: Variable(varied, value)}, sheet.choices)
            with suppress(Refusal):
                points.append((value, film(Transport(Source.typed(trial))).value))
        across, up = np.transpose(points)
        return [Curve(COEFFICIENT.label, across, up)]

    return Chart(
        "coefficient",
        Text("Coefficient against {name}", "المعامل مع {name}").fill(name=varied.label.in_a_sentence),
        Text("The coefficient rises steadily.", "يرتفع المعامل باطراد."),
        varied,
        COEFFICIENT,
        [(own, sheet[COEFFICIENT].value)],
        curves,
    )
