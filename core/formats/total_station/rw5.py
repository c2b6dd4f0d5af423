"""Carlson and TDS RW5, and its dialects."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import partial

from ...common.language import tr
from ...common.settings import FOOT, US_FOOT
from ...findings.monitor import Monitor
from ..field_tables import FieldTables
from ..gnss.rw5 import GNSS_RECORDS, Receiver
from ..gnss.rw5_degrees import notation_of
from ..values import Damaged, optional, packed, turn
from .job import Job, Position, Setup, Sight, Stored
from .rw5_angles import is_in_gon
from .rw5_names import check_restated, follow_renamed, later_coordinates
from .setups import write_job

NAME = "Carlson RW5"

_RECORD = re.compile(r"(?m)^[^\S\n]*(?:JB,NM|MO,AD|EP,TM|(?:SP|GPS|BP),PN|(?:OC|BK|SS|TR),OP)")
_POSITION = re.compile(r"(?m)^[^\S\n]*(?:--(?=GS))?((?:BP|GPS|EP|GS),.*)")
# The job, times, antennas, equipment, coordinate systems and statistics.
_DESCRIPTIVE = re.compile(r"JB|G0|GT|GP|AH|EQ|RX|CS|ES|DT|DG|PJ|PE|HC[A-Z]{2}")
_SIGHTS = ("SS", "TR", "BD", "BR", "FD", "FR", "RB", "RF")
# Comments that hold measurements: a resection's sights, and the backsight in Nikon's export.
_READING = re.compile(r"Reading *\d+ *(?:\(([DR])\))? *: *(.*?)(?:,?--(.*?))?(,HR[^,]*)?$")
_NIKON_BACKSIGHT = re.compile(r"([^,]+),FD([^,]+),ZD([^,]+),SD([^,]+)$")
_SAME_READING = 10 / 3600  # degrees
_UNITS = {"0": FOOT, "1": 1.0, "2": US_FOOT}
# From the backsight: the turn to start from, and its sense.
_RELATIVE = {"AL": (0, -1), "DR": (180, 1), "DL": (180, -1)}
_QUADRANTS = {"NE": (0, 1), "SE": (180, -1), "SW": (180, 1), "NW": (360, -1)}


def recognise(text: str) -> bool:
    return bool(_RECORD.search(text[:100_000]))


def read(text: str, tables: FieldTables) -> None:
    # Some controllers write their only record of the units as a comment.
    mode = "MO," if re.search(r"(?m)^ *MO,", text) else "--MO,"
    if mode not in text:
        tables.monitor.find("units-unknown", "unstated")
    says_gon = re.search(r"(?m)^[ -]*MO,.*AU1", text)
    gon = not says_gon or is_in_gon(text, partial(_trial, text, mode, tables), tables.monitor)
    reader = _Reader(tables, mode, gon)
    positions = [_split(record) for record in _POSITION.findall(text)]
    metre = FOOT if re.search(r"(?m)^[ -]*MO,.*UN[02]", text) else 1.0
    reader.receiver.degrees = notation_of(positions, metre, tables.monitor)
    reader.read(tables.lines(text))
    job = reader.finish()
    sighted = {sight.target for setup in job.setups for sight in setup.pointings}
    sighted |= {setup.station for setup in job.setups if setup.pointings}
    follow_renamed(job, reader.receiver.settle(sighted))
    job.placed = {fix.name: fix.line for fix in reversed(reader.receiver.fixes)}
    later = later_coordinates(job)
    write_job(job, tables)
    reader.receiver.write()
    check_restated(later, tables)


def _trial(text: str, mode: str, tables: FieldTables, gon: bool) -> Job:
    """The job in one of the two units of angle, with no findings."""
    reader = _Reader(FieldTables(tables.options, Monitor()), mode, gon)
    reader.read(tables.lines(text))
    return reader.job


def _split(record: str) -> tuple[str, dict[str, str]]:
    """The type, and the values by tag. The description has the tag `--`."""
    record, _, description = record.partition(",--")
    kind, *items = (item.strip() for item in record.split(","))
    fields = {"--": description.strip()}
    for item in filter(None, items):
        size = 1 if re.match(r"[NE](?![A-Za-z])", item) else 2
        # A field with no tag is the rest of a number that a decimal comma has cut in two.
        fields[item[:size] if item[:size].isalpha() else "?"] = item[size:].strip()
    return kind, fields


class _Reader:
    def __init__(self, tables: FieldTables, mode: str, trusts_gon: bool) -> None:
        """`mode` begins the records of units. `trusts_gon` is false for Nikon's export."""
        self.mode, self.trusts_gon = mode, trusts_gon
        self.tables, self.job, self.receiver = tables, Job(), Receiver(tables)
        self.metre, self.gon, self.azimuth_zero = 1.0, False, 0.0
        self.hi: float | None = None
        self.ht: float | None = None
        self.resection: Setup | None = None
        self.stored: set[str] = set()  # the names that have coordinates so far

    def read(self, lines: Iterable[tuple[int, str]]) -> None:
        for line, text in lines:
            record = text.strip()
            try:
                if record.startswith("--") and not record.startswith((self.mode, "--GS,")):
                    self._comment(line, record[2:].strip())
                else:
                    self._take(line, *_split(record.lstrip("-")))
            except Damaged as error:
                self.tables.skip_damaged(line, error)

    def _comment(self, line: int, text: str) -> None:
        if self.resection and (reading := _READING.match(text)):
            face, values, code, height = reading.groups("")
            _, fields = _split(f",{values}{height},--{code}")
            if "?" in fields:
                raise Damaged
            self.resection.sights.append(self._measured(line, fields, self.resection, face == "R"))
        elif (back := _NIKON_BACKSIGHT.match(text)) and self.job.setups:
            fields = dict(zip(("FP", "AR", "ZE", "SD"), back.groups()))
            self._sight(line, "BD", {**fields, "OP": self.job.setups[-1].station, "--": ""})
        else:
            if text.startswith("Resection"):
                self._begin_resection(line, _split("," + text.partition(":")[2])[1])
            self.receiver.comment(text, self.metre)
            self.tables.pass_over(line, tr("comments"))

    def _begin_resection(self, line: int, fields: dict[str, str]) -> None:
        if self.resection is None or "PN" in fields:
            for sight in self.resection.sights if self.resection else ():
                self.tables.skip(sight.line, tr("the resection was started again"))
            self.resection = Setup(line, fields.get("PN", ""), computed=True)
        if "HI" in fields:
            self.hi = optional(fields["HI"], self.metre)

    def _end_resection(self, setup: Setup) -> None:
        """The OC after a resection has its result, which the controller may also have stored."""
        resection, self.resection = self.resection, None
        if resection is None:
            return
        name = resection.station = resection.station or setup.station
        stored = next((point for point in self.job.points[::-1] if point.name == name), None)
        if stored and stored.line > max((each.line for each in self.job.setups), default=0):
            stored.computed = True
        if name == setup.station:
            setup.line, setup.sights, setup.computed = resection.line, resection.sights, True
        elif resection.sights:
            self.job.start(resection)

    def finish(self) -> Job:
        if self.resection and self.resection.station:
            self._end_resection(Setup(0, ""))
        elif self.resection:
            for sight in self.resection.sights:
                self.tables.skip_damaged(sight.line, Damaged())
        return self.job

    def _take(self, line: int, kind: str, fields: dict[str, str]) -> None:
        if kind == "LS":
            self._heights(fields)
        elif _DESCRIPTIVE.fullmatch(kind):
            self.tables.pass_over(line, tr("they hold no measurement or coordinates"))
        elif kind in ("BL", "CV"):
            self.receiver.tds_vectors.append(line)
        elif kind in GNSS_RECORDS:
            self.receiver.take(line, kind, fields, self.ht, self.metre)
        elif kind == "BK":
            self._backsight(line, fields)
        elif "?" in fields:
            raise Damaged
        elif kind == "MO":
            self._mode(line, fields)
        elif kind in ("SP", "OC"):
            self._point(line, kind, fields)
        elif kind in _SIGHTS:
            self._sight(line, kind, fields)
        else:
            raise Damaged(
                tr("this kind of record is not read. Enter its values in a table"),
                "record-not-read",
            )

    def _mode(self, line: int, fields: dict[str, str]) -> None:
        if fields.get("UN") not in _UNITS or fields.get("AU", "0") not in ("0", "1"):
            raise Damaged(
                tr("the units are damaged, so all that follows may be wrong. Correct them"),
                "units-unknown",
            )
        self.metre = self.tables.stated_unit(_UNITS[fields["UN"]])
        self.gon = fields.get("AU") == "1" and self.trusts_gon
        self.azimuth_zero = 180.0 if fields.get("AD") == "1" else 0.0
        if optional(fields.get("SF")) not in (None, 1) or optional(fields.get("EO")):
            self.tables.find_at("corrections-not-applied", [line], "job")

    def _heights(self, fields: dict[str, str]) -> None:
        """After a damaged record, the heights are unknown."""
        hi, ht, self.hi, self.ht = self.hi, self.ht, None, None
        if "?" in fields:
            raise Damaged
        hi = optional(fields["HI"], self.metre) if "HI" in fields else hi
        self.hi, self.ht = hi, optional(fields["HR"], self.metre) if "HR" in fields else ht

    def _angle(self, text: str | None) -> float | None:
        if not text:
            return None
        return optional(text, 0.9) if self.gon else packed(text)

    def _point(self, line: int, kind: str, fields: dict[str, str]) -> None:
        name = fields.get("PN" if kind == "SP" else "OP")
        position = Position(*(optional(fields.get(tag), self.metre) for tag in ("E", "N", "EL")))
        position.check()
        if not name:
            raise Damaged
        if kind == "SP":
            # Nikon's export stores a backsight that has no coordinates as three zeros.
            if position != (0, 0, 0) or self.trusts_gon:
                self.job.points.append(Stored(line, name, position, None, fields["--"]))
                self.stored.add(name)
            return
        setup = Setup(line, name, position)
        self._end_resection(setup)
        self.job.start(setup)

    def _backsight(self, line: int, fields: dict[str, str]) -> None:
        setup = self.job.at(line, fields.get("OP", ""))
        azimuth, reading = self._angle(fields.get("BS")), self._angle(fields.get("BC")) or 0.0
        # After a resection, the circle is unchanged if it keeps the reading to the backsight.
        unchanged = setup.computed and any(
            sight.target == fields.get("BP") and abs(turn(sight.reading, reading)) < _SAME_READING
            for sight in setup.sights
            if sight.reading is not None
        )
        if setup.backsight or (setup.sights and not unchanged):
            setup = self.job.start(Setup(line, setup.station))
        if "?" in fields:
            raise Damaged
        setup.orientation = None if azimuth is None else azimuth + self.azimuth_zero - reading
        setup.backsight = Sight(line, fields["BP"], reading).check() if fields.get("BP") else None

    def _sight(self, line: int, kind: str, fields: dict[str, str]) -> None:
        if not fields.get("OP"):
            raise Damaged
        setup = self._continued(line, fields["OP"])
        sight = self._measured(line, fields, setup, kind in ("BR", "FR"))
        is_check = sight.target in self.stored or setup.is_backsight(sight.target)
        sight.is_side_shot = kind == "SS" and not is_check
        setup.sights.append(sight)

    def _measured(self, line: int, fields: dict[str, str], setup: Setup, reverse: bool) -> Sight:
        sight = Sight(line, fields.get("FP") or fields.get("BP", ""), code=fields["--"], hi=self.hi)
        sight.ht = optional(fields["HR"], self.metre) if "HR" in fields else self.ht
        sight.slope, sight.distance, sight.dh = (
            optional(fields.get(tag), self.metre) for tag in ("SD", "HD", "CE")
        )
        sight.zenith = self._angle(fields.get("ZE"))
        if (elevation := self._angle(fields.get("VA"))) is not None:
            sight.zenith = (90 - elevation) % 360
        if sight.slope == 0 and sight.zenith == 90:  # written when the circle is only set
            sight.zenith = None
            self.tables.pass_over(line, tr("a zenith angle of 90° beside a distance of 0"))
        self._horizontal(sight, setup, fields)
        if reverse:
            sight.take_as_face_two()
        return sight.check()

    def _continued(self, line: int, station: str) -> Setup:
        """The sight's setup. An OC with no BK that restates the station leaves the circle as is."""
        setup, setups = self.job.at(line, station), self.job.setups
        unoriented = not setup.sights and setup.backsight is None and setup.orientation is None
        if unoriented and len(setups) > 1 and setups[-2].station == station:
            self.job.points.append(Stored(setup.line, station, setups.pop().position))
            self.stored.add(station)
        return setups[-1]

    def _horizontal(self, sight: Sight, setup: Setup, fields: dict[str, str]) -> None:
        sight.direction = self._angle(fields.get("AR"))
        back = (setup.backsight.direction if setup.backsight else None) or 0.0
        for tag, (start, sense) in _RELATIVE.items():
            if (angle := self._angle(fields.get(tag))) is not None:
                sight.direction = (back + start + sense * angle) % 360
        if (azimuth := self._angle(fields.get("AZ"))) is not None:
            sight.azimuth = (azimuth + self.azimuth_zero) % 360
        if bearing := fields.get("BR"):
            quadrant, angle = _QUADRANTS.get(bearing[0] + bearing[-1]), self._angle(bearing[1:-1])
            if quadrant is None or angle is None:
                raise Damaged
            sight.azimuth = (quadrant[0] + quadrant[1] * angle) % 360
        sight.put_on_circle(setup.orientation)
