"""How well the observations check each other (Baarda's reliability theory)."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..engine.shares import Grouping, Whitened
from ..engine.solution import Share, Solution
from .limits import CRITICAL_W, NON_CENTRALITY, UNCONTROLLED

# A redundancy number this small is rounding error.
_NONE = 1e-7


class Reliability:
    """Test values for each of the solution's observations, with the a priori variance.

    With held control, they are those of the weighted adjustment.
    """

    def __init__(self, solution: Solution) -> None:
        self.solution = solution
        self._covariance = solution.weighted.covariance
        self._count = len(solution.survey.observations)
        self._weighted = solution.weights.weigh(solution.design).tocsr()[: self._count]

    @cached_property
    def redundancy(self) -> Floats:
        """The diagonal of I − A Q Aᵀ P: the share of an error that shows in its own residual."""
        design = self.solution.design[: self._count]
        if not self.solution.redundancy:
            return np.zeros(self._count)
        numbers = 1 - self._covariance.products(design, self._weighted)
        return np.where(np.abs(numbers) < _NONE, 0, numbers)

    @cached_property
    def _visibility(self) -> Floats:
        """The diagonal of P Q_vv P; NaN where nothing checks the observation."""
        weights = self.solution.weights
        weight = weights.diagonal()[: self._count]
        visibility = weight * self.redundancy
        correlated = np.flatnonzero(np.bincount(weights.block)[weights.block[: self._count]] > 1)
        if self.solution.redundancy:
            rows = self._weighted[correlated]
            visibility[correlated] = weight[correlated] - self._covariance.products(rows, rows)
        return np.where(visibility > _NONE * weight, visibility, np.nan)

    @cached_property
    def w(self) -> Floats:
        """The normalised residual: standard normal if there is no blunder."""
        weighted = self.solution.weights.weigh(self.solution.residuals)[: self._count]
        return weighted / np.sqrt(self._visibility)

    @property
    def mdb(self) -> Floats:
        """The minimal detectable blunder."""
        return NON_CENTRALITY / np.sqrt(self._visibility)

    @cached_property
    def uncontrolled(self) -> Bools:
        sd = self.solution.weights.sd[: self._count]
        return ~(self._visibility * sd**2 > UNCONTROLLED)

    @cached_property
    def checked(self) -> Bools:
        """Whether every observation that moves a point is checked by others.

        Random errors are put into the unchecked observations, and points that move are unchecked.
        A point with a position is judged by it; a benchmark by its height.
        """
        solution = self.solution
        observations = solution.survey.observations
        control = observations.trait("control")
        errors = np.random.default_rng(0).normal(size=(self._count, 4)) / 2
        errors *= (observations.sd * (self.uncontrolled & ~control))[:, None]
        moves = np.linalg.norm(self._covariance.times(self._weighted.T @ errors), axis=1)
        shift = solution.equations.shifts(moves)
        spread = np.trace(solution.point_covariance, axis1=1, axis2=2)
        positioned = solution.equations.coordinate[:, 0] >= 0
        moved = np.where(
            positioned,
            shift[:, 0] ** 2 + shift[:, 1] ** 2 > 1e-4 * spread,
            shift[:, 2] ** 2 > 1e-4 * solution.height_variance,
        )
        # Control is taken on trust by the points that hang from it, but not by itself.
        own = self.uncontrolled & control
        own &= observations.trait("horizontal") == positioned[observations.target]
        return ~moved & ~observations.touched(len(moved), own)

    @property
    def effect(self) -> Floats:
        """How far a minimal detectable blunder would shift the observation's own points."""
        solution, observations = self.solution, self.solution.survey.observations
        squares = np.zeros(self._count)
        for end in (observations.station, observations.target, observations.backsight):
            real = (end >= 0) & ~solution.equations.marks[end]
            index = np.flatnonzero(real & ~np.isnan(self._visibility))
            weighted, total = self._weighted[index], np.zeros(len(index))
            for axis in range(3):
                if (solution.equations.coordinate[end[index], axis] >= 0).any():
                    rows = solution.coordinate_rows(end[index], axis)
                    total += self._covariance.products(rows, weighted) ** 2
            squares[index] = np.maximum(squares[index], total)
        return np.sqrt(squares) * self.mdb

    def suspects(self) -> Ints:
        """The observations whose normalised residual is too large, the worst first."""
        size = np.nan_to_num(np.abs(self.w))
        found = np.flatnonzero(size > CRITICAL_W)
        return found[np.argsort(-size[found], kind="stable")]

    @cached_property
    def _kinds(self) -> Grouping:
        return Grouping.by_kind(self.solution.survey.observations)

    @cached_property
    def shares(self) -> dict[str, Share]:
        """The kinds with redundancy of their own; vectors count as horizontal and vertical."""
        if not self.solution.redundancy:
            return {}
        shares = Whitened.of(self.solution, self.redundancy).shares(self._kinds)
        return {name: share for name, share in shares.items() if share.redundancy >= 0.5}

    def variance_factors(self) -> dict[str, Share]:
        """The same by the name of each kind: the share that its first observation counts to."""
        names, label = self._kinds
        kinds = self.solution.survey.observations.by_kind()
        own = {kind.name: names[label[index[0]]] for kind, index in kinds}
        return {kind: self.shares[name] for kind, name in own.items() if name in self.shares}
