"""How the control fits a free adjustment of the observations.

The known points become datum points. Minimum trace then lays the network on them as a rigid body,
and what is left at each is its misfit: the survey's place less the given one. A position or a
height that disagrees leaves the datum, so that it shows its whole offset and spoils no other.
"""

from __future__ import annotations

import time
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np
from scipy import linalg, sparse

from ...common.arrays import Bools, Floats, Ints, apply, sums
from ...common.errors import Cancelled, CovariaError, NetworkError
from ...common.settings import Estimate
from ...engine.adjustment import adjust
from ...engine.solution import Solution
from ...findings.monitor import Monitor
from ...model.scaling import covariance_of, of_occupations
from ...model.survey import Role, Survey
from ...start.values import given_places
from .agreement import Agreement, Outcome

MOST_POINTS, MOST_SECONDS, _MOST_ADJUSTMENTS = 300, 30.0, 3
# Metres. A smaller change of the datum is made to first order, without adjusting again.
_LINEAR = 0.05
# Beyond these, the observations are not merely less precise than stated: one of them is wrong.
_WORST_SIGMA0, _WORST_RESIDUAL = 3.0, 4.0
# The weight of what disagrees: it holds only the motions that nothing else does.
_SLIGHT = 1e-5
_PART = [0, 0, 1]  # east and north are the position; up is the height


class Obstacle(Enum):
    """Why no point is checked."""

    NEEDS_CONTROL = auto()
    GROSS_ERROR = auto()
    TOO_LARGE = auto()


@dataclass(frozen=True)
class ControlFit:
    """A row for each of the `points`, in metres along the grid's east, north and up.

    `ratio` and `rank` have a column for the position and one for the height: the test value over
    its limit, and the number of directions checked. What is not checked is NaN. `left_out` of
    the fit is what disagrees; `alike` are groups of rows in which any one may be the wrong one.
    `scale` is the survey's over the control's, less 1, with its standard deviation; the fit
    `is_scaled` by it if it is significant or estimated.
    `no_majority` says that too few agree to fit on them.
    """

    points: Ints
    misfit: Floats
    sd: Floats
    ratio: Floats
    rank: Ints
    left_out: Bools
    alike: tuple[Ints, ...] = ()
    scale: tuple[float, float] | None = None
    is_scaled: bool = False
    no_majority: bool = False
    obstacle: Obstacle | None = None

    @classmethod
    def unchecked(cls, points: Ints, obstacle: Obstacle | None = None) -> ControlFit:
        blank, rank = np.full((len(points), 3), np.nan), np.zeros((len(points), 2), dtype=np.int64)
        return cls(points, blank, blank, blank[:, :2], rank, rank > 0, obstacle=obstacle)


class _OutOfTime(Exception):
    """The fit has taken `MOST_SECONDS`."""


class _Aside(Monitor):
    """Keeps its findings to itself, and stops when the `outer` one does, or after a while."""

    def __init__(self, outer: Monitor) -> None:
        super().__init__()
        self._outer, self._end = outer, time.monotonic() + MOST_SECONDS

    def step(self, fraction: float = 0.0) -> None:
        super().step(fraction)
        self._outer.step(self.progress)
        if time.monotonic() > self._end:
            raise _OutOfTime


def fit_control(solution: Solution, monitor: Monitor) -> ControlFit | None:
    """None if nothing was measured at a known point. Only cancelling raises."""
    survey, observations = solution.survey, solution.survey.observations
    measured = observations.touched(len(survey.points), ~observations.trait("control"))
    known = (survey.points.role >= Role.WEIGHTED) & solution.equations.involved & measured[:, None]
    points = np.flatnonzero(known.any(axis=1))
    if survey.planned or not len(points):
        return None
    if len(points) > MOST_POINTS:
        return ControlFit.unchecked(points, Obstacle.TOO_LARGE)
    if not solution.redundancy or len(points) < 2:
        return ControlFit.unchecked(points, Obstacle.NEEDS_CONTROL)
    try:
        with np.errstate(all="ignore"):
            return _fitted(survey, known, points, _Aside(monitor))
    except Cancelled:
        raise
    except (_OutOfTime, MemoryError):
        return ControlFit.unchecked(points, Obstacle.TOO_LARGE)
    except (CovariaError, np.linalg.LinAlgError):
        is_gross = (solution.sigma0 or 0) > _WORST_SIGMA0
        obstacle = Obstacle.GROSS_ERROR if is_gross else Obstacle.NEEDS_CONTROL
        return ControlFit.unchecked(points, obstacle)


def _fitted(survey: Survey, known: Bools, points: Ints, monitor: Monitor) -> ControlFit:
    datum, first = known, None
    for number in range(_MOST_ADJUSTMENTS):
        with monitor.part(1 - 0.5**number, 1 - 0.5 ** (number + 1)):
            free = adjust(_freed(survey, datum), monitor, with_marks=False)
        if _has_gross_error(free):
            return ControlFit.unchecked(points, Obstacle.GROSS_ERROR)
        comparison = _Comparison(survey, free, known, points)
        first = first or comparison
        groups = comparison.search(monitor)
        sure = [group for group in groups if len(group) == 1]
        if comparison.change_of_datum(sure) < _LINEAR:
            break
        datum = known.copy()
        datum[points] &= ~comparison.named(sure)
    fit = comparison.fit(groups)
    wrong, checked = fit.left_out.sum(axis=0), (comparison.fit([]).rank > 0).sum(axis=0)
    if first and (split := (wrong > 0) & (2 * wrong >= checked)).any():
        # Half of the positions, or of the heights, are no better than the other half.
        kept = [group for group in groups if not comparison.named([group])[:, split].any()]
        if not np.array_equal(first.parts, comparison.parts):
            kept = []
        fit = replace(first.fit(kept), no_majority=True)
    return fit if fit.rank.any() else ControlFit.unchecked(points, Obstacle.NEEDS_CONTROL)


