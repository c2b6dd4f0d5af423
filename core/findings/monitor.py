"""How a computation talks to whoever started it: findings, log, progress and cancelling."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice, zip_longest
from typing import Any, NamedTuple

from ..common.errors import Cancelled
from .codes import SEVERITIES
from .finding import Finding, Severity

# A finding names at most this many places, so that a large survey's table stays readable.
MOST_PLACES = 1000


class Note(NamedTuple):
    """A line of the log."""

    text: str
    is_warning: bool


class Monitor:
    """Collects findings, the log's `notes` and progress.

    Another thread may read them, and set `cancelled`. The verdict and the doubts are the log's
    `ending`. With `holds_ending`, they stay out of `notes`, for a caller with more to say first.
    """

    def __init__(self) -> None:
        self.notes: list[Note] = []
        self.progress = 0.0
        self.cancelled = False
        self.holds_ending = False
        self.ending: list[Note] = []
        self._span = (0.0, 1.0)
        self._found: dict[tuple[str, str], list[Finding]] = {}
        self._told = 0
        self._held: list[list[Finding]] | None = None
        self._parameter: str | None = None

    def log(self, text: str, is_warning: bool = False) -> None:
        """A line of the log. What is found goes through `find`; this is for settings."""
        self.notes.append(Note(text, is_warning))

    def end(self, ending: list[Note]) -> None:
        self.ending = ending
        if not self.holds_ending:
            self.notes += ending

    def find(
        self,
        code: str,
        text: str,
        *,
        parameter: str | None = None,
        keys: Iterable[Any] = (),
        points: Iterable[Any] = (),
        lines: Iterable[Any] = (),
        messages: Iterable[str] = (),
        effect: float | None = None,
        effects: Iterable[float] = (),
    ) -> None:
        """Record a finding: one line of the log, and a row for each of its places.

        `keys`, `points` and `lines` run side by side. So do `messages` and `effects`, where the
        places differ in them. Effects are in metres.
        """
        places = list(islice(zip_longest(keys, points, lines, messages, effects), MOST_PLACES))
        rows = []
        for key, point, line, message, own in places or [(None,) * 5]:
            size = effect if own is None else own
            rows.append(
                Finding(
                    code,
                    SEVERITIES[code],
                    message or text,
                    text,
                    parameter or self._parameter,
                    None if key is None else str(key),
                    None if point is None else str(point),
                    None if line is None else int(line),
                    float(size) if size is not None and math.isfinite(size) else None,
                )
            )
        self.repeat([rows])

    def repeat(self, held: list[list[Finding]]) -> None:
        """Record findings that were held back. The same sentence counts once."""
        for rows in held:
            first = rows[0]
            if self._held is not None:
                self._held.append(rows)
            elif (first.code, first.summary) not in self._found:
                self._found[first.code, first.summary] = rows
                if first.severity is not Severity.DOUBT:
                    self.log(first.summary, first.severity is Severity.WARNING)

    @property
    def findings(self) -> list[Finding]:
        """Those of the computation that is under way."""
        return [finding for rows in self._found.values() for finding in rows]

    def has_found(self, *codes: str) -> bool:
        return any(code in codes for code, _ in self._found)

    def take_findings(self) -> list[Finding]:
        """Hand the findings over, and start afresh for the next computation."""
        findings, self._found = self.findings, {}
        return findings

    def news(self) -> list[Note]:
        """The notes since the last call."""
        notes = self.notes[self._told :]
        self._told += len(notes)
        return notes

    @contextmanager
    def about(self, parameter: str) -> Iterator[None]:
        """Let the enclosed findings point to this parameter, unless they name another."""
        outer, self._parameter = self._parameter, parameter
        try:
            yield
        finally:
            self._parameter = outer

    @contextmanager
    def holding(self) -> Iterator[list[list[Finding]]]:
        """Hold back the findings of work that may be done again; see `repeat`."""
        outer = self._held
        held: list[list[Finding]] = []
        self._held = held
        try:
            yield held
        finally:
            self._held = outer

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
