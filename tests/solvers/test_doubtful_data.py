"""Data that can be solved, but are probably not what the student meant."""

import pytest

from solvers.catalogue import SOLVERS


def solved(solver_id, choices, **changes):
    solver = SOLVERS[solver_id]
    return solver.solve(**solver.example(**choices) | changes)


@pytest.mark.parametrize(
    ("solver_id", "choices", "changes", "words"),
    [
        ("lumped-body", {"shape": "long_cylinder"}, {"length": "5 mm"}, "its ends"),
        ("lumped-body", {"shape": "any"}, {"volume": 1, "area": "60 cm2"}, "sphere, 4.836 m²"),
        ("lagged-pipe", {"outer_boundary": "still_air"}, {"outer_diameter": "3 mm"}, "of the bare pipe"),
        ("vertical-condensation", {}, {"latent_heat": 2257}, "Check the value and its unit"),
        ("vertical-condensation", {"find": "height", "method": "nusselt"}, {"mass_flow": 0.18}, "between two regimes"),
        ("exchanger-rating", {}, {"hot_specific_heat": 4.18}, "Check the value and its unit"),
        ("exchanger-sizing", {"hot_fluid": "typed"}, {"hot_specific_heat": 2.1}, "If you meant kJ/(kg·K)"),
        ("exchanger-sizing", {"find": "length", "arrangement": "shell_and_tube"}, {}, "even number of tube passes"),
        ("inside-film-coefficient", {"correlation": "reynolds_analogy"}, {"friction_factor": 0.03}, "Darcy's"),
        ("film-boiling", {}, {"diameter": 1}, "Bromley's relation"),
        ("low-flux-boiling", {"orientation": "vertical"}, {"length": 2}, "turns turbulent"),
        ("stefan-diffusion", {}, {"mass_diffusivity": 0.256}, "Check the value and its unit"),
        ("stefan-diffusion", {"far_side": "specific_humidity"}, {"specific_humidity": 1.8}, "as fog"),
        ("convective-mass-transfer", {"liquid": "ethanol"}, {}, "vapour of ethanol"),
    ],
)
def test_it_is_solved_with_a_warning(solver_id, choices, changes, words):
    assert any(words in str(warning) for warning in solved(solver_id, choices, **changes).warnings)
