"""Problems that no server has seen."""

import random
from contextlib import suppress
from itertools import count, cycle

from django.urls import reverse
from django.utils import translation

from heatweb.chapters.registry import chapter_of
from solvers.core.quantities.figures import typed
from solvers.core.refusal import Refusal
from solvers.core.solver import Solver

CHANCE = random.Random(0)
LANGUAGES = cycle(("ar", "en"))


def address_of(solver: Solver, language: str) -> str:
    with translation.override(language):
        return reverse("solver", args=[chapter_of(solver), solver.id])


def fresh_entries(solver: Solver) -> dict[str, str]:
    """The opening case, with every number that is not a count moved by up to 1 %."""
    for tries in count():
        entries = solver.example()
        for name in filter(solver.numbers.__contains__, entries):
            number = solver.numbers[name]
            if not number.quantity.kind.whole:
                reading, (low, high) = number.read(entries[name]), number.bounds
                value = min(max(reading.si * CHANCE.uniform(0.99, 1.01), low.si), high.si)
                entries[name] = reading.unit.after(typed(reading.unit.from_si(value), 6))
        with suppress(Refusal):
            solver.submit(entries)
            break
        if tries > 200:
            raise RuntimeError(f"{solver.id} refuses numbers near its example.")
    return entries


def fresh_form(solver: Solver) -> dict[str, str]:
    """All that a browser would send, hidden fields too."""
    return solver.prefilled | fresh_entries(solver) | {"units": "si"}
