"""Fresh numbers for a problem. The same seed always gives the same ones."""

import math
import random
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass

from solvers.core.practice.key import Key
from solvers.core.problems.problem import Problem, Solution
from solvers.core.quantities import kinds
from solvers.core.quantities.figures import typed
from solvers.core.quantities.kind import Kind
from solvers.core.quantities.kinds import ICE_POINT
from solvers.core.quantities.number_grammar import read_number
from solvers.core.refusal import Refusal

TRIES = 40
SPREAD = 0.25
BOILING_POINT = ICE_POINT + 100
VARIED = {
    *(kinds.LENGTH, kinds.AREA, kinds.VOLUME, kinds.MASS, kinds.TIME, kinds.SPEED, kinds.FORCE),
    *(kinds.TEMPERATURE, kinds.TEMPERATURE_DIFFERENCE, kinds.PRESSURE_DIFFERENCE, kinds.MOLAR_CONCENTRATION),
    *(kinds.ENERGY, kinds.POWER, kinds.SHAFT_POWER, kinds.POWER_PER_LENGTH, kinds.HEAT_FLUX, kinds.HEAT_GENERATION),
    *(kinds.COEFFICIENT, kinds.CONDUCTANCE, kinds.MASS_FLOW, kinds.VOLUME_FLOW, kinds.CURRENT, kinds.VOLTAGE),
}
"""The others stay unless they have a range: properties and pressures go with the material in the statement."""


@dataclass(frozen=True)
class Span:
    """The values that a given may take, in the unit in which it is stated."""

    low: float
    high: float
    unit: str
    whole: bool

    @property
    def values(self) -> list[float]:
        """Round ones, between eight and twenty or so."""
        if (coarsest := (self.high - self.low) / 8) <= 1e-9 * abs(self.high):
            return []
        decade = 10.0 ** math.floor(math.log10(coarsest) + 1e-9)
        step = max(decade * each for each in (1, 2, 5) if decade * each <= coarsest * (1 + 1e-6))
        step = max(step, 1) if self.whole else step
        return [step * n for n in range(math.ceil(self.low / step - 1e-6), math.floor(self.high / step + 1e-6) + 1)]

    @property
    def ends(self) -> tuple[str, str]:
        values = self.values or [self.low]
        return self.entry(values[0]), self.entry(values[-1])

    def entry(self, value: float) -> str:
        return f"{typed(value, 10)} {self.unit}".strip()


def spans(problem: Problem) -> dict[str, Span]:
    """The range of every given. Givens that are equal in the problem share one, and so stay equal."""
    readings, _ = problem.read({})
    stated = {name: (given.number.quantity.kind, readings[name].si) for name, given in problem.givens.items()}
    shared: dict[tuple[Kind, float], Span] = {}
    found = {}
    for name, given in sorted(problem.givens.items(), key=lambda each: each[1].range is None):
        kind, value = stated[name]
        if given.range:
            ends = [given.number.read(entry).si for entry in given.range]
        else:
            reach = _reach(kind, value, [other for alike, other in stated.values() if alike is kind])
            ends = [value - reach, value + reach]
        low, high = sorted(map(readings[name].unit.from_si, ends))
        span = Span(low, high, read_number(given.number.example)[1], kind.whole)
        first = shared.setdefault(stated[name], span)
        found[name] = span if given.range else first
    return {name: found[name] for name in problem.givens}


def _reach(kind: Kind, value: float, alike: Collection[float]) -> float:
    """A third of the way to the nearest given of its kind at most, so that their order holds."""
    if kind not in VARIED:
        return 0
    gaps = [abs(other - value) for other in alike if other != value]
    if kind is not kinds.TEMPERATURE:
        return min([SPREAD * abs(value), *(gap / 3 for gap in gaps)])
    # Ice stays ice and water stays water, and what melts or boils goes on doing so.
    gaps += [2 * abs(value - point) for point in (ICE_POINT, BOILING_POINT)]
    return min(max(0.15 * abs(value - ICE_POINT), 4), min(gaps) / 3)


def draw(problem: Problem, seed: str) -> dict[str, str]:
    """Entries for every given. They are the stated ones only if the ranges allow no other sound question."""
    chance, original, ranges = random.Random(seed), Key(problem), spans(problem)
    fallback = problem.entries
    for tried in range(TRIES):
        entries = problem.entries | _drawn(problem, ranges, original.solution, chance, held=tried / TRIES)
        try:
            key = Key(problem, entries)
        except Refusal:
            continue
        if _same_problem(key, original):
            # The answers on the example's page must not do for this question.
            if not all(part.accepts(original.answers[name].key.value) for name, part in key.answers.items()):
                return entries
            fallback = entries if fallback == problem.entries else fallback
    return fallback


def _drawn(
    problem: Problem, ranges: dict[str, Span], stated: Solution, chance: random.Random, held: float
) -> dict[str, str]:
    """The more draws have failed, the more givens without a range of their own are held at their stated values."""
    drawn: dict[tuple[float, Span], str] = {}
    entries = {}
    for name, span in sorted(ranges.items(), key=lambda each: problem.givens[each[0]].range is None):
        twins = stated.readings[name].si, span
        if twins not in drawn:
            # Of Python's generators, only random() is promised to repeat in every version.
            pick, keep, values = chance.random(), chance.random(), span.values
            stays = not values or (keep < held and not problem.givens[name].range)
            drawn[twins] = "" if stays else span.entry(values[int(pick * len(values))])
        entries[name] = drawn[twins] or problem.entries[name]
    return entries


def _same_problem(key: Key, original: Key) -> bool:
    """The same working, no new warning, and answers of the same sign that a zero would not pass for."""
    for name, part in key.answers.items():
        was, zero = original.answers[name], part.unit.to_si(0)
        if not was.accepts(zero) and (part.accepts(zero) or part.key.value * was.key.value < 0):
            return False
    return _route(key.solution) == _route(original.solution) and not _warnings(key) - _warnings(original)


def _route(solution: Solution) -> list[tuple[str, str]]:
    """The reason for a step names its regime or correlation."""
    return sorted((step.name, step.why.en) for result in solution.results for step in result.steps)


def _warnings(key: Key) -> Counter[str]:
    return Counter(each.message.wording for each in key.solution.warnings)
