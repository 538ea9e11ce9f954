"""An exchanger in which one side stays at one temperature."""

from solvers.exchangers.isothermal.solver import condenser_evaporator

__all__ = ["condenser_evaporator"]
