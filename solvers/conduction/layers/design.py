"""A plane wall worked backwards: a thickness, a hidden resistance, or the coefficient that a surface needs.

Source: exercises 1, 4 and 8 of source E, section 3.11, and exercise 11 of source C. Valid as for any layered wall.

>>> wall_design.solve(
...     find="thickness", sought_layer=2, heat_flux=20, thickness_1="20 cm", conductivity_1=0.8, conductivity_2=0.04,
...     inner_surface_temperature=25, outer_surface_temperature=-5,
... )["thickness_2"]
0.05 m
"""

from dataclasses import replace

import numpy as np

from solvers.conduction import slips
from solvers.conduction.layers import charts as pictures
from solvers.conduction.layers import network, sizing
from solvers.conduction.layers.geometry import PER_AREA
from solvers.conduction.layers.inputs import (
    CONDUCTIVITIES,
    FACE_TEMPERATURES,
    INNER,
    LAYERS,
    OUTER,
    THICKNESSES,
    layer_group,
    rows_of,
)
from solvers.conduction.layers.sizing import EQUIVALENT_THICKNESS, EXTRA_RESISTANCE, LIMITS, TOTAL_THICKNESS
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import AnyChart, Chart, Curve, level
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities.common import HEAT_FLUX
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {
        "thickness": Text("The thickness of one layer", "سُمك طبقة واحدة"),
        "all_thicknesses": Text("All thicknesses, from temperature limits", "سُمك كل طبقة من حدود درجات الحرارة"),
        "hidden_resistance": Text("A hidden resistance, from a measured flux", "مقاومة خفية من فيض مقيس"),
        "coefficient": Text("The coefficient for a surface temperature", "المعامل اللازم لدرجة حرارة السطح"),
    },
)
WORKING = {
    "thickness": sizing.one_thickness,
    "all_thicknesses": sizing.all_thicknesses,
    "hidden_resistance": sizing.hidden_resistance,
    "coefficient": sizing.outer_coefficient,
}
SOUGHT_LAYER = replace(sizing.SOUGHT_LAYER, when=FIND.among("thickness", "hidden_resistance"))
FLUX_IS_GIVEN, BOTH_ARE_GIVEN = FIND.other_than("coefficient"), FIND.among("coefficient")
OUTSIDE = replace(OUTER.boundary, when=FLUX_IS_GIVEN)


def _layer(row: int, thickness: str, conductivity: str, limit: str = "") -> Group:
    known = FIND.among("hidden_resistance", "coefficient") | SOUGHT_LAYER.other_than(str(row))
    limits = [Number(LIMITS[row], limit, FIND.among("all_thicknesses"))] if limit else []
    return layer_group(row, thickness, conductivity, *limits, thickness_when=known)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(*network.ASSUMPTIONS)
    return WORKING[sheet.choices[FIND.name]](sheet)


def charts(sheet: Worksheet) -> list[AnyChart]:
    find = sheet.chosen(FIND)
    bars = pictures.resistance_bars(sheet, PER_AREA, [*network.resistances(PER_AREA), EXTRA_RESISTANCE])
    if find == "hidden_resistance":
        # Where the resistance hides is not known, so there is no profile to draw.
        return [bars, _flux_chart(sheet, EQUIVALENT_THICKNESS)]
    cut = pictures.section(sheet)
    if find == "all_thicknesses":
        positions = np.array(cut.faces)[:, 0]
        limit = Text("Limit", "الحد المسموح")
        guides = [level(limit, positions[row - 1 : row + 1], sheet[LIMITS[row]].value) for row in rows_of(sheet)[1:]]
        return [pictures.profile(sheet, cut, guides=guides)]
    flux = [_flux_chart(sheet, THICKNESSES[sizing.sought_row(sheet)])] if find == "thickness" else []
    return [pictures.profile(sheet, cut), *flux, bars]


def _flux_chart(sheet: Worksheet, thickness: Quantity) -> Chart:
    found, total = sheet[thickness].value, sheet[PER_AREA.total].value
    conductivity = sheet[CONDUCTIVITIES[sizing.sought_row(sheet)]].value
    # From where the flux is three times the student's, unless the other layers hold it below that.
    whole = conductivity * total
    thicknesses = np.union1d(np.linspace(max(found - 2 / 3 * whole, 0), found + whole, 60), [found])
    fluxes = network.driving_difference(sheet).value / (total + (thicknesses - found) / conductivity)
    return Chart(
        "flux",
        Text("Heat flux against the thickness", "الفيض الحراري مع السُّمك"),
        Text(
            "The flux shrinks as the layer grows, quickly at first and then ever more slowly.",
            "يتناقص الفيض مع ازدياد سُمك الطبقة، بسرعة أولًا ثم ببطء متزايد.",
        ),
        thickness,
        HEAT_FLUX,
        [(found, sheet[HEAT_FLUX].value)],
        lambda: [Curve(HEAT_FLUX.label, thicknesses, fluxes)],
    )


wall_design = Solver(
    id="wall-design",
    title=Text("Wall design", "تصميم جدار"),
    summary=Text(
        "Work a plane wall backwards. Find the thicknesses that hold the loss to a given flux, "
        "a hidden resistance, or the coefficient that keeps the outside cool.",
        "حل عكسي لجدار مستوٍ. أوجد السُّمك الذي يحصر الفقد في فيض معطى، "
        "أو مقاومة خفية، أو المعامل الذي يبقي السطح الخارجي باردًا.",
    ),
    sketch=Text(
        "The layers of a plane wall above their chain of resistances, with a question mark on what is sought.",
        "طبقات جدار مستوٍ وتحتها سلسلة مقاوماتها، وعلى المطلوب علامة استفهام.",
    ),
    groups=(
        Group(
            labels.QUESTION,
            (
                FIND,
                replace(LAYERS, pointers=(SOUGHT_LAYER.name,)),
                SOUGHT_LAYER,
                Number(HEAT_FLUX, "800 W/m²", FLUX_IS_GIVEN, signed=True),
            ),
        ),
        INNER.group("1100 °C", "1150 °C", "60 W/(m²·K)"),
        _layer(1, "230 mm", "1.15 W/(m·K)"),
        _layer(2, "115 mm", "0.32 W/(m·K)", "950 °C"),
        _layer(3, "75 mm", "0.2 W/(m·K)", "600 °C"),
        _layer(4, "10 mm", "0.052 W/(m·K)", "400 °C"),
        _layer(5, "15 mm", "0.72 W/(m·K)", "200 °C"),
        _layer(6, "10 mm", "0.895 W/(m·K)", "120 °C"),
        Group(
            OUTER.title,
            (
                OUTSIDE,
                Number(OUTER.surface, "70 °C", OUTSIDE.among("temperature") | BOTH_ARE_GIVEN),
                Number(OUTER.fluid, "30 °C", OUTSIDE.among("convection") | BOTH_ARE_GIVEN),
                Number(OUTER.coefficient, "18 W/(m²·K)", OUTSIDE.among("convection")),
            ),
        ),
    ),
    outputs=(
        *THICKNESSES.values(),
        TOTAL_THICKNESS,
        EXTRA_RESISTANCE,
        EQUIVALENT_THICKNESS,
        OUTER.coefficient,
        HEAT_FLUX,
        *FACE_TEMPERATURES,
        *network.resistances(PER_AREA),
        PER_AREA.total,
    ),
    work=work,
    charts=charts,
    slips=slips.DESIGN,
)
