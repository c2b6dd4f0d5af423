"""Leica GSI-8 and GSI-16 from total stations.

GSI has no record for a station. Instruments and offices each have their way: a station's
coordinates (words 84 to 86), its name (16), a name and an instrument height (11 and 88), or a code
block (41 to 49). Some spread these over several lines, and some repeat them in every sight.
Code blocks also hold feature codes, which may be the very numbers that others use for a station.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from ...common.language import tr
from ..field_tables import FieldTables
from ..gsi_words import Units, Words, in_feet, records, split
from ..values import Damaged, number
from .gsi_checks import (
    doubt_bare_blocks,
    doubt_code_blocks,
    doubt_stations_by_height,
    doubt_unrecorded_setups,
    skip_zero_pointings,
)
from .implied import find_stations
from .job import Job, Position, Setup, Sight, Stored
from .setups import write_job

NAME = "Leica GSI"

_LONE_WORD = re.compile(r"(?:11|41)[\d.]{4}[+-](?:.{8}|.{16})")
_NAME = re.compile(r"[14]1[\d.]{4}[+-]")
_POINT_ZERO = re.compile(r"\b11[\d.]{4}\+0+\s")
_MEASURED = ("21", "22", "31", "32")
_TARGET, _STATION = ("81", "82", "83"), ("84", "85", "86")
_STAFF = ("330", "331", "332", "333", "335", "336")
_TYPED, _COMPUTED = "1", "4"


def recognise(text: str) -> bool:
    for line in text[:20_000].split("\n"):
        words = split(line[:400])
        if words and words[0].number in ("11", "41", "21", "84"):
            has_flags = any("." in word.written[:6] for word in words[1:])
            if has_flags or _LONE_WORD.fullmatch(words[0].written):
                return True
    return False


def read(text: str, tables: FieldTables) -> None:
    reader, units = _Reader(tables, text), Units.of(text)
    # The job's records are put in order by their lines, so each record needs a line of its own.
    for line, record in tables.lines("\n".join(_records(text))):
        words = Words(record, tables, units)
        try:
            reader.take(line, record, words)
        except Damaged as error:
            reader.skip(line, record, error)
    doubt_stations_by_height(reader.by_height, reader.job, tables)
    has_unread_stations = doubt_code_blocks(reader.other_blocks, reader.job, tables)
    if reader.other_blocks:
        doubt_bare_blocks(reader.bare_blocks, reader.job, tables)
    find_stations(reader.job, tables)
    skip_zero_pointings(reader.job, tables)
    doubt_unrecorded_setups(reader.job, tables, has_unread_stations)
    write_job(reader.job, tables)


def _records(text: str) -> Iterator[str]:
    for line in text.split("\n"):
        yield from records(line) if len(_NAME.findall(line)) > 1 else [line]


def _position(words: Words, indices: tuple[str, str, str]) -> Position:
    position = Position(*map(words.length, indices))
    if (position.east is None) != (position.north is None):
        raise words.fault(indices[position.north is None], tr("is missing"))
    return position


def _is_sight(words: Words, has_place: bool) -> bool:
    """Under a mask that records everything, a typed point has zeros for its measurements."""
    measured = {words.text(index).strip("0.,") for index in _MEASURED if index in words}
    return bool(measured) and not (measured == {""} and "22" in words and has_place)


class _Reader:
    def __init__(self, tables: FieldTables, text: str) -> None:
        self.tables, self.job, self.feet = tables, Job(), in_feet(text)
        self.has_point_zero = bool(_POINT_ZERO.search(text))
        self.hi: float | None = None
        self.ht: float | None = None
        self.sights_have_hi = False
        self.by_height: set[int] = set()  # the lines of stations that only word 88 shows
        self.bare_blocks: dict[int, str] = {}  # the codes of stations with no instrument height
        # Unread blocks as stations, by the entry in the station codes that would read them.
        self.other_blocks: dict[str, list[Setup]] = defaultdict(list)
        self.station_codes, self.height_codes = (
            {code.lstrip("0") or "0" for code in re.findall(r"[^\s,;]+", codes)}
            for codes in (tables.options.station_codes, tables.options.height_codes)
        )

    def skip(self, line: int, record: str, error: Damaged) -> None:
        """Skip a damaged record. What it may have changed must not be carried past it."""
        if not re.search(r"\b2[12]\.", record):
            words = Words(record, self.tables)
            code, second = (words.text(index).partition(" ")[0] for index in ("41", "42"))
            is_coded = self.station_codes & {code, f"42={second}"}
            if re.search(r"\b(?:16|8[458])\.", record) or is_coded:
                self.job.start(Setup(line, ""))
                self.hi = None
            if re.search(r"\b87\.", record) or code in self.height_codes:
                self.ht = None
        self.tables.skip_damaged(line, error)

    def take(self, line: int, record: str, words: Words) -> None:
        if not words and not re.match(r"[\s*]*\d+[.\d]*\s*$|[^!#;].*\d\.[\d.]{3}[+-]\d", record):
            self.tables.pass_over(line, tr("they hold no measurement or coordinates"))
            return
        words.check()
        if any(index in words for index in _STAFF):
            raise Damaged(
                tr("staff readings are not read. Enter the height differences in a table"),
                "record-not-read",
            )
        self.ht = words.length("87") if "87" in words else self.ht
        has_station = any(index in words for index in ("16", *_STATION))
        has_target = any(index in words for index in _TARGET)
        if _is_sight(words, has_station or has_target):
            self._sight(line, words)
        elif has_station:
            self._station(line, words.text("16") or words.text("11") or words.text("42"), words)
        elif "41" in words and not has_target:
            self._code_block(line, words)
        else:
            self._point_or_heights(line, words, has_target)

    def _point_or_heights(self, line: int, words: Words, has_target: bool) -> None:
        if "11" in words and has_target:
            self._point(line, words)
            # Where every record has an instrument height, a point's means nothing.
            if words.length("88") and not self.sights_have_hi:
                self.by_height.add(self._station(line, words.text("11"), words).line)
        elif "11" in words and "88" in words:
            self.by_height.add(self._station(line, words.text("11"), words).line)
        elif "88" in words:
            self.hi = words.length("88")
        elif "87" not in words:
            self.tables.pass_over(line, tr("they hold no measurement or coordinates"))

    def _station(self, line: int, name: str, words: Words) -> Setup:
        computed = True if words.origin("84") == _COMPUTED else None
        setup = Setup(line, name, _position(words, _STATION), computed, words.length("88"))
        setup.orientation = 0.0 if "25" in words else None
        return self._occupy(setup)

    def _occupy(self, setup: Setup) -> Setup:
        """Start the setup; or complete the last, if its lines so far say nothing else."""
        last = self.job.setups[-1] if self.job.setups else None
        if (
            last
            and not last.sights
            and (last.position.plane is None or setup.position.plane is None)
            and (setup.station in ("", last.station) or (not last.station and any(last.position)))
        ):
            last.station = last.station or setup.station
            last.position = last.position.updated(setup.position)
            last.computed = last.computed or setup.computed
            last.hi = last.hi if setup.hi is None else setup.hi
            last.orientation = last.orientation if setup.orientation is None else setup.orientation
            setup = last
        else:
            self.job.start(setup)
        self.hi = setup.hi
        return setup

    def _code_block(self, line: int, words: Words) -> None:
        """Word 41 is the code and 42 the name; or, under a code such as `42=20`, the reverse."""
        first, second = words.text("41"), words.text("42")
        readings = {f"42={second}": first, first: second}
        code = next((c for c, name in readings.items() if name and c in self.station_codes), "")
        if code:
            hi = words.length("88") if "88" in words else self._coded_height(words, "43")
            # A feature code with no attributes has zeros for them.
            if hi or readings[code] != "0" or self.has_point_zero:
                self.ht = self._coded_height(words, "44") if "44" in words else self.ht
                setup = self._occupy(Setup(line, readings[code], hi=hi))
                if not hi:
                    self.bare_blocks[setup.line] = code
            else:
                self.tables.pass_over(line, tr("code blocks that name no station"))
        elif second and first in self.height_codes:
            self.ht = self._coded_height(words, "42")
        else:
            hi = None
            with suppress(Damaged):
                hi = self._coded_height(words, "43")
            self.other_blocks[first].append(Setup(line, second, hi=hi))
            if second not in ("", "0"):
                self.other_blocks[f"42={second}"].append(Setup(line, first, hi=hi))
            reason = tr("code blocks that are not among the station and target height codes")
            self.tables.pass_over(line, reason)

    def _coded_height(self, words: Words, index: str) -> float | None:
        """A height typed into a code block: thousandths, unless it has a point or a unit."""
        if index not in words:
            return None
        text = words.text(index).replace(",", ".")
        if words[index].unit and "." not in text:
            return words.length(index)
        try:
            value = number(words[index].sign + text) * (self.tables.foot if self.feet else 1)
        except Damaged:
            raise words.fault(index, tr("is not a number")) from None
        return value if "." in text else value / 1000

    def _point(self, line: int, words: Words) -> None:
        name, origin = words.text("11"), words.origin("81") or words.origin("83")
        computed = {_COMPUTED: True, _TYPED: False}.get(origin)
        position = _position(words, _TARGET)
        self.job.points.append(Stored(line, name, position, computed, words.text("71")))

    def _sight(self, line: int, words: Words) -> None:
        if "11" not in words:
            raise words.fault("11", tr("is missing"))
        sight = Sight(line, words.text("11"), words.angle("21"), words.angle("22"))
        sight.slope, sight.distance, sight.dh = map(words.length, ("31", "32", "33"))
        for index, value in (("22", sight.zenith), ("31", sight.slope), ("32", sight.distance)):
            if value and value < 0:
                raise words.fault(index, tr("is negative"))
        sight.code, sight.ht = words.text("71"), self.ht
        # Without a distance, the instrument repeats older coordinates or writes zeros.
        if sight.check().horizontal_distance:
            position = _position(words, _TARGET)
            sight.position = position if any(position) else Position()
        name, place = words.text("16"), _position(words, _STATION).plane
        setup = self.job.setups[-1] if self.job.setups else None
        if (
            setup is None
            or (place is not None and place != setup.position.plane)
            or (name and name != setup.station)
        ):
            hi = self.hi
            setup = self._station(line, name, words)
            self.hi = self.hi if name or place is not None else hi
        self.sights_have_hi = "88" in words
        self.hi = sight.hi = words.length("88") if "88" in words else self.hi
        setup.sights.append(sight)
