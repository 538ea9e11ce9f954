"""Every measure of the water vapour in air, from any one of them.

Source: Elmardi Suleiman, notes on heat and mass transfer, section 4.10, with the dew point, the wet bulb and the
enthalpy added. Valid for an ideal mixture: near one atmosphere, real air holds about 0.5 % more vapour.

>>> air_humidity.solve(dry_bulb_temperature=40, pressure="1 atm", relative_humidity="45 %")["specific_humidity"]
0.02109 kg/kg
"""

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart, Curve
from solvers.core.guards import require_below
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.figures import percent
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import liquid, shared, slips
from solvers.mass_transfer.humidity import air, wick
from solvers.mass_transfer.humidity.air import LESSON
from solvers.mass_transfer.shared import PRESSURE
from solvers.properties import moist_air, psychrometric
from solvers.properties.fluids import WATER
from solvers.properties.moist_air import (
    DEW_POINT,
    DRY_BULB,
    ENTHALPY,
    RELATIVE_HUMIDITY,
    SATURATION_PRESSURE,
    SPECIFIC_HUMIDITY,
    VAPOUR_PRESSURE,
    WET_BULB,
)

SATURATION = Quantity(
    "percentage_saturation", "ψ", kinds.FRACTION, Text("Percentage saturation", "النسبة المئوية للتشبع")
)
SATURATED_HUMIDITY = Quantity(
    "saturated_humidity",
    "ω_sat",
    kinds.HUMIDITY,
    Text("Specific humidity of saturated air", "الرطوبة النوعية للهواء المشبع"),
)
SPECIFIC_VOLUME = Quantity(
    "specific_volume",
    "v",
    kinds.SPECIFIC_VOLUME,
    Text("Volume per unit mass of dry air", "الحجم لوحدة كتلة الهواء الجاف"),
)
MEASURES = RELATIVE_HUMIDITY, SPECIFIC_HUMIDITY, VAPOUR_PRESSURE, SATURATION, DEW_POINT, WET_BULB

KNOWN = Choice("known", labels.GIVEN_AS_LABEL, {each.name: each.label for each in MEASURES})

