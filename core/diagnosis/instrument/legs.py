"""What is compared: each point's offset from its given coordinates, and the legs between points.

Positions are complex numbers, north + i·east in metres, so that a positive angle turns clockwise.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...common.arrays import Bools, Floats, Ints, mask_of, number_rows
from ...engine.solution import Solution
from ...geodesy.area import EARTH_RADIUS
from ...model.survey import Role

POSITION, HEIGHT = 0, 1
# The instrument may have used a pointing that the file lacks: allow so many standard deviations.
SIGMAS = 3.0


@dataclass(frozen=True)
class Comparison:
    """The positions, or the heights, of all points.

    `offset` is the given value less the `adjusted` one, and NaN if either is lacking. The
    instrument started from the `anchors` and computed the `witnesses`. `rounding` is the last digit
    of what it stored.
    """

    adjusted: Any
    offset: Any
    anchors: Bools
    witnesses: Bools
    rounding: float
    is_free: bool


def offsets(solution: Solution, part: int) -> tuple[Any, Any]:
    """The adjusted positions or heights, and the given ones less these."""
    points, frame = solution.survey.points, solution.frame
    places, determined = solution.configuration.places, solution.determined[:, part]
    if part == HEIGHT:
        return places[:, 2], np.where(determined, points.height - places[:, 2], np.nan)
    given = np.flatnonzero(determined & points.has_position)
    offset = np.full(len(points), np.nan, dtype=complex)
    plane: Any
    if frame.has_grid:
        plane = frame.grid.to_metres(frame.positions(places))
        gap = frame.grid.to_metres(points.position[given]) - plane[given]
    else:
        here, first = solution.configuration, np.argmax(determined)
        plane = (here.cartesian - here.cartesian[first]) @ here.axes[first, :2].T
        stated = frame.places(points.position[given], places[given, 2])
        gap = frame.in_horizon(stated, frame.configuration(places[given]))
    offset[given] = np.where(points.role[given, 0] == Role.FIXED, 0, gap @ (1j, 1))
    return plane @ (1j, 1), offset


def compare(solution: Solution, part: int) -> Comparison | None:
    """None if no adjusted point has a position, or a height, from the instrument."""
    points = solution.survey.points
    stated = points.position if part == POSITION else points.height[:, None]
    given = solution.determined[:, part] & ~np.isnan(stated[:, 0])
    role, origin = points.role[:, part], points.origin[:, part]
    witnesses = given & (role < Role.WEIGHTED) & (origin == "instrument")
    anchors = given & ~witnesses & ((role >= Role.DATUM) | (origin == "typed"))
    if not witnesses.any():
        return None
    is_free = bool(solution.defect and points.in_datum[:, part].any())
    hundredths = stated[witnesses] * 100
    is_coarse = hundredths.size > 2 and np.abs(hundredths - np.round(hundredths)).max() < 1e-4
    adjusted, offset = offsets(solution, part)
    return Comparison(adjusted, offset, anchors, witnesses, 0.01 if is_coarse else 0.001, is_free)


@dataclass(frozen=True)
class Legs:
    """One entry for all that a round measured to one target, in the order of the table.

    `misfit` is how far the worst of those measurements puts the target from its adjusted place,
    and `noise` is what their precision allows besides; both in metres. `swing` is the two together
    for the bearing alone, in radians, and NaN without one. `ground` is the level length.
    """

    round: Ints
    station: Ints
    target: Ints
    misfit: Floats
    noise: Floats
    swing: Floats
    ground: Floats
    has_length: Bools
    has_azimuth: Bools


def legs_of(solution: Solution, part: int) -> Legs:
    observations, here = solution.survey.observations, solution.configuration
    used = observations.trait("horizontal")
    if part == HEIGHT:
        used = observations.trait("vertical") & ~solution.equations.without_heights
    index, station, target = observations.legs(used)
    each = observations[index]
    rise = np.abs(here.places[target, 2] + each.ht - here.places[station, 2] - each.hi)
    chord = here.cartesian[target] - here.cartesian[station]
    up = here.axes[station, 2] + here.axes[target, 2]
    level = np.nan_to_num(np.linalg.norm(np.cross(chord, up / 2), axis=1))
    bearing, zenith = each.trait("bearing"), each.are("zenith")
    if part == POSITION:
        lever = np.select([bearing, zenith], [level, rise], 1.0)
    else:
        steepness = rise / np.maximum(np.hypot(level, rise), 1e-9)
        lever = np.select([zenith, each.trait("length")], [level, steepness], 1.0)
    residual, noise = np.abs(solution.residuals[index]), SIGMAS * each.sd

    order = np.argsort(each.row, kind="stable")
    number, first = number_rows(each.round[order], station[order], target[order])
    leg = np.empty(len(index), dtype=np.int64)
    leg[order] = np.argsort(np.argsort(first))[number]
    leader = order[np.sort(first)]

    def largest(values: Floats, among: Bools) -> Floats:
        result = np.zeros(len(leader))
        np.maximum.at(result, leg[among], values[among])
        return result

    def have(among: Bools) -> Bools:
        return mask_of(len(leader), leg[among])

    def total(values: Floats) -> Floats:
        groups = (bearing, zenith, ~bearing & ~zenith)
        return np.sum([largest(values * lever, among) for among in groups], axis=0)

    # The instrument may or may not have allowed for curvature and refraction.
    sighted = have(each.trait("elevated"))
    reach = level[leader] / 2 if part == HEIGHT else rise[leader]
    curvature = sighted * level[leader] * reach / EARTH_RADIUS
    # A vector's components are off together, and centring shows in no residual.
    together = np.where(have(each.trait("in_vector")), np.sqrt(3), 1.0)
    centring = SIGMAS * solution.survey.data_sheet.centring * (part == POSITION)
    return Legs(
        each.round[leader],
        station[leader],
        target[leader],
        total(residual) * together,
        total(noise) + curvature + 2 * centring,
        np.where(have(bearing), largest(residual + noise, bearing), np.nan),
        level[leader],
        have(each.trait("scales")),
        have(each.trait("orients")),
    )
