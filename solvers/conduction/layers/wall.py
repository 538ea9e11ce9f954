"""Heat through the layers of a plane wall, a long cylinder, a sphere or a hemisphere.

Source: resistances in series, as the exercises of source E, section 3.11, use them. Valid for constant conductivities
and heat that flows only through the thickness.

>>> layered_wall.solve(
...     shape="plane", thickness_1="20 cm", conductivity_1=0.8, thickness_2="5 cm", conductivity_2=0.04,
...     inner_surface_temperature=25, outer_surface_temperature=-5,
... )["heat_flux"]
20 W/m²
"""

from solvers.conduction import shared, slips
from solvers.conduction.layers import charts as pictures
from solvers.conduction.layers import network
from solvers.conduction.layers.geometry import HEMISPHERE, PER_AREA, PER_LENGTH, SHELLS, WHOLE, Shell
from solvers.conduction.layers.inputs import (
    CONDUCTIVITIES,
    FACE_TEMPERATURES,
    INNER,
    LAYERS,
    OUTER,
    THICKNESSES,
    layer_groups,
    rows_of,
)
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import PI, added
from solvers.core.charts import AnyChart
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    AREA,
    HEAT_FLUX,
    HEAT_RATE,
    HEAT_RATE_PER_LENGTH,
    INNER_DIAMETER,
    OVERALL_COEFFICIENT,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

INNER_FLUX = Quantity(
    "inner_heat_flux",
    "q″_i",
    kinds.HEAT_FLUX,
    Text("Heat flux at the inner surface", "الفيض الحراري عند السطح الداخلي"),
)
OUTER_FLUX = Quantity(
    "outer_heat_flux",
    "q″_o",
    kinds.HEAT_FLUX,
    Text("Heat flux at the outer surface", "الفيض الحراري عند السطح الخارجي"),
)
INNER_OVERALL = Quantity(
    "inner_overall_coefficient",
    "U_i",
    kinds.COEFFICIENT,
    Text("Overall coefficient on the inner area", "المعامل الإجمالي على أساس المساحة الداخلية"),
)
OUTER_OVERALL = Quantity(
    "outer_overall_coefficient",
    "U_o",
    kinds.COEFFICIENT,
    Text("Overall coefficient on the outer area", "المعامل الإجمالي على أساس المساحة الخارجية"),
)
FLAT_AREA = Quantity("flat_area", "A_f", kinds.AREA, Text("Area of a flat roof", "مساحة السقف المستوي"))
FLAT_RESISTANCE = PER_AREA.part("flat", "f", Text("Resistance of a flat roof", "مقاومة السقف المستوي"))
FLAT_HEAT_RATE = Quantity(
    "flat_heat_rate", "q_f", kinds.POWER, Text("Heat rate through a flat roof", "معدل انتقال الحرارة عبر السقف المستوي")
)
DOME_RATIO = Quantity(
    "heat_rate_ratio",
    "n",
    kinds.NUMBER,
    Text("Loss of the dome over the flat roof's", "نسبة فقد القبة إلى فقد السقف المستوي"),
)

SHAPE = Choice(
    "shape",
    labels.SHAPE_LABEL,
    {
        "plane": Text("Plane wall", "جدار مستوٍ"),
        "cylinder": Text("Pipe or long cylinder", "أنبوب أو أسطوانة طويلة"),
        "sphere": shared.SPHERE,
        "hemisphere": Text("Hemisphere (a dome)", "نصف كرة (قبة)"),
    },
)

