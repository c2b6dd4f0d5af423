"""Sokkia SDR33 and SDR2x."""

from __future__ import annotations

import re
from dataclasses import replace

from ...common.errors import InputError
from ...common.language import tr
from ...common.settings import US_FOOT
from ..field_tables import FieldTables
from ..values import Damaged, optional, turn
from .job import Job, Position, Setup, Sight, Stored
from .polar_points import agrees, apart
from .sdr_checks import Corrected, check_heights, check_order, check_sum
from .setups import write_job

NAME = "Sokkia SDR"

_HEADER = re.compile(r"(?m)^(?:\x02|<STX>)?00..SDR(?:33|2\d)")
_HEADLESS = re.compile(r"(?m)\A\s*^0[28][A-Z]{2}.{16}(?:-?\d[\d. ]{14,15}){2}")
_NIKON = re.compile(r"(?m)^(?:00NMSDR(?:33V04-01|20V03-05)|01KI1(?:Nikon|Focus|FOCUS))")
_FRAME = re.compile(r"^(?:\x02|<STX>|(?:\x03|<ETX>)\d*)")
_DEGREES = {"1": 1.0, "2": 0.9, "3": 360 / 6400, "4": 360 / 6400}  # Nikon's mils are 4
_WIDE, _NARROW = {"n": 16, "v": 16, "d": 16}, {"n": 4, "v": 10, "d": 16}
_GIVEN = ("KI", "CO", "NM")  # typed, or copied from another job
_SAME_READING = 1 / 60  # degrees between a set's mean and its single readings


def recognise(text: str) -> bool:
    return bool(_HEADER.search(text[:20_000]) or _HEADLESS.match(text[:200]))


def read(text: str, tables: FieldTables) -> None:
    us_feet = bool(re.search(r"(?m)^13(?:DU3|NMDist Units:.*US)", text))
    reader = _Reader(tables, us_feet, is_nikon=bool(_NIKON.search(text[:20_000])))
    if not _HEADER.search(text[:20_000]):
        reader.widths = _WIDE
        tables.monitor.find("units-unknown", "header")
    for line, record in tables.lines(text):
        try:
            if record := _FRAME.sub("", record).rstrip():
                reader.take(line, record)
        except Damaged as error:
            tables.skip_damaged(line, error)
    for sight in reader.noted:
        tables.skip(sight.line, tr("the resection has no result"))
    check_sum(text, tables)
    check_order(reader.job, tables)
    check_heights(reader.job, reader.corrected, reader.is_nikon)
    write_job(reader.job, tables)


