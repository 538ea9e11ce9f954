"""How far a value worked by hand may lie from the key."""

from collections.abc import Collection

from solvers.core.algebra.expressions import Variable
from solvers.core.problems.problem import Solution
from solvers.core.quantities.figures import rounded
from solvers.core.quantities.kinds import ICE_POINT, TEMPERATURE

SHARE = 0.02
NARROWEST_SHARE = 0.005


def tolerance(key: Variable, solution: Solution) -> float:
    """In SI."""
    if key.quantity.kind is not TEMPERATURE:
        # The floor only lets a true zero through, where the arithmetic has left a trace.
        return max(SHARE * abs(key.value), 1e-3 * key.quantity.kind.smallest)
    known = [each for stage in solution.stages for each in stage.variables.values()] + [*solution.variables.values()]
    temperatures = [each for each in known if each.quantity.kind is TEMPERATURE]
    given = [each.value for each in solution.variables.values() if each.given and each in temperatures]
    # Steam given by its pressure drives the problem with a temperature that is no given.
    ends = given if len(set(given)) > 1 else [each.value for each in temperatures]
    return _for_temperature(key.value, [key.value, *ends], given)


def _for_temperature(key: float, ends: Collection[float], given: Collection[float]) -> float:
    """A share of the driving difference. It narrows near a given temperature, so that copying that one is no answer."""
    driving = min(max(ends) - min(ends), key)
    nearest = min((abs(key - each) for each in given), default=driving)
    # Enough for 273 in place of 273.15, and for three figures.
    least = 0.2 if abs(key - ICE_POINT) < 100 else 0.5
    return rounded(max(min(SHARE * driving, nearest / 10), NARROWEST_SHARE * driving, least), 2)
