"""The points that a survey's sights cannot place, whatever values were measured."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..common.arrays import Bools, Ints, components, graph, mask_of, number_rows
from .survey import Role, Survey


def unplaceable(survey: Survey) -> Bools:
    """Points that no sight ties to a known position, or that hang on too few distances.

    In doubt a point counts as placeable, and the adjustment decides.
    """
    observations, points = survey.observations, survey.points
    count, role = len(points), points.role[:, 0]
    index, station, far = observations.legs(observations.trait("horizontal"))
    once = number_rows(np.minimum(station, far), np.maximum(station, far))[1]
    tail, head = station[once], far[once]
    part = components(count, tail, head)
    adrift = ~mask_of(count, part[role >= Role.DATUM])[part]

    # A leap-frog station between two targets gives their distance and no more, circle readings or
    # not. An azimuth gives more, and so does a free network that consists of those three points.
    sketched = points.has_position | observations.touched(count, observations.side != 0)
    between = np.bincount(np.append(tail, head), minlength=count) == 2
    between &= ~sketched & ~mask_of(count, far, station[sketched[far] & (role[far] < Role.DATUM)])
    size, orients = np.bincount(part)[part], observations.trait("orients")[index]
    between &= ~mask_of(count, station[orients]) & ~((role == Role.DATUM) & (size == 3))
    turned = orients | (observations.trait("bearing")[index] & ~between[station])
    held = mask_of(count, station[turned], far[turned]) | (
        points.has_position & (role >= Role.DATUM)
    )
    # A free network needs no known position to start from: one triangle will do.
    if (free := (role == Role.DATUM) & ~held).any():
        inner = (role[tail] == Role.DATUM) & (role[head] == Role.DATUM)
        links = graph(
            count, np.append(tail[inner], head[inner]), np.append(head[inner], tail[inner])
        )
        links = links.astype(float)
        in_triangle = np.asarray(links[free].multiply(links[free] @ links).sum(axis=1)).ravel() > 0
        held[free] = in_triangle | (size[free] == 2)
    return adrift | _swinging(~held & ~adrift, tail, head)


def _swinging(loose: Bools, tail: Ints, head: Ints) -> Bools:
    """Those of the `loose` points that the distances from `tail` to `head` leave free to swing.

    A point on two distances adds no stiffness to the others, so such points are taken away one by
    one. Then every point is put back that two distances reach from the points that remain.
    """
    neighbours: dict[int, list[int]] = defaultdict(list)
    for start, end in ((tail, head), (head, tail)):
        for point, other in zip(start[loose[start]].tolist(), end[loose[start]].tolist()):
            neighbours[point].append(other)
    # For each point, how many of its neighbours have not been taken away.
    supports = {point: len(others) for point, others in neighbours.items()}
    away: set[int] = set()
    for taking in (True, False):
        queue = list(neighbours)
        for point in queue:
            if (point in away) == taking or (
                supports[point] > 2 if taking else supports[point] < 2
            ):
                continue
            away ^= {point}
            for other in neighbours[point]:
                if other in supports:
                    supports[other] += -1 if taking else 1
                    queue.append(other)
    return mask_of(len(loose), np.array(sorted(away), dtype=np.int64))
