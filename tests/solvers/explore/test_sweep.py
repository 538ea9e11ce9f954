import math

import pytest

from solvers.catalogue import SOLVERS
from solvers.core.explore.ranges import telling_input, usual_range
from solvers.core.explore.sweep import Axis, Sweep
from solvers.core.explore.trial import outputs_of
from solvers.core.quantities.reader import read
from tests.support import every_solver

BODY = SOLVERS["lumped-body"]


def sweep_of(solver, output, *axes, **entries):
    result = solver.submit(solver.example() | entries)
    return Sweep(result, result.sheet.variables[output].quantity, *(axis_of(solver, *each) for each in axes))


def axis_of(solver, name, *settings):
    return Axis(solver.numbers[name].quantity, *settings)


def test_a_family_follows_the_textbook_formula():
    sweep = sweep_of(SOLVERS["effectiveness-ntu"], "effectiveness", ("ntu", 1, 5, 5), ("capacity_ratio", 0, 0.5, 2))
    expected = [(1 - (e := math.exp(-n * (1 - c)))) / (1 - c * e) for c in (0, 0.5) for n in range(1, 6)]
    assert sweep.heights == pytest.approx(expected)


def test_impossible_points_leave_a_gap_and_say_why():
    sweep = sweep_of(BODY, "time", ("diameter", -0.02, 0.04, 4))
    assert [point.y is None for point in sweep.points] == [True, True, False, False]
    [note] = sweep.notes
    assert (len(note.points), "greater than zero" in str(note.message)) == (2, True)
    assert [math.isnan(y) for y in sweep.chart.curves()[0].y] == [True, True, False, False]


def test_points_outside_the_range_of_the_model_are_marked():
    data = {"diameter": "6 cm", "conductivity": "40"}
    sweep = sweep_of(BODY, "time", ("heat_transfer_coefficient", 100, 700, 7), **data)
    # Bi = h (D/6) / k passes 0.1 at h = 400.
    assert [curve.x.tolist() for curve in sweep.chart.curves() if curve.role == "flagged"] == [[500, 600, 700]]
    assert [len(note.points) for note in sweep.notes] == [3]


def test_there_is_no_chart_of_nothing_and_no_point_beyond_the_range():
    assert sweep_of(BODY, "time", ("diameter", -2, -1, 3)).chart is None
    assert sweep_of(BODY, "time", ("diameter", 0.001, 0.002, 3)).chart.points == []


@pytest.mark.parametrize(
    ("solver", "axis", "values"),
    [
        ("horizontal-condensation", ("tube_count", 1, 4, 30), [1, 2, 3, 4]),
        ("lumped-body", ("diameter", 10, 0.01, 4, True), [0.01, 0.1, 1, 10]),
        ("lumped-body", ("diameter", -0.1, 0.2, 4), [-0.1, 0, 0.1, 0.2]),
    ],
)
def test_the_values_of_an_axis(solver, axis, values):
    assert axis_of(SOLVERS[solver], *axis).values == values


@every_solver
def test_every_input_of_every_solver_can_be_swept_over_its_usual_range(solver):
    result = solver.submit(solver.example())
    output = outputs_of(result)[0]
    for index, number in enumerate(solver.needs(result.inputs)):
        entries = usual_range(result, number, ("si", "us")[index % 2])
        start, stop = (read(entry, number.quantity.kind).si for entry in entries)
        sweep = Sweep(result, output, Axis(number.quantity, start, stop, 5))
        assert len(sweep.heights) >= 2, number.name
        assert all(point.remarks for point in sweep.points if point.y is None)
        if number.name == telling_input(result, output):
            point = sweep.points[2]
            typed = solver.submit(solver.example() | {number.name: number.write(point.x.si)})
            assert point.y == pytest.approx(typed[output.name].si)
