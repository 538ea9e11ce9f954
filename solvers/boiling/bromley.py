"""Stable film boiling: the vapour's properties, conduction across the film, and radiation through it."""

from collections.abc import Iterable
from contextlib import suppress

from solvers.boiling.fluid import FLUID, SATURATED, require_lighter_vapour
from solvers.boiling.shared import EXCESS, surface_temperature
from solvers.core.algebra.expressions import Carrying, Equation, Variable, lift
from solvers.core.algebra.functions import GRAVITY, fraction
from solvers.core.inputs import Choice
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    COEFFICIENT,
    DIAMETER,
    FILM_TEMPERATURE,
    LATENT_HEAT,
    NUSSELT,
    PRESSURE,
    SATURATION_TEMPERATURE,
    SURFACE_TEMPERATURE,
)
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import Refusal, refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties import states
from solvers.properties.fluids import Fluid
from solvers.properties.lookup import AS_GAS, WHY_SINGLE_PHASE, Source, blaming
from solvers.properties.two_phase import (
    CORRECTED_LATENT_HEAT,
    LIQUID_DENSITY,
    VAPOUR_CONDUCTIVITY,
    VAPOUR_DENSITY,
    VAPOUR_SPECIFIC_HEAT,
    VAPOUR_VISCOSITY,
)

EMISSIVITY = Quantity("emissivity", "ε", kinds.FRACTION, Text("Emissivity of the surface", "انبعاثية السطح"))
FILM_RAYLEIGH = Quantity("film_rayleigh", "Ra_v", kinds.NUMBER, Text("Rayleigh number of the film", "رقم رايلي للغشاء"))
CONVECTION = Quantity(
    "convection_coefficient", "h_conv", kinds.COEFFICIENT, Text("Convection coefficient", "معامل الحمل")
)
RADIATION = Quantity(
    "radiation_coefficient", "h_rad", kinds.COEFFICIENT, Text("Radiation coefficient", "معامل الإشعاع")
)
LIQUID_PROPERTIES = (LIQUID_DENSITY, LATENT_HEAT)
VAPOUR_PROPERTIES = (VAPOUR_DENSITY, VAPOUR_SPECIFIC_HEAT, VAPOUR_CONDUCTIVITY, VAPOUR_VISCOSITY)

CYLINDER, FLAT_HEATER = 0.62, 0.425
"""Bromley's constant, which goes with the diameter, and Berenson's, which goes with the capillary length."""
STEFAN_BOLTZMANN = Carrying(lift(5.67e-8), {kinds.HEAT_FLUX: 1, kinds.TEMPERATURE_DIFFERENCE: -4})

SUPERHEAT_SHARES = {"notes": 0.4, "incropera": 0.8}
CORRECTION = Choice(
    "latent_correction",
    Text("Superheat added to the latent heat", "حرارة التحميص المضافة إلى الحرارة الكامنة"),
    {
        "notes": Text("0.4 of it (the notes)", "`0.4` منها (المذكرة)"),
        "incropera": Text("0.8 of it (Incropera)", "`0.8` منها (إنكروبيرا)"),
    },
)
COMBINATION = Choice(
    "combination",
    Text("Add the radiation by", "طريقة إضافة الإشعاع"),
    {
        "three_quarters": Text("The three-quarters rule", "قاعدة الأرباع الثلاثة"),
        "implicit": Text("Bromley's implicit equation", "معادلة بروملي الضمنية"),
    },
)

IN_THE_FILM = Text("The vapour in the film is superheated.", "البخار في الغشاء محمص.")
TOO_HOT = Text(
    "The data for {fluid} end at {end}, so the surface may be at most {limit}. Beyond that, type the properties.",
    "تنتهي بيانات {fluid} عند {end}، فيجب ألا تزيد درجة حرارة السطح على {limit}. وفوق ذلك اكتب خواص البخار بنفسك.",
)
WHY_FILM_TEMPERATURE = Why(
    "The vapour's properties are taken halfway between the surface and the liquid.",
    "تؤخذ خواص البخار عند متوسط درجتي حرارة السطح والسائل.",
    "vapour-film",
)
WHY_CORRECTION = Why(
    "The vapour leaves superheated, so each kilogram carries away more than its latent heat.",
    "يغادر البخار محمصًا، فيحمل كل كيلوجرام منه أكثر من حرارته الكامنة.",
    "vapour-film",
)
WHY_RAYLEIGH = Why(
    "This group holds the bracket of Bromley's relation: buoyancy sweeps the vapour away, and viscosity holds it back.",
    "تجمع هذه المجموعة ما بين قوسي علاقة بروملي: فالطفو يزيح البخار، واللزوجة تعوقه.",
    "vapour-film",
)
WHY_NUSSELT = Why(
    "This is Bromley's relation for a horizontal cylinder, without dimensions.",
    "هذه علاقة بروملي للأسطوانة الأفقية في صورة لا بُعدية.",
    "vapour-film",
)
WHY_CONVECTION = Why(
    "The heat is conducted across the film, so the conductivity is the vapour's.",
    "تعبر الحرارة الغشاء بالتوصيل، فالموصلية هنا موصلية البخار.",
    "vapour-film",
)
WHY_RADIATION = Why(
    "The surface radiates through the film to the liquid. The temperatures are in kelvin.",
    "يشع السطح إلى السائل عبر الغشاء. ودرجات الحرارة هنا بالكلفن.",
    "vapour-film",
)
WHY_THREE_QUARTERS = Why(
    "Radiation makes more vapour and thickens the film, so only three quarters of it is a gain.",
    "يولِّد الإشعاع مزيدًا من البخار فيزيد سُمك الغشاء، ولذلك لا يُضاف منه إلا ثلاثة أرباعه.",
    "vapour-film",
)
WHY_IMPLICIT = Why(
    "Radiation thickens the film, so the coefficients do not simply add. The equation is solved by trial.",
    "يزيد الإشعاع سُمك الغشاء، فلا يُجمع المعاملان جمعًا بسيطًا. وتُحل المعادلة بالمحاولة والخطأ.",
    "vapour-film",
)


