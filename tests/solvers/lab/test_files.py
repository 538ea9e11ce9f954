"""Each way of saving the readings gives the clean file's result, or a message that says where and why not."""

import io
import re
import tracemalloc
import zipfile
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers.core.refusal import Refusal
from solvers.lab.experiment.readings import recognised
from solvers.lab.tables.files import read_file
from solvers.lab.tables.grid import read_grid
from tests.solvers.lab.support import CLEAN, HEADER, ROWS, as_text, as_workbook, reduced
from tests.support import fault_of

ARABIC_HEADER = ["معدل السريان (لتر/دقيقة)", "درجة حرارة الدخول (°م)", "درجة حرارة الخروج (°م)"]
ARABIC_DIGITS = str.maketrans("0123456789.", "٠١٢٣٤٥٦٧٨٩٫")
SEMICOLONS = as_text([HEADER, *ROWS], ";").replace(".", ",")
TABS = as_text([HEADER, *ROWS], "\t", "\r\n")
OTHER_UNITS = [[1000 * flow, inlet + 273.15, round(1.8 * outlet + 32, 6)] for flow, inlet, outlet in ROWS]
SHEET = "xl/worksheets/sheet1.xml"

VARIANTS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "tabs": TABS,
    "UTF-16": TABS.encode("utf-16"),
    "UTF-16, big-endian": f"\ufeff{CLEAN}".encode("utf-16-be"),
    "UTF-16 without a mark": as_text([ARABIC_HEADER, *ROWS]).encode("utf-16-le"),
    "Windows-1256": as_text([ARABIC_HEADER, *ROWS]).encode("cp1256"),
    "Windows-1252": as_text([["Débit (l/min)", "T entrée (°C)", "T sortie (°C)"], *ROWS]).encode("cp1252"),
    "UTF-8 with a stray byte": as_text([ARABIC_HEADER, *ROWS]).encode() + b"\xe9",
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": SEMICOLONS,
    "three decimals after a comma": as_text([HEADER, *([f"{x:.3f}" for x in row] for row in ROWS)], ";").replace(
        ".", ","
    ),
    "Excel's separator line": f"sep=;\n{SEMICOLONS}",
    "quoted decimal commas": as_text([HEADER, *([f'"{x}"'.replace(".", ",") for x in row] for row in ROWS)]),
    "spaces and decimal commas": SEMICOLONS.replace(";", " "),
    "columns lined up": as_text([["flow rate", "T in", "T out"], *ROWS], "    "),
    "Arabic digits and headers": as_text([ARABIC_HEADER, *ROWS]).translate(ARABIC_DIGITS),
    "Arabic separators": as_text([ARABIC_HEADER, *ROWS], "؛ \u200f").translate(ARABIC_DIGITS),
    "Arabic commas": as_text([["التدفق", "الدخول", "الخروج"], *ROWS], "، "),
    "units in brackets": as_text([["V [mL/min]", "Tin (K)", "Tout (°F)"], *OTHER_UNITS]),
    "units after the names": as_text([["flow_ml_min", "T_in / K", "outlet temperature in °F"], *OTHER_UNITS]),
    "units in a row": as_text([HEADER, ["cc/min", "K", "(°F)"], *OTHER_UNITS]),
    "units in the cells": as_text([HEADER, *([f"{a} mL/min", f"{b} K", f"{c}°F"] for a, b, c in OTHER_UNITS)]),
    "a header of two lines": as_text([['"flow\n(mL/min)"', '"T in\n(K)"', '"T out\n(°F)"'], *OTHER_UNITS]),
    "a title": f"Condensation, run 2 of 3\nStudent,student-01\nSteam,100\n\n{CLEAN}",
    "a title with a stray quote": f'"Condensation\n{CLEAN}',
    "empty rows": "\n,,\n" + CLEAN.replace("\n", "\n\n , ,\n"),
    "a repeated header and a mean": as_text([HEADER, *ROWS[:3], HEADER, *ROWS[3:], ["Mean", 25, 41.8], ["The end"]]),
    "other columns, in another order": as_text(
        [["run", "T_out", "", "remark", "T_in", "flow"], *([1, c, "", "steady", b, a] for a, b, c in ROWS)]
    ),
    "xlsx": as_workbook(Data=[HEADER, *ROWS]),
    "xlsx with a cover and a title": as_workbook(
        Cover=[["Laboratory"]], Data=[["تجربة التكثيف"], [], *([None, *row] for row in (ARABIC_HEADER, [], *ROWS))]
    ),
    "xlsx with numbers as text": as_workbook(
        Data=[HEADER, *([str(x).translate(ARABIC_DIGITS) for x in row] for row in ROWS)]
    ),
}


