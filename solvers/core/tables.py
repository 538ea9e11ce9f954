"""A table of values, such as a cycle's states or the trials of an iteration."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvers.core.quantities.figures import RESULT_FIGURES
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text


@dataclass(frozen=True)
class Table:
    columns: Sequence[Quantity]
    rows: Sequence[Sequence[float | None]]
    """In SI. None leaves a cell empty."""
    title: Text | None = None
    row_labels: Sequence[Text] = ()
    figures: int = RESULT_FIGURES
    left_to_right: bool = False
    """Its cells are laid out like a picture, which an Arabic page must not mirror."""
