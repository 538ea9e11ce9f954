"""The series as a textbook writes it, for each of the three shapes."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from solvers.core.algebra.expressions import Constant, Equation, Expr, Series, Variable
from solvers.core.algebra.functions import PI, bessel_j0, bessel_j1, cos, exp, sin, tan
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.tables import Table
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.transient.series import exact

EIGENVALUE = Quantity("eigenvalue", "ζ_1", kinds.NUMBER, Text("First eigenvalue", "القيمة الذاتية الأولى"))
WEIGHT = Quantity(
    "series_coefficient", "C_1", kinds.NUMBER, Text("First coefficient of the series", "المعامل الأول في المتسلسلة")
)
LATER_TERMS = Quantity("later_terms", "…", kinds.NUMBER, Text("Later terms", "الحدود التالية"))

TERMS_SHOWN = 3
TINY_EIGENVALUE = 5e-3
"""Below this, the sphere's formulas are differences of nearly equal numbers, and their limits stand in."""

LESSON = "series-solution"
TERM_COLUMNS = (
    Quantity("term", "n", kinds.COUNT, Text("Term", "الحد")),
    Quantity("term_eigenvalue", "ζ_n", kinds.NUMBER, Text("Eigenvalue", "القيمة الذاتية")),
    Quantity("term_weight", "C_n", kinds.NUMBER, Text("Coefficient", "المعامل")),
)

WHY_EIGENVALUE = Why(
    "The condition at the surface allows only certain shapes of profile. "
    "Each is a root of this equation, found by Newton's method.",
    "لا يسمح الشرط عند السطح إلا بأشكال معينة لتوزيع درجة الحرارة، يقابل كلًّا منها جذرٌ لهذه المعادلة نجده بطريقة نيوتن.",
    LESSON,
)
WHY_FIXED_EIGENVALUE = Why(
    "With a fixed surface temperature, every term of the series must vanish at the surface.",
    "عند ثبات درجة حرارة السطح يجب أن ينعدم كل حد من حدود المتسلسلة عند السطح.",
    LESSON,
)
WHY_WEIGHT = Why(
    "The coefficients make the terms add up to the uniform initial temperature. The table gives the first three.",
    "تُختار المعاملات بحيث يعطي مجموع الحدود درجة الحرارة الابتدائية المنتظمة، ويبين الجدول الثلاثة الأولى منها.",
    LESSON,
)


@dataclass(frozen=True)
class Geometry:
    dimensions: int
    biot: Callable[[Expr], Expr]
    """The Biot number for which its argument is an eigenvalue."""
    weight: Callable[[Expr], Expr]
    mode: Callable[[Expr], Expr]
    mean: Callable[[Expr], Expr]
    first_zero: Expr | None


SLAB = Geometry(
    1,
    biot=lambda z: z * tan(z),
    weight=lambda z: 4 * sin(z) / (2 * z + sin(2 * z)),
    mode=cos,
    mean=lambda z: sin(z) / z,
    first_zero=PI / 2,
)
CYLINDER = Geometry(
    2,
    biot=lambda z: z * bessel_j1(z) / bessel_j0(z),
    weight=lambda z: 2 * bessel_j1(z) / (z * (bessel_j0(z) ** 2 + bessel_j1(z) ** 2)),
    mode=bessel_j0,
    mean=lambda z: 2 * bessel_j1(z) / z,
    first_zero=None,
)
SPHERE = Geometry(
    3,
    biot=lambda z: 1 - z / tan(z),
    weight=lambda z: 4 * (sin(z) - z * cos(z)) / (2 * z - sin(2 * z)),
    mode=lambda z: sin(z) / z,
    mean=lambda z: 3 * (sin(z) - z * cos(z)) / z**3,
    first_zero=PI,
)
NEARLY_UNIFORM_SPHERE = replace(
    SPHERE, biot=lambda z: z**2 / 3, weight=lambda z: 1 + z**2 / 10, mean=lambda z: 1 - z**2 / 10
)


@dataclass(frozen=True)
class Expansion:
    """The series for one shape and Biot number. Its first term uses the worksheet's own ζ₁ and C₁, once recorded."""

    geometry: Geometry
    biot: float
    first: tuple[Variable, Variable] | None = None

    @classmethod
    def record(cls, sheet: Worksheet, geometry: Geometry, biot: Variable | None) -> "Expansion":
        """Write the first eigenvalue and coefficient on the worksheet. No Biot number means a fixed surface."""
        expansion = cls(geometry, biot.value if biot else math.inf)
        roots, weights = exact.modes(geometry.dimensions, expansion.biot)
        forms = expansion.forms(roots[0])
        if biot:
            root = sheet.found(
                EIGENVALUE, lambda z: Equation(forms.biot(z), biot), WHY_EIGENVALUE, value=float(roots[0])
            )
        elif forms.first_zero:
            root = sheet.step(EIGENVALUE, forms.first_zero, WHY_FIXED_EIGENVALUE)
        else:
            root = sheet.found(
                EIGENVALUE, lambda z: Equation(forms.mode(z), Constant(0)), WHY_FIXED_EIGENVALUE, value=float(roots[0])
            )
        table = Table(TERM_COLUMNS, [(n + 1, roots[n], weights[n]) for n in range(TERMS_SHOWN)])
        return replace(expansion, first=(root, sheet.step(WEIGHT, forms.weight(root), WHY_WEIGHT, table)))

    def forms(self, eigenvalue: float) -> Geometry:
        return NEARLY_UNIFORM_SPHERE if self.geometry is SPHERE and eigenvalue < TINY_EIGENVALUE else self.geometry

    def is_held(self, position: Expr | None) -> bool:
        """Whether this is a surface at a fixed temperature."""
        return math.isinf(self.biot) and position is not None and position.value >= 1

    def at_place(self, amplitude: Expr, root: Variable, position: Expr | None) -> Expr:
        """A term's amplitude times its shape. `position` is 0 at the centre and 1 at the surface; None is the mean."""
        forms = self.forms(root.value)
        if position is None:
            return amplitude * forms.mean(root)
        if position.value == 0:
            return amplitude
        return amplitude * forms.mode(root if isinstance(position, Constant) else root * position)

    def ratio(self, fourier: Variable, position: Expr | None) -> Series:
        """The leading terms as expressions, and all the others, summed to convergence, as one number."""
        arguments = self.geometry.dimensions, self.biot, fourier.value, position.value if position else None
        roots, weights = exact.modes(self.geometry.dimensions, self.biot)
        pairs = [
            (Variable(EIGENVALUE, float(roots[n])), Variable(WEIGHT, float(weights[n]))) for n in range(TERMS_SHOWN)
        ]
        pairs[0] = self.first or pairs[0]
        terms = []
        for root, weight in ((root.written("ζ_n"), weight.written("C_n")) for root, weight in pairs):
            terms.append(self.at_place(weight * exp(-(root**2) * fourier), root, position))
        rest = exact.ratio(*arguments) - float(exact.terms(*arguments, TERMS_SHOWN).sum())
        return Series(tuple(terms), Variable(LATER_TERMS, rest))
