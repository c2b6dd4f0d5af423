"""How far the control lies from a free adjustment of the observations.

The known points become datum points. Minimum trace then lays the network on them as a rigid body,
and what is left at each is its misfit: the survey's place less the given one. Nothing is tested
here. What the search for blunders has named leaves the datum, so that it shows its whole offset
and spoils no other.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np
from scipy import linalg, sparse

from ...common.arrays import Bools, Floats, Ints, apply, sums
from ...common.settings import Estimate
from ...engine.adjustment import adjust
from ...engine.solution import Solution
from ...findings.monitor import Monitor
from ...model.scaling import covariance_of, of_occupations
from ...model.survey import Role, Survey
from ...start.values import given_places
from ..blunders.wording import Cause
from ..limits import CLEAR_SIGMAS, FAIR_SIGMA0, SIGNIFICANCE
from ..trials import quietly

# The comparison has a dense matrix of three rows for each point.
MOST_POINTS = 300
# The weight of what is named as wrong: it holds only the motions that nothing else does.
_SLIGHT = 1e-5
# A direction is checked if at least this share of an error along it would show in the misfits.
_SHOWS = 1e-3
_PART = [0, 0, 1]  # east and north are the position; up is the height
_PARTS_OF_KIND = {"position": [0], "height": [1], None: [0, 1]}


class Obstacle(Enum):
    """Why no point is compared."""

    NEEDS_CONTROL = auto()
    GROSS_ERROR = auto()
    TOO_LARGE = auto()


@dataclass(frozen=True)
class ControlFit:
    """A row for each of the `points`, in metres along the grid's east, north and up.

    `named` and `rank` have a column for the position and one for the height: whether a cause names
    it, and the number of its directions that the comparison checks. What it does not check is NaN.
    `scale` is the survey's over the control's, less 1, with its standard deviation. The fit
    `is_scaled` by it if it is a cause, or estimated.
    """

    points: Ints
    named: Bools
    misfit: Floats
    sd: Floats
    rank: Ints
    scale: tuple[float, float] | None = None
    is_scaled: bool = False
    obstacle: Obstacle | None = None


def fit_control(solution: Solution, causes: Sequence[Cause], monitor: Monitor) -> ControlFit | None:
    """None if nothing was measured at a known point. Only cancelling raises."""
    survey, observations = solution.survey, solution.survey.observations
    measured = observations.touched(len(survey.points), ~observations.trait("control"))
    known = (survey.points.role >= Role.WEIGHTED) & solution.equations.involved & measured[:, None]
    named, sole = _named(survey, causes), _named(survey, _unrivalled(causes))
    known |= named  # a grossly wrong point is not known to a solution that does without it
    points = np.flatnonzero(known.any(axis=1))
    if survey.planned or not len(points):
        return None
    blank = np.full((len(points), 3), np.nan)
    fit = ControlFit(points, named[points], blank, blank, np.zeros((len(points), 2), dtype=int))
    if len(points) > MOST_POINTS:
        return replace(fit, obstacle=Obstacle.TOO_LARGE)
    if not solution.redundancy or len(points) < 2:
        return replace(fit, obstacle=Obstacle.NEEDS_CONTROL)
    is_minority = 2 * sole.sum(axis=0) < known.sum(axis=0)  # else too few would hold the datum
    freed = _freed(survey, known & ~(sole & is_minority))
    with np.errstate(all="ignore"):
        free = quietly(lambda trial: adjust(freed, trial, with_marks=False), monitor)
        if _has_gross_error(free) if free else (solution.sigma0 or 0) > FAIR_SIGMA0:
            return replace(fit, obstacle=Obstacle.GROSS_ERROR)
        if free and (known & free.determined).any():
            is_scaled = any(cause.cause == "scale" for cause in _unrivalled(causes))
            fit = _Comparison(survey, free, known, points).completed(fit, is_scaled)
    return fit if fit.rank.any() else replace(fit, obstacle=Obstacle.NEEDS_CONTROL)


def _unrivalled(causes: Sequence[Cause]) -> list[Cause]:
    rivals = np.bincount([0, *(cause.rank for cause in causes)])
    return [cause for cause in causes if rivals[cause.rank] == 1]


def _named(survey: Survey, causes: Sequence[Cause]) -> Bools:
    """Whether these causes name each point's known position, and its known height."""
    named = np.zeros((len(survey.points), 2), dtype=bool)
    for cause in causes:
        if cause.cause == "control":
            named[cause.where[0], _PARTS_OF_KIND[cause.kind]] = True
    return named


