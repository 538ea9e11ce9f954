"""Heat transfer from a flat plate along a stream, under a laminar, mixed or turbulent layer.

Source: an Arabic heat transfer textbook, equations 5-25 to 5-35 and 5-49 to 5-57. Valid for Re up to 10⁹; each
relation checks its own range of Pr.

>>> flat_plate.solve(
...     find="heat", layer="by_reynolds", fluid="typed", velocity=2, length="40 cm", width=1, fluid_temperature=27,
...     surface_temperature=60, kinematic_viscosity=17.36e-6, conductivity=0.0275, prandtl=0.7,
... )["heat_rate"]
114.9 W
"""

from solvers.convection import fluid, shared, slips
from solvers.convection.fluid import FLUID
from solvers.convection.plate import coefficients, layer, uniform_flux
from solvers.convection.plate.charts import charts
from solvers.convection.plate.coefficients import BOUNDARY, LAYER, LOCAL_COEFFICIENT, MEAN_COEFFICIENT, UNHEATED_LENGTH
from solvers.convection.plate.layer import LENGTH, VELOCITY
from solvers.convection.plate.uniform_flux import END_TEMPERATURE, MEAN_DIFFERENCE, TRANSITION_TEMPERATURE
from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.guards import require_below
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities.common import (
    AREA,
    FILM_TEMPERATURE,
    FLUID_TEMPERATURE,
    HEAT_FLUX,
    HEAT_RATE,
    LOCAL_NUSSELT,
    PRANDTL,
    REYNOLDS,
    SURFACE_TEMPERATURE,
    SURFACE_VISCOSITY,
    WIDTH,
)
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import AIR_AT_50_C, Transport, property_inputs

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {
        "heat": Text("Heat rate and temperatures", "معدل انتقال الحرارة ودرجات الحرارة"),
        "coefficient": Text("Only the coefficients", "المعاملات فقط"),
    },
)

NOTHING_HEATED = Text("Otherwise no part of the plate is heated.", "وإلا لم يُسخَّن أي جزء من اللوح.")
WHY_TRIALS = Why(
    "The properties belong half way between the stream and the mean surface temperature, which is not yet known. "
    "So guess, work through the next steps and repeat until it settles. The steps show the last round.",
    "تؤخذ الخواص عند منتصف ما بين التيار ومتوسط درجة حرارة السطح، وهو مجهول بعد. "
    "لذلك نفترض قيمة ونجري الخطوات التالية ونكرر حتى تستقر. والخطوات المعروضة للمحاولة الأخيرة.",
    "property-temperature",
)
WHY_FLUX_RATE = Why("The flux is the same all over the heated area.", "الفيض واحد على المساحة المسخَّنة كلها.")


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.STEADY, layer.SMOOTH_PLATE, shared.NO_RADIATION)
    if UNHEATED_LENGTH in sheet:
        require_below(sheet[UNHEATED_LENGTH], sheet[LENGTH], NOTHING_HEATED)
    answers = _with_uniform_flux(sheet) if coefficients.has_uniform_flux(sheet) else _at_one_temperature(sheet)
    fluid.check_phase(sheet, FLUID_TEMPERATURE, SURFACE_TEMPERATURE, TRANSITION_TEMPERATURE)
    return answers


def _groups(sheet: Worksheet, stream: Transport) -> None:
    stream.prandtl()
    stream.conductivity()
    stream.reynolds(sheet[VELOCITY], sheet[LENGTH], layer.WHY_REYNOLDS)


def _heated_area(sheet: Worksheet) -> Expr:
    length = sheet[LENGTH] - sheet[UNHEATED_LENGTH] if UNHEATED_LENGTH in sheet else sheet[LENGTH]
    return length * sheet[WIDTH]


def _at_one_temperature(sheet: Worksheet) -> list[Variable]:
    if sheet.chosen(LAYER) == "whitaker":
        stream = fluid.at(sheet, FLUID_TEMPERATURE, fluid.IN_THE_STREAM)
        stream.viscosity()
        fluid.surface_viscosity(sheet)
    else:
        stream = fluid.at_the_film(sheet)
    _groups(sheet, stream)
    mean = coefficients.mean(sheet)
    return [shared.heat_rate(sheet, _heated_area(sheet)), mean] if WIDTH in sheet else [mean]


