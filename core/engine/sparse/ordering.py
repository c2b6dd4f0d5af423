"""Nested dissection: the order of elimination, and the dense fronts that it leads to."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...common.arrays import Floats, Ints, Sparse, SparseProduct
from ...findings.monitor import Monitor

# Below this, Python's overhead per front outweighs the arithmetic saved by splitting.
LEAF_SIZE = 96


@dataclass(frozen=True)
class Ordering:
    """Unknowns in order of elimination, cut into fronts; children come before their parent.

    Front f eliminates places starts[f] … starts[f+1] − 1 of `order`, and updates the later
    places `boundaries[f]`. `rank` is the inverse of `order`. `lower` is the pattern's lower
    triangle in that order, by columns.
    """

    order: Ints
    rank: Ints
    starts: list[int]
    parents: list[int]
    boundaries: list[Ints]
    lower: sparse.csc_matrix

    def __len__(self) -> int:
        return len(self.parents)

    def members(self, front: int) -> Ints:
        """The places of a front's rows: its own, then its boundary."""
        own = np.arange(self.starts[front], self.starts[front + 1])
        return np.concatenate([own, self.boundaries[front]])

    def ancestry(self, places: Ints) -> list[int]:
        """The fronts that eliminate these places, and all their ancestors."""
        found: set[int] = set()
        for front in np.unique(np.searchsorted(self.starts, places, side="right") - 1).tolist():
            while front >= 0 and front not in found:
                found.add(front)
                front = self.parents[front]
        return sorted(found)


def lower_triangle(matrix: SparseProduct, rank: Ints) -> sparse.csc_matrix:
    """The lower triangle of a symmetric matrix, reordered, by columns."""
    entries = matrix.tocoo()
    rows, columns = rank[entries.row], rank[entries.col]
    keep = rows >= columns
    return sparse.csc_matrix((entries.data[keep], (rows[keep], columns[keep])), shape=matrix.shape)


def dissect(pattern: Sparse, coordinates: Floats, monitor: Monitor) -> Ordering:
    """Order a symmetric pattern whose unknowns lie at `coordinates` (NaN where nowhere)."""
    count = pattern.shape[0]
    coordinates = _everywhere(pattern, coordinates)
    front, parents = _bisect(pattern, coordinates, monitor)
    sequence = _postorder(parents)
    number = np.empty(len(parents), dtype=np.int64)
    number[sequence] = np.arange(len(parents))
    # Sorted along a separator, the part of it that a child touches is one run.
    order = np.lexsort((coordinates.sum(axis=1), number[front]))
    rank = np.empty(count, dtype=np.int64)
    rank[order] = np.arange(count)
    starts = np.unique(np.append(0, np.cumsum(np.bincount(number[front])))).tolist()
    monitor.step()
    lower = lower_triangle(pattern, rank)

    # A front's parent is the one that eliminates the first place of its boundary.
    owner = np.repeat(np.arange(len(starts) - 1), np.diff(starts))
    inherited: dict[int, list[Ints]] = {}
    boundaries, tree = [], []
    for index, (start, end) in enumerate(zip(starts, starts[1:])):
        monitor.step()
        own = lower.indices[lower.indptr[start] : lower.indptr[end]]
        touched = np.concatenate([own, *inherited.pop(index, [])])
        boundaries.append(np.unique(touched[touched >= end]).astype(np.int64))
        tree.append(int(owner[boundaries[-1][0]]) if len(boundaries[-1]) else -1)
        inherited.setdefault(tree[-1], []).append(boundaries[-1])
    return Ordering(order, rank, starts, tree, boundaries, lower)


def _everywhere(pattern: Sparse, coordinates: Floats) -> Floats:
    """Coordinates for all unknowns: benchmarks with no position get graph distances instead."""
    nowhere = np.flatnonzero(np.isnan(coordinates[:, 0]))
    if not len(nowhere):
        return coordinates
    links = pattern[nowhere][:, nowhere]
    part = csgraph.connected_components(links, directed=False)[1]
    last = np.cumsum(np.bincount(part)) - 1

    def hops(sources: Ints) -> Floats:
        return csgraph.dijkstra(links, indices=sources, unweighted=True, min_only=True)

    def farthest(distance: Floats | Ints) -> Ints:
        return np.lexsort((distance, part))[last]

    along = hops(farthest(hops(farthest(part))))
    across = hops(farthest(np.minimum(along, hops(farthest(along)))))
    filled = coordinates.copy()
    filled[nowhere] = np.column_stack([along + part * (along.max() + 1), across])
    return filled


def _bisect(pattern: Sparse, coordinates: Floats, monitor: Monitor) -> tuple[Ints, list[int]]:
    """Halve all parts at once, level by level. Gives each unknown's part, and the parts' tree."""
    count = pattern.shape[0]
    edges = sparse.tril(pattern, -1, format="coo")
    tail, head = edges.row, edges.col
    part = np.zeros(count, dtype=np.int64)
    parents = [-1]
    active = np.arange(count)
    while True:
        monitor.step()
        active = active[np.bincount(part[active], minlength=len(parents))[part[active]] > LEAF_SIZE]
        if not len(active):
            return part, parents
        labels, first, member, sizes = np.unique(
            part[active], return_index=True, return_inverse=True, return_counts=True
        )
        where = coordinates[active]
        extent = np.maximum.reduceat(where, first) - np.minimum.reduceat(where, first)
        axis = extent.argmax(axis=1)[member]
        index = np.arange(len(active))
        active = active[np.lexsort((where[index, 1 - axis], where[index, axis], member))]
        side = np.full(count, -1, dtype=np.int8)
        side[active] = index - first[member] >= sizes[member] // 2

        tail_side, head_side = side[tail], side[head]
        live = (tail_side >= 0) & (head_side >= 0)
        cut = live & (tail_side != head_side)
        left = np.where(tail_side[cut] == 0, tail[cut], head[cut])
        right = tail[cut] + head[cut] - left
        # The separator takes the left end of each cut edge, unless the right end is a hub: a
        # station rather than its thousand side shots.
        crossings = np.bincount(np.concatenate([left, right]), minlength=count)
        side[np.where(crossings[right] > 3 * crossings[left], right, left)] = -1
        tail, head = tail[live & ~cut], head[live & ~cut]

        remaining = side[active] >= 0
        active = active[remaining]
        part[active] = len(parents) + 2 * member[remaining] + side[active]
        parents += np.repeat(labels, 2).tolist()


def _postorder(parents: list[int]) -> list[int]:
    children: list[list[int]] = [[] for _ in parents]
    for child, parent in enumerate(parents[1:], start=1):
        children[parent].append(child)
    sequence, stack = [], [0]
    while stack:
        sequence.append(stack.pop())
        stack += children[sequence[-1]]
    return sequence[::-1]
