"""Azimuth marks: targets that only orient a station, and whose distance nobody knows.

A mark is put at a nominal distance and may move across the sight alone. That one unknown is the
bearing of the line, so the azimuth and the readings to the mark count as they should. The distance
matters only for centring.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..common.arrays import Bools, Floats, Ints, mask_of, number_rows
from ..geodesy.frames import Frame
from ..model.observations import Observations
from ..model.survey import Role, Survey
from ..start.values import Start, given_places

_DISTANCE = 1000.0  # metres


def find_marks(survey: Survey) -> Bools:
    """The points that one station sights, with an azimuth and a reading but nothing else."""
    observations, points = survey.observations, survey.points
    count = len(points)
    azimuths = observations.trait("bearing") & observations.trait("orients")
    readings = observations.trait("bearing") & ~azimuths
    # A free network's datum is found from motions that a mark could not follow.
    if not azimuths.any() or points.in_datum[:, 0].any():
        return np.zeros(count, dtype=bool)
    _, station, far = observations.legs(azimuths | readings)
    stations = np.bincount(far[number_rows(station, far)[1]], minlength=count)
    others = observations.trait("scales") | observations.trait("control")
    return (
        (stations == 1)
        & (points.role[:, 0] < Role.DATUM)
        & observations.touched(count, azimuths)
        & observations.touched(count, readings)
        & ~observations.touched(count, others)
        & ~mask_of(count, observations.station[observations.trait("horizontal")])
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


def as_far_as_given(survey: Survey, marks: Bools, frame: Frame, start: Start) -> Start:
    """Slide the marks that have an approximate position along their sights, to its distance."""
    sights = _sights(survey, marks & survey.points.has_position)
    if not len(sights):
        return start
    station, mark, places = sights.station, sights.target, start.places.copy()
    level = (1, 1, 0)
    here, given = (
        frame.configuration(p * level).cartesian for p in (places, given_places(survey, frame))
    )
    wanted, nominal = (np.linalg.norm(p[mark] - here[station], axis=1) for p in (given, here))
    ratio = (np.maximum(wanted, 1) / np.maximum(nominal, 1))[:, None]
    places[mark, :2] = (places[station] + ratio * (places[mark] - places[station]))[:, :2]
    return replace(start, places=places)


def held_axes(survey: Survey, marks: Bools, plane: Floats) -> Ints:
    """For each mark, whether east or north lies more along its sight; −1 for other points."""
    sights, held = _sights(survey, marks), np.full(len(marks), -1)
    along = np.abs(plane[sights.target, :2] - plane[sights.station, :2])
    held[sights.target] = np.argmax(along, axis=1)
    return held
