import ht
import pytest

from solvers.catalogue import SOLVERS
from solvers.core.explore.comparison import Comparison, Rivals


def methods_of(solver_id, choice, extras=None, **entries):
    solver = SOLVERS[solver_id]
    comparison = Comparison(solver.submit(solver.example() | entries), Rivals(choice), extras or {})
    return {method.values[choice]: method for method in comparison.methods}


def test_the_arrangements_agree_with_ht():
    methods = methods_of("effectiveness-ntu", "arrangement", {"shell_passes": 2}, ntu="2", capacity_ratio="0.6")
    names = {"counterflow": "counterflow", "parallel_flow": "parallel", "cross_unmixed": "crossflow"}
    expected = {key: ht.effectiveness_from_NTU(2, 0.6, name) for key, name in names.items()}
    expected["shell_and_tube"] = ht.effectiveness_from_NTU(2, 0.6, "S&T", n_shell_tube=2)
    assert {key: methods[key].trial.outputs["effectiveness"] for key in expected} == pytest.approx(expected)
    assert [key for key, method in methods.items() if method.is_own] == ["counterflow"]
    assert [str(each) for each in methods["shell_and_tube"].caveats] == ["It also takes “Number of shell passes”: 2."]


def test_an_arrangement_that_cannot_reach_the_outlets_refuses_them():
    ends = {"hot_inlet": "100", "hot_outlet": "40", "cold_inlet": "20", "cold_outlet": "70"}
    data = {f"{name}_temperature": entry for name, entry in ends.items()}
    parallel = methods_of("mean-temperature-difference", "arrangement", **data)["parallel_flow"].trial
    assert (bool(parallel.refusals), parallel.outputs) == (True, {})


def test_a_method_says_what_it_lacks_ignores_or_does_not_go_with():
    pipe = methods_of("heated-pipe", "method")
    assert "needs more than your problem gives: Constant of the correlation" in str(pipe["power_law"].trial.refusals[0])
    assert "does not go with" in str(pipe["laminar_flux"].trial.refusals[0])
    assert str(pipe["graetz"].title).endswith("⚠")
    assert "does not use: Roughness" in str(methods_of("pipe-friction", "friction")["blasius"].caveats[0])
