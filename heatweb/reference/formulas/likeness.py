"""When two steps state the same formula, as a student would see it."""

import re
from collections.abc import Hashable

from solvers.core.algebra.expressions import Binary
from solvers.core.steps import Step

_NUMBER = re.compile(r"(?<![\w.,])\d[\d.]*(?:e-?\d+)?")
_FUNCTION = re.compile(r"\w\(")


def symbols_used(step: Step) -> set[str]:
    return {each.quantity.symbol for each in step.relation.variables()}


def relation(step: Step) -> Hashable:
    """The same for `q = h A ΔT` and `h = q / (A ΔT)`. A logarithm is harder to turn round, so both its forms count."""
    written = step.formula
    if _FUNCTION.search(written):
        return written
    return frozenset({step.quantity.symbol, *symbols_used(step)}), tuple(sorted(_NUMBER.findall(written)))


def is_part_of(step: Step, other: Step) -> bool:
    """Whether the step is the other's sum with some terms left out."""
    is_sum = isinstance(other.relation, Binary) and other.relation.operator == "+"
    return is_sum and step.why == other.why and symbols_used(step) < symbols_used(other)
