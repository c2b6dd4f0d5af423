"""M5 from Zeiss Elta and Trimble 3300, 3600 and M3 total stations.

A station program records its targets, coded A, B and so on, with the raw circle readings; then the
station, coded S, and the orientation `Om`. From there on the circle shows azimuths.
"""

from __future__ import annotations

import cmath
import math
import re

from ...common.language import listing, tr
from ..field_tables import FieldTables, Names
from ..m5_records import Record
from ..values import Damaged, number
from .job import Job, Position, Setup, Sight, Stored
from .setups import write_job

# Where the name and the code stand in a record's text: on the M3 and 3300, and on the Elta R.
_NAME_LAST, _CODE_LAST = (slice(15, 27), slice(10, 15)), (slice(7, 19), slice(19, 24))
_STATIONING = re.compile(r"STAT|OR\.COOR|RESEC")
_KNOWN_STATION = re.compile(r"KN|BEK")
_HEIGHT_STATION = re.compile(r"EL|^H|^Z")
# The prism stood in front of the point, behind it, or to its left or right: the step from the
# prism to the point, along the sight + i to its right.
_OFFSETS = {"Tv": 1, "Th": -1, "Tl": 1j, "Tr": -1j}
_AXES = ("X", "Y", "N", "E", "n", "e")
_SETTINGS = ("th", "ih", "Om", "m", "T_", "P", "PC", "A", "i", "c", "SZ", "SK")
_RESIDUALS = ("vy", "vx", "vz", "dy", "dx", "dz", "dl", "dq", "dr", "sy", "sx", "sz", "so")
_READ = (*_AXES, "Z", *_SETTINGS, *_RESIDUALS)


def read_job(records: list[Record], tables: FieldTables) -> None:
    reader = _Reader(records, tables)
    for count, record in enumerate(records):
        if not count % 5000:
            tables.monitor.step()
        try:
            reader.take(record)
        except Damaged as error:
            tables.skip_damaged(record.line, error)
    write_job(reader.finish(), tables)


def _layout(records: list[Record]) -> tuple[slice, slice] | None:
    """The columns of the name and the code: from the header, or where the names are aligned."""
    for record in records:
        starts = [record.blocks.get(label, ("",))[0] for label in ("22", "21")]
        if all(start.isdecimal() and 0 < int(start) <= 27 for start in starts):
            name, code = (int(start) - 1 for start in starts)
            return slice(name, name + 12), slice(code, code + 5)
    texts = [record.text for record in records if not record.is_text]
    for layout in (_NAME_LAST, _CODE_LAST):
        aligned = sum(bool(text[layout[0]][11:].strip()) for text in texts)
        if aligned > 0.9 * len(texts):
            return layout
    return None


def _zenith(record: Record) -> float | None:
    """V1 counts from the zenith, V2 and V3 from the horizon, and V4 is a grade in percent."""
    if record.has("V4"):
        return 90 - math.degrees(math.atan(number(record.blocks["V4"][0]) / 100))
    for label in ("V2", "V3"):
        if (elevation := record.angle(label)) is not None:
            return (90 - elevation) % 360
    return record.angle("V1")


def _move(sight: Sight, step: complex) -> None:
    """Turn a sight to the prism into one to the point, which is at the same height."""
    if not (distance := sight.horizontal_distance) or sight.direction is None:
        raise Damaged(tr("the offset shot has no distance"))
    distance, swing = cmath.polar(distance + step)
    sight.direction = (sight.direction + math.degrees(swing)) % 360
    if (rise := sight.vertical_distance) is not None:
        zenith = math.degrees(math.atan2(distance, rise))
        sight.slope = math.hypot(distance, rise)
        sight.zenith = 360 - zenith if sight.face_two else zenith
    else:
        sight.distance = distance


