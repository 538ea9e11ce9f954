import math

import pytest
from iapws import IAPWS97
from scipy.integrate import quad, solve_ivp

from solvers.mass_transfer import falling_level, stefan_diffusion
from tests.solvers.mass_transfer.support import R, changed, draws, refused, said

BETWEEN_GASES = {"section": "unit", "source": "mole_fraction", "far_side": "mole_fraction"}


def test_the_flux_integrates_diffusion_and_drift_and_gives_the_diffusivity_back():
    ranges = {"mole_fraction_1": (1e-3, 0.99), "mole_fraction_2": (1e-4, 0.9), "pressure": (1e3, 1e7)}
    for data in draws(20, path_length=(1e-3, 5), molar_mass=(2, 200), **ranges):
        flux = changed(stefan_diffusion, **BETWEEN_GASES, **data, mass_diffusivity=2e-5)["mass_flux"].si
        integral = quad(lambda x: 1 / (1 - x), data["mole_fraction_2"], data["mole_fraction_1"])[0]
        density = data["pressure"] * data["molar_mass"] / (R * 298.15)
        assert flux == pytest.approx(2e-5 * density * integral / data["path_length"], rel=1e-8)
        if flux > 0:
            measured = changed(stefan_diffusion, find="diffusivity", **BETWEEN_GASES, **data, mass_flux=flux)
            assert measured["mass_diffusivity"].si == pytest.approx(2e-5)


def test_the_drift_carries_back_the_still_gas_that_diffuses():
    result = changed(stefan_diffusion, **BETWEEN_GASES, mole_fraction_1=0.6)
    still = result.charts[0].curves()[1]
    slope = (still.y[31] - still.y[29]) / (still.x[31] - still.x[29])
    assert result["drift_velocity"].si * still.y[30] == pytest.approx(0.256e-4 * slope, rel=1e-3)


@pytest.mark.parametrize(("celsius", "shortfall"), [(25, "1.57 %"), (80, "25.8 %")])
def test_water_is_looked_up_and_ficks_law_is_compared(celsius, shortfall):
    result, water = changed(stefan_diffusion, find="volume", temperature=celsius), IAPWS97(T=celsius + 273.15, x=0)
    assert [result["saturation_pressure"].si, result["liquid_density"].si] == pytest.approx(
        [1e6 * water.P, water.rho], rel=2e-4
    )
    assert f"{shortfall} too little" in said(result)


@pytest.mark.parametrize(
    ("liquid", "measured"),
    [("water", 0.256), ("benzene", 0.088), ("ethanol", 0.119), ("methanol", 0.159), ("pentane", 0.084)],
)
def test_an_estimated_diffusivity_is_near_the_usual_table_value(liquid, measured):
    assert changed(stefan_diffusion, liquid=liquid)["mass_diffusivity"].to("cm2/s") == pytest.approx(measured, rel=0.05)


def test_waters_diffusivity_follows_marrero_and_masons_fit():
    for state in draws(10, temperature=(10, 70), pressure=(5e4, 5e5)):
        fit = 1.87e-10 * (state["temperature"] + 273.15) ** 2.072 * 101325 / state["pressure"]
        assert changed(stefan_diffusion, **state)["mass_diffusivity"].si == pytest.approx(fit, rel=0.05)


def test_each_way_to_state_the_far_side_gives_the_same_flux():
    ways = {
        "pressure": {"partial_pressure_2": 1600},
        "mole_fraction": {"mole_fraction_2": 0.016},
        "relative_humidity": {"relative_humidity": 0.5},
        "specific_humidity": {"specific_humidity": 0.622 * 16 / 984},
    }
    results = [
        changed(stefan_diffusion, far_side=key, pressure=1e5, saturation_pressure=3200, **way)
        for key, way in ways.items()
    ]
    assert [each["driving_force"].si for each in results] == pytest.approx([math.log(984 / 968)] * 4)


def test_saturated_air_takes_no_vapour_and_richer_gas_gives_it_back():
    assert changed(stefan_diffusion, far_side="relative_humidity", relative_humidity=1)["mass_flow"].si == 0
    richer = changed(stefan_diffusion, **BETWEEN_GASES, mole_fraction_2=0.5)
    assert (richer["mass_flux"].si < 0, "towards the source" in said(richer)) == (True, True)


def test_a_specific_humidity_of_another_vapour_is_warned_of():
    assert "describes water" in said(
        changed(stefan_diffusion, liquid="typed", far_side="specific_humidity", molar_mass=78)
    )


def test_the_falling_level_agrees_with_integration_over_time():
    for data in draws(8, initial_path_length=(1e-3, 0.3), time=(60, 1e7), temperature=(5, 95)):
        result = changed(falling_level, find="level", **data)
        at_one_metre = changed(stefan_diffusion, section="unit", path_length=1, temperature=data["temperature"])
        speed = at_one_metre["mass_flux"].si / result["liquid_density"].si
        path = solve_ivp(
            lambda _, length, speed=speed: speed / length,
            (0, data["time"]),
            [data["initial_path_length"]],
            rtol=1e-10,
            atol=1e-14,
        )
        final = result["final_path_length"].si
        assert final == pytest.approx(path.y[0, -1], rel=1e-7)
        measured = changed(falling_level, find="diffusivity", final_path_length=final, **data)
        assert measured["mass_diffusivity"].si == pytest.approx(result["mass_diffusivity"].si)
        time = data.pop("time")
        assert changed(falling_level, final_path_length=final, **data)["time"].si == pytest.approx(time)


def test_a_pan_that_is_full_to_the_rim_dries_in_a_finite_time():
    full, half = (changed(falling_level, levels="dries_out", liquid_depth=depth) for depth in ("3 cm", "15 mm"))
    assert half["time"].si == pytest.approx(0.75 * full["time"].si)
    assert (said(full), "33.3 % too little" in said(half)) == ("", True)


@pytest.mark.parametrize(
    ("solver", "changes", "field", "words"),
    [
        (stefan_diffusion, {"temperature": 105}, "temperature", "below 99.97 °C"),
        (stefan_diffusion, {"pressure": 100}, "pressure", "above 3170 Pa"),
        (stefan_diffusion, {"saturation_pressure": "1 atm"}, "saturation_pressure", "boils"),
        (stefan_diffusion, {"source": "mole_fraction", "mole_fraction_1": 1}, "mole_fraction_1", "below 1"),
        (stefan_diffusion, {"far_side": "pressure", "partial_pressure_2": 2e5}, "partial_pressure_2", "101325 Pa"),
        (
            stefan_diffusion,
            {"find": "time", "far_side": "relative_humidity", "relative_humidity": 1},
            "relative_humidity",
            "nothing leaves",
        ),
        (falling_level, {"final_path_length": "15 mm"}, "final_path_length", "above 0.015 m"),
        (falling_level, {"levels": "dries_out", "liquid_depth": "4 cm"}, "liquid_depth", "only 0.03 m high"),
        (falling_level, {"far_side": "mole_fraction", "mole_fraction_2": 0.2}, "mole_fraction_2", "7385 Pa"),
    ],
)
def test_what_cannot_happen_is_refused_with_the_limit(solver, changes, field, words):
    blamed, reason = refused(solver, **changes)
    assert (blamed, words in reason) == (field, True), reason
