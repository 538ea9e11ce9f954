"""What is read on the rig, and what stays the same from one reading to the next."""

from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities.common import (
    DIAMETER,
    INLET_TEMPERATURE,
    LENGTH,
    OUTLET_TEMPERATURE,
    SATURATION_TEMPERATURE,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.lab import water
from solvers.lab.quantities import (
    CALIBRATED,
    CALIBRATION_ACCURACY,
    CALIBRATION_FLOW,
    FLOW,
    FLOW_ACCURACY,
    FLOW_EXPONENT,
    THERMOMETER_ACCURACY,
    WALL,
)

SPECIMEN = Choice(
    "specimen",
    Text("Specimen", "العينة"),
    {
        "copper": Text("Oxidised copper (filmwise)", "نحاس مؤكسد (تكثيف غشائي)"),
        "gold": Text("Gold-plated (dropwise)", "مطلية بالذهب (تكثيف نقطي)"),
    },
)
WALL_FROM = Choice(
    "wall",
    Text("The wall temperature is", "درجة حرارة الجدار"),
    {
        "calibrated": Text("Found from a calibration", "تُحسب من معايرة جانب التبريد"),
        "measured": Text("Measured", "مقيسة"),
    },
)
_CALIBRATED, MEASURED = WALL_FROM.among("calibrated"), WALL_FROM.among("measured")


def _of_water(quantity: Quantity, example: str) -> Number:
    return Number(quantity, example, at_least=water.COLDEST, at_most=water.HOTTEST)


SPECIMEN_GROUP = Group(
    Text("The specimen and the steam", "العينة والبخار"),
    (
        SPECIMEN,
        Number(DIAMETER, "15 mm", at_least=1e-3, at_most=1),
        Number(LENGTH, "100 mm", at_least=1e-3, at_most=10),
        _of_water(SATURATION_TEMPERATURE, "100 °C"),
    ),
)
COOLANT_SIDE_GROUP = Group(
    Text("The coolant side", "جانب التبريد"),
    (
        WALL_FROM,
        Number(CALIBRATED, "6000", _CALIBRATED),
        Number(CALIBRATION_FLOW, "1 L/min", _CALIBRATED),
        Number(FLOW_EXPONENT, "0.8", _CALIBRATED, may_be_zero=True, at_most=1),
    ),
)
READING_GROUP = Group(
    Text("The reading", "القراءة"),
    (
        Number(FLOW, "0.8 L/min"),
        _of_water(INLET_TEMPERATURE, "25 °C"),
        _of_water(OUTLET_TEMPERATURE, "42.98 °C"),
        Number(WALL, "76.5 °C", MEASURED, at_least=water.COLDEST, at_most=water.HOTTEST),
    ),
)
ACCURACY_GROUP = Group(
    Text("The instruments", "أجهزة القياس"),
    (
        Number(THERMOMETER_ACCURACY, "0.1 K", may_be_zero=True, at_most=10),
        Number(FLOW_ACCURACY, "2 %", at_most=0.4),
        Number(CALIBRATION_ACCURACY, "2 %", _CALIBRATED, at_most=0.4),
    ),
)
