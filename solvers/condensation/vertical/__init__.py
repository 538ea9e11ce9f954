"""Condensation on a vertical or inclined surface."""

from solvers.condensation.vertical.solver import vertical_condensation

__all__ = ["vertical_condensation"]
