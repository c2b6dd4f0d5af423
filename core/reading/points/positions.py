"""Positions and heights from a table's geometry or its columns."""

from __future__ import annotations

import re

import numpy as np

from ...common.arrays import Floats, any_in_row
from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.settings import AngleUnit
from ...geodesy.crs import Grid
from ..columns.cells import as_text
from ..columns.headers import fold, match_headers, standard_name, titles_for
from ..columns.typed import Columns
from .crs_checks import check_positions, check_precision_unit
from .geographic import compare_geographic, read_geographic
from .stale_positions import compare_with_geometry

POSITION_COLUMNS = ("east", "north", "height", "latitude", "longitude")
_NO_COORDINATES = ("code", "use", "key")
_NUMBER = re.compile(r"[NSEW]?[-+−\s]*\d[\d\s.,:°º'\"′″-]*(?:[NSEWO]|m|ft)?")
_SMALL_WHOLE = re.compile(r"[12]?\d{0,3}")  # a year, an order, a sheet's number
_PAIR = re.compile(r"POINT ?Z? ?\(.*|\(?-?\d+\.\d+[,; ]+-?\d+\.\d+.*", re.IGNORECASE)


def read_positions(columns: Columns, stands_alone: bool = True) -> tuple[Grid, Floats, Floats]:
    """The CRS, x and y in it, and heights in metres. Geometry wins over columns.

    With no CRS, x and y are in the settings' length unit, whichever unit the table has.
    The unit of the precisions is checked against the CRS only if the table `stands_alone`, since
    otherwise a wrong length unit shows in the fit of the observations.
    """
    grid = Grid(columns.table.crs, columns.settings.length_unit.metres)
    geographic = "latitude" in columns and "longitude" in columns
    points = _from_geometry(columns, grid)
    _fill_in_east_and_north(columns, grid, points, geographic)
    bare = np.isnan(points[:, 0])
    if geographic and bare.any() and (grid.is_on_earth or bare.all()):
        points[bare, :2] = read_geographic(columns, grid, bare)
    if grid.is_geocentric:
        return _from_geocentric(columns, grid, points)
    height = columns.lengths("height")
    if "height" not in columns:
        height = points[:, 2] * (grid.vertical_unit or columns.length_units())
    position = points[:, :2]
    geodetic = _geodetic(columns, grid, position)
    check_positions(columns, grid, position, geodetic)
    if geographic and grid.is_projected and not bare.all():
        compare_geographic(columns, grid, geodetic)
    if stands_alone:
        check_precision_unit(columns, grid)
    return grid, position, height


def _from_geometry(columns: Columns, grid: Grid) -> Floats:
    """x, y and z of each row's point; NaN without one."""
    table, points = columns.table, np.full((len(columns), 3), np.nan)
    if table.points is not None:
        points[:, : table.points.shape[1]] = table.points[columns.rows]
    compare_with_geometry(columns, grid)
    if not grid.definition and "len_unit" in columns and len(columns):
        points[:, :2] *= _in_plane_unit(columns, grid)[:, None]
    return points


def _fill_in_east_and_north(columns: Columns, grid: Grid, points: Floats, geographic: bool) -> None:
    """For the rows with no geometry. A `geographic` table also has latitudes and longitudes."""
    bare = np.isnan(points[:, 0])
    on_grid = "east" in columns or "north" in columns
    if bare.any() and on_grid and not (geographic and _of_another_grid(columns, grid)):
        columns.require("east", "north")
        pair = np.column_stack([_coordinate(columns, name, grid) for name in ("east", "north")])
        remedy = tr("A position needs both east and north. Fill in both, or neither.")
        for name, own, other in zip(("east", "north"), pair.T, pair.T[::-1]):
            columns.refuse(name, bare & np.isnan(own) & ~np.isnan(other), remedy)
        points[bare, :2] = pair[bare]
    elif columns.table.points is None and len(columns) and not (geographic and grid.is_on_earth):
        refuse_x_and_y(columns)
        if not geographic:
            _check_benchmarks(columns)


