"""What a wet-bulb thermometer says about the air: its humidity, or its temperature if it is dry.

Source: Elmardi Suleiman, notes on heat and mass transfer, equation 4.59 and section 4.5. The other method is the
adiabatic saturation on which psychrometric charts rest. Valid for a well-ventilated wick, shielded from radiation.

>>> wet_bulb.solve(
...     method="adiabatic", dry_bulb_temperature=32.2, wet_bulb_temperature=18.3, pressure="1 atm"
... )["relative_humidity"]
0.2483
"""

from contextlib import suppress
from dataclasses import replace

from solvers.core import labels
from solvers.core.algebra.expressions import Undefined, Variable
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import LATENT_HEAT, MOLAR_MASS
from solvers.core.quantities.figures import percent
from solvers.core.quantities.quantity import Measure
from solvers.core.refusal import Refusal, refuse
from solvers.core.solver import Solver
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import shared, slips
from solvers.mass_transfer.humidity import air, methods, wick
from solvers.mass_transfer.humidity.methods import METHOD
from solvers.mass_transfer.shared import AIR_CONCENTRATION, LEWIS, PRESSURE, SURFACE_CONCENTRATION
from solvers.properties import moist_air
from solvers.properties.moist_air import (
    DRY_BULB,
    RELATIVE_HUMIDITY,
    SATURATION_PRESSURE,
    WET_BULB,
    WET_BULB_SATURATION_PRESSURE,
)

DRY_BULB_SATURATION = replace(
    SATURATION_PRESSURE, label=Text("Saturation pressure at the dry bulb", "ضغط التشبع عند البصيلة الجافة")
)

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {"humidity": RELATIVE_HUMIDITY.label, "dry_bulb": Text("Temperature of dry air", "درجة حرارة هواء جاف")},
)
FOR_HUMIDITY, BY_ANALOGY = FIND.among("humidity"), METHOD.among("analogy")
DENSITY_AS = Choice(
    "density_as",
    Text("The air's density is", "كثافة الهواء"),
    {
        "computed": Text("Found at the mean temperature", "تُحسب عند درجة الحرارة المتوسطة"),
        "given": Text("Given", "معطاة"),
    },
    BY_ANALOGY,
)
SATURATION_AS = Choice(
    "saturation_as",
    Text("Saturation at the dry bulb is known by", "التشبع عند البصيلة الجافة معلوم بدلالة"),
    {"pressure": SATURATION_PRESSURE.label, "density": Text("Density of the vapour", "كثافة البخار")},
    BY_ANALOGY & FOR_HUMIDITY,
)

STEADY_WICK = Text(
    "The wick is wet all over and has settled. It gains heat only from the passing air, and none by radiation.",
    "الفتيل مبلل كله وقد استقرت حالته، ولا يكتسب حرارة إلا من الهواء المار به، والإشعاع مهمل.",
)
FROZEN = Text("Below 0 °C the wick is taken to be coated with ice.", "دون `0 °C` يُعد الفتيل مغطى بالجليد.")
CANNOT_BE_DRY = Text(
    "To keep a wick at {value}, dry air would have to be hotter than {hottest}, where the data end.",
    "لكي يبقى الفتيل عند {value} يجب أن تزيد درجة حرارة الهواء الجاف على {hottest}، وعندها تنتهي البيانات.",
)
FAR_TOO_COLD = Text(
    "It is {value}, which is colder than even perfectly dry air at {dry_bulb} could make a wick.",
    "القيمة {value}، وهي أدنى مما يبلغه الفتيل حتى في هواء جاف تمامًا عند {dry_bulb}.",
)
RIVALS = Text(
    "The notes' analogy gives {analogy}. Adiabatic saturation at {pressure}, on which a psychrometric chart rests, "
    "gives {adiabatic}. They differ by {gap}.",
    "يعطي تناظر المذكرة {analogy}. أما التشبع الأدياباتي عند {pressure}، وعليه يقوم المخطط السيكرومتري، "
    "فيعطي {adiabatic}. والفرق بينهما {gap}.",
)
POINTS = Text("{number} percentage points", "{number} نقطة مئوية")
TOO_DRY_FOR_THE_OTHER = Text(
    "By the other method no air is dry enough to give this reading.",
    "بالطريقة الأخرى لا يوجد هواء يبلغ من الجفاف ما يعطي هذه القراءة.",
)
CURVE_LABELS = {"analogy": Text("Analogy", "التناظر"), "adiabatic": Text("Adiabatic saturation", "التشبع الأدياباتي")}


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(STEADY_WICK, shared.IDEAL_GASES)
    if sheet[WET_BULB].value < moist_air.ICE_POINT.value:
        sheet.assume(FROZEN)
    answer = _relative_humidity(sheet) if sheet.chosen(FIND) == "humidity" else _dry_bulb(sheet)
    # The comparison is an extra: where the other method has no answer, this one's still stands.
    with suppress(Refusal, Undefined):
        sheet.remark(_comparison(sheet, answer))
    return [answer]


def _relative_humidity(sheet: Worksheet) -> Variable:
    air.require_not_above_dry_bulb(sheet, sheet[WET_BULB])
    humidity = methods.relative_humidity(sheet)
    if humidity.value < 0:
        raise refuse(WET_BULB, _too_cold(sheet))
    suspects = wick.SATURATED_DENSITY, DRY_BULB_SATURATION, WET_BULB_SATURATION_PRESSURE
    typed = [each for each in suspects if each.name in sheet.givens]
    if typed and humidity.value > 1 + air.ROUNDING:
        raise refuse(typed[0], air.OVER_SATURATED.fill(humidity=percent(humidity.value)))
    return humidity


