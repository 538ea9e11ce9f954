"""A solid so thick that its far side feels nothing."""

from solvers.transient.semi_infinite.solver import semi_infinite_solid

__all__ = ["semi_infinite_solid"]
