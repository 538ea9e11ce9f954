import math
import random

import numpy as np
import pytest
from scipy.optimize import brentq

from solvers.conduction import rectangular_plate
from tests.support import fault_of

EDGES = ("left", "right", "bottom", "top")
ODD = np.arange(1, 4000, 2)


def plate(divisions=(24, 32), at=(0.1, 0.3), **inputs):
    """0.4 m by 0.8 m, with cells that are not square. An edge that is not mentioned is insulated."""
    silent = {f"{edge}_boundary": "insulated" for edge in EDGES if not any(name.startswith(edge) for name in inputs)}
    grid = {"divisions_x": divisions[0], "divisions_y": divisions[1], "position_x": at[0], "position_y": at[1]}
    return rectangular_plate.solve(
        place="point", **{"width": 0.4, "height": 0.8, "conductivity": 20} | inputs, **grid, **silent
    )


def held(*temperatures):
    return {f"{edge}_temperature": value for edge, value in zip(EDGES, temperatures, strict=True)}


def decay(rate, y, height, sign):
    """sinh(rate·y)/sinh(rate·height) for a sign of −1, and the same with cosh for +1, without overflow."""
    return np.exp(rate * (y - height)) * (1 + sign * np.exp(-2 * rate * y)) / (1 + sign * np.exp(-2 * rate * height))


def assert_converges_to(result, exact):
    error = result["temperature"].value - exact
    assert abs(error) < 2e-3 * (result["maximum_temperature"].si - result["minimum_temperature"].si)
    assert result["grid_error"].si == pytest.approx(error, rel=0.05)
    assert result["extrapolated_temperature"].value == pytest.approx(exact, abs=0.05 * abs(error))


def test_the_form_opens_on_the_nafems_t4_benchmark():
    result = rectangular_plate.submit(rectangular_plate.example())
    assert result["temperature"].value == pytest.approx(18.25, abs=0.05)
    assert result["extrapolated_temperature"].value == pytest.approx(18.25, abs=0.005)
    assert result.warnings == []


def test_one_hot_edge_agrees_with_its_fourier_series():
    rate = ODD * math.pi / 0.4
    exact = 100 * np.sum(4 / (ODD * math.pi) * np.sin(rate * 0.1) * decay(rate, 0.6, 0.8, -1))
    assert_converges_to(plate(at=(0.1, 0.6), **held(0, 0, 0, 100)), exact)


def test_generation_between_cold_edges_agrees_with_its_fourier_series():
    rate = ODD * math.pi / 0.4
    sizes = 4 * 1e5 / (20 * 0.4 * rate**3)
    result = plate(heat_generation=1e5, **held(0, 0, 0, 0))
    assert_converges_to(result, np.sum(sizes * np.sin(rate * 0.1) * (1 - decay(rate, 0.1, 0.4, 1))))
    through_the_top = 20 * np.sum(2 * sizes * np.tanh(rate * 0.4))
    finer = plate((48, 48), heat_generation=1e5, **held(0, 0, 0, 0))["top_heat_rate_per_length"].si
    coarser = plate((24, 24), heat_generation=1e5, **held(0, 0, 0, 0))["top_heat_rate_per_length"].si
    assert (4 * finer - coarser) / 3 == pytest.approx(through_the_top, rel=1e-3)
    assert result.warnings == []


def test_a_flux_into_one_edge_agrees_with_its_fourier_series():
    rate = ODD * math.pi / 0.4
    sizes = 4 * 5000 / (20 * 0.4 * rate**2) * np.tanh(rate * 0.8)
    result = plate(at=(0.2, 0.7), left_temperature=0, right_temperature=0, bottom_temperature=0, top_heat_flux=5000)
    assert_converges_to(result, np.sum(sizes * np.sin(rate * 0.2) * decay(rate, 0.7, 0.8, -1)))


@pytest.mark.parametrize("h", [5, 100, 750])
def test_convection_agrees_with_the_series_of_a_thick_fin(h):
    biot = h * 0.4 / 20
    roots = np.array(
        [brentq(lambda z: z * math.sin(z) - biot * math.cos(z), n * math.pi, (n + 0.5) * math.pi) for n in range(60)]
    )
    sizes = 4 * np.sin(roots) / (2 * roots + np.sin(2 * roots))
    exact = 10 + 90 * np.sum(sizes * np.cos(roots) * decay(roots / 0.4, 0.5, 0.8, 1))
    fin = plate(at=(0.4, 0.3), bottom_temperature=100, right_fluid_temperature=10, right_heat_transfer_coefficient=h)
    assert_converges_to(fin, exact)


