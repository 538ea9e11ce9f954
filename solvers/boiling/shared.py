"""Quantities, wording and steps that the boiling solvers have in common."""

from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import PI
from solvers.core.guards import require_above
from solvers.core.inputs import Choice
from solvers.core.labels import GIVEN_AS_LABEL
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    AREA,
    COEFFICIENT,
    DIAMETER,
    HEAT_FLUX,
    LENGTH,
    SATURATION_TEMPERATURE,
    SURFACE_TEMPERATURE,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

EXCESS = Quantity(
    "excess_temperature", "ΔT_e", kinds.TEMPERATURE_DIFFERENCE, Text("Excess temperature", "درجة الحرارة الزائدة")
)
VOLTAGE = Quantity("voltage", "V", kinds.VOLTAGE, Text("Voltage", "فرق الجهد"))
CURRENT = Quantity("current", "I", kinds.CURRENT, Text("Current", "التيار"))

TEMPERATURE_AS = Choice(
    "temperature_as", GIVEN_AS_LABEL, {"surface": SURFACE_TEMPERATURE.label, "excess": EXCESS.label}
)

WIRE = Text("Wire", "السلك")
HEATER = Text("Heater", "السخان")
SATURATED_POOL = Text(
    "The liquid is at its saturation temperature and is not stirred, and the boiling is steady.",
    "السائل عند درجة حرارة التشبع ولا يُقلَّب، والغليان مستقر.",
)
ALL_POWER_TO_THE_LIQUID = Text(
    "All the electric power leaves evenly through the side of the wire.",
    "تخرج القدرة الكهربائية كلها بانتظام من السطح الجانبي للسلك.",
)
NO_BOILING = Text("Only a surface hotter than that can boil the liquid.", "لا يغلي السائل إلا على سطح أسخن من ذلك.")

WHY_EXCESS = Why(
    "Boiling is driven by how far the surface is above the saturation temperature.",
    "ما يدفع الغليان هو مقدار زيادة درجة حرارة السطح على درجة حرارة التشبع.",
    "boiling-curve",
)
WHY_SURFACE = Why(
    "The excess temperature is only a difference, so it is added to the saturation temperature.",
    "درجة الحرارة الزائدة فرق فحسب، فنضيفها إلى درجة حرارة التشبع.",
    "boiling-curve",
)
WHY_COEFFICIENT = Why(
    "The boiling coefficient is the flux for each degree of excess temperature.",
    "معامل الغليان هو الفيض لكل درجة من درجة الحرارة الزائدة.",
    "boiling-curve",
)
WHY_SIDE = Why(
    "The liquid touches the side of the cylinder, so this area counts, not the cross-section.",
    "يلامس السائل السطح الجانبي للأسطوانة، فهذه هي المساحة المعتبرة لا مساحة المقطع.",
    "boiling-curve",
)


def excess_temperature(sheet: Worksheet) -> Variable:
    if EXCESS in sheet:
        return sheet[EXCESS]
    surface, saturation = sheet[SURFACE_TEMPERATURE], sheet[SATURATION_TEMPERATURE]
    require_above(surface, saturation, NO_BOILING)
    return sheet.step(EXCESS, surface - saturation, WHY_EXCESS)


def surface_temperature(sheet: Worksheet) -> Variable:
    return sheet.step(SURFACE_TEMPERATURE, sheet[SATURATION_TEMPERATURE] + sheet[EXCESS], WHY_SURFACE)


def coefficient(sheet: Worksheet) -> Variable:
    return sheet.step(COEFFICIENT, sheet[HEAT_FLUX] / sheet[EXCESS], WHY_COEFFICIENT)


def side_area(sheet: Worksheet) -> Variable:
    return sheet.step(AREA, PI * sheet[DIAMETER] * sheet[LENGTH], WHY_SIDE)
