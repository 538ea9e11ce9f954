"""Random films with typed properties, and what `ht` makes of them."""

import random

from ht.condensation import Nusselt_laminar

G = 9.81
GRAVITY_OF_HT = 9.80665


def random_films(count, seed):
    """Each is the entries of a form, in SI with temperatures in °C, and a generator for its dimensions."""
    generator = random.Random(seed)
    for _ in range(count):
        saturation, density = generator.uniform(20, 250), generator.uniform(500, 1400)
        film = {
            "fluid": "typed",
            "saturation_temperature": saturation,
            "surface_temperature": saturation - generator.uniform(0.5, 40),
            "latent_heat": 10 ** generator.uniform(5.1, 6.4),
            "liquid_density": density,
            "vapour_density": density * 10 ** generator.uniform(-4, -0.5),
            "liquid_conductivity": generator.uniform(0.07, 0.7),
            "liquid_viscosity": 10 ** generator.uniform(-4, -2.8),
            "liquid_specific_heat": generator.uniform(1200, 4500),
        }
        yield film, generator


def difference(film):
    return film["saturation_temperature"] - film["surface_temperature"]


def nusselt_by_ht(film, length, angle=90, constant=0.943):
    """`ht` has the unrounded constant and standard gravity, so both are exchanged for ours."""
    properties = ("vapour_density", "liquid_density", "liquid_conductivity", "liquid_viscosity", "latent_heat")
    theirs = Nusselt_laminar(difference(film), 0, *(film[name] for name in properties), length, angle)
    return theirs * constant / (2 * 2**0.5 / 3) * (G / GRAVITY_OF_HT) ** 0.25


def drive(film):
    return film["liquid_density"] * (film["liquid_density"] - film["vapour_density"]) * G


def scale(film):
    return film["liquid_conductivity"] * (drive(film) / film["liquid_viscosity"] ** 2) ** (1 / 3)


def changed(solver, **changes):
    """The solver's example for these choices, with these entries."""
    choices = {name: entry for name, entry in changes.items() if name not in solver.numbers}
    return solver.solve(**solver.example(**choices) | changes)


def said(sayings):
    return " ".join(map(str, sayings))
