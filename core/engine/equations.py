"""The unknowns of a survey, and its observation equations linearised."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..common.arrays import Bools, Floats, Ints, Objects, Sparse, number_rows, objects, wrap
from ..findings.monitor import Monitor
from ..geodesy.frames import Configuration
from ..model.survey import Role, Survey
from ..model.unknowns import AUXILIARIES, ENDS, Auxiliary, Computed, End, at_end


@dataclass(frozen=True)
class Linearised:
    """The design matrix A, and the misclosures: observed less computed."""

    design: Sparse
    misclosure: Floats


@dataclass(frozen=True)
class Block:
    """The unknowns of one `Auxiliary`, from column `first` on, and the point that owns each.

    `columns` has, for each of its ends, the first column that each observation uses, or −1.
    `leader` is the first observation of each unknown.
    """

    auxiliary: Auxiliary
    first: int
    owner: Ints
    columns: dict[End, Ints]
    leader: Ints

    @classmethod
    def of(cls, auxiliary: Auxiliary, survey: Survey, applies: Bools, first: int) -> Block:
        observations, width = survey.observations, len(auxiliary.names)
        point = np.concatenate([getattr(observations, end) for end in auxiliary.ends])
        used = np.flatnonzero(np.tile(applies, len(auxiliary.ends)) & (point >= 0))
        key = [column[used % len(applies)] for column in auxiliary.shared_by(observations)]
        number, leader = number_rows(*key, point[used] * auxiliary.per_point)
        columns = np.full(len(point), -1)
        columns[used] = first + width * number
        by_end = dict(zip(auxiliary.ends, np.split(columns, len(auxiliary.ends))))
        leader = np.repeat(used[leader], width)
        return cls(auxiliary, first, point[leader], by_end, leader % len(applies))

    @property
    def own(self) -> Ints:
        """Its columns of A."""
        return self.first + np.arange(len(self.owner))


class Equations:
    """Numbers the unknowns, and builds A.

    Coordinates come first, then the free auxiliary unknowns, and from `first_prior` on those with
    a prior. Each of these is observed as zero with its `prior_sd`, in the last rows of A.
    `without_heights` marks the observations that depend on heights where none has a datum.
    """

    def __init__(
        self,
        survey: Survey,
        on_height_datum: Bools,
        held: Ints | None = None,
        systematic: Sequence[Auxiliary] = (),
    ) -> None:
        """`held` has the axis on which each azimuth mark stays put; −1 for other points.

        `systematic` are the unknowns to estimate beyond the usual ones.
        """
        self.survey, self.on_height_datum, self.systematic = survey, on_height_datum, systematic
        observations, count = survey.observations, len(survey.points)
        vertical = observations.trait("vertical")
        self.without_heights = vertical & ~observations.within(on_height_datum)
        self.involved = np.column_stack(
            [
                observations.touched(count, observations.trait("horizontal")),
                observations.touched(count, vertical & ~self.without_heights),
            ]
        )
        unknown = (self.involved & (survey.points.role != Role.FIXED))[:, [0, 0, 1]]
        self.held = np.full(count, -1) if held is None else held
        self.marks = self.held >= 0
        unknown[self.marks, self.held[self.marks]] = False
        self.coordinate = np.full((count, 3), -1)
        self.coordinate_count = self.size = int(unknown.sum())
        self.coordinate[unknown] = np.arange(self.size)

        self.blocks: list[Block] = []
        priors = [np.zeros(0)]
        for auxiliary in sorted(
            (*AUXILIARIES, *systematic), key=lambda each: each.prior is not None
        ):
            if (applies := auxiliary.applies(survey, self.without_heights)).any():
                self.blocks.append(block := Block.of(auxiliary, survey, applies, self.size))
                self.size += len(block.owner)
                if auxiliary.prior:
                    each = np.broadcast_to(auxiliary.prior(survey), len(applies))
                    priors.append(each[block.leader])
        self.prior_sd = np.concatenate(priors)
        self.first_prior = self.size - len(self.prior_sd)
        self.owner = np.concatenate([np.nonzero(unknown)[0], *(b.owner for b in self.blocks)])
        self._kinds = [(kind, index, observations[index]) for kind, index in observations.by_kind()]

    @property
    def rows(self) -> int:
        return len(self.survey.observations) + len(self.prior_sd)

    def prior_labels(self) -> Objects:
        """Names such as `S1.centring_e`, for the unknowns that have a prior."""
        labels = [
            self.survey.points.names[block.owner]
            + "."
            + np.resize(objects(block.auxiliary.names), len(block.owner))
            for block in self.blocks
            if block.auxiliary.prior
        ]
        return np.concatenate([objects([]), *labels])

    def start(self, configuration: Configuration, monitor: Monitor) -> Floats:
        """Start values for all unknowns; those of coordinates stay zero, as places hold them."""
        values = np.zeros(self.size)
        for block in self.blocks:
            monitor.step()
            if block.auxiliary.start:
                columns, count = block.columns[block.auxiliary.ends[0]], len(block.owner)
                used = self.survey.observations[columns >= 0]
                own = columns[columns >= 0] - block.first
                found = block.auxiliary.start(used, used.sights(configuration), own, count)
                values[block.first : block.first + count] = found
        return values

    def rises(self, values: Floats) -> Floats:
        """By how much these values of the unknowns raise each observation's target."""
        rise, padded = np.zeros(len(self.survey.observations)), np.append(values, 0.0)
        for block in self.blocks:
            if block.auxiliary.raises_target:
                rise += padded[block.columns["target"]]
        return rise

    def linearise(
        self, configuration: Configuration, values: Floats, monitor: Monitor
    ) -> Linearised:
        """A keeps an entry wherever an observation can depend on an unknown, zero or not."""
        count, rise = len(self.survey.observations), self.rises(values)
        priors = np.arange(self.first_prior, self.size)
        misclosure = np.concatenate([np.zeros(count), -values[priors]])
        entries: list[tuple[Ints, Ints, Floats]] = [
            (count + np.arange(len(priors)), priors, np.ones(len(priors)))
        ]

        def add(rows: Ints, columns: Ints, derivatives: Floats, is_linear: bool = False) -> None:
            used = slice(None) if columns.min(initial=0) >= 0 else columns >= 0
            entries.append((rows[used], columns[used], derivatives[used]))
            if is_linear:
                misclosure[rows[used]] -= derivatives[used] * values[columns[used]]

        for kind, rows, observations in self._kinds:
            monitor.step()
            sights = observations.sights(configuration, rise[rows])
            linear = kind.equation(sights)
            misclosure[rows] = observations.value - linear.value
            for end in ENDS:
                if (by_point := at_end(linear, end)) is None:
                    continue
                point = getattr(observations, end)
                columns = self.coordinate.take(point, axis=0)
                columns[self.without_heights[rows], 2] = -1
                for axis in (0, 1) * kind.horizontal + (2,) * kind.vertical:
                    add(rows, columns[:, axis], by_point[:, axis])
                for block in self.blocks:
                    if end in block.columns and ((first := block.columns[end][rows]) >= 0).any():
                        auxiliary, home = block.auxiliary, int(block.owner[0])
                        derivatives = auxiliary.derivative(
                            Computed(observations, sights, linear.value, point, by_point, home)
                        )
                        for component, column in enumerate(derivatives.T):
                            own = np.where(first < 0, -1, first + component)
                            add(rows, own, column, is_linear=not auxiliary.raises_target)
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
