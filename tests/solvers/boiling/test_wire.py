import math

import pytest

from solvers.boiling import boiling_wire
from tests.solvers.boiling.support import remarks_of, water
from tests.support import fault_of, solved, warnings_of


@pytest.mark.parametrize("pressure", [1e3, 7e5, 1.5e7])
def test_the_coefficient_carries_the_electric_power_to_water_at_its_own_boiling_point(pressure):
    result = solved(boiling_wire, pressure=pressure, surface_temperature=f"{water(pressure).T + 20} K")
    power = result["heat_transfer_coefficient"].si * math.pi * 0.0012 * 0.2 * 20
    assert power == pytest.approx(2.18 * 135, rel=1e-3)


def test_the_fit_gives_the_notes_answer_and_shows_its_spread():
    result = solved(boiling_wire, find="excess_temperature", diameter="1.25 mm", length=0.25, voltage=18, current=45)
    assert result["surface_temperature"].value == pytest.approx(119.74, abs=0.005)
    assert "19.07 K" in remarks_of(result)
    assert "19.57 K" in remarks_of(result)


@pytest.mark.parametrize(("current", "words"), [(600, "may burn out"), (0.1, "Free convection")])
def test_the_fit_is_warned_of_outside_nucleate_boiling(current, words):
    assert words in warnings_of(solved(boiling_wire, find="excess_temperature", current=current))


def test_a_wire_at_the_saturation_temperature_is_refused():
    assert fault_of(solved, boiling_wire, fluid="typed", surface_temperature=100).field == "surface_temperature"
