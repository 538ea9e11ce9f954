"""The air-standard cycles, against closed forms and against the areas of their own loops."""

import math
import random

import numpy as np
import pytest
from scipy.integrate import simpson

from solvers.cycles import brayton_cycle, carnot_cycle, diesel_cycle, ericsson_cycle, otto_cycle, stirling_cycle
from solvers.cycles.gas.forms import GASES
from solvers.properties import states
from solvers.properties.fluids import FLUIDS
from tests.support import fault_of

AIR = {"initial_temperature": "300 K", "initial_pressure": "1 bar", "specific_heat": 1005, "specific_heat_ratio": 1.4}


# Each draws a cycle at random, and returns its solver, its inputs and its textbook efficiency.
def carnot(draw, cold, k):
    hot = cold * draw(1.1, 3)
    return carnot_cycle, {"maximum_temperature": f"{hot} K", "isothermal_volume_ratio": draw(1.2, 8)}, 1 - cold / hot


def otto(draw, cold, k):
    r = draw(2, 14)
    return otto_cycle, {"compression_ratio": r, "heat_added": draw(1e5, 2e6)}, 1 - 1 / r ** (k - 1)


def diesel(draw, cold, k):
    r, cutoff = draw(8, 25), draw(1.1, 5)
    efficiency = 1 - (cutoff**k - 1) / (k * (cutoff - 1) * r ** (k - 1))
    return diesel_cycle, {"compression_ratio": r, "cutoff_ratio": cutoff}, efficiency


def brayton(draw, cold, k):
    ratio = draw(2, 40)
    rise = ratio ** ((k - 1) / k)
    inputs = {"pressure_ratio": ratio, "maximum_temperature": f"{cold * rise * draw(1.05, 3)} K"}
    return brayton_cycle, inputs, 1 - 1 / rise


def regenerative(solver, name, heat_over_r, draw, cold):
    hot, ratio, effectiveness = cold * draw(1.1, 4), draw(1.2, 10), draw(0, 1)
    ideal = 1 - cold / hot
    efficiency = ideal / (1 + (1 - effectiveness) * heat_over_r * ideal / math.log(ratio))
    inputs = {name: ratio, "maximum_temperature": f"{hot} K", "regenerator_effectiveness": effectiveness}
    return solver, inputs, efficiency


def stirling(draw, cold, k):
    return regenerative(stirling_cycle, "compression_ratio", 1 / (k - 1), draw, cold)


def ericsson(draw, cold, k):
    return regenerative(ericsson_cycle, "pressure_ratio", k / (k - 1), draw, cold)


@pytest.fixture(scope="module", params=[carnot, otto, diesel, brayton, stirling, ericsson])
def samples(request):
    draw = random.Random(request.param.__name__).uniform
    solved = []
    for _ in range(25):
        cold, k = draw(200, 500), draw(1.2, 1.67)
        solver, inputs, efficiency = request.param(draw, cold, k)
        gas = {"specific_heat": draw(500, 5200), "specific_heat_ratio": k}
        result = solver.solve(initial_temperature=f"{cold} K", initial_pressure=draw(5e4, 5e6), **gas, **inputs)
        solved.append((result, efficiency))
    return solved


def test_the_efficiency_is_the_closed_form_and_never_beats_carnot(samples):
    for result, efficiency in samples:
        temperatures = [row[0] for row in result.sheet.tables[0].rows]
        assert result["efficiency"].si == pytest.approx(efficiency, rel=1e-9)
        assert result["carnot_efficiency"].si == pytest.approx(1 - min(temperatures) / max(temperatures))
        assert 0 < result["efficiency"].si <= result["carnot_efficiency"].si + 1e-12


def test_both_loops_enclose_the_net_work(samples):
    for result, _ in samples:
        for chart in result.charts[:2]:
            area = sum(simpson(leg.y, x=leg.x) for leg in chart.curves() if not math.isclose(leg.x[0], leg.x[-1]))
            assert area == pytest.approx(result["net_work"].si, rel=1e-3), chart.name


def test_the_works_balance_the_heats(samples):
    for result, _ in samples:
        works = result["expansion_work"].si - result["compression_work"].si
        assert works == pytest.approx(result["heat_added"].si - result["heat_rejected"].si)


