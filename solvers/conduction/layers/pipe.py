"""A lagged pipe: its loss, the saving against the bare pipe, and the change in the fluid that it carries.

Source: the exercises of source E, section 3.11, and exercise 10 of source C. Valid for a long pipe with constant
conductivities; the law for still air holds for Rayleigh numbers from 10⁴ to 10⁹.

>>> lagged_pipe.solve(
...     outer_diameter="25 mm", thickness_1="50 mm", conductivity_1=0.1, convection_constant=1.22,
...     inner_surface_temperature="403 K", outer_fluid_temperature="293 K",
... )["heat_rate_per_length"]
34.97 W/m
"""

from dataclasses import replace

import numpy as np

from solvers.conduction import shared, slips
from solvers.conduction.layers import charts as pictures
from solvers.conduction.layers import critical, network, still_air, stream
from solvers.conduction.layers.geometry import CYLINDER, PER_LENGTH, ring_resistance
from solvers.conduction.layers.inputs import (
    CONDUCTIVITIES,
    DIAMETERS,
    FACE_TEMPERATURES,
    INNER,
    LAYERS,
    OUTER,
    THICKNESSES,
    layer_groups,
    rows_of,
)
from solvers.conduction.layers.network import Link
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import AnyChart, Chart, traced
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import HEAT_RATE, HEAT_RATE_PER_LENGTH, INNER_DIAMETER
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text, notation
from solvers.core.validity import Handover
from solvers.core.worksheet import Worksheet

PIPE = Text("Pipe", "الأنبوب")
PIPE_DIAMETER = replace(
    common.OUTER_DIAMETER, symbol="d_p", label=Text("Outer diameter of the bare pipe", "القطر الخارجي للأنبوب العاري")
)
WALL_CONDUCTIVITY = Quantity(
    "wall_conductivity", "k_p", kinds.CONDUCTIVITY, Text("Conductivity of the pipe wall", "موصلية جدار الأنبوب")
)
WALL_RESISTANCE = PER_LENGTH.part("wall", "p", Text("Resistance of the pipe wall", "مقاومة جدار الأنبوب"))
UNDER_THE_LAGGING = PER_LENGTH.part("pipe", "u", Text("Resistance under the lagging", "المقاومة تحت العازل"))
BARE_RESISTANCE = PER_LENGTH.part(
    "bare", "b", Text("Total resistance of the bare pipe", "المقاومة الكلية للأنبوب العاري")
)
RESISTANCES = (PER_LENGTH.inner_film, WALL_RESISTANCE, *network.resistances(PER_LENGTH)[1:])
PIPE_TEMPERATURE = Quantity(
    "pipe_temperature", "T_p", kinds.TEMPERATURE, Text("Temperature under the lagging", "درجة الحرارة تحت العازل")
)
PIPE_FLUX = replace(
    common.HEAT_FLUX, label=Text("Heat flux on the pipe's own surface", "الفيض الحراري على سطح الأنبوب نفسه")
)
BARE_HEAT = critical.CYLINDER.bare_heat
REDUCTION = Quantity("reduction", "s", kinds.FRACTION, Text("Share of the loss saved", "نسبة التوفير في الفقد"))
LAGGING = Quantity("lagging", "δ", kinds.LENGTH, Text("Total thickness of lagging", "السُّمك الكلي للعازل"))

WALL = Choice(
    "wall",
    Text("Resistance of the pipe wall", "مقاومة جدار الأنبوب"),
    {"neglected": Text("Neglected", "مهملة"), "included": Text("Included", "محسوبة")},
)
OUTSIDE = replace(
    OUTER.boundary,
    options={
        **OUTER.boundary.options,
        "still_air": Text("Still air: `h = C(ΔT/d)^¼`", "هواء ساكن: `h = C(ΔT/d)^¼`"),
    },
)

THIN_WALL = Text("The pipe wall has no resistance.", "مقاومة جدار الأنبوب مهملة.")
SAME_COEFFICIENT = Text(
    "For the comparison, the bare pipe has the same outer coefficient as the lagged one.",
    "عند المقارنة نأخذ للأنبوب العاري المعامل الخارجي نفسه الذي للأنبوب المعزول.",
)
LAGGING_HARMS = Text(
    "This lagging raises the heat rate: it adds more to the outer surface than to the resistance. "
    "The pipe is thinner than the critical radius.",
    "هذا العزل يزيد معدل انتقال الحرارة، فما يضيفه إلى السطح الخارجي يفوق ما يضيفه إلى المقاومة. "
    "فنصف قطر الأنبوب أصغر من نصف القطر الحرج.",
)