def hottest_surface(fluid: Fluid, saturation: float) -> float:
    """It puts the film at the end of the fluid's data."""
    return 2 * states.limits(fluid).hottest - saturation


def look_up_vapour(sheet: Worksheet) -> None:
    surface, saturation = sheet[SURFACE_TEMPERATURE], sheet[SATURATION_TEMPERATURE]
    film = sheet.step(FILM_TEMPERATURE, (surface + saturation) / 2, WHY_FILM_TEMPERATURE)
    if (fluid := FLUID.fluid(sheet)) and not all(each in sheet for each in VAPOUR_PROPERTIES):
        name, pressure = fluid.label.in_a_sentence, SATURATED.properties(sheet).get(PRESSURE)
        if surface.value > (limit := hottest_surface(fluid, saturation.value)):
            end = Measure(states.limits(fluid).hottest, kinds.TEMPERATURE)
            raise refuse(surface.quantity, TOO_HOT.fill(fluid=name, end=end, limit=Measure(limit, kinds.TEMPERATURE)))
        with blaming(surface.quantity):
            state = states.at(fluid, film.value, pressure.value)
        where = {"temperature": film.measure, "pressure": pressure.measure}
        why = WHY_SINGLE_PHASE.fill(fluid=name, phase=AS_GAS, reason=IN_THE_FILM, **where)
        source = Source(sheet, lambda: state, lambda: why, (film, pressure))
        for each in VAPOUR_PROPERTIES:
            source.get(each, each.name.removeprefix("vapour_"))
    require_lighter_vapour(sheet)


def films(saturated: Worksheet, excesses: Iterable[float]) -> list[Worksheet]:
    """Copies of a sheet, with the vapour's properties at each excess temperature for which there are data."""
    sheets = []
    for excess in excesses:
        sheet = saturated.scratch(Variable(EXCESS, excess))
        surface_temperature(sheet)
        with suppress(Refusal):
            look_up_vapour(sheet)
            sheets.append(sheet)
    return sheets


def convection(sheet: Worksheet, size: Variable, constant: float, correction: str = "notes") -> Variable:
    vapour, specific_heat, conductivity, viscosity = (sheet[each] for each in VAPOUR_PROPERTIES)
    excess, share = sheet[EXCESS], SUPERHEAT_SHARES[correction]
    latent_heat = sheet.step(CORRECTED_LATENT_HEAT, sheet[LATENT_HEAT] + share * specific_heat * excess, WHY_CORRECTION)
    buoyancy = vapour * (sheet[LIQUID_DENSITY] - vapour) / viscosity
    group = buoyancy * (GRAVITY * size**3 / conductivity) * (latent_heat / excess)
    rayleigh = sheet.step(FILM_RAYLEIGH, group, WHY_RAYLEIGH)
    nusselt = sheet.step(NUSSELT, constant * rayleigh ** fraction(1, 4), WHY_NUSSELT)
    return sheet.step(CONVECTION, nusselt * conductivity / size, WHY_CONVECTION)


def _radiation(sheet: Worksheet) -> Variable:
    fourth_powers = sheet[SURFACE_TEMPERATURE] ** 4 - sheet[SATURATION_TEMPERATURE] ** 4
    return sheet.step(RADIATION, STEFAN_BOLTZMANN * sheet[EMISSIVITY] * (fourth_powers / sheet[EXCESS]), WHY_RADIATION)


def coefficient(sheet: Worksheet, correction: str, combination: str) -> Variable:
    """Of a cylinder, with convection and radiation together."""
    conducted, radiated = convection(sheet, sheet[DIAMETER], CYLINDER, correction), _radiation(sheet)
    if combination == "three_quarters":
        return sheet.step(COEFFICIENT, conducted + fraction(3, 4) * radiated, WHY_THREE_QUARTERS)
    return sheet.root(
        COEFFICIENT,
        lambda h: Equation(h ** fraction(4, 3), conducted ** fraction(4, 3) + radiated * h ** fraction(1, 3)),
        WHY_IMPLICIT,
        near=conducted.value + radiated.value,
    )
