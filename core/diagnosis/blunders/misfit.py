"""The misfit that is left when some patterns of error are set free.

With the weights' root W, the whitened residuals are e = R W ℓ, where R = I − W A Q Aᵀ Wᵀ. Errors
C ∇ in the observations show in e as Z ∇, with Z = R W C. Setting ∇ free therefore takes from e its
part along Z, and costs one solve with the factor for each column: nothing is adjusted again.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from ...common.arrays import Floats, Ints
from ...findings.monitor import Monitor
from ...model.unknowns import End
from ..limits import NON_CENTRALITY
from ..reliability import Reliability
from .consensus import Consensus

# An error shows in the residuals with less than this share of its weight only by rounding.
INVISIBLE = 1e-8
_MOST_CACHED = 20_000_000

Sort = Literal["observation", "name", "face", "station", "height", "control", "constant", "scale"]


@dataclass(frozen=True, eq=False)
class Explanation:
    """Errors `pattern` · ∇ in the observations `index`; with no pattern, each has its own.

    `end` is the end of the sights that is at fault. A control `point` has moved along `axes`.
    """

    sort: Sort
    index: Ints
    pattern: Floats | None = None
    end: End = "target"
    point: int = -1
    axes: tuple[int, ...] = ()

    @cached_property
    def columns(self) -> Floats:
        return np.eye(len(self.index)) if self.pattern is None else self.pattern

    @cached_property
    def identity(self) -> tuple[object, ...]:
        return (
            self.sort,
            self.index.tobytes(),
            self.pattern is None,
            self.end,
            self.point,
            self.axes,
        )


class Misfit:
    """A survey's residuals, and how errors would show in them."""

    def __init__(self, agreed: Consensus, reliability: Reliability, monitor: Monitor) -> None:
        self.agreed, self.solution, self.monitor = agreed, agreed.linear, monitor
        self.observations = self.solution.survey.observations
        self.whitening = self.solution.weights.whitening
        self.residuals: Floats = -(self.whitening @ self.solution.residuals)
        self.visibility = np.nan_to_num((NON_CENTRALITY / reliability.mdb) ** 2)
        self._shown: dict[tuple[object, ...], tuple[Floats, Floats]] = {}

    def errors(self, explanation: Explanation, sizes: Floats) -> Floats:
        """C ∇, for all rows of the design matrix."""
        errors = np.zeros(len(self.residuals))
        errors[explanation.index] = explanation.columns @ sizes
        return errors

    def step(self, errors: Floats) -> Floats:
        """Q Aᵀ P times each column: what these errors do to the unknowns."""
        solution = self.solution
        return solution.covariance.times(solution.design.T @ solution.weights.weigh(errors))

    def shown(self, explanations: Sequence[Explanation]) -> list[tuple[Floats, Floats]]:
        """For each: Zᵀ over the lengths of the columns of W C, and those lengths."""
        if sum(rows.size for rows, _ in self._shown.values()) > _MOST_CACHED:
            self._shown.clear()
        new = {e.identity: e for e in explanations if e.identity not in self._shown}.values()
        if new:
            self.monitor.step()
            ends = np.cumsum([each.columns.shape[1] for each in new]).tolist()
            spans = [slice(*pair) for pair in zip([0, *ends], ends)]
            errors = np.zeros((len(self.residuals), ends[-1]))
            for each, span in zip(new, spans):
                errors[each.index, span] = each.columns
            solution, whitened = self.solution, self.whitening @ errors
            lengths = np.maximum(np.sqrt(np.einsum("ij,ij->j", whitened, whitened)), 1e-30)
            right = solution.design.T @ (self.whitening.T @ whitened)
            whitened -= self.whitening @ (solution.design @ solution.covariance.times(right))
            rows = np.ascontiguousarray((whitened / lengths).T)
            self._shown.update({e.identity: (rows[s], lengths[s]) for e, s in zip(new, spans)})
        return [self._shown[each.identity] for each in explanations]


def _orthonormal(rows: Floats) -> Floats:
    """The matrix that turns these rows into an orthonormal basis of what they visibly span."""
    strength, directions = np.linalg.eigh(rows @ rows.T)
    visible = strength > INVISIBLE
    return (directions[:, visible] / np.sqrt(strength[visible])).T


@dataclass(frozen=True)
class Freed:
    """An explanation set free: its `sizes` ∇, the `rank` of them that shows, and the vᵀPv left."""

    explanation: Explanation
    sizes: Floats
    rank: int
    squares: float


class Adapted:
    """The misfit with the `adopted` explanations set free. `freedom` is the redundancy left."""

    def __init__(self, misfit: Misfit, adopted: Sequence[Explanation] = ()) -> None:
        self.misfit, self.adopted = misfit, list(adopted)
        self.basis: Floats = np.zeros((0, len(misfit.residuals)))
        self.sizes: list[Floats] = []
        if shown := misfit.shown(adopted):
            rows, lengths = (np.concatenate(part) for part in zip(*shown))
            turn = _orthonormal(rows)
            self.basis = turn @ rows
            sizes = turn.T @ (self.basis @ misfit.residuals) / lengths
            self.sizes = np.split(sizes, np.cumsum([len(part) for _, part in shown])[:-1])
        # Twice, since a gross error is a million times what it leaves behind.
        self.residuals = self._without(self._without(misfit.residuals))
        self.squares = float(self.residuals @ self.residuals)
        self.freedom = misfit.solution.redundancy - len(self.basis)

    def _without(self, rows: Floats) -> Floats:
        return rows - (rows @ self.basis.T) @ self.basis if len(self.basis) else rows

    @cached_property
    def pull(self) -> Floats:
        """P v for each observation, with v as observed less adjusted."""
        return (self.misfit.whitening.T @ self.residuals)[: len(self.misfit.observations)]

    @cached_property
    def hidden(self) -> Floats:
        """For each observation, how much of an error in it the adopted explanations would take."""
        return (self.misfit.whitening.T @ self.basis.T)[: len(self.misfit.observations)]

    @cached_property
    def w(self) -> Floats:
        """Baarda's normalised residuals; 0 where nothing checks an observation any more."""
        before = self.misfit.visibility
        left = before - np.einsum("ij,ij->i", self.hidden, self.hidden)
        return -self.pull / np.sqrt(np.where((left > 1e-6 * before) & (before > 0), left, np.inf))

    def test(self, explanations: Sequence[Explanation]) -> list[Freed]:
        """Each of these set free in addition; those that would not show are left out."""
        freed = []
        for explanation, (rows, lengths) in zip(explanations, self.misfit.shown(explanations)):
            rows = self._without(rows)
            turn = _orthonormal(rows)
            if 0 < len(turn) <= self.freedom:
                sizes = turn.T @ (turn @ (rows @ self.residuals))
                left = self.residuals - sizes @ rows
                freed.append(Freed(explanation, sizes / lengths, len(turn), float(left @ left)))
        return freed

    def squares_with(self, explanation: Explanation, sizes: Floats) -> float:
        """vᵀPv if the errors have just these sizes."""
        rows, lengths = self.misfit.shown([explanation])[0]
        left = self.residuals - self._without((sizes * lengths) @ rows)
        return float(left @ left)

    def step(self) -> Floats:
        """From the point of linearisation to the unknowns with the adopted errors taken out."""
        misfit = self.misfit
        errors = sum(misfit.errors(*pair) for pair in zip(self.adopted, self.sizes))
        return misfit.step((misfit.agreed.misclosure - errors)[:, None])[:, 0]
