"""What several test files share."""

import os
import random
import re
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from solvers.catalogue import SOLVERS
from solvers.core.problems import records
from solvers.core.refusal import Refusal

ROOT = Path(__file__).resolve().parent.parent
FIXTURE_FILES = sorted((ROOT / "fixtures").glob("*.yaml"))
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
EXAMPLE_FIELDS = {
    each["pk"]: each["fields"] for path in FIXTURE_FILES for each in yaml.load(path.read_bytes(), _LOADER)
}
EXAMPLE_IDS = list(EXAMPLE_FIELDS)
FUZZ = int(os.environ.get("HEATWEB_FUZZ", "1"))
"""How many times as many inputs the fuzzing tests try."""

every_solver = pytest.mark.parametrize("solver", SOLVERS.values(), ids=SOLVERS)
every_example = pytest.mark.parametrize("example_id", EXAMPLE_IDS)
both_languages = pytest.mark.parametrize("language", ["en", "ar"])


def is_arabic(text):
    return bool(re.search("[ء-ي]", text))


def fault_of(call, *args, **kwargs):
    """The one fault with which a call is refused."""
    with pytest.raises(Refusal) as refusal:
        call(*args, **kwargs)
    [fault] = refusal.value.faults
    assert is_arabic(fault.cause.render("ar"))
    return fault


def sampled_cases(solver):
    """Every case if there are few; otherwise every pair of options, and some cases at random."""
    if len(solver.cases) <= 200:
        return solver.cases
    return solver.varied_cases + random.Random(0).sample(solver.cases, 150)


def problem_of(example_id):
    """Without the database."""
    fields = EXAMPLE_FIELDS[example_id]
    return records.build(fields["givens"], fields["stages"], fields["answers"], SOLVERS)


def problem_from(solver, entries, *goal):
    return records.build(*records.from_entries(solver, entries, *goal), SOLVERS)


def solved(solver, **changes):
    """The solver's example for the choices among the changes, with the other changes typed over it."""
    choices = {name: key for name, key in changes.items() if name in solver.inputs and name not in solver.numbers}
    return solver.solve(**solver.example(**choices) | changes)


def making(solver, mistake, index=0):
    return replace(solver, making=[slip for slip in solver.slips if slip.mistake.name == mistake][index])


def warnings_of(result):
    return " ".join(map(str, result.warnings))
