"""How far the observations miss a set of places, judged against the lengths of their sights."""

from __future__ import annotations

import numpy as np

from ....common.arrays import Bools, Floats, Ints, mask_of, wrap
from ....engine.equations import Equations
from ....engine.solution import Solution
from ....engine.usable import usable
from ....findings.monitor import Monitor
from ....geodesy.frames import Configuration
from ....model.observations import Observations
from ....model.precision import default_deviations
from ....model.survey import Survey
from ....model.unknowns import ORIENTATION
from .aside import Aside

# An ordinary misclosure is within so many metres and this share of the sight, or so many sigmas.
ORDINARY_METRES, _SHARE, _SIGMAS = 0.05, 2e-4, 6


def spans(observations: Observations, configuration: Configuration) -> Floats:
    return np.maximum(configuration.distances(observations.station, observations.target), 1e-3)


def auxiliary_values(
    equations: Equations,
    configuration: Configuration,
    gross: Bools,
    solution: Solution | None,
    monitor: Monitor,
) -> Floats:
    """Start values that the `gross` observations do not spoil, with the systematic errors that
    `solution` has estimated. An orientation is the median of its sound directions, or of all."""
    values = equations.start(configuration, monitor)
    estimated = (
        {b.auxiliary: solution.values[b.own] for b in solution.equations.blocks} if solution else {}
    )
    for block in equations.blocks:
        found = estimated.get(block.auxiliary, ())
        if block.auxiliary in equations.systematic and len(found) == len(block.own):
            values[block.own] = found
        elif block.auxiliary is ORIENTATION:
            index = np.flatnonzero(block.columns["station"] >= 0)
            own, directions = (
                block.columns["station"][index] - block.first,
                equations.survey.observations[index],
            )
            east, north, _ = directions.sights(configuration).vector.T
            zero = np.arctan2(east, north) + np.pi * directions.face_two - directions.value
            values[block.own] = _circular_medians(zero, own, gross[index] | np.isnan(zero))
    return values


def _circular_medians(angles: Floats, own: Ints, unsound: Bools) -> Floats:
    sound = np.bincount(own, ~unsound)
    counted = ~unsound | (sound == 0)[own]
    angles, own = np.nan_to_num(angles[counted]), own[counted]
    mean = np.arctan2(np.bincount(own, np.sin(angles)), np.bincount(own, np.cos(angles)))
    sizes = np.bincount(own)
    order = np.lexsort((wrap(angles - mean[own]), own))
    return angles[order[np.cumsum(sizes) - (sizes + 1) // 2]]


class Gauge:
    """Measures all the observations of a survey, whichever of them gave the places."""

    def __init__(self, survey: Survey, monitor: Monitor) -> None:
        everywhere = np.ones(len(survey.points), dtype=bool)
        self._use, self._on_height_datum = usable(survey, everywhere, ~everywhere)
        self._survey, self._monitor = survey, monitor

    def sound(
        self, configuration: Configuration, aside: Aside, solution: Solution | None = None
    ) -> Bools:
        """The observations that are set aside, and yet fit these places."""
        observations = self._survey.observations
        circle, rounds = observations.trait("on_circle"), np.maximum(observations.round, 0)
        near = mask_of(int(rounds.max()) + 1, rounds[aside.observations])[rounds]
        if not near.any():
            return near
        fits = self.misfits(configuration, aside.observations, solution, near) < 1
        # One direction of several fits any places, as the orientation follows it.
        fits &= (
            ~circle
            | ((np.bincount(rounds, circle & fits) > 1) | (np.bincount(rounds, circle) == 1))[
                rounds
            ]
        )
        wrong = Aside(aside.observations & ~fits, aside.freed).completed(self._survey)
        return aside.observations & ~wrong.observations

    def misfits(
        self,
        configuration: Configuration,
        gross: Bools,
        solution: Solution | None = None,
        among: Bools | None = None,
    ) -> Floats:
        """Each misclosure over the largest ordinary one; NaN where a point has no place.

        Only those `among` the observations need be right.
        """
        systematic, monitor = solution.equations.systematic if solution else (), self._monitor
        use = (
            self._use
            if among is None or systematic or not (among & self._use).any()
            else among & self._use
        )
        equations = Equations(self._survey.keeping(use), self._on_height_datum, None, systematic)
        observations = equations.survey.observations
        values = auxiliary_values(equations, configuration, gross[use], solution, monitor)
        misclosure = equations.linearise(configuration, values, monitor).misclosure
        span = spans(observations, configuration)
        assumed = default_deviations(observations, equations.survey.data_sheet, span)
        sd = np.where(np.isnan(observations.sd), assumed, observations.sd)
        ordinary = (ORDINARY_METRES + _SHARE * span) / np.where(
            observations.trait("angular"), span, 1
        )
        misfits = np.zeros(len(self._use))
        misfits[use] = np.abs(misclosure[: len(sd)]) / np.fmax(ordinary, _SIGMAS * sd)
        return misfits
