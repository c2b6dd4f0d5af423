"""What a circular arc through three points adds to the two chords between them."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Bools, Floats, Sparse, apply, apply_transposed
from ...engine.solution import Solution
from ...reading.points.paths import Paths


def beyond_chords(corners: Floats, closed: Bools) -> Floats:
    """The length and the area, in two rows, for arcs whose `corners` are complex east + i·north.

    A chord c that is seen from the third point at the angle α has the arc c α / sin α, and cuts
    off the segment c² (α − sin α cos α) / (4 sin² α). The area is positive where the arc turns
    left. A `closed` arc is a whole circle, whose middle point lies opposite its ends.

    >>> length, area = beyond_chords(np.array([[1, 1j, -1]]), np.array([False]))[:, 0]
    >>> round(float(length + 2 * 2**0.5), 6), round(float(2 * (area + 1)), 6)
    (3.141593, 3.141593)
    """
    start, middle, end = corners.T
    chords = np.abs([middle - start, end - middle])
    seen = np.angle(
        [(middle - end) * (start - end).conj(), (end - start) * (middle - start).conj()]
    )
    angle = np.where(closed, np.pi / 2, seen)
    ratio = 1 / np.sinc(angle / np.pi)
    # The series keeps the digits that the difference loses on a nearly straight arc.
    straight = np.abs(angle) < 1e-3
    safe = np.where(straight, 1, angle)
    bulge = np.where(straight, angle / 6, (safe - np.sin(2 * safe) / 2) / (4 * np.sin(safe) ** 2))
    return np.array([(chords * (ratio - 1)).sum(axis=0), (chords**2 * bulge).sum(axis=0)])


class Arcs:
    """Each arc's `path`, its added `length` and signed `area`, and their rows by the unknowns.

    An arc is level, in the horizon of its middle point and at the mean height of its three.
    """

    def __init__(self, solution: Solution, paths: Paths) -> None:
        points, path = paths.arcs()
        real = (points[:, 1:2] != points[:, ::2]).all(axis=1)
        points, self.path = points[real], path[real]
        places = solution.configuration.places[points]
        places[:, :, 2] = places[:, :, 2].mean(axis=1, keepdims=True)
        ends = [solution.frame.configuration(places[:, corner]) for corner in range(3)]
        horizon = ends[1].axes[:, :2]
        corners = np.column_stack(
            [apply(horizon, end.cartesian - ends[1].cartesian) @ (1, 1j) for end in ends]
        )
        closed = points[:, 0] == points[:, 2]
        self.length, self.area = beyond_chords(corners, closed)
        step = 1e-5 * np.abs(corners[:, ::2]).min(axis=1)

        def slopes(corner: int, axis: complex) -> Floats:
            shift = np.outer(step, axis * np.eye(3)[corner])
            ahead, behind = (beyond_chords(corners + s * shift, closed) for s in (1, -1))
            return (ahead - behind) / (2 * step)

        gradients = [np.stack([slopes(c, 1), slopes(c, 1j)], axis=2) for c in range(3)]

        def rows(quantity: int) -> Sparse:
            start, middle, end = (
                solution.equations.rows_of(
                    points[:, corner],
                    apply(point.axes[:, :2], apply_transposed(horizon, gradient[quantity])),
                )
                for corner, (point, gradient) in enumerate(zip(ends, gradients))
            )
            return start + middle + end

        self.length_rows, self.area_rows = rows(0), rows(1)
