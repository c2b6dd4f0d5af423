"""Frames: where points are in space, and which way east, north and up point there.

A *place* is a point's three numbers in a frame: grid east, grid north and height in the plane;
longitude, latitude and height on the Earth. Corrections are always metres east, north and up.
Heights are above the geoid, so a place that moves east or north follows the geoid.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..common.arrays import Floats, Ints, apply, apply_transposed, wrap
from ..common.settings import MeasuredOn, Settings
from .crs import Grid
from .geoid import Geoid, geoid_for

# Metres. Over this, rounding and a projection's curvature both stay below a part in 10⁹.
_STEP = 64.0


@dataclass(frozen=True)
class Configuration:
    """Places with their Cartesian coordinates, their axes as rows, and how the axes turn.

    `curvature` is that turning per metre: the tilt going east, the tilt going north, and the
    convergence of the meridians going east. `separation` is the geoid's height, and
    `is_deflected` says that its slope tilts the verticals. `axes` are always the ellipsoid's.
    """

    frame: Frame
    places: Floats
    cartesian: Floats
    axes: Floats
    curvature: Floats
    separation: Floats | float = 0.0
    is_deflected: bool = False

    @cached_property
    def slope(self) -> Floats | None:
        """The geoid's rise per metre east and north; None without a model of it."""
        geoid = self.frame.geoid
        return None if geoid is None else geoid.slopes(self.places[:, :2], self.curvature)

    @cached_property
    def tangents(self) -> Floats:
        """How the Cartesian coordinates change with each of a place's corrections, as rows."""
        if self.slope is None:
            return self.axes
        tangents = self.axes.copy()
        tangents[:, :2] += self.slope[:, :, None] * self.axes[:, 2:]
        return tangents

    @cached_property
    def plumb_axes(self) -> Floats:
        """The axes of a levelled instrument: up is square to the geoid.

        They are tilted and not turned, so azimuths stay geodetic: Laplace's η·tan φ is left out.
        """
        if not self.is_deflected or self.slope is None:
            return self.axes
        up = self.axes[:, 2] - apply_transposed(self.axes[:, :2], self.slope)
        up /= np.linalg.norm(up, axis=1)[:, None]
        east = self.tangents[:, 0] / np.linalg.norm(self.tangents[:, 0], axis=1)[:, None]
        return np.stack([east, np.cross(up, east), up], axis=1)

    def distances(self, first: Ints, second: Ints) -> Floats:
        """The straight distance between each pair of points."""
        return np.linalg.norm(self.cartesian[second] - self.cartesian[first], axis=1)

    def north(self, points: Ints, true: bool) -> tuple[Floats, Floats]:
        """The bearing of true or grid north in the points' own axes, and its gradient."""
        distinct, index = np.unique(points, return_inverse=True)
        places = self.places[distinct]
        gradient = np.zeros((len(places), 3))
        for axis, step in enumerate(_STEP * np.eye(3)[:2]):
            ahead, behind = (
                self.frame.north(self.frame.moved(places, sign * step), true) for sign in (1, -1)
            )
            gradient[:, axis] = wrap(ahead - behind) / (2 * _STEP)
        return self.frame.north(places, true)[index], gradient[index]

    def on_grid(self, points: Ints) -> tuple[Floats, Floats]:
        """Grid east and north in metres, and their derivatives by east, north and up."""
        distinct, index = np.unique(points, return_inverse=True)
        places = self.places[distinct]
        jacobian = np.zeros((len(places), 2, 3))
        jacobian[:, :, :2] = self.frame.grid_jacobian(places)
        return self.frame.grid.to_metres(self.frame.positions(places))[index], jacobian[index]


def axes_of(jacobian: Floats) -> Floats:
    """Unit vectors along a map's east and north, as rows, from its Jacobian by ground metres.

    North is the way along which the map's east stays constant. East is square to it on the
    ground, also where the projection is not conformal.
    """
    east = jacobian[:, 0] / np.linalg.norm(jacobian[:, 0], axis=1)[:, None]
    return np.stack([east, np.column_stack([-east[:, 1], east[:, 0]])], axis=1)


