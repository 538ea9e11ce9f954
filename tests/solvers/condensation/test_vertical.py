import math

import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

from solvers.condensation import condensate_film, vertical_condensation
from tests.solvers.condensation.films import changed, difference, drive, nusselt_by_ht, random_films, said, scale
from tests.support import fault_of

H = "heat_transfer_coefficient"


def surface(**changes):
    return changed(vertical_condensation, **changes)


def film_at(**changes):
    return changed(condensate_film, **changes)


def reynolds(film, coefficient, height):
    return 4 * coefficient * height * difference(film) / (film["liquid_viscosity"] * film["latent_heat"])


@pytest.mark.parametrize(("method", "constant"), [("nusselt", 0.943), ("mcadams", 1.13)])
def test_a_laminar_plate_agrees_with_ht_at_any_slope(method, constant):
    for film, draw in random_films(25, 1):
        height, angle = 10 ** draw.uniform(-2, 0.5), draw.uniform(5, 90)
        case = {"shape": "inclined_plate", "method": method, "regime": "laminar"}
        result = surface(**film, **case, height=height, inclination=angle, width=2)
        expected = nusselt_by_ht(film, height, angle, constant)
        assert result[H].si == pytest.approx(expected)
        assert result["mass_flow"].si * film["latent_heat"] == pytest.approx(expected * 2 * height * difference(film))


def test_the_turbulent_film_is_the_root_of_kirkbrides_two_equations():
    for film, draw in random_films(20, 2):
        height = draw.uniform(2, 10)

        def imbalance(h, film=film, height=height):
            return h - 0.0077 * scale(film) * reynolds(film, h, height) ** 0.4

        assert surface(**film, height=height, regime="turbulent")[H].si == pytest.approx(brentq(imbalance, 1e-3, 1e7))


def test_todays_correlations_agree_with_their_textbook_forms_in_all_three_regimes():
    seen = set()
    for film, draw in random_films(60, 3):
        height = 10 ** draw.uniform(-2.5, 1.2)
        z = reynolds(film, scale(film), height) / 4
        root = math.sqrt(film["liquid_viscosity"] * film["liquid_specific_heat"] / film["liquid_conductivity"])
        regime = (z > 15.8) + (z > 2530)
        forms = (3.78 * z**0.75, (3.70 * z + 4.8) ** 0.82, abs((0.069 * z - 151) * root + 253) ** (4 / 3))
        assert surface(**film, height=height, method="kutateladze")["reynolds"].si == pytest.approx(forms[regime], 6e-3)
        seen.add(regime)
    assert seen == {0, 1, 2}


@pytest.mark.parametrize("method", ["nusselt", "mcadams", "kutateladze"])
@pytest.mark.parametrize("subcooling", ["neglected", "rohsenow"])
def test_sizing_for_the_flow_of_some_tubes_gives_those_tubes(method, subcooling):
    for film, draw in random_films(12, 4):
        height, count = 10 ** draw.uniform(-2, 1), draw.randint(1, 500)
        tubes = {**film, "shape": "tube", "method": method, "subcooling": subcooling}
        flow = surface(**tubes, height=height, tube_count=count)["mass_flow"].si
        assert surface(**tubes, find="height", mass_flow=flow, tube_count=count)["height"].si == pytest.approx(height)
        assert surface(**tubes, find="tube_count", mass_flow=flow, height=height)["tube_count"].si == count
        assert surface(**tubes, find="tube_count", mass_flow=flow * 1.0001, height=height)["tube_count"].si == count + 1


def test_with_mcadams_constant_the_regimes_nearly_meet():
    last_laminar = surface(solve_for="height", target={"reynolds": 1799.99}).solved[0].si
    before, after = surface(height=last_laminar), surface(height=last_laminar * 1.001)
    assert ("film_thickness" in before.outputs, "film_thickness" in after.outputs) == (True, False)
    assert after[H].si == pytest.approx(before[H].si, rel=0.012)
    assert before.warnings == after.warnings == []
    assert "Taken as turbulent" in said(before.sheet.remarks)
    assert "Taken as laminar" in said(after.sheet.remarks)


@pytest.mark.parametrize(("regime", "height"), [("laminar", 10), ("turbulent", 0.5)])
def test_a_regime_that_the_film_is_not_in_is_warned_of_and_handed_over(regime, height):
    [warning] = surface(regime=regime, height=height).warnings
    assert "1800" in str(warning)
    assert vertical_condensation.run(warning.instead.values).warnings == []


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"shape": "inclined_plate", "inclination": 10}, "nears the horizontal"),
        ({"shape": "inclined_plate", "height": 10}, "only an estimate"),
        ({"shape": "tube", "outer_diameter": "1 mm"}, "not small beside the diameter"),
    ],
)
def test_the_edges_of_the_theory_are_warned_of(changes, words):
    [warning] = surface(**changes).warnings
    assert words in str(warning)


@pytest.mark.parametrize("angle", [0, 91])
def test_a_plate_must_slope(angle):
    assert fault_of(surface, shape="inclined_plate", inclination=angle).field == "inclination"


def test_the_film_grows_as_its_heat_balance_says():
    for film, draw in random_films(8, 5):
        distance, k = 10 ** draw.uniform(-2, 0), film["liquid_conductivity"]

        def thickness(loading, film=film):
            return (3 * film["liquid_viscosity"] * loading / drive(film)) ** (1 / 3)

        def metres_per_loading(loading, _, film=film, k=k):
            return thickness(loading) * film["latent_heat"] / (k * difference(film))

        result = film_at(**film, distance=distance)
        loading = result["loading"].si
        assert solve_ivp(metres_per_loading, (0, loading), [0], rtol=1e-9, atol=1e-12).y[0, -1] == pytest.approx(
            distance
        )
        assert result["film_thickness"].si == pytest.approx(thickness(loading))
        assert result[H].si == pytest.approx(nusselt_by_ht(film, distance, constant=4**0.75 / 3))
        mean_velocity = quad(lambda share: 2 * share - share**2, 0, 1)[0] * result["maximum_velocity"].si
        assert film["liquid_density"] * mean_velocity * thickness(loading) == pytest.approx(loading)


def test_the_film_has_the_transition_reynolds_number_at_the_transition():
    for film, draw in random_films(10, 6):
        transition = draw.uniform(1400, 2100)
        distance = film_at(**film, find="transition", transition_reynolds=transition)["transition_distance"].si
        assert film_at(**film, distance=distance)["reynolds"].si == pytest.approx(transition)


def test_a_place_beyond_the_transition_is_handed_to_the_whole_surface():
    [warning] = film_at(distance=12).warnings
    assert warning.instead.solver == vertical_condensation.id
    entries = vertical_condensation.relevant({name: str(each) for name, each in warning.instead.values.items()})
    assert entries.keys() == vertical_condensation.example().keys()
    assert entries["height"] == "12.0"
