"""The GNSS records of a JobXML file: vectors from a base, and positions without one.

Where the controller has put every rover on the job's grid, the vectors are differences on that
grid, so that its datum, site calibration and geoid model hold. Otherwise they stay geocentric.
"""

from __future__ import annotations

import cmath
import math
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np
from pyproj import Geod

from ...common.arrays import Floats
from ...common.language import listing, tr
from ...geodesy.crs import Grid
from ..field_tables import Row
from ..gnss.fixes import Fix, Spread, on_earth, separate, write_fixes, write_rows
from ..gnss.geocentric import local_axes, to_geocentric, to_geodetic
from ..gnss.rounding import half_step, report_widened, widened
from ..total_station.job import Job, Position
from ..values import Damaged
from .records import Book, Record, missing

GNSS_PARTS = ("ECEFDeltas", "ECEF", "RTXECEF")
_WGS84 = Geod(ellps="WGS84")
_FLATTEST = 1e-6  # a covariance's least eigenvalue over its greatest
_EARTH = (6.3e6, 6.5e6)  # metres from its centre, between which its surface lies
_AGREES = 0.02  # metres between a position and the controller's result for it
_SHORTEST = 1.0  # metres that a line needs to show the grid's north


@dataclass
class _Mark:
    """A point on the ground. `centre` is its antenna, geocentric, `antenna` metres above it."""

    fix: Fix
    position: Position
    centre: Floats
    antenna: float
    own: tuple[float, float, float] | None = None  # as the controller placed it


@dataclass
class _Rover:
    """`covariance` is geocentric. `precision` stands in for it: east, north and up."""

    mark: _Mark
    base: _Mark | None
    covariance: Floats | None
    precision: Spread | None


