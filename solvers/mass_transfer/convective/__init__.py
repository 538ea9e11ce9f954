"""Mass transfer between a surface and a stream."""

from solvers.mass_transfer.convective.analogy import mass_transfer_analogy
from solvers.mass_transfer.convective.flow import convective_mass_transfer

__all__ = ["convective_mass_transfer", "mass_transfer_analogy"]
