"""Emlid Flow and ReachView CSV."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterator
from dataclasses import replace

from ...common.errors import InputError
from ...common.language import tr
from ...common.quantities import normalised
from ...common.settings import FOOT, US_FOOT
from ...geodesy.crs import Grid
from ...reading.columns.headers import fold
from ..field_tables import FieldTables
from ..values import Damaged, optional
from .fixes import Fix, Spread, on_earth, separate
from .job_grid import JobGrid, projections
from .jobs import write_gnss

NAME = "Emlid Flow"

_NEEDED = {"name", "longitude", "latitude"}
_PRECISIONS = {"eastingrms", "lateralrms"}
_FEET = re.compile(r"\b(?:ft|ftus|usft|feet|foot)\b", re.IGNORECASE)
_US_FEET = re.compile(r"\b(?:ftus|usft|us survey)\b", re.IGNORECASE)


def _cells(record: str, delimiter: str) -> list[str]:
    try:
        return [
            cell.strip()
            for cell in next(csv.reader([record], delimiter=delimiter, skipinitialspace=True))
        ]
    except csv.Error:
        raise Damaged from None


def _header(text: str) -> tuple[int, str, list[str]] | None:
    """The header's line, the delimiter, and the folded column names."""
    for index, record in enumerate(text[:20_000].split("\n")):
        for delimiter in ",;\t|" if "rms" in record.lower() else "":
            names = [fold(cell) for cell in record.split(delimiter)]
            if {*names} >= _NEEDED and {*names} & _PRECISIONS:
                return index + 1, delimiter, names
    return None


def recognise(text: str) -> bool:
    return _header(text) is not None


def read(text: str, tables: FieldTables) -> None:
    top, delimiter, names = _header(text) or (0, ",", [])
    fixes: list[Fix] = []
    systems: set[str] = set()
    grid_unit = Grid(tables.options.source_crs).unit
    # Empty cells may be missing from the end of a row, but a number must not be cut.
    needed = [
        i for i, name in enumerate(names) if name.endswith(("rms", "units")) or name in _NEEDED
    ]
    fewest = min(max(needed) + 2, len(names))
    for start, record in _records(text, top, delimiter, len(names), tables):
        try:
            cells = _cells(record, delimiter)
            if any(cells) and [fold(cell) for cell in cells[:3]] != names[:3]:
                if len(cells) < fewest or any(cells[len(names) :]):
                    raise Damaged
                row = dict(zip(names, cells))
                systems.add(row.get("csname", ""))
                _point(start, row, _grid_unit(row, grid_unit, tables), fixes, tables)
        except Damaged as error:
            tables.skip_damaged(start, error)
    separate(fixes, tables)
    if not tables.options.source_crs and len(systems := systems - {""}) == 1:
        _adopt(systems.pop(), fixes, tables)
    write_gnss(fixes, [], tables)


def _adopt(name: str, fixes: list[Fix], tables: FieldTables) -> None:
    """Take the CRS of this name, if it turns the latitudes into the file's own coordinates."""
    name = name.partition(" + ")[0]
    if not any(fix.on_grid for fix in fixes) or not re.fullmatch(r"\w[\w ()/.,+'-]+", name):
        return
    try:
        grid = Grid(name)
        ways = projections(grid, fixes) if grid.is_projected else []
    except InputError:
        return
    if grid.horizontal and any(JobGrid(way, fixes).is_the_crs for way in ways):
        tables.options = replace(tables.options, source_crs=grid.horizontal.to_string())
        tables.monitor.find("crs-from-file", crs=grid.name)


def _grid_unit(row: dict[str, str], chosen: float, tables: FieldTables) -> float:
    """Metres in a unit of the easting and northing; `chosen` is that of the chosen CRS."""
    name = row.get("csname") or row.get("antennaheightunits", "")
    if _FEET.search(name):
        return tables.crs_foot or (US_FOOT if _US_FEET.search(name) else FOOT)
    return chosen


def _records(
    text: str, top: int, delimiter: str, width: int, tables: FieldTables
) -> Iterator[tuple[int, str]]:
    """A quoted description may run over lines, but a stray quote must not swallow a whole row."""
    start, pending = 0, ""
    for line, record in tables.lines(text):
        if pending and (record.count(delimiter) >= width - 1 or line > start + 20):
            yield start, pending
            pending = ""
        start, pending = (start, f"{pending} {record}") if pending else (line, record)
        if line <= top:
            pending = ""
        elif not pending.count('"') % 2:
            yield start, pending
            pending = ""
    if pending:
        yield start, pending


def _point(
    line: int, row: dict[str, str], grid_unit: float, fixes: list[Fix], tables: FieldTables
) -> None:
    # In a project in feet, the heights and the errors are in feet too.
    in_feet = _FEET.search(f"{row.get('antennaheightunits', '')} {row.get('csname', '')}")
    metre = (grid_unit if grid_unit < 1 else FOOT) if in_feet else 1.0
    if in_feet:
        tables.monitor.find("project-in-feet", lines=[line])

    def value(name: str, unit: float = metre) -> float | None:
        return optional(normalised(row.get(name, "")).replace(",", "."), unit)

    longitude, latitude = value("longitude", 1.0), value("latitude", 1.0)
    code = row.get("code") or row.get("description") or None
    x, y, z = value("easting", grid_unit), value("northing", grid_unit), value("elevation")
    if longitude is None or latitude is None:
        if not row["name"] or x is None or y is None:
            raise Damaged(tr("the receiver had no measured position"))
        place = {"east": x, "north": y, "height": z, "role": "approximate", "origin": "typed"}
        tables.control.append({"id": row["name"], **place, "code": code, "line": line})
        return
    east, north = value("eastingrms"), value("northingrms")
    if east is None and north is None:
        east = north = (value("lateralrms") or 0.0) / math.sqrt(2)
    solution = row.get("solutionstatus", "").lower()
    notes = {
        "code": code,
        "time": row.get("averagingstart") or None,
        "solution": "fixed" if solution == "fix" else solution or None,
    }
    spread = Spread.stated(east, north, value("elevationrms"))
    height = value("ellipsoidalheight")
    fixes.append(
        Fix(line, row["name"], *on_earth(longitude, latitude), height, spread, notes=notes)
    )
    fixes[-1].on_grid = None if x is None or y is None else (x, y, z)
