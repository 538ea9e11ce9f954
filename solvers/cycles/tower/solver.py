"""A wet cooling tower: its range, approach and effectiveness, the air that it needs and the water that it loses.

Source: the standard balances for the equipment that source D describes in §III-2. Valid near atmospheric pressure,
where moist air is an ideal mixture.

>>> cooling_tower.solve(
...     water_mass_flow=4300, water_inlet_temperature=38, water_outlet_temperature=27, pressure="1 atm",
...     dry_bulb_temperature=28, wet_bulb_temperature=20, air_outlet_temperature=33, air_outlet_relative_humidity=0.98,
... )["makeup_mass_flow"]
73.33 kg/s
"""

import numpy as np

from solvers.core import labels
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import HEAT_RATE, PRESSURE
from solvers.core.solver import Solver
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.cycles import slips
from solvers.cycles.shared import COOLING_WATER
from solvers.cycles.tower import limits, working
from solvers.cycles.tower.quantities import (
    AIR_FLOW,
    ANY_ENTHALPY,
    APPROACH,
    COOLED,
    EFFECTIVENESS,
    EVAPORATED,
    INLET,
    MAKEUP,
    OUTLET,
    RANGE,
    WARM,
    WATER_FLOW,
    WATER_TEMPERATURE,
)
from solvers.properties import psychrometric
from solvers.properties.moist_air import WET_BULB

COLDEST_AIR, HOTTEST_AIR, HOTTEST_WATER = 223.15, 343.15, 373.15

HUMIDITY = Choice(
    "humidity",
    labels.GIVEN_AS_LABEL,
    {"wet_bulb": WET_BULB.label, "relative_humidity": INLET.relative_humidity.label},
)
AIR = Text("Air in the tower", "الهواء في البرج")


def charts(sheet: Worksheet) -> list[Chart]:
    ends = [(sheet[air.temperature].value, sheet[air.humidity].value) for air in (INLET, OUTLET)]

    def enthalpies() -> list[Curve]:
        water, air, saturated = limits.enthalpies_along(sheet, 40)
        return [Curve(psychrometric.SATURATION, water, saturated), Curve(AIR, water, air)]

    return [
        psychrometric.chart(
            Text(
                "The air takes up vapour from 1 to 2. Only the ends are known, so the path is drawn straight.",
                "يكتسب الهواء بخارًا من الحالة `1` إلى الحالة `2`. ولا نعرف إلا الطرفين، فرُسم المسار مستقيمًا.",
            ),
            sheet[PRESSURE].value,
            ends,
            lambda: [Curve(AIR, *np.transpose(ends))],
            ("1", "2"),
        ),
        Chart(
            "enthalpy",
            Text("Air enthalpy against water temperature", "إنثالبي الهواء مع درجة حرارة الماء"),
            Text(
                "The gap between the air and air saturated at the water's temperature drives the cooling.",
                "الفرق بين الهواء والهواء المشبع عند درجة حرارة الماء هو الذي يدفع التبريد.",
            ),
            WATER_TEMPERATURE,
            ANY_ENTHALPY,
            [(sheet[COOLED].value, sheet[INLET.enthalpy].value), (sheet[WARM].value, sheet[OUTLET.enthalpy].value)],
            enthalpies,
            point_labels=("1", "2"),
        ),
    ]


cooling_tower = Solver(
    id="cooling-tower",
    title=Text("Cooling tower", "برج التبريد"),
    summary=Text(
        "A little of the water evaporates and cools the rest. Find the air flow and the make-up water.",
        "يتبخر قليل من الماء فيبرد الباقي. أوجد معدل سريان الهواء وماء التعويض.",
    ),
    sketch=Text(
        "Warm water is sprayed down a tower into a basin. Air enters at the foot and leaves, more humid, at the top.",
        "يُرش الماء الدافئ داخل برج فيهبط إلى حوض، ويدخل الهواء من أسفله ويخرج من أعلاه أكثر رطوبة.",
    ),
    groups=(
        Group(
            COOLING_WATER,
            (
                Number(WATER_FLOW, "4000 kg/s"),
                Number(WARM, "45 °C", at_least=kinds.ICE_POINT, at_most=HOTTEST_WATER),
                Number(COOLED, "28 °C", at_least=kinds.ICE_POINT, at_most=HOTTEST_WATER),
            ),
        ),
        Group(
            Text("Entering air", "الهواء الداخل"),
            (
                Number(PRESSURE, "1 atm", at_least=5e4, at_most=2e5),
                Number(INLET.temperature, "25 °C", at_least=COLDEST_AIR, at_most=HOTTEST_AIR),
                HUMIDITY,
                Number(WET_BULB, "17 °C", HUMIDITY.among("wet_bulb"), at_least=COLDEST_AIR, at_most=HOTTEST_AIR),
                Number(INLET.relative_humidity, "45 %", HUMIDITY.among("relative_humidity"), may_be_zero=True),
            ),
        ),
        Group(
            Text("Leaving air", "الهواء الخارج"),
            (
                Number(OUTLET.temperature, "35 °C", at_least=COLDEST_AIR, at_most=HOTTEST_WATER),
                Number(OUTLET.relative_humidity, "95 %"),
            ),
        ),
    ),
    outputs=(
        AIR_FLOW,
        MAKEUP,
        RANGE,
        APPROACH,
        EFFECTIVENESS,
        HEAT_RATE,
        EVAPORATED,
        WET_BULB,
        INLET.humidity,
        OUTLET.humidity,
        INLET.enthalpy,
        OUTLET.enthalpy,
    ),
    work=working.work,
    charts=charts,
    slips=slips.TOWER,
)
