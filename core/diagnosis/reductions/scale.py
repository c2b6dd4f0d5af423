"""What a common error in the measured lengths would do: a wrong height, or a wrong unit."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...common.arrays import Bools, Floats
from ...common.language import tr
from ...engine.solution import Solution
from ...findings.monitor import Monitor
from ...geodesy.area import EARTH_RADIUS
from ...geodesy.confidence import Confidence
from ...geodesy.frames import Earth
from ...model.kinds import BASELINE, PLANE_VECTOR
from ..limits import DECISIVE_RATIO

# Metres: a height at which many people survey, and a geoid height that few places exceed.
_PLAUSIBLE_HEIGHT, _PLAUSIBLE_GEOID = 1000.0, 60.0
_LOWEST, _HIGHEST = -5000.0, 9000.0
_DISTANCES = ("distance", "slope")


class Stretch(NamedTuple):
    """The adjustment's answer if some lengths were twice as long, to first order.

    `shifts` are each point's metres east, north and up. `misfit` is the root of the weighted
    squares that would be left in the residuals: zero where nothing checks the scale.
    """

    shifts: Floats
    misfit: float

    @classmethod
    def of(cls, solution: Solution, lengths: Bools) -> Stretch:
        shifts, left = solution.response(np.where(lengths, solution.survey.observations.value, 0))
        return cls(shifts, float(np.linalg.norm(solution.weights.whitening @ left)))

    @property
    def largest(self) -> float:
        return float(np.linalg.norm(self.shifts[:, :2], axis=1).max(initial=0))

    def in_ellipses(self, solution: Solution) -> float:
        """The largest shift, in units of its point's 95 % ellipse."""
        shifts = self.shifts[:, :2]
        covariance = np.nan_to_num(solution.point_covariance) + 1e-10 * np.eye(2)
        squares = (shifts * np.linalg.solve(covariance, shifts[:, :, None])[:, :, 0]).sum(axis=1)
        return float(np.sqrt(squares.max(initial=0))) / Confidence(0.95).factor


def check_assumed_heights(solution: Solution, monitor: Monitor) -> None:
    """Say what a mean height or a geoid height that was left at 0 may cost."""
    survey, settings = solution.survey, solution.survey.settings
    observations, unit = survey.observations, settings.length_unit
    lengths = observations.are(*_DISTANCES, *BASELINE)
    if not isinstance(solution.frame, Earth) or not lengths.any():
        return
    heights = solution.configuration.places[:, 2] + solution.configuration.separation
    typical = float(np.median(heights[observations.touched(len(survey.points), lengths)]))
    no_height = settings.mean_height == 0 and np.isnan(survey.points.height).all()
    # The heights that go with baselines alone are mostly above the ellipsoid already.
    has_geoid = settings.geoid is not None or settings.geoid_height != 0
    no_geoid = not has_geoid and observations.are(*_DISTANCES).any()
    is_absurd = not _LOWEST < typical < _HIGHEST
    if not (no_height or no_geoid or is_absurd):
        return
    stretch = Stretch.of(solution, lengths)
    per_metre = stretch.in_ellipses(solution) / EARTH_RADIUS
    effect = stretch.largest * 100 / EARTH_RADIUS
    cost = tr(
        "Each 100 m changes distances by 15.7 ppm, and moves points by up to {size:.4f} {unit}.",
        size=effect / unit.metres,
        unit=unit.symbol,
    )
    if is_absurd:
        monitor.find(
            "absurd-scale",
            "height",
            height=typical / unit.metres,
            unit=unit.symbol,
            cost=cost,
            effect=effect * abs(typical) / 100,
        )
    if no_height:
        monitor.find(
            "height-unknown" if per_metre * _PLAUSIBLE_HEIGHT > 1 else "height-assumed",
            cost=cost,
            parameter="MEAN_HEIGHT",
            effect=effect,
        )
    if no_geoid:
        monitor.find(
            "geoid-unknown" if per_metre * _PLAUSIBLE_GEOID > 1 else "geoid-assumed",
            cost=cost,
            parameter="GEOID_HEIGHT",
            effect=effect,
        )


def check_length_unit(solution: Solution, monitor: Monitor) -> None:
    """Doubt lengths that are read in another unit than the CRS's, unless the fit confirms it."""
    survey, unit = solution.survey, solution.survey.settings.length_unit
    lengths = survey.observations.are(*survey.unitless.intersection((*_DISTANCES, *PLANE_VECTOR)))
    if not (survey.grid.differs_from(unit.metres) and lengths.any()):
        return
    stretch = Stretch.of(solution, lengths)
    error = abs(survey.grid.unit / unit.metres - 1)
    misfit = np.sqrt(solution.squares) if solution.sigma0 else 0
    if error * stretch.misfit > DECISIVE_RATIO * max(misfit, 1):
        return
    monitor.find(
        "crs-unit",
        "lengths",
        unit=unit.label,
        crs=survey.grid.name,
        parameter="LENGTH_UNIT",
        effect=error * stretch.largest,
    )
