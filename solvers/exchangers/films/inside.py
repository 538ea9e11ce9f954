"""The film coefficient inside tubes, an annulus or the passages of a compact exchanger.

Source: Elmardi Suleiman, heat exchanger problems and solutions, chapters 1 and 2. For fully developed flow. The
Dittus-Boelter correlation holds for Re above 10⁴ and Pr from 0.6 to 160, the Prandtl-Taylor analogy for Re from 3000 to
10⁵, and the Reynolds analogy for Pr near 1.

>>> inside_film_coefficient.solve(
...     correlation="dittus_boelter", exponent="one_third", inner_diameter="25 mm", mass_flow=0.5, tubes_per_pass=1,
...     fluid="typed", viscosity=0.8e-3, conductivity=0.57, specific_heat=4180,
... )["heat_transfer_coefficient"]
3785 W/(m²·K)
"""

from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable, lift
from solvers.core.algebra.functions import fraction
from solvers.core.charts import Chart
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    COEFFICIENT,
    MASS_FLOW,
    NUSSELT,
    PRANDTL,
    PRESSURE,
    REYNOLDS,
    STANTON,
    VELOCITY,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations import tube
from solvers.correlations.transport import WATER_AT_35_C, Transport, property_inputs
from solvers.exchangers import slips
from solvers.exchangers.films import passages, shared
from solvers.exchangers.films.shared import LESSON
from solvers.exchangers.quantities import TUBES_PER_PASS
from solvers.properties.lookup import FluidField

FRICTION_FACTOR = Quantity("friction_factor", "f", kinds.NUMBER, Text("Fanning friction factor", "معامل احتكاك فانينغ"))
SUBLAYER = Quantity("sublayer_factor", "B", kinds.NUMBER, Text("Factor for the laminar layer", "عامل الطبقة الرقائقية"))
MASS_VELOCITY = Quantity("mass_velocity", "G", kinds.MASS_FLUX, Text("Mass velocity", "السرعة الكتلية"))

CORRELATION = Choice(
    "correlation",
    labels.METHOD_LABEL,
    {
        "dittus_boelter": Text("Dittus–Boelter correlation", "علاقة ديتوس وبولتر"),
        "taylor_prandtl": Text("Taylor–Prandtl analogy", "تناظر تايلور وبراندتل"),
        "reynolds_analogy": Text("Reynolds analogy, with a given friction factor", "تناظر رينولدز بمعامل احتكاك معطى"),
        "laminar": Text("A given Nusselt number, checking for laminar flow", "رقم نسلت معطى، مع التحقق من الرقائقية"),
        "nusselt": Text("A given Nusselt number alone", "رقم نسلت معطى وحده"),
    },
)
EXPONENT = Choice(
    "exponent",
    Text("Exponent of the Prandtl number", "أس رقم براندتل"),
    {
        "heated": Text("0.4, usual for a heated fluid", "`0.4`، المعتاد عند تسخين المائع"),
        "cooled": Text("0.3, usual for a cooled fluid", "`0.3`، المعتاد عند تبريد المائع"),
        "one_third": Text("1/3, for either", "`1/3`، للحالتين"),
    },
    CORRELATION.among("dittus_boelter"),
)
EXPONENTS = {"heated": lift(tube.HEATING_EXPONENT), "cooled": lift(tube.COOLING_EXPONENT), "one_third": fraction(1, 3)}
FLOW = Choice(
    "flow",
    labels.GIVEN_AS_LABEL,
    {"velocity": VELOCITY.label, "mass_flow": MASS_FLOW.label},
    CORRELATION.other_than("nusselt"),
)
FLUID = FluidField.offering(opens_with="water")

BY_VELOCITY, BY_MASS = FLOW.among("velocity"), FLOW.among("mass_flow")
BY_ANALOGY = CORRELATION.among("taylor_prandtl", "reynolds_analogy")
WITH_REYNOLDS = CORRELATION.among("dittus_boelter", "taylor_prandtl", "laminar")

TAYLOR = Text("the Taylor–Prandtl analogy", "تناظر تايلور وبراندتل")
TAYLOR_RANGE = Range(REYNOLDS, TAYLOR, labels.EXTRAPOLATED, 3000, 1e5)
LAMINAR_RANGE = Range(
    REYNOLDS,
    Text("laminar flow", "السريان الرقائقي"),
    Text("A laminar Nusselt number is too low for this flow.", "رقم نسلت الرقائقي أقل مما يناسب هذا السريان."),
    high=tube.LAMINAR_UP_TO,
)
REYNOLDS_ANALOGY_RANGE = Range(
    PRANDTL,
    Text("the Reynolds analogy", "تناظر رينولدز"),
    Text("The Taylor–Prandtl analogy allows for this.", "وتناظر تايلور وبراندتل يراعي ذلك."),
    0.6,
    1.5,
)

