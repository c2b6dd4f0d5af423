"""The cofactor matrix Q of the unknowns, as the products with it that results need."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..common.arrays import Floats, Ints, Sparse, batches, sums
from .sparse.cholesky import Factor

# A product that needs more entries of Q than this is quicker by a solve.
_LONGEST_LOOKUP = 400
_LOOKUP_BATCH = 10_000
_SOLVE_BATCH = 256


class Covariance:
    """A priori covariance of the unknowns. It is never formed whole.

    In a free network Q = S Z Sᵀ with S = I − G H, where Z is the inverse of the pinned normal
    matrix, G holds the `motions` of the defect and H is the datum's `projector`.
    """

    def __init__(self, factor: Factor, motions: Floats, projector: Floats) -> None:
        self._factor = factor
        self.motions, self._projector = motions, projector
        self._cross = factor.solve(projector.T) if len(projector) else projector.T
        lower = factor.ordering.lower
        self._size = lower.shape[0]
        columns = np.repeat(np.arange(self._size), np.diff(lower.indptr))
        self._keys = columns * self._size + lower.indices
        self._entries = factor.inverse_on_pattern()

    def times(self, right: Floats) -> Floats:
        """Q times a matrix."""
        solved = self._factor.solve(right - self._projector.T @ (self.motions.T @ right))
        return solved - self.motions @ (self._projector @ solved)

    def matrix(self, left: Sparse, right: Sparse) -> Floats:
        """left · Q · rightᵀ, dense."""
        compact, solved = self._factor.between(left, right)
        product = compact @ solved
        if len(self._projector):
            for first, second in self._datum_terms(left, right):
                product += first @ second.T
        return product

    def influence(self, rows: Ints, weighted: Sparse, design: Sparse, results: Sparse) -> Floats:
        """Each result's derivatives by some observations, followed by its covariances with them.

        `weighted` and `design` are these `rows` of P A and of A.
        """
        return self.matrix(sparse.vstack([weighted, design], format="csr"), results).T

    def products(self, left: Sparse, right: Sparse) -> Floats:
        """The diagonal of left · Q · rightᵀ: each pair of rows' covariance.

        Rows whose unknowns were observed together are looked up; the others cost a solve.
        """
        result = np.full(left.shape[0], np.nan)
        short = np.flatnonzero(np.diff(left.indptr) * np.diff(right.indptr) <= _LONGEST_LOOKUP)
        for batch in batches(len(short), _LOOKUP_BATCH):
            self._factor.monitor.step(batch.start / len(short))
            result[short[batch]] = self._looked_up(left[short[batch]], right[short[batch]])
        rest = np.flatnonzero(np.isnan(result))
        # Neighbours share fronts, so they go into one batch.
        rest = rest[np.argsort(self._factor.ordering.rank[left.indices[left.indptr[rest]]])]
        for batch in batches(len(rest), _SOLVE_BATCH):
            self._factor.monitor.step(batch.start / len(rest))
            compact, solved = self._factor.between(left[rest[batch]], right[rest[batch]])
            entries = compact.tocoo()
            terms = entries.data * solved[entries.col, entries.row]
            result[rest[batch]] = sums(entries.row, terms, entries.shape[0])
        if len(self._projector):
            for first, second in self._datum_terms(left, right):
                result += (first * second).sum(axis=1)
        return result

    def blocks(self, *rows: Sparse) -> Floats:
        """For each index, the covariance matrix of the functions at that index in `rows`."""
        blocks = np.empty((rows[0].shape[0], len(rows), len(rows)))
        for i, j in zip(*np.triu_indices(len(rows))):
            product = self.products(rows[i], rows[j])
            blocks[:, i, j] = blocks[:, j, i] = np.maximum(product, 0) if i == j else product
        return blocks

    def _looked_up(self, left: Sparse, right: Sparse) -> Floats:
        """NaN for the rows that need an entry outside the pattern."""
        rank, result = self._factor.ordering.rank, np.zeros(left.shape[0])
        left, right = left.sorted_indices(), right.sorted_indices()
        lengths = np.diff(left.indptr) * (_LONGEST_LOOKUP + 1) + np.diff(right.indptr)
        lengths[(np.diff(left.indptr) == 0) | (np.diff(right.indptr) == 0)] = 0
        for both in np.unique(lengths[lengths > 0]).tolist():
            rows, (m, n) = np.flatnonzero(lengths == both), divmod(both, _LONGEST_LOOKUP + 1)
            own = left.indptr[rows] + np.arange(m)[:, None]
            other = right.indptr[rows] + np.arange(n)[:, None]
            i, j = rank.take(left.indices.take(own)), rank.take(right.indices.take(other))
            a, b = left.data.take(own), right.data.take(other)
            if np.array_equal(i, j):  # Q is symmetric, so half of the entries will do
                p, q = np.triu_indices(m)
                factors = a[p] * b[q] + a[q] * b[p]
                factors[p == q] /= 2
            else:
                p, q = np.divmod(np.arange(m * n), n)
                factors = a[p] * b[q]
            result[rows] = (factors * self._entry(i[p], j[q])).sum(axis=0)
        return result

    def _entry(self, i: Ints, j: Ints) -> Floats:
        """Z at these places of the ordering; NaN outside the pattern."""
        keys = np.minimum(i, j) * self._size + np.maximum(i, j)
        at = np.searchsorted(self._keys, keys.T).T  # a row's keys lie near each other
        found = self._keys.take(at, mode="clip") == keys
        return np.where(found, self._entries.take(at, mode="clip"), np.nan)

    def _datum_terms(self, left: Sparse, right: Sparse) -> list[tuple[Floats, Floats]]:
        """Q − Z = G (H Z Hᵀ) Gᵀ − G (Z Hᵀ)ᵀ − (Z Hᵀ) Gᵀ, as pairs of factors."""
        moved_left, moved_right = left @ self.motions, right @ self.motions
        inner = self._projector @ self._cross
        return [
            (moved_left @ inner - left @ self._cross, moved_right),
            (-moved_left, right @ self._cross),
        ]
