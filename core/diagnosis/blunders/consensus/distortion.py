"""Whether errors have dragged a solution so far that its linearisation fails, and which errors.

Each likely error is a few columns C of the whitened design. With M = Cᵀ (I − A Q Aᵀ) C and
b = −Cᵀ v, its size is M⁻¹ b, it explains bᵀ M⁻¹ b of vᵀPv, and it drags the unknowns by
Q Aᵀ C M⁻¹ b. The best is taken, the others are reduced by it, and so on.

This runs for every guess of the consensus, so it works on one small matrix M, and needs no
redundancy numbers. It only chooses where to linearise. Causes are named by `blunders/search.py`.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ....common.arrays import Floats, Ints, Sparse, SparseProduct
from ....engine.equations import Equations
from ....engine.solution import Solution
from ....findings.monitor import Monitor
from ....model.survey import Role
from ...limits import ALIKE, CLEAR_SIGMAS, CLEAR_SQUARES
from .aside import Aside
from .misclosures import spans

# The likely errors are so many observations with the largest residuals, and so many of the known
# points at their ends. At most so many of them are taken.
_POOL, _MOST_POINTS, _MOST_TAKEN = 120, 20, 20
# A solution is distorted if a point is dragged by so many metres, or by this share of a sight.
_DRAG, _SHARE = 0.35, 2.5e-3
# With a residual beyond this share of its sight, only the likeliest error can be believed.
_FAR = 0.02


def distorting(solution: Solution, monitor: Monitor) -> Aside | None:
    """The errors that distort this solution; an empty set if it is distorted but none stands out.

    None if it lies near enough to the truth for its linearisation to hold.
    """
    survey, observations = solution.survey, solution.survey.observations
    residuals = np.abs(solution.residuals[: len(observations)])
    sigmas, sighted = residuals / observations.sd, observations.trait("line_of_sight")
    if survey.planned or not (sighted & (sigmas > CLEAR_SIGMAS)).any():
        return None
    span = spans(observations, solution.configuration)
    reach = np.where(observations.trait("angular"), 1, span)
    share = float((residuals / reach)[sighted & (sigmas > CLEAR_SIGMAS)].max())
    limit = min(_DRAG, _SHARE * float(np.median(span[sighted])))

    pool = np.argsort(-sigmas)[:_POOL]
    columns, groups, known = _likely_errors(solution, pool, monitor)
    taken, sizes, normal = _best_errors(
        solution, columns, groups, 1 if share > _FAR else _MOST_TAKEN
    )
    culprits = Aside.of(survey)
    if not taken:
        return culprits if share > _FAR else None
    pushes = np.column_stack([normal[groups[each]].T @ sizes[groups[each]] for each in taken])
    shifts = solution.covariance.times(pushes)[: solution.equations.coordinate_count]
    # An effect of 1 is the most that leaves the solution sound. An error counts by its size too.
    effects = np.abs(shifts).max(axis=0, initial=0) / limit
    for each, effect in zip(taken, effects):
        size = np.abs(sizes[groups[each]]).max()
        if each >= len(pool):
            effect = max(effect, size / limit / 2)
        elif sighted[pool[each]]:
            effect = max(effect, size / reach[pool[each]] / _SHARE / 3)
        effects[taken.index(each)] = effect
        if effect > 0.5 and each < len(pool):
            culprits.observations[pool[each]] = True
        elif effect > 0.5:
            culprits.freed[tuple(known[each - len(pool)])] = True
    return culprits if effects.max() > 1 or share > _FAR else None


def _likely_errors(
    solution: Solution, pool: Ints, monitor: Monitor
) -> tuple[Sparse, list[Ints], Ints]:
    """The columns of these observations and of the known points at their ends; the columns of each
    error; and for each known point its index, and 0 for its position or 1 for its height."""
    survey, equations = solution.survey, solution.equations
    observations, role = survey.observations, survey.points.role
    ends = np.column_stack([observations.station[pool], observations.target[pool]]).ravel()
    ends = ends[np.sort(np.unique(ends, return_index=True)[1])]
    which, part = np.nonzero((role[ends] >= Role.WEIGHTED) & equations.involved[ends])
    known = np.column_stack([ends[which], part])[:_MOST_POINTS]
    entries = (np.ones(len(pool)), (pool, np.arange(len(pool))))
    parts: list[SparseProduct] = [sparse.csr_matrix(entries, shape=(equations.rows, len(pool)))]
    groups = list(np.arange(len(pool))[:, None])
    if len(known):
        loosened = replace(
            survey, points=replace(survey.points, role=np.minimum(role, Role.WEIGHTED))
        )
        wider = Equations(loosened, equations.on_height_datum, equations.held)
        values = wider.start(solution.configuration, monitor)
        design = wider.linearise(solution.configuration, values, monitor).design
        measured = np.zeros(wider.rows)
        measured[: len(observations)] = ~observations.trait("control")
        own = [wider.coordinate[point, [2] if height else [0, 1]] for point, height in known]
        parts.append(
            sparse.diags(measured, shape=(equations.rows, wider.rows))
            @ design[:, np.concatenate(own)]
        )
        for each in own:
            groups.append(groups[-1][-1] + 1 + np.arange(len(each)))
    return sparse.csr_matrix(sparse.hstack(parts)), groups, known


def _best_errors(
    solution: Solution, columns: Sparse, groups: list[Ints], most: int
) -> tuple[list[int], Floats, Sparse]:
    """The groups that stand out, best first; their joint sizes by column; and Cᵀ A."""
    weighted = solution.weights.weigh(columns).T.tocsr()
    normal = sparse.csr_matrix(weighted @ solution.design)
    own = (weighted @ columns).toarray()
    whole = own - solution.covariance.matrix(normal, normal) if normal.nnz else own.copy()
    whole += np.diag(1e-7 * np.diagonal(own) + 1e-12)  # what nothing checks explains nothing
    right = -(weighted @ solution.residuals)
    squares = solution.squares
    matrix, rest = whole.copy(), right.copy()
    taken: list[int] = []
    while len(taken) < min(most, solution.redundancy):
        gains = rest**2 / np.maximum(np.diagonal(matrix), 1e-7 * np.diagonal(own) + 1e-12)
        gain = gains[[group[0] for group in groups]]
        for each, group in enumerate(groups):
            if len(group) > 1 and each not in taken:
                gain[each] = (
                    rest[group] @ np.linalg.pinv(matrix[np.ix_(group, group)]) @ rest[group]
                )
        gain[taken] = 0
        # A position has two unknowns, so it must explain clearly more than one wrong value.
        best = int(np.argmax(gain - ALIKE * np.array([len(group) for group in groups])))
        # It must explain a fifth of the misfit, or 20 times the share of a redundant observation.
        if gain[best] < max(2 * CLEAR_SQUARES, min(0.2, 20 / solution.redundancy) * squares):
            break
        group = groups[best]
        follows = matrix[:, group] @ np.linalg.pinv(matrix[np.ix_(group, group)])
        matrix, rest = matrix - follows @ matrix[group], rest - follows @ rest[group]
        squares -= gain[best]
        taken.append(best)
    sizes = np.zeros(len(right))
    if taken:
        chosen = np.concatenate([groups[each] for each in taken])
        sizes[chosen] = np.linalg.solve(whole[np.ix_(chosen, chosen)], right[chosen])
    return taken, sizes, normal
