"""The GNSS records of an RW5 file: bases, rovers, and vectors with their covariance.

A rover's position is computed from its vector, so the two are one measurement. Where the vector is
usable it is the observation, and the position is only approximate.

Carlson writes a rover as GPS, with its name. TDS, South and Stonex write EP, and the GS after it
has the name and the job's coordinates.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

import numpy as np

from ...common.arrays import Floats
from ...common.language import listing, tr
from ..field_tables import FieldTables
from ..overwritten import overwritten
from ..values import Damaged, number, optional, packed
from .fixes import Fix, Spread, on_earth, separate
from .geocentric import to_geocentric
from .jobs import Baseline, write_gnss
from .rounding import report_widened
from .rw5_covariance import Reading, read_covariance
from .rw5_degrees import Notation

GNSS_RECORDS = ("BP", "GPS", "EP", "GS", "G1", "G2", "G3")
_TAGS = {"G1": ("DX", "DY", "DZ"), "G2": ("VX", "VY", "VZ"), "G3": ("XY", "XZ", "YZ")}
_RMS = re.compile(r"\b([HVNE])(?:RMS|SDV|SIG)(?: Avg)?: *([0-9]+\.[0-9]+)")
_STATUS = re.compile(r"STATUS: *(\w+)")
_VERSION = re.compile(r"\bSurv(?:CE|PC) Version (\d+\.\d+)")
_LOCALISED = re.compile(r"(?i)Locali[sz]ation File:(?! *(?:None)? *$)|GPS Scale:(?! *1\.?0* *$)")
_SOLUTIONS = {"2": "single", "3": "float", "4": "fixed", "6": "dgps", "7": "sbas"}  # EP's GM
_DELETED = ("6", "7", "8", "9", "10")  # EP's CL
_ROUNDING = 0.001  # metres
_SAME_RMS = 1.1  # the factor within which two figures for one RMS agree
_SAME_GEOID, _NEARBY = 0.1, 2000.0  # metres by which the geoid may change, within so many
_FITS = 0.05  # metres between a vector's end and its rover


@dataclass
class _Antenna:
    """A mark, and the antenna's height above it."""

    fix: Fix
    height_above_mark: float
    rms: dict[str, float] = field(default_factory=dict)
    is_reduced: bool = False  # the file shows that it records the mark's height


@dataclass
class _Vector:
    line: int
    base: _Antenna
    rover: _Antenna
    unit: float
    version: float | None
    parts: dict[str, list[str]] = field(default_factory=dict)


