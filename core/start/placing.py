"""Working outwards from the points that have a position, until no more can be reached.

Each pass looks at the points placed last, and does what they have made possible:

1. Two placed points on a line or in a body give the rotation of its group of bearings, as a
   backsight orients a setup.
2. An oriented body that holds a placed point is put in place whole. This computes polar points,
   traverses and free stations.
3. Only if that placed nothing, single points are intersected from their lines of position. This
   comes last because a poor cut magnifies the errors of the points that it rests on.

`lines` explains groups and bodies, and `loci` the intersections.
"""

from __future__ import annotations

import cmath
import math
from typing import Callable, Optional

import numpy as np

from ..common.arrays import Floats, batches
from ..findings.monitor import Monitor
from .lines import Lines
from .loci import CONTRADICTIONS, Arc, Circle, Failure, Fix, Locus, Ray, fix_point

Chooser = Callable[["Placing", int, complex, complex], Optional[complex]]

# A point that cuts more weakly than this (a sine) waits, in case better lines turn up.
_GOOD_CUT = 0.25
_SHORTEST = 1e-6


class Placing:
    """Positions in one plane: the chart, or a local system that is later fitted to it.

    A local system may lack a scale (`scaled` false: lengths are not used) or may be a mirror image
    (`handed` false: angles are not used). `choose` picks one of two solutions, or neither.

    `at` holds the positions, and `turn` each oriented group's rotation as a unit complex number.
    For a point that was tried in vain, `failures` says why, and `rivals` holds its two solutions if
    any.
    """

    def __init__(self, lines: Lines, choose: Chooser, monitor: Monitor) -> None:
        self.lines, self.choose, self.monitor = lines, choose, monitor
        self.scaled = self.handed = True
        self.at: dict[int, complex] = {}
        self.turn: dict[int, complex] = {}
        self.failures: dict[int, Failure] = {}
        self.rivals: dict[int, tuple[complex, complex]] = {}
        self._fresh: list[int] = []
        self._backsights: dict[int, tuple[float, complex]] = {}
        self._touched: dict[int, list[int]] = {}
        self._ready: set[int] = set()
        self._built: set[int] = set()
        self._waiting_bodies: dict[int, set[int]] = {}
        self._waiting_points: dict[int, set[int]] = {}
        self._candidates: set[int] = set()
        self._weak: dict[int, Fix] = {}

    def put(self, point: int, position: complex) -> None:
        """Place a point, unless it is placed already: the first position stands."""
        if point not in self.at:
            self.at[point] = position
            self._fresh.append(point)

    def grow(self, enough: Callable[[], bool]) -> None:
        """Place points until there are `enough`, or no more can be placed."""
        while self._fresh and not enough():
            self._note_reachable()
            self._orient_groups()
            if self.handed:
                self._place_bodies()
            if not self._fresh:
                self._place_points()

    def orient(self, group: int, rotation: complex) -> None:
        """Fix a group's rotation, and take up the bodies and points that waited for it."""
        self.turn[group] = rotation / abs(rotation)
        self._ready |= self._waiting_bodies.pop(group, set())
        self._candidates |= self._waiting_points.pop(group, set())

    def positions(self) -> Floats:
        """Every point's position; NaN for those that are not placed."""
        positions = np.full(self.lines.point_count, np.nan + 1j * np.nan)
        positions[list(self.at)] = list(self.at.values())
        return positions

    def misfit(self) -> float:
        """The sum of the squared errors of the placed lines: in bearing (radians) and in relative
        length. Each point that the observations contradict adds 1."""
        lines, at = self.lines, self.positions()
        span = at[lines.head] - at[lines.tail]
        turns = np.exp(1j * (np.angle(span) - lines.bearing))
        oriented = (lines.group >= 0) & ~np.isnan(span)
        # The lines of a group are all turned alike if these unit numbers add up to their count.
        sums = np.zeros(lines.group.max() + 1, dtype=complex)
        np.add.at(sums, lines.group[oriented], turns[oriented])
        angles = 2 * (oriented.sum() - np.abs(sums).sum())
        lengths = np.nansum((np.abs(span) / np.maximum(lines.length, _SHORTEST) - 1) ** 2)
        return float(angles + lengths + sum(f in CONTRADICTIONS for f in self.failures.values()))

    def _offer_backsight(self, group: int, placed: complex, local: complex) -> None:
        """Note a line whose bearing is now known, as a possible backsight for its group.

        The longest one is kept, since errors of position turn it least.
        """
        longest = self._backsights.get(group, (_SHORTEST, 0j))[0]
        if group not in self.turn and abs(placed) > longest and local:
            self._backsights[group] = abs(placed), placed / local

    def _note_reachable(self) -> None:
        """Note the groups, bodies and neighbours that the latest points bring within reach."""
        lines, bodies = self.lines, self.lines.bodies
        fresh, self._fresh = self._fresh, []
        for point in fresh:
            self.monitor.step()
            for line, other in zip(*lines.at(point)):
                group = int(lines.group[line])
                if other not in self.at:
                    self._candidates.add(other)
                    if group >= 0 and group not in self.turn:
                        self._waiting_points.setdefault(group, set()).add(other)
                elif group >= 0 and group not in self.turn:
                    self._offer_backsight(
                        group, self.at[point] - self.at[other], self._ray(line, other)
                    )
            for node in bodies.nodes_of_point[point].tolist() if self.scaled else ():
                body = int(bodies.body[node])
                if body in self._built:
                    continue
                group, touched = int(bodies.group[body]), self._touched.setdefault(body, [])
                touched.append(node)
                if group in self.turn:
                    self._ready.add(body)
                    continue
                self._waiting_bodies.setdefault(group, set()).add(body)
                gap = self.at[point] - self.at[int(bodies.point[touched[0]])]
                self._offer_backsight(
                    group, gap, complex(bodies.local[node] - bodies.local[touched[0]])
                )

    def _ray(self, line: int, origin: int) -> complex:
        """A line's direction from one of its ends, before its group is turned."""
        return cmath.rect(1 if self.lines.tail[line] == origin else -1, self.lines.bearing[line])

    def _orient_groups(self) -> None:
        """Orient each group on the longest backsight that it was offered."""
        for group, (_, rotation) in self._backsights.items() if self.handed else ():
            self.orient(group, rotation)
        self._backsights.clear()

    def _place_bodies(self) -> None:
        """Turn each oriented body, shift it onto its placed points, and share the misclosure."""
        bodies = self.lines.bodies
        # Bodies that rest on more placed points go first, and so decide shared points.
        for body in sorted(self._ready, key=lambda body: (-len(self._touched[body]), body)):
            self.monitor.step()
            self._built.add(body)
            rotation = self.turn[int(bodies.group[body])]
            anchors, nodes = self._touched.pop(body), bodies.nodes_of_body[body]
            if len(anchors) == len(nodes):
                continue
            placed = np.array([self.at[point] for point in bodies.point[anchors].tolist()])
            offsets = placed - rotation * bodies.local[anchors]
            offsets = _share_misclosure(bodies.local[anchors], offsets, bodies.local[nodes])
            positions = rotation * bodies.local[nodes] + offsets
            for point, position in zip(bodies.point[nodes].tolist(), positions.tolist()):
                self.put(point, position)
        self._ready.clear()

    def _place_points(self) -> None:
        """Intersect the neighbours of placed points.

        Those with a good angle of cut are placed at once. If there is none, the best of the poor
        ones are placed, so that the work can go on.
        """
        candidates, self._candidates = sorted(self._candidates - self.at.keys()), set()
        for point in candidates:
            self.monitor.step()
            fix = self._fix(point)
            if fix is not None and fix.strength >= _GOOD_CUT:
                self.put(point, fix.point)
            elif fix is not None:
                self._weak[point] = fix
            if not self.handed and len(self.at) == 3 and self._fresh:
                self._weak.clear()  # the rest must agree with this choice of side
                self._candidates.update(candidates)
                return
        if not self._fresh:
            weak = {point: fix for point, fix in self._weak.items() if point not in self.at}
            strongest = max((fix.strength for fix in weak.values()), default=0.0)
            for point, fix in weak.items():
                if fix.strength >= strongest / 2 and (self.handed or not self._fresh):
                    self.put(point, fix.point)
            self._weak = weak if self.handed else {}
            self._candidates.update(() if self.handed else weak)

    def _fix(self, point: int) -> Fix | None:
        """A point's position from its lines of position, or None with any reason in `failures`."""
        loci = self.loci(point)
        if len(loci) < 2:
            return None
        fix = fix_point(loci)
        if isinstance(fix, Failure):
            self.failures[point] = fix
            return None
        self.failures.pop(point, None)
        if fix.rival is None:
            return fix
        chosen = self.choose(self, point, fix.point, fix.rival)
        if chosen is None:
            self.failures[point], self.rivals[point] = Failure.AMBIGUOUS, (fix.point, fix.rival)
            return None
        return fix._replace(point=chosen)

    def loci(self, point: int) -> list[Locus]:
        """The point's lines of position from the points placed so far.

        A length gives a circle, and an oriented bearing a ray. Bearings that are not yet oriented
        still give the angles between neighbouring targets, and each angle gives an arc.
        """
        lines, sd = self.lines, self.lines.angle_sd
        loci: list[Locus] = []
        sighted: dict[int, list[tuple[complex, complex]]] = {}
        for line, other in zip(*lines.at(point)):
            if other not in self.at:
                continue
            anchor = self.at[other]
            group, length = int(lines.group[line]), float(lines.length[line])
            if self.scaled and length > 0:
                loci.append(Circle(anchor, length, float(lines.length_sd[line])))
            if group in self.turn and self.handed:
                loci.append(Ray(anchor, self.turn[group] * self._ray(line, other), sd))
            elif group >= 0 and self.handed:
                sighted.setdefault(group, []).append((anchor, self._ray(line, point)))
        for targets in sighted.values():
            pairs = zip(targets, targets[1:] + targets[:1] * (len(targets) > 2))
            loci += [
                Arc(first, second, cmath.phase(to_second / to_first), sd * math.sqrt(2))
                for (first, to_first), (second, to_second) in pairs
                if abs(first - second) > _SHORTEST
            ]
        return loci


def _share_misclosure(anchors: Floats, offsets: Floats, positions: Floats) -> Floats:
    """The shift of each position, from the shifts `offsets` that the `anchors` need.

    It is their mean, weighted by inverse distance (Shepard's interpolation). Along a straight
    traverse between two anchors that is Bowditch's rule: the misclosure is shared in proportion to
    length.
    """
    if len(anchors) == 1:
        return offsets
    blended = np.empty(len(positions), dtype=complex)
    stride = max(1, len(anchors) // 200)
    for batch in batches(len(positions), 5000):
        weight = 1 / (np.abs(positions[batch, None] - anchors[::stride]) + _SHORTEST)
        blended[batch] = weight @ offsets[::stride] / weight.sum(axis=1)
    return blended