def _freed(survey: Survey, datum: Bools) -> Survey:
    """Positions, or heights, of which none is known keep the datum that they have."""
    points = survey.points
    in_datum = np.where(datum.any(axis=0), datum, points.in_datum)
    role = np.where(in_datum, Role.DATUM, np.minimum(points.role, Role.APPROXIMATE))
    measured = survey.keeping(~survey.observations.trait("control"))
    return replace(measured, points=replace(points, role=role, in_datum=in_datum))


def _has_gross_error(free: Solution) -> bool:
    """Whether the observations are not merely less precise than stated."""
    if not free.sigma0 or free.sigma0 <= free.sigma0_limit(SIGNIFICANCE):
        return False
    worst = np.abs(free.weights.whitening @ free.residuals).max()
    return bool(free.sigma0 > FAIR_SIGMA0 or worst > CLEAR_SIGMAS * free.sigma0)


def _given(survey: Survey, points: Ints) -> tuple[Survey, Floats]:
    """The survey with each weighted coordinate at the mean of its rows, and the covariance of
    the east, north and up of these points."""
    observations, sheet = survey.observations, survey.data_sheet
    axis = observations.are("north") + 2 * observations.are("height")
    rows = np.flatnonzero(
        observations.trait("control")
        & np.isin(observations.target, points)
        & (survey.points.role[observations.target, axis // 2] == Role.WEIGHTED)
    )
    own, axis = observations[rows], axis[rows]
    cell = 3 * np.searchsorted(points, own.target) + axis
    set_up = of_occupations(own) * np.where(axis == 2, sheet.height, sheet.centring) ** 2
    weight = 1 / (own.sd**2 + set_up)
    total = sums(cell, weight, 3 * len(points))
    entries = (weight / total[cell], (cell, np.arange(len(rows))))
    mean = sparse.csr_matrix(entries, shape=(len(total), len(rows)))
    stated = np.column_stack([survey.points.position, survey.points.height])
    values = mean @ np.choose(axis, [*own.origin.T, own.value])
    stated[points] = np.where(total > 0, values, stated[points].ravel()).reshape(-1, 3)
    noise = np.zeros((len(total),) * 2)
    if len(rows):
        each = covariance_of(own.sd, survey.correlation[rows][:, rows]) + sparse.diags(set_up)
        noise = (mean @ each @ mean.T).toarray()
    given = replace(survey.points, position=stated[:, :2], height=stated[:, 2])
    return replace(survey, points=given), noise


class _Comparison:
    """A free solution beside the given coordinates, as one vector of those that both have."""

    def __init__(self, survey: Survey, free: Solution, known: Bools, points: Ints) -> None:
        both = (known & free.determined)[points]
        self._used = both[:, _PART]
        row, axis = np.nonzero(self._used)
        places = free.configuration.places[points]
        found = free.frame.configuration(places)
        turn = np.tile(np.eye(3), (len(points), 1, 1))
        turn[both[:, 0], :2, :2] = free.frame.grid_axes(places[both[:, 0]])
        averaged, noise = _given(survey, points)
        given = np.where(self._used, given_places(averaged, free.frame)[points], places)
        level = free.frame.configuration(np.column_stack([given[:, :2], places[:, 2]]))
        misfit = apply(turn @ found.axes, found.cartesian - level.cartesian)
        misfit[:, 2] = places[:, 2] - given[:, 2]
        self._misfit = misfit[self._used]
        pick = free.equations.rows_of(points[row], turn[row, axis])
        # Observations that scatter more than stated make the free places less certain.
        factor = free.sigma0**2 if free.sigma0 and free.sigma0 > free.sigma0_limit(0.05) else 1.0
        self._covariance = free.covariance.matrix(pick, pick) * factor
        self._covariance += noise[np.ix_(self._used.ravel(), self._used.ravel())]

        placed = np.isfinite(found.cartesian).all(axis=1)
        centre = found.cartesian[placed].sum(axis=0) / max(placed.sum(), 1)
        east, north, _ = np.nan_to_num(apply(turn @ found.axes, found.cartesian - centre)).T
        self._reach = max(float(np.hypot(east, north).max()), 1.0)
        east, north, zero = east / self._reach, north / self._reach, 0 * east
        self._stretch, spin, *tilts = (
            np.column_stack(motion)[self._used]
            for motion in (
                (east, north, zero),
                (north, -east, zero),
                (zero, zero, east),
                (zero, zero, north),
            )
        )
        # What the adjustment estimates against the control is no fault of the control.
        allowed = {Estimate.BASELINE_FRAME: [spin, *tilts], Estimate.GEOID_TILT: tilts}
        further = [each for asked in survey.settings.estimate for each in allowed.get(asked, [])]
        self._is_scale_free = bool(
            {Estimate.SCALE, Estimate.BASELINE_FRAME}.intersection(survey.settings.estimate)
        )
        defect = np.linalg.qr(free.covariance.motions)[0]
        motions = np.column_stack([pick @ defect, *further])
        self._motions = linalg.orth(motions, rcond=1e-6) if motions.size else motions

    def completed(self, fit: ControlFit, is_scaled: bool) -> ControlFit:
        """With the misfits that are left when the survey is laid on the points not named."""
        is_scaled = is_scaled or self._is_scale_free
        motions = np.column_stack([self._motions, *[self._stretch] * is_scaled])
        named = fit.named[:, _PART][self._used]
        weight = np.where(named, _SLIGHT, 1.0)
        followed = motions @ (np.linalg.pinv(motions * weight[:, None], 1e-9) * weight)
        rest = np.eye(len(weight)) - followed
        misfit, sd, rank = fit.misfit.copy(), fit.sd.copy(), fit.rank.copy()
        misfit[self._used] = rest @ self._misfit
        sd[self._used] = np.sqrt(np.abs(((rest @ self._covariance) * rest).sum(axis=1)))
        row, axis = np.nonzero(self._used)
        for point, part in set(zip(row.tolist(), (axis // 2).tolist())):
            own = (row == point) & (axis // 2 == part)
            rank[point, part] = np.linalg.matrix_rank(rest[np.ix_(own, own)], _SHOWS)
        unchecked = rank[:, _PART] == 0
        misfit[unchecked] = sd[unchecked] = np.nan
        scale = self._scale(~named)
        return replace(fit, misfit=misfit, sd=sd, rank=rank, scale=scale, is_scaled=is_scaled)

    def _scale(self, kept: Bools) -> tuple[float, float] | None:
        """Its least-squares estimate from the `kept` coordinates; None if they do not show it."""
        motions = self._motions[kept]
        basis = linalg.null_space(motions.T, 1e-6) if motions.size else np.eye(kept.sum())
        stretch = basis.T @ self._stretch[kept]
        if np.linalg.norm(stretch) < _SHOWS:
            return None
        covariance = basis.T @ self._covariance[np.ix_(kept, kept)] @ basis
        weighted = np.linalg.lstsq(covariance, stretch, rcond=None)[0]
        variance = 1 / (weighted @ stretch)
        # The stretch is a share of the survey's size; the scale is one of the control's.
        share = variance * weighted @ (basis.T @ self._misfit[kept]) / self._reach
        return float(share / (1 - share)), float(variance**0.5 / self._reach / (1 - share) ** 2)
