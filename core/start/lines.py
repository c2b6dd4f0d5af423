"""What the observations say of the lines between points, before any point has a position.

This is the computation of a traverse, extended to a network. First each angle carries a bearing
from one line to the next. The lines that are linked so form a *group*, whose bearings are known but
for one common rotation. Then each line with a length gives a latitude and a departure, and summing
these joins the points of a group into rigid *bodies*, whose shape is known but not their position.

Neither step needs coordinates, so errors add up only as along a traverse, however large the
network. Orienting each setup on points just computed would feed their errors back into the
bearings.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats, Groups, Ints, number_rows
from ..model.kinds import BASELINE, PLANE_VECTOR
from ..model.observations import Observations
from ..model.survey import Survey
from .chart import Chart
from .spreading import spread


def vectors_of(observations: Observations, names: tuple[str, ...]) -> tuple[Ints, Floats]:
    """Each complete vector's first observation, and its components."""
    parts = [np.flatnonzero(observations.are(name)) for name in names]
    rows = observations.row[parts[0]]
    for part in parts[1:]:
        rows = np.intersect1d(rows, observations.row[part])
    parts = [part[np.isin(observations.row[part], rows)] for part in parts]
    return parts[0], np.column_stack([observations.value[part] for part in parts])


def in_same_row(observations: Observations, name: str) -> Floats:
    """For each observation, the value of this kind in its row; NaN if the row has none."""
    by_row = np.full(int(observations.row.max(initial=0)) + 1, np.nan)
    by_row[observations.row[observations.are(name)]] = observations.value[observations.are(name)]
    return by_row[observations.row]


@dataclass(frozen=True)
class Bodies:
    """Sets of points whose shape is known from bearings and lengths.

    A point can belong to several bodies, so each membership is a *node*: a `point` of a `body`, at
    `local` in the body's own plane. `group` is each body's group of bearings.
    """

    point: Ints
    body: Ints
    local: Floats
    group: Ints
    nodes_of_body: Groups
    nodes_of_point: Groups


