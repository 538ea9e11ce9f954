import random

import pytest
from iapws import IAPWS95

from solvers import condensation
from solvers.condensation import horizontal_condensation, vertical_condensation
from solvers.properties import states
from solvers.properties.fluids import BOILING_FLUIDS, FLUIDS, WATER
from tests.solvers.condensation.films import changed, difference, nusselt_by_ht, random_films, said
from tests.support import fault_of

H = "heat_transfer_coefficient"
WITH_A_WALL = [each for each in condensation.SOLVERS if "surface_temperature" in each.example()]
with_a_wall = pytest.mark.parametrize("solver", WITH_A_WALL, ids=lambda solver: solver.id)


def plate(**changes):
    return changed(vertical_condensation, **{"method": "nusselt", "regime": "laminar", "height": 0.2, **changes})


@pytest.mark.parametrize("pressure", [1e3, 1e4, 101325, 1e6, 1e7, 2e7, 2.19e7])
def test_steam_agrees_with_iapws_from_a_kilopascal_to_near_the_critical_point(pressure):
    saturation = states.saturated(WATER, pressure=pressure).temperature
    wall = saturation - random.Random(pressure).uniform(2, 6)
    liquid, vapour = (IAPWS95(T=saturation, x=quality) for quality in (0, 1))
    middle = IAPWS95(T=(saturation + wall) / 2, x=0)
    film = {
        "saturation_temperature": saturation,
        "surface_temperature": wall,
        "latent_heat": 1e3 * (vapour.h - liquid.h),
        "vapour_density": vapour.rho,
        "liquid_density": middle.rho,
        "liquid_conductivity": middle.k,
        "liquid_viscosity": middle.mu,
    }
    assert pressure == pytest.approx(1e6 * liquid.P, rel=1e-4)
    ours = plate(pressure=pressure, surface_temperature=f"{wall} K")
    assert ours[H].si == pytest.approx(nusselt_by_ht(film, 0.2), rel=2e-3)


@with_a_wall
@pytest.mark.parametrize(("pressure", "wall"), [("1 kPa", 2), ("22 MPa", 373)])
def test_every_solver_takes_steam_at_both_ends_of_its_range(solver, pressure, wall):
    result = changed(solver, fluid="water", pressure=pressure, surface_temperature=wall)
    assert all(each.value > 0 for each in result.answers)


@pytest.mark.parametrize("key", BOILING_FLUIDS)
def test_every_listed_fluid_gives_the_same_by_pressure_and_by_temperature(key):
    span = states.limits(FLUIDS[key])
    both = states.saturated(FLUIDS[key], temperature=(span.coldest + 2 * span.critical_temperature) / 3)
    state = {"fluid": key, "surface_temperature": f"{0.98 * both.temperature} K"}
    by_temperature = plate(**state, saturation="temperature", saturation_temperature=f"{both.temperature} K")
    assert plate(**state, pressure=both.pressure)[H].si == pytest.approx(by_temperature[H].si, rel=1e-5)


@with_a_wall
@pytest.mark.parametrize("wall", [60, 75])
def test_a_wall_at_or_above_saturation_is_refused_with_the_reason_and_the_limit(solver, wall):
    fault = fault_of(changed, solver, saturation="temperature", saturation_temperature=60, surface_temperature=wall)
    assert fault.field == "surface_temperature"
    assert "below 60 °C" in str(fault.cause)
    assert "colder than saturation" in str(fault.cause)


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"pressure": "23 MPa"}, "pressure", "critical point"),
        ({"saturation": "temperature", "saturation_temperature": 380}, "saturation_temperature", "critical point"),
        ({"pressure": "1 kPa", "surface_temperature": -20}, "surface_temperature", "−6.97 °C"),
        ({"vapour_density": 2000}, "vapour_density", "denser"),
        ({"liquid_density": 0.1}, "liquid_density", "denser"),
    ],
)
def test_an_impossible_state_is_refused_on_its_own_field(changes, field, words):
    fault = fault_of(plate, **changes)
    assert (fault.field, words in str(fault.cause)) == (field, True)


def test_a_wall_just_below_freezing_is_warned_of():
    assert "may freeze" in said(plate(pressure="1 kPa", surface_temperature=-2).warnings)


def test_a_blank_vapour_density_is_neglected_only_for_a_typed_fluid():
    assert plate(fluid="typed")[H].si == pytest.approx(plate(fluid="typed", vapour_density=0)[H].si)
    assert plate()[H].si < plate(vapour_density=0)[H].si


def test_rohsenows_correction_replaces_the_latent_heat_and_each_choice_quotes_the_other():
    for film, _ in random_films(10, 1):
        latent_heat = film["latent_heat"] + 0.68 * film["liquid_specific_heat"] * difference(film)
        plain, corrected = plate(**film), plate(**film, subcooling="rohsenow")
        assert corrected[H].si == pytest.approx(nusselt_by_ht(film | {"latent_heat": latent_heat}, 0.2))
        assert corrected["mass_flow"].si * latent_heat == pytest.approx(corrected["heat_rate"].si)
        assert str(corrected["mass_flow"]) in said(plain.sheet.remarks)
        assert str(plain["mass_flow"]) in said(corrected.sheet.remarks)


def test_the_comparison_says_when_it_had_to_suppose_a_specific_heat():
    assert "water's specific heat" in said(plate(fluid="typed").sheet.remarks)
    assert "water's specific heat" not in said(plate(fluid="typed", liquid_specific_heat=4000).sheet.remarks)


def test_subcooling_that_matters_is_a_warning_with_a_way_out():
    [warning] = changed(
        horizontal_condensation, arrangement="single", pressure="15 MPa", surface_temperature=300
    ).warnings
    assert "too large to neglect" in str(warning)
    assert horizontal_condensation.run(warning.instead.values).warnings == []
