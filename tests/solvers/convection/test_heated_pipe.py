import math

import ht
import pytest
from scipy.integrate import solve_ivp

from solvers.convection import heated_pipe, pipe_coefficient
from tests.solvers.convection.support import draws, looked_up, stream
from tests.support import fault_of, solved, warnings_of

H = "heat_transfer_coefficient"
WALLS_AND_METHODS = sorted({(case["boundary"], case["method"]) for case in heated_pipe.cases})


def section(reynolds, prandtl=None, **changes):
    return solved(pipe_coefficient, **stream(reynolds, 0.05, prandtl), diameter=0.05, **changes)


@pytest.mark.parametrize("direction", ["heated", "cooled"])
def test_dittus_boelter_agrees_with_ht(direction):
    for reynolds, prandtl in draws((1e4, 1e7), (0.6, 160)):
        result = section(reynolds, prandtl, direction=direction)
        expected = ht.turbulent_Dittus_Boelter(reynolds, prandtl, heating=direction == "heated")
        assert (result["nusselt"].si, result.warnings) == (pytest.approx(expected), [])


def test_a_correlation_of_ones_own_can_be_colburns():
    colburn = {"method": "power_law", "constant": 0.023, "reynolds_exponent": 0.8, "prandtl_exponent": 1 / 3}
    for reynolds, prandtl in draws((1e4, 1e5), (0.5, 3)):
        assert section(reynolds, prandtl, **colburn)["nusselt"].si == pytest.approx(
            ht.turbulent_Colburn(reynolds, prandtl)
        )


def test_developed_laminar_flow_agrees_with_ht():
    assert section(500, method="laminar_isothermal")["nusselt"].si == pytest.approx(ht.laminar_T_const())
    assert section(500, method="laminar_flux")["nusselt"].si == pytest.approx(ht.laminar_Q_const())


def test_the_graetz_correlation_agrees_with_sieder_and_tate():
    for (mass_flow,) in draws((0.011, 0.029)):
        result = solved(heated_pipe, method="graetz", fluid="typed", mass_flow=mass_flow)
        groups = result["reynolds"].si, result["prandtl"].si
        expected = ht.laminar_entry_Seider_Tate(*groups, L=3.5, Di=0.025, mu=7.19e-4, mu_w=4.04e-4)
        assert (result["nusselt"].si, result.warnings) == (pytest.approx(expected, rel=0.01), [])


def test_the_analogies_agree_with_each_other_and_with_ht_at_a_prandtl_number_of_one():
    for (reynolds,) in draws((4000, 2e5)):
        plain, sublayer = (
            section(reynolds, 1, method=each)["nusselt"].si for each in ("reynolds_analogy", "taylor_prandtl")
        )
        blasius = section(reynolds, method="blasius_analogy")
        assert plain == pytest.approx(sublayer)
        assert plain / blasius["nusselt"].si == pytest.approx(0.032 / 0.0395)
        assert blasius["nusselt"].si == pytest.approx(
            ht.turbulent_Prandtl(reynolds, 1, blasius["darcy_friction_factor"].si)
        )


def test_the_reynolds_analogy_warns_of_a_liquid_and_taylor_prandtl_comes_near_the_measurements():
    assert "overrates" in warnings_of(section(1e5, 5, method="reynolds_analogy"))
    assert section(1e5, 5, method="taylor_prandtl")["nusselt"].si == pytest.approx(
        ht.turbulent_Colburn(1e5, 5), rel=0.25
    )


def test_taylor_prandtl_is_refused_where_it_would_be_negative():
    assert fault_of(section, 10, 0.01, method="taylor_prandtl").field == "method"


@pytest.mark.parametrize("outside", [10, 90])
def test_the_same_flux_crosses_both_films(outside):
    result = solved(pipe_coefficient, find="heat_flux", outer_temperature=outside)
    wall = result["surface_temperature"].value
    assert result["heat_flux"].si == pytest.approx(11_000 * (outside - wall))
    assert result["heat_flux"].si == pytest.approx(result[H].si * (wall - 35))
    groups = result["reynolds"].si, result["prandtl"].si
    assert result["nusselt"].si == pytest.approx(ht.turbulent_Dittus_Boelter(*groups, heating=outside > 35))


