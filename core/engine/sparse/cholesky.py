"""Multifrontal block factorisation N = L D Lᵀ of normal equations."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from ...common.arrays import Floats, Ints, Sparse, ranges
from ...common.errors import NetworkError
from ...common.language import tr
from ...findings.monitor import Monitor
from .ordering import Ordering, lower_triangle

# N is scaled to a unit diagonal, so a pivot is the share of an unknown's weight that is left
# once the earlier unknowns are free. Below this it is rounding error.
SINGULAR_PIVOT = 1e-13


class Factor:
    """The factor of a normal matrix whose entries lie within the ordering's pattern.

    An unknown with a singular pivot is held in place and listed in `singular`. The factor is
    then that of a regular matrix, and solving for a held unknown gives a null vector.
    """

    def __init__(self, normal: Sparse, ordering: Ordering, monitor: Monitor) -> None:
        self.ordering = ordering
        self.monitor = monitor
        diagonal = normal.diagonal()
        self.scale = 1 / np.sqrt(np.where(diagonal > 0, diagonal, 1.0))
        lower = lower_triangle(normal, ordering.rank)
        columns = np.repeat(np.arange(lower.shape[0]), np.diff(lower.indptr))
        scale = self.scale[ordering.order]
        lower.data = scale[lower.indices] * lower.data * scale[columns]

        # Per front: the inverse of its diagonal block D, and its block of L.
        self._inverses: list[Floats] = []
        self._multipliers: list[Floats] = []
        pivots = np.empty(len(diagonal))
        row = np.empty(len(diagonal), dtype=np.int64)
        updates: dict[int, list[tuple[Ints, Floats]]] = {}
        for index, parent in enumerate(ordering.parents):
            monitor.step(index / len(ordering))
            start, end = ordering.starts[index : index + 2]
            members, size = ordering.members(index), end - start
            row[members] = np.arange(len(members))
            front = np.zeros((len(members),) * 2)
            entries = slice(lower.indptr[start], lower.indptr[end])
            front[row[lower.indices[entries]], columns[entries] - start] = lower.data[entries]
            for boundary, update in updates.pop(index, ()):
                _extend_add(front, row[boundary], update)

            root, pivots[start:end] = _cholesky(front[:size, :size])
            root_inverse = lapack.dtrtri(root, lower=True)[0]
            self._inverses.append(root_inverse.T @ root_inverse)
            below = front[size:, :size]
            if parent >= 0:
                below = blas.dtrsm(1.0, root, below, side=1, lower=True, trans_a=True)
                update = below @ below.T
                np.subtract(front[size:, size:], update, out=update)
                updates.setdefault(parent, []).append((ordering.boundaries[index], update))
            self._multipliers.append(below @ root_inverse)
        self.pivots = pivots[ordering.rank]
        self.singular = np.flatnonzero(self.pivots == 0)

    def solve(self, right: Floats) -> Floats:
        """N⁻¹ times a vector or a matrix."""
        scale = self.scale.reshape((-1,) + (1,) * (right.ndim - 1))
        values = (right * scale).take(self.ordering.order, axis=0)
        self._substitute(values, list(range(len(self.ordering))), np.arange(len(values)))
        return values.take(self.ordering.rank, axis=0) * scale

    def between(self, left: Sparse, right: Sparse) -> tuple[Sparse, Floats]:
        """left · N⁻¹ · rightᵀ as two factors, visiting only the fronts that the rows involve."""
        ordering = self.ordering
        fronts = ordering.ancestry(ordering.rank[np.concatenate([left.indices, right.indices])])
        starts = np.array(ordering.starts)
        own = np.array(fronts, dtype=np.int64)
        places = ranges(starts[own], starts[own + 1] - starts[own])
        row = np.empty(len(ordering.order), dtype=np.int64)
        row[places] = np.arange(len(places))

        def compact(matrix: Sparse) -> Sparse:
            data = matrix.data * self.scale[matrix.indices]
            entries = (data, row[ordering.rank[matrix.indices]], matrix.indptr)
            return sparse.csr_matrix(entries, shape=(matrix.shape[0], len(places)))

        values = compact(right).T.toarray(order="C")
        self._substitute(values, fronts, row)
        return compact(left), values

    def _substitute(self, values: Floats, fronts: list[int], row: Ints) -> None:
        """Solve in place over these fronts; `row` maps a place to its row of `values`."""
        starts, boundaries = self.ordering.starts, self.ordering.boundaries
        steps = []
        for front in fronts:
            self.monitor.step()
            first = row[starts[front]]
            own = slice(first, first + starts[front + 1] - starts[front])
            boundary = row[boundaries[front]]
            if values[own].any():  # a few observations load only a few fronts
                values[boundary] -= self._multipliers[front] @ values[own]
                values[own] = self._inverses[front] @ values[own]
            steps.append((front, own, boundary))
        for front, own, boundary in reversed(steps):
            self.monitor.step()
            values[own] -= self._multipliers[front].T @ values.take(boundary, axis=0)

    def inverse_on_pattern(self) -> Floats:
        """The entries of N⁻¹ where `ordering.lower` has them, by Takahashi's recurrence.

        For a front with own unknowns s and boundary b: Z_bs = −Z_bb L and Z_ss = D⁻¹ − Lᵀ Z_bs,
        and Z_bb is part of what its parent has computed.
        """
        ordering, lower = self.ordering, self.ordering.lower
        columns = np.repeat(np.arange(lower.shape[0]), np.diff(lower.indptr))
        values = np.empty(lower.nnz)
        row = np.empty(lower.shape[0], dtype=np.int64)
        children: dict[int, list[int]] = {}
        for child, parent in enumerate(ordering.parents):
            children.setdefault(parent, []).append(child)
        handed: dict[int, Floats] = {}
        for index in reversed(range(len(ordering))):
            self.monitor.step(1 - index / len(ordering))
            start, end = ordering.starts[index : index + 2]
            members, size = ordering.members(index), end - start
            row[members] = np.arange(len(members))
            multiplier = self._multipliers[index]
            outer = handed.pop(index, np.zeros((0, 0)))
            cross = -(outer @ multiplier)
            inverse = np.empty((len(members),) * 2)
            inverse[:size, :size] = self._inverses[index] - multiplier.T @ cross
            inverse[size:, :size], inverse[:size, size:] = cross, cross.T
            inverse[size:, size:] = outer
            entries = slice(lower.indptr[start], lower.indptr[end])
            values[entries] = inverse[row[lower.indices[entries]], columns[entries] - start]
            for child in children.get(index, ()):
                rows = row[ordering.boundaries[child]]
                handed[child] = inverse.take(rows, axis=0).take(rows, axis=1)
        scale = self.scale[ordering.order]
        return values * scale[lower.indices] * scale[columns]


def _extend_add(front: Floats, rows: Ints, update: Floats) -> None:
    """Add the lower triangle of `update` at these rows and columns.

    The rows mostly come in a few unbroken runs, and slices are far quicker than indices.
    """
    cuts = [0, *((rows[1:] - rows[:-1] > 1).nonzero()[0] + 1).tolist(), len(rows)]
    if len(cuts) * 1000 > len(rows) ** 2 or len(cuts) * 4 > len(rows):
        front.reshape(-1)[rows[:, None] * len(front) + rows] += update
        return
    for start, end in zip(cuts, cuts[1:]):
        front[rows[start:], rows[start] : rows[end - 1] + 1] += update[start:, start:end]


def _cholesky(block: Floats) -> tuple[Floats, Floats]:
    """The lower Cholesky root and the pivots. Singular pivots are held, and reported as zero."""
    held: list[int] = []
    while True:
        root, failed = lapack.dpotrf(block, lower=True, clean=True)
        pivots = root.diagonal() ** 2
        if failed:
            pivots[failed - 1] = 0
        bad = (~(pivots > SINGULAR_PIVOT)).nonzero()[0]
        if not len(bad):
            pivots[held] = 0
            return root, pivots
        if held.count(int(bad[0])) > 3:
            raise NetworkError(
                tr("The normal equations overflow. Check for absurd values or precisions.")
            )
        held.append(int(bad[0]))
        block[bad[0], bad[0]] += 1
