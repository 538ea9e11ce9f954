"""A table found in text: its header, its rows of readings, and their numbers.

>>> grid = read_grid("Run of 3 May\\n\\nx;y\\n0,5;2\\n1,5;٤")
>>> grid.headers, [row.number for row in grid.rows], grid.numbers([0, 1])[0].tolist()
(['x', 'y'], [4, 5], [0.5, 1.5])
"""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import median_high

import numpy as np

from solvers.core.charts import Array
from solvers.core.quantities.kind import Kind
from solvers.core.quantities.kinds import NUMBER
from solvers.core.quantities.number_grammar import LONGEST_ENTRY, TWO_READINGS, read_number, tidy
from solvers.core.quantities.reader import read
from solvers.core.quantities.units import Unit
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text
from solvers.lab.tables import headers, limits
from solvers.lab.tables.splitting import COMMAS, SAMPLED_ROWS, Row, is_number, split

MOST_FAULTS = 10
LONGEST_QUOTE = 40

NO_NUMBERS = Text(
    "No table of numbers was found. Give one reading in each row, with commas, semicolons or tabs between the values.",
    "لم يُعثر على جدول أعداد. اجعل كل قراءة في صف، وافصل بين قيمها بفواصل أو فواصل منقوطة أو علامات جدولة.",
)
TOO_MANY_CELLS = Text(
    "Row {row} has a value in column {column}, where the header has ended. "
    "If commas mark the decimals, put semicolons between the values.",
    "في الصف {row} قيمة في العمود {column} بعد نهاية العناوين. "
    "إذا كانت الفاصلة علامتك العشرية فافصل بين القيم بفواصل منقوطة.",
)
IN_CELL = Text("Row {row}, column {column}: {cause}", "الصف {row}، العمود {column}: {cause}")
NAMED = Text("{number} ({name})", "{number} ({name})")
HOLDS = Text("It holds “{cell}”. {cause}", "في الخلية «{cell}». {cause}")
EMPTY = Text("The cell is empty. Fill it in, or delete the row.", "الخلية فارغة. املأها أو احذف الصف.")

_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,20})?")
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])")
_DECIMAL_MARK = re.compile(r"[-+]?\d*([.,])\d+(?![\d.,])")
_SUMMARY = re.compile("totals?|sum|mean|average|avg|(ال)?(مجموع|متوسط|اجمالي)")


@dataclass(frozen=True)
class Grid:
    header: Row
    """Row 0, without cells, if there is none."""
    rows: Sequence[Row]
    notes: Sequence[Row]
    """Titles, remarks and totals: whatever is neither the header nor a reading."""

    @cached_property
    def headers(self) -> list[str]:
        width = max(len(row.cells) for row in (self.header, *self.rows))
        return [self.header[column][:LONGEST_ENTRY] for column in range(min(width, limits.MOST_COLUMNS))]

    @cached_property
    def numeric(self) -> list[int]:
        """The columns that hold numbers."""
        sample = self.rows[:SAMPLED_ROWS]
        return [column for column in range(len(self.headers)) if any(is_number(row[column]) for row in sample)]

    def name(self, column: int) -> Text:
        number, name = str(column + 1), self.headers[column]
        return NAMED.fill(number=number, name=quoted(name)) if name else Text("{n}", "{n}").fill(n=number)

    def fault(self, row: Row, column: int, cause: Text) -> Fault:
        return Fault(IN_CELL.fill(row=str(row.number), column=self.name(column), cause=cause))

    def unit(self, column: int, kind: Kind) -> Unit | None:
        try:
            return headers.unit_in(self.headers[column], kind)
        except Refusal as refusal:
            raise Refusal(self.fault(self.header, column, refusal.faults[0].cause)) from None

    def numbers(self, columns: Sequence[int], units: Mapping[int, tuple[Kind, Unit]] | None = None) -> list[Array]:
        """In SI, for columns that have a kind and a unit for bare numbers. Refuses with the first few bad cells."""
        kinds = [(units or {}).get(column, (NUMBER, NUMBER.listed)) for column in columns]
        values, faults = [], []
        for row in self.rows:
            for column, (kind, unit) in zip(columns, kinds, strict=True):
                try:
                    values.append(self._number(row[column], kind, unit))
                except Refusal as refusal:
                    cause = HOLDS.fill(cell=quoted(row[column]), cause=refusal.faults[0].cause)
                    faults.append(self.fault(row, column, cause if row[column] else EMPTY))
            if len(faults) >= MOST_FAULTS:
                break
        if faults:
            raise Refusal(*faults)
        return list(np.reshape(values, (-1, len(columns))).T)

    @cached_property
    def _decimal_mark(self) -> str:
        """Empty unless the cells that leave no doubt all use the same one."""
        cells = (tidy(cell[:LONGEST_ENTRY]) for row in self.rows[:SAMPLED_ROWS] for cell in row.filled)
        sure = (_DECIMAL_MARK.match(cell) for cell in cells if not _MAYBE_THOUSANDS.match(cell))
        marks = {match[1] for match in sure if match}
        return marks.pop() if len(marks) == 1 else ""

    def _number(self, cell: str, kind: Kind, unit: Unit) -> float:
        if self._decimal_mark != "," and _PLAIN.fullmatch(cell):
            return unit.to_si(float(cell))
        entry = self._without_doubt(tidy(cell[: LONGEST_ENTRY + 1]).removeprefix("'"))
        number, rest = read_number(entry)
        return read(entry, kind).si if rest or not math.isfinite(unit.to_si(number)) else unit.to_si(number)

    def _without_doubt(self, entry: str) -> str:
        """`25,125` is settled by the other cells, or refused."""
        if not (match := _MAYBE_THOUSANDS.match(entry)):
            return entry
        as_decimal, as_thousands = (entry.replace(match[1], mark, 1) for mark in (".", ""))
        match match[1], self._decimal_mark:
            case (",", ",") | (".", "." | ""):
                return as_decimal
            case ",", ".":
                return as_thousands
        raise Refusal(Fault(TWO_READINGS.fill(first=as_decimal, second=as_thousands)))


