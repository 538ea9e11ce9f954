import pytest

from solvers.catalogue import SOLVERS


@pytest.mark.parametrize(
    ("solver_id", "changes"),
    [
        ("section-change", {"mass_flow": 0.5}),
        ("section-change", {"mass_flow": 0.5, "change": "gradual"}),
        ("heated-pipe", {}),
        ("pipe-continuity", {"volume_flow": 2}),
        ("flat-plate", {"velocity": 500}),
    ],
)
def test_a_gas_near_the_speed_of_sound_is_warned_of(solver_id, changes):
    solver = SOLVERS[solver_id]
    warnings = solver.solve(**solver.example(fluid="air") | changes).warnings
    assert any("sound travels" in str(each) for each in warnings)


@pytest.mark.parametrize(("velocity", "warned"), [(100, False), (115, True)])
def test_the_limit_is_three_tenths_of_the_speed_of_sound(velocity, warned):
    plate = SOLVERS["flat-plate"]
    warnings = plate.solve(**plate.example() | {"velocity": velocity}).warnings
    assert any("at 360.4 m/s" in str(each) for each in warnings) == warned
