"""The surface condenser of a steam plant: the heat that it rejects, and the cooling water and tube area that it needs.

Source: the standard balances for the equipment that source D describes in §III-3. Valid for wet or dry saturated
steam, a condensate that leaves saturated, and a constant overall coefficient.

>>> plant_condenser.solve(
...     fluid="water", saturation_temperature=40, steam_mass_flow=85, exhaust_quality=0.88,
...     cold_inlet_temperature=22, cold_outlet_temperature=32, cold_specific_heat=4180,
... )["cold_mass_flow"]
4305 kg/s
"""

from dataclasses import replace

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable, lift
from solvers.core.charts import Chart, Curve, level, traced
from solvers.core.guards import require_above, require_below
from solvers.core.inputs import ALWAYS, Choice, Group, Number, Picker, Preset
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    ANY_TEMPERATURE,
    AREA,
    HEAT_RATE,
    LATENT_HEAT,
    OVERALL_COEFFICIENT,
    SATURATION_TEMPERATURE,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations.log_mean import LMTD, log_mean
from solvers.cycles import slips
from solvers.cycles.shared import COOLING_WATER, EXHAUST_QUALITY, STEAM_FLOW, limit
from solvers.properties.lookup import FluidField
from solvers.properties.two_phase import SaturatedFluid

LESSON = "condenser-balance"

QUALITY = replace(EXHAUST_QUALITY, symbol="x")
INLET = Quantity(
    "cold_inlet_temperature", "T_in", kinds.TEMPERATURE, Text("Water inlet temperature", "درجة حرارة دخول الماء")
)
OUTLET = Quantity(
    "cold_outlet_temperature", "T_out", kinds.TEMPERATURE, Text("Water outlet temperature", "درجة حرارة خروج الماء")
)
WATER_FLOW = Quantity("cold_mass_flow", "ṁ_w", kinds.MASS_FLOW, Text("Cooling water flow", "معدل سريان ماء التبريد"))
WATER_HEAT = Quantity(
    "cold_specific_heat", "c_p", kinds.SPECIFIC_HEAT, Text("Specific heat of the water", "الحرارة النوعية للماء")
)
RISE = Quantity(
    "temperature_rise",
    "ΔT_w",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Water's temperature rise", "ارتفاع درجة حرارة الماء"),
)
WATER_PER_STEAM = Quantity(
    "water_steam_ratio", "n", kinds.NUMBER, Text("Water per unit of steam", "كتلة الماء لكل وحدة من البخار")
)
INLET_DIFFERENCE = Quantity(
    "inlet_difference", "ΔT_1", kinds.TEMPERATURE_DIFFERENCE, Text("Difference at the inlet", "الفرق عند المدخل")
)
TERMINAL_DIFFERENCE = Quantity(
    "terminal_difference", "ΔT_2", kinds.TEMPERATURE_DIFFERENCE, Text("Difference at the outlet", "الفرق عند المخرج")
)
PLACE = Quantity("place", "ξ", kinds.FRACTION, Text("Share of the tube length", "النسبة من طول الأنبوب"))

FIND = Choice("find", labels.FIND_LABEL, {"flow": WATER_FLOW.label, "outlet_temperature": OUTLET.label})
STEAM = SaturatedFluid(FluidField.offering(["water"], opens_with="water"))
WATERS = Picker(
    "cooling_water",
    Text("Kind of water", "نوع الماء"),
    Text("Values at about 25 °C", "القيم عند نحو `25 °C`"),
    {
        "fresh": Preset(Text("Fresh water", "ماء عذب"), {WATER_HEAT.name: "4.18 kJ/(kg·K)"}),
        "sea": Preset(Text("Seawater", "ماء البحر"), {WATER_HEAT.name: "4.0 kJ/(kg·K)"}),
    },
)

