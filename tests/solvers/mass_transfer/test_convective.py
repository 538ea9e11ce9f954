import ht
import pytest
from CoolProp.CoolProp import PropsSI
from iapws import IAPWS97, _Sublimation_Pressure
from scipy.integrate import quad, solve_ivp

from solvers.mass_transfer import convective_mass_transfer, mass_transfer_analogy
from tests.solvers.mass_transfer.support import changed, draws, refused, said


def in_a_flow(reynolds, schmidt, **choices):
    """On a length of one metre."""
    size = {"diameter": 1} if choices.get("shape") == "tube" else {"length": 1}
    fluid = {"fluid": "typed", "viscosity_as": "kinematic", "kinematic_viscosity": 1e-5}
    data = {"velocity": 1e-5 * reynolds, "mass_diffusivity": 1e-5 / schmidt}
    return changed(convective_mass_transfer, find="coefficient", **size, **fluid, **data, **choices)


@pytest.mark.parametrize(
    ("choices", "reynolds", "theirs"),
    [
        ({"regime": "mixed"}, (1e2, 5e5), ht.Nu_horizontal_plate_laminar_Baehr),
        ({"regime": "turbulent"}, (5e5, 1e8), ht.Nu_horizontal_plate_turbulent_Kreith),
        ({"shape": "tube", "correlation": "modern"}, (1e4, 1e6), ht.turbulent_Dittus_Boelter),
    ],
)
def test_sherwood_is_hts_nusselt_with_schmidt_for_prandtl(choices, reynolds, theirs):
    for groups in draws(15, reynolds=reynolds, schmidt=(0.6, 9)):
        result = in_a_flow(**groups, **choices)
        assert (result["sherwood"].si, result.warnings) == (pytest.approx(theirs(*groups.values())), [])


@pytest.mark.parametrize("reynolds", [1e4, 4.9e5, 5.1e5, 3e6, 5e7])
def test_the_mean_over_a_plate_is_the_mean_of_the_local_coefficients(reynolds):
    def local(share):
        return in_a_flow(max(share * reynolds, 1e-3), 2)["local_coefficient"].si / share

    mean = quad(lambda root: 2 * root * local(root**2), 0, 1, points=[min(5e5 / reynolds, 1) ** 0.5], epsrel=1e-4)[0]
    assert in_a_flow(reynolds, 2, correlation="modern")["mass_transfer_coefficient"].si == pytest.approx(mean, rel=2e-3)


def test_the_rival_correlation_is_compared_only_where_there_is_one():
    assert "differ by 2.78 %" in said(in_a_flow(1e6, 1, regime="turbulent"))
    assert said(in_a_flow(1e5, 1)) == ""


@pytest.mark.parametrize(
    ("reynolds", "choices", "words"),
    [
        (1e6, {"regime": "laminar"}, "turns turbulent"),
        (1e5, {"regime": "turbulent"}, "unless something trips it"),
        (900, {"shape": "tube"}, "Sh = 3.66"),
    ],
)
def test_a_formula_outside_its_regime_is_warned_of(reynolds, choices, words):
    [warning] = in_a_flow(reynolds, 1, **choices).warnings
    assert words in str(warning)


@pytest.mark.parametrize("length", [0.01, 1, 100])
def test_a_wet_tube_agrees_with_integration_along_it(length):
    result = changed(convective_mass_transfer, shape="tube", length=length)
    surface, inlet, flow = (result[name].si for name in ("surface_concentration", "air_concentration", "volume_flow"))
    per_metre = result["mass_transfer_coefficient"].si * 3.14159265 * 0.035 / flow
    outlet = solve_ivp(lambda _, c: per_metre * (surface - c), (0, length), [inlet], rtol=1e-10, atol=1e-14).y[0, -1]
    assert result["mass_flow"].si == pytest.approx(flow * (outlet - inlet))


def test_each_property_is_looked_up_at_its_own_temperature():
    result = changed(convective_mass_transfer, temperatures="different", surface_temperature=15, fluid_temperature=45)
    cold, warm = (IAPWS97(T=kelvin, x=1).rho for kelvin in (288.15, 318.15))
    assert [result["surface_concentration"].si, result["air_concentration"].si] == pytest.approx(
        [cold, 0.4 * warm], rel=4e-3
    )
    assert result["viscosity"].si == pytest.approx(PropsSI("V", "T", 303.15, "P", 101325, "Air"))
    assert (result["mass_flow"].si < 0, "condenses" in said(result)) == (True, True)


def test_a_freezing_wind_is_saturated_over_ice():
    result = changed(convective_mass_transfer, temperatures="different", surface_temperature=4, fluid_temperature=-10)
    assert result["vapour_pressure"].si == pytest.approx(0.4e6 * _Sublimation_Pressure(263.15))


def test_saturated_air_takes_no_vapour_and_a_rich_vapour_is_warned_of():
    assert changed(convective_mass_transfer, relative_humidity=1)["mass_flow"].si == 0
    assert "dilute vapour" in said(changed(convective_mass_transfer, surface_temperature=70))


@pytest.mark.parametrize("velocity", [0.2, 6])
def test_all_routes_to_the_coefficient_agree(velocity):
    plate = {"length": 15, "width": 15, "velocity": velocity}
    direct = changed(convective_mass_transfer, **plate)
    by_plate = changed(mass_transfer_analogy, source="plate", **plate)
    coefficient, h = direct["mass_transfer_coefficient"].si, by_plate["heat_transfer_coefficient"].si
    friction = 2 * direct["sherwood"].si / (direct["reynolds"].si * direct["schmidt"].si ** (1 / 3))
    routes = [
        {"heat_transfer_coefficient": h},
        {"source": "friction", "friction_factor": friction, "velocity": velocity},
        {"source": "film", "film_thickness": direct["mass_diffusivity"].si / coefficient},
    ]
    rates = [by_plate, *(changed(mass_transfer_analogy, area=225, **route) for route in routes)]
    assert [each["mass_flow"].si for each in rates] == pytest.approx([direct["mass_flow"].si] * 4)


@pytest.mark.parametrize(("lewis", "gap", "warnings"), [(1, "0 %", 0), (8, "300 %", 1)])
def test_reynoldss_analogy_is_colburns_at_a_lewis_number_of_one(lewis, gap, warnings):
    typed = {"fluid": "typed", "lewis_as": "given", "lewis": lewis, "density": 1.25, "specific_heat": 1000}
    result = changed(mass_transfer_analogy, analogy="reynolds", **typed)
    assert result["mass_transfer_coefficient"].si == pytest.approx(0.02)
    assert (f"differ by {gap}" in said(result), len(result.warnings)) == (True, warnings)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"surface_temperature": 101}, "surface_temperature"),
        ({"fluid": "typed", "pressure": "1 atm", "surface_temperature": 101}, "surface_temperature"),
        ({"humidity": "vapour_pressure", "vapour_pressure": "2 bar"}, "vapour_pressure"),
        ({"temperatures": "different", "fluid_temperature": 150}, "relative_humidity"),
    ],
)
def test_vapour_above_the_total_pressure_is_refused(changes, field):
    assert refused(convective_mass_transfer, **changes)[0] == field
