import math
import random

import numpy as np
import pytest
from scipy.integrate import solve_bvp

from solvers.conduction import solid_with_generation, tube_with_generation
from tests.support import fault_of


def integrated(power, start, end, generation, k, conditions):
    """The temperature and its slope, from the heat equation with an area that goes with this power of the radius."""

    def slopes(r, y):
        return np.vstack([y[1], -generation / k - (power * y[1] / r if start else 0 * r)])

    # From the centre, the term in 1/r is singular and has to be given apart.
    singular = None if start else np.diag([0, -power])
    solution = solve_bvp(slopes, conditions, np.linspace(start, end, 30), np.zeros((2, 30)), S=singular, tol=1e-6)
    assert solution.success
    return solution.sol


@pytest.mark.parametrize(
    ("shape", "size", "paths", "power"),
    [
        ("wall", "thickness", 2, 0),
        ("insulated_wall", "thickness", 1, 0),
        ("cylinder", "diameter", 2, 1),
        ("sphere", "diameter", 2, 2),
    ],
)
@pytest.mark.parametrize("seed", range(3))
def test_a_solid_agrees_with_the_integrated_heat_equation(shape, size, paths, power, seed):
    generator = random.Random(seed)
    path, k, h = generator.uniform(0.002, 0.1), generator.uniform(1, 60), generator.uniform(50, 5000)
    generation = 10 ** generator.uniform(4, 6.5)
    profile = integrated(power, 0, path, generation, k, lambda a, b: [a[1], k * b[1] + h * (b[0] - 30)])
    result = solid_with_generation.solve(
        shape=shape,
        **{size: paths * path},
        position=0.6 * path,
        heat_generation=generation,
        conductivity=k,
        heat_transfer_coefficient=h,
        fluid_temperature=30,
    )
    ours = [result[name].value for name in ("maximum_temperature", "temperature", "surface_temperature")]
    assert ours == pytest.approx(profile(path * np.array([0, 0.6, 1]))[0])
    assert result["heat_flux"].si == pytest.approx(-k * profile(path)[1])


@pytest.mark.parametrize(
    ("known", "generation"),
    [
        ({"inner": 180, "outer": 120}, 2e7),
        ({"inner": 400, "outer": 20}, 1e6),
        ({"inner": 20, "outer": 400}, 1e6),
        ({"inner": 20, "outer": 400}, 0),
        ({"inner": 50, "outer": 50}, 0),
        ({"inner": 80}, 5e6),
        ({"outer": 80}, 5e6),
    ],
)
def test_a_tube_agrees_with_the_integrated_heat_equation(known, generation):
    def conditions(*ends):
        return [
            end[0] - known[side] if side in known else end[1]
            for side, end in zip(("inner", "outer"), ends, strict=True)
        ]

    profile = integrated(1, 0.01, 0.04, generation, 15, conditions)
    temperatures = {f"{side}_surface_temperature": value for side, value in known.items()}
    result = tube_with_generation.solve(
        inner_diameter=0.02,
        outer_diameter=0.08,
        position=0.03,
        heat_generation=generation,
        conductivity=15,
        **temperatures,
    )
    highest = profile(np.linspace(0.01, 0.04, 5000))[0].max()
    assert result["maximum_temperature"].value == pytest.approx(highest)
    assert profile(result["radius_of_maximum"].si)[0] == pytest.approx(highest)
    assert result["temperature"].value == pytest.approx(profile(0.03)[0])
    for side, radius, sign in (("inner", 0.01, 1), ("outer", 0.04, -1)):
        leaving = sign * 15 * 2 * math.pi * radius * profile(radius)[1]
        assert result[f"{side}_heat_rate_per_length"].si == pytest.approx(leaving, rel=1e-5, abs=1e-6)


def test_a_current_gives_off_its_electric_power():
    bar = solid_with_generation.submit(solid_with_generation.example(shape="wall", source="current"))
    tube = tube_with_generation.submit(tube_with_generation.example(source="current"))
    assert bar["heat_flux"].si * 2 * 0.04 == pytest.approx(2000**2 * 70e-8 / (0.04 * 0.02))
    leaving = tube["inner_heat_rate_per_length"].si + tube["outer_heat_rate_per_length"].si
    assert leaving == pytest.approx(18000**2 * 70e-8 / (math.pi / 4 * (0.07**2 - 0.03**2)))


def test_without_generation_a_solid_is_at_the_fluid_temperature():
    result = solid_with_generation.submit(solid_with_generation.example() | {"heat_generation": "0", "position": "0"})
    assert result["temperature"].value == result["maximum_temperature"].value == pytest.approx(40)


@pytest.mark.parametrize(
    ("solver", "field", "entry", "said"),
    [
        (solid_with_generation, "position", "13 mm", "to 0.012 m"),
        (tube_with_generation, "position", "10 mm", "from 0.015 m"),
        (tube_with_generation, "inner_diameter", "70 mm", "below 0.07 m"),
    ],
)
def test_an_impossible_size_is_refused_with_its_limit(solver, field, entry, said):
    fault = fault_of(solver.submit, solver.example() | {field: entry})
    assert fault.field == field
    assert said in str(fault.cause)
