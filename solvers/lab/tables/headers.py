"""What a column's header says: its words, and its unit."""

import re
from contextlib import suppress

from solvers.core.quantities.kind import Kind
from solvers.core.quantities.number_grammar import tidy
from solvers.core.quantities.reader import read_unit
from solvers.core.quantities.unit_grammar import NotAUnit, readings
from solvers.core.quantities.units import Unit
from solvers.core.refusal import Refusal

_BRACKETED = re.compile(r"[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]]")
_SAME_LETTER = str.maketrans("أإآىةéè", "ااايهee", "'")
_SHORTHAND = (
    (re.compile(r"\blpm\b", re.IGNORECASE), "L/min"),
    (re.compile(r"\blph\b", re.IGNORECASE), "L/h"),
    (re.compile(r"\bل(?= ?/)"), "L"),
    (re.compile(r"[ _](?:per|لكل|في ال)[ _]?"), "/"),
)


def words(header: str) -> str:
    """Without the unit in brackets, in one spelling: `T_In (°C)` gives `t in`."""
    name = re.sub("(?<=[a-z])(?=[A-Z][a-z])", " ", _BRACKETED.sub(" ", tidy(header)))
    return " ".join(re.findall(r"[^\W_]+", name.casefold().translate(_SAME_LETTER)))


def is_unit(cell: str) -> bool:
    """For a row of units under the names."""
    with suppress(NotAUnit):
        return cell in ("", "-") or bool(_BRACKETED.fullmatch(cell) or readings(_spelled(cell)))
    return False


def unit_in(header: str, kind: Kind) -> Unit | None:
    """None if the header names none. Raises a Refusal for a unit that does not fit, rather than assume another."""
    header = _spelled(header)
    refusal = None
    for inside in _BRACKETED.findall(header):
        try:
            return read_unit(inside, kind) if inside.strip() else None
        except Refusal as unfit:
            # Brackets may also hold a remark or a symbol.
            refusal = unfit if "/" in inside or "°" in inside else refusal
    name = _BRACKETED.sub(" ", header).strip()
    for start in re.finditer(r"[ _/,:-]+|(?=°)", name):
        ending = name[start.end() :]
        for spelling in (ending.replace("_", " "), ending.replace("_", "/")) if ending else ():
            try:
                return read_unit(spelling, kind)
            except Refusal as unfit:
                refusal = unfit if re.fullmatch(r"\w+/\w+", spelling) and is_unit(spelling) else refusal
    if refusal:
        raise refusal
    return None


def _spelled(header: str) -> str:
    header = tidy(header)
    for pattern, replacement in _SHORTHAND:
        header = pattern.sub(replacement, header)
    return header
