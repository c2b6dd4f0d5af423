"""Whether a survey's heights and its geoid go together."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Bools
from ...engine.solution import Solution
from ...findings.monitor import Monitor
from ...geodesy.frames import Earth
from ...geodesy.geoid import Geoid
from ...model.kinds import PLANE_VECTOR
from ...model.survey import Role
from ...model.systematic import GEOID_TILT

# A deflection of the vertical of 5″. Mountains have five times as much.
USUAL_SLOPE = 25e-6


def check_model(solution: Solution, geoid: Geoid | None, monitor: Monitor) -> None:
    """Say where a model that was given does not act, or may not fit the control's datum."""
    survey = solution.survey
    if survey.settings.geoid is None:
        return
    if geoid is None:
        monitor.find("geoid-not-used", "local", parameter="GEOID")
        return
    if not isinstance(solution.frame, Earth):
        monitor.find("geoid-not-used", "grid", parameter="GEOID")
    if geoid.is_on_other_ellipsoid:
        monitor.find("geoid-other-ellipsoid", crs=survey.grid.name, parameter="GEOID")


def check_kinds_of_height(solution: Solution, monitor: Monitor) -> None:
    """GNSS measures from the ellipsoid, and levels and zenith angles from the geoid."""
    survey, settings = solution.survey, solution.survey.settings
    observations, points = survey.observations, survey.points
    count = len(points)
    carries = observations.trait("carries_height") & ~solution.equations.without_heights
    baselines = carries & observations.trait("geocentric")
    in_vector = observations.are("dh") & np.isin(
        observations.row, observations.row[observations.are(*PLANE_VECTOR)]
    )
    is_tied = observations.touched(count, carries) | points.given_above.all(axis=1)
    known = (points.role[:, 1] >= Role.WEIGHTED) & is_tied
    ellipsoidal = known & points.given_above[:, 0]
    if settings.geoid is not None and survey.grid.is_on_earth:
        if in_vector.any() and points.given_above[observations.touched(count, in_vector), 0].any():
            effect = USUAL_SLOPE * _extent(solution, observations.touched(count, in_vector))
            monitor.find("vector-heights", parameter="GEOID", effect=effect)
        return
    if ellipsoidal.any() and (known & points.given_above[:, 1]).any() and not settings.geoid_height:
        monitor.find("heights-mixed", parameter="GEOID_HEIGHT")
    levelled = observations.touched(count, carries & ~baselines & ~in_vector)
    # One ellipsoidal height alone only sets the level.
    by_gnss = observations.touched(count, baselines) | (ellipsoidal & (known.sum() > 1))
    if levelled.any() and by_gnss.any() and GEOID_TILT not in solution.equations.systematic:
        _warn_of_slope(solution, levelled | by_gnss, monitor)


def _warn_of_slope(solution: Solution, points: Bools, monitor: Monitor) -> None:
    unit = solution.survey.settings.length_unit
    effect = USUAL_SLOPE * _extent(solution, points)
    variance = solution.height_variance[points] * solution.variance_factor
    precision = np.sqrt(np.median(variance[variance > 0])) if (variance > 0).any() else 0.0
    monitor.find(
        "geoid-slope-unknown" if effect > precision else "geoid-slope-assumed",
        slope=USUAL_SLOPE * 1e6,
        size=effect / unit.metres,
        unit=unit.symbol,
        parameter="GEOID",
        effect=effect,
    )


def _extent(solution: Solution, points: Bools) -> float:
    """The metres across these points: from the outermost to the one farthest from it."""
    placed = points & (solution.determined[:, 0] | solution.survey.points.has_position)
    where = solution.at_height_zero(placed)
    if not len(where):
        return 0.0
    outermost = where[np.argmax(np.linalg.norm(where - where.mean(axis=0), axis=1))]
    return float(np.linalg.norm(where - outermost, axis=1).max())
