"""Mass transfer."""

from solvers.mass_transfer.convective import convective_mass_transfer, mass_transfer_analogy
from solvers.mass_transfer.counter import counter_diffusion
from solvers.mass_transfer.humidity import air_humidity, wet_bulb
from solvers.mass_transfer.mixture import gas_mixture
from solvers.mass_transfer.stefan import falling_level, stefan_diffusion
from solvers.mass_transfer.wall import wall_diffusion

SOLVERS = (
    gas_mixture,
    wall_diffusion,
    counter_diffusion,
    stefan_diffusion,
    falling_level,
    convective_mass_transfer,
    mass_transfer_analogy,
    wet_bulb,
    air_humidity,
)

__all__ = [
    "air_humidity",
    "convective_mass_transfer",
    "counter_diffusion",
    "falling_level",
    "gas_mixture",
    "mass_transfer_analogy",
    "stefan_diffusion",
    "wall_diffusion",
    "wet_bulb",
]
