"""From a flow and two temperatures to the condensing coefficient, and its comparison with Nusselt's film."""

from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import GRAVITY, PI, fraction
from solvers.core.guards import require_above, require_below
from solvers.core.quantities.common import (
    AREA,
    DENSITY,
    DIAMETER,
    FILM_TEMPERATURE,
    HEAT_RATE,
    INLET_TEMPERATURE,
    LATENT_HEAT,
    LENGTH,
    MASS_FLOW,
    NUSSELT,
    OUTLET_TEMPERATURE,
    OVERALL_COEFFICIENT,
    PRANDTL,
    SATURATION_TEMPERATURE,
    SPECIFIC_HEAT,
)
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.log_mean import LMTD, log_mean
from solvers.lab import water
from solvers.lab.quantities import (
    APPARENT,
    CALIBRATED,
    CALIBRATION_FLOW,
    CONDENSING,
    COOLANT_SIDE,
    DIFFERENCE,
    FILM_GROUP,
    FILM_REYNOLDS,
    FLOW,
    FLOW_EXPONENT,
    MEAN,
    RATIO,
    RISE,
    THEORY,
    WALL,
)
from solvers.properties.two_phase import LIQUID_CONDUCTIVITY, LIQUID_DENSITY, LIQUID_VISCOSITY, VAPOUR_DENSITY

LESSON = "reducing-readings"

COOLANT_WARMS = Text("The steam warms the coolant.", "البخار يسخن ماء التبريد.")
STEAM_IS_HOTTEST = Text(
    "Nothing that the steam heats gets as hot as the steam.", "ما يسخنه البخار لا يبلغ درجة حرارته."
)
TOO_MUCH_HEAT = Text(
    "The reading gives an overall coefficient of {overall}, but by the calibration the coolant side alone allows "
    "only {coolant}. Check the reading and the flow's unit, and enter the calibration of your own rig.",
    "تعطي القراءة معاملًا إجماليًا قدره {overall}، لكن جانب التبريد وحده لا يسمح بحسب المعايرة إلا بمقدار {coolant}. "
    "راجع القراءة ووحدة السريان، وأدخل معايرة جهازك.",
)
WALL_TOO_COLD = Text(
    "The wall must be warmer than the coolant, which averages {coolant} along it.",
    "يجب أن يكون الجدار أسخن من ماء التبريد، ومتوسط درجة حرارته على امتداد الجدار {coolant}.",
)
OF_COOLANT = Text("These are the coolant's.", "هذه خواص ماء التبريد.")
OF_CONDENSATE = Text("These are the condensate's.", "هذه خواص المتكثف.")
OF_STEAM = Text("The steam condenses in this state.", "عند هذه الحالة يتكثف البخار.")

WHY_MEAN = Why("The coolant's properties are taken here.", "عند هذه الدرجة تؤخذ خواص ماء التبريد.", LESSON)
WHY_MASS_FLOW = Why("The meter reads a volume, not a mass.", "يقرأ المقياس حجمًا لا كتلة.", LESSON)
WHY_HEAT = Why(
    "All the heat that the steam gives up goes into warming the coolant.",
    "كل الحرارة التي يطلقها البخار تذهب إلى تسخين ماء التبريد.",
    LESSON,
)
WHY_AREA = Why("Steam condenses on the side of the specimen.", "يتكثف البخار على السطح الجانبي للعينة.", LESSON)
WHY_OVERALL = Why(
    "This covers the whole path of the heat: condensate, wall and coolant side.",
    "يشمل هذا المعامل مسار الحرارة كله: المتكثف والجدار وجانب التبريد.",
    LESSON,
)
WHY_APPARENT = Why(
    "Source D calls this `h`. It sets the wall at the coolant's mean temperature, so it is nearly `U`.",
    "يسمي المصدر D هذا المقدار `h`. وهو يفرض الجدار عند متوسط درجة حرارة ماء التبريد، فيكاد يساوي `U`.",
    LESSON,
)
WHY_CALIBRATION = Why(
    "The calibration gives the conductance of the coolant side and the wall, which grows with the flow.",
    "تعطي المعايرة معامل جانب التبريد والجدار معًا، وهو يزداد بازدياد السريان.",
    LESSON,
)
WHY_IN_SERIES = Why(
    "The two resistances are in series. Take one from the total, and the other is left.",
    "المقاومتان على التوالي، فإذا طرحنا إحداهما من المقاومة الكلية بقيت الأخرى.",
    LESSON,
)
WHY_NEWTON = Why(
    "Newton's law of cooling holds between the steam and the wall.",
    "نطبق قانون نيوتن للتبريد بين البخار والجدار.",
    LESSON,
)
WHY_FILM = Why(
    "The condensate lies between the steam and the wall, so its temperature is their mean.",
    "يقع المتكثف بين البخار والجدار، فدرجة حرارته متوسط درجتيهما.",
    LESSON,
)
WHY_NUSSELT = Why(
    "For a film, this is about the specimen's length over the film's thickness.",
    "يساوي هذا الرقم في حالة الغشاء طول العينة مقسومًا على سُمك الغشاء تقريبًا.",
    LESSON,
)
WHY_REYNOLDS = Why(
    "All the condensate, `q/h_fg`, runs off the lower edge, whose length is `πd`.",
    "ينساب المتكثف كله، ومعدله `q/h_fg`، عن الحافة السفلى وطولها `πd`.",
    LESSON,
)
WHY_GROUP = Why(
    "Nusselt's theory makes `h` equal to `1.47` times the cube root of this group, which a fit can test.",
    "تجعل نظرية نسلت `h` مساويًا للجذر التكعيبي لهذه المجموعة مضروبًا في `1.47`، ويمكن اختبار ذلك بتوفيق منحنى.",
    "fitting-traps",
)
WHY_THEORY = Why(
    "This is what a smooth laminar film would give at the same wall temperature.",
    "هذا ما يعطيه غشاء رقائقي أملس عند درجة حرارة الجدار نفسها.",
    "nusselt-film",
)
WHY_RATIO = Why(
    "Expect `1` to `1.2` for a film, since ripples help, and several times that for drops.",
    "المتوقع من `1` إلى `1.2` للغشاء لأن التموجات تزيد المعامل، وأضعاف ذلك للقطرات.",
    LESSON,
)


