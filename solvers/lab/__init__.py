"""The condensation experiment: readings, their reduction and uncertainty, and fits."""

from solvers.lab.reading.solver import condensation_reading

SOLVERS = (condensation_reading,)

__all__ = ["condensation_reading"]