class _Reader:
    """Nikon's dialect calls all coordinates keyed in, and keeps resections in notes."""

    def __init__(self, tables: FieldTables, us_feet: bool, is_nikon: bool) -> None:
        self.tables, self.job, self.us_feet, self.is_nikon = tables, Job(), us_feet, is_nikon
        self.corrected: list[Corrected] = []
        self.noted: list[Sight] = []  # a resection's sights, until its result
        self.resection: list[Sight] = []  # the same, until the heights are known
        self.azimuth: float | None = None  # of a backsight whose reading is still to come
        self.widths: dict[str, int] = {}
        self.degree = self.metre = 1.0
        self.east_first = self.from_horizon = False
        self.hi: float | None = None
        self.ht: float | None = None
        # The stations and targets of this setup's raw sights, and whether any has a distance.
        self.raw: dict[tuple[str, str], bool] = {}
        self.singles: set[int] = set()  # the lines of distances that a later record may average

    def take(self, line: int, record: str) -> None:
        kind = record[:2]
        if kind == "00":
            self._header(line, record)
        elif record.startswith("13NMStart of Resection"):
            for sight in self.noted:
                self.tables.pass_over(sight.line, tr("the resection was started again"))
            self.noted = []
        elif not self.widths or not re.fullmatch("[0-9]{2}[A-Z0-9]{2}", record[:4]):
            raise Damaged
        elif kind == "01":
            # Some instruments write a model name that is one character too long.
            shifted = re.match("[12][^.]", record[51:53].ljust(2))
            self.from_horizon = record[51 if shifted else 50 :][:1] == "2"
        elif kind == "03":
            self._target_height(record)
        elif record[:4] in ("13F1", "13F2"):
            self.noted.append(self._measured(line, record).check())
        elif kind in ("02", "08"):
            self._point(line, record)
        elif kind == "07":
            self._backsight(line, record)
        elif kind in ("09", "11"):
            self._sight(line, record)
        elif kind in ("04", "05", "06") and self._corrects(record):
            reason = tr(
                "corrections and scale factors are not applied. Check that the values include them"
            )
            self.tables.skip(line, reason, "corrections-not-applied")
        else:
            self.tables.pass_over(line, tr("they hold no measurement or coordinates"))

    def _target_height(self, record: str) -> None:
        self.ht = None  # it stays unknown if the record is damaged
        self.ht = optional(self._fields(record, "v")[0], self.metre)
        for sight in self.resection:
            sight.ht = self.ht if sight.ht is None else sight.ht

    def _header(self, line: int, record: str) -> None:
        flags = record[-6:]
        if not re.fullmatch(r"[1-4][123]\d\d[12]1", flags):
            raise InputError(
                tr(
                    "Line {line}: the header's units '{flags}' are not understood, or its angles "
                    "turn left. Export the job again with clockwise angles.",
                    line=line,
                    flags=flags,
                )
            )
        self.widths = _WIDE if record[4:9] == "SDR33" else _NARROW
        self.degree, self.east_first = _DEGREES[flags[0]], flags[4] == "2"
        us_feet = self.us_feet or flags[1] == "3"
        unit = 1.0 if flags[1] == "1" else US_FOOT if us_feet else self.tables.foot
        self.metre = self.tables.stated_unit(unit)

    def _fields(self, record: str, layout: str) -> list[str]:
        """`layout` has a letter for each field: n for a name, v a value, d a description."""
        fields, start = [], 4
        for letter in layout:
            fields.append(record[start : start + self.widths[letter]].strip())
            start += self.widths[letter]
        return fields

    def _corrects(self, record: str) -> bool:
        first, second = map(optional, self._fields(record, "vv"))
        return first not in (None, 1) if record[:2] == "06" else bool(first or second)

    def _point(self, line: int, record: str) -> None:
        is_station = record[:2] == "02"
        name, *values, code = self._fields(record, "nvvvvd" if is_station else "nvvvd")
        if is_station:
            setup = self.job.start(Setup(line, name))
            self.hi, self.raw, self.azimuth = None, {}, None
        first, second, height, *hi = (optional(value, self.metre) for value in values)
        if not name:
            raise Damaged
        east, north = (first, second) if self.east_first else (second, first)
        position = Position(east, north, height).check()
        origin = "RS" if self.noted else record[2:4]
        computed = None if self.is_nikon and origin == "KI" else origin not in _GIVEN
        if origin == "RS" and position.plane is not None:
            self._resected(name, position)
        if is_station:
            setup.position, self.hi = position, hi[0]
            setup.computed = computed if origin in ("RS", "KI") else None
            for sight in self.resection:
                sight.hi = self.hi if sight.hi is None else sight.hi
        else:
            self.job.points.append(Stored(line, name, position, computed, code))

    def _resected(self, name: str, position: Position) -> None:
        """A resection's result follows its sights, whose own station record is at best rough."""
        setups = self.job.setups
        noted, self.noted, self.resection = self.noted, [], []
        end = len(setups)
        while end and setups[end - 1].station == name and not setups[end - 1].sights:
            end -= 1
        last = setups[end - 1] if end and setups[end - 1].station == name else None
        is_another = last and last.computed and apart(last.position.plane, position.plane)
        if last and not noted and not is_another:
            end -= 1
        elif sights := noted or (last and self._take_sights(last, position)):
            setups.insert(end, Setup(sights[0].line, name, sights=sights))
        for setup in setups[end:]:
            if setup.position.plane != position.plane:
                setup.orientation = None  # it was stated from the rough place
            setup.position, setup.computed = position, True
            self.resection += setup.sights

    def _take_sights(self, setup: Setup, position: Position) -> list[Sight]:
        """From an earlier free station of the same name: the last sights, if they fit this one."""
        places = {point.name: point.position.plane for point in self.job.points}

        def fits(sight: Sight) -> bool:
            target, distance = places.get(sight.target), sight.horizontal_distance
            if target is None or position.plane is None or not distance:
                return False
            return agrees(abs(target - position.plane) - distance, distance)

        start = setup.start_of_last(fits)
        setup.sights, sights = setup.sights[:start], setup.sights[start:]
        return [replace(sight, hi=None) for sight in sights]

    def _setup(self, line: int, station: str) -> Setup:
        if not station:
            raise Damaged
        if not self.job.setups or self.job.setups[-1].station != station:
            self.hi = None
        return self.job.at(line, station)

    def _backsight(self, line: int, record: str) -> None:
        station, target, *values = self._fields(record, "nnvv")
        setup = self._setup(line, station)
        last = setup.sights[-1] if setup.sights else None
        if last and last.target == target and last.direction is None and _is_azimuth(last):
            self._repeats(setup.sights.pop())
        earlier = [sight.reading for sight in setup.sights if sight.target == target]
        fresh = self.job.start(Setup(line, station)) if setup.sights else setup
        azimuth, reading = (optional(value, self.degree) for value in values)
        self.azimuth = azimuth if reading is None else None
        if reading is None:
            fresh.backsight, fresh.orientation = Sight(line, target) if target else None, None
            return
        # After a set, the record only sums up the readings before it: the circle is as it was.
        same = any(r is not None and abs(turn(r, reading)) < _SAME_READING for r in earlier)
        if same and setup.backsight is None:
            self.job.setups.pop()
            fresh = setup
        fresh.backsight = Sight(line, target, reading).check() if target else None
        fresh.orientation = None if azimuth is None else azimuth - reading

    def _measured(self, line: int, record: str) -> Sight:
        _, target, first, second, third, code = self._fields(record, "nnvvvd")
        sight, origin = Sight(line, target, code=code), record[2:4]
        if record[:2] == "11":
            sight.azimuth = optional(first, self.degree)
            sight.distance, sight.dh = optional(second, self.metre), optional(third, self.metre)
            return sight
        sight.slope, sight.zenith = optional(first, self.metre), optional(second, self.degree)
        if origin == "MC" and not self.is_nikon:  # oriented, and always from the zenith
            sight.azimuth = optional(third, self.degree)
            return sight
        if self.from_horizon and sight.zenith is not None:
            sight.zenith = (90 - sight.zenith) % 360
        sight.direction, sight.ht = optional(third, self.degree), self.ht
        if origin == "F2":
            sight.take_as_face_two()
        return sight

    def _sight(self, line: int, record: str) -> None:
        setup = self._setup(line, self._fields(record, "n")[0])
        sight, origin = self._measured(line, record), "11" if record[:2] == "11" else record[2:4]
        sight.put_on_circle(setup.orientation)
        sight.check()
        self.resection = []
        if origin == "MC":
            self.corrected.append(Corrected(setup, sight, self.hi, self.ht))
        elif origin != "11":
            sight.hi = self.hi
        back = setup.backsight
        if back and back.direction is None and back.target == sight.target:
            back.direction = sight.reading
            if self.azimuth is not None and sight.reading is not None:
                setup.orientation = self.azimuth - sight.reading
        self._add(setup, sight, "F1" if self.is_nikon and origin == "MC" else origin)

    def _add(self, setup: Setup, sight: Sight, origin: str) -> None:
        """Means and reductions must not count their raw readings twice."""
        pair = setup.station, sight.target
        if origin in ("11", "MC"):
            measured = pair in self.raw and (self.raw[pair] or not sight.horizontal_distance)
            if measured or (_is_azimuth(sight) and setup.is_backsight(sight.target)):
                self._repeats(sight)
                return
        elif origin == "MD":
            self.singles.add(sight.line)
        elif sight.horizontal_distance:
            sights = setup.sights
            while sights and sights[-1].line in self.singles and sights[-1].target == sight.target:
                self._repeats(sights.pop())
        if origin not in ("11", "MC"):
            self.raw[pair] = self.raw.get(pair) or bool(sight.horizontal_distance)
        setup.sights.append(sight)

    def _repeats(self, sight: Sight) -> None:
        self.tables.pass_over(sight.line, tr("they repeat what other records hold"))


def _is_azimuth(sight: Sight) -> bool:
    """Whether it is only a keyed-in azimuth."""
    return not sight.horizontal_distance and sight.zenith is None
