import math
import random

import ht
import pytest

from solvers.boiling import critical_heat_flux, low_flux_boiling, nucleate_boiling
from solvers.boiling.surfaces import SURFACES
from solvers.boiling.zuber import CONSTANTS
from tests.solvers.boiling.support import GRAVITY_RATIO, remarks_of, water, water_pressures
from tests.support import fault_of, solved, warnings_of


def any_liquid(seed):
    generator = random.Random(seed)
    return {
        "liquid_density": generator.uniform(500, 1500),
        "vapour_density": 10 ** generator.uniform(-2, 2),
        "latent_heat": generator.uniform(1e5, 2.5e6),
        "surface_tension": generator.uniform(0.003, 0.07),
        "liquid_specific_heat": generator.uniform(1000, 5000),
        "liquid_viscosity": generator.uniform(1e-4, 1e-3),
        "liquid_prandtl": generator.uniform(0.9, 10),
        "surface_constant": generator.uniform(0.002, 0.016),
        "prandtl_exponent": generator.choice([1, 1.7]),
    }


def rohsenow(liquid, **known):
    density, vapour, latent_heat, tension, specific_heat, viscosity, prandtl, constant, exponent = liquid.values()
    conductivity = viscosity * specific_heat / prandtl
    properties = density, vapour, viscosity, conductivity, specific_heat, latent_heat, tension
    return ht.Rohsenow(*properties, Csf=constant, n=exponent, **known)


@pytest.mark.parametrize("seed", range(12))
def test_rohsenow_agrees_with_ht_in_both_directions(seed):
    liquid, excess = any_liquid(seed), 3 + 2 * seed
    forwards = solved(nucleate_boiling, fluid="typed", temperature_as="excess", excess_temperature=excess, **liquid)
    flux = forwards["heat_flux"].si
    assert flux == pytest.approx(excess * rohsenow(liquid, Te=excess) * GRAVITY_RATIO**0.5, rel=1e-9)
    backwards = solved(nucleate_boiling, fluid="typed", find="surface_temperature", heat_flux=flux, **liquid)
    assert backwards["excess_temperature"].si == pytest.approx(excess, rel=1e-9)
    assert backwards["heat_transfer_coefficient"].si == pytest.approx(rohsenow(liquid, q=flux), rel=1e-4)


@pytest.mark.parametrize("pressure", water_pressures(8))
def test_looked_up_water_agrees_with_iapws_and_ht(pressure):
    state = water(pressure)
    liquid, vapour = state.liquid, state.vapour
    result = solved(nucleate_boiling, pressure=pressure, find="surface_temperature", heat_flux=1e5)
    properties = liquid.rho, vapour.rho, liquid.mu, liquid.k, 1e3 * liquid.cp, state.latent_heat, liquid.sigma
    excess = 1e5 / ht.Rohsenow(*properties, q=1e5, Csf=0.013, n=1)
    assert result["excess_temperature"].si == pytest.approx(excess, rel=5e-3)
    assert result["saturation_temperature"].si == pytest.approx(state.T, abs=0.02)
    critical = ht.Zuber(liquid.sigma, state.latent_heat, liquid.rho, vapour.rho)
    assert result["critical_heat_flux"].si == pytest.approx(critical, rel=5e-3)


@pytest.mark.parametrize("heater", ["disc", "cylinder", "area"])
def test_evaporation_power_and_flux_lead_back_to_the_same_temperature(heater):
    forwards = solved(nucleate_boiling, heater=heater)
    area = {"disc": math.pi * 0.14**2, "cylinder": math.pi * 0.28 * 0.5, "area": 0.06}[heater]
    assert forwards["mass_flow"].si * forwards["latent_heat"].si == pytest.approx(forwards["heat_flux"].si * area)
    for name in ("heat_flux", "heat_rate", "mass_flow"):
        known = {"heat_as": name, name: forwards[name].si}
        backwards = solved(nucleate_boiling, heater=heater, find="surface_temperature", **known)
        assert backwards["surface_temperature"].value == pytest.approx(115)


def test_the_critical_excess_temperature_is_the_last_without_a_warning():
    peak = solved(nucleate_boiling)["critical_excess_temperature"].si
    below, above = (
        solved(nucleate_boiling, temperature_as="excess", excess_temperature=share * peak) for share in (0.999, 1.001)
    )
    assert below.warnings == []
    assert "vapour blankets the surface" in warnings_of(above)