class Receiver:
    """Takes the records in the file's order; then `settle` and `write`."""

    def __init__(self, tables: FieldTables) -> None:
        self.tables = tables
        self.antennas: list[_Antenna] = []
        self.vectors: list[_Vector] = []
        self.without_pole: list[Fix] = []
        self.degrees: Notation = packed
        self.unnamed: dict[int, dict[str, str]] = {}  # EP records that no GS has named, by line
        self.stored: list[_Antenna] = []  # the rovers from EP records
        self.last_kind = ""
        self.tds_vectors: list[int] = []
        self.base_geoid: float | None = None
        self.base: _Antenna | None = None
        self.rover: _Antenna | None = None
        self.vector: _Vector | None = None
        self.version: float | None = None
        self.localised = False
        self.fixes: list[Fix] = []
        self.baselines: list[Baseline] = []

    def comment(self, text: str, metre: float) -> None:
        """The precision of a point stands in the comments after it."""
        if version := _VERSION.search(text):
            self.version = float(version[1])
        self.localised = self.localised or bool(_LOCALISED.match(text))
        if self.rover:
            for axis, value in _RMS.findall(text):
                self.rover.rms.setdefault(axis, number(value) * metre)
            if status := _STATUS.search(text):
                self.rover.fix.notes.setdefault("solution", status[1].lower())

    def take(
        self, line: int, kind: str, fields: dict[str, str], pole: float | None, metre: float
    ) -> None:
        follows_ep, self.last_kind = self.last_kind == "EP", kind
        if kind == "BP":
            self._take_base(line, fields)
        elif kind == "GPS":
            self.rover = self.vector = None
            self.rover = self._antenna(line, fields, pole or 0.0)
            if pole is None:
                self.without_pole.append(self.rover.fix)
        elif kind == "EP":
            self.rover = self.vector = None
            self.unnamed[line] = fields
        elif kind == "GS" and follows_ep:
            self._store(*self.unnamed.popitem(), fields, metre)
        elif kind == "GS":
            self._on_grid(fields, metre)
        else:
            self._take_vector(line, kind, fields, metre)

    def _take_base(self, line: int, fields: dict[str, str]) -> None:
        self.base = self.rover = self.vector = self.base_geoid = None
        ground, phase = (optional(fields.get(tag)) or 0.0 for tag in ("AG", "PA"))
        above_mark = {"APC": ground + phase, "ARP": ground}.get(fields.get("AT", ""), 0.0)
        self.base = self._antenna(line, {**fields, "PN": fields.get("PN") or "BASE"}, above_mark)
        self.base.fix.role = "known"
        # Only with no antenna height do its ellipsoidal and grid heights differ by the geoid alone.
        self.base.is_reduced = not ground + phase and ("AG" in fields or "HT" in fields)

    def _take_vector(self, line: int, kind: str, fields: dict[str, str], metre: float) -> None:
        """G1 begins a vector, and G2 and G3 add its covariance."""
        if kind == "G1":
            self.vector = None
            if not self.base or not self.rover or fields.get("PN") != self.rover.fix.name:
                raise Damaged(tr("the vector lacks the record of its base or its rover"))
            self.vector = _Vector(line, self.base, self.rover, metre, self.version)
            self.vectors.append(self.vector)
        if not self.vector or "?" in fields:
            raise Damaged
        written = [fields.get(tag, "") for tag in _TAGS[kind]]
        for text in written:
            number(text)  # kept as text, since the decimals show the rounding
        self.vector.parts[kind] = written

    def _antenna(self, line: int, fields: dict[str, str], height_above_mark: float) -> _Antenna:
        if "?" in fields:
            raise Damaged
        longitude, latitude = on_earth(*(self.degrees(fields.get(tag, "")) for tag in ("LN", "LA")))
        height = number(fields.get("EL") or fields.get("HT") or fields.get("ET", ""))
        fix = Fix(line, fields.get("PN", ""), longitude, latitude, height - height_above_mark)
        fix.notes["code"] = fields["--"] or None
        self.antennas.append(_Antenna(fix, height_above_mark))
        return self.antennas[-1]

    def _store(
        self, line: int, position: dict[str, str], grid: dict[str, str], metre: float
    ) -> None:
        """A rover from its EP and its GS. Its height is taken for that of the mark."""
        if position.get("CL") in _DELETED:
            self.tables.pass_over(line, tr("deleted in the controller"))
            return
        rms = {axis: optional(position.get(f"R{axis}"), metre) for axis in "HVNE"}
        rover = self._antenna(line, {**position, "PN": grid.get("PN", ""), "--": grid["--"]}, 0.0)
        rover.rms = {axis: value for axis, value in rms.items() if value and value > 0}
        rover.fix.notes["solution"] = _SOLUTIONS.get(position.get("GM", ""))
        self.stored.append(rover)
        self._on_grid(grid, metre)

    def _on_grid(self, fields: dict[str, str], metre: float) -> None:
        """The controller's coordinates of the rover or the base just before."""
        fix = self.antennas[-1].fix if self.antennas else None
        if fix is None or fix.on_grid or (fields.get("PN") or "BASE") != fix.name:
            raise Damaged(tr("the grid coordinates lack the GPS record of their point"))
        if "?" in fields:
            raise Damaged
        east, north = (number(fields.get(tag, "")) * metre for tag in "EN")
        height, antenna = optional(fields.get("EL"), metre), self.antennas[-1]
        fix.on_grid = east, north, None if fix.role else height  # a base's may be the antenna's
        if height is None or fix.height is None:
            return
        geoid = fix.height + antenna.height_above_mark - height
        if fix.role:
            self.base_geoid = geoid if antenna.is_reduced else None
        elif self._is_geoid(geoid, fix):
            fix.height += antenna.height_above_mark
            antenna.height_above_mark, antenna.is_reduced = 0.0, True

    def _is_geoid(self, separation: float, rover: Fix) -> bool:
        """Whether a rover's recorded height less the job's is the geoid alone, with no pole.

        Some makes record the mark's height, not the antenna's. The difference is then 0 in a job
        with no geoid, or else the same as at a base nearby.
        """
        if abs(separation) < _ROUNDING:
            return True
        if self.base is None or self.base_geoid is None:
            return False
        is_near = rover.distance_to(self.base.fix) < _NEARBY
        return is_near and abs(separation - self.base_geoid) < _SAME_GEOID

    def settle(self, sighted: set[str]) -> list[tuple[str, Fix]]:
        """Decide which fixes are control, and under which names. Gives their names in the file."""
        self._settle_stored()
        for antenna in self.antennas:
            rms = antenna.rms
            each = rms.get("H", 0.0) / math.sqrt(2)
            east, north = (rms["E"], rms["N"]) if {"E", "N"} <= {*rms} else (each, each)
            antenna.fix.spread = Spread.stated(east, north, rms.get("V"))
        fixes = self._without_idle_bases(sighted)
        names = {fix.line: fix.name for fix in fixes}
        separate(fixes, self.tables)
        fixes = self._without_overwritten(fixes)
        first: dict[str, Fix] = {}
        for fix in fixes:  # a base on a point that was measured is no better than that point
            if not first.setdefault(fix.name, fix).role and fix.role:
                fix.role = "approximate"
        self._read_vectors()
        kept: dict[object, Fix] = {}
        for (
            fix
        ) in fixes:  # a weighted point may be repeated; a known or approximate one is kept once
            kept.setdefault((fix.name, fix.role) if fix.role else fix.line, fix)
        self.fixes = list(kept.values())
        return [(names[fix.line], fix) for fix in fixes]

    def _settle_stored(self) -> None:
        """Account for the records around the EPs, and for the RMS that contradict each other."""
        for line in self.unnamed:
            self.tables.skip(line, tr("the position lacks the GS record with its name"))
        for line in self.tds_vectors:
            if self.stored:
                self.tables.pass_over(line, tr("they repeat what other records hold"))
            else:
                reason = tr("this kind of record is not read. Enter its values in a table")
                self.tables.skip(line, reason, "record-not-read")
        contradicted = []
        for rover in (each for each in self.stored if {"H", "E", "N"} <= {*each.rms}):
            if rover.rms["H"] > _ROUNDING + _SAME_RMS * math.hypot(rover.rms["E"], rover.rms["N"]):
                del rover.rms["E"], rover.rms["N"]
                contradicted.append(rover.fix.line)
        self.tables.monitor.find("gnss-ellipse-contradicted", "rms", lines=contradicted)

    def write(self) -> None:
        own_heights = write_gnss(
            self.fixes, self.baselines, self.tables, self.localised, bool(self.stored)
        )
        unsure = [each.fix for each in self.stored if not each.is_reduced]
        bare = [fix for fix in self.without_pole if not (own_heights and fix.on_grid)]
        for fixes, wording in (([] if own_heights else unsure, "unclear"), (bare, "none")):
            self.tables.find_points(
                "pole-height-missing", [(f.name, f.line) for f in fixes], wording
            )

    def _without_idle_bases(self, sighted: set[str]) -> list[Fix]:
        """A base that nothing starts from is no point of the survey. Most are a network's."""
        used = {vector.base.fix.line for vector in self.vectors}
        rovers: dict[str, list[Fix]] = {}
        for antenna in self.antennas:
            if not antenna.fix.role:
                rovers.setdefault(antenna.fix.name, []).append(antenna.fix)
        fixes = []
        for fix in (antenna.fix for antenna in self.antennas):
            # A base may go by its radio's number, which the crew also gives to a point.
            if fix.role and fix.name in rovers and all(map(fix.is_far_from, rovers[fix.name])):
                fix.name = f"BASE_{fix.name}"
            if fix.role and rovers and fix.line not in used and fix.name not in sighted:
                self.tables.pass_over(fix.line, tr("no vector or sight uses the base"))
            else:
                fixes.append(fix)
        return fixes

    def _without_overwritten(self, fixes: list[Fix]) -> list[Fix]:
        """A controller keeps the last shot of a name. Earlier ones that agree with it count too."""
        rovers = [(fix.line, fix.name, fix) for fix in fixes if not fix.role]
        lost = {fix.line for fix in overwritten([rovers], Fix.contradicts, self.tables)}
        self.vectors = [vector for vector in self.vectors if vector.rover.fix.line not in lost]
        return [fix for fix in fixes if fix.line not in lost]

    def _read_vectors(self) -> None:
        if not self.vectors:
            return
        starts = _geocentric([vector.base for vector in self.vectors])
        ends = _geocentric([vector.rover for vector in self.vectors])
        misfits, readings = [], {}
        for vector, span in zip(self.vectors, ends - starts):
            try:
                baseline, readings[vector.line] = _baseline(vector, span)
            except Damaged as error:
                self.tables.skip_damaged(vector.line, error)
                continue
            misfits += [vector] if math.dist(baseline.xyz, span) > _FITS else []
            vector.rover.fix.role = "approximate"
            self.baselines.append(baseline)
        self._report_old(readings)
        report_widened([line for line, each in readings.items() if each.was_flat], self.tables)
        if misfits:
            self.tables.monitor.find(
                "vector-misses-rover",
                numbers=listing((vector.line for vector in misfits), 20),
                points=[vector.rover.fix.name for vector in misfits],
                lines=[vector.line for vector in misfits],
            )

    def _report_old(self, readings: dict[int, Reading]) -> None:
        if unsure := [line for line, reading in readings.items() if not reading.is_sure]:
            remedy = tr("No RMS confirms that. Compare the ellipses with the controller's figures.")
            self.tables.monitor.find("old-vectors-unconfirmed", remark=remedy, lines=unsure)
        elif old := [line for line, reading in readings.items() if reading.as_deviations]:
            self.tables.monitor.find("old-vectors", lines=old[:1])