ASSUMPTIONS = (
    Text(
        "The steam side is at the saturation temperature throughout, and the condensate leaves saturated.",
        "جانب البخار كله عند درجة حرارة التشبع، ويخرج المتكثف مشبعًا.",
    ),
    Text(
        "The flow is steady, no heat is lost, and the water stays liquid with a constant specific heat.",
        "السريان مستقر، ولا تُفقد حرارة، ويبقى الماء سائلًا بحرارة نوعية ثابتة.",
    ),
)
PRACTICAL = Range(
    TERMINAL_DIFFERENCE,
    Text("a practical condenser", "المكثف العملي"),
    Text(
        "The area grows without limit as the water nears the steam's temperature.",
        "تزداد المساحة بلا حد كلما اقترب الماء من درجة حرارة البخار.",
    ),
    low=2.8,
)
COLDER_THAN_STEAM = Text(
    "The water takes heat from the steam only while it is the colder of the two.",
    "لا يأخذ الماء حرارة من البخار إلا ما دام أبرد منه.",
)
MUST_WARM = Text("The water warms as it takes the steam's heat.", "يسخن الماء حين يأخذ حرارة البخار.")
LEAST_FLOW = Text("The flow that would leave as hot as the steam", "المعدل الذي يخرج عنده الماء بسخونة البخار")

