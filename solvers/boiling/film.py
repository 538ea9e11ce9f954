"""Stable film boiling on a horizontal cylinder, with radiation.

Source: Elmardi Suleiman, notes on heat and mass transfer, equations 2.12 to 2.15 (Bromley). Valid once the film is
stable, which for water at 1 atm the notes put at an excess temperature of 150 K. The three-quarters rule is within 5 %
while radiation carries less than convection.

>>> film_boiling.solve(
...     diameter="10 mm", emissivity=0.92, surface_temperature=260, fluid="water", pressure="1 atm",
...     combination="three_quarters", latent_correction="notes",
... )["heat_rate_per_length"]
1146 W/m
"""

from dataclasses import replace

from solvers.boiling import bromley, film_charts, fluid, handovers, shared, slips
from solvers.boiling.bromley import COMBINATION, CONVECTION, CORRECTION, EMISSIVITY, RADIATION
from solvers.boiling.fluid import FLUID
from solvers.boiling.pool import Pool
from solvers.boiling.shared import EXCESS
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import PI
from solvers.core.inputs import ALWAYS, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    COEFFICIENT,
    DIAMETER,
    FILM_TEMPERATURE,
    HEAT_FLUX,
    HEAT_RATE,
    HEAT_RATE_PER_LENGTH,
    LENGTH,
    SATURATION_TEMPERATURE,
    SURFACE_TEMPERATURE,
)
from solvers.core.quantities.figures import change, rounded
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.properties.fluids import WATER

RADIATION_RATIO = Quantity(
    "radiation_ratio", "r_h", kinds.NUMBER, Text("Radiation over convection", "نسبة الإشعاع إلى الحمل")
)
STEAM_AT_180_C = ("0.4875 kg/m³", "1.976 kJ/(kg·K)", "0.0316 W/(m·K)", "15.39e-6 Pa·s")

OPEN_WATER_BOILS = (368.15, 378.15)
"""Kelvins. A typed fluid that boils within 5 K of 100 °C is taken for water at about 1 atm."""
STABLE_FILM = Range(
    EXCESS,
    Text("stable film boiling", "الغليان الغشائي المستقر"),
    Text(
        "That limit is only an estimate. Below it the film may collapse, and the real flux is then much higher.",
        "هذا الحد تقديري فقط. ودونه قد ينهار الغشاء، فيكون الفيض الحقيقي أكبر بكثير.",
    ),
    low=150,
)
"""As the notes have it for water at 1 atm. Any other state has a limit of its own."""
WEAK_RADIATION = Range(
    RADIATION_RATIO,
    Text("the three-quarters rule", "قاعدة الأرباع الثلاثة"),
    Text(
        "The rule gives too little. Use the implicit equation.",
        "تعطي القاعدة قيمة أقل من الصحيحة. استخدم المعادلة الضمنية.",
    ),
    high=1,
)

BROMLEYS_RELATION = Text("Bromley's relation", "علاقة بروملي")
SMOOTH_FILM = Text(
    "A smooth, laminar film of vapour covers the whole cylinder, and the liquid absorbs all that the surface radiates.",
    "يغطي الأسطوانةَ كلها غشاء بخار أملس رقائقي، ويمتص السائل كل ما يشعه السطح.",
)
STABILITY_UNKNOWN = Text(
    "The typed properties do not tell whether the film is stable. Pick the fluid to have that checked.",
    "لا تكفي الخواص المكتوبة لمعرفة هل الغشاء مستقر. اختر المائع من القائمة ليجري التحقق من ذلك.",
)
OTHER_COMBINATION = Text(
    "{method} gives a coefficient of {coefficient} ({change}).", "تعطي {method} معاملًا قدره {coefficient} ({change})."
)
OTHER_CORRECTION = Text(
    "Books differ on how much superheat to add to the latent heat. With {share}, the coefficient is {coefficient} "
    "({change}).",
    "تختلف الكتب في مقدار ما يُضاف من حرارة التحميص إلى الحرارة الكامنة. "
    "فإذا أُضيف {share} صار المعامل {coefficient} ({change}).",
)
WHY_RATIO = Why(
    "The three-quarters rule is within 5 % while this is below one.",
    "لا يتجاوز خطأ قاعدة الأرباع الثلاثة `5 %` ما دامت هذه النسبة أقل من الواحد.",
    "vapour-film",
)
WHY_FLUX = Why(
    "The combined coefficient acts on the excess temperature.",
    "نضرب المعامل الكلي في درجة الحرارة الزائدة.",
    "vapour-film",
)
WHY_PER_LENGTH = Why(
    "The area of each metre of the cylinder is its circumference.",
    "مساحة كل متر من طول الأسطوانة تساوي محيطها.",
    "vapour-film",
)
WHY_HEAT_RATE = Why("Every metre gives the same heat.", "كل متر من الطول يعطي الحرارة نفسها.", "vapour-film")


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.SATURATED_POOL, SMOOTH_FILM)
    fluid.look_up(sheet, *bromley.LIQUID_PROPERTIES)
    excess, diameter = shared.excess_temperature(sheet), sheet[DIAMETER]
    bromley.look_up_vapour(sheet)
    properties = sheet.scratch()
    h = bromley.coefficient(sheet, sheet.choices[CORRECTION.name], sheet.choices[COMBINATION.name])
    flux = sheet.step(HEAT_FLUX, h * excess, WHY_FLUX)
    per_length = sheet.step(HEAT_RATE_PER_LENGTH, flux * PI * diameter, WHY_PER_LENGTH)
    if LENGTH in sheet:
        sheet.step(HEAT_RATE, per_length * sheet[LENGTH], WHY_HEAT_RATE)

    _check_stability(sheet)
    _check_diameter(sheet)
    if sheet.chosen(COMBINATION) == "three_quarters":
        sheet.step(RADIATION_RATIO, sheet[RADIATION] / sheet[CONVECTION], WHY_RATIO)
        sheet.check(WEAK_RADIATION, instead=sheet.handed_to(handovers.FILM, combination="implicit"))
    _remark_on_rivals(sheet, properties)
    FLUID.note_typed(sheet, *bromley.LIQUID_PROPERTIES, *bromley.VAPOUR_PROPERTIES)
    return [per_length, h]


