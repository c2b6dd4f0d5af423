"""How far a computation has come, and how it is stopped."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from .errors import Cancelled


class Progress:
    """Another thread may read `progress`, which runs from 0 to 1, and set `cancelled`."""

    def __init__(self) -> None:
        self.progress = 0.0
        self.cancelled = False
        self._span = (0.0, 1.0)

    def step(self, fraction: float = 0.0) -> None:
        """Record that this fraction of the current part is done; stop here if cancelled."""
        if self.cancelled:
            raise Cancelled
        start, width = self._span
        self.progress = max(self.progress, start + width * fraction)

    @contextmanager
    def part(self, start: float, end: float) -> Iterator[None]:
        """Let the enclosed work fill this range of the current part."""
        outer = self._span
        self._span = (outer[0] + outer[1] * start, outer[1] * (end - start))
        try:
            self.step()
            yield
            self.step(1.0)
        finally:
            self._span = outer
