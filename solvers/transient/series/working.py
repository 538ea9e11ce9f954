"""The series solver's worksheet."""

import math
from dataclasses import dataclass

from solvers.core.algebra.expressions import Constant, Equation, Expr, Variable
from solvers.core.algebra.functions import ln
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    COEFFICIENT,
    CONDUCTIVITY,
    DIAMETER,
    FLUID_TEMPERATURE,
    RADIUS,
    SURFACE_TEMPERATURE,
    THICKNESS,
    TIME,
)
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.transient import material, shared
from solvers.transient.body import WHY_RADIUS
from solvers.transient.series import exact
from solvers.transient.series.forms import CYLINDER, LESSON, SLAB, SPHERE, Expansion, Geometry
from solvers.transient.series.inputs import FIND, MEAN_TEMPERATURE, PLACE, POSITION, SHAPE, TEMPERATURE_AT
from solvers.transient.shared import BIOT, FOURIER, HEAT_TAKEN_IN, INITIAL_TEMPERATURE, RATIO

DEPTH = Quantity("conduction_length", "s", kinds.LENGTH, Text("Conduction length", "طول مسار التوصيل"))
RELATIVE_POSITION = Quantity("relative_position", "ξ", kinds.NUMBER, Text("Relative position", "الموضع النسبي"))
ONE_TERM_FOURIER = Quantity(
    "one_term_fourier",
    "Fo_1",
    kinds.NUMBER,
    Text("Fourier number from the first term alone", "رقم فورير من الحد الأول وحده"),
)
HEAT_FRACTION = Quantity(
    "heat_fraction", "F", kinds.FRACTION, Text("Share of the greatest possible heat", "النسبة من أقصى حرارة ممكنة")
)
RATIO_AT = {
    "centre": Quantity(
        "centre_ratio", "θ_0", kinds.NUMBER, Text("Temperature ratio at the centre", "نسبة درجة الحرارة عند المركز")
    ),
    "mean": Quantity("mean_ratio", "θ_m", kinds.NUMBER, Text("Mean temperature ratio", "نسبة درجة الحرارة المتوسطة")),
    "surface": Quantity(
        "surface_ratio", "θ_s", kinds.NUMBER, Text("Temperature ratio at the surface", "نسبة درجة الحرارة عند السطح")
    ),
    "point": RATIO,
}
GEOMETRIES = {"slab": SLAB, "insulated_slab": SLAB, "cylinder": CYLINDER, "sphere": SPHERE}

ONE_DIMENSIONAL = Text(
    "Heat flows in one direction only, at right angles to the surface.",
    "تنتقل الحرارة في اتجاه واحد فقط، عمودي على السطح.",
)
OUTSIDE_THE_BODY = Text(
    "This point is outside the body. The surface is {limit} from the centre.",
    "هذه النقطة خارج الجسم، فالسطح يبعد {limit} عن المركز.",
)
TOO_FAST = Text(
    "No coefficient can do this so soon. "
    "Even with no surface resistance the temperature there would reach only {limit}.",
    "لا يوجد معامل يحقق ذلك في هذا الزمن. فحتى دون أي مقاومة سطحية لن تبلغ درجة الحرارة هناك إلا {limit}.",
)

