"""Which observations can take part, given the points that have a position or a height."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Bools, components, mask_of, number_rows
from ..model.survey import Role, Survey


def points_on_height_datum(survey: Survey, candidates: Bools, excluded: Bools) -> Bools:
    """The points whose height has a datum, through the `candidates` among the observations."""
    observations, points = survey.observations, survey.points
    role = points.role[:, 1]
    carrying = candidates & observations.trait("carries_height")
    # A slope distance alone carries a height only where a start value tells up from down.
    carrying |= (
        candidates
        & observations.trait("length")
        & observations.trait("vertical")
        & observations.within(~np.isnan(points.height))
    )
    carrying &= observations.within(~excluded)
    part = components(len(points), observations.station[carrying], observations.target[carrying])
    anchored = mask_of(len(points), part[(role >= Role.DATUM) & ~excluded])
    return anchored[part] & ~excluded


def usable(survey: Survey, placed: Bools, excluded: Bools) -> tuple[Bools, Bools]:
    """The observations that can be adjusted, and the points whose heights have a datum.

    `placed` are the points with a position; `excluded` are those whose height has proved loose.
    """
    observations = survey.observations
    horizontal = observations.trait("horizontal")
    use = ~horizontal | observations.within(placed)
    on_height_datum = points_on_height_datum(survey, use, excluded)
    floating = observations.trait("vertical") & ~observations.within(on_height_datum)
    # Without heights, a sighting serves only if it gives its own height difference as well.
    candidates = use & floating
    sighting, _ = number_rows(
        *(getattr(observations, name)[candidates] for name in ("round", "target", "hi", "ht"))
    )
    complete = np.ones(len(sighting), dtype=bool)
    for needed in (observations.trait("carries_height"), horizontal):
        complete &= mask_of(len(sighting), sighting[needed[candidates]])[sighting]
    use[candidates] = complete
    return use, on_height_datum
