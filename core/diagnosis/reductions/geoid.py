"""Whether a survey's heights and its geoid go together."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Bools
from ...common.language import tr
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
        text = tr(
            "The geoid model is not used, as the control has no CRS that is tied to the Earth. "
            "Set the control's CRS."
        )
        monitor.find("geoid-not-used", text, parameter="GEOID")
        return
    if not isinstance(solution.frame, Earth):
        text = tr(
            "On the grid, the geoid model only converts heights: it reduces no distance and tilts "
            "no vertical. Unless the observations are reduced already, choose 'ground'."
        )
        monitor.find("geoid-not-used", text, parameter="GEOID")
    if geoid.is_on_other_ellipsoid:
        text = tr(
            "The CRS of the geoid model has another ellipsoid than '{crs}'. Its heights are used "
            "as they are, and may be tens of metres off, which tilts the verticals and scales "
            "distances. Use a model made for the control's datum.",
            crs=survey.grid.name,
        )
        monitor.find("geoid-other-ellipsoid", text, parameter="GEOID")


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
            text = tr(
                "The dh of vectors on the grid is taken as orthometric, but their control has "
                "ellipsoidal heights. If dh is ellipsoidal too, heights are off by the geoid's "
                "rise along each vector. Give the vectors as dx, dy and dz."
            )
            effect = USUAL_SLOPE * _extent(solution, observations.touched(count, in_vector))
            monitor.find("vector-heights", text, parameter="GEOID", effect=effect)
        return
    if ellipsoidal.any() and (known & points.given_above[:, 1]).any() and not settings.geoid_height:
        text = tr(
            "The control has ellipsoidal and orthometric heights, which differ by up to 100 m, "
            "but the geoid height is 0. Give a geoid model or the geoid height, or correct "
            "'height_is'."
        )
        monitor.find("heights-mixed", text, parameter="GEOID_HEIGHT")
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
        tr(
            "GNSS is mixed with levelling or zenith angles, and the geoid is taken as level. A "
            "usual slope of {slope:g} mm per km would put heights up to {size:.4f} {unit} off. "
            "Give a geoid model, or estimate the geoid tilt.",
            slope=USUAL_SLOPE * 1e6,
            size=effect / unit.metres,
            unit=unit.symbol,
        ),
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
