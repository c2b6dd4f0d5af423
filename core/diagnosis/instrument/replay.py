"""Following the instrument from point to point, to see which offsets are explained.

An instrument computes each point from one shot, and goes on from there. Its offset from the
adjustment therefore grows along a traverse or a levelled line, by each leg's residuals. So a
point is judged by the step from its station: it should have the station's offset, turned as the
backsight is, within that leg's residuals and precision. The test is thus as sharp at the end of a
long line as at its start, and a free network's datum drops out.
"""

from __future__ import annotations

import cmath
import heapq
import math
from abc import ABC, abstractmethod
from collections import defaultdict
from typing import Any

import numpy as np

from ...common.arrays import Floats, number_rows
from ...findings.monitor import Monitor
from .legs import SIGMAS, Comparison, Legs


class Replay(ABC):
    """The state of every point, in lists, as the work goes one leg at a time.

    `offset` is the actual one of an anchor or a witness, and the predicted one of another point.
    `slack` is how far from that the instrument may have had the point when it went on from it.
    `blamed` is the station at which an unexplained offset began, or −1. `miss` is that offset, and
    `allowed` what would have been explained. `root` is the point from which its line started.
    """

    def __init__(self, comparison: Comparison, legs: Legs, spread: Floats) -> None:
        """`spread` is each point's standard deviation."""
        count = len(comparison.offset)
        self.is_free, self.legs = comparison.is_free, legs
        self.rounding, self.floor = comparison.rounding, 2 * comparison.rounding
        self._station, self._target = legs.station.tolist(), legs.target.tolist()
        self._misfit, self._noise = legs.misfit.tolist(), legs.noise.tolist()
        self.spread: list[float] = spread.tolist()
        self.witness: list[bool] = comparison.witnesses.tolist()
        self.placed: list[bool] = comparison.anchors.tolist()
        stated = comparison.anchors | comparison.witnesses
        self.offset: list[Any] = np.where(stated, comparison.offset, 0).tolist()
        self.slack, self.allowed = [0.0] * count, [0.0] * count
        self.miss: list[Any] = [0.0] * count
        self.blamed, self.root, self.parent = [-1] * count, list(range(count)), [-1] * count

    @abstractmethod
    def _take(self, legs: list[int]) -> bool:
        """Replay one step: some legs from one station. False if it needs more placed points."""

    @abstractmethod
    def _first_point(self, leg: int) -> int:
        """The point at which to begin a line, if no placed point leads to this leg."""

    def _take_in_order(self, steps: list[list[int]], monitor: Monitor) -> None:
        """A step that cannot be taken yet waits until one of its points is placed."""
        todo = dict(enumerate(steps))
        points = [[self._station[legs[0]], *(self._target[leg] for leg in legs)] for legs in steps]
        waiting: dict[int, list[int]] = defaultdict(list)

        def follow(queue: list[int]) -> None:
            while queue:
                monitor.step()
                number = heapq.heappop(queue)
                if number in todo and self._take(todo[number]):
                    del todo[number]
                    for point in points[number]:
                        for other in waiting.pop(point, ()) if self.placed[point] else ():
                            heapq.heappush(queue, other)

        for number in range(len(steps)):
            follow([number])
            for point in points[number] if number in todo else ():
                waiting[point].append(number)
        for number, legs in enumerate(steps):
            if number in todo:
                self._start_at(self._first_point(legs[0]))
                follow([number])

    def reach(self, point: int, source: int, expected: Any, allowed: float, blamed: int) -> None:
        """Take in a measurement from `source`, by which `point` should have this offset."""
        offset, allowed = self.offset[point], allowed + self.floor
        gap = abs(offset - expected)
        if self.placed[point]:
            if blamed < 0 and gap <= allowed:
                self.blamed[point] = -1  # the instrument kept this shot, and not the first
            return
        self.placed[point], self.parent[point] = True, source
        self.root[point], self.allowed[point] = self.root[source], allowed
        if not self.witness[point]:
            self.offset[point], self.slack[point], self.blamed[point] = expected, allowed, blamed
        elif self.is_free:
            if gap > allowed:
                self.blamed[point], self.miss[point] = source, offset - expected
        elif abs(offset) > allowed and (gap > allowed or blamed >= 0):
            self.blamed[point], self.miss[point] = source if blamed < 0 else blamed, offset

    def _start_at(self, point: int) -> None:
        """Begin a line at a point that no leg has reached. Only in a free network may it be off."""
        if self.placed[point]:
            return
        if self.is_free:
            self.placed[point] = True
            self.slack[point] = 0.0 if self.witness[point] else math.inf
        else:
            self.reach(point, point, 0.0, 2 * SIGMAS * self.spread[point], -1)


