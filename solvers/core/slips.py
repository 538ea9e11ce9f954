"""A typical mistake, declared so that a solver can make it on purpose."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from solvers.core.algebra import grammar
from solvers.core.algebra.expressions import Variable
from solvers.core.text import Text


@dataclass(frozen=True)
class Mistake:
    """What a student is told. Several solvers may each have their own way of making one mistake."""

    name: str
    """It is stored with attempts and sent by the API, so it never changes."""
    title: Text
    explanation: Text
    lesson: str = ""


@dataclass(frozen=True, eq=False)
class Slip:
    mistake: Mistake
    instead: Mapping[str, str] = field(default_factory=dict)
    """For an input or a step, the formula that the student uses in its place, in SI and kelvin.

    It may name the inputs, the earlier steps and the right value itself. Where the case lacks a name, it is skipped.
    """
    choices: Mapping[str, str] = field(default_factory=dict)
    """The options that the student takes by mistake."""
    only: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """The options under which the slip can happen."""

    def can_happen(self, choices: Mapping[str, str]) -> bool:
        return set(self.choices) <= set(choices) and all(choices.get(name) in keys for name, keys in self.only.items())

    def applied_to(self, right: Variable, known: Mapping[str, Variable]) -> Variable:
        name = right.quantity.name
        if name not in self.instead:
            return right
        try:
            return Variable(
                right.quantity, grammar.parse(self.instead[name], {**known, name: right}).value, right.given
            )
        except grammar.UnknownName:
            return right
