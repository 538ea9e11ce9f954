import csv
import io
import re
from collections.abc import Iterable, Sequence

CSV_TYPE = "text/csv; charset=utf-8"

Row = Sequence[str | float]

_ISOLATES = re.compile("[\u2066\u2069]")
# Where commas mark decimals, Excel starts a new cell at a semicolon, a tab or a line break, whatever the quotes say.
_FORMULA_START = re.compile(r'(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])')
_NEGATIVE_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?(e[+-]?[0-9]+)?")


def csv_bytes(rows: Iterable[Row]) -> bytes:
    """The byte-order mark makes Excel read the Arabic as UTF-8. No cell is read as a formula."""
    output = io.StringIO()
    csv.writer(output).writerows(map(_cell, row) for row in rows)
    return output.getvalue().encode("utf-8-sig")


def _cell(content: str | float) -> str:
    if not isinstance(content, str):
        return f"{content:.8g}"
    text = _ISOLATES.sub("", content)
    return text if _NEGATIVE_NUMBER.fullmatch(text) else _FORMULA_START.sub(r"\1'", text)