class HeightReplay(Replay):
    """Each leg is a step, and carries a height in either direction."""

    def run(self, monitor: Monitor) -> Replay:
        self._worst = np.zeros(len(self.placed))
        np.maximum.at(self._worst, self.legs.station, self.legs.misfit)
        self._take_in_order([[leg] for leg in range(len(self._station))], monitor)
        return self

    def _first_point(self, leg: int) -> int:
        return int(max(self._station[leg], self._target[leg], key=self.witness.__getitem__))

    def _take(self, legs: list[int]) -> bool:
        (leg,) = legs
        source, point, room = self._station[leg], self._target[leg], self._misfit[leg]
        if not self.placed[source]:  # a free station, which may have its height from any target
            source, point, room = point, source, room + self._worst[source]
        if not self.placed[source]:
            return False
        again, blamed = self.placed[point], self.blamed[source]
        allowed = self.slack[source] + room + self._noise[leg]
        self.reach(point, source, self.offset[source], allowed, blamed)
        if again and blamed < 0 and self.blamed[point] < 0:
            # A line that closes on a benchmark may go on from its own height.
            room += abs(self.offset[point] - self.offset[source])
        self.slack[point] = max(self.slack[point], room)
        return True


class PositionReplay(Replay):
    """Each round is a step. `factor` is the instrument's scale relative to ours, less 1."""

    def __init__(self, comparison: Comparison, legs: Legs, spread: Floats, factor: float) -> None:
        super().__init__(comparison, legs, spread)
        vector = comparison.adjusted[legs.target] - comparison.adjusted[legs.station]
        vector = np.where(np.abs(vector) > 1e-6, vector, 1e-6)
        self._vector, self._factor = vector.tolist(), factor
        self._unreduced = (legs.ground / np.abs(vector) - 1).tolist()
        self._has_length = legs.has_length.tolist()
        self._swing, self._has_azimuth = legs.swing.tolist(), legs.has_azimuth.tolist()
        self._turns: dict[int, tuple[float, float]] = {}

    def run(self, monitor: Monitor) -> Replay:
        rounds: dict[int, list[int]] = defaultdict(list)
        for leg, number in enumerate(number_rows(self.legs.round, self.legs.station)[0].tolist()):
            rounds[number].append(leg)
        self._take_in_order(list(rounds.values()), monitor)
        for station, target, misfit in zip(self._station, self._target, self._misfit):
            if not self.placed[target] and not self.is_free:  # it can only have been intersected
                room = 2 * (misfit + self.slack[station] + abs(self.offset[station]))
                allowed = room + 2 * SIGMAS * self.spread[target]
                self.reach(target, station, 0.0, allowed, self.blamed[station])
        return self

    def _first_point(self, leg: int) -> int:
        return int(self._station[leg])

    def _take(self, legs: list[int]) -> bool:
        station = self._station[legs[0]]
        if not self.placed[station] and not self._resect(station, legs):
            return False
        self._shoot(station, legs)
        return True

    def _stretch(self, leg: int) -> float:
        """The most that a scale of the instrument's can move the end of a leg."""
        return float(max(abs(self._unreduced[leg]), abs(self._factor)) * abs(self._vector[leg]))

    def _resect(self, station: int, legs: list[int]) -> bool:
        """Place a free station at the mean offset of its placed targets, if there are enough."""
        ties = [leg for leg in legs if self.placed[self._target[leg]]]
        whole = any(self._has_length[leg] and self._has_azimuth[leg] for leg in ties)
        if len(ties) + sum(self._has_length[leg] for leg in ties) < 3 and not whole:
            return False
        targets = [self._target[leg] for leg in ties]
        mean = sum(self.offset[target] for target in targets) / len(targets)
        room = max(
            self._misfit[leg] + self._stretch(leg) + self.slack[to] + abs(self.offset[to] - mean)
            for leg, to in zip(ties, targets)
        )
        # Its targets' errors reach the station enlarged, as its own ellipse is.
        noise = min(self._noise[leg] for leg in ties) / SIGMAS
        gain = max(2.0, self.spread[station] / noise)
        allowed = gain * room + 2 * SIGMAS * self.spread[station]
        self.reach(station, station, mean, allowed, max(self.blamed[to] for to in targets))
        return True

    def _orientation(self, station: int, legs: list[int]) -> tuple[float, float, int]:
        """The least and the most by which the instrument's bearings can be turned against ours,
        and the station to blame if a backsight is off."""
        turns, blamed = [], -1
        for leg in legs:
            target, swing, vector = self._target[leg], self._swing[leg], self._vector[leg]
            if math.isnan(swing):
                continue
            if self._has_azimuth[leg]:
                turns += [-swing, swing]
            if not self.placed[target]:
                continue
            if self.parent[station] == target and not self.witness[station]:
                low, high = self._turns.get(target, (0.0, 0.0))
                turns += [low - 2 * swing, high + 2 * swing]
                continue
            ratio = 1 + (self.offset[target] - self.offset[station]) / vector
            swing += (self.slack[station] + self.slack[target] + self.rounding) / abs(vector)
            turns += [cmath.phase(ratio) - swing, cmath.phase(ratio) + swing]
            blamed = max(blamed, self.blamed[target])
        if not turns and station in self._turns:
            turns = list(self._turns[station])
        elif not turns and self.is_free:
            turns = self._datum_turn(station, legs)
        self._turns[station] = low, high = min(turns, default=0.0), max(turns, default=0.0)
        return low, high, blamed

    def _datum_turn(self, station: int, legs: list[int]) -> list[float]:
        """The turn of a free network's first setup: the median of what its witnesses show."""
        seen = [leg for leg in legs if self.witness[self._target[leg]] and self._has_length[leg]]
        if not seen:
            return [-math.pi, math.pi]
        vector = np.array([self._vector[leg] for leg in seen])
        offsets = np.array([self.offset[self._target[leg]] for leg in seen])
        ratio = 1 + (offsets - self.offset[station]) / vector
        turn = np.angle(ratio[0]) + np.angle(ratio / ratio[0])
        middle = int(np.argsort(turn)[len(seen) // 2])
        room = (self._misfit[seen[middle]] + self.floor) / abs(vector[middle])
        return [float(turn[middle] - room), float(turn[middle] + room)]

    def _shoot(self, station: int, legs: list[int]) -> None:
        """Carry the station's offset and turn to each target that has a distance."""
        low, high, blamed = self._orientation(station, legs)
        middle, half = (low + high) / 2, min((high - low) / 2, math.pi)
        if math.isnan(middle):
            middle, half = 0.0, math.pi
        blamed = self.blamed[station] if self.blamed[station] >= 0 else blamed
        turn, start = cmath.rect(1, middle), self.offset[station]
        # The station may have been computed afresh from the targets that had coordinates.
        back = [self._misfit[leg] for leg in legs if self.placed[self._target[leg]]]
        slack = self.slack[station] + (max(back) if len(back) > 1 else 0.0)
        for leg in legs:
            if not self._has_length[leg]:
                continue
            point, vector = self._target[leg], self._vector[leg]
            again, room = self.placed[point], self._misfit[leg]
            allowed = slack + room + self._noise[leg]
            if again or self.witness[point]:
                seen = (vector + self.offset[point] - start) / (vector * turn)
                angle = max(-half, min(half, cmath.phase(seen)))
                scales = (0.0, self._unreduced[leg], self._factor)
                scale = 1 + min(scales, key=lambda each: abs(abs(seen) - 1 - each))
                end = vector * turn * cmath.rect(scale, angle)
            else:
                end, allowed = vector * turn, allowed + half * abs(vector) + self._stretch(leg)
            expected = start + end - vector
            self.reach(point, station, expected, allowed, blamed)
            if again and blamed < 0 and self.blamed[point] < 0:
                # A traverse that closes on a known point may go on from its own coordinates.
                room += abs(self.offset[point] - start) * (self.parent[station] != point)
            self.slack[point] = max(self.slack[point], room)
