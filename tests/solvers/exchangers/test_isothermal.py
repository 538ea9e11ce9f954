import ht
import pytest
from iapws import IAPWS97
from scipy.integrate import solve_ivp

from solvers.exchangers import condenser_evaporator
from tests.support import fault_of

STREAM = {"fluid": "typed", "mass_flow": 0.5, "specific_heat": 4000, "inlet_temperature": 40}


def solve(side, saturation, **entries):
    """The stream is the cold side of a condenser, or the hot side of an evaporator."""
    stream = {f"{side}_{name}": entry for name, entry in STREAM.items()}
    vapour = {"saturated_fluid": "typed", "saturation_temperature": saturation, "latent_heat": 2e6}
    return condenser_evaporator.solve(**stream, **vapour, overall_coefficient=1000, **entries)


@pytest.mark.parametrize(("side", "saturation"), [("cold", 100), ("hot", 5)])
def test_the_outlet_follows_the_differential_equation_and_every_duty_leads_back_to_the_area(side, saturation):
    rated = solve(side, saturation, find="outlet", area=3)
    at_a_wall = condenser_evaporator.solve(**STREAM, surface_temperature=saturation, overall_coefficient=1000, area=3)
    outlet = solve_ivp(lambda _, t: 1000 * (saturation - t) / 2000, (0, 3), [40], rtol=1e-10, atol=1e-10).y[0, -1]
    assert [rated.answers[0].measure.value, at_a_wall["outlet_temperature"].value] == pytest.approx([outlet] * 2)
    assert rated["phase_change_rate"].si * 2e6 == pytest.approx(2000 * abs(outlet - 40))
    assert rated["lmtd"].si == pytest.approx(abs(ht.LMTD(saturation, saturation, 40, outlet)))
    for name in (f"{side}_outlet_temperature", "heat_rate", "phase_change_rate", "effectiveness"):
        assert solve(side, saturation, find="area", **{name: rated[name].value})["area"].si == pytest.approx(3)


@pytest.mark.parametrize(("side", "saturation", "limit"), [("cold", 30, "below 30 °C"), ("hot", 50, "above 50 °C")])
def test_a_stream_on_the_wrong_side_of_saturation_is_refused(side, saturation, limit):
    fault = fault_of(solve, side, saturation, find="outlet", area=3)
    assert (fault.field, limit in str(fault.cause)) == (f"{side}_inlet_temperature", True)


def test_a_wall_at_the_inlet_temperature_passes_no_heat():
    result = condenser_evaporator.solve(**STREAM, surface_temperature=40, overall_coefficient=1000, area=3)
    assert (result["heat_rate"].si, result["outlet_temperature"].value) == (0, pytest.approx(40))


@pytest.mark.parametrize(
    ("field", "value", "limit"),
    [
        ("cold_outlet_temperature", 100, "below 100 °C"),
        ("cold_outlet_temperature", 30, "above 40 °C"),
        ("heat_rate", 2e5, "below 120000 W"),
        ("phase_change_rate", 0.06, "below 0.06 kg/s"),
        ("effectiveness", 1, "below 1."),
    ],
)
def test_an_impossible_duty_is_refused_with_the_limit(field, value, limit):
    fault = fault_of(solve, "cold", 100, find="area", **{field: value})
    assert (fault.field, limit in str(fault.cause)) == (field, True)


def test_steam_and_water_are_looked_up():
    result = condenser_evaporator.solve(**condenser_evaporator.example() | {"pressure": "20 kPa"})
    liquid, vapour = (IAPWS97(P=0.02, x=quality) for quality in (0, 1))
    inlet, outlet = (IAPWS97(T=result[f"cold_{end}_temperature"].si, P=0.101325) for end in ("inlet", "outlet"))
    assert result["saturation_temperature"].si == pytest.approx(liquid.T, abs=0.02)
    assert result["phase_change_rate"].si * (vapour.h - liquid.h) == pytest.approx(2 * (outlet.h - inlet.h), rel=2e-3)
