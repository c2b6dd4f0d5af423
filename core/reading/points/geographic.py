"""Columns of latitude and longitude: decimal or sexagesimal, signed or with a hemisphere."""

from __future__ import annotations

import re
from copy import copy
from dataclasses import replace

import numpy as np

from ...common.arrays import Bools, Floats, objects
from ...common.errors import InputError
from ...common.language import tr
from ...common.quantities import unpack
from ...common.settings import AngleUnit
from ...geodesy.area import EARTH_RADIUS
from ...geodesy.crs import Grid
from ..columns.cells import as_text
from ..columns.headers import split_unit
from ..columns.typed import Columns

# O and Ø are east in German and Danish. V is left out: it is west in one language, east in another.
_SIGNS = {"latitude": {"n": 1, "s": -1}, "longitude": {"e": 1, "o": 1, "ø": 1, "w": -1}}
_LETTER_FIRST = re.compile(r"([^\W\d_º])\s*([-+\d].*)")
_LETTER_LAST = re.compile(r"(.*\d.*?)\s*([nsewoøivzj])", re.IGNORECASE)
_ENDS_IN_SECONDS = re.compile(r".*\d\s*m\s*[\d.,]+\s*s", re.IGNORECASE)
_GRS80_MAJOR = 6_378_137.0
# Metres. No two datums differ by more.
_ANY_DATUM_SHIFT = 3000.0


def split_hemisphere(text: str) -> tuple[str, str]:
    """An angle without its letter, and the letter in lower case.

    >>> split_hemisphere("33°52.1' S"), split_hemisphere("46d 03m 10s")
    (("33°52.1'", 's'), ('46d 03m 10s', ''))
    """
    if len(text) < 100:
        if match := _LETTER_FIRST.fullmatch(text):
            return match[2], match[1].lower()
        if not _ENDS_IN_SECONDS.fullmatch(text) and (match := _LETTER_LAST.fullmatch(text)):
            return match[1], match[2].lower()
    return text, ""


def read_geographic(columns: Columns, grid: Grid, wanted: Bools) -> Floats:
    """x and y in the CRS for the wanted rows, from latitudes and longitudes on its datum."""
    part = copy(columns)
    part.keep(wanted)
    geodetic = np.column_stack([_angles(part, "longitude"), _angles(part, "latitude")])
    empty = np.isnan(geodetic)
    if empty.all():
        return geodetic
    if not (grid.is_geographic or grid.is_projected):
        raise InputError(
            tr(
                "'{table}' has latitudes and longitudes, but no CRS that says on which datum. "
                "Choose one as the CRS of the table (CONTROL_CRS), such as EPSG:4326 for WGS 84.",
                table=columns.table.name,
            )
        )
    for axis, name in enumerate(("longitude", "latitude")):
        part.refuse(
            name,
            empty[:, axis] & ~empty[:, 1 - axis],
            tr("A position needs both latitude and longitude. Fill in both, or neither."),
        )
    part.refuse(
        "latitude",
        np.abs(geodetic[:, 1]) > np.pi / 2 + 1e-12,
        tr("A latitude is at most 90°. Check whether it has changed places with the longitude."),
    )
    _check_packed(part, geodetic)
    position = grid.from_geodetic(geodetic)
    part.refuse(
        "latitude",
        np.isnan(position[:, 0]) & ~empty[:, 0],
        tr("'{crs}' does not reach this point. Correct it, or the CRS.", crs=grid.name),
    )
    if grid.is_projected:
        # Satellite datums agree within a metre or two; older ones have ellipsoids of their own.
        is_modern = abs(grid.ellipsoid[0] - _GRS80_MAJOR) < 0.5
        columns.find(
            "latitudes-projected" if is_modern else "latitudes-on-old-datum", crs=grid.name
        )
    return position


def compare_geographic(columns: Columns, grid: Grid, geodetic: Floats) -> None:
    """Doubt the CRS if it puts grid positions far from the latitudes and longitudes beside them."""
    probe = copy(columns)
    probe.unitless = set()
    try:
        stated = np.column_stack([_angles(probe, "longitude"), _angles(probe, "latitude")])
    except InputError:  # they are something else, and are not needed
        return
    both = np.isfinite(stated + geodetic).all(axis=1) & (stated != 0).all(axis=1)
    degrees, geodetic = np.degrees(stated[both]), geodetic[both]
    # A width and a length may be called "Breite" and "Länge", but have not so many decimals.
    is_named = "lat" in columns.title("latitude").lower()
    if not both.any() or not (is_named or np.abs(degrees - degrees.round(4)).max() > 1e-9):
        return
    gaps = []
    for reading in (degrees, unpack(degrees)):
        east, north = (np.radians(reading) - geodetic).T
        chord = np.hypot(2 * np.sin(east / 2) * np.cos(geodetic[:, 1]), north)
        gaps.append(np.median(chord) * EARTH_RADIUS)
    if (gap := float(np.nanmin(gaps))) > _ANY_DATUM_SHIFT:
        columns.find("latitudes-disagree", crs=grid.name, km=gap / 1000, effect=gap)


def _letters_beside(columns: Columns, name: str) -> list[str] | None:
    """The hemispheres, if a column of their own follows the angles."""
    titles = list(columns.table.columns)
    for title in titles[titles.index(columns.title(name)) + 1 :][:1]:
        cells = columns.table.columns[title]
        letters = [as_text(cells[row]).lower() for row in columns.rows.tolist()]
        if {*letters} - {""} <= _SIGNS[name].keys() and any(letters):
            return letters
    return None


def _check_packed(columns: Columns, geodetic: Floats) -> None:
    """Beside packed angles, a bare 46.0312 may well mean 46°03′12″."""
    is_bare = "latitude" in columns.unitless and not split_unit(columns.title("latitude"))[1]
    if columns.settings.angle_unit is not AngleUnit.PACKED or not is_bare:
        return
    degrees = np.degrees(geodetic[np.isfinite(geodetic).all(axis=1)]).round(11)
    gap = np.abs(unpack(degrees) - degrees).max()
    if gap > 0:  # NaN if minutes or seconds would pass 60: then they are not packed
        columns.find("latitudes-packed", effect=float(np.radians(gap)) * EARTH_RADIUS)


def _angles(columns: Columns, name: str) -> Floats:
    """Radians, north and east positive. Bare numbers are degrees, whatever the angle unit."""
    parts = [split_hemisphere(text) for text in columns.texts(name).tolist()]
    if letters := _letters_beside(columns, name):
        parts = [(angle, own or letter) for (angle, own), letter in zip(parts, letters)]
    if not any(letter for _, letter in parts):
        return columns.angles(name, AngleUnit.DEGREES)
    signs = np.array([_SIGNS[name].get(letter, 0) if letter else 1 for _, letter in parts])
    columns.refuse(
        name,
        signs == 0,
        tr("Write N (north) or S (south) with a latitude, and E or W with a longitude."),
    )
    cells = np.full(len(columns.table), None, dtype=object)
    cells[columns.rows] = objects([angle for angle, _ in parts])
    bare = copy(columns)
    bare.table = replace(
        columns.table, columns={**columns.table.columns, columns.title(name): cells}
    )
    angles = bare.angles(name, AngleUnit.DEGREES)
    return np.where(signs < 0, -np.abs(angles), angles)
