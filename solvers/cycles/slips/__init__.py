"""How each cycle and cooling solver makes the typical mistakes."""

from solvers.core.slips import Slip
from solvers.cycles.slips import mistakes


def _divided(divisor: str, *names: str) -> dict[str, str]:
    return {name: f"{name} / {divisor}" for name in names}


def _scaled_in_celsius(end: str, start: str) -> dict[str, str]:
    """The right ratio of two temperatures, applied to the Celsius figure of the first."""
    return {end: f"273.15 + ({start} - 273.15) * {end} / {start}"}


def _regenerating_with(specific_heat: str) -> Slip:
    warming = f"{specific_heat} * (maximum_temperature - initial_temperature)"
    return Slip(
        mistakes.WRONG_SPECIFIC_HEAT,
        {
            "regenerator_heat": f"regenerator_effectiveness * {warming}",
            "heat_added": f"expansion_work + (1 - regenerator_effectiveness) * {warming}",
            "heat_rejected": f"compression_work + (1 - regenerator_effectiveness) * {warming}",
        },
    )


def _mean_pressure_on(volume: str) -> Slip:
    return Slip(mistakes.NOT_THE_SWEPT_VOLUME, {"mean_effective_pressure": f"net_work / ({volume})"})


_REJECTED_SHARE = Slip(mistakes.REJECTED_SHARE, {"efficiency": "heat_rejected / heat_added"})
_GROSS_FOR_NET = Slip(mistakes.GROSS_FOR_NET, {"net_work": "expansion_work"})
_WHOLE_CYLINDER = _mean_pressure_on("specific_volume_1")
_FIRST_STROKE = _mean_pressure_on("specific_volume_1 - specific_volume_2")
_ALL_IN_CELSIUS = Slip(
    mistakes.CELSIUS, {name: f"{name} - 273.15" for name in ("initial_temperature", "maximum_temperature")}
)
_ISENTROPES_IN_CELSIUS = _scaled_in_celsius("temperature_2", "initial_temperature") | _scaled_in_celsius(
    "temperature_4", "maximum_temperature"
)
_K_FOR_K_LESS_ONE = Slip(
    mistakes.WRONG_EXPONENT,
    {
        "temperature_2": "initial_temperature * compression_ratio^specific_heat_ratio",
        "temperature_4": "maximum_temperature * (specific_volume_3 / specific_volume_4)^specific_heat_ratio",
    },
)
_REJECTED_WITH_CP = {"heat_rejected": "specific_heat * (temperature_4 - initial_temperature)"}

CARNOT = (
    _ALL_IN_CELSIUS,
    _REJECTED_SHARE,
    Slip(mistakes.COMMON_LOGARITHM, _divided("ln(10)", "heat_added", "heat_rejected")),
    _WHOLE_CYLINDER,
    _FIRST_STROKE,
)

OTTO = (
    Slip(mistakes.CELSIUS, _ISENTROPES_IN_CELSIUS),
    _REJECTED_SHARE,
    _K_FOR_K_LESS_ONE,
    # Of the heat added and the highest temperature, the one that is given stays as it is.
    Slip(
        mistakes.WRONG_SPECIFIC_HEAT,
        _REJECTED_WITH_CP
        | {
            "maximum_temperature": "temperature_2 + heat_added / specific_heat",
            "heat_added": "specific_heat * (maximum_temperature - temperature_2)",
        },
    ),
    _GROSS_FOR_NET,
    _WHOLE_CYLINDER,
)

_BY_CUTOFF = {"heating": ["cutoff_ratio"]}

DIESEL = (
    Slip(
        mistakes.CELSIUS,
        _ISENTROPES_IN_CELSIUS
        | _scaled_in_celsius("maximum_temperature", "temperature_2")
        | {"specific_volume_3": "cutoff_ratio * specific_volume_2"},
        only=_BY_CUTOFF,
    ),
    _REJECTED_SHARE,
    _K_FOR_K_LESS_ONE,
    Slip(mistakes.WRONG_SPECIFIC_HEAT, _REJECTED_WITH_CP),
    Slip(mistakes.WRONG_SPECIFIC_HEAT, _divided("specific_heat_ratio", "heat_added"), only=_BY_CUTOFF),
    Slip(mistakes.OTTO_FOR_DIESEL, {"net_work": "heat_added * (1 - compression_ratio^(1 - specific_heat_ratio))"}),
    _WHOLE_CYLINDER,
)

