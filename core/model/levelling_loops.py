"""The loops of a levelling network, and the rule for when one misses by a blunder.

The known heights hang on one common zero, which makes a line between two of them a loop as well.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..common.arrays import Bools, Floats, Sparse
from ..findings.monitor import Monitor

ZERO = -1
_TOLERANCE = 0.024  # metres per √km: the customary limit of ordinary levelling
_LEAST_BLUNDER = 0.005  # metres; less is no blunder, however short the loop


class Loops(NamedTuple):
    """Each loop's points, and its row of `sums`: the factor of each height difference in it.

    `total` also counts the loops that a search which was cut short did not find.
    """

    routes: list[list[int]]
    sums: Sparse
    total: int


def is_blunder(misclosure: Floats, length: Floats, by_chance: Floats | float = 0.0) -> Bools:
    """Whether loops miss by more than ordinary levelling may. All in metres; a length may be NaN.

    `by_chance` is what the stated precisions allow, which for rough work is more than that.

    >>> is_blunder(np.array([0.004, 0.04, 0.05]), np.array([10, 4000, 4000])).tolist()
    [False, False, True]
    """
    tolerance = np.fmax(_LEAST_BLUNDER, _TOLERANCE * np.sqrt(length / 1000))
    return np.abs(misclosure) > np.maximum(tolerance, by_chance)


def find_loops(
    runs: list[tuple[int, int]],
    fixed: Iterable[int],
    monitor: Monitor,
    most_steps: float = math.inf,
) -> Loops:
    """`runs` has the two points of each height difference, and `fixed` the exactly known points.

    A known height that has an error of its own is a run from `ZERO`. A section that is levelled
    several times counts with the mean of its runs, and each further run closes on the first.
    """
    sections: dict[tuple[int, int], list[tuple[int, int]]] = defaultdict(list)
    for point in fixed:
        sections[ZERO, point], sections[point, ZERO] = [], []
    for run, (start, end) in enumerate(runs):
        sections[start, end].append((run, 1))
        sections[end, start].append((run, -1))
    edges = [(start, end) for start, end in sections if start < end]
    routes, total = short_loops(edges, monitor, most_steps)
    terms = [
        [
            (run, sign / len(sections[pair]))
            for pair in zip(route, route[1:])
            for run, sign in sections[pair]
        ]
        for route in routes
    ]
    for start, end in edges:
        for run, sign in sections[start, end][1:] if start != ZERO else ():
            routes.append([start, end, start])
            terms.append([sections[start, end][0], (run, -sign)])
            total += 1
    columns, factors = np.reshape([term for loop in terms for term in loop], (-1, 2)).T
    entries = (factors, columns.astype(np.int64), np.cumsum([0, *map(len, terms)]))
    return Loops(routes, sparse.csr_matrix(entries, shape=(len(routes), len(runs))), total)


def short_loops(
    edges: list[tuple[int, int]], monitor: Monitor, most_steps: float = math.inf
) -> tuple[list[list[int]], int]:
    """Independent loops as closed lists of nodes, and how many there are, found or not.

    The network is rebuilt outwards from its lowest node. An edge whose ends are both there already
    closes a loop by the shortest way back. No earlier loop has that edge, so all are independent.

    >>> short_loops([(0, 1), (1, 2), (0, 2), (2, 3)], Monitor())
    ([[0, 1, 2, 0]], 1)
    """
    built: dict[int, list[int]] = defaultdict(list)
    loops, total, steps = [], 0, 0
    for start, end in _outwards(edges):
        total += bool(built[end])
        if built[end] and steps < most_steps:
            monitor.step()
            came, queue = {start: start}, [start]
            for node in queue:
                steps += len(built[node])
                for other in built[node]:
                    if other not in came:
                        came[other] = node
                        queue.append(other)
                if end in came:
                    break
            ring = [end]
            while ring[-1] != start:
                ring.append(came[ring[-1]])
            loops.append(_from_lowest(ring))
        built[start].append(end)
        built[end].append(start)
    return loops, total


def _outwards(edges: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    """Each edge once, breadth first, from an end that has been reached."""
    neighbours: dict[int, list[int]] = defaultdict(list)
    for start, end in edges:
        neighbours[start].append(end)
        neighbours[end].append(start)
    rank: dict[int, int] = {}
    for root in sorted(neighbours):
        queue = [] if root in rank else [root]
        rank.setdefault(root, len(rank))
        for node in queue:
            for other in neighbours[node]:
                if other not in rank:
                    rank[other] = len(rank)
                    queue.append(other)
                    yield node, other
            # The first of these is the one that it was reached from.
            earlier = sorted((rank[o], o) for o in neighbours[node] if rank[o] < rank[node])
            yield from ((node, other) for _, other in earlier[1:])


def _from_lowest(ring: list[int]) -> list[int]:
    """The ring closed, from its lowest node towards the lower of that one's neighbours."""
    first = ring.index(min(ring))
    closed = ring[first:] + ring[: first + 1]
    return closed if closed[1] < closed[-2] else closed[::-1]
