"""Root finding on plain functions."""

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

from scipy.optimize import brentq, minimize_scalar

from solvers.core.algebra.expressions import Undefined

Curve = Callable[[float], float]
"""May raise Undefined where it has no value."""

NOISE = 1e-10


def _between(function: Curve, low: float, high: float) -> float:
    return brentq(function, low, high, xtol=1e-300, rtol=1e-14, maxiter=200, disp=False)


def positive_root(function: Curve, near: float) -> float:
    """The root of a monotonic function of a positive number, searched outwards from a guess."""
    start = function(near)
    if start == 0:
        return near
    for step in range(40):
        for factor in (8.0, 1 / 8):
            inner, outer = near * factor**step, near * factor ** (step + 1)
            if (function(outer) > 0) != (start > 0):
                return _between(function, min(inner, outer), max(inner, outer))
    raise Undefined


def fixed_point(improve: Callable[[Sequence[float]], Sequence[float]], guesses: Sequence[float]) -> list[list[float]]:
    """The trials of successive substitution, ending with the settled values; empty if they do not settle."""
    trials = [list(guesses)]
    damping, last_changes = 1.0, [0.0] * len(guesses)
    for _ in range(80):
        changes = [better - value for value, better in zip(trials[-1], improve(trials[-1]), strict=True)]
        if all(abs(change) <= NOISE * abs(value) for value, change in zip(trials[-1], changes, strict=True)):
            return trials
        # Shorter steps calm an iteration that swings from side to side.
        swing = sum(change * last for change, last in zip(changes, last_changes, strict=True))
        if swing < -0.5 * sum(last**2 for last in last_changes):
            damping /= 2
        trials.append([value + damping * change for value, change in zip(trials[-1], changes, strict=True)])
        last_changes = changes
    return []


@dataclass(frozen=True)
class Survey:
    """Where a function takes a target value over a whole range."""

    roots: list[float]
    lowest: float
    highest: float
    plateau: tuple[float, float] | None
    """A stretch along which every point meets the target."""


def survey(function: Curve, target: float, grid: Iterable[float]) -> Survey:
    """Raises Undefined if the function has no value anywhere on the grid."""
    samples = {x: _sample(function, x) for x in sorted(grid)}
    _add_edges(function, samples)
    _add_turning_points(function, samples)
    values = [y for y in samples.values() if not math.isnan(y)]
    if not values:
        raise Undefined

    tolerance = NOISE * abs(target)
    misses = sorted((x, 0.0 if abs(y - target) <= tolerance else y - target) for x, y in samples.items())
    roots = [x for x, miss in misses if miss == 0]
    level: list[float] = []
    for (low, below), (high, above) in pairwise(misses):
        if below == above == 0 and not math.isclose(low, high, rel_tol=1e-6):
            level += low, high
        elif below < 0 < above or above < 0 < below:
            with suppress(Undefined):
                root = _between(lambda x: function(x) - target, low, high)
                # A jump from one regime to another changes the sign too, but is no root.
                if abs(function(root) - target) <= 1e-6 * (abs(target) or max(abs(below), abs(above))):
                    roots.append(root)
    roots.sort()
    distinct = roots[:1] + [root for before, root in pairwise(roots) if not math.isclose(before, root, rel_tol=1e-6)]
    return Survey(distinct, min(values), max(values), (level[0], level[-1]) if level else None)


def _sample(function: Curve, x: float) -> float:
    try:
        return function(x)
    except Undefined:
        return math.nan


def _add_edges(function: Curve, samples: dict[float, float]) -> None:
    """Close in on each border between values that can be solved and values that are refused."""
    for first, second in pairwise(sorted(samples)):
        if math.isnan(samples[first]) == math.isnan(samples[second]):
            continue
        inside, outside = (second, first) if math.isnan(samples[first]) else (first, second)
        value = samples[inside]
        for _ in range(42):
            middle = (inside + outside) / 2
            if math.isnan(sample := _sample(function, middle)):
                outside = middle
            else:
                inside, value = middle, sample
        samples[inside] = value


def _add_turning_points(function: Curve, samples: dict[float, float]) -> None:
    """A peak between two grid points can hide a pair of roots."""
    points = sorted(samples.items())
    for (low, before), (_, middle), (high, after) in zip(points, points[1:], points[2:], strict=False):
        noise = 1e-7 * abs(middle)
        for sign in (1, -1):
            rises = sign * (before - middle), sign * (after - middle)
            if all(rise >= 0 for rise in rises) and sum(rises) > noise:
                with suppress(Undefined):
                    x = _lowest_point(function, sign, low, high)
                    samples[x] = function(x)


def _lowest_point(function: Curve, sign: int, low: float, high: float) -> float:
    # Searched from 0 to 1, since the method's tolerance is absolute.
    share = minimize_scalar(lambda u: sign * function(low + u * (high - low)), bounds=(0, 1), method="bounded").x
    return low + float(share) * (high - low)
