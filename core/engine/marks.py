"""Azimuth marks: targets that only orient a station, and whose distance nobody knows.

A mark is put at a nominal distance and may move across the sight alone. That one unknown is the
bearing of the line, so the azimuth and the readings to the mark count as they should.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, Ints, mask_of, number_rows
from ..survey import Observations, Role, Survey

_DISTANCE = 1000.0


def find_marks(survey: Survey) -> Bools:
    """The points that one station sights, with an azimuth and a reading but nothing else."""
    observations, points = survey.observations, survey.points
    count = len(points)
    azimuths, readings = (
        observations.are("azimuth", "true_az"),
        observations.are("direction", "angle"),
    )
    # A free network's datum is found from motions that a mark could not follow.
    if not azimuths.any() or points.in_datum.any():
        return np.zeros(count, dtype=bool)
    _, station, far = observations.legs(azimuths | readings)
    stations = np.bincount(far[number_rows(station, far)[1]], minlength=count)
    others = ~(azimuths | readings | observations.are("zenith"))
    return (
        (stations == 1)
        & (points.role < Role.DATUM).all(axis=1)
        & observations.touched(count, azimuths)
        & observations.touched(count, readings)
        & ~observations.touched(count, others)
        & ~mask_of(count, observations.station)
    )


def _sights(survey: Survey, marks: Bools) -> Observations:
    observations = survey.observations
    return observations[observations.trait("orients") & marks[observations.target]]


def with_distances(survey: Survey, marks: Bools) -> Survey:
    """For finding start values only."""
    if not marks.any():
        return survey
    sights = _sights(survey, marks)
    nominal = Observations.of(
        "distance", sights.station, sights.target, value=_DISTANCE, sd=1.0, row=sights.row
    )
    return replace(survey, observations=Observations.joined([survey.observations, nominal]))


def held_axes(survey: Survey, marks: Bools, flat: Floats) -> Ints:
    """For each mark, whether east or north lies more along its sight; −1 for other points."""
    sights, held = _sights(survey, marks), np.full(len(marks), -1)
    along = np.abs(flat[sights.target, :2] - flat[sights.station, :2])
    held[sights.target] = np.argmax(along, axis=1)
    return held
