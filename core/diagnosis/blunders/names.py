"""The point that a sighting or a setup fits, if it is not the one that it names."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ...common.arrays import Bools, Floats, Ints, mask_of, wrap
from ...geodesy.frames import Configuration
from ...model.kinds import code_of
from ...model.observations import Observations
from ...model.survey import Role, Survey
from ...model.unknowns import End
from ...start.values import given_places
from ..trials import adjusted_quietly
from .explanations import SMALL, computed
from .misfit import Adapted, Freed

# A point is worth a closer look if no value misses it by more than so many standard deviations,
# plus this share of the sight's length. That covers the errors of the points themselves.
_SIGMAS, _SHARE = 30.0, 2e-3
_MOST_VALUES, _MOST_POINTS = 8, 3


def renamings(others: Adapted, freed: Freed) -> Iterator[tuple[End, int, float]]:
    """The ends and points that would mend these observations, each with the vᵀPv then left."""
    misfit, explanation = others.misfit, freed.explanation
    solution, index = misfit.solution, explanation.index
    adapted = Adapted(misfit, [*others.adopted, explanation])
    configuration = _configuration(adapted)
    sights = misfit.observations[index]
    is_row = explanation.sort == "name"
    if is_row:  # the readings with the circle's orientation added, as the other sights give it
        bearings = computed(sights, configuration)[0] + adapted.sizes[-1]
        sights = replace(sights, value=np.where(sights.trait("on_circle"), bearings, sights.value))
    sights = _without_zeniths(sights, solution.equations.without_heights[index])[:_MOST_VALUES]
    if not len(sights):
        return
    ends: list[End] = ["target"] if is_row else []
    if is_row and (sights.backsight >= 0).any():
        ends.append("backsight")
    is_alone = (misfit.observations.setup == sights.setup[0]).sum() == len(index)
    if not is_row or is_alone or not sights.trait("line_of_sight").any():
        ends.append("station")
    usable = solution.determined[:, int(not sights.trait("horizontal").any())].copy()
    usable &= ~sights.touched(len(usable))
    for end in ends if usable.any() else ():
        points = np.flatnonzero(usable)
        gaps = _gaps(sights, end, points, configuration)
        squares = np.where((np.abs(gaps) < 1).all(axis=1), np.sum(gaps**2, axis=1), np.inf)
        best = np.argsort(squares)[:_MOST_POINTS]
        for place in best[np.isfinite(squares[best])]:
            point, left = int(points[place]), freed.squares + 100 * float(squares[place])
            if len(misfit.observations) <= SMALL:
                left = max(_squares_if_renamed(adapted, end, point), freed.squares)
            if np.isfinite(left):
                yield end, point, left


def _configuration(adapted: Adapted) -> Configuration:
    """Where the points lie without the adopted errors, the wrong fixed ones included."""
    solution = adapted.misfit.solution
    places, shifts = solution.configuration.places.copy(), solution.equations.shifts(adapted.step())
    for other, sizes in zip(adapted.adopted, adapted.sizes):
        axes = list(other.axes)
        if other.sort == "control" and (solution.equations.coordinate[other.point, axes] < 0).all():
            places[other.point, axes] = given_places(solution.survey, solution.frame)[
                other.point, axes
            ]
            shifts[other.point, axes] = sizes
    return solution.frame.configuration(solution.frame.moved(places, shifts))


def _without_zeniths(sights: Observations, without_heights: Bools) -> Observations:
    """Where no height is known, a slope distance is compared as a horizontal one."""
    zenith = sights.are("zenith")
    sine = np.ones(int(sights.row.max()) + 1)
    sine[sights.row[zenith]] = np.abs(np.sin(sights.value[zenith]))
    flat = sights.are("slope") & without_heights
    value = np.where(flat, sights.value * sine[sights.row], sights.value)
    kind = np.where(flat, code_of("distance"), sights.kind)
    return replace(sights, value=value, kind=kind)[~zenith]


def _gaps(sights: Observations, end: End, points: Ints, configuration: Configuration) -> Floats:
    """By how much each value misses with each point at this end, over what it may miss."""
    tried = sights[np.tile(np.arange(len(sights)), len(points))]
    named = getattr(tried, end)
    tried = replace(tried, **{end: np.where(named >= 0, np.repeat(points, len(sights)), -1)})
    with np.errstate(all="ignore"):
        gaps = (tried.value - computed(tried, configuration)[0]).reshape(len(points), -1)
    angular, circle = sights.trait("angular"), sights.trait("on_circle")
    for each in np.unique(sights.round[circle]) if end == "station" else ():
        own = circle & (sights.round == each)
        gaps[:, own] -= np.angle(np.exp(1j * gaps[:, own]).sum(axis=1))[:, None]
    gaps[:, angular] = wrap(gaps[:, angular])
    reach = np.where(angular, 1.0, np.where(sights.trait("length"), sights.value, 0.0))
    return np.nan_to_num(gaps / (_SIGMAS * sights.sd + _SHARE * reach), nan=np.inf)


def _squares_if_renamed(adapted: Adapted, end: End, point: int) -> float:
    """Adjust with the last explanation's end renamed, and the others mended."""
    solution = adjusted_quietly(_mended(adapted, end, point), adapted.misfit.monitor)
    if solution is None or solution.sigma0 is None or solution.redundancy <= adapted.freedom:
        return np.inf
    return solution.squares


def _mended(adapted: Adapted, end: End, point: int) -> Survey:
    survey = adapted.misfit.solution.survey
    observations, role = survey.observations, survey.points.role.copy()
    value, dropped = observations.value.copy(), np.zeros(len(observations), dtype=bool)
    for other, sizes in zip(adapted.adopted[:-1], adapted.sizes):
        parts = [axis // 2 for axis in other.axes]
        if other.sort == "control" and (role[other.point, parts] == Role.FIXED).all():
            role[other.point, parts] = Role.APPROXIMATE
        elif other.pattern is None or other.sort == "control":
            dropped[other.index] = True
        elif other.sort == "scale":  # its pattern has the length to the point that is named
            value[other.index] /= 1 + sizes[0]
        else:
            value[other.index] -= other.pattern @ sizes
    own = mask_of(len(observations), adapted.adopted[-1].index) & (getattr(observations, end) >= 0)
    changes: dict[str, Any] = {end: np.where(own, point, getattr(observations, end))}
    for name in ("round", "setup") if end == "station" else ():
        numbers = getattr(observations, name)
        changes[name] = np.where(own, numbers + numbers.max() + 1, numbers)
    observations = replace(observations, value=value, **changes)
    points = replace(survey.points, role=role)
    return replace(survey, observations=observations, points=points).keeping(~dropped)
