import pytest
from scipy.optimize import minimize_scalar

from solvers.conduction import critical_radius, layered_wall

HEATS = {"cylinder": "heat_rate_per_length", "sphere": "heat_rate"}
CRITICAL = {"cylinder": 0.02, "sphere": 0.04}


def solved(shape, radius, thickness=0.01):
    return critical_radius.solve(
        shape=shape,
        diameter=2 * radius,
        thickness=thickness,
        conductivity=0.2,
        heat_transfer_coefficient=10,
        surface_temperature=90,
        fluid_temperature=20,
    )


def loss(shape, radius, thickness):
    return layered_wall.solve(
        shape=shape,
        inner_diameter=2 * radius,
        thickness_1=thickness,
        conductivity_1=0.2,
        inner_surface_temperature=90,
        outer_fluid_temperature=20,
        outer_heat_transfer_coefficient=10,
    )[HEATS[shape]].si


@pytest.mark.parametrize("shape", HEATS)
def test_a_search_finds_the_peak_at_the_critical_thickness(shape):
    peak = minimize_scalar(lambda t: -loss(shape, 0.004, t), bounds=(1e-4, 0.2), options={"xatol": 1e-8})
    result = solved(shape, 0.004)
    assert result["critical_thickness"].si == pytest.approx(peak.x, rel=1e-4)
    assert result[f"maximum_{HEATS[shape]}"].si == pytest.approx(-peak.fun)


@pytest.mark.parametrize("shape", HEATS)
@pytest.mark.parametrize("share", [0.51, 0.8, 0.999, 1 - 1e-6])
def test_at_the_break_even_radius_the_loss_is_the_bare_one(shape, share):
    radius = share * CRITICAL[shape]
    result = solved(shape, radius)
    break_even = result["break_even_radius"].si
    assert break_even > CRITICAL[shape]
    assert loss(shape, radius, break_even - radius) == pytest.approx(result[f"bare_{HEATS[shape]}"].si, rel=1e-9)


@pytest.mark.parametrize(
    ("shape", "radius", "said"),
    [("sphere", 0.02, "raises"), ("cylinder", 1e-5, "raises"), ("cylinder", 0.02, "cuts"), ("sphere", 1, "cuts")],
)
def test_some_bodies_have_no_break_even_radius(shape, radius, said):
    result = solved(shape, radius)
    assert "break_even_radius" not in result.outputs
    assert said in str(result.sheet.remarks[0])


@pytest.mark.parametrize("shape", HEATS)
def test_no_thickness_gives_the_bare_loss(shape):
    result = solved(shape, 0.004, thickness=0)
    assert result[HEATS[shape]].si == pytest.approx(result[f"bare_{HEATS[shape]}"].si)
