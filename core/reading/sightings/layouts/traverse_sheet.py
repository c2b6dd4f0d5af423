"""A traverse sheet: a row per station, in the order of the traverse, and no column of targets."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....common.arrays import Bools, Floats, Ints, mask_of, objects
from ....common.errors import InputError
from ....common.language import tr
from ...columns.headers import match_headers
from .rows import Rows
from .sense import check_sense

_BEARINGS = ("azimuth", "true_az")
_KINDS = ("angle", "distance", *_BEARINGS)
OTHER_ANGLES = ("inner_angle", "anticlockwise_angle")
SHEET_COLUMNS = (
    *_KINDS,
    *(f"sd_{name}" for name in _KINDS),
    *("use", "omit", "key", "len_unit", "ang_unit", "sd_scale", "group"),
)


def station_column(titles: Collection[str], names: Collection[str]) -> str | None:
    """The standard name of the column of stations, if the titles are those of a traverse sheet."""
    if "target" in match_headers(titles, names):
        return None
    found = match_headers(titles, (*names, "id", *OTHER_ANGLES))
    stems = {name.removesuffix("_1") for name in found}
    if stems & {"target", "backsight", "direction", "slope", "zenith"}:
        return None
    has_angles = stems & {"angle", "face", *OTHER_ANGLES, *_BEARINGS}
    if not has_angles or not stems & {"distance", "length"}:
        return None
    return next((name for name in ("station", "id") if name in found), None)


class _Entry(NamedTuple):
    """One measured value, its row and its points. `other` is the distance if read otherwise."""

    row: int
    kind: str
    value: float
    station: str
    target: str
    backsight: str = ""
    other: float = np.nan


@dataclass(frozen=True)
class _Sheet:
    """`path` names the stations in turn; leg i runs from `path[i]` to `path[i + 1]`.

    `place` is the last station at or above each row. A sheet that `wraps` is a loop that does not
    repeat its first station, which the path does.
    """

    rows: Rows
    path: list[str]
    place: Ints
    named: Bools
    wraps: bool
    known: Collection[str]

    def legs(self, values: Floats, ahead: bool) -> dict[int, int] | None:
        """The row of each leg's value, read to the next station or from the one before."""
        filled = np.flatnonzero(~np.isnan(values))
        legs = self.place[filled] - (self.named[filled] & (not ahead))
        count = len(self.path) - 1
        if self.wraps:
            legs = legs % count
        elif self.path[0] == self.path[-1]:  # a loop may give its last leg a row below the end
            legs = np.where(self.named[filled], legs, legs % count)
        fits = len(set(legs.tolist())) == len(legs) and ((legs >= 0) & (legs < count)).all()
        return dict(zip(legs.tolist(), filled.tolist())) if fits else None

    def gaps(self, legs: Collection[int]) -> tuple[int, int]:
        """How many legs to a new point lack a length: without the two end legs, and with them."""
        last = len(self.path) - 2
        bare = [
            leg
            for leg in range(last + 1)
            if leg not in legs and not all(name in self.known for name in self.path[leg : leg + 2])
        ]
        # The line to a reference mark needs a bearing, but no length.
        starts = any(not np.isnan(self.rows.angles(name)[0]) for name in _BEARINGS)
        bare = [leg for leg in bare if leg or not starts]
        return sum(0 < leg < last for leg in bare), len(bare)


def read_traverse_sheet(rows: Rows, column: str, known: Collection[str], turn: str) -> None:
    """Turn the sheet into a row for each angle, distance and bearing.

    `turn` is what the title of the angles calls them: 'angle' or one of `OTHER_ANGLES`.
    """
    names, angle, distance = rows.texts(column), rows.angles("angle"), rows.lengths("distance")
    if turn == "anticlockwise_angle":
        angle = 2 * np.pi - angle
    rows.note_codes(names)
    named = names != ""
    at = np.flatnonzero(named)
    path = names[at].tolist()
    if len(path) < 2 or any(a == b for a, b in zip(path, path[1:])):
        rows.columns.missing("target")
    rows.columns.refuse(column, ~named & ~np.isnan(angle), tr("Give the point a name."))
    at_end = mask_of(len(rows), at[[0, -1]])
    distance = np.where((distance == 0) & at_end, np.nan, distance)
    is_complete = not np.isnan(angle[at]).any() and (~np.isnan(distance)).sum() == len(path)
    wraps = path[0] != path[-1] and len(path) > 2 and is_complete
    sheet = _Sheet(rows, path + path[: int(wraps)], np.cumsum(named) - 1, named, wraps, known)
    ahead, legs, others = _distances(sheet, distance)
    entries = _angles(sheet, angle, at)
    turns = {(entry.backsight, entry.station, entry.target): entry.value for entry in entries}
    for leg, row in legs.items():
        other = distance[others[leg]] if others else np.nan
        start, end = sheet.path[leg : leg + 2]
        entries.append(_Entry(row, "distance", distance[row], start, end, other=other))
    booked = []
    for name in _BEARINGS:
        values, its_legs = rows.angles(name), _bearing_legs(sheet, name, ahead)
        booked.append({leg: float(values[row]) for leg, row in its_legs.items()})
        entries += _bearings(sheet, name, its_legs, legs, not np.isnan(angle).all())
    check_sense(rows, sheet.path, turns, max(booked, key=len), known, turn)
    _tell(sheet, distance, ahead)
    _replace_rows(rows, sorted(entries, key=lambda entry: entry.row))