BRAYTON = (
    Slip(mistakes.CELSIUS, _ISENTROPES_IN_CELSIUS),
    _REJECTED_SHARE,
    Slip(
        mistakes.WRONG_EXPONENT,
        {
            "temperature_2": "initial_temperature * pressure_ratio^(specific_heat_ratio - 1)",
            "temperature_4": "maximum_temperature / pressure_ratio^(specific_heat_ratio - 1)",
        },
    ),
    Slip(
        mistakes.WRONG_SPECIFIC_HEAT,
        _divided("specific_heat_ratio", "heat_added", "heat_rejected", "compression_work", "expansion_work"),
    ),
    _GROSS_FOR_NET,
)

_REGENERATIVE = (
    _ALL_IN_CELSIUS,
    _REJECTED_SHARE,
    Slip(mistakes.COMMON_LOGARITHM, _divided("ln(10)", "compression_work", "expansion_work")),
    Slip(
        mistakes.REGENERATED_HEAT_COUNTED,
        {name: f"{name} + regenerator_heat" for name in ("heat_added", "heat_rejected")},
    ),
    _GROSS_FOR_NET,
)
STIRLING = (*_REGENERATIVE, _regenerating_with("specific_heat"), _WHOLE_CYLINDER)
ERICSSON = (
    *_REGENERATIVE,
    _regenerating_with("isochoric_specific_heat"),
    _mean_pressure_on("specific_volume_4"),
    _FIRST_STROKE,
)

_REAL = {"machines": ["real"]}

RANKINE = (
    Slip(mistakes.DRY_EXHAUST, {"exhaust_quality": "1"}, only={"machines": ["ideal"]}),
    Slip(mistakes.DRY_EXHAUST, {"isentropic_quality": "1"}, only=_REAL),
    Slip(mistakes.EFFICIENCY_INVERTED, _divided("turbine_efficiency^2", "turbine_work"), only=_REAL),
    Slip(mistakes.EFFICIENCY_INVERTED, {"pump_work": "pump_work * pump_efficiency^2"}, only=_REAL),
    Slip(mistakes.IDEAL_EXHAUST, {"exhaust_quality": "isentropic_quality"}, only=_REAL),
    Slip(mistakes.IDEAL_EXHAUST, {"turbine_efficiency": "1"}, only=_REAL),
    Slip(mistakes.BAR_IN_PUMP_WORK, _divided("100", "pump_work")),
    _REJECTED_SHARE,
)

CONDENSER = (
    Slip(mistakes.DRY_EXHAUST, {"exhaust_quality": "1"}),
    Slip(mistakes.NOT_THE_LOG_MEAN, {"lmtd": "(inlet_difference + terminal_difference) / 2"}),
    Slip(mistakes.NOT_THE_LOG_MEAN, {"lmtd": "temperature_rise"}),
)

TOWER = (
    Slip(
        mistakes.RANGE_AND_APPROACH,
        {
            "range": "water_outlet_temperature - wet_bulb_temperature",
            "approach": "water_inlet_temperature - water_outlet_temperature",
        },
    ),
    Slip(mistakes.APPROACH_TO_DRY_BULB, {"approach": "water_outlet_temperature - dry_bulb_temperature"}),
    Slip(mistakes.SENSIBLE_HEAT_ONLY, {"air_heat_gain": "1005 * (air_outlet_temperature - dry_bulb_temperature)"}),
    Slip(mistakes.INLET_VAPOUR_FORGOTTEN, {"makeup_mass_flow": "air_mass_flow * air_outlet_specific_humidity"}),
)
