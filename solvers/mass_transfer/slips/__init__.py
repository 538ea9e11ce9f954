"""How each mass transfer solver makes the typical mistakes."""

from solvers.core.slips import Slip
from solvers.mass_transfer.slips import diffusion, gases, streams

_CELSIUS = Slip(gases.CELSIUS, {"temperature": "temperature - 273.15"})
_MOLES_FOR_MASS = Slip(gases.MOLES_FOR_MASS, {"molar_mass": "1"})
_CONSTANT_OF_AIR = Slip(gases.CONSTANT_OF_AIR, {"molar_mass": "8314 / 287"})
_DIAMETER_FOR_RADIUS = Slip(diffusion.DIAMETER_FOR_RADIUS, {"diameter": "2 * diameter"})
_LEWIS_INVERTED = Slip(streams.LEWIS_INVERTED, {"lewis": "1 / lewis"})
_STEFANS_LAW = (
    # (p_1 − p_2)/P, written without p_1, whose name depends on the source.
    Slip(diffusion.LINEAR_LAW, {"driving_force": "1 - exp(-driving_force)"}, only={"far_side": ["dry"]}),
    Slip(diffusion.LINEAR_LAW, {"driving_force": "(1 - exp(-driving_force)) * (1 - partial_pressure_2 / pressure)"}),
    Slip(diffusion.COMMON_LOGARITHM, {"driving_force": "driving_force / ln(10)"}),
    Slip(diffusion.FAR_SIDE_EMPTY, {"driving_force": "driving_force - ln(1 - partial_pressure_2 / pressure)"}),
    # The temperature itself stays, since properties are looked up at it.
    Slip(gases.CELSIUS, {"pure_density": "pure_density * temperature / (temperature - 273.15)"}),
    _CONSTANT_OF_AIR,
    _MOLES_FOR_MASS,
)
_EVAPORATION = (
    Slip(streams.LAMINAR_KEPT, choices={"regime": "laminar"}, only={"regime": ["mixed", "turbulent"]}),
    Slip(streams.LAMINAR_START_LEFT_OUT, choices={"regime": "turbulent"}, only={"regime": ["mixed"]}),
    Slip(streams.DRY_STREAM, {"air_concentration": "0"}),
    Slip(
        streams.HUMIDITY_AS_THE_DRIVE,
        {"air_concentration": "surface_concentration * (1 - relative_humidity)"},
        only={"temperatures": ["same"]},
    ),
    Slip(
        gases.CELSIUS,
        {
            name: f"{name} * surface_temperature / (surface_temperature - 273.15)"
            for name in ("surface_concentration", "air_concentration")
        },
        only={"temperatures": ["same"]},
    ),
    _CONSTANT_OF_AIR,
    _MOLES_FOR_MASS,
)

MIXTURE = (
    Slip(
        gases.FRACTIONS_CONFUSED,
        {"mass_fraction_a": "mole_fraction_a", "mass_fraction_b": "1 - mass_fraction_a"},
        only={"composition": ["pressure_fraction", "mole_fraction", "partial_pressures", "molar_mass"]},
    ),
    Slip(gases.FRACTIONS_CONFUSED, {"mole_fraction_a": "mass_fraction_a"}),
    Slip(gases.TOTAL_FOR_PARTIAL, {"partial_pressure_a": "pressure", "partial_pressure_b": "pressure"}),
    Slip(gases.MOLES_FOR_MASS, {"density_a": "molar_concentration_a", "density_b": "molar_concentration_b"}),
    Slip(gases.CONSTANT_OF_AIR, {"pressure": "density * 287 * temperature"}),
    _CELSIUS,
)
WALL = (
    Slip(diffusion.NO_GRADIENT, {"thickness": "1"}),
    Slip(diffusion.NO_GRADIENT, {"thickness": "1 / thickness"}),
    Slip(
        diffusion.MEAN_FOR_DIFFERENCE,
        {
            "molar_flux": "mass_diffusivity * (inner_molar_concentration + outer_molar_concentration) / 2 / thickness",
            "mass_flux": "mass_diffusivity * (inner_concentration + outer_concentration) / 2 / thickness",
        },
    ),
)
COUNTER = (
    Slip(diffusion.EQUAL_MASSES, {"molar_mass_b": "molar_mass_a"}),
    Slip(gases.MOLES_FOR_MASS, {"molar_mass_a": "1", "molar_mass_b": "1"}),
    _DIAMETER_FOR_RADIUS,
    _CELSIUS,
)
STEFAN = (*_STEFANS_LAW, _DIAMETER_FOR_RADIUS)
FALLING_LEVEL = (
    Slip(diffusion.PATH_HELD, {"mean_path_length": "initial_path_length"}),
    Slip(diffusion.PATH_HELD, {"mean_path_length": "final_path_length"}),
    Slip(gases.MILLIMETRES_OF_MERCURY, {"pure_density": "pure_density / 133.322"}),
    *_STEFANS_LAW,
)
CONVECTIVE = (
    Slip(streams.PRANDTL_FOR_SCHMIDT, {"schmidt": "0.71"}),
    Slip(streams.SCHMIDT_INVERTED, {"schmidt": "1 / schmidt"}),
    Slip(streams.LOCAL_FOR_MEAN, {"sherwood": "sherwood * 0.332 / 0.664"}, only={"regime": ["laminar"]}),
    Slip(streams.LOCAL_FOR_MEAN, {"sherwood": "0.0296 * reynolds^0.8 * schmidt^(1/3)"}, only={"regime": ["turbulent"]}),
    Slip(streams.WIDTH_FOR_LENGTH, {"length": "width", "width": "length"}),
    *_EVAPORATION,
)
ANALOGY = (
    _LEWIS_INVERTED,
    Slip(streams.EQUAL_DIFFUSIVITIES, choices={"analogy": "reynolds"}, only={"analogy": ["colburn"]}),
    *_EVAPORATION,
)
WET_BULB = (
    Slip(streams.DIFFERENCE_FOR_AIR, {"air_concentration": "concentration_difference"}),
    Slip(streams.SATURATION_AT_THE_WICK, {"relative_humidity": "air_concentration / surface_concentration"}),
    Slip(streams.SATURATION_AT_THE_WICK, {"relative_humidity": "vapour_pressure / wet_bulb_saturation_pressure"}),
    Slip(streams.EQUAL_DIFFUSIVITIES, {"lewis": "1"}),
    _LEWIS_INVERTED,
    _CONSTANT_OF_AIR,
)
HUMIDITY = (
    Slip(gases.TOTAL_FOR_DRY_AIR, {"specific_humidity": "0.622 * vapour_pressure / pressure"}),
    Slip(gases.RATIO_OF_MOLES, {"specific_humidity": "vapour_pressure / (pressure - vapour_pressure)"}),
    Slip(gases.HUMIDITIES_CONFUSED, {"percentage_saturation": "relative_humidity"}),
    Slip(gases.HUMIDITIES_CONFUSED, {"relative_humidity": "percentage_saturation"}),
)