class Lines:
    """The observed pairs of points, `tail` < `head`.

    `bearing` is from tail to head within `group`; group `north` needs no rotation. `length` is
    horizontal, NaN if unknown.
    """

    def __init__(self, survey: Survey, chart: Chart) -> None:
        observations = self._observations = survey.observations
        self.point_count = len(survey.points)
        index, station, far = observations.legs(observations.trait("horizontal"))
        line, first = number_rows(np.minimum(station, far), np.maximum(station, far))
        self.tail, self.head = np.minimum(station, far)[first], np.maximum(station, far)[first]
        self.ends = Groups(np.concatenate([self.tail, self.head]), self.point_count)
        # Each observation's line; an angle's second line goes to its backsight.
        forward = len(index) - int((observations.backsight >= 0).sum())
        self.of_observation, self._back = np.full((2, len(observations)), -1)
        self.of_observation[index[:forward]] = line[:forward]
        self._back[index[forward:]] = line[forward:]

        plane, differences = vectors_of(observations, PLANE_VECTOR)
        spatial, baselines = vectors_of(observations, BASELINE)
        on_grid = chart.from_grid(
            observations.station[plane], observations.target[plane], differences
        )
        in_space = chart.from_cartesian(observations.station[spatial], baselines)
        vector, values = np.append(plane, spatial), np.append(on_grid, in_space)
        self._measure(survey, vector, np.abs(values))
        self._orient(chart, vector, np.angle(values))
        self.bodies = self._bodies()
        angular = observations.sd[observations.trait("angular")]
        self.angle_sd = float(np.median(angular)) if len(angular) else 0.0

    def __len__(self) -> int:
        return len(self.tail)

    def at(self, point: int) -> tuple[list[int], list[int]]:
        """The lines at a point, and their other ends."""
        lines = self.ends[point] % max(len(self), 1)
        return lines.tolist(), (self.tail[lines] + self.head[lines] - point).tolist()

    def _measure(self, survey: Survey, vector: Ints, spans: Floats) -> None:
        """Give each line one horizontal length, from the most direct observation that it has.

        In order of preference: a horizontal distance, a GNSS vector, a slope distance times the
        sine of its zenith angle, and a slope distance reduced by the given heights, or else taken
        as level.
        """
        observations, line = self._observations, self.of_observation
        sine = np.full(len(self), np.nan)
        zenith = np.flatnonzero(observations.are("zenith"))
        sine[line[zenith]] = np.abs(np.sin(observations.value[zenith]))

        slope = np.flatnonzero(observations.are("slope"))
        own = np.abs(np.sin(in_same_row(observations, "zenith")[slope]))
        level = observations.value[slope] * np.where(np.isnan(own), sine[line[slope]], own)
        height = survey.points.height
        rise = np.nan_to_num(height[observations.target] - height[observations.station])[slope]
        by_heights = np.sqrt(np.maximum(observations.value[slope] ** 2 - rise**2, 0))
        distance = np.flatnonzero(observations.trait("length") & ~observations.trait("vertical"))
        self.length, self.length_sd = np.full((2, len(self)), np.nan)
        for index, values in (  # later ones win
            (slope, by_heights),
            (slope[~np.isnan(level)], level[~np.isnan(level)]),
            (vector, spans),
            (distance, observations.value[distance]),
        ):
            self.length[line[index][::-1]] = values[::-1]
            self.length_sd[line[index][::-1]] = observations.sd[index][::-1]

    def _orient(self, chart: Chart, vector: Ints, bearings: Floats) -> None:
        """Carry bearings from line to line, and find the groups that they link.

        Every angular observation is a difference of two bearings: an azimuth between north and a
        line, a direction between the circle's zero and a line, an angle between two lines. So they
        can be summed like levelled heights, over a graph whose nodes are north, the lines and the
        rounds. A sight from head to tail differs from its line's bearing by half a turn.
        """
        observations = self._observations
        station, target = observations.station, observations.target
        reversal = np.pi * (station > target)
        reading = observations.value + np.pi * observations.face_two

        edges = [(0 * vector, vector, bearings)]
        for name in ("azimuth", "true_az"):
            index = np.flatnonzero(observations.are(name))
            turned = chart.from_azimuth(
                station[index], target[index], reading[index], name != "azimuth"
            )
            edges.append((0 * index, index, turned))
        index = np.flatnonzero(observations.are("direction"))
        edges.append((1 + len(self) + observations.round[index], index, reading[index]))
        index = np.flatnonzero(observations.are("angle"))
        back_reversal = np.pi * (station[index] > observations.backsight[index])
        edges.append((1 + self._back[index], index, observations.value[index] - back_reversal))

        tail, index, step = (np.concatenate(column) for column in zip(*edges))
        count = 2 + len(self) + int(observations.round.max(initial=0))
        group, bearing = self._carry_bearings(count, tail, index, step + reversal[index])
        self.north = int(group[0])
        self.group, self.bearing = group[1 : 1 + len(self)], bearing[1 : 1 + len(self)]
        # No angle ties a line in a group of its own to another, so its bearing says nothing.
        lone = (np.bincount(self.group)[self.group] == 1) & (self.group != self.north)
        self.group = np.where(lone, -1, self.group)

    def _carry_bearings(
        self, count: int, tail: Ints, index: Ints, step: Floats
    ) -> tuple[Ints, Floats]:
        """From the nodes `tail` to the lines of the observations `index`."""
        return spread(count, tail, self.of_observation[index] + 1, step)

    def _carry_positions(
        self, count: int, ends: Ints, lines: Ints, step: Floats
    ) -> tuple[Ints, Floats]:
        """Along these lines, from the first row of nodes in `ends` to the second."""
        return spread(count, ends[0], ends[1], step)

    def _bodies(self) -> Bodies:
        """Sum latitudes and departures along the lines that have both a bearing and a length."""
        rigid = np.flatnonzero((self.group >= 0) & ~np.isnan(self.length))
        group = np.tile(self.group[rigid], 2)
        point = np.concatenate([self.tail[rigid], self.head[rigid]])
        node, first = number_rows(group, point)
        step = self.length[rigid] * np.exp(1j * self.bearing[rigid])
        body, local = self._carry_positions(len(first), node.reshape(2, -1), rigid, step)
        count = int(body.max(initial=-1)) + 1
        groups = np.zeros(count, dtype=np.int64)
        groups[body] = group[first]
        by_point = Groups(point[first], self.point_count)
        return Bodies(point[first], body, local, groups, Groups(body, count), by_point)
