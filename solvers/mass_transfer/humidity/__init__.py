"""The water vapour in air: how it is measured, and how it is stated."""

from solvers.mass_transfer.humidity.measures import air_humidity
from solvers.mass_transfer.humidity.thermometer import wet_bulb

__all__ = ["air_humidity", "wet_bulb"]
