"""The typical slips of each exchanger solver."""

from solvers.exchangers.slips.changed import CHANGED_OPERATION
from solvers.exchangers.slips.coefficients import OVERALL, TUBES
from solvers.exchangers.slips.differences import ARITHMETIC, MEAN_DIFFERENCE
from solvers.exchangers.slips.films import INSIDE_FILM, OUTSIDE_FILM
from solvers.exchangers.slips.transfer_units import CONDENSER, DUTY, EFFECTIVENESS, RATING, SIZING

__all__ = [
    "ARITHMETIC",
    "CHANGED_OPERATION",
    "CONDENSER",
    "DUTY",
    "EFFECTIVENESS",
    "INSIDE_FILM",
    "MEAN_DIFFERENCE",
    "OUTSIDE_FILM",
    "OVERALL",
    "RATING",
    "SIZING",
    "TUBES",
]
