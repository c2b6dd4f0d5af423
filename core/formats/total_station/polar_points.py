"""Where a sight puts its target, to judge the coordinates that a job later gives that name."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

from ..field_tables import SAME_POINT
from ..values import turn
from .job import Setup, Sight

_SAME_ORIENTATION = 0.1  # degrees; less may be the rounding of coordinates over a short line


def agrees(miss: float, distance: float) -> bool:
    """Whether a miss in metres is explained by centring (2 cm) and a grid's scale (500 ppm)."""
    return abs(miss) < 0.02 + 0.0005 * distance


def apart(first: complex | None, second: complex | None, distance: float = 0.0) -> bool | None:
    """Whether two places are two points; None if one is unknown. Long sights get more room."""
    if first is None or second is None:
        return None
    return abs(first - second) > SAME_POINT + 0.002 * distance


@dataclass(frozen=True)
class PolarPoint:
    """A target by direction and distance. `orients` says that it may be the backsight."""

    setup: Setup
    station: complex | None
    vector: complex
    orientation: float | None
    orients: bool

    @property
    def end(self) -> complex | None:
        """The target's place, if the station's place and the orientation are known."""
        if self.station is None or self.orientation is None:
            return None
        return self.station + self.vector * cmath.rect(1, math.radians(self.orientation))

    def miss(self, place: complex | None) -> float | None:
        """By how much it misses a place; without an orientation, only in its length."""
        if place is None or self.station is None:
            return None
        if self.end is None:
            return abs(abs(place - self.station) - abs(self.vector))
        return abs(place - self.end)

    def is_elsewhere(self, place: complex | None) -> bool:
        return bool(apart(self.miss(place), 0, abs(self.vector)))

    def gives(self, place: complex | None) -> bool:
        """Whether the place agrees with it, allowing for a grid's scale."""
        miss = self.miss(place)
        return miss is not None and agrees(miss, abs(self.vector))

    def is_seen_back(self, setup: Setup) -> bool:
        """Whether a setup measures the same line from its other end, and so stands on the point."""
        length = abs(self.vector)
        return any(
            sight.target == self.setup.station and agrees(distance - length, length)
            for sight in setup.sights
            if (distance := sight.horizontal_distance)
        )

    def reads_azimuth(self, place: complex | None) -> bool:
        """Whether it gives the place when its reading is taken as an azimuth."""
        return PolarPoint(self.setup, self.station, self.vector, 0.0, False).gives(place)


class Circle:
    """The orientation of one setup, as its sights come to show it."""

    def __init__(self, setup: Setup, station: complex | None) -> None:
        self.setup, self.station, self.orientation = setup, station, setup.orientation
        self._first = setup.sights[0].target if setup.sights else ""

    def aim(self, sight: Sight, target: complex | None) -> bool:
        """Take in a sight to a place. False if that contradicts the stated orientation."""
        if self.station is None or target in (None, self.station) or sight.reading is None:
            return True
        orientation = math.degrees(cmath.phase((target or 0j) - self.station)) - sight.reading
        if self.orientation is None:
            self.orientation = orientation
        return abs(turn(self.orientation, orientation)) < _SAME_ORIENTATION

    def polar_point(self, sight: Sight, name: str) -> PolarPoint | None:
        if sight.vector is None:
            return None
        orients = self.orientation is None and (name == self._first or bool(self.setup.computed))
        return PolarPoint(self.setup, self.station, sight.vector, self.orientation, orients)
