"""Writing through GDAL so that no failure goes unseen. Each one becomes an `InputError`."""

from __future__ import annotations

import re
import uuid
import weakref
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...core.common.errors import InputError
from ...core.common.language import tr

# The text columns of the table in which QGIS looks for styles.
_STYLE_TEXTS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"),
    *("styleName", "styleQML", "styleSLD", "description", "owner", "ui"),
)


def unwritable(reason: object) -> InputError:
    return InputError(tr("An output could not be written: {error}", error=reason))


def write_failure(reason: object) -> InputError:
    """For a reason that the system or a library gives, which names no remedy."""
    remedy = tr(
        "If the disk is full, make room. If another program has the file open, close it. Then try "
        "again."
    )
    cause = re.sub(r"(?s)sqlite3_\w+\(.*\) failed: ", "", str(reason))  # pages of SQL
    return unwritable(f"{cause.rstrip('. ')}. {remedy}")


@contextmanager
def failures_seen() -> Iterator[list[str]]:
    """Collects GDAL's failures in this thread, and raises the first as the block ends.

    A file is closed by a destructor, which has no other way to tell of one.
    """
    failures: list[str] = []

    def note(level: int, _: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield failures
    except RuntimeError as error:  # GDAL raises instead, if another plugin has asked it to
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise write_failure(failures[0])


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


def checked(made: Any) -> Any:
    """What GDAL has made or found; it gives None for a failure."""
    if made is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return made


@contextmanager
def through_memory(path: str) -> Iterator[str]:
    """A path in GDAL's memory. What the block writes there is then copied to the real folder.

    Most of GDAL's drivers do not notice a full disk, and Python does.
    """
    folder, target = f"/vsimem/covaria-{uuid.uuid4().hex}", Path(path)
    gdal.Mkdir(folder, 0o700)
    try:
        yield f"{folder}/{target.name}"
        for name in gdal.ReadDirRecursive(folder) or ():
            if name.endswith("/"):
                (target.parent / name).mkdir()
            else:
                _copy_out(f"{folder}/{name}", target.parent / name)
    finally:
        gdal.RmdirRecursive(folder)


def _copy_out(name: str, target: Path) -> None:
    source = gdal.VSIFOpenL(name, "rb")
    try:
        with target.open("wb") as file:
            while chunk := gdal.VSIFReadL(1, 1 << 20, source):
                file.write(chunk)
    finally:
        gdal.VSIFCloseL(source)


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
    is_default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
    is_default.SetSubType(ogr.OFSTBoolean)
    time = ogr.FieldDefn("update_time", ogr.OFTDateTime)
    time.SetDefault("CURRENT_TIMESTAMP")
    styles.CreateFields([*map(ogr.FieldDefn, _STYLE_TEXTS), is_default, time])
    return styles