def _in_plane_unit(columns: Columns, grid: Grid) -> Floats:
    """The size of each row's `len_unit` in the unit of a plane with no CRS."""
    units = columns.length_units()
    grid.drawn_unit = float(units[0])
    if (units != grid.unit).any() and (columns.table.points is not None or "east" in columns):
        columns.find("coordinates-converted", unit=columns.settings.length_unit.label)
    return units / grid.unit


def _of_another_grid(columns: Columns, grid: Grid) -> bool:
    """Whether east and north cannot be in the table's geographic CRS, since they are no angles."""
    if not grid.is_geographic:
        return False
    try:
        for name in ("east", "north"):
            _coordinate(columns, name, grid)
    except InputError:
        return True
    return False


def _check_benchmarks(columns: Columns) -> None:
    """Accept a table with no positions if it holds heights, or only names datum points.

    Doubt it if other columns look like coordinates.
    """
    if "latitude" in columns and "longitude" not in columns:
        columns.missing("longitude")
    if "height" not in columns and set(map(fold, columns.texts("role"))) != {"datum"}:
        columns.missing("east")
    taken = {"fid", "line", *(columns.title(n) for n in ("id", "height") if n in columns)}
    taken.update(titles_for(columns.table.columns, ("sd_east", "sd_north", "sd_height")))
    numbers, pairs, telling = [], [], False
    for title, cells in columns.table.columns.items():
        texts = [text[:100] for text in map(as_text, cells[:100]) if text]
        if title in taken or not texts:
            continue
        if all(map(_PAIR.fullmatch, texts)):
            pairs.append(title)
        elif all(map(_NUMBER.fullmatch, texts)) and not standard_name(title, _NO_COORDINATES):
            numbers.append(title)
            telling |= not all(map(_SMALL_WHOLE.fullmatch, texts))
    if suspects := pairs + (numbers if telling and len(numbers) > 1 else []):
        columns.find("positions-not-read", columns=listing(suspects))


def _coordinate(columns: Columns, name: str, grid: Grid) -> Floats:
    if grid.is_geographic:
        return np.degrees(columns.angles(name, AngleUnit.DEGREES))
    return columns.lengths(name, grid.unit if grid.definition else None) / grid.unit


def refuse_x_and_y(columns: Columns, prefix: str = "") -> None:
    """Ask, rather than guess, which of x and y (or their standard deviations) is east."""
    found = match_headers(columns.table.columns, (f"{prefix}x", f"{prefix}y"))
    if len(found) == 2:
        raise InputError(
            tr(
                "'{table}' has the columns {columns}, and which of x and y is east differs between "
                "countries. Rename them '{east}' and '{north}', or choose them under the advanced "
                "parameters.",
                table=columns.table.name,
                columns=listing(headers[0].title for headers in found.values()),
                east=f"{prefix}east",
                north=f"{prefix}north",
            )
        )


def _from_geocentric(columns: Columns, grid: Grid, points: Floats) -> tuple[Grid, Floats, Floats]:
    """Longitude, latitude and height on the same datum."""
    if np.isnan(points[:, 2]).all():
        points[:, 2] = columns.lengths("height", grid.unit) / grid.unit
    columns.refuse(
        "id",
        any_in_row(np.isnan(points)) & any_in_row(~np.isnan(points)),
        tr("A point in a geocentric CRS needs X, Y and Z. Use a layer with Z values."),
    )
    geographic, geodetic = grid.geocentric_to_geographic(points)
    geoid_height = columns.settings.geoid_height * columns.settings.length_unit.metres
    return geographic, geodetic[:, :2], geodetic[:, 2] - geoid_height


def _geodetic(columns: Columns, grid: Grid, position: Floats) -> Floats:
    """Longitude and latitude, NaN in a local plane. A position that has none is refused."""
    if not grid.is_on_earth:
        return np.full_like(position, np.nan)
    geodetic = grid.to_geodetic(position)
    columns.refuse(
        "id",
        np.isnan(geodetic[:, 0]) & ~np.isnan(position[:, 0]),
        tr(
            "The point lies outside the CRS '{crs}'. Check the order and the signs of its "
            "coordinates, and the layer's CRS.",
            crs=grid.name,
        ),
    )
    return geodetic
