"""Numbered rows of inputs, such as the layers of a wall, which a student adds and removes."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from solvers.core.inputs import Choice, When
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text, notation


def numbered(quantity: Quantity, row: int) -> Quantity:
    """`thickness` becomes `thickness_2`. The label takes the number through the placeholder `{row}`."""
    return replace(
        quantity,
        name=f"{quantity.name}_{row}",
        symbol=f"{quantity.symbol}{',' if '_' in quantity.symbol else '_'}{row}",
        label=quantity.label.fill(row=str(row)),
    )


def up_to(most: int) -> dict[str, Text]:
    return {str(count): notation(str(count)) for count in range(1, most + 1)}


@dataclass(frozen=True, eq=False, kw_only=True)
class Rows(Choice):
    """How many rows there are. A caller may leave it out: the rows that are filled in then settle it."""

    add: Text
    remove: Text
    """The wording of the two buttons. The second may use `{row}`."""
    pointers: tuple[str, ...] = ()
    """The choices whose keys are row numbers."""

    @property
    def most(self) -> int:
        return len(self.options)

    def at_least(self, count: int) -> When:
        return self.among(*(key for key in self.options if int(key) >= count))

    def counted(self, entries: Mapping[str, str]) -> str:
        filled = {name.rpartition("_")[2] for name, entry in entries.items() if entry.strip()}
        return max(filled & set(self.options), key=int, default="1")

    def without(self, row: str, entries: Mapping[str, str], naming: Collection[str] = ()) -> dict[str, str]:
        """The later rows move up, and what points at them follows. The entries in `naming` hold a row's field."""
        count = self.count(entries)
        if row not in self.options or int(row) > count or count == 1:
            return dict(entries)
        kept = {moved: entry for name, entry in entries.items() if (moved := self._moved(name, int(row)))}
        kept |= {name: self._moved(kept[name], int(row)) for name in naming if name in kept}
        for name in (each for each in self.pointers if kept.get(each) in self.options):
            kept[name] = str(min(int(kept[name]) - (int(kept[name]) > int(row)), count - 1))
        return kept | {self.name: str(count - 1)}

    def count(self, entries: Mapping[str, str]) -> int:
        stated = entries.get(self.name, "")
        return int(stated if stated in self.options else self.counted(entries))

    def _moved(self, name: str, removed: int) -> str:
        """Empty for a field of the removed row."""
        stem, _, number = name.rpartition("_")
        if number not in self.options or int(number) < removed:
            return name
        return f"{stem}_{int(number) - 1}" if int(number) > removed else ""
