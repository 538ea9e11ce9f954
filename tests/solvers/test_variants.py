"""Every example is a question, with fresh numbers for every seed."""

import re

from solvers.core.practice.key import Key
from solvers.core.practice.marking import mark
from solvers.core.practice.variants import draw
from solvers.core.quantities.number_grammar import read_number
from tests.support import every_example, problem_of


def kinds_of_warning(solution):
    return {re.sub(r"[−+]?[\d.]+(×10\S+)?", "#", str(each)) for each in solution.warnings}


def verdicts(key, entry_for):
    return {each.verdict for each in mark(key, {part: entry_for(part) for part in key.answers.values()}).values()}


@every_example
def test_twenty_seeds_give_sound_and_fresh_questions(example_id):
    problem = problem_of(example_id)
    original = Key(problem)
    keys = [Key(problem, draw(problem, f"{example_id}:{seed}")) for seed in range(20)]
    for key in keys:
        assert kinds_of_warning(key.solution) <= kinds_of_warning(original.solution)
        assert len(key.solution.warnings) <= len(original.solution.warnings)
        assert not all(part.accepts(original.answers[name].key.value) for name, part in key.answers.items())
        for name in (name for name, entry in key.entries.items() if entry != problem.entries[name]):
            number = read_number(key.entries[name])[0]
            assert number == float(f"{number:.4g}")
        assert verdicts(key, lambda part: part.written) == {"correct"}
        assert verdicts(key, lambda part: "0") == {"wrong"}
    assert len({tuple(key.entries.values()) for key in keys}) >= 5
    assert draw(problem_of(example_id), f"{example_id}:0") == keys[0].entries