WHY_OVERALL = Why(
    "The overall coefficient is the heat that crosses unit area for each degree of the whole difference.",
    "المعامل الإجمالي هو معدل الحرارة التي تعبر وحدة المساحة لكل درجة من الفرق الكلي.",
    "plane-layers",
)
WHY_WHOLE_AREA = Why(
    "Every square metre of the wall passes the same heat.", "كل متر مربع من الجدار ينقل القدر نفسه من الحرارة."
)
WHY_TWO_AREAS = Why(
    "The same heat crosses both surfaces, but their areas differ. So each has its own flux and overall coefficient.",
    "تعبر الحرارة نفسها السطحين، لكن مساحتيهما مختلفتان، فلكل منهما فيضه ومعامله الإجمالي.",
    "curved-layers",
)
WHY_FLAT_ROOF = Why(
    "For comparison, cover the same opening with a flat roof of the same layers, between the same temperatures.",
    "للمقارنة نغطي الفتحة نفسها بسقف مستوٍ له الطبقات نفسها وبين درجتي الحرارة نفسيهما.",
    "curved-layers",
)
WHY_DOME_RATIO = Why(
    "Both roofs have the same temperature difference, so their losses are in the inverse ratio of their resistances.",
    "فرق درجة الحرارة واحد في السقفين، فالنسبة بين فقديهما مقلوب النسبة بين مقاومتيهما.",
    "curved-layers",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(*network.ASSUMPTIONS)
    shell = SHELLS.get(sheet.choices[SHAPE.name])
    heat = _curved(sheet, shell) if shell else _plane(sheet)
    return [heat, sheet[HEAT_RATE]] if HEAT_RATE in sheet and heat.quantity is not HEAT_RATE else [heat]


def _plane(sheet: Worksheet) -> Variable:
    links = network.plane_chain(sheet, rows_of(sheet))
    flux = network.heat_through(sheet, PER_AREA, links)
    if AREA in sheet:
        sheet.step(HEAT_RATE, flux * sheet[AREA], WHY_WHOLE_AREA)
    network.temperatures(sheet, flux, links)
    sheet.step(OVERALL_COEFFICIENT, 1 / sheet[PER_AREA.total], WHY_OVERALL)
    return flux


def _curved(sheet: Worksheet, shell: Shell) -> Variable:
    faces = network.diameters(sheet, sheet[INNER_DIAMETER])
    inner_area, outer_area = shell.area(faces[0]), shell.area(faces[-1])
    links = network.film(sheet, INNER, shell.basis, inner_area)
    links += network.curved_layers(sheet, shell, faces)
    links += network.film(sheet, OUTER, shell.basis, outer_area)
    heat = network.heat_through(sheet, shell.basis, links)
    shared.heat_of_whole_length(sheet)
    network.temperatures(sheet, heat, links)
    for flux, overall, area in ((INNER_FLUX, INNER_OVERALL, inner_area), (OUTER_FLUX, OUTER_OVERALL, outer_area)):
        sheet.step(flux, heat / area, WHY_TWO_AREAS)
        sheet.step(overall, 1 / (sheet[shell.basis.total] * area), WHY_TWO_AREAS)
    if shell is HEMISPHERE:
        _flat_roof(sheet)
    return heat


def _flat_roof(sheet: Worksheet) -> None:
    area = sheet.step(FLAT_AREA, PI * sheet[INNER_DIAMETER] ** 2 / 4, WHY_FLAT_ROOF)
    layers = [sheet[THICKNESSES[row]] / sheet[CONDUCTIVITIES[row]] for row in rows_of(sheet)]
    films = [1 / sheet[side.coefficient] for side in (INNER, OUTER) if side.coefficient in sheet]
    resistance = sheet.step(FLAT_RESISTANCE, added(layers + films), WHY_FLAT_ROOF)
    sheet.step(FLAT_HEAT_RATE, area * (network.driving_difference(sheet) / resistance), WHY_FLAT_ROOF)
    sheet.step(DOME_RATIO, resistance / (area * sheet[WHOLE.total]), WHY_DOME_RATIO)


def charts(sheet: Worksheet) -> list[AnyChart]:
    shell = SHELLS.get(sheet.choices[SHAPE.name])
    basis, start = (shell.basis, sheet[INNER_DIAMETER].value / 2) if shell else (PER_AREA, 0)
    return [
        pictures.profile(sheet, pictures.section(sheet, start), shell),
        pictures.resistance_bars(sheet, basis, network.resistances(basis)),
    ]


layered_wall = Solver(
    id="layered-wall",
    title=Text("Layered wall", "جدار متعدد الطبقات"),
    summary=Text(
        "A plane wall, a pipe, a sphere or a dome made of layers. "
        "Find the heat that crosses it, each resistance and the temperature at every interface.",
        "جدار مستوٍ أو أنبوب أو كرة أو قبة من عدة طبقات. "
        "أوجد الحرارة التي تعبره، ومقاومة كل طبقة، ودرجة الحرارة عند كل سطح فاصل.",
    ),
    sketch=Text(
        "The layers of a wall, and below them the chain of resistances that the heat crosses from the inside out.",
        "طبقات الجدار، وتحتها سلسلة المقاومات التي تعبرها الحرارة من الداخل إلى الخارج.",
    ),
    groups=(
        Group(
            labels.DIMENSIONS,
            (
                SHAPE,
                LAYERS,
                Number(AREA, "12 m²", SHAPE.among("plane"), optional=ALWAYS, hint=shared.GIVES_THE_TOTAL),
                Number(INNER_DIAMETER, "1.2 m", SHAPE.other_than("plane")),
                shared.optional_length("5 m", SHAPE.among("cylinder")),
            ),
        ),
        INNER.group("850 °C", "900 °C", "40 W/(m²·K)"),
        *layer_groups(
            ("230 mm", "1.15 W/(m·K)"),
            ("115 mm", "0.2 W/(m·K)"),
            ("110 mm", "0.895 W/(m·K)"),
            ("25 mm", "0.035 W/(m·K)"),
            ("15 mm", "0.72 W/(m·K)"),
            ("5 mm", "50 W/(m·K)"),
        ),
        OUTER.group("80 °C", "30 °C", "15 W/(m²·K)"),
    ),
    outputs=(
        HEAT_FLUX,
        HEAT_RATE_PER_LENGTH,
        HEAT_RATE,
        *FACE_TEMPERATURES,
        OVERALL_COEFFICIENT,
        INNER_OVERALL,
        OUTER_OVERALL,
        INNER_FLUX,
        OUTER_FLUX,
        FLAT_HEAT_RATE,
        DOME_RATIO,
        *(each for basis in (PER_AREA, PER_LENGTH, WHOLE) for each in (*network.resistances(basis), basis.total)),
    ),
    work=work,
    charts=charts,
    slips=slips.WALL,
)