@pytest.mark.parametrize("fluid", ["typed", "water", "air"])
@pytest.mark.parametrize(("boundary", "method"), WALLS_AND_METHODS)
def test_each_unknown_gives_back_the_same_pipe_and_the_balance_closes(boundary, method, fluid):
    for mass_flow, length in draws((0.01, 0.5), (0.5, 5), count=3):
        for sign in (1, -1):
            pipe = {"boundary": boundary, "method": method, "fluid": fluid, "inlet_temperature": 50}
            wall = {"heat_flux": sign * 500} if boundary == "flux" else {"surface_temperature": 50 + sign * 30}
            result = solved(heated_pipe, **pipe | wall, mass_flow=mass_flow, length=length)
            outlet = result["outlet_temperature"].value
            flux = wall.get("heat_flux") or result[H].si * ht.LMTD(*[wall["surface_temperature"]] * 2, 50, outlet)
            assert result["heat_rate"].si == pytest.approx(flux * math.pi * 0.025 * length, rel=1e-6)

            pipe |= wall | {"outlet_temperature": outlet}
            assert solved(heated_pipe, **pipe, find="length", mass_flow=mass_flow)["length"].si == pytest.approx(length)
            found = solved(heated_pipe, **pipe, find="mass_flow", length=length)["mass_flow"].si
            assert found == pytest.approx(mass_flow, rel=1e-5)


def test_one_mean_temperature_is_close_to_marching_with_local_properties():
    def slope(_position, temperature):
        viscosity, conductivity, specific_heat = (looked_up(name, "Water", temperature[0]) for name in "VLC")
        groups = 4 * 0.6 / (math.pi * 0.025 * viscosity), viscosity * specific_heat / conductivity
        return (
            ht.turbulent_Dittus_Boelter(*groups) * conductivity * math.pi * (70 - temperature) / (0.6 * specific_heat)
        )

    result = solved(heated_pipe)
    outlet = result["outlet_temperature"].value
    assert outlet == pytest.approx(solve_ivp(slope, (0, 3.5), [25], rtol=1e-6).y[0, -1], abs=0.2)
    gained = looked_up("H", "Water", outlet) - looked_up("H", "Water", 25)
    assert result["heat_rate"].si == pytest.approx(0.6 * gained, rel=1e-3)
    assert result["bulk_temperature"].value == pytest.approx((25 + outlet) / 2)


def test_a_wall_at_the_inlet_temperature_changes_nothing():
    result = solved(heated_pipe, surface_temperature=25)
    assert (result["heat_rate"].si, result["log_mean_difference"].si) == (0, 0)


def test_a_very_long_pipe_reaches_the_wall_temperature():
    assert solved(heated_pipe, length=5000)["outlet_temperature"].value == pytest.approx(70)


@pytest.mark.parametrize("find", ["length", "mass_flow"])
@pytest.mark.parametrize(
    ("boundary", "outlet"),
    [("temperature", 70), ("temperature", 80), ("temperature", 25), ("temperature", 20), ("flux", 20)],
)
def test_an_outlet_that_cannot_be_reached_is_refused(find, boundary, outlet):
    assert (
        fault_of(solved, heated_pipe, find=find, boundary=boundary, outlet_temperature=outlet).field
        == "outlet_temperature"
    )


def test_laminar_flow_is_handed_from_relation_to_relation_until_one_fits():
    result = solved(heated_pipe, mass_flow=0.02)
    for method in ("laminar_isothermal", "graetz"):
        result = heated_pipe.run(result.warnings[0].instead.values)
        assert result.inputs["method"] == method
    assert result.warnings == []


def test_a_velocity_is_searched_for_since_the_closed_form_finds_a_mass_flow():
    entries = heated_pipe.example(flow_as="velocity")
    outlet = heated_pipe.solve(**entries)["outlet_temperature"].value
    del entries["velocity"]
    result = heated_pipe.solve(**entries, solve_for="velocity", target={"outlet_temperature": outlet})
    assert pytest.approx(1.2) in [each.si for each in result.solved]
