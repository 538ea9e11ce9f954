"""Saturated water from iapws, and short ways to run a solver."""

import random
from functools import cache
from types import SimpleNamespace

from iapws import IAPWS97

from solvers.core.practice.key import Key
from tests.support import problem_of

# ht uses standard gravity, where the notes have 9.81.
GRAVITY_RATIO = 9.81 / 9.80665


def remarks_of(result):
    return " ".join(map(str, result.sheet.remarks)).replace("\N{NO-BREAK SPACE}", " ")


@cache
def water(pressure):
    liquid, vapour = (IAPWS97(P=pressure / 1e6, x=quality) for quality in (0, 1))
    return SimpleNamespace(liquid=liquid, vapour=vapour, latent_heat=1e3 * (vapour.h - liquid.h), T=liquid.T)


def water_pressures(count):
    generator = random.Random(count)
    return [1e3, *(round(10 ** generator.uniform(3, 7)) for _ in range(count))]


def slip_factors(example_id, answer, mistake, **givens):
    """What each way of making a mistake multiplies an example's answer by, in SI."""
    key = Key(problem_of(example_id), givens)
    part = key.answers[answer]
    return [value / part.key.value for slip, value in key.slipped(part) if slip.mistake is mistake]
