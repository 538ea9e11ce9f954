"""A chapter's formulas, solver by solver, each stated once."""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cache

from django.utils.safestring import SafeString

from heatweb.chapters.registry import Chapter
from heatweb.examples.models import Example
from heatweb.reference.formulas.legend import named_constants, quantities_shown
from heatweb.reference.formulas.likeness import is_part_of, relation, symbols_used
from heatweb.reference.formulas.selection import Selection, selections
from heatweb.reference.formulas.survey import Condition, Run, Survey
from heatweb.workbench import working
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.result import Result
from solvers.core.solver import Solver
from solvers.core.steps import Step
from solvers.core.text import Text
from solvers.core.validity import Range


@dataclass(frozen=True)
class Formula:
    quantity: Quantity
    step: Step
    run: Run
    case: list[Condition]
    note: Text | None
    """Tells it from another formula where no choice does, as when the Reynolds number decides."""
    ranges: list[Range]

    @property
    def markup(self) -> SafeString:
        return working.formula(self.step)


@dataclass(frozen=True)
class Section:
    solver: Solver
    formulas: list[Formula]
    ranges: list[Range]

    @property
    def symbols(self) -> list[Quantity]:
        """Those that its formulas and ranges use, and that none of its formulas is named after."""
        used = [each for formula in self.formulas for each in quantities_shown(formula.step)]
        used += [limits.quantity for formula in self.formulas for limits in formula.ranges]
        used += [limits.quantity for limits in self.ranges]
        stated = {formula.step.quantity.symbol for formula in self.formulas}
        meanings = {(each.symbol, str(each.label)): each for each in used if each.symbol not in stated}
        return sorted(meanings.values(), key=lambda each: each.symbol.casefold())

    @property
    def constants(self) -> dict[str, Measure]:
        return dict(each for formula in self.formulas for each in named_constants(formula.step.relation))


@cache
def formula_sheet(chapter: Chapter) -> list[Section]:
    results = example_results(chapter)
    first_stated: dict[Hashable, Formula] = {}
    sections = []
    for solver in chapter.solvers:
        survey = Survey(solver, selections().get(solver.id, Selection()), results)
        names = survey.selection.steps
        if names is None:
            names = list(dict.fromkeys(name for run in survey.runs for name in run.steps))
        found = (formula for name in names for formula in _formulas(survey, name))
        if formulas := [each for each in found if first_stated.setdefault(relation(each.step), each) is each]:
            limited = {limits.quantity for formula in formulas for limits in formula.ranges}
            ranges = [limits for limits in survey.general_ranges() if limits.quantity not in limited]
            sections.append(Section(solver, formulas, ranges))
    return sections


@cache
def example_results(chapter: Chapter) -> list[Result]:
    examples = Example.objects.built_in().filter(chapter=chapter.label)
    return [result for example in examples for result in example.problem.solve().results]


def _formulas(survey: Survey, name: str) -> list[Formula]:
    """The formulas for one quantity, in the order of the options that they belong to."""
    selection = survey.selection
    variants = [(step, run) for step, run in survey.variants(name) if symbols_used(step).isdisjoint(selection.without)]
    variants = [(step, run) for step, run in variants if not any(is_part_of(step, other) for other, _ in variants)]
    cases = [survey.case_of(step, run) for step, run in variants]
    ordinary = [(case, step.why) for case, (step, run) in zip(cases, variants, strict=True) if not run.special_case]
    formulas = []
    for (step, run), case in zip(variants, cases, strict=True):
        has_rival = any(case == other and step.why != why for other, why in ordinary)
        note = run.special_case or (step.why if has_rival or name in selection.explained else None)
        ranges = [] if run.special_case else survey.ranges_of(step, special=bool(case))
        quantity = replace(step.quantity, label=selection.labels.get(name, step.quantity.label))
        formulas.append(Formula(quantity, step, run, case, note, ranges))
    return sorted(formulas, key=_place)


def _place(formula: Formula) -> tuple[bool, list[int]]:
    return bool(formula.run.special_case), [each.position for each in formula.case]
