"""An uploaded file, as the text that the student could have pasted. Its content decides its type, not its name."""

import codecs
import re
from dataclasses import dataclass

from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text
from solvers.lab.tables import limits
from solvers.lab.tables.workbook import sheets_as_text

NOT_A_TABLE = Text(
    "This is not a CSV, TSV or xlsx file: row {row} holds a code that is not text. Save it in one of these formats.",
    "هذا ليس ملف `CSV` أو `TSV` أو `xlsx`، ففي الصف {row} رمز ليس نصًا. احفظه بإحدى هذه الصيغ.",
)
OLD_OR_LOCKED = Text(
    "This is an old xls workbook, or one with a password. Save it as xlsx or CSV, without a password.",
    "هذا مصنف بصيغة `xls` القديمة أو محمي بكلمة مرور. احفظه بصيغة `xlsx` أو `CSV` دون كلمة مرور.",
)

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# UTF-32 comes first, since its mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY = re.compile("[\x00-\x08\x0e-\x1f]")


@dataclass(frozen=True)
class Contents:
    text: str
    sheet: str = ""
    """The sheet that was read, if others hold numbers too."""


def read_file(content: bytes) -> Contents:
    if len(content) > limits.LARGEST_FILE:
        raise Refusal(Fault(limits.FILE_TOO_LARGE))
    if content.startswith(_COMPOUND_FILE):
        raise Refusal(Fault(OLD_OR_LOCKED))
    if content.startswith(_ZIP):
        (name, text), *others = sheets_as_text(content) or [("", "")]
        return Contents(text, name if others else "")
    # Old programs end a file with Ctrl-Z, and loggers pad theirs with zeros.
    text = _decoded(content).rstrip("\x1a\x00")
    if control := _BINARY.search(text):
        raise Refusal(Fault(NOT_A_TABLE.fill(row=str(text.count("\n", 0, control.start()) + 1))))
    return Contents(text.replace("\ufeff", ""))


def _decoded(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding, "replace")
    # Without its mark, UTF-16 shows by the zero byte on one side of every digit.
    even, odd = content[0::2].count(0), content[1::2].count(0)
    if abs(even - odd) > len(content) / 10:
        return content.decode("utf-16-be" if even > odd else "utf-16-le", "replace")
    text = content.decode(errors="replace")
    # One stray byte does not undo UTF-8, while text in a code page is hardly ever valid in it.
    if 2 * text.count("\ufffd") <= len(text) - len(text.encode("ascii", "ignore")):
        return text
    # Digits, the degree sign and French letters are the same in the Western code page.
    return content.decode("cp1256")
