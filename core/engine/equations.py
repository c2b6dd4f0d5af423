"""The unknowns of a survey, and its observation equations linearised."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, Ints, Sparse, number_rows, wrap
from ..frames import Figure
from ..kinds import Kind
from ..monitor import Monitor
from ..sights import Linear, Sights
from ..survey import Observations, Role, Survey


def evaluate(kind: Kind, observations: Observations, figure: Figure, lift: Floats) -> Linear:
    """One kind's equations, with the targets raised by `lift`."""
    station, target = observations.station, observations.target
    sights = Sights(figure, station, target, observations.hi, observations.ht + lift)
    return kind.equation(sights, observations)


@dataclass(frozen=True)
class Linearised:
    """The design matrix A, and the misclosures: observed less computed."""

    design: Sparse
    misclosure: Floats


class Equations:
    """Numbers the unknowns, and builds A.

    Besides coordinates there are three kinds of auxiliary unknown:

    - the orientation of each set of directions;
    - the lift of a sighting between points whose heights have no datum. It takes up the height
      difference, so that a slope distance and a zenith angle amount to a horizontal distance;
    - with centring, the offset east and north of each instrument and target from its mark,
      observed as zero. All that is measured from one setup shares one error, as in the field.
      These pseudo-observations are the last rows of A.
    """

    def __init__(self, survey: Survey, levelled: Bools, held: Ints | None = None) -> None:
        """`held` has the axis on which each azimuth mark stays put; −1 for other points."""
        self.survey = survey
        observations, count = survey.observations, len(survey.points)
        self.lifted = observations.trait("vertical") & ~observations.within(levelled)
        horizontal = observations.trait("horizontal")
        self.involved = np.column_stack(
            [
                observations.touched(count, horizontal),
                observations.touched(count, observations.trait("vertical") & ~self.lifted),
            ]
        )
        unknown = (self.involved & (survey.points.role != Role.FIXED))[:, [0, 0, 1]]
        self.held = np.full(count, -1) if held is None else held
        self.marks = self.held >= 0
        unknown[self.marks, self.held[self.marks]] = False
        self.coordinate = np.full((count, 3), -1)
        self.coordinate_count = self.size = int(unknown.sum())
        self.coordinate[unknown] = np.arange(self.size)
        self._owners = [np.nonzero(unknown)[0]]

        station, target, setup = observations.station, observations.target, observations.setup
        self.orientation = self._add(observations.are("direction"), station, setup)
        self.lift = self._add(self.lifted, target, setup, target, observations.hi, observations.ht)
        self.first_offset = self.size
        centred = horizontal & ~observations.trait("control") & (survey.data_sheet.centring > 0)
        self._station_offset = self._add(centred, station, setup, width=2)
        # A point sighted from one setup is centred once, as a backsight or as a target.
        far = np.concatenate([target, observations.backsight])
        sighted = np.tile(centred, 2) & (far >= 0)
        offsets = self._add(sighted, far, np.tile(setup, 2), far, width=2)
        self._target_offset, self._backsight_offset = np.split(offsets, 2)
        self.owner = np.concatenate(self._owners)
        self.offset_count = self.size - self.first_offset
        self._kinds = [(kind, index, observations[index]) for kind, index in observations.by_kind()]

    def _add(self, selection: Bools, owner: Ints, *key: Floats, width: int = 1) -> Ints:
        """Add `width` unknowns per distinct key; gives each observation's first one, or −1."""
        number, first = number_rows(*(column[selection] for column in key))
        columns = np.full(len(selection), -1)
        columns[selection] = self.size + width * number
        self.size += width * len(first)
        self._owners.append(np.repeat(owner[selection][first], width))
        return columns

    @property
    def rows(self) -> int:
        return len(self.survey.observations) + self.offset_count

    def start(self, figure: Figure, monitor: Monitor) -> Floats:
        """Start values for all unknowns; those of coordinates stay zero, as places hold them."""
        values = np.zeros(self.size)
        turned = self.orientation >= 0
        for kind, index, observations in self._kinds:
            monitor.step()
            if kind.name == "direction":
                gap = evaluate(kind, observations, figure, 0 * observations.ht).value
                gap -= observations.value
                # Long sights orient better than short ones from rough positions.
                ends = (
                    figure.cartesian[observations.target] - figure.cartesian[observations.station]
                )
                weight = np.linalg.norm(ends, axis=1)
                sums = (
                    np.bincount(self.orientation[turned], weight * part(gap), self.size)
                    for part in (np.sin, np.cos)
                )
                values += np.arctan2(*sums)
            elif kind.name == "zenith":
                lifted = self.lifted[index]
                some = observations[lifted]
                sights = Sights(figure, some.station, some.target, some.hi, some.ht)
                slope = np.where(some.face_two, -1, 1) * np.tan(some.value)
                steep = np.abs(slope) < 1e-3
                rise = sights.level_length / np.where(steep, 1, slope) - sights.vector[:, 2]
                values[self.lift[index[lifted]]] = np.where(steep, 0, rise)
        return values

    def linearise(self, figure: Figure, values: Floats, monitor: Monitor) -> Linearised:
        """A keeps an entry wherever an observation can depend on an unknown, zero or not."""
        count = len(self.survey.observations)
        offsets = np.arange(self.first_offset, self.size)
        misclosure = np.concatenate([np.zeros(count), -values[offsets]])
        entries = [(count + np.arange(len(offsets)), offsets, np.ones(len(offsets)))]

        def add(rows: Ints, columns: Ints, derivatives: Floats) -> None:
            used = columns >= 0
            entries.append((rows[used], columns[used], derivatives[used]))

        def add_linear(rows: Ints, columns: Ints, derivatives: Floats) -> None:
            add(rows, columns, derivatives)
            misclosure[rows] -= np.where(columns >= 0, derivatives * padded[columns], 0)

        padded = np.append(values, 0.0)  # so that column −1 reads as zero
        for kind, rows, observations in self._kinds:
            monitor.step()
            lift = self.lift[rows]
            linear = evaluate(kind, observations, figure, padded[lift] * kind.elevated)
            misclosure[rows] = observations.value - linear.value
            if kind.name == "direction":
                add_linear(rows, self.orientation[rows], -np.ones(len(rows)))
            if kind.vertical:
                (add if kind.elevated else add_linear)(rows, lift, linear.target[:, 2])
            for point, derivatives, offset in (
                (observations.station, linear.station, self._station_offset),
                (observations.target, linear.target, self._target_offset),
                (observations.backsight, linear.backsight, self._backsight_offset),
            ):
                if derivatives is None:
                    continue
                columns, offset = self.coordinate[point], offset[rows]
                for axis in range(2 * kind.horizontal):
                    add(rows, columns[:, axis], derivatives[:, axis])
                    if self.offset_count:
                        column = np.where(offset < 0, -1, offset + axis)
                        add_linear(rows, column, derivatives[:, axis])
                if kind.vertical:
                    add(rows, np.where(lift < 0, columns[:, 2], -1), derivatives[:, 2])
            if kind.angular:
                misclosure[rows] = wrap(misclosure[rows])
        monitor.step()
        row, column, data = (np.concatenate(part) for part in zip(*entries))
        design = sparse.csr_matrix((data, (row, column)), shape=(self.rows, self.size))
        return Linearised(design, misclosure)

    def shifts(self, values: Floats) -> Floats:
        """The coordinates' part of a vector of unknowns, as east, north and up per point."""
        return np.append(values, 0.0)[self.coordinate]

    def rows_of(self, points: Ints, gradients: Floats) -> Sparse:
        """A row per point, with a gradient by its east, north and (if given) up."""
        columns = self.coordinate[points, : gradients.shape[1]]
        used = (columns >= 0) & (gradients != 0)
        entries = (gradients[used], (np.nonzero(used)[0], columns[used]))
        return sparse.csr_matrix(entries, shape=(len(points), self.size))


def structure(matrix: Sparse) -> Sparse:
    """A matrix of ones wherever this one has an entry."""
    ones = np.ones(matrix.nnz, dtype=np.float32)
    return sparse.csr_matrix((ones, matrix.indices, matrix.indptr), shape=matrix.shape)
