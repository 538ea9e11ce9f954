"""The question, the temperatures and the gas: what both convective solvers ask before they find a coefficient."""

from dataclasses import replace

from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import fraction
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import FILM_TEMPERATURE, SURFACE_TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import PROPERTIES, Transport
from solvers.mass_transfer import liquid, shared
from solvers.mass_transfer.liquid import LIQUID
from solvers.mass_transfer.shared import DIFFUSIVITY, PRESSURE
from solvers.properties.lookup import FluidField, Source

COEFFICIENT = Quantity(
    "mass_transfer_coefficient", "h_m", kinds.SPEED, Text("Mass transfer coefficient", "معامل انتقال الكتلة")
)
RATE = replace(common.MASS_FLOW, label=Text("Evaporation rate", "معدل التبخر"))
SCHMIDT = Quantity("schmidt", "Sc", kinds.NUMBER, Text("Schmidt number", "رقم شميدت"))
STREAM_TEMPERATURE = replace(common.FLUID_TEMPERATURE, label=Text("Temperature of the stream", "درجة حرارة التيار"))

FIND = Choice("find", labels.FIND_LABEL, {"rate": RATE.label, "coefficient": COEFFICIENT.label})
FOR_A_RATE = FIND.among("rate")
GAS = FluidField.offering(["air"], opens_with="air", pressure=PRESSURE)
HAS_A_STATE = FOR_A_RATE | GAS.picked
"""A typed fluid's coefficient needs no temperature, and no liquid."""
TEMPERATURES = Choice(
    "temperatures",
    Text("The surface and the stream are", "السطح والتيار"),
    {
        "same": Text("At one temperature", "عند درجة حرارة واحدة"),
        "different": Text("At different temperatures", "عند درجتي حرارة مختلفتين"),
    },
    HAS_A_STATE,
)
PRESSURE_HINT = Text("Lets us check that the vapour is dilute.", "يتيح التحقق من أن البخار مخفف.")
GAS_INPUTS = GAS.choice, Number(PRESSURE, "1 atm", HAS_A_STATE, optional=GAS.typed, hint=PRESSURE_HINT)
AIR_AT_25_C = dict(
    zip(
        PROPERTIES,
        ("1.184 kg/m³", "1.845e-5 Pa·s", "15.6e-6 m²/s", "0.0262 W/(m·K)", "1006 J/(kg·K)", "0.707"),
        strict=True,
    )
)
TEMPERATURE_GROUP = Group(
    labels.TEMPERATURES,
    (
        TEMPERATURES,
        shared.gas_temperature("25 °C", SURFACE_TEMPERATURE, HAS_A_STATE),
        shared.gas_temperature("30 °C", STREAM_TEMPERATURE, TEMPERATURES.among("different")),
    ),
)

LESSON = "mass-transfer-coefficient"
IN_THE_BOUNDARY_LAYER = Text("This is the state in the boundary layer.", "هذه هي الحالة داخل الطبقة الحدية.")
WHY_FILM_TEMPERATURE = Why(
    "Properties are taken midway between the surface and the stream.",
    "تؤخذ الخواص عند متوسط درجتي حرارة السطح والتيار.",
)
WHY_SCHMIDT = Why(
    "The Schmidt number compares how fast momentum and mass diffuse. It stands where heat transfer has Prandtl's.",
    "يقارن رقم شميدت سرعة انتشار كمية الحركة بسرعة انتشار الكتلة، ويقوم مقام رقم براندتل في انتقال الحرارة.",
    LESSON,
)


def properties(sheet: Worksheet) -> Transport:
    if not GAS.fluid(sheet):
        return Transport(Source.typed(sheet))
    temperature = sheet[SURFACE_TEMPERATURE]
    stream = sheet.get(STREAM_TEMPERATURE)
    if stream:
        temperature = sheet.step(FILM_TEMPERATURE, (temperature + stream) / 2, WHY_FILM_TEMPERATURE)
    GAS.check_phase(sheet, stream or temperature, sheet[SURFACE_TEMPERATURE])
    GAS.note_typed(sheet, *PROPERTIES)
    return Transport(GAS.single_phase(sheet, temperature, IN_THE_BOUNDARY_LAYER, phase_at=stream or temperature))


def diffusivity(sheet: Worksheet) -> Variable:
    temperature = sheet.get(FILM_TEMPERATURE) or sheet.get(SURFACE_TEMPERATURE)
    in_air = LIQUID.fluid(sheet) if GAS.fluid(sheet) else None
    return liquid.diffusivity(sheet, in_air, temperature) if temperature else sheet[DIFFUSIVITY]


def schmidt(sheet: Worksheet, gas: Transport) -> Variable:
    return sheet.step(SCHMIDT, gas.kinematic_viscosity() / diffusivity(sheet), WHY_SCHMIDT)


def colburn(sheet: Worksheet, friction: Expr) -> Expr:
    """The coefficient that goes with a Fanning friction factor."""
    return (friction / 2) * (sheet[common.VELOCITY] / sheet[SCHMIDT] ** fraction(2, 3))
