"""How each condensation solver makes the typical mistakes."""

from solvers.condensation.slips import film, tubes, upright
from solvers.core.slips import Mistake, Slip

_MEAN = "heat_transfer_coefficient"
_KILO = "1000^(1/4)"
_LAMINAR = {"regime": ["laminar", "automatic"]}
_RATED = {**_LAMINAR, "find": ["condensate"]}
_SIZED = {**_LAMINAR, "find": ["height"]}

_WALL_FOR_DIFFERENCE = Slip(film.WALL_FOR_DIFFERENCE, {"temperature_difference": "surface_temperature - 273.15"})
_ONE_FACE = (
    Slip(film.PROPERTIES_AT_ONE_FACE, {"film_temperature": "saturation_temperature"}),
    Slip(film.PROPERTIES_AT_ONE_FACE, {"film_temperature": "surface_temperature"}),
)


def _upright_constant(mistake: Mistake, factor: str, *methods: str) -> tuple[Slip, Slip]:
    """Nusselt's constant times a factor. For a given flow the height changes too, which gives the power 4/3."""
    method = {"method": methods} if methods else {}
    return (
        Slip(mistake, {_MEAN: f"{_MEAN} * {factor}"}, only={**_RATED, **method}),
        Slip(mistake, {_MEAN: f"{_MEAN} * ({factor})^(4/3)"}, only={**_SIZED, **method}),
    )


def _horizontal_constant(mistake: Mistake, factor: str) -> tuple[Slip, Slip]:
    """The coefficient of a lone tube times a factor, whether it is alone or in a bank."""
    return (
        Slip(mistake, {_MEAN: f"{_MEAN} * {factor}"}, only={"arrangement": ["single"]}),
        Slip(mistake, {"single_tube_coefficient": f"single_tube_coefficient * {factor}"}),
    )


