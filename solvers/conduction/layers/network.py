"""The chain of resistances from the inside out, the heat that crosses it, and the temperatures along it."""

from collections.abc import Sequence
from typing import NamedTuple

from solvers.conduction import shared
from solvers.conduction.layers.geometry import PER_AREA, Basis, Shell
from solvers.conduction.layers.inputs import (
    CONDUCTIVITIES,
    DIAMETERS,
    INNER,
    OUTER,
    ROWS,
    THICKNESSES,
    Side,
    outer_face,
    rows_of,
)
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import added
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

ASSUMPTIONS = (
    shared.STEADY,
    shared.ONE_DIRECTION,
    Text(
        "The layers only conduct, generate no heat and touch each other perfectly.",
        "تنقل الطبقات الحرارة بالتوصيل وحده، ولا تتولد فيها حرارة، والتلامس بينها تام.",
    ),
)
FLOWS_INWARDS = Text(
    "The heat rate is negative because the outside is warmer: heat flows inwards.",
    "معدل انتقال الحرارة سالب لأن الخارج أسخن، فالحرارة تنتقل إلى الداخل.",
)

WHY_PLANE_LAYER = Why(
    "A plane layer resists in proportion to its thickness. This is the resistance of unit area.",
    "تتناسب مقاومة الطبقة المستوية مع سُمكها. وهذه مقاومة وحدة المساحة.",
    "plane-layers",
)
WHY_DIAMETER = Why(
    "A layer lies on both sides of the centre, so it adds twice its thickness to the diameter.",
    "تحيط الطبقة بالمركز من الجانبين، فتزيد القطر بضعف سُمكها.",
)
WHY_FILM = Why(
    "The film of fluid on a surface is one more resistance: one over the coefficient times the area that it wets.",
    "غشاء المائع على السطح مقاومة أخرى، وهي مقلوب حاصل ضرب المعامل في المساحة التي يلامسها.",
    "plane-layers",
)
WHY_SERIES = Why(
    "The same heat crosses each resistance in turn, so they add.",
    "تعبر الحرارة نفسها المقاومات واحدة بعد أخرى، فنجمعها.",
    "plane-layers",
)
WHY_HEAT = Why(
    "The whole temperature difference drives the heat through the whole resistance. Outwards counts as positive.",
    "يدفع فرق درجة الحرارة الكلي الحرارة عبر المقاومة الكلية، والاتجاه الموجب إلى الخارج.",
    "plane-layers",
)
WHY_DROP = Why(
    "Across each resistance the temperature falls by the heat times that resistance.",
    "تهبط درجة الحرارة عبر كل مقاومة بمقدار حاصل ضرب معدل انتقال الحرارة في تلك المقاومة.",
    "plane-layers",
)


class Link(NamedTuple):
    resistance: Variable
    beyond: Quantity
    """The temperature on its outer side."""


def resistances(basis: Basis) -> list[Quantity]:
    """All that a chain can have, from the inside out."""
    return [basis.inner_film, *map(basis.layer, ROWS), basis.outer_film]


def plane_chain(sheet: Worksheet, rows: Sequence[int]) -> list[Link]:
    """These layers, between the films whose coefficients are known."""
    links = film(sheet, INNER, PER_AREA)
    for row in rows:
        resistance = sheet[THICKNESSES[row]] / sheet[CONDUCTIVITIES[row]]
        links.append(Link(sheet.step(PER_AREA.layer(row), resistance, WHY_PLANE_LAYER), outer_face(sheet, row)))
    return links + film(sheet, OUTER, PER_AREA)


def diameters(sheet: Worksheet, innermost: Variable) -> list[Variable]:
    """Of every face, starting with the inner face of the first layer."""
    faces = [innermost]
    for row in rows_of(sheet):
        faces.append(sheet.step(DIAMETERS[row], faces[-1] + 2 * sheet[THICKNESSES[row]], WHY_DIAMETER))
    return faces


def curved_layers(sheet: Worksheet, shell: Shell, faces: Sequence[Variable]) -> list[Link]:
    links = []
    for row in rows_of(sheet):
        resistance = shell.resistance(sheet[THICKNESSES[row]], sheet[CONDUCTIVITIES[row]], faces[row - 1], faces[row])
        links.append(Link(sheet.step(shell.basis.layer(row), resistance, shell.why), outer_face(sheet, row)))
    return links


def film(sheet: Worksheet, side: Side, basis: Basis, area: Expr | None = None) -> list[Link]:
    """One link, or none where the surface's own temperature is known. A plane wall needs no area."""
    if (h := sheet.get(side.coefficient)) is None:
        return []
    quantity, beyond = (basis.inner_film, side.surface) if side is INNER else (basis.outer_film, side.fluid)
    return [Link(sheet.step(quantity, 1 / (h * area if area else h), WHY_FILM), beyond)]


def in_series(links: Sequence[Link]) -> Expr:
    return added(link.resistance for link in links)


def combined(sheet: Worksheet, quantity: Quantity, links: Sequence[Link]) -> Variable:
    """A single resistance needs no step."""
    return sheet.step(quantity, in_series(links), WHY_SERIES) if len(links) > 1 else links[0].resistance


def driving_difference(sheet: Worksheet) -> Expr:
    return INNER.known_temperature(sheet) - OUTER.known_temperature(sheet)


def heat_through(sheet: Worksheet, basis: Basis, links: Sequence[Link]) -> Variable:
    total = sheet.step(basis.total, in_series(links), WHY_SERIES)
    heat = sheet.step(basis.heat, driving_difference(sheet) / total, WHY_HEAT)
    if heat.value < 0:
        sheet.remark(FLOWS_INWARDS)
    return heat


def temperatures(sheet: Worksheet, heat: Variable, links: Sequence[Link]) -> None:
    """Walk outwards from the known inner temperature, and find each one that is not yet known."""
    temperature = INNER.known_temperature(sheet)
    for resistance, beyond in links:
        temperature = sheet.get(beyond) or sheet.step(beyond, temperature - heat * resistance, WHY_DROP)
