"""The exact series for a slab, a long cylinder and a sphere."""

from solvers.transient.series.solver import series_solution

__all__ = ["series_solution"]
