"""The covariance that a new point would have at each of many places, for one method."""

from __future__ import annotations

from functools import reduce
from typing import NamedTuple

import numpy as np

from ..common.arrays import Bools, Floats, Ints, determinants, inverses
from ..common.errors import InputError
from ..common.language import tr
from ..common.settings import MapMethod
from ..engine.solution import Solution
from ..findings.monitor import Monitor
from ..geodesy.confidence import semi_axes
from ..geodesy.frames import Configuration
from ..model.kinds import kind_named
from ..model.observations import Observations
from ..model.precision import default_deviations
from .obstacles import Obstacles

MOST_CONTROL, MOST_WEIGHTED_STATIONS = 200, 12


# For each `MapMethod` in turn: the control points that it needs, and what it observes to each.
_FEWEST_CONTROL = (1, 2, 2, 3, 2, 1)
_OBSERVED = (
    ("direction", "distance"),
    ("direction",),
    ("distance",),
    ("direction",),
    ("direction", "distance"),
    ("d_east", "d_north"),
)


class _Row(NamedTuple):
    """One observation at every cell: its derivatives by the cell's east, north and orientation,
    its own variance, and its derivatives by independent errors, each scaled to unit variance."""

    design: Floats
    variance: Floats
    errors: dict[tuple[str, int], Floats]


class Prediction:
    """Polar points and GNSS use the nearest usable control point; the other methods use all.

    A station orients on the farthest control point that it sees; with none, it has an azimuth.
    `limits` are the shortest and the longest sight in metres.
    """

    def __init__(
        self,
        control: Solution,
        method: MapMethod,
        limits: tuple[float, float],
        obstacles: Obstacles,
        monitor: Monitor,
    ) -> None:
        self.frame, self.sheet = control.frame, control.survey.data_sheet
        self.method, self.limits, self.obstacles, self.monitor = method, limits, obstacles, monitor
        known = control.determined[:, 0]
        self.places = control.configuration.places[known]
        values, vectors = np.linalg.eigh(control.point_covariance[known])
        self._roots = vectors * np.sqrt(np.maximum(values, 0))[:, None, :]
        self._stands_at_cell = method in (MapMethod.RESECTION, MapMethod.FREE_STATION)
        # Where stations orient on each other, their errors tie all the rays together.
        self._tied = method is MapMethod.FORWARD_INTERSECTION and bool(self._roots.any())
        fewest = _FEWEST_CONTROL[method]
        most = MOST_WEIGHTED_STATIONS if self._tied else MOST_CONTROL
        if not fewest <= len(self.places) <= most:
            raise InputError(
                tr(
                    "This method takes {fewest} to {most} control points, not {count}. Select the "
                    "ones to use.",
                    fewest=fewest,
                    most=most,
                    count=len(self.places),
                )
            )
        self._backsights = [self._backsight(station) for station in range(len(self.places))]

    def _backsight(self, station: int) -> int:
        cartesian = self.frame.configuration(self.places).cartesian
        length = np.linalg.norm(cartesian - cartesian[station], axis=1)
        length[self.obstacles.shadow(self.places[station], self.places)] = 0
        return int(np.argmax(length)) if length.max() > 1e-6 else -1

    def covariance(self, cells: Floats) -> Floats:
        """2×2 matrices in ground metres; NaN where no point could be determined."""
        count = len(self.places)
        configuration = self.frame.configuration(np.concatenate([self.places, cells]))
        plane = self.frame.configuration(configuration.places * (1, 1, 0)).cartesian
        lengths = np.array([np.linalg.norm(plane[count:] - at, axis=1) for at in plane[:count]])
        usable = (lengths >= max(self.limits[0], 1e-3)) & (lengths <= self.limits[1])
        for station in range(count) if self.method is not MapMethod.GNSS else ():
            usable[station] &= ~self.obstacles.shadow(self.places[station], cells)
        if self.method in (MapMethod.POLAR, MapMethod.GNSS):
            usable &= np.arange(count)[:, None] == np.where(usable, lengths, np.inf).argmin(axis=0)

        normal = np.zeros((len(cells), 3, 3))
        for group in [range(count)] if self._tied else [range(s, s + 1) for s in range(count)]:
            self.monitor.step()
            seen = np.flatnonzero(usable[group].any(axis=0))
            if len(seen):
                rows = [
                    row
                    for s in group
                    for row in self._rows(configuration, s, seen + count, usable[s, seen])
                ]
                normal[seen] += _normals(rows)
        covariance = _position_part(normal)
        # The new point's own centring: an instrument there shifts it as a whole.
        covariance += self._stands_at_cell * self.sheet.centring**2 * np.eye(2)
        if self.method is not MapMethod.GNSS:
            covariance[~(semi_axes(covariance)[0] < (lengths * usable).max(axis=0))] = np.nan
        return covariance

    def _rows(
        self, configuration: Configuration, control: int, cells: Ints, usable: Bools
    ) -> list[_Row]:
        point = np.full(len(cells), control)
        ends = (cells, point) if self._stands_at_cell else (point, cells)
        sights, rows = Observations.of("direction", *ends).sights(configuration), []
        centring, on = self.sheet.centring, usable[:, None]
        for name in _OBSERVED[self.method]:
            kind, observations = kind_named(name), Observations.of(name, *ends)
            linear = kind.equation(sights)
            by_control, by_cell = (
                part[:, :2] * on for part in linear[1:3][:: -1 if self._stands_at_cell else 1]
            )
            observations.value[:] = linear.value
            spans = np.linalg.norm(sights.chord, axis=1)
            variance = default_deviations(observations, self.sheet, spans) ** 2
            turning = kind.on_circle
            errors = {} if self._stands_at_cell else {("target", control): centring * by_cell}
            if turning and not self._stands_at_cell and (back := self._backsights[control]) >= 0:
                one = np.array([control]), np.array([back])
                backward = kind.equation(Observations.of(name, *one).sights(configuration))
                by_control = by_control - backward.station[:, :2] * on
                by_back = -backward.target[:, :2] * on
                errors["backsight", control] = centring * by_back
                errors["mark", back] = by_back @ self._roots[back]
                variance = 2 * variance
            errors["instrument", control] = centring * by_control
            errors["mark", control] = by_control @ self._roots[control]
            design = np.column_stack([by_cell, usable * (turning and self._stands_at_cell)])
            rows.append(_Row(design, variance, {key: e for key, e in errors.items() if e.any()}))
        return rows


