"""The misclosures of levelled loops, and of lines from one benchmark to another."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import minimum_spanning_tree

from ...common.language import tr
from ...findings.monitor import Monitor
from ..field_tables import Row

# Metres: the tolerance of ordinary levelling per root kilometre, and the least that is doubted.
_TOLERANCE, _LEAST = 0.024, 0.005


class Loop(NamedTuple):
    """`row` closes it. The `misclosure` is its target's levelled height less the earlier one."""

    row: Row
    misclosure: float
    length: float


def loops(rows: list[Row], known: dict[str, float], monitor: Monitor) -> list[Loop]:
    """One loop for each height difference between points that earlier ones already connect.

    The benchmarks hang on a common zero, node 0, so that a line between two is a loop as well.
    """
    nodes: dict[str, int] = defaultdict(lambda: len(nodes) + 1)
    edges = [(0, nodes[name], height, 0.0) for name, height in known.items()]
    edges += [(nodes[r["station"]], nodes[r["target"]], r["dh"], r["length"]) for r in rows]
    first: dict[tuple[int, int], int] = {}
    for order, (start, end, _, _) in enumerate(edges, start=1):
        first.setdefault((min(start, end), max(start, end)), order)
    pairs, orders = np.array(list(first)), np.array(list(first.values()))
    graph = coo_matrix((orders, (pairs[:, 0], pairs[:, 1])), shape=(len(nodes) + 1, len(nodes) + 1))
    tree = {int(order) - 1 for order in minimum_spanning_tree(graph).data}
    neighbours: dict[int, list[tuple[int, float, float]]] = defaultdict(list)
    for start, end, rise, length in (edges[index] for index in tree):
        neighbours[start].append((end, rise, length))
        neighbours[end].append((start, -rise, length))
    parent: dict[int, int] = {}
    depth, height, route = ([0.0] * (len(nodes) + 1) for _ in range(3))
    for root in range(len(nodes) + 1):
        queue = [] if root in parent else [root]
        parent.setdefault(root, root)
        for node in queue:
            for other, rise, length in neighbours[node]:
                if other not in parent:
                    parent[other], depth[other] = node, depth[node] + 1
                    height[other], route[other] = height[node] + rise, route[node] + length
                    queue.append(other)
    found = []
    for index, row in enumerate(rows, start=len(known)):
        if index not in tree:
            monitor.step()
            start, end, rise, length = edges[index]
            a, b = start, end
            while a != b:
                a, b = (parent[a], b) if depth[a] > depth[b] else (a, parent[b])
            around = length + route[start] + route[end] - 2 * route[a]
            found.append(Loop(row, height[start] + rise - height[end], around))
    return found


def report_loops(found: list[Loop], monitor: Monitor) -> None:
    def is_large(loop: Loop) -> bool:
        return abs(loop.misclosure) > max(_LEAST, _TOLERANCE * math.sqrt(loop.length / 1000))

    def sentence(loop: Loop) -> str:
        return tr(
            "The levelling closes on {point} with {misclosure} mm in {length} m.",
            point=loop.row["target"],
            misclosure=f"{1000 * loop.misclosure:+.2f}",
            length=f"{loop.length:.0f}",
        )

    advice = tr("That is a blunder's size. Check the readings, the names and the typed heights.")
    for code, large in (("level-misclosure", False), ("level-misclosure-large", True)):
        if own := [loop for loop in found if is_large(loop) is large]:
            messages = [f"{sentence(loop)} {advice}" if large else sentence(loop) for loop in own]
            sizes = [abs(loop.misclosure) for loop in own]
            worst = sizes.index(max(sizes))
            more = tr("This is the largest of {count} misclosures.", count=len(own))
            monitor.find(
                code,
                messages[worst] if len(own) == 1 else f"{messages[worst]} {more}",
                keys=[loop.row["key"] for loop in own],
                points=[loop.row["target"] for loop in own],
                lines=[loop.row["line"] for loop in own],
                messages=messages,
                effects=sizes,
            )
