"""Condensation outside horizontal tubes."""

from solvers.condensation.horizontal.solver import horizontal_condensation

__all__ = ["horizontal_condensation"]
