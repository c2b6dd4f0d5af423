"""A survey file as the three input tables."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..common import wkb
from ..common.arrays import objects
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.settings import Settings
from ..common.table import Layer
from ..findings.finding import Severity, summaries
from ..findings.monitor import Monitor, Trial
from ..findings.result import Result
from ..formats import gama, jobxml, m5
from ..formats.field_tables import FieldTables, ImportOptions, Row
from ..formats.gnss import emlid, nmea, rtklib
from ..formats.levels import gsi as level_gsi
from ..formats.total_station import gsi, rw5, sdr
from ..formats.unread import refuse_binary_job, refuse_if_known
from ..geodesy.crs import Grid
from ..reading.points.control import CONTROL_COLUMNS
from ..reading.sightings.observations import OBSERVATION_COLUMNS
from ..reading.text.decoding import read_text
from .conclusion import concluded

READERS = (gama, jobxml, emlid, m5, sdr, rw5, level_gsi, gsi, rtklib, nmea)


@concluded
def import_survey(
    path: str | Path,
    options: ImportOptions | None = None,
    *,
    encoding: str = "",
    settings: Settings | None = None,
    monitor: Monitor | None = None,
) -> Result:
    """The `importsurvey` algorithm: CONTROL, OBSERVATIONS and CORRELATIONS from a file.

    Of the `settings`, only `accept` counts.
    """
    path, monitor = Path(path), monitor or Monitor()
    with monitor.about("INPUT"):
        return _import(path, options or ImportOptions(), encoding, monitor)


def _import(path: Path, options: ImportOptions, encoding: str, monitor: Monitor) -> Result:
    refuse_binary_job(path)
    decoding = Trial(monitor)
    text = read_text(path, encoding, decoding)
    if not text.strip():
        raise InputError(tr("'{file}' holds no point or observation.", file=path.name))
    reader = next((reader for reader in READERS if reader.recognise(text)), None)
    if reader is None:
        refuse_if_known(path, text)
        raise InputError(
            tr(
                "'{file}' is in none of the known formats: {formats}. A plain table needs no "
                "import: give it straight to an algorithm.",
                file=path.name,
                formats=listing((reader.NAME for reader in READERS), 20),
            )
        )
    tables = FieldTables(options, monitor)
    with monitor.part(0.05, 0.9):
        reader.read(text, tables)
    if _has_letters_beyond_ascii(tables):  # dates and notes reach no table
        monitor.adopt(decoding.findings)
    tables.report()
    if not tables.control and not tables.observations:
        problems = [
            each.summary
            for each in summaries(monitor.findings)
            if each.severity is not Severity.NOTE
        ]
        raise InputError(
            "\n".join([tr("'{file}' holds no point or observation.", file=path.name), *problems])
        )
    counts = {"control": len(tables.control), "sightings": len(tables.observations)}
    monitor.find("file-read", format=reader.NAME, **counts)
    for row in (*tables.control, *tables.observations):
        row["len_unit"] = "m"  # so that the tables hold, whichever length unit a run has
    for number, row in enumerate(tables.observations, start=1):
        row["ang_unit"] = "deg"
        row.setdefault("key", str(number))  # it stays with its row through edits and deletions
    layers = {
        "CONTROL": _control(tables),
        "OBSERVATIONS": _layer(tables.observations, ("station", "target"), OBSERVATION_COLUMNS),
        "CORRELATIONS": _layer(tables.correlations, ("a", "b", "rho"), ()),
    }
    return Result(layers, {"SKIPPED_COUNT": tables.skipped_count})


def _has_letters_beyond_ascii(tables: FieldTables) -> bool:
    cells = (cell for row in (*tables.control, *tables.observations) for cell in row.values())
    return any(isinstance(cell, str) and not cell.isascii() for cell in cells)


def _layer(rows: list[Row], always: tuple[str, ...], order: tuple[str, ...]) -> Layer:
    """The columns that have a value somewhere, the standard ones first."""
    filled = dict.fromkeys(name for row in rows for name, cell in row.items() if cell is not None)
    fields = {}
    for name in dict.fromkeys([*always, *(name for name in order if name in filled), *filled]):
        cells = [row.get(name) for row in rows]
        kinds = set(map(type, cells)) - {type(None)}
        if str in kinds or (not kinds and name not in ("east", "north", "rho")):
            fields[name] = objects(cells)
        else:
            fields[name] = np.array(
                cells, dtype=int if name == "line" and None not in cells else float
            )
    # These are input tables: their columns are shown under the names that the manual uses.
    return Layer(fields, properties={"aliases": dict.fromkeys(fields, "")})


def _control(tables: FieldTables) -> Layer:
    layer = _layer(tables.control, ("id", "east", "north"), CONTROL_COLUMNS)
    xy = np.column_stack([layer.fields["east"], layer.fields["north"]])
    layer.crs = tables.crs or tables.options.source_crs
    if not tables.crs and layer.crs:
        grid = Grid(layer.crs)
        if (grid.is_geographic or grid.is_geocentric) and np.isfinite(xy).any():
            raise InputError(
                tr(
                    "The file has grid coordinates, but '{crs}' is not a grid. Choose a projected "
                    "CRS.",
                    crs=grid.name,
                )
            )
        xy = grid.from_metres(xy) if tables.true_axes else xy / grid.unit
    layer.fields.update(east=xy[:, 0], north=xy[:, 1])
    layer.geometry_type, layer.shapes = "Point", wkb.points(xy)
    return layer
