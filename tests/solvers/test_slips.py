"""Every declared slip can be made, and is named when a student makes it."""

from contextlib import suppress
from dataclasses import replace
from functools import cache

import pytest

from solvers.catalogue import CHAPTERS, SOLVERS
from solvers.core.algebra import grammar
from solvers.core.algebra.expressions import Constant, Undefined
from solvers.core.practice.key import Key
from solvers.core.practice.marking import mark
from solvers.core.problems.problem import Answer
from solvers.core.problems.stages import SolverStage
from solvers.core.refusal import Refusal
from tests.support import EXAMPLE_FIELDS, every_solver, problem_from, problem_of

every_slip = pytest.mark.parametrize(
    ("solver", "slip"),
    [
        pytest.param(solver, slip, id=f"{chapter.__name__.removeprefix('solvers.')}-{solver.id}-{slip.mistake.name}")
        for chapter in CHAPTERS
        for solver in chapter.SOLVERS
        for slip in solver.slips
    ],
)


@cache
def own_cases(solver):
    return [solver.example(), *(solver.example(**case) for case in solver.varied_cases)]


def questions_for(solver):
    """The examples that use it, then its own cases with every output asked for."""
    for example_id, fields in EXAMPLE_FIELDS.items():
        if any(stage.get("solver") == solver.id for stage in fields["stages"]):
            yield problem_of(example_id)
    for entries in own_cases(solver):
        problem = problem_from(solver, entries)
        found = problem.solve().stages[0].yielded
        yield replace(problem, answers=[Answer(name, each.measure.unit) for name, each in found.items()])


def solved_with(slip, solver, problem):
    slipping = replace(solver, making=slip)
    stages = [
        replace(stage, solver=slipping) if isinstance(stage, SolverStage) and stage.solver is solver else stage
        for stage in problem.stages
    ]
    with suppress(Refusal):
        return replace(problem, stages=stages).solve()


@every_slip
def test_a_slipped_answer_is_named(solver, slip):
    for problem in questions_for(solver):
        key, slipped = Key(problem), solved_with(slip, solver, problem)
        for answer in problem.answers if slipped else ():
            part = key.answers[answer.name]
            [marked] = mark(key, {part: f"{slipped.value_of(answer):.12g}"}).values()
            if part.accepts(slipped.variables[answer.name].value):
                assert (marked.verdict, marked.mistake) == ("correct", None)
            elif marked.mistake == slip.mistake:
                assert (marked.verdict, marked.feedback) == ("wrong", slip.mistake.explanation)
                return
    pytest.fail("It moves no answer beyond the tolerance, or another slip always gives the same answer.")


@every_slip
def test_a_slip_uses_real_names_and_suits_every_case(solver, slip):
    names = set(solver.numbers)
    for entries in own_cases(solver):
        names |= set(solver.submit(entries).sheet.variables)
        with suppress(Refusal):
            replace(solver, making=slip).submit(entries)
    for name, formula in slip.instead.items():
        assert name in names
        with suppress(Undefined):
            grammar.parse(formula, {each: Constant(1.1 + number) for number, each in enumerate(sorted(names))})
    for name, keys in (*slip.only.items(), *((name, [key]) for name, key in slip.choices.items())):
        assert set(keys) <= set(solver.inputs[name].options)


@every_solver
def test_every_solver_has_a_slip(solver):
    assert solver.slips


@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda chapter: chapter.__name__)
def test_every_chapter_has_three_mistakes_of_its_own(chapter):
    assert len({slip.mistake for solver in chapter.SOLVERS for slip in solver.slips}) >= 3


def test_a_name_means_one_mistake():
    mistakes = {slip.mistake for solver in SOLVERS.values() for slip in solver.slips}
    assert len({each.name for each in mistakes}) == len(mistakes)
