"""Coordinate reference systems, through pyproj. Coordinates are x and y in the order QGIS uses."""

from __future__ import annotations

import math
import re
from functools import cached_property
from typing import TypeVar

import numpy as np
from pyproj import CRS, Transformer
from pyproj.enums import TransformDirection
from pyproj.exceptions import ProjError

from ..common.arrays import Floats
from ..common.errors import InputError
from ..common.language import excerpt, tr

_COMPASS = {"east": (1, 0), "west": (-1, 0), "north": (0, 1), "south": (0, -1)}
_ZONAL = re.compile("Transverse Mercator|Oblique|Lambert Conic|Krovak|Cassini")
_Part = TypeVar("_Part")


def _required(part: _Part | None, crs: CRS) -> _Part:
    """A part of a CRS that only some have, such as an ellipsoid."""
    if part is None:
        raise _unusable(crs)
    return part


def _unusable(crs: CRS) -> InputError:
    return InputError(tr("PROJ cannot compute in '{crs}'. Choose another CRS.", crs=crs.name))


def _unbound(crs: CRS) -> CRS:
    """The CRS itself, without a datum shift that is attached to it."""
    return _required(crs.source_crs, crs) if crs.is_bound else crs


def _parsed(definition: str | None) -> CRS | None:
    if not definition:
        return None
    try:
        crs = CRS.from_user_input(definition)
    except ProjError:
        raise InputError(
            tr("The CRS '{crs}' is not understood. Choose another.", crs=excerpt(definition))
        ) from None
    # GeoPackages store "no CRS" as one of two systems with such names.
    return None if crs.name.lower().startswith("undefined") else crs


def _vertical_unit(crs: CRS) -> float | None:
    """Metres of height in one unit of Z; negative for a depth, None without a vertical axis."""
    for part in crs.sub_crs_list or [crs]:
        for axis in _unbound(part).axis_info:
            if sign := {"up": 1, "down": -1}.get(axis.direction.lower()):
                return float(sign * axis.unit_conversion_factor)
    return None


def transform(
    transformer: Transformer, xy: Floats, inverse: bool = False, epoch: float | None = None
) -> Floats:
    """Transform the finite rows; NaN for the others, and for those that fail."""
    result = np.full((len(xy), 2), np.nan)
    valid = np.isfinite(xy).all(axis=1)
    columns = xy[valid].T
    if epoch is not None:  # the time follows z, which is 0 on a map
        columns = np.vstack([columns, np.outer((0, epoch), np.ones(valid.sum()))])
    if valid.any():
        # pyproj mistakes an array of one element for a scalar, which NumPy deprecates.
        given = columns.tolist() if valid.sum() == 1 else columns
        direction = TransformDirection.INVERSE if inverse else TransformDirection.FORWARD
        if epoch is None:
            x, y = transformer.transform(given[0], given[1], direction=direction)
        else:
            x, y, z, time = given
            x, y = transformer.transform(x, y, z, time, direction=direction)[:2]
        result[valid] = np.column_stack([x, y])
    result[~np.isfinite(result).all(axis=1)] = np.nan
    return result


