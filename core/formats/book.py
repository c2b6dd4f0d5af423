"""The field book that a reader fills: rows of the three tables, and what was skipped."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ..language import listing, tr
from ..monitor import Monitor

Row = dict[str, Any]


@dataclass(frozen=True)
class ImportOptions:
    """What a file may not say itself; the parameters of `importsurvey`, in lower case."""

    source_crs: str | None = None


@dataclass
class Book:
    """Rows with the standard column names. None, or no key, is an empty cell.

    Angles are in degrees and their standard deviations in arcseconds; all lengths are in metres.
    `east` and `north` are metres too, unless the reader sets `crs`: then they are x and y in it.
    `true_axes` says that they point east and north even where the CRS's own axes do not.
    """

    options: ImportOptions
    monitor: Monitor
    control: list[Row] = field(default_factory=list)
    observations: list[Row] = field(default_factory=list)
    correlations: list[Row] = field(default_factory=list)
    crs: str | None = None
    true_axes: bool = False
    _skipped: dict[tuple[str, bool], list[int]] = field(default_factory=dict)

    def lines(self, text: str) -> Iterator[tuple[int, str]]:
        """The lines that are not blank, with their numbers; reports progress on the way."""
        lines = text.split("\n")
        for index, line in enumerate(lines):
            if not index % 1000:
                self.monitor.step(index / len(lines))
            if line.strip():
                yield index + 1, line

    def skip(self, line: int, reason: str, harmless: bool = False) -> None:
        """Note a record that is not used. Unless it is `harmless`, the log has a warning."""
        self._skipped.setdefault((reason, harmless), []).append(line)

    @property
    def skipped_count(self) -> int:
        """The number of skipped records that may have held something of value."""
        return sum(len(lines) for (_, harmless), lines in self._skipped.items() if not harmless)

    def report(self) -> None:
        for (reason, harmless), lines in self._skipped.items():
            (self.monitor.info if harmless else self.monitor.warn)(
                tr(
                    "Skipped {count} (lines {lines}): {reason}",
                    count=len(lines),
                    lines=listing(lines, 12 if harmless else 50),
                    reason=reason,
                )
            )
