"""Where the GNSS positions of a controller's job lie in the job's own coordinates.

A controller stores a position twice: as latitude and longitude, and on its grid, after its datum
shift, geoid and localisation. The job's other points and its azimuths belong to the second, so that
is followed. The first shows whether the chosen CRS is the job's, and which way north lies.
Plane coordinates are complex here: east + i north, in metres.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...common.arrays import Floats, Ints
from ...geodesy.crs import Grid
from ...geodesy.similarity import Complexes, fit_similarity
from ...geodesy.transformation import Transformation
from .fixes import WGS84, Fix

# All in metres.
AGREES = 0.03
_SATELLITE_DATUM = 5.0  # from WGS 84 at most; classical datums lie tens or hundreds away
_SHORTEST_SIDE = 5.0  # to show a turn
_ROUNDING = 0.002
_NORTHWARD = np.array([0, 1e-5])  # degrees


@dataclass(frozen=True)
class Projection:
    """From longitude and latitude to a grid: on the grid's own datum, or by a `shift` to it."""

    grid: Grid
    shift: Transformation | None = None

    def __call__(self, degrees: Floats) -> Floats:
        return self.shift(degrees) if self.shift else self.grid.from_geodetic(np.radians(degrees))

    def plane(self, degrees: Floats) -> Complexes:
        east, north = (self(degrees) * self.grid.unit).T
        return east + 1j * north

    def turns(self, degrees: Floats) -> Floats:
        """Radians anticlockwise from grid north to true north."""
        east, north = self.grid.to_metres(self(degrees + _NORTHWARD) - self(degrees)).T
        return np.arctan2(-east, north)

    @property
    def accuracy(self) -> float:
        """Metres by which a controller's projection may differ from this one."""
        return AGREES + (2 * (self.shift.operation.accuracy or 0.0) if self.shift else 0.0)


def degrees_of(fixes: list[Fix]) -> Floats:
    return np.array([(fix.longitude, fix.latitude) for fix in fixes])


def projections(grid: Grid, fixes: list[Fix]) -> list[Projection]:
    """The ways to the grid, the likelier first.

    Corrections come in the country's satellite datum, such as NAD83 or ETRS89, and so do the
    latitudes. No receiver works in a classical datum, to which they must be shifted.
    """
    degrees = degrees_of(fixes)
    if not grid.is_projected:
        longitude, latitude = degrees[len(degrees) // 2]
        local = f"+proj=sterea +lon_0={longitude:.9f} +lat_0={latitude:.9f} +datum=WGS84"
        return [Projection(Grid(local))]
    own = Projection(grid)
    shifted = Projection(grid, Transformation(Grid(WGS84), grid, degrees))
    gap = abs(own.plane(degrees[:1]) - shifted.plane(degrees[:1]))[0]
    modern = abs(grid.ellipsoid[0] - 6_378_137) < 1 and not gap > _SATELLITE_DATUM
    return [own, shifted] if modern else [shifted, own]


class JobGrid:
    """The similarity from a projection of the fixes to their coordinates in the job.

    `gap` is the largest distance between the two, and `misfit` what the similarity leaves of it.
    `factor` holds its scale and turn; it is None where the fixes lie too close together to tell.
    """

    def __init__(self, projection: Projection, fixes: list[Fix]) -> None:
        self.projection = projection
        self.stated = [fix for fix in fixes if fix.on_grid]
        self._projected = projection.plane(degrees_of(self.stated)) if self.stated else np.zeros(0)
        self._own = np.array([complex(*fix.on_grid[:2]) for fix in self.stated if fix.on_grid])
        gaps = np.nan_to_num(np.abs(self._own - self._projected), nan=math.inf, posinf=math.inf)
        self.gap = float(gaps.max(initial=0))
        self.factor: complex | None = None
        self.misfit = self.extent = 0.0
        if self.stated and math.isfinite(self.gap):
            fit = fit_similarity(self._projected, self._own)
            self.extent = 2 * float(np.abs(self._projected - fit.source_centre).max())
            self.factor = fit.factor if self.extent > _SHORTEST_SIDE else None
            fitted = fit._replace(factor=self.factor or 1)(self._projected)
            self.misfit = float(np.abs(self._own - fitted).max())

    @property
    def is_the_crs(self) -> bool:
        return self.gap <= self.projection.accuracy

    @property
    def is_one_system(self) -> bool:
        """Whether one similarity holds for all, but for the change in a projection's scale."""
        return self.misfit < 2 * AGREES + 1e-4 * self.extent

    @property
    def stretch(self) -> float:
        """The job's scale against the projection's, less 1; 0 if rounding could explain it."""
        stretch = abs(self.factor or 1) - 1
        return stretch if abs(stretch) * self.extent > _ROUNDING + 2 * self.misfit else 0.0

    @property
    def has_ellipsoidal_heights(self) -> bool:
        return all(abs(separation) < _ROUNDING for _, separation in self._separations())

    def _separations(self) -> list[tuple[int, float]]:
        """The ellipsoidal height less the job's, for each stated fix that has both."""
        return [
            (index, fix.height - fix.on_grid[2])
            for index, fix in enumerate(self.stated)
            if fix.on_grid and fix.on_grid[2] is not None and fix.height is not None
        ]

    def places(self, fixes: list[Fix]) -> Floats:
        """East, north and height. A fix that has none in the job goes by the nearest that has."""
        plane = self.projection.plane(degrees_of(fixes))
        heights = np.array([fix.height for fix in fixes], dtype=float)
        if separations := self._separations():
            rows, values = map(np.array, zip(*separations))
            heights -= values[_nearest(self._projected[rows], plane)]
        if self.stated:
            near = _nearest(self._projected, plane)
            plane = self._own[near] + self._similarity * (plane - self._projected[near])
        places = np.column_stack([plane.real, plane.imag, heights])
        for place, fix in zip(places, fixes):
            if fix.on_grid and self.stated:
                own = np.array(fix.on_grid, dtype=float)
                place[:] = np.where(np.isnan(own), place, own)
        return places

    def turns(self, fixes: list[Fix]) -> Floats:
        """Radians anticlockwise from the job's north to true north."""
        return self.projection.turns(degrees_of(fixes)) + np.angle(self._similarity)

    @property
    def _similarity(self) -> complex:
        return self.factor if self.factor and self.gap > AGREES and self.is_one_system else 1


def _nearest(among: Complexes, to: Complexes) -> Ints:
    tree = cKDTree(np.column_stack([among.real, among.imag]))
    return np.asarray(tree.query(np.nan_to_num(np.column_stack([to.real, to.imag])))[1])
