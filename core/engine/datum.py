"""Free networks: finding the datum defect, and resolving it by minimum trace."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import splu

from ..common.arrays import Floats, Ints, Sparse, components
from ..findings.monitor import Monitor
from ..geodesy.crs import Grid
from ..geodesy.frames import Plane
from .equations import Equations

# A singular value this small is zero but for rounding.
_NULL = 1e-8


@dataclass(frozen=True)
class Datum:
    """`pins` are as many unknowns as the defect, enough to hold the network while it is solved.

    `members` are the unknowns of the datum points in the parts of the network that are free.
    """

    pins: Ints
    members: Ints

    def holding(self, whitened: Sparse) -> Sparse:
        """The whitened design matrix with a row more for each pin."""
        if not len(self.pins):
            return whitened
        weight = np.sqrt(np.bincount(whitened.indices, whitened.data**2, whitened.shape[1]))
        weight = np.maximum(weight[self.pins], np.median(weight[self.members]))
        entries = (weight, (np.arange(len(self.pins)), self.pins))
        rows = sparse.csr_matrix(entries, shape=(len(self.pins), whitened.shape[1]))
        return sparse.vstack([whitened, rows], format="csr")

    def projector(self, motions: Floats) -> Floats:
        """H, such that x − G H x has the least squares over the members; G is `motions`."""
        projector = np.zeros(motions.T.shape)
        if len(self.pins):
            projector[:, self.members] = np.linalg.pinv(motions[self.members])
        return projector


def find_datum(equations: Equations, plane: Floats, monitor: Monitor) -> Datum:
    """Find the shifts, rotations and changes of scale that no observation would notice.

    The test is made in a plane (`plane` holds east, north and height), where they are exact. On
    the ellipsoid they are merely very weak, which no threshold could tell from a long traverse.
    """
    in_datum = equations.survey.points.in_datum[:, [0, 0, 1]] & (equations.coordinate >= 0)
    datum_unknowns = equations.coordinate[in_datum]
    none = np.zeros(0, dtype=np.int64)
    if not len(datum_unknowns):
        return Datum(none, none)
    plane = np.nan_to_num(plane)
    configuration = Plane(Grid(None)).configuration(plane)
    design = equations.linearise(
        configuration, equations.start(configuration, monitor), monitor
    ).design
    design = design[: len(equations.survey.observations), : equations.first_prior]
    part = linked(design)
    height_part = linked(design[:, equations.coordinate[equations.coordinate[:, 2] >= 0, 2]])
    point, axis = np.nonzero(equations.coordinate >= 0)
    level = np.full(len(point), -1)
    level[axis == 2] = height_part
    by_column = design.tocsc()
    pins, members = [none], [none]
    for label in np.unique(part[datum_unknowns]):
        monitor.step()
        columns = np.flatnonzero(part == label)
        own = columns[columns < equations.coordinate_count]
        candidates = _similarities(plane[point[own]], axis[own], level[own])
        motions = _unnoticed(by_column[:, columns].tocsr(), candidates)
        inside = np.isin(own, datum_unknowns)
        # Motions that the datum points do not share stay singular, and are reported as such.
        strength, directions = np.linalg.svd(motions[inside], full_matrices=False)[1:]
        motions = motions @ directions[strength > _NULL].T
        if motions.shape[1]:
            # Pin well-observed points: a pin on a loose one would leave all the rest loose.
            sights = np.diff(by_column.indptr)[own]
            trust = np.minimum(sights / np.median(sights), 1) ** 4
            order = linalg.qr(motions.T * trust, mode="r", pivoting=True)[1]
            pins.append(own[order[: motions.shape[1]]])
            members.append(own[inside])
    return Datum(np.concatenate(pins), np.concatenate(members))


def linked(design: Sparse) -> Ints:
    """A label for each unknown, equal for those that observations tie together."""
    first = np.repeat(design.indptr[:-1], np.diff(design.indptr))
    return components(design.shape[1], design.indices[first], design.indices)


def _similarities(where: Floats, axis: Ints, level: Ints) -> Floats:
    """An orthonormal basis of the similarity motions of these coordinates."""
    east, north, up = (where - where.mean(axis=0)).T
    zero, one = 0 * east, 0 * east + 1
    similarities = [
        (one, zero, zero),
        (zero, one, zero),
        (north, -east, zero),
        (east, north, zero),
        (east, north, up),
        (up, zero, -east),
        (zero, up, -north),
    ]
    motions = [np.choose(axis, motion) for motion in similarities]
    motions += [level == label for label in np.unique(level[level >= 0])]
    basis = np.column_stack(motions).astype(float)
    return linalg.orth(basis / np.maximum(np.linalg.norm(basis, axis=0), 1e-6), rcond=1e-7)


def _unnoticed(design: Sparse, motions: Floats) -> Floats:
    """The combinations of `motions` that change no observation once free unknowns have followed."""
    count = len(motions)
    size = np.sqrt(np.asarray(design[:, :count].power(2).sum(axis=1)).ravel())
    rows = np.flatnonzero(np.diff(design.indptr))
    design = (sparse.diags(1 / np.where(size > 0, size, 1e-3)[rows]) @ design[rows]).tocsr()
    change = design[:, :count] @ motions
    if design.shape[1] > count:
        auxiliary: Sparse = design[:, count:]
        normal = (auxiliary.T @ auxiliary).tocsc()
        damping = sparse.diags(1e-13 * normal.diagonal() + 1e-300)  # some may be undetermined
        change -= auxiliary @ splu((normal + damping).tocsc()).solve(auxiliary.T @ change)
    padded = np.vstack([change, np.zeros((motions.shape[1],) * 2)])
    strength, directions = np.linalg.svd(np.linalg.qr(padded, mode="r"))[1:]
    return motions @ directions[strength < _NULL].T
