"""Which point a name means at each line of a job, and which points are known.

Crews use names again, and instruments store the coordinates that they compute beside those that
were typed. Two places under one name would be averaged, so the later one is renamed. Computed
coordinates held as known would shrink the ellipses, so they are only approximate.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace

from ...common.language import tr
from ..field_tables import FieldTables, Names
from .decisions import Decisions
from .free_stations import resect_elsewhere, undetermined
from .job import Job, Position, Setup, Sight, Stored
from .polar_points import Circle, PolarPoint, apart

_RECENT = 8  # a sight is compared with so many points of its name, which bounds the work
_ROUNDING = 0.002  # metres between a place and its copy, both rounded to millimetres
_LAST_DIGIT = 5e-4  # metres; a typed coordinate that changes by more was typed anew


@dataclass(eq=False)
class _Point:
    name: str
    position: Position
    line: int = 0
    code: str = ""
    known: bool = False
    typed: bool = False  # the file says so; other known points are only taken to be
    held: bool = False  # computed, but taken as known since no sights can place it
    sighted: bool = False
    misplaced: bool = False  # the instrument has it in a wrong place, and all it measures from it
    dummy: complex | None = None  # that wrong place, for a station
    polar: PolarPoint | None = None

    @property
    def place(self) -> complex | None:
        stated = self.position.plane
        return self.polar.end if stated is None and self.polar else stated


def _differ(old: Position, new: Position) -> bool:
    return any(
        a is not None and b is not None and abs(a - b) > _LAST_DIGIT for a, b in zip(old, new)
    )


def _is_copy(old: complex | None, new: complex | None) -> bool:
    return old is not None and new is not None and abs(old - new) < _ROUNDING


def _forget_coordinates(setup: Setup) -> None:
    """Forget a station's dummy coordinates, and all that the instrument made of them."""
    setup.position, setup.orientation = Position(), None
    for sight in setup.sights:
        sight.position = Position()


