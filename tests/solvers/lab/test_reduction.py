import math
import random
from contextlib import suppress

import ht
import numpy as np
import pytest
from iapws import IAPWS97

from solvers.core.refusal import Refusal
from solvers.lab import condensation_reading
from solvers.lab.experiment.readings import SAMPLE
from tests.solvers.lab.support import CLEAN, HEADER, ROWS, as_text, reduced
from tests.support import fault_of

PRINTED = {
    "heat_rate": [546.3, 764.5, 996.3, 1204.3, 1401.8, 1545.3],
    "apparent_coefficient": [1875, 2537, 3203, 3771, 4287, 4648],
    "overall_coefficient": [1904, 2562, 3223, 3786, 4297, 4655],
    "heat_transfer_coefficient": [11291, 9989, 9005, 8327, 7776, 7420],
    "wall_temperature": [89.7, 83.8, 76.5, 69.3, 61.7, 55.8],
    "film_temperature": [94.9, 91.9, 88.3, 84.7, 80.9, 77.9],
    "nusselt": [1673, 1483, 1340, 1243, 1165, 1115],
    "reynolds": [69.1, 93.5, 116.9, 135.5, 150.6, 159.9],
}


def solve(**changes):
    return condensation_reading.submit(condensation_reading.example(**{k: str(v) for k, v in changes.items()}))


@pytest.mark.parametrize("name", PRINTED)
def test_the_sample_gives_the_values_that_it_was_made_from(name):
    [run] = reduced(SAMPLE).runs
    offset = 273.15 if name.endswith("temperature") else 0
    assert run.columns[name] - offset == pytest.approx(PRINTED[name], rel=1e-3)
    assert list(run.warnings) == []


@pytest.mark.parametrize(("steam", "wall"), [(100, 76.5), (120, 60), (70, 65)])
def test_the_theory_agrees_with_ht_and_iapws(steam, wall):
    result = solve(wall="measured", saturation_temperature=steam, wall_temperature=wall)
    steam, wall = steam + 273.15, wall + 273.15
    film, liquid, vapour = IAPWS97(T=(steam + wall) / 2, x=0), IAPWS97(T=steam, x=0), IAPWS97(T=steam, x=1)
    expected = ht.Nusselt_laminar(steam, wall, vapour.rho, film.rho, film.k, film.mu, 1e3 * (vapour.h - liquid.h), 0.1)
    assert result["theory_coefficient"].si == pytest.approx(expected, rel=1e-3)


def test_a_measured_wall_gives_the_calibration_back():
    calibrated = solve()
    measured = solve(wall="measured", wall_temperature=calibrated["wall_temperature"].value)
    assert measured["coolant_coefficient"].si == pytest.approx(6000 * 0.8**0.8)
    assert measured["nusselt"].si == pytest.approx(calibrated["nusselt"].si)


@pytest.mark.parametrize("wall", ["calibrated", "measured"])
@pytest.mark.parametrize(("flow", "outlet", "surface"), [(0.3, 51.33, 89.7), (2.5, 33.91, 55.8)])
def test_the_uncertainty_agrees_with_monte_carlo(wall, flow, outlet, surface):
    def noisy(value, spread):
        return generator.normal(value, spread, 200_000)

    generator = np.random.default_rng(0)
    water, area = IAPWS97(T=(25 + outlet) / 2 + 273.15, x=0), math.pi * 0.015 * 0.1
    litres, cold, warm, steam = noisy(flow, 0.005 * flow), noisy(25, 0.05), noisy(outlet, 0.05), noisy(100, 0.05)
    heat = water.rho * litres / 60000 * 1e3 * water.cp * (warm - cold)
    overall = heat / area * np.log((steam - cold) / (steam - warm)) / (warm - cold)
    coefficient = {
        "calibrated": 1 / (1 / overall - 1 / (noisy(6000, 30) * litres**0.8)),
        "measured": heat / area / (steam - noisy(surface, 0.05)),
    }[wall]
    reading = {"volume_flow": f"{flow} L/min", "outlet_temperature": outlet, "wall_temperature": surface}
    result = solve(wall=wall, thermometer_accuracy=0.05, flow_accuracy=0.005, calibration_accuracy=0.005, **reading)
    assert result["heat_rate_uncertainty"].si == pytest.approx(heat.std(), rel=0.01)
    assert result["coefficient_uncertainty"].si == pytest.approx(coefficient.std(), rel=0.01)


