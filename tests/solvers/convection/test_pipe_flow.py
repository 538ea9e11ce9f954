import math

import fluids
import pytest
from scipy.integrate import trapezoid

from solvers.convection import SOLVERS, pipe_continuity, pipe_friction, pipe_line, section_change
from tests.solvers.convection.support import draws, stream
from tests.support import fault_of, solved, warnings_of

WATER = {"fluid": "typed", "density": 1000, "viscosity": 1e-3}


def straight(reynolds, **changes):
    return solved(pipe_friction, **stream(reynolds, 0.1) | {"diameter": 0.1, "length": 50} | changes)


def test_colebrook_agrees_with_fluids_over_the_moody_chart():
    for reynolds, roughness in draws((4000, 1e8), (1e-7, 0.05)):
        result = straight(reynolds, roughness=0.1 * roughness)
        darcy = fluids.friction.Clamond(reynolds, roughness)
        assert result["darcy_friction_factor"].si == pytest.approx(darcy, rel=1e-9)
        assert result["fanning_friction_factor"].si == pytest.approx(darcy / 4, rel=1e-9)
        assert result["pressure_drop"].si == pytest.approx(fluids.dP_from_K(darcy * 500, 1000, 1), rel=1e-9)
        assert result.warnings == []


@pytest.mark.parametrize(
    ("relation", "low", "high", "tolerance"),
    [
        ("karman", 4000, 3e6, 0.025),
        ("drew", 4000, 3e6, 0.035),
        ("power_law", 5e4, 1e6, 0.03),
        ("blasius", 4000, 2e5, 0.05),
    ],
)
def test_each_smooth_pipe_relation_is_near_prandtls_law_in_its_range(relation, low, high, tolerance):
    for (reynolds,) in draws((low, high)):
        result = straight(reynolds, friction=relation)
        expected = fluids.friction.Prandtl_von_Karman_Nikuradse(reynolds)
        assert result["darcy_friction_factor"].si == pytest.approx(expected, rel=tolerance)
        assert result.warnings == []


def test_blasius_agrees_with_fluids():
    for (reynolds,) in draws((4000, 2e5)):
        darcy = straight(reynolds, friction="blasius")["darcy_friction_factor"].si
        assert darcy == pytest.approx(fluids.friction.Blasius(reynolds), rel=2e-3)


@pytest.mark.parametrize("relation", ["colebrook", "blasius", "laminar"])
def test_laminar_flow_obeys_poiseuille_whatever_relation_is_chosen(relation):
    result = straight(1000, friction=relation)
    assert result["pressure_drop"].si == pytest.approx(32 * 0.1 * 50 * 1 / 0.1**2)
    assert result["centre_velocity"].si == pytest.approx(2)
    [profile, _] = result.charts[1].curves()
    assert trapezoid(math.pi * abs(profile.x) * profile.y, profile.x) == pytest.approx(math.pi * 0.05**2, rel=2e-3)


def test_the_pressure_on_the_ends_balances_the_shear_on_the_wall():
    result = straight(1e5)
    assert result["pressure_drop"].si * 0.1 / 4 == pytest.approx(result["shear_stress"].si * 50)


@pytest.mark.parametrize(
    ("reynolds", "changes", "warning"),
    [
        (3000, {}, "laminar for part of the time"),
        (1e4, {"friction": "laminar"}, "probably not laminar"),
        (1e5, {"length": 1}, "entry length of 6 m"),
    ],
)
def test_a_doubtful_friction_factor_is_warned_of(reynolds, changes, warning):
    assert warning in warnings_of(straight(reynolds, **changes))


def test_a_gas_that_loses_much_of_its_pressure_is_warned_of():
    assert "expands" in warnings_of(solved(pipe_friction, fluid="air", velocity=80))


def test_roughness_cannot_fill_the_pipe():
    assert fault_of(straight, 1e5, roughness="20 cm").field == "roughness"


def test_every_friction_factor_is_named():
    results = [solver.submit(solver.example(**case)) for solver in SOLVERS for case in solver.varied_cases]
    factors = {
        step.quantity for each in results for step in each.steps if step.quantity.symbol.startswith(("f", "C_f"))
    }
    assert len(factors) == 5
    for factor in factors:
        assert ("Fanning" in factor.label.en) != ("Darcy" in factor.label.en)
        assert ("فانينغ" in factor.label.ar) != ("دارسي" in factor.label.ar)


