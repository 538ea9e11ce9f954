"""Every way in which a typed unit can be read. The field's kind of quantity then picks among them.

unit    = product { "/" product }        all that follows a slash divides: W/m·K is W/(m·K)
product = { ( word | "(" unit ")" | "1" ) [ power ] }
"""

import re
from collections.abc import Iterator
from itertools import islice, product

from solvers.core.quantities.unit_names import Atom, meanings
from solvers.core.quantities.units import Factors, dimension_of, spelled_out

MOST_WORDS = 6
MOST_ATOMS_IN_A_WORD = 4
MOST_READINGS = 256
HIGHEST_POWER = 6

_TOKEN = re.compile(
    r"""(?P<word>(?:[^\W\d]|°)+|[%"'])(?P<attached>[-+]?\d+)?
      | \^\s*(?:(?P<power>[-+]?\d+)|\((?P<bracketed>[-+]?\d+)\))
      | (?P<mark>[()/]|1(?=\s*/))
      | [\s.*·×-]""",
    re.VERBOSE,
)
_TWO_WORD_NAMES = (
    (re.compile(r"(mm|cm|in)\.?\s+hg", re.IGNORECASE), r"\1Hg"),
    (re.compile(r"(?:°|\bdeg(?:rees?)?\.?|درجة|درجه|درجات)\s+(?=[^\W\d])", re.IGNORECASE), ""),
    (re.compile(r"كيلو\s+"), "كيلو"),
)


class NotAUnit(Exception):
    pass


def readings(text: str) -> list[Factors]:
    """Raises NotAUnit if the text breaks the grammar or has an unknown word."""
    for pattern, replacement in _TWO_WORD_NAMES:
        text = pattern.sub(replacement, text)
    tokens = _tokens(text)
    words = _parse(tokens, depth=0)
    if not 0 < len(words) <= MOST_WORDS or any(not 0 < abs(sign * power) <= HIGHEST_POWER for _, sign, power in words):
        raise NotAUnit
    options = [[_raise(atoms, sign, power) for atoms in _splits(word)] for word, sign, power in words]
    if not all(options):
        raise NotAUnit
    return [sum(choice, ()) for choice in islice(product(*options), MOST_READINGS)]


def _tokens(text: str) -> list[str | int]:
    tokens: list[str | int] = []
    position = 0
    while position < len(text):
        if not (match := _TOKEN.match(text, position)):
            raise NotAUnit
        if symbol := match["word"] or match["mark"]:
            tokens.append(symbol)
        if power := match["attached"] or match["power"] or match["bracketed"]:
            tokens.append(int(power))
        position = match.end()
    if tokens[-1:] == ["/"]:
        raise NotAUnit
    return tokens


def _parse(tokens: list[str | int], depth: int) -> list[tuple[str, int, int]]:
    """Consumes tokens. Gives each word with the power of its bracket or slash, and with its own power."""
    words: list[tuple[str, int, int]] = []
    sign = 1
    while tokens:
        token = tokens.pop(0)
        if token == ")" and depth:
            return words
        if isinstance(token, int) or token == ")" or depth > 2:
            raise NotAUnit
        if token == "/":
            sign = -1
        elif token == "(":
            inner = _parse(tokens, depth + 1)
            outer = sign * _power(tokens)
            words += [(word, outer * inner_sign, power) for word, inner_sign, power in inner]
        elif token != "1":
            words.append((token, sign, _power(tokens)))
    if depth:
        raise NotAUnit
    return words


def _power(tokens: list[str | int]) -> int:
    return int(tokens.pop(0)) if tokens and isinstance(tokens[0], int) else 1


def _raise(atoms: tuple[Atom, ...], sign: int, power: int) -> Factors:
    """In `kgm2` the power belongs to the last atom alone."""
    return (*((atom, sign) for atom in atoms[:-1]), (atoms[-1], sign * power))


def _splits(word: str) -> list[tuple[Atom, ...]]:
    """A known word is never split, so that `mm` is no area. Only `ms` is also metre·second."""
    whole = meanings(word) or spelled_out(word)
    if whole and word.casefold() != "ms":
        return [(atom,) for atom in whole]
    return [
        atoms
        for atoms in _run_together(word, MOST_ATOMS_IN_A_WORD)
        if len({dimension_of(atom) for atom in atoms}) == len(atoms)
    ]


def _run_together(word: str, most: int) -> Iterator[tuple[Atom, ...]]:
    if not word:
        yield ()
    elif most:
        for cut in range(len(word), 0, -1):
            for atom in meanings(word[:cut]):
                yield from ((atom, *rest) for rest in _run_together(word[cut:], most - 1))
