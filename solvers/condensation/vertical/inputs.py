"""The form for a vertical or inclined surface."""

from dataclasses import replace

from solvers.condensation import fluid
from solvers.condensation.quantities import CONDENSATE, HEIGHT, TUBE_COUNT
from solvers.condensation.regimes import REGIME
from solvers.condensation.subcooling import NEGLECTED, SUBCOOLING
from solvers.core import labels
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import OUTER_DIAMETER, WIDTH
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text

SOLVER_ID = "vertical-condensation"

INCLINATION = Quantity("inclination", "θ", kinds.ANGLE, Text("Angle to the horizontal", "زاوية الميل عن الأفقي"))

SHAPE = Choice(
    "shape",
    labels.SHAPE_LABEL,
    {
        "plate": Text("Vertical plate", "لوح رأسي"),
        "inclined_plate": Text("Inclined plate", "لوح مائل"),
        "tube": Text("Vertical tubes", "أنابيب رأسية"),
    },
)
TUBES = SHAPE.among("tube")
FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {"condensate": CONDENSATE.label, "height": Text("Height", "الارتفاع"), "tube_count": TUBE_COUNT.label},
    restricted={"tube_count": TUBES},
)
METHOD = Choice(
    "method",
    Text("Correlation", "العلاقة المستخدمة"),
    {
        "mcadams": Text("McAdams (1.13)", "ماك آدمز (`1.13`)"),
        "nusselt": Text("Nusselt (0.943)", "نسلت (`0.943`)"),
        "kutateladze": Text("Kutateladze and Labuntsov", "كوتاتيلادزه ولابونتسوف"),
    },
)
AS_IN_THE_NOTES = METHOD.other_than("kutateladze")

GROUPS = (
    Group(labels.QUESTION, (SHAPE, FIND, Number(CONDENSATE, "150 kg/h", FIND.other_than("condensate")))),
    Group(
        labels.DIMENSIONS,
        (
            Number(HEIGHT, "1.2 m", FIND.other_than("height")),
            Number(WIDTH, "1 m", SHAPE.other_than("tube")),
            Number(INCLINATION, "60 deg", SHAPE.among("inclined_plate"), at_most=90),
            Number(OUTER_DIAMETER, "50 mm", TUBES),
            Number(
                TUBE_COUNT,
                "4",
                TUBES & FIND.other_than("tube_count"),
                optional=ALWAYS,
                hint=Text("Left blank, there is one tube.", "إذا تُرك فارغًا فالمقصود أنبوب واحد."),
            ),
        ),
    ),
    fluid.STEAM_AND_WALL,
    Group(labels.METHOD_LABEL, (METHOD, replace(REGIME, when=AS_IN_THE_NOTES), SUBCOOLING)),
    fluid.steam_properties(NEGLECTED & AS_IN_THE_NOTES),
)
