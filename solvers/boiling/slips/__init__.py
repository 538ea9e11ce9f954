"""How each boiling solver makes the typical mistakes."""

from solvers.boiling.slips import bubbles, film, pool, relations
from solvers.core.slips import Slip

_SURFACE_FOR_EXCESS = Slip(pool.SURFACE_FOR_EXCESS, {"excess_temperature": "surface_temperature - 273.15"})
_EXCESS_FOR_SURFACE = Slip(pool.EXCESS_FOR_SURFACE, {"surface_temperature": "excess_temperature + 273.15"})
_BOILS_AT_100 = Slip(pool.BOILS_AT_100, {"saturation_temperature": "373.15"})
_ROOT_LOST = Slip(bubbles.ROOT_LOST, {"capillary_length": "capillary_length^2"})
# Only a cylinder has both a diameter and a length.
_SIDE_AREA = (
    Slip(pool.CROSS_SECTION, {"area": "area * diameter / (4 * length)"}),
    Slip(pool.HALF_THE_SIDE, {"area": "pi * (diameter / 2) * length"}),
)
_ZUBER = (
    Slip(relations.DENSITY_OUTSIDE_THE_ROOT, {"critical_heat_flux": "critical_heat_flux * sqrt(vapour_density)"}),
    Slip(
        relations.SQUARE_ROOT,
        {"critical_heat_flux": "critical_heat_flux * (g * surface_tension * (liquid_density - vapour_density))^(1/4)"},
    ),
)
_FOR_THE_FLUX, _FOR_THE_TEMPERATURE = {"find": ["heat_flux"]}, {"find": ["surface_temperature"]}
_FOR_THE_SUPERHEAT = {"find": ["superheat"]}

WIRE = (
    *_SIDE_AREA,
    _SURFACE_FOR_EXCESS,
    _EXCESS_FOR_SURFACE,
    _BOILS_AT_100,
    Slip(relations.CUBE_LOST, {"excess_temperature": "excess_temperature^3"}, only={"find": ["excess_temperature"]}),
)
BUBBLE = (
    Slip(bubbles.DIAMETER_FOR_RADIUS, {"radius": "2 * radius"}, only=_FOR_THE_SUPERHEAT),
    Slip(bubbles.UNIVERSAL_CONSTANT, {"gas_constant": "8314"}),
    Slip(bubbles.UNIVERSAL_CONSTANT, {"gas_constant": "8.314"}),
    Slip(
        bubbles.CELSIUS, {"superheat": "superheat * (1 - 273.15 / saturation_temperature)^2"}, only=_FOR_THE_SUPERHEAT
    ),
)
DEPARTURE = (
    Slip(bubbles.RADIANS, {"contact_angle": "contact_angle * pi / 180"}),
    Slip(bubbles.TENSIONS_INVERTED, {"tension_ratio": "1 / tension_ratio"}),
    _ROOT_LOST,
)
NUCLEATE = (
    _SURFACE_FOR_EXCESS,
    _EXCESS_FOR_SURFACE,
    _BOILS_AT_100,
    Slip(pool.PAN_AREA, {"area": "pi * diameter^2"}, only={"heater": ["disc"]}),
    *_SIDE_AREA,
    Slip(relations.CUBE_LOST, {"bubble_reynolds": "bubble_reynolds^(1/3)"}, only=_FOR_THE_FLUX),
    Slip(
        relations.CUBE_LOST,
        {"excess_temperature": "excess_temperature * bubble_reynolds^(2/3)"},
        only=_FOR_THE_TEMPERATURE,
    ),
    Slip(relations.OTHER_EXPONENT, {"prandtl_exponent": "1 + 1.7 - prandtl_exponent"}),
    Slip(relations.KILOJOULES, {"latent_heat": "latent_heat / 1000"}),
    _ROOT_LOST,
    *_ZUBER,
)
LOW_FLUX = (
    Slip(relations.OTHER_POSITION, choices={"orientation": "vertical"}, only={"orientation": ["horizontal"]}),
    Slip(relations.OTHER_POSITION, choices={"orientation": "horizontal"}, only={"orientation": ["vertical"]}),
    Slip(relations.GRASHOF_ALONE, {"liquid_prandtl": "1"}),
    Slip(relations.DYNAMIC_VISCOSITY, {"grashof": "grashof / liquid_density^2"}),
    _SURFACE_FOR_EXCESS,
)
CRITICAL = (*_ZUBER, *_SIDE_AREA)
FILM = (
    Slip(
        film.CELSIUS,
        {
            "radiation_coefficient": "5.67e-8 * emissivity"
            " * ((surface_temperature - 273.15)^4 - (saturation_temperature - 273.15)^4) / excess_temperature"
        },
    ),
    Slip(film.BLACK_SURFACE, {"emissivity": "1"}),
    Slip(film.RADIATION_ADDED_WHOLE, {"heat_transfer_coefficient": "convection_coefficient + radiation_coefficient"}),
    Slip(film.RADIATION_LEFT_OUT, {"heat_transfer_coefficient": "convection_coefficient"}),
    Slip(film.NO_SUPERHEAT, {"corrected_latent_heat": "latent_heat"}),
    Slip(pool.HALF_THE_SIDE, {"heat_rate_per_length": "heat_flux * pi * diameter / 2"}),
    _SURFACE_FOR_EXCESS,
    _BOILS_AT_100,
)
