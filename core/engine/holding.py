"""Weighted control that keeps its coordinates, while its errors still enter the results.

After the weighted adjustment, the control's coordinates c go back to the given ones. All unknowns
follow by their regression on c, S = Q_xc Q_cc⁻¹, which puts them where fixed control would:

    x_held = x + S (c_given − c)        Q_held = Q + S (Σ_c − Q_cc) Sᵀ

The second holds because x − S c is uncorrelated with every unbiased estimate of c, as c_given is.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ..common.arrays import Floats, Ints, Sparse, batches, mask_of
from ..common.errors import InputError
from ..common.language import tr
from ..findings.monitor import Monitor
from ..model.scaling import covariance_of, of_occupations
from ..model.survey import Role
from .covariance import Covariance
from .solution import Solution

# The regression is a dense matrix, with a cell for each unknown and each held coordinate.
MOST_HELD = 3000
_MOST_CELLS = 30_000_000
_BATCH_CELLS = 2_000_000
# Added to the variances, as a share, so that fully correlated coordinates can be averaged.
_FLOOR = 1e-8


class HeldCovariance(Covariance):
    """Q_held. `times` stays the weighted adjustment's, as the tests of that adjustment use it.

    The given coordinates are `mean` (K) times the observations, whose covariance is `noise` (Σ).
    """

    def __init__(
        self, weighted: Covariance, regression: Floats, own: Floats, mean: Sparse, noise: Sparse
    ) -> None:
        self._weighted, self._regression, self._own = weighted, regression, own
        self._mean, self._with_given = mean.T.tocsr(), sparse.csr_matrix(noise @ mean.T)
        self._excess = regression @ ((mean @ self._with_given).toarray() - own)

    def times(self, right: Floats) -> Floats:
        return self._weighted.times(right)

    def matrix(self, left: Sparse, right: Sparse) -> Floats:
        update = (left @ self._excess) @ (right @ self._regression).T
        return self._weighted.matrix(left, right) + update

    def products(self, left: Sparse, right: Sparse) -> Floats:
        result = self._weighted.products(left, right)
        for batch in batches(len(result), _BATCH_CELLS // len(self._own)):
            terms = (left[batch] @ self._excess) * (right[batch] @ self._regression)
            result[batch] += terms.sum(axis=1)
        return result

    def influence(self, rows: Ints, weighted: Sparse, design: Sparse, results: Sparse) -> Floats:
        """The gain is G = (Q − S Q_cc Sᵀ) Aᵀ P + S K, and the covariance is G Σ."""
        both = sparse.vstack([weighted, design], format="csr")
        direct = sparse.vstack([self._mean[rows], self._with_given[rows]], format="csr")
        follows = (results @ self._regression).T
        update = direct @ follows - both @ (self._regression @ (self._own @ follows))
        return self._weighted.influence(rows, weighted, design, results) + update.T


def hold_control(solution: Solution, monitor: Monitor) -> Solution:
    """The solution with its weighted control as given. Residuals and tests stay as they are."""
    survey, equations = solution.survey, solution.equations
    rows, columns = _held(solution)
    if not len(rows):
        monitor.find("nothing-to-hold", parameter="HOLD_CONTROL")
        return solution
    if len(rows) > (limit := min(MOST_HELD, _MOST_CELLS // equations.size)):
        raise InputError(
            tr(
                "A survey of this size can hold {limit} weighted coordinates; here are {count}. "
                "Fix some of the control, or do not hold it.",
                limit=limit,
                count=len(rows),
            )
        )
    observed = covariance_of(survey.observations.sd, survey.correlation)
    noise = sparse.csr_matrix(sparse.block_diag([observed, sparse.diags(equations.prior_sd**2)]))
    mean = _mean(solution, rows, columns, noise)
    across = np.empty((equations.size, len(columns)))
    for batch in batches(len(columns), 64):
        monitor.step(batch.start / len(columns))
        units = np.arange(equations.size)[:, None] == columns[batch]
        across[:, batch] = solution.covariance.times(units.astype(float))
    own = (across[columns] + across[columns].T) / 2
    sd = np.sqrt(np.diagonal(own))
    regression = np.ascontiguousarray(
        np.linalg.solve(own / np.outer(sd, sd), (across / sd).T).T / sd
    )
    regression[columns] = np.eye(len(columns))
    step = regression @ -(mean @ solution.residuals)
    shifts = equations.shifts(step)
    _state(solution, columns, step, monitor)
    places = solution.frame.moved(solution.configuration.places, shifts)
    return replace(
        solution,
        configuration=solution.frame.configuration(places),
        covariance=HeldCovariance(solution.covariance, regression, own, mean, noise),
        values=solution.values + step,
        before_holding=solution,
    )


def _held(solution: Solution) -> tuple[Ints, Ints]:
    """The observations that give the control's coordinates, and those coordinates' columns."""
    observations, equations = solution.survey.observations, solution.equations
    axis = observations.are("north") + 2 * observations.are("height")
    column = equations.coordinate[observations.target, axis]
    role = solution.survey.points.role[observations.target, axis // 2]
    given = observations.trait("control") & (role == Role.WEIGHTED) & (column >= 0)
    # A height that needs an estimated unknown, such as a geoid's tilt, is no given coordinate.
    free = solution.design[: len(given), equations.coordinate_count : equations.first_prior]
    given &= np.diff(free.indptr) == 0
    # A point with published coordinates keeps them, even if it was occupied as well.
    occupied = of_occupations(observations)
    given &= ~(occupied & mask_of(equations.size + 1, column[given & ~occupied])[column])
    return np.flatnonzero(given), np.unique(column[given])


def _mean(solution: Solution, rows: Ints, columns: Ints, noise: Sparse) -> Sparse:
    """K: each point's given coordinates from its own rows; their weighted mean if it has several.

    An unknown with a prior, such as an antenna's centring, counts as an error of those rows.
    """
    equations, design = solution.equations, solution.design[rows]
    count = len(solution.survey.observations)
    shared = design[:, equations.first_prior :].tocoo()
    row = np.concatenate([np.arange(len(rows)), shared.row])
    entries = (
        np.append(np.ones(len(rows)), -shared.data),
        (row, np.append(rows, count + shared.col)),
    )
    pick = sparse.csr_matrix(entries, shape=(len(rows), equations.rows))
    point = solution.survey.observations.target[rows]
    covariance = (pick @ noise @ pick.T).toarray() * (point[:, None] == point)
    covariance[np.diag_indices(len(rows))] *= 1 + _FLOOR
    by_control = design[:, columns].toarray()
    weighted = np.linalg.solve(covariance, by_control).T
    mean = sparse.csr_matrix(np.linalg.solve(weighted @ by_control, weighted))
    return sparse.csr_matrix(mean @ pick)


def _state(solution: Solution, columns: Ints, step: Floats, monitor: Monitor) -> None:
    survey, equations = solution.survey, solution.equations
    moves = np.linalg.norm(equations.shifts(step * mask_of(len(step), columns)), axis=1)
    count, remark = len(np.unique(equations.owner[columns])), ""
    if not survey.planned:
        unit = survey.settings.length_unit
        remark = tr(
            "Residuals and tests are those of the weighted adjustment, which would move {point} "
            "most, by {shift}.",
            point=survey.points.names[np.argmax(moves)],
            shift=f"{moves.max() / unit.metres:.4f} {unit.symbol}",
        )
    monitor.find("control-held", count=count, remark=remark, parameter="HOLD_CONTROL")
