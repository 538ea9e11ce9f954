import csv
import io
import re
from collections.abc import Iterable, Sequence

CSV_TYPE = "text/csv; charset=utf-8"

Row = Sequence[str | float]


def csv_bytes(rows: Iterable[Row]) -> bytes:
    """The byte-order mark makes Excel read the Arabic as UTF-8."""
    output = io.StringIO()
    csv.writer(output).writerows([cell if isinstance(cell, str) else f"{cell:.8g}" for cell in row] for row in rows)
    return re.sub("[\u2066\u2069]", "", output.getvalue()).encode("utf-8-sig")
