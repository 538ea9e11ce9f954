"""The fluid on a convection form, and its properties at the temperature that a method calls for."""

from collections.abc import Sequence
from dataclasses import replace

from solvers.convection.shared import BULK_TEMPERATURE
from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.inputs import ALWAYS, Choice, Group, Input, Number, When
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    DENSITY,
    EXPANSION,
    FILM_TEMPERATURE,
    FLUID_TEMPERATURE,
    GAS_CONSTANT,
    PRESSURE,
    SURFACE_TEMPERATURE,
    SURFACE_VISCOSITY,
    VISCOSITY,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import PROPERTIES, Transport
from solvers.properties.lookup import FluidField, Source

SPECIFIC_GRAVITY = Quantity("specific_gravity", "SG", kinds.NUMBER, Text("Specific gravity", "الكثافة النسبية"))
WATER_DENSITY = Quantity("water_density", "ρ_w", kinds.DENSITY, Text("Density of water", "كثافة الماء"))

FLUID = FluidField.offering(opens_with="water")
AS_AN_IDEAL_GAS = Text("That of an ideal gas", "كما في الغاز المثالي")
DENSITY_AS = Choice(
    "density_as",
    Text("The density is", "الكثافة"),
    {
        "given": Text("Given", "معطاة"),
        "specific_gravity": Text("Found from a specific gravity", "تُحسب من الكثافة النسبية"),
        "ideal_gas": AS_AN_IDEAL_GAS,
    },
)
BY_GRAVITY, IDEAL_GAS = DENSITY_AS.among("specific_gravity"), DENSITY_AS.among("ideal_gas")

UNHEATED = Text(
    "No heat is exchanged, so the whole fluid is at this temperature.",
    "لا يوجد تبادل حراري، فالمائع كله عند درجة الحرارة هذه.",
)
AT_THE_FILM = Text(
    "This is the film temperature, which stands for the whole boundary layer.",
    "وهذه درجة حرارة الغشاء، وهي تمثل الطبقة الحدية كلها.",
)
IN_THE_STREAM = Text(
    "Whitaker fitted his correlation with properties at the temperature of the free stream, not of the film.",
    "وضع ويتاكر علاقته بخواص مأخوذة عند درجة حرارة التيار الحر، لا درجة حرارة الغشاء.",
)
IN_THE_BULK = Text(
    "The relations for a pipe take properties at the bulk temperature, that of the stream once mixed.",
    "تؤخذ الخواص في علاقات الأنابيب عند درجة حرارة جملة المائع، أي درجة حرارة التيار بعد خلطه.",
)
AT_THE_WALL = Text(
    "This one property belongs to the surface temperature: it corrects for the fluid next to the wall.",
    "تؤخذ هذه الخاصية وحدها عند درجة حرارة السطح، لأنها تصحح أثر المائع الملاصق للجدار.",
)

WHY_FILM = Why(
    "The fluid in the boundary layer lies between the two temperatures, so its properties are taken half way.",
    "تقع درجة حرارة المائع في الطبقة الحدية بين الدرجتين، فتؤخذ خواصه عند منتصف ما بينهما.",
    "property-temperature",
)
WHY_SPECIFIC_GRAVITY = Why(
    "The specific gravity is the density as a multiple of that of water.",
    "الكثافة النسبية هي نسبة كثافة المائع إلى كثافة الماء.",
)
WHY_IDEAL_GAS = Why(
    "The ideal gas law, with the temperature in kelvins.",
    "نطبق قانون الغاز المثالي، ودرجة الحرارة فيه بالكلفن.",
    "property-temperature",
)


def liquid_group(properties: Sequence[Input], *others: Input, temperature: When | None = None) -> Group:
    """It opens on water, and a typed density may be a specific gravity. `temperature` says when to ask for one."""
    state = [Number(BULK_TEMPERATURE, "35 °C", temperature)] if temperature else []
    by_gravity = Number(SPECIFIC_GRAVITY, "0.99", BY_GRAVITY), Number(WATER_DENSITY, "1000 kg/m³", BY_GRAVITY)
    fields = _with_density_as("specific_gravity", properties, by_gravity)
    return Group(labels.FLUID, (FLUID.choice, *state, Number(PRESSURE, "1 atm", FLUID.picked), *fields, *others))


