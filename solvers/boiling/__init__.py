"""Pool boiling."""

from solvers.boiling.bubble import bubble_superheat
from solvers.boiling.critical import critical_heat_flux
from solvers.boiling.departure import bubble_departure
from solvers.boiling.film import film_boiling
from solvers.boiling.low_flux import low_flux_boiling
from solvers.boiling.nucleate import nucleate_boiling
from solvers.boiling.wire import boiling_wire

SOLVERS = (
    boiling_wire,
    bubble_superheat,
    bubble_departure,
    nucleate_boiling,
    low_flux_boiling,
    critical_heat_flux,
    film_boiling,
)

__all__ = [
    "boiling_wire",
    "bubble_departure",
    "bubble_superheat",
    "critical_heat_flux",
    "film_boiling",
    "low_flux_boiling",
    "nucleate_boiling",
]
