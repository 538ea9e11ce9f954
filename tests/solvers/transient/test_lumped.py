"""The lumped solvers against their energy balances, integrated numerically."""

import random
from math import pi

import pytest
from scipy.integrate import solve_ivp

from solvers.catalogue import SOLVERS
from solvers.transient import finite_bath, lumped_body
from tests.support import fault_of

STEEL = {"density": 7800, "specific_heat": 460, "conductivity": 45}
# Each body with its volume and wetted area.
BODIES = [
    ({"shape": "sphere", "diameter": 0.03}, pi * 0.03**3 / 6, pi * 0.03**2),
    ({"shape": "long_cylinder", "diameter": 0.02, "length": 0.5}, pi * 0.01**2 * 0.5, pi * 0.02 * 0.5),
    ({"shape": "short_cylinder", "diameter": 0.02, "length": 0.03}, pi * 0.01**2 * 0.03, pi * (0.02 * 0.03 + 2e-4)),
    ({"shape": "plate", "thickness": 0.01, "face_area": 0.2}, 0.002, 0.4),
    ({"shape": "insulated_plate", "thickness": 0.01, "face_area": 0.2}, 0.002, 0.2),
    ({"shape": "cube", "edge": 0.03}, 0.03**3, 6 * 0.03**2),
    ({"shape": "any", "volume": 2e-5, "area": 7e-3}, 2e-5, 7e-3),
]
every_body = pytest.mark.parametrize(("body", "volume", "area"), BODIES, ids=[body["shape"] for body, _, _ in BODIES])


def integrate(rates, start, time):
    return solve_ivp(lambda _, state: rates(*state), (0, time), start, rtol=1e-10, atol=1e-10).y[:, -1]


@every_body
def test_lumped_body_obeys_its_energy_balance_for_each_unknown(body, volume, area):
    generator = random.Random(body["shape"])
    h, time, initial, fluid = (generator.uniform(*span) for span in ((20, 200), (30, 300), (-50, 900), (-50, 900)))
    final, heat = integrate(
        lambda temperature, _: [
            -h * area * (temperature - fluid) / (7800 * 460 * volume),
            h * area * (temperature - fluid),
        ],
        [initial, 0],
        time,
    )
    known = {"heat_transfer_coefficient": h, "time": time, "final_temperature": final}
    for unknown, value in known.items():
        others = {name: each for name, each in known.items() if name != unknown}
        result = lumped_body.solve(initial_temperature=initial, fluid_temperature=fluid, **body, **STEEL, **others)
        assert result[unknown].value == pytest.approx(value, rel=1e-6)
        assert result["heat"].value == pytest.approx(heat, rel=1e-6)
        assert result["final_heat_rate"].value == pytest.approx(h * area * (final - fluid), rel=1e-6)


@every_body
def test_finite_bath_obeys_both_energy_balances(body, volume, area):
    def rates(solid, bath):
        flow = 150 * area * (solid - bath)
        return [-flow / (7800 * 460 * volume), flow / (900 * 2000 * 3 * volume)]

    solid, bath = integrate(rates, [400, 20], 70)
    tank = {"bath_volume": 3 * volume, "bath_density": 900, "bath_specific_heat": 2000, "bath_initial_temperature": 20}
    common = {"heat_transfer_coefficient": 150, "initial_temperature": 400, **body, **STEEL, **tank}
    result = finite_bath.solve(time=70, **common)
    assert [answer.measure.value for answer in result.answers] == pytest.approx([solid, bath])
    assert result["heat"].value == pytest.approx(900 * 2000 * 3 * volume * (bath - 20))
    assert result["equilibrium_temperature"].value == pytest.approx(integrate(rates, [400, 20], 5000)[0])
    assert finite_bath.solve(final_temperature=solid, **common)["time"].value == pytest.approx(70)


@pytest.mark.parametrize(("body", "volume", "area"), [BODIES[index] for index in (0, 1, 2, 5)])
def test_size_from_mass(body, volume, area):
    rest = {name: value for name, value in body.items() if name not in ("diameter", "edge")}
    conditions = {"heat_transfer_coefficient": 50, "initial_temperature": 90, "fluid_temperature": 0, "time": 9}
    assert lumped_body.solve(mass=7800 * volume, **rest, **STEEL, **conditions)["area"].value == pytest.approx(area)


def test_a_plate_of_unstated_extent_gives_heat_per_area():
    result = lumped_body.submit(lumped_body.example(shape="plate"))
    assert "heat" not in result.outputs
    assert result["heat_per_area"].value == pytest.approx(50 / 1.3e-5 * 0.005 * 450)


def test_nothing_has_happened_at_time_zero():
    result = lumped_body.submit(lumped_body.example(find="temperature") | {"time": "0"})
    assert (result["final_temperature"].value, result["heat"].value) == (650, 0)


@pytest.mark.parametrize(
    ("find", "changes", "field", "words"),
    [
        ("time", {"final_temperature": "20"}, "final_temperature", "towards 55 °C"),
        ("time", {"final_temperature": "55"}, "final_temperature", "never reached"),
        ("time", {"final_temperature": "700"}, "final_temperature", "starts at 650 °C"),
        ("time", {"fluid_temperature": "1202 F"}, "fluid_temperature", "no heat flows"),
        ("coefficient", {"time": "0"}, "time", "greater than zero"),
        ("coefficient", {"final_temperature": "650"}, "final_temperature", "must differ"),
    ],
)
def test_what_cannot_happen_is_refused_with_the_limit(find, changes, field, words):
    fault = fault_of(lumped_body.submit, lumped_body.example(find=find) | changes)
    assert fault.field == field
    assert words in str(fault.cause)


def test_a_bath_cannot_take_the_body_past_their_common_temperature():
    fault = fault_of(finite_bath.submit, finite_bath.example(find="time") | {"final_temperature": "40"})
    assert "towards 61.88 °C" in str(fault.cause)


@pytest.mark.parametrize("shape", ["sphere", "long_cylinder", "plate", "insulated_plate"])
def test_a_large_biot_number_warns_and_hands_over_to_the_series(shape):
    result = lumped_body.submit(lumped_body.example(shape=shape) | {"heat_transfer_coefficient": "1300"})
    [warning] = result.warnings
    assert "up to 0.1" in str(warning)
    series = SOLVERS[warning.instead.solver]
    exact = series.run(warning.instead.values)
    # Internal resistance can only slow the mean temperature down, and at this Biot number not by much.
    assert 1 < exact["time"].value / result["time"].value < 1.15
