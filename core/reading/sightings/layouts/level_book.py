"""A levelling book: staff readings, with a row per point or a row per setup.

A height difference is the backsight less a foresight or an intermediate sight. Each reading's
variance grows with the length of its sight, so a setup's grows with the sum of two. The height
differences of one setup share their backsight, and with it that part of their variance.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ....common.arrays import Bools, Floats, Groups, Ints, Objects, first_in_group, objects
from ....common.language import tr
from ....common.table import Table
from ....model.kinds import MEASURED
from ...columns.cells import as_text
from ...columns.correlations import Pairs
from ...columns.headers import Header, fold, match_headers, titles_for
from ...columns.synonyms.sightings import CHANGE_POINTS, PAIRED, REMARKS
from ...columns.typed import Columns
from .rows import Rows

# Metres: the length of a sight for which the book gives none, and more than any staff reads.
USUAL_SIGHT, _LONGEST_STAFF = 50.0, 15.0
# Reduced levels may be rounded to the centimetre, and carry a share of the misclosure.
_LEVELS_AGREE = 0.015
_READINGS = ("back_reading", "side_reading", "fore_reading")
_LENGTHS = ("back_length", "side_length", "fore_length")
_OTHERS = (
    *("station", "target", "id", "length", "distance", "reduced_level", "setup", "round"),
    *("sd_dh", "sd_scale", "group", "use", "omit", "key", "len_unit"),
)
_NOT_LEVELLING = (
    *(kind.name for kind in MEASURED if kind.name not in ("distance", "dh")),
    *(f"{name}_2" for name in PAIRED if name != "distance"),
)


def book_columns(
    table: Table, chosen: Mapping[str, str]
) -> tuple[dict[str, str | Header], list[str]] | None:
    """The columns of a levelling book, and the titles of its arithmetic; None for other tables."""
    titles = [title for title in table.columns if title not in chosen.values()]
    found = dict(match_headers(titles, (*_READINGS, *_LENGTHS)))
    if "back_reading" not in found or "fore_reading" not in found:
        return None
    taken = titles_for(titles, (*_READINGS, *_LENGTHS))
    rest = [title for title in titles if title not in taken]
    others = match_headers(rest, (*_OTHERS, *_NOT_LEVELLING, "worked_out"))
    if {*others, *chosen} & {*_NOT_LEVELLING}:
        return None
    if not _holds_readings(table, found["back_reading"][0], others):
        return None
    found.update(others)
    remarks = [title for title in rest if fold(title) in map(fold, REMARKS)]
    if remarks and not {"id", "station", "target"} & {*found, *chosen}:
        found["remark"] = [Header(remarks[0])]
    worked_out = [header.title for header in found.pop("worked_out", ())]
    if any(len(found.get(name, ())) > 1 for name in _READINGS):
        return None
    # Of two columns that may name the points, such as "No" and "Point", the later one does.
    columns = {name: _without_sign(name, headers[-1]) for name, headers in found.items()}
    return {**columns, **chosen}, worked_out


def _holds_readings(table: Table, header: Header, others: Collection[str]) -> bool:
    """Beside a distance or a height difference, a column "BS" may name points instead."""
    cells = [as_text(cell) for cell in table.columns[header.title]]
    decimals = any(cell[-1:].isdigit() and {".", ","} & {*cell} for cell in cells)
    return bool(
        decimals or header.unit or "" in cells or not {"distance", "worked_out"} & {*others}
    )


def _without_sign(name: str, header: Header) -> Header:
    """The sign in "BS (+)" or "FS (−)" says what is done with the reading, and is no unit."""
    is_sign = name in _READINGS and header.unit in ("+", "-", "−", "–")
    return Header(header.title) if is_sign else header


class _Sight(NamedTuple):
    """A foresight or an intermediate sight, and the row of its setup's backsight."""

    row: int
    back: int
    column: str
    station: str
    target: str


