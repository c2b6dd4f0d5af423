"""Many rows put into a new GeoPackage at once, which is several times quicker than as features.

QGIS makes the file with its empty table, and the rows go in by SQL while nothing else has it open.
Only rows that QGIS would store unchanged come this way. The layout is that of OGC 12-128.
"""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import cache
from itertools import chain
from typing import Any, Callable

import numpy as np
from qgis.core import QgsField
from qgis.PyQt.QtCore import QVariant

from ...core.common.arrays import Floats, Ints, batches
from ..inputs.sources import plain_cells
from . import rtree
from .gdal_writing import write_failure
from .sinks import Output

_FEWEST_ROWS = 500
_BATCH = 2000
_MOST_VARIABLES = 999  # in a statement, before SQLite 3.32
# By Qt's number of a type: Python's type, and for integers their bits.
_TYPES = {1: (bool, 0), 2: (int, 32), 4: (int, 64), 6: (float, 0), 10: (str, 0)}
_RESERVED = {"geom", "ogc_fid"}
_WKB_CODES = {"Point": 1, "LineString": 2, "Polygon": 3}


@dataclass(frozen=True)
class PlainRows:
    """Cells by field, and WKB with as many vertices in each row that has any."""

    columns: dict[str, Any]
    shapes: Sequence[bytes | None] | None
    kind: str

    @classmethod
    def of(cls, output: Output) -> PlainRows | None:
        """None if the output is small, or has anything that QGIS would convert or refuse."""
        if len(output.layer) < _FEWEST_ROWS or not _can_index():
            return None
        cells = [*output.kept, *output.layer.fields.values()]
        names = [name.lower() for name in output.fields.names()]
        if len(names) > _MOST_VARIABLES - 2:
            return None
        if not len({*names} - _RESERVED) == len(cells) == len(names):
            return None
        columns = {field.name(): _plain(field, own) for field, own in zip(output.fields, cells)}
        if any(column is None for column in columns.values()):
            return None
        if not output.layer.geometry_type:
            return cls(columns, None, "")
        kind, shapes = output.plain_shapes()
        return cls(columns, shapes, kind) if _are_alike(kind, shapes) else None

    def write(self, path: str, step: Callable[[float], None]) -> None:
        """Fill the only table of this file."""
        try:
            with closing(sqlite3.connect(path, isolation_level=None)) as file:
                file.execute("PRAGMA journal_mode = MEMORY")  # a failed file is thrown away
                file.execute("PRAGMA cache_size = -16000")
                file.execute("BEGIN")
                [(table,)] = file.execute("SELECT table_name FROM gpkg_contents")
                # They count and index row by row, with functions that only GDAL has.
                triggers = file.execute(
                    "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?",
                    [table],
                ).fetchall()
                for name, _ in triggers:
                    file.execute(f"DROP TRIGGER {_quoted(name)}")
                self._insert(file, table, step)
                for _, definition in triggers:
                    file.execute(definition)
                file.execute("COMMIT")
        except sqlite3.Error as error:
            raise write_failure(error) from None

    def _insert(self, file: sqlite3.Connection, table: str, step: Callable[[float], None]) -> None:
        count = len(next(iter(self.columns.values())))
        tables = {name for (name,) in file.execute("SELECT name FROM sqlite_master")}
        columns = dict(self.columns)
        key = next((name for name in columns if name.lower() == "fid"), "fid")
        ids = np.asarray(columns.setdefault(key, np.arange(1, count + 1)))
        geometry = file.execute("SELECT column_name, srs_id FROM gpkg_geometry_columns").fetchone()
        boxes = np.full((count, 4), np.nan)
        for batch in batches(count, _BATCH):
            step(batch.start / count)
            cells = {name: _listed(column[batch]) for name, column in columns.items()}
            if self.shapes is not None:
                cells[geometry[0]], boxes[batch] = _blobs(
                    self.shapes[batch], self.kind, geometry[1]
                )
            _add(file, table, cells)
        if (placed := ~np.isnan(boxes[:, 0])).any():
            ids, boxes = ids[placed], boxes[placed]
            file.execute(
                "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?",
                [*boxes.min(axis=0)[::2].tolist(), *boxes.max(axis=0)[1::2].tolist()],
            )
            if (index := f"rtree_{table}_{geometry[0]}") in tables:
                _fill_index(file, index, ids, boxes)
        if "gpkg_ogr_contents" in tables:
            file.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [count])


def _fill_index(file: sqlite3.Connection, index: str, ids: Ints, boxes: Floats) -> None:
    nodes = _quoted(f"{index}_node")
    [(root,)] = file.execute(f"SELECT data FROM {nodes}")  # nosec B608
    file.execute(f"DELETE FROM {nodes}")  # nosec B608
    for suffix, columns in rtree.packed(ids, boxes, len(root)).items():
        _add(file, f"{index}_{suffix}", columns)


