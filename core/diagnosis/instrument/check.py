"""The findings from the instrument's own coordinates."""

from __future__ import annotations

import math

import numpy as np

from ...common.arrays import Floats, Groups, Ints, number_rows
from ...common.language import listing, tr
from ...common.settings import GON, AngleUnit, Settings
from ...engine.solution import Solution
from ...findings.monitor import Monitor
from ...model.survey import Role
from ..limits import HOPELESS_SIGMA0
from .legs import HEIGHT, POSITION, Comparison, Legs, compare, legs_of
from .patterns import Pattern, pattern_of
from .replay import HeightReplay, PositionReplay, Replay

# The factors of zonal grids, heights included, stay this near to 1.
_LARGEST_FACTOR = 8e-4
# So many setups get a finding of their own; the others' points are listed together.
_MOST_PATTERNS = 5


def check_witnesses(solution: Solution, monitor: Monitor) -> None:
    """Compare the result with the control's coordinates of origin `instrument`."""
    points = solution.survey.points
    computed = points.origin == "instrument"
    if solution.survey.planned or not computed.any():
        return
    held = (computed & (points.role == Role.FIXED) & solution.equations.involved).any(axis=1)
    monitor.find("instrument-fixed", parameter="CONTROL", points=points.names[held])
    for part in (POSITION, HEIGHT):
        if (comparison := compare(solution, part)) is None:
            continue
        legs = legs_of(solution, part)
        if part == HEIGHT:
            replay = HeightReplay(comparison, legs, np.sqrt(solution.height_variance)).run(monitor)
        else:
            spread = np.sqrt(np.trace(solution.point_covariance, axis1=1, axis2=2))
            factor = _own_factor(comparison, legs, monitor)
            replay = PositionReplay(comparison, legs, spread, factor).run(monitor)
        _Account(solution, part, comparison, replay, monitor).give()


def _own_factor(comparison: Comparison, legs: Legs, monitor: Monitor) -> float:
    """The instrument's scale relative to the adjustment's, less 1.

    It is 0 unless nearly all legs show one factor, and a grid could have that factor.
    """
    first = number_rows(legs.target, ~legs.has_length)[1]
    stated = comparison.anchors | comparison.witnesses
    use = comparison.witnesses[legs.target] & stated[legs.station] & legs.has_length
    first = first[use[first] & (legs.ground[first] > 1)]
    if len(first) < 2:
        return 0.0
    station, target = legs.station[first], legs.target[first]
    vector = comparison.adjusted[target] - comparison.adjusted[station]
    ours, ground = np.abs(vector), legs.ground[first]
    theirs = np.abs(vector + comparison.offset[target] - comparison.offset[station])
    room = legs.misfit[first] + legs.noise[first] + 2 * comparison.rounding
    order = np.argsort(theirs / ours)
    weight = np.cumsum(ours[order])
    middle = order[np.searchsorted(weight, weight[-1] / 2)]
    factor, own = theirs[middle] / ours[middle], theirs[middle] / ground[middle]
    agree, unreduced, scaled = (
        np.abs(theirs - each) <= room for each in (ours, ground, factor * ours)
    )
    if (unreduced & ~agree).any():
        monitor.find("instrument-unreduced", scale=np.median(ours / ground))
    needed = scaled & ~agree & ~unreduced
    plausible = min(abs(own - 1), abs(factor - 1)) <= _LARGEST_FACTOR
    if needed.sum() < 2 or scaled.mean() < 0.9 or not plausible:
        return 0.0
    monitor.find(
        "instrument-factor",
        own=own,
        ours=ours[middle] / ground[middle],
        parameter="CONTROL",
        effect=abs(factor - 1) * ours.max(),
    )
    return float(factor - 1)


