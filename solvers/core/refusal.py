"""How the solvers say no: which field, and why."""

from dataclasses import dataclass
from typing import Protocol

from solvers.core.text import Text

WHOLE_PROBLEM = "__all__"


class Labelled(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def label(self) -> Text: ...


@dataclass(frozen=True)
class Fault:
    cause: Text
    field: str = WHOLE_PROBLEM
    label: Text | None = None
    readings: tuple[str, ...] = ()
    """Unambiguous spellings to choose from, when an entry can be read in more than one way."""

    @property
    def message(self) -> Text:
        if self.label is None:
            return self.cause
        return Text("{label}: {cause}", "{label}: {cause}").fill(label=self.label, cause=self.cause)


class Refusal(ValueError):
    """The input cannot be read, or describes something that cannot happen."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(str(fault.message) for fault in self.faults)


def refuse(field: Labelled, cause: Text) -> Refusal:
    return Refusal(Fault(cause, field.name, field.label))
