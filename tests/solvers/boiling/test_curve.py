from itertools import pairwise

import ht
import numpy as np
import pytest

from solvers.boiling import SOLVERS, boiling_wire, critical_heat_flux, film_boiling, low_flux_boiling, nucleate_boiling
from solvers.boiling.pool import Pool
from solvers.core.charts import Bars, Chart
from solvers.core.refusal import Refusal
from solvers.properties import states
from solvers.properties.fluids import BOILING_FLUIDS, FLUIDS
from tests.solvers.boiling.support import water, water_pressures
from tests.support import solved


def branches(chart):
    return [curve for curve in chart.curves() if str(curve.label) in ("Computed", "Estimate")]


def at_pressure(solver, fluid, pressure, excess):
    saturation = states.saturated(FLUIDS[fluid], pressure=pressure).temperature
    surface = {"surface_temperature": f"{saturation + excess} K"} if "surface_temperature" in solver.numbers else {}
    return solved(solver, fluid=fluid, pressure=pressure, **surface)


def is_drawable(chart):
    if not isinstance(chart, Chart):
        return all(value > 0 for _, value in chart.bars)
    numbers = np.concatenate([np.concatenate([curve.x, curve.y]) for curve in chart.curves()])
    return (
        np.isfinite(numbers).all()
        and (numbers > 0 if chart.log_x else numbers >= 0).all()
        and all(band.start < band.end for band in chart.bands())
    )


@pytest.mark.parametrize("pressure", [1e3, 101325, 7e6, 2e7])
def test_the_whole_curve_is_unbroken_and_only_its_transition_is_an_estimate(pressure):
    result = at_pressure(nucleate_boiling, "water", pressure, 5)
    chart = result.charts[0]
    curves = branches(chart)
    assert [curve.role for curve in curves] == ["main", "main", "estimate", "main"]
    assert [str(band.label) for band in chart.bands()] == ["Convection", "Nucleate", "Transition", "Film"]
    for before, after in pairwise(curves):
        assert (before.x[-1], before.y[-1]) == pytest.approx((after.x[0], after.y[0]))
    peak = result["critical_excess_temperature"].si, result["critical_heat_flux"].si
    assert (curves[1].x[-1], curves[1].y[-1]) == pytest.approx(peak)


def test_the_trough_for_open_water_is_at_zubers_minimum_flux():
    state = water(101325)
    liquid, vapour = state.liquid, state.vapour
    rising = (9.81 * liquid.sigma * (liquid.rho - vapour.rho) / (liquid.rho + vapour.rho) ** 2) ** 0.25
    film = branches(solved(nucleate_boiling).charts[0])[-1]
    assert film.y[0] == pytest.approx(0.09 * vapour.rho * state.latent_heat * rising, rel=0.1)


@pytest.mark.parametrize("pressure", water_pressures(5))
def test_a_typical_surface_agrees_with_cooper_in_ht_and_is_an_estimate(pressure):
    law = Pool.at("water", pressure).typical_nucleate
    assert 1e5 / law.excess_at(1e5) == pytest.approx(ht.Cooper(pressure, 22.064e6, 18.015268, q=1e5), rel=1e-6)
    assert law.role == "estimate"


def test_typed_properties_draw_only_what_they_support():
    for solver, role, band in (
        (nucleate_boiling, "main", "Nucleate"),
        (low_flux_boiling, "main", "Convection"),
        (film_boiling, "estimate", "Film"),
    ):
        chart = solved(solver, fluid="typed").charts[0]
        assert [curve.role for curve in branches(chart)] == [role]
        assert [str(each.label) for each in chart.bands()] == [band]
    assert [type(chart) for chart in solved(critical_heat_flux, fluid="typed").charts] == [Bars]
    assert len(solved(boiling_wire, fluid="typed").charts[0].curves()) == 1


@pytest.mark.parametrize(
    ("solver", "surface"),
    [(nucleate_boiling, 101), (nucleate_boiling, 140), (low_flux_boiling, 112), (film_boiling, 150)],
)
def test_a_point_outside_its_regime_is_on_an_extension(solver, surface):
    chart = solved(solver, surface_temperature=surface).charts[0]
    [line], [(excess, flux)] = [curve for curve in chart.curves() if "extended" in str(curve.label)], chart.points
    assert np.interp(np.log(excess), np.log(line.x), np.log(line.y)) == pytest.approx(np.log(flux))


@pytest.mark.parametrize(
    ("solver", "changes", "still_needed"),
    [
        (nucleate_boiling, {"surface_temperature": 101}, set()),
        (nucleate_boiling, {"surface_temperature": 400, "heater": "cylinder"}, {"emissivity"}),
        (low_flux_boiling, {"surface_temperature": 112}, {"surface_constant", "prandtl_exponent"}),
        (film_boiling, {"surface_temperature": 115}, {"surface_constant", "prandtl_exponent"}),
    ],
)
def test_a_handover_carries_all_that_is_known(solver, changes, still_needed):
    handover = solved(solver, **changes).warnings[0].instead
    other = next(each for each in SOLVERS if each.id == handover.solver)
    values = {name: value for name, value in handover.values.items() if name in other.inputs}
    entries = {
        name: other.numbers[name].write(each) if name in other.numbers else each for name, each in values.items()
    }
    read, faults = other.read(other.relevant(entries))
    assert {fault.field for fault in faults} == still_needed
    assert read["surface_temperature"] == pytest.approx(273.15 + changes["surface_temperature"])


@pytest.mark.parametrize("solver", SOLVERS, ids=lambda solver: solver.id)
@pytest.mark.parametrize("pressure", [1e3, 1e7, 2.2e7, 0.9999 * 22.064e6])
def test_water_solves_and_draws_from_a_kilopascal_to_near_the_critical_point(solver, pressure):
    assert all(is_drawable(chart) for chart in at_pressure(solver, "water", pressure, 4).charts)


@pytest.mark.parametrize("fluid", BOILING_FLUIDS)
def test_every_fluid_draws_or_is_refused_at_both_ends_of_its_saturation_line(fluid):
    limits = states.limits(FLUIDS[fluid])
    for solver in (nucleate_boiling, critical_heat_flux, film_boiling):
        assert all(map(is_drawable, at_pressure(solver, fluid, 0.97 * limits.critical_pressure, 30).charts))
        try:
            result = at_pressure(solver, fluid, max((1 + 1e-12) * limits.triple_pressure, 1), 30)
        except Refusal:
            continue
        assert all(map(is_drawable, result.charts))