@cache
def _can_index() -> bool:
    """Whether this SQLite lets an index be packed, and finds the result sound."""
    with closing(sqlite3.connect(":memory:")) as trial:
        try:
            trial.execute("CREATE VIRTUAL TABLE trial USING rtree(id, minx, maxx, miny, maxy)")
            _fill_index(trial, "trial", np.arange(1, 61), np.arange(240.0).reshape(60, 4))
            return trial.execute("SELECT rtreecheck('trial')").fetchall() == [("ok",)]
        except sqlite3.Error:
            return False


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _add(file: sqlite3.Connection, table: str, columns: dict[str, Any]) -> None:
    target = f"{_quoted(table)} ({', '.join(map(_quoted, columns))})"
    row, rows = f"({', '.join('?' * len(columns))})", list(zip(*columns.values()))
    # Many rows to a statement are quicker than one.
    for batch in batches(len(rows), _MOST_VARIABLES // len(columns)):
        command = f"INSERT INTO {target} VALUES " + ", ".join([row] * len(rows[batch]))  # nosec
        file.execute(command, list(chain.from_iterable(rows[batch])))


def _listed(cells: Any) -> Any:
    """SQLite stores NaN as NULL."""
    if not isinstance(cells, np.ndarray):
        return cells
    if cells.dtype.kind == "f":
        return np.where(np.isinf(cells), np.nan, cells).tolist()
    return (cells.astype(int) if cells.dtype.kind == "b" else cells).tolist()


def _plain(field: QgsField, cells: Any) -> Any:
    """The cells, if they fit the field as they are; otherwise None."""
    kind, bits = _TYPES.get(int(field.type()), (None, 0))
    is_key = field.name().lower() == "fid"
    if kind is None or field.precision() > 0 or (is_key and kind is not int):
        return None
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "fb":
        return cells
    cells = cells.tolist() if isinstance(cells, np.ndarray) else cells
    types = set(map(type, cells))
    if not types <= {kind, type(None), QVariant}:
        return None
    cells = plain_cells(cells) if QVariant in types else cells
    given = cells if types == {kind} else [cell for cell in cells if cell is not None]
    if kind is str:
        fits = "".join(given).isprintable() and (
            field.length() <= 0 or max(map(len, given), default=0) <= field.length()
        )
    else:
        fits = kind is not int or max(map(abs, given), default=0) < 2 ** (bits - 1)
    if is_key:
        fits = fits and len(set(given)) == len(cells) and min(given) > 0
    return cells if fits else None


def _are_alike(kind: str, shapes: Sequence[bytes | None]) -> bool:
    """Whether all are flat, of this kind, of one part and of one size."""
    sizes = {len(shape) for shape in shapes if shape is not None}
    if len(sizes) != 1 or kind not in _WKB_CODES:
        return False
    size = sizes.pop()
    vertices = size // 16
    numbers = {"Point": (), "LineString": (vertices,), "Polygon": (1, vertices)}[kind]
    header = struct.pack(f"<BI{len(numbers)}I", 1, _WKB_CODES[kind], *numbers)
    alike = all(shape is None or shape.startswith(header) for shape in shapes)
    return alike and vertices > 0 and size == len(header) + 16 * vertices


def _blobs(shapes: Sequence[bytes | None], kind: str, srs: int) -> tuple[list[Any], Floats]:
    """The stored geometries, and their boxes: least and most x, then y; NaN for no shape.

    A row without a shape gets an empty one, as QGIS gives it.
    """
    given = [shape for shape in shapes if shape is not None]
    by_row = np.full((len(shapes), 4), np.nan)
    nothing = struct.pack("<dd", np.nan, np.nan) if kind == "Point" else bytes(4)
    empty = struct.pack("<2sBBiBI", b"GP", 0, 0x11, srs, 1, _WKB_CODES[kind]) + nothing
    if not given:
        return [empty] * len(shapes), by_row
    vertices = len(given[0]) // 16
    wkb = np.frombuffer(b"".join(given), np.uint8).reshape(len(given), -1)
    xy = wkb[:, -16 * vertices :].copy().view("<f8").T.copy()
    x, y = xy[::2], xy[1::2]
    boxes = np.column_stack([x.min(axis=0), x.max(axis=0), y.min(axis=0), y.max(axis=0)])
    by_row[[shape is not None for shape in shapes]] = boxes
    # The flags say little-endian, and whether the box follows: a point needs none.
    header = struct.pack("<2sBBi", b"GP", 0, 1 if kind == "Point" else 3, srs)
    packed, size = boxes.astype("<f8").tobytes(), 0 if kind == "Point" else 32
    # sqlite3 binds a bytearray directly, and looks for an adapter for bytes.
    blobs = (
        bytearray(header + packed[size * row : size * (row + 1)] + shape)
        for row, shape in enumerate(given)
    )
    return [empty if shape is None else next(blobs) for shape in shapes], by_row
