"""From a survey to its solution, setting aside the points that cannot be determined."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import NoReturn

import numpy as np

from ..common.arrays import Bools, Floats, any_in_row, mask_of
from ..common.errors import NetworkError
from ..common.language import listing, tr
from ..common.settings import CentringModel
from ..findings.monitor import Monitor, Trial
from ..geodesy.confidence import semi_axes
from ..geodesy.frames import frame_for
from ..model.precision import complete_deviations
from ..model.survey import Role, Survey
from ..start.values import Start, find_start
from . import marks, rejection
from .datum import Datum, find_datum
from .equations import Equations
from .estimable import estimable, report_left_out, with_systematic
from .independent import with_independent_errors
from .iteration import MOST_ITERATIONS, Diverged, Iteration, Singular
from .solution import Solution
from .usable import usable
from .weights import Weights

_COINCIDENT = 1e-6
# Across a sight, an error of this share of its length makes the true error region
# noticeably curved, and no longer an ellipse.
_NON_LINEAR = 0.02


def adjust(survey: Survey, monitor: Monitor | None = None, with_marks: bool = True) -> Solution:
    """Adjust by least squares. Raises `NetworkError` if no point can be determined.

    Unless `with_marks`, azimuth marks are rejected like any point that lacks a distance.
    """
    monitor = monitor or Monitor()
    for from_approximate in (True,) if survey.planned else (False, True)[: 1 + has_hints(survey)]:
        try:
            return Adjustment(survey, from_approximate, with_marks, monitor).solve()
        except Diverged as failure:
            suspects = failure.suspects
    raise no_convergence(suspects)


def has_hints(survey: Survey) -> bool:
    """Whether approximate coordinates offer a second start."""
    return bool((survey.points.role == Role.APPROXIMATE).any())


def no_convergence(suspects: list[str]) -> NetworkError:
    return NetworkError(
        tr(
            "The adjustment does not converge. The likeliest causes are {observations}. Check "
            "their values and point names, and the angle unit.",
            observations=listing(suspects),
        )
    )


class Adjustment:
    """One attempt. With `from_approximate`, it starts from the approximate positions as given.

    A `start` that is known already takes the place of that search. `index` says where each of
    `survey`'s observations stands in the input; once solved, `used` says so for the solution's.
    `needs_close_start` and `most_iterations` make it give up sooner: see `Iteration`.
    """

    def __init__(
        self,
        survey: Survey,
        from_approximate: bool,
        with_marks: bool,
        monitor: Monitor,
        start: Start | None = None,
    ) -> None:
        self.monitor = monitor
        self.needs_close_start, self.most_iterations = False, MOST_ITERATIONS
        self.index = self.used = np.arange(len(survey.observations))
        self._remarks: dict[int, str] = {}
        self.frame = frame_for(survey.grid, survey.settings)
        self.survey = self._without_coincident(survey)
        self.marks = marks.find_marks(self.survey) & with_marks
        idle = self.survey.observations.are("zenith") & self.marks[self.survey.observations.target]
        self.survey, self.index = self.survey.keeping(~idle), self.index[~idle]
        if start is None:
            with monitor.part(0, 0.15):
                located = marks.with_distances(self.survey, self.marks)
                start = find_start(located, self.frame, from_approximate, monitor)
            start = marks.as_far_as_given(self.survey, self.marks, self.frame, start)
        self.start: Start = start
        self.placed = ~np.isnan(self.start.places[:, 0])
        self.loose_heights = np.zeros(len(survey.points), dtype=bool)
        self.rejected = {
            point: rejection.geometric_reason(survey, self.start, point)
            for point in self.start.failures
        }
        observations = survey.observations
        self.sighted = observations.touched(len(survey.points), observations.trait("horizontal"))
        self._reject(self.sighted & ~self.placed, located=False)

    def solve(self) -> Solution:
        halfway = 0.6 if self.survey.settings.estimate else 1.0
        while True:
            use, on_height_datum = usable(self.survey, self.placed, self.loose_heights)
            survey = self.survey.keeping(use)
            if not use.any() and len(use):
                self._fail(self._all_rejected(survey.points.role == Role.FIXED))
            try:
                with self.monitor.part(0.15, halfway):
                    trial = Trial(self.monitor)
                    equations, weights, datum = self.model(survey, on_height_datum, trial)
                    solution = self._iterate(equations, weights, datum, self.start.places)
                    weak = self._too_weak(solution, trial)
            except Singular as singular:
                self._loosen(singular.loose)
                continue
            if not weak.any():
                self.monitor.adopt(trial.findings)
                if survey.settings.estimate:
                    with self.monitor.part(halfway, 1):
                        solution = self._with_systematic(solution, datum)
                self.used = self.index[use]
                return self._finish(solution, use)
            self.rejected.update(dict.fromkeys(np.flatnonzero(weak).tolist(), rejection.too_weak()))
            self.placed &= ~weak

    def model(
        self, survey: Survey, on_height_datum: Bools, monitor: Monitor
    ) -> tuple[Equations, Weights, Datum]:
        """For the usable part of the survey, with its precisions filled in."""
        start, observations = self.start, survey.observations
        configuration = self.frame.configuration(start.places)
        spans = configuration.distances(observations.station, observations.target)
        sd = complete_deviations(survey, spans, monitor)
        survey = replace(survey, observations=replace(observations, sd=sd))
        equations = Equations(
            survey, on_height_datum, marks.held_axes(survey, self.marks, start.plane)
        )
        if survey.settings.centring_model == CentringModel.INDEPENDENT:
            survey = with_independent_errors(equations, configuration, monitor)
            equations = Equations(survey, on_height_datum, equations.held)
        weights = Weights(survey, equations.prior_sd)
        return equations, weights, find_datum(equations, start.plane, monitor)

    def _with_systematic(self, solution: Solution, datum: Datum) -> Solution:
        """Go on from the plain solution, which has settled the datum and the rejected points."""
        if systematic := estimable(solution, self.monitor):
            equations = with_systematic(solution.equations, systematic)
            with suppress(Singular, Diverged):  # then they are reported as left out
                places = solution.configuration.places
                wider = self._iterate(equations, solution.weights, datum, places)
                solution = replace(wider, iterations=solution.iterations + wider.iterations)
                self._too_weak(solution, self.monitor)
        report_left_out(solution.equations, self.monitor)
        return solution

    def _iterate(
        self, equations: Equations, weights: Weights, datum: Datum, places: Floats
    ) -> Solution:
        start = self.start
        iteration = Iteration(equations, weights, datum, self.frame, self.monitor)
        iteration.most, iteration.needs_close_start = self.most_iterations, self.needs_close_start
        return iteration.run(places, start.reference, start.side_by_side())

    def _without_coincident(self, survey: Survey) -> Survey:
        """Leave out sights between two known points at one position: they have no direction."""
        observations, points = survey.observations, survey.points
        index, station, far = observations.legs(
            observations.trait("non_linear") & ~observations.trait("vertical")
        )
        known = points.role[:, 0] >= Role.WEIGHTED
        gap = np.abs(points.position[station] - points.position[far]).max(axis=1, initial=0)
        limit = _COINCIDENT * (1e-5 if survey.grid.is_geographic else 1)
        coincide = known[station] & known[far] & (gap < limit)
        if not coincide.any():
            return survey
        pairs = zip(points.names[station[coincide]], points.names[far[coincide]])
        remark = tr(
            "These points coincide, so the sights between them are left out: {pairs}. Check "
            "their coordinates.",
            pairs=listing(dict.fromkeys(f"{a} = {b}" for a, b in pairs)),
        )
        self._remarks = dict.fromkeys(observations.target[index[coincide]].tolist(), remark)
        self.index = np.delete(self.index, index[coincide])
        return survey.keeping(~mask_of(len(observations), index[coincide]))

    def _reject(self, lost: Bools, located: bool) -> None:
        if lost.any():
            found = rejection.position_reasons(self.survey, lost, located)
            self.rejected = {**found, **self.rejected}
            self.placed &= ~lost

    def _loosen(self, loose: Bools) -> None:
        if not loose.any():
            raise NetworkError(
                tr("The normal equations overflow. Check for absurd values or precisions.")
            )
        self._reject(any_in_row(loose[:, :2]), located=True)
        self.loose_heights |= loose[:, 2] & ~any_in_row(loose[:, :2])

    def _too_weak(self, solution: Solution, monitor: Monitor) -> Bools:
        """Points too uncertain for linearisation to mean anything; warns of doubtful ones."""
        observations, count = solution.survey.observations, len(self.placed)
        major = semi_axes(solution.point_covariance)[0]
        _, station, far = observations.legs(observations.trait("non_linear"))
        length = solution.configuration.distances(station, far)
        # The relative error is at most the sum of the two, so most sights need no closer look.
        doubtful = major[station] + major[far] > _NON_LINEAR * length
        station, far, length = station[doubtful], far[doubtful], length[doubtful]
        ratio = semi_axes(solution.relative_covariance(station, far))[0] / np.maximum(length, 1e-9)
        worse = np.where(major[station] > major[far], station, far)
        hopeless = np.bincount(worse[ratio > 1], minlength=count)
        _, *ends = observations.legs(observations.trait("horizontal"))
        weak = (hopeless > 0) & (hopeless == np.bincount(np.concatenate(ends), minlength=count))
        weak &= self.survey.points.role[:, 0] < Role.WEIGHTED
        doubted = self.survey.points.names[np.unique(worse[ratio > _NON_LINEAR])]
        monitor.find("non-linear", "ellipses", percent=round(100 * _NON_LINEAR), points=doubted)
        return weak

    def _all_rejected(self, determined: Bools) -> dict[int, str]:
        """Add the points that fail only in height, and those that nothing observes."""
        observations, points = self.survey.observations, self.survey.points
        count = len(points)
        rejected = dict(self.rejected)
        levelling = observations.touched(
            count, observations.trait("carries_height") & ~observations.trait("horizontal")
        )
        observed = observations.touched(count)
        no_position = ~determined[:, 0] & ~(self.marks & self.placed)
        if (lost := self.sighted & no_position).any():
            rejected = {**rejection.position_reasons(self.survey, lost, True), **rejected}
        for selection, reason in (
            (self.loose_heights, rejection.loose_height()),
            (levelling & ~determined[:, 1] & no_position, rejection.no_height_datum()),
            (~observed & ~determined.any(axis=1), rejection.unobserved()),
        ):
            rejected = {**dict.fromkeys(np.flatnonzero(selection).tolist(), reason), **rejected}
        return {point: self._remarks.get(point, rejected[point]) for point in sorted(rejected)}

    def _fail(self, rejected: dict[int, str]) -> NoReturn:
        names = self.survey.points.names[list(rejected)]
        remarks = {*self._remarks.values()} - {*rejected.values()}
        raise rejection.no_point_determined(names, rejected.values(), remarks)

    def _finish(self, solution: Solution, use: Bools) -> Solution:
        rejected = self._all_rejected(solution.determined)
        survey, monitor = self.survey, self.monitor
        new = (solution.equations.coordinate >= 0)[:, [0, 2]] & (survey.points.role < Role.WEIGHTED)
        new[self.marks, 0] = False
        improved = solution.equations.coordinate_count and solution.redundancy
        attempted = survey.observations.touched(len(new))[list(rejected)].any()
        if (attempted and not new.any() and not improved) or not solution.determined.any():
            self._fail(rejected)
        monitor.find("azimuth-marks", points=survey.points.names[solution.equations.marks])
        self._report_losses(rejected, ~use)
        self._check_sides()
        return replace(solution, rejected=rejected)

    def _report_losses(self, rejected: dict[int, str], unused: Bools) -> None:
        """Each loss is told once: an observation that goes with its point, beside that point."""
        observations, names = self.survey.observations, self.survey.points.names
        kept = ~mask_of(len(names), np.array(list(rejected), dtype=np.int64))
        with_point = unused & ~observations.within(kept)
        rejection.report_rejected(
            names[list(rejected)],
            rejected.values(),
            self.monitor,
            observations[with_point].labels(),
        )
        for remark in {*self._remarks.values()} - {*rejected.values()}:
            self.monitor.tell("points-coincide", remark, points=names[list(self._remarks)])
        if len(alone := observations[unused & ~with_point]):
            self.monitor.find(
                "observations-left-out", observations=listing(alone.labels()), keys=alone.key
            )

    def _check_sides(self) -> None:
        plane, wrong = self.start.plane, []
        for point, (side, first, second) in self.start.sides.items():
            base, ray = plane[second] - plane[first], plane[point] - plane[first]
            if side * (base[1] * ray[0] - base[0] * ray[1]) < 0:
                wrong.append(self.survey.points.names[point])
        self.monitor.find("side-contradicted", points=wrong)
