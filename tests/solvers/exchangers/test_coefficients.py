import math
import random

import ht
import pytest
from iapws import IAPWS97

from solvers.exchangers import inside_film_coefficient, outside_film_coefficient, overall_coefficient, tubes_per_pass
from tests.support import fault_of

FILMS = {"inner_heat_transfer_coefficient": 3000, "outer_heat_transfer_coefficient": 800}
LIQUID = {"fluid": "typed", "density": 1000, "viscosity": 1e-3, "conductivity": 0.5}


def in_a_tube(reynolds, prandtl, **method):
    flow = {"inner_diameter": 0.02, "velocity": reynolds / 2e4, "specific_heat": 500 * prandtl}
    return inside_film_coefficient.solve(**LIQUID, **flow, **method)


def test_the_resistances_of_a_fouled_tube_add_up_and_the_fouling_can_be_read_back():
    tube = {"inner_diameter": 0.02, "outer_diameter": 0.03, "wall_conductivity": 16}
    result = overall_coefficient.solve(**tube, **FILMS, inner_fouling_resistance=2e-4, outer_fouling_resistance=5e-4)
    inner, outer = math.pi * 0.02, math.pi * 0.03
    total = (1 / 3000 + 2e-4) / inner + ht.R_cylinder(0.02, 0.03, 16, 1) + (1 / 800 + 5e-4) / outer
    conductances = [result["overall_coefficient"].si * outer, result["inner_overall_coefficient"].si * inner]
    assert conductances == pytest.approx([1 / total] * 2)
    measured = {name: result[name].si for name in ("overall_coefficient", "clean_overall_coefficient")}
    assert overall_coefficient.solve(**measured)["fouling_resistance"].si == pytest.approx(1.5 * 2e-4 + 5e-4)


def test_a_wide_tube_is_a_plate_and_a_tube_without_a_wall_is_thin():
    def coefficient(**wall):
        return overall_coefficient.solve(**wall, **FILMS)["overall_coefficient"].si

    wide = coefficient(inner_diameter=1000, outer_diameter=1000.01, wall_conductivity=16)
    assert wide == pytest.approx(coefficient(thickness=0.005, wall_conductivity=16), rel=1e-5)
    assert coefficient(inner_diameter=0.02, outer_diameter=0.02) == pytest.approx(3000 * 800 / 3800)


def test_diameters_and_coefficients_in_the_wrong_order_are_refused_with_the_limit():
    annulus = inside_film_coefficient.example(passage="annulus") | {"outer_diameter": 0.05, "shell_diameter": 0.04}
    faults = [
        fault_of(overall_coefficient.solve, inner_diameter=0.05, outer_diameter=0.04, **FILMS),
        fault_of(inside_film_coefficient.solve, **annulus),
        fault_of(overall_coefficient.solve, overall_coefficient=0.05, clean_overall_coefficient=0.04),
    ]
    assert [fault.field for fault in faults] == ["inner_diameter", "outer_diameter", "overall_coefficient"]
    assert all("must be below 0.04" in str(fault.cause) for fault in faults)


def test_turbulent_flow_agrees_with_ht():
    generator = random.Random(4)
    for _ in range(25):
        reynolds, prandtl = 10 ** generator.uniform(4, 6), 10 ** generator.uniform(-0.2, 2.2)
        for exponent, nusselt in (
            ("heated", ht.turbulent_Dittus_Boelter(reynolds, prandtl, heating=True)),
            ("cooled", ht.turbulent_Dittus_Boelter(reynolds, prandtl, heating=False)),
            ("one_third", ht.turbulent_Colburn(reynolds, prandtl)),
        ):
            result = in_a_tube(reynolds, prandtl, correlation="dittus_boelter", exponent=exponent)
            assert (result["heat_transfer_coefficient"].si, result.warnings) == (pytest.approx(25 * nusselt), [])


@pytest.mark.parametrize("reynolds", [5e3, 2e4, 1e5])
def test_the_two_analogies_meet_at_a_prandtl_number_of_one(reynolds):
    taylor = in_a_tube(reynolds, 1, correlation="taylor_prandtl")
    flow = {"inner_diameter": 0.02, "velocity": reynolds / 2e4, "friction_factor": 0.3164 / reynolds**0.25 / 4}
    simple = inside_film_coefficient.solve(fluid="typed", density=1000, specific_heat=500, **flow)
    assert taylor["heat_transfer_coefficient"].si == pytest.approx(simple["heat_transfer_coefficient"].si)


def test_laminar_flow_under_a_turbulent_correlation_is_warned_of():
    assert "not fully turbulent" in str(in_a_tube(1500, 5, correlation="dittus_boelter", exponent="heated").warnings[0])


@pytest.mark.parametrize(
    ("passage", "area", "diameter"),
    [
        ({"passage": "tube"}, 4 * math.pi * 0.01**2, 0.02),
        ({"passage": "annulus", "perimeter": "wetted"}, math.pi * (0.02**2 - 0.0115**2), 0.017),
        ({"passage": "annulus", "perimeter": "heated"}, math.pi * (0.02**2 - 0.0115**2), 0.001071 / 0.023),
        ({"passage": "compact"}, 1e-3, 0.01),
    ],
)
def test_each_passage_with_water_at_its_mean_temperature(passage, area, diameter):
    result = inside_film_coefficient.solve(**inside_film_coefficient.example(flow="mass_flow", **passage))
    water = IAPWS97(T=308.15, P=0.101325)
    nusselt = ht.turbulent_Dittus_Boelter(1.5 / area * diameter / water.mu, water.Prandt)
    assert result["heat_transfer_coefficient"].si == pytest.approx(nusselt * water.k / diameter, rel=2e-3)


def test_water_that_would_boil_is_warned_of():
    result = inside_film_coefficient.solve(**inside_film_coefficient.example() | {"outlet_temperature": 120})
    assert "may boil" in str(result.warnings[0])


@pytest.mark.parametrize("velocity", [2, 8, 25])
def test_flow_outside_is_close_to_the_correlations_of_ht(velocity):
    air = {"fluid": "typed", "velocity": velocity, "kinematic_viscosity": 2e-5, "conductivity": 0.03, "prandtl": 0.7}
    plate = {"length": 0.3, "width": 1, "sides": 1, "surface_temperature": 50, "fluid_temperature": 50}
    along, across = (outside_film_coefficient.solve(**air, **each) for each in (plate, {"diameter": 0.02}))
    assert along["nusselt"].si == pytest.approx(ht.Nu_horizontal_plate_laminar_Baehr(along["reynolds"].si, 0.7))
    bank = ht.Nu_Zukauskas_Bejan(across["reynolds"].si, 0.7, tube_rows=20, pitch_parallel=0.04, pitch_normal=0.03)
    assert across["nusselt"].si == pytest.approx(bank, rel=0.1)


def test_the_flow_that_whole_tubes_carry_needs_just_those_tubes():
    bundle = {"density": 994, "inner_diameter": 0.025, "velocity": 1.5}
    for count in (1, 7, 137):
        flow = tubes_per_pass.solve(**bundle, tubes_per_pass=count)["mass_flow"].si
        assert flow == pytest.approx(count * 994 * 1.5 * math.pi * 0.0125**2)
        assert tubes_per_pass.solve(**bundle, mass_flow=flow)["tubes_per_pass"].si == count
        assert tubes_per_pass.solve(**bundle, mass_flow=1.001 * flow, tube_passes=2)["tube_count"].si == 2 * count + 2
