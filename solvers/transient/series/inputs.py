"""What the series solver asks for, and what it can find."""

from solvers.core import labels
from solvers.core.inputs import Choice, Group, Number
from solvers.core.labels import AT_THE_SURFACE, BOUNDARY_LABEL
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    COEFFICIENT,
    DIAMETER,
    FLUID_TEMPERATURE,
    SURFACE_TEMPERATURE,
    TEMPERATURE,
    THICKNESS,
    TIME,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.transient import material, shared
from solvers.transient.shared import INITIAL_TEMPERATURE

CENTRE_TEMPERATURE = Quantity(
    "centre_temperature", "T_0", kinds.TEMPERATURE, Text("Centre temperature", "درجة حرارة المركز")
)
MEAN_TEMPERATURE = Quantity(
    "mean_temperature", "T_m", kinds.TEMPERATURE, Text("Mean temperature", "درجة الحرارة المتوسطة")
)
POSITION = Quantity("position", "x", kinds.LENGTH, Text("Distance from the centre", "البعد عن المركز"))

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {"temperature": Text("Temperatures", "درجات الحرارة"), "time": TIME.label, "coefficient": COEFFICIENT.label},
)
SHAPE = Choice(
    "shape",
    labels.SHAPE_LABEL,
    {
        "slab": Text("Slab, both faces exposed", "لوح مكشوف الوجهين"),
        "insulated_slab": Text("Slab, one face insulated", "لوح أحد وجهيه معزول"),
        "cylinder": Text("Long cylinder", "أسطوانة طويلة"),
        "sphere": Text("Sphere", "كرة"),
    },
)
BOUNDARY = Choice(
    "boundary",
    BOUNDARY_LABEL,
    {"convection": shared.CONVECTION, "temperature": shared.HELD_AT_TEMPERATURE},
    restricted={"temperature": FIND.other_than("coefficient")},
)
IN_A_FLUID, FIXED = BOUNDARY.among("convection"), BOUNDARY.among("temperature")
PLACE = Choice(
    "place",
    Text("Which temperature", "أي درجة حرارة"),
    {
        "centre": Text("At the centre or insulated face", "عند المركز أو الوجه المعزول"),
        "mean": Text("The mean of the whole body", "متوسط الجسم كله"),
        "surface": Text("At the surface", "عند السطح"),
        "point": Text("At a given point", "عند نقطة معينة"),
    },
    restricted={"surface": IN_A_FLUID},
)
TEMPERATURE_AT = {
    "centre": CENTRE_TEMPERATURE,
    "mean": MEAN_TEMPERATURE,
    "surface": SURFACE_TEMPERATURE,
    "point": TEMPERATURE,
}
_MEASURED = FIND.other_than("temperature")

GROUPS = (
    Group(labels.QUESTION, (FIND,)),
    Group(
        shared.BODY,
        (
            SHAPE,
            Number(THICKNESS, "80 mm", SHAPE.among("slab", "insulated_slab")),
            Number(DIAMETER, "160 mm", SHAPE.among("cylinder", "sphere")),
        ),
    ),
    Group(
        AT_THE_SURFACE,
        (
            BOUNDARY,
            Number(COEFFICIENT, "900 W/(m²·K)", IN_A_FLUID & FIND.other_than("coefficient")),
            Number(FLUID_TEMPERATURE, "50 °C", IN_A_FLUID),
        ),
    ),
    material.group(
        density="7900 kg/m³",
        specific_heat="520 J/(kg·K)",
        conductivity="18 W/(m·K)",
        diffusivity="4.4e-6 m²/s",
        conductivity_optional=material.BY_DIFFUSIVITY & FIXED,
        conductivity_hint=material.WITHOUT_IT_NO_HEAT,
    ),
    Group(
        shared.TEMPERATURES_AND_TIME,
        (
            Number(INITIAL_TEMPERATURE, "700 °C"),
            PLACE,
            Number(SURFACE_TEMPERATURE, "250 °C", FIXED | (_MEASURED & PLACE.among("surface"))),
            Number(POSITION, "20 mm", PLACE.among("point"), may_be_zero=True),
            Number(CENTRE_TEMPERATURE, "620 °C", _MEASURED & PLACE.among("centre")),
            Number(MEAN_TEMPERATURE, "500 °C", _MEASURED & PLACE.among("mean")),
            Number(TEMPERATURE, "600 °C", _MEASURED & PLACE.among("point")),
            Number(TIME, "4 min", FIND.other_than("time"), may_be_zero=True),
        ),
    ),
)
