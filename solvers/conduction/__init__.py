"""Steady conduction."""

from solvers.conduction.generation.solid import solid_with_generation
from solvers.conduction.generation.tube import tube_with_generation
from solvers.conduction.layers.critical import critical_radius
from solvers.conduction.layers.design import wall_design
from solvers.conduction.layers.pipe import lagged_pipe
from solvers.conduction.layers.wall import layered_wall
from solvers.conduction.plate.solver import rectangular_plate

SOLVERS = (
    layered_wall,
    lagged_pipe,
    wall_design,
    critical_radius,
    solid_with_generation,
    tube_with_generation,
    rectangular_plate,
)

__all__ = [
    "critical_radius",
    "lagged_pipe",
    "layered_wall",
    "rectangular_plate",
    "solid_with_generation",
    "tube_with_generation",
    "wall_design",
]
