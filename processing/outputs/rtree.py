"""A spatial index packed in one go (Leutenegger's sort-tile-recursive), in SQLite's R*Tree layout.

Inserting the boxes one by one takes longer than writing the rows themselves. A node is its depth
(in the root only), its count, and for each cell an id and a box, all big-endian.
"""

from __future__ import annotations

import math
import struct
from typing import Any

import numpy as np

from ...core.common.arrays import Floats, Ints, batches

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_ROOT = 1


def packed(ids: Ints, boxes: Floats, node_size: int) -> dict[str, dict[str, list[Any]]]:
    """The columns of the index's three tables, by their suffix. A box is x, x, y, y."""
    capacity = (node_size - 4) // _CELL.itemsize
    boxes, depth = _rounded_outwards(boxes), 0
    nodes: dict[int, bytes] = {}
    links: list[dict[int, int]] = [{}, {}]  # the node that holds each row, and each node
    while True:
        order = _tiled(boxes, capacity)
        cells = np.empty(len(ids), _CELL)
        cells["id"], cells["box"] = ids, boxes = ids[order], boxes[order]
        is_root = len(ids) <= capacity
        first = _ROOT if is_root else _ROOT + 1 + len(nodes)
        for number, batch in enumerate(batches(len(ids), capacity), start=first):
            head = struct.pack(">HH", depth if is_root else 0, len(cells[batch]))
            nodes[number] = (head + cells[batch].tobytes()).ljust(node_size, b"\0")
        by_id = np.argsort(ids)
        links[min(depth, 1)].update(zip(ids[by_id].tolist(), (first + by_id // capacity).tolist()))
        if is_root:
            return {
                "node": {"nodeno": list(nodes), "data": list(nodes.values())},
                "rowid": {"rowid": list(links[0]), "nodeno": list(links[0].values())},
                "parent": {"nodeno": list(links[1]), "parentnode": list(links[1].values())},
            }
        starts = np.arange(0, len(ids), capacity)
        least, most = np.minimum.reduceat(boxes, starts), np.maximum.reduceat(boxes, starts)
        ids, boxes = first + np.arange(len(starts)), np.where([1, 0, 1, 0], least, most)
        depth += 1


def _tiled(boxes: Floats, capacity: int) -> Ints:
    """An order in which each `capacity` boxes lie together: by strips in x, then by y."""
    strip = np.empty(len(boxes), dtype=np.int64)
    per_strip = capacity * math.ceil(math.sqrt(len(boxes) / capacity))
    strip[np.argsort(boxes[:, 0])] = np.arange(len(boxes)) // per_strip
    return np.lexsort((boxes[:, 2], strip))


def _rounded_outwards(boxes: Floats) -> Floats:
    """To single precision, as SQLite does it."""
    outwards = np.array([-1, 1, -1, 1])
    wider = boxes + outwards * np.abs(boxes) * 2.0**-23
    nearest = boxes.astype(np.float32)
    return np.where(outwards * (nearest - boxes) < 0, wider.astype(np.float32), nearest)
