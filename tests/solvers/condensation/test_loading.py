import pytest

from solvers.condensation import (
    condensate_loading,
    condenser_orientation,
    horizontal_condensation,
    vertical_condensation,
)
from tests.solvers.condensation.films import changed, nusselt_by_ht, random_films, said
from tests.support import fault_of

H = "heat_transfer_coefficient"
FOOT, BTU_PER_HOUR_FOOT2_DEGF = 0.3048, 5.678263


def loaded(film=None, **changes):
    unused = ("saturation_temperature", "surface_temperature", "latent_heat", "liquid_specific_heat")
    return changed(
        condensate_loading, **{name: each for name, each in (film or {}).items() if name not in unused}, **changes
    )


def compared(**changes):
    return changed(condenser_orientation, **changes)


def test_the_vertical_form_gives_back_the_coefficient_that_made_the_flow():
    regimes = set()
    for film, draw in random_films(25, 1):
        tubes = {"tube_count": draw.randint(1, 200), "outer_diameter": 0.03}
        rated = changed(
            vertical_condensation, **film, **tubes, shape="tube", method="nusselt", height=draw.uniform(0.1, 5)
        )
        assert loaded(film, **tubes, mass_flow=rated["mass_flow"].si)[H].si == pytest.approx(rated[H].si, rel=2e-3)
        regimes.add(rated["reynolds"].si > 1800)
    assert regimes == {True, False}


def test_the_horizontal_form_gives_back_the_coefficient_that_made_the_flow():
    for film, _ in random_films(15, 2):
        rated = changed(horizontal_condensation, **film, arrangement="single", length=2)
        row = loaded(film, arrangement="row", tube_count=9, length=2, mass_flow=9 * rated["mass_flow"].si)
        assert row[H].si == pytest.approx(rated[H].si, rel=3e-3)


@pytest.mark.parametrize(("arrangement", "share"), [("bundle", 64 ** (-1 / 9)), ("inside", 2 ** (-1 / 3))])
def test_kerns_rules_lower_the_coefficient_of_a_row(arrangement, share):
    row = loaded(arrangement="row", tube_count=64)
    assert loaded(arrangement=arrangement, tube_count=64)[H].si == pytest.approx(share * row[H].si)


def test_the_ratio_is_that_of_the_two_full_formulas():
    for film, draw in random_films(10, 3):
        diameter, length = draw.uniform(0.005, 0.1), draw.uniform(0.01, 6)
        result = compared(outer_diameter=diameter, length=length)
        expected = nusselt_by_ht(film, diameter, constant=0.725) / nusselt_by_ht(film, length)
        assert result["coefficient_ratio"].si == pytest.approx(expected)


@pytest.mark.parametrize("method", ["nusselt", "steam"])
def test_the_two_positions_are_equal_at_the_break_even_length(method):
    length = compared(method=method)["break_even_length"].si
    assert compared(method=method, length=length)["coefficient_ratio"].si == pytest.approx(1)


@pytest.mark.parametrize("difference", [5, 20, 50, 85])
def test_the_shortcuts_are_mcadams_in_british_units_and_near_the_theory(difference):
    wall = {"surface_temperature": 100 - difference, "outer_diameter": 0.02}
    result = compared(method="steam", length=1.5, **wall)
    for name, constant, fall in (("horizontal_coefficient", 3100, 0.02), ("vertical_coefficient", 4000, 1.5)):
        british = constant / ((fall / FOOT) ** 0.25 * (1.8 * difference) ** (1 / 3))
        assert result[name].si == pytest.approx(british * BTU_PER_HOUR_FOOT2_DEGF, rel=3e-4)
    theory = changed(horizontal_condensation, arrangement="single", **wall)
    assert result["horizontal_coefficient"].si == pytest.approx(theory[H].si, rel=0.08)
    assert result.warnings == []


def test_the_shortcuts_are_only_for_atmospheric_steam_on_a_colder_wall():
    assert "about 1 atm" in said(compared(method="steam", saturation_temperature=150).warnings)
    assert fault_of(compared, method="steam", surface_temperature=100).field == "surface_temperature"
