"""The fewest errors without which a survey fits.

A guess at them is *settled* by adjusting the rest, setting aside what still distorts it, and taking
back what turns out to fit. The guesses come from the loops of the network, and then from leaving
out one row, setup or known point after another, for as long as the work allows.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from ....common.arrays import Floats
from ....common.language import tr
from ....engine.adjustment import Adjustment
from ....engine.solution import Solution
from ....findings.finding import Finding
from ....findings.monitor import Monitor
from ....model.survey import Role, Survey
from ....start.loci import CONTRADICTIONS
from ....start.screening import screen
from ....start.values import Start, given_places
from ...trials import quietly
from .aside import Aside, rows_of
from .candidates import candidates
from .distortion import distorting
from .misclosures import ORDINARY_METRES, Gauge

# Work is counted in observations, with an overhead for each start; an adjustment is several starts.
_WORK, _OVERHEAD, _STARTS_IN_ADJUSTMENT = 130_000, 400, 5
# With more redundancy than this, the first set of errors that fits has no rival.
_AMPLE = 60
# A set of errors is credible up to `_MOST_LEFT_OUT`, and one more for each so many rows.
_ROWS_PER_ERROR = 12
# With more observations than this, iterations that lead nowhere take too long.
LARGE = 10_000
_MOST_PASSES, _MOST_ITERATIONS = 5, 12
_MOST_LEFT_OUT, _SETTLED_PER_STEP = 3, 3


@dataclass(frozen=True)
class Fit:
    """The adjustment without what is `aside`, with its findings."""

    aside: Aside
    adjustment: Adjustment
    solution: Solution
    findings: list[Finding]


class Search:
    """`plain` is the attempt with all observations, whose start says which points to expect."""

    def __init__(
        self, survey: Survey, plain: Adjustment, has_answer: bool, monitor: Monitor
    ) -> None:
        self._has_answer = has_answer
        self.survey, self.plain, self.monitor = survey, plain, monitor
        self.gauge = Gauge(survey, monitor)
        self.row = rows_of(survey.observations)
        self.best: Fit | None = None
        self.unchecked: Fit | None = None  # it fits only because nothing checks its angles
        self._rank: tuple[float, ...] = (np.inf,) * 4
        self._cost = len(survey.observations) + _OVERHEAD
        self._left = max(_WORK // self._cost, _MOST_PASSES * _STARTS_IN_ADJUSTMENT)
        self._seen: set[bytes] = set()
        self._known = survey.points.role >= Role.WEIGHTED

    def run(self, culprits: Aside | None) -> Fit | None:
        """`culprits` are what seems to distort the plain solution, if there is one."""
        screened, start = self._screened()
        if screened:
            self._settle(screened, start)
        if culprits and self._may_improve(1):
            self._settle(culprits)
        nothing = Aside.of(self.survey)
        if self.best is None and screened.freed.any():
            self._settle(Aside(screened.observations, nothing.freed))
        if self.best is None and not self._has_answer:
            missed = Aside(self._misfits(nothing) > 1, nothing.freed)
            failures = self.plain.start.failures.values()
            if not (missed or screened or CONTRADICTIONS.intersection(failures)):
                return None  # nothing contradicts anything: the fault is of another sort
            self._settle(missed)
        self._leave_out(nothing)
        if self.best is None and screened:
            self._leave_out(screened)
        return self.best

    def _screened(self) -> tuple[Aside, Start | None]:
        """What the loops contradict. Where they place every point, that is the better start."""
        doubted, moved, places = screen(self.survey, self.plain.frame, self.monitor)
        aside = Aside(doubted, np.column_stack([moved, np.zeros_like(moved)]))
        if not aside or np.isnan(places[self.plain.sighted, 0]).any():
            return aside, None
        start = self.plain.start
        if (
            self.survey.observations.trait("vertical").any()
            or not self.plain.placed[self.plain.sighted].all()
        ):
            if (attempt := self._start(aside)) is None:
                return aside, None
            start = attempt.start
        places = np.where(self.plain.sighted[:, None] & (True, True, False), places, start.places)
        sound = self.gauge.sound(self.plain.frame.configuration(places), aside)
        return aside - Aside(sound, aside.freed & False), replace(start, places=places)

    def _may_improve(self, errors: int) -> bool:
        """Whether so many errors might explain it better. Ample redundancy leaves no rivals."""
        lost, fewest = self._rank[:2]
        if self.best is None or lost:
            return True
        if self.best.solution.redundancy > _AMPLE:
            return False
        if fewest == errors:  # a row is simpler than a setup
            return self.best.aside.has_setup(self.survey)
        return fewest > errors

    def _start(self, aside: Aside) -> Adjustment | None:
        self._left -= 1
        rest = aside.rest(self.survey)
        return quietly(lambda trial: Adjustment(rest, False, True, trial), self.monitor)

    def _adjusted(self, aside: Aside, start: Start | None) -> Fit | None:
        def adjusted(trial: Monitor) -> Fit:
            adjustment = Adjustment(aside.rest(self.survey), False, True, trial, start)
            orphans = self.plain.sighted & ~adjustment.sighted & ~adjustment.placed
            reason = tr("All its observations are left out with a gross error. Check them.")
            adjustment.rejected.update(dict.fromkeys(np.flatnonzero(orphans).tolist(), reason))
            adjustment.most_iterations = _MOST_ITERATIONS
            adjustment.needs_close_start = len(self.row) > LARGE
            return Fit(aside, adjustment, adjustment.solve(), trial.findings)

        self._left -= _STARTS_IN_ADJUSTMENT
        return quietly(adjusted, self.monitor)

    def _settle(self, aside: Aside, start: Start | None = None) -> None:
        survey, returned = self.survey, Aside.of(self.survey)
        for _ in range(_MOST_PASSES):
            aside = aside.completed(survey)
            key = np.packbits(np.append(aside.observations, aside.freed)).tobytes()
            if key in self._seen or self._left <= 0:
                return
            self._seen.add(key)
            if (fit := self._adjusted(aside, start)) is None:
                return
            if (culprits := distorting(fit.solution, self.monitor)) is not None:
                used = np.flatnonzero(~aside.gross(survey))[fit.adjustment.used]
                more = Aside.of(survey, used[culprits.observations]).observations
                aside, start = aside | Aside(more, culprits.freed), None
                continue
            self._consider(fit)
            if not (sound := self._sound(fit) - returned):
                return
            aside, returned = aside - sound, returned | sound
            start = None
            if not fit.solution.rejected and not sound.freed.any() and not fit.solution.defect:
                start = replace(fit.adjustment.start, places=fit.solution.configuration.places)

    def _sound(self, fit: Fit) -> Aside:
        """What was set aside, but fits the places that the rest gives."""
        solution, frame = fit.solution, fit.solution.frame
        found, given = solution.configuration, given_places(self.survey, frame)
        level = frame.configuration(np.column_stack([given[:, :2], found.places[:, 2]]))
        offset = np.linalg.norm(level.cartesian - found.cartesian, axis=1)
        near = (
            np.column_stack([offset, np.abs(given[:, 2] - found.places[:, 2])])
            < 2 * ORDINARY_METRES
        )
        return Aside(
            self.gauge.sound(found, fit.aside, solution),
            fit.aside.freed & near & solution.determined,
        )

    def _consider(self, fit: Fit) -> None:
        """Keep the fit if it is the simplest so far, and can be believed."""
        aside = fit.aside
        lost = int((self.plain.placed & self.plain.sighted & ~fit.adjustment.placed).sum())
        size = float(aside.observations.sum() + 1.5 * aside.freed.sum())
        rank = (lost, aside.errors(self.survey), size, fit.solution.sigma0 or 0)
        if rank >= self._rank or (aside and not self._is_credible(fit, lost)):
            return
        angles = bool(self.survey.observations.trait("angular")[aside.observations].any())
        if not aside or _is_checked(fit.solution, angles):
            self.best, self._rank = fit, rank
        elif fit.solution.redundancy and self.unchecked is None:
            self.unchecked = fit

    def _is_credible(self, fit: Fit, lost: int) -> bool:
        """The errors must be few. Where there is no other answer, it is enough
        that most points, and most observations of each kind, remain."""
        aside, observations = fit.aside, self.survey.observations
        if (2 * aside.freed.sum(axis=0) > self._known.sum(axis=0)).any():
            return False
        few = aside.errors(self.survey) <= _MOST_LEFT_OUT + (self.row.max() + 1) // _ROWS_PER_ERROR
        if self._has_answer:
            return bool(few and not lost)
        gone = np.bincount(observations.kind, aside.observations)
        most_remain = (2 * gone <= np.bincount(observations.kind)).all()
        return bool((few or most_remain) and 2 * lost < self.plain.sighted.sum())

    def _leave_out(self, aside: Aside) -> None:
        """Add to `aside` whatever gives the start that most observations agree with; and again."""
        for count in range(1, _MOST_LEFT_OUT + 1):
            if not self._may_improve(count):
                return
            misfits = self._misfits(aside)
            scored: list[tuple[float, int, Aside]] = []
            share = self._left // 2
            for error in islice(candidates(self.survey, aside, misfits), max(share, 0)):
                scored.append((self._score(aside | error), len(scored), aside | error))
            scored.sort()
            for _, _, guess in scored[:_SETTLED_PER_STEP]:
                self._settle(guess)
            if not scored:
                return
            aside = scored[0][2]

    def _misfits(self, aside: Aside) -> Floats:
        if (start := self._start(aside)) is None:
            return np.full(len(self.row), np.nan)
        configuration = start.frame.configuration(start.start.places)
        return self.gauge.misfits(configuration, aside.observations)

    def _score(self, aside: Aside) -> float:
        """Cauchy's loss, in which an error that is set aside costs the same whatever its size."""
        misfits = np.nan_to_num(self._misfits(aside), nan=1e3)
        loss = np.log1p(misfits**2)
        wrong = Aside(aside.observations & (misfits > 1), aside.freed)
        return float(
            loss[~wrong.observations].sum()
            + 3 * wrong.errors(self.survey)
            + 0.3 * wrong.observations.sum()
        )


def _is_checked(solution: Solution, angles: bool) -> bool:
    """Whether redundancy is left, and among the angles too if `angles`.

    A traverse without three of its angles fits any others, however often its legs are measured.
    """
    observations = solution.survey.observations
    angular = np.flatnonzero(observations.trait("angular"))
    if not angles or not len(angular) or solution.redundancy > len(observations) - len(angular):
        return solution.redundancy > 0
    rows = solution.design[angular]
    redundancy = 1 - solution.covariance.products(rows, rows) / observations.sd[angular] ** 2
    return bool(redundancy.sum() > 0.01)
