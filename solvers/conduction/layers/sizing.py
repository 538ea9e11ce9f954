"""The working of the four design questions about a plane wall."""

from collections.abc import Sequence

from solvers.conduction.layers import network
from solvers.conduction.layers.geometry import PER_AREA
from solvers.conduction.layers.inputs import (
    CONDUCTIVITIES,
    INNER,
    INTERFACES,
    LAYER,
    LAYERS,
    OUTER,
    ROWS,
    THICKNESSES,
    for_each_row,
    outer_face,
    rows_of,
)
from solvers.conduction.layers.network import Link
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import added
from solvers.core.guards import require_above, require_below
from solvers.core.inputs import Choice
from solvers.core.quantities import kinds
from solvers.core.quantities.common import HEAT_FLUX
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

LIMITS = for_each_row(
    Quantity(
        "maximum_temperature",
        "T_max",
        kinds.TEMPERATURE,
        Text("Highest temperature allowed in layer {row}", "أعلى درجة حرارة مسموح بها في الطبقة {row}"),
    ),
    ROWS[1:],
)
TOTAL_THICKNESS = Quantity("thickness", "δ", kinds.LENGTH, Text("Thickness of the whole wall", "سُمك الجدار كله"))
EXTRA_RESISTANCE = Quantity(
    "extra_resistance", "R″_x", kinds.AREA_RESISTANCE, Text("Hidden resistance", "المقاومة الخفية")
)
EQUIVALENT_THICKNESS = Quantity(
    "equivalent_thickness", "δ_x", kinds.LENGTH, Text("Equivalent thickness", "السُّمك المكافئ")
)
MOST_FROM_A_GAS = Measure(250, kinds.COEFFICIENT)

SOUGHT_LAYER = Choice(
    "sought_layer",
    Text("Layer whose thickness is sought", "الطبقة المطلوب سُمكها"),
    {str(row): LAYER.fill(row=str(row)) for row in ROWS},
    restricted={str(row): LAYERS.at_least(row) for row in ROWS},
    opens_with="2",
)

NO_DIFFERENCE = Text(
    "It equals the temperature on the inner side, so no heat flows whatever the wall is made of.",
    "هذه القيمة تساوي درجة الحرارة في الجانب الداخلي، فلا تنتقل حرارة أيًّا كان الجدار.",
)
WRONG_WAY = Text(
    "Heat flows from hot to cold. The flux must be positive if the inside is hotter, and negative if it is colder.",
    "تنتقل الحرارة من الساخن إلى البارد، فيجب أن يكون الفيض موجبًا إذا كان الداخل أسخن، وسالبًا إذا كان أبرد.",
)
TOO_MUCH_FLUX = Text(
    "The known resistances alone let only {limit} through, and any further one lowers that. Give one nearer zero.",
    "لا تسمح المقاومات المعلومة وحدها إلا بمرور {limit}، وأي مقاومة إضافية تخفض هذه القيمة. أدخل فيضًا أقرب إلى الصفر.",
)
HOT_SIDE_FIRST = Text(
    "Number the layers from the hot side: the temperature falls through each in turn.",
    "رقِّم الطبقات بدءًا من الجانب الساخن، فدرجة الحرارة تهبط عبرها واحدة بعد أخرى.",
)
NEEDS_NO_SHIELD = Text(
    "Otherwise this layer stands the hotter temperature, and the one before it is not needed.",
    "وإلا تحملت هذه الطبقة الدرجة الأعلى، ولم تبق حاجة إلى التي قبلها.",
)
SURFACE_LIES_BETWEEN = Text(
    "It must lie between {inside} inside and {fluid} in the outer fluid: no coefficient holds it anywhere else.",
    "يجب أن تقع بين {inside} في الداخل و{fluid} في المائع الخارجي، فلا يوجد معامل يبقيها عند غير ذلك.",
)
NEEDS_A_LIQUID = Text(
    "Even a fast stream of air seldom gives more than {most}. This surface needs a liquid, or more insulation.",
    "قلّما يعطي تيار الهواء، ولو كان سريعًا، أكثر من {most}. فهذا السطح يحتاج إلى سائل أو إلى عزل أكبر.",
)

