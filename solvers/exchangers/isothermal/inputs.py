"""The form of the condenser, the evaporator and the tube with an isothermal wall."""

from dataclasses import replace

from solvers.core import labels
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import HEAT_RATE, LATENT_HEAT, OUTLET_TEMPERATURE, SURFACE_TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.exchangers import surface
from solvers.exchangers.quantities import EFFECTIVENESS
from solvers.exchangers.streams import COLD, COLD_LABEL, HOT, HOT_LABEL, ONLY
from solvers.properties.fluids import BOILING_FLUIDS
from solvers.properties.lookup import FluidField
from solvers.properties.two_phase import SaturatedFluid

PHASE_CHANGE_RATE = Quantity(
    "phase_change_rate", "ṁ_v", kinds.MASS_FLOW, Text("Rate of condensation or boiling", "معدل التكثيف أو التبخير")
)

FIND = Choice("find", labels.FIND_LABEL, {"outlet": OUTLET_TEMPERATURE.label, **surface.UNKNOWNS})
SIDE = Choice(
    "isothermal_side",
    Text("The side at one temperature is", "الجانب ثابت درجة الحرارة"),
    {
        "condensing": Text("A condensing vapour", "بخار يتكثف"),
        "boiling": Text("A boiling liquid", "سائل يغلي"),
        "wall": Text("A wall", "جدار"),
    },
)
CHANGES_PHASE = SIDE.other_than("wall")
STREAMS = {"condensing": COLD, "boiling": HOT, "wall": ONLY}
"""The stream that each kind of side heats or cools."""
DUTY = Choice(
    "duty",
    Text("The duty is fixed by", "يتحدد معدل انتقال الحرارة من"),
    {
        "outlet": OUTLET_TEMPERATURE.label,
        "heat_rate": HEAT_RATE.label,
        "phase_change_rate": PHASE_CHANGE_RATE.label,
        "effectiveness": EFFECTIVENESS.label,
    },
    FIND.other_than("outlet"),
    restricted={"phase_change_rate": CHANGES_PHASE},
)
SATURATED = SaturatedFluid(
    FluidField.offering(
        BOILING_FLUIDS,
        opens_with="water",
        name="saturated_fluid",
        label=Text("Fluid that changes phase", "المائع الذي يتغير طوره"),
        when=CHANGES_PHASE,
    )
)

LATENT_HEAT_HINT = Text(
    "Left blank, it is looked up for a listed fluid. "
    "For another fluid it is needed only for the mass that changes phase.",
    "إذا تُرك فارغًا أُخذ من الجداول للموائع المدرجة. ولا يلزم لغيرها إلا لحساب الكتلة التي يتغير طورها.",
)


def _stream(side: str, title: Text, fluid: str, specific_heat: str, examples: tuple[str, str, str]) -> Group:
    stream, when, (flow, inlet, outlet) = STREAMS[side], SIDE.among(side), examples
    return Group(
        title,
        (
            Number(stream.mass_flow, flow, when),
            Number(stream.inlet, inlet, when),
            Number(stream.outlet, outlet, when & DUTY.among("outlet")),
            *stream.fluid_inputs(when, opens_with=fluid, example=specific_heat),
        ),
    )


GROUPS = (
    Group(
        labels.QUESTION,
        (
            FIND,
            SIDE,
            DUTY,
            Number(HEAT_RATE, "330 kW", DUTY.among("heat_rate")),
            Number(PHASE_CHANGE_RATE, "0.15 kg/s", DUTY.among("phase_change_rate")),
            Number(EFFECTIVENESS, "0.5", DUTY.among("effectiveness"), at_least=1e-6),
        ),
    ),
    Group(
        Text("Side at one temperature", "الجانب ثابت درجة الحرارة"),
        (
            *SATURATED.inputs(pressure="1 atm", temperature="100 °C"),
            replace(
                SATURATED.field.number(LATENT_HEAT, "2257 kJ/kg", CHANGES_PHASE),
                optional=SATURATED.field.picked | FIND.among("outlet") | DUTY.other_than("phase_change_rate"),
                hint=LATENT_HEAT_HINT,
            ),
            Number(SURFACE_TEMPERATURE, "90 °C", SIDE.among("wall")),
        ),
    ),
    _stream("condensing", COLD_LABEL, "water", "4180 J/(kg·K)", ("2 kg/s", "20 °C", "60 °C")),
    _stream("boiling", HOT_LABEL, "air", "1030 J/(kg·K)", ("4 kg/s", "260 °C", "180 °C")),
    _stream(
        "wall",
        Text("Stream that warms or cools", "المائع الذي يسخن أو يبرد"),
        "water",
        "4180 J/(kg·K)",
        ("2 kg/s", "20 °C", "60 °C"),
    ),
    surface.Surface(FIND.among("outlet", "coefficient"), FIND).group(),
)
