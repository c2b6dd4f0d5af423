"""A job's GeoPackage: its tables, their styles, and what the panel remembers.

GDAL writes whole tables, so that a change of their columns or CRS shares one transaction with
their rows. Reading, and setting single cells, go by SQL: a cell may hold a value of any type.
"""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal, ogr, osr

from ...core.common.arrays import objects
from ...core.common.errors import InputError
from ...core.common.language import tr
from ...core.common.table import Layer
from ...core.results.fields import BOOLEAN_FIELDS, INTEGER_FIELDS
from ...processing.outputs.gdal_writing import (
    checked,
    failures_seen,
    save_style,
    transaction,
    write_failure,
)
from ...processing.outputs.staging import Staging

Row = dict[str, Any]
INPUTS = ("CONTROL", "OBSERVATIONS", "CORRELATIONS")
_STATE = "covaria_job"
_INDEX_FUNCTIONS = ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY")
_TYPES = {"REAL": ogr.OFTReal, "INTEGER": ogr.OFTInteger64, "BOOLEAN": ogr.OFTInteger}


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _type(name: str, column: Any) -> str:
    if column.dtype.kind in "fib":
        return {"f": "REAL", "i": "INTEGER", "b": "BOOLEAN"}[column.dtype.kind]
    if name in BOOLEAN_FIELDS | INTEGER_FIELDS and str not in set(map(type, column)):
        return "BOOLEAN" if name in BOOLEAN_FIELDS else "INTEGER"
    return "TEXT"


def _layout(layer: Layer) -> list[Any]:
    columns = [[name, _type(name, column)] for name, column in layer.fields.items()]
    return [layer.geometry_type, layer.crs, columns]


class Store:
    """A table has the name of its parameter or output, in lower case."""

    def __init__(self, path: Path) -> None:
        self.path = path

    @contextmanager
    def open(
        self, failure: Callable[[object], InputError] | None = None
    ) -> Iterator[sqlite3.Connection]:
        """All that is written in the block is kept, or none of it."""
        if not self.path.is_file():
            raise self._unusable(tr("The file is missing."))
        try:
            with closing(sqlite3.connect(self.path, isolation_level=None)) as file, file:
                file.execute("BEGIN")
                yield file
        except sqlite3.Error as error:
            raise (failure or self._unusable)(error) from None

    def _unusable(self, reason: object) -> InputError:
        return InputError(
            tr("The job '{file}' cannot be used: {error}", file=self.path.name, error=reason)
        )

    def state(self) -> dict[str, Any]:
        if not (rows := self.rows(_STATE)):
            raise InputError(
                tr("'{file}' holds no job. Start one from its layers.", file=self.path.name)
            )
        return {row["name"]: json.loads(row["value"]) for row in rows}

    def columns(self, table: str) -> list[str]:
        with self.open() as file:
            return _columns(file, table)

    def select(self, table: str, names: Sequence[str]) -> list[tuple[Any, ...]]:
        """These columns of all rows; None for one that the table lacks."""
        with self.open() as file:
            if not (known := _columns(file, table)):
                return []
            wanted = ", ".join(_quoted(name) if name in known else "NULL" for name in names)
            return file.execute(f"SELECT {wanted} FROM {_quoted(table)}").fetchall()  # nosec B608

    def rows(self, table: str) -> list[Row]:
        names = self.columns(table)
        return [dict(zip(names, row)) for row in self.select(table, names)]

    def inputs(self) -> dict[str, tuple[list[str], list[tuple[Any, ...]]]]:
        """The columns and the rows of each input table."""
        with self.open() as file:
            names = {table: _columns(file, table) for table in INPUTS}
            return {
                table: (columns, file.execute(f"SELECT * FROM {table}").fetchall())  # nosec B608
                for table, columns in names.items()
            }

    def save(self, state: Mapping[str, Any], cells: Iterable[Sequence[Any]] = ()) -> None:
        """Keep the state, and with it set each table, feature id and column to a value."""
        with self.open(write_failure) as file:
            # The triggers of a spatial index name these functions of GDAL's, so they must exist.
            # They matter only when a geometry or a feature id changes, which no cell does.
            for function in _INDEX_FUNCTIONS:
                file.create_function(function, 1, lambda _: None)
            known: dict[str, list[str]] = {}
            for table, feature, column, value in cells:
                if column not in (
                    known.get(table) or known.setdefault(table, _columns(file, table))
                ):
                    file.execute(f"ALTER TABLE {_quoted(table)} ADD {_quoted(column)} TEXT")
                    known[table].append(column)
                command = f"UPDATE {_quoted(table)} SET {_quoted(column)} = ? WHERE fid = ?"  # nosec
                file.execute(command, (value, feature))
            file.execute("DELETE FROM covaria_job")
            file.executemany(
                "INSERT INTO covaria_job (name, value) VALUES (?, ?)", _encoded(state).items()
            )

    def write(
        self, layers: Mapping[str, Layer], styles: Mapping[str, str], state: dict[str, Any]
    ) -> set[str]:
        """Replace these tables and their QML styles. Returns those that had to be made anew."""
        layouts = state.get("layouts", {})
        made = {
            name: layer
            for name, layer in layers.items()
            if layouts.get(name) != _layout(layer)
            or not {*layer.fields} <= {*self.columns(name)}
            or name in INPUTS
        }
        state["layouts"] = {**layouts, **{name: _layout(layer) for name, layer in made.items()}}
        texts, is_new = _encoded(state), not layouts
        saved = Layer({"name": objects(list(texts)), "value": objects(list(texts.values()))})
        with Staging() as staging:
            path = staging.file(str(self.path)) if is_new else str(self.path)
            if is_new:
                _create(path, saved)
            with transaction(path) as file:
                for name, layer in made.items():
                    _make_table(file, name.lower(), layer)
                for name, layer in {**layers, _STATE: saved}.items():
                    _fill(file, name.lower(), layer)
                for name, style in styles.items():
                    save_style(file, name.lower(), style)
            staging.commit()
        return set(made)


