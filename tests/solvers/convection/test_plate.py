import ht
import pytest
from scipy.integrate import quad

from solvers.convection import boundary_layer, flat_plate
from tests.solvers.convection.support import draws, looked_up, stream
from tests.support import fault_of, solved, warnings_of

LOCAL = "local_heat_transfer_coefficient"


def plate(reynolds, prandtl, length=1, **changes):
    """`reynolds` is that of one metre."""
    return solved(flat_plate, **stream(reynolds, 1, prandtl), length=length, **changes)


def layer(reynolds, length=1, **changes):
    return solved(boundary_layer, **stream(reynolds, 1), length=length, width=1, **changes)


def summed(local, start=0, breaks=()):
    """The integral to the end of a one-metre plate, in a variable that tames the singularity at the start."""
    points = [(each - start) ** (1 / 6) for each in breaks]
    ends = 0.02, (1 - start) ** (1 / 6)
    return quad(lambda s: 6 * s**5 * local(start + s**6), *ends, points=points or None, epsrel=1e-5)[0]


@pytest.mark.parametrize(
    ("method", "prandtls", "theirs", "tolerance"),
    [
        ("by_reynolds", (0.6, 10), ht.Nu_horizontal_plate_laminar_Baehr, 1e-9),
        ("laminar", (10, 50), ht.Nu_horizontal_plate_laminar_Baehr, 0.021),
        ("churchill_ozoe", (0.02, 5000), ht.Nu_horizontal_plate_laminar_Churchill_Ozoe, 1e-9),
    ],
)
def test_a_laminar_layer_agrees_with_ht(method, prandtls, theirs, tolerance):
    for reynolds, prandtl in draws((1e4, 5e5), prandtls):
        result = plate(reynolds, prandtl, layer=method)
        assert result["nusselt"].si == pytest.approx(theirs(reynolds, prandtl), rel=tolerance)
        assert result.warnings == []


def test_a_turbulent_layer_agrees_with_ht():
    for reynolds, prandtl in draws((5e5, 1e7), (0.6, 60)):
        expected = ht.Nu_horizontal_plate_turbulent_Kreith(reynolds, prandtl) * 0.037 / 0.036
        assert plate(reynolds, prandtl, layer="turbulent")["nusselt"].si == pytest.approx(expected)


def test_the_logarithmic_fit_agrees_with_schlichting_for_a_gas():
    for (reynolds,) in draws((1e7, 1e8)):
        expected = ht.Nu_horizontal_plate_turbulent_Schlichting(reynolds, 1)
        assert plate(reynolds, 1, layer="turbulent")["nusselt"].si == pytest.approx(expected, rel=0.15)


@pytest.mark.parametrize(
    ("reynolds", "changes", "start", "breaks"),
    [
        (2e5, {"layer": "laminar", "unheated_length": 0.3}, 0.3, ()),
        (2e6, {}, 0, [0.25]),
        (2e6, {"critical_reynolds": 1e6}, 0, [0.5]),
        (2e6, {"layer": "turbulent"}, 0, ()),
    ],
)
def test_the_means_are_those_of_the_local_values(reynolds, changes, start, breaks):
    def local(position, **more):
        return plate(reynolds, 3, max(position, 1e-9), **changes, **more)[LOCAL].si

    isothermal = plate(reynolds, 3, **changes)
    assert isothermal["heat_rate"].si == pytest.approx(0.5 * 60 * summed(local, start, breaks), rel=1e-3)
    excess = summed(lambda position: 1200 / local(position, boundary="flux"), start, breaks) / (1 - start)
    assert plate(reynolds, 3, **changes, boundary="flux")["mean_temperature_difference"].si == pytest.approx(
        excess, rel=1e-4
    )