FILM = (
    Slip(film.LOCAL_FOR_MEAN, {_MEAN: "local_coefficient"}),
    Slip(film.THREE_QUARTERS, {_MEAN: "3/4 * local_coefficient"}),
    Slip(film.MCADAMS_MISPLACED, {_MEAN: f"1.2 * {_MEAN}"}),
    Slip(film.KILOJOULES, {"film_thickness": f"film_thickness * {_KILO}"}, only={"find": ["film"]}),
    Slip(film.VELOCITIES_CONFUSED, {"maximum_velocity": "mean_velocity"}),
    Slip(film.VELOCITIES_CONFUSED, {"mean_velocity": "1.5 * mean_velocity", "maximum_velocity": "mean_velocity"}),
    Slip(film.FOUR_DROPPED, {"transition_reynolds": "4 * transition_reynolds", "reynolds": "reynolds / 4"}),
    _WALL_FOR_DIFFERENCE,
    *_ONE_FACE,
)
VERTICAL = (
    *_upright_constant(film.LOCAL_FOR_MEAN, "3/4"),
    *_upright_constant(film.THREE_QUARTERS, "(3/4)^2"),
    *_upright_constant(film.MCADAMS_TWICE, "1.2", "mcadams"),
    Slip(film.MCADAMS_LEFT_OUT, choices={"method": "nusselt"}, only={**_LAMINAR, "method": ["mcadams"]}),
    Slip(film.MCADAMS_MISPLACED, choices={"method": "mcadams"}, only={**_LAMINAR, "method": ["nusselt"]}),
    Slip(film.MCADAMS_MISPLACED, {"film_thickness": "film_thickness * 1.2"}),
    Slip(film.MCADAMS_MISPLACED, {"film_thickness": "film_thickness / 1.2"}),
    Slip(film.KILOJOULES, {_MEAN: f"{_MEAN} / {_KILO}", "film_thickness": f"film_thickness * {_KILO}"}, only=_RATED),
    Slip(film.LAMINAR_KEPT, choices={"regime": "laminar"}, only={"regime": ["automatic", "turbulent"]}),
    Slip(film.FOUR_DROPPED, {"reynolds": "reynolds / 4"}, only=_LAMINAR),
    Slip(upright.DIAMETER_FOR_PERIMETER, {"reynolds": "pi * reynolds"}, only={**_RATED, "shape": ["tube"]}),
    # In sizing, only the check of the regime goes wrong, so the coefficient that follows from it is put back.
    Slip(
        upright.DIAMETER_FOR_PERIMETER,
        {"reynolds": "pi * reynolds", _MEAN: f"{_MEAN} * pi^(1/3)"},
        only={**_SIZED, "shape": ["tube"]},
    ),
    Slip(upright.DIAMETER_FOR_HEIGHT, {_MEAN: f"{_MEAN} * (height / outer_diameter)^(1/4)"}, only=_RATED),
    Slip(upright.WIDTH_FOR_HEIGHT, {"height": "width", "width": "height"}, only={"find": ["condensate"]}),
    Slip(upright.BOTH_FACES, {"width": "2 * width"}),
    Slip(upright.COSINE, {"inclination": "90 - inclination"}),
    Slip(upright.SINE_OUTSIDE_THE_ROOT, {"slope_gravity": "g * (slope_gravity / g)^4"}, only=_LAMINAR),
    _WALL_FOR_DIFFERENCE,
    *_ONE_FACE,
)
HORIZONTAL = (
    *_horizontal_constant(tubes.VERTICAL_CONSTANT, "0.943 / 0.725"),
    *_horizontal_constant(tubes.LENGTH_FOR_DIAMETER, "(outer_diameter / length)^(1/4)"),
    *_horizontal_constant(film.MCADAMS_MISPLACED, "1.2"),
    *_horizontal_constant(film.KILOJOULES, f"1 / {_KILO}"),
    Slip(
        tubes.ALL_IN_ONE_COLUMN,
        {_MEAN: "single_tube_coefficient / tube_count^(1/4)"},
        only={"find": ["condensate", "length"]},
    ),
    Slip(tubes.NO_DRIPPING, {_MEAN: "single_tube_coefficient"}, only={"find": ["condensate", "length"]}),
    Slip(tubes.ONE_TUBE, {"area": "area / tube_count"}, only={"find": ["condensate"]}),
    Slip(tubes.ONE_TUBE, {"length": "length * tube_count"}, only={"find": ["length"]}),
    _WALL_FOR_DIFFERENCE,
    *_ONE_FACE,
)
ROUND_TUBE = (
    Slip(tubes.DIAMETER_FOR_RADIUS, {"outer_diameter": "2 * outer_diameter"}),
    Slip(tubes.ANGLE_FROM_BELOW, {"angle": "180 - angle"}),
    Slip(film.KILOJOULES, {"top_film_thickness": f"top_film_thickness * {_KILO}"}),
    _WALL_FOR_DIFFERENCE,
)
INSIDE_TUBE = (
    Slip(tubes.OUTSIDE_CONSTANT, {_MEAN: f"{_MEAN} * 0.725 / 0.555"}),
    Slip(tubes.NO_SUBCOOLING, {"corrected_latent_heat": "latent_heat"}),
    Slip(
        tubes.LIQUID_FOR_VAPOUR,
        {"vapour_reynolds": "liquid_density * vapour_velocity * inner_diameter / liquid_viscosity"},
    ),
    Slip(film.KILOJOULES, {_MEAN: f"{_MEAN} / {_KILO}"}),
    _WALL_FOR_DIFFERENCE,
)
LOADING = (
    Slip(tubes.FLOW_NOT_SHARED, {"tube_count": "1"}),
    Slip(tubes.KERN_LEFT_OUT, choices={"arrangement": "row"}, only={"arrangement": ["bundle", "inside"]}),
    Slip(upright.DIAMETER_FOR_PERIMETER, {"loading": "pi * loading"}, only={"arrangement": ["vertical"]}),
    Slip(film.FOUR_DROPPED, {"reynolds": "reynolds / 4"}),
)
ORIENTATION = (
    Slip(upright.RATIO_INVERTED, {"coefficient_ratio": "1 / coefficient_ratio"}),
    Slip(
        upright.CONSTANTS_CANCELLED,
        {"coefficient_ratio": "(length / outer_diameter)^(1/4)", "break_even_length": "outer_diameter"},
        only={"method": ["nusselt"]},
    ),
    Slip(
        upright.BRITISH_CONSTANTS,
        {
            "horizontal_coefficient": "horizontal_coefficient * 3100 / 10750",
            "vertical_coefficient": "vertical_coefficient * 4000 / 13870",
        },
    ),
    _WALL_FOR_DIFFERENCE,
)
