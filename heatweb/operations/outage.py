import logging
import time
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")
PAUSE = 10
logger = logging.getLogger(__name__)


class Dispensable:
    """A service that the site can do without. After a failure it is left alone for a while, so few requests wait."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._next_try = 0.0

    def attempt(self, action: Callable[[], T]) -> T | None:
        if time.monotonic() < self._next_try:
            return None
        try:
            return action()
        # Whatever went wrong (no connection, no space, a damaged entry), the remedy is the same.
        except Exception as error:
            self._next_try = time.monotonic() + PAUSE
            logger.error("Doing without %s for %d s: %r", self.name, PAUSE, error)
            return None
