"""The condensing fluid: its fields on a form, and its properties on a worksheet."""

from dataclasses import replace

from solvers.condensation.quantities import DENSITY_DIFFERENCE, DIFFERENCE
from solvers.core.algebra.expressions import Variable
from solvers.core.guards import require_above, require_below
from solvers.core.inputs import ALWAYS, Group, Number, When
from solvers.core.quantities.common import FILM_TEMPERATURE, LATENT_HEAT, SURFACE_TEMPERATURE
from solvers.core.quantities.kinds import TEMPERATURE
from solvers.core.quantities.quantity import Measure
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties import states
from solvers.properties.fluids import BOILING_FLUIDS
from solvers.properties.lookup import FREEZES, FluidField, Source
from solvers.properties.two_phase import (
    LIQUID_CONDUCTIVITY,
    LIQUID_DENSITY,
    LIQUID_SPECIFIC_HEAT,
    LIQUID_VISCOSITY,
    VAPOUR_DENSITY,
    VAPOUR_VISCOSITY,
    SaturatedFluid,
)

FLUID = FluidField.offering(BOILING_FLUIDS, opens_with="water")
VAPOUR = SaturatedFluid(FLUID)
OF_THE_LIQUID = (LIQUID_DENSITY, LIQUID_CONDUCTIVITY, LIQUID_VISCOSITY)

VAPOUR_AND_WALL = Text("Vapour and wall", "البخار والجدار")
PROPERTIES = Text("Properties", "الخواص")
VAPOUR_DENSITY_HINT = Text(
    "Left blank, it is looked up for a listed fluid and neglected for any other.",
    "إذا تُركت فارغة أُخذت من الجداول لمائع من القائمة، وأُهملت لغيره.",
)
SPECIFIC_HEAT_HINT = Text(
    "It serves to correct the latent heat. Left blank, it is looked up for a listed fluid.",
    "تُستخدم لتصحيح الحرارة الكامنة. إذا تُركت فارغة أُخذت من الجداول لمائع من القائمة.",
)

PURE_VAPOUR = Text(
    "The vapour is pure and saturated, with no air or other gas in it, and condenses as an unbroken film.",
    "البخار نقي مشبع خالٍ من الهواء وغيره من الغازات، ويتكثف في صورة غشاء متصل.",
)
DRAINS_BY_WEIGHT = Text(
    "The film drains under its own weight: the vapour does not drag it. Its properties are constant.",
    "ينساب الغشاء بفعل وزنه وحده فلا يجره البخار، وخواصه ثابتة.",
)
UNIFORM_WALL = Text("The whole wall is at one temperature.", "درجة حرارة الجدار كله واحدة.")
LIGHT_VAPOUR = Text(
    "The density of the vapour is negligible beside that of the liquid.", "كثافة البخار مهملة بالنسبة إلى كثافة السائل."
)

NEEDS_A_COLDER_WALL = Text(
    "A vapour condenses only on a wall that is colder than saturation.",
    "لا يتكثف البخار إلا على جدار درجة حرارته أقل من درجة التشبع.",
)
MUST_DRAIN = Text(
    "The film drains only if the liquid is denser than its vapour.",
    "لا ينساب الغشاء إلا إذا كان السائل أكثف من بخاره.",
)
FROZEN_FILM = Text(
    "At {value} the film would freeze: {fluid} is liquid only down to {freezing}. "
    "The wall must be at {limit} or above to keep the middle of the film liquid.",
    "عند {value} يتجمد الغشاء، إذ لا يبقى {fluid} سائلًا دون {freezing}. "
    "يجب ألا تقل درجة حرارة الجدار عن {limit} ليبقى وسط الغشاء سائلًا.",
)

AT_FILM_TEMPERATURE = Text("The liquid is taken at the film temperature.", "تؤخذ خواص السائل عند درجة حرارة الغشاء.")
WHY_DIFFERENCE = Why(
    "One face of the film is at the wall temperature. The other is at saturation, as long as no gas gathers there.",
    "أحد وجهي الغشاء عند درجة حرارة الجدار، والآخر عند درجة التشبع ما لم يتجمع عنده غاز.",
    "non-condensable-gas",
)
WHY_FILM_TEMPERATURE = Why(
    "The liquid's properties belong at the mean temperature of the film. The latent heat belongs at saturation.",
    "تؤخذ خواص السائل عند متوسط درجة حرارة الغشاء، أما الحرارة الكامنة فتؤخذ عند التشبع.",
    "nusselt-film",
)
WHY_DENSITY_DIFFERENCE = Why(
    "The film is driven by its weight, less the buoyancy of the vapour.",
    "يتحرك الغشاء بفعل وزنه مطروحًا منه قوة طفو البخار.",
    "falling-film",
)

