"""Random walls, for the tests of several solvers."""


def random_layers(generator, count):
    return [(10 ** generator.uniform(-3, -0.5), 10 ** generator.uniform(-1.7, 1.7)) for _ in range(count)]


def entries_of(layers):
    return {
        f"{name}_{row}": value
        for row, layer in enumerate(layers, 1)
        for name, value in zip(("thickness", "conductivity"), layer, strict=True)
    }


def random_sides(generator):
    """Either may be the hotter."""
    return {
        "inner_fluid_temperature": generator.uniform(-150, 1200),
        "inner_heat_transfer_coefficient": 10 ** generator.uniform(0.5, 3.5),
        "outer_fluid_temperature": generator.uniform(-40, 600),
        "outer_heat_transfer_coefficient": 10 ** generator.uniform(0.5, 3.5),
    }
