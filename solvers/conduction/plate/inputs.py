"""The rectangle's form: its size, its grid, its four edges and the point of interest."""

from dataclasses import dataclass, replace
from functools import cached_property

from solvers.conduction import shared
from solvers.core import labels
from solvers.core.inputs import ALWAYS, Choice, Group, Number, Values
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import CONDUCTIVITY, HEIGHT
from solvers.core.quantities.kind import Kind
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.text import Text
from solvers.properties.solids import SOLIDS

MOST_DIVISIONS = 48
"""The check on a finer grid then has up to 97 × 97 nodes."""

WIDTH = replace(common.WIDTH, symbol="W")
DIVISIONS_X = Quantity("divisions_x", "M", kinds.COUNT, Text("Divisions of the width", "عدد تقسيمات العرض"))
DIVISIONS_Y = Quantity("divisions_y", "N", kinds.COUNT, Text("Divisions of the height", "عدد تقسيمات الارتفاع"))
POSITION_X = Quantity("position_x", "x", kinds.LENGTH, Text("Distance from the left edge", "البعد عن الحافة اليسرى"))
POSITION_Y = Quantity("position_y", "y", kinds.LENGTH, Text("Distance from the bottom edge", "البعد عن الحافة السفلى"))
SPACING_X = Quantity("spacing_x", "Δx", kinds.LENGTH, Text("Spacing of the nodes across", "المسافة الأفقية بين العقد"))
SPACING_Y = Quantity("spacing_y", "Δy", kinds.LENGTH, Text("Spacing of the nodes upwards", "المسافة الرأسية بين العقد"))

BOUNDARIES = {
    "temperature": shared.AT_A_TEMPERATURE,
    "convection": shared.CONVECTION,
    "flux": Text("A known heat flux", "فيض حراري معلوم"),
    "insulated": Text("Insulated", "معزولة"),
}
NOTHING_SETS_THE_LEVEL = Text(
    "At least one edge must have a known temperature or convection. With only fluxes and insulation, the plate warms "
    "or cools for ever, or rests at any temperature at all.",
    "يجب أن يكون لحافة واحدة على الأقل درجة حرارة معلومة أو حمل. فبالفيض والعزل وحدهما يسخن اللوح أو يبرد بلا نهاية، "
    "أو يستقر عند أي درجة حرارة كانت.",
)


class LastBoundary(Choice):
    """It must tie the plate to a temperature if no earlier edge does, and says why."""

    def accept(self, entry: str, values: Values) -> str:
        if (key := self.read(entry)) not in self.available(values):
            raise refuse(self, NOTHING_SETS_THE_LEVEL)
        return key


@dataclass(frozen=True)
class Edge:
    name: str
    title: Text
    opens_with: str
    upright: bool

    def _quantity(self, name: str, symbol: str, kind: Kind, label: Text) -> Quantity:
        subscripted = f"{symbol}{'' if '_' in symbol else '_'}{self.name[0].upper()}"
        return Quantity(f"{self.name}_{name}", subscripted, kind, label.fill(edge=self.title.in_a_sentence))

    @cached_property
    def boundary(self) -> Choice:
        label = Text("Condition on the {edge}", "الشرط عند {edge}").fill(edge=self.title.in_a_sentence)
        return Choice(f"{self.name}_boundary", label, BOUNDARIES, opens_with=self.opens_with)

    @cached_property
    def length(self) -> Quantity:
        return HEIGHT if self.upright else WIDTH

    @cached_property
    def spacing(self) -> Quantity:
        return SPACING_Y if self.upright else SPACING_X

    @cached_property
    def temperature(self) -> Quantity:
        return self._quantity(
            "temperature", "T", kinds.TEMPERATURE, Text("Temperature of the {edge}", "درجة حرارة {edge}")
        )

    @cached_property
    def fluid(self) -> Quantity:
        label = Text("Fluid temperature at the {edge}", "درجة حرارة المائع عند {edge}")
        return self._quantity("fluid_temperature", "T_∞", kinds.TEMPERATURE, label)

    @cached_property
    def coefficient(self) -> Quantity:
        label = Text("Coefficient at the {edge}", "معامل انتقال الحرارة عند {edge}")
        return self._quantity("heat_transfer_coefficient", "h", kinds.COEFFICIENT, label)

    @cached_property
    def flux(self) -> Quantity:
        return self._quantity(
            "heat_flux", "q″", kinds.HEAT_FLUX, Text("Flux entering the {edge}", "الفيض الداخل من {edge}")
        )

    @cached_property
    def film(self) -> Quantity:
        label = Text("Conductance to the fluid at the {edge}", "المواصلة إلى المائع عند {edge}")
        return self._quantity("film_conductance", "b", kinds.CONDUCTIVITY, label)

    @cached_property
    def mean_temperature(self) -> Quantity:
        label = Text("Mean temperature of the {edge}", "متوسط درجة حرارة {edge}")
        return self._quantity("mean_temperature", "T̄", kinds.TEMPERATURE, label)

    @cached_property
    def heat(self) -> Quantity:
        label = Text("Heat leaving by the {edge}", "الحرارة الخارجة من {edge}")
        return self._quantity("heat_rate_per_length", "q′", kinds.POWER_PER_LENGTH, label)

    def group(self, temperature: str, flux: str, boundary: Choice | None = None) -> Group:
        """The first two arguments are examples."""
        boundary = boundary or self.boundary
        return Group(
            self.title,
            (
                boundary,
                Number(self.temperature, temperature, boundary.among("temperature")),
                Number(self.fluid, "0 °C", boundary.among("convection")),
                Number(self.coefficient, "750 W/(m²·K)", boundary.among("convection")),
                Number(self.flux, flux, boundary.among("flux"), signed=True),
            ),
        )


