"""Lines, polygons and tables of pairs, as paths through named points."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...common.arrays import Bools, Floats, Ints, Objects
from ...common.language import listing, tr
from ...common.settings import Settings
from ...common.table import Table
from ...findings.monitor import Monitor
from ...geodesy.crs import Grid
from ...geodesy.frames import Frame
from ...geodesy.transformation import Transformation
from ...model.data_sheet import constant_length, parse_setting
from ..columns.typed import Columns
from .shapes import Shape


def into_grid(table: Table, frame: Frame, xy: Floats, places: Floats) -> Floats:
    """A table's coordinates in the frame's CRS. If either has none, they lie as on the control.

    Unless the table names an operation, it is the one that would take the survey's `places` to the
    table's CRS, run backwards. A parcel drawn on an earlier result thus meets its points again.
    """
    own, grid = Grid(table.crs), frame.grid
    if not grid.definition:
        return xy * (grid.drawn_unit / grid.unit)
    if not (own.is_on_earth and grid.is_on_earth) or own.same_as(grid):
        return xy
    way_there = Transformation(
        grid,
        own,
        frame.positions(places),
        table.operation,
        not table.operation_reversed,
        table.epoch,
    )
    return way_there.inverse(xy)


@dataclass(frozen=True)
class Paths:
    """Each vertex's `point` and `path`; each path's `row` in the table and `sign` (see `Part`).

    `problems` says, by row, why a feature cannot be used. Its paths are left out. `on_arc` marks
    the vertices that are the middle of a circular arc's three.
    """

    point: Ints
    path: Ints
    row: Ints
    sign: Ints
    problems: dict[int, str]
    on_arc: Bools

    def reasons(self, table: Table) -> list[str]:
        return [
            tr("row {row}: {reason}", row=table.row_number(row), reason=reason)
            for row, reason in sorted(self.problems.items())
        ]

    def complaint(self, table: Table) -> str:
        rows = listing(self.reasons(table))
        return tr("Not usable in '{table}': {rows}.", table=table.name, rows=rows)

    def segments(self) -> tuple[Ints, Ints, Ints]:
        """The start, the end and the path of each segment between two different points."""
        joined = (self.path[1:] == self.path[:-1]) & (self.point[1:] != self.point[:-1])
        return self.point[:-1][joined], self.point[1:][joined], self.path[1:][joined]

    def arcs(self) -> tuple[Ints, Ints]:
        """The three points of each circular arc, as a row, and its path."""
        middle = np.flatnonzero(self.on_arc)
        return self.point[middle[:, None] + (-1, 0, 1)], self.path[middle]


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
        monitor.tell(
            "feature-not-usable",
            paths.complaint(table),
            keys=map(table.row_number, sorted(paths.problems)),
            messages=paths.reasons(table),
        )
    good = ~np.isin(paths.row[paths.path], list(paths.problems))
    return replace(paths, point=paths.point[good], path=paths.path[good], on_arc=paths.on_arc[good])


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
    return Paths(
        point, np.repeat(rows, 2), rows, 0 * rows, problems, np.zeros(len(point), dtype=bool)
    )


def _drawn(
    table: Table, places: Floats, usable: Bools, frame: Frame, settings: Settings, monitor: Monitor
) -> Paths:
    snap = parse_setting(tr("Snapping distance"), settings.snap, constant_length, "5 cm")
    parts, rows, problems = [], [], {}
    for row, data in enumerate(table.shapes or ()):
        monitor.step()
        shape = Shape(data) if data else None
        if shape is None or not shape.geometry().is_valid:
            problems[row] = tr("the geometry is missing or invalid")
            continue
        parts += shape.parts
        rows += [row] * len(shape.parts)
    path = np.repeat(np.arange(len(rows)), [len(part.vertices) for part in parts])
    xy = np.concatenate([np.zeros((0, 2)), *(part.vertices for part in parts)])
    on_arc = np.concatenate([np.zeros(0, dtype=bool), *(part.on_arc for part in parts)])
    candidates = np.flatnonzero(usable)
    tree = cKDTree(frame.configuration(places[candidates] * (1, 1, 0)).cartesian)

    def snapped(positions: Floats) -> tuple[Floats, Ints]:
        drawn = frame.configuration(frame.places(positions, np.zeros(len(xy)))).cartesian
        gap, nearest = tree.query(np.nan_to_num(drawn, nan=1e30))
        return np.asarray(gap), np.asarray(nearest)

    tries = [snapped(into_grid(table, frame, xy, places))]
    if not frame.grid.definition and frame.grid.drawn_unit != frame.grid.unit:
        tries.append(snapped(xy))  # they may be drawn on the results, and not on the control
    gap, nearest = max(tries, key=lambda each: int((each[0] <= snap).sum()))
    digits = 8 if Grid(table.crs).is_geographic else 3
    for at in np.flatnonzero(~(gap <= snap + 1e-7))[::-1].tolist():
        problems[rows[path[at]]] = tr(
            "the vertex at ({east}, {north}) is not within {snap} of a point",
            east=f"{xy[at, 0]:.{digits}f}",
            north=f"{xy[at, 1]:.{digits}f}",
            snap=settings.snap,
        )
    point = np.append(candidates, -1)[nearest]
    signs = np.array([part.sign for part in parts], dtype=np.int64)
    return Paths(point, path, np.array(rows, dtype=np.int64), signs, problems, on_arc)
