import csv
import io

import pytest

from heatweb.workbench.spreadsheets import csv_bytes


def cells(row, delimiter=","):
    text = csv_bytes([row]).decode("utf-8-sig")
    return [cell for line in csv.reader(io.StringIO(text, newline=""), delimiter=delimiter) for cell in line]


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize(
    "text", ["=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "\t=1", "\r=1", "\u2066=1\u2069", "a;=1", 'a;"=1', "a\n=1"]
)
def test_no_text_becomes_a_formula_whatever_the_delimiter(text, delimiter):
    assert not [cell for cell in cells(["name", text], delimiter) if cell.lstrip().startswith(tuple("=+-@"))]


def test_numbers_and_ordinary_texts_are_untouched():
    assert cells([-1.5e-7, "-40", "سارة", "a-b = c"]) == ["-1.5e-07", "-40", "سارة", "a-b = c"]