FOG = Text(
    "It is {value}, but saturated air at this temperature has only {limit}. The rest would condense as fog.",
    "القيمة {value}، لكن القيمة في الهواء المشبع عند هذه الدرجة {limit} فقط، وما زاد على ذلك يتكثف ضبابًا.",
)
NEVER_SATURATED = Text(
    "This air is above the boiling point of water, so it cannot be saturated and has no percentage saturation.",
    "هذا الهواء فوق درجة غليان الماء، فلا يمكن إشباعه، وليست له نسبة مئوية للتشبع.",
)
NO_DEW_POINT = Text("This air is too dry to have a dew point.", "هذا الهواء أجف من أن تكون له نقطة ندى.")
WHY_FROM_RELATIVE = Why(
    "The relative humidity is the vapour's share of the saturation pressure.",
    "الرطوبة النسبية هي نسبة ضغط البخار إلى ضغط التشبع.",
    LESSON,
)
WHY_SATURATION = Why(
    "The percentage saturation compares specific humidities, where the relative humidity compares pressures.",
    "تقارن النسبة المئوية للتشبع بين رطوبتين نوعيتين، بينما تقارن الرطوبة النسبية بين ضغطين.",
    LESSON,
)
WHY_DEW_POINT = Why(
    "At the dew point the vapour pressure equals water's saturation pressure, which we look up. "
    "Below 0 °C frost forms in place of dew.",
    "عند نقطة الندى يتساوى ضغط البخار وضغط تشبع الماء، ونأخذه من الجداول. ودون `0 °C` يتكون الصقيع بدل الندى.",
    LESSON,
)
WHY_WET_BULB = Why(
    "This is the wet bulb of a psychrometric chart: the temperature to which evaporation alone cools the air as it "
    "saturates it. It is found by trial, since the saturated humidity and the latent heat depend on it.",
    "هذه درجة البصيلة الرطبة في المخطط السيكرومتري، أي الدرجة التي يبرد إليها الهواء بالتبخر وحده حتى يتشبع. "
    "ونجدها بالمحاولة، لأن رطوبة التشبع والحرارة الكامنة تعتمدان عليها.",
    wick.LESSON,
)
WHY_SATURATED = Why("The air is already saturated.", "الهواء مشبع أصلًا.", LESSON)
WHY_ENTHALPY = Why(
    "A kilogram of dry air and its vapour are counted from dry air and liquid water at 0 °C.",
    "نحسب إنثالبي كيلوجرام من الهواء الجاف مع بخاره، بدءًا من هواء جاف وماء سائل عند `0 °C`.",
    LESSON,
)
WHY_VOLUME = Why(
    "The dry air fills the whole volume at its own partial pressure.",
    "يملأ الهواء الجاف الحجم كله عند ضغطه الجزئي.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.IDEAL_GASES)
    dry_bulb, total = sheet[DRY_BULB], sheet[PRESSURE]
    saturation = air.saturation_pressure(sheet, dry_bulb)
    if saturation.value < total.value:
        sheet.step(SATURATED_HUMIDITY, moist_air.specific_humidity(saturation, total), air.WHY_SPECIFIC)
    elif SATURATION in sheet:
        raise refuse(SATURATION, NEVER_SATURATED)
    else:
        sheet.remark(NEVER_SATURATED)

    vapour = _vapour_pressure(sheet)
    _require_no_fog(sheet)
    if SPECIFIC_HUMIDITY not in sheet:
        sheet.step(SPECIFIC_HUMIDITY, moist_air.specific_humidity(vapour, total), air.WHY_SPECIFIC)
    if RELATIVE_HUMIDITY not in sheet:
        air.relative_humidity(sheet)
    humidity = sheet[SPECIFIC_HUMIDITY]
    if SATURATED_HUMIDITY in sheet and SATURATION not in sheet:
        sheet.step(SATURATION, humidity / sheet[SATURATED_HUMIDITY], WHY_SATURATION)
    _dew_point_and_wet_bulb(sheet)
    sheet.step(ENTHALPY, moist_air.enthalpy(dry_bulb, humidity), WHY_ENTHALPY)
    sheet.step(SPECIFIC_VOLUME, wick.AIR_GAS_CONSTANT * dry_bulb / (total - vapour), WHY_VOLUME)
    return [sheet[each] for each in MEASURES[:3] if each.name not in sheet.givens][:2]


def _vapour_pressure(sheet: Worksheet) -> Variable:
    total, saturation = sheet[PRESSURE], sheet[SATURATION_PRESSURE]
    if vapour := sheet.get(VAPOUR_PRESSURE):
        require_below(vapour, total, shared.PART_OF_THE_TOTAL)
        return vapour
    if share := sheet.get(RELATIVE_HUMIDITY):
        shared.require_room_for_vapour(share, saturation, total)
        return sheet.step(VAPOUR_PRESSURE, share * saturation, WHY_FROM_RELATIVE)
    if dew_point := sheet.get(DEW_POINT):
        air.require_not_above_dry_bulb(sheet, dew_point)
        vapour = sheet.look_up(
            VAPOUR_PRESSURE, moist_air.saturation_pressure(dew_point.value), WHY_DEW_POINT, dew_point
        )
        liquid.require_no_boiling(vapour, total, dew_point, WATER)
        return vapour
    if SATURATION in sheet:
        sheet.step(SPECIFIC_HUMIDITY, sheet[SATURATION] * sheet[SATURATED_HUMIDITY], WHY_SATURATION)
    elif WET_BULB in sheet:
        air.require_not_above_dry_bulb(sheet, sheet[WET_BULB])
        if air.adiabatic_humidity(sheet).value < 0:
            lowest = moist_air.wet_bulb_temperature(sheet[DRY_BULB].value, 0, total.value)
            raise refuse(WET_BULB, air.drier_than_dry(sheet, lowest))
    return air.vapour_pressure(sheet)


def _require_no_fog(sheet: Worksheet) -> None:
    vapour, saturation = sheet[VAPOUR_PRESSURE], sheet[SATURATION_PRESSURE]
    if vapour.value <= saturation.value * (1 + air.ROUNDING):
        return
    for stated, limit in ((vapour, SATURATION_PRESSURE), (sheet.get(SPECIFIC_HUMIDITY), SATURATED_HUMIDITY)):
        if stated and stated.given:
            raise refuse(stated.quantity, FOG.fill(value=stated.measure, limit=sheet[limit].measure))
    raise refuse(SATURATION_PRESSURE, air.OVER_SATURATED.fill(humidity=percent(vapour.value / saturation.value)))


def _dew_point_and_wet_bulb(sheet: Worksheet) -> None:
    """Both come from the tables, whatever saturation pressure was typed."""
    dry_bulb, vapour, humidity, total = (
        sheet[each] for each in (DRY_BULB, VAPOUR_PRESSURE, SPECIFIC_HUMIDITY, PRESSURE)
    )
    excess = vapour.value / moist_air.saturation_pressure(dry_bulb.value) - 1
    if excess > -1e-9:
        for quantity in (DEW_POINT, WET_BULB):
            if quantity not in sheet and excess < air.TABLES_DIFFER_BY:
                sheet.step(quantity, dry_bulb, WHY_SATURATED)
        return
    if vapour.value < moist_air.saturation_pressure(moist_air.COLDEST):
        sheet.remark(NO_DEW_POINT)
    elif DEW_POINT not in sheet:
        sheet.look_up(DEW_POINT, moist_air.saturation_temperature(vapour.value), WHY_DEW_POINT, vapour)
    if WET_BULB not in sheet:
        sheet.found(
            WET_BULB,
            lambda trial: moist_air.wet_bulb_equation(dry_bulb, trial, humidity, total),
            WHY_WET_BULB,
            value=moist_air.wet_bulb_temperature(dry_bulb.value, humidity.value, total.value),
        )


def charts(sheet: Worksheet) -> list[Chart]:
    pressure, dry_bulb, humidity = (sheet[each].value for each in (PRESSURE, DRY_BULB, SPECIFIC_HUMIDITY))
    states = {"db": (dry_bulb, humidity)}
    # In saturated air the three points are one.
    if (dew_point := sheet.get(DEW_POINT)) and dew_point.value < dry_bulb:
        states["dp"] = dew_point.value, humidity
    if (wet_bulb := sheet.get(WET_BULB)) and wet_bulb.value < dry_bulb:
        states["wb"] = wet_bulb.value, moist_air.saturated_humidity(wet_bulb.value, pressure)

    def paths() -> list[Curve]:
        names = {"dp": Text("Cooling", "تبريد"), "wb": Text("Evaporation", "تبخير")}
        return [Curve(names[end], *np.transpose([states["db"], states[end]])) for end in names if end in states]

    shape = Text(
        "Cooling takes the air (db) straight across to its dew point (dp). "
        "Evaporation takes it upwards to its wet bulb (wb).",
        "ينقل التبريد الهواء (`db`) أفقيًا إلى نقطة الندى (`dp`)، وينقله التبخير صعودًا إلى البصيلة الرطبة (`wb`).",
    )
    return [psychrometric.chart(shape, pressure, list(states.values()), paths, list(states))]


air_humidity = Solver(
    id="air-humidity",
    title=Text("Humidity of air", "رطوبة الهواء"),
    summary=Text(
        "From any one measure of humidity, find all the others, and see the air on a psychrometric chart.",
        "أوجد من أي مقياس للرطوبة بقية المقاييس، وشاهد حالة الهواء على المخطط السيكرومتري.",
    ),
    sketch=Text(
        "The saturation curve of a psychrometric chart, with the air's state, its dew point and its wet bulb.",
        "منحنى التشبع في المخطط السيكرومتري، وعليه حالة الهواء ونقطة الندى والبصيلة الرطبة.",
    ),
    groups=(
        Group(
            shared.STATE,
            (air.temperature(DRY_BULB, "30 °C"), air.pressure(), air.looked_up(SATURATION_PRESSURE, "4247 Pa")),
        ),
        Group(
            Text("Humidity", "الرطوبة"),
            (
                KNOWN,
                Number(RELATIVE_HUMIDITY, "45 %", KNOWN.among(RELATIVE_HUMIDITY.name)),
                Number(SPECIFIC_HUMIDITY, "12 g/kg", KNOWN.among(SPECIFIC_HUMIDITY.name), may_be_zero=True),
                Number(VAPOUR_PRESSURE, "1.9 kPa", KNOWN.among(VAPOUR_PRESSURE.name), may_be_zero=True),
                Number(SATURATION, "44 %", KNOWN.among(SATURATION.name)),
                air.temperature(DEW_POINT, "17 °C", KNOWN.among(DEW_POINT.name)),
                air.temperature(WET_BULB, "21 °C", KNOWN.among(WET_BULB.name)),
            ),
        ),
    ),
    outputs=(*MEASURES, ENTHALPY, SPECIFIC_VOLUME, SATURATION_PRESSURE, SATURATED_HUMIDITY),
    work=work,
    charts=charts,
    slips=slips.HUMIDITY,
)