def _check_diameter(sheet: Worksheet) -> None:
    """The waves on the film, whose length surface tension sets, must be neither far longer nor far shorter."""
    if pool := Pool.of(sheet):
        wave = fluid.capillary_length(pool.sheet.scratch()).value
        sheet.check(
            Range(DIAMETER, BROMLEYS_RELATION, labels.EXTRAPOLATED, rounded(wave / 5, 1), rounded(20 * wave, 1))
        )


def _check_stability(sheet: Worksheet) -> None:
    low, high = OPEN_WATER_BOILS
    instead = handovers.to_nucleate(sheet)
    if FLUID.fluid(sheet) in (WATER, None) and low <= sheet[SATURATION_TEMPERATURE].value <= high:
        sheet.check(STABLE_FILM, instead=instead)
    elif pool := Pool.of(sheet):
        sheet.check(replace(STABLE_FILM, low=pool.film_onset(pool.regimes())), instead=instead)
    else:
        sheet.remark(STABILITY_UNKNOWN)


def _remark_on_rivals(sheet: Worksheet, properties: Worksheet) -> None:
    correction, combination = sheet.choices[CORRECTION.name], sheet.choices[COMBINATION.name]
    other_correction = next(key for key in CORRECTION.options if key != correction)
    other_combination = next(key for key in COMBINATION.options if key != combination)
    for message, methods in (
        (OTHER_COMBINATION.fill(method=COMBINATION.options[other_combination]), (correction, other_combination)),
        (OTHER_CORRECTION.fill(share=CORRECTION.options[other_correction]), (other_correction, combination)),
    ):
        rival = bromley.coefficient(properties.scratch(), *methods)
        sheet.remark(message.fill(coefficient=rival.measure, change=change(rival.value, sheet[COEFFICIENT].value)))


film_boiling = Solver(
    id=handovers.FILM,
    title=Text("Film boiling", "الغليان الغشائي"),
    summary=Text(
        "Vapour blankets a very hot horizontal rod or tube. Find the coefficients of convection and radiation, "
        "and the heat rate.",
        "غشاء من البخار يغلِّف قضيبًا أو أنبوبًا أفقيًا شديد السخونة. أوجد معاملي الحمل والإشعاع، ومعدل انتقال الحرارة.",
    ),
    sketch=Text(
        "A cylinder seen end on, inside a film of vapour. Heat crosses the film by convection and by radiation.",
        "مقطع أسطوانة يحيط بها غشاء من البخار، تعبره الحرارة بالحمل وبالإشعاع.",
    ),
    groups=(
        Group(
            shared.HEATER,
            (
                Number(DIAMETER, "10 mm"),
                Number(SURFACE_TEMPERATURE, "260 °C"),
                Number(EMISSIVITY, "0.92", may_be_zero=True),
                Number(
                    LENGTH,
                    "0.5 m",
                    optional=ALWAYS,
                    hint=Text("Gives the whole heat rate.", "يعطي معدل الحرارة الكلي."),
                ),
            ),
        ),
        fluid.state_group(),
        fluid.property_group(bromley.LIQUID_PROPERTIES),
        Group(
            Text("Vapour at the film temperature", "البخار عند درجة حرارة الغشاء"),
            tuple(map(FLUID.number, bromley.VAPOUR_PROPERTIES, STEAM_AT_180_C)),
        ),
        Group(labels.METHOD_LABEL, (COMBINATION, CORRECTION)),
    ),
    outputs=(
        HEAT_RATE_PER_LENGTH,
        COEFFICIENT,
        CONVECTION,
        RADIATION,
        HEAT_FLUX,
        HEAT_RATE,
        EXCESS,
        FILM_TEMPERATURE,
        SATURATION_TEMPERATURE,
    ),
    work=work,
    charts=film_charts.charts,
    slips=slips.FILM,
)
