"""How each transient solver makes the typical mistakes."""

from solvers.core.slips import Slip
from solvers.transient.slips import mistakes

_ROUND = {"shape": ["sphere", "long_cylinder", "short_cylinder"]}
_FOR_TIME = {"find": ["time"]}
_FOR_TEMPERATURE = {"find": ["temperature"]}
_FOR_COEFFICIENT = {"find": ["coefficient"]}
_HELD = {"boundary": ["temperature"]}
_IN_A_FLUID = {"boundary": ["convection"]}

_DIAMETER_FOR_RADIUS = Slip(mistakes.DIAMETER_FOR_RADIUS, {"radius": "diameter"})

LUMPED = (
    Slip(mistakes.SIZE_FOR_LENGTH, {"characteristic_length": "radius"}, only=_ROUND),
    Slip(mistakes.SIZE_FOR_LENGTH, {"characteristic_length": "edge"}, only={"shape": ["cube"]}),
    _DIAMETER_FOR_RADIUS,
    Slip(mistakes.WHOLE_THICKNESS, choices={"shape": "insulated_plate"}, only={"shape": ["plate"]}),
    Slip(mistakes.HALF_THICKNESS, {"characteristic_length": "thickness / 2"}, only={"shape": ["insulated_plate"]}),
    Slip(mistakes.ENDS_LEFT_OUT, choices={"shape": "long_cylinder"}, only={"shape": ["short_cylinder"]}),
    Slip(mistakes.CHANGE_FOR_REMAINDER, {"temperature_ratio": "1 - temperature_ratio"}),
    Slip(
        mistakes.FLUID_NOT_SUBTRACTED,
        {"temperature_ratio": "(final_temperature - 273.15) / (initial_temperature - 273.15)"},
        only={"find": ["time", "coefficient"]},
    ),
    Slip(
        mistakes.FLUID_NOT_SUBTRACTED,
        {"final_temperature": "273.15 + temperature_ratio * (initial_temperature - 273.15)"},
        only=_FOR_TEMPERATURE,
    ),
    Slip(mistakes.COMMON_LOGARITHM, {"time": "-time_constant * log10(temperature_ratio)"}, only=_FOR_TIME),
    Slip(
        mistakes.COMMON_LOGARITHM,
        {"heat_transfer_coefficient": "heat_transfer_coefficient / ln(10)"},
        only=_FOR_COEFFICIENT,
    ),
    Slip(
        mistakes.TIME_LEFT_OUT, {"heat_transfer_coefficient": "heat_transfer_coefficient * time"}, only=_FOR_COEFFICIENT
    ),
    Slip(
        mistakes.MIXED_LENGTHS,
        {
            "time_constant": "time_constant * (radius / characteristic_length)^2",
            "fourier": "fourier * (characteristic_length / radius)^2",
        },
        only=_ROUND | {"find": ["time", "temperature"]},
    ),
    Slip(mistakes.WRONG_CONDUCTIVITY, {"fluid_conductivity": "conductivity"}),
    Slip(
        mistakes.WRONG_CONDUCTIVITY,
        {
            "biot": "biot * conductivity / fluid_conductivity",
            "time_constant": "time_constant * fluid_conductivity / conductivity",
        },
    ),
    Slip(
        mistakes.INITIAL_RATE_THROUGHOUT,
        {"heat": "initial_heat_rate * time", "heat_per_area": "initial_heat_flux * time"},
    ),
    Slip(
        mistakes.ALL_THE_HEAT,
        {"heat": "initial_heat_rate * time_constant", "heat_per_area": "initial_heat_flux * time_constant"},
    ),
)

_BODY_ALONE = {"time_constant": "heat_capacity / (heat_transfer_coefficient * area)"}

BATH = (
    Slip(mistakes.ENDLESS_BATH, _BODY_ALONE | {"equilibrium_temperature": "bath_initial_temperature"}),
    Slip(mistakes.ENDLESS_BATH, _BODY_ALONE),
    _DIAMETER_FOR_RADIUS,
    Slip(mistakes.CHANGE_FOR_REMAINDER, {"temperature_ratio": "1 - temperature_ratio"}),
)