class Receiver:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._rovers: list[_Rover] = []
        self._bases: dict[tuple[str, str], _Mark] = {}
        self._control: list[_Mark] = []
        self._own_bases: set[str] = set()  # those whose position the receiver gave
        self._is_geographic = Grid(book.tables.options.source_crs).is_geographic
        self._on_grid = False
        self._widened: list[int] = []  # the lines of covariances that rounding had made singular
        self._references = book.of_kind("ReferenceRecord")
        # The last offset takes all RTX positions into the RTK frame, the earlier ones too.
        offsets = [Record(), *book.of_kind("RTXRTKOffsetRecord")]
        self._rtx_offset = book.system.part("RTXRTKOffset") or offsets[-1]
        self._points: dict[str, Record] = {}
        for record in book.of_kind("PointRecord"):
            if not record.flag("Deleted"):
                self._points.setdefault(record.name, record)

    def take(self, record: Record, name: str) -> None:
        book, base = self._book, None
        pole = book.required(record, "AntennaID", "AntennaRecord").optional("ReducedHeight")
        position, covariance = book.position(record), self._covariance(record)
        # The horizontal precision is a radial RMS.
        each = (record.optional("Precision/Horizontal") or 0.0) / math.sqrt(2)
        precision = Spread.stated(each, each, record.optional("Precision/Vertical"))
        if pole is None and (position.plane is None or self._is_geographic):
            raise missing("ReducedHeight")
        if record.part("ECEFDeltas"):
            delta = np.array([record.number(f"ECEFDeltas/Delta{axis}") for axis in "XYZ"])
            base = self._base(record, delta, pole or 0.0)
            if base.fix.name == name:
                raise Damaged(tr("the target has the station's name. Correct one of them"))
            centre = base.centre + delta
        else:
            part = record.part("ECEF") or record.part("RTXECEF")
            centre = np.array([part.number(axis) for axis in "XYZ"])
            if self._rtx_offset and not record.part("ECEF"):
                centre += [self._rtx_offset.optional(f"Translation{a}") or 0.0 for a in "XYZ"]
        if not _EARTH[0] < np.linalg.norm(centre) < _EARTH[1]:
            raise Damaged
        fix = Fix(record.line, name, 0.0, 0.0, None, precision)  # `_locate` places them all at once
        fix.notes.update(code=record.text("Code") or None, solution=record.text("SurveyMethod"))
        mark = _Mark(fix, position, centre, pole or 0.0)
        best = book.best(record.name)
        if best.text("WGS84/Height") and best.id == record.id:
            mark.own = _geodetic(best)
        self._rovers.append(_Rover(mark, base, covariance, precision))

    def _covariance(self, record: Record) -> Floats | None:
        if not record.text("QualityControl2/VCVxx"):
            return None
        paths = ["QualityControl2/VCV" + "".join(sorted(a + b)) for a in "xyz" for b in "xyz"]
        stated = np.reshape([record.number(path) for path in paths], (3, 3))
        matrix, was_flat = widened(stated, np.full((3, 3), half_step(map(record.text, paths))))
        smallest, _, largest = np.linalg.eigvalsh(matrix)
        if smallest <= _FLATTEST * abs(largest):
            raise Damaged(tr("the covariance is not positive definite"))
        self._widened += [record.line] if was_flat else []
        return matrix

    def _base(self, rover: Record, delta: Floats, pole: float) -> _Mark:
        book, name = self._book, rover.text("RTK_Base")
        reference = book.linked(rover, "ReferenceRecordID")
        if not reference:  # older files name only the base
            earlier = (each for each in reversed(self._references) if each.line < rover.line)
            reference = next((each for each in earlier if each.text("PointName") == name), Record())
        name = name or reference.text("PointName")
        if (name, reference.id) in self._bases:
            return self._bases[name, reference.id]
        antenna = book.required(reference, "AntennaID", "AntennaRecord").number("ReducedHeight")
        best = book.best(name)
        record = book.linked(best, "ID") or self._points.get(name, Record())
        if stated := next((each for each in (best, record) if each.text("WGS84/Latitude")), None):
            centre = _above(stated, antenna)
        else:  # a base that was typed on the grid lies at the other end of the vector
            centre = _above(book.best(rover.name), pole) - delta
        fix = Fix(record.line or reference.line, name, 0.0, 0.0, None, role="known")
        is_autonomous = record.text("SurveyMethod") == "Autonomous"
        fix.notes["origin"] = "instrument" if is_autonomous else "gnss"
        position = book.position(best or record)
        self._bases[name, reference.id] = _Mark(fix, position, centre, antenna)
        if is_autonomous or record.text("Method") == "FromBase":
            self._own_bases.add(name)
        return self._bases[name, reference.id]

    def _locate(self) -> None:
        """Give each mark its place, and each rover its spread along the control's axes."""
        marks = [*self._bases.values(), *(rover.mark for rover in self._rovers)]
        self._on_grid = not self._is_geographic and all(
            mark.position.plane is not None for mark in marks
        )
        places = to_geodetic(np.array([mark.centre for mark in marks]))
        for mark, (longitude, latitude, height) in zip(marks, places.tolist()):
            mark.fix.longitude, mark.fix.latitude = longitude, latitude
            mark.fix.height = height - mark.antenna
        ends = marks[0], max(marks, key=lambda mark: math.dist(mark.centre, marks[0].centre))
        for rover, horizon in zip(self._rovers, local_axes(places[len(self._bases) :])):
            self._book.tables.monitor.step()
            if rover.covariance is not None:
                spread = _spread(horizon @ rover.covariance @ horizon.T)
                if self._on_grid:
                    spread = spread.turned(_convergence(rover.mark, ends))
                rover.mark.fix.spread = spread
            elif rover.precision and rover.precision.sd[2]:
                rover.covariance = horizon.T @ np.diag(np.array(rover.precision.sd) ** 2) @ horizon

    def _check_positions(self) -> None:
        """Follow the controller where it has moved a position in a way that the file omits."""
        gaps = []
        for mark in (rover.mark for rover in self._rovers if not rover.base):
            if mark.own and not self._on_grid:
                gap = math.dist(*to_geocentric(np.array([mark.own, mark.fix.place])))
                if gap > _AGREES:
                    gaps.append((mark.fix.name, mark.fix.line, gap))
                    mark.fix.longitude, mark.fix.latitude, mark.fix.height = mark.own
        if gaps:
            names, lines, sizes = zip(*gaps)
            self._book.tables.monitor.find(
                "jobxml-position-differs", gap=max(sizes), points=names, lines=lines, effects=sizes
            )

    def join(self, job: Job) -> None:
        """Choose the points that get their control row here, and take them out of the job."""
        if not self._rovers:
            return
        self._locate()
        self._check_positions()
        separate([rover.mark.fix for rover in self._rovers], self._book.tables)
        first = {rover.mark.fix.name: rover.mark for rover in reversed(self._rovers)}
        self._choose_rovers(self._choose_bases(job, first), first)
        for mark in self._control:
            job.placed.setdefault(mark.fix.name, mark.fix.line)
        job.points = [point for point in job.points if point.name not in job.placed]

    def _choose_bases(self, job: Job, first: dict[str, _Mark]) -> set[str]:
        """Add the bases that nothing else places to the control. Gives all the known points."""
        typed = {p.name for p in job.points if not p.computed and p.position.plane is not None}
        sighted = {sight.target for sight in job.sights}
        sighted |= {setup.station for setup in job.setups if setup.computed}
        in_job = (typed | sighted) - self._own_bases if self._on_grid else set()
        for name, base in {mark.fix.name: mark for mark in self._bases.values()}.items():
            # A base on a point that was measured is no better than that point.
            if name not in in_job and (name not in first or first[name].fix.line > base.fix.line):
                self._control.append(base)
        return (typed & in_job) | {base.fix.name for base in self._control}

    def _choose_rovers(self, known: set[str], first: dict[str, _Mark]) -> None:
        """A position is weighted control. A point's `first` vector gives only a start value."""
        weighted = {rover.mark.fix.name for rover in self._rovers if not rover.base}
        for rover in self._rovers:
            mark, name = rover.mark, rover.mark.fix.name
            if name in known:
                if not rover.base:
                    self._book.tables.skip(mark.fix.line, tr("the point has known coordinates"))
            elif not rover.base:
                mark.fix.notes["origin"] = "gnss"
                self._control.append(mark)
            elif first[name] is mark and name not in weighted:
                mark.fix.role, mark.fix.notes["origin"] = "approximate", "instrument"
                mark.fix.longitude, mark.fix.latitude, mark.fix.height = mark.own or mark.fix.place
                self._control.append(mark)

    def write(self) -> None:
        tables = self._book.tables
        if not self._rovers:
            return
        for rover in self._rovers:
            if rover.base:
                values = (_on_grid if self._on_grid else _in_space)(rover.base, rover)
                names = {"station": rover.base.fix.name, "target": rover.mark.fix.name}
                notes = {key: rover.mark.fix.notes[key] for key in ("code", "solution")}
                line = rover.mark.fix.line
                tables.observations.append({**names, **values, **notes, "line": line})
        report_widened(self._widened, tables)
        solutions = Counter(rover.mark.fix.notes.pop("solution") for rover in self._rovers)
        counts = listing(f"{kind}: {count}" for kind, count in solutions.most_common())
        tables.monitor.find("gnss-solutions", counts=counts)
        if self._on_grid:
            write_rows([_grid_fix(mark) for mark in self._control], tables)
        else:
            write_fixes([mark.fix for mark in self._control], tables)


