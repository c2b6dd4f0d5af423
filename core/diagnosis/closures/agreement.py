"""Which of several explanations of a misfit hold, when some motions of it mean nothing.

A misfit d has the covariance C, and is known only up to the motions G. With W, the inverse of C
on what is square to G, the explanation d = B·e removes T = gᵀ (BᵀWB)⁺ g of the weighted squares,
where g = BᵀWd. If nothing is wrong, T follows χ² with the rank of BᵀWB.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np
from scipy import linalg, special

from ...common.arrays import Floats, Ints
from ...findings.monitor import Monitor

_SIGNIFICANCE, _OVERALL_SIGNIFICANCE = 0.001, 0.05
# An error that cannot be estimated to 10 m counts as unseen.
_LEAST_WEIGHT = 1 / 10**2
# Weighted squares: explanations that differ by less are not ten times as likely as each other.
_ALIKE = 4.6
_MOST_WRONG = 20


class Outcome(NamedTuple):
    """An explanation's T, its critical value, and its estimated error with that one's variance."""

    squares: float
    limit: float
    rank: int
    error: Floats
    variance: Floats

    @property
    def excess(self) -> float:
        return self.squares - self.limit


class Agreement:
    """Each explanation lists coordinates of the misfit. One past the last stands for `common`,
    an error that all share, whose largest element is 1."""

    def __init__(
        self,
        misfit: Floats,
        covariance: Floats,
        motions: Floats,
        common: Floats,
        explanations: Sequence[Ints],
    ) -> None:
        basis = linalg.null_space(motions.T) if motions.size else np.eye(len(misfit))
        across = np.vstack([basis, common @ basis])
        weighed = np.linalg.solve(basis.T @ covariance @ basis, across.T).T
        self._weight, self._right = weighed @ across.T, weighed @ (basis.T @ misfit)
        self.explanations = explanations
        self._significance = min(_SIGNIFICANCE, _OVERALL_SIGNIFICANCE / len(explanations))

    def tests(self, granted: Collection[int], asked: Collection[int]) -> dict[int, Outcome]:
        """The explanations `asked`, with the errors of those `granted` taken out."""
        weight, right = self._weight, self._right
        if granted:
            taken = np.concatenate([self.explanations[each] for each in granted])
            gain = weight[:, taken] @ _inverse(weight[np.ix_(taken, taken)])[0]
            weight, right = weight - gain @ weight[taken], right - gain @ right[taken]
        outcomes = {}
        for each in asked:
            own = self.explanations[each]
            inverse, rank = _inverse(weight[np.ix_(own, own)])
            error = inverse @ right[own]
            limit = float(special.chdtri(rank, self._significance)) if rank else np.inf
            outcomes[each] = Outcome(float(error @ right[own]), limit, rank, error, inverse)
        return outcomes

    def search(self, assumed: Collection[int], monitor: Monitor) -> list[list[int]]:
        """After those `assumed`, the explanations that hold, each with those that fit as well."""
        groups = [[each] for each in assumed]
        while len(groups) < _MOST_WRONG:
            monitor.step()
            granted = [each for group in groups for each in group]
            tests = self.tests(granted, range(len(self.explanations)))
            excess = np.array([outcome.excess for outcome in tests.values()])
            best = int(np.argmax(excess))
            if excess[best] <= 0:
                break
            near = np.flatnonzero(excess > max(excess[best] - _ALIKE, 0)).tolist()
            left = self.tests([*granted, best], near)
            groups.append([each for each in near if left[each].excess <= 0])
        return groups


def _inverse(weight: Floats) -> tuple[Floats, int]:
    """The inverse on the directions that are seen, and their number."""
    values, vectors = np.linalg.eigh(weight)
    seen = values > _LEAST_WEIGHT
    return (vectors[:, seen] / values[seen]) @ vectors[:, seen].T, int(seen.sum())
