"""Whether the reductions from the ground to the grid can be trusted: scale, heights, curvature."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Floats
from ...common.language import listing
from ...common.settings import LengthUnit, MeasuredOn
from ...engine.solution import Solution
from ...findings.monitor import Monitor
from ...geodesy.area import EARTH_RADIUS
from ...geodesy.frames import Earth
from ..limits import CLEAR_SQUARES

# A wrong height of this many metres scales distances by 5 ppm.
_HEIGHT_GAP = 32.0
# A bias of so many standard deviations takes a value out of its 95 % interval.
_OUT_OF_INTERVAL = 1.96
# Metres: what is not worth a word, and what taped heights leave in doubt anyway.
_NEGLIGIBLE_DROP, _TAPED = 0.001, 0.005


def _on_earth(solution: Solution) -> tuple[Earth, Floats] | None:
    """A sample of the points as places on the Earth; None without a grid."""
    grid = solution.survey.grid
    places = solution.configuration.places[solution.determined[:, 0]]
    if not grid.is_projected or not len(places):
        return None
    places = places[:: 1 + len(places) // 1000]
    earth = solution.frame
    if not isinstance(earth, Earth):
        earth = Earth(grid)
        places = earth.places(solution.frame.positions(places), places[:, 2])
    return earth, places


def convergences(solution: Solution) -> Floats | None:
    """The angles from true north clockwise to grid north at the points; None without a grid."""
    if (sample := _on_earth(solution)) is None:
        return None
    angles = sample[0].north(sample[1], true=False)
    return angles if np.isfinite(angles).all() else None


def grid_scales(solution: Solution) -> Floats | None:
    """Grid length over ground length at the points, heights included; None without a grid."""
    if (sample := _on_earth(solution)) is None:
        return None
    jacobian = sample[0].grid_jacobian(sample[1])
    return np.linalg.svd(jacobian, compute_uv=False) if np.isfinite(jacobian).all() else None


def scale_range(scales: Floats) -> str:
    low, high = f"{scales.min():.6f}", f"{scales.max():.6f}"
    return low if low == high else f"{low} … {high}"


def check_scale(solution: Solution, monitor: Monitor) -> None:
    """Doubt a grid that is taken as true to scale, and is far from it."""
    scales = None if isinstance(solution.frame, Earth) else grid_scales(solution)
    if scales is not None and np.abs(scales - 1).max() > 0.01:
        monitor.find(
            "grid-scale-ignored",
            crs=solution.survey.grid.name,
            scale=scale_range(scales),
            parameter="MEASURED_ON",
        )


def check_heights(solution: Solution, monitor: Monitor) -> None:
    """Name the points that get no height, and doubt a mean height far from the control's."""
    survey, equations = solution.survey, solution.equations
    observations, points = survey.observations, survey.points
    floating = (
        observations.touched(len(points), equations.without_heights) & ~solution.determined[:, 1]
    )
    if floating.any():
        monitor.find("no-heights", names=listing(points.names[floating]))
    if not isinstance(solution.frame, Earth):
        return
    assumed = ~solution.determined[:, 1] & np.isnan(points.height)
    ends = np.column_stack([observations.station, observations.target])
    ends = ends[observations.trait("scales") & assumed[ends].any(axis=1)]
    known = points.height[~np.isnan(points.height)]
    if len(ends) and len(known):
        unit = survey.settings.length_unit.metres
        gap = abs(
            np.median(known) - np.median(solution.configuration.places[ends[assumed[ends]], 2])
        )
        if gap > _HEIGHT_GAP:
            monitor.find(
                "mean-height",
                mean=survey.settings.mean_height,
                control=np.median(known) / unit,
                ppm=gap / EARTH_RADIUS * 1e6,
                parameter="MEAN_HEIGHT",
                effect=gap / EARTH_RADIUS * _extent(solution),
            )


def check_curvature(solution: Solution, monitor: Monitor) -> None:
    """Say what it costs the heights that a survey with no CRS is computed on a flat Earth.

    Over a horizontal distance d, curvature less refraction adds (1 − k)·d/2R to a zenith angle. In
    reciprocal sights that cancels from the heights, but stays in the residuals.
    """
    survey, settings = solution.survey, solution.survey.settings
    observations, unit = survey.observations, settings.length_unit
    zenith = observations.are("zenith") & ~solution.equations.without_heights
    if survey.grid.is_on_earth or settings.measured_on is MeasuredOn.GRID or not zenith.any():
        return
    level = observations.sights(solution.configuration).level_length
    angle = np.where(zenith, (1 - settings.refraction) * level / (2 * EARTH_RADIUS), 0)
    if (drop := float(np.nanmax(np.abs(angle) * level))) < _NEGLIGIBLE_DROP:
        return
    shifts, left = solution.response(np.where(observations.face_two, -angle, angle))
    shift = np.abs(shifts[:, 2])
    beyond = shift > np.maximum(_OUT_OF_INTERVAL * np.sqrt(solution.height_variance), _TAPED)
    # What the correction would add to vᵀPv shows whether the angles have had it already.
    flat = solution.squares
    curved = float(np.sum((solution.weights.whitening @ (solution.residuals + left)) ** 2))
    if curved - flat > CLEAR_SQUARES * max(1, (solution.sigma0 or 0) ** 2):
        return
    misfits = solution.test_passed is False and flat - curved > max(CLEAR_SQUARES, flat / 2)
    named = np.flatnonzero(beyond) if beyond.any() else np.array([np.argmax(shift)])
    named = named[np.argsort(-shift[named])]
    monitor.find(
        "levelling-in-plane" if beyond.any() or misfits else "curvature-left-out",
        "zeniths",
        drop=_small(drop, unit),
        shift=_small(float(shift.max()), unit),
        point=survey.points.names[named[0]],
        points=survey.points.names[named],
        effects=shift[named],
    )


def _small(metres: float, unit: LengthUnit) -> str:
    if unit is LengthUnit.METRES:
        return f"{1000 * metres:.0f} mm"
    return f"{metres / unit.metres:.3f} {unit.symbol}"


def _extent(solution: Solution) -> float:
    """The horizontal diagonal of the survey, in metres."""
    cartesian = solution.at_height_zero(solution.determined[:, 0])
    return float(np.linalg.norm(np.ptp(cartesian, axis=0))) if len(cartesian) else 0.0
