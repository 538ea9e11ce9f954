import math
import random
from concurrent.futures import ThreadPoolExecutor

import pytest
from iapws import IAPWS97
from iapws.humidAir import Air

from solvers.core.algebra.functions import exp
from solvers.core.inputs import Group, Number
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import FILM_TEMPERATURE, INLET_TEMPERATURE, OUTLET_TEMPERATURE, SPECIFIC_HEAT
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.properties import states
from solvers.properties.fluids import BOILING_FLUIDS, FLUIDS, WATER
from solvers.properties.lookup import FluidField
from tests.support import fault_of

WORDS, WHY = Text("Words.", "كلمات."), Why("Words.", "كلمات.")
FLUID = FluidField.offering(opens_with="water")
CONDUCTANCE = Quantity("conductance", "UA", kinds.CONDUCTANCE, WORDS)


def heat_a_stream(sheet):
    inlet, wall = sheet[INLET_TEMPERATURE], sheet[common.SURFACE_TEMPERATURE]

    def attempt(sheet):
        specific_heat = FLUID.single_phase(sheet, sheet[FILM_TEMPERATURE], WORDS, phase_at=inlet).get(SPECIFIC_HEAT)
        left = exp(-sheet[CONDUCTANCE] / (sheet[common.MASS_FLOW] * specific_heat))
        return [(inlet + sheet.step(OUTLET_TEMPERATURE, wall - (wall - inlet) * left, WHY)) / 2]

    sheet.iterate({FILM_TEMPERATURE: inlet.value}, WHY, attempt)
    FLUID.check_phase(sheet, inlet, wall)
    FLUID.note_typed(sheet, SPECIFIC_HEAT)
    return [sheet[OUTLET_TEMPERATURE]]


INPUTS = (
    FLUID.choice,
    Number(common.PRESSURE, "1 atm", FLUID.picked),
    FLUID.number(SPECIFIC_HEAT, "4180"),
    Number(CONDUCTANCE, "4000"),
    Number(common.MASS_FLOW, "1"),
    Number(INLET_TEMPERATURE, "20"),
    Number(common.SURFACE_TEMPERATURE, "90"),
)
HEATER = Solver("heater", WORDS, WORDS, WORDS, [Group(WORDS, INPUTS)], [OUTLET_TEMPERATURE], heat_a_stream, list)


def heated(**changes):
    return HEATER.solve(**HEATER.example() | changes)


def test_water_and_steam_agree_with_iapws():
    generator = random.Random(1)
    for _ in range(30):
        temperature, pressure = generator.uniform(275, 900), 10 ** generator.uniform(3.5, 7)
        ours, theirs = states.at(WATER, temperature, pressure), IAPWS97(T=temperature, P=pressure / 1e6)
        assert [ours.density, ours.specific_heat, ours.viscosity, ours.conductivity] == pytest.approx(
            [theirs.rho, 1e3 * theirs.cp, theirs.mu, theirs.k], rel=5e-3
        )


@pytest.mark.parametrize("pressure", [1e3, 1e4, 101325, 1e6, 1e7, 2e7])
def test_saturated_water_agrees_with_iapws_up_to_near_the_critical_point(pressure):
    ours = states.saturated(WATER, pressure=pressure)
    liquid, vapour = (IAPWS97(P=pressure / 1e6, x=quality) for quality in (0, 1))
    assert ours.temperature == pytest.approx(liquid.T, abs=0.02)
    assert [ours.latent_heat, ours.liquid.density, ours.vapour.density, ours.surface_tension] == pytest.approx(
        [1e3 * (vapour.h - liquid.h), liquid.rho, vapour.rho, liquid.sigma], rel=3e-2 if pressure > 1e7 else 1e-2
    )


def test_air_agrees_with_iapws():
    ours, theirs = states.at(FLUIDS["air"], 350, 101325), Air(T=350, P=0.101325)
    assert [ours.density, ours.prandtl, ours.expansion_coefficient] == pytest.approx(
        [theirs.rho, theirs.Prandt, 1 / 350], rel=5e-3
    )


@pytest.mark.parametrize("key", FLUIDS)
def test_every_fluid_has_every_property_at_room_conditions(key):
    state = states.at(FLUIDS[key], 298, 101325)
    assert all(0 < each < math.inf for each in (state.prandtl, state.diffusivity, state.expansion_coefficient))
    assert 20 < heated(fluid=key, surface_temperature=30)["outlet_temperature"].value < 30


@pytest.mark.parametrize("key", BOILING_FLUIDS)
def test_every_saturation_line_obeys_clapeyron(key):
    span = states.limits(FLUIDS[key])
    temperature = (span.coldest + 2 * span.critical_temperature) / 3
    below, here, above = (states.saturated(FLUIDS[key], temperature=temperature + step) for step in (-1e-3, 0, 1e-3))
    slope = here.latent_heat / (temperature * (here.vapour.specific_volume - here.liquid.specific_volume))
    assert (above.pressure - below.pressure) / 2e-3 == pytest.approx(slope, rel=1e-4)
    assert here.surface_tension > 0


def test_threads_do_not_share_a_state():
    temperatures = [280 + step / 10 for step in range(600)]
    with ThreadPoolExecutor(8) as pool:
        assert [each.temperature for each in pool.map(lambda t: states.at(WATER, t, 2e5), temperatures)] == temperatures


def test_the_temperature_for_the_properties_is_iterated_and_shown():
    result = heated()
    mean = result["film_temperature"]
    assert mean.value == pytest.approx((20 + result["outlet_temperature"].value) / 2)
    assert result["specific_heat"].si == pytest.approx(1e3 * IAPWS97(T=mean.si, P=0.101325).cp, rel=1e-3)
    assert f"water as a liquid at {mean}" in str(result.steps[1].why)
    assert result.steps[1].formula == "c_p = c_p(T_f, p)"
    assert (result.warnings, result.sheet.remarks) == ([], [])


def test_a_typed_property_wins_and_is_pointed_out():
    result = heated(specific_heat=4000)
    assert result["outlet_temperature"].value == pytest.approx(90 - 70 / math.e)
    assert "specific heat" in str(result.sheet.remarks[0])


@pytest.mark.parametrize(
    ("inlet", "wall", "warning"), [(90, 160, "may boil"), (130, 20, "may condense"), (30, -5, "may freeze")]
)
def test_a_phase_change_is_warned_of_and_the_phase_is_kept(inlet, wall, warning):
    result = heated(inlet_temperature=inlet, surface_temperature=wall)
    assert warning in str(result.warnings[0])
    assert (result["specific_heat"].si > 4000) == (inlet < 100)


def test_water_at_100_degrees_and_one_atmosphere_is_the_liquid():
    assert heated(inlet_temperature=100, surface_temperature=100)["specific_heat"].si == pytest.approx(4216, rel=1e-3)


def test_a_state_outside_the_data_is_refused_with_their_range():
    fault = fault_of(heated, inlet_temperature=-20)
    assert (fault.field, "from 0 °C to" in str(fault.cause)) == ("fluid", True)


def test_a_fluid_is_never_guessed():
    entries = {name: entry for name, entry in HEATER.example().items() if name != "fluid"}
    assert fault_of(HEATER.solve, **entries).field == "fluid"


def test_a_typed_property_far_from_the_tables_is_warned_of():
    assert "was read as 4.18 J/(kg·K), but for this fluid it is about 41" in str(heated(specific_heat=4.18).warnings[0])
    assert heated(specific_heat=4000).warnings == []