def _baseline(vector: _Vector, span: Floats) -> tuple[Baseline, Reading]:
    base, rover, parts = vector.base, vector.rover, vector.parts
    if len(parts) < 3:
        raise Damaged(tr("the vector or its covariance is incomplete"))
    if base.fix.name == rover.fix.name:
        raise Damaged(tr("the target has the station's name. Correct one of them"))
    # The unit of a job in feet is not documented: take the one that reaches the rover.
    delta = np.array(parts["G1"], dtype=float)
    unit = min((1.0, vector.unit), key=lambda u: math.dist(delta * u, span))
    stated = rover.fix.spread
    rms = math.hypot(*(sd or 0.0 for sd in stated.sd)) / unit if stated else None
    reading = read_covariance([parts["G2"], parts["G3"]], vector.version, rms)
    x, y, z = ((sd or 0.0) * unit for sd in reading.spread.sd)
    xyz, spread = (delta * unit).tolist(), Spread((x, y, z), reading.spread.rho)
    heights = base.height_above_mark, rover.height_above_mark
    return Baseline(vector.line, base.fix, rover.fix, xyz, spread, *heights), reading


def _geocentric(antennas: list[_Antenna]) -> Floats:
    places = [
        (a.fix.longitude, a.fix.latitude, (a.fix.height or 0.0) + a.height_above_mark)
        for a in antennas
    ]
    return to_geocentric(np.array(places))