_RATIOS = ("centre_ratio", "surface_ratio", "mean_ratio", "temperature_ratio")
_FIRST_DECAY = "exp(-eigenvalue^2 * fourier)"


def _of_shape(dimensions: int, *shapes: str) -> list[Slip]:
    """The slips whose formulas depend on the shape. Its volume over area is the conduction length over `dimensions`."""
    shape = {"shape": list(shapes)}
    slips = [
        Slip(
            mistakes.LUMPED_TOO_FAR,
            dict.fromkeys(_RATIOS, f"exp(-{dimensions} * biot * fourier)"),
            only=shape | _IN_A_FLUID | _FOR_TEMPERATURE,
        ),
        Slip(
            mistakes.ONE_TERM_TOO_SOON,
            {
                "centre_ratio": f"series_coefficient * {_FIRST_DECAY}",
                # C·X at the surface, with the eigenvalue's equation used to remove the sines and Bessel functions.
                "surface_ratio": f"2 * biot / (eigenvalue^2 + biot * (biot + 2 - {dimensions})) * {_FIRST_DECAY}",
            },
            only=shape | _FOR_TEMPERATURE,
        ),
    ]
    if dimensions > 1:
        slips += [
            Slip(
                mistakes.LUMPED_BIOT_IN_SERIES,
                {"biot": f"biot / {dimensions}"},
                only=shape | _IN_A_FLUID | {"find": ["time", "temperature"]},
            ),
            Slip(mistakes.RADIUS_IN_HEAT, {"heat_per_area": f"{dimensions} * heat_per_area"}, only=shape),
        ]
    return slips


SERIES = (
    Slip(mistakes.WHOLE_THICKNESS, choices={"shape": "insulated_slab"}, only={"shape": ["slab"]}),
    Slip(mistakes.HALF_THICKNESS, choices={"shape": "slab"}, only={"shape": ["insulated_slab"]}),
    _DIAMETER_FOR_RADIUS,
    Slip(mistakes.CHANGE_FOR_REMAINDER, {ratio: f"1 - {ratio}" for ratio in _RATIOS}),
    # The place that is chosen is worked out first, so the other can copy it.
    Slip(mistakes.CENTRE_AND_MEAN, {"centre_ratio": "mean_ratio"}, {"place": "mean"}, _FOR_TEMPERATURE),
    Slip(mistakes.CENTRE_AND_MEAN, {"mean_ratio": "centre_ratio"}, {"place": "centre"}, _FOR_TEMPERATURE),
    Slip(
        mistakes.CENTRE_AND_MEAN,
        {"fourier": "ln(series_coefficient / mean_ratio) / eigenvalue^2"},
        only=_FOR_TIME | {"place": ["mean"]},
    ),
    Slip(
        mistakes.CENTRE_AND_MEAN,
        # Squaring the root refuses the negative time that this gives early on.
        {"fourier": "(sqrt(ln(8 / (pi^2 * centre_ratio))) / eigenvalue)^2"},
        only=_HELD | _FOR_TIME | {"shape": ["slab", "insulated_slab"], "place": ["centre"]},
    ),
    Slip(mistakes.ALL_THE_HEAT, {"heat_per_area": "heat_per_area / heat_fraction"}),
    *_of_shape(1, "slab", "insulated_slab"),
    *_of_shape(2, "cylinder"),
    *_of_shape(3, "sphere"),
)

SEMI_INFINITE = (
    Slip(mistakes.ERF_AND_ERFC, {"temperature": "surface_temperature + initial_temperature - temperature"}, only=_HELD),
    Slip(mistakes.TWO_DROPPED, {"similarity_variable": "depth / diffusion_length"}, only=_FOR_TEMPERATURE),
    Slip(mistakes.TWO_DROPPED, {"depth": "similarity_variable * diffusion_length"}, only={"find": ["depth"]}),
    Slip(mistakes.TWO_DROPPED, {"diffusion_length": "depth / similarity_variable"}, only=_HELD | _FOR_TIME),
    Slip(mistakes.FINAL_FLUX_THROUGHOUT, {"heat_per_area": "heat_flux * time"}),
)
