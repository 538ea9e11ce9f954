"""One run of a solver on changed inputs, and how far its result lies from the student's own."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from solvers.core.inputs import Values
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import Refusal
from solvers.core.result import Result
from solvers.core.solver import Solver
from solvers.core.text import System, Text

NOISE = 1e-8
"""A smaller relative difference is left over from rounding or from an iteration."""
PERCENTAGE = replace(kinds.FRACTION, si=("%",), us=("%",))
ABSENT = Text("“{output}” is not computed here.", "المقدار «{output}» لا يُحسب هنا.")


@dataclass(frozen=True)
class Trial:
    outputs: Mapping[str, float] = field(default_factory=dict)
    warnings: tuple[Text, ...] = ()
    refusals: tuple[Text, ...] = ()

    def value(self, output: Quantity) -> float | None:
        return self.outputs.get(output.name)

    def remarks(self, output: Quantity) -> tuple[Text, ...]:
        """The warnings that go with the output, or else why there is none."""
        if output.name in self.outputs:
            return self.warnings
        return self.refusals or (ABSENT.fill(output=output.label),)


def attempt(solver: Solver, values: Values) -> Trial:
    return _attempt(solver, tuple(sorted(values.items())))


# A page, its chart and its downloads ask for the same runs.
@lru_cache(maxsize=2048)
def _attempt(solver: Solver, values: tuple[tuple[str, float | str], ...]) -> Trial:
    try:
        for name, value in values:
            if not isinstance(value, str):
                solver.numbers[name].accept(value)
        result = solver.run(dict(values))
    except Refusal as refusal:
        return Trial(refusals=tuple(fault.message for fault in refusal.faults))
    return Trial(result.sheet.values(*solver.outputs), tuple(each.message for each in result.warnings))


def outputs_of(result: Result) -> list[Quantity]:
    """The answers first."""
    return list({each.quantity.name: each.quantity for each in (*result.answers, *result.computed)}.values())


@dataclass(frozen=True)
class Difference:
    quantity: Quantity
    own: float
    other: float

    @property
    def amount(self) -> float:
        amount = self.other - self.own
        return amount if abs(amount) > NOISE * abs(self.own) else 0.0

    @property
    def share(self) -> float | None:
        """None for a temperature, whose percentages depend on the scale, and where there is nothing to divide by."""
        return None if self.quantity.kind is kinds.TEMPERATURE or not self.own else self.amount / abs(self.own)

    @property
    def measure(self) -> Measure:
        """In per cent, where that means something."""
        if self.share is not None:
            return Measure(self.share, PERCENTAGE, 3)
        is_temperature = self.quantity.kind is kinds.TEMPERATURE
        return Measure(self.amount, kinds.TEMPERATURE_DIFFERENCE if is_temperature else self.quantity.kind, 3)

    def text(self, system: System = "si") -> str:
        return ("+" if self.amount > 0 else "") + self.measure.text(system)