def _too_cold(sheet: Worksheet) -> Text:
    depressions, humidities = methods.readings(sheet, sheet.choices[METHOD.name])
    if len(humidities) and humidities[-1] == 0:
        return air.drier_than_dry(sheet, sheet[DRY_BULB].value - depressions[-1])
    return FAR_TOO_COLD.fill(value=sheet[WET_BULB].measure, dry_bulb=sheet[DRY_BULB].measure)


def _dry_bulb(sheet: Worksheet) -> Variable:
    if methods.relative_humidity(sheet.afresh({DRY_BULB: air.HOTTEST})).value > 0:
        hottest = Measure(air.HOTTEST, kinds.TEMPERATURE)
        raise refuse(WET_BULB, CANNOT_BE_DRY.fill(value=sheet[WET_BULB].measure, hottest=hottest))
    return methods.dry_bulb_of_dry_air(sheet)


def _comparison(sheet: Worksheet, answer: Variable) -> Text:
    own_method, other_method = sheet.choices[METHOD.name], methods.other(sheet)
    rival, pressure = methods.by(sheet, other_method), sheet[PRESSURE].measure
    if answer.quantity is DRY_BULB:
        other = methods.dry_bulb_of_dry_air(rival)
        gap = Measure(abs(other.value - answer.value), kinds.TEMPERATURE_DIFFERENCE, 2)
        return RIVALS.fill(pressure=pressure, gap=gap, **{own_method: answer.measure, other_method: other.measure})
    other = methods.relative_humidity(rival)
    if other.value < 0:
        return TOO_DRY_FOR_THE_OTHER
    points = POINTS.fill(number=f"{100 * abs(other.value - answer.value):.1f}")
    both = {own_method: percent(answer.value), other_method: percent(other.value)}
    return RIVALS.fill(pressure=pressure, gap=points, **both)


def charts(sheet: Worksheet) -> list[Chart]:
    own, other = sheet.choices[METHOD.name], methods.other(sheet)
    humidity = sheet[RELATIVE_HUMIDITY].value if RELATIVE_HUMIDITY in sheet else 0.0

    def curves() -> list[Curve]:
        drawn = (
            Curve(CURVE_LABELS[own], *methods.readings(sheet, own)),
            Curve(CURVE_LABELS[other], *methods.readings(sheet, other), "estimate"),
        )
        return [curve for curve in drawn if len(curve.x)]

    return [
        Chart(
            "depression",
            Text("Humidity against the wet-bulb depression", "الرطوبة النسبية مع انخفاض البصيلة الرطبة"),
            Text(
                "At this dry-bulb temperature, the further the wet bulb falls below it, the drier the air is.",
                "عند درجة البصيلة الجافة هذه، كلما زاد انخفاض البصيلة الرطبة عنها كان الهواء أجف.",
            ),
            air.DEPRESSION,
            RELATIVE_HUMIDITY,
            [(sheet[DRY_BULB].value - sheet[WET_BULB].value, humidity)],
            curves,
        )
    ]


wet_bulb = Solver(
    id="wet-bulb",
    title=Text("Wet-bulb thermometer", "ميزان الحرارة ذو البصيلة الرطبة"),
    summary=Text(
        "Evaporation cools a wet wick below the air around it. "
        "From the reading, find the relative humidity, or the temperature of dry air.",
        "يبرِّد التبخر فتيلًا مبللًا إلى ما دون درجة حرارة الهواء حوله. "
        "أوجد من القراءة الرطوبة النسبية، أو درجة حرارة الهواء إن كان جافًا.",
    ),
    sketch=Text(
        "Two thermometers in a stream of air. One has a wet wick, which takes in heat and gives off vapour.",
        "ميزانا حرارة في تيار هواء، على أحدهما فتيل مبلل يكتسب حرارة ويطلق بخارًا.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND, METHOD)),
        Group(
            Text("Air", "الهواء"),
            (
                air.temperature(DRY_BULB, "32.2 °C", FOR_HUMIDITY),
                air.temperature(WET_BULB, "18.3 °C"),
                DENSITY_AS,
                air.pressure(DENSITY_AS.among("computed") | METHOD.among("adiabatic")),
                Number(wick.DENSITY, "1.212 kg/m³", DENSITY_AS.among("given"), at_least=0.01, at_most=25),
                air.looked_up(wick.SPECIFIC_HEAT, "1005 J/(kg·K)", BY_ANALOGY),
                air.looked_up(LEWIS, "0.845", BY_ANALOGY),
            ),
        ),
        Group(
            Text("Water", "الماء"),
            (
                air.looked_up(WET_BULB_SATURATION_PRESSURE, "2103 Pa"),
                air.looked_up(LATENT_HEAT, "2458 kJ/kg", BY_ANALOGY),
                air.looked_up(MOLAR_MASS, "18 kg/kmol", BY_ANALOGY),
                SATURATION_AS,
                air.looked_up(
                    DRY_BULB_SATURATION,
                    "4813 Pa",
                    SATURATION_AS.among("pressure") | (METHOD.among("adiabatic") & FOR_HUMIDITY),
                ),
                Number(wick.SATURATED_DENSITY, "0.0342 kg/m³", SATURATION_AS.among("density")),
            ),
        ),
    ),
    outputs=(
        *(RELATIVE_HUMIDITY, DRY_BULB, AIR_CONCENTRATION, SURFACE_CONCENTRATION, wick.DIFFERENCE),
        *(moist_air.SPECIFIC_HUMIDITY, moist_air.VAPOUR_PRESSURE, wick.DENSITY, LEWIS, LATENT_HEAT),
    ),
    work=work,
    charts=charts,
    slips=slips.WET_BULB,
)