STEAM_AND_WALL = Group(
    VAPOUR_AND_WALL, (*VAPOUR.inputs(pressure="1 atm", temperature="100 °C"), Number(SURFACE_TEMPERATURE, "80 °C"))
)
WATER_FILM = (
    FLUID.number(LIQUID_DENSITY, "965.3 kg/m³"),
    FLUID.number(LIQUID_CONDUCTIVITY, "0.673 W/(m·K)"),
    FLUID.number(LIQUID_VISCOSITY, "314e-6 Pa·s"),
    Number(VAPOUR_DENSITY, "0.598 kg/m³", optional=ALWAYS, may_be_zero=True, hint=VAPOUR_DENSITY_HINT, looked_up=True),
)


def steam_properties(specific_heat_optional: When) -> Group:
    specific_heat = FLUID.number(LIQUID_SPECIFIC_HEAT, "4205 J/(kg·K)")
    return Group(
        PROPERTIES,
        (
            FLUID.number(LATENT_HEAT, "2257 kJ/kg"),
            *WATER_FILM,
            replace(specific_heat, optional=FLUID.picked | specific_heat_optional, hint=SPECIFIC_HEAT_HINT),
        ),
    )


def on_a_wall(sheet: Worksheet, *, specific_heat: bool) -> None:
    """Put on the sheet the temperature difference, and the properties of a film between the vapour and the wall."""
    sheet.assume(UNIFORM_WALL)
    saturation, wall = VAPOUR.temperature(sheet), sheet[SURFACE_TEMPERATURE]
    VAPOUR.properties(sheet).get(LATENT_HEAT)
    temperature_difference(sheet, saturation)
    _check_freezing(sheet, saturation, wall)
    film = sheet.step(FILM_TEMPERATURE, (saturation + wall) / 2, WHY_FILM_TEMPERATURE)
    liquid = FLUID.saturated(sheet, film, AT_FILM_TEMPERATURE)
    if specific_heat:
        liquid.get(LIQUID_SPECIFIC_HEAT)
    draining(sheet, liquid)


def temperature_difference(sheet: Worksheet, saturation: Variable) -> Variable:
    require_below(sheet[SURFACE_TEMPERATURE], saturation, NEEDS_A_COLDER_WALL)
    return sheet.step(DIFFERENCE, saturation - sheet[SURFACE_TEMPERATURE], WHY_DIFFERENCE)


def draining(sheet: Worksheet, liquid: Source) -> None:
    """The properties that decide how a film flows and conducts."""
    sheet.assume(PURE_VAPOUR, DRAINS_BY_WEIGHT)
    FLUID.note_typed(sheet, LATENT_HEAT, *OF_THE_LIQUID, LIQUID_SPECIFIC_HEAT, VAPOUR_DENSITY, VAPOUR_VISCOSITY)
    density, *_ = (liquid.get(each) for each in OF_THE_LIQUID)
    if VAPOUR_DENSITY not in sheet and not FLUID.fluid(sheet):
        sheet.assume(LIGHT_VAPOUR)
        return
    vapour = VAPOUR.properties(sheet).get(VAPOUR_DENSITY)
    if vapour.given:
        require_below(vapour, density, MUST_DRAIN)
    require_above(density, vapour, MUST_DRAIN)
    sheet.step(DENSITY_DIFFERENCE, density - vapour, WHY_DENSITY_DIFFERENCE)


def _check_freezing(sheet: Worksheet, saturation: Variable, wall: Variable) -> None:
    if not (fluid := FLUID.fluid(sheet)):
        return
    name, freezing = fluid.label.in_a_sentence, Measure(states.limits(fluid).coldest, TEMPERATURE)
    coldest_wall = Measure(2 * freezing.si - saturation.value, TEMPERATURE)
    if wall.value < coldest_wall.si:
        cause = FROZEN_FILM.fill(value=wall.measure, fluid=name, freezing=freezing, limit=coldest_wall)
        raise refuse(wall.quantity, cause)
    if wall.value < freezing.si:
        sheet.warn(FREEZES.fill(fluid=name, limit=freezing, temperature=wall.measure))
