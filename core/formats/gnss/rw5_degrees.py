"""Whether an RW5 file's latitudes and longitudes are DD.MMSS or decimal degrees.

Carlson and TDS write the first; South, Stonex and CHC may write the second, and no record says
which. Read wrongly, the steps from point to point are 2.8 times too long or too short.
"""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Callable

from ...findings.monitor import Monitor
from ..values import Damaged, number, packed
from .fixes import Fix

Notation = Callable[[str], float]
Fields = dict[str, str]
_SHORTEST = 0.5  # metres that a step needs to show its scale
_SAME_SCALE = 0.1


def notation_of(records: list[tuple[str, Fields]], metre: float, monitor: Monitor) -> Notation:
    """From the records BP, GPS, EP and GS, in the file's order. `metre` is the unit of GS."""
    positions = [fields for kind, fields in records if kind != "GS"]
    on_grid = [
        (position, grid)
        for (kind, position), (following, grid) in zip(records, records[1:])
        if kind != "GS" and following == "GS"
    ]
    fitting = {notation: _fitting_steps(on_grid, notation, metre) for notation in (packed, number)}
    if fitting[packed] != fitting[number]:
        return max(fitting, key=fitting.__getitem__)
    is_decimal = 2 * sum(_fix(fields, packed) is not None for fields in positions) < sum(
        _fix(fields, number) is not None for fields in positions
    )
    if is_decimal or any(kind == "EP" for kind, _ in records):
        monitor.find("units-unknown", "grid", notation="DD.DDDD" if is_decimal else "DD.MMSS")
    return number if is_decimal else packed


def _fix(fields: Fields, notation: Notation) -> Fix | None:
    with suppress(Damaged):
        return Fix(0, "-", notation(fields.get("LN", "")), notation(fields.get("LA", "")), None)
    return None


def _fitting_steps(on_grid: list[tuple[Fields, Fields]], notation: Notation, metre: float) -> int:
    """How many steps from one point to the next are as long as on the grid."""
    points = []
    for position, grid in on_grid:
        with suppress(Damaged):
            if fix := _fix(position, notation):
                points.append((fix, [number(grid.get(tag, "")) * metre for tag in "EN"]))
    steps = ((a.distance_to(b), math.dist(p, q)) for (a, p), (b, q) in zip(points, points[1:]))
    return sum(grid > _SHORTEST and abs(own / grid - 1) < _SAME_SCALE for own, grid in steps)