def from_file(content):
    return reduced(read_file(content.encode() if isinstance(content, str) else content).text)


def assert_is_the_clean_result(content):
    [found], [clean] = from_file(content).runs, reduced(CLEAN).runs
    assert found.specimen == clean.specimen
    for name, column in clean.columns.items():
        assert found.columns[name] == pytest.approx(column, rel=1e-9)


def altered(part, change, compression=zipfile.ZIP_DEFLATED, content=VARIANTS["xlsx"]):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(output, "w", compression) as copy:
        for name in source.namelist():
            copy.writestr(name, change(source.read(name)) if name == part else source.read(name))
    return output.getvalue()


def refusal_of(content):
    return str(fault_of(from_file, content).message)


@pytest.mark.parametrize("name", VARIANTS)
def test_a_variant_gives_the_clean_result(name):
    assert_is_the_clean_result(VARIANTS[name])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("47.09", "4x.09"), "Row 3, column 3 (T_out): It holds “4x.09”."),
        (CLEAN.replace("51.33", "n/a"), "Row 2, column 3 (T_out): It holds “n/a”. This is not a readable number"),
        (CLEAN.replace("0.5,25", "0.5,"), "Row 3, column 2 (T_in): The cell is empty"),
        (CLEAN.replace("0.5,", "#REF!,"), "Row 3, column 1 (flow): It holds “#REF!”"),
        (CLEAN.replace("0.5,", "1e999,"), "Row 3, column 1 (flow)"),
        (CLEAN.replace("flow", "flow (kg/s)"), "Row 1, column 1 (flow (kg/s)): The unit kg/s does not fit"),
        (CLEAN.replace("flow", "flow g/s"), "Row 1, column 1 (flow g/s): The unit g/s does not fit"),
        (CLEAN.replace("flow", "flow_kg_s"), "Row 1, column 1 (flow_kg_s): The unit kg/s does not fit"),
        (CLEAN.replace(".", ","), "Row 2 has a value in column 4, where the header has ended"),
        ("flow;T_in;T_out\n1;25;41,125", "Row 2, column 3 (T_out): It holds “41,125”. This can be read in two ways"),
        ("specimen,flow,T_in,T_out\nsteel,1,25,40", "Row 2, column 1 (specimen): It holds “steel”"),
        ("specimen,flow,T_in,T_out\n2,1,25,40", "Row 2, column 1 (specimen): It holds “2”"),
        (as_workbook(Data=[["Title"], [], HEADER, ROWS[0], [0.5, "warm", 47]]), "Row 5, column 2 (T_in)"),
        ("", "No table of numbers"),
        ("flow,T_in,T_out", "No table of numbers"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "not a CSV, TSV or xlsx"),
        (b"\xd0\xcf\x11\xe0 and so on", "old xls workbook"),
        (VARIANTS["xlsx"][:900], "damaged"),
        (altered(SHEET, lambda xml: b'<!DOCTYPE x [<!ENTITY a "b">]>' + xml), "damaged"),
        (altered(SHEET, lambda xml: xml, zipfile.ZIP_BZIP2), "damaged"),
        (altered("xl/styles.xml", lambda xml: xml.replace(b"<xf ", b"<xf/>" * 200_000 + b"<xf ")), "too many cells"),
        (altered(SHEET, lambda xml: xml.replace(b"</row>", b"<c/>" * 700_000 + b"</row>", 1)), "too many cells"),
        (CLEAN + " " * 2**21, "larger than 2 MB"),
        (as_text([HEADER, *[ROWS[0]] * 10_001]), "more than 10,000 rows"),
        (as_text([range(51)] * 3), "Row 1 has more than 50 columns"),
        (CLEAN + "9" * 200_000, "Row 8 is longer than"),
        (altered(SHEET, lambda xml: xml + b" " * 11 * 2**20), "unpacks to more than 10 MB"),
        (altered(SHEET, lambda xml: xml.replace(b'<row r="7"', b'<row r="999999999999"')), "more than 10,000 rows"),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) else "file",
)
def test_a_bad_file_gets_its_place_and_cause(content, message):
    assert message in refusal_of(content)