def _freed(survey: Survey, datum: Bools) -> Survey:
    """Positions, or heights, of which none is known keep the datum that they have."""
    points = survey.points
    in_datum = np.where(datum.any(axis=0), datum, points.in_datum)
    role = np.where(in_datum, Role.DATUM, np.minimum(points.role, Role.APPROXIMATE))
    measured = survey.keeping(~survey.observations.trait("control"))
    return replace(measured, points=replace(points, role=role, in_datum=in_datum))


def _variance_factor(free: Solution) -> float:
    """Observations that scatter more than stated must not put the blame on the control."""
    return free.sigma0**2 if free.sigma0 and free.sigma0 > free.sigma0_limit(0.05) else 1.0


def _has_gross_error(free: Solution) -> bool:
    if not free.sigma0 or free.sigma0 <= free.sigma0_limit(0.001):
        return False
    worst = np.abs(free.weights.whitening @ free.residuals).max()
    return bool(free.sigma0 > _WORST_SIGMA0 or worst > _WORST_RESIDUAL * free.sigma0)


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


def _motions(free: Solution) -> Floats:
    """An orthonormal basis of the datum defect G, from v − Q N v = G H v for any v."""
    trial = np.random.default_rng(0).normal(size=(free.equations.size, free.defect))
    if not free.defect:
        return trial
    normal = free.design.T @ free.weights.weigh(free.design @ trial)
    return np.linalg.qr(trial - free.covariance.times(normal))[0]


class _Comparison:
    """A free solution beside the given coordinates, as one vector of those that both have.

    The explanations are each position and height in `parts` (row and column), then the scale.
    """

    def __init__(self, survey: Survey, free: Solution, known: Bools, points: Ints) -> None:
        self._points = points
        both = (known & free.determined)[points]
        if not both.any():
            raise NetworkError
        self.parts, self._used = np.argwhere(both), both[:, _PART]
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
        self._covariance = free.covariance.matrix(pick, pick) * _variance_factor(free)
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
        motions = np.column_stack([pick @ _motions(free), *further])
        self._motions = linalg.orth(motions, rcond=1e-6) if motions.size else motions
        self._cells = [np.flatnonzero((row == r) & (axis // 2 == part)) for r, part in self.parts]
        self._scale = len(self._cells)
        explanations = [*self._cells, np.array([len(row)])]
        self._agreement = Agreement(
            self._misfit, self._covariance, self._motions, self._stretch, explanations
        )

    def search(self, monitor: Monitor) -> list[list[int]]:
        """What disagrees. A scale that the adjustment estimates is taken for granted."""
        return self._agreement.search([self._scale] * self._is_scale_free, monitor)

    def named(self, groups: list[list[int]]) -> Bools:
        """The positions and heights among these explanations."""
        named = np.zeros((len(self._points), 2), dtype=bool)
        chosen = [each for group in groups for each in group if each != self._scale]
        named[self.parts[chosen, 0], self.parts[chosen, 1]] = True
        return named

    def _followed(self, groups: list[list[int]], motions: Floats) -> Floats:
        """The matrix that gives the motion by which the others are fitted, from the misfit."""
        weight = np.where(self.named(groups)[:, _PART][self._used], _SLIGHT, 1.0)
        return motions @ (np.linalg.pinv(motions * weight[:, None], 1e-9) * weight)

    def change_of_datum(self, groups: list[list[int]]) -> float:
        return float(np.abs(self._followed(groups, self._motions) @ self._misfit).max())

    def fit(self, groups: list[list[int]]) -> ControlFit:
        """The misfits and the tests, on the control that these explanations leave."""
        granted = [each for group in groups for each in group]
        tests = self._agreement.tests(granted, range(self._scale + 1))
        for group in groups:
            tests.update(self._agreement.tests(set(granted) - set(group), group))
        is_scaled = [self._scale] in groups
        motions = np.column_stack([self._motions, *[self._stretch] * is_scaled])
        rest = np.eye(len(self._misfit)) - self._followed(groups, motions)
        fit = ControlFit.unchecked(self._points)
        misfit, sd, ratio = fit.misfit.copy(), fit.sd.copy(), fit.ratio.copy()
        misfit[self._used] = rest @ self._misfit
        sd[self._used] = np.sqrt(np.abs(((rest @ self._covariance) * rest).sum(axis=1)))
        for each, (row, part) in enumerate(self.parts):
            if rank := tests[each].rank:
                fit.rank[row, part] = rank
                ratio[row, part] = np.sqrt(abs(tests[each].squares) / tests[each].limit)
        unchecked = fit.rank[:, _PART] == 0
        misfit[unchecked] = sd[unchecked] = np.nan
        alike = [np.flatnonzero(self.named([group]).any(axis=1)) for group in groups]
        return replace(
            fit,
            misfit=misfit,
            sd=sd,
            ratio=ratio,
            left_out=self.named(groups),
            alike=tuple(rows for rows in alike if len(rows) > 1),
            scale=self._scale_of(tests[self._scale]),
            is_scaled=is_scaled,
        )

    def _scale_of(self, test: Outcome) -> tuple[float, float] | None:
        """The stretch is a share of the survey's size; the scale is one of the control's."""
        if not test.rank:
            return None
        share, sd = test.error[0] / self._reach, np.sqrt(test.variance[0, 0]) / self._reach
        return float(share / (1 - share)), float(sd / (1 - share) ** 2)
