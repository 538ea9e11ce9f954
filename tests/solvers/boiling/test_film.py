import math
import random

import pytest
from iapws import IAPWS97
from scipy.optimize import fixed_point

from solvers.boiling import film_boiling
from tests.solvers.boiling.support import remarks_of, water, water_pressures
from tests.support import fault_of, solved, warnings_of

THE_NOTES_STEAM = {
    "vapour_density": 4.807,
    "vapour_specific_heat": 2560,
    "vapour_conductivity": 0.0331,
    "vapour_viscosity": 14.85e-6,
}


@pytest.mark.parametrize("pressure", water_pressures(8))
@pytest.mark.parametrize(("correction", "share"), [("notes", 0.4), ("incropera", 0.8)])
def test_bromley_agrees_with_steam_from_iapws(pressure, correction, share):
    generator, pool = random.Random(pressure), water(pressure)
    excess, diameter, emissivity = generator.uniform(150, 900), generator.uniform(0.002, 0.03), generator.random()
    surface = pool.T + excess
    steam = IAPWS97(P=pressure / 1e6, T=pool.T + excess / 2)
    lifted = 9.81 * steam.rho * (pool.liquid.rho - steam.rho) * (pool.latent_heat + share * 1e3 * steam.cp * excess)
    conducted = 0.62 * (steam.k**3 * lifted / (steam.mu * diameter * excess)) ** 0.25
    radiated = 5.67e-8 * emissivity * (surface**2 + pool.T**2) * (surface + pool.T)
    combined = float(fixed_point(lambda h: conducted * (conducted / h) ** (1 / 3) + radiated, conducted))

    heater = {"diameter": diameter, "emissivity": emissivity, "surface_temperature": f"{surface} K", "length": 2}
    result = solved(film_boiling, pressure=pressure, combination="implicit", latent_correction=correction, **heater)
    names = ("convection_coefficient", "radiation_coefficient", "heat_transfer_coefficient", "heat_rate")
    assert [result[name].si for name in names] == pytest.approx(
        [conducted, radiated, combined, combined * math.pi * diameter * 2 * excess], rel=2e-3
    )


def test_the_notes_own_properties_give_the_notes_answers():
    example = solved(film_boiling, fluid="typed", **THE_NOTES_STEAM)
    exercise = solved(film_boiling, fluid="typed", diameter="8 mm", emissivity=0.95, **THE_NOTES_STEAM)
    assert example["convection_coefficient"].si == pytest.approx(395.84, abs=0.05)
    assert [each["heat_rate_per_length"].si for each in (example, exercise)] == pytest.approx([2065, 1745], abs=1)


def test_the_state_may_be_given_by_its_temperature():
    by_pressure = solved(film_boiling, pressure="5 bar")
    saturation = by_pressure["saturation_temperature"].value
    by_temperature = solved(film_boiling, saturation="temperature", saturation_temperature=saturation)
    assert by_temperature["heat_flux"].si == pytest.approx(by_pressure["heat_flux"].si, rel=1e-6)


@pytest.mark.parametrize("combination", ["three_quarters", "implicit"])
def test_without_radiation_only_convection_is_left(combination):
    result = solved(film_boiling, emissivity=0, combination=combination)
    assert result["heat_transfer_coefficient"].si == pytest.approx(result["convection_coefficient"].si)


@pytest.mark.parametrize("surface", [300, 700, 1100, 1200, 1400, 1800])
def test_the_three_quarters_rule_is_within_five_per_cent_or_hands_over(surface):
    rule, exact = (
        solved(film_boiling, surface_temperature=surface, combination=each) for each in ("three_quarters", "implicit")
    )
    if rule["radiation_coefficient"].si > rule["convection_coefficient"].si:
        assert film_boiling.run(rule.warnings[0].instead.values).outputs == exact.outputs
    else:
        assert rule["heat_flux"].si == pytest.approx(exact["heat_flux"].si, rel=0.05)
    assert str(exact["heat_transfer_coefficient"]) in remarks_of(rule)


@pytest.mark.parametrize(
    ("changes", "stable"),
    [
        ({"surface_temperature": 200}, False),
        ({"fluid": "typed", "surface_temperature": 130}, False),
        ({"pressure": "70 bar", "surface_temperature": 330}, False),
        ({"pressure": "70 bar", "surface_temperature": 400}, True),
        ({"pressure": "1 kPa", "surface_temperature": 30}, False),
        ({"fluid": "nitrogen", "surface_temperature": 20}, True),
    ],
)
def test_a_film_that_may_collapse_is_warned_of(changes, stable):
    assert ("may collapse" not in warnings_of(solved(film_boiling, **changes))) == stable


def test_the_film_is_vapour_even_just_above_saturation():
    assert solved(film_boiling, surface_temperature=100)["vapour_density"].si == pytest.approx(0.598, abs=1e-3)


def test_a_film_hotter_than_the_data_is_refused_with_the_hottest_surface():
    fault = fault_of(solved, film_boiling, fluid="r134a", surface_temperature=500)
    assert (fault.field, "at most 389.8 °C" in str(fault.cause)) == ("surface_temperature", True)
    assert solved(film_boiling, fluid="r134a", surface_temperature=389.7)["heat_flux"].si > 0
