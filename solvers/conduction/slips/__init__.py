"""How each steady-conduction solver makes the typical mistakes."""

from collections.abc import Sequence

from solvers.conduction.layers.inputs import ROWS
from solvers.conduction.slips import mistakes
from solvers.core.slips import Slip

_PLANE = {"shape": ["plane"]}
_INNER_FLUID = {"inner_boundary": ["convection"]}
_OUTER_FLUID = {"outer_boundary": ["convection"]}
_STILL_AIR = {"outer_boundary": ["still_air"]}
_BY_CURRENT = {"source": ["current"]}
_USUAL_COUNTS = (1, 2, 3)
"""A formula that names the last layer, or all of them, needs a slip for each number of layers."""


def _each_layer(**formulas: str) -> dict[str, str]:
    """The formulas for every row, whose number is added to each name and replaces `#`."""
    return {f"{name}_{row}": formula.replace("#", str(row)) for row in ROWS for name, formula in formulas.items()}


def _summed(term: str, count: int) -> str:
    return "(" + " + ".join(term.replace("#", str(row)) for row in ROWS[:count]) + ")"


def _layers(count: int) -> dict[str, list[str]]:
    return {"layers": [str(count)]}


def _without_films(sides: Sequence[str], resistances: Sequence[str]) -> dict[str, str]:
    return {f"{side}_film_{resistance}": "0" for side in sides for resistance in resistances}


def _merged(count: int) -> list[Slip]:
    """The layers as one material, whose conductivity is their mean or gives the sum of their conductances."""
    mean = f"{_summed('conductivity_#', count)} / {count}"
    side_by_side = f"{_summed('conductivity_# / thickness_#', count)} * {_summed('thickness_#', count)}"
    return [
        Slip(mistakes.LAYERS_MERGED, _each_layer(conductivity=conductivity), only=_PLANE | _layers(count))
        for conductivity in (mean, side_by_side)
    ]


_SIDES = ("inner", "outer")
_ANY_RESISTANCE = ("area_resistance", "length_resistance", "resistance")
_GROWN_ONCE = _each_layer(diameter="diameter_# - thickness_#")
_RINGS_AS_PLANE = _each_layer(length_resistance="thickness_# / (conductivity_# * pi * (diameter_# - 2 * thickness_#))")
_SHELLS_AS_PLANE = _each_layer(resistance="resistance_# * diameter_# / (diameter_# - 2 * thickness_#)")
_RINGS_BY_LOG10 = _each_layer(length_resistance="length_resistance_# / ln(10)")
_HALVED_ON_A_SPHERE = (
    *(f"resistance_{row}" for row in ROWS),
    *(f"{side}_{name}" for side in _SIDES for name in ("film_resistance", "heat_flux", "overall_coefficient")),
)

WALL = (
    *_merged(2),
    *_merged(3),
    Slip(mistakes.FILM_LEFT_OUT, _without_films(_SIDES, _ANY_RESISTANCE)),
    *(
        Slip(mistakes.FILM_LEFT_OUT, _without_films([side], _ANY_RESISTANCE), only=_INNER_FLUID | _OUTER_FLUID)
        for side in _SIDES
    ),
    Slip(mistakes.LAYER_LEFT_OUT, {"area_resistance_3": "0"}, only=_PLANE | _layers(3)),
    Slip(mistakes.INCHES_AND_FEET, _each_layer(thickness="12 * thickness_#"), only=_PLANE),
    # A spherical layer's resistance is written with its thickness, which this slip halves.
    Slip(mistakes.THICKNESS_ONCE, _GROWN_ONCE | _each_layer(resistance="resistance_# / 2")),
    Slip(mistakes.CURVED_AS_PLANE, _RINGS_AS_PLANE | _SHELLS_AS_PLANE),
    Slip(mistakes.COMMON_LOGARITHM, _RINGS_BY_LOG10, only={"shape": ["cylinder"]}),
    Slip(mistakes.WHOLE_SPHERE, {name: f"{name} / 2" for name in _HALVED_ON_A_SPHERE}, only={"shape": ["hemisphere"]}),
    *(
        Slip(
            mistakes.WRONG_SURFACE,
            {"inner_heat_flux": f"inner_heat_flux * (inner_diameter / diameter_{count})^2"},
            only={"shape": ["sphere", "hemisphere"]} | _layers(count),
        )
        for count in _USUAL_COUNTS
    ),
)

