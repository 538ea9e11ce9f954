"""An xlsx workbook as tab-separated text. Nothing that the file says about its own size is trusted."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from openpyxl.reader.excel import ExcelReader

from solvers.core.quantities.figures import typed
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text
from solvers.lab.tables import limits

UNREADABLE = Text(
    "The file is damaged, or is no xlsx workbook. Save it again as xlsx or CSV.",
    "الملف تالف أو ليس مصنف `xlsx`. احفظه من جديد بصيغة `xlsx` أو `CSV`.",
)
TOO_INTRICATE = Text(
    "The workbook has too many cells or styles to read. Copy the readings into a new one, or save them as CSV.",
    "خلايا المصنف أو تنسيقاته أكثر من أن تُقرأ. انسخ القراءات إلى مصنف جديد، أو احفظها بصيغة `CSV`.",
)
MOST_PARTS = 1000
MOST_ELEMENTS = 600_000
"""A cell takes two or three."""
LARGEST_WHOLE_PART = limits.MEGABYTE // 2
"""Cells are read in small pieces. Other parts, such as the styles, are read whole and cost far more for their size."""
ROWS_OF_A_SHEET = 2**20
"""Excel's own limit. Empty rows take no room in a file, so all the sheets together may have only so many."""
_TWO_NUMBERS = re.compile(r"(?:^|\t)[-+]?\d[^\n]*\t[-+]?\d", re.MULTILINE)


class _Metered(io.BytesIO):
    """Counts what is read from it: small XML can be slow to parse, and one part can be listed as many sheets."""

    bytes_left, elements_left = 3 * limits.LARGEST_UNPACKED, MOST_ELEMENTS

    def read(self, size: int | None = -1, /) -> bytes:
        chunk = super().read(size)
        self.bytes_left -= len(chunk)
        self.elements_left -= max(0, chunk.count(b"<") - chunk.count(b"</"))
        if min(self.bytes_left, self.elements_left) < 0 or len(chunk) > LARGEST_WHOLE_PART:
            raise Refusal(Fault(TOO_INTRICATE))
        return chunk


class _CellReader(ExcelReader):
    def read_chartsheet(self, sheet: object, rel: object) -> None:
        """Charts hold no readings, and are slow to load."""


def sheets_as_text(content: bytes) -> list[tuple[str, str]]:
    """The name and text of the first two visible sheets that hold numbers."""
    try:
        return list(islice(_sheets(content), 2))
    except Refusal:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl each fail in many ways of their own.
        raise (error.__cause__ if isinstance(error.__cause__, Refusal) else Refusal(Fault(UNREADABLE))) from None


def _sheets(content: bytes) -> Iterator[tuple[str, str]]:
    reader = _CellReader(_unpacked(content), read_only=True, data_only=True, keep_links=False)
    reader.read()
    rows_left = ROWS_OF_A_SHEET
    for sheet in (each for each in reader.wb.worksheets if each.sheet_state == "visible"):
        sheet.reset_dimensions()
        rows = sheet.iter_rows(max_col=limits.MOST_COLUMNS + 1, values_only=True)
        lines = _lines(islice(rows, rows_left + 1))
        rows_left -= len(lines)
        if rows_left < 0:
            raise Refusal(Fault(limits.TOO_MANY_ROWS))
        if _TWO_NUMBERS.search(text := "".join(lines)):
            yield sheet.title, text


def _unpacked(content: bytes) -> _Metered:
    """A copy without compression, in which no part is longer than it claimed to be."""
    copy = _Metered()
    with ZipFile(io.BytesIO(content)) as packed, ZipFile(copy, "w") as unpacked:
        parts = {each.filename: each for each in packed.infolist()}
        if len(parts) > MOST_PARTS or sum(each.file_size for each in parts.values()) > limits.LARGEST_UNPACKED:
            raise Refusal(Fault(limits.UNPACKS_TOO_LARGE))
        for name, part in parts.items():
            # Only these two methods unpack no more than they are asked for.
            if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
                raise Refusal(Fault(UNREADABLE))
            with packed.open(part) as source:
                unpacked.writestr(name, source.read(part.file_size))
    return copy


def _lines(rows: Iterable[tuple[object, ...]]) -> list[str]:
    """Empty rows stay, so that a message gives the row's number in the sheet."""
    lines, filled, size = [], 0, 0
    for row in rows:
        if row.count(None) == len(row):
            lines.append("\n")
            continue
        lines.append(_line(row))
        filled, size = filled + 1, size + len(lines[-1])
        if filled > limits.MOST_LINES:
            raise Refusal(Fault(limits.TOO_MANY_ROWS))
        # One long text, stored once, can stand in every cell.
        if size > limits.LARGEST_FILE:
            raise Refusal(Fault(TOO_INTRICATE))
    return lines


def _line(row: tuple[object, ...]) -> str:
    cells = ["" if each is None else typed(each) if isinstance(each, float) else str(each)[:1000] for each in row]
    while not cells[-1] and len(cells) > 1:
        cells.pop()
    output = io.StringIO()
    csv.writer(output, delimiter="\t", lineterminator="\n").writerow(" ".join(each.split()) for each in cells)
    return output.getvalue()
