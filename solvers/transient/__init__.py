"""Transient conduction."""

from solvers.transient.bath import finite_bath
from solvers.transient.lumped import lumped_body
from solvers.transient.semi_infinite import semi_infinite_solid
from solvers.transient.series import series_solution

SOLVERS = (lumped_body, finite_bath, series_solution, semi_infinite_solid)

__all__ = ["finite_bath", "lumped_body", "semi_infinite_solid", "series_solution"]