def _encoded(state: Mapping[str, Any]) -> dict[str, str]:
    return {name: json.dumps(value, ensure_ascii=False) for name, value in state.items()}


def _columns(file: sqlite3.Connection, table: str) -> list[str]:
    return [row[1] for row in file.execute(f"PRAGMA table_info({_quoted(table)})")]


def _create(path: str, state: Layer) -> None:
    with failures_seen():
        file = checked(gdal.GetDriverByName("GPKG").Create(path, 0, 0, 0, gdal.GDT_Unknown))
        _make_table(file, _STATE, state)
        del file


def _make_table(file: Any, name: str, layer: Layer) -> None:
    crs = None
    if layer.crs and layer.geometry_type:
        crs = osr.SpatialReference()
        crs.SetFromUserInput(layer.crs)
    kinds = {
        "Point": ogr.wkbPoint,
        "PointZ": ogr.wkbPoint25D,
        "LineString": ogr.wkbLineString,
        "Polygon": ogr.wkbPolygon,
    }
    kind = kinds.get(layer.geometry_type, ogr.wkbUnknown) if layer.geometry_type else ogr.wkbNone
    # An index takes time in every run, so a table has one only if the user has given it one.
    old = file.GetLayerByName(name)
    is_indexed = old is not None and old.TestCapability(ogr.OLCFastSpatialFilter)
    options = ["OVERWRITE=YES", f"SPATIAL_INDEX={'YES' if is_indexed else 'NO'}"]
    table = checked(file.CreateLayer(name, crs, kind, options))
    for title, declared in _layout(layer)[2]:
        field = ogr.FieldDefn(title, _TYPES.get(declared, ogr.OFTString))
        if declared == "BOOLEAN":
            field.SetSubType(ogr.OFSTBoolean)
        table.CreateField(field)
    table.SyncToDisk()


def _fill(file: Any, name: str, layer: Layer) -> None:
    table = checked(file.GetLayerByName(name))
    file.ExecuteSQL(f"DELETE FROM {name}")  # nosec B608
    definition = table.GetLayerDefn()
    indices = list(map(definition.GetFieldIndex, layer.fields))
    rows = zip(layer.shapes or [None] * len(layer), *map(_cells, layer.fields.values()))
    for number, (shape, *cells) in enumerate(rows, 1):
        feature = ogr.Feature(definition)
        feature.SetFID(number)
        for index, cell in zip(indices, cells):
            if cell is not None and cell == cell:  # NaN stays NULL too
                feature.SetField(index, cell)
        if shape is not None:
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(shape))
        if table.CreateFeature(feature):
            raise RuntimeError(gdal.GetLastErrorMsg())
    table.SyncToDisk()
    if layer.geometry_type:
        file.ExecuteSQL(f"RECOMPUTE EXTENT ON {name}")


def _cells(column: Any) -> Any:
    if column.dtype.kind == "f":
        column = np.where(np.isinf(column), np.nan, column)
    return (column.astype(int) if column.dtype.kind == "b" else column).tolist()
