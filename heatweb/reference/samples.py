"""Sample runs of a solver. Its steps exist only on a worksheet, so they are found by running it."""

from functools import cache

from solvers.core.refusal import Refusal
from solvers.core.result import Result
from solvers.core.solver import Solver

FEW_CASES = 20


@cache
def sample_runs(solver: Solver, **held: str) -> list[tuple[dict[str, str], Result]]:
    """The entries and result of the opening case, then of every case or, if they are many, every pair of options."""
    cases = solver.cases_with(held)
    samples: list[dict[str, str]] = []
    for case in ({}, *(cases if len(cases) <= FEW_CASES else solver.varied_cases)):
        if (entries := solver.example(**case | held)) not in samples:
            samples.append(entries)
    return [(entries, result) for entries in samples if (result := attempt(solver, entries))]


def attempt(solver: Solver, entries: dict[str, str]) -> Result | None:
    try:
        return solver.submit(entries)
    except Refusal:
        return None