@pytest.mark.parametrize(("reynolds", "tolerance"), [(1e5, 1e-3), (3e6, 1e-3), (2e8, 0.06)])
def test_the_drag_is_the_sum_of_the_shear(reynolds, tolerance):
    """Above 10⁷ the local and the mean friction are separate fits, which differ by about 5 %."""
    breaks = [each / reynolds for each in (5e5, 1e7) if each < reynolds]
    drag = summed(lambda position: layer(reynolds, max(position, 1e-9))["shear_stress"].si, 0, breaks)
    assert layer(reynolds)["drag"].si == pytest.approx(drag, rel=tolerance)


@pytest.mark.parametrize("reynolds", [1e5, 3e6])
def test_the_flow_in_the_layer_is_the_sum_of_its_profile(reynolds):
    result = layer(reynolds)
    thickness = result["boundary_layer_thickness"].si
    flow, _ = quad(lambda y: 1000 * layer(reynolds, wall_distance=y)["local_velocity"].si, 1e-9, thickness, epsrel=1e-3)
    assert result["layer_mass_flow"].si == pytest.approx(flow, rel=1e-3)
    assert layer(reynolds, wall_distance=2 * thickness)["local_velocity"].si == 1


def test_friction_and_heat_obey_the_colburn_analogy_in_every_regime():
    for (reynolds,) in draws((1e3, 1e9)):
        colburn = plate(reynolds, 8)["nusselt"].si / (reynolds * 2)
        assert colburn == pytest.approx(layer(reynolds)["friction_coefficient"].si / 2, rel=3e-3)


@pytest.mark.parametrize(("critical", "allowance"), [(3e5, 1055), (5e5, 1742), (1e6, 3340), (3e6, 8940)])
def test_the_allowance_for_the_laminar_part_matches_its_table(critical, allowance):
    assert layer(5e6, critical_reynolds=critical)["laminar_deficit"].si == pytest.approx(allowance, rel=2e-3)


def test_the_mean_does_not_jump_at_transition():
    assert plate(500_001, 1)["nusselt"].si == pytest.approx(plate(499_999, 1)["nusselt"].si, rel=2e-3)


def test_no_unheated_length_is_the_plain_plate():
    assert plate(1e5, 1, layer="laminar", unheated_length=0).outputs == plate(1e5, 1, layer="laminar").outputs


def test_under_a_uniform_flux_the_plate_is_hottest_just_before_transition():
    result = solved(flat_plate, boundary="flux")
    [surface, _] = result.charts[0].curves()
    assert result["transition_temperature"].si == pytest.approx(surface.y.max())
    assert result["transition_temperature"].si > result["surface_temperature"].si


def test_a_uniform_flux_iterates_the_film_temperature():
    result = solved(flat_plate, boundary="flux")
    film = result["film_temperature"].value
    assert film == pytest.approx(20 + result["mean_temperature_difference"].si / 2)
    assert result["viscosity"].si == pytest.approx(looked_up("V", "Air", film))


def test_whitaker_takes_the_stream_and_the_wall_instead_of_the_film():
    result = solved(flat_plate, layer="whitaker", fluid="water", velocity=1)
    assert result["viscosity_ratio"].si == pytest.approx(looked_up("V", "Water", 20) / looked_up("V", "Water", 80))
    assert result["prandtl"].si == pytest.approx(looked_up("PRANDTL", "Water", 20))


def test_an_oil_is_handed_to_churchill_and_ozoe():
    [warning] = plate(1e4, 3000).warnings
    assert flat_plate.run(warning.instead.values).warnings == []


def test_a_layer_wrongly_called_laminar_is_warned_of():
    assert "probably turns turbulent" in warnings_of(plate(2e6, 1, layer="laminar"))


def test_impossible_plates_are_refused_on_the_guilty_field():
    assert fault_of(plate, 1e5, 1, layer="laminar", unheated_length=1).field == "unheated_length"
    assert fault_of(plate, 5e4, 5, layer="whitaker").field == "velocity"
    assert "absolute zero" in str(fault_of(solved, flat_plate, boundary="flux", heat_flux=-1e5).cause)
