"""Diffusion of one gas through another that stands still."""

from solvers.mass_transfer.stefan.falling import falling_level
from solvers.mass_transfer.stefan.fixed import stefan_diffusion

__all__ = ["falling_level", "stefan_diffusion"]
