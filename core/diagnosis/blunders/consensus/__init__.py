"""A survey linearised where its points truly lie, although some of its input is grossly wrong.

distortion   tells whether errors have dragged a solution, and which
search       finds the fewest errors without which the survey fits
candidates   lists what may be wrong as one
aside        holds a set of such errors
misclosures  measures all observations against a set of places
linear       takes one step from there with all observations
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ....common.arrays import Bools, Floats
from ....common.errors import NetworkError
from ....common.settings import Estimate
from ....engine.adjustment import Adjustment, adjust, has_hints, no_convergence
from ....engine.iteration import Diverged, Singular, is_far_off
from ....engine.solution import Solution
from ....findings.monitor import Monitor, Trial
from ....model.survey import Role, Survey
from ....start.loci import CONTRADICTIONS
from .aside import Aside
from .distortion import distorting
from .linear import linear_step
from .search import LARGE, Fit, Search


@dataclass(frozen=True)
class Consensus:
    """`linear` is one least-squares step, with all observations, from where most of them agree.

    Its `configuration` and `values` are that point of departure, where its `design` holds, and
    `misclosure` (observed less computed, for all rows of the design) is taken. Its `residuals`
    are those after the step. A fixed point that is grossly wrong has its true place in the
    configuration, and its offset from there is in the misclosures, to first order.

    `gross` marks the observations of `linear` that were set aside to find that place. `plain` is
    the ordinary adjustment, or None if that does not converge. `answer` is `plain`, or else the
    adjustment without the gross errors. In a large survey, it is not even tried if an error is of
    the order of its sight.
    """

    linear: Solution
    misclosure: Floats
    gross: Bools
    plain: Solution | None
    answer: Solution


def consensus(survey: Survey, monitor: Monitor) -> Consensus:
    """Raises `NetworkError` only for a fault that no few gross errors explain."""
    observations = survey.observations
    if survey.planned or not observations.trait("line_of_sight").any():
        return _trivial(adjust(survey, monitor))
    plain = _Plain(survey, monitor)
    culprits = None
    if plain.solution is not None:
        if (found := distorting(plain.solution, monitor)) is not None:
            index = plain.attempt.used[found.observations]
            culprits = Aside(Aside.of(survey, index).observations, found.freed)
        elif not plain.may_have_lost_points():
            return _trivial(plain.accepted())
    with np.errstate(all="ignore"):
        fit, step = _best_fit(survey, plain, culprits, Trial(monitor)), None
        if fit and fit.aside:
            with suppress(Singular, NetworkError):
                step = linear_step(survey, fit, plain.attempt, Trial(monitor))
    if fit is None or step is None:
        plain.finish()
        if plain.solution is None and fit is not None and not fit.aside:
            monitor.adopt(fit.findings)
            return _trivial(fit.solution)
        return _trivial(plain.accepted())
    linear, misclosure, gross = step
    if len(observations) <= LARGE or not is_far_off(linear.survey.observations, misclosure):
        plain.finish()
    if plain.solution and plain.solution.rejected.keys() <= fit.solution.rejected.keys():
        return Consensus(linear, misclosure, gross, plain.accepted(), plain.solution)
    monitor.adopt(fit.findings)
    return Consensus(linear, misclosure, gross, None, fit.solution)


def _best_fit(survey: Survey, plain: _Plain, culprits: Aside | None, monitor: Trial) -> Fit | None:
    """A fit that nothing checks is taken only where the survey has no other answer."""
    has_answer = plain.solution is not None
    search = Search(survey, plain.attempt, has_answer, monitor)
    fit = search.run(culprits)
    if fit is None and (scaled := _with_free_scale(survey)):
        fit = Search(scaled, plain.attempt, has_answer, monitor).run(culprits)
    if fit is None:
        plain.finish()
        return None if plain.solution else search.unchecked
    return fit


def _with_free_scale(survey: Survey) -> Survey | None:
    """A wrong scale makes all the known points look wrong, unless it is estimated."""
    settings, known = survey.settings, survey.points.role[:, 0] >= Role.WEIGHTED
    if Estimate.SCALE in settings.estimate or known.sum() < 3 or len(survey.observations) > LARGE:
        return None
    return replace(
        survey, settings=replace(settings, estimate=(*settings.estimate, Estimate.SCALE))
    )


def _trivial(plain: Solution) -> Consensus:
    none = np.zeros(len(plain.survey.observations), dtype=bool)
    return Consensus(plain, -plain.residuals, none, plain, plain)


class _Plain:
    """The ordinary adjustment, with its findings or its error held back.

    The first attempt gives up on a large survey whose start is far off; `finish` tries again.
    """

    def __init__(self, survey: Survey, monitor: Monitor) -> None:
        self._survey, self._monitor = survey, monitor
        self.solution: Solution | None = None
        self._error: NetworkError | None = None
        self._trial = Trial(monitor)
        self.attempt = Adjustment(survey, False, True, self._trial)
        self.attempt.needs_close_start = len(survey.observations) > LARGE
        try:
            self.solution = self.attempt.solve()
        except NetworkError as error:
            self._error = error
        except Diverged as failure:
            if not self.attempt.needs_close_start and not has_hints(survey):
                self._error = no_convergence(failure.suspects)

    def finish(self) -> None:
        if self.solution is None and self._error is None:
            self._trial = Trial(self._monitor)
            try:
                self.solution = adjust(self._survey, self._trial)
            except NetworkError as error:
                self._error = error

    def may_have_lost_points(self) -> bool:
        """Whether a point was rejected that had a start, or observations to spare."""
        attempt, observations = self.attempt, self._survey.observations
        if not attempt.rejected:
            return False
        _, *ends = observations.legs(observations.trait("horizontal"))
        sights = np.bincount(np.concatenate(ends), minlength=len(attempt.placed))
        return any(
            sights[point] > 2
            and (
                attempt.start.failures.get(point) in CONTRADICTIONS
                or not np.isnan(attempt.start.places[point, 0])
            )
            for point in attempt.rejected
        )

    def accepted(self) -> Solution:
        """Let its findings through, and give the solution or raise the error."""
        self._monitor.adopt(self._trial.findings)
        if self.solution is None:
            raise NetworkError(str(self._error))
        return self.solution
