"""Both faces side by side. Their mean is free of the collimation and index errors."""

from __future__ import annotations

from collections.abc import Collection, Iterable

import numpy as np

from ....common.arrays import Floats, remainder
from ....common.language import listing, tr
from ....common.settings import ARCSECOND
from ....model.data_sheet import DataSheet
from ....model.kinds import kind_named
from ...columns.headers import match_headers
from ...columns.synonyms.sightings import PAIRED
from .rows import Rows

# The faces of an instrument in fair adjustment differ by less than the first angle, and that
# difference varies from sight to sight by less than the second.
_LARGEST_GAP = 240 * ARCSECOND
_LARGEST_CHANGE = 60 * ARCSECOND
# Faces may also differ by this many standard deviations of the data sheet, if that is more.
_SIGMAS = 8


def with_faces(titles: Collection[str], names: Iterable[str]) -> list[str]:
    """The `names` to look for, and the pairs of faces that these titles hold."""
    names = list(names)
    found = match_headers(titles, (f"{name}_{face}" for name in PAIRED for face in "12"))
    for name in PAIRED:
        pair = [f"{name}_1", f"{name}_2"]
        both = [{header.title for header in found.get(face, ())} for face in pair]
        if all(both) and both[0] != both[1] and (name in names or name == "face"):
            plain = match_headers(titles, [name]).get(name, ())
            if name != "face" and {header.title for header in plain} <= both[0] | both[1]:
                names.remove(name)  # "Hz (I)" is no direction in a unit called I
            names += pair
    return names


def take_means(rows: Rows, of_angles: bool) -> None:
    """Give each pair of columns as one. `of_angles` says that bare faces hold angles."""
    columns = rows.columns
    for stem in reversed(PAIRED):
        pair = [f"{stem}_1", f"{stem}_2"]
        if pair[0] not in columns:
            continue
        omitted = rows.omitted()
        read = columns.angles if stem == "face" or kind_named(stem).angular else columns.lengths
        first, second = (np.where(omitted.get(face, False), np.nan, read(face)) for face in pair)
        name = _kind_of_bare_faces(rows, first, second, of_angles) if stem == "face" else stem
        if name in columns:
            _complete_means(rows, name, first, second)
        else:
            rows.given[name] = _mean(rows, name, first, second)
        if name == "zenith":
            sign = np.isnan(second).astype(np.int64) - np.isnan(first)
            own = ~np.isnan(columns.angles(name))  # the table's own mean
            rows.given["index_sign"] = np.where(own, 0, sign)
        if columns.unitless.intersection(pair):
            columns.unitless.add(name)
        columns.find(
            "faces-averaged", columns=listing(columns.title(face) for face in pair), kind=name
        )


def _complete_means(rows: Rows, name: str, first: Floats, second: Floats) -> None:
    """The table has a column of means of its own, which goes first where it is filled in."""
    own = rows.angles(name) if kind_named(name).angular else rows.lengths(name)
    first, second = (np.where(np.isnan(own), face, np.nan) for face in (first, second))
    rows.given[name] = np.where(np.isnan(own), _mean(rows, name, first, second), own)


def _kind_of_bare_faces(rows: Rows, first: Floats, second: Floats, of_angles: bool) -> str:
    """Zenith angles add up to a full turn; directions are half a turn apart."""
    both = ~np.isnan(first + second)
    total, gap = (first + second)[both], (second - first)[both]
    beside_bearing = any(name in rows for name in ("direction", "angle", "azimuth"))
    mirrored = both.any() and (np.cos(total) > 0.9999).all() and (np.cos(gap) < 0.9999).all()
    if mirrored and (beside_bearing or (np.cos(gap) > -0.9999).any()):
        return "zenith"
    alike = both.any() and np.median(np.cos(gap)) > 0
    return "angle" if of_angles and alike else "direction"


def _mean(rows: Rows, name: str, first: Floats, second: Floats) -> Floats:
    kind, both = kind_named(name), ~np.isnan(first + second)
    sheet = DataSheet.parse(rows.columns.settings)
    if kind.bearing:
        # Some books reduce face two by half a turn before they write it down.
        turned = np.median(np.cos(second - first)[both]) < 0 if both.any() else name != "angle"
        second = remainder(second + (np.pi if turned else 0.0), 2 * np.pi)
    elif kind.angular:
        first, second = (np.where(z > np.pi, 2 * np.pi - z, z) for z in (first, second))
    else:
        remedy = tr("A distance must be positive. If none was measured, leave the cell empty.")
        rows.columns.refuse(f"{name}_1", first <= 0, remedy)
        rows.columns.refuse(f"{name}_2", second <= 0, remedy)
    gap: Floats = np.asarray(second - first, dtype=float)
    if kind.angular:
        gap = remainder(gap + np.pi, 2 * np.pi) - np.pi
        noise = _SIGMAS * (sheet.direction if kind.bearing else sheet.zenith)
        usual = np.median(gap[both]) if both.any() else 0.0
        apart = np.abs(gap) > max(_LARGEST_GAP, noise)
        apart |= np.abs(gap - usual) > max(_LARGEST_CHANGE, noise)
    else:
        apart = np.abs(gap) > _SIGMAS * sheet.distance.at(first)
    apart &= ~rows.omitted().get(name, np.zeros(len(rows), dtype=bool))
    if apart.any():
        rows.columns.find(
            "faces-disagree",
            kind=name,
            keys=rows.keys()[apart],
            effects=() if kind.angular else np.abs(gap[apart]) / 2,
        )
    return np.where(both, first + gap / 2, np.where(np.isnan(first), second, first))