class _Reader:
    """Takes X for north, until `finish` has seen all the evidence."""

    def __init__(self, records: list[Record], tables: FieldTables) -> None:
        self._records, self._tables, self._layout = records, tables, _layout(records)
        self._job = Job()
        self._hi: float | None = None
        self._ht: float | None = None
        self._program, self._measuring = "", False
        self._stationing: Setup | None = None  # that of a station program which is under way
        self._turn: float | None = None  # its `Om`
        self._offset: Record | None = None
        self._last: Sight | None = None  # the sight whose coordinates may come next
        self._moved: list[int] = []

    def take(self, record: Record) -> None:
        last, self._last = self._last, None
        if record.is_text and not record.blocks:
            self._begin(record)
        self._hi = record.length("ih") if record.has("ih") else self._hi
        self._ht = record.length("th") if record.has("th") else self._ht
        self._turn = record.angle("Om") if record.has("Om") else self._turn
        is_offset = record.has(*_OFFSETS, "Ts")
        if record.is_text and not is_offset:
            self._last = last
            return
        name, code = self._point(record.text)
        if is_offset:
            self._offset = record
        elif record.has("Hz"):
            last = self._last = self._sight(record, name, code)
        elif record.has("SD", "HD", "x", "y") or not record.has(*_READ):
            raise Damaged(tr("the record is neither a sight nor a point"))
        if record.has(*_AXES, "Z"):
            self._place(record, name, code, last)

    def _point(self, text: str) -> tuple[str, str]:
        if self._layout:
            return text[self._layout[0]].strip(), text[self._layout[1]].strip()
        name, _, code = text.strip().partition(" ")
        return name, code.strip()

    def _begin(self, record: Record) -> None:
        """A program's heading."""
        title = record.text.strip().upper()
        if title.startswith(("INPUT", "EINGABE")) or not title:
            return
        self._end_stationing()
        self._measuring = not _STATIONING.search(title)
        self._program = "" if self._measuring else title
        if self._program and not _HEIGHT_STATION.search(title):
            self._stationing = Setup(record.line, "")

    def _end_stationing(self) -> None:
        setup, turn = self._stationing, self._turn
        self._stationing = self._turn = None
        if setup is None:
            return
        if not setup.station:
            for sight in setup.sights:
                self._tables.skip(sight.line, tr("the station program was not finished"))
            return
        placed = {point.name for point in self._job.points if point.line > setup.line}
        for sight in list(setup.sights):
            if sight.direction is not None:
                sight.direction = None if turn is None else (sight.direction + turn) % 360
            if sight.horizontal_distance is None:
                # With no prism, the zenith angle gives no height, and the target needs coordinates.
                sight.direction, sight.zenith = sight.reading, None
                if sight.target not in placed or sight.direction is None:
                    setup.sights.remove(sight)
        setup.orientation = 0.0
        self._job.start(setup)

    def _sight(self, record: Record, name: str, code: str) -> Sight:
        offset, self._offset = self._offset, None
        if self._stationing and self._stationing.station:
            self._end_stationing()
        sight = Sight(record.line, name, record.angle("Hz"), _zenith(record), record.length("SD"))
        sight.distance, sight.dh = record.length("HD"), record.length("h")
        sight.hi, sight.ht, sight.code = self._hi, self._ht, "" if self._program else code
        sight.check()
        if offset:
            if sight.slope:
                sight.slope += offset.length("Ts") or 0.0
            _move(sight, sum(way * (offset.length(label) or 0) for label, way in _OFFSETS.items()))
            self._moved.append(record.line)
        if not self._stationing and not self._job.setups:
            self._job.start(Setup(record.line, ""))
        (self._stationing or self._job.setups[-1]).sights.append(sight)
        return sight

    def _place(self, record: Record, name: str, code: str, last: Sight | None) -> None:
        east, north = record.length("Y", "E", "e"), record.length("X", "N", "n")
        position = Position(east, north, record.length("Z")).check()
        if not name:
            raise Damaged
        setups = self._job.setups
        if code == "S" and self._stationing:
            setup = self._stationing
            setup.station, setup.position = name, position
            setup.computed = None if _KNOWN_STATION.search(self._program) else True
        elif code == "S" and east is None and setups:
            # A height from the height program is computed again, from that program's sight.
            height = None if self._program else position.height
            setups[-1].position = setups[-1].position._replace(height=height)
        elif last and last.target == name and not self._stationing:
            last.position = position
        else:
            measured = self._measuring and bool(setups) and code != "!"
            code = "" if self._program else code
            self._job.points.append(Stored(record.line, name, position, measured or None, code))

    def finish(self) -> Job:
        self._end_stationing()
        job = self._job
        if self._x_is_east():
            job.swap_east_and_north()
        self._rename_namesakes()
        self._tables.find_at("offsets-applied", self._moved, numbers=listing(self._moved, 12))
        return job

    def _rename_namesakes(self) -> None:
        """A station takes its number from the counter, which may give it to a target again."""
        names = Names(self._job.names)
        for setup in self._job.setups:
            for sight in setup.sights:
                if sight.target == setup.station and sight.position.plane is not None:
                    sight.target = names.another(sight.target, sight.line)
        names.report(self._tables.monitor)

    def _x_is_east(self) -> bool:
        """By the sights, if they have coordinates; else by the header, or the usual order Y, X."""
        first = next((record for record in self._records if record.has("X")), None)
        if first is None:
            return False
        votes = 0
        for setup in self._job.setups:
            for sight in setup.sights:
                start, end, vector = setup.position.plane, sight.position.plane, sight.vector
                if start is not None and end is not None and vector:
                    steps = (end - start, 1j * (end - start).conjugate())
                    plain, mirrored = (abs(step / vector - 1) < 0.01 for step in steps)
                    votes += mirrored - plain
        if votes:
            return votes > 0
        stated = next((r.blocks["05"][0] for r in self._records if r.has("05")), None)
        if stated is None and next(iter(first.blocks)) == "X":
            self._tables.monitor.find("axes-assumed", lines=[first.line])
        return stated == "2"
