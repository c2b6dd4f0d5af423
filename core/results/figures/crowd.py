"""How crowded a map is, and which of its points come first."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...common.arrays import Bools, Floats, Ints, mask_of

FEW = 60  # so many points always have room


@dataclass(frozen=True, eq=False)
class Crowd:
    """Points on the map, whose units per ground metre east and north are `per_metre`.

    `leading` names the control, the stations and the points that tie stations together.
    """

    xy: Floats
    per_metre: Floats
    leading: tuple[str, ...] = ()

    @cached_property
    def spacing(self) -> float:
        """The usual distance to the nearest neighbour in metres; infinite among few points."""
        ground = self.xy[np.isfinite(self.xy).all(axis=1)] / self.per_metre
        if len(ground) <= FEW:
            return np.inf
        tree = cKDTree(ground, balanced_tree=False, compact_nodes=False)
        nearest = np.asarray(tree.query(ground[:: 1 + len(ground) // 2000], k=2)[0])[:, 1]
        return float(np.median(nearest[nearest > 0])) if nearest.any() else np.inf


def in_framework(count: int, station: Ints, target: Ints) -> Bools:
    """Whether each point is a station or is sighted from several: all but the side shots."""
    sights = station != target
    station, target = station[sights], target[sights]
    one_station = np.full(count, -1)
    one_station[target] = station
    return mask_of(count, station, target[station != one_station[target]])