def test_the_pump_makes_up_height_pressure_and_every_loss():
    for velocity, diameter, length in draws((0.5, 5), (0.02, 0.5), (10, 2000)):
        line = {"diameter": diameter, "length": length, "roughness": 5e-5, "flow_as": "velocity", "velocity": velocity}
        ends = {"lift": 12, "inlet_gauge_pressure": 1e4, "outlet_gauge_pressure": 2e5, "efficiency": 0.7}
        fittings = {
            "gate_valves": 1,
            "globe_valves": 2,
            "elbows_90": 3,
            "elbows_45": 4,
            "tees": 5,
            "other_loss_coefficient": 6,
        }
        result = solved(pipe_line, **WATER | line | ends | fittings)
        mass_flow = 1000 * velocity * math.pi * diameter**2 / 4
        drop = fluids.one_phase_dP(mass_flow, 1000, 1e-3, diameter, 5e-5, length) + fluids.dP_from_K(
            40.9, 1000, velocity
        )
        assert result["power"].si == pytest.approx(mass_flow / 1000 * (drop + 1.9e5 + 9810 * 12) / 0.7, rel=1e-8)


def test_the_flow_that_a_head_drives_needs_no_pump_in_either_regime():
    regimes = set()
    for fall, viscosity in draws((0.01, 100), (1e-4, 10), count=40):
        line = WATER | {"viscosity": viscosity, "tees": 2}
        driven = solved(pipe_line, find="flow", fall=fall, **line)
        if "swings" not in warnings_of(driven):
            pumped = solved(pipe_line, lift=-fall, volume_flow=driven["volume_flow"].si, **line)
            assert pumped["specific_work"].si == pytest.approx(0, abs=1e-7 * fall)
            regimes.add(driven["reynolds"].si < 2100)
    assert regimes == {True, False}


def test_a_head_between_the_two_regimes_gives_the_lower_flow_with_a_warning():
    laminar = solved(pipe_line, **WATER, flow_as="velocity", velocity=0.021)
    result = solved(pipe_line, **WATER, find="flow", fall=1.2 * laminar["head_loss"].si)
    assert "swings" in warnings_of(result)
    assert 1500 < result["reynolds"].si < 2100


def test_a_flow_uphill_is_refused_with_the_fall_that_it_needs():
    fault = fault_of(solved, pipe_line, **WATER, find="flow", fall=5, outlet_gauge_pressure=98100)
    assert (fault.field, "above 10 m" in str(fault.cause)) == ("fall", True)


def test_a_line_that_runs_downhill_needs_no_power():
    result = solved(pipe_line, lift=-100)
    assert (result["power"].si, "No pump is needed" in warnings_of(result)) == (0, True)


def test_the_bars_add_up_to_the_head_of_the_pump():
    result = solved(pipe_line, tees=3, outlet_gauge_pressure=1e5)
    assert sum(value for _, value in result.charts[1].bars) == pytest.approx(result["pump_head"].si)


@pytest.mark.parametrize("flow", [{"velocity": 1.5}, {"mass_flow": 3}, {"volume_flow": 0.002}])
def test_every_pipe_carries_the_whole_flow(flow):
    pipes = {"pipes": "3", "branches_1": 2, "branches_3": 5}
    result = solved(pipe_continuity, **WATER | pipes | flow, flow_as=next(iter(flow)))
    for row, count in enumerate((2, 1, 5), 1):
        diameter, velocity = result[f"diameter_{row}"].si, result[f"velocity_{row}"].si
        assert count * velocity * math.pi * diameter**2 / 4 == pytest.approx(result["volume_flow"].si)
        assert result[f"reynolds_{row}"].si == pytest.approx(fluids.Reynolds(velocity, diameter, 1000, 1e-3))
    assert result["mass_flow"].si == pytest.approx(1000 * result["volume_flow"].si)
    assert result["velocity_1"].si == pytest.approx(flow.get("velocity", result["velocity_1"].si))


def test_a_sudden_expansion_conserves_momentum_and_agrees_with_fluids():
    for (outlet,) in draws((0.041, 1)):
        result = solved(section_change, **WATER, outlet_diameter=outlet)
        before, after = result["inlet_velocity"].si, result["outlet_velocity"].si
        assert result["pressure_rise"].si == pytest.approx(1000 * after * (before - after))
        assert result["loss_coefficient"].si == pytest.approx(fluids.diffuser_sharp(0.04, outlet))


def test_a_contraction_loses_on_the_velocity_in_the_narrow_pipe():
    result = solved(section_change, **WATER, flow_as="velocity", velocity=1, outlet_diameter=0.02)
    assert result["pressure_rise"].si == pytest.approx(500 * (1 - 16) - 0.3 * 500 * 16)


def test_equal_diameters_change_nothing():
    assert solved(section_change, outlet_diameter="40 mm")["pressure_rise"].si == 0


def test_a_laminar_change_of_section_is_warned_of():
    assert "turbulent flow in the narrow pipe" in warnings_of(solved(section_change, mass_flow=0.01))
