"""Writing GeoPackages: tables, cells and styles, all through GDAL or QGIS.

A `file` is the dataset that `transaction` gives. Transactions and styles serve SpatiaLite too.
"""

from __future__ import annotations

import os
import weakref
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFields,
    QgsVectorFileWriter,
)

from ...core.common.table import Layer
from .destinations import Place
from .field_types import field_kind, nullable
from .gdal_writing import checked, failures_seen, write_failure

# The text columns of the table in which QGIS looks for styles.
_STYLE_TEXTS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"),
    *("styleName", "styleQML", "styleSLD", "description", "owner", "ui"),
)
# An ellipse takes 1.4 kB, and so wastes much of SQLite's usual page of 4 kB. Larger pages and a
# cache of 32 MB make a large file smaller and quicker to write, but a small one larger.
_MANY_ROWS = 5000
_FOR_MANY_ROWS = {"OGR_SQLITE_PRAGMA": "page_size=16384", "OGR_SQLITE_CACHE": "32"}
_FIELD_TYPES = {float: ogr.OFTReal, int: ogr.OFTInteger64, bool: ogr.OFTInteger, str: ogr.OFTString}
_GEOMETRY_TYPES = {
    None: ogr.wkbNone,
    "Point": ogr.wkbPoint,
    "PointZ": ogr.wkbPoint25D,
    "LineString": ogr.wkbLineString,
    "Polygon": ogr.wkbPolygon,
}


@contextmanager
def sized_for(rows: int) -> Iterator[None]:
    """A GeoPackage that this thread creates in the block is set up for so many rows."""
    options = _FOR_MANY_ROWS if rows >= _MANY_ROWS else {}
    for name, value in options.items():
        gdal.SetThreadLocalConfigOption(name, value)
    try:
        yield
    finally:
        for name in options:
            gdal.SetThreadLocalConfigOption(name, None)


def table_sink(
    place: Place,
    fields: QgsFields,
    wkb_type: Any,
    crs: QgsCoordinateReferenceSystem,
    geometry_column: str = "",
) -> QgsVectorFileWriter:
    """A new table with a spatial index, in a file that may exist. Deleting the sink closes it."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = "GPKG", place.table, "UTF-8"
    if geometry_column:
        options.layerOptions = [f"GEOMETRY_NAME={geometry_column}"]
    if os.path.exists(place.path):
        actions = QgsVectorFileWriter.ActionOnExistingFile
        options.actionOnExistingFile = actions.CreateOrOverwriteLayer
    sink = QgsVectorFileWriter.create(
        place.path, fields, wkb_type, crs, QgsCoordinateTransformContext(), options
    )
    if sink.hasError():
        raise write_failure(sink.errorMessage())
    return sink


def create_file(path: str, name: str, layer: Layer) -> None:
    """With an empty table for the layer, since GDAL cannot open a file that has none."""
    with failures_seen():
        file = checked(gdal.GetDriverByName("GPKG").Create(path, 0, 0, 0, gdal.GDT_Unknown))
        make_table(file, name, layer)
        del file


@contextmanager
def transaction(path: str) -> Iterator[Any]:
    """A database that keeps all that the block writes, or none of it, and is closed afterwards.

    On a full disk SQLite may end the transaction by itself, and GDAL would go on without one, as
    far as dropping a table. So a reader locks the file until the commit, and nothing is written
    before it.
    """
    with failures_seen() as failures:
        file = _open(path, gdal.OF_UPDATE)
        reader = _open(path, gdal.OF_READONLY)
        try:
            reader.StartTransaction()
            _command(reader, "SELECT count(*) FROM sqlite_master")
            _command(file, "PRAGMA cache_spill = OFF")
            _command(file, "PRAGMA busy_timeout = 100")  # milliseconds
            file.StartTransaction()
            yield weakref.proxy(file)  # so that the caller's variable does not keep it open
            file.FlushCache()
            if not failures:
                reader = None  # which closes it
                _command(file, "PRAGMA busy_timeout = 5000")  # the map may be reading
            if failures or file.CommitTransaction():
                raise RuntimeError(gdal.GetLastErrorMsg())
        except BaseException:
            with suppress(RuntimeError):
                file.RollbackTransaction()
            raise
        finally:
            del file, reader


def _open(path: str, access: int) -> Any:
    return checked(gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR | access))


def _command(file: Any, sql: str) -> None:
    if (rows := file.ExecuteSQL(sql)) is not None:
        file.ReleaseResultSet(rows)


def quoted(name: str) -> str:
    """A table's or a column's name in SQL."""
    return '"' + name.replace('"', '""') + '"'


def make_table(file: Any, name: str, layer: Layer) -> None:
    """An empty table for the layer, in place of any that has this name.

    An index slows every refilling, so the table gets one only if the one it replaces had one.
    """
    crs = None
    if layer.crs and layer.geometry_type:
        crs = osr.SpatialReference()
        crs.SetFromUserInput(layer.crs)
    old = file.GetLayerByName(name)
    is_indexed = old is not None and old.TestCapability(ogr.OLCFastSpatialFilter)
    options = ["OVERWRITE=YES", f"SPATIAL_INDEX={'YES' if is_indexed else 'NO'}"]
    geometry = _GEOMETRY_TYPES.get(layer.geometry_type, ogr.wkbUnknown)
    table = checked(file.CreateLayer(name, crs, geometry, options))
    for title, column in layer.fields.items():
        table.CreateField(_field(title, field_kind(title, column)))
    table.SyncToDisk()


def _field(name: str, kind: type = str) -> Any:
    field = ogr.FieldDefn(name, _FIELD_TYPES[kind])
    if kind is bool:
        field.SetSubType(ogr.OFSTBoolean)
    return field


def fill_table(file: Any, name: str, layer: Layer) -> None:
    """Replace all rows by the layer's, whose feature ids count from 1."""
    table = checked(file.GetLayerByName(name))
    file.ExecuteSQL(f"DELETE FROM {name}")  # nosec B608
    definition = table.GetLayerDefn()
    indices = list(map(definition.GetFieldIndex, layer.fields))
    columns = [each.astype(int) if each.dtype == bool else each for each in layer.fields.values()]
    rows = zip(layer.shapes or [None] * len(layer), *map(nullable, columns))
    for number, (shape, *cells) in enumerate(rows, 1):
        feature = ogr.Feature(definition)
        feature.SetFID(number)
        for index, cell in zip(indices, cells):
            if cell is not None and cell == cell:  # a NaN among objects is NULL too
                feature.SetField(index, cell)
        if shape is not None:
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(shape))
        if table.CreateFeature(feature):
            raise RuntimeError(gdal.GetLastErrorMsg())
    table.SyncToDisk()
    if layer.geometry_type:
        file.ExecuteSQL(f"RECOMPUTE EXTENT ON {name}")