class _Account:
    """Says what a replay found: first for the whole job, then by setup, then point by point."""

    def __init__(
        self, solution: Solution, part: int, seen: Comparison, replay: Replay, monitor: Monitor
    ) -> None:
        self.part, self.seen, self.monitor = part, seen, monitor
        self.names, self.settings = solution.survey.points.names, solution.survey.settings
        self.blamed, self.miss = np.array(replay.blamed), np.array(replay.miss, seen.offset.dtype)
        self.allowed: Floats = np.array(replay.allowed)
        self.root, self.parent = np.array(replay.root), np.array(replay.parent)
        self.judged = seen.witnesses & (self.parent >= 0)
        self.fits = (solution.sigma0 or 0) < HOPELESS_SIGMA0
        self.what = tr("heights") if part == HEIGHT else tr("positions")

    def give(self) -> None:
        off = np.flatnonzero(self.judged & (self.blamed >= 0))
        if not len(off):
            self._agreed()
            return
        stations, group = np.unique(self.blamed[off], return_inverse=True)
        groups = Groups(group, len(stations))
        largest = np.argsort(-groups.sizes, kind="stable")[:_MOST_PATTERNS]
        several = len(np.unique(self.parent[off])) > 1
        whole = len(off) >= 0.8 * self.judged.sum() and several
        if whole and self._explain(off, stations[largest[0]], tr("in the whole job")):
            return
        left = np.ones(len(off), dtype=bool)
        for number in largest:
            where = tr("from station {name}", name=self.names[stations[number]])
            left[groups[number]] = not self._explain(off[groups[number]], stations[number], where)
        if left.any():
            self._doubt("instrument-differs", off[left])

    def _agreed(self) -> None:
        """Large residuals explain almost any difference, so only a good fit can agree."""
        if self.judged.any() and self.fits:
            self.monitor.find(
                "instrument-agrees",
                what=self.what,
                length=self._length(np.abs(self.seen.offset[self.judged]).max()),
                count=int(self.judged.sum()),
            )

    def _explain(self, points: Ints, station: int, where: str) -> bool:
        at = self.seen.adjusted
        levers = (
            at[points] - at[base] for base in (station, self.root[points], self.parent[points])
        )
        pattern = pattern_of(self.miss[points], self.allowed[points], *levers)
        if pattern is None:
            return False
        code, how = self._described(pattern, self.names[station])
        self._doubt(code, points, how, where=where)
        return True

    def _described(self, pattern: Pattern, station: str) -> tuple[str, str]:
        shape, size = pattern
        if shape == "scale":
            return "instrument-scale", tr(
                "It is a scale of {factor:.6f} about {station}. Check the length unit, the CRS "
                "and the job's scale factor.",
                factor=size,
                station=station,
            )
        if shape == "turn":
            return "instrument-turn", tr(
                "It is a turn of {angle} about {station}. Check that setup's backsight, its "
                "coordinates and its azimuth.",
                angle=_angle(size, self.settings),
                station=station,
            )
        if shape == "shift and turn":
            return "instrument-turn", tr(
                "It is a shift with a turn of {angle}. Check the coordinates of {station} and of "
                "its backsights, and whether the job was localised.",
                angle=_angle(size, self.settings),
                station=station,
            )
        if shape == "constant":
            return "instrument-shift", tr(
                "It is a shift of {length} along each sight. Check the prism constant.",
                length=self._length(size, "+"),
            )
        if self.part == HEIGHT:
            return "instrument-shift", tr(
                "It is a shift of {length}. Check the height of {station}, and the instrument and "
                "target heights.",
                length=self._length(size, "+"),
                station=station,
            )
        return "instrument-shift", tr(
            "It is a shift of {east} east and {north} north. Check the name and the coordinates "
            "of {station}, and the CRS.",
            east=self._length(size.imag, "+"),
            north=self._length(size.real, "+"),
            station=station,
        )

    def _length(self, metres: float, sign: str = "") -> str:
        unit = self.settings.length_unit
        return f"{round(metres / unit.metres, 3) + 0.0:{sign}.3f} {unit.symbol}"

    def _doubt(self, code: str, points: Ints, how: str = "", **values: str) -> None:
        points = points[np.argsort(-np.abs(self.miss[points]), kind="stable")]
        sizes = np.abs(self.miss[points])
        worst = tr(
            "Off by up to {length}: {points}.",
            length=self._length(sizes[0]),
            points=listing(self.names[points]),
        )
        values.update(what=self.what, remark=f"{how} {worst}".lstrip(), parameter="CONTROL")
        self.monitor.find(code, points=self.names[points], effects=sizes, **values)


def _angle(radians: float, settings: Settings) -> str:
    if settings.angle_unit is AngleUnit.GON:
        return f"{radians / GON:+.4f} gon"
    return f"{math.degrees(radians):+.4f}°"
