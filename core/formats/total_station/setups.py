"""A job as rows of observations, each setup with what orients it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...common.language import listing, tr
from ..field_tables import FieldTables, Row
from ..values import turn
from .job import Job, Setup, Sight
from .points import Register
from .superseded import drop_abandoned, drop_copies, drop_overwritten

_SAME_READING = 0.05  # degrees; a larger change is a blunder or a turned circle
_LOOK_AHEAD = 20  # sights within which a second target must confirm a turned circle
_VALUES = ("direction", "azimuth", "distance", "slope", "zenith", "dh", "hi", "ht")


def write_job(job: Job, tables: FieldTables) -> None:
    """Write the job's points to the control, and its sights to the observations."""
    drop_copies(job, tables)
    drop_abandoned(job, tables)
    setups = [list(_rounds(setup)) for setup in job.setups]
    has_rounds = any(len(rounds) > 1 for rounds in setups)
    job.setups = [part for rounds in setups for part in rounds]
    drop_overwritten(job, tables)
    register = Register(job, tables)
    register.write()
    orientations = _Orientations(job, register.known, tables)
    setup_number = round_number = 0
    for rounds in setups:
        for index, part in enumerate(part for part in rounds if part.sights):
            tables.monitor.step()
            sights = orientations.orient(part)
            if not orientations.is_continued:
                setup_number += index == 0
                round_number = round_number + 1 if index else 1
            label = {"setup": str(setup_number), "round": str(round_number) if has_rounds else None}
            tables.observations += [_row(part, label, sight) for sight in sights]
    orientations.report()
    tables.find_at("dh-without-zenith", [s.line for s in job.sights if s.dh is not None])


class _Orientations:
    """Gives each round, in the file's order, something that orients it.

    Circle readings are directions, and the adjustment finds their orientation from a target that
    is tied: known, or placed by an earlier round. Where a tied station sights no such target, the
    orientation must come from elsewhere. If the file states one, the backsight gets that azimuth;
    or, if there is no backsight, every reading becomes an azimuth. If it states none and the
    station is that of the last round, the two are taken as one: the last `is_continued`.
    """

    def __init__(self, job: Job, known: set[str], tables: FieldTables) -> None:
        self._known, self._tables = known, tables
        self._tied = set(known)
        self._loose: set[str] = set()  # tied only by a round that nothing orients
        self._located = known | {setup.station for setup in job.setups}
        self._located |= {sight.target for sight in job.sights if sight.horizontal_distance}
        self._last_station = ""
        self.is_continued = False
        # The stations to report, by line.
        self._by_azimuth: dict[int, str] = {}
        self._continued: dict[int, str] = {}
        self._unoriented: dict[int, str] = {}

    def orient(self, setup: Setup) -> list[Sight]:
        """The round's usable sights, with azimuths where it needs them."""
        sights = _usable(setup, self._tied, self._tables)
        aimed = [sight for sight in sights if sight.direction is not None]
        if self._tables.options.oriented and setup.orientation is None:
            setup.orientation = 0.0
        self.is_continued = False
        if not self._has_tied_target(setup, aimed) and aimed and setup.station in self._tied:
            if setup.orientation is None:
                self._continue_or_leave_loose(setup, aimed)
            else:
                sights = self._use_stated(setup, setup.orientation, aimed) + sights
        self._last_station = setup.station
        self._tied |= {setup.station, *(s.target for s in sights if s.horizontal_distance)}
        return sights

    def _has_tied_target(self, setup: Setup, aimed: list[Sight]) -> bool:
        """Loose targets do not count where the file states an orientation: it orients them."""
        targets = {sight.target for sight in aimed} & self._tied
        is_stated = setup.orientation is not None and setup.station not in self._loose
        if targets and targets <= self._loose and is_stated:
            self._unoriented, self._loose = {}, set()
            return False
        return bool(targets)

    def _continue_or_leave_loose(self, setup: Setup, aimed: list[Sight]) -> None:
        self.is_continued = setup.station == self._last_station and setup.backsight is None
        if self.is_continued:
            self._continued[setup.line] = setup.station
            return
        if self._known and not self._last_station:
            self._unoriented[setup.line] = setup.station
        self._loose.update(sight.target for sight in aimed)

    def _use_stated(self, setup: Setup, orientation: float, aimed: list[Sight]) -> list[Sight]:
        """Put the orientation into azimuths. Gives the sight that must be added for it, if any."""
        back = setup.backsight
        to_back = [sight for sight in aimed if setup.is_backsight(sight.target)]
        if back and back.direction is not None and back.target not in self._located:
            # The backsight has no position, and serves only for its azimuth.
            sight = to_back[0] if to_back else Sight(back.line, back.target, back.direction)
            sight.azimuth = _azimuth(back, orientation + 180 * sight.face_two)
            return [] if to_back else [sight]
        if back and (measured := [sight for sight in to_back if sight.horizontal_distance]):
            measured[0].azimuth = _azimuth(back, orientation + 180 * measured[0].face_two)
            return []
        self._by_azimuth[setup.line] = setup.station
        for sight in aimed:
            sight.azimuth, sight.direction = _azimuth(sight, orientation), None
        return []

    def report(self) -> None:
        find_at = self._tables.find_at
        if len(self._by_azimuth) == 1 and {*self._by_azimuth.values()} == self._known:
            find_at("circle-defines-north", self._by_azimuth, station=listing(self._known))
        else:
            find_at("orientation-error-left-out", self._by_azimuth)
        find_at("circle-assumed-unchanged", self._continued)
        find_at("first-setup-unoriented", self._unoriented)


def _rounds(setup: Setup) -> Iterator[Setup]:
    """Split the setup where the circle was turned: two targets' readings change by the same."""
    readings: dict[str, float] = {}
    start, sights = 0, setup.sights

    def shift(sight: Sight) -> float | None:
        if sight.reading is None or sight.target not in readings:
            return None
        return turn(readings[sight.target], sight.reading)

    def part(end: int) -> Setup:
        if not start:
            return replace(setup, sights=sights[:end])
        return Setup(sights[start].line, setup.station, sights=sights[start:end])

    for index, sight in enumerate(sights):
        if abs(own := shift(sight) or 0) > _SAME_READING:
            later = sights[index + 1 : index + _LOOK_AHEAD]
            others = (shift(s) for s in later if s.target != sight.target)
            other = next((value for value in others if value is not None), None)
            if other is not None and abs(turn(own, other)) < _SAME_READING / 2:
                yield part(index)
                start, readings = index, {}
        if sight.reading is not None:
            readings.setdefault(sight.target, sight.reading)
    yield part(len(sights))


def _usable(setup: Setup, tied: set[str], tables: FieldTables) -> list[Sight]:
    """The sights, with the pointing at the backsight if only its own record holds it."""
    sights = []
    for sight in setup.sights:
        if sight.target == setup.station:
            tables.skip(sight.line, tr("the target has the station's name. Correct one of them"))
        else:
            sights.append(sight)
    back = setup.backsight
    aimed = {sight.target for sight in sights if sight.direction is not None}
    is_read = back is not None and back.direction is not None and back.target in tied
    if back and is_read and aimed and back.target not in {*aimed, setup.station}:
        sights.insert(0, back)
    return sights


def _azimuth(sight: Sight, orientation: float) -> float:
    return ((sight.direction or 0.0) + orientation) % 360


def _row(setup: Setup, label: Row, sight: Sight) -> Row:
    return {
        "station": setup.station,
        "target": sight.target,
        **label,
        **{name: value for name in _VALUES if (value := getattr(sight, name)) is not None},
        "code": sight.code or None,
        "line": sight.line,
    }
