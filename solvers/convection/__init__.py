"""Convection and pipe flow."""

from solvers.convection.heated.pipe import heated_pipe
from solvers.convection.heated.section import pipe_coefficient
from solvers.convection.natural import natural_convection
from solvers.convection.newton import newton_cooling
from solvers.convection.pipes.continuity import pipe_continuity
from solvers.convection.pipes.line import pipe_line
from solvers.convection.pipes.section import section_change
from solvers.convection.pipes.straight import pipe_friction
from solvers.convection.plate.growth import boundary_layer
from solvers.convection.plate.heating import flat_plate
from solvers.convection.sphere import sphere_in_stream

SOLVERS = (
    newton_cooling,
    pipe_continuity,
    pipe_friction,
    pipe_line,
    section_change,
    boundary_layer,
    flat_plate,
    pipe_coefficient,
    heated_pipe,
    sphere_in_stream,
    natural_convection,
)

__all__ = [
    "boundary_layer",
    "flat_plate",
    "heated_pipe",
    "natural_convection",
    "newton_cooling",
    "pipe_coefficient",
    "pipe_continuity",
    "pipe_friction",
    "pipe_line",
    "section_change",
    "sphere_in_stream",
]
