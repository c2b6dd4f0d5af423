"""GNSS positions as rows of the control, with their correlations."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...common.arrays import Floats, propagate
from ...common.language import listing, tr
from ...geodesy.crs import Grid
from ..field_tables import SAME_POINT, FieldTables, Names, Row
from ..values import Damaged

WGS84 = "EPSG:4326"
_DEGREE = 111_200.0  # metres, near enough to tell two points apart
_REPEATS = 0.05  # metres to which RTK repeats itself, whatever the receiver claims


class Spread(NamedTuple):
    """Standard deviations along three axes, and the correlations 1-2, 1-3 and 2-3."""

    sd: tuple[float, float, float | None]
    rho: tuple[float, float, float] = (0.0, 0.0, 0.0)

    @classmethod
    def of(cls, variances: list[float], covariances: list[float]) -> Spread:
        """From a covariance matrix, which must be positive definite."""
        if min(variances) > 0:
            x, y, z = map(math.sqrt, variances)
            a, b, c = (cov / scale for cov, scale in zip(covariances, (x * y, x * z, y * z)))
            if abs(a) < 1 and 1 + 2 * a * b * c - a * a - b * b - c * c > 1e-9:
                return cls((x, y, z), (a, b, c))
        raise Damaged(tr("the covariance is not positive definite"))

    @classmethod
    def stated(cls, east: float | None, north: float | None, up: float | None) -> Spread | None:
        """From standard deviations, where zero or nothing means that there is none."""
        if any(value is not None and value < 0 for value in (east, north, up)):
            raise Damaged
        return cls((east, north, up or None)) if east and north else None

    def along(self, axes: Floats) -> Spread:
        """Along other axes, given as rows. With no third deviation, they must keep that axis."""
        sd, (a, b, c) = np.array([*self.sd[:2], self.sd[2] or 1.0]), self.rho
        covariance = propagate(axes, np.array([[1, a, b], [a, 1, c], [b, c, 1]]) * np.outer(sd, sd))
        x, y, z = np.sqrt(np.diag(covariance)).tolist()
        a, b, c = (covariance[[0, 0, 1], [1, 2, 2]] / (x * y, x * z, y * z)).round(12).tolist()
        return Spread((x, y, z if self.sd[2] else None), (a, b, c))

    def turned(self, turn: float | None) -> Spread:
        """Turned anticlockwise by radians. For an unknown turn, the circle around the ellipse."""
        if turn is None:
            east, north, up = self.sd
            radius = math.hypot((east**2 - north**2) / 2, self.rho[0] * east * north)
            major = math.sqrt((east**2 + north**2) / 2 + radius)
            return Spread((major, major, up))
        cos, sin = math.cos(turn), math.sin(turn)
        return self.along(np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]]))


def on_earth(longitude: float, latitude: float) -> tuple[float, float]:
    if not (abs(latitude) <= 90 and abs(longitude) <= 360):
        raise Damaged
    return longitude, latitude


@dataclass
class Fix:
    """Degrees and metres; `spread` is east, north, up. `role` is for a fix that needs no spread.

    `on_grid` is the controller's own east, north and height for it, in metres.
    """

    line: int
    name: str
    longitude: float
    latitude: float
    height: float | None
    spread: Spread | None = None
    role: str | None = None
    notes: Row = field(default_factory=dict)
    on_grid: tuple[float, float, float | None] | None = None

    def __post_init__(self) -> None:
        if not self.name:
            raise Damaged

    @property
    def place(self) -> tuple[float, float, float]:
        return self.longitude, self.latitude, round(self.height or 0.0, 6)

    def is_far_from(self, other: Fix) -> bool:
        """Whether two fixes of one name are too far apart to be of one point."""
        if self.role == other.role == "known":  # a point can be fixed in only one place
            return self.place != other.place
        return self.distance_to(other) > SAME_POINT + 10 * self._errors(other)

    def contradicts(self, other: Fix) -> bool:
        """Whether the two differ by more than a second measurement of one mark would."""
        rise = abs((self.height or 0.0) - (other.height or 0.0))
        limit = max(_REPEATS, 3 * self._errors(other))
        return self.distance_to(other) > limit or rise > 2 * limit

    def distance_to(self, other: Fix) -> float:
        east = (self.longitude - other.longitude) * math.cos(math.radians(self.latitude))
        return math.hypot(east, self.latitude - other.latitude) * _DEGREE

    def _errors(self, other: Fix) -> float:
        return sum(math.hypot(*fix.spread.sd[:2]) for fix in (self, other) if fix.spread)


def separate(fixes: list[Fix], tables: FieldTables) -> None:
    """Rename the fixes that have the name of an earlier one elsewhere."""
    names = Names({fix.name for fix in fixes})
    latest: dict[str, Fix] = {}
    for fix in fixes:
        name, earlier = fix.name, latest.get(fix.name)
        if earlier:
            fix.name = names.another(name, fix.line) if fix.is_far_from(earlier) else earlier.name
        latest[name] = fix
    names.report(tables.monitor)


def write_fixes(
    fixes: list[Fix], tables: FieldTables, datum: str = WGS84, above_geoid: bool = False
) -> None:
    """Make the control geographic, and add the fixes."""
    if not fixes:
        return
    source = Grid(tables.options.source_crs)
    tables.crs = source.definition if source.is_geographic else datum
    if not source.is_geographic:
        tables.monitor.find("datum-assumed", crs=Grid(datum).name)
    _leave_the_grid(tables)
    for row in write_rows(fixes, tables):
        row["height_is"] = None if above_geoid or row["height"] is None else "ellipsoidal"


def write_rows(fixes: list[Fix], tables: FieldTables) -> list[Row]:
    """Add a row of the control for each fix, and return those rows."""
    rows = [_write_row(fix, tables) for fix in fixes]
    if bare := [fix for fix in fixes if not fix.spread and not fix.role]:
        tables.monitor.find(
            "gnss-precision-missing",
            count=len(bare),
            numbers=listing((fix.line for fix in bare), 20),
            points=[fix.name for fix in bare],
            lines=[fix.line for fix in bare],
        )
    if solutions := Counter(fix.notes["solution"] for fix in fixes if fix.notes.get("solution")):
        counts = listing(f"{kind}: {count}" for kind, count in solutions.most_common())
        tables.monitor.find("gnss-solutions", counts=counts)
    return rows


def _write_row(fix: Fix, tables: FieldTables) -> Row:
    tables.monitor.step()
    row: Row = {"id": fix.name, "east": fix.longitude, "north": fix.latitude}
    row.update(height=fix.height, role=fix.role or ("known" if fix.spread else "approximate"))
    row["origin"] = "instrument" if fix.role == "approximate" else "gnss"
    if fix.spread and not fix.role:
        row.update(zip(("sd_east", "sd_north", "sd_height"), fix.spread.sd), rho=fix.spread.rho[0])
        if fix.height is None or not row["sd_height"]:  # or the height would count as exact
            row.update(sd_height=None, role_h="approximate")
        for axis, rho in zip(("east", "north"), fix.spread.rho[1:]):
            if rho:
                pair = {"a": f"{fix.name}.{axis}", "b": f"{fix.name}.height", "rho": rho}
                tables.correlations.append(pair)
    row.update(fix.notes, line=fix.line)
    tables.control.append(row)
    return row


def _leave_the_grid(tables: FieldTables) -> None:
    """One layer has one CRS, and grid points have no place in a geographic one."""
    for row in tables.control:
        row["role_h"] = "approximate"  # they are seldom ellipsoidal, as the fixes' are
        if row.get("east") is not None:
            reason = tr("grid coordinates beside GNSS positions need a CRS. Choose the file's CRS")
            tables.skip(row["line"], reason)
    tables.control = [row for row in tables.control if row.get("east") is None]
    if azimuths := [row["line"] for row in tables.observations if "azimuth" in row]:
        tables.monitor.find("azimuths-from-true-north", lines=azimuths)