WHY_NEEDED = Why(
    "The flux and the temperature difference fix the resistance that the whole wall has.",
    "يحدد الفيض وفرق درجة الحرارة مقاومة الجدار كله.",
    "plane-layers",
)
WHY_REMAINDER = Why(
    "Resistances in series add, so take the known ones from the total.",
    "المقاومات على التوالي تُجمع، فنطرح المعلوم منها من المقاومة الكلية.",
    "plane-layers",
)
WHY_THICKNESS = Why(
    "A resistance times a conductivity is the thickness of that material which has this resistance.",
    "حاصل ضرب المقاومة في الموصلية هو السُّمك الذي يعطي هذه المقاومة من تلك المادة.",
    "plane-layers",
)
WHY_AT_LIMIT = Why(
    "A layer is hottest on its inner face. That face is put exactly at the layer's limit.",
    "أسخن موضع في الطبقة وجهها الداخلي، فنجعله عند الحد المسموح به لها تمامًا.",
)
WHY_FOURIER = Why(
    "The same flux crosses every layer. Fourier's law gives the thickness that makes each layer's drop.",
    "يعبر الفيض نفسه كل الطبقات، ويعطي قانون فورير السُّمك الذي يُحدث الهبوط المطلوب في كل منها.",
    "plane-layers",
)
WHY_SURFACE = Why(
    "The flux crosses the film too, so the surface differs from the fluid by the flux over the coefficient.",
    "يعبر الفيض الغشاء أيضًا، فيختلف السطح عن المائع بمقدار الفيض مقسومًا على المعامل.",
    "plane-layers",
)
WHY_TOTAL_THICKNESS = Why("The layers together make the wall.", "سُمك الجدار مجموع سماكات طبقاته.")
WHY_CONDUCTED = Why(
    "The outer surface temperature is known, so the flux follows from the resistances up to that surface.",
    "درجة حرارة السطح الخارجي معلومة، فنحسب الفيض من المقاومات الواقعة قبل هذا السطح.",
    "plane-layers",
)
WHY_COEFFICIENT = Why(
    "The fluid must carry away just the flux that reaches the surface.",
    "يجب أن يحمل المائع الفيض نفسه الذي يصل إلى السطح.",
    "plane-layers",
)


def sought_row(sheet: Worksheet) -> int:
    return int(sheet.choices[SOUGHT_LAYER.name])


def one_thickness(sheet: Worksheet) -> list[Variable]:
    sought = sought_row(sheet)
    known = network.plane_chain(sheet, [row for row in rows_of(sheet) if row != sought])
    resistance = _remainder(sheet, PER_AREA.layer(sought), known)
    thickness = sheet.step(THICKNESSES[sought], sheet[CONDUCTIVITIES[sought]] * resistance, WHY_THICKNESS)
    _total_thickness(sheet)
    place = sought - 1 + (INNER.coefficient in sheet)
    links = [*known[:place], Link(resistance, outer_face(sheet, sought)), *known[place:]]
    network.temperatures(sheet, sheet[HEAT_FLUX], links)
    return [thickness]


def hidden_resistance(sheet: Worksheet) -> list[Variable]:
    extra = _remainder(sheet, EXTRA_RESISTANCE, network.plane_chain(sheet, rows_of(sheet)))
    return [extra, sheet.step(EQUIVALENT_THICKNESS, sheet[CONDUCTIVITIES[sought_row(sheet)]] * extra, WHY_THICKNESS)]


