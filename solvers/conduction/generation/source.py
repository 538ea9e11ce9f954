"""Where the heat comes from: a given rate per volume, or an electric current."""

from collections.abc import Callable

from solvers.conduction import shared
from solvers.conduction.shared import GENERATION
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.inputs import ALWAYS, Choice, Group, Number, When
from solvers.core.labels import GIVEN_AS_LABEL
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

CURRENT = Quantity("current", "I", kinds.CURRENT, Text("Electric current", "التيار الكهربائي"))
RESISTIVITY = Quantity(
    "resistivity", "ρ_e", kinds.RESISTIVITY, Text("Electric resistivity", "المقاومة النوعية الكهربائية")
)
CROSS_SECTION = Quantity("cross_section", "A_c", kinds.AREA, Text("Area of the cross-section", "مساحة المقطع"))

_OPTIONS = {"generation": GENERATION.label, "current": CURRENT.label}
BY_CURRENT = Choice("source", GIVEN_AS_LABEL, _OPTIONS).among("current")

ASSUMPTIONS = (
    shared.STEADY,
    shared.ONE_DIRECTION,
    Text("Heat is generated evenly throughout the solid.", "تتولد الحرارة بانتظام في الجسم كله."),
)
POINT_HINT = Text("Gives the temperature at this point.", "منه تُحسب درجة الحرارة عند هذه النقطة.")

WHY_CROSS_SECTION = Why("The current spreads evenly over this area.", "يتوزع التيار بانتظام على هذه المساحة.")
WHY_JOULE = Why(
    "The electric power is the current squared times the resistance. Divided by the volume, it no longer holds the "
    "length.",
    "القدرة الكهربائية هي مربع التيار مضروبًا في المقاومة، وبقسمتها على الحجم يُختصر الطول.",
    "round-solids-with-generation",
)


def group(generation: str, current: str, *more: Number, carries_current: When = ALWAYS) -> Group:
    """The first two arguments are examples."""
    source = Choice("source", GIVEN_AS_LABEL, _OPTIONS, restricted={"current": carries_current})
    return Group(
        Text("Heat generation", "التوليد الحراري"),
        (
            source,
            Number(GENERATION, generation, source.among("generation"), may_be_zero=True),
            Number(CURRENT, current, BY_CURRENT, may_be_zero=True),
            Number(RESISTIVITY, "70e-8 Ω·m", BY_CURRENT),
            *more,
        ),
    )


def generation(sheet: Worksheet, cross_section: Callable[[], Expr]) -> Variable:
    if GENERATION in sheet:
        return sheet[GENERATION]
    area = sheet.step(CROSS_SECTION, cross_section(), WHY_CROSS_SECTION)
    return sheet.step(GENERATION, sheet[RESISTIVITY] * (sheet[CURRENT] / area) ** 2, WHY_JOULE)
