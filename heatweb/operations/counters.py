"""Where the request-rate limit counts when there is no Redis."""

import mmap
import time

from limits.storage import Storage

SLOTS = 2**16


class MachineCounters(Storage):
    """Counters in memory that the workers inherit, and so share. It never grows, however many addresses call.

    There is no lock, which a killed worker could leave held: at worst a count is lost, or two keys share one.
    """

    base_exceptions = ValueError

    def __init__(self) -> None:
        super().__init__()
        cells = memoryview(mmap.mmap(-1, 2 * 8 * SLOTS)).cast("d")
        self._counts, self._ends = cells[:SLOTS], cells[SLOTS:]

    def incr(self, key: str, expiry: int, amount: int = 1) -> int:
        slot = _slot(key)
        if not self.get(key):
            self._counts[slot], self._ends[slot] = 0, time.time() + expiry
        self._counts[slot] += amount
        return int(self._counts[slot])

    def get(self, key: str) -> int:
        return int(self._counts[_slot(key)]) if time.time() < self.get_expiry(key) else 0

    def get_expiry(self, key: str) -> float:
        return self._ends[_slot(key)]

    def clear(self, key: str) -> None:
        self._ends[_slot(key)] = 0

    def reset(self) -> None:
        for slot in range(SLOTS):
            self._ends[slot] = 0

    def check(self) -> bool:
        return True


def _slot(key: str) -> int:
    # Python's hash has a secret seed, which the workers inherit too, so nobody can aim at another's slot.
    return hash(key) % SLOTS