def read_level_book(rows: Rows, known: Collection[str]) -> None:
    """Turn the readings into a row for each height difference."""
    columns = rows.columns
    _drop_sums(rows)
    readings = {name: columns.lengths(name) for name in _READINGS}
    for name, values in readings.items():
        columns.refuse(
            name,
            np.abs(values) > _LONGEST_STAFF,
            tr(
                "No staff is this long. Correct the reading, or put the unit in the header of each "
                "column of readings, as in 'BS [mm]'."
            ),
        )
    back, side, fore = (~np.isnan(values) for values in readings.values())
    ends = "station" in columns and "target" in columns
    by_setup = ends and bool((side | fore)[np.argmax(back)])
    if by_setup:
        sights = _by_setup(columns, readings)
    else:
        names = _point_names(rows, back, fore, known)
        rows.note_codes(names)
        sights = _by_point(columns, readings, names)
    _check_backsights(columns, back, sights, by_setup)
    row, setup = (np.array([sight[i] for sight in sights], dtype=np.int64) for i in (0, 1))
    dh = readings["back_reading"][setup] - [readings[s.column][s.row] for s in sights]
    behind, ahead, how = _sight_lengths(columns, sights, back, fore, by_setup)
    _compare_levels(rows, sights, dh, by_setup)
    columns.find(
        "level-book", "layout", count=len(sights), setups=len(set(setup.tolist())), lengths=how
    )
    rows.take(row)
    rows.given.update(
        station=objects([sight.station for sight in sights]),
        target=objects([sight.target for sight in sights]),
        dh=dh,
        length=behind + ahead,
        backsight_row=setup,
        backsight_share=behind / (behind + ahead),
    )
    if "distance" in rows:  # paced, and good for weights only
        rows.given["distance"] = rows.blank()


def _drop_sums(rows: Rows) -> None:
    """Leave out the book's arithmetic check: a row that sums the readings above it."""
    sums = np.ones(len(rows), dtype=bool)
    for name in ("back_reading", "fore_reading"):
        values = rows.lengths(name)
        above = np.nancumsum(values) - values
        sums &= (np.abs(values - above) < 1e-6) & (np.cumsum(~np.isnan(values)) > 2)
    sums[: np.flatnonzero(~np.isnan(values)).max(initial=0)] = False  # it comes last
    if sums.any():
        keys = rows.keys()[sums]
        rows.columns.find("level-book", "sums", keys=keys)
        rows.take(~sums)


def _point_names(rows: Rows, back: Bools, fore: Bools, known: Collection[str]) -> Objects:
    """Each row's point. A change point with no name of its own is called after its row."""
    present = [name for name in ("id", "target", "station", "remark") if name in rows]
    if not present:
        rows.columns.missing("id")
    names = max(map(rows.texts, present), key=lambda texts: len(set(texts).intersection(known)))
    names, numbers = names.copy(), rows.columns.row_numbers()
    for row, name in enumerate(names.tolist()):
        # A remark such as "kerb" may well be said of several points.
        common = fold(name) in CHANGE_POINTS or ("remark" in rows and not re.search(r"\d", name))
        if not name or (common and name not in known):
            goes_on = row and back[row] and not fore[row] and fore[row - 1] and not back[row - 1]
            names[row] = names[row - 1] if goes_on else f"{name}#{numbers[row]}"
    return names


def _by_point(columns: Columns, readings: dict[str, Floats], names: Objects) -> list[_Sight]:
    """On a change point's row, the foresight ends one setup and the backsight starts the next."""
    levels = columns.lengths("reduced_level")
    sights, back, ended = [], -1, True
    for row in range(len(columns)):
        for name in ("side_reading", "fore_reading"):
            if np.isnan(readings[name][row]):
                continue
            # After a foresight, only the reduced levels can show that no backsight is missing.
            if back < 0 or (ended and np.isnan(levels[row] + levels[back])):
                columns.fail(name, row, _no_backsight())
            sights.append(_Sight(row, back, name, names[back], names[row]))
            ended = ended or name == "fore_reading"
        if not np.isnan(readings["back_reading"][row]):
            back, ended = row, False
    return sights


def _by_setup(columns: Columns, readings: dict[str, Floats]) -> list[_Sight]:
    """A row with no backsight, or with the very same one, goes on with the setup above."""
    stations, targets = columns.texts("station"), columns.texts("target")
    backs, sides, fores = readings.values()
    columns.refuse(
        "side_reading",
        ~np.isnan(sides + fores),
        tr("A row has one target. Give the intermediate sight a row of its own."),
    )
    sights: list[_Sight] = []
    back = -1
    for row in range(len(columns)):
        same = back >= 0 and stations[row] in ("", stations[back])
        if not np.isnan(backs[row]) and not (same and backs[row] == backs[back]):
            back, same = row, True
        for name in ("side_reading", "fore_reading"):
            if not np.isnan(readings[name][row]):
                if not same:
                    columns.fail(name, row, _no_backsight())
                sights.append(_Sight(row, back, name, stations[back], targets[row]))
    return sights


def _no_backsight() -> str:
    return tr(
        "This reading has no backsight before it. Fill that in, or move the setup's earlier "
        "foresights to a column 'IS'. If each row is a whole setup, name its points in columns "
        "'from' and 'to'."
    )


def _check_backsights(columns: Columns, back: Bools, sights: list[_Sight], by_setup: bool) -> None:
    used = np.isin(np.arange(len(columns)), [s.back for s in sights])
    if by_setup:
        used[[sight.row for sight in sights]] = True
    columns.refuse(
        "back_reading",
        back & ~used,
        tr("No foresight follows this backsight. Fill it in, or empty this cell."),
    )
    if not sights:
        columns.fail("fore_reading", 0, tr("Fill in the staff readings."))


