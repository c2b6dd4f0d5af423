"""Start places for a whole survey: positions, then heights.

Positions come first, because a zenith angle with no slope distance gives a height difference only
once the horizontal distance is known.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..common.arrays import Floats, Ints
from ..findings.monitor import Monitor
from ..geodesy.frames import Frame
from ..model.kinds import BASELINE
from ..model.precision import default_deviations
from ..model.survey import Role, Survey
from .chart import Chart, as_east_north
from .lines import Lines, in_same_row, vectors_of
from .locate import Locator
from .loci import Failure
from .spreading import spread


@dataclass(frozen=True)
class Start:
    """`places` lack a position where none was found; `plane` is the same in local planes.

    `reference` are the places that a free network's datum refers to. For points not found,
    `failures` may say why, and `rivals` holds an ambiguous point's two positions in the CRS.
    `sides` is `Locator.sides`, and `part` numbers the local planes.
    """

    places: Floats
    plane: Floats
    reference: Floats
    failures: dict[int, Failure]
    rivals: dict[int, Floats]
    sides: dict[int, tuple[int, int, int]]
    part: Ints

    def side_by_side(self) -> Floats:
        """East and north with the local planes laid apart, so that unrelated parts do not mix."""
        width = 4 * np.fmax.reduce(np.abs(self.plane[:, :2]), axis=None, initial=1.0)
        return self.plane[:, :2] + np.outer(self.part, (width, 0))


def mean_height(survey: Survey) -> float:
    """The height in metres that stands in for points that have none."""
    return survey.settings.mean_height * survey.settings.length_unit.metres


def given_places(survey: Survey, frame: Frame) -> Floats:
    """The control's places, at the mean height where it gives none."""
    height = survey.points.height
    return frame.places(
        survey.points.position, np.where(np.isnan(height), mean_height(survey), height)
    )


def find_start(survey: Survey, frame: Frame, from_approximate: bool, monitor: Monitor) -> Start:
    """Approximate coordinates for every point that the observations reach.

    With `from_approximate`, approximate positions are taken as they are. Otherwise the observations
    place what they can first. A point that cannot be placed is no error here: see `Start.failures`.
    """
    points, observations = survey.points, survey.observations
    given = given_places(survey, frame)
    chart = Chart(survey, frame, given)
    assumed = default_deviations(observations, survey.data_sheet, np.zeros(len(observations)))
    rough = replace(observations, sd=np.where(np.isnan(observations.sd), assumed, observations.sd))
    monitor.step(0.1)
    lines = Lines(replace(survey, observations=rough), chart)
    given_positions = chart.positions(given)
    locator = Locator(survey, lines, given_positions, monitor)
    with monitor.part(0.4, 0.8):
        positions = locator.run(from_approximate)
    as_given = positions == given_positions

    def placed_at(height: Floats) -> Floats:
        places = chart.places(positions, height)
        places[as_given, :2] = given[as_given, :2]
        return places

    height = _heights(survey, frame, placed_at(given[:, 2]), positions, from_approximate)
    places = placed_at(height)
    stated = np.column_stack([points.position, points.height])
    failures = {p: f for p, f in locator.placing.failures.items() if np.isnan(positions[p])}
    ambiguous = [point for point, failure in failures.items() if failure is Failure.AMBIGUOUS]
    rivals = []
    for which in (0, 1) if ambiguous else ():
        trial = np.full_like(positions, np.nan)
        trial[ambiguous] = [locator.placing.rivals[point][which] for point in ambiguous]
        rivals.append(frame.positions(chart.places(trial, height))[ambiguous])
    return Start(
        places,
        np.column_stack([as_east_north(positions), height]),
        np.where(np.isnan(stated), places, given),
        failures,
        {point: np.array(pair) for point, *pair in zip(ambiguous, *rivals)},
        locator.sides,
        chart.part,
    )


def _heights(
    survey: Survey, frame: Frame, places: Floats, positions: Floats, from_approximate: bool
) -> Floats:
    """Heights carried from the known ones; a part with none lies at the mean height.

    Each observation gives a rise from mark to mark. A levelled one is that rise. A zenith angle z
    gives s·cos z + (1 − k)·d²/2R + hi − ht, the formula of trigonometric levelling, with the slope
    distance s, the horizontal distance d and the refraction coefficient k. A baseline gives its
    part along the mean of the two verticals, less the geoid's rise. The rises are then summed as in
    a line of levels.
    """
    points, observations = survey.points, survey.observations
    station, target = observations.station, observations.target
    configuration = frame.configuration(places)
    rise = np.where(observations.are("dh"), observations.value, np.nan)

    zenith = np.flatnonzero(observations.are("zenith"))
    span = np.abs(positions[target[zenith]] - positions[station[zenith]])
    slope, angle = in_same_row(observations, "slope")[zenith], observations.value[zenith]
    slope = np.where(np.isnan(slope), span / np.maximum(np.abs(np.sin(angle)), 1e-3), slope)
    curvature_and_refraction = (
        (1 - frame.refraction) * span**2 * configuration.curvature[station[zenith], 0] / 2
    )
    rise[zenith] = slope * np.cos(angle) + curvature_and_refraction

    baseline, vectors = vectors_of(observations, BASELINE)
    vertical = configuration.axes[station[baseline], 2]
    up = vertical + configuration.axes[target[baseline], 2]
    rise[baseline] = (vectors * up).sum(axis=1) / (up * vertical).sum(axis=1)
    separation = np.broadcast_to(configuration.separation, len(points))
    rise[baseline] -= separation[target[baseline]] - separation[station[baseline]]
    rise += observations.hi - observations.ht

    edges = np.flatnonzero(~np.isnan(rise))
    role = points.role[:, 1]
    is_known = role >= (Role.APPROXIMATE if from_approximate else Role.DATUM)
    known = np.where(is_known, points.height, np.nan)
    part, height = spread(len(points), station[edges], target[edges], rise[edges], known)
    # Parts without a known height take their level from approximate ones, if they have any.
    gap = np.where(np.isnan(points.height), 0, points.height - height)
    count = np.bincount(part, ~np.isnan(points.height))
    # Otherwise the mean is that of their control, or of all their points if they have none.
    control = points.role[:, 0] >= Role.DATUM
    counted = control | (np.bincount(part, control) == 0)[part]
    mean = np.bincount(part, height * counted) / np.bincount(part, counted)
    level = np.where(
        count > 0, np.bincount(part, gap) / np.maximum(count, 1), mean_height(survey) - mean
    )
    return height + np.where(np.bincount(part, ~np.isnan(known)) > 0, 0, level)[part]
