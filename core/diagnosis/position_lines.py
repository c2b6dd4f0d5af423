"""The lines of position that determine each point, and the angle at which they cut."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csgraph

from ..common.arrays import Bools, Floats, Groups, graph, number_rows
from ..engine.solution import Solution
from ..model.kinds import KINDS
from ..model.survey import Role

# Of a point with more lines than this, an even sample is compared.
_MOST_COMPARED = 12


class PositionLines:
    """Each line is a `point` and the unit `normal` of the line there.

    Repeated and reciprocal observations are one line. Directions at the point itself count as
    the angles between neighbours. Sights that only carry on to later points do not count.
    """

    def __init__(self, solution: Solution, uncontrolled: Bools) -> None:
        observations, coordinate = solution.survey.observations, solution.equations.coordinate
        self._count = len(coordinate)
        ends = np.column_stack([observations.station, observations.target, observations.backsight])
        counted = observations.trait("horizontal") & ~observations.are("zenith")
        row, end = np.nonzero(counted[:, None] & (ends >= 0) & (coordinate[ends, 0] >= 0))
        point = ends[row, end]
        depth = np.append(_depth(solution), -1)
        onward = uncontrolled[row] & (depth[ends[row]].max(axis=1) > depth[point])
        row, end, point = row[~onward], end[~onward], point[~onward]

        own = observations.trait("on_circle")[row] & (end == 0)
        family = np.where(observations.trait("angular"), -1, observations.kind)
        family[observations.trait("length")] = len(KINDS)
        # An angle at another station gives a ray from there, whatever its backsight.
        others = np.where(
            (end == 0)[:, None], np.sort(ends[row, 1:]), ends[row, :1] * (0, 1) - (1, 0)
        )
        first = np.sort(number_rows(point, family[row], own, *others.T)[1])
        first = first[np.argsort(point[first], kind="stable")]
        row, point, own = row[first], point[first], own[first]
        gradient = np.zeros((len(row), 2))
        for axis in range(2 * bool(len(row))):
            gradient[:, axis] = solution.design[row, coordinate[point, axis]].A1

        at, rays = point[own], gradient[own]
        follows = at[1:] == at[:-1]
        self.point = np.concatenate([point[~own], at[1:][follows]])
        self.normal = _unit(np.concatenate([gradient[~own], np.diff(rays, axis=0)[follows]]))
        # The angle that closes a round adds nothing new, but may cut better than the others.
        self._closing_point, start, size = np.unique(at, return_index=True, return_counts=True)
        self._closing_normal = _unit(rays[start] - rays[start + size - 1])

    def pairs(self) -> Floats:
        """The two normals of each point that has exactly two lines; NaN for the others."""
        groups = Groups(self.point, self._count)
        two = np.flatnonzero(groups.sizes == 2)
        normals = np.full((self._count, 2, 2), np.nan)
        normals[two] = self.normal[groups.order[groups.starts[two, None] + (0, 1)]]
        return normals

    def cut(self) -> Floats:
        """The best angle between two of each point's lines, in degrees up to 90."""
        point = np.concatenate([self.point, self._closing_point])
        normal = np.concatenate([self.normal, self._closing_normal])
        cut = np.full(self._count, np.nan)
        for members in Groups(point, self._count).of_equal_size(smallest=2):
            stride = -(-members.shape[1] // _MOST_COMPARED)
            east, north = np.moveaxis(normal[members[:, ::stride]], 2, 0)
            sine = east[:, :, None] * north[:, None, :] - north[:, :, None] * east[:, None, :]
            cut[point[members[:, 0]]] = np.arcsin(np.minimum(sine.max(axis=(1, 2)), 1))
        return np.degrees(cut)


def _unit(vectors: Floats) -> Floats:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=1), 1e-300)[:, None]


def _depth(solution: Solution) -> Floats:
    """The number of sights between each point and the control; infinite if none lead there."""
    observations, points = solution.survey.observations, solution.survey.points
    _, station, far = observations.legs(observations.trait("horizontal"))
    control = np.flatnonzero(points.role[:, 0] >= Role.DATUM)
    if not len(control):
        return np.zeros(len(points))
    links = graph(len(points), station, far)
    return csgraph.dijkstra(links, directed=False, indices=control, unweighted=True, min_only=True)