LEFT = Edge("left", Text("Left edge", "الحافة اليسرى"), "insulated", upright=True)
RIGHT = Edge("right", Text("Right edge", "الحافة اليمنى"), "convection", upright=True)
BOTTOM = Edge("bottom", Text("Bottom edge", "الحافة السفلى"), "temperature", upright=False)
TOP = Edge("top", Text("Top edge", "الحافة العليا"), "convection", upright=False)
EDGES = {edge.name: edge for edge in (LEFT, RIGHT, BOTTOM, TOP)}

_left, _right, _bottom = (edge.boundary.among("temperature", "convection") for edge in (LEFT, RIGHT, BOTTOM))
TOP_BOUNDARY = LastBoundary(
    TOP.boundary.name,
    TOP.boundary.label,
    BOUNDARIES,
    restricted=dict.fromkeys(("flux", "insulated"), _left | _right | _bottom),
    opens_with=TOP.opens_with,
)

PLACE = Choice(
    "place",
    Text("The point lies on", "تقع النقطة على"),
    {
        "point": Text("Any place: I give both distances", "أي موضع، وأعطي البعدين"),
        **{name: edge.title for name, edge in EDGES.items()},
    },
    opens_with="right",
    alike=tuple(EDGES),
)

# The form opens on the NAFEMS T4 benchmark.
GROUPS = (
    Group(labels.DIMENSIONS, (Number(WIDTH, "0.6 m"), Number(HEIGHT, "1 m"))),
    Group(
        shared.MATERIAL,
        (
            Number(CONDUCTIVITY, "52 W/(m·K)"),
            Number(
                shared.GENERATION,
                "20 kW/m³",
                optional=ALWAYS,
                signed=True,
                hint=Text("Leave it blank if there is none.", "اتركه فارغًا إن لم يوجد توليد."),
            ),
        ),
        SOLIDS,
    ),
    LEFT.group("60 °C", "3 kW/m²"),
    RIGHT.group("40 °C", "2 kW/m²"),
    BOTTOM.group("100 °C", "5 kW/m²"),
    TOP.group("20 °C", "1 kW/m²", TOP_BOUNDARY),
    Group(
        Text("Point of interest", "النقطة المطلوبة"),
        (
            PLACE,
            Number(POSITION_X, "0.25 m", PLACE.other_than("left", "right"), may_be_zero=True),
            Number(POSITION_Y, "0.2 m", PLACE.other_than("bottom", "top"), may_be_zero=True),
        ),
    ),
    Group(
        Text("Grid: from 2 to {most} divisions each way", "الشبكة: من `2` إلى {most} تقسيمًا في كل اتجاه").fill(
            most=str(MOST_DIVISIONS)
        ),
        (
            Number(DIVISIONS_X, "24", at_least=2, at_most=MOST_DIVISIONS),
            Number(DIVISIONS_Y, "40", at_least=2, at_most=MOST_DIVISIONS),
        ),
    ),
)