FANNING_RANGE = Range(
    FRICTION_FACTOR,
    Text("turbulent flow in a tube", "السريان المضطرب في أنبوب"),
    Text(
        "This looks like Darcy's factor. Fanning's is a quarter of it.", "يبدو أن هذا معامل دارسي، ومعامل فانينغ ربعه."
    ),
    high=0.015,
)
DEVELOPED = Text("The flow is fully developed, and the walls are smooth.", "السريان تام النمو، والجدران ملساء.")
PRANDTL_NEAR_ONE = Text("The Prandtl number is taken to be near 1.", "يُفترض أن رقم براندتل قريب من الواحد.")
NO_SUBLAYER = Text(
    "At a Reynolds number of {reynolds} this analogy gives no positive coefficient. "
    "It needs turbulent flow, from 3000 up.",
    "لا يعطي هذا التناظر معاملًا موجبًا عند رقم رينولدز {reynolds}، فهو يحتاج إلى سريان مضطرب من `3000` فما فوق.",
)
WHY_MASS_VELOCITY = Why(
    "This is the mass that crosses each unit of flow area in a second.",
    "هذه هي الكتلة التي تعبر وحدة المساحة من المقطع في الثانية.",
    LESSON,
)
WHY_REYNOLDS = Why(
    "The Reynolds number tells whether the flow is laminar or turbulent.",
    "يبين رقم رينولدز هل السريان رقائقي أم مضطرب.",
    LESSON,
)
WHY_BLASIUS = Why(
    "This is the Blasius friction factor of a smooth tube, in Fanning's form.",
    "هذا معامل احتكاك بلازيوس للأنبوب الأملس، بصيغة فانينغ.",
    LESSON,
)
WHY_SUBLAYER = Why(
    "This factor corrects the Reynolds analogy for the thin laminar layer at the wall.",
    "يصحح هذا العامل تناظر رينولدز مراعاةً للطبقة الرقائقية الرقيقة عند الجدار.",
    LESSON,
)
WHY_ANALOGY = Why(
    "The same eddies carry heat and momentum to the wall.",
    "الدوامات نفسها تنقل الحرارة وكمية الحركة إلى الجدار.",
    LESSON,
)
WHY_FROM_STANTON = Why(
    "The Stanton number is the coefficient over the capacity rate of each unit of flow area.",
    "رقم ستانتون هو المعامل مقسومًا على معدل السعة الحرارية لوحدة المساحة من المقطع.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(DEVELOPED)
    return [_film(shared.at_bulk_temperature(sheet, FLUID))]


def _film(fluid: Transport) -> Variable:
    sheet = fluid.sheet
    diameter, correlation = passages.diameter(sheet), sheet.chosen(CORRELATION)
    if correlation in ("taylor_prandtl", "reynolds_analogy"):
        stanton = _taylor_prandtl(fluid, diameter) if correlation == "taylor_prandtl" else _reynolds_analogy(fluid)
        return sheet.step(COEFFICIENT, stanton * _mass_velocity(fluid) * fluid.specific_heat(), WHY_FROM_STANTON)
    if correlation == "laminar":
        _reynolds(fluid, diameter)
        sheet.check(LAMINAR_RANGE)
    elif correlation == "dittus_boelter":
        _reynolds(fluid, diameter)
        fluid.prandtl()
        tube.dittus_boelter(sheet, EXPONENTS[sheet.choices[EXPONENT.name]])
    return sheet.step(COEFFICIENT, sheet[NUSSELT] * fluid.conductivity() / diameter, shared.WHY_FROM_NUSSELT)


def _mass_velocity(fluid: Transport) -> Expr:
    sheet = fluid.sheet
    if VELOCITY in sheet:
        return fluid.density() * sheet[VELOCITY]
    return sheet.get(MASS_VELOCITY) or sheet.step(
        MASS_VELOCITY, sheet[MASS_FLOW] / passages.flow_area(sheet), WHY_MASS_VELOCITY
    )


def _reynolds(fluid: Transport, diameter: Variable) -> Variable:
    sheet = fluid.sheet
    if VELOCITY in sheet:
        reynolds = fluid.reynolds(sheet[VELOCITY], diameter, WHY_REYNOLDS)
    else:
        fluid.check_mass_flux(_mass_velocity(fluid).value)
        reynolds = sheet.step(REYNOLDS, _mass_velocity(fluid) * diameter / fluid.viscosity(), WHY_REYNOLDS)
    tube.remark_on_regime(sheet)
    return reynolds


def _taylor_prandtl(fluid: Transport, diameter: Variable) -> Variable:
    sheet, reynolds, prandtl = fluid.sheet, _reynolds(fluid, diameter), fluid.prandtl()
    sheet.check(TAYLOR_RANGE)
    friction = sheet.step(FRICTION_FACTOR, 0.0791 / reynolds**0.25, WHY_BLASIUS)
    correction = 1 + prandtl ** fraction(-1, 6) * reynolds ** fraction(-1, 8) * (prandtl - 1)
    if correction.value <= 0:
        raise refuse(CORRELATION, NO_SUBLAYER.fill(reynolds=reynolds.measure))
    return sheet.step(STANTON, friction / (2 * sheet.step(SUBLAYER, correction, WHY_SUBLAYER)), WHY_ANALOGY)


def _reynolds_analogy(fluid: Transport) -> Variable:
    sheet = fluid.sheet
    sheet.assume(PRANDTL_NEAR_ONE)
    sheet.check(FANNING_RANGE)
    if PRESSURE in sheet:
        fluid.prandtl()
        sheet.check(REYNOLDS_ANALOGY_RANGE)
    return sheet.step(STANTON, sheet[FRICTION_FACTOR] / 2, WHY_ANALOGY)


def charts(sheet: Worksheet) -> list[Chart]:
    varied = next(each for each in (NUSSELT, VELOCITY, MASS_FLOW) if each.name in sheet.givens)
    return [shared.coefficient_chart(sheet, varied, _film)]


inside_film_coefficient = Solver(
    id="inside-film-coefficient",
    title=Text("Film coefficient in a tube or annulus", "معامل الحمل داخل أنبوب أو حيز حلقي"),
    summary=Text(
        "Find the coefficient on one side of an exchanger, from a correlation, an analogy or a given Nusselt number.",
        "أوجد معامل الحمل في أحد جانبي المبادل، من علاقة تجريبية أو تناظر أو رقم نسلت معطى.",
    ),
    sketch=Text("The cross-section of the passage, with its dimensions.", "مقطع المجرى وأبعاده."),
    groups=(
        Group(
            labels.QUESTION,
            (
                CORRELATION,
                EXPONENT,
                Number(FRICTION_FACTOR, "0.005", CORRELATION.among("reynolds_analogy"), at_most=1),
                Number(NUSSELT, "3.66", CORRELATION.among("laminar", "nusselt")),
            ),
        ),
        passages.GROUP,
        Group(
            labels.FLOW,
            (
                FLOW,
                Number(VELOCITY, "1.2 m/s", BY_VELOCITY),
                Number(MASS_FLOW, "1.5 kg/s", BY_MASS),
                Number(TUBES_PER_PASS, "4", BY_MASS & passages.PASSAGE.among("tube")),
            ),
        ),
        Group(
            labels.FLUID,
            (
                FLUID.choice,
                *shared.temperature_inputs(FLUID.picked, "20 °C", "50 °C"),
                Number(PRESSURE, "1 atm", FLUID.picked),
                *property_inputs(
                    FLUID,
                    WATER_AT_35_C,
                    kinematic_viscosity=WITH_REYNOLDS & BY_VELOCITY,
                    viscosity=WITH_REYNOLDS & BY_MASS,
                    prandtl=CORRELATION.among("dittus_boelter", "taylor_prandtl") | (BY_ANALOGY & FLUID.picked),
                    density=BY_ANALOGY & BY_VELOCITY,
                    specific_heat=BY_ANALOGY,
                    conductivity=CORRELATION.among("laminar", "nusselt"),
                ),
            ),
        ),
    ),
    outputs=(
        COEFFICIENT,
        REYNOLDS,
        PRANDTL,
        NUSSELT,
        STANTON,
        FRICTION_FACTOR,
        passages.EQUIVALENT_DIAMETER,
        MASS_VELOCITY,
    ),
    work=work,
    charts=charts,
    slips=slips.INSIDE_FILM,
)