@pytest.mark.parametrize("claim", [b"A1:XFD1048576", b"A1:A1"])
def test_the_size_that_a_sheet_claims_is_ignored(claim):
    assert b"A1:C7" in zipfile.ZipFile(io.BytesIO(VARIANTS["xlsx"])).read(SHEET)
    assert_is_the_clean_result(altered(SHEET, lambda xml: xml.replace(b"A1:C7", claim)))


def test_a_part_that_understates_its_size_is_not_unpacked():
    size = 40 * 2**20
    content = altered(SHEET, lambda xml: xml.ljust(size)).replace(size.to_bytes(4, "little"), b"\x00\x10\x00\x00")
    tracemalloc.start()
    try:
        assert "damaged" in refusal_of(content)
        assert tracemalloc.get_traced_memory()[1] < size / 10
    finally:
        tracemalloc.stop()


def test_one_part_listed_as_many_sheets_is_refused():
    padded = altered(SHEET, lambda xml: re.sub(b"<dimension.*?>", b" " * 2**22, xml))
    repeated = altered("xl/workbook.xml", lambda xml: re.sub(b"<sheet .*?>", lambda m: m[0] * 500, xml), content=padded)
    assert "too many cells or styles" in refusal_of(repeated)


def test_a_second_sheet_of_numbers_is_not_dropped_in_silence():
    assert read_file(as_workbook(Copper=[HEADER, *ROWS], Gold=[HEADER, *ROWS])).sheet == "Copper"
    assert read_file(VARIANTS["xlsx with a cover and a title"]).sheet == ""


@pytest.mark.parametrize(
    "rows",
    [
        [["العينة", *HEADER], ["نحاس", *ROWS[0]], ["", *ROWS[1]], ["ذهب", *ROWS[2]], ["Gold-plated copper", *ROWS[3]]],
        [HEADER, *ROWS[:2], ["Dropwise"], *ROWS[2:4]],
        [["Copper"], HEADER, *ROWS[:2], [], ["Gold"], HEADER, *ROWS[2:4]],
    ],
)
def test_a_specimen_is_named_in_a_column_or_above_its_rows(rows):
    assert [(run.specimen, len(run.rows)) for run in reduced(as_text(rows)).runs] == [("copper", 2), ("gold", 2)]


@pytest.mark.parametrize(
    ("header", "found"),
    [([], {}), (["V", "T1", "T2"], {"volume_flow": 0}), (["flow", "T_in gold", "T_in copper"], {"volume_flow": 0})],
)
def test_an_unclear_column_is_not_guessed(header, found):
    assert recognised(read_grid(as_text([header, *ROWS]))) == found


@given(st.text('0123456789,.;"\t\n\r -e/()°K٣#x\x00', max_size=60) | st.text(max_size=30), st.integers(0, len(CLEAN)))
def test_damage_anywhere_gives_a_result_or_a_refusal(damage, place):
    with suppress(Refusal):
        grid = read_grid(CLEAN[:place] + damage + CLEAN[place:])
        assert set(recognised(grid).values()) <= set(range(len(grid.headers)))
        assert all(len(column) == len(grid.rows) for column in grid.numbers(grid.numeric))
