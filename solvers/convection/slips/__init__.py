"""The typical slips of each convection solver."""

from solvers.convection.slips.heated import HEATED_PIPE, PIPE_COEFFICIENT
from solvers.convection.slips.pipes import CONTINUITY, FRICTION, LINE, SECTION_CHANGE
from solvers.convection.slips.plates import BOUNDARY_LAYER, FLAT_PLATE
from solvers.convection.slips.surfaces import NATURAL, NEWTON, SPHERE

__all__ = [
    "BOUNDARY_LAYER",
    "CONTINUITY",
    "FLAT_PLATE",
    "FRICTION",
    "HEATED_PIPE",
    "LINE",
    "NATURAL",
    "NEWTON",
    "PIPE_COEFFICIENT",
    "SECTION_CHANGE",
    "SPHERE",
]
