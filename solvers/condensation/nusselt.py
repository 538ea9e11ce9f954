"""Nusselt's laminar film, as expressions in what a worksheet already holds.

A fourth root is written as two, of what drains the film and of what feeds it, so that a phone can break the line.
"""

from solvers.condensation.quantities import (
    CONDENSATE,
    DENSITY_DIFFERENCE,
    DIFFERENCE,
    LOCAL_COEFFICIENT,
    MEAN_COEFFICIENT,
    SLOPE_GRAVITY,
)
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import GRAVITY, fraction
from solvers.core.quantities.common import AREA, HEAT_RATE, LATENT_HEAT, OUTER_DIAMETER
from solvers.core.quantities.kinds import LENGTH
from solvers.core.quantities.quantity import Measure
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties.two_phase import CORRECTED_LATENT_HEAT, LIQUID_CONDUCTIVITY, LIQUID_DENSITY, LIQUID_VISCOSITY

VERTICAL, MCADAMS, HORIZONTAL = 0.943, 1.13, 0.725
QUARTER, THIRD = fraction(1, 4), fraction(1, 3)
THICKEST_SHARE = 0.05
"""Of a tube's diameter. A tenth of the radius is taken as the end of "much thinner than the tube"."""

THICK_FILM = Text(
    "The film is {thickness} thick on average, which is not small beside the diameter of {diameter}. "
    "The theory treats it as flat, so the result is less certain.",
    "متوسط سُمك الغشاء نحو {thickness}، وهو ليس صغيرًا بالنسبة إلى القطر البالغ {diameter}. "
    "والنظرية تعدّه مستويًا، فالنتيجة أقل دقة.",
)
WHY_LOCAL = Why(
    "Heat crosses the film by conduction alone, so the coefficient is the conductivity over the thickness.",
    "تعبر الحرارة الغشاء بالتوصيل وحده، فالمعامل هو الموصلية مقسومة على السُّمك.",
    "nusselt-film",
)
WHY_HEAT_RATE = Why(
    "Newton's law of cooling, with the mean coefficient and the whole wetted area.",
    "نطبق قانون نيوتن للتبريد بالمعامل المتوسط وعلى المساحة المبتلة كلها.",
    "film-or-drops",
)
WHY_CONDENSATE = Why(
    "Each kilogram that condenses gives up its latent heat.",
    "كل كيلوجرام يتكثف يطلق حرارته الكامنة.",
    "film-or-drops",
)
WHY_DUTY = Why(
    "The surface must take away the latent heat of the whole flow.",
    "على السطح أن يسحب الحرارة الكامنة للبخار المتكثف كله.",
    "condenser-tube-banks",
)
WHY_SIZE = Why(
    "Newton's law of cooling is solved for the length that gives enough area.",
    "نحل قانون نيوتن للتبريد لإيجاد الطول الذي يعطي مساحة كافية.",
    "condenser-tube-banks",
)


def latent_heat(sheet: Worksheet) -> Variable:
    return sheet.get(CORRECTED_LATENT_HEAT) or sheet[LATENT_HEAT]


def net_weight(sheet: Worksheet) -> Expr:
    """Of a cubic metre of film, along the surface."""
    return (sheet.get(DENSITY_DIFFERENCE) or sheet[LIQUID_DENSITY]) * _gravity(sheet)


def drive(sheet: Worksheet) -> Expr:
    """ρ_l (ρ_l − ρ_v) g, or ρ_l² g where the vapour is neglected."""
    density = sheet[LIQUID_DENSITY]
    return density * net_weight(sheet) if DENSITY_DIFFERENCE in sheet else density**2 * _gravity(sheet)


def mean_coefficient(sheet: Worksheet, constant: float, length: Expr) -> Expr:
    """`length` is how far the film falls: a height, a diameter, or the diameters of a column of tubes."""
    feeding = sheet[LIQUID_CONDUCTIVITY] ** 3 * latent_heat(sheet) / (length * sheet[DIFFERENCE])
    return constant * (drive(sheet) / sheet[LIQUID_VISCOSITY]) ** QUARTER * feeding**QUARTER


def thickness(sheet: Worksheet, length: Expr) -> Expr:
    """`length` is 4x on a flat wall, and three radii at the top of a tube."""
    feeding = length * sheet[LIQUID_CONDUCTIVITY] * sheet[DIFFERENCE] / latent_heat(sheet)
    return (sheet[LIQUID_VISCOSITY] / drive(sheet)) ** QUARTER * feeding**QUARTER


def local_coefficient(sheet: Worksheet, film: Variable) -> Variable:
    return sheet.step(LOCAL_COEFFICIENT, sheet[LIQUID_CONDUCTIVITY] / film, WHY_LOCAL)


def rate(sheet: Worksheet) -> list[Variable]:
    """The answers for a surface whose area and mean coefficient are known."""
    heat_rate = sheet.step(HEAT_RATE, sheet[MEAN_COEFFICIENT] * sheet[AREA] * sheet[DIFFERENCE], WHY_HEAT_RATE)
    return [sheet[MEAN_COEFFICIENT], heat_rate, sheet.step(CONDENSATE, heat_rate / latent_heat(sheet), WHY_CONDENSATE)]


def duty(sheet: Worksheet) -> Variable:
    return sheet.step(HEAT_RATE, sheet[CONDENSATE] * latent_heat(sheet), WHY_DUTY)


def length_needed(sheet: Worksheet, perimeter: Expr) -> Expr:
    return sheet[HEAT_RATE] / (perimeter * sheet[MEAN_COEFFICIENT] * sheet[DIFFERENCE])


def check_thin(sheet: Worksheet, coefficient: Variable, diameter: Variable | None = None) -> None:
    """On a tube, whose outer diameter is meant unless another is named."""
    diameter = diameter or sheet[OUTER_DIAMETER]
    film = Measure((sheet[LIQUID_CONDUCTIVITY] / coefficient).value, LENGTH)
    if film.si > THICKEST_SHARE * diameter.value:
        sheet.warn(THICK_FILM.fill(thickness=film, diameter=diameter.measure))


def _gravity(sheet: Worksheet) -> Expr:
    return sheet.get(SLOPE_GRAVITY) or GRAVITY
