"""The readings in a table: which column is which, their numbers in SI, and the specimen of each row."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from solvers.core.charts import Array
from solvers.core.quantities.common import INLET_TEMPERATURE, OUTLET_TEMPERATURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.quantities.reader import read_unit
from solvers.core.quantities.units import Unit
from solvers.core.refusal import Refusal
from solvers.core.text import Text
from solvers.lab.quantities import FLOW, WALL
from solvers.lab.reading.inputs import SPECIMEN
from solvers.lab.tables.grid import HOLDS, Grid, quoted
from solvers.lab.tables.headers import words
from solvers.lab.tables.splitting import SAMPLED_ROWS

SAMPLE = """\
specimen, flow (L/min), T_in (°C), T_out (°C)
copper, 0.3, 25.00, 51.33
copper, 0.5, 25.00, 47.09
copper, 0.8, 25.00, 42.98
copper, 1.2, 25.00, 39.48
copper, 1.8, 25.00, 36.23
copper, 2.5, 25.00, 33.91
"""
"""Synthetic: computed from Nusselt's film in series with the calibration that the forms open with."""

READ = {each.name: each for each in (FLOW, INLET_TEMPERATURE, OUTLET_TEMPERATURE, WALL)}

NO_SUCH_SPECIMEN = Text(
    "Write “copper” or “gold”, or say under “Columns” that no column names the specimen.",
    "اكتب «نحاس» أو «ذهب»، أو حدِّد في «الأعمدة» أنه لا يوجد عمود للعينة.",
)

# The first that matches decides, so that `T out in °C` is no inlet and `steam inlet` is nothing.
_HEADERS = {
    "": r"\b(mass|steam|sat|tsat|mean|condensate)\b|كتلي|بخار|تشبع|متوسط|متكثف",
    FLOW.name: r"\b(flow|flowrate|debit|vdot|qv)\b|^v\b|سريان|تدفق|جريان|صبيب",
    OUTLET_TEMPERATURE.name: r"\b(outlet|t?out|exit|sortie)\b|^t ?o\b|خروج|خارج|مخرج",
    WALL.name: r"\b(t?wall|surface|paroi)\b|^t ?w\b|جدار|سطح",
    INLET_TEMPERATURE.name: r"\b(inlet|entry|entree)\b|^(t|temp\w*|water|coolant)? ?in\b|^t ?i\b|دخول|داخل|مدخل",
}
_SPECIMENS = {
    "gold": r"\b(gold\w*|au|drop\w*)\b|ذهب|نقطي|تنقيط|قطرات",
    "copper": r"\b(copper|cuivre|cu|film\w*)\b|نحاس|غشائي|شريحي|شرائحي",
}


@dataclass(frozen=True)
class Readings:
    grid: Grid
    columns: Mapping[str, int]
    units: Mapping[str, Unit]
    values: Mapping[str, Array]
    specimens: Sequence[str]


def recognised(grid: Grid) -> dict[str, int]:
    """The column for each name that exactly one column answers to."""
    candidates = defaultdict(list)
    for column in range(len(grid.headers)):
        if meaning := SPECIMEN.name if _names_specimens(grid, column) else _meaning(grid, column):
            candidates[meaning].append(column)
    return {name: columns[0] for name, columns in candidates.items() if len(columns) == 1}


def read_readings(grid: Grid, columns: Mapping[str, int], specimen: str) -> Readings:
    """`specimen` is for rows whose specimen the table does not name."""
    numeric = {name: column for name, column in columns.items() if name in READ}
    units = {name: grid.unit(column, READ[name].kind) or _usual(READ[name]) for name, column in numeric.items()}
    kinds = {column: (READ[name].kind, units[name]) for name, column in numeric.items()}
    values = dict(zip(numeric, grid.numbers(list(numeric.values()), kinds), strict=True))
    return Readings(grid, columns, units, values, _specimens(grid, columns, specimen))


def _usual(quantity: Quantity) -> Unit:
    """What the rig's own displays show."""
    return read_unit("L/min", quantity.kind) if quantity is FLOW else quantity.kind.listed


def _meaning(grid: Grid, column: int) -> str | None:
    name = words(grid.headers[column])
    meaning = next((meaning for meaning, pattern in _HEADERS.items() if re.search(pattern, name)), None)
    with suppress(Refusal):
        if meaning is None and grid.unit(column, FLOW.kind):
            return FLOW.name
    return meaning


def _names_specimens(grid: Grid, column: int) -> bool:
    cells = [quoted(row[column]) for row in grid.rows[:SAMPLED_ROWS] if row[column]]
    headed = re.fullmatch("specimen( type| name| no| id)?|(نوع |اسم )?(ال)?عينه", words(grid.headers[column]))
    return bool(headed) or 2 * sum(bool(_named_in(cell)) for cell in cells) > len(cells)


@lru_cache(maxsize=256)
def _named_in(text: str) -> tuple[str, ...]:
    plain = words(re.sub(r"[()\[\]]", " ", text))
    # The gold specimen is copper underneath.
    plain = re.sub("plated copper|نحاس مطلي", "", plain)
    return tuple(key for key, pattern in _SPECIMENS.items() if re.search(pattern, plain))


def _specimens(grid: Grid, columns: Mapping[str, int], specimen: str) -> list[str]:
    """A name in the specimen's column, a title or the outlet's header holds until the next, as a merged cell does."""
    titles = {row.number: " ".join(row.filled)[:200] for row in grid.notes}
    titles[grid.header.number] = grid.headers[columns[OUTLET_TEMPERATURE.name]]
    changes = {number: named[0] for number, title in titles.items() if len(named := _named_in(title)) == 1}
    if (column := columns.get(SPECIMEN.name)) is not None:
        for row in (each for each in grid.rows if each[column]):
            if len(named := _named_in(row[column][:200])) != 1:
                cause = HOLDS.fill(cell=quoted(row[column]), cause=NO_SUCH_SPECIMEN)
                raise Refusal(grid.fault(row, column, cause))
            changes[row.number] = named[0]
    of_row = {}
    for number in sorted({*changes, *(row.number for row in grid.rows)}):
        of_row[number] = specimen = changes.get(number, specimen)
    return [of_row[row.number] for row in grid.rows]