def _sight_lengths(
    columns: Columns, sights: list[_Sight], back: Bools, fore: Bools, by_setup: bool
) -> tuple[Floats, Floats, str]:
    """The length of each backsight and of each sight ahead, and a sentence on their source."""
    start, row = np.array([s.back for s in sights]), np.array([s.row for s in sights])
    name = "length" if "length" in columns else "distance"
    single = columns.lengths(name)
    if any(length in columns for length in _LENGTHS):
        own = {r: columns.lengths(length) for r, length in zip(_READINGS, _LENGTHS)}
        behind = own["back_reading"][start]
        ahead = np.array([own[sight.column][sight.row] for sight in sights])
        ahead = np.where(np.isnan(ahead), own["fore_reading"][row], ahead)
        how = tr("A setup's length is the sum of its two sights.")
    else:
        title = columns.title(name) if name in columns else name
        behind, ahead, how = _from_one_column(single, title, sights, back, fore, by_setup)
    behind, ahead = (np.where(length > 0, length, np.nan) for length in (behind, ahead))
    behind = np.where(np.isnan(behind), ahead, behind)
    ahead = np.where(np.isnan(ahead), behind, ahead)
    behind = behind[first_in_group(start)]  # a setup has one backsight
    missing = np.isnan(behind + ahead)
    if columns.unitless & {name, *_LENGTHS}:
        columns.unitless.add("length")
    if missing.any():
        assumed = tr(
            "A setup with no length is given {length} m, in two equal sights. For other lengths, "
            "fill in columns 'BS dist' and 'FS dist'.",
            length=f"{2 * USUAL_SIGHT:g}",
        )
        how = assumed if missing.all() else f"{how} {assumed}"
    return np.nan_to_num(behind, nan=USUAL_SIGHT), np.nan_to_num(ahead, nan=USUAL_SIGHT), how


def _from_one_column(
    values: Floats, title: str, sights: list[_Sight], back: Bools, fore: Bools, by_setup: bool
) -> tuple[Floats, Floats, str]:
    """As `_sight_lengths`, from running distances, or the lengths of sights or of setups."""
    last_row = {sight.back: sight.row for sight in sights}
    start, row, end = np.array([(s.back, s.row, last_row[s.back]) for s in sights]).T
    filled = values[~np.isnan(values)]
    # Whether any row with only a backsight, or only a foresight, has a length.
    opens, closes = (
        not by_setup and (values[mask] > 0).any() for mask in (back & ~fore, fore & ~back)
    )
    rising = not by_setup and len(filled) > 2 and (np.diff(filled) > 0).all()
    if rising and (filled[0] == 0 or (opens and len(filled) > 3)):
        half = (values[end] - values[start]) / 2
        return half, half, tr("'{column}' is a running distance.", column=title)
    if opens and closes:
        how = tr("'{column}' is the length of each sight.", column=title)
        return values[start], values[row], how
    half = values[start if opens else end] / 2
    return half, half, tr("A setup's length is taken from '{column}'.", column=title)


def _compare_levels(rows: Rows, sights: list[_Sight], dh: Floats, by_setup: bool) -> None:
    """Doubt the readings where the book's own reduced levels do not follow from them."""
    levels = rows.columns.lengths("reduced_level")
    latest: dict[str, float] = {}
    gaps = np.empty(len(sights))
    for number, sight in enumerate(sights):
        start = np.nan if by_setup else levels[sight.back]
        start = latest.get(sight.station, np.nan) if np.isnan(start) else start
        gaps[number] = abs(levels[sight.row] - start - dh[number])
        latest[sight.target] = (
            start + dh[number] if np.isnan(levels[sight.row]) else levels[sight.row]
        )
    row = np.array([sight.row for sight in sights])
    apart = (gaps > _LEVELS_AGREE) & rows.columns.flags("use", default=True)[row]
    if apart.any():
        rows.columns.find("levels-disagree", keys=rows.keys()[row[apart]], effects=gaps[apart])


def shared_backsights(rows: Rows, index: Ints) -> Pairs:
    """The correlations within setups. `index` is each row's observation of `dh`, or −1."""
    if "backsight_row" not in rows.given:
        return Pairs.joined([])
    setup = rows.given["backsight_row"]
    setups = Groups(setup, 0)
    pairs = [pair for each in np.unique(setup) for pair in combinations(setups[each], 2)]
    first, second = np.array(pairs, dtype=np.int64).reshape(-1, 2).T
    share = rows.given["backsight_share"]
    return Pairs.where_given(index[first], index[second], np.sqrt(share[first] * share[second]))
