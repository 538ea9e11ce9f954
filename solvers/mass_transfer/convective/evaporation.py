"""From a mass transfer coefficient to an evaporation rate, and the chart of either."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.charts import Chart, Curve
from solvers.core.guards import require_below
from solvers.core.inputs import ALWAYS, Choice, Group, Number, When
from solvers.core.quantities import kinds
from solvers.core.quantities.common import MOLAR_MASS, SURFACE_TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text, notation
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import liquid, shared
from solvers.mass_transfer.convective import stream
from solvers.mass_transfer.convective.stream import COEFFICIENT, FOR_A_RATE, RATE, STREAM_TEMPERATURE
from solvers.mass_transfer.liquid import LIQUID
from solvers.mass_transfer.shared import AIR_CONCENTRATION, DIFFUSIVITY, PRESSURE, SURFACE_CONCENTRATION
from solvers.properties.fluids import WATER
from solvers.properties.moist_air import (
    RELATIVE_HUMIDITY,
    SATURATION_PRESSURE,
    VAPOUR_PRESSURE,
    look_up_saturation_pressure,
)

Transfer = Callable[[Worksheet], Expr | None]
"""Finds the coefficient. Where a rate is sought, it returns the rate per unit difference of concentration."""

STREAM_SATURATION = Quantity(
    "stream_saturation_pressure",
    "p_sat∞",
    kinds.PRESSURE,
    Text("Saturation pressure at the stream's temperature", "ضغط التشبع عند درجة حرارة التيار"),
)
SURFACE_FRACTION = Quantity(
    "surface_mole_fraction",
    "x_s",
    kinds.FRACTION,
    Text("Mole fraction of vapour at the surface", "الكسر المولي للبخار عند السطح"),
)
OUTPUTS = SURFACE_CONCENTRATION, AIR_CONCENTRATION, SATURATION_PRESSURE, DIFFUSIVITY

HUMIDITY = Choice(
    "humidity",
    Text("The stream's vapour is given by", "بخار التيار معطى بدلالة"),
    {"relative_humidity": RELATIVE_HUMIDITY.label, "vapour_pressure": VAPOUR_PRESSURE.label},
    FOR_A_RATE,
)
HUMIDITIES_DRAWN = (0, 0.25, 0.5, 0.75)

DILUTE = Range(
    SURFACE_FRACTION,
    Text("the model of a dilute vapour", "نموذج البخار المخفف"),
    Text(
        "The drift of the vapour away from the surface, which is left out, makes the true rate higher.",
        "انجراف البخار بعيدًا عن السطح، وهو مهمل هنا، يجعل المعدل الحقيقي أعلى.",
    ),
    high=shared.DILUTE_UP_TO,
)
DOES_NOT_DISTURB = Text(
    "The transfer is too slow to disturb the flow, and the properties are constant.",
    "انتقال الكتلة أبطأ من أن يؤثر في السريان، والخواص ثابتة.",
)
SATURATED_SURFACE = Text(
    "The surface stays at its temperature, the gas that touches it is saturated, and the vapour is an ideal gas.",
    "يبقى السطح عند درجة حرارته، والغاز الملامس له مشبع، والبخار غاز مثالي.",
)
CONDENSES = Text(
    "The stream holds more vapour than the gas at the surface, so vapour condenses and the rate is negative.",
    "تركيز البخار في التيار أعلى منه عند السطح، فيتكثف البخار ويكون المعدل سالبًا.",
)
YOUR_STREAM = Text("Your stream", "تيار مسألتك")

WHY_SURFACE_FRACTION = Why(
    "A coefficient describes the transfer only while the vapour is a small part of the gas.",
    "لا يصف المعامل انتقال الكتلة إلا إذا كان البخار جزءًا صغيرًا من الغاز.",
    stream.LESSON,
)
WHY_VAPOUR_PRESSURE = Why(
    "A relative humidity is a share of the saturation pressure at the stream's own temperature.",
    "الرطوبة النسبية نسبة من ضغط التشبع عند درجة حرارة التيار نفسه.",
    "humidity",
)
WHY_STREAM = Why(
    "The ideal gas law gives the mass of vapour per volume of the stream.",
    "يعطي قانون الغاز المثالي كتلة البخار في وحدة الحجم من التيار.",
    "gas-mixtures",
)
WHY_RATE = Why(
    "The difference of concentration drives the vapour, as a difference of temperature drives heat.",
    "يدفع فرقُ التركيز البخارَ كما يدفع فرقُ درجة الحرارة الحرارةَ.",
    stream.LESSON,
)


def group(diffusivity: When = ALWAYS) -> Group:
    """`diffusivity` says when it is needed. It can be looked up only for a listed liquid in air."""
    by_share = HUMIDITY.among("relative_humidity")
    return Group(
        Text("Transferred substance", "المادة المنتقلة"),
        (
            liquid.choice(stream.HAS_A_STATE),
            HUMIDITY,
            Number(RELATIVE_HUMIDITY, "40 %", by_share),
            Number(VAPOUR_PRESSURE, "1.2 kPa", HUMIDITY.among("vapour_pressure"), may_be_zero=True),
            replace(LIQUID.number(DIFFUSIVITY, "0.25 cm²/s", diffusivity), optional=LIQUID.picked & stream.GAS.picked),
            LIQUID.number(SATURATION_PRESSURE, "3.17 kPa", FOR_A_RATE),
            LIQUID.number(STREAM_SATURATION, "4.25 kPa", by_share & stream.TEMPERATURES.among("different")),
            LIQUID.number(MOLAR_MASS, "18 kg/kmol", FOR_A_RATE),
        ),
    )


def solve(sheet: Worksheet, transfer: Transfer) -> list[Variable]:
    sheet.assume(DOES_NOT_DISTURB)
    LIQUID.note_typed(sheet, DIFFUSIVITY, SATURATION_PRESSURE, STREAM_SATURATION, MOLAR_MASS)
    if not (conductance := transfer(sheet)):
        return [sheet[COEFFICIENT]]
    sheet.assume(SATURATED_SURFACE)
    surface, far = _at_the_surface(sheet), _in_the_stream(sheet)
    if far.value > surface.value:
        sheet.remark(CONDENSES)
    return [sheet.step(RATE, conductance * (surface - far), WHY_RATE), sheet[COEFFICIENT]]


def _at_the_surface(sheet: Worksheet) -> Variable:
    temperature, fluid = sheet[SURFACE_TEMPERATURE], LIQUID.fluid(sheet)
    saturation = liquid.saturation_pressure(sheet, temperature)
    if total := sheet.get(PRESSURE):
        liquid.require_no_boiling(saturation, total, temperature, fluid)
        sheet.step(SURFACE_FRACTION, saturation / total, WHY_SURFACE_FRACTION)
        sheet.check(DILUTE)
    concentration = shared.concentration(saturation, liquid.molar_mass(sheet, fluid), temperature)
    return sheet.step(SURFACE_CONCENTRATION, concentration, shared.WHY_SURFACE_CONCENTRATION)


def _in_the_stream(sheet: Worksheet) -> Variable:
    temperature, total = _stream_temperature(sheet), sheet.get(PRESSURE)
    if share := sheet.get(RELATIVE_HUMIDITY):
        # Only water has data below its freezing point, which a winter wind needs.
        look_up = look_up_saturation_pressure if LIQUID.fluid(sheet) is WATER else liquid.saturation_pressure
        saturation = look_up(sheet, temperature, _stream_saturation(sheet))
        sheet.step(VAPOUR_PRESSURE, share * saturation, WHY_VAPOUR_PRESSURE)
        if total:
            shared.require_room_for_vapour(share, saturation, total)
    elif total:
        require_below(sheet[VAPOUR_PRESSURE], total, shared.PART_OF_THE_TOTAL)
    liquid.review_far_vapour(sheet, sheet[VAPOUR_PRESSURE], temperature)
    concentration = shared.concentration(sheet[VAPOUR_PRESSURE], sheet[MOLAR_MASS], temperature)
    return sheet.step(AIR_CONCENTRATION, concentration, WHY_STREAM)


def _stream_temperature(sheet: Worksheet) -> Variable:
    return sheet.get(STREAM_TEMPERATURE) or sheet[SURFACE_TEMPERATURE]


def _stream_saturation(sheet: Worksheet) -> Quantity:
    return STREAM_SATURATION if STREAM_TEMPERATURE in sheet else SATURATION_PRESSURE


def chart(sheet: Worksheet, transfer: Transfer, varied: Quantity, shape: Text) -> Chart:
    """The answer against the given that drives it. A rate has a curve for each of several humidities."""
    own, answer = sheet[varied].value, RATE if RATE in sheet else COEFFICIENT

    def curves() -> list[Curve]:
        x = own * np.union1d(np.geomspace(0.2, 2, 36), [1])
        trials = [sheet.afresh({varied: each}) for each in x.tolist()]
        y = np.array([(transfer(trial) or trial[COEFFICIENT]).value for trial in trials])
        if answer is COEFFICIENT:
            return [Curve(COEFFICIENT.label, x, y)]
        surface = sheet[SURFACE_CONCENTRATION].value
        drawn = [Curve(YOUR_STREAM, x, y * (surface - sheet[AIR_CONCENTRATION].value))]
        if saturation := sheet.get(_stream_saturation(sheet)):
            full = shared.concentration(saturation, sheet[MOLAR_MASS], _stream_temperature(sheet)).value
            for share in HUMIDITIES_DRAWN:
                drawn.append(Curve(notation(f"φ = {share:.0%}"), x, y * (surface - share * full), "family"))
        return drawn

    title = Text("{answer} against {varied}", "{answer} مع {varied}")
    named = title.fill(answer=answer.label, varied=varied.label.in_a_sentence)
    return Chart("sweep", named, shape, varied, answer, [(own, sheet[answer].value)], curves)
