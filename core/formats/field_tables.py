"""What a reader fills: the rows of the three tables, and the records that it skipped."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.settings import FOOT, US_FOOT
from ..findings.monitor import Monitor
from ..geodesy.crs import Grid
from .values import Damaged

Row = dict[str, Any]
MOST_RECORDS = 1_000_000
# Two records of one name that lie more metres apart than this are two points.
SAME_POINT = 0.5
_NEGLIGIBLE = 0.001  # metres by which the choice of foot may change a value without a doubt
_LENGTHS = ("east", "north", "height", "slope", "distance")
_PASSED_OVER = "records-passed-over"


def check_size(records: int) -> None:
    if records > MOST_RECORDS:
        raise InputError(
            tr("The file has more than {limit} records. Split it.", limit=MOST_RECORDS)
        )


@dataclass(frozen=True)
class ImportOptions:
    """What a file may not say itself; the parameters of `importsurvey`, in lower case."""

    source_crs: str | None = None
    station: str = ""
    oriented: bool = False
    station_codes: str = "2, 21"
    height_codes: str = "3"


class Names:
    """New names for the points that have none, or that have another point's."""

    def __init__(self, taken: set[str]) -> None:
        self._taken = taken
        self._counts: dict[str, int] = {}
        self._renamed: dict[str, int] = {}

    def unused(self, stem: str) -> str:
        name = stem
        while name in self._taken:
            self._counts[stem] = self._counts.get(stem, 1) + 1
            name = f"{stem}_{self._counts[stem]}"
        self._taken.add(name)
        return name

    def another(self, name: str, line: int) -> str:
        self._taken.add(name)
        own = self.unused(name)
        self._renamed[own] = line
        return own

    def report(self, monitor: Monitor) -> None:
        if self._renamed:
            monitor.find(
                "names-reused",
                names=listing((f"{name} ({n})" for name, n in self._renamed.items()), 20),
                points=self._renamed,
                lines=self._renamed.values(),
            )


@dataclass
class FieldTables:
    """Rows with the standard column names. None, or no key, is an empty cell.

    Angles are in degrees and their standard deviations in arcseconds; all lengths are in metres.
    `east` and `north` are metres too, unless the reader sets `crs`: then they are x and y in it.
    `true_axes` says that they point east and north even where the CRS's own axes do not.
    `skipped_count` counts the records left out that may have held something of value.
    """

    options: ImportOptions
    monitor: Monitor
    control: list[Row] = field(default_factory=list)
    observations: list[Row] = field(default_factory=list)
    correlations: list[Row] = field(default_factory=list)
    crs: str | None = None
    true_axes: bool = False
    skipped_count: int = 0
    _foot_is_assumed: bool = False
    _feet: set[float] = field(default_factory=set)
    _skipped: dict[tuple[str, str], list[int]] = field(default_factory=dict)

    @cached_property
    def crs_foot(self) -> float | None:
        """Metres in the unit of the chosen CRS, if that is some kind of foot."""
        unit = Grid(self.options.source_crs).unit
        return unit if abs(unit - FOOT) < 1e-4 else None

    @property
    def foot(self) -> float:
        """Metres in the foot of a file that does not say which foot."""
        self._foot_is_assumed = not self.crs_foot
        self._feet.add(self.crs_foot or FOOT)
        return self.crs_foot or FOOT

    def stated_unit(self, metres: float) -> float:
        """The file's unit of length; if that is a foot, the CRS's own foot takes its place.

        The two feet differ by 2 ppm. That is little in a distance, but decimetres or metres in
        grid coordinates, which would otherwise come out changed.
        """
        if metres != 1:
            self._feet.add(self.crs_foot or metres)
        if metres == 1 or not self.crs_foot or abs(self.crs_foot - metres) <= 1e-9:
            return metres
        self.monitor.find("feet-differ")
        return self.crs_foot

    def lines(self, text: str, records: int | None = None) -> Iterator[tuple[int, str]]:
        """The lines that are not blank, with their numbers; reports progress on the way.

        `records` is their number, in a format where most lines are not records.
        """
        check_size(text.count("\n") if records is None else records)
        lines = text.split("\n")
        for index, line in enumerate(lines):
            if not index % 1000:
                self.monitor.step(index / len(lines))
            if line.strip():
                yield index + 1, line

    def skip(self, line: int, reason: str, code: str = "record-not-usable") -> None:
        """Leave out a record that may have held something of value."""
        self._skipped.setdefault((code, reason), []).append(line)
        self.skipped_count += code != _PASSED_OVER

    def skip_damaged(self, line: int, error: Damaged) -> None:
        self.skip(line, str(error), error.code)

    def pass_over(self, line: int, reason: str) -> None:
        """Leave out a record that the tables have no use for, such as a comment."""
        self.skip(line, reason, _PASSED_OVER)

    def find_at(self, code: str, lines: Collection[int], wording: str = "", **values: Any) -> None:
        """A finding at these lines, if there are any. A dict also gives the point at each line."""
        if lines:
            points = lines.values() if isinstance(lines, dict) else ()
            self.monitor.find(code, wording, points=points, lines=lines, **values)

    def find_points(self, code: str, places: list[tuple[str, int]], wording: str = "") -> None:
        """A finding at these points and their lines, if there are any. `{names}` lists them."""
        if places:
            points, lines = zip(*places)
            names = listing(dict.fromkeys(points), 20)
            self.monitor.find(code, wording, names=names, points=points, lines=lines)

    def report(self) -> None:
        """Say which foot was used, and give a finding for each reason to leave records out."""
        for foot in sorted(self._feet):
            self.monitor.find("feet-converted", metres=f"{foot:.9g}")
        if self._foot_is_assumed:
            self._report_foot()
        for (code, reason), lines in self._skipped.items():
            harmless = code == _PASSED_OVER
            self.monitor.tell(
                code,
                tr(
                    "Skipped {count} (lines {lines}): {reason}",
                    count=len(lines),
                    lines=listing(lines, 12 if harmless else 50),
                    reason=reason,
                ),
                # A row for every comment would bury the findings that matter.
                lines=lines[:1] if harmless else lines,
            )

    def _report_foot(self) -> None:
        """The two feet differ by 2 ppm, which matters only where some value is large."""
        values = (row.get(name) for row in self.control + self.observations for name in _LENGTHS)
        effect = (US_FOOT / FOOT - 1) * max((abs(v) for v in values if v), default=0.0)
        self.monitor.find("foot-guessed" if effect > _NEGLIGIBLE else "foot-assumed", effect=effect)