class Frame(ABC):
    """The space in which a survey is computed."""

    refraction = 0.0
    geoid: Geoid | None = None

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.has_grid = not grid.is_geographic

    @abstractmethod
    def places(self, position: Floats, height: Floats) -> Floats:
        """Places from x and y in the control's CRS."""

    @abstractmethod
    def positions(self, places: Floats) -> Floats:
        """x and y in the control's CRS."""

    @abstractmethod
    def configuration(self, places: Floats) -> Configuration:
        """The geometry at these places."""

    @abstractmethod
    def moved(self, places: Floats, shift: Floats) -> Floats:
        """The places after a shift east, north and up."""

    @abstractmethod
    def north(self, places: Floats, true: bool) -> Floats:
        """The bearing of true or grid north in the places' own axes."""

    @abstractmethod
    def grid_jacobian(self, places: Floats) -> Floats:
        """The derivatives of grid east and north, in metres, by east and north."""

    @abstractmethod
    def from_horizon(self, plane: Floats, height: Floats, centres: Configuration) -> Floats:
        """The places that lie at `plane` in the horizons of `centres`; see `in_horizon`."""

    def in_horizon(self, places: Floats, centres: Configuration) -> Floats:
        """East and north of each place in the horizon of its centre."""
        return apply(centres.axes, self.configuration(places).cartesian - centres.cartesian)[:, :2]

    def grid_axes(self, places: Floats) -> Floats:
        """The control's grid east and north as unit vectors in the places' own axes."""
        if not self.has_grid:
            return np.tile(np.eye(2), (len(places), 1, 1))
        return axes_of(self.grid_jacobian(places))

    def jacobian(self, mapping: Callable[[Floats], Floats], places: Floats) -> Floats:
        """The derivatives of a map's two coordinates by metres east and north."""
        centre = mapping(places)
        jacobian = np.empty((len(places), 2, 2))

        def slopes(rows: Ints | slice, step: Floats) -> list[Floats]:
            ends = (mapping(self.moved(places[rows], sign * step)) for sign in (1, -1))
            return [s * (end - centre[rows]) / step.sum() for s, end in zip((1, -1), ends)]

        for axis, step in enumerate(_STEP * np.eye(3)[:2]):
            ahead, behind = slopes(slice(None), step)
            jacobian[:, :, axis] = (ahead + behind) / 2
            # The map jumps here: at the antimeridian, or between two datum transformations.
            size = np.linalg.norm(ahead, axis=1)
            jumps = np.flatnonzero(~(np.linalg.norm(ahead - behind, axis=1) < 1e-3 * size))
            if len(jumps):
                ahead, behind = slopes(jumps, step / 1000)
                sizes = [np.nan_to_num(np.abs(s).sum(axis=1), nan=np.inf) for s in (ahead, behind)]
                jacobian[jumps, :, axis] = np.where((sizes[0] < sizes[1])[:, None], ahead, behind)
        return jacobian


class Plane(Frame):
    """The control's grid taken as a plane, true to scale, with the same axes everywhere."""

    def places(self, position: Floats, height: Floats) -> Floats:
        return np.column_stack([self.grid.to_metres(position), height])

    def positions(self, places: Floats) -> Floats:
        return self.grid.from_metres(places[:, :2])

    def configuration(self, places: Floats) -> Configuration:
        axes = np.tile(np.eye(3), (len(places), 1, 1))
        return Configuration(self, places, places, axes, np.zeros_like(places))

    def moved(self, places: Floats, shift: Floats) -> Floats:
        return places + shift

    def north(self, places: Floats, true: bool) -> Floats:
        if not (true and self.grid.is_on_earth):
            return np.zeros(len(places))
        earth = Earth(self.grid)
        meridian = earth.grid_jacobian(earth.places(self.positions(places), places[:, 2]))[:, :, 1]
        return np.arctan2(meridian[:, 0], meridian[:, 1])

    def grid_jacobian(self, places: Floats) -> Floats:
        return np.tile(np.eye(2), (len(places), 1, 1))

    def from_horizon(self, plane: Floats, height: Floats, centres: Configuration) -> Floats:
        return np.column_stack([centres.places[:, :2] + plane, height])


