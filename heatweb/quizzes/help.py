"""Help by degrees: the route to the first open part, then one step at a time."""

from collections.abc import Container
from dataclasses import dataclass
from functools import cached_property

from solvers.core.practice.key import Key, Part
from solvers.core.steps import Step, leading_to
from solvers.core.text import Text

LONGEST_ROUTE = 6


@dataclass(frozen=True)
class Help:
    key: Key
    solved: Container[str]
    steps_shown: int

    @cached_property
    def steps(self) -> list[Step]:
        return [step for stage in self.key.solution.stages for step in stage.steps]

    @property
    def shown(self) -> list[Step]:
        return self.steps[: self.steps_shown]

    @cached_property
    def goal(self) -> Part:
        """The open part that the working reaches first."""
        parts = sorted(self.key.answers.values(), key=self._reached_at)
        return next((part for part in parts if part.name not in self.solved), parts[-1])

    @cached_property
    def route(self) -> list[Step]:
        """The last steps to the goal. Where the goal is found by a search, they are the steps of one trial."""
        steps = self.key.solution.stages[self.goal.stage].steps
        return (leading_to([self.goal.source], steps) or list(steps))[-LONGEST_ROUTE:]

    @property
    def stations(self) -> list[Text]:
        return [step.quantity.label for step in self.route if step.name != self.goal.source]

    @property
    def next_step(self) -> int:
        """How many steps show after the next. It passes over those behind the parts that are right. 0 at the end."""
        behind = (self._reached_at(part) for name, part in self.key.answers.items() if name in self.solved)
        done = max([self.steps_shown, *(each for each in behind if each < self._reached_at(self.goal))])
        return done + 1 if done < len(self.steps) else 0

    def gives_away(self, part: Part) -> bool:
        return self._reached_at(part) <= self.steps_shown

    def _reached_at(self, part: Part) -> int:
        """The number of the first step that shows its value."""
        for number, step in enumerate(self.steps, 1):
            for each in (step.result, *step.relation.variables()):
                if each.value == part.key.value and each.quantity.name in (part.source, part.name):
                    return number
        return len(self.steps) + 1