class Grid:
    """A CRS, or the absence of one. `unit` is the metres in a unit of a plane with no CRS.

    `compass` turns x and y into grid east and grid north. It is the identity except where axes
    point south or west. `vertical_unit` is the metres in a unit of Z, if the CRS has heights.
    With no CRS, `drawn_unit` is the metres in a unit of the layer that the points came from.
    """

    def __init__(self, definition: str | None, unit: float = 1.0) -> None:
        crs = _parsed(definition)
        self.horizontal = crs.sub_crs_list[0] if crs is not None and crs.is_compound else crs
        self.vertical_unit = None if crs is None else _vertical_unit(crs)
        self.definition = None if crs is None else definition
        self.unit = self.drawn_unit = unit
        self.compass = np.eye(2)
        self.name = tr("no CRS")
        self.is_on_earth = self.is_geographic = self.is_geocentric = False
        if self.horizontal is None:
            return
        self._crs = crs = _unbound(self.horizontal)
        self.name = crs.name
        self.is_on_earth = crs.geodetic_crs is not None
        self.is_geographic, self.is_geocentric = crs.is_geographic, crs.is_geocentric
        self.unit = 1.0 if self.is_geographic else crs.axis_info[0].unit_conversion_factor
        directions = [axis.direction.lower() for axis in crs.axis_info[:2]]
        if directions != ["north", "east"] and all(name in _COMPASS for name in directions):
            compass = np.array([_COMPASS[name] for name in directions], dtype=float).T
            # Polar grids call both axes "south" or "north"; their y is grid north.
            if abs(np.linalg.det(compass)) > 0.5:
                self.compass = compass

    @property
    def is_projected(self) -> bool:
        return self.is_on_earth and not self.is_geographic and not self.is_geocentric

    @property
    def ellipsoid(self) -> tuple[float, float]:
        """The semi-major axis in metres and the first eccentricity squared."""
        shape = _required(self._crs.ellipsoid, self._crs)
        return shape.semi_major_metre, 1 - (shape.semi_minor_metre / shape.semi_major_metre) ** 2

    @cached_property
    def bounds(self) -> tuple[float, float, float, float] | None:
        """The area of use, if the CRS states one: west, south, east and north in degrees."""
        if not self.is_on_earth:
            return None
        # A compound CRS states the area for the whole, and not for its parts.
        area = self._crs.area_of_use or CRS.from_user_input(self.definition).area_of_use
        return None if area is None else area.bounds

    @property
    def is_zonal(self) -> bool:
        """Whether the projection is of a kind that is made for a zone with a scale near 1."""
        conversion = self._crs.coordinate_operation if self.is_projected else None
        return conversion is not None and bool(_ZONAL.search(conversion.method_name))

    def differs_from(self, metres: float) -> bool:
        """Whether this is a grid in another unit. The two kinds of foot count as one."""
        return (
            not self.is_geographic and bool(self.definition) and abs(self.unit / metres - 1) > 1e-3
        )

    def same_as(self, other: Grid) -> bool:
        if self.horizontal is None or other.horizontal is None:
            return self.horizontal is other.horizontal
        return bool(self.horizontal.equals(other.horizontal))

    def to_metres(self, xy: Floats) -> Floats:
        """Grid east and north in metres."""
        return xy @ self.compass.T * self.unit

    def from_metres(self, plane: Floats) -> Floats:
        return plane @ self.compass / self.unit

    @cached_property
    def _geodetic(self) -> tuple[Transformer, float, Floats]:
        """The way to the CRS's own longitude and latitude, their unit, and the prime meridian."""
        base = _required(self._crs.geodetic_crs, self._crs)
        while base.is_derived:
            base = _required(base.source_crs, self._crs)
        unit = base.axis_info[0].unit_conversion_factor
        prime = _required(base.prime_meridian, self._crs)
        meridian = prime.longitude * float(prime.unit_conversion_factor)
        try:
            transformer = Transformer.from_crs(self._crs, base, always_xy=True)
        except ProjError:
            raise _unusable(self._crs) from None
        return transformer, unit, np.array([meridian, 0.0])

    def from_geodetic(self, geodetic: Floats) -> Floats:
        """x and y from longitude (east of Greenwich) and latitude, in radians."""
        transformer, unit, meridian = self._geodetic
        return transform(transformer, (geodetic - meridian) / unit, inverse=True)

    def to_geodetic(self, xy: Floats) -> Floats:
        """Longitude and latitude in radians; NaN outside the projection."""
        transformer, unit, meridian = self._geodetic
        geodetic = transform(transformer, xy) * unit + meridian
        if self.is_projected:
            # Some inverse projections are series good to a millimetre; one correction mends that.
            error = self.from_geodetic(geodetic) - xy
            error[~(np.abs(error).max(axis=1) * self.unit < 1)] = np.nan
            geodetic = transform(transformer, xy - error) * unit + meridian
        geodetic[~(np.abs(geodetic[:, 1]) <= math.pi / 2 + 1e-12)] = np.nan
        return geodetic

    def geocentric_to_geographic(self, xyz: Floats) -> tuple[Grid, Floats]:
        """For a geocentric CRS: its geographic twin, and degrees and ellipsoidal heights in it."""
        datum = {key: part for key, part in self._crs.to_json_dict().items() if "datum" in key}
        axes = CRS("OGC:CRS84").to_json_dict()["coordinate_system"]
        twin = CRS.from_json_dict(
            {"type": "GeographicCRS", "name": self.name, **datum, "coordinate_system": axes}
        )
        transformer = Transformer.from_crs(self._crs, twin.to_3d(), always_xy=True)
        geodetic = np.column_stack(transformer.transform(*xyz.T.tolist()))
        return Grid(twin.to_wkt()), np.where(np.isfinite(geodetic), geodetic, np.nan)
