"""How large a table may be. Together these bound the time and memory that reading one takes."""

from solvers.core.text import Text

MEGABYTE = 2**20
LARGEST_FILE = 2 * MEGABYTE
LARGEST_UNPACKED = 10 * MEGABYTE
MOST_ROWS = 10_000
MOST_COLUMNS = 50
MOST_LINES = MOST_ROWS + 100
"""Filled rows of any kind, which leaves room for titles and headers."""

FILE_TOO_LARGE = Text(
    "The file is larger than {limit}. Keep only the columns and rows that you need.",
    "حجم الملف يزيد على {limit}. أبقِ الأعمدة والصفوف التي تحتاج إليها فقط.",
).fill(limit=f"{LARGEST_FILE // MEGABYTE} MB")
UNPACKS_TOO_LARGE = Text(
    "The workbook unpacks to more than {limit}. Save the sheet of readings by itself, or as CSV.",
    "يزيد حجم المصنف بعد فك ضغطه على {limit}. احفظ ورقة القراءات وحدها، أو بصيغة `CSV`.",
).fill(limit=f"{LARGEST_UNPACKED // MEGABYTE} MB")
TOO_MANY_ROWS = Text(
    "The table has more than {limit} rows. Split it, or keep fewer readings.",
    "يزيد عدد صفوف الجدول على {limit}. قسِّمه، أو أبقِ قراءات أقل.",
).fill(limit=f"{MOST_ROWS:,}")
TOO_MANY_COLUMNS = Text(
    "Row {row} has more than {limit} columns. Keep only those that you need, with one reading in each row.",
    "يزيد عدد أعمدة الصف {row} على {limit}. أبقِ ما تحتاج إليه منها فقط، واجعل لكل قراءة صفًا.",
).fill(limit=str(MOST_COLUMNS))
