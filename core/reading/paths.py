"""Lines, polygons and tables of pairs, as paths through named points."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from shapely import wkb

from ..arrays import Bools, Floats, Ints, Objects
from ..crs import Grid, Transformation
from ..frames import Frame
from ..language import listing, tr
from ..monitor import Monitor
from ..precision import constant_length, parse_setting
from ..settings import Settings
from ..table import Table
from .columns import Columns


def parts_of(geometry: Any) -> Iterator[tuple[Floats, int]]:
    """The vertices of each line or ring, with 0 for a line, 1 for an outline and −1 for a hole."""
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from parts_of(part)
    elif geometry.is_empty:
        return
    elif hasattr(geometry, "exterior"):
        yield np.array(geometry.exterior.coords)[:, :2], 1
        yield from ((np.array(hole.coords)[:, :2], -1) for hole in geometry.interiors)
    else:
        yield np.array(geometry.coords)[:, :2], 0


def into_grid(table: Table, grid: Grid, xy: Floats) -> Floats:
    """A table's coordinates in another CRS; as they are if either has none."""
    own = Grid(table.crs)
    if not (own.is_on_earth and grid.is_on_earth):
        return xy
    return Transformation(own, grid, table.operation, table.operation_reversed)(xy)


@dataclass(frozen=True)
class Paths:
    """Each vertex's `point` and `path`; each path's `row` in the table and `sign` (`parts_of`).

    `problems` says, by row, why a feature cannot be used. Its paths are left out.
    """

    point: Ints
    path: Ints
    row: Ints
    sign: Ints
    problems: dict[int, str]

    def segments(self) -> tuple[Ints, Ints, Ints]:
        """The start, the end and the path of each segment between two different points."""
        joined = (self.path[1:] == self.path[:-1]) & (self.point[1:] != self.point[:-1])
        return self.point[:-1][joined], self.point[1:][joined], self.path[1:][joined]


def read_paths(
    table: Table,
    names: Objects,
    places: Floats,
    usable: Bools,
    frame: Frame,
    settings: Settings,
    monitor: Monitor,
) -> Paths:
    """Match vertices, or the names in `station` and `target`, to the `usable` points."""
    if table.shapes is None:
        paths = _named(table, names, usable, settings, monitor)
    else:
        paths = _drawn(table, places, usable, frame, settings, monitor)
    if paths.problems:
        problems = (
            tr("row {row}: {reason}", row=table.row_number(row), reason=reason)
            for row, reason in sorted(paths.problems.items())
        )
        monitor.warn(
            tr("Not usable in '{table}': {rows}.", table=table.name, rows=listing(problems))
        )
    good = ~np.isin(paths.row[paths.path], list(paths.problems))
    return Paths(paths.point[good], paths.path[good], paths.row, paths.sign, paths.problems)


def _named(
    table: Table, names: Objects, usable: Bools, settings: Settings, monitor: Monitor
) -> Paths:
    columns = Columns(table, ("station", "target"), settings, monitor)
    columns.require("station", "target")
    ends = np.column_stack([columns.texts("station"), columns.texts("target")]).ravel()
    index = dict(zip(names[usable], np.flatnonzero(usable).tolist()))
    point = np.array([index.get(name, -1) for name in ends], dtype=np.int64)
    problems = {
        at // 2: tr("there is no determined point '{point}'", point=ends[at])
        for at in np.flatnonzero(point < 0).tolist()
    }
    rows = np.arange(len(table))
    return Paths(point, np.repeat(rows, 2), rows, 0 * rows, problems)


def _drawn(
    table: Table, places: Floats, usable: Bools, frame: Frame, settings: Settings, monitor: Monitor
) -> Paths:
    snap = parse_setting(tr("Snapping distance"), settings.snap, constant_length, "5 cm")
    vertices, rows, signs, problems = [np.zeros((0, 2))], [], [], {}
    for row, shape in enumerate(table.shapes or ()):
        monitor.step()
        geometry = wkb.loads(shape) if shape else None
        if geometry is None or not geometry.is_valid:
            problems[row] = tr("the geometry is missing or invalid")
            continue
        for coordinates, sign in parts_of(geometry):
            vertices.append(coordinates)
            rows.append(row)
            signs.append(sign)
    path = np.repeat(np.arange(len(rows)), [len(part) for part in vertices[1:]])
    xy = np.concatenate(vertices)
    drawn = frame.places(into_grid(table, frame.grid, xy), np.zeros(len(xy)))
    candidates = np.flatnonzero(usable)
    tree = cKDTree(frame.figure(places[candidates] * (1, 1, 0)).cartesian)
    gap, nearest = tree.query(np.nan_to_num(frame.figure(drawn).cartesian, nan=1e30))
    digits = 8 if Grid(table.crs).is_geographic else 3
    for at in np.flatnonzero(~(gap <= snap + 1e-7))[::-1].tolist():
        problems[rows[path[at]]] = tr(
            "the vertex at ({east}, {north}) is not within {snap} of a point",
            east=f"{xy[at, 0]:.{digits}f}",
            north=f"{xy[at, 1]:.{digits}f}",
            snap=settings.snap,
        )
    point = np.append(candidates, -1)[nearest]
    return Paths(
        point, path, np.array(rows, dtype=np.int64), np.array(signs, dtype=np.int64), problems
    )