@pytest.mark.parametrize(
    ("error", "reading", "step"),
    [
        ("inlet_error", "inlet_temperature", 0.1),
        ("outlet_error", "outlet_temperature", 0.1),
        ("steam_error", "saturation_temperature", 0.1),
        ("flow_error", "volume_flow", 0.02 * 0.8 / 60000),
        ("calibration_error", "calibrated_coefficient", 0.02 * 6000),
    ],
)
def test_each_instruments_effect_is_the_slope_of_the_reduction(error, reading, step):
    result = solve()
    low, high = (
        condensation_reading.run({**result.inputs, reading: result[reading].si + side * step}).answers[0].value
        for side in (-0.01, 0.01)
    )
    assert result[error].si == pytest.approx(abs(high - low) / 0.02, rel=0.01)


@pytest.mark.parametrize("wall", ["calibrated", "measured"])
def test_the_table_gives_for_each_row_what_the_solver_gives_and_leaves_out_what_it_refuses(wall):
    draw = random.Random(wall)
    rows = [
        [draw.choice(["gold", "copper"]), draw.uniform(-0.2, 3), *(draw.uniform(-5, top) for top in (60, 110, 110))]
        for _ in range(400)
    ]
    rows += [["gold", 1, 25, 25, 60], ["gold", 0, 25, 30, 60], ["gold", 1, 25, 100, 100], ["gold", 1, 110, 120, 60]]
    width = 5 if wall == "measured" else 4
    experiment = reduced(as_text(row[:width] for row in (["specimen", *HEADER, "T_wall"], *rows)), wall=wall)
    solved = {}
    for row in range(2, len(rows) + 2):
        with suppress(Refusal):
            solved[row] = experiment.solve(row)
    assert sorted(row for run in experiment.runs for row in run.rows) == list(solved)
    assert len(solved) > 40
    assert len(experiment.left_out) > 40
    for run in experiment.runs:
        for index, row in enumerate(run.rows):
            steps = {step.name: step.result.value for step in solved[row].steps}
            assert {name: run.columns[name][index] for name in steps} == pytest.approx(steps, rel=1e-5)


def test_an_impossible_row_is_named_with_its_column_and_the_rest_are_reduced():
    experiment = reduced(CLEAN.replace("47.09", "24"))
    assert experiment.runs[0].rows == [2, 4, 5, 6, 7]
    [reason] = experiment.reasons
    assert str(reason.message).startswith("Row 3, column 3 (T_out): It is 24 °C, but must be above 25 °C")


def test_a_table_with_no_possible_row_is_refused():
    assert "Row 2: The reading gives an overall" in str(fault_of(reduced, as_text([HEADER, [300, 25, 51]])).message)


def test_flows_in_the_wrong_unit_are_caught_by_the_nusselt_number():
    [run] = reduced(as_text([HEADER, *([flow / 60000, *rest] for flow, *rest in ROWS)])).runs
    assert any("Nusselt number of this size is impossible" in str(each) for each in run.warnings)


def test_a_film_on_the_gold_specimen_is_warned_of():
    [run] = reduced(CLEAN, specimen="gold").runs
    [warning] = run.warnings
    assert str(warning).startswith("In rows 2, 3, 4, 5, 6, 7,")
    assert "dropwise" in str(warning)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"outlet_temperature": 25}, "outlet_temperature"),
        ({"outlet_temperature": 100}, "outlet_temperature"),
        ({"calibrated_coefficient": 3000}, "calibrated_coefficient"),
        ({"wall": "measured", "wall_temperature": 30}, "wall_temperature"),
        ({"wall": "measured", "wall_temperature": 100}, "wall_temperature"),
    ],
)
def test_an_impossible_reading_is_refused_at_its_field(changes, field):
    assert fault_of(solve, **changes).field == field