def _tell(sheet: _Sheet, distance: Floats, ahead: bool) -> None:
    rows = sheet.rows
    if not (sheet.named & ~np.isnan(distance)).any():
        lengths = tr("Each distance joins the stations above and below it.")
    elif ahead:
        lengths = tr("Each distance leads to the next station.")
    else:
        lengths = tr("Each distance comes from the station before.")
    rows.columns.find("traverse-sheet", first=sheet.path[0], last=sheet.path[-1], distances=lengths)


def _replace_rows(rows: Rows, entries: list[_Entry]) -> None:
    kinds = [name for name in _KINDS if name in rows]
    rows.take(np.array([entry.row for entry in entries], dtype=np.int64))
    for name in kinds:
        rows.given[name] = np.array([e.value if e.kind == name else np.nan for e in entries])
    for name in ("station", "target", "backsight"):
        rows.given[name] = objects([getattr(entry, name) for entry in entries])
    rows.given["other_leg"] = np.array([entry.other for entry in entries])


def _distances(sheet: _Sheet, distance: Floats) -> tuple[bool, dict[int, int], dict[int, int]]:
    """Whether each distance leads to the next station, and the row of each leg's distance.

    If the opposite reading fits just as well, the third result has the rows under that one.
    """
    ahead, behind = sheet.legs(distance, True), sheet.legs(distance, False)
    if ahead is not None and (
        behind in (None, ahead) or sheet.gaps(ahead) < sheet.gaps(behind or ())
    ):
        return True, ahead, {}
    if behind is not None and (ahead is None or sheet.gaps(behind) < sheet.gaps(ahead)):
        return False, behind, {}
    if ahead and behind and ahead.keys() == behind.keys():
        return True, ahead, behind
    raise _unclear(sheet, "distance")


def _unclear(sheet: _Sheet, name: str) -> InputError:
    return InputError(
        tr(
            "'{table}' has no column 'target', and as a traverse sheet it does not show which leg "
            "each '{column}' belongs to. Write each on a row of its own between its two stations, "
            "or give every row a 'station', a 'target' and, for an angle, a 'backsight'.",
            table=sheet.rows.columns.table.name,
            column=name,
        )
    )


def _angles(sheet: _Sheet, angle: Floats, at: Ints) -> list[_Entry]:
    path, last = sheet.path, len(sheet.path) - 1
    closed, entries = path[0] == path[-1], []
    for place, row in enumerate(at.tolist()):
        if np.isnan(angle[row]):
            continue
        repeats = place == last and not np.isnan(angle[at[0]])
        if closed and repeats and angle[row] == angle[at[0]]:
            continue
        if place in (0, last) and (not closed or repeats or path[1] == path[-2]):
            sheet.rows.columns.fail(
                "angle",
                row,
                tr(
                    "In a traverse sheet, an angle lies between the stations above and below it. "
                    "Add a row for the point that was sighted. If it is a bearing, name its "
                    "column 'bearing'."
                ),
            )
        back, fore = path[place - 1 if place else -2], path[place + 1 if place < last else 1]
        entries.append(_Entry(row, "angle", angle[row], path[place], fore, back))
    return entries


def _bearing_legs(sheet: _Sheet, name: str, ahead: bool) -> dict[int, int]:
    """The row of each leg's bearing: read as the distances are, or failing that the other way."""
    for way in (ahead, not ahead):
        if (legs := sheet.legs(sheet.rows.angles(name), way)) is not None:
            return legs
    raise _unclear(sheet, name)


def _bearings(
    sheet: _Sheet, name: str, legs: dict[int, int], measured: Collection[int], has_angles: bool
) -> list[_Entry]:
    """Beside angles, a column full of bearings was worked out from them, and is no measurement."""
    values, path = sheet.rows.angles(name), sheet.path
    # Beside the first angle, a lone bearing may as well belong to the line from the reference mark.
    to_mark = path[0] not in sheet.known and 0 not in measured
    if to_mark and list(legs) == [1] and sheet.named[legs[1]]:
        raise _unclear(sheet, name)
    if has_angles and (len(legs) > 2 or len(legs) == len(path) - 1 > 1):
        first, last = min(legs), max(legs)
        oriented = all(point in sheet.known for point in path[first : first + 2])
        kept = set() if oriented else {first}
        if last not in measured and path[last + 1] not in sheet.known:
            kept.add(last)
        keys = sheet.rows.keys()[[row for leg, row in legs.items() if leg not in kept]]
        sheet.rows.columns.find("bearings-derived", keys=keys)
        legs = {leg: legs[leg] for leg in kept}
    entries = []
    for leg, row in legs.items():
        if leg == 0 and leg not in measured and path[0] not in sheet.known:
            # A reference mark is sighted, not occupied.
            entries.append(_Entry(row, name, (values[row] + np.pi) % (2 * np.pi), path[1], path[0]))
        else:
            entries.append(_Entry(row, name, values[row], path[leg], path[leg + 1]))
    return entries
