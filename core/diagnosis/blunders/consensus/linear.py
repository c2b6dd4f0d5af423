"""One least-squares step with all observations, from the places that the sound ones give."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....common.arrays import Bools, Floats, any_in_row, wrap
from ....engine.adjustment import Adjustment
from ....engine.equations import Equations, Linearised
from ....engine.estimable import with_systematic
from ....engine.iteration import Iteration
from ....engine.solution import Solution
from ....engine.usable import usable
from ....findings.monitor import Monitor
from ....geodesy.frames import Configuration
from ....model.survey import Role, Survey
from ....start.values import given_places
from .misclosures import auxiliary_values
from .search import Fit

# The share of a fixed point's offset over which the derivative is taken.
_NUDGE = 1e-3


def linear_step(
    survey: Survey, fit: Fit, plain: Adjustment, monitor: Monitor
) -> tuple[Solution, Floats, Bools]:
    """The step, its misclosures, and which of its observations are gross.

    A point that only gross observations reach stays at the start of the `plain` attempt.
    """
    sound, start = fit.solution, fit.adjustment.start
    lost = (plain.placed & plain.sighted & ~fit.adjustment.placed)[:, None]
    places = np.where(lost, plain.start.places, sound.configuration.places)
    start = replace(start, places=places, plane=np.where(lost, plain.start.plane, start.plane))
    configuration, placed = sound.frame.configuration(places), fit.adjustment.placed | lost[:, 0]
    whole = Adjustment(survey, False, True, monitor, start)
    use, on_height_datum = usable(whole.survey, placed, fit.adjustment.loose_heights)
    equations, weights, datum = whole.model(whole.survey.keeping(use), on_height_datum, monitor)
    if sound.equations.systematic and survey.settings.estimate:
        equations = with_systematic(equations, list(sound.equations.systematic))
    gross = fit.aside.gross(survey)[whole.index[use]]
    values = auxiliary_values(equations, configuration, gross, sound, monitor)
    linear = equations.linearise(configuration, values, monitor)
    misclosure = linear.misclosure + _of_offsets(equations, fit, configuration, monitor)
    iteration = Iteration(equations, weights, datum, whole.frame, monitor)
    step = iteration.once(
        configuration, values, Linearised(linear.design, misclosure), start.side_by_side()
    )
    rejected = {point: reason for point, reason in sound.rejected.items() if not lost[point, 0]}
    return replace(step, rejected=rejected), misclosure, gross


def _of_offsets(
    equations: Equations, fit: Fit, configuration: Configuration, monitor: Monitor
) -> Floats:
    """What the misclosures gain, to first order, as freed fixed points go back to where given."""
    survey, frame, places = equations.survey, configuration.frame, configuration.places
    freed = (fit.aside.freed & (survey.points.role == Role.FIXED))[:, [0, 0, 1]]
    if not freed.any():
        return np.zeros(equations.rows)
    nudge = _NUDGE * np.where(freed, given_places(survey, frame) - places, 0)
    near = ~survey.observations.within(~any_in_row(freed))
    few = Equations(survey.keeping(near), equations.on_height_datum, equations.held)
    values, count = few.start(configuration, monitor), int(near.sum())
    ahead, behind = (
        few.linearise(frame.configuration(places + sign * nudge), values, monitor).misclosure[
            :count
        ]
        for sign in (1, -1)
    )
    change, gain = ahead - behind, np.zeros(equations.rows)
    change = np.where(few.survey.observations.trait("angular"), wrap(change), change)
    gain[np.flatnonzero(near)] = change / (2 * _NUDGE)
    return gain