class Register:
    """Goes through a job in the file's order, and gives each point a name of its own."""

    def __init__(self, job: Job, tables: FieldTables) -> None:
        self._job, self._tables = job, tables
        self._names = Names(job.names)
        self._points: dict[str, _Point] = {}
        self._namesakes: dict[str, list[_Point]] = defaultdict(list)
        self._vectors: dict[_Point, complex] = {}  # the last sight to each, in this round
        self._decisions = Decisions()
        self._computed: set[complex | None] = set()  # the places that the instrument stored
        self._stations: dict[complex | None, str] = {}  # the first station at each place
        self._circle = Circle(Setup(0, ""), None)
        for index, record in enumerate(sorted(job.records, key=lambda record: record.line)):
            if not index % 5000:
                tables.monitor.step()
            if isinstance(record, Stored):
                self._store(record)
            elif isinstance(record, Setup):
                self._occupy(record)
            else:
                self._sight(record)
        self._settle_computed_stations()

    @property
    def known(self) -> set[str]:
        """The points whose position does not come from the sights."""
        fixed = (p for p in self._points.values() if p.known and p.position.plane is not None)
        return {point.name for point in fixed} | self._job.placed.keys()

    def _new(self, name: str, line: int) -> _Point:
        own = self._names.another(name, line) if self._namesakes[name] else name
        self._points[own] = point = _Point(own, Position())
        self._namesakes[name].append(point)
        return point

    def _current(self, name: str, line: int) -> _Point:
        return self._namesakes[name][-1] if self._namesakes[name] else self._new(name, line)

    def _store(self, stored: Stored, setup: Setup | None = None) -> _Point:
        """Take in a point's coordinates, or those of this setup's station."""
        point, place = self._current(stored.name, stored.line), stored.position.plane
        if stored.position == Position() or self._is_misplaced(point, stored):
            return point
        # Until a point is used, coordinates that are typed again are a correction.
        if self._has_moved(point, place, setup) and (point.sighted or stored.computed):
            if setup and stored.computed is None and not point.known:
                # It may still be the measured point, so it must not be held without a finding.
                stored = replace(stored, computed=True)
            point = self._new(stored.name, stored.line)
        if not point.known:
            self._update(point, stored, self._is_computed(point, stored, setup is not None))
        elif not stored.computed:
            self._update(point, stored, computed=False)
        elif setup and not point.typed and _is_copy(point.place, place):
            point.known = False  # a free station, stored before its setup
            self._update(point, stored, computed=True)
        # Other computed coordinates of a known point are the instrument's check on it.
        return point

    def _update(self, point: _Point, stored: Stored, computed: bool) -> None:
        point.misplaced = False
        if computed and stored.position.plane is not None:
            self._computed.add(stored.position.plane)
        point.typed = point.typed or (stored.computed is False and not computed)
        old, point.position = point.position, point.position.updated(stored.position)
        if point.known and _differ(old, point.position):
            # Controllers write a height of 0 for one that is not known yet.
            filled_in = old.height == 0 and not _differ(old._replace(height=None), point.position)
            code = "height-entered-later" if filled_in else "known-point-changed"
            self._decisions.add(code, point.name, stored.line)
        elif not point.known and not computed:
            point.position = stored.position  # no computed height beside a typed position
        point.known, point.line, point.code = not computed, stored.line, stored.code or point.code

    def _is_misplaced(self, point: _Point, stored: Stored) -> bool:
        """Whether the coordinates are a station's dummy ones, or computed from those."""
        polar, place = point.polar, stored.position.plane
        if _is_copy(point.dummy, place):
            point.misplaced = True
        elif polar and not point.known and stored.computed is not False:
            point.misplaced = self._points[polar.setup.station].misplaced and not polar.gives(place)
        else:
            return False
        return point.misplaced

    def _has_moved(self, point: _Point, place: complex | None, setup: Setup | None) -> bool:
        if setup and point.polar and point.polar.is_seen_back(setup):
            return False
        if point.position.plane is None:
            return bool(point.polar and point.polar.is_elsewhere(place))
        return bool(apart(point.position.plane, place))

    def _is_computed(self, point: _Point, stored: Stored, is_station: bool) -> bool:
        """Whether the coordinates of a point that is not yet known are the instrument's.

        Where the file does not say, they are if the point was measured before: held as known, they
        would make that sight check itself. The exception is a backsight, which orients the setup.
        """
        polar, place = point.polar, stored.position.plane
        if is_station and (place in self._computed or _is_copy(point.place, place)):
            return True  # recalled from memory, though the station's record may call them typed
        if stored.computed is not None:
            return stored.computed
        if polar is None:
            return point.position.plane is not None and is_station
        if polar.orientation is None and polar.reads_azimuth(place):
            polar.setup.orientation = 0.0
        elif polar.orients and polar.station is not None:
            return False
        if not polar.gives(place) and (polar.station is not None or not is_station):
            self._decisions.add("coordinates-unconfirmed", point.name, stored.line)
        return True

    def _occupy(self, setup: Setup) -> None:
        self._vectors = {}
        place = setup.position.plane
        if not setup.station:  # on the spot of an earlier station, it is that one
            setup.station = self._stations.get(place) or self._name_for(setup)
        if place is not None and self._is_default(place, setup.station):
            self._decisions.add("station-coordinates-repeated", setup.station, setup.line)
            point = self._current(setup.station, setup.line)
            point.misplaced = True
        else:
            stored = Stored(setup.line, setup.station, setup.position, setup.computed)
            point = self._store(stored, setup)
        setup.station, place = point.name, point.place
        if resected := self._resect_elsewhere(point, setup):
            point.position, point.known, point.misplaced = Position(), False, True
            point.dummy, place = place, resected
        if point.misplaced:
            _forget_coordinates(setup)
        point.sighted = point.sighted or bool(setup.sights)
        self._circle = Circle(setup, place)
        if setup.backsight:
            back = self._current(setup.backsight.target, setup.line)
            setup.backsight.target = back.name
            if not self._circle.aim(setup.backsight, back.position.plane) and setup.sights:
                self._decisions.add("backsight-contradicted", back.name, setup.backsight.line)

    def _is_default(self, place: complex, station: str) -> bool:
        """Whether another station had these very coordinates, and not from a measurement."""
        first = self._stations.setdefault(place, station)
        return first != station and place not in self._computed

    def _resect_elsewhere(self, point: _Point, setup: Setup) -> complex | None:
        """The true place of a station whose coordinates are a dummy, or only rough."""
        if point.position.plane is None or point.sighted or not point.known:
            return None
        sights = [
            (target.position.plane, sight.vector)
            for sight in setup.sights
            for target in self._namesakes.get(sight.target, [])[-1:]
            if target.known and target.position.plane is not None and sight.vector is not None
        ]
        found = resect_elsewhere(point.position.plane, sights)
        if found:
            code = "station-dummy" if found.is_certain else "station-misplaced"
            self._decisions.add(code, point.name, setup.line)
        return found.place if found else None

    def _name_for(self, setup: Setup) -> str:
        is_first = not self._decisions.places["station-unnamed"]
        given = self._tables.options.station.strip()
        name = given if given and is_first else self._names.unused("STATION")
        self._decisions.add("station-unnamed", name, setup.line)
        return name

    def _sight(self, sight: Sight) -> None:
        """Find the point that the sight means: the latest of its name, an earlier one, or a new."""
        name, namesakes = sight.target, self._namesakes[sight.target]

        def differs(point: _Point) -> bool | None:
            if point.known or name in self._job.placed:
                return None  # a sight that misses a known point is a blunder, and must show as one
            distance = sight.horizontal_distance or 0.0
            by_position = apart(point.position.plane, sight.position.plane, distance)
            by_vector = apart(self._vectors.get(point), sight.vector, distance)
            return by_vector if by_position is None else by_position

        point = self._current(name, sight.line)
        if differs(point):
            earlier = next((p for p in namesakes[-_RECENT:] if differs(p) is False), None)
            point = earlier or self._new(name, sight.line)
            if earlier:
                namesakes.append(earlier)
        if sight.vector is not None:
            self._vectors[point] = sight.vector
        if not point.known and point.position.plane is None and sight.position.plane is not None:
            point.position, point.line, point.code = sight.position, sight.line, sight.code
        self._circle.aim(sight, point.place)
        if not point.known and (not point.polar or point.polar.end is None):
            point.polar = self._circle.polar_point(sight, name) or point.polar
        point.sighted, sight.target = True, point.name

    def _settle_computed_stations(self) -> None:
        """Hold such a station fixed where the file has no sights to compute it again."""
        computed = {
            point.name
            for point in self._points.values()
            if not point.known and point.position.plane is not None
        }
        for name in undetermined(self._job.setups, self.known, computed):
            point = self._points[name]
            point.known = point.held = True
            self._decisions.add("station-held", name, point.line)

    def write(self) -> None:
        """Add the points that have coordinates to the control, and say what was decided."""
        for point in self._points.values():
            if point.name in self._job.placed:
                if point.known and point.line < self._job.placed[point.name]:
                    self._tables.skip(point.line, tr("the point's GNSS position is used instead"))
            elif point.position != Position():
                self._tables.control.append(
                    {
                        "id": point.name,
                        **point.position._asdict(),
                        "role": "known" if point.known else "approximate",
                        "origin": "typed" if point.known and not point.held else "instrument",
                        "code": point.code or None,
                        "line": point.line,
                    }
                )
        self._names.report(self._tables.monitor)
        self._decisions.report(self._tables)
