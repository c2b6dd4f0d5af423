"""Array types and the few index manipulations that NumPy lacks."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

# NumPy 1.20 cannot subscript its array, so only the type checker sees the element types.
if TYPE_CHECKING:
    from typing_extensions import TypeAlias

    Floats: TypeAlias = np.ndarray[tuple[Any, ...], np.dtype[np.floating[Any]]]
    Ints: TypeAlias = np.ndarray[tuple[Any, ...], np.dtype[np.signedinteger[Any]]]
    Bools: TypeAlias = np.ndarray[tuple[Any, ...], np.dtype[np.bool_]]
    Objects: TypeAlias = np.ndarray[tuple[Any, ...], np.dtype[np.object_]]
    Sparse: TypeAlias = sparse.csr_matrix[Any]
    # The product of two sparse matrices is stored by rows, by columns or by blocks.
    SparseProduct: TypeAlias = Sparse | sparse.csc_matrix[Any] | sparse.bsr_matrix[Any]
else:
    Floats = Ints = Bools = Objects = np.ndarray
    Sparse = SparseProduct = sparse.spmatrix

_Values = TypeVar("_Values", float, Floats)


def wrap(angle: _Values) -> _Values:
    """The same angle, in radians, within half a turn of zero."""
    return angle - 2 * np.pi * np.round(angle / (2 * np.pi))


def remainder(values: Floats, divisor: float) -> Floats:
    """`values % divisor`, for arrays in which NaN is an empty cell: NumPy 1.20 warns of those."""
    with np.errstate(invalid="ignore"):
        return values % divisor


def objects(values: Collection[object]) -> Objects:
    """A one-dimensional array of Python objects, such as names."""
    array = np.empty(len(values), dtype=object)
    array[:] = values
    return array


def mask_of(count: int, *indices: Ints) -> Bools:
    """True at the given indices; negative ones mean "none"."""
    mask = np.zeros(count, dtype=bool)
    for index in indices:
        mask[index[index >= 0]] = True
    return mask


def number_rows(*columns: Ints | Floats | Bools) -> tuple[Ints, Ints]:
    """Number the distinct rows of some columns: each row's number, each number's first row."""
    order = np.lexsort(columns[::-1])
    fresh = np.zeros(len(order), dtype=bool)
    fresh[:1] = True
    for column in columns:
        fresh[1:] |= column[order[1:]] != column[order[:-1]]
    number = np.empty(len(order), dtype=np.int64)
    number[order] = np.cumsum(fresh) - 1
    return number, order[fresh]


def first_in_group(group: Ints, *ranks: Ints | Floats | Bools) -> Ints:
    """For each item, the index of the one in its group that comes first by `ranks`, then by index.

    >>> first_in_group(np.array([7, 3, 7]), np.array([1, 0, 0])).tolist()
    [2, 1, 2]
    """
    order = np.lexsort((*ranks[::-1], group))
    return order[np.searchsorted(group[order], group)]


def sums(labels: Ints, values: Floats, count: int) -> Floats:
    """The sum of the values that carry each of `count` labels."""
    return np.bincount(labels, values, count).astype(float, copy=False)


def any_in_row(flags: Bools) -> Bools:
    """Whether each row holds a true value."""
    return np.asarray(flags.any(axis=1))


def ranges(starts: Ints, lengths: Ints) -> Ints:
    """The ranges start … start + length − 1, joined."""
    offsets = np.cumsum(lengths) - lengths
    return np.repeat(starts - offsets, lengths) + np.arange(lengths.sum())


def batches(count: int, size: int) -> Iterator[slice]:
    """Slices of at most `size` that cover `count` items."""
    return (slice(start, min(start + size, count)) for start in range(0, count, size))


def graph(count: int, tail: Ints, head: Ints) -> Sparse:
    """The adjacency matrix of these directed edges."""
    return sparse.csr_matrix((np.ones(len(tail)), (tail, head)), shape=(count, count))


def components(count: int, tail: Ints, head: Ints) -> Ints:
    """A label for each node, equal for nodes that the edges connect."""
    if not count:
        return np.zeros(0, dtype=np.int64)
    labels = csgraph.connected_components(graph(count, tail, head), directed=False)[1]
    return labels.astype(np.int64)


def apply(matrices: Floats, vectors: Floats) -> Floats:
    """Each matrix times its vector."""
    return np.einsum("nij,nj->ni", matrices, vectors)


def apply_transposed(matrices: Floats, vectors: Floats) -> Floats:
    """Each matrix, transposed, times its vector."""
    return np.einsum("nji,nj->ni", matrices, vectors)


def determinants(matrices: Floats) -> Floats:
    """Of 2×2 matrices. LAPACK takes fifty times as long for many small ones."""
    return matrices[:, 0, 0] * matrices[:, 1, 1] - matrices[:, 0, 1] * matrices[:, 1, 0]


def inverses(matrices: Floats) -> Floats:
    """Of 2×2 matrices."""
    adjugates = np.swapaxes(matrices[:, ::-1, ::-1], 1, 2) * ((1, -1), (-1, 1))
    return adjugates / determinants(matrices)[:, None, None]


def propagate(jacobians: Floats, covariances: Floats) -> Floats:
    """J Σ Jᵀ for each pair of matrices."""
    return jacobians @ covariances @ np.swapaxes(jacobians, -1, -2)


class Groups:
    """The items that carry each label, for quick look-up."""

    def __init__(self, labels: Ints, count: int) -> None:
        self.order = np.argsort(labels, kind="stable")
        self.sizes = np.bincount(labels, minlength=count)
        self.starts = np.concatenate([[0], np.cumsum(self.sizes)])

    def __getitem__(self, label: int) -> Ints:
        return self.order[self.starts[label] : self.starts[label + 1]]

    def of_equal_size(self, smallest: int = 1) -> Iterator[Ints]:
        """For each size, a matrix with a row of items per group of that size."""
        for size in np.unique(self.sizes[self.sizes >= smallest]):
            starts = self.starts[:-1][self.sizes == size]
            yield self.order[starts[:, None] + np.arange(size)]
