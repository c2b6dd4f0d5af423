"""Which point a name means at each line of a job, and which points are known."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

from ...language import listing, tr
from ..book import Book, Names
from .job import Job, Position, Setup, Sight, Stored

# Two records of one name that lie further apart than this are two points.
SAME_POINT = 0.5
_RECENT = 8


@dataclass(eq=False)
class _Point:
    name: str
    position: Position
    line: int = 0
    code: str = ""
    known: bool = False
    sighted: bool = False
    measured: bool = False


def _apart(first: complex | None, second: complex | None, reach: float = 0.0) -> bool | None:
    if first is None or second is None:
        return None
    return abs(first - second) > SAME_POINT + 0.002 * reach


def _differ(old: Position, new: Position) -> bool:
    return any(a is not None and b is not None and abs(a - b) > 5e-4 for a, b in zip(old, new))


class Register:
    """Goes through a job in the file's order, and gives each point a name of its own."""

    def __init__(self, job: Job, book: Book) -> None:
        self._job, self._book = job, book
        sights = [sight for setup in job.setups for sight in setup.sights]
        self._names = Names(
            {*(p.name for p in job.points), *(s.station for s in job.setups), *job.placed}
            | {sight.target for sight in sights}
        )
        self._points: dict[str, _Point] = {}
        self._bearers: dict[str, list[_Point]] = defaultdict(list)
        self._vectors: dict[_Point, complex] = {}
        self._changed: list[str] = []
        self._nameless: list[tuple[int, str]] = []
        self._computed: list[_Point] = []
        events: list[Stored | Setup | Sight] = [*job.points, *job.setups, *sights]
        events.sort(key=lambda event: event.line)
        for index, event in enumerate(events):
            if not index % 5000:
                book.monitor.step()
            if isinstance(event, Stored):
                self._store(event)
            elif isinstance(event, Setup):
                self._occupy(event)
            else:
                self._sight(event)
        self._settle_computed_stations()

    @property
    def known(self) -> set[str]:
        """The points whose position does not come from the sights."""
        fixed = (p for p in self._points.values() if p.known and p.position.plane is not None)
        return {point.name for point in fixed} | self._job.placed

    def _new(self, name: str, line: int) -> _Point:
        own = self._names.another(name, line) if self._bearers[name] else name
        self._points[own] = point = _Point(own, Position())
        self._bearers[name].append(point)
        return point

    def _current(self, name: str, line: int) -> _Point:
        return self._bearers[name][-1] if self._bearers[name] else self._new(name, line)

    def _store(self, stored: Stored) -> _Point:
        point = self._current(stored.name, stored.line)
        if stored.position == Position():
            return point
        computed = (
            point.measured and not point.known if stored.computed is None else stored.computed
        )
        moved = _apart(point.position.plane, stored.position.plane)
        # Other coordinates correct a known point until it is used, and refine a measured one.
        used = point.sighted or computed if point.known else computed and not point.sighted
        if moved and used:
            point = self._new(stored.name, stored.line)
        if point.known and computed and not moved:
            return point  # the instrument's check on a known point
        merged = (
            new if new is not None else old for old, new in zip(point.position, stored.position)
        )
        old, point.position = point.position, Position(*merged)
        if point.known and _differ(old, point.position):
            self._changed.append(f"{point.name} ({stored.line})")
        elif not point.known and not computed:
            point.position = stored.position  # no computed height beside a typed position
        point.known, point.line, point.code = not computed, stored.line, stored.code or point.code
        return point

    def _occupy(self, setup: Setup) -> None:
        self._vectors = {}
        if not setup.station:
            setup.station = self._name_for(setup)
        point = self._store(Stored(setup.line, setup.station, setup.position, setup.computed))
        if setup.computed and not point.measured and setup.position.plane is not None:
            self._computed.append(point)
        point.sighted = point.sighted or bool(setup.sights)
        setup.station = point.name
        if setup.backsight:
            setup.backsight.target = self._current(setup.backsight.target, setup.line).name

    def _name_for(self, setup: Setup) -> str:
        first = self._book.options.station.strip()
        name = first if first and not self._nameless else self._names.unused("STATION")
        self._nameless.append((setup.line, name))
        return name

    def _sight(self, sight: Sight) -> None:
        name, bearers = sight.target, self._bearers[sight.target]

        def differs(point: _Point) -> bool | None:
            if point.known or name in self._job.placed:
                return None  # a sight that misses a known point is a blunder, and must show as one
            reach = sight.reach or 0.0
            by_position = _apart(point.position.plane, sight.position.plane, reach)
            by_vector = _apart(self._vectors.get(point), sight.vector, reach)
            return by_vector if by_position is None else by_position

        point = self._current(name, sight.line)
        if differs(point):
            earlier = next((p for p in bearers[-_RECENT:] if differs(p) is False), None)
            point = earlier or self._new(name, sight.line)
            if earlier:
                bearers.append(earlier)
        if sight.vector is not None:
            self._vectors[point] = sight.vector
        if not point.known and point.position.plane is None and sight.position.plane is not None:
            point.position, point.line, point.code = sight.position, sight.line, sight.code
        point.sighted, point.measured = True, point.measured or sight.reach is not None
        sight.target = point.name

    def _settle_computed_stations(self) -> None:
        """Hold such a station fixed where the file has no sights to compute it again."""
        known, held = self.known, []
        ties: dict[str, set[tuple[str, bool]]] = defaultdict(set)
        for setup in self._job.setups:
            for sight in setup.sights:
                if sight.target in known:
                    ties[setup.station].add((sight.target, False))
                    ties[setup.station].add((sight.target, sight.reach is not None))
        for point in dict.fromkeys(self._computed):
            if not point.known and len(ties[point.name]) < 3:
                point.known = True
                held.append(point.name)
        if held:
            self._book.monitor.warn(
                tr(
                    "The instrument computed these stations, and the file lacks the sights to do "
                    "it again: {points}. They are held fixed, so the ellipses leave out their "
                    "errors. Give them standard deviations.",
                    points=listing(held, 20),
                )
            )

    def write(self) -> None:
        """Add the points that have coordinates to the control, and say what was decided."""
        monitor = self._book.monitor
        for point in self._points.values():
            if point.position != Position() and point.name not in self._job.placed:
                self._book.control.append(
                    {
                        "id": point.name,
                        **point.position._asdict(),
                        "role": "known" if point.known else "approximate",
                        "code": point.code or None,
                        "line": point.line,
                    }
                )
        self._names.report(monitor)
        if self._changed:
            monitor.warn(
                tr(
                    "Known points whose coordinates change in the file, with the lines: {points}. "
                    "The latest are used.",
                    points=listing(self._changed, 20),
                )
            )
        if self._nameless:
            say = (
                monitor.info
                if len(self._nameless) == 1 and self._book.options.station
                else monitor.warn
            )
            say(
                tr(
                    "The file names no station for the sights from these lines on: {stations}. The "
                    "parameter 'Station' names the first.",
                    stations=listing((f"{line} → {name}" for line, name in self._nameless), 20),
                )
            )
