"""A second state of an exchanger, from one that is known."""

from solvers.exchangers.changed.solver import changed_operation

__all__ = ["changed_operation"]
