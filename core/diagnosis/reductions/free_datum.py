"""What a free network's datum does to its results, beyond the arbitrary origin and rotation."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Bools, Floats, Ints, apply, components, mask_of
from ...engine.solution import Solution
from ...findings.monitor import Monitor
from ...model.survey import Role

# Leaving any point out of a small network's datum shrinks the other ellipses up to threefold.
_SWAMPED = 5.0
# Each candidate costs a solve, and more weak points than this are a weak network.
_MOST_WEAK = 3
# A motion of 1 m at its largest stretches a line if it changes its length by so many metres.
_STRETCHED = 1e-3


def check_free_datum(solution: Solution, monitor: Monitor) -> None:
    """Warn of a scale or a layout that nothing measured, and of points that spoil the datum."""
    if solution.defect:
        _check_parts(solution.weighted, monitor)
        _check_weak_points(solution.weighted, monitor)


def _parts(solution: Solution, axis: int) -> tuple[Ints, Ints, Ints]:
    """For each part that is linked in position (axis 0) or in height (1): the two ends of one of
    its lines, and how many of its points the control gives coordinates for."""
    observations, points = solution.survey.observations, solution.survey.points
    coordinate = points.height if axis else points.position[:, 0]
    given = ~np.isnan(coordinate) & (points.role[:, axis] >= Role.APPROXIMATE)
    linking = observations.trait("vertical" if axis else "horizontal")
    _, station, far = observations.legs(linking & observations.within(solution.determined[:, axis]))
    part = components(len(points), station, far)
    labels, first = np.unique(part[station], return_index=True)
    return station[first], far[first], np.bincount(part[given], minlength=len(points))[labels]


def _check_parts(solution: Solution, monitor: Monitor) -> None:
    """With no coordinates to go by, the start values have laid out and scaled each part at will."""
    names = solution.survey.points.names
    station, far, given = _parts(solution, 0)
    if len(station) > 1 and not given.all():
        monitor.find("parts-not-linked", "positions", points=names[station])
    unscaled = names[station[(given < 2) & _can_stretch(solution, station, far)]]
    monitor.find("scale-arbitrary", points=unscaled)
    station, _, given = _parts(solution, 1)
    if len(station) > 1 and not given.all():
        monitor.find("parts-not-linked", "heights", points=names[station])


def _can_stretch(solution: Solution, station: Ints, far: Ints) -> Bools:
    """Whether a motion that no observation notices changes the length of each of these lines."""
    configuration, equations = solution.configuration, solution.equations
    chord = configuration.cartesian[far] - configuration.cartesian[station]
    along = apply(configuration.axes[station], chord)
    along /= np.maximum(np.linalg.norm(along, axis=1), 1e-9)[:, None]
    relative = equations.rows_of(far, along) - equations.rows_of(station, along)
    return np.abs(relative @ solution.covariance.motions).max(axis=1, initial=0) > _STRETCHED


def _check_weak_points(solution: Solution, monitor: Monitor) -> None:
    """Minimum trace shares a datum point's error among all the others, however large it is."""
    survey = solution.survey
    datum = np.flatnonzero(survey.points.in_datum[:, 0] & solution.equations.involved[:, 0])
    variance = np.trace(solution.point_covariance, axis1=1, axis2=2)
    datum = datum[np.argsort(-variance[datum])]
    weak, typical, swamped = datum[:0], 0.0, 0.0
    before = variance
    # With no scale, a datum of two points holds them still, whatever their errors.
    fewest = 2 if survey.observations.trait("scales").any() else 3
    for count in range(1, min(_MOST_WEAK, (len(datum) - 1) // 2, len(datum) - fewest) + 1):
        after = _variances_without(solution, datum[:count], variance)
        old, new = (np.sqrt(max(np.median(each[datum[count:]]), 0)) for each in (before, after))
        if 0 < _SWAMPED * new < old:
            weak, typical = datum[:count], new
            swamped = np.sqrt(np.median(variance[datum[count:]]))
        before = after
    if len(weak):
        monitor.find(
            "weak-datum-point",
            factor=float(f"{swamped / typical:.2g}"),
            points=survey.points.names[weak],
        )


def _variances_without(solution: Solution, left_out: Ints, variance: Floats) -> Floats:
    """Each point's variance east plus north, in the datum of the other datum points.

    With the motions G of the defect, and the projector H of the smaller datum, the covariance is
    (I − G H) Q (I − G H)ᵀ: Baarda's S-transformation.
    """
    equations, covariance = solution.equations, solution.covariance
    in_datum = solution.survey.points.in_datum[:, [0, 0, 1]] & (equations.coordinate >= 0)
    in_datum[left_out, :2] = False
    members = mask_of(equations.size, equations.coordinate[in_datum])
    projector = np.linalg.pinv(covariance.motions * members[:, None])
    cross = covariance.times(projector.T)
    change = (covariance.motions * (covariance.motions @ (projector @ cross) - 2 * cross)).sum(
        axis=1
    )
    return variance + equations.shifts(change)[:, :2].sum(axis=1)