def test_the_table_obeys_the_gas_law_and_agrees_with_the_results(samples):
    for result, _ in samples:
        temperatures, pressures, volumes, _ = np.transpose(result.sheet.tables[0].rows)
        gas_constant = result["specific_heat"].si * (1 - 1 / result["specific_heat_ratio"].si)
        assert pressures * volumes / temperatures == pytest.approx(gas_constant)
        assert result["maximum_pressure"].si == pytest.approx(pressures.max())
        if result.solver is not brayton_cycle:
            assert result["mean_effective_pressure"].si * np.ptp(volumes) == pytest.approx(result["net_work"].si)


@pytest.mark.parametrize(
    ("solver", "unknown", "others"),
    [
        (carnot_cycle, "maximum_temperature", {"isothermal_volume_ratio": 2}),
        (otto_cycle, "compression_ratio", {"heat_added": 8e5}),
        (brayton_cycle, "pressure_ratio", {"maximum_temperature": 1100}),
    ],
)
def test_the_input_found_for_an_efficiency_gives_that_efficiency(solver, unknown, others):
    found = solver.solve(efficiency=0.5, **others, **AIR)[unknown]
    assert solver.solve(**{unknown: found.value}, **others, **AIR)["efficiency"].si == pytest.approx(0.5)


@pytest.mark.parametrize("name", ["heat_added", "maximum_temperature"])
def test_every_way_to_state_a_diesel_cycles_heating_gives_the_same_cycle(name):
    stated = diesel_cycle.solve(compression_ratio=18, cutoff_ratio=2.2, **AIR)
    again = diesel_cycle.solve(compression_ratio=18, **{name: stated[name].value}, **AIR)
    assert (again["cutoff_ratio"].si, again["net_work"].si) == pytest.approx((2.2, stated["net_work"].si))


def test_diesel_tends_to_otto_from_below():
    ceiling = otto_cycle.solve(compression_ratio=13, maximum_temperature=1500, **AIR)["efficiency"].si
    assert 0 < ceiling - diesel_cycle.solve(compression_ratio=13, cutoff_ratio=1.001, **AIR)["efficiency"].si < 1e-4


def test_the_work_of_a_cylinder_is_that_of_the_air_in_it():
    result = otto_cycle.solve(compression_ratio=8, heat_added=8e5, bore="10 cm", stroke="7 cm", **AIR)
    whole_volume = math.pi * 0.05**2 * 0.07 * 8 / 7
    mass = 1e5 * whole_volume / (1005 * (1 - 1 / 1.4) * 300)
    assert result["work_per_cycle"].si == pytest.approx(mass * result["net_work"].si)


def test_an_otto_engine_that_would_knock_is_handed_to_the_diesel_cycle():
    [warning] = otto_cycle.solve(compression_ratio=18, heat_added=8e5, **AIR).warnings
    assert warning.instead.solver == diesel_cycle.id
    assert diesel_cycle.run(warning.instead.values)["heat_added"].si == 8e5


@pytest.mark.parametrize(
    ("solver", "inputs", "field", "limit"),
    [
        (carnot_cycle, {"isothermal_volume_ratio": 2, "maximum_temperature": "300 K"}, "maximum_temperature", "26.85"),
        (otto_cycle, {"compression_ratio": 1, "heat_added": 8e5}, "compression_ratio", "1.001"),
        (otto_cycle, {"compression_ratio": 8, "maximum_temperature": 400}, "maximum_temperature", "416.1 °C"),
        (diesel_cycle, {"compression_ratio": 16, "cutoff_ratio": 16}, "cutoff_ratio", "below 16"),
        (diesel_cycle, {"compression_ratio": 2, "heat_added": 8e5}, "heat_added", "397800 J/kg"),
        (diesel_cycle, {"compression_ratio": 2, "maximum_temperature": 900}, "maximum_temperature", "518.6 °C"),
        (brayton_cycle, {"pressure_ratio": 10, "maximum_temperature": 300}, "maximum_temperature", "306.1 °C"),
    ],
)
def test_a_cycle_that_cannot_run_is_refused_with_the_limit(solver, inputs, field, limit):
    fault = fault_of(solver.solve, **inputs, **AIR)
    assert fault.field == field
    assert limit in str(fault.cause)


@pytest.mark.parametrize("gas", GASES.presets)
def test_the_listed_gases_agree_with_the_property_tables(gas):
    entries, state = GASES.presets[gas].entries, states.at(FLUIDS[gas], 300, 1e4)
    result = otto_cycle.solve(compression_ratio=8, heat_added=8e5, **AIR | entries)
    assert result["specific_heat"].si == pytest.approx(state.specific_heat, rel=2e-3)
    assert result["gas_constant"].si == pytest.approx(1e4 / (state.density * 300), rel=2e-3)