def test_the_table_has_the_corrected_constants_and_the_misprint_is_warned_of():
    brass, pentane = (SURFACES.presets[key].entries for key in ("water_brass", "pentane_copper"))
    assert [*brass.values(), *pentane.values()] == ["0.006", "1", "0.0154", "1.7"]
    assert "0.006" in warnings_of(solved(nucleate_boiling, surface_constant="0.060"))


@pytest.mark.parametrize(("fluid", "exponent"), [("water", 1.7), ("ethanol", 1)])
def test_an_exponent_left_over_from_another_liquid_is_warned_of(fluid, exponent):
    assert "exponent" in warnings_of(solved(nucleate_boiling, fluid=fluid, prandtl_exponent=exponent))


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"pressure": "7 bar"}, "surface_temperature", "164.9 °C"),
        ({"fluid": "typed", "surface_temperature": 100}, "surface_temperature", "must be above 100 °C"),
        ({"pressure": "23 MPa"}, "pressure", "critical point"),
        ({"pressure": "100 Pa"}, "pressure", "exist together only"),
        ({"fluid": "benzene", "pressure": "48.9 bar"}, "pressure", "no surface tension"),
        ({"vapour_density": 1000}, "vapour_density", "lighter"),
        ({"liquid_density": 0.5}, "liquid_density", "lighter"),
    ],
)
def test_what_cannot_boil_is_refused_on_its_field(changes, field, words):
    fault = fault_of(solved, nucleate_boiling, **changes)
    assert fault.field == field
    assert words in str(fault.cause)


@pytest.mark.parametrize("model", CONSTANTS)
@pytest.mark.parametrize("seed", range(4))
def test_the_critical_flux_agrees_with_ht(model, seed):
    liquid = dict(list(any_liquid(seed).items())[:4])
    density, vapour, latent_heat, tension = liquid.values()
    expected = ht.Zuber(tension, latent_heat, density, vapour, K=CONSTANTS[model]) * GRAVITY_RATIO**0.25
    result = solved(critical_heat_flux, fluid="typed", critical_model=model, **liquid)
    assert result["critical_heat_flux"].si == pytest.approx(expected, rel=1e-9)


def test_the_other_constants_are_compared_in_numbers():
    assert "1.259×10⁶ W/m² (−17.2 %)" in remarks_of(solved(critical_heat_flux, fluid="typed"))
    assert "1.521×10⁶ W/m² (+37.4 %)" in remarks_of(solved(critical_heat_flux, fluid="typed", critical_model="zuber"))


def test_burnout_voltage_and_current_are_inverses():
    voltage = solved(critical_heat_flux, find="voltage")["voltage"].si
    assert solved(critical_heat_flux, find="current", voltage=voltage)["current"].si == pytest.approx(190)


def test_the_size_of_a_wire_is_remarked_on():
    thin, thick = (solved(critical_heat_flux, find="voltage", diameter=each) for each in ("1 mm", "20 mm"))
    assert "constant is 0.18," in remarks_of(thin)
    assert "constant is 0.12," in remarks_of(thick)
    assert "thinner than" in warnings_of(solved(critical_heat_flux, find="voltage", diameter="0.1 mm"))


def test_the_critical_flux_peaks_near_a_third_of_the_critical_pressure_and_is_rough_near_the_end():
    [curve] = solved(critical_heat_flux).charts[1].curves()
    assert curve.x[curve.y.argmax()] / 22.064e6 == pytest.approx(0.31, abs=0.04)
    assert "near its critical point" in warnings_of(solved(critical_heat_flux, pressure="21 MPa"))


@pytest.mark.parametrize("pressure", water_pressures(4))
@pytest.mark.parametrize(("orientation", "constant", "power"), [("horizontal", 0.16, 0.33), ("vertical", 0.61, 0.25)])
def test_jakob_agrees_with_the_rayleigh_number_from_iapws(pressure, orientation, constant, power):
    liquid = water(pressure).liquid
    rayleigh = 9.81 * liquid.alfav * 2.5 * 0.05**3 / (liquid.nu * liquid.alfa)
    result = solved(low_flux_boiling, orientation=orientation, pressure=pressure, temperature_as="excess")
    expected = constant * rayleigh**power * liquid.k / 0.05
    assert result["heat_transfer_coefficient"].si == pytest.approx(expected, rel=1e-2)


def test_water_that_sinks_when_warmed_is_refused_and_the_stated_limit_solves():
    assert fault_of(solved, low_flux_boiling, pressure="0.7 kPa").field == "pressure"
    assert solved(low_flux_boiling, pressure="0.82 kPa")["grashof"].si > 0