PIPE = (
    Slip(mistakes.THICKNESS_ONCE, _GROWN_ONCE),
    Slip(mistakes.CURVED_AS_PLANE, _RINGS_AS_PLANE),
    Slip(mistakes.COMMON_LOGARITHM, _RINGS_BY_LOG10 | {"wall_length_resistance": "wall_length_resistance / ln(10)"}),
    Slip(mistakes.FILM_LEFT_OUT, _without_films(_SIDES, ["length_resistance"])),
    Slip(mistakes.SHARE_LEFT, {"reduction": "1 - reduction"}),
    Slip(
        mistakes.BARE_SURFACE_KEPT,
        {"outer_film_length_resistance": "1 / (outer_heat_transfer_coefficient * pi * outer_diameter)"},
        only=_OUTER_FLUID,
    ),
    Slip(
        mistakes.BARE_SURFACE_KEPT,
        {
            "outer_heat_transfer_coefficient": "convection_constant"
            " * (abs(inner_surface_temperature - outer_fluid_temperature) / outer_diameter)^0.25"
        },
        only=_STILL_AIR | {"inner_boundary": ["temperature"]},
    ),
    *(
        Slip(
            mistakes.WRONG_SURFACE,
            {"heat_flux": f"heat_rate_per_length / (pi * diameter_{count})"},
            only=_layers(count),
        )
        for count in _USUAL_COUNTS
    ),
)

DESIGN = (
    # The known layers are worked out before the total, so only the one that is sought takes it.
    Slip(
        mistakes.OTHER_LAYERS_FORGOTTEN,
        _each_layer(area_resistance="total_area_resistance") | {"extra_resistance": "total_area_resistance"},
    ),
    Slip(
        mistakes.WHOLE_DIFFERENCE,
        _each_layer(thickness="conductivity_# * (inner_surface_temperature - outer_surface_temperature) / heat_flux"),
        only={"find": ["all_thicknesses"]},
    ),
    Slip(
        mistakes.WHOLE_DIFFERENCE,
        {"outer_heat_transfer_coefficient": "heat_flux / (inner_surface_temperature - outer_fluid_temperature)"},
        only={"find": ["coefficient"]},
    ),
    Slip(mistakes.INCHES_AND_FEET, _each_layer(thickness="thickness_# / 12"), only={"find": ["all_thicknesses"]}),
    Slip(mistakes.BRITISH_CONDUCTIVITY, _each_layer(conductivity="conductivity_# / 1.731")),
    Slip(mistakes.FILM_LEFT_OUT, _without_films(_SIDES, ["area_resistance"])),
)

CRITICAL = (
    Slip(mistakes.OTHER_CRITICAL_RADIUS, {"critical_radius": "2 * critical_radius"}, only={"shape": ["cylinder"]}),
    Slip(mistakes.OTHER_CRITICAL_RADIUS, {"critical_radius": "critical_radius / 2"}, only={"shape": ["sphere"]}),
    Slip(mistakes.THICKNESS_ONCE, {"thickness": "thickness / 2"}),
)

_DIVISORS = {"cylinder": 4, "sphere": 6}

SOLID = (
    # The conductivity appears only in the divisor of the rise.
    *(
        Slip(
            mistakes.OTHER_SHAPES_DIVISOR, {"conductivity": f"conductivity * {used} / {right}"}, only={"shape": [shape]}
        )
        for shape, right in _DIVISORS.items()
        for used in (2, 4, 6)
        if used != right
    ),
    Slip(mistakes.DIAMETER_FOR_RADIUS, {"radius": "diameter"}),
    Slip(mistakes.WRONG_PATH, {"conduction_length": "thickness"}, only={"shape": ["wall"]}),
    Slip(mistakes.WRONG_PATH, {"conduction_length": "thickness / 2"}, only={"shape": ["insulated_wall"]}),
    Slip(mistakes.FLUID_FOR_SURFACE, {"surface_temperature": "fluid_temperature"}),
    Slip(
        mistakes.POWER_FOR_GENERATION,
        {
            "heat_generation": "heat_generation * cross_section * length",
            "heat_rate_per_length": "resistivity * current^2 / cross_section",
        },
        only=_BY_CURRENT,
    ),
    Slip(mistakes.RESISTIVITY_PER_CENTIMETRE, {"resistivity": "100 * resistivity"}, only=_BY_CURRENT),
)

_BOTH_KNOWN = {"surfaces": ["both_known"]}

TUBE = (
    Slip(mistakes.SIGN_OF_CONSTANT, {"integration_constant": "-integration_constant"}, only=_BOTH_KNOWN),
    Slip(mistakes.DIAMETER_FOR_RADIUS, {"inner_radius": "inner_diameter", "outer_radius": "outer_diameter"}),
    Slip(mistakes.PEAK_IN_THE_MIDDLE, {"radius_of_maximum": "(inner_radius + outer_radius) / 2"}, only=_BOTH_KNOWN),
)

_EDGE_COEFFICIENTS = [f"{edge}_heat_transfer_coefficient" for edge in ("left", "right", "bottom", "top")]

PLATE = (Slip(mistakes.HALF_A_FACE, {name: f"{name} / 2" for name in _EDGE_COEFFICIENTS}),)