def all_thicknesses(sheet: Worksheet) -> list[Variable]:
    flux, rows = sheet[HEAT_FLUX], rows_of(sheet)
    require_below(OUTER.known_temperature(sheet), INNER.known_temperature(sheet), HOT_SIDE_FIRST)
    _require_downhill(sheet)
    if films := [1 / sheet[side.coefficient] for side in (INNER, OUTER) if side.coefficient in sheet]:
        _require_room(sheet, added(films).value)
    if INNER.fluid in sheet:
        sheet.step(INNER.surface, sheet[INNER.fluid] - flux / sheet[INNER.coefficient], WHY_SURFACE)
    if OUTER.fluid in sheet:
        sheet.step(OUTER.surface, sheet[OUTER.fluid] + flux / sheet[OUTER.coefficient], WHY_SURFACE)
    hotter = sheet[INNER.surface]
    for row in rows[1:]:
        limit = sheet[LIMITS[row]]
        require_below(limit, hotter, NEEDS_NO_SHIELD)
        require_above(limit, sheet[OUTER.surface], HOT_SIDE_FIRST)
        sheet.step(INTERFACES[row - 1], limit, WHY_AT_LIMIT)
        hotter = limit
    faces = [sheet[INNER.surface], *(sheet[outer_face(sheet, row)] for row in rows)]
    thicknesses = [
        sheet.step(THICKNESSES[row], sheet[CONDUCTIVITIES[row]] * ((faces[row - 1] - faces[row]) / flux), WHY_FOURIER)
        for row in rows
    ]
    return [_total_thickness(sheet), *thicknesses]


def outer_coefficient(sheet: Worksheet) -> list[Variable]:
    inside, surface, fluid = INNER.known_temperature(sheet), sheet[OUTER.surface], sheet[OUTER.fluid]
    if (inside.value - surface.value) * (surface.value - fluid.value) <= 0:
        raise refuse(OUTER.surface, SURFACE_LIES_BETWEEN.fill(inside=inside.measure, fluid=fluid.measure))
    links = network.plane_chain(sheet, rows_of(sheet))
    resistance = network.combined(sheet, PER_AREA.under_the_surface, links)
    flux = sheet.step(HEAT_FLUX, (inside - surface) / resistance, WHY_CONDUCTED)
    h = sheet.step(OUTER.coefficient, flux / (surface - fluid), WHY_COEFFICIENT)
    network.film(sheet, OUTER, PER_AREA)
    network.temperatures(sheet, flux, links)
    if h.value > MOST_FROM_A_GAS.si:
        sheet.remark(NEEDS_A_LIQUID.fill(most=MOST_FROM_A_GAS))
    return [h]


def _remainder(sheet: Worksheet, quantity: Quantity, known: Sequence[Link]) -> Variable:
    _require_downhill(sheet)
    total = sheet.step(PER_AREA.total, network.driving_difference(sheet) / sheet[HEAT_FLUX], WHY_NEEDED)
    if not known:
        return sheet.step(quantity, total, WHY_REMAINDER)
    resistance = network.in_series(known)
    _require_room(sheet, resistance.value)
    return sheet.step(quantity, total - resistance, WHY_REMAINDER)


def _total_thickness(sheet: Worksheet) -> Variable:
    layers = added(sheet[THICKNESSES[row]] for row in rows_of(sheet))
    return sheet.step(TOTAL_THICKNESS, layers, WHY_TOTAL_THICKNESS)


def _require_downhill(sheet: Worksheet) -> None:
    difference = network.driving_difference(sheet).value
    if difference == 0:
        raise refuse(OUTER.known_temperature(sheet).quantity, NO_DIFFERENCE)
    if difference * sheet[HEAT_FLUX].value <= 0:
        raise refuse(HEAT_FLUX, WRONG_WAY)


def _require_room(sheet: Worksheet, known_resistance: float) -> None:
    limit = network.driving_difference(sheet).value / known_resistance
    if abs(sheet[HEAT_FLUX].value) > abs(limit):
        raise refuse(HEAT_FLUX, TOO_MUCH_FLUX.fill(limit=Measure(limit, kinds.HEAT_FLUX)))
