"""The layers and the two sides of a wall: their quantities, and their fields in a form."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from solvers.conduction import shared
from solvers.core.algebra.expressions import Variable
from solvers.core.inputs import ALWAYS, Choice, Group, Number, When
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.rows import Rows, numbered, up_to
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties.solids import layer_materials

MOST_LAYERS = 6
ROWS = range(1, MOST_LAYERS + 1)
LAYER = Text("Layer {row}", "الطبقة {row}")

LAYERS = Rows(
    "layers",
    Text("Number of layers", "عدد الطبقات"),
    up_to(MOST_LAYERS),
    opens_with="3",
    add=Text("Add a layer", "أضف طبقة"),
    remove=Text("Remove layer {row}", "احذف الطبقة {row}"),
)


def for_each_row(quantity: Quantity, rows: Sequence[int] = ROWS) -> dict[int, Quantity]:
    return {row: numbered(quantity, row) for row in rows}


THICKNESSES = for_each_row(
    Quantity("thickness", "δ", kinds.LENGTH, Text("Thickness of layer {row}", "سُمك الطبقة {row}"))
)
CONDUCTIVITIES = for_each_row(
    Quantity("conductivity", "k", kinds.CONDUCTIVITY, Text("Conductivity of layer {row}", "موصلية الطبقة {row}"))
)
DIAMETERS = for_each_row(
    Quantity("diameter", "d", kinds.LENGTH, Text("Outer diameter of layer {row}", "القطر الخارجي للطبقة {row}"))
)
_INTERFACE = Text("Temperature between layers {row} and {next}", "درجة الحرارة بين الطبقتين {row} و{next}")
INTERFACES = {
    row: numbered(Quantity("interface_temperature", "T", kinds.TEMPERATURE, _INTERFACE.fill(next=str(row + 1))), row)
    for row in ROWS[:-1]
}


def rows_of(sheet: Worksheet) -> range:
    return ROWS[: int(sheet.choices[LAYERS.name])]


def outer_face(sheet: Worksheet, row: int) -> Quantity:
    return INTERFACES[row] if row + 1 in rows_of(sheet) else shared.OUTER_SURFACE_TEMPERATURE


def layer_group(row: int, thickness: str, conductivity: str, *more: Number, thickness_when: When = ALWAYS) -> Group:
    present = LAYERS.at_least(row)
    return Group(
        LAYER.fill(row=str(row)),
        (
            Number(THICKNESSES[row], thickness, present & thickness_when),
            Number(CONDUCTIVITIES[row], conductivity, present),
            *(replace(number, when=present & number.when) for number in more),
        ),
        layer_materials(f"material_{row}", CONDUCTIVITIES[row].name),
        row,
    )


def layer_groups(*examples: tuple[str, str]) -> list[Group]:
    """From an example of each layer's thickness and conductivity."""
    return [layer_group(row, *example) for row, example in zip(ROWS, examples, strict=True)]


@dataclass(frozen=True)
class Side:
    title: Text
    boundary: Choice
    surface: Quantity
    fluid: Quantity
    coefficient: Quantity

    def group(self, surface: str, fluid: str, coefficient: str) -> Group:
        """The arguments are the fields' examples."""
        convection = self.boundary.among("convection")
        return Group(
            self.title,
            (
                self.boundary,
                Number(self.surface, surface, self.boundary.among("temperature")),
                Number(self.fluid, fluid, convection),
                Number(self.coefficient, coefficient, convection),
            ),
        )

    def known_temperature(self, sheet: Worksheet) -> Variable:
        """The end of the chain of resistances on this side."""
        return sheet.get(self.fluid) or sheet[self.surface]


_BOUNDARIES = {"convection": shared.CONVECTION, "temperature": shared.AT_A_TEMPERATURE}
INNER = Side(
    Text("Inside, before layer 1", "الجانب الداخلي، قبل الطبقة الأولى"),
    Choice("inner_boundary", Text("Inner surface", "السطح الداخلي"), _BOUNDARIES),
    shared.INNER_SURFACE_TEMPERATURE,
    Quantity(
        "inner_fluid_temperature",
        "T_∞i",
        kinds.TEMPERATURE,
        Text("Inner fluid temperature", "درجة حرارة المائع الداخلي"),
    ),
    Quantity(
        "inner_heat_transfer_coefficient",
        "h_i",
        kinds.COEFFICIENT,
        Text("Inner heat transfer coefficient", "معامل انتقال الحرارة الداخلي"),
    ),
)
OUTER = Side(
    Text("Outside, after the last layer", "الجانب الخارجي، بعد الطبقة الأخيرة"),
    Choice("outer_boundary", Text("Outer surface", "السطح الخارجي"), _BOUNDARIES),
    shared.OUTER_SURFACE_TEMPERATURE,
    Quantity(
        "outer_fluid_temperature",
        "T_∞o",
        kinds.TEMPERATURE,
        Text("Outer fluid temperature", "درجة حرارة المائع الخارجي"),
    ),
    Quantity(
        "outer_heat_transfer_coefficient",
        "h_o",
        kinds.COEFFICIENT,
        Text("Outer heat transfer coefficient", "معامل انتقال الحرارة الخارجي"),
    ),
)
FACE_TEMPERATURES = (INNER.surface, *INTERFACES.values(), OUTER.surface)
