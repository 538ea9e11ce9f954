"""The series against a finite-volume solution, an inverted Laplace transform and its own limits."""

import math

import mpmath
import numpy as np
import pytest
from scipy.linalg import expm

from solvers.transient import semi_infinite_solid, series_solution
from solvers.transient.series import exact
from tests.support import fault_of

SHAPES = {"slab": 1, "cylinder": 2, "sphere": 3}
every_shape = pytest.mark.parametrize("shape", SHAPES)


def solve(shape, biot, **inputs):
    """A body in which s, α and k are 1, so that time is Fo, h is Bi and a temperature in °C is θ."""
    size = {"thickness" if shape == "slab" else "diameter": 2}
    surface = {"surface_temperature": 0} if biot == math.inf else {"fluid_temperature": 0}
    if biot not in (None, math.inf):
        surface["heat_transfer_coefficient"] = biot
    return series_solution.solve(
        shape=shape, conductivity=1, diffusivity=1, initial_temperature=1, **size, **surface, **inputs
    )


def finite_volumes(dimensions, biot, fourier, cells=200):
    faces = np.linspace(0, 1, cells + 1)
    volumes, conductances = np.diff(faces**dimensions) / dimensions, faces[1:-1] ** (dimensions - 1) * cells
    matrix = np.diag(conductances, 1) + np.diag(conductances, -1)
    matrix -= np.diag(matrix.sum(axis=1))
    matrix[-1, -1] -= 1 / (1 / biot + 0.5 / cells)
    profile = expm(matrix / volumes[:, None] * fourier) @ np.ones(cells)
    return (faces[1:] + faces[:-1]) / 2, profile, profile @ volumes * dimensions


@every_shape
@pytest.mark.parametrize(("biot", "fourier"), [(0.05, 3), (1, 0.4), (7, 0.02), (math.inf, 0.1)])
def test_agrees_with_finite_volumes(shape, biot, fourier):
    positions, profile, mean = finite_volumes(SHAPES[shape], biot, fourier)
    result = solve(shape, biot, time=fourier, position=0.7)
    assert result["temperature"].value == pytest.approx(np.interp(0.7, positions, profile), abs=1e-4)
    assert result["centre_temperature"].value == pytest.approx(profile[0], abs=1e-4)
    assert result["mean_temperature"].value == pytest.approx(mean, abs=1e-4)
    assert result["heat_per_area"].value == pytest.approx((mean - 1) / SHAPES[shape], abs=1e-4)


@every_shape
@pytest.mark.parametrize("biot", [1e-9, 1e-3, 1, 40, 1e9])
@pytest.mark.parametrize("fourier", [1e-8, 9e-5, 1.1e-4, 0.05, 30])
def test_agrees_with_the_laplace_transform_at_extreme_numbers(shape, biot, fourier):
    order = SHAPES[shape] / 2 - 1

    def surface_ratio(s):
        q = mpmath.sqrt(s)
        return 1 / s - biot / (s * (biot + q * mpmath.besseli(order + 1, q) / mpmath.besseli(order, q)))

    expected = float(mpmath.invertlaplace(surface_ratio, fourier, method="talbot"))
    assert solve(shape, biot, time=fourier, place="surface")["surface_ratio"].value == pytest.approx(
        expected, abs=1e-10
    )


@every_shape
@pytest.mark.parametrize("biot", [0.3, 500, math.inf])
@pytest.mark.parametrize("position", [None, 0, 0.9, 0.99])
def test_the_two_methods_meet_where_one_takes_over(shape, biot, position):
    arguments = SHAPES[shape], biot, exact.SHORT_TIME, position
    assert 1 - exact.change_by_laplace(*arguments) == pytest.approx(exact.ratio(*arguments), abs=1e-11)


@every_shape
def test_no_eigenvalue_is_skipped_or_found_twice(shape):
    for biot in (*np.geomspace(1e-24, 1e24, 200), math.inf):
        roots, _ = exact.modes(SHAPES[shape], float(biot), 32)
        assert np.all(np.abs(roots / np.pi - np.arange(32) - 0.5) <= 0.5 + 1e-12), biot
        assert np.all(np.diff(roots) > 2), biot


@pytest.mark.parametrize(
    ("shape", "weights", "rates"),
    [("cylinder", [0.692, 0.131, 0.0534], [5.78, 30.5, 74.9]), ("sphere", [0.608, 0.152, 0.0676], [9.87, 39.5, 88.8])],
)
def test_reproduces_the_printed_series(shape, weights, rates):
    for ours, printed in zip(exact.terms(SHAPES[shape], math.inf, 0, None, 3), weights, strict=True):
        last_printed_digit = 10 ** (math.floor(math.log10(printed)) - 2)
        assert ours == pytest.approx(printed, abs=last_printed_digit)
    assert [float(f"{each**2:.3g}") for each in exact.modes(SHAPES[shape], math.inf)[0][:3]] == rates


@every_shape
@pytest.mark.parametrize("biot", [1e-9, 1e-5])
def test_a_tiny_biot_number_gives_the_lumped_body(shape, biot):
    result = solve(shape, biot, time=1 / (SHAPES[shape] * biot), place="mean")
    assert result["mean_temperature"].value == pytest.approx(math.exp(-1), rel=1e-5)


@every_shape
@pytest.mark.parametrize(
    ("place", "name"),
    [("centre", "centre_temperature"), ("mean", "mean_temperature"), ("surface", "surface_temperature")],
)
@pytest.mark.parametrize(("biot", "fourier"), [(0.01, 20), (3, 0.06), (50, 1)])
def test_time_and_coefficient_are_recovered_from_a_temperature(shape, place, name, biot, fourier):
    measured = {name: solve(shape, biot, time=fourier, place=place)[name].value, "place": place}
    assert solve(shape, biot, **measured)["time"].value == pytest.approx(fourier, rel=1e-5)
    assert solve(shape, None, time=fourier, **measured)["biot"].value == pytest.approx(biot, rel=1e-5)


def test_the_first_term_gives_the_textbooks_closed_form():
    result = solve("sphere", math.inf, mean_temperature=0.05)
    assert result["one_term_fourier"].value == pytest.approx(math.log(0.608 / 0.05) / 9.87, rel=1e-3)


def test_time_zero_and_a_held_surface():
    assert solve("sphere", 5, time=0, place="surface")["surface_temperature"].value == 1
    assert solve("sphere", math.inf, time=0.1, position=1)["temperature"].value == 0
    assert solve("slab", 5, centre_temperature=1)["time"].value == 0


def test_a_point_outside_the_body_is_refused():
    fault = fault_of(solve, "cylinder", 1, time=1, position=1.5)
    assert fault.field == "position"
    assert "1 m from the centre" in str(fault.cause)


def test_a_change_faster_than_conduction_allows_is_told_the_limit():
    fault = fault_of(solve, "slab", None, time=1, centre_temperature=0.05)
    assert f"{4 / math.pi * math.exp(-(math.pi**2) / 4):.4g} °C" in str(fault.cause)


@pytest.mark.parametrize("boundary", ["temperature", "convection"])
def test_a_wall_that_is_too_thin_is_handed_over_as_a_slab(boundary):
    result = semi_infinite_solid.submit(semi_infinite_solid.example(boundary=boundary) | {"thickness": "19 cm"})
    [warning] = result.warnings
    values = warning.instead.values
    slab = series_solution.run({name: values[name] for name in series_solution.relevant(values)})
    # The change has only just reached the far side, so the two models must still agree.
    assert slab["temperature"].value == pytest.approx(result["temperature"].value, abs=0.02)
