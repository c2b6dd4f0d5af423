"""Lines and polygons from WKB, with their circular arcs, which Shapely cannot read."""

from __future__ import annotations

import struct
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from shapely import wkb
from shapely.geometry import MultiLineString, MultiPolygon

from ...common.arrays import Bools, Floats

_POINT, _LINE, _POLYGON, _ARCS, _COMPOUND_CURVE, _CURVE_POLYGON = 1, 2, 3, 8, 9, 10
_HAS_Z, _HAS_M, _HAS_SRID = 1 << 31, 1 << 30, 1 << 29  # PostGIS's flags; ISO adds thousands
_CHORD_ANGLE = np.radians(1)


class Part(NamedTuple):
    """A line (`sign` 0), an outline (1) or a hole (−1). `on_arc` marks each arc's middle vertex."""

    vertices: Floats
    on_arc: Bools
    sign: int

    def straightened(self) -> Floats:
        """The vertices, with each arc as chords of about a degree."""
        pieces, start = [], 0
        for middle in np.flatnonzero(self.on_arc).tolist():
            pieces += [self.vertices[start:middle], _chords(self.vertices[middle - 1 : middle + 2])]
            start = middle + 1
        return np.concatenate([*pieces, self.vertices[start:]])


def _chords(three: Floats) -> Floats:
    """The inner vertices of the arc through three points; equal ends make a whole circle."""
    start, middle, end = three @ (1, 1j)
    first, last = middle - start, end - start
    turn = (first.conjugate() * last).imag
    if last and abs(turn) <= 1e-9 * abs(first * last):
        return three[1:2]
    radius = -first / 2
    if last:
        radius = 1j * (abs(first) ** 2 * last - abs(last) ** 2 * first) / (2 * turn)
    sweep = np.angle((last + radius) / radius) % (2 * np.pi) if last else 2 * np.pi
    sweep -= 2 * np.pi * (turn < 0)
    angles = np.linspace(0, sweep, 3 + int(abs(sweep) / _CHORD_ANGLE))[1:-1]
    points = start + radius * (np.exp(1j * angles) - 1)
    return np.column_stack([points.real, points.imag])


def polygons_of(parts: Iterable[Part]) -> list[list[Floats]]:
    """The rings of each polygon among the parts: its outline, then its holes."""
    polygons: list[list[Floats]] = []
    for part in parts:
        if part.sign > 0:
            polygons.append([part.straightened()])
        elif part.sign < 0:
            polygons[-1].append(part.straightened())
    return polygons


class Shape:
    """The `parts` of one geometry, in their order: each outline comes before its holes."""

    def __init__(self, data: bytes) -> None:
        self._data, self._at = data, 0
        self._has_arcs = False
        self.parts = [part for part in self._read(0) if len(part.vertices)]

    def geometry(self) -> Any:
        """As Shapely's, with chords for the arcs."""
        if not self._has_arcs:
            return wkb.loads(self._data)
        if polygons := polygons_of(self.parts):
            return MultiPolygon([(outline, holes) for outline, *holes in polygons])
        return MultiLineString([part.straightened() for part in self.parts])

    def _number(self, order: str) -> int:
        self._at += 4
        return int(struct.unpack_from(f"{order}I", self._data, self._at - 4)[0])

    def _vertices(self, order: str, count: int, width: int, sign: int, arcs: bool = False) -> Part:
        values = np.frombuffer(self._data, f"{order}f8", count * width, self._at)
        self._at += values.nbytes
        on_arc = np.zeros(count, dtype=bool)
        on_arc[1:-1:2] = arcs
        return Part(values.reshape(count, width)[:, :2].astype(float), on_arc, sign)

    def _read(self, sign: int) -> list[Part]:
        order = "<" if self._data[self._at] else ">"
        self._at += 1
        code = self._number(order)
        self._at += 4 * bool(code & _HAS_SRID)
        iso, kind = divmod(code & 0xFFFF, 1000)
        width = 2 + (iso + 1) // 2 + bool(code & _HAS_Z) + bool(code & _HAS_M)
        self._has_arcs |= kind >= _ARCS
        count = 1 if kind == _POINT else self._number(order)
        if kind in (_POINT, _LINE, _ARCS):
            return [self._vertices(order, count, width, sign, kind == _ARCS)]
        signs = [-1 if index else 1 for index in range(count)]
        if kind == _POLYGON:
            return [self._vertices(order, self._number(order), width, each) for each in signs]
        parts = [p for each in signs for p in self._read(each if kind == _CURVE_POLYGON else 0)]
        if kind != _COMPOUND_CURVE or not parts:
            return parts
        # Each piece starts where the one before it ends.
        vertices = [parts[0].vertices[:1], *(part.vertices[1:] for part in parts)]
        on_arc = [parts[0].on_arc[:1], *(part.on_arc[1:] for part in parts)]
        return [Part(np.concatenate(vertices), np.concatenate(on_arc), sign)]
