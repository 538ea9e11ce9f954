"""Where a model holds, as data, and the outcome of checking it."""

from collections.abc import Mapping
from dataclasses import dataclass

from solvers.core.algebra.expressions import Variable
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.text import Text

WITHIN = Text(
    "{label} = {value}, which is within the range of {model} ({range}).",
    "قيمة «{label}» هي {value}، وهي ضمن مدى صلاحية {model} ({range}).",
)
OUTSIDE = Text(
    "{label} = {value}, which is outside the range of {model} ({range}). {advice}",
    "قيمة «{label}» هي {value}، وهي خارج مدى صلاحية {model} ({range}). {advice}",
)
BETWEEN = Text("from {low} to {high}", "من {low} إلى {high}")
AT_MOST = Text("up to {high}", "حتى {high}")
AT_LEAST = Text("from {low} up", "من {low} فما فوق")


@dataclass(frozen=True)
class Range:
    quantity: Quantity
    model: Text
    advice: Text
    """What it means for the answer when the value lies outside."""
    low: float | None = None
    high: float | None = None

    def holds(self, value: float) -> bool:
        # A value that is on the limit in exact arithmetic must not fail by a rounding error.
        slack = 1e-12 * abs(value)
        return (self.low is None or value + slack >= self.low) and (self.high is None or value - slack <= self.high)

    @property
    def span(self) -> Text:
        ends = {"low": self.low, "high": self.high}
        wording = AT_MOST if self.low is None else AT_LEAST if self.high is None else BETWEEN
        return wording.fill(**{name: Measure(end, self.quantity.kind) for name, end in ends.items() if end is not None})


@dataclass(frozen=True)
class Handover:
    """The same problem, put to a solver that fits it better."""

    solver: str
    values: Mapping[str, float | str]


@dataclass(frozen=True)
class Notice:
    message: Text
    instead: Handover | None = None

    def __str__(self) -> str:
        return str(self.message)


@dataclass(frozen=True)
class Check:
    range: Range
    variable: Variable
    instead: Handover | None = None

    @property
    def passed(self) -> bool:
        return self.range.holds(self.variable.value)

    @property
    def message(self) -> Text:
        return (WITHIN if self.passed else OUTSIDE).fill(
            label=self.range.quantity.label,
            value=self.variable.measure,
            model=self.range.model,
            range=self.range.span,
            advice=self.range.advice,
        )