WHY_PIPE_FLUX = Why(
    "A flux needs an area. This one is referred to the outside of the pipe, under the lagging.",
    "لا معنى للفيض دون مساحة، وهو هنا منسوب إلى السطح الخارجي للأنبوب تحت العازل.",
)
WHY_BARE = Why(
    "Without the lagging, the outer film lies on the pipe's own, smaller diameter.",
    "بدون العازل يقع الغشاء الخارجي على قطر الأنبوب نفسه، وهو أصغر.",
    "curved-layers",
)
WHY_REDUCTION = Why(
    "The loss falls in the inverse ratio of the resistances. The saving is what is gone, not what remains.",
    "يقل الفقد بمقلوب النسبة بين المقاومتين، والتوفير هو ما ذهب من الفقد لا ما بقي منه.",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(*network.ASSUMPTIONS)
    pipe, links = _chain(sheet)
    heat = network.heat_through(sheet, PER_LENGTH, links)
    stream.heat_of_whole_pipe(sheet)
    network.temperatures(sheet, heat, links)
    sheet.step(PIPE_FLUX, heat / CYLINDER.area(sheet[PIPE_DIAMETER]), WHY_PIPE_FLUX)
    if still_air.CONSTANT in sheet:
        sheet.assume(still_air.ASSUMPTION)
        still_air.LAGGED.check_laminar(sheet, sheet[DIAMETERS[rows_of(sheet)[-1]]])
    if OUTER.fluid in sheet:
        _compare_with_bare(sheet, pipe)
    return [sheet[each] for each in (HEAT_RATE_PER_LENGTH, HEAT_RATE, stream.RISE) if each in sheet]


def _chain(sheet: Worksheet) -> tuple[list[Link], list[Link]]:
    """The links inside the lagging, and the whole chain."""
    faces = network.diameters(sheet, sheet[PIPE_DIAMETER])
    bore = sheet.get(INNER_DIAMETER) or faces[0]
    pipe = network.film(sheet, INNER, PER_LENGTH, CYLINDER.area(bore))
    if WALL_CONDUCTIVITY in sheet:
        shared.require_a_wall(sheet)
        wall = sheet.step(WALL_RESISTANCE, ring_resistance(sheet[WALL_CONDUCTIVITY], bore, faces[0]), CYLINDER.why)
        pipe.append(Link(wall, PIPE_TEMPERATURE))
    else:
        sheet.assume(THIN_WALL)
    links = pipe + network.curved_layers(sheet, CYLINDER, faces)
    if still_air.CONSTANT in sheet:
        still_air.LAGGED.settle(sheet, faces[-1], network.combined(sheet, PER_LENGTH.under_the_surface, links))
    return pipe, links + network.film(sheet, OUTER, PER_LENGTH, CYLINDER.area(faces[-1]))


def _compare_with_bare(sheet: Worksheet, pipe: list[Link]) -> None:
    diameter, behind = sheet[PIPE_DIAMETER], network.combined(sheet, UNDER_THE_LAGGING, pipe) if pipe else None
    if still_air.CONSTANT in sheet:
        h = still_air.BARE.settle(sheet, diameter, behind)
        still_air.BARE.check_laminar(sheet, diameter)
    else:
        h = sheet[OUTER.coefficient]
        sheet.assume(SAME_COEFFICIENT)
    film = 1 / (h * CYLINDER.area(diameter))
    bare = sheet.step(BARE_RESISTANCE, behind + film if behind else film, WHY_BARE)
    sheet.step(BARE_HEAT, network.driving_difference(sheet) / bare, WHY_BARE)
    if sheet.step(REDUCTION, 1 - bare / sheet[PER_LENGTH.total], WHY_REDUCTION).value < 0:
        sheet.warn(LAGGING_HARMS, instead=_as_critical_radius(sheet))


def _as_critical_radius(sheet: Worksheet) -> Handover | None:
    if len(rows_of(sheet)) > 1:
        return None
    sources = {
        "diameter": PIPE_DIAMETER,
        "thickness": THICKNESSES[1],
        "conductivity": CONDUCTIVITIES[1],
        "heat_transfer_coefficient": OUTER.coefficient,
        "surface_temperature": _under_the_lagging(sheet),
        "fluid_temperature": OUTER.fluid,
    }
    values = {name: sheet[quantity].value for name, quantity in sources.items()}
    return Handover(critical.critical_radius.id, {"shape": "cylinder", **values})


def _under_the_lagging(sheet: Worksheet) -> Quantity:
    return PIPE_TEMPERATURE if PIPE_TEMPERATURE in sheet else INNER.surface


def charts(sheet: Worksheet) -> list[AnyChart]:
    cut = pictures.section(sheet, sheet[PIPE_DIAMETER].value / 2, _under_the_lagging(sheet))
    if INNER_DIAMETER in sheet:
        bore = sheet[INNER_DIAMETER].value / 2, sheet[INNER.surface].value
        cut = pictures.Section([bore, *cut.faces], [notation("p"), *cut.names])
    return [
        pictures.profile(sheet, cut, CYLINDER),
        _loss_chart(sheet),
        pictures.resistance_bars(sheet, PER_LENGTH, RESISTANCES),
    ]


def _loss_chart(sheet: Worksheet) -> Chart:
    layers = {THICKNESSES[row]: sheet[THICKNESSES[row]].value for row in rows_of(sheet)}
    total = sum(layers.values())

    def loss(scale: float) -> Variable:
        other = sheet.afresh({quantity: scale * value for quantity, value in layers.items()})
        return network.heat_through(other, PER_LENGTH, _chain(other)[1])

    # Between two fixed surface temperatures, a bare pipe would lose heat without limit.
    scales = np.union1d(np.linspace(0 if OUTER.fluid in sheet else 0.5, 1.6, 28) ** 2, [1])
    return Chart(
        "loss",
        Text("Loss against the thickness of lagging", "الفقد مع سُمك العازل"),
        Text(
            "All the layers grow in proportion.",
            "تزداد الطبقات كلها بالنسبة نفسها.",
        ),
        LAGGING,
        HEAT_RATE_PER_LENGTH,
        [(total, sheet[HEAT_RATE_PER_LENGTH].value)],
        lambda: [traced(PIPE, total * scales, lambda lagging: loss(lagging / total).value)],
    )


lagged_pipe = Solver(
    id="lagged-pipe",
    title=Text("Lagged pipe", "أنبوب معزول"),
    summary=Text(
        "A hot or cold pipe under layers of insulation, also in still air. "
        "Find its loss, what the lagging saves and how much the fluid inside changes.",
        "أنبوب ساخن أو بارد تغطيه طبقات عازلة، وقد يكون في هواء ساكن. "
        "أوجد فقده، وما يوفره العزل، ومقدار تغير درجة حرارة المائع داخله.",
    ),
    sketch=Text(
        "Half the cross-section of a pipe and its lagging, and below it the chain of resistances from the inside out.",
        "نصف مقطع الأنبوب وعازله، وتحته سلسلة المقاومات من الداخل إلى الخارج.",
    ),
    groups=(
        Group(
            PIPE,
            (
                replace(LAYERS, opens_with="2"),
                WALL,
                Number(PIPE_DIAMETER, "114 mm"),
                Number(INNER_DIAMETER, "102 mm", WALL.among("included")),
                Number(WALL_CONDUCTIVITY, "50 W/(m·K)", WALL.among("included")),
            ),
        ),
        INNER.group("180 °C", "180 °C", "600 W/(m²·K)"),
        *layer_groups(
            ("30 mm", "0.052 W/(m·K)"),
            ("25 mm", "0.035 W/(m·K)"),
            ("10 mm", "0.72 W/(m·K)"),
            ("20 mm", "0.043 W/(m·K)"),
            ("15 mm", "0.026 W/(m·K)"),
            ("3 mm", "0.17 W/(m·K)"),
        ),
        Group(
            OUTER.title,
            (
                OUTSIDE,
                Number(OUTER.surface, "35 °C", OUTSIDE.among("temperature")),
                Number(OUTER.fluid, "25 °C", OUTSIDE.other_than("temperature")),
                Number(OUTER.coefficient, "10 W/(m²·K)", OUTSIDE.among("convection")),
                Number(still_air.CONSTANT, "1.22", OUTSIDE.among("still_air"), at_least=0.01, at_most=100),
            ),
        ),
        stream.GROUP,
    ),
    outputs=(
        HEAT_RATE_PER_LENGTH,
        HEAT_RATE,
        stream.RISE,
        BARE_HEAT,
        REDUCTION,
        FACE_TEMPERATURES[0],
        PIPE_TEMPERATURE,
        *FACE_TEMPERATURES[1:],
        OUTER.coefficient,
        PIPE_FLUX,
        *RESISTANCES,
        PER_LENGTH.total,
    ),
    work=work,
    charts=charts,
    slips=slips.PIPE,
)
