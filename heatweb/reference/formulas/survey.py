"""What runs of a solver tell about one of its steps: the case in which it is used, and the ranges that go with it."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from heatweb.reference.formulas.likeness import relation
from heatweb.reference.formulas.selection import Selection
from heatweb.reference.samples import attempt, sample_runs
from heatweb.workbench.links import Links
from solvers.core import labels
from solvers.core.algebra.expressions import LookUp, Variable
from solvers.core.inputs import Choice
from solvers.core.result import Result
from solvers.core.solver import Solver
from solvers.core.steps import Step
from solvers.core.text import Text
from solvers.core.validity import Range


@dataclass(frozen=True)
class Condition:
    """The options of a choice with which a formula is used."""

    label: Text
    options: list[Text]
    position: int
    """Where the first of them comes among the choice's options."""


@dataclass(eq=False)
class Run:
    result: Result
    special_case: Text | None = None

    def __post_init__(self) -> None:
        self.choices = self.result.sheet.choices
        self.ranges = [check.range for check in self.result.sheet.checks]
        # A value that is only looked up or copied is no formula.
        self.steps = {step.name: step for step in self.result.steps if not isinstance(step.relation, LookUp | Variable)}
        self._relations: dict[str, Hashable] = {}

    @cached_property
    def links(self) -> Links:
        return Links.from_result(self.result)

    def has(self, step: Step) -> bool:
        """Whether it uses this formula, perhaps turned round for another of its quantities."""
        names = {step.name, *(each.quantity.name for each in step.relation.variables())}
        return relation(step) in (self._relation(name) for name in names & self.steps.keys())

    def _relation(self, name: str) -> Hashable:
        if name not in self._relations:
            self._relations[name] = relation(self.steps[name])
        return self._relations[name]


class Survey:
    def __init__(self, solver: Solver, selection: Selection, examples: Iterable[Result]) -> None:
        self.solver, self.selection = solver, selection
        self.runs = [run for run in self._runs(examples) if self._is_held(run)]
        self._neighbours: dict[tuple[Run, str, str], Run | None] = {}

    def _runs(self, examples: Iterable[Result]) -> Iterator[Run]:
        samples = sample_runs(self.solver, **self.selection.held)
        yield from (Run(result) for _, result in samples)
        # Other numbers, and optional inputs, reach formulas that no choice leads to.
        for changes, case in self.selection.also:
            yield Run(self.solver.submit(self.solver.example(**{**self.selection.held, **changes}) | changes), case)
        optional = {name: each.example for name, each in self.solver.numbers.items() if not each.looked_up}
        for entries, _ in samples:
            fuller = self.solver.relevant(optional | entries)
            if fuller != entries and (result := attempt(self.solver, fuller)):
                yield Run(result)
        yield from (Run(each) for each in examples if each.solver is self.solver)

    def _is_held(self, run: Run) -> bool:
        return all(run.choices.get(name, key) == key for name, key in self.selection.held.items())

    def variants(self, name: str) -> list[tuple[Step, Run]]:
        """Each different formula for one quantity, with the first run that has it."""
        found: dict[str, tuple[Step, Run]] = {}
        for run in self.runs:
            if step := run.steps.get(name):
                found.setdefault(step.formula, (step, run))
        return list(found.values())

    def case_of(self, step: Step, run: Run) -> list[Condition]:
        """Changes each choice of the run in turn, and keeps those on which the formula turns out to depend."""
        conditions = []
        for choice in self._physical_choices(run):
            others = {key: each for key in choice.distinct(run.choices) if (each := self._neighbour(run, choice, key))}
            kept = [key for key, other in others.items() if other.has(step)]
            replaced = any(step.name in other.steps and not other.has(step) for other in others.values())
            # That a few options have no need of a formula does not make it a special case.
            if kept and (replaced or len(kept) <= len(others) / 2):
                conditions.append(self._condition(choice, kept))
        return conditions

    def _condition(self, choice: Choice, keys: list[str]) -> Condition:
        reworded = self.selection.labels
        options = [reworded.get(key, choice.options[key]) for key in keys]
        return Condition(reworded.get(choice.name, choice.label), options, list(choice.options).index(keys[0]))

    def ranges_of(self, step: Step, *, special: bool) -> list[Range]:
        """Those checked wherever the formula is used, if they limit one of its symbols or only its special case."""
        runs = [run for run in self.runs if run.has(step)]
        names = {each.quantity.name for each in step.relation.variables()}
        return _tightest(
            limits
            for limits in runs[0].ranges
            if all(limits in run.ranges for run in runs) and not all(limits in run.ranges for run in self.runs)
            if limits.quantity.name in names or (special and runs == [run for run in self.runs if limits in run.ranges])
        )

    def general_ranges(self) -> list[Range]:
        """Those that no run fails to check, once it knows the quantity."""
        return [
            limits
            for limits in dict.fromkeys(limits for run in self.runs for limits in run.ranges)
            if all(limits in run.ranges for run in self.runs if limits.quantity in run.result.sheet)
        ]

    def _physical_choices(self, run: Run) -> Iterator[Choice]:
        """What is sought, how the data are given and which fluid it is do not limit a formula."""
        for name in run.choices:
            choice = self.solver.inputs[name]
            if not isinstance(choice, Choice) or name in self.selection.held or name in self.selection.unsaid:
                continue
            if not (choice.alike or name.endswith("_as") or choice.label in (labels.FIND_LABEL, labels.GIVEN_AS_LABEL)):
                yield choice

    def _neighbour(self, run: Run, choice: Choice, key: str) -> Run | None:
        if run.choices[choice.name] == key:
            return run
        if (run, choice.name, key) not in self._neighbours:
            changed = {**run.links.query, choice.name: key}
            stock = self.solver.example(**changed)
            # The run's own numbers may not suit the other option.
            result = attempt(self.solver, self.solver.relevant(stock | changed)) or attempt(
                self.solver, self.solver.example(**{**run.choices, choice.name: key})
            )
            self._neighbours[run, choice.name, key] = Run(result) if result else None
        return self._neighbours[run, choice.name, key]


def _tightest(ranges: Iterable[Range]) -> list[Range]:
    """One range for each quantity."""
    merged: dict[str, Range] = {}
    for limits in ranges:
        both = limits, merged.get(limits.quantity.name, limits)
        low = max((each.low for each in both if each.low is not None), default=None)
        high = min((each.high for each in both if each.high is not None), default=None)
        merged[limits.quantity.name] = replace(limits, low=low, high=high)
    return list(merged.values())
