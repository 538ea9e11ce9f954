"""Heat exchangers."""

from solvers.exchangers.arithmetic import arithmetic_mean_error
from solvers.exchangers.changed import changed_operation
from solvers.exchangers.duty import exchanger_duty
from solvers.exchangers.effectiveness import effectiveness_ntu
from solvers.exchangers.films.inside import inside_film_coefficient
from solvers.exchangers.films.outside import outside_film_coefficient
from solvers.exchangers.films.tube_flow import tubes_per_pass
from solvers.exchangers.isothermal import condenser_evaporator
from solvers.exchangers.mean_difference import mean_temperature_difference
from solvers.exchangers.overall import overall_coefficient
from solvers.exchangers.rating import exchanger_rating
from solvers.exchangers.sizing import exchanger_sizing

SOLVERS = (
    mean_temperature_difference,
    effectiveness_ntu,
    exchanger_sizing,
    exchanger_rating,
    condenser_evaporator,
    exchanger_duty,
    changed_operation,
    overall_coefficient,
    inside_film_coefficient,
    outside_film_coefficient,
    tubes_per_pass,
    arithmetic_mean_error,
)

__all__ = [
    "arithmetic_mean_error",
    "changed_operation",
    "condenser_evaporator",
    "effectiveness_ntu",
    "exchanger_duty",
    "exchanger_rating",
    "exchanger_sizing",
    "inside_film_coefficient",
    "mean_temperature_difference",
    "outside_film_coefficient",
    "overall_coefficient",
    "tubes_per_pass",
]
