"""Start positions for all the points that the observations reach.

Most surveys can be computed outwards from the control. Some cannot: in a traverse with no backsight
at either end, or in Hansen's problem of two new stations that sight two known points, no point
follows from known ones alone. The textbook's remedy is a *local system*. Assume a position and a
bearing for one line, compute from there until known points are reached, and fit the result to them
by a similarity (Helmert) transformation.

A free network that has no coordinates at all keeps those of its local system.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, partial
from itertools import islice

import numpy as np

from ..common.arrays import Bools, Floats, Ints, components, mask_of
from ..common.errors import InputError
from ..common.language import tr
from ..findings.monitor import Monitor
from ..geodesy.similarity import fit_similarity
from ..model.survey import Role, Survey
from .lines import Lines
from .loci import Circle
from .placing import Placing

_ARBITRARY_LENGTH = 100.0
_ONE_POINT = 1e-3  # metres; points this close together show neither a turn nor a scale
# Of a figure and its mirror image, one is wrong if its misfit is so many times the other's, and
# greater by at least the misfit of one line that is 0.1° off.
_CLEARLY_WORSE, _LEAST_MISFIT = 10, 3e-6


class Locator:
    """Works outwards from the control. Where that stops, it builds local systems that it fits on.

    Approximate positions come last unless `from_approximate`, as they may be no more than a click
    on the map; before that they only tell two solutions apart.
    """

    def __init__(self, survey: Survey, lines: Lines, given: Floats, monitor: Monitor) -> None:
        self.survey, self.lines, self.given, self.monitor = survey, lines, given, monitor
        self.wanted = set(np.flatnonzero(lines.ends.sizes).tolist())
        self.placing = Placing(lines, self._choose, monitor)
        self.placing.orient(lines.north, 1)

    def run(self, from_approximate: bool) -> Floats:
        """Each point's position in the chart, NaN if none was found."""
        role = self.survey.points.role[:, 0]
        has_place = ~np.isnan(self.given)
        self._put_given(
            has_place & (role >= (Role.APPROXIMATE if from_approximate else Role.DATUM))
        )
        self._extend()
        # If a point's few lines of position have all been tried and do not cross, its approximate
        # position would only hide that it cannot be determined.
        hopeless = [p for p in self.placing.failures if len(self.placing.loci(p)) <= 3]
        hopeless = [p for p in hopeless if p not in self.placing.rivals and self._is_end(p)]
        self._put_given(has_place & ~mask_of(len(role), np.array(hopeless, dtype=np.int64)))
        self._extend()
        self._place_free_parts()
        return self.placing.positions()

    def _is_end(self, point: int) -> bool:
        """Whether all that is measured to this point has been tried."""
        return all(other in self.placing.at for other in self.lines.at(point)[1])

    def _put_given(self, selection: Bools) -> None:
        for point in np.flatnonzero(selection).tolist():
            self.placing.put(point, complex(self.given[point]))
        self.wanted |= self.placing.at.keys()

    def _complete(self) -> bool:
        """Whether every observed point is placed. It also reports the progress."""
        self.monitor.step(len(self.placing.at) / max(len(self.wanted), 1))
        return len(self.placing.at) >= len(self.wanted)

    def _extend(self) -> None:
        """Work outwards, and fit local systems on wherever that stops, while either helps."""
        self.placing.grow(self._complete)
        progress = len(self.placing.at) >= 1
        while progress and not self._complete():
            progress = False
            for system in self._local_systems(stop_when_tied=True):
                if self._fit(system):
                    self.placing.grow(self._complete)
                    progress = True

    def _local_systems(self, stop_when_tied: bool) -> Iterator[Placing]:
        """Local systems, each grown from a line that has an unplaced end.

        That base line starts at the origin and runs north. Lines with a measured length are tried
        first, as they give the system its scale. With `stop_when_tied`, growth ends once the system
        can be fitted.
        """
        lines, placed = self.lines, self.placing.at
        unplaced = ~mask_of(lines.point_count, np.fromiter(placed, np.int64, len(placed)))
        # A point on a single line gains nothing from a local system of its own.
        hopeful = unplaced & (lines.ends.sizes > stop_when_tied)
        seeds = np.flatnonzero(hopeful[lines.tail] | hopeful[lines.head])
        seeds = seeds[np.lexsort((lines.group[seeds] < 0, np.isnan(lines.length[seeds])))]
        tried: dict[int, list[Placing]] = {}
        for line in seeds.tolist():
            tail, head = int(lines.tail[line]), int(lines.head[line])
            is_tried = any(head in system.at for system in tried.get(tail, ()))
            if is_tried or (tail in placed and head in placed):
                continue
            scaled = bool(lines.length[line] > 0)
            base = {tail: 0j, head: complex(lines.length[line] if scaled else _ARBITRARY_LENGTH)}
            system = self._grown(base, scaled, stop_when_tied)
            if not system.handed and (lines.group >= 0).any():
                system = self._better_image(system, stop_when_tied) or system
            for point in system.at:
                tried.setdefault(point, []).append(system)
            yield system

    def _grown(self, first: dict[int, complex], scaled: bool, stop_when_tied: bool) -> Placing:
        system = Placing(self.lines, self._choose, self.monitor)
        system.scaled = scaled
        for point, position in first.items():
            system.put(point, position)
        system.grow(partial(self._is_tied, system) if stop_when_tied else lambda: False)
        return system

    def _better_image(self, system: Placing, stop_when_tied: bool) -> Placing | None:
        """Let the angles tell a figure of distances from its mirror image, or give None.

        The figure is grown again, with its angles, from each image of its first triangle.
        """
        triangle = dict(islice(system.at.items(), 3))
        mirrored = {point: position.conjugate() for point, position in triangle.items()}
        images = [self._grown(first, True, stop_when_tied) for first in (triangle, mirrored)]
        misfits = [image.misfit() for image in images]
        is_clear = max(misfits) > _CLEARLY_WORSE * min(misfits) + _LEAST_MISFIT
        return images[misfits.index(min(misfits))] if is_clear else None

    def _common(self, system: Placing) -> list[int]:
        return [point for point in system.at if point in self.placing.at]

    def _is_tied(self, system: Placing) -> bool:
        """Whether a local system has a new point, and enough placed ones to be fitted.

        Two fix a similarity transformation. More are asked of a system that may be a mirror image.
        """
        return len(system.at) > len(self._common(system)) >= (2 if system.handed else 4)

    def _fit(self, system: Placing) -> bool:
        """Add a local system's points by a similarity transformation, if it is tied well enough.

        A system built from distances is also tried mirrored, and is used only if one image fits
        clearly better. A single common point will do if the system has a scale and shares an
        oriented group of bearings.
        """
        common = self._common(system)
        if not common or len(common) == len(system.at):
            return False
        own, placed = (np.array([p.at[point] for point in common]) for p in (system, self.placing))
        fit, size = fit_similarity(own, placed), np.linalg.norm(own - own.mean())
        positions = np.array(list(system.at.values()))
        if size <= _ONE_POINT:
            shared = system.turn.keys() & self.placing.turn.keys()
            if not (shared and system.scaled and system.handed):
                return False
            fit = fit._replace(factor=self.placing.turn[min(shared)] / system.turn[min(shared)])
        elif not system.handed:
            mirrored = fit_similarity(own.conj(), placed)
            misfits = np.abs([fit(own) - placed, mirrored(own.conj()) - placed]).max(axis=1)
            if misfits.max() < 3 * misfits.min() + 1e-3 * size:
                return False
            if misfits[1] < misfits[0]:
                fit, positions = mirrored, positions.conj()
        if not fit.factor:
            return False
        for point, position in zip(system.at, fit(positions).tolist()):
            self.placing.put(point, position)
        return True

    def _place_free_parts(self) -> None:
        """Give arbitrary coordinates to a part whose datum points have none.

        Its largest local system is taken as it is. An azimuth turns it to north, and a single
        placed point shifts it there.
        """
        points, placing = self.survey.points, self.placing
        floating = points.in_datum[:, 0] & np.isnan(self.given)
        if self._complete() or not floating.any():
            return
        for system in sorted(self._local_systems(stop_when_tied=False), key=lambda f: -len(f.at)):
            members = np.fromiter(system.at, np.int64, len(system.at))
            part = self._parts[members[0]]
            anchors = [point for point in placing.at if self._parts[point] == part]
            if not floating[members].any() or len(anchors) > 1 or anchors != self._common(system):
                continue
            rotation = system.turn.get(self.lines.north, 1).conjugate()
            # Separate parts are laid side by side, so that they do not overlap on the map.
            east = max((position.imag + 1000 for position in placing.at.values()), default=0)
            origin = (
                placing.at[anchors[0]] - rotation * system.at[anchors[0]] if anchors else east * 1j
            )
            for point, position in system.at.items():
                placing.put(point, origin + rotation * position)
            if not system.handed:
                self.monitor.find("mirror-image")
            self._extend()

    @cached_property
    def _parts(self) -> Ints:
        return components(self.lines.point_count, self.lines.tail, self.lines.head)

    @cached_property
    def sides(self) -> dict[int, tuple[int, int, int]]:
        """For each point with a `side`: the side (right is 1), its first and second station."""
        observations = self.survey.observations
        if not observations.side.any():
            return {}
        is_new = self.survey.points.role[:, 0] < Role.DATUM
        ranged = observations[observations.trait("length")]
        reverse = is_new[ranged.station] & ~is_new[ranged.target]
        point = np.where(reverse, ranged.station, ranged.target)
        other = ranged.station + ranged.target - point
        stations: dict[int, dict[int, None]] = {}
        sides: dict[int, int] = {}
        for at, station, side in zip(point.tolist(), other.tolist(), ranged.side.tolist()):
            stations.setdefault(at, {})[station] = None
            if side and sides.setdefault(at, side) != side:
                raise InputError(
                    tr(
                        "The rows of point '{point}' give both sides. The side is that of the line "
                        "from its first station to its second: write the same in every row.",
                        point=self.survey.points.names[at],
                    )
                )
        pairs = {at: list(stations[at])[:2] for at in sides if len(stations[at]) > 1}
        return {at: (sides[at], first, second) for at, (first, second) in pairs.items()}

    def _choose(self, placing: Placing, point: int, one: complex, other: complex) -> complex | None:
        """Which of two solutions is meant: by `side`, else by the approximate position.

        With neither it is None, since a guess could put the point on the wrong side with a good
        ellipse.
        """
        side, first, second = self.sides.get(point, (0, -1, -1))
        if first in placing.at and second in placing.at and placing.handed:
            start, base = placing.at[first], placing.at[second] - placing.at[first]
            right = [((p - start) * base.conjugate()).imag * side > 0 for p in (one, other)]
            if right[0] != right[1]:
                return one if right[0] else other
        if placing is not self.placing:
            if len(placing.at) > 2 or not all(isinstance(x, Circle) for x in placing.loci(point)):
                return None
            placing.handed = False  # the first triangle of distances may be drawn either way
            return one
        hint = complex(self.given[point])
        return None if np.isnan(hint) else min(one, other, key=lambda p: abs(p - hint))