WHY_HALF = Why(
    "Both faces are exposed, so heat travels only as far as the mid-plane.",
    "الوجهان مكشوفان، فلا تقطع الحرارة إلا المسافة حتى المستوى الأوسط.",
    LESSON,
)
WHY_WHOLE = Why(
    "The insulated face acts as the mid-plane of a slab twice as thick.",
    "يعمل الوجه المعزول عمل المستوى الأوسط في لوح سُمكه الضعف.",
    LESSON,
)
WHY_POSITION = Why(
    "The position is measured from 0 at the centre to 1 at the surface.",
    "يُقاس الموضع من الصفر عند المركز إلى الواحد عند السطح.",
    LESSON,
)
WHY_BIOT = Why(
    "In the series, the Biot number uses the distance from centre to surface, not volume over area.",
    "يُحسب رقم بيوت في المتسلسلة على المسافة من المركز إلى السطح، لا على الحجم مقسومًا على المساحة.",
    "biot-number",
)
WHY_FOURIER = Why(
    "The Fourier number compares the time with the time that heat needs to reach the centre.",
    "يقارن رقم فورير الزمن المنقضي بالزمن الذي تحتاج إليه الحرارة لتبلغ المركز.",
    "diffusion-equation",
)
WHY_KNOWN_RATIO = Why(
    "This is the share of the initial temperature difference that is still left there.",
    "هذه هي النسبة المتبقية هناك من فرق درجة الحرارة الابتدائي.",
    LESSON,
)
WHY_SUM = Why(
    "The series is summed until further terms change nothing. Any terms after the third appear as one number.",
    "نجمع المتسلسلة حتى لا تغيّر الحدود التالية شيئًا، وما بعد الحد الثالث يظهر عددًا واحدًا.",
    LESSON,
)
WHY_SHORT_TIME_SUM = Why(
    "So early the series needs hundreds of terms. "
    "Those after the third are summed by the Laplace transform and appear as one number.",
    "في هذا الزمن القصير تحتاج المتسلسلة إلى مئات الحدود، فنجمع ما بعد الحد الثالث بتحويل لابلاس ونكتبه عددًا واحدًا.",
    LESSON,
)
WHY_NOT_STARTED = Why("No time has passed, so the whole difference is left.", "لم يمضِ أي زمن، فالفرق كله باقٍ.")
WHY_AT_FIXED_SURFACE = Why(
    "The surface is held at its new temperature, so no difference is left there.",
    "السطح مثبَّت عند درجة حرارته الجديدة، فلا يبقى عنده أي فرق.",
)
WHY_ALREADY_THERE = Why(
    "This is the initial temperature, so no time is needed.", "هذه هي درجة الحرارة الابتدائية، فلا حاجة إلى أي زمن."
)
WHY_TEMPERATURE = Why(
    "What is left of the difference is added to the temperature that the body approaches.",
    "نضيف ما تبقى من الفرق إلى درجة الحرارة التي يقترب منها الجسم.",
    LESSON,
)
WHY_ONE_TERM = Why(
    "Keeping only the first term gives a direct estimate, as in the textbook. It is good once `Fo` exceeds about 0.2.",
    "الاكتفاء بالحد الأول يعطي تقديرًا مباشرًا كما في الكتاب، وهو تقدير جيد متى تجاوز `Fo` نحو `0.2`.",
    LESSON,
)
WHY_FOURIER_ROOT = Why(
    "The whole series is solved for the Fourier number by Brent's method.",
    "نحل المتسلسلة كاملة لإيجاد رقم فورير بطريقة برنت.",
    LESSON,
)
WHY_TIME = Why("The definition of the Fourier number gives the time.", "نحصل على الزمن من تعريف رقم فورير.", LESSON)
WHY_BIOT_ROOT = Why(
    "The eigenvalues and coefficients depend on the Biot number. "
    "Brent's method finds the one for which the series gives the measured ratio.",
    "تعتمد القيم الذاتية والمعاملات على رقم بيوت، فنبحث بطريقة برنت عن قيمته التي تجعل المتسلسلة تعطي النسبة المقيسة.",
    LESSON,
)
WHY_COEFFICIENT = Why(
    "The definition of the Biot number gives the coefficient.", "نحصل على المعامل من تعريف رقم بيوت.", "biot-number"
)
WHY_FRACTION = Why(
    "The mean temperature shows how much of the whole exchange has taken place.",
    "تبين درجة الحرارة المتوسطة كم تحقق من التبادل الحراري الكلي.",
    "heat-from-the-mean",
)
WHY_HEAT = Why(
    "The change in stored energy is shared out over the exposed surface. It is negative when the body gives heat up.",
    "نقسم التغير في الطاقة المخزونة على مساحة السطح المكشوف، وتكون القيمة سالبة إذا فقد الجسم حرارة.",
    "heat-from-the-mean",
)


@dataclass(frozen=True)
class Setting:
    """What every step of this solver needs."""

    sheet: Worksheet
    geometry: Geometry
    depth: Variable
    surroundings: Variable
    place: str
    positions: dict[str, Expr | None]

    @property
    def initial(self) -> Variable:
        return self.sheet[INITIAL_TEMPERATURE]


def work(sheet: Worksheet) -> list[Variable]:
    setting = _set_out(sheet)
    diffusivity, depth = material.diffusivity(sheet), setting.depth
    find = sheet.chosen(FIND)
    if find != "time":
        sheet.step(FOURIER, diffusivity * sheet[TIME] / depth**2, WHY_FOURIER)
    if find == "coefficient":
        sheet.step(COEFFICIENT, _measured_biot(setting) * sheet[CONDUCTIVITY] / depth, WHY_COEFFICIENT)
    elif COEFFICIENT in sheet:
        sheet.step(BIOT, sheet[COEFFICIENT] * depth / sheet[CONDUCTIVITY], WHY_BIOT)
    expansion = Expansion.record(sheet, setting.geometry, sheet.get(BIOT))
    if find == "time":
        sheet.step(TIME, _fourier_to_reach(setting, expansion) * depth**2 / diffusivity, WHY_TIME)

    for place in dict.fromkeys([setting.place, *setting.positions]):
        if TEMPERATURE_AT[place] not in sheet:
            _temperature(setting, expansion, place)
    _heat(setting)
    return [sheet[{"time": TIME, "coefficient": COEFFICIENT}.get(find or "", TEMPERATURE_AT[setting.place])]]


