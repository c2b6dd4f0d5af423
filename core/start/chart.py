"""A local plane for each connected part of a survey, in which start values are found.

The closed formulas of surveying hold in a plane, and the control's grid may be stretched or be no
plane at all. So each part is projected straight onto the horizon of one of its points (the
orthographic projection), where nearby lengths and angles are almost those on the ground.

A position in it is the complex number north + i·east, so that its phase is a bearing. Multiplying
by a complex number then turns a shape clockwise and scales it.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats, Ints, apply, components, inverses
from ..geodesy.frames import Configuration, Frame
from ..model.survey import Role, Survey


def as_complex(east_north: Floats) -> Floats:
    return east_north[:, 1] + 1j * east_north[:, 0]


def as_east_north(positions: Floats) -> Floats:
    return np.column_stack([positions.imag, positions.real])


class Chart:
    """Each part's plane is the horizon of the given point nearest the middle of that part."""

    def __init__(self, survey: Survey, frame: Frame, given: Floats) -> None:
        self.frame = frame
        observations, count = survey.observations, len(survey.points)
        _, station, far = observations.legs(observations.trait("horizontal"))
        self.part = components(count, station, far)
        self._has_place = ~np.isnan(given[:, 0])
        self._given = frame.configuration(np.nan_to_num(given))

        cartesian, weight = self._given.cartesian, self._has_place.astype(float)
        total = np.maximum(np.bincount(self.part, weight), 1)
        middle = np.column_stack([np.bincount(self.part, weight * c) / total for c in cartesian.T])
        distance = np.linalg.norm(cartesian - middle[self.part], axis=1)
        doubtful = survey.points.role[:, 0] < Role.DATUM
        order = np.lexsort((distance, doubtful, ~self._has_place, self.part))
        self._centre = order[np.searchsorted(self.part[order], self.part)]
        # A part with no given point is computed near the survey's first one.
        self._centre[~self._has_place[self._centre]] = np.argmax(self._has_place)
        self._centres: Configuration = frame.configuration(self._given.places[self._centre])

    def positions(self, places: Floats) -> Floats:
        """Where places lie in the plane of their part."""
        return as_complex(self.frame.in_horizon(places, self._centres))

    def places(self, positions: Floats, height: Floats) -> Floats:
        """The inverse of `positions`, for points at these heights."""
        return self.frame.from_horizon(as_east_north(positions), height, self._centres)

    def _nearby(self, station: Ints, target: Ints) -> Ints:
        """A point with a given place at or near each sight.

        Grid north and scale vary from place to place, and a new point has no place yet.
        """
        other = np.where(self._has_place[target], target, self._centre[station])
        return np.where(self._has_place[station], station, other)

    def _from_horizon(self, points: Ints, station: Ints, vectors: Floats) -> Floats:
        """Vectors given in the east and north of `points`, in the plane of each station's part."""
        cartesian = np.einsum("ni,nij->nj", vectors, self._given.axes[points, :2])
        return self.from_cartesian(station, cartesian)

    def from_cartesian(self, station: Ints, vectors: Floats) -> Floats:
        """Geocentric vectors in the chart."""
        return as_complex(apply(self._centres.axes[station], vectors))

    def from_grid(self, station: Ints, target: Ints, differences: Floats) -> Floats:
        """Grid differences in the chart."""
        points = self._nearby(station, target)
        if self.frame.has_grid and len(points):
            jacobian = self._given.on_grid(points)[1][:, :, :2]
            differences = apply(inverses(jacobian), differences)
        return self._from_horizon(points, station, differences)

    def from_azimuth(self, station: Ints, target: Ints, azimuth: Floats, true: bool) -> Floats:
        """Azimuths as bearings in the chart."""
        points = self._nearby(station, target)
        if len(points):
            azimuth = azimuth + self._given.north(points, true)[0]
        vectors = np.column_stack([np.sin(azimuth), np.cos(azimuth)])
        return np.angle(self._from_horizon(points, station, vectors))
