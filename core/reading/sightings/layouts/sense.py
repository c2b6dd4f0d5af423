"""Which way the angles of a traverse sheet turn. Read the wrong way, a loop closes just as well,
as its mirror image."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from ....common.quantities import DEGREE
from ...columns.headers import fold
from .rows import Rows

# Booked bearings may be rounded, or read from a compass.
_BEARINGS_AGREE = 3 * DEGREE
_CLOCKWISE = re.compile("right|clockwise|brechung|lomni")


def check_sense(
    rows: Rows,
    path: Sequence[str],
    angles: Mapping[tuple[str, str, str], float],
    bearings: Mapping[int, float],
    known: Collection[str],
    turn: str,
) -> None:
    """`angles` are by backsight, station and target, and `bearings` by leg of the `path`."""
    _compare_bearings(rows, path, angles, bearings)
    # A mirror image fits any one line of known bearing, but not a second.
    lines = len(bearings) + max(len({*path} & {*known}) - 1, 0)
    if lines > 1 or "angle" not in rows.columns or turn == "anticlockwise_angle":
        return
    title = rows.columns.title("angle")
    are_interior = path[0] == path[-1] and sum(angles.values()) < np.pi * len(angles)
    if turn == "inner_angle" or (are_interior and not _CLOCKWISE.search(fold(title))):
        rows.columns.find(
            "sense-unclear" if turn == "inner_angle" else "sense-assumed", column=title
        )


def _compare_bearings(
    rows: Rows,
    path: Sequence[str],
    angles: Mapping[tuple[str, str, str], float],
    bearings: Mapping[int, float],
) -> None:
    """A leg's bearing is that of the leg before, plus the angle, less half a turn."""
    apart = []
    for leg in sorted(leg for leg in bearings if leg - 1 in bearings):
        angle = angles.get((path[leg - 1], path[leg], path[leg + 1]))
        if angle is not None:
            gap = bearings[leg - 1] + angle - np.pi - bearings[leg]
            # The line to a reference mark, at either end, may be booked either way.
            is_end = path[0] != path[-1] and leg in (1, len(path) - 2)
            if (abs(np.cos(gap)) if is_end else np.cos(gap)) < np.cos(_BEARINGS_AGREE):
                apart.append(path[leg])
    rows.columns.find("bearings-disagree", points=apart)