def _set_out(sheet: Worksheet) -> Setting:
    in_a_fluid = FLUID_TEMPERATURE in sheet
    sheet.assume(shared.UNIFORM_AT_START, ONE_DIMENSIONAL, shared.CONSTANT_PROPERTIES)
    sheet.assume(shared.STEADY_FLUID if in_a_fluid else shared.SUDDEN_SURFACE)
    shape = sheet.choices[SHAPE.name]
    if shape == "slab":
        depth = sheet.step(DEPTH, sheet[THICKNESS] / 2, WHY_HALF)
    elif shape == "insulated_slab":
        depth = sheet.step(DEPTH, sheet[THICKNESS], WHY_WHOLE)
    else:
        depth = sheet.step(RADIUS, sheet[DIAMETER] / 2, WHY_RADIUS)

    positions: dict[str, Expr | None] = {"centre": Constant(0), "surface": Constant(1), "mean": None}
    if POSITION in sheet:
        relative = sheet[POSITION] / depth
        if relative.value > 1 + 1e-12:
            raise refuse(POSITION, OUTSIDE_THE_BODY.fill(limit=depth.measure))
        positions["point"] = sheet.step(RELATIVE_POSITION, relative, WHY_POSITION)
    surroundings = sheet[FLUID_TEMPERATURE if in_a_fluid else SURFACE_TEMPERATURE]
    return Setting(sheet, GEOMETRIES[shape], depth, surroundings, sheet.choices[PLACE.name], positions)


def _known_ratio(setting: Setting) -> Variable:
    known, initial, end = setting.sheet[TEMPERATURE_AT[setting.place]], setting.initial, setting.surroundings
    shared.require_reachable(known, initial, end)
    return setting.sheet.step(RATIO_AT[setting.place], (known - end) / (initial - end), WHY_KNOWN_RATIO)


def _fourier_to_reach(setting: Setting, expansion: Expansion) -> Variable:
    sheet, position = setting.sheet, setting.positions[setting.place]
    if expansion.is_held(position):
        raise refuse(POSITION, shared.HELD_FROM_THE_START)
    ratio = _known_ratio(setting)
    if ratio.value == 1:
        return sheet.step(FOURIER, 0, WHY_ALREADY_THERE)
    assert expansion.first
    root, weight = expansion.first
    estimate = ln(expansion.at_place(weight, root, position) / ratio) / root**2
    if estimate.value > 0.1:
        sheet.step(ONE_TERM_FOURIER, estimate, WHY_ONE_TERM)
    return sheet.root(
        FOURIER,
        lambda fourier: Equation(ratio, expansion.ratio(fourier, position)),
        WHY_FOURIER_ROOT,
        near=max(estimate.value, 0.01),
    )


def _measured_biot(setting: Setting) -> Variable:
    sheet, position = setting.sheet, setting.positions[setting.place]
    measured, fourier, ratio = sheet[TEMPERATURE_AT[setting.place]], sheet[FOURIER], _known_ratio(setting)
    shared.require_measurable_change(measured, setting.initial, sheet[TIME])
    fastest = Expansion(setting.geometry, math.inf).ratio(fourier, position).value
    if ratio.value <= fastest:
        limit = setting.surroundings.value + fastest * (setting.initial.value - setting.surroundings.value)
        raise refuse(measured.quantity, TOO_FAST.fill(limit=Measure(limit, kinds.TEMPERATURE)))
    return sheet.root(
        BIOT,
        lambda biot: Equation(ratio, Expansion(setting.geometry, biot.value).ratio(fourier, position)),
        WHY_BIOT_ROOT,
        near=-math.log(ratio.value) / (setting.geometry.dimensions * fourier.value),
    )


def _temperature(setting: Setting, expansion: Expansion, place: str) -> None:
    sheet, position, end = setting.sheet, setting.positions[place], setting.surroundings
    fourier = sheet[FOURIER]
    if expansion.is_held(position):
        ratio = sheet.step(RATIO_AT[place], 0, WHY_AT_FIXED_SURFACE)
    elif fourier.value == 0:
        ratio = sheet.step(RATIO_AT[place], 1, WHY_NOT_STARTED)
    else:
        why = WHY_SHORT_TIME_SUM if fourier.value < exact.SHORT_TIME else WHY_SUM
        ratio = sheet.step(RATIO_AT[place], expansion.ratio(fourier, position), why)
    sheet.step(TEMPERATURE_AT[place], end + ratio * (setting.initial - end), WHY_TEMPERATURE)


def _heat(setting: Setting) -> None:
    sheet, dimensions = setting.sheet, setting.geometry.dimensions
    sheet.step(HEAT_FRACTION, 1 - sheet[RATIO_AT["mean"]], WHY_FRACTION)
    if CONDUCTIVITY in sheet:
        volume_per_area = setting.depth if dimensions == 1 else setting.depth / dimensions
        stored = material.capacity_per_volume(sheet) * volume_per_area * (sheet[MEAN_TEMPERATURE] - setting.initial)
        sheet.step(HEAT_TAKEN_IN, stored, WHY_HEAT)