def _with_uniform_flux(sheet: Worksheet) -> list[Variable]:
    def solve(trial: Worksheet) -> None:
        _groups(trial, fluid.at_the_film(trial))
        uniform_flux.mean_coefficient(trial)
        if HEAT_FLUX in trial:
            uniform_flux.temperatures(trial)

    def attempt(trial: Worksheet) -> list[Expr]:
        solve(trial)
        return [trial[FLUID_TEMPERATURE] + trial[MEAN_DIFFERENCE] / 2]

    if fluid.follows_temperature(sheet):
        sheet.iterate({FILM_TEMPERATURE: sheet[FLUID_TEMPERATURE].value}, WHY_TRIALS, attempt)
    else:
        solve(sheet)
    if WIDTH not in sheet:
        return [sheet[LOCAL_COEFFICIENT]]
    area = sheet.step(AREA, _heated_area(sheet), shared.WHY_AREA)
    sheet.step(HEAT_RATE, sheet[HEAT_FLUX] * area, WHY_FLUX_RATE)
    return [sheet[each] for each in (END_TEMPERATURE, TRANSITION_TEMPERATURE, MEAN_DIFFERENCE) if each in sheet]


_HEAT, _WHITAKER = FIND.among("heat"), LAYER.among("whitaker")
_WITH_TEMPERATURES = _HEAT | FLUID.picked | fluid.IDEAL_GAS

flat_plate = Solver(
    id=coefficients.ID,
    title=Text("Heated flat plate", "لوح مستوٍ مسخَّن"),
    summary=Text(
        "A stream cools or warms a plate, under a laminar, mixed or turbulent layer. "
        "Find the local and mean coefficients, and the heat rate or the surface temperature.",
        "تيار يبرد لوحًا أو يسخنه، والطبقة الحدية رقائقية أو مختلطة أو مضطربة. "
        "أوجد المعامل الموضعي والمتوسط، ومعدل انتقال الحرارة أو درجة حرارة السطح.",
    ),
    sketch=Text(
        "Heat passes from a plate through its boundary layer into the stream.",
        "تنتقل الحرارة من لوح إلى التيار عبر طبقته الحدية.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND, BOUNDARY, LAYER)),
        Group(
            layer.PLATE,
            (
                Number(VELOCITY, "20 m/s"),
                Number(LENGTH, "75 cm"),
                Number(WIDTH, "50 cm", _HEAT),
                Number(
                    UNHEATED_LENGTH,
                    "15 cm",
                    LAYER.among("laminar"),
                    optional=ALWAYS,
                    may_be_zero=True,
                    hint=Text("If the heating starts after the leading edge.", "إذا بدأ التسخين بعد الحافة الأمامية."),
                ),
                layer.CRITICAL_INPUT,
            ),
        ),
        fluid.gas_group(
            property_inputs(FLUID, AIR_AT_50_C, viscosity=_WHITAKER),
            FLUID.number(SURFACE_VISCOSITY, "2.1e-5 Pa·s", _WHITAKER),
        ),
        Group(
            labels.TEMPERATURES,
            (
                Number(FLUID_TEMPERATURE, "20 °C", _WITH_TEMPERATURES),
                Number(SURFACE_TEMPERATURE, "80 °C", _WITH_TEMPERATURES & BOUNDARY.among("temperature")),
                Number(HEAT_FLUX, "1.2 kW/m²", _WITH_TEMPERATURES & BOUNDARY.among("flux"), signed=True),
            ),
        ),
    ),
    outputs=(
        HEAT_RATE,
        MEAN_COEFFICIENT,
        END_TEMPERATURE,
        MEAN_DIFFERENCE,
        TRANSITION_TEMPERATURE,
        LOCAL_COEFFICIENT,
        coefficients.MEAN_NUSSELT,
        LOCAL_NUSSELT,
        REYNOLDS,
        PRANDTL,
        FILM_TEMPERATURE,
        layer.TRANSITION,
        layer.THICKNESS,
        coefficients.THERMAL_THICKNESS,
        layer.LOCAL_FRICTION,
    ),
    work=work,
    charts=charts,
    slips=slips.FLAT_PLATE,
)
