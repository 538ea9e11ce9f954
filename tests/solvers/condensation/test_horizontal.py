import math

import mpmath
import pytest
from scipy.integrate import quad

from solvers.condensation import film_round_tube, horizontal_condensation, in_tube_condensation
from tests.solvers.condensation.films import changed, difference, nusselt_by_ht, random_films, said
from tests.support import fault_of

H = "heat_transfer_coefficient"
BANKS = [
    ({"arrangement": "column"}, 7, 7),
    ({"arrangement": "square"}, 625, 25),
    ({"arrangement": "rectangular", "tubes_per_column": 6}, 90, 6),
    ({"arrangement": "rectangular", "tubes_per_column": 1}, 13, 1),
]


def tubes(**changes):
    return changed(horizontal_condensation, **changes)


def round_a_tube(**changes):
    return changed(film_round_tube, **changes)


def inside(**changes):
    return changed(in_tube_condensation, **changes)


@pytest.mark.parametrize(("bank", "count", "column"), BANKS)
def test_a_bank_is_nusselts_film_on_the_diameters_of_a_column(bank, count, column):
    for film, draw in random_films(10, 1):
        diameter, length = draw.uniform(0.005, 0.08), draw.uniform(0.3, 6)
        result = tubes(**film, **bank, tube_count=count, outer_diameter=diameter, length=length)
        expected = nusselt_by_ht(film, column * diameter, constant=0.725)
        per_metre = expected * math.pi * diameter * difference(film) / film["latent_heat"]
        assert result[H].si == pytest.approx(expected)
        assert result["mass_flow"].si == pytest.approx(per_metre * length * count)
        assert result["reynolds"].si == pytest.approx(4 * per_metre * column / film["liquid_viscosity"])


@pytest.mark.parametrize(("bank", "count", "column"), BANKS)
def test_sizing_gives_the_smallest_complete_array(bank, count, column):
    for film, _ in random_films(6, 2):
        flow = tubes(**film, **bank, tube_count=count, length=3)["mass_flow"].si
        assert tubes(**film, **bank, find="length", tube_count=count, mass_flow=flow)["length"].si == pytest.approx(3)
        exact, less, more = (
            tubes(**film, **bank, find="tube_count", length=3, mass_flow=flow * share) for share in (1, 0.999, 1.001)
        )
        assert exact["exact_tube_count"].si == pytest.approx(count)
        assert exact["tube_count"].si == less["tube_count"].si == count
        assert less["capacity"].si == pytest.approx(flow)
        assert more["tube_count"].si == {"column": 8, "square": 676, "rectangular": count + column}[bank["arrangement"]]


@pytest.mark.parametrize("arrangement", ["column", "square"])
def test_a_bank_of_one_is_a_lone_tube(arrangement):
    assert tubes(arrangement=arrangement, tube_count=1)[H].si == tubes(arrangement="single")[H].si


def test_a_count_that_is_no_square_is_solved_with_a_warning():
    result = tubes(tube_count=50)
    assert result[H].si == pytest.approx(tubes(arrangement="single")[H].si / 50 ** (1 / 8))
    assert "49 or 64" in said(result.warnings)


def test_a_column_cannot_be_taller_than_its_bank():
    fault = fault_of(tubes, arrangement="rectangular", tube_count=8, tubes_per_column=9)
    assert (fault.field, "has 8" in str(fault.cause)) == ("tubes_per_column", True)


def test_a_deep_bank_is_warned_of_as_turbulent():
    assert "3600" in said(tubes(arrangement="column", tube_count=400).warnings)


@pytest.mark.parametrize("angle", [0.001, 5, 60, 90, 120, 170, 179.9])
def test_the_thickness_ratio_agrees_with_quadrature(angle):
    end = mpmath.radians(angle)
    integral = mpmath.quad(lambda each: mpmath.cbrt(mpmath.sin(each)), [0, end])
    expected = (4 * integral / 3) ** 0.25 / mpmath.cbrt(mpmath.sin(end))
    assert round_a_tube(angle=angle)["thickness_ratio"].si == pytest.approx(float(expected))


@pytest.mark.parametrize(("start", "constant"), [(0, 0.866), (90, 0.590)])
def test_the_local_coefficient_averages_to_the_known_constants(start, constant):
    total = quad(lambda angle: round_a_tube(angle=angle)["local_coefficient"].si, start, start + 90, epsrel=1e-3)[0]
    assert total / 90 / round_a_tube()[H].si * 0.725 == pytest.approx(constant, abs=6e-4)


def test_the_top_of_a_tube_gives_the_limit_and_the_bottom_is_refused():
    top = round_a_tube(angle=0)
    assert top["film_thickness"].si == top["top_film_thickness"].si
    assert fault_of(round_a_tube, angle=180).field == "angle"


def test_chatos_correlation_is_nusselts_with_its_own_constant_and_latent_heat():
    for film, draw in random_films(15, 3):
        diameter = draw.uniform(0.005, 0.05)
        tube = {**film, "inner_diameter": diameter}
        latent_heat = film["latent_heat"] + 3 / 8 * film["liquid_specific_heat"] * difference(film)
        result = inside(**tube, length=2)
        assert result[H].si == pytest.approx(nusselt_by_ht(film | {"latent_heat": latent_heat}, diameter, 90, 0.555))
        assert result["heat_rate"].si == pytest.approx(result["mass_flow"].si * latent_heat)
        assert inside(**tube, find="length", mass_flow=result["mass_flow"].si)["length"].si == pytest.approx(2)


def test_without_a_velocity_the_vapour_is_just_enough():
    plain = inside()
    velocity = plain["mass_flow"].si / (plain["vapour_density"].si * math.pi * plain["inner_diameter"].si ** 2 / 4)
    assert inside(vapour_velocity=velocity)["vapour_reynolds"].si == pytest.approx(plain["vapour_reynolds"].si)


def test_no_more_condenses_than_enters():
    assert "all of it has condensed after" in said(inside(vapour_velocity=0.1).warnings)
    assert fault_of(inside, find="length", vapour_velocity=0.1).field == "mass_flow"


def test_a_fast_vapour_is_warned_of():
    assert "35000" in said(inside(vapour_velocity=3).warnings)
