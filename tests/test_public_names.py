"""A released name of a solver, an input, an option or an output stays for good.

After adding some, run `python -m tests.test_public_names` to record them too.
"""

import json

from solvers.catalogue import SOLVERS
from solvers.core.inputs import Choice
from tests.support import ROOT

RECORD = ROOT / "tests/public_names.json"


def names_of(solver):
    """Each number comes with the unit in which it is read or given."""
    choices = (each for each in solver.inputs.values() if isinstance(each, Choice))
    return {
        *(f"{choice.name}={key}" for choice in choices for key in choice.options),
        *(f"<{name}[{number.quantity.kind.si[0]}]" for name, number in solver.numbers.items()),
        *(f">{output.name}[{output.kind.si[0]}]" for output in solver.outputs),
    }


def recorded():
    return {solver_id: set(names.split()) for solver_id, names in json.loads(RECORD.read_text()).items()}


def test_no_recorded_name_is_gone():
    gone = {solver_id: names - names_of(SOLVERS[solver_id]) for solver_id, names in recorded().items()}
    assert {solver_id: names for solver_id, names in gone.items() if names} == {}


def test_every_name_is_recorded():
    assert {solver_id: names_of(solver) for solver_id, solver in SOLVERS.items()} == recorded()


def test_the_docs_list_every_solver():
    page = (ROOT / "docs/solvers.md").read_text(encoding="utf-8")
    assert [solver_id for solver_id in SOLVERS if f"`{solver_id}`" not in page] == []


if __name__ == "__main__":
    names = recorded()
    for solver_id, solver in SOLVERS.items():
        names[solver_id] = names.get(solver_id, set()) | names_of(solver)
    RECORD.write_text(json.dumps({key: " ".join(sorted(each)) for key, each in names.items()}, indent=1) + "\n")