def gas_group(properties: Sequence[Input], *others: Input, temperature: When | None = None) -> Group:
    """It opens on air, and a typed density may follow from the gas law."""
    choice = replace(FLUID.choice, opens_with="air")
    fields = _with_density_as("ideal_gas", properties, [Number(GAS_CONSTANT, "287 J/(kg·K)", IDEAL_GAS)])
    choices = [each for each in fields if isinstance(each, Choice)]
    numbers = [each for each in fields if isinstance(each, Number)]
    state = [Number(FLUID_TEMPERATURE, "20 °C", temperature)] if temperature else []
    pressure = Number(PRESSURE, "1 atm", FLUID.picked | IDEAL_GAS)
    return Group(labels.FLUID, (choice, *choices, *state, pressure, *numbers, *others))


def _with_density_as(key: str, properties: Sequence[Input], instead: Sequence[Number]) -> list[Input]:
    fields: list[Input] = []
    for each in properties:
        if each.name == DENSITY.name:
            options = {name: DENSITY_AS.options[name] for name in ("given", key)}
            fields.append(replace(DENSITY_AS, options=options, when=each.when & FLUID.typed))
            fields += replace(each, when=(each.when & FLUID.picked) | DENSITY_AS.among("given")), *instead
        else:
            fields.append(each)
    return fields


def density_group() -> Group:
    """For a solver that needs only the density, and says more if it knows the viscosity."""
    hint = Text(
        "Gives the Reynolds number. For a fluid from the list it is looked up.",
        "منها يُحسب رقم رينولدز، وتؤخذ من الجداول إذا اخترت مائعًا من القائمة.",
    )
    viscosity = Number(VISCOSITY, "7.19e-4 Pa·s", optional=ALWAYS, hint=hint, looked_up=True)
    return liquid_group([FLUID.number(DENSITY, "994 kg/m³")], viscosity, temperature=FLUID.picked)


def is_picked(sheet: Worksheet) -> bool:
    return FLUID.fluid(sheet) is not None


def follows_temperature(sheet: Worksheet) -> bool:
    return is_picked(sheet) or GAS_CONSTANT in sheet


def at(sheet: Worksheet, temperature: Quantity, reason: Text, *, phase_at: Quantity = FLUID_TEMPERATURE) -> Transport:
    """The temperatures need be on the sheet only if the properties follow them."""
    if SPECIFIC_GRAVITY in sheet:
        sheet.step(DENSITY, sheet[SPECIFIC_GRAVITY] * sheet[WATER_DENSITY], WHY_SPECIFIC_GRAVITY)
    if GAS_CONSTANT in sheet:
        sheet.step(DENSITY, sheet[PRESSURE] / (sheet[GAS_CONSTANT] * sheet[temperature]), WHY_IDEAL_GAS)
    if not is_picked(sheet):
        return Transport(Source.typed(sheet))
    FLUID.note_typed(sheet, *PROPERTIES, SURFACE_VISCOSITY, EXPANSION)
    return Transport(FLUID.single_phase(sheet, sheet[temperature], reason, phase_at=sheet[phase_at]))


def unheated(sheet: Worksheet) -> Transport:
    return at(sheet, FLUID_TEMPERATURE, UNHEATED)


def film(sheet: Worksheet, surface: Quantity = SURFACE_TEMPERATURE) -> Expr:
    return (sheet[surface] + sheet[FLUID_TEMPERATURE]) / 2


def at_the_film(sheet: Worksheet) -> Transport:
    if follows_temperature(sheet) and FILM_TEMPERATURE not in sheet:
        sheet.step(FILM_TEMPERATURE, film(sheet), WHY_FILM)
    return at(sheet, FILM_TEMPERATURE, AT_THE_FILM)


def surface_viscosity(sheet: Worksheet, phase_at: Quantity = FLUID_TEMPERATURE) -> Variable:
    if typed := sheet.get(SURFACE_VISCOSITY):
        return typed
    wall = FLUID.single_phase(sheet, sheet[SURFACE_TEMPERATURE], AT_THE_WALL, phase_at=sheet[phase_at])
    return wall.get(SURFACE_VISCOSITY, "viscosity")


def check_phase(sheet: Worksheet, stream: Quantity, *others: Quantity) -> None:
    """Warn of a change of phase between the stream and any of the other temperatures that this case has."""
    if is_picked(sheet):
        FLUID.check_phase(sheet, sheet[stream], *(sheet[each] for each in others if each in sheet))
