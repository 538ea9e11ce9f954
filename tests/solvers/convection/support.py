"""Typed fluids that have the dimensionless groups a test asks for."""

import math
import random

from CoolProp.CoolProp import PropsSI


def draws(*ranges, count=25):
    """Seeded points, spread evenly in the logarithm over each range."""
    generator = random.Random(repr(ranges))
    return [[math.exp(generator.uniform(*map(math.log, each))) for each in ranges] for _ in range(count)]


def stream(reynolds, length, prandtl=None):
    """A typed fluid at 1 m/s, with a conductivity of 1 if it has a Prandtl number."""
    entries = {"fluid": "typed", "velocity": 1, "density": 1000, "viscosity": 1000 * length / reynolds}
    return entries | ({"prandtl_as": "given", "prandtl": prandtl, "conductivity": 1} if prandtl else {})


def looked_up(name, fluid, celsius, pressure=101325):
    return PropsSI(name, "T", celsius + 273.15, "P", pressure, fluid)
