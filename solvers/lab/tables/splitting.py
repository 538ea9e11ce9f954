"""Text cut into rows and cells, at whichever separator makes a table of numbers of it."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from solvers.core.quantities.number_grammar import LONGEST_ENTRY, tidy
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text
from solvers.lab.tables import limits

LINE_TOO_LONG = Text(
    "Row {row} is longer than {limit} characters. Put each reading on a line of its own.",
    "يزيد طول الصف {row} على {limit} حرف. اجعل كل قراءة في سطر.",
)
LONGEST_LINE = 5000
SAMPLED_ROWS = 120

COMMAS = (",", "،")
_SURE = ("\t", ";", "؛", "|")
"""Unlike a comma or a space, these never stand inside a number."""
_SPACES = re.compile(r" +(?![ (\[])")
_WIDE_SPACES = re.compile(r" {2,}")
# A number, perhaps with a unit. `1/U` is a header.
_NUMBER = re.compile(r"(?!1 ?/ ?\D)[-+]? ?[.,]?\d[\d.,٬]*(?:[eE][-+]?\d+|[ x×*]+10\^[-+]?\d+)?(?: ?[^\d ,;.][^,;.]*)?")


@dataclass(frozen=True)
class Row:
    number: int
    """As a spreadsheet counts it."""
    cells: Sequence[str]

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def numbers(self) -> int:
        return sum(map(is_number, self.filled))


def is_number(cell: str) -> bool:
    """Whether it is meant as one. It may still be unreadable."""
    return len(cell) <= LONGEST_ENTRY and bool(_NUMBER.fullmatch(cell if cell.isascii() else tidy(cell)))


def split(text: str) -> tuple[list[Row], str]:
    """The rows that hold anything, and the separator."""
    lines = re.split(r"\r\n?|\n", text.rstrip())
    filled = [(number, line) for number, line in enumerate(lines, 1) if line.strip(' \t,;"')]
    if len(filled) > limits.MOST_LINES:
        raise Refusal(Fault(limits.TOO_MANY_ROWS))
    for number, line in filled:
        if len(line) > LONGEST_LINE:
            raise Refusal(Fault(LINE_TOO_LONG.fill(row=str(number), limit=str(LONGEST_LINE))))
    separator = _separator(filled[:SAMPLED_ROWS])
    try:
        rows = _rows(_records(lines, separator))
    except csv.Error:
        # A stray quotation mark must not swallow the rows below it.
        rows = _rows((number, _cells(line, separator)) for number, line in filled)
    for row in rows:
        if any(islice(row.cells, limits.MOST_COLUMNS, None)):
            raise Refusal(Fault(limits.TOO_MANY_COLUMNS.fill(row=str(row.number))))
    return rows, separator


def _separator(lines: Sequence[tuple[int, str]]) -> str:
    shares = {}
    for separator in (*_SURE, *COMMAS, " "):
        rows = _rows((number, _cells(line, separator)[: limits.MOST_COLUMNS]) for number, line in lines)
        shares[separator] = [numbers / len(row.filled) for row in rows if (numbers := row.numbers) > 1]
    most = max(map(len, shares.values()))
    sure = (each for each in _SURE if 2 * len(shares[each]) >= most > 0)
    return next(sure, None) or max(shares, key=lambda each: sum(shares[each]))


def _records(lines: Sequence[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """A quoted cell may run over several lines."""
    if separator == " ":
        return ((number, _cells(line, separator)) for number, line in enumerate(lines, 1) if line)
    ended = (f"{line}\n" for line in lines)
    return enumerate(csv.reader(ended, delimiter=separator, skipinitialspace=True, strict=True), 1)


def _cells(line: str, separator: str) -> list[str]:
    if separator != " ":
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    line = line.strip().replace("\t", "  ").replace("\xa0", " ")
    # In a header laid out in columns, a single space is part of a name.
    return (_WIDE_SPACES if "  " in line and not re.search(r"\d +[-+.]?\d", line) else _SPACES).split(line)


def _rows(records: Iterable[tuple[int, list[str]]]) -> list[Row]:
    rows = (Row(number, [" ".join(cell.split()) for cell in cells]) for number, cells in records if any(cells))
    return [row for row in rows if any(row.cells)]
