"""Recognising, from the results, that angles or lengths were read in the wrong unit."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ...common.errors import InputError, NetworkError
from ...common.language import listing, tr
from ...common.settings import AngleUnit, LengthUnit, Settings
from ...engine.adjustment import adjust
from ...findings.monitor import Monitor
from ...model.kinds import MEASURED
from ...model.survey import Survey
from ..readings import misreadings
from ..readings.similar_names import check_names
from ..reliability import Reliability

# A survey that fits this badly is tried in other units, unless that would take too long.
HOPELESS_SIGMA0 = 20.0
_MOST_RETRIED = 20_000
# No instrument reads an angle to 0.05″.
_FINEST_ANGLE = np.radians(0.05 / 3600)
_LENGTHS = tuple(kind.name for kind in MEASURED if not (kind.angular or kind.in_vector))


class Unit(NamedTuple):
    """A sentence that names another unit, the survey read in it, and its σ₀ then."""

    text: str
    survey: Survey
    sigma0: float


def better_unit(
    survey: Survey, read: Callable[[Settings], Survey], sigma0: float, monitor: Monitor
) -> Unit | None:
    """The unit in which a hopeless survey would fit, if there is one."""
    if len(survey.observations) > _MOST_RETRIED:
        return None
    fits = partial(_fits, limit=min(sigma0 / 10, HOPELESS_SIGMA0), monitor=monitor)
    with monitor.holding(), monitor.part(0, 0):
        for make, text in _alternatives(survey, read, fits):
            if fitting := fits(make):
                return Unit(text, *fitting)
    return None


def _fits(
    make: Callable[[], Survey], limit: float, monitor: Monitor
) -> tuple[Survey, float] | None:
    try:
        sigma0 = adjust(survey := make(), monitor).sigma0
    except (InputError, NetworkError):
        return None
    return (survey, sigma0) if sigma0 is not None and sigma0 < limit else None


def _scaled(survey: Survey, factor: float) -> Survey:
    observations = survey.observations
    value = observations.value * np.where(observations.are(*_LENGTHS), factor, 1)
    return replace(survey, observations=replace(observations, value=value))


def _alternatives(
    survey: Survey, read: Callable[[Settings], Survey], fits: Callable[..., object]
) -> Iterator[tuple[Callable[[], Survey], str]]:
    settings, observations = survey.settings, survey.observations
    angles = (AngleUnit.DEGREES, AngleUnit.GON, AngleUnit.PACKED, AngleUnit.RADIANS)
    for unit in angles if observations.trait("angular").any() else ():
        if unit is not settings.angle_unit:
            text = tr(
                "The angles fit as {right}, but were read as {wrong}. Change the angle unit.",
                right=unit.label,
                wrong=settings.angle_unit.label,
            )
            yield partial(read, replace(settings, angle_unit=unit)), text
    if observations.are(*_LENGTHS).any():
        other = LengthUnit.FEET if settings.length_unit is LengthUnit.METRES else LengthUnit.METRES
        units = [(partial(read, replace(settings, length_unit=other)), other.label)]
        # Where nothing fixes the scale, shrinking the lengths by any factor hides a blunder.
        if not fits(partial(_scaled, survey, 1 / 2000)):
            units.append((partial(_scaled, survey, 1 / 1000), tr("millimetres")))
            # The control may be in the right unit, and only the observations in the other.
            factor = other.metres / settings.length_unit.metres
            units.append((partial(_scaled, survey, factor), other.label))
        for make, right in units:
            text = tr(
                "The lengths fit as {right}, but were read as {wrong}. Change the length unit, or "
                "put the unit in the header, as in 'distance [mm]'.",
                right=right,
                wrong=settings.length_unit.label,
            )
            yield make, text


def _check_angular_precisions(survey: Survey, monitor: Monitor) -> None:
    """Bare standard deviations count in arcseconds or mgon, which is easily overlooked."""
    observations = survey.observations
    names = [k.name for k in MEASURED if k.angular and f"sd_{k.name}" in survey.unitless]
    if not names:
        return
    tiny = observations.are(*names) & (observations.sd < _FINEST_ANGLE)
    # A tiny standard deviation is also the usual way to hold one bearing of a network.
    holds = tiny.sum() == 1 and observations.are("azimuth", "true_az")[tiny].all()
    if tiny.any() and not (holds and len(observations) > 2):
        monitor.find(
            "precision-in-degrees",
            tr(
                "The angles of rows {rows} have standard deviations below 0.05″, so the ellipses "
                "may be far too small. Put the unit in the header, as in 'sd_direction [deg]'.",
                rows=listing(dict.fromkeys(observations.key[tiny])),
            ),
            parameter="OBSERVATIONS",
            keys=observations.key[tiny],
        )


def check_values(reliability: Reliability, monitor: Monitor) -> None:
    """Signs of a wrong unit that show even where the observations fit."""
    survey = reliability.solution.survey
    observations = survey.observations
    if not survey.planned:
        misreadings.check_readings(reliability, monitor)
        check_names(reliability, monitor)
    _check_angular_precisions(survey, monitor)
    factors = reliability.variance_factors()
    large = []
    for kind, index in observations.by_kind():
        typical = np.median(observations.sd[index]) / survey.settings.length_unit.metres
        # GNSS positions can really be metres off, so there only tiny residuals tell.
        tiny = factors.get(kind.name, (0, 1))[1] < 1e-4
        guessed = kind.control or f"sd_{kind.name}" in survey.unitless
        if guessed and not kind.angular and typical >= 0.5 and (tiny or kind.name in _LENGTHS):
            large.append(f"sd_{kind.name}")
    if np.abs([observations.hi, observations.ht]).max(initial=0) > 100:
        large.append("hi, ht")
    if large:
        monitor.find(
            "millimetres",
            tr(
                "{columns}: these look like millimetres, but were read as {wrong}. If they are, "
                "put the unit in the header, as in 'sd_distance [mm]'.",
                columns=listing(large),
                wrong=survey.settings.length_unit.label,
            ),
            parameter="OBSERVATIONS",
        )
