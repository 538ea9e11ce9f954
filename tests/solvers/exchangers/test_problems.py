"""The arrangement that a stored problem gives in words is as live as its numbers."""

import pytest
import yaml

from solvers.catalogue import SOLVERS
from solvers.core.problems import records
from solvers.core.refusal import Refusal
from solvers.exchangers.arrangements import ARRANGEMENT
from solvers.exchangers.terminals import hot_is_smaller
from tests.solvers.exchangers.support import in_sixty_digits
from tests.support import ROOT

STORED = yaml.safe_load((ROOT / "fixtures/exchangers.yaml").read_text(encoding="utf-8"))
ARRANGED = {
    record["pk"]: record["fields"]
    for record in STORED
    if any(given["name"] == "arrangement" for given in record["fields"]["givens"])
}
OTHER_STREAM_MIXED = {"cross_hot_mixed": "cross_cold_mixed", "cross_cold_mixed": "cross_hot_mixed"}


@pytest.mark.parametrize("fields", ARRANGED.values(), ids=ARRANGED)
def test_another_arrangement_is_solved_or_refused_with_its_limit(fields):
    problem = records.build(fields["givens"], fields["stages"], fields["answers"], SOLVERS)
    solved, refusals = [], []
    for key, label in ARRANGEMENT.options.items():
        try:
            solved.append((key, problem.solve({"arrangement": label.en.lower()}).results[-1]))
        except Refusal as refusal:
            refusals.append(str(refusal))
    assert all("stays below" in message for message in refusals)
    assert len(solved) >= 2
    for key, result in solved:
        layout = {"arrangement": key if hot_is_smaller(result.sheet) else OTHER_STREAM_MIXED.get(key, key)}
        layout["shell_passes"] = result.inputs.get("shell_passes")
        exact = in_sixty_digits(layout, result["ntu"].si, result["capacity_ratio"].si)
        assert result["effectiveness"].si == pytest.approx(exact)