def _normals(rows: list[_Row]) -> Floats:
    """Aᵀ R⁻¹ A, by whitening one row after the other: faster than a million small inversions."""
    roots: list[list[Floats]] = []
    whitened: list[Floats] = []
    for i, row in enumerate(rows):
        line: list[Floats] = []
        roots.append(line)
        for j, other in enumerate(rows[: i + 1]):
            shared = row.errors.keys() & other.errors.keys()
            entry = sum((row.errors[key] * other.errors[key]).sum(axis=1) for key in shared)
            entry = entry - sum(a * b for a, b in zip(line, roots[j]))
            line.append(np.sqrt(entry + row.variance) if i == j else entry / roots[j][j])
        earlier = sum(factor[:, None] * design for factor, design in zip(line, whitened))
        whitened.append((row.design - earlier) / line[i][:, None])
    return reduce(np.add, (design[:, :, None] * design[:, None, :] for design in whitened))


def _position_part(normal: Floats) -> Floats:
    """The position's block of the inverse, with the orientation eliminated."""
    weight = np.where(normal[:, 2, 2] > 0, normal[:, 2, 2], np.inf)[:, None, None]
    reduced = normal[:, :2, :2] - normal[:, :2, 2:] * normal[:, 2:, :2] / weight
    reduced[~(determinants(reduced) > 1e-14 * (normal[:, 0, 0] + normal[:, 1, 1]) ** 2)] = np.nan
    return inverses(reduced)
