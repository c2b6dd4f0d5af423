"""Where a CRS is meant to be used, and how far positions lie outside of that."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats, wrap
from .crs import Grid

EARTH_RADIUS = 6_371_000.0
# Metres: the bounds of `Area.margin`.
_LEAST_MARGIN, _MOST_MARGIN = 50e3, 550e3


@dataclass(frozen=True)
class Area:
    """An area of use: its middle and its half-widths, as longitude and latitude in radians."""

    middle: Floats
    half: Floats

    @classmethod
    def of(cls, grid: Grid) -> Area | None:
        """None for a CRS that states none, as a custom one."""
        if grid.bounds is None:
            return None
        west, south, east, north = grid.bounds
        half = np.array([(east - west) % 360 or 360, north - south]) / 2
        return cls(np.radians(half + np.array([west, south])), np.radians(half))

    @property
    def margin(self) -> float:
        """The metres beyond its edge at which a grid is still in ordinary use.

        Countries stretch one UTM zone over all their land; a small grid is not taken so far.
        """
        east, north = self.half * EARTH_RADIUS
        reach = math.hypot(east * math.cos(self.middle[1]), north)
        return min(max(reach, _LEAST_MARGIN), _MOST_MARGIN)

    def beyond(self, geodetic: Floats) -> Floats:
        """Roughly how many metres each position lies outside: 0 inside, infinite for NaN."""
        known = np.isfinite(geodetic).all(axis=1)
        offset = geodetic[known] - self.middle
        offset[:, 0] = wrap(offset[:, 0])
        east, north = np.maximum(np.abs(offset) - self.half, 0).T
        metres = np.full(len(geodetic), np.inf)
        metres[known] = EARTH_RADIUS * np.hypot(east * np.cos(geodetic[known, 1]), north)
        return metres