def test_a_parabola_is_exact_on_the_coarsest_grid():
    result = plate(
        (2, 2), (0, 0.5), heat_generation=1e5, right_fluid_temperature=30, right_heat_transfer_coefficient=500
    )
    assert result["temperature"].value == pytest.approx(30 + 1e5 * 0.4 / 500 + 1e5 * 0.4**2 / 40)
    assert result["grid_error"].si == 0


def test_the_textbook_grid_of_four_unknown_nodes():
    result = plate((3, 3), (0.1, 0.2), width=0.3, height=0.3, **held(100, 100, 100, 500))
    [table] = result.sheet.tables
    assert np.array(table.rows)[1:3, 1:3] - 273.15 == pytest.approx(np.array([[250, 250], [150, 150]]))


@pytest.mark.parametrize("seed", range(20))
def test_the_balance_closes_and_a_plate_on_its_side_gives_the_same(seed):
    generator = random.Random(seed)
    anchors = [
        lambda: {"temperature": generator.uniform(0, 300)},
        lambda: {
            "fluid_temperature": generator.uniform(0, 300),
            "heat_transfer_coefficient": 10 ** generator.uniform(1.5, 5),
        },
    ]
    others = [*anchors, lambda: {"heat_flux": generator.uniform(-500, 5000)}, dict]
    conditions = [generator.choice(anchors)(), *(generator.choice(others)() for _ in range(3))]
    generator.shuffle(conditions)
    generation, divisions = generator.uniform(-1e3, 1e5), (generator.randint(2, 12), generator.randint(2, 12))
    turned_edges = ("bottom", "top", "left", "right")

    def on(edges):
        return {
            f"{edge}_{name}": value
            for edge, each in zip(edges, conditions, strict=True)
            for name, value in each.items()
        }

    upright = plate(divisions, heat_generation=generation, **on(EDGES))
    turned = plate(divisions[::-1], (0.3, 0.1), width=0.8, height=0.4, heat_generation=generation, **on(turned_edges))
    heats = [upright[f"{edge}_heat_rate_per_length"].si for edge in EDGES]
    assert sum(heats) == pytest.approx(generation * 0.32, rel=1e-8)
    assert upright["incoming_heat_rate_per_length"].si == pytest.approx(upright["outgoing_heat_rate_per_length"].si)
    assert [turned[f"{edge}_heat_rate_per_length"].si for edge in turned_edges] == pytest.approx(heats)
    assert turned["temperature"].si == pytest.approx(upright["temperature"].si)


@pytest.mark.parametrize(
    ("place", "at"), [("left", (0, 0.2)), ("right", (0.6, 0.2)), ("bottom", (0.25, 0)), ("top", (0.25, 1))]
)
def test_a_point_on_an_edge_needs_one_distance(place, at):
    by_distances = rectangular_plate.example(place="point") | {"position_x": str(at[0]), "position_y": str(at[1])}
    on_the_edge = rectangular_plate.submit(rectangular_plate.example(place=place))
    assert on_the_edge["temperature"] == rectangular_plate.submit(by_distances)["temperature"]


def test_a_corner_with_two_temperatures_is_warned_of_and_its_heat_diverges():
    coarse, fine = (plate((count, 2 * count), left_temperature=100, bottom_temperature=0) for count in (10, 20))
    [warning] = fine.warnings
    assert "left edge and the bottom edge" in str(warning)
    growth = fine["bottom_heat_rate_per_length"].si - coarse["bottom_heat_rate_per_length"].si
    assert growth == pytest.approx(2 / math.pi * 20 * 100 * math.log(2), rel=0.01)


def test_a_coarse_grid_is_warned_of():
    [warning] = rectangular_plate.submit(
        rectangular_plate.example() | {"divisions_x": "3", "divisions_y": "3"}
    ).warnings
    assert "coarse" in str(warning)


@pytest.mark.parametrize(
    ("changes", "field", "said"),
    [
        (
            {"right_boundary": "insulated", "bottom_boundary": "insulated", "top_boundary": "insulated"},
            "top_boundary",
            "At least one edge",
        ),
        ({"divisions_x": "49"}, "divisions_x", "from 2 to 48"),
        ({"position_y": "1.2 m"}, "position_y", "to 1 m"),
        ({"height": "700 m"}, "height", "600 m"),
        ({"heat_generation": "-1e8"}, "__all__", "absolute zero"),
    ],
)
def test_an_impossible_plate_is_refused_with_the_reason(changes, field, said):
    fault = fault_of(rectangular_plate.submit, rectangular_plate.example() | changes)
    assert fault.field == field
    assert said in str(fault.cause)


def test_equations_that_rounding_makes_singular_are_refused():
    loose = {
        "conductivity": 1e7,
        "left_heat_flux": 1,
        "top_fluid_temperature": 0,
        "top_heat_transfer_coefficient": 1e-9,
    }
    assert fault_of(plate, **loose).field == "__all__"