def _geodetic(record: Record) -> tuple[float, float, float]:
    place = on_earth(record.number("WGS84/Longitude"), record.number("WGS84/Latitude"))
    return (*place, record.number("WGS84/Height"))


def _above(record: Record, antenna: float) -> Floats:
    """The geocentric place of an antenna above the record's point."""
    longitude, latitude, height = _geodetic(record)
    centre: Floats = to_geocentric(np.array([(longitude, latitude, height + antenna)]))[0]
    return centre


def _spread(covariance: Floats) -> Spread:
    east, north, up = sd = np.sqrt(np.diag(covariance)).tolist()
    first, second, third = (covariance / np.outer(sd, sd))[np.triu_indices(3, 1)].tolist()
    return Spread((east, north, up), (first, second, third))


def _convergence(mark: _Mark, ends: tuple[_Mark, _Mark]) -> float:
    """Radians from true north to the grid's: a long line's true azimuth less its grid azimuth."""
    fix, far = mark.fix, max(ends, key=lambda end: math.dist(end.centre, mark.centre))
    line = (far.position.plane or 0j) - (mark.position.plane or 0j)
    azimuth = _WGS84.inv(fix.longitude, fix.latitude, far.fix.longitude, far.fix.latitude)[0]
    return math.radians(azimuth) - cmath.phase(line) if abs(line) > _SHORTEST else 0.0


def _on_grid(base: _Mark, rover: _Rover) -> Row:
    row: Row = {}
    spread = rover.mark.fix.spread
    for axis, name in enumerate(("d_east", "d_north", "dh")):
        start, end = base.position[axis], rover.mark.position[axis]
        if start is not None and end is not None:
            row.update({name: end - start, f"sd_{name}": spread.sd[axis] if spread else None})
    if spread:
        row.update(zip(("rho_en", "rho_eh", "rho_nh")[: 3 if "dh" in row else 1], spread.rho))
    return row


def _in_space(base: _Mark, rover: _Rover) -> Row:
    row: Row = dict(zip(("dx", "dy", "dz"), (rover.mark.centre - base.centre).tolist()))
    if rover.covariance is not None:
        spread = _spread(rover.covariance)
        row.update(zip(("sd_dx", "sd_dy", "sd_dz"), spread.sd))
        row.update(zip(("rho_xy", "rho_xz", "rho_yz"), spread.rho))
    return {**row, "hi": base.antenna, "ht": rover.mark.antenna}


def _grid_fix(mark: _Mark) -> Fix:
    """The fix with east and north in place of longitude and latitude, as a control row has them."""
    east, north, height = mark.position
    return replace(mark.fix, longitude=east or 0.0, latitude=north or 0.0, height=height)