def quoted(cell: str) -> str:
    """Short and printable enough for a message or an axis."""
    text = "".join(filter(str.isprintable, cell[:LONGEST_QUOTE]))
    return text + "…" if len(cell) > LONGEST_QUOTE else text


def read_grid(text: str) -> Grid:
    rows, separator = split(text)
    counts = [row.numbers for row in rows[:SAMPLED_ROWS]]
    if max(counts, default=0) < 2:
        raise Refusal(Fault(NO_NUMBERS))
    usual = median_high(count for count in counts if count > 1)
    first_full = next(index for index, count in enumerate(counts) if count >= usual)
    named = [index for index in range(first_full) if not counts[index] and len(rows[index].filled) > 1]
    # A remark between the header and the readings has fewer cells than they have numbers.
    named = [index for index in named if len(rows[index].filled) >= usual - 1] or named
    header, header_rows = _header([rows[index] for index in named[-2:]])
    start = named[-1] + 1 if named else 0
    readings = [row for row in rows[start:] if not _is_note(row, header_rows)]
    if not readings or len(readings) > limits.MOST_ROWS:
        raise Refusal(Fault(limits.TOO_MANY_ROWS if readings else NO_NUMBERS))
    for row in readings if header.cells and separator in COMMAS else ():
        if any(map(is_number, row.cells[len(header.cells) :])):
            raise Refusal(Fault(TOO_MANY_CELLS.fill(row=str(row.number), column=str(len(header.cells) + 1))))
    taken = {row.number for row in (*header_rows, *readings)}
    return Grid(header, readings, [row for row in rows if row.number not in taken])


def _header(candidates: Sequence[Row]) -> tuple[Row, Sequence[Row]]:
    """The last row of words above the numbers, or the last two if the units have a row of their own."""
    match candidates:
        case [names, units] if all(headers.is_unit(cell[:LONGEST_ENTRY]) for cell in units.cells):
            bracketed = [each if each[:1] in "([" else f"({each})" for each in units.cells]
            bracketed += [""] * len(names.cells)
            cells = [f"{name} {unit}".strip() for name, unit in zip(names.cells, bracketed, strict=False)]
            return Row(units.number, cells), candidates
        case [*_, names]:
            return names, [names]
    return Row(0, []), []


def _is_note(row: Row, header_rows: Sequence[Row]) -> bool:
    """A row that might be a damaged reading is no note: it must be reported, not passed over."""
    first, *others = row.filled
    if first[0].isdigit():
        return False
    if first.startswith("#") and not first.endswith(("!", "?", "/A")):
        return True
    if not others:
        return sum(map(is_number, re.split(r"[\s,;|]+", first[:LONGEST_ENTRY]))) < 2
    repeated = any(row.filled == each.filled for each in header_rows)
    return repeated or bool(_SUMMARY.fullmatch(headers.words(first[:LONGEST_QUOTE])))
