"""What a total station recorded, in the file's order, in degrees and metres."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import takewhile
from typing import NamedTuple

from ...common.language import tr
from ..values import Damaged


class Position(NamedTuple):
    east: float | None = None
    north: float | None = None
    height: float | None = None

    def check(self) -> Position:
        """Itself, if it has both east and north or neither."""
        if (self.east is None) != (self.north is None):
            raise Damaged
        return self

    def updated(self, other: Position) -> Position:
        """With the coordinates that the other one has in place of its own."""
        return Position(*(old if new is None else new for old, new in zip(self, other)))

    @property
    def plane(self) -> complex | None:
        """North + i east, so that an azimuth is the argument of a difference."""
        return None if self.east is None or self.north is None else complex(self.north, self.east)


@dataclass
class Stored:
    """A point's coordinates. `computed` is None where the file does not say who made them."""

    line: int
    name: str
    position: Position
    computed: bool | None = None
    code: str = ""


@dataclass
class Sight:
    """One pointing. `position` is where the instrument put the target.

    A side shot stores a new point, so a later one of its name may overwrite it; a check does not.
    """

    line: int
    target: str
    direction: float | None = None
    zenith: float | None = None
    slope: float | None = None
    distance: float | None = None
    dh: float | None = None
    azimuth: float | None = None
    hi: float | None = None
    ht: float | None = None
    code: str = ""
    position: Position = field(default_factory=Position)
    is_side_shot: bool = False

    def check(self) -> Sight:
        """Itself, without the values that were not measured; or `Damaged`."""
        self._drop_unmeasured()
        angles = [a for a in (self.direction, self.azimuth, self.zenith) if a is not None]
        lengths = [d for d in (self.slope, self.distance) if d is not None]
        negative = any(value < 0 for value in (*lengths, self.zenith or 0))
        if not self.target or negative or any(abs(angle) > 360 for angle in angles):
            raise Damaged
        if not angles and not lengths and self.dh is None:
            raise Damaged(tr("nothing was measured"))
        return self

    def _drop_unmeasured(self) -> None:
        """Drop the zeros that stand for no distance, and what follows from the other values."""
        self.slope, self.distance = self.slope or None, self.distance or None
        if self.zenith is not None:
            self.dh = None
        if self.slope and self.zenith is not None:
            self.distance = None
        elif self.distance:
            self.slope = None

    def take_as_face_two(self) -> None:
        """Without a zenith angle to show the face, the direction must be that of face one."""
        if self.zenith is None and self.direction is not None:
            self.direction = (self.direction + 180) % 360

    def put_on_circle(self, orientation: float | None) -> None:
        """An azimuth from an oriented circle is a reading, and shares the backsight's error."""
        if self.azimuth is not None and orientation is not None:
            self.direction, self.azimuth = (self.azimuth - orientation) % 360, None

    @property
    def face_two(self) -> bool:
        return self.zenith is not None and self.zenith % 360 > 180

    @property
    def reading(self) -> float | None:
        """The direction as face one would show it."""
        return None if self.direction is None else (self.direction + 180 * self.face_two) % 360

    @property
    def horizontal_distance(self) -> float | None:
        """As recorded, or from the slope distance and the zenith angle."""
        if self.slope is None or self.zenith is None:
            return self.distance
        return self.slope * abs(math.sin(math.radians(self.zenith)))

    @property
    def vertical_distance(self) -> float | None:
        """From the instrument's axis up to the prism, with no regard to the Earth's curvature."""
        if self.slope is None or self.zenith is None:
            return None
        return self.slope * math.cos(math.radians(self.zenith))

    @property
    def rise(self) -> float | None:
        """From mark to mark."""
        up = self.vertical_distance
        return self.dh if up is None else up + (self.hi or 0.0) - (self.ht or 0.0)

    @property
    def vector(self) -> complex | None:
        """To the target, in the circle's own orientation; see `Position.plane`."""
        if self.reading is None or self.horizontal_distance is None:
            return None
        return cmath.rect(self.horizontal_distance, math.radians(self.reading))


@dataclass
class Setup:
    """A setup, or one round of it: sights with one orientation. `station` may have no name.

    `orientation` is azimuth less reading, where the file shows it. A free station is `computed`,
    and its resection is a setup like any other: the first at that station, with those sights.
    """

    line: int
    station: str
    position: Position = field(default_factory=Position)
    computed: bool | None = None
    hi: float | None = None
    backsight: Sight | None = None
    orientation: float | None = None
    sights: list[Sight] = field(default_factory=list)

    @property
    def pointings(self) -> list[Sight]:
        """The backsight's own record, if there is one, and the sights."""
        return [self.backsight, *self.sights] if self.backsight else self.sights

    @property
    def backsight_azimuth(self) -> float | None:
        if self.backsight is None or self.orientation is None:
            return None
        return (self.backsight.direction or 0.0) + self.orientation

    def start_of_last(self, holds: Callable[[Sight], object]) -> int:
        """The index from which a condition holds for all the remaining sights."""
        return len(self.sights) - len(list(takewhile(holds, reversed(self.sights))))

    def is_backsight(self, target: str) -> bool:
        return self.backsight is not None and self.backsight.target == target


@dataclass
class Job:
    """One instrument's file. `placed` has the points from GNSS records, with their first line."""

    points: list[Stored] = field(default_factory=list)
    setups: list[Setup] = field(default_factory=list)
    placed: dict[str, int] = field(default_factory=dict)

    @property
    def sights(self) -> list[Sight]:
        return [sight for setup in self.setups for sight in setup.sights]

    @property
    def records(self) -> list[Stored | Setup | Sight]:
        return [*self.points, *self.setups, *self.sights]

    @property
    def names(self) -> set[str]:
        stations, targets = {s.station for s in self.setups}, {s.target for s in self.sights}
        return {point.name for point in self.points} | stations | targets | self.placed.keys()

    def swap_east_and_north(self) -> None:
        for record in self.records:
            east, north, height = record.position
            record.position = Position(north, east, height)

    def start(self, setup: Setup) -> Setup:
        self.setups.append(setup)
        return setup

    def at(self, line: int, station: str) -> Setup:
        """The current setup, or a new one if that is at another station."""
        if self.setups and self.setups[-1].station == station:
            return self.setups[-1]
        return self.start(Setup(line, station))
