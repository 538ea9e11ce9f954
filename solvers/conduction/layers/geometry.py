"""What sets the shapes apart: the resistance of a layer, the area of a surface, and what both are reckoned on."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from solvers.core.algebra.expressions import Expr
from solvers.core.algebra.functions import PI, ln
from solvers.core.charts import Array
from solvers.core.quantities import kinds
from solvers.core.quantities.common import HEAT_FLUX, HEAT_RATE, HEAT_RATE_PER_LENGTH
from solvers.core.quantities.kind import Kind
from solvers.core.quantities.quantity import Quantity
from solvers.core.rows import numbered
from solvers.core.steps import Why
from solvers.core.text import Text


class Basis:
    """The resistances of a unit area, of a unit length or of the whole body, and the heat that crosses them."""

    def __init__(self, name: str, symbol: str, kind: Kind, heat: Quantity) -> None:
        self.heat = heat
        self.any = Quantity(name, symbol, kind, Text("Thermal resistance", "المقاومة الحرارية"))
        self.inner_film = self.part("inner_film", "i", Text("Resistance of the inner film", "مقاومة الغشاء الداخلي"))
        self.outer_film = self.part("outer_film", "o", Text("Resistance of the outer film", "مقاومة الغشاء الخارجي"))
        self.under_the_surface = self.part(
            "subsurface", "s", Text("Resistance up to the outer surface", "المقاومة حتى السطح الخارجي")
        )
        self.total = self.part("total", "tot", Text("Total resistance", "المقاومة الكلية"))
        self._layer = Quantity(name, symbol, kind, Text("Resistance of layer {row}", "مقاومة الطبقة {row}"))

    def part(self, name: str, subscript: str, label: Text) -> Quantity:
        return Quantity(f"{name}_{self.any.name}", f"{self.any.symbol}_{subscript}", self.any.kind, label)

    def layer(self, row: int) -> Quantity:
        return numbered(self._layer, row)


PER_AREA = Basis("area_resistance", "R″", kinds.AREA_RESISTANCE, HEAT_FLUX)
PER_LENGTH = Basis("length_resistance", "R′", kinds.LENGTH_RESISTANCE, HEAT_RATE_PER_LENGTH)
WHOLE = Basis("resistance", "R", kinds.RESISTANCE, HEAT_RATE)


@dataclass(frozen=True)
class Shell:
    """A curved shape."""

    basis: Basis
    why: Why
    resistance: Callable[[Expr, Expr, Expr, Expr], Expr]
    """Of a layer, from its thickness, conductivity, inner diameter and outer diameter."""
    area: Callable[[Expr], Expr]
    """Of the surface with this diameter."""
    straightened: Callable[[Array], Array]
    """The rising function of the radius against which the temperature in a layer is a straight line."""


def ring_resistance(conductivity: Expr, inner: Expr, outer: Expr) -> Expr:
    return ln(outer / inner) / (2 * PI * conductivity)


CYLINDER = Shell(
    PER_LENGTH,
    Why(
        "The area grows with the radius, which brings in a natural logarithm. This is the resistance of unit length.",
        "تزداد المساحة مع نصف القطر، ومن هنا يأتي اللوغاريثم الطبيعي. وهذه مقاومة وحدة الطول.",
        "curved-layers",
    ),
    lambda _thickness, k, inner, outer: ring_resistance(k, inner, outer),
    lambda diameter: PI * diameter,
    np.log,
)
SPHERE = Shell(
    WHOLE,
    Why(
        "A spherical layer resists like a plane one whose area is the geometric mean of its two surfaces.",
        "تقاوم الطبقة الكروية كطبقة مستوية مساحتها المتوسط الهندسي لمساحتي سطحيها.",
        "curved-layers",
    ),
    lambda thickness, k, inner, outer: thickness / (PI * k * inner * outer),
    lambda diameter: PI * diameter**2,
    lambda radius: -1 / radius,
)
HEMISPHERE = Shell(
    WHOLE,
    Why(
        "A hemisphere has half the area of a sphere, and so twice its resistance.",
        "مساحة نصف الكرة نصف مساحة الكرة، فمقاومته ضعف مقاومتها.",
        "curved-layers",
    ),
    lambda thickness, k, inner, outer: 2 * thickness / (PI * k * inner * outer),
    lambda diameter: 0.5 * PI * diameter**2,
    SPHERE.straightened,
)
SHELLS = {"cylinder": CYLINDER, "sphere": SPHERE, "hemisphere": HEMISPHERE}