def balance(sheet: Worksheet) -> None:
    inlet, outlet, steam = sheet[INLET_TEMPERATURE], sheet[OUTLET_TEMPERATURE], sheet[SATURATION_TEMPERATURE]
    require_above(outlet, inlet, COOLANT_WARMS)
    require_below(outlet, steam, STEAM_IS_HOTTEST)
    mean = sheet.step(MEAN, (inlet + outlet) / 2, WHY_MEAN)
    density, specific_heat = water.look_up(sheet, mean, OF_COOLANT, DENSITY, SPECIFIC_HEAT)
    mass_flow = sheet.step(MASS_FLOW, density * sheet[FLOW], WHY_MASS_FLOW)
    rise = sheet.step(RISE, outlet - inlet, WHY_HEAT)
    heat = sheet.step(HEAT_RATE, mass_flow * specific_heat * rise, WHY_HEAT)
    area = sheet.step(AREA, PI * sheet[DIAMETER] * sheet[LENGTH], WHY_AREA)
    lmtd = log_mean(sheet, steam - inlet, steam - outlet, lesson=LESSON)
    sheet.step(OVERALL_COEFFICIENT, heat / (area * lmtd), WHY_OVERALL)
    sheet.step(APPARENT, heat / (area * (steam - mean)), WHY_APPARENT)


def from_calibration(sheet: Worksheet) -> None:
    overall = sheet[OVERALL_COEFFICIENT]
    law = sheet[CALIBRATED] * (sheet[FLOW] / sheet[CALIBRATION_FLOW]) ** sheet[FLOW_EXPONENT]
    coolant = sheet.step(COOLANT_SIDE, law, WHY_CALIBRATION)
    if overall.value >= coolant.value:
        raise refuse(CALIBRATED, TOO_MUCH_HEAT.fill(overall=overall.measure, coolant=coolant.measure))
    condensing = sheet.step(CONDENSING, 1 / (1 / overall - 1 / coolant), WHY_IN_SERIES)
    difference = sheet.step(DIFFERENCE, sheet[HEAT_RATE] / (condensing * sheet[AREA]), WHY_NEWTON)
    sheet.step(WALL, sheet[SATURATION_TEMPERATURE] - difference, WHY_NEWTON)


def from_wall(sheet: Worksheet) -> None:
    overall, steam = sheet[OVERALL_COEFFICIENT], sheet[SATURATION_TEMPERATURE]
    require_below(sheet[WALL], steam, STEAM_IS_HOTTEST)
    difference = sheet.step(DIFFERENCE, steam - sheet[WALL], WHY_NEWTON)
    condensing = sheet.step(CONDENSING, sheet[HEAT_RATE] / (sheet[AREA] * difference), WHY_NEWTON)
    if overall.value >= condensing.value:
        raise refuse(WALL, WALL_TOO_COLD.fill(coolant=Variable(MEAN, steam.value - sheet[LMTD].value).measure))
    sheet.step(COOLANT_SIDE, 1 / (1 / overall - 1 / condensing), WHY_IN_SERIES)


def compare(sheet: Worksheet) -> None:
    steam, length = sheet[SATURATION_TEMPERATURE], sheet[LENGTH]
    film = sheet.step(FILM_TEMPERATURE, (steam + sheet[WALL]) / 2, WHY_FILM)
    liquid = LIQUID_CONDUCTIVITY, LIQUID_DENSITY, LIQUID_VISCOSITY
    conductivity, density, viscosity = water.look_up(sheet, film, OF_CONDENSATE, *liquid)
    latent_heat, vapour = water.look_up(sheet, steam, OF_STEAM, LATENT_HEAT, VAPOUR_DENSITY)
    sheet.step(NUSSELT, sheet[CONDENSING] * length / conductivity, WHY_NUSSELT)
    # Two fourth roots, so that a phone can break the line.
    draining = (density * (density - vapour) * GRAVITY / viscosity) ** fraction(1, 4)
    feeding = (conductivity**3 * latent_heat / (length * sheet[DIFFERENCE])) ** fraction(1, 4)
    theory = sheet.step(THEORY, 0.943 * draining * feeding, WHY_THEORY)
    sheet.step(RATIO, sheet[CONDENSING] / theory, WHY_RATIO)


def describe_film(sheet: Worksheet) -> None:
    viscosity = sheet[LIQUID_VISCOSITY]
    water.look_up(sheet, sheet[FILM_TEMPERATURE], OF_CONDENSATE, PRANDTL)
    drained = 4 * sheet[HEAT_RATE] / (sheet[LATENT_HEAT] * PI * sheet[DIAMETER] * viscosity)
    reynolds = sheet.step(FILM_REYNOLDS, drained, WHY_REYNOLDS)
    group = sheet[LIQUID_CONDUCTIVITY] ** 3 * sheet[LIQUID_DENSITY] ** 2 * GRAVITY / (viscosity**2 * reynolds)
    sheet.step(FILM_GROUP, group, WHY_GROUP)
