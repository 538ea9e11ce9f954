import random

from tests.support import fault_of

R = 8314


def changed(solver, **changes):
    """The solver's example for these choices, with these numbers."""
    choices = {name: entry for name, entry in changes.items() if name not in solver.numbers}
    return solver.solve(**solver.example(**choices) | changes)


def refused(solver, **changes):
    """The field that is blamed, and the reason."""
    fault = fault_of(changed, solver, **changes)
    return fault.field, str(fault.cause)


def said(result):
    return " ".join(map(str, [*result.warnings, *result.sheet.remarks]))


def draws(count, **ranges):
    """Seeded values, spread evenly over the logarithm of each range."""
    generator = random.Random(count)
    return [
        {name: low * (high / low) ** generator.random() for name, (low, high) in ranges.items()} for _ in range(count)
    ]