WHY_HEAT = Why(
    "Only the dry share of the exhaust still has its latent heat to give up.",
    "الجزء الجاف من العادم وحده هو الذي بقيت لديه حرارة كامنة يفقدها.",
    LESSON,
)
WHY_RISE = Why("This is how much the water may warm.", "هذا مقدار ما يُسمح للماء أن يسخن به.", LESSON)
WHY_BALANCE = Why(
    "All the heat that the steam gives up warms the water.", "كل الحرارة التي يفقدها البخار تسخّن الماء.", LESSON
)
WHY_RATIO = Why(
    "Latent heat is large and the water warms only a little, which is why plants stand by a river, a sea or a tower.",
    "الحرارة الكامنة كبيرة والماء لا يسخن إلا قليلًا، ولهذا تقام المحطات بجوار نهر أو بحر أو برج تبريد.",
    "cooling-equipment",
)
WHY_ENDS = Why(
    "The steam stays at one temperature, so the difference that drives the heat shrinks as the water warms.",
    "يبقى البخار عند درجة حرارة واحدة، فيتناقص الفرق الدافع للحرارة كلما سخن الماء.",
    LESSON,
)
WHY_AREA = Why(
    "The tubes must pass the whole heat rate across the mean difference.",
    "على الأنابيب أن تنقل معدل الحرارة كله عبر الفرق المتوسط.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(*ASSUMPTIONS)
    steam = STEAM.temperature(sheet)
    require_below(sheet[INLET], steam, COLDER_THAN_STEAM)
    latent_heat = STEAM.properties(sheet).get(LATENT_HEAT)
    STEAM.field.note_typed(sheet, LATENT_HEAT)
    heat = sheet.step(HEAT_RATE, sheet[STEAM_FLOW] * sheet[QUALITY] * latent_heat, WHY_HEAT)
    answer = _water_flow(sheet) if sheet.chosen(FIND) == "flow" else _outlet_temperature(sheet)
    sheet.step(WATER_PER_STEAM, sheet[WATER_FLOW] / sheet[STEAM_FLOW], WHY_RATIO)
    at_inlet = sheet.step(INLET_DIFFERENCE, steam - sheet[INLET], WHY_ENDS)
    at_outlet = sheet.step(TERMINAL_DIFFERENCE, steam - sheet[OUTLET], WHY_ENDS)
    sheet.check(PRACTICAL)
    mean = log_mean(sheet, at_inlet, at_outlet, lesson=LESSON)
    if OVERALL_COEFFICIENT not in sheet:
        return [answer]
    return [answer, sheet.step(AREA, heat / (sheet[OVERALL_COEFFICIENT] * mean), WHY_AREA)]


def _flow_for(sheet: Worksheet, rise: Expr) -> Expr:
    return sheet[HEAT_RATE] / (sheet[WATER_HEAT] * rise)


def _water_flow(sheet: Worksheet) -> Variable:
    require_above(sheet[OUTLET], sheet[INLET], MUST_WARM)
    require_below(sheet[OUTLET], sheet[SATURATION_TEMPERATURE], COLDER_THAN_STEAM)
    rise = sheet.step(RISE, sheet[OUTLET] - sheet[INLET], WHY_RISE)
    return sheet.step(WATER_FLOW, _flow_for(sheet, rise), WHY_BALANCE)


def _outlet_temperature(sheet: Worksheet) -> Variable:
    least = _flow_for(sheet, sheet[SATURATION_TEMPERATURE] - sheet[INLET])
    require_above(sheet[WATER_FLOW], limit(WATER_FLOW, LEAST_FLOW, least.value), COLDER_THAN_STEAM)
    rise = sheet.step(RISE, sheet[HEAT_RATE] / (sheet[WATER_FLOW] * sheet[WATER_HEAT]), WHY_BALANCE)
    return sheet.step(OUTLET, sheet[INLET] + rise, WHY_BALANCE)


def charts(sheet: Worksheet) -> list[Chart]:
    steam, rise, greatest = (sheet[each].value for each in (SATURATION_TEMPERATURE, RISE, INLET_DIFFERENCE))
    places = np.linspace(0, 1, 60)
    water = steam - np.geomspace(greatest, sheet[TERMINAL_DIFFERENCE].value, len(places))
    rises = np.union1d(np.geomspace(rise / 3, min(3 * rise, greatest), 60), [rise])
    return [
        Chart(
            "temperatures",
            Text("Temperatures along the tubes", "درجات الحرارة على طول الأنابيب"),
            Text(
                "The steam stays at one temperature. The water warms towards it, ever more slowly.",
                "يبقى البخار عند درجة حرارة واحدة، ويسخن الماء مقتربًا منها ببطء متزايد.",
            ),
            PLACE,
            ANY_TEMPERATURE,
            [(0, sheet[INLET].value), (1, sheet[OUTLET].value)],
            lambda: [Curve(COOLING_WATER, places, water), level(Text("Steam", "البخار"), places, steam)],
        ),
        Chart(
            "water-flow",
            Text("Water flow against its temperature rise", "معدل سريان الماء مع ارتفاع درجة حرارته"),
            Text("Halving the rise doubles the flow.", "إذا نقص الارتفاع إلى النصف تضاعف معدل السريان."),
            RISE,
            WATER_FLOW,
            [(rise, sheet[WATER_FLOW].value)],
            lambda: [traced(COOLING_WATER, rises, lambda each: _flow_for(sheet, lift(each)).value)],
        ),
    ]


plant_condenser = Solver(
    id="plant-condenser",
    title=Text("Power plant condenser", "مكثف محطة القدرة"),
    summary=Text(
        "The turbine's exhaust condenses on water-cooled tubes. Find the cooling water and the tube area.",
        "يتكثف عادم التوربين على أنابيب مبردة بالماء. أوجد ماء التبريد اللازم ومساحة الأنابيب.",
    ),
    sketch=Text(
        "Steam enters a shell from above and leaves below as condensate. Cooling water runs through the tubes.",
        "يدخل البخار الغلاف من أعلاه ويخرج متكثفًا من أسفله، ويمر ماء التبريد داخل الأنابيب.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND,)),
        Group(
            Text("Exhaust steam", "بخار العادم"),
            (
                *STEAM.inputs(pressure="10 kPa", temperature="46 °C"),
                STEAM.field.number(LATENT_HEAT, "2392 kJ/kg"),
                Number(STEAM_FLOW, "90 kg/s"),
                Number(QUALITY, "0.9", at_least=0.01),
            ),
        ),
        Group(
            COOLING_WATER,
            (
                Number(INLET, "20 °C", at_least=kinds.ICE_POINT),
                Number(OUTLET, "32 °C", FIND.among("flow")),
                Number(WATER_FLOW, "4000 kg/s", FIND.among("outlet_temperature")),
                Number(WATER_HEAT, "4.18 kJ/(kg·K)"),
            ),
            WATERS,
        ),
        Group(
            Text("Tubes", "الأنابيب"),
            (
                Number(
                    OVERALL_COEFFICIENT,
                    "3000 W/(m²·K)",
                    optional=ALWAYS,
                    hint=Text("Gives the tube area.", "يعطي مساحة الأنابيب."),
                ),
            ),
        ),
    ),
    outputs=(
        WATER_FLOW,
        OUTLET,
        AREA,
        HEAT_RATE,
        WATER_PER_STEAM,
        RISE,
        TERMINAL_DIFFERENCE,
        LMTD,
        SATURATION_TEMPERATURE,
        LATENT_HEAT,
    ),
    work=work,
    charts=charts,
    slips=slips.CONDENSER,
)