def set_cell(file: Any, name: str, feature: int, column: str, value: Any) -> None:
    """A column that the table lacks is added, for text.

    GDAL's `SetFeature` would force the value into the column's type, and so turn the name 101_2
    into 101, or the height 1.485 into 1. Its SQL stores a value as it is.
    """
    table = checked(file.GetLayerByName(name))
    if table.GetLayerDefn().GetFieldIndex(column) < 0:
        table.CreateField(_field(column))
    assignment = f"{quoted(column)} = {_literal(value)}"
    file.ExecuteSQL(f"UPDATE {quoted(name)} SET {assignment} WHERE fid = {feature:d}")  # nosec B608


def _literal(value: str | float | None) -> str:
    if isinstance(value, str):
        return "'" + value.replace("'", "''") + "'"
    if isinstance(value, float):  # SQLite may misread the last bit of a decimal fraction
        return "1.0 * {} / {}".format(*value.as_integer_ratio())
    return "NULL" if value is None else f"{value:d}"


def drop_table(file: Any, name: str) -> None:
    """If there is one of this name."""
    for index in range(file.GetLayerCount()):
        if file.GetLayer(index).GetName().lower() == name.lower():
            file.DeleteLayer(index)
            return


def rename_table(file: Any, old: str, new: str) -> None:
    """It replaces any table that has the new name."""
    drop_table(file, new)
    file.ExecuteSQL(f"ALTER TABLE {quoted(old)} RENAME TO {quoted(new)}")
    checked(file.GetLayerByName(new))


def save_style(file: Any, name: str, style: str) -> None:
    """Make this QML the style with which QGIS opens the table `name`, or else the first table."""
    if (table := file.GetLayer(name or 0)) is None:  # SQLite lists no table without a geometry
        return
    if (styles := file.GetLayerByName("layer_styles")) is None:
        styles = _make_styles(file)
    for other in [row for row in styles if row["f_table_name"] == table.GetName()]:
        if other["styleName"] == "Covaria":
            styles.DeleteFeature(other.GetFID())
        else:
            other["useAsDefault"] = 0
            styles.SetFeature(other)
    row = ogr.Feature(styles.GetLayerDefn())
    cells = ("", "", table.GetName(), table.GetGeometryColumn(), "Covaria", style)
    for column, cell in zip(_STYLE_TEXTS, cells):
        row[column] = cell
    row["useAsDefault"] = 1
    styles.CreateFeature(row)
    styles.SyncToDisk()


def _make_styles(file: Any) -> Any:
    styles = checked(file.CreateLayer("layer_styles", None, ogr.wkbNone, ["FID=id"]))
    time = ogr.FieldDefn("update_time", ogr.OFTDateTime)
    time.SetDefault("CURRENT_TIMESTAMP")
    styles.CreateFields([*map(_field, _STYLE_TEXTS), _field("useAsDefault", bool), time])
    return styles