class Earth(Frame):
    """Geocentric space on the control's datum.

    A `geoid` replaces the one `geoid_height`. The vertical is the ellipsoid's normal, or with
    `deflections` that geoid's.
    """

    def __init__(
        self,
        grid: Grid,
        geoid_height: float = 0.0,
        refraction: float = 0.0,
        geoid: Geoid | None = None,
        deflections: bool = True,
    ) -> None:
        super().__init__(grid)
        self.geoid, self.deflections = geoid, deflections
        self.geoid_height = geoid_height
        self.refraction = refraction
        self._major, self._eccentricity2 = grid.ellipsoid

    def places(self, position: Floats, height: Floats) -> Floats:
        return np.column_stack([self.grid.to_geodetic(position), height])

    def positions(self, places: Floats) -> Floats:
        return self.grid.from_geodetic(places[:, :2])

    def configuration(self, places: Floats) -> Configuration:
        longitude, latitude, height = places.T
        separation = self.geoid.continued(places[:, :2]) if self.geoid else self.geoid_height
        height = height + separation
        sin, cos = np.sin(latitude), np.cos(latitude)
        axes = horizon(longitude, latitude)
        w2 = 1 - self._eccentricity2 * sin**2
        prime_vertical = self._major / np.sqrt(w2)
        meridian = prime_vertical * (1 - self._eccentricity2) / w2
        cartesian = (prime_vertical + height)[:, None] * axes[:, 2]
        cartesian[:, 2] -= self._eccentricity2 * prime_vertical * sin
        along_east = 1 / (prime_vertical + height)
        convergence = along_east * sin / np.maximum(cos, 1e-9)
        curvature = np.column_stack([along_east, 1 / (meridian + height), convergence])
        return Configuration(self, places, cartesian, axes, curvature, separation, self.deflections)

    def moved(self, places: Floats, shift: Floats) -> Floats:
        # Tilting the normal, unlike adding to the longitude, also works at a pole.
        configuration = self.configuration(places)
        tilt = shift * configuration.curvature
        tilt[:, 2] = 1
        x, y, z = apply_transposed(configuration.axes, tilt).T
        longitude = places[:, 0] + wrap(np.arctan2(y, x) - places[:, 0])
        moved = np.column_stack([longitude, np.arctan2(z, np.hypot(x, y)), places[:, 2]])
        still = ~tilt[:, :2].any(axis=1)
        moved[still] = places[still]
        moved[:, 2] += shift[..., 2]
        return moved

    def north(self, places: Floats, true: bool) -> Floats:
        if true:
            return np.zeros(len(places))
        north = self.grid_axes(places)[:, 1]
        return np.arctan2(north[:, 0], north[:, 1])

    def grid_jacobian(self, places: Floats) -> Floats:
        return self.jacobian(lambda at: self.grid.to_metres(self.positions(at)), places)

    def from_horizon(self, plane: Floats, height: Floats, centres: Configuration) -> Floats:
        places = np.column_stack([centres.places[:, :2], height])
        for _ in range(30):
            gap = plane - self.in_horizon(places, centres)
            if not (np.abs(gap) > 1e-6).any():
                break
            shift = apply_transposed(centres.axes[:, :2], gap)
            places = self.moved(places, apply(self.configuration(places).axes, shift) * (1, 1, 0))
        places[:, 2] = height  # a point with no position keeps its height
        return places


def horizon(longitude: Floats, latitude: Floats) -> Floats:
    """East, north and up as rows, in geocentric axes."""
    sin_lon, cos_lon = np.sin(longitude), np.cos(longitude)
    sin_lat, cos_lat = np.sin(latitude), np.cos(latitude)
    east = [-sin_lon, cos_lon, 0 * sin_lon]
    north = [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat]
    up = [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]
    return np.stack([*east, *north, *up], axis=1).reshape(-1, 3, 3)


def frame_for(grid: Grid, settings: Settings) -> Frame:
    """The Earth for measurements on the ground, if the control is tied to it; else the plane."""
    if grid.is_geographic or (grid.is_on_earth and settings.measured_on is MeasuredOn.GROUND):
        geoid_height = settings.geoid_height * settings.length_unit.metres
        geoid = geoid_for(grid, settings)
        return Earth(grid, geoid_height, settings.refraction, geoid, settings.deflections)
    return Plane(grid)
