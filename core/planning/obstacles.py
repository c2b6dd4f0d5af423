"""Polygons that block sights."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from shapely import ops
from shapely.geometry import JOIN_STYLE, LineString, Point, Polygon
from shapely.prepared import prep

from ..common.arrays import Bools, Floats, batches, ranges
from ..common.errors import InputError
from ..common.language import tr
from ..common.table import Table
from ..findings.monitor import Monitor
from ..geodesy.frames import Frame
from ..reading.points.paths import into_grid
from ..reading.points.shapes import Part, Shape, polygons_of

# Obstacles shrink by this many metres, so that a sight to a corner, or along a wall, is free.
CLEARANCE = 0.01


def _faces(rings: list[Floats]) -> Iterator[Polygon]:
    """Valid polygons that cover an outline less its holes, even where the rings cross.

    The rings are cut where they meet. A face between them is inside if a ray from it crosses
    them an odd number of times, which is also how QGIS fills it. Shapely has `make_valid` only
    from 1.8.
    """
    rings = [ring for ring in rings if len(ring) > 3 and np.ptp(ring, axis=0).all()]
    if rings and (polygon := Polygon(rings[0], rings[1:])).is_valid:
        yield polygon
    elif rings:
        starts = np.concatenate([ring[:-1] @ (1, 1j) for ring in rings])
        ends = np.concatenate([ring[1:] @ (1, 1j) for ring in rings])
        linework = ops.unary_union([LineString(ring) for ring in rings])
        for face in ops.polygonize(list(getattr(linework, "geoms", [linework]))):
            inner = complex(*face.representative_point().coords[0])
            a, b = starts - inner, ends - inner
            rises, straddles = b.imag > 0, (a.imag > 0) != (b.imag > 0)
            if (straddles & (((a.conj() * b).imag > 0) == rises)).sum() % 2:
                yield face


def _polygon_parts(table: Table) -> list[Part]:
    """The rings of all features, with chords for their arcs."""
    shapes = [Shape(shape).geometry() for shape in table.shapes or () if shape]
    if table.shapes is None or any("Line" in shape.geom_type for shape in shapes):
        raise InputError(tr("'{table}' must be a polygon layer.", table=table.name))
    return [part for shape in shapes for part in Shape(shape.wkb).parts]


class Obstacles:
    """Works in the horizon of the place `centre`, where sights are straight."""

    def __init__(self, table: Table | None, frame: Frame, centre: Floats, monitor: Monitor) -> None:
        self._frame, self._centre, self._monitor = frame, centre, monitor
        parts = _polygon_parts(table) if table else []
        rings = [part.vertices for part in parts]
        self._area = None
        if table is None or not rings:
            return
        xy = np.concatenate(rings)
        plane = self.in_horizon(
            frame.places(into_grid(table, frame, xy, centre[None]), np.zeros(len(xy)))
        )
        if not np.isfinite(plane).all():
            raise InputError(
                tr("'{table}' lies outside the control's CRS. Check its CRS.", table=table.name)
            )
        moved = np.split(plane, np.cumsum([len(ring) for ring in rings])[:-1])
        polygons = polygons_of(part._replace(vertices=ring) for ring, part in zip(moved, parts))
        valid = [face for polygon in polygons for face in _faces(polygon)]
        area = ops.unary_union(valid).buffer(-CLEARANCE, join_style=JOIN_STYLE.mitre)
        if not area.is_empty:
            self._area = prep(area)
            self._edges = np.concatenate(
                [np.column_stack([ring[:-1], ring[1:]]) for ring, _, _ in Shape(area.wkb).parts]
            )

    def in_horizon(self, places: Floats) -> Floats:
        centre = self._frame.configuration(self._centre[None] * (1, 1, 0))
        return (
            self._frame.configuration(places * (1, 1, 0)).cartesian - centre.cartesian
        ) @ centre.axes[0, :2].T

    def between(self, starts: Floats, ends: Floats) -> Bools:
        """Whether the sight between each pair of places is blocked."""
        blocked = np.zeros(len(starts), dtype=bool)
        if self._area is not None:
            lines = np.stack([self.in_horizon(starts), self.in_horizon(ends)], axis=1)
            for index in np.flatnonzero(np.isfinite(lines).all(axis=(1, 2))):
                self._monitor.step()
                blocked[index] = self._area.intersects(LineString(lines[index]))
        return blocked

    def shadow(self, station: Floats, cells: Floats) -> Bools:
        """The same from one place to very many: each edge is tried on the cells in its sector."""
        blocked = np.zeros(len(cells), dtype=bool)
        if self._area is None:
            return blocked
        origin = self.in_horizon(station[None])[0]
        if self._area.intersects(Point(origin)):
            return ~blocked
        rays = (self.in_horizon(cells) - origin) @ (1, 1j)
        order = np.argsort(np.angle(rays))
        angles = np.angle(rays[order])
        a, b = ((self._edges[:, at : at + 2] - origin) @ (1, 1j) for at in (0, 2))
        clockwise = (a.conj() * b).imag < 0
        a, b = np.where(clockwise, b, a), np.where(clockwise, a, b)
        first = np.searchsorted(angles, np.angle(a))
        count = np.searchsorted(angles, np.angle(b), side="right") - first
        count += len(cells) * (np.angle(b) < np.angle(a) - 1)  # the sector wraps around
        for batch in batches(len(a), 64):
            self._monitor.step()
            sizes = np.maximum(count[batch], 0)
            cell = order[ranges(first[batch], sizes) % len(cells)]
            start, along = np.repeat(a[batch], sizes), np.repeat((b - a)[batch], sizes)
            blocked[cell[(along.conj() * (rays[cell] - start)).imag < 0]] = True
        return blocked
