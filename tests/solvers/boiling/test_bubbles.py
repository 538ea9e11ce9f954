import pytest
from fluids import Bond

from solvers.boiling import bubble_departure, bubble_superheat
from tests.solvers.boiling.support import GRAVITY_RATIO, remarks_of, water, water_pressures
from tests.support import solved, warnings_of


@pytest.mark.parametrize("pressure", [1e3, 2e4, 101325, 3e5])
def test_a_large_bubble_follows_the_saturation_line_of_iapws(pressure):
    jump = pressure / 200
    result = solved(bubble_superheat, pressure=pressure, radius=2 * water(pressure).liquid.sigma / jump)
    assert result["pressure_difference"].si == pytest.approx(jump, rel=5e-3)
    assert result["superheat"].si == pytest.approx(water(pressure + jump).T - water(pressure).T, rel=0.04)
    assert result.warnings == []


def test_the_radius_is_the_inverse_of_the_superheat():
    superheat = solved(bubble_superheat, fluid="ethanol")["superheat"].si
    found = solved(bubble_superheat, fluid="ethanol", find="radius", superheat=superheat)
    assert found["radius"].si == pytest.approx(1e-5)


@pytest.mark.parametrize(("liquid", "fate"), [(103.4, "grows"), (103.2, "collapses"), (90, "collapses")])
def test_a_bubble_grows_only_in_liquid_hotter_than_its_vapour(liquid, fate):
    assert fate in remarks_of(solved(bubble_superheat, fluid="typed", liquid_temperature=liquid))


def test_a_tiny_bubble_and_a_dense_vapour_are_warned_of():
    assert "less superheat" in warnings_of(solved(bubble_superheat, radius="1e-9 m"))
    assert "far from an ideal gas" in warnings_of(solved(bubble_superheat, pressure="100 bar"))


@pytest.mark.parametrize("pressure", water_pressures(5))
def test_fritz_fixes_the_bond_number_of_the_departing_bubble(pressure):
    state = water(pressure)
    diameter = solved(bubble_departure, model="fritz", pressure=pressure)["departure_diameter"].si
    bond = Bond(state.liquid.rho, state.vapour.rho, state.liquid.sigma, diameter) * GRAVITY_RATIO
    assert bond == pytest.approx((0.0208 * 45) ** 2, rel=1e-2)


def test_the_two_forms_agree_at_the_ratio_that_the_remark_names():
    notes, fritz = solved(bubble_departure, tension_ratio=1.41), solved(bubble_departure, model="fritz")
    assert notes["departure_diameter"].si == pytest.approx(fritz["departure_diameter"].si, rel=5e-3)
    assert f"{fritz['departure_diameter']} (+17.1 %)" in remarks_of(solved(bubble_departure))
    assert "1.41" in remarks_of(fritz)


def test_another_liquid_and_an_unwetted_surface_are_warned_of():
    assert "is for water" in warnings_of(solved(bubble_departure, fluid="ethanol"))
    assert "does not wet" in warnings_of(solved(bubble_departure, contact_angle=120))
